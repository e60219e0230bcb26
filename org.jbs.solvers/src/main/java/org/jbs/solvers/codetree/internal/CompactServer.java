package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;

/**
 * Keeps the codes sorted by level and packed to the left, in O(h) time and with at most h
 * placements for each event (Mihalak, Theorem 5.15).
 *
 * <p>The numbers of codes fix the layout: each level is one run of places. An event shifts each
 * higher run by at most one place, which moves the code at one end to the other. Codes that are in
 * place at the start are packed at the first event.
 */
final class CompactServer implements Server {
  private final List<Long2IntOpenHashMap> callAt = new ArrayList<>();
  private final long[] first;
  private boolean packed;

  CompactServer(CodeTree start) {
    first = new long[start.height() + 1];
    Arrays.stream(first).forEach(level -> callAt.add(new Long2IntOpenHashMap()));
    for (int call = 0; call < start.codes().size(); call++) {
      Code code = start.codes().get(call);
      callAt.get(code.level()).put(code.at(), call);
    }
  }

  @Override
  public void request(int call, int level, Placer placer) {
    if (!packed) {
      pack(placer);
    }
    Long2IntOpenHashMap run = callAt.get(level);
    long end = first[level] + run.size();
    run.put(end, call);
    placer.place(call, end);
    shiftAbove(level, placer);
  }

  @Override
  public void release(int level, long at, Placer placer) {
    Long2IntOpenHashMap run = callAt.get(level);
    run.remove(at);
    if (!packed) {
      pack(placer);
      return;
    }
    long last = first[level] + run.size();
    if (at != last) {
      move(run, last, at, placer);
    }
    shiftAbove(level, placer);
  }

  private void shiftAbove(int changed, Placer placer) {
    for (int level = changed + 1; level < first.length; level++) {
      long before = first[level];
      long after = startOf(level);
      if (after == before) {
        return;
      }
      first[level] = after;
      Long2IntOpenHashMap run = callAt.get(level);
      if (!run.isEmpty() && after > before) {
        move(run, before, before + run.size(), placer);
      } else if (!run.isEmpty()) {
        move(run, after + run.size(), after, placer);
      }
    }
  }

  private void pack(Placer placer) {
    packed = true;
    for (int level = 0; level < first.length; level++) {
      first[level] = level == 0 ? 0 : startOf(level);
      Long2IntOpenHashMap run = callAt.get(level);
      long[] places = run.keySet().toLongArray();
      Arrays.sort(places);
      long hole = first[level];
      for (long at : places) {
        if (at < first[level] || at >= first[level] + places.length) {
          while (run.containsKey(hole)) {
            hole++;
          }
          move(run, at, hole, placer);
        }
      }
    }
  }

  private long startOf(int level) {
    return (first[level - 1] + callAt.get(level - 1).size() + 1) / 2;
  }

  private static void move(Long2IntOpenHashMap run, long from, long to, Placer placer) {
    int call = run.remove(from);
    run.put(to, call);
    placer.place(call, to);
  }
}
