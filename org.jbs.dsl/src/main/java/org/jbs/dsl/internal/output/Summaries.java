package org.jbs.dsl.internal.output;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.TaskSummary;
import org.jbs.dsl.internal.analysis.RefutedTask;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.kinds.forms.AnswerForm;
import org.jbs.dsl.internal.picture.Markup;
import org.jbs.dsl.internal.solving.Headlines;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.internal.spi.Outcome;

/** Puts results into words for an overview. */
public final class Summaries {
  static final List<String> TITLES = List.of("Task", "Kind", "Status", "Value", "Bound", "Reason");

  /** The kind of a case of a study. It is a test, and too much for an overview. */
  static final String CASE = "case";

  private Summaries() {}

  /**
   * Returns the summaries of the refuted tasks, the solved ones, the studies, and their cases with
   * a requirement.
   */
  public static List<TaskSummary> of(SolvedModel model) {
    return Streams.concat(
            model.analysis().refuted().stream().map(Summaries::of),
            model.tasks().stream().map(Summaries::of),
            model.studies().stream().map(Summaries::of),
            model.studies().stream()
                .flatMap(
                    study -> study.rows().filter(CaseRow::required).map(row -> of(study, row))))
        .toList();
  }

  private static TaskSummary of(StudyResult study) {
    boolean failed = study.rows().anyMatch(row -> row.required() && !row.isMet());
    String status = failed ? "failed" : study.isComplete() ? "complete" : "interrupted";
    return new TaskSummary(study.name(), "study", status, "", "", study.headline(), false);
  }

  private static TaskSummary of(StudyResult study, CaseRow row) {
    return new TaskSummary(
        study.name() + ": " + study.grid().label(row.index()),
        CASE,
        row.statusWord(),
        row.value().map(study.unit()::amount).orElse(""),
        row.bound().map(Rational::toString).orElse(""),
        row.reason(),
        true);
  }

  private static TaskSummary of(RefutedTask task) {
    String bound = task.bound().map(Rational::toString).orElse("");
    return new TaskSummary(task.name(), task.kind(), "infeasible", "", bound, task.reason(), true);
  }

  private static TaskSummary of(SolvedTask<?, ?> solved) {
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
        remarks(solved),
        outcome.requirement().isPresent());
  }

  /** Returns the reason, and for a partial answer how many it serves and whom it leaves out. */
  private static <A> String remarks(SolvedTask<?, A> solved) {
    Optional<A> answer = solved.outcome().answer();
    AnswerForm<A> form = solved.task().form();
    return Stream.of(
            answer.flatMap(form::coverage).orElse(""),
            answer.flatMap(form::omissions).orElse(""),
            solved.reason())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("; "));
  }

  /** Returns a row of a table, whose task leads to an address if there is one. */
  static String row(TaskSummary summary, Optional<String> address) {
    String name = Markup.escape(summary.task());
    return "<tr><td>"
        + address
            .map(link -> "<a href=\"" + Markup.escape(link) + "\">" + name + "</a>")
            .orElse(name)
        + "</td>"
        + Page.element("td", summary.kind())
        + "<td>"
        + Page.badge(summary.status())
        + "</td>"
        + Page.element("td", summary.value())
        + Page.element("td", summary.bound())
        + Page.element("td", summary.reason())
        + "</tr>\n";
  }
}
