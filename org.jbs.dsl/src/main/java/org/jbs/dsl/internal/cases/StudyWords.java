package org.jbs.dsl.internal.cases;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.Words;

/** Puts a study's result into sentences, and into a short table that answers its question. */
public final class StudyWords {
  private static final String DOT = " · ";
  private static final MathContext BRIEF = new MathContext(4);

  private final StudyResult result;
  private final CaseGrid grid;

  public StudyWords(StudyResult result) {
    this.result = result;
    grid = result.grid();
  }

  String headline() {
    List<String> parts = new ArrayList<>();
    parts.add(
        (result.isComplete() ? "" : String.format(Locale.ROOT, "%,d of ", result.done()))
            + Words.count(grid.size(), "case"));
    Map<String, Long> misses =
        result
            .rows()
            .filter(row -> !row.isMet() || !row.lost().isEmpty())
            .collect(Collectors.groupingBy(StudyWords::miss, TreeMap::new, Collectors.counting()));
    misses.forEach((miss, count) -> parts.add(Words.count(count, miss, miss)));
    (result.isRanked() ? extreme(!misses.isEmpty()) : span()).ifPresent(parts::add);
    return String.join(DOT, parts);
  }

  private static String miss(CaseRow row) {
    if (row.isMet()) {
      return "losing users";
    }
    return row.status() == Status.INFEASIBLE
        ? "infeasible"
        : row.value().isPresent() ? "missing the requirement" : "without an answer";
  }

  /** Names the outage that hurts most, or the candidate that saves most. */
  private Optional<String> extreme(boolean ofTheRest) {
    String word = (result.isByHarm() ? "worst" : "best") + (ofTheRest ? " of the others: " : ": ");
    return result
        .groups()
        .filter(group -> group.unmet() == 0 && group.lost() == 0)
        .min(result.ranking())
        .map(
            group -> {
              Rational value = group.value().orElseThrow();
              Optional<Rational> base = result.base().flatMap(CaseRow::value);
              boolean stands =
                  base.filter(
                          usual ->
                              !(result.isByHarm()
                                  ? result.sense().better(usual, value)
                                  : result.sense().better(value, usual)))
                      .isPresent();
              return stands
                  ? (ofTheRest ? "no other" : "none")
                      + (result.isByHarm() ? " was found worse" : " was found better")
                      + " than the base case, "
                      + amount(base.orElseThrow())
                  : word
                      + label(group)
                      + ", "
                      + amount(value)
                      + (base.isPresent() ? " (" + change(group) + ")" : "");
            });
  }

  private Optional<String> span() {
    Supplier<Stream<Rational>> values =
        () -> result.groups().flatMap(group -> group.value().stream());
    return values
        .get()
        .min(Comparator.naturalOrder())
        .map(
            least -> {
              Rational most = values.get().max(Comparator.naturalOrder()).orElseThrow();
              // The unit may follow its number, as in "3 rounds", or lead it, as in "weight 3".
              String both =
                  amount(most).startsWith(brief(most))
                      ? brief(least) + " to " + amount(most)
                      : amount(least) + " to " + brief(most);
              return (least.equals(most) ? amount(most) : "from " + both)
                  + (grid.repeats() > 1 ? " on average" : "");
            });
  }

  List<String> caption() {
    List<String> caption = new ArrayList<>(List.of(headline()));
    result.base().ifPresent(base -> caption.add("Base case: " + base.headline()));
    if (grid.repeats() > 1) {
      caption.add(
          "Means of "
              + Words.count(grid.repeats(), "repeat")
              + " with their 95 % intervals; cases without an answer are not in them.");
    }
    if (result.isRanked()
        && Stream.concat(result.base().stream(), result.rows())
            .anyMatch(row -> row.status() == Status.FEASIBLE)) {
      caption.add(
          "Not every value is proven optimal, so a difference within the gap to the bound may be the search's.");
    }
    return caption;
  }

  /**
   * Returns the first rows of the summary as texts: outages and candidates by rank, others in
   * order.
   */
  public AnswerTable overview(int most) {
    List<CaseGroup> groups =
        result.isRanked() ? result.ranked(most) : result.groups().limit(most).toList();
    Map<String, Function<CaseGroup, String>> columns = new LinkedHashMap<>();
    boolean repeated = grid.repeats() > 1;
    columns.put(
        repeated ? "mean" : "value", group -> group.value().map(StudyWords::brief).orElse(""));
    if (repeated) {
      columns.put(
          "95 %",
          group -> group.values().margin().map(margin -> "± " + Words.rounded(margin)).orElse(""));
      columns.put("spread", group -> group.values().spread().map(Words::rounded).orElse(""));
    }
    columns.put(
        repeated ? "mean bound" : "bound", group -> group.bound().map(this::bound).orElse(""));
    if (result.base().flatMap(CaseRow::value).isPresent()) {
      columns.put("change", this::change);
    }
    if (result.timings()) {
      columns.put("seconds", group -> Words.rounded(group.meanSeconds()));
    }
    columns.put(repeated ? "note" : "status", this::status);
    List<String> titles =
        Stream.concat(grid.varied().stream().map(Axis::key), columns.keySet().stream()).toList();
    return new AnswerTable(
        result.name(),
        titles,
        groups.stream()
            .map(
                group ->
                    Stream.<Object>concat(
                            grid.varied().stream()
                                .map(axis -> axis.word(grid.rank(group.shown().index(), axis))),
                            columns.values().stream().map(column -> column.apply(group)))
                        .toList())
            .toList());
  }

  /** Says how a group ended, with the cause if it is not met. */
  String status(CaseGroup group) {
    CaseRow row = group.shown();
    String cause =
        row.lost().isEmpty()
            ? row.isMet() ? "" : ": " + row.reason()
            : ": loses " + Words.list(row.lost());
    if (grid.repeats() == 1) {
      return row.statusWord() + cause;
    }
    return group.unmet() == 0
        ? ""
        : group.unmet()
            + " of "
            + group.count()
            + " not met, the first "
            + row.statusWord()
            + cause;
  }

  /** Describes a group, for a hover. */
  String tip(CaseGroup group) {
    String status = status(group);
    if (grid.repeats() == 1) {
      return label(group) + ": " + (group.value().isEmpty() ? status : group.shown().headline());
    }
    return label(group)
        + ": "
        + group.value().map(mean -> amount(mean) + " on average").orElse("no answer")
        + group.values().margin().map(margin -> " ± " + Words.rounded(margin)).orElse("")
        + (status.isEmpty() ? "" : DOT + status);
  }

  String label(CaseGroup group) {
    return grid.varied().isEmpty()
        ? "all repeats"
        : grid.label(group.shown().index(), grid.varied());
  }

  /** Returns the difference to the base case with its sign; empty if either has no value. */
  String change(CaseGroup group) {
    return group
        .value()
        .flatMap(value -> result.base().flatMap(CaseRow::value).map(value::minus))
        .map(difference -> (difference.signum() > 0 ? "+" : "") + brief(difference))
        .orElse("");
  }

  /** Returns what the values count, such as "rounds", for the title of an axis. */
  String measure() {
    Rational any = Rational.of(2);
    return Stream.of(result.unit().difference(any), result.unit().amount(any))
        .map(words -> words.replaceFirst("^2 | 2$", ""))
        .filter(words -> words.matches("[\\p{L} ]+"))
        .findFirst()
        .orElse("value");
  }

  private String amount(Rational value) {
    return result.unit().amount(rounded(value, BRIEF.getRoundingMode()));
  }

  /** Rounding never makes a bound stronger. */
  String bound(Rational bound) {
    return rounded(
            bound, result.sense() == Sense.MINIMISE ? RoundingMode.FLOOR : RoundingMode.CEILING)
        .toString();
  }

  static String brief(Rational number) {
    return rounded(number, BRIEF.getRoundingMode()).toString();
  }

  /** Keeps two places, and more of a small number. */
  private static Rational rounded(Rational number, RoundingMode rounding) {
    BigDecimal digits =
        new BigDecimal(number.numerator()).divide(new BigDecimal(number.denominator()), BRIEF);
    return Rational.of(number.toDecimal(Math.max(2, digits.scale()), rounding));
  }
}
