package org.jbs.dsl.internal.cases;

import java.util.Optional;
import org.jbs.solvers.Rational;

/**
 * The cases that differ only in their repeats; without repeats, one case.
 *
 * @param shown the case that stands for them: the first that is not met, or else the first
 * @param unmet how many have no answer, or none that meets the requirement
 * @param lost the most users that one of them loses
 * @param values of those with an answer
 * @param bounds of those with an answer, so that the two means can be compared
 * @param seconds of them all together
 */
public record CaseGroup(
    CaseRow shown, int count, int unmet, int lost, Sample values, Sample bounds, double seconds) {
  static CaseGroup of(CaseRow row) {
    return new CaseGroup(row, 0, 0, 0, Sample.EMPTY, Sample.EMPTY, 0).with(row);
  }

  CaseGroup with(CaseRow row) {
    return new CaseGroup(
        shown.isMet() && !row.isMet() ? row : shown,
        count + 1,
        unmet + (row.isMet() ? 0 : 1),
        Math.max(lost, row.lost().size()),
        row.value().map(values::with).orElse(values),
        row.value().flatMap(value -> row.bound()).map(bounds::with).orElse(bounds),
        seconds + row.seconds());
  }

  /** Returns the value, or the mean of those that there are. */
  public Optional<Rational> value() {
    return count == 1 ? shown.value() : values.mean();
  }

  /** Returns the bound, or the mean bound of the cases with an answer if each has one. */
  public Optional<Rational> bound() {
    return count == 1
        ? shown.bound()
        : bounds.mean().filter(mean -> bounds.count() == values.count());
  }

  public double meanSeconds() {
    return seconds / count;
  }
}
