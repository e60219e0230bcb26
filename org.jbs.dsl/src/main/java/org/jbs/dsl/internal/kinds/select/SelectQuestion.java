package org.jbs.dsl.internal.kinds.select;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.ChosenPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.AnswerTable;
import org.jbs.dsl.internal.kinds.Chosen;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.SolutionText;
import org.jbs.dsl.internal.kinds.conflicts.ConflictGraph;
import org.jbs.dsl.internal.kinds.conflicts.ConflictPicture;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Violation;
import org.jbs.solvers.conflicts.LinkLayout;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.selection.IndependentSet;
import org.jbs.solvers.selection.SelectionInstance;

/** The forms of a selection: {@code chosen { a c }}. */
record SelectQuestion(ConflictGraph conflicts, @Override SelectionInstance instance)
    implements Question<SelectionInstance, IndependentSet> {

  @Override
  public List<EClass> parts() {
    return Chosen.PARTS;
  }

  @Override
  public IndependentSet read(List<AnswerPart> parts, Reading reading) {
    return IndependentSet.of(
        Chosen.read(parts, conflicts.members(), reading).stream()
            .mapToInt(Integer::intValue)
            .toArray());
  }

  @Override
  public void write(IndependentSet set, SolutionText text) {
    Chosen.write(listed(set), conflicts.members(), text);
  }

  @Override
  public void json(IndependentSet set, JsonWriter json) throws IOException {
    Chosen.json(listed(set), conflicts.members(), json);
    Optional<LinkLayout.Density> density = conflicts.density();
    if (density.isPresent()) {
      json.name(density.get().complete() ? "density" : "densityAtLeast")
          .value(density.get().devices());
    }
  }

  @Override
  public AnswerTable table(IndependentSet set) {
    return Chosen.table(listed(set), conflicts.members(), conflicts.graph().weights());
  }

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
    return new ConflictPicture(conflicts, new Marks(Set.of(), marks.clashes()))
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

  /** Offers to leave out either member of a conflict. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    List<ChosenPart> parts = EcoreUtil2.typeSelect(solution.getParts(), ChosenPart.class);
    return fault.names().stream()
        .flatMap(
            name ->
                parts.stream()
                    .filter(part -> part.getMembers().contains(name))
                    .limit(1)
                    .map(
                        part ->
                            Place.of(
                                    part,
                                    AstPackage.Literals.CHOSEN_PART__MEMBERS,
                                    part.getMembers().lastIndexOf(name))
                                .delete("Leave out " + name)))
        .toList();
  }

  @Override
  public Map<Members, IntFunction<String>> hints(IndependentSet set) {
    return Chosen.hints(listed(set), conflicts.members(), "chosen");
  }

  private static List<Integer> listed(IndependentSet set) {
    return Arrays.stream(set.nodes()).boxed().toList();
  }
}
