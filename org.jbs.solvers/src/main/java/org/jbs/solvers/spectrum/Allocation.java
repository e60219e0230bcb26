package org.jbs.solvers.spectrum;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jspecify.annotations.Nullable;

/** An interval of frequencies for each terminal, in the instance's order. Immutable. */
public final class Allocation {
  private final Decimals starts;
  private final Decimals ends;

  private Allocation(Decimals starts, Decimals ends) {
    this.starts = starts;
    this.ends = ends;
  }

  /** Gives terminal i the interval from entry i of the starts to entry i of the ends. */
  public static Allocation of(Decimals starts, Decimals ends) {
    if (starts.size() != ends.size()) {
      throw new IllegalArgumentException(starts.size() + " starts for " + ends.size() + " ends");
    }
    return new Allocation(starts, ends);
  }

  public int size() {
    return starts.size();
  }

  public BigDecimal start(int terminal) {
    return starts.exact(terminal);
  }

  public BigDecimal end(int terminal) {
    return ends.exact(terminal);
  }

  /** Returns the highest frequency in use; 0 without terminals. */
  public BigDecimal span() {
    return IntStream.range(0, size()).mapToObj(this::end).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Allocation that && intervals().equals(that.intervals());
  }

  @Override
  public int hashCode() {
    return intervals().hashCode();
  }

  @Override
  public String toString() {
    return intervals().toString();
  }

  private List<List<Rational>> intervals() {
    return IntStream.range(0, size())
        .mapToObj(terminal -> List.of(Rational.of(start(terminal)), Rational.of(end(terminal))))
        .toList();
  }
}
