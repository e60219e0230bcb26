package org.jbs.solvers.internal.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs numbered pieces of work side by side. */
final class Lanes {
  private Lanes() {}

  /**
   * Runs lane 0 on the calling thread and every other on its own, waits for all, and rethrows the
   * first failure.
   *
   * @param abandon tells the lanes to end; called when one fails or the caller is interrupted
   */
  static void run(int count, IntConsumer lane, Runnable abandon) {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    IntConsumer guarded =
        number -> {
          try {
            lane.accept(number);
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            abandon.run();
          }
        };
    List<Thread> threads =
        IntStream.range(1, count)
            .mapToObj(number -> new Thread(() -> guarded.accept(number), "jbs-lane-" + number))
            .toList();
    for (Thread thread : threads) {
      thread.setDaemon(true);
      thread.start();
    }
    if (count > 0) {
      guarded.accept(0);
    }
    threads.forEach(thread -> await(thread, abandon));
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private static void await(Thread thread, Runnable abandon) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        abandon.run();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
