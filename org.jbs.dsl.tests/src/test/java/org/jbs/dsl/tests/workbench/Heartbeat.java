package org.jbs.dsl.tests.workbench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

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
      CountDownLatch answer = new CountDownLatch(1);
      Ui.display().asyncExec(answer::countDown);
      await(answer);
      waits.add(System.nanoTime() - start);
      Ui.pause(2);
    }
  }

  /** Notes in the console log what a slow UI thread is busy with. */
  private static void await(CountDownLatch answer) {
    try {
      while (!answer.await(60, TimeUnit.MILLISECONDS)) {
        System.out.println("stall: " + Arrays.toString(Ui.display().getThread().getStackTrace()));
      }
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() throws InterruptedException {
    isStopped = true;
    thread.join();
    TimingScenario.report("UI thread's wait, " + activity, waits);
  }
}
