package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Trace;

/**
 * The traces of Mihalak, Sections 5.3.3 and 5.5. Each first releases all that the tree holds.
 *
 * <p>The thesis's adversaries watch the algorithm. A trace is fixed, so these watch the step-wise
 * optimal one. N is the number of leaves and h the height.
 */
public final class Adversaries {
  private static final long STEPS_PER_REQUEST = 1_000_000;

  private final Trace.Builder trace;
  private final Supplier<String> names;
  private final int height;
  private final StepwiseServer opponent;
  private final List<String> calls = new ArrayList<>();

  public Adversaries(Trace.Builder trace, Supplier<String> names) {
    this.trace = trace;
    this.names = names;
    height = trace.start().height();
    opponent = new StepwiseServer(new CodeTree(height, List.of()), STEPS_PER_REQUEST, () -> false);
    List.copyOf(trace.holders()).forEach(trace::release);
  }

  /** Theorem 5.13: online 3N/2 + h - 2, offline N + h - 1. */
  public void halving() {
    fill(0);
    for (int level = height - 1; level > 0; level--) {
      codes(0).stream().filter(leaf -> leaf.at() % 2 == 1).forEach(this::release);
      request(level);
    }
  }

  /** Theorems 5.14 and 5.21: offline 5N/4 - 1, and (h - 2) N/4 more step by step. Needs h > 1. */
  public void cascade() {
    fill(1);
    for (Branch code : codes(1)) {
      if (code.at() % 2 == 1) {
        release(code);
        request(0);
        request(0);
      }
    }
    for (int level = 1; level <= height - 2; level++) {
      List<Branch> pairs = codes(level);
      for (int first = 0; first < pairs.size(); first += 2) {
        pairs.subList(first, first + 2).forEach(this::release);
        request(level + 1);
      }
    }
  }

  /** Theorem 5.17: sorted by level h + 1 + k (2h - 2), offline h + 1 + 2k. Needs h > 1. */
  public void seesaw(int cycles) {
    request(0);
    IntStream.range(0, height - 1).forEach(this::request);
    Branch half = request(height - 1);
    for (int cycle = 0; cycle < cycles; cycle++) {
      release(half);
      release(request(0));
      half = request(height - 1);
    }
  }

  /** Figure 5.20: the last release makes the gap algorithm move N/4 codes. Needs h > 1. */
  public void collapse() {
    long quarter = 1L << (height - 2);
    LongStream.range(0, quarter).forEach(leaf -> request(0));
    Branch middle = request(height - 2);
    LongStream.range(0, quarter).forEach(leaf -> request(0));
    release(middle);
  }

  /**
   * Lemma 5.4 and Corollary 5.5: leads back to the codes that were in place at the start, without a
   * move, in at most 4 n (h + 1) events.
   */
  public void force() {
    Subtree target = Subtree.of(trace.start());
    List<Branch> padding = new ArrayList<>();
    for (int level = height; level >= 0 && !target.isFree(); level--) {
      List<Branch> unwanted = new ArrayList<>();
      while (opponent.tree().hasRoom(level)) {
        Subtree wanted = target.find(level, opponent.tree().smallestGap(level)).tree();
        if (wanted.isCode()) {
          request(trace.start().codes().get(wanted.call).name(), level);
        } else {
          (wanted.isFree() ? padding : unwanted).add(request(level));
        }
      }
      unwanted.forEach(this::release);
    }
    padding.forEach(this::release);
  }

  private void fill(int level) {
    while (opponent.tree().hasRoom(level)) {
      request(level);
    }
  }

  private List<Branch> codes(int level) {
    return new Branch(opponent.tree(), 0)
        .codes().stream().filter(code -> code.level() == level).toList();
  }

  private Branch request(int level) {
    return request(names.get(), level);
  }

  private Branch request(String name, int level) {
    int call = calls.size();
    calls.add(name);
    trace.request(name, level);
    LongArrayList places = new LongArrayList();
    opponent.request(call, level, (placed, at) -> places.add(at));
    return new Branch(Subtree.code(level, call), places.getLong(0));
  }

  private void release(Branch code) {
    trace.release(calls.get(code.tree().call));
    opponent.release(code.level(), code.at(), (call, at) -> {});
  }
}
