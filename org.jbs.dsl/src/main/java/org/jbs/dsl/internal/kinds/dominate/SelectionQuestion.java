package org.jbs.dsl.internal.kinds.dominate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.ChosenPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.AnswerTable;
import org.jbs.dsl.internal.kinds.Chosen;
import org.jbs.dsl.internal.kinds.Question;
import org.jbs.dsl.internal.kinds.SolutionText;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Violation;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Stations;
import org.jbs.solvers.domination.internal.ServiceProblem;
import org.jbs.solvers.internal.Words;

/** The forms of a cheapest choice of stations or nodes: {@code chosen { a b }}. */
public abstract class SelectionQuestion<I> implements Question<I, CoveringSet> {
  private final ServiceProblem<I> problem;
  private final I instance;
  private final Members members;
  private final Decimals weights;

  protected SelectionQuestion(
      ServiceProblem<I> problem, I instance, Members members, Decimals weights) {
    this.problem = problem;
    this.instance = instance;
    this.members = members;
    this.weights = weights;
  }

  public static Stations stationsOf(ResolvedNetwork network) {
    return new Stations(
        network.stations(),
        network.ranges(),
        network.weights(),
        network.square() ? Stations.Shape.SQUARE : Stations.Shape.DISK);
  }

  @Override
  public final I instance() {
    return instance;
  }

  @Override
  public final List<EClass> parts() {
    return Chosen.PARTS;
  }

  @Override
  public final CoveringSet read(List<AnswerPart> parts, Reading reading) {
    return new CoveringSet(Chosen.read(parts, members, reading));
  }

  @Override
  public final void write(CoveringSet selection, SolutionText text) {
    Chosen.write(selection.chosen(), members, text);
  }

  @Override
  public final void json(CoveringSet selection, JsonWriter json) throws IOException {
    Chosen.json(selection.chosen(), members, json);
  }

  @Override
  public final AnswerTable table(CoveringSet selection) {
    return Chosen.table(selection.chosen(), members, weights);
  }

  /** Offers to complete a bare list; beside a stated value, that would leave the value wrong. */
  @Override
  public final List<Remedy> remedies(Violation fault, Solution solution) {
    if (solution.getParts().size() != 1
        || !(solution.getParts().get(0) instanceof ChosenPart part)) {
      return List.of();
    }
    List<Integer> typed = part.getMembers().stream().map(members::indexOf).toList();
    List<String> added =
        problem.completion(instance, new CoveringSet(typed)).stream()
            .map(members.names()::get)
            .toList();
    if (added.isEmpty()) {
      return List.of();
    }
    Place whole = Place.of(part);
    String names = added.stream().map(Names::write).collect(Collectors.joining(" "));
    String gap = Character.isWhitespace(whole.text().charAt(whole.length() - 2)) ? "" : " ";
    return List.of(
        new Place(whole.resource(), whole.end() - 1, 0)
            .replace("Add " + Words.list(added), gap + names + " "));
  }
}
