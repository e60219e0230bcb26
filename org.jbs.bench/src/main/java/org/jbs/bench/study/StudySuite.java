package org.jbs.bench.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Axis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.studies.StudyRun;
import org.jbs.dsl.internal.studies.StudySettings;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.Words;

/**
 * Times a study of small cases against their searches alone, and the outages of a real district.
 */
public final class StudySuite implements Suite {
  private static final int CASES = 1000;

  /**
   * A round of the smallest cases takes under a second, and the compiler needs a core for the first
   * ones.
   */
  private static final int MOST_ROUNDS = 20;

  private static final double ENOUGH_SECONDS = 15;

  @Override
  public void run(Bench bench) throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    bench.table(
        "1,000 small cases on " + Words.count(cores, "core"),
        "case",
        "searches alone, one thread (s)",
        "study (s)",
        "study / (searches / cores)",
        "CPU time, study / searches");
    small(bench, 20, "auto", cores);
    small(bench, 200, "smallest-disk", cores);
    small(bench, 30, "auto", cores);
    Optional<Path> district = bench.file("models/district.jbs");
    if (district.isPresent() && bench.wants("Outages")) {
      bench.table("The district's outages", "study", "seconds", "result", "infeasible without");
      Analysis analysis =
          Analysis.of(Models.parse(district.get(), Files.readString(district.get())), () -> false);
      Bench.Timed<StudyResult> timed = Bench.time(() -> run(analysis, "Outages"));
      StudyResult result = timed.result();
      Axis stations = result.grid().axes().get(0);
      bench.row(
          "Outages",
          timed.seconds(),
          result.headline(),
          result
              .rows()
              .filter(row -> row.status() == Status.INFEASIBLE)
              .map(row -> stations.word(row.index()))
              .collect(Collectors.joining(", ")));
    }
  }

  private static void small(Bench bench, int users, String algorithm, int cores) throws Exception {
    String row = users + " users, " + algorithm;
    if (!bench.wants(row)) {
      return;
    }
    Analysis analysis =
        Analysis.of(
            Models.parse(
                bench.root().resolve("small.jbs"),
                String.format(
                    Locale.ROOT,
                    """
      param drop = 1
      network Block {
          range 150 m
          stations grid 3 by 3 spacing 100 m
          users random %d in (0, 0) to (200, 200) seed drop
      }
      schedule Evening for Block using %s
      study Drops for Evening { repeat drop from 1 to %d }
      """,
                    users,
                    algorithm,
                    CASES)),
            () -> false);
    Task task = analysis.studies().get(0).task();
    List<PreparedTask<?, ?>> cases = new ArrayList<>();
    for (int drop = 1; drop <= CASES; drop++) {
      cases.add(
          analysis
              .resolver(() -> false)
              .setting(Map.of("drop", Value.Amount.of(Rational.of(drop))))
              .task(task)
              .result()
              .orElseThrow());
    }
    double alone = Double.MAX_VALUE;
    double study = Double.MAX_VALUE;
    double aloneCpu = Double.MAX_VALUE;
    double studyCpu = Double.MAX_VALUE;
    // The first rounds share the cores with the compiler, so each side counts with its best.
    for (int round = 0;
        round < MOST_ROUNDS && (round == 0 || round * (alone + study) < ENOUGH_SECONDS);
        round++) {
      double before = cpuSeconds();
      study = Math.min(study, Bench.time(() -> run(analysis, "Drops")).seconds());
      double between = cpuSeconds();
      alone =
          Math.min(
              alone, Bench.time(() -> cases.stream().filter(StudySuite::search).count()).seconds());
      studyCpu = Math.min(studyCpu, between - before);
      aloneCpu = Math.min(aloneCpu, cpuSeconds() - between);
    }
    bench.row(row, alone, study, study / (alone / cores), studyCpu / aloneCpu);
  }

  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }

  private static boolean search(PreparedTask<?, ?> task) {
    return SolvedTask.solveFrom(task, task.options(), Optional.empty(), true)
        .outcome()
        .answer()
        .isPresent();
  }

  private static StudyResult run(Analysis analysis, String name) {
    PreparedStudy study =
        analysis.studies().stream()
            .filter(found -> found.name().equals(name))
            .findFirst()
            .orElseThrow();
    return StudyRun.run(analysis, study, StudySettings.defaults(), analysis.reading())
        .orElseThrow();
  }
}
