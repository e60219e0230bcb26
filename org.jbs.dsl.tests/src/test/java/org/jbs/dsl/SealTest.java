package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jbs.dsl.internal.analysis.Seal;
import org.jbs.dsl.internal.output.Annotation;
import org.junit.jupiter.api.Test;

class SealTest {
  /**
   * The Petersen graph has no triangle, and only a search shows that its independent sets end at 4.
   */
  private static final String SEARCHED = "graph G is petersen()\nselect S for G\n";

  private static String solved(String text) {
    return Annotation.text(Fixtures.solve(Fixtures.check(text)), Fixtures.EXAMPLES);
  }

  @Test
  void aSealThatVouchesNamesItsMakerAndCoversIt() {
    String text = solved(SEARCHED);
    assertThat(text).containsPattern("proof search seal \"[-0-9a-f]+ by " + Seal.RELEASE + "\"");
    assertThat(Fixtures.check(text).diagnostics()).isEmpty();
    Fixtures.mendable(text.replace(Seal.RELEASE, "jbs-9.0.0"), "unproven-bound", 5);
    Fixtures.mendable(text.replace(" by " + Seal.RELEASE, ""), "unproven-bound", 5);
  }

  @Test
  void aCertificateThatRechecksNeedsNoMaker() {
    assertThat(solved("graph G is cycle(5)\ncolour C for G\n"))
        .contains("seal")
        .doesNotContain(Seal.RELEASE);
  }

  @Test
  void aBoundOfAnEarlierReleaseIsNotPassedOffAsANewOne() {
    String stored = Fixtures.read(Path.of("src/test/stored/0.1.0/links.solved.jbs"));
    assertThat(stored).contains("proof search seal");
    assertThat(solved(stored)).isEqualTo(stored);
  }

  @Test
  void theMakerIsThisRelease() {
    assertThat(Fixtures.read(Fixtures.ROOT.resolve("org.jbs.dsl/pom.xml")))
        .contains("<version>" + Seal.RELEASE.replace("jbs-", "") + "</version>");
  }
}
