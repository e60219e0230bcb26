package org.jbs.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.solving.ResultCheck;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.solvers.Status;

/**
 * What the background search knows of a task.
 *
 * @param span the task's text
 * @param strip the heights of the bars of a small chart; may be empty
 * @param diagnostics what the search has proven beyond the checks
 * @param premises the previews that stood in for the tasks that it needs
 */
public record Preview(
    String task,
    Span span,
    String label,
    int[] strip,
    List<Hint> hints,
    List<Diagnostic> diagnostics,
    boolean hasAnswer,
    boolean canImprove,
    SolvedTask<?, ?> result,
    List<SolvedTask<?, ?>> premises) {
  private static final int MOST_HINTED = 20_000;

  static <I, A> Preview of(
      SolvedTask<I, A> solved, List<SolvedTask<?, ?>> premises, List<Diagnostic> known) {
    PreparedTask<I, A> task = solved.task();
    Place place = Place.of(task.task());
    Reading reading = task.reading();
    ResultCheck.reportProofs(solved, reading);
    Optional<A> answer = solved.outcome().answer();
    return new Preview(
        task.name(),
        Span.of(place),
        solved.headline(),
        answer.map(task.form()::strip).orElse(new int[0]),
        answer.map(found -> hints(task.form().hints(found), task)).orElse(List.of()),
        reading.diagnostics().stream()
            .filter(
                late ->
                    known.stream()
                        .noneMatch(
                            early ->
                                early.offset() == late.offset()
                                    && early.code().equals(late.code())))
            .toList(),
        answer.isPresent(),
        solved.outcome().status() == Status.FEASIBLE || solved.outcome().status() == Status.UNKNOWN,
        solved,
        premises);
  }

  /**
   * Returns the hints of previews; where several tasks have one, each is led by its task's name.
   */
  public static List<Hint> hints(List<Preview> previews) {
    Map<Integer, Map<String, String>> byOffset = new TreeMap<>();
    for (Preview preview : previews) {
      preview.hints.forEach(
          hint ->
              byOffset
                  .computeIfAbsent(hint.offset(), offset -> new LinkedHashMap<>())
                  .put(preview.task, hint.text()));
    }
    List<Hint> hints = new ArrayList<>();
    byOffset.forEach(
        (offset, texts) ->
            hints.add(
                new Hint(
                    offset,
                    texts.entrySet().stream()
                        .map(
                            text ->
                                (texts.size() > 1 ? text.getKey() + ": " : "") + text.getValue())
                        .collect(Collectors.joining("   ")))));
    return hints;
  }

  /**
   * Only members typed in the task's own structure get a hint. Beside a member of a base it would
   * pass for an answer about the base, and a statement in a loop stands for many members.
   */
  private static List<Hint> hints(
      Map<Members, IntFunction<String>> texts, PreparedTask<?, ?> task) {
    JbsResource resource = Place.of(task.task()).resource();
    Structure own = Imports.of(resource).structures().get(task.structureName());
    List<Hint> hints = new ArrayList<>();
    texts.forEach(
        (sort, text) -> {
          for (int member = 0; member < sort.size() && hints.size() < MOST_HINTED; member++) {
            if (sort.origin(member) instanceof Member typed
                && resource.equals(typed.eResource())
                && EcoreUtil.isAncestor(own, typed)
                && !text.apply(member).isEmpty()) {
              hints.add(new Hint(Place.of(typed).end(), text.apply(member)));
            }
          }
        });
    hints.sort(Comparator.comparingInt(Hint::offset));
    return List.copyOf(hints);
  }
}
