package org.jbs.dsl.internal.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.picture.Axes;
import org.jbs.dsl.internal.picture.Scene;

/**
 * Charts a study: as curves over a numeric axis, or else as ranked bars. Each mark stands for its
 * case.
 */
public final class StudyChart {
  /** Starts the {@link Shape#member} of a mark. No typed name has a line break. */
  private static final String CASE = "case\n";

  private StudyChart() {}

  static Scene of(StudyResult result) {
    Optional<Axis> across =
        result.grid().varied().stream()
            .filter(
                axis ->
                    !result.isRanked()
                        && axis.values().size() > 1
                        && axis.values().get(0) instanceof Value.Amount)
            .max(Comparator.comparingInt(axis -> axis.values().size()));
    return across
        .map(axis -> new Curves(result, axis).scene())
        .orElseGet(() -> new Bars(result).scene());
  }

  /** Returns the number of the case that a shape's member stands for; nothing for another shape. */
  public static OptionalInt caseOf(String member) {
    return member.matches(CASE + "\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(member.substring(CASE.length())))
        : OptionalInt.empty();
  }

  /** Returns the member that the marks of a case stand for. */
  public static String member(int index) {
    return CASE + index;
  }

  /**
   * Returns round numbers from at most the least to at least the most; about six, and whole ones if
   * asked.
   */
  static double[] ticks(double least, double most, boolean whole) {
    double extent =
        most - least > 1e-9 * Math.abs(most)
            ? most - least
            : Math.max(Math.abs(most), whole ? 1 : 1e-3);
    double step = Math.max(Axes.roundStep(extent / 3), whole ? 1 : 0);
    double first = Math.floor(least / step);
    int count = (int) Math.max(1, Math.ceil(most / step) - first);
    return IntStream.rangeClosed(0, count).mapToDouble(tick -> (first + tick) * step).toArray();
  }

  /** Words a tick without the noise of its multiplication. */
  static String tick(double number) {
    return new BigDecimal(number, new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}
