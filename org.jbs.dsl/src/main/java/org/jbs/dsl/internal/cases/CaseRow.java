package org.jbs.dsl.internal.cases;

import com.google.common.collect.Streams;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Status;

/**
 * What came of one case.
 *
 * @param index its number in the {@link CaseGrid}; {@link #BASE} for the base case
 * @param headline such as "10 rounds · optimal"
 * @param reason why the bound holds, or why there is no answer
 * @param lost the users that the case leaves out of reach, and the base case does not
 * @param required whether it has a requirement to meet
 * @param seconds how long the search of the study's task took
 */
public record CaseRow(
    int index,
    Status status,
    Optional<Rational> value,
    Optional<Rational> bound,
    String headline,
    String reason,
    List<String> lost,
    boolean required,
    double seconds) {
  public static final int BASE = -1;

  /** Tells whether it has an answer, which meets the requirement if there is one. */
  public boolean isMet() {
    return status == Status.OPTIMAL || status == Status.FEASIBLE;
  }

  /** Returns the status as JSON and tables spell it. */
  public String statusWord() {
    return status.name().toLowerCase(Locale.ROOT);
  }

  /** Returns it as one line, for {@link #read}. */
  public String line() {
    JsonArray cells = new JsonArray();
    cells.add(index);
    cells.add(status.name());
    cells.add(write(value));
    cells.add(write(bound));
    cells.add(headline);
    cells.add(reason);
    cells.add(required);
    cells.add(seconds);
    lost.forEach(cells::add);
    return cells.toString();
  }

  /** Reads a {@link #line}; nothing if it is damaged. */
  public static Optional<CaseRow> read(String line) {
    try {
      Iterator<JsonElement> cells = JsonParser.parseString(line).getAsJsonArray().iterator();
      int index = cells.next().getAsInt();
      Status status = Status.valueOf(cells.next().getAsString());
      Optional<Rational> value = number(cells.next().getAsString());
      Optional<Rational> bound = number(cells.next().getAsString());
      String headline = cells.next().getAsString();
      String reason = cells.next().getAsString();
      boolean required = cells.next().getAsBoolean();
      double seconds = cells.next().getAsDouble();
      List<String> lost = Streams.stream(cells).map(JsonElement::getAsString).toList();
      return Optional.of(
          new CaseRow(index, status, value, bound, headline, reason, lost, required, seconds));
    } catch (RuntimeException damaged) {
      return Optional.empty();
    }
  }

  private static String write(Optional<Rational> number) {
    return number.map(exact -> exact.numerator() + "/" + exact.denominator()).orElse("");
  }

  private static Optional<Rational> number(String text) {
    int slash = text.indexOf('/');
    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Rational(
                new BigInteger(text.substring(0, slash)),
                new BigInteger(text.substring(slash + 1))));
  }
}
