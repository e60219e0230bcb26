package org.jbs.dsl.tests.workbench;

import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.TestInfo;

/** Leaves no editor or dialog open for the next test. */
abstract class Scenario {
  @AfterEach
  void tidyUp(TestInfo test) {
    if (Boolean.getBoolean("workbench.photographs")) {
      Ui.photograph(
          Path.of(
              System.getProperty("workbench.folder"),
              test.getTestMethod().orElseThrow().getName() + ".png"));
    }
    Ui.run(
        () ->
            Ui.shells().stream()
                .filter(
                    shell ->
                        !shell.isDisposed()
                            && shell.getParent() != null
                            && !shell.getText().isEmpty())
                .forEach(Shell::close));
    Ui.closeEditors();
  }
}
