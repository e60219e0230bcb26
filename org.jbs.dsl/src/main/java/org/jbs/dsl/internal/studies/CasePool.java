package org.jbs.dsl.internal.studies;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.cases.CaseRow;

/** Works on numbered cases side by side, and hands their rows on in order. */
final class CasePool {
  /** How far the threads may run ahead of a slow case. It bounds the rows that wait in memory. */
  private static final int WINDOW = 1024;

  private final int end;
  private final Incidents incidents;
  private final Map<Integer, CaseRow> waiting = new HashMap<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private int started;
  private int delivered;

  CasePool(int first, int end, Incidents incidents) {
    this.end = end;
    this.incidents = incidents;
    started = first;
    delivered = first;
  }

  /** Returns when all threads have ended. An interrupt stops them, and stays set. */
  void run(int threads, IntFunction<CaseRow> work, Consumer<CaseRow> receiver) {
    List<Thread> pool =
        IntStream.range(0, Math.min(threads, end - first()))
            .mapToObj(number -> new Thread(() -> serve(work, receiver), "jbs-case-" + number))
            .toList();
    for (Thread thread : pool) {
      thread.setDaemon(true);
      thread.start();
    }
    pool.forEach(this::await);
    if (failure.get() instanceof Error error) {
      throw error;
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private synchronized int first() {
    return delivered;
  }

  private void await(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      stop();
      Uninterruptibles.joinUninterruptibly(thread);
      Thread.currentThread().interrupt();
    }
  }

  private void serve(IntFunction<CaseRow> work, Consumer<CaseRow> receiver) {
    try {
      for (int index = claim(); index < end; index = claim()) {
        deliver(work.apply(index), receiver);
      }
    } catch (InterruptedException e) {
      stop();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      stop();
    }
  }

  private synchronized int claim() throws InterruptedException {
    while (started >= delivered + WINDOW && !incidents.isStopped()) {
      wait();
    }
    return incidents.isStopped() ? end : started++;
  }

  private synchronized void deliver(CaseRow row, Consumer<CaseRow> receiver) {
    // The search of a row that arrives after the stop may have been cut short.
    if (!incidents.isStopped()) {
      waiting.put(row.index(), row);
      for (CaseRow next = waiting.remove(delivered);
          next != null;
          next = waiting.remove(delivered)) {
        delivered++;
        receiver.accept(next);
      }
    }
    notifyAll();
  }

  private synchronized void stop() {
    incidents.stop();
    notifyAll();
  }
}
