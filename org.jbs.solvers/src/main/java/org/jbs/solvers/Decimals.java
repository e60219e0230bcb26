package org.jbs.solvers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * An immutable column of exact decimals that can also be read as doubles.
 *
 * <p>A decimal of up to 15 digits is recovered from its double, so only longer ones take more than
 * eight bytes.
 */
public final class Decimals {
  private static final MathContext RECOVERABLE = new MathContext(15);

  private final double[] nearest;
  private final Map<Integer, BigDecimal> longOnes;

  private Decimals(double[] nearest, Map<Integer, BigDecimal> longOnes) {
    this.nearest = nearest;
    this.longOnes = longOnes;
  }

  /** Reads each double as the decimal of 15 digits nearest to it, so that 0.1 means one tenth. */
  public static Decimals of(double... values) {
    Builder column = builder();
    for (double value : values) {
      column.add(value);
    }
    return column.build();
  }

  /** Returns a column that holds one value throughout. */
  public static Decimals filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, of(value).get(0));
    return new Decimals(values, Map.of());
  }

  /** Starts an empty column. */
  public static Builder builder() {
    return new Builder();
  }

  public int size() {
    return nearest.length;
  }

  /** Returns the nearest double; positive infinity stands for "unlimited". */
  public double get(int index) {
    return nearest[index];
  }

  /** Tells whether the entry stands for "unlimited", and so has no {@link #exact} value. */
  public boolean isUnlimited(int index) {
    return nearest[index] == Double.POSITIVE_INFINITY;
  }

  /**
   * Tells whether the decimal has more than 15 digits, so that its double does not determine it.
   */
  public boolean isLong(int index) {
    return !longOnes.isEmpty() && longOnes.containsKey(index);
  }

  /** Returns the decimal itself, which must not be unlimited. */
  public BigDecimal exact(int index) {
    BigDecimal stored = longOnes.isEmpty() ? null : longOnes.get(index);
    return stored != null ? stored : recover(nearest[index]);
  }

  /** Returns the entries at the given indices, in that order. */
  public Decimals select(int[] indices) {
    Builder column = builder();
    for (int index : indices) {
      column.add(this, index);
    }
    return column.build();
  }

  private static BigDecimal recover(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return BigDecimal.valueOf((long) value);
    }
    return new BigDecimal(value, RECOVERABLE).stripTrailingZeros();
  }

  /** Collects a column. */
  public static final class Builder {
    private double[] nearest = new double[8];
    private final Map<Integer, BigDecimal> longOnes = new HashMap<>();
    private int size;

    private Builder() {}

    /** Adds a decimal with all its digits. */
    public Builder add(BigDecimal value) {
      if (value.precision() > RECOVERABLE.getPrecision()
          && value.stripTrailingZeros().precision() > RECOVERABLE.getPrecision()) {
        longOnes.put(size, value);
      }
      return append(value.doubleValue());
    }

    /** Adds the decimal of 15 digits nearest to the value, or "unlimited" for positive infinity. */
    public Builder add(double value) {
      if (Double.isNaN(value) || value == Double.NEGATIVE_INFINITY) {
        throw new IllegalArgumentException(value + " is not a decimal");
      }
      boolean fits =
          Double.isInfinite(value)
              || (Math.abs(value) < 1e9 && Math.rint(value * 1e6) / 1e6 == value);
      return append(fits ? value : recover(value).doubleValue());
    }

    /** Adds an entry of another column, exactly. */
    public Builder add(Decimals column, int index) {
      BigDecimal stored = column.longOnes.isEmpty() ? null : column.longOnes.get(index);
      return stored != null ? add(stored) : append(column.nearest[index]);
    }

    private Builder append(double value) {
      if (size == nearest.length) {
        nearest = Arrays.copyOf(nearest, 2 * size);
      }
      // Adding zero turns -0.0 into 0.0, so that equal decimals have equal bits.
      nearest[size++] = value + 0.0;
      return this;
    }

    public int size() {
      return size;
    }

    public Decimals build() {
      return new Decimals(Arrays.copyOf(nearest, size), new HashMap<>(longOnes));
    }
  }
}
