package org.jbs.dsl.ui;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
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
    Job job = visibleJob(name, work);
    job.setSystem(true);
    job.setPriority(Job.SHORT);
    return job;
  }

  /** A job that the Progress view lists, where it can be cancelled. */
  public static Job visibleJob(String name, ICoreRunnable work) {
    return new Job(name) {
      @Override
      protected IStatus run(IProgressMonitor monitor) {
        try {
          work.run(monitor);
          return Status.OK_STATUS;
        } catch (CancellationException e) {
          return Status.CANCEL_STATUS;
        } catch (CoreException e) {
          return e.getStatus();
        }
      }

      @Override
      public boolean belongsTo(Object family) {
        return Background.class.equals(family);
      }
    };
  }

  /** Cancels all these jobs and waits for them, as the plug-in stops. */
  public static void stop() throws InterruptedException {
    Job.getJobManager().cancel(Background.class);
    Job.getJobManager().join(Background.class, null);
  }

  /** Runs something on the UI thread, unless the workbench has closed. */
  public static void toUi(Runnable work) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (!display.isDisposed()) {
      display.asyncExec(work);
    }
  }

  /** Waits for a job to end. */
  public static void await(Job job) {
    try {
      job.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
