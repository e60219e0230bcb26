package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/** Follows a replay step by step and stops at the first step that is at fault. */
public final class ReplayChecker {
  /** The first step at fault, counted from 0, and what is wrong with it. */
  public record Fault(int step, Violation violation) {}

  private final Trace trace;
  private final Map<String, Code> byName = new Object2ObjectOpenHashMap<>();
  private final CoveredLeaves leaves;
  private long free;

  private ReplayChecker(Trace trace) {
    this.trace = trace;
    leaves = CoveredLeaves.of(trace.start().height());
    free = 1L << trace.start().height();
    trace.start().codes().forEach(this::put);
  }

  public static Optional<Fault> firstFault(Trace trace, Replay replay) {
    int events = trace.events().size();
    int steps = replay.steps().size();
    ReplayChecker checker = new ReplayChecker(trace);
    for (int step = 0; step < Math.min(events, steps); step++) {
      Optional<Violation> fault = checker.follow(step, replay.steps().get(step));
      if (fault.isPresent()) {
        String message = "in step " + (step + 1) + ", " + fault.get().message();
        return Optional.of(new Fault(step, new Violation(message, fault.get().names())));
      }
    }
    if (steps == events) {
      return Optional.empty();
    }
    String message =
        "the trace has " + Words.count(events, "event") + ", not " + Words.count(steps, "step");
    return Optional.of(new Fault(Math.min(events, steps), Violation.of(message)));
  }

  private Optional<Violation> follow(int index, Replay.Step step) {
    Trace.Event event = trace.events().get(index);
    String name = trace.name(trace.call(index));
    int level = trace.level(trace.call(index));
    boolean request = event == Trace.Event.REQUEST || event == Trace.Event.REJECTION;
    boolean admitted = request && 1L << level <= free;
    if (step.rejected() != (request && !admitted)) {
      String reason =
          admitted
              ? " fits and cannot be rejected"
              : request ? " is over capacity and must be rejected" : " is released, not requested";
      return Optional.of(Violation.of(name + reason, name));
    }
    if (!request) {
      take(name);
    }
    Optional<Violation> fault = lift(step.placed(), admitted ? name : null, level);
    for (int next = 0; fault.isEmpty() && next < step.placed().size(); next++) {
      fault = place(step.placed().get(next));
    }
    if (fault.isEmpty() && admitted && !byName.containsKey(name)) {
      return Optional.of(Violation.of("the request " + name + " gets no code"));
    }
    return fault;
  }

  /** Takes the moving codes out first, since all of a step's moves happen at once. */
  private Optional<Violation> lift(List<Code> placed, @Nullable String arriving, int level) {
    for (Code code : placed) {
      Code before = take(code.name());
      if (before == null && !code.name().equals(arriving)) {
        boolean twice = placed.stream().filter(c -> c.name().equals(code.name())).count() > 1;
        return Optional.of(
            twice
                ? AssignmentChecker.placedTwice(code)
                : Violation.of(code.name() + " is not in the tree", code.name()));
      }
      int expected = before == null ? level : before.level();
      if (code.level() != expected) {
        return Optional.of(AssignmentChecker.wrongLevel(code, expected));
      }
      if (code.equals(before)) {
        return Optional.of(
            Violation.of(code.name() + " is already there; list only what moves", code.name()));
      }
    }
    return Optional.empty();
  }

  private Optional<Violation> place(Code code) {
    Optional<Violation> outside = AssignmentChecker.outside(trace.start().height(), code);
    if (outside.isPresent()) {
      return outside;
    }
    if (byName.containsKey(code.name())) {
      return Optional.of(AssignmentChecker.placedTwice(code));
    }
    if (leaves.coversAnyOf(code)) {
      Code other =
          byName.values().stream()
              .filter(code::sharesPathWith)
              .min(Comparator.comparingLong(Code::firstLeaf))
              .orElseThrow();
      return Optional.of(AssignmentChecker.clash(code, other));
    }
    put(code);
    return Optional.empty();
  }

  private void put(Code code) {
    byName.put(code.name(), code);
    leaves.add(code);
    free -= code.bandwidth();
  }

  private @Nullable Code take(String name) {
    Code code = byName.remove(name);
    if (code != null) {
      leaves.remove(code);
      free += code.bandwidth();
    }
    return code;
  }
}
