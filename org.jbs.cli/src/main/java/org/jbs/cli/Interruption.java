package org.jbs.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Lets Ctrl-C end the search and not the program, so that the best answer so far is kept. */
final class Interruption {
  private static final int GRACE_SECONDS = 60;
  private static final CompletableFuture<Integer> STATUS = new CompletableFuture<>();
  private static volatile boolean requested;

  private Interruption() {}

  /** Holds back the end of the process, until the returned action is run or {@link #finish}. */
  static Runnable watch() {
    Thread hook = new Thread(Interruption::await, "jbs-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
    return () -> {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException ending) {
        requested = true;
      }
    };
  }

  static boolean isRequested() {
    return requested;
  }

  /** Says that all output is written. */
  static void finish(int status) {
    STATUS.complete(status);
  }

  private static void await() {
    requested = true;
    Runtime.getRuntime()
        .halt(
            STATUS.completeOnTimeout(Main.INTERNAL_ERROR, GRACE_SECONDS, TimeUnit.SECONDS).join());
  }
}
