package org.jbs.dsl.internal.studies;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.cases.CaseGrid;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.cases.CaseRows;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.solvers.internal.Words;

/**
 * Runs a study. Cases run side by side and their rows arrive in the order of the grid. Each rests
 * on the base case alone, so without time limits the rows are the same on any number of threads.
 */
public final class StudyRun {
  private static final int MOST_NAMED = 10;

  private final Analysis analysis;
  private final PreparedStudy study;
  private final StudySettings settings;
  private final Incidents incidents;
  private final CaseRows rows = new CaseRows();

  /** Makes an object for one use. */
  StudyRun(Analysis analysis, PreparedStudy study, StudySettings settings) {
    this.analysis = analysis;
    this.study = study;
    this.settings = settings;
    incidents = new Incidents(settings.cancelled());
  }

  /**
   * Runs a study on the calling thread and others, until it ends or is cancelled.
   *
   * @param reading gets the findings, as that a requirement fails in some cases; take {@link
   *     Analysis#reading}
   * @return nothing if the cases cannot be listed, which the reading then explains unless the run
   *     was cancelled
   */
  public static Optional<StudyResult> run(
      Analysis analysis, PreparedStudy study, StudySettings settings, Reading reading) {
    return new StudyRun(analysis, study, settings).run(Optional.empty(), reading);
  }

  /** Solves one case of a result again, to show it. Without a time limit it gives the same row. */
  public static SolvedCase solveCase(
      Analysis analysis, PreparedStudy study, CaseGrid grid, int index, StudySettings settings) {
    return new CaseSolver(analysis, study, settings, new Incidents(settings.cancelled()))
        .solve(grid, index, settings.threads() == 1);
  }

  Incidents incidents() {
    return incidents;
  }

  Optional<StudyResult> run(Optional<Journal> journal, Reading reading) {
    CaseSolver solver = new CaseSolver(analysis, study, settings, incidents);
    Optional<StudyResult> result =
        solver.grid(reading).map(grid -> solveAll(solver, grid, journal, reading));
    Place name = Place.ofName(study.study());
    incidents.report(name, reading);
    result.ifPresent(ended -> reportUnmet(ended, name, reading));
    return result;
  }

  private StudyResult solveAll(
      CaseSolver solver, CaseGrid grid, Optional<Journal> journal, Reading reading) {
    Optional<CaseRow> base =
        solver.baseline(settings.threads() == 1).filter(row -> !incidents.isStopped());
    Supplier<StudyResult> soFar =
        () ->
            new StudyResult(
                study, grid, solver.unit(), base, rows, rows.size(), settings.timings());
    try {
      journal.ifPresent(file -> file.resume(solver.fingerprint(grid), grid.size(), rows));
      settings.listener().accept(soFar.get());
      boolean oneThread = grid.size() - rows.size() >= settings.threads();
      new CasePool(rows.size(), grid.size(), incidents)
          .run(
              settings.threads(),
              index -> solver.row(grid, index, oneThread),
              row -> {
                rows.add(row);
                // After a fault, the next run should try the remaining cases again.
                journal.filter(file -> !incidents.hasFault()).ifPresent(file -> file.add(row));
                settings.listener().accept(soFar.get());
              });
    } finally {
      journal
          .flatMap(Journal::close)
          .ifPresent(trouble -> reading.warning("bad-file", Place.ofName(study.study()), trouble));
    }
    return soFar.get();
  }

  private static void reportUnmet(StudyResult result, Place name, Reading reading) {
    Supplier<Stream<CaseRow>> unmet =
        () -> result.rows().filter(row -> row.required() && !row.isMet());
    long count = unmet.get().count();
    if (count == 0) {
      return;
    }

    List<CaseRow> first = unmet.get().limit(MOST_NAMED).toList();
    String cases =
        first.stream()
            .map(row -> result.grid().label(row.index()))
            .collect(Collectors.joining("; "));
    CaseRow example = first.get(0);
    reading.error(
        "case-not-met",
        name,
        "the requirement of "
            + result.study().task().getName()
            + " is not met in "
            + count
            + " of "
            + Words.count(result.done(), "case")
            + ": "
            + cases
            + (count > MOST_NAMED ? "; and " + (count - MOST_NAMED) + " more" : "")
            + ". The first is "
            + example.statusWord()
            + ": "
            + (example.value().isPresent() ? example.headline() : example.reason()));
  }
}
