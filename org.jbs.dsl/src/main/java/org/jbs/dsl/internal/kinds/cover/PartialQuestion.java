package org.jbs.dsl.internal.kinds.cover;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.kinds.forms.TableShape;
import org.jbs.dsl.internal.kinds.partial.LeftOut;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Sense;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.internal.PartialCover;
import org.jbs.solvers.domination.internal.PartialCoverProblem;
import org.jbs.solvers.internal.spi.Pins;

/** A cover with {@code budget} or {@code serving}, whose answer decides who is left out. */
final class PartialQuestion extends CoverQuestion<PartialCover> {
  private final Audience audience;
  private final ResolvedNetwork network;
  private final boolean budgeted;

  PartialQuestion(PartialCoverProblem problem, PartialCover instance, Audience audience) {
    super(problem::corrections, instance, audience, instance.times());
    this.audience = audience;
    budgeted = problem.sense() == Sense.MAXIMISE;
    network = audience.network();
  }

  @Override
  public Optional<Unit> unit() {
    return budgeted ? Unit.ofUnitWeights(instance().userWeights(), "user") : super.unit();
  }

  @Override
  LeftOut leftOut(CoveringSet selection) {
    // A typed answer that is drawn may name a station twice.
    CoveringSet distinct = new CoveringSet(selection.chosen().stream().distinct().toList());
    return audience.allBut(PartialCoverProblem.served(instance(), distinct));
  }

  @Override
  protected List<TableShape<CoveringSet>> derivedTables() {
    return List.of(
        LeftOut.unreachedTable(network, selection -> audience.unreached()),
        LeftOut.unservedTable(network, this::leftOut));
  }

  @Override
  protected Optional<String> coverage(CoveringSet selection) {
    LeftOut leftOut = leftOut(selection);
    Decimals weights = network.userWeights();
    if (Unit.ofUnitWeights(weights, "user").isPresent()) {
      return Optional.of(leftOut.share());
    }
    List<Integer> all = IntStream.range(0, weights.size()).boxed().toList();
    List<Integer> served = all.stream().filter(user -> !leftOut.contains(user)).toList();
    return Optional.of(
        "%s, who weigh %s of %s"
            .formatted(leftOut.share(), Pins.weight(served, weights), Pins.weight(all, weights)));
  }
}
