package org.jbs.dsl.internal.kinds.forms;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jbs.solvers.Rational;

/** Writes exact numbers in JSON, which has no fractions. */
public final class JsonNumbers {
  private static final int DIGITS = 16;

  private JsonNumbers() {}

  /** Writes the decimal if there is one, and else 16 digits rounded as asked. */
  public static void write(Rational number, RoundingMode rounding, JsonWriter json)
      throws IOException {
    BigDecimal decimal =
        number
            .toExactDecimal()
            .orElseGet(
                () ->
                    new BigDecimal(number.numerator())
                        .divide(
                            new BigDecimal(number.denominator()),
                            new MathContext(DIGITS, rounding)));
    json.jsonValue(decimal.toPlainString());
  }
}
