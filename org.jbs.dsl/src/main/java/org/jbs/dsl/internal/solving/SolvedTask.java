package org.jbs.dsl.internal.solving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Status;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.spi.Outcome;

/** A task with what was found and proved. */
public record SolvedTask<I, A>(PreparedTask<I, A> task, Outcome<A> outcome) {

  /** Solves a task. With {@code auto}, a solution in the model is kept unless it is beaten. */
  public static <I, A> SolvedTask<I, A> solve(PreparedTask<I, A> task, Options options) {
    return solve(task, options, soFar -> {});
  }

  /** Solves, and at each improvement hands the watcher a way to get the checked result so far. */
  public static <I, A> SolvedTask<I, A> solve(
      PreparedTask<I, A> task, Options options, Consumer<Supplier<SolvedTask<I, A>>> watcher) {
    boolean reuse = options.algorithm().equals(AlgorithmInfo.AUTO) && task.form().isCheckedInFull();
    Optional<Outcome<A>> sealed =
        task.stored().flatMap(StoredSolution::sealed).filter(stored -> reuse);
    if (sealed.isPresent() && sealed.get().status() == Status.OPTIMAL) {
      return new SolvedTask<>(task, held(sealed.get(), options.requirement()));
    }
    Function<Outcome<A>, SolvedTask<I, A>> merge =
        found -> reuse ? new SolvedTask<>(task, found).withStored() : new SolvedTask<>(task, found);
    return merge.apply(
        task.problem()
            .solve(
                task.question().instance(),
                options,
                soFar -> watcher.accept(() -> merge.apply(soFar.get()))));
  }

  /** Holds a stored result against the caller's requirement, which may not be the model's. */
  private static <A> Outcome<A> held(Outcome<A> stored, Optional<Rational> requirement) {
    return new Outcome<>(
        stored.sense(),
        requirement,
        stored.answer(),
        stored.value(),
        stored.bound(),
        stored.refutation(),
        stored.algorithm(),
        stored.guarantee(),
        stored.warnings(),
        stored.history());
  }

  /** Takes what the solution in the model has, unless it is beaten. */
  public SolvedTask<I, A> withStored() {
    return task.stored()
        .filter(stored -> stored.faults().isEmpty())
        .map(stored -> orBetter(stored.sealed().orElseGet(() -> typed(stored.answer()))))
        .orElse(this);
  }

  private Outcome<A> typed(A answer) {
    Optional<Rational> value =
        Optional.of(task.problem().value(task.question().instance(), answer));
    return new Outcome<>(
        outcome.sense(),
        outcome.requirement(),
        Optional.of(answer),
        value,
        Optional.empty(),
        Optional.empty(),
        AlgorithmInfo.AUTO,
        Optional.empty(),
        List.of(),
        List.of());
  }

  /** Takes the answer and the bound of an earlier result for the same instance, unless beaten. */
  public SolvedTask<I, A> orBetter(Outcome<A> earlier) {
    if (!task.form().isCheckedInFull()) {
      // Such an answer says more than its value, so two cannot be ranked.
      return this;
    }
    Sense sense = outcome.sense();
    boolean improved =
        earlier.value().isEmpty()
            || outcome
                .value()
                .filter(value -> sense.better(value, earlier.value().get()))
                .isPresent();
    boolean tightened =
        earlier.bound().isEmpty()
            || outcome
                .bound()
                .filter(bound -> sense.better(earlier.bound().get().value(), bound.value()))
                .isPresent();
    Outcome<A> best = improved ? outcome : earlier;
    return new SolvedTask<>(
        task,
        new Outcome<>(
            sense,
            outcome.requirement(),
            best.answer(),
            best.value(),
            tightened ? outcome.bound() : earlier.bound(),
            outcome.refutation().or(earlier::refutation),
            best.algorithm(),
            best.guarantee(),
            outcome.warnings(),
            outcome.history()));
  }

  /** Returns a line such as "10 rounds · at least 8 · at most 2 rounds more than the best". */
  public String headline() {
    return outcome
            .answer()
            .flatMap(task.form()::headline)
            .orElseGet(() -> Headlines.of(outcome, task.unit()))
        + outcome.answer().flatMap(task.form()::coverage).map(share -> " · " + share).orElse("");
  }

  /** Returns why the bound holds, or why there is no answer. */
  public String reason() {
    return outcome
        .refutation()
        .map(Violation::message)
        .or(() -> outcome.bound().map(Bound::reason))
        .orElse("");
  }

  /** Returns the headline, the reason and the guarantee as sentences under a picture. */
  public List<String> caption() {
    List<String> caption = new ArrayList<>(List.of(headline()));
    if (!reason().isEmpty()) {
      caption.add("Why: " + reason());
    }
    outcome
        .guarantee()
        .ifPresent(guarantee -> caption.add("Guarantee: " + Headlines.of(guarantee)));
    return caption;
  }

  public Scene picture() {
    return outcome
        .answer()
        .map(answer -> task.question().picture(answer, marks()))
        .orElseGet(task.structure()::picture);
  }

  public Scene still() {
    return outcome
        .answer()
        .map(answer -> task.question().still(answer, marks()))
        .orElseGet(task.structure()::picture);
  }

  public List<AnswerTable> tables() {
    return outcome.answer().map(task.form()::tables).orElse(List.of());
  }

  private Marks marks() {
    return new Marks(
        Set.copyOf(outcome.bound().map(bound -> bound.certificate().names()).orElse(List.of())),
        Set.of());
  }

  /** Returns the answer as other tasks can rest on it. */
  public Optional<Answered<I, A>> answered() {
    return outcome.answer().map(answer -> new Answered<>(task, answer));
  }
}
