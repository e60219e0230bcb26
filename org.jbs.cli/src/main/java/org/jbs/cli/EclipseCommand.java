package org.jbs.cli;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code jbs eclipse} where there is no workbench. In a checkout the launcher takes it first. */
@Command(description = "Opens the IDE with the examples (from a checkout of the sources).")
final class EclipseCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Override
  public Integer call() {
    Objects.requireNonNull(spec)
        .commandLine()
        .getErr()
        .println(
            "jbs: this archive holds the command line alone. Install the update site into your Eclipse, or run ./jbs eclipse in a checkout.");
    return picocli.CommandLine.ExitCode.USAGE;
  }
}
