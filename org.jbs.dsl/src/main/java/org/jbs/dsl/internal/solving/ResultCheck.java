package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Requirements;
import org.jbs.dsl.internal.ast.Clause;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.spi.Outcome;

/** Turns what a search has shown into diagnostics. */
public final class ResultCheck {
  private static final int MOST_MARKED = 30;

  private ResultCheck() {}

  /** Reports that a task has no answer, or none that meets its requirement. */
  public static void reportProofs(SolvedTask<?, ?> solved, Reading reading) {
    PreparedTask<?, ?> task = solved.task();
    Outcome<?> outcome = solved.outcome();
    Place name = Place.ofName(task.task());
    if (outcome.refutation().isPresent()) {
      reading.error(
          "infeasible",
          name,
          task.name() + " has no answer: " + outcome.refutation().get().message(),
          task.question().relaxations(task.structure()));
    } else if (outcome.status() == Status.INFEASIBLE && !isStated(solved)) {
      Bound bound = outcome.bound().orElseThrow();
      boolean minimised = outcome.sense() == Sense.MINIMISE;
      reading.error(
          minimised ? "limit-too-low" : "limit-too-high",
          name,
          "the requirement of "
              + task.amount(outcome.requirement().orElseThrow())
              + " in the options is out of reach: "
              + bound.reason()
              + (minimised ? " (at least " : " (at most ")
              + task.amount(bound.value())
              + ")");
    } else if (outcome.status() == Status.INFEASIBLE) {
      Bound bound = outcome.bound().orElseThrow();
      Requirements.refute(task, bound, outcome::value, reading);
      if (!Requirements.blame(task, bound, false, reading)) {
        markProof(task, bound.certificate().names(), reading);
      }
    }
  }

  /** Reports a finished search's proofs and warnings, and if it found nothing good enough. */
  static void report(SolvedTask<?, ?> solved, Reading reading) {
    reportProofs(solved, reading);
    PreparedTask<?, ?> task = solved.task();
    solved
        .outcome()
        .warnings()
        .forEach(warning -> reading.warning("solver", Place.ofName(task.task()), warning));
    Optional<Rational> value = solved.outcome().value();
    if (solved.outcome().status() == Status.UNKNOWN) {
      String found =
          value
              .map(
                  best ->
                      "the best answer found has "
                          + task.amount(Headlines.brief(best, true))
                          + "; a better one")
              .orElse("no answer was found; one");
      reading.error(
          value.isPresent() ? "limit-not-met" : "no-answer",
          Requirements.place(task),
          found + " is not ruled out, so more time may help",
          value.stream()
              .filter(best -> isStated(solved))
              .map(best -> Requirements.relax(task, best))
              .toList());
    }
  }

  /** Tells whether the requirement is that of the text, so that a fix can change it. */
  private static boolean isStated(SolvedTask<?, ?> solved) {
    return solved.outcome().requirement().equals(solved.task().options().requirement());
  }

  /** Marks the typed members of a small proof, and the task's statements that name them. */
  private static void markProof(PreparedTask<?, ?> task, List<String> names, Reading reading) {
    if (names.size() > MOST_MARKED) {
      return;
    }
    List<EObject> marked = new ArrayList<>();
    for (Members sort : task.structure().members()) {
      names.stream()
          .map(sort::indexOf)
          .filter(member -> member >= 0)
          .map(sort::origin)
          .filter(Member.class::isInstance)
          .forEach(marked::add);
    }
    for (EObject statement : task.task().eContents()) {
      List<EAttribute> attributes = statement.eClass().getEAllAttributes();
      if (!(statement instanceof Clause)
          && !attributes.isEmpty()
          && statement.eGet(attributes.get(0)) instanceof String subject
          && names.contains(subject)) {
        marked.add(statement);
      }
    }
    marked.forEach(
        object ->
            reading.note(
                "in-proof",
                Place.ofName(object),
                "this is part of why " + task.name() + " cannot meet its requirement"));
  }
}
