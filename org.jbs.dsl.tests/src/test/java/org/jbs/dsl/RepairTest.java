package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jbs.cli.Main;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.syntax.Formatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Covers the fix "Repair the solution" and solving with repair. */
class RepairTest {
  private static final Path FILE = Fixtures.EXAMPLES.resolve("test.jbs");
  private static final String NETWORK =
      """
      network Town {
          range 900 m
          stations random 6 in (0, 0) to (1 km, 1 km) seed 1
          users random 24 in (0, 0) to (1 km, 1 km) seed 2
          station Mast at (3000, 0)
          station Spare at (3100, 0)
          station Far at (6000, 0)
          user ann at (3000, 50)
          user bob at (400, 400)
      }
      """;
  private static final String GRAPH =
      """
      graph G {
          edge a -- b
          edge b -- c
          edge c -- d
          edge d -- e
      }
      """;

  private static List<Fix> repairs(String text) {
    return Fixtures.errors(Fixtures.check(text)).stream()
        .flatMap(error -> error.fixes().stream())
        .filter(fix -> fix.title().equals("Repair the solution"))
        .toList();
  }

  private static String fixed(String text) {
    List<Fix> repairs = repairs(text);
    assertThat(repairs).as(text).isNotEmpty().hasSameSizeAs(Fixtures.errors(Fixtures.check(text)));
    String fixed = TextEdit.apply(text, repairs.get(0).edits());
    assertThat(Fixtures.errors(Fixtures.check(fixed))).as(fixed).isEmpty();
    return fixed;
  }

  static Stream<Object[]> edits() {
    Stream<Object[]> networks =
        Stream.of(
                "schedule S for Town",
                "schedule S for Town reachable",
                "serve S for Town in 3 rounds",
                "cover S for Town",
                "cover S for Town serving 100 %")
            .flatMap(
                task ->
                    Stream.of(
                        new Object[] {
                          NETWORK + task,
                          "    user bob at",
                          "    user cat at (6000, 9)\n    user bob at"
                        },
                        new Object[] {NETWORK + task, "(3000, 50)", "(6000, 50)"},
                        new Object[] {
                          NETWORK + task,
                          "station Mast at (3000, 0)\n    station Spare",
                          "station Other"
                        }));
    Stream<Object[]> graphs =
        Stream.of(
                "colour S for G",
                "colour S for G distance 2",
                "select S for G",
                "monitor S for G",
                "dominate S for G",
                "dominate S for G connected",
                "verify S for G by layers")
            .map(
                task ->
                    new Object[] {
                      GRAPH + task,
                      GRAPH,
                      "graph G { edge b -- d   edge d -- x   edge x -- y   edge y -- z   edge z -- b   edge z -- w }\n"
                    });
    return Stream.concat(
        Stream.concat(networks, graphs),
        Stream.<Object[]>of(
            new Object[] {NETWORK + "schedule S for Town", "    user bob at (400, 400)\n", ""}));
  }

  @ParameterizedTest
  @MethodSource("edits")
  void bothWaysLeaveASoundAndFormattedModel(
      String model, String old, String edited, @TempDir Path folder) throws IOException {
    String stale =
        Annotation.text(Fixtures.solve(model + "\n"), Fixtures.EXAMPLES).replace(old, edited);
    String fixed = fixed(stale);
    assertThat(Formatter.edits(Fixtures.check(fixed).resource().model())).as(fixed).isEmpty();

    JbsResults results =
        JbsModel.parse(FILE, stale, LoadSettings.defaults().withRepair(true)).solve();
    assertThat(results.succeeded()).isTrue();
    assertThat(results.diagnostics()).extracting(Diagnostic::code).contains("repaired");
    results.writeTo(folder);
    Analysis again = Fixtures.check(Fixtures.read(folder.resolve("test.solved.jbs")));
    assertThat(Fixtures.errors(again)).isEmpty();
    assertThat(again.tasks().get(0).stored().flatMap(StoredSolution::sealed)).isPresent();
  }

  @Test
  void theFixKeepsCommentsAndDropsWhatNoLongerHolds() {
    String head =
        "network N { station West at 0   user ann at 100   user cat at 300   user dan at 400 }\nschedule S for N\n";
    String solution =
        """
        solution S {
            value 2
            bound 9 because "it was so"
            using smallest-disk
            guarantee 2 by "someone"
            round 1 { West -> bob   West -> ann }   // early
            round 2 {
                // the quiet hour
                West -> cat
                Gone -> eve   West -> eve
            } // late
            proof search seal "0123"
        }
        """;
    assertThat(fixed(head + solution))
        .isEqualTo(
            head
                + """
                solution S {
                    value 3
                    round 1 { West -> ann }   // early
                    round 2 {
                        // the quiet hour
                        West -> cat
                    } // late
                    round 3 { West -> dan }
                }
                """);
    assertThat(fixed((head + solution).replace("\n", "\r\n")))
        .isEqualTo(fixed(head + solution).replace("\n", "\r\n"));
  }

  @Test
  void aProofThatStillHoldsStaysWithoutItsSealAndReason() {
    String solved =
        Annotation.text(
            Fixtures.solve("graph G { edge a -- b   edge b -- c   edge a -- c }\ncolour S for G\n"),
            Fixtures.EXAMPLES);
    assertThat(fixed(solved.replace("edge a -- c", "edge a -- c   edge c -- d")))
        .contains("bound 3\n", "proof clique")
        .doesNotContain("seal", "because");
  }

  @Test
  void aChoiceOverItsBudgetLosesItsLeastUsefulStation() {
    String text =
        """
        network N { range 10 m   station A at 0   station B at 100   user ann at 1   user bob at 2   user cat at 101 }
        cover S for N budget 1
        solution S { value 3   chosen { A B } }
        """;
    assertThat(fixed(text)).contains("solution S { value 2   chosen { A } }");
  }

  @Test
  void aPinThatTheAnswerMissesIsKept() {
    assertThat(fixed(GRAPH + "select S for G { pin b }\nsolution S { chosen { a c e } }"))
        .contains("chosen { e b }");
  }

  @Test
  void aKindThatCannotMendGetsNoFix() {
    assertThat(
            repairs("graph G { edge a -- b }\ntimetable T for G\nsolution T { slice 1 { a b } }"))
        .isEmpty();
  }

  @Test
  void theCommandReplacesTheSolutionAndSucceeds(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lane.jbs"),
            """
            network Lane { station West at 0   user ann at -200   user bob at 300 }
            schedule Morning for Lane
            solution Morning { round 1 { West -> ann } }   // solved before bob was added
            graph G { edge a -- b }
            timetable T for G
            solution T { slice 1 { a gone } }
            """);
    assertThat(TextEdit.apply(Fixtures.read(file), repairs(Fixtures.read(file)).get(0).edits()))
        .contains(
            "solution Morning { round 1 { West -> ann }   round 2 { West -> bob } }   // solved");
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    assertThat(Main.run(new String[] {"solve", file.toString()}, writer, writer)).isOne();
    assertThat(
            Main.run(
                new String[] {"solve", "--repair", "--fresh", file.toString()}, writer, writer))
        .isEqualTo(2);
    assertThat(
            Main.run(
                new String[] {
                  "solve", "--repair", "--out", folder.resolve("out").toString(), file.toString()
                },
                writer,
                writer))
        .isZero();
    assertThat(output.toString()).contains("2 rounds · optimal · 0 changes", "New: bob");
    String solved = Fixtures.read(folder.resolve("out/lane.solved.jbs"));
    assertThat(solved)
        .contains("round 1 { West -> ann }", "round 2 { West -> bob }")
        .doesNotContain("gone");
    assertThat(Fixtures.errors(Fixtures.check(solved))).isEmpty();
  }
}
