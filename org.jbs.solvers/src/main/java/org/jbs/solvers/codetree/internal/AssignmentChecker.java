package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;

/** Checks codes in a tree, and insertions, by comparing the leaves that the codes cover. */
public final class AssignmentChecker {
  private AssignmentChecker() {}

  /** Returns the codes that are outside the tree, or share a name or a path. */
  public static List<Violation> check(int height, List<Code> codes) {
    List<Violation> faults = new ArrayList<>();
    List<Code> inside = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Code code : codes) {
      if (!names.add(code.name())) {
        faults.add(placedTwice(code));
      }
      outside(height, code).ifPresentOrElse(faults::add, () -> inside.add(code));
    }
    inside.sort(Comparator.comparingLong(Code::firstLeaf).thenComparingInt(code -> -code.level()));
    int above = 0;
    for (int next = 1; next < inside.size(); next++) {
      if (inside.get(next).sharesPathWith(inside.get(above))) {
        faults.add(clash(inside.get(next), inside.get(above)));
      } else {
        above = next;
      }
    }
    return faults;
  }

  static List<Violation> check(InsertionInstance instance, Reassignment answer) {
    Map<String, Integer> levels = new HashMap<>();
    instance.tree().codes().forEach(code -> levels.put(code.name(), code.level()));
    levels.put(instance.name(), instance.level());
    List<Violation> faults = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    for (Code code : answer.placed()) {
      Integer level = levels.get(code.name());
      if (level == null) {
        faults.add(Violation.of("the tree has no code named " + code.name(), code.name()));
      } else if (level != code.level()) {
        faults.add(wrongLevel(code, level));
      }
      if (!placed.add(code.name())) {
        faults.add(placedTwice(code));
      }
    }
    if (!placed.contains(instance.name())) {
      faults.add(Violation.of("the new code " + instance.name() + " has no place"));
    }
    return faults.isEmpty() ? check(instance.tree().height(), instance.codesAfter(answer)) : faults;
  }

  static Optional<Violation> outside(int height, Code code) {
    boolean inside =
        code.level() >= 0
            && code.level() <= height
            && code.at() >= 0
            && code.at() < 1L << (height - code.level());
    return inside
        ? Optional.empty()
        : Optional.of(
            Violation.of(describe(code) + " is outside a tree of height " + height, code.name()));
  }

  static Violation clash(Code code, Code other) {
    return Violation.of(
        describe(code) + " and " + describe(other) + " lie on one path", code.name(), other.name());
  }

  static Violation placedTwice(Code code) {
    return Violation.of(code.name() + " is placed twice", code.name());
  }

  static Violation wrongLevel(Code code, int level) {
    return Violation.of(
        code.name() + " is a code of level " + level + ", not " + code.level(), code.name());
  }

  private static String describe(Code code) {
    return code.name() + " (level " + code.level() + " at " + code.at() + ")";
  }
}
