package org.jbs.dsl.internal.kinds.spi;

import java.util.Optional;
import java.util.function.Supplier;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;

/** Turns a solver's refusal of an instance into a diagnostic. */
public final class Refusals {
  private Refusals() {}

  /** Builds an instance, and reports on the task why the solvers refuse it, if they do. */
  public static <T> Optional<T> reported(
      String code, Task task, Reading reading, Supplier<T> instance) {
    try {
      return Optional.of(instance.get());
    } catch (IllegalArgumentException refusal) {
      reading.error(code, Place.ofName(task), String.valueOf(refusal.getMessage()));
      return Optional.empty();
    }
  }
}
