package org.jbs.dsl.internal.check;

import java.math.BigDecimal;
import java.util.List;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Family;
import org.jbs.solvers.internal.Words;

/** The arguments of a generator call such as {@code grid(3, 4)}, whose number is known to fit. */
public final class Arguments {
  private final Family call;
  private final List<String> parameters;
  private final Reading reading;

  Arguments(Family call, List<String> parameters, Reading reading) {
    this.call = call;
    this.parameters = parameters;
    this.reading = reading;
  }

  /** Reads a whole number within limits. A bad one is reported and read as the least. */
  public int whole(int index, int least, int most) {
    return (int)
        new Values(reading)
            .whole(decimal(index), () -> place(index), least, most, parameters.get(index));
  }

  public long seed(int index) {
    return new Values(reading)
        .whole(
            decimal(index), () -> place(index), -1_000_000_000_000L, 1_000_000_000_000L, "a seed");
  }

  /** Reads a decimal within limits. A bad one is reported and read as the least. */
  public double between(int index, double least, double most) {
    double number = decimal(index).doubleValue();
    if (number < least || number > most) {
      String limits = Words.rounded(least) + " to " + Words.rounded(most);
      reading.error("bad-number", place(index), parameters.get(index) + " must be from " + limits);
      return least;
    }
    return number;
  }

  public BigDecimal decimal(int index) {
    return new Values(reading).decimal(call.getArguments().get(index));
  }

  private Place place(int index) {
    return Place.of(call, AstPackage.Literals.FAMILY__ARGUMENTS, index);
  }
}
