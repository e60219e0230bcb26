package org.jbs.solvers.internal.worker;

import org.jbs.solvers.Result;

/** Writes and recognises the warning that OR-Tools failed during a run. */
public final class WorkerFailure {
  private static final String WARNING =
      "OR-Tools failed, so the answer or its bound may be weaker than usual: ";

  private WorkerFailure() {}

  /** Tells whether a native solver failed, so that another run may well give a better result. */
  public static boolean failedIn(Result<?> result) {
    return result.warnings().stream().anyMatch(warning -> warning.startsWith(WARNING));
  }

  static String warning(String cause) {
    return WARNING + cause;
  }
}
