package org.jbs.solvers.spectrum;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What is proven about the polytope of an instance.
 *
 * @param measures those that are known, in the order of {@link Measure}
 * @param extremePointCount present if all extreme points were counted
 * @param extremePoints all of them if they are few, else none
 */
public record PolytopeAnalysis(
    Stage stage,
    Map<Measure, Range> measures,
    Optional<BigInteger> extremePointCount,
    List<Allocation> extremePoints) {

  public PolytopeAnalysis {
    measures = Collections.unmodifiableMap(new TreeMap<>(measures));
    extremePoints = List.copyOf(extremePoints);
  }

  /** Returns what is known of a measure, which may be nothing. */
  public Range range(Measure measure) {
    return measures.getOrDefault(measure, Range.ANY);
  }

  /** The stages through which the polytope passes as the span grows. */
  public enum Stage {
    EMPTY,
    LOW_DIMENSIONAL,
    FULL_DIMENSIONAL,
    /** The span is at least 2τ + 1, so that all wider ones give the same faces. */
    STABLE,
    UNKNOWN;

    /** Returns the name in models and in JSON. */
    public String label() {
      return hyphenated(this);
    }
  }

  /** The numbers that describe a polytope. All but the first two are spans. */
  public enum Measure {
    /** The dimension; -1 if the polytope is empty. */
    DIMENSION,
    /** Two for each terminal and one for each interfering pair: the full dimension. */
    VARIABLES,
    /** What the most demanding clique needs, guards included. */
    CLIQUE_BOUND,
    /** The least span with an allocation. */
    S_MIN,
    /** The least span if the guard were kept within sectors too. */
    INTERVAL_BOUND,
    /** The least span if, besides, all demands were the largest. */
    CHROMATIC_BOUND,
    /** The least span with full dimension. */
    S_FULL,
    /** The paper's bound on that: s_min, the most that a pair demands, and two guards. */
    GAMMA,
    /** The least span that holds the intervals in every order. */
    TAU,
    /** The paper's bound on the start of the stable stage, 2τ + 1. */
    STABLE_FROM;

    /** Returns the name in models. */
    public String label() {
      return hyphenated(this);
    }
  }

  /** Proven limits of a whole number, both included. */
  public record Range(long atLeast, long atMost) {
    /** What holds for every measure. */
    public static final Range ANY = new Range(-1, Long.MAX_VALUE);

    public static Range exactly(long value) {
      return new Range(value, value);
    }

    public boolean isExact() {
      return atLeast == atMost;
    }

    /** Returns "7", "7 to 9", "at least 7" or "at most 9". */
    @Override
    public String toString() {
      if (isExact()) {
        return Long.toString(atLeast);
      }
      if (atMost == ANY.atMost) {
        return "at least " + atLeast;
      }
      return atLeast == ANY.atLeast ? "at most " + atMost : atLeast + " to " + atMost;
    }
  }

  private static String hyphenated(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
