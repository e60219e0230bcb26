package org.jbs.dsl.ui.model;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Hands work from the UI thread to jobs and back. */
public final class Background {
  private Background() {}

  /**
   * A job that the user does not see. Runs of one job never overlap, and requests during a run
   * become one.
   */
  public static Job job(String name, ICoreRunnable work) {
    Job job = Job.createSystem(name, (ICoreRunnable) monitor -> runCancellably(work, monitor));
    job.setPriority(Job.SHORT);
    return job;
  }

  /** A job that the Progress view lists, where it can be cancelled. */
  public static Job visibleJob(String name, ICoreRunnable work) {
    return Job.create(name, (ICoreRunnable) monitor -> runCancellably(work, monitor));
  }

  /** Runs something on the UI thread, unless the workbench has closed. */
  public static void toUi(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /** Waits for a job to end. */
  static void await(Job job) {
    try {
      job.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void runCancellably(ICoreRunnable work, IProgressMonitor monitor)
      throws CoreException {
    try {
      work.run(monitor);
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    }
  }
}
