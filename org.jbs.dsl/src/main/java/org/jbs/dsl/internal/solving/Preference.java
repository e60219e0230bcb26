package org.jbs.dsl.internal.solving;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.kinds.forms.Plan;
import org.jbs.dsl.internal.kinds.spi.Changes;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/**
 * Ranks a task's valid answers. The better value wins, unless the task is to stay near a plan and
 * both meet its requirement; then, and at equal values, the one with fewer changes wins.
 */
final class Preference<I, A> {
  private final PreparedTask<I, A> task;
  private final Optional<Rational> requirement;
  private final Sense sense;
  private final Supplier<Optional<Plan>> baseline;

  Preference(PreparedTask<I, A> task, Optional<Rational> requirement) {
    this.task = task;
    this.requirement = requirement;
    sense = task.problem().sense();
    baseline = Suppliers.memoize(task::baseline);
  }

  Optional<Plan> baseline() {
    return baseline.get();
  }

  /** Returns the worst value at which fewer changes make up for not having this one. */
  Rational limit(Rational value) {
    return requirement.filter(wanted -> sense.better(value, wanted)).orElse(value);
  }

  boolean beats(A one, A other) {
    Rational value = task.value(one);
    Rational rival = task.value(other);
    boolean comparable = baseline().isPresent() && limit(value).equals(limit(rival));
    int more = comparable ? changes(one) - changes(other) : 0;
    return more == 0 ? sense.better(value, rival) : more < 0;
  }

  int changes(A answer) {
    return Changes.between(baseline().orElseThrow(), answer, task.mender().orElseThrow()).count();
  }
}
