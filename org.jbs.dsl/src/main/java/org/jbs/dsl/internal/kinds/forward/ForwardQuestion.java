package org.jbs.dsl.internal.kinds.forward;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.kinds.dominate.SelectionMap;
import org.jbs.dsl.internal.kinds.dominate.SelectionQuestion;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Points;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.ForwardingInstance;
import org.jbs.solvers.domination.internal.Assignment;
import org.jbs.solvers.domination.internal.ForwardingProblem;
import org.jbs.solvers.domination.internal.Reach;

/** The relays of one station's broadcast. */
final class ForwardQuestion extends SelectionQuestion<ForwardingInstance> {
  private static final Ink SOURCE = Ink.series(1);

  private final ForwardingProblem problem;
  private final ResolvedNetwork network;
  private final int source;

  ForwardQuestion(
      ForwardingProblem problem, ResolvedNetwork network, int source, List<Integer> pinned) {
    super(
        problem::completion,
        new ForwardingInstance(stationsOf(network), network.users(), source, pinned),
        network.stationNames(),
        network.weights());
    this.problem = problem;
    this.network = network;
    this.source = source;
  }

  @Override
  public Scene picture(CoveringSet selection, Marks marks) {
    SelectionMap picture = new SelectionMap(network, selection, marks);
    Assignment assignment = new Assignment(instance().stations(), selection);
    Points receivers = problem.receivers(instance());
    picture.map().addRanges(picture::isChosen, Ink.ACCENT);
    picture.map().addRanges(station -> station == source, SOURCE);
    picture.addSpokes(receivers, receiver -> assignment.reaching(receivers, receiver).findFirst());
    selection
        .chosen()
        .forEach(relay -> picture.addLine(source, network.stations(), relay, Ink.ACCENT, 2));
    picture.map().addUsers(user -> Ink.MUTED, user -> hint(assignment, network.users(), user));
    picture
        .map()
        .addStations(
            station ->
                station == source ? SOURCE : picture.isChosen(station) ? Ink.ACCENT : Ink.MUTED,
            station -> station == source ? "source" : picture.remark(station, "relay"));
    return picture.scene(
        "The relays of " + network.stations().name(source) + " and whom they reach",
        List.of(
            new Scene.Key(Form.Glyph.TRIANGLE, SOURCE, "source"),
            new Scene.Key(Form.Glyph.TRIANGLE, Ink.ACCENT, "relay"),
            new Scene.Key(Form.Glyph.TRIANGLE, Ink.MUTED, "other station"),
            new Scene.Key(Form.Glyph.DOT, Ink.MUTED, "user")));
  }

  @Override
  protected Map<Members, IntFunction<String>> hints(CoveringSet selection) {
    Assignment assignment = new Assignment(instance().stations(), selection);
    Set<Integer> relays = Set.copyOf(selection.chosen());
    return Map.of(
        network.stationNames(),
        station ->
            station == source
                ? "source"
                : relays.contains(station)
                    ? "relay"
                    : hint(assignment, network.stations(), station),
        network.userNames(),
        user -> hint(assignment, network.users(), user));
  }

  /** Names whom a point hears the broadcast from; empty if it is more than two hops away. */
  private String hint(Assignment assignment, Points points, int point) {
    IntStream senders =
        Reach.reaches(instance().stations(), source, points, point)
            ? IntStream.of(source)
            : assignment.reaching(points, point);
    return senders
        .mapToObj(sender -> "← " + network.stations().name(sender))
        .findFirst()
        .orElse("");
  }
}
