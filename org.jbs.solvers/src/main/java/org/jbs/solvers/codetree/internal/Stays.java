package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jbs.solvers.codetree.Trace;

/**
 * The admitted calls of a trace as an offline algorithm sees them.
 *
 * <p>Time counts the admitted requests: a move is never needed at another event, as it can wait for
 * the next request. A call ends at the first request that comes after its release.
 */
final class Stays {
  final int height;

  /** The codes in place before the first request, with their ends. */
  final Subtree start;

  /** The code requested at each time. */
  final List<Subtree> requests;

  private Stays(Subtree start, List<Subtree> requests) {
    this.height = start.level;
    this.start = start;
    this.requests = requests;
  }

  static Stays of(Trace trace) {
    int[] ends = new int[trace.callCount()];
    Arrays.fill(ends, trace.count(Trace.Event.REQUEST));
    IntArrayList requested = new IntArrayList();
    for (int event = 0; event < trace.events().size(); event++) {
      if (trace.events().get(event) == Trace.Event.REQUEST) {
        requested.add(trace.call(event));
      } else if (trace.events().get(event) == Trace.Event.RELEASE) {
        ends[trace.call(event)] = requested.size();
      }
    }
    IntFunction<Subtree> code = call -> Subtree.code(trace.level(call), call, ends[call]);
    Subtree start = Subtree.free(trace.start().height());
    for (int call = 0; call < trace.start().codes().size(); call++) {
      start = start.with(code.apply(call), trace.start().codes().get(call).at());
    }
    return new Stays(start, requested.intStream().mapToObj(code).toList());
  }

  int duration() {
    return requests.size();
  }

  /**
   * Returns the part from one time to before another, as a problem that costs no more moves: the
   * calls that are under way at its start are requested anew, so they may be anywhere.
   */
  Stays window(int from, int to) {
    List<Subtree> calls = new ArrayList<>();
    if (from > 0) {
      new Branch(start.after(from), 0).codes().forEach(code -> calls.add(code.tree()));
      requests.subList(0, from).stream().filter(code -> code.lastEnd > from).forEach(calls::add);
    }
    int offset = calls.size() - from;
    calls.addAll(requests.subList(from, to));
    calls.replaceAll(
        code -> Subtree.code(code.level, code.call, Math.min(code.lastEnd, to) + offset));
    return new Stays(from > 0 ? Subtree.free(height) : start, calls);
  }

  /** Passes each time and the numbers of codes by level just after its request, while true. */
  void sweep(BiPredicate<Integer, long[]> visitor) {
    PriorityQueue<Subtree> active = new PriorityQueue<>(Comparator.comparingInt(c -> c.lastEnd));
    new Branch(start, 0).codes().forEach(code -> active.add(code.tree()));
    long[] counts = start.codesByLevel();
    for (int time = 0; time < duration(); time++) {
      active.add(requests.get(time));
      counts[requests.get(time).level]++;
      while (active.element().lastEnd <= time) {
        counts[active.remove().level]--;
      }
      if (!visitor.test(time, counts)) {
        return;
      }
    }
  }
}
