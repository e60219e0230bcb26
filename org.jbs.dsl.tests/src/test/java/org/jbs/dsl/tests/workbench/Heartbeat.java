package org.jbs.dsl.tests.workbench;

import java.util.ArrayList;
import java.util.List;

/** Measures how long the UI thread takes to answer, by asking it again and again. */
final class Heartbeat implements AutoCloseable {
  private final String activity;
  private final List<Long> waits = new ArrayList<>();
  private final Thread thread = new Thread(this::beat, "Heartbeat");
  private volatile boolean isStopped;

  /** Starts measuring. {@link #close} prints the result. */
  Heartbeat(String activity) {
    this.activity = activity;
    thread.start();
  }

  private void beat() {
    while (!isStopped) {
      long start = System.nanoTime();
      Ui.run(() -> {});
      waits.add(System.nanoTime() - start);
      Ui.pause(2);
    }
  }

  @Override
  public void close() throws InterruptedException {
    isStopped = true;
    thread.join();
    TimingScenario.report("UI thread's wait, " + activity, waits);
  }
}
