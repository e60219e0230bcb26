package org.jbs.solvers.spectrum.internal;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.Rational;
import org.jbs.solvers.spectrum.SpectrumInstance;

/**
 * Writes the integer program (1) to (6) of Marenco and Wagler in the CPLEX LP format, with the span
 * in use as its objective.
 *
 * <p>The paper switches off an order with the constant s, which cuts off valid allocations when the
 * guard is positive. Here the constant is s plus the guard of the pair.
 */
public final class LpFile {
  /** The most pairs for which a file is written. */
  public static final int MAX_PAIRS = 200_000;

  private static final int MAX_NAME = 100;

  private final SpectrumInstance instance;
  private final Band band;
  private final long span;
  private final StringBuilder text = new StringBuilder();

  private LpFile(SpectrumInstance instance) {
    this.instance = instance;
    int places =
        Stream.concat(
                IntStream.range(0, instance.size()).mapToObj(instance::demand),
                Stream.concat(Stream.of(instance.guard()), instance.span().stream()))
            .mapToInt(amount -> amount.stripTrailingZeros().scale())
            .reduce(0, Math::max);
    band = Band.of(instance, BigDecimal.ONE.movePointLeft(places));
    span =
        instance
            .span()
            .map(Rational::of)
            .map(band::units)
            .orElseGet(() -> band.span(FirstFit.widestFirst(band, () -> false)));
  }

  /** Returns the text, unless the instance has too many pairs. */
  public static Optional<String> of(SpectrumInstance instance) {
    return Optional.of(new LpFile(instance))
        .filter(file -> file.band.edgeCount() <= MAX_PAIRS)
        .map(LpFile::write);
  }

  private String write() {
    line("\\ Terminal i gets the interval from l_i to r_i, in units of " + band.written(1) + ".");
    line("\\ x_i_j is 1 if terminal i lies below terminal j.");
    eachTerminal(terminal -> "\\ " + number(terminal) + ": " + printable(instance.name(terminal)));
    line("Minimize");
    line(" span: used");
    line("Subject To");
    line(" band: used <= " + span);
    eachTerminal(
        terminal ->
            " demand_%1$s: r_%1$s - l_%1$s >= %2$s"
                .formatted(number(terminal), band.demand(terminal)));
    eachTerminal(terminal -> " top_%1$s: r_%1$s - used <= 0".formatted(number(terminal)));
    Pairs pairs = new Pairs(band);
    for (int pair = 0; pair < pairs.count(); pair++) {
      long gap = band.gap(pairs.first(pair), pairs.second(pair));
      Object[] terms = {
        number(pairs.first(pair)), number(pairs.second(pair)), span + gap, span, -gap
      };
      line(" below_%1$s_%2$s: r_%1$s - l_%2$s + %3$s x_%1$s_%2$s <= %4$s".formatted(terms));
      line(" above_%1$s_%2$s: r_%2$s - l_%1$s - %3$s x_%1$s_%2$s <= %5$s".formatted(terms));
    }
    line("Bounds");
    eachTerminal(terminal -> " 0 <= l_" + number(terminal) + " <= " + span);
    eachTerminal(terminal -> " 0 <= r_" + number(terminal) + " <= " + span);
    line("General");
    line(" used");
    eachTerminal(terminal -> " l_" + number(terminal) + " r_" + number(terminal));
    if (pairs.count() > 0) {
      line("Binary");
    }
    for (int pair = 0; pair < pairs.count(); pair++) {
      line(" x_" + number(pairs.first(pair)) + "_" + number(pairs.second(pair)));
    }
    line("End");
    return text.toString();
  }

  private static int number(int terminal) {
    return terminal + 1;
  }

  /** Keeps a name within its comment line. */
  private static String printable(String name) {
    return name.substring(0, Math.min(name.length(), MAX_NAME))
        .replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
  }

  private void eachTerminal(IntFunction<String> row) {
    IntStream.range(0, band.size()).mapToObj(row).forEach(this::line);
  }

  private void line(String row) {
    text.append(row).append('\n');
  }
}
