package org.jbs.dsl.internal.kinds.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.Clause;
import org.jbs.dsl.internal.ast.LimitClause;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Sense;
import org.jbs.solvers.internal.spi.AbstractProblem;

/**
 * All that the language knows of a kind of task. Its keyword is its problem's.
 *
 * @param summary a sentence on what it asks for, for hovers and completion
 * @param structures the rules of the structures that it can be put to
 * @param clauses those that it takes beside using, time, seed and a requirement
 * @param pinned the sorts of member that its pins can name; none if it takes no pins
 * @param template what completion adds after {@code KIND Name for Structure}; placeholders start at
 *     3
 * @param variants what the task is instead if it has one of certain clauses; the first that fits
 *     counts
 */
public record Kind<I, A>(
    AbstractProblem<I, A> problem,
    String summary,
    List<EClass> structures,
    List<ClauseKind> clauses,
    boolean takesRequirement,
    List<String> pinned,
    String template,
    Unit unit,
    Translation<I, A> translation,
    List<Variant> variants) {

  /** A kind with the same keyword, and a problem of its own, that a clause calls for. */
  public record Variant(ClauseKind clause, Kind<?, ?> kind) {}

  /** Returns the variant that a task's clauses call for, given their keywords, or else this. */
  public Kind<?, ?> given(List<String> keywords) {
    return variants.stream()
        .filter(variant -> variant.clause().keywords().stream().anyMatch(keywords::contains))
        .<Kind<?, ?>>map(Variant::kind)
        .findFirst()
        .orElse(this);
  }

  /** Turns a task into the question for its problem. */
  public interface Translation<I, A> {
    /**
     * Checks a task on a sound structure of a fitting kind, and translates it. It runs on every
     * keystroke. Once it has reported an error, its result is not used.
     */
    Optional<Question<I, A>> translate(Task task, ResolvedStructure structure, Reading reading);
  }

  public static <I, A> Builder<I, A> of(AbstractProblem<I, A> problem, Unit unit, String summary) {
    return new Builder<>(problem, unit, summary);
  }

  public String keyword() {
    return problem.kind();
  }

  /** Returns the keywords that can start its clauses. */
  public List<String> clauseKeywords() {
    List<String> keywords = new ArrayList<>(List.of("using", "time", "seed"));
    if (takesRequirement) {
      keywords.add(problem.sense() == Sense.MAXIMISE ? "at" : "within");
    }
    clauses.forEach(clause -> keywords.addAll(clause.keywords()));
    return keywords;
  }

  public boolean takes(Clause clause) {
    return clause instanceof LimitClause
        ? takesRequirement
        : clauseKeywords().contains(Clauses.keyword(clause));
  }

  /** Returns how the answers to one of its questions are mended, if they can be. */
  public Optional<Mender<A>> mender(Question<I, A> question, ResolvedStructure structure) {
    return question
        .mender()
        .or(
            () ->
                question.form() instanceof ChosenForm<A> form && !form.isSequence()
                    ? Optional.of(new ChosenMender<>(problem, question.instance(), form, structure))
                    : Optional.empty());
  }

  /** Collects a declaration. */
  public static final class Builder<I, A> {
    private final AbstractProblem<I, A> problem;
    private final Unit unit;
    private final String summary;
    private List<EClass> structures = List.of();
    private List<ClauseKind> clauses = List.of();
    private boolean takesRequirement = true;
    private List<String> pinned = List.of();
    private String template = "";
    private final List<Variant> variants = new ArrayList<>();

    private Builder(AbstractProblem<I, A> problem, Unit unit, String summary) {
      this.problem = problem;
      this.unit = unit;
      this.summary = summary;
    }

    public Builder<I, A> on(EClass... rules) {
      structures = List.of(rules);
      return this;
    }

    public Builder<I, A> taking(ClauseKind... taken) {
      clauses = List.of(taken);
      return this;
    }

    public Builder<I, A> withoutRequirement() {
      takesRequirement = false;
      return this;
    }

    public Builder<I, A> pinning(String... nouns) {
      pinned = List.of(nouns);
      return this;
    }

    /** Hands the tasks with a clause, which this kind must take too, to another kind. */
    public Builder<I, A> unless(ClauseKind clause, Kind<?, ?> variant) {
      variants.add(new Variant(clause, variant));
      return this;
    }

    public Builder<I, A> template(String text) {
      template = text;
      return this;
    }

    public Kind<I, A> translatedBy(Translation<I, A> translation) {
      return new Kind<>(
          problem,
          summary,
          structures,
          clauses,
          takesRequirement,
          pinned,
          template,
          unit,
          translation,
          List.copyOf(variants));
    }
  }
}
