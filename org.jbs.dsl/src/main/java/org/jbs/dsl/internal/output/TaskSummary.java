package org.jbs.dsl.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jbs.dsl.internal.picture.Markup;
import org.jbs.dsl.internal.solving.Headlines;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.internal.spi.Outcome;

/**
 * A task's result in words, for an overview.
 *
 * @param required whether the task states a requirement
 */
public record TaskSummary(
    String task,
    String kind,
    String status,
    String value,
    String bound,
    String reason,
    boolean required) {
  static final List<String> TITLES = List.of("Task", "Kind", "Status", "Value", "Bound", "Reason");

  /** Returns the summaries of the tasks that were refuted or solved. */
  public static List<TaskSummary> of(SolvedModel model) {
    Stream<TaskSummary> refuted =
        model.analysis().refuted().stream()
            .map(
                task ->
                    new TaskSummary(
                        task.name(),
                        task.kind(),
                        "infeasible",
                        "",
                        task.bound().map(Rational::toString).orElse(""),
                        task.reason(),
                        true));
    return Stream.concat(refuted, model.tasks().stream().map(TaskSummary::of)).toList();
  }

  static TaskSummary of(SolvedTask<?, ?> solved) {
    Outcome<?> outcome = solved.outcome();
    boolean minimised = outcome.sense() == Sense.MINIMISE;
    return new TaskSummary(
        solved.task().name(),
        solved.task().problem().kind(),
        outcome.status().name().toLowerCase(Locale.ROOT),
        outcome
            .value()
            .map(value -> solved.task().amount(Headlines.brief(value, minimised)))
            .orElse(""),
        outcome
            .bound()
            .map(bound -> Headlines.brief(bound.value(), !minimised).toString())
            .orElse(""),
        solved.reason(),
        outcome.requirement().isPresent());
  }

  public boolean isMet() {
    return status.equals("optimal") || status.equals("feasible");
  }

  /** Returns a row of a table, whose task leads to an address if there is one. */
  String row(Optional<String> address) {
    String name = Markup.escape(task);
    return "<tr><td>"
        + address
            .map(link -> "<a href=\"" + Markup.escape(link) + "\">" + name + "</a>")
            .orElse(name)
        + "</td>"
        + Page.element("td", kind)
        + "<td>"
        + Page.badge(status)
        + "</td>"
        + Page.element("td", value)
        + Page.element("td", bound)
        + Page.element("td", reason)
        + "</tr>\n";
  }
}
