package org.jbs.dsl.internal.structures.codetree;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jbs.dsl.internal.check.Arguments;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.codetree.internal.Adversaries;
import org.jbs.solvers.codetree.internal.CodePatterns;
import org.jbs.solvers.codetree.internal.Occupancy;
import org.jbs.solvers.codetree.internal.Traffic;
import org.jbs.solvers.internal.Words;

/**
 * What can follow {@code codes is} and {@code requests is}. Each adds to what it is given, and
 * returns that.
 */
final class CodeGenerators {
  static final int MAX_EVENTS = 5_000_000;
  private static final int MAX_REQUESTS = 2_000_000;
  private static final int MAX_CODES = 100_000;
  private static final int MAX_CYCLES = 50_000;
  private static final int MAX_FORCED = 2_000;

  /** The thesis's constructions fill the tree with leaves. */
  private static final int MAX_FILLED_HEIGHT = 12;

  private CodeGenerators() {}

  static List<Generator<Occupancy>> ofCodes(Occupancy tree, Supplier<String> names) {
    CodePatterns patterns = new CodePatterns(tree, names);
    int height = tree.height();
    Consumer<Runnable> onEmptyTree =
        pattern -> {
          requireHeight(height, 5, MAX_FILLED_HEIGHT);
          require(tree.size() == 0, "it needs a tree without other codes");
          pattern.run();
        };
    return List.of(
        generator(
            tree,
            "random",
            "load lowest highest seed",
            "Codes of random levels at random places, until they take this share of the leaves.",
            call -> {
              long leaveFree = Math.round(Math.scalb(1 - call.between(0, 0, 1), height));
              int lowest = call.whole(1, 0, height);
              int highest = call.whole(2, lowest, height);
              String tooMany = "this load takes more than " + Words.count(MAX_CODES, "code");
              require((tree.freeBandwidth() - leaveFree) >> highest <= MAX_CODES, tooMany);
              patterns.random(leaveFree, MAX_CODES + 1, lowest, highest, call.seed(3));
              require(tree.size() <= MAX_CODES, tooMany);
            }),
        generator(
            tree,
            "scattered",
            "count lowest highest seed",
            "So many codes of random levels at random places.",
            call -> {
              int wanted = tree.size() + call.whole(0, 0, Math.max(0, MAX_CODES - tree.size()));
              int lowest = call.whole(1, 0, height);
              patterns.random(0, wanted, lowest, call.whole(2, lowest, height), call.seed(3));
              require(
                  tree.size() == wanted,
                  "the tree is full after " + Words.count(tree.size(), "code"));
            }),
        generator(
            tree,
            "greedy-trap",
            "",
            "A tree that misleads every top-down greedy when a code of level h - 2 is inserted.",
            call -> onEmptyTree.accept(patterns::greedyTrap)),
        generator(
            tree,
            "greedy-chain",
            "",
            "A tree where a code of level l = h - 3 costs the greedy 2l + 1 and the optimum 4.",
            call -> onEmptyTree.accept(patterns::greedyChain)));
  }

  static List<Generator<Trace.Builder>> ofRequests(Trace.Builder trace, Supplier<String> names) {
    int height = trace.start().height();
    IntFunction<Adversaries> adversary =
        tallest -> {
          requireHeight(height, 2, tallest);
          requireRoom(trace, 0);
          return new Adversaries(trace, names);
        };
    return List.of(
        generator(
            trace,
            "traffic",
            "requests load lowest highest seed",
            "Calls that arrive and end at random, and offer this share of the tree's bandwidth.",
            call -> {
              int requests = call.whole(0, 0, MAX_REQUESTS);
              requireRoom(trace, 2L * requests);
              int lowest = call.whole(2, 0, height);
              Traffic.add(
                  trace,
                  names,
                  requests,
                  call.between(1, 0.001, 100),
                  lowest,
                  call.whole(3, lowest, height),
                  call.seed(4));
            }),
        generator(
            trace,
            "halving",
            "",
            "Makes an online algorithm pay about 1.5 times the optimum.",
            call -> adversary.apply(MAX_FILLED_HEIGHT).halving()),
        generator(
            trace,
            "cascade",
            "",
            "Makes the step-wise and gap algorithms move a quarter of the leaves on every level.",
            call -> adversary.apply(MAX_FILLED_HEIGHT).cascade()),
        generator(
            trace,
            "seesaw",
            "cycles",
            "Makes the compact algorithm shift every level, twice in each cycle.",
            call -> adversary.apply(CodeTree.MAX_HEIGHT).seesaw(call.whole(0, 0, MAX_CYCLES))),
        generator(
            trace,
            "collapse",
            "",
            "Ends in a release that makes the gap algorithm move a quarter of the leaves.",
            call -> adversary.apply(MAX_FILLED_HEIGHT).collapse()),
        generator(
            trace,
            "force",
            "",
            "Empties the tree, then leads the step-wise algorithm back to the codes in place.",
            call -> {
              require(
                  trace.start().codes().size() <= MAX_FORCED,
                  "it forces at most " + Words.count(MAX_FORCED, "code"));
              adversary.apply(CodeTree.MAX_HEIGHT).force();
            }));
  }

  private static <T> Generator<T> generator(
      T target, String name, String parameters, String summary, Consumer<Arguments> add) {
    return new Generator<>(
        name,
        parameters.isEmpty() ? List.of() : List.of(parameters.split(" ")),
        summary,
        call -> {
          add.accept(call);
          return target;
        });
  }

  private static void requireRoom(Trace.Builder trace, long events) {
    require(
        trace.size() + events <= MAX_EVENTS,
        "a trace has at most " + Words.count(MAX_EVENTS, "event"));
  }

  private static void requireHeight(int height, int least, int most) {
    require(
        height >= least && height <= most,
        "it needs a height from " + least + " to " + most + ", not " + height);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
