package org.jbs.dsl.internal.kinds.allocate;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jbs.dsl.internal.ast.AlgorithmClaim;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.IntervalPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.spectrum.internal.AnalysisChecker;

/** The forms of an allocation. */
public record AllocateForm(SpectrumInstance instance, Members terminals)
    implements AnswerForm<Allocation> {
  private static final int STRIP_BARS = 24;

  @Override
  public boolean takes(AnswerPart part) {
    return part instanceof IntervalPart;
  }

  @Override
  public Allocation read(List<AnswerPart> parts, Reading reading) {
    return new TypedIntervals(instance, terminals, parts, reading).allocation();
  }

  @Override
  public void write(Allocation answer, SolutionText text) {
    for (int terminal = 0; terminal < answer.size(); terminal++) {
      text.line(
          TypedIntervals.statement(
              instance.name(terminal), answer.start(terminal), answer.end(terminal)));
    }
  }

  @Override
  public void json(Allocation answer, JsonWriter json) throws IOException {
    intervals(answer, json.name("intervals"));
  }

  /** Writes an object with the two ends of each terminal's interval. */
  public void intervals(Allocation answer, JsonWriter json) throws IOException {
    json.beginObject();
    for (int terminal = 0; terminal < answer.size(); terminal++) {
      json.name(instance.name(terminal)).beginArray();
      json.jsonValue(Rational.of(answer.start(terminal)).toString());
      json.jsonValue(Rational.of(answer.end(terminal)).toString());
      json.endArray();
    }
    json.endObject();
  }

  @Override
  public List<AnswerTable> tables(Allocation answer) {
    boolean sectored = !instance.sectors().equals(terminals.names());
    List<List<Object>> rows = new ArrayList<>();
    for (int terminal = 0; terminal < answer.size(); terminal++) {
      List<Object> row = new ArrayList<>(List.of(instance.name(terminal)));
      if (sectored) {
        row.add(instance.sectors().get(instance.sectorOf(terminal)));
      }
      Stream.of(instance.demand(terminal), answer.start(terminal), answer.end(terminal))
          .map(Rational::of)
          .forEach(row::add);
      rows.add(row);
    }
    return List.of(
        new AnswerTable(
            "intervals",
            sectored
                ? List.of(terminals.noun(), "sector", "demand", "from", "to")
                : List.of(terminals.noun(), "demand", "from", "to"),
            rows));
  }

  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    Reading unheard = new Reading(Place.of(solution).resource(), () -> false);
    return new TypedIntervals(instance, terminals, solution.getParts(), unheard)
        .remedies(fault, solution);
  }

  /**
   * Says whether a valid allocation is an extreme point, if it is typed or its polytope is studied.
   */
  @Override
  public void remark(Allocation answer, Solution solution, Reading reading) {
    if (instance.span().isEmpty() || !isOfInterest(solution)) {
      return;
    }
    Place place = Place.of(solution, AstPackage.Literals.SOLUTION__TASK);
    List<String> loose = AnalysisChecker.looseTerminals(instance, answer);
    if (loose.isEmpty()) {
      reading.note(
          "extreme-point",
          place,
          "this is an extreme point of the polytope: tight constraints tie every end to 0 or to the span");
    } else {
      reading.note(
          "no-extreme-point",
          place,
          "this is not an extreme point of the polytope: "
              + Words.list(loose)
              + " can move or stretch both ways");
    }
  }

  private static boolean isOfInterest(Solution solution) {
    String name = Place.of(solution, AstPackage.Literals.SOLUTION__TASK).name();
    String structure =
        Place.of(solution).resource().elements(Task.class).stream()
            .filter(task -> task.getName().equals(name))
            .map(AllocateForm::structureName)
            .findFirst()
            .orElse("");
    return solution.getParts().stream().noneMatch(AlgorithmClaim.class::isInstance)
        || solution.eContainer().eContents().stream()
            .anyMatch(
                element ->
                    element instanceof Task analysis
                        && Keywords.usual(analysis.getKind()).equals("analyse")
                        && structureName(analysis).equals(structure));
  }

  @Override
  public Map<Members, IntFunction<String>> hints(Allocation answer) {
    return Map.of(
        terminals, terminal -> TypedIntervals.range(answer.start(terminal), answer.end(terminal)));
  }

  /** Counts the terminals that use each of some evenly spaced frequencies. */
  @Override
  public int[] strip(Allocation answer) {
    int[] users = new int[answer.size() == 0 ? 0 : STRIP_BARS];
    double step = answer.span().doubleValue() / STRIP_BARS;
    for (int terminal = 0; terminal < answer.size(); terminal++) {
      long first = Math.max(0, Math.round(answer.start(terminal).doubleValue() / step));
      long end = Math.min(STRIP_BARS, Math.round(answer.end(terminal).doubleValue() / step));
      for (long bar = first; bar < end; bar++) {
        users[(int) bar]++;
      }
    }
    return users;
  }

  private static String structureName(Task task) {
    return Place.of(task, AstPackage.Literals.TASK__STRUCTURE).name();
  }
}
