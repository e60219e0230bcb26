/**
 * Tests in the real workbench. {@code WorkbenchIT} starts the IDE that the site module installed,
 * with this package as one more bundle, and there {@code Driver} runs the classes named {@code
 * *Scenario}.
 */
@NullMarked
package org.jbs.dsl.tests.workbench;

import org.jspecify.annotations.NullMarked;
