package org.jbs.solvers;

import java.util.List;

/**
 * A fault of an answer, or the cause that an instance has none.
 *
 * @param names the members at fault, the most telling first
 */
public record Violation(String message, List<String> names) {
  public Violation {
    names = List.copyOf(names);
  }

  public static Violation of(String message, String... names) {
    return new Violation(message, List.of(names));
  }
}
