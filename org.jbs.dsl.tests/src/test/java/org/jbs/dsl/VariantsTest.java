package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.structures.codetree.ResolvedCodeTree;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.network.Links;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spectrum.ResolvedSpectrum;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.scheduling.InterferenceModel;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
  private static final String CITY =
      """
      network City {
          range 100 m   interference disk scale 2   coverage square   conflicts within 5 m
          stations grid 3 by 1 spacing 100 m
          station Hill at (0, 500) range 50 m weight 4
          user ann at (0, 10)   user bob at (290, 0) demand 2   user cat at (0, 540)
          link up: ann -> s1   link far: bob -> s3   link high: cat -> Hill
          conflict up -- far   conflict up -- high
      }
      """;
  private static final String BAND =
      """
      spectrum Band span 6 guard 1 {
          sector North { terminal a demand 2   terminal b }
          sector South { terminal c demand 3   terminal d }
          conflict a -- c   conflict b -- d
      }
      """;
  private static final String TREE =
      """
      codetree Cell height 2 {
          code a level 1 at 0   code b level 0 at 2
          request x level 0   release a   request y level 1   release x
      }
      """;

  @TempDir Path folder;

  private static <S extends ResolvedStructure> S variant(String text, Class<S> kind) {
    Analysis analysis = Fixtures.check(text);
    assertThat(Fixtures.errors(analysis)).isEmpty();
    return kind.cast(Fixtures.structure(analysis, "V"));
  }

  private static ResolvedNetwork city(String statements) {
    return variant(CITY + "network V extends City { " + statements + " }", ResolvedNetwork.class);
  }

  private static List<String> events(String text) {
    Trace trace = variant(TREE + text, ResolvedCodeTree.class).trace();
    return IntStream.range(0, trace.events().size())
        .mapToObj(
            step ->
                trace.events().get(step)
                    + " "
                    + trace.name(trace.call(step))
                    + trace.level(trace.call(step)))
        .toList();
  }

  private static String mended(String text, Diagnostic found) {
    return TextEdit.apply(text, found.fixes().get(0).edits());
  }

  @Test
  void settingsAreInheritedOrReplaced() {
    ResolvedNetwork same = city("");
    assertThat(same.square()).isTrue();
    assertThat(same.interference()).isNotEqualTo(InterferenceModel.DISK);
    assertThat(same.links().conflictRange()).contains(BigDecimal.valueOf(5));
    assertThat(same.links().conflicts()).hasSize(2);
    ResolvedNetwork other = city("range 300 m   coverage disk   conflicts within 9 m");
    assertThat(IntStream.range(0, 4).mapToDouble(other.ranges()::get))
        .containsExactly(300.0, 300.0, 300.0, 50.0);
    assertThat(other.square()).isFalse();
    assertThat(other.links().conflictRange()).contains(BigDecimal.valueOf(9));
  }

  @Test
  void aMemberOfTheSameNameIsReplacedAndItsLinksFollow() {
    ResolvedNetwork network =
        city("station s1 at (7, 8) weight 2   user bob at (1, 1)   link far: s2 -> ann");
    assertThat(network.stations().names()).containsExactly("s1", "s2", "s3", "Hill");
    assertThat(network.weights().get(0)).isEqualTo(2);
    assertThat(network.demands()).containsExactly(1, 1, 1);
    assertThat(network.links().receivers().y(0)).isEqualTo(8);
    assertThat(network.links().senders().names()).containsExactly("ann", "s2", "cat");
    assertThat(network.links().conflicts()).hasSize(2);
  }

  @Test
  void generatedNamesPassOverUsedAndRemovedOnes() {
    String text =
        CITY
            + """
            network Less extends City { without { s3 } }
            network V extends Less { without { s1 }   stations grid 2 by 1 spacing 1 m }
            """;
    assertThat(variant(text, ResolvedNetwork.class).stations().names())
        .containsExactly("s2", "Hill", "s4", "s5");
    assertThat(city("stations grid 1 by 1 spacing 1 m   station s4 at (1, 1)").stations().names())
        .endsWith("s5", "s4");
  }

  @Test
  void randomPointsOfAVariantDoNotRepeatThoseOfItsBase() {
    String users = " { users random 1 in (0, 0) to (99, 99) }\n";
    Points points =
        variant("network N" + users + "network V extends N" + users, ResolvedNetwork.class).users();
    assertThat(points.names()).containsExactly("u1", "u2");
    assertThat(points.x(0)).isNotEqualTo(points.x(1));
  }

  @Test
  void linksAndConflictsGoWithTheirMembers() {
    String text = CITY + "network V extends City { without { s3 } }";
    assertThat(Fixtures.diagnostic(text, "also-removed").message())
        .isEqualTo("V also loses 1 link (far) and 1 conflict of City");
    Links links = city("without { s3 }").links();
    assertThat(links.receivers().names()).containsExactly("s1", "Hill");
    assertThat(links.conflicts()).extracting(Links.Measured::second).containsExactly(1);
    assertThat(city("without { high -- up }").links().conflicts()).hasSize(1);
  }

  @Test
  void theBasesProjectionHoldsForWhatIsAdded() {
    Analysis analysis =
        Fixtures.check(
            """
            network N { station A at lat 48.1 lon 11.5   user ann at lat 48.2 lon 11.6 }
            network V extends N { without { A }   station B at lat 48.2 lon 11.6   station C at lat 49 lon 12 }
            """);
    ResolvedNetwork base = Fixtures.structure(analysis, "N");
    ResolvedNetwork variant = Fixtures.structure(analysis, "V");
    assertThat(variant.users().x(0))
        .isEqualTo(base.users().x(0))
        .isEqualTo(variant.stations().x(0));
    assertThat(variant.projection()).isEqualTo(base.projection());
  }

  @Test
  void aBaseMayHoldNothingButSettings() {
    ResolvedNetwork network =
        variant(
            "network N { range 5 m }  network V extends N { station A at 3 m }",
            ResolvedNetwork.class);
    assertThat(network.users().isOnLine()).isTrue();
    assertThat(network.ranges().get(0)).isEqualTo(5);
  }

  @Test
  void rowsThatReplaceMembersAreNoted() throws IOException {
    Files.writeString(folder.resolve("moved.csv"), "id,x,y\nann,5,5\ndan,6,6\n");
    Analysis analysis =
        Fixtures.check(
            folder.resolve("m.jbs"), CITY + "network V extends City { users from \"moved.csv\" }");
    assertThat(analysis.diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("rows of the same name replace 1 user of City: ann");
    ResolvedNetwork network = Fixtures.structure(analysis, "V");
    assertThat(network.users().names()).containsExactly("ann", "bob", "cat", "dan");
    assertThat(network.users().x(0)).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          network V extends City { without { Hil } } ==> unknown-name ==> did you mean Hill?
          network V extends City { without { far -- high } } ==> unknown-name ==> City has no conflict far -- high
          network V { without { a } } ==> misplaced ==> V extends nothing
          network V extends City { station x at 5 m } ==> mixed-positions ==> but City lies in the plane
          network W extends City { without { s1 } } network V extends W { without { s1 } } ==> already-removed ==> W is without s1
          """)
  void faultsAreNamedInTheVariant(String text, String code, String message) {
    Diagnostic found =
        code.equals("already-removed")
            ? Fixtures.diagnostic(CITY + text, code)
            : Fixtures.mendable(CITY + text, code, 9);
    assertThat(found.message()).contains(message);
  }

  @Test
  void aNameOfTwoSortsMeansTheFirstAndSaysSo() {
    String text =
        "network N { station 1 at 0  user 1 at 5 }  network V extends N { without { 1 } }";
    assertThat(Fixtures.diagnostic(text, "ambiguous-name").message())
        .isEqualTo("1 names a station and a user; only the station is removed");
    assertThat(variant(text, ResolvedNetwork.class).summary()).isEqualTo("1 user on a line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
          without { s3 } ==> { range 190 m   without { s3 } }
          range 20 m ==> { range 90 m }
          user cat at (0, 570) ==> { station Hill at (0, 500) range 70 m weight 4   user cat
          """)
  void fixesEditTheVariantAndLeaveItsBase(String statements, String expected) {
    String text = CITY + "network V extends City { " + statements + " }\nschedule T for V";
    Diagnostic found = Fixtures.mendable(text, "out-of-range", 9);
    assertThat(found.fixes())
        .allSatisfy(fix -> assertThat(TextEdit.apply(text, fix.edits())).startsWith(CITY));
    assertThat(mended(text, found)).contains(expected);
  }

  @Test
  void fixesOfConflictsEditTheVariant() {
    String base =
        "network N { station A at 0  station B at 9  station C at 90  link a: A -> B  link c: C -> B }\n";
    String open = base + "network V extends N { }\nselect T for V";
    assertThat(mended(open, Fixtures.mendable(open, "no-conflicts", 3)))
        .startsWith(base + "network V extends N { conflicts within 82 m }");
    String distant = CITY + "network V extends City { conflict far -- high }\nselect T for V";
    assertThat(mended(distant, Fixtures.diagnostic(distant, "distant-conflict")))
        .startsWith(CITY + "network V extends City { conflicts within ");
  }

  @Test
  void aVariantOfAnImportedNetworkIsMendedInItsOwnFile() throws IOException {
    Files.writeString(
        folder.resolve("base.jbs"), "network N { range 5 m  station A at 0  user u at 9 }");
    String text = "import \"base.jbs\"\nnetwork V extends N {}\ncover T for V";
    Diagnostic found = Fixtures.errors(Fixtures.check(folder.resolve("m.jbs"), text)).get(0);
    assertThat(mended(text, found)).contains("network V extends N { range 9 m }");
  }

  @Test
  void graphsKeepWeightsEdgesAndPlaces() {
    Analysis analysis =
        Fixtures.check(
            """
            graph G is cycle(5)
            graph W extends G { node v2 weight 7   node v4 weight 2 }
            graph V extends W { without { v1   v4 -- v3 }   edge v2 -- v5 -- x   edge v3 -- v2 }
            """);
    ResolvedGraph base = Fixtures.structure(analysis, "G");
    ResolvedGraph graph = Fixtures.structure(analysis, "V");
    assertThat(graph.namesOf("edge").orElseThrow())
        .containsExactly("v2 -- v3", "v2 -- v5", "v4 -- v5", "v5 -- x");
    assertThat(IntStream.range(0, 5).mapToDouble(graph.graph().weights()::get))
        .containsExactly(7.0, 1.0, 2.0, 1.0, 1.0);
    assertThat(graph.positions().get().x(0)).isEqualTo(base.positions().get().x(1));
    assertThat(analysis.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("edges-dropped");
    Fixtures.mendable(
        "graph G is path(3)\ngraph V extends G { without { v1 -- v3 } }", "unknown-name", 2);
  }

  @Test
  void aGraphFromAFileCanBeExtended() throws IOException {
    Files.writeString(folder.resolve("g.col"), "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n");
    Analysis analysis =
        Fixtures.check(
            folder.resolve("m.jbs"),
            "graph G from \"g.col\"  graph V extends G { without { 1 -- 2 } }  colour C for V");
    assertThat(Fixtures.solve(analysis).tasks().get(0).outcome().value()).contains(Rational.of(2));
  }

  @Test
  void spectraReplaceSectorsTerminalsAndSettings() {
    String text =
        BAND
            + "spectrum V extends Band guard 0 { sector North { terminal a demand 4  terminal d } }";
    SpectrumInstance instance = variant(text, ResolvedSpectrum.class).instance().orElseThrow();
    assertThat(instance.conflicts().names()).containsExactly("a", "c", "d");
    assertThat(IntStream.range(0, 3).map(instance::sectorOf)).containsExactly(0, 1, 0);
    assertThat(instance.demand(0)).isEqualByComparingTo("4");
    assertThat(instance.conflicts().adjacent(0, 1)).isTrue();
    assertThat(instance.guard()).isZero();
    assertThat(instance.span()).contains(BigDecimal.valueOf(6));
    assertThat(Fixtures.diagnostic(text, "also-removed").message())
        .isEqualTo("V also loses 1 terminal (b) and 1 conflict of Band");
    assertThat(
            variant(BAND + "spectrum V extends Band { without { South } }", ResolvedSpectrum.class)
                .summary())
        .isEqualTo("2 terminals in 1 sector, with 0 conflicts");
    assertThat(
            Fixtures.results(
                BAND + "spectrum V extends Band { without { a -- c } } allocate T for V"))
        .containsExactly("T=4 optimal");
  }

  @Test
  void anInheritedSpanIsWidenedInTheVariant() {
    String text = BAND + "spectrum V extends Band guard 3 { }\nallocate T for V";
    assertThat(mended(text, Fixtures.mendable(text, "span-too-narrow", 6)))
        .startsWith(BAND + "spectrum V extends Band span 8 guard 3 { }");
  }

  @Test
  void treesKeepTheirTraceAndGoOnFromIt() {
    assertThat(events("codetree V extends Cell { without { x }   release y   request y level 0 }"))
        .containsExactly("RELEASE a1", "REQUEST y1", "RELEASE y1", "REQUEST y0");
    assertThat(
            events("codetree V extends Cell height 3 { request x level 2   code a level 0 at 0 }"))
        .containsExactly("REQUEST x2", "RELEASE a0", "REQUEST y1", "RELEASE x2");
    String full = "codetree V extends Cell { code c level 0 at 3 }";
    assertThat(events(full)).startsWith("REJECTION x0").endsWith("LAPSE x0");
    assertThat(Fixtures.diagnostic(TREE + full, "over-capacity").line()).isEqualTo(5);
    Fixtures.mendable(TREE + "codetree V extends Cell height 1 { }", "no-such-place", 5);
    Fixtures.mendable(TREE + "codetree V extends Cell { code c level 0 at 1 }", "codes-overlap", 5);
    assertThat(Fixtures.results(TREE + "codetree V extends Cell { without { b } } replay R for V"))
        .hasSize(1);
  }

  @Test
  void generatedCodesCountOn() {
    String text =
        """
        codetree T height 5 { codes is scattered(2, 0, 0, 1) }
        codetree V extends T { without { c2 }   codes is scattered(1, 0, 0, 1) }
        """;
    assertThat(variant(text, ResolvedCodeTree.class).codes().names()).containsExactly("c1", "c3");
  }

  @Test
  void aFullVariantIsMadeTallerAndItsBaseIsNot() {
    String text = TREE + "codetree V extends Cell { }\ninsert T for V level 1";
    assertThat(Fixtures.mendable(text, "no-capacity", 6).fixes())
        .anyMatch(fix -> TextEdit.apply(text, fix.edits()).contains("extends Cell height 3 { }"));
  }
}
