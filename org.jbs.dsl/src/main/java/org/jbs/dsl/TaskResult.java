package org.jbs.dsl;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Result;

/** What solving a task gave, with its answer by the names in the model. */
public final class TaskResult {
  private final SolvedTask<?, ?> solved;

  TaskResult(SolvedTask<?, ?> solved) {
    this.solved = solved;
  }

  public String name() {
    return solved.task().name();
  }

  /** Returns status, value and bound. Its answer knows members only by their numbers. */
  public Result<?> result() {
    return solved.outcome();
  }

  /** Returns a headline such as "2 rounds · optimal", then the reason and any guarantee. */
  public List<String> caption() {
    return List.copyOf(solved.caption());
  }

  /** Returns the tables of the answer; none if there is no answer. */
  public List<NamedTable> tables() {
    return solved.tables().stream()
        .map(table -> new NamedTable(table.name(), table.titles(), table.rows()))
        .toList();
  }

  /** Returns the answer as a solution spells it, unless that takes more than so many lines. */
  public Optional<List<String>> lines(int most) {
    SolutionText text = new SolutionText(Math.min(most, Integer.MAX_VALUE - 1) + 1);
    write(solved, text);
    return Optional.of(text.lines()).filter(lines -> lines.size() <= most);
  }

  private static <I, A> void write(SolvedTask<I, A> solved, SolutionText text) {
    solved.outcome().answer().ifPresent(answer -> solved.task().form().write(answer, text));
  }
}
