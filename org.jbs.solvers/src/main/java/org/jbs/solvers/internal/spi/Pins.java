package org.jbs.solvers.internal.spi;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;

/** What the problems share in which some members, given by number, must be chosen. */
public final class Pins {
  private static final String UNMET = " is pinned, but not chosen";

  private Pins() {}

  /** Returns pins ascending and without repeats, and refuses one that names no member. */
  public static List<Integer> of(List<Integer> pinned, int members, String noun) {
    for (int member : pinned) {
      if (member < 0 || member >= members) {
        throw new IllegalArgumentException(
            "there is no " + noun + " with the number " + member + " to pin");
      }
    }
    return pinned.stream().distinct().sorted().toList();
  }

  /** Returns a fault for each pinned member that is not chosen. */
  public static List<Violation> unmet(
      List<Integer> pinned, List<Integer> chosen, List<String> names) {
    Set<Integer> present = pinned.isEmpty() ? Set.of() : Set.copyOf(chosen);
    return pinned.stream()
        .filter(member -> !present.contains(member))
        .map(names::get)
        .map(name -> Violation.of(name + UNMET, name))
        .toList();
  }

  /** Tells whether a fault is one of those of {@link #unmet}. */
  public static boolean isUnmet(Violation fault) {
    return fault.names().size() == 1 && fault.message().equals(fault.names().get(0) + UNMET);
  }

  /** Adds nothing if there are no pins, so that such an instance has the digest it always had. */
  public static void digest(List<Integer> pinned, Digest digest) {
    if (!pinned.isEmpty()) {
      digest.add("pinned").add(pinned.stream().mapToInt(member -> member).toArray());
    }
  }

  /** Returns what some members weigh together. */
  public static Rational weight(List<Integer> members, Decimals weights) {
    return Rational.of(
        members.stream().map(weights::exact).reduce(BigDecimal.ZERO, BigDecimal::add));
  }

  /** Returns the weights with 0 for some members. */
  public static Decimals zeroed(Decimals weights, List<Integer> members) {
    BitSet free = new BitSet();
    members.forEach(free::set);
    Decimals.Builder changed = Decimals.builder();
    for (int member = 0; member < weights.size(); member++) {
      if (free.get(member)) {
        changed.add(BigDecimal.ZERO);
      } else {
        changed.add(weights, member);
      }
    }
    return changed.build();
  }
}
