package org.jbs.dsl.internal.analysis;

import java.util.Optional;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.dsl.internal.structures.spi.Declaration;

/** A task with a valid answer, which other tasks and structures can rest on. */
public record Answered<I, A>(PreparedTask<I, A> task, A answer) {
  /** Returns the answer by its members' names, if it is of a kind that can be mended. */
  public Optional<Plan> plan() {
    return task.mender().map(mender -> mender.plan(answer));
  }

  Optional<Declaration.Choice> choice() {
    return task.form().choice(answer);
  }

  /** Returns this answer for a task with the same instance; nothing for another. */
  @SuppressWarnings("unchecked") // The digest covers the kind, which fixes the answer's type.
  <J, B> Optional<Answered<J, B>> forTask(PreparedTask<J, B> other) {
    return other.digest().get().equals(task.digest().get())
        ? Optional.of(new Answered<>(other, (B) answer))
        : Optional.empty();
  }
}
