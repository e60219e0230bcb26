package org.jbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jbs.cli.Main;
import org.jbs.dsl.Fixtures;
import org.junit.jupiter.api.Test;

/** The tutorial shows only lines of the shipped models, and of what they print. */
class PlanningTutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");

  private static List<String> lines(String text) {
    return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void everyLineIsTrue() {
    Path district = Fixtures.EXAMPLES.resolve("district/district.jbs");
    Path algorithms = district.resolveSibling("algorithms.jbs");
    StringWriter output = new StringWriter();
    String[] arguments = {"solve", district.toString(), algorithms.toString()};
    assertThat(Main.run(arguments, new PrintWriter(output), new PrintWriter(output)))
        .as(output::toString)
        .isZero();
    assertThat(output.toString())
        .contains("Channels: 2 colours · optimal", "Algorithms: 360 cases");

    List<String> shown =
        BLOCK
            .matcher(Fixtures.read(Fixtures.ROOT.resolve("docs/planning.md")))
            .results()
            .filter(block -> !block.group(1).equals("sh"))
            .flatMap(block -> lines(block.group(2)).stream())
            .toList();
    assertThat(shown)
        .hasSizeGreaterThan(30)
        .isSubsetOf(lines(Fixtures.read(district) + Fixtures.read(algorithms) + output));
  }
}
