package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the workbench from the scenarios' thread. */
final class Ui {
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("workbench.patience", 60));

  /** Something to do that may fail. */
  interface Step {
    void run() throws Exception;
  }

  private Ui() {}

  static Display display() {
    return PlatformUI.getWorkbench().getDisplay();
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Computes a value on the UI thread. */
  static <T> T get(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    display().asyncExec(task);
    try {
      return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw new AssertionError(e.getCause());
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The UI thread does not answer", e);
    }
  }

  /** Does a step on the UI thread and waits for it. */
  static void run(Step step) {
    get(
        () -> {
          step.run();
          return null;
        });
  }

  /**
   * Starts a step that opens a dialog, and so would not return. What it throws goes to the error
   * log.
   */
  static void later(Step step) {
    display()
        .asyncExec(
            () -> {
              try {
                step.run();
              } catch (Exception e) {
                throw new IllegalStateException(e);
              }
            });
  }

  /** Repeats assertions on the UI thread until they hold. */
  static void eventually(Step assertions) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      try {
        run(assertions);
        return;
      } catch (AssertionError notYet) {
        if (System.nanoTime() > deadline) {
          throw notYet;
        }
        pause(25);
      }
    }
  }

  static void pause(long milliseconds) {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
  }

  static void command(String id) {
    later(
        () -> PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
  }

  static void closeEditors() {
    run(() -> page().closeAllEditors(false));
  }

  /** The widgets of a type in a control, itself included. For the UI thread. */
  static <T> List<T> find(Control control, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(control)) {
      found.add(type.cast(control));
    }
    if (control instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(find(child, type));
      }
    }
    return found;
  }

  /** Waits for a window with this title. */
  static Shell dialog(String title) {
    eventually(() -> assertThat(shells()).extracting(Shell::getText).contains(title));
    return get(
        () ->
            shells().stream()
                .filter(shell -> shell.getText().equals(title))
                .findAny()
                .orElseThrow());
  }

  static List<Shell> shells() {
    return Stream.of(display().getShells()).filter(Shell::isVisible).toList();
  }

  /** Presses a dialog's button as soon as it is enabled, and waits for the dialog to close. */
  static void finish(Shell dialog, String label) {
    Button button =
        get(
            () ->
                find(dialog, Button.class).stream()
                    .filter(each -> each.getText().replace("&", "").equals(label))
                    .findAny()
                    .orElseThrow());
    eventually(() -> assertThat(button.isEnabled()).as("%s is enabled", label).isTrue());
    later(() -> button.notifyListeners(SWT.Selection, new Event()));
    eventually(() -> assertThat(dialog.isDisposed()).as("the dialog has closed").isTrue());
  }

  /** Saves the window, with whatever lies over it, as a PNG. */
  static void photograph(Path file) {
    run(
        () -> {
          Rectangle window = page().getWorkbenchWindow().getShell().getClientArea();
          Point corner =
              page().getWorkbenchWindow().getShell().toDisplay(window.width, window.height);
          Image image = new Image(display(), corner.x, corner.y);
          GC screen = new GC(display());
          screen.copyArea(image, 0, 0);
          screen.dispose();
          ImageLoader loader = new ImageLoader();
          loader.data = new ImageData[] {image.getImageData()};
          loader.save(file.toString(), SWT.IMAGE_PNG);
          image.dispose();
        });
  }
}
