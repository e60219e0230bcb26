package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Reports each test that ran inside the workbench as a test of its own. */
class WorkbenchIT {
  @TestFactory
  Stream<DynamicTest> inTheWorkbench() throws Exception {
    Path ide = Path.of(System.getProperty("workbench.ide", "../org.jbs.site/target/ide"));
    Properties failures = new IdeProcess(ide, Path.of("target/workbench")).run();
    assertThat(failures).as("tests that ran in the workbench").isNotEmpty();
    return failures.stringPropertyNames().stream()
        .sorted()
        .map(name -> DynamicTest.dynamicTest(name, () -> report(name, failures.getProperty(name))));
  }

  private static void report(String test, String failure) {
    if (!failure.isEmpty()) {
      throw new AssertionError(test + ": " + failure);
    }
  }
}
