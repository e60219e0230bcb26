package org.jbs.dsl.internal.kinds.select;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.kinds.conflicts.ConflictPicture;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Violation;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** Nodes or links to choose from. */
record SelectQuestion(ConflictGraph conflicts, @Override SelectionInstance instance)
    implements Question<SelectionInstance, IndependentSet> {

  @Override
  public Scene picture(IndependentSet set, Marks marks) {
    Set<Integer> chosen = Set.copyOf(listed(set));
    Graph graph = conflicts.graph();
    String locality =
        conflicts
            .density()
            .map(
                density ->
                    "; local conflicts, density N "
                        + (density.complete() ? "= " : ">= ")
                        + density.devices())
            .orElse("");
    // A cover by cliques names every node, so marking it would say nothing.
    return new ConflictPicture(conflicts, marks.withoutProof())
        .scene(
            chosen.size()
                + " of "
                + Words.count(graph.size(), conflicts.members().noun())
                + " chosen"
                + locality,
            node -> chosen.contains(node) ? Ink.ACCENT : Ink.FAINT,
            node ->
                (chosen.contains(node) ? "chosen, weight " : "weight ")
                    + graph.weights().exact(node).toPlainString(),
            List.of(new Scene.Key(Form.Glyph.SQUARE, Ink.ACCENT, "chosen")),
            List.of());
  }

  @Override
  public Optional<Unit> unit() {
    return Unit.ofUnitWeights(conflicts.graph().weights(), conflicts.members().noun());
  }

  private static List<Integer> listed(IndependentSet set) {
    return Arrays.stream(set.nodes()).boxed().toList();
  }

  @Override
  public AnswerForm<IndependentSet> form() {
    return new SelectForm(conflicts);
  }

  private static final class SelectForm extends ChosenForm<IndependentSet> {
    private final ConflictGraph conflicts;

    SelectForm(ConflictGraph conflicts) {
      super(
          conflicts.members(),
          conflicts.graph().weights(),
          SelectQuestion::listed,
          nodes -> IndependentSet.of(nodes.stream().mapToInt(Integer::intValue).toArray()));
      this.conflicts = conflicts;
    }

    @Override
    protected void moreJson(JsonWriter json) throws IOException {
      Optional<LinkLayout.Density> density = conflicts.density();
      if (density.isPresent()) {
        json.name(density.get().complete() ? "density" : "densityAtLeast")
            .value(density.get().devices());
      }
    }

    /** Offers to leave out either member of a conflict. */
    @Override
    public List<Remedy> remedies(Violation fault, Solution solution) {
      return Stream.concat(
              super.remedies(fault, solution).stream(),
              fault.names().stream().flatMap(name -> leavingOut(name, solution).stream()))
          .toList();
    }
  }
}
