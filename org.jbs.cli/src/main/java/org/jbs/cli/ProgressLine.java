package org.jbs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.jbs.dsl.JbsTask;
import org.jbs.dsl.StudyReport;
import org.jbs.solvers.Progress;
import org.jspecify.annotations.Nullable;

/** Shows value, bound and time of a running search in one line of a terminal. */
final class ProgressLine implements AutoCloseable {
  private static final int PERIOD_MILLISECONDS = 200;

  private final PrintWriter err;
  private final Timer timer = new Timer("jbs-progress", true);
  private @Nullable JbsTask task;
  private volatile @Nullable Progress latest;
  private volatile @Nullable StudyReport study;
  private long start;
  private int width;

  ProgressLine(PrintWriter err) {
    this.err = err;
    // Java sees only whether input and output both are terminals; the launcher sees standard error.
    if (Boolean.getBoolean("jbs.terminal")) {
      timer.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw();
            }
          },
          PERIOD_MILLISECONDS,
          PERIOD_MILLISECONDS);
    }
  }

  /** Starts to follow a task, and returns the listener for its search. */
  synchronized Consumer<Progress> follow(JbsTask next) {
    task = next;
    latest = null;
    start = System.nanoTime();
    return progress -> latest = progress;
  }

  /** Shows how far a study has come, from now on in place of the searches of its cases. */
  void follow(StudyReport soFar) {
    study = soFar;
  }

  private synchronized void draw() {
    StudyReport running = study;
    if (running != null) {
      show(
          String.format(
              Locale.ROOT,
              "%.24s: %,d of %,d cases",
              Messages.plain(running.name()),
              running.done(),
              running.size()));
    } else if (task != null) {
      Progress progress = latest;
      show(
          String.format(
              Locale.ROOT,
              "%.24s: %s, %.1f s",
              Messages.plain(task.name()),
              progress == null ? "searching" : task.describe(progress),
              (System.nanoTime() - start) / 1e9));
    }
  }

  private void show(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    err.flush();
    width = line.length();
  }

  @Override
  public synchronized void close() {
    timer.cancel();
    task = null;
    study = null;
    if (width > 0) {
      show("");
    }
  }
}
