package org.jbs.bench.keeping;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.Fix;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.Premises;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.kinds.spi.Changes;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;

/** Adds one user to Melbourne, at random places, and counts the assignments and lines that move. */
public final class KeepingSuite implements Suite {
  private static final int PLACES = 2;
  private static final String NETWORK =
      """
      network Melbourne {
          stations from "site-optus-melbCBD.csv"
          users from "users-melbcbd-generated.csv"
      %s}
      schedule Monday for Melbourne
      """;

  @Override
  public void run(Bench bench) throws Exception {
    Optional<Path> users = bench.file("data/base-stations/eua/users-melbcbd-generated.csv");
    if (users.isEmpty()) {
      return;
    }
    Path file = users.get().resolveSibling("melbourne.jbs");
    SolvedModel monday = solve(file, NETWORK.formatted(""), Premises.USUAL);
    String solution = solution(monday.tasks().get(0));
    bench.table(
        "One more user in Melbourne, whose plan has "
            + monday.tasks().get(0).headline()
            + " and "
            + solution.lines().count()
            + " lines",
        "place",
        "by",
        "rounds",
        "changes",
        "lines removed",
        "lines added",
        "time (s)");
    List<String> rows = Files.readAllLines(users.get());
    SplittableRandom random = new SplittableRandom(1);
    for (int place = 1; place <= PLACES; place++) {
      String user =
          "    user newcomer at "
              + near(rows.get(1 + random.nextInt(rows.size() - 1)), random)
              + "\n";
      if (!bench.wants("place " + place)) {
        continue;
      }
      String stale = NETWORK.formatted(user) + solution;
      String tuesday =
          NETWORK.formatted(user).replace("Melbourne", "Grown").replace("Monday", "Tuesday").strip()
              + " keeping Monday\n";
      Analysis both = check(file, NETWORK.formatted("") + solution + tuesday, Premises.USUAL);
      row(
          bench,
          place,
          "`keeping`",
          solution,
          Bench.time(() -> SolvedTask.solve(both.tasks().get(1), Options.defaults())));
      row(
          bench,
          place,
          "`--repair`",
          solution,
          Bench.time(() -> solve(file, stale, Premises.USUAL.repairing(true)).tasks().get(0)));
      Bench.Timed<Analysis> checked = Bench.time(() -> check(file, stale, Premises.USUAL));
      Fix fix =
          checked.result().diagnostics().get(0).fixes().stream()
              .filter(any -> any.title().startsWith("Repair"))
              .findFirst()
              .orElseThrow();
      String fixed = TextEdit.apply(stale, fix.edits());
      Answered<?, ?> before = monday.tasks().get(0).answered().orElseThrow();
      PreparedTask<?, ?> after = check(file, fixed, Premises.USUAL).tasks().get(0);
      bench.row(
          place,
          "the fix",
          rounds(after),
          changes(before, after),
          lacking(stale, fixed),
          lacking(fixed, stale),
          checked.seconds());
    }
  }

  /** Returns a position up to about 30 m from a user's, so that crowded places are likelier. */
  private static String near(String row, SplittableRandom random) {
    String[] degrees = row.split(",", -1);
    return String.format(
        Locale.ROOT,
        "lat %.6f lon %.6f",
        Double.parseDouble(degrees[0]) + random.nextDouble(-3e-4, 3e-4),
        Double.parseDouble(degrees[1]) + random.nextDouble(-3e-4, 3e-4));
  }

  private static void row(
      Bench bench, int place, String way, String before, Bench.Timed<SolvedTask<?, ?>> timed) {
    SolvedTask<?, ?> solved = timed.result();
    String after = solution(solved).replace("Tuesday", "Monday");
    bench.row(
        place,
        way,
        solved.outcome().value().orElseThrow(),
        solved.changes().orElseThrow().count(),
        lacking(before, after),
        lacking(after, before),
        timed.seconds());
  }

  private static <I, A> Rational rounds(PreparedTask<I, A> task) {
    return task.value(task.stored().orElseThrow().answer());
  }

  private static <I, A> int changes(Answered<?, ?> before, PreparedTask<I, A> task) {
    return Changes.between(
            before.plan().orElseThrow(),
            task.stored().orElseThrow().answer(),
            task.mender().orElseThrow())
        .count();
  }

  /** Counts the lines of a text that another one does not have. */
  private static long lacking(String text, String other) {
    Set<String> lines = other.lines().collect(Collectors.toSet());
    return text.lines().filter(line -> !lines.contains(line)).count();
  }

  private static String solution(SolvedTask<?, ?> solved) {
    return Annotation.edits(solved).stream()
            .map(TextEdit::text)
            .collect(Collectors.joining())
            .strip()
        + "\n";
  }

  private static Analysis check(Path file, String text, Premises premises) throws DataException {
    return Analysis.of(Models.parse(file, text), premises, () -> false);
  }

  private static SolvedModel solve(Path file, String text, Premises premises) throws DataException {
    return SolvedModel.solve(check(file, text, premises), task -> Optional.of(task.options()));
  }
}
