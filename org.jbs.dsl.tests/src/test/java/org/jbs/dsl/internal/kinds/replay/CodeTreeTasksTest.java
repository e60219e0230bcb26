package org.jbs.dsl.internal.kinds.replay;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.codetree.ResolvedCodeTree;
import org.jbs.solvers.Options;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeAssignment;
import org.jbs.solvers.codetree.Replay;
import org.jbs.solvers.codetree.ReplayInstance;
import org.jbs.solvers.codetree.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeTreeTasksTest {
  @TempDir Path folder;

  private static String tree(String statements) {
    return "codetree T height 3 {\n" + statements + "\n}\n";
  }

  private static ResolvedCodeTree resolved(Analysis analysis) {
    assertThat(Fixtures.errors(analysis)).isEmpty();
    return (ResolvedCodeTree) analysis.tasks().get(0).structure();
  }

  private Analysis withTable(String table, String columns) throws IOException {
    Files.writeString(folder.resolve("calls.csv"), table);
    return Fixtures.check(
        folder.resolve("model.jbs"),
        tree("requests from \"calls.csv\" " + columns) + "replay R for T");
  }

  private List<String> events(String table, String columns) throws IOException {
    Trace trace = resolved(withTable(table, columns)).trace();
    return IntStream.range(0, trace.events().size())
        .mapToObj(
            event ->
                ReplayPicture.verb(trace.events().get(event))
                    + " "
                    + trace.name(trace.call(event))
                    + " "
                    + trace.level(trace.call(event)))
        .toList();
  }

  @Test
  void theExampleHasItsValues() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("codetree.jbs"))))
        .contains("Video=3 optimal", "Arrivals=4 optimal", "Hasty=8 feasible", "Careful=7 optimal");
  }

  @Test
  void generatorsGiveTheTotalsOfTheThesis() {
    assertThat(
            Fixtures.results(
                """
        codetree Chain height 7 { codes is greedy-chain() }
        codetree Cascade height 4 { requests is cascade() }
        codetree Seesaw height 4 { requests is seesaw(2) }
        codetree Halving height 3 { requests is halving() }
        codetree Collapse height 4 { requests is collapse() }
        codetree Forced height 2 { code a level 0 at 1   requests is force() }
        insert A for Chain level 4 using greedy
        replay B for Cascade using stepwise
        replay C for Seesaw using compact
        replay D for Halving offline
        replay E for Collapse using gap
        replay F for Forced using stepwise
        """))
        .startsWith(
            "A=9 feasible", "B=27 feasible", "C=17 feasible", "D=10 optimal", "E=13 feasible");
  }

  @Test
  void placesOfAVeryTallTreeSurviveTheAnnotatedModel() {
    assertThat(
            Fixtures.results(
                """
        codetree T height 50 {
            code a level 0 at 1125899906842623
            code b sf 1125899906842624 at 0
        }
        insert New for T level 49
        codetree Tall height 30 { requests is traffic(200, 0.9, 20, 27, 1) }
        replay Gaps for Tall using gap
        """))
        .startsWith("New=2 optimal");
  }

  @Test
  void codesOnOnePathAreBothNamed() {
    Diagnostic found =
        Fixtures.mendable(
            tree("code video level 2 at 0\ncode voice level 0 at 3\ncode data level 0 at 4"),
            "codes-overlap",
            3);
    assertThat(found.message()).contains("video", "voice");
    assertThat(found.fixes().get(0).title()).isEqualTo("Move voice to the nearest free place, 5");
    Fixtures.mendable(tree("code all level 3 at 0\ncode more level 0 at 3"), "codes-overlap", 3);
  }

  @Test
  void whatTheTreeDoesNotHaveIsMended() {
    Fixtures.mendable(tree("code a level 4 at 0\nrelease a"), "no-such-level", 2);
    Fixtures.mendable(tree("request a sf 6"), "no-such-level", 2);
    Fixtures.mendable(tree("request a sf 16"), "no-such-level", 2);
    Fixtures.mendable(tree("code a level 1 at 3\ncode b level 1 at 4"), "no-such-place", 3);
    Fixtures.mendable(tree("code a level 1 at -0.5"), "no-such-place", 2);
    Fixtures.mendable(tree("code a level 1 at 0\ncode a level 1 at 1"), "duplicate-name", 3);
    Fixtures.mendable(tree("") + "insert N for T sf 3", "no-such-level", 4);
    Fixtures.mendable(tree("") + "insert N for T", "missing-clause", 4);
    Fixtures.mendable(tree("code N level 0 at 0") + "insert N for T level 0", "duplicate-name", 4);
  }

  @Test
  void faultsOfATraceAreMended() {
    assertThat(
            Fixtures.mendable(tree("request video level 1\nrelease vidoe"), "nothing-to-release", 3)
                .fixes())
        .hasSize(2);
    Fixtures.mendable(tree("request a level 1\nrelease a\nrelease a"), "nothing-to-release", 4);
    Fixtures.mendable(tree("request a level 1\nrequest a level 0"), "already-held", 3);
  }

  @Test
  void capacityRefusesAnInsertionAndRejectsARequest() {
    assertThat(
            Fixtures.mendable(
                    tree("code a level 0 at 0") + "insert N for T level 3", "no-capacity", 4)
                .fixes())
        .hasSize(2);
    String trace = tree("request a level 0\nrequest b level 3\nrelease b") + "replay R for T";
    assertThat(Fixtures.mendable(trace, "over-capacity", 3).severity()).isEqualTo(Severity.WARNING);
    assertThat(Fixtures.results(trace)).containsExactly("R=1 optimal");
  }

  @Test
  void generatorsRefuseWhatTheyCannotMake() {
    assertThat(
            Fixtures.diagnostic("codetree T height 30 { requests is halving() }", "bad-arguments")
                .message())
        .contains("2 to 12");
    assertThat(
            Fixtures.diagnostic(
                    "codetree T height 30 { codes is random(0.9, 0, 3, 1) }", "bad-arguments")
                .message())
        .contains("100,000");
    assertThat(
            Fixtures.diagnostic(tree("codes is scattered(9, 0, 0, 1)"), "bad-arguments").message())
        .contains("full");
  }

  @Test
  void aHoverShowsChipsAndTheUmtsName() {
    ResolvedCodeTree tree =
        resolved(
            Fixtures.check(tree("code a sf 4 at 1\ncode b sf 8 at 6") + "insert N for T level 0"));
    assertThat(tree.describe(tree.codes(), 0)).contains("C(ch, 4, 1), level 1 at 1", "chips ++--");
    assertThat(tree.describe(tree.codes(), 1)).contains("chips +--++--+");
  }

  @Test
  void tablesListEventsOrCalls() throws IOException {
    assertThat(events("Calls\r\nEvent;Name;SF\r\nREQUEST;a;4\r\n\r\nrelease;a;\r\nrequest;a;1", ""))
        .containsExactly("request a 1", "release a 1", "request a 3");
    assertThat(
            events(
                "Who,level,start,duration\nb,3,2.5,\na,3,0,2.5\nc,0,3,0\n", "columns (id = Who)"))
        .containsExactly("request a 3", "release a 3", "request b 3", "reject c 0", "release c 0");
  }

  @Test
  void aBadRowIsNamed() throws IOException {
    for (String row :
        List.of(
            "request,b,3", "release,b,", "request,a,2", "pause,a,2", "request,b,", "request,,2")) {
      assertThat(Fixtures.errors(withTable("event,id,sf\nrequest,a,2\n" + row, "")))
          .singleElement()
          .extracting(Diagnostic::message)
          .asString()
          .startsWith("calls.csv:3: ");
    }
  }

  @Test
  void typedStepsAreChecked() {
    String model =
        tree("request a level 1\nrequest b level 0")
            + "replay R for T\nsolution R {\nstep 1 { a level 1 at 0 }\n";
    assertThat(Fixtures.errors(Fixtures.check(model + "step 2 { b sf 8 at 2 } }"))).isEmpty();
    assertThat(
            Fixtures.errors(Fixtures.check(model + "step 2 { b level 0 at 1 } }")).get(0).message())
        .contains("in step 2", "one path");
    assertThat(
            Fixtures.errors(
                    Fixtures.check(
                        model.replace("height 3", "height 30") + "step 2 { b level 0 at 1 } }"))
                .get(0)
                .message())
        .contains("one path");
    Fixtures.mendable(model + "step 2 { b level 0 at 2 }\nstep 3 rejected }", "no-such-step", 9);
  }

  @Test
  void theSliderOfALongTraceIsThinnedAndReachesItsEnd() {
    Question<ReplayInstance, Replay> question =
        question("codetree T height 6 { requests is traffic(2000, 0.8, 0, 3, 1) }\nreplay R for T");
    Scene scene =
        question.picture(
            CodeAssignment.REPLAY
                .solve(question.instance(), Options.defaults())
                .answer()
                .orElseThrow(),
            Marks.NONE);
    assertThat(scene.frames()).hasSizeBetween(50, 301).last().asString().endsWith("r2000");
    assertThat(scene.panels().get(0).shapes()).hasSizeLessThan(Scene.MOST_DRAWN + 1000);
  }

  @Test
  void thePictureAndTheReportFollowTheMoves() throws IOException {
    Question<ReplayInstance, Replay> question =
        question(
            tree("code a level 0 at 0\ncode b level 0 at 4\nrequest c level 2\nrelease a")
                + "replay R for T");
    Replay answer =
        new Replay(
            List.of(
                new Replay.Step(List.of(new Code("c", 2, 1), new Code("b", 0, 1)), false),
                new Replay.Step(List.of(), false)));
    Scene scene = question.picture(answer, Marks.NONE);
    assertThat(scene.frames()).containsExactly("Start", "Step 1: request c", "Step 2: release a");
    List<Shape> shapes = scene.panels().get(0).shapes();
    assertThat(shapes)
        .filteredOn(shape -> shape.form() instanceof Form.Segment segment && segment.arrow())
        .extracting(Shape::firstFrame)
        .containsExactly(1);
    assertThat(shapes)
        .filteredOn(shape -> shape.showsIn(2) && !shape.member().isEmpty())
        .extracting(Shape::member)
        .containsExactlyInAnyOrder("b", "c");
    StringWriter text = new StringWriter();
    question.form().json(answer, new JsonWriter(text).beginObject());
    assertThat(text.toString())
        .endsWith("\"assignments\":1,\"moves\":1,\"rejections\":0,\"blocked\":[12,11]");
  }

  @SuppressWarnings("unchecked")
  private static Question<ReplayInstance, Replay> question(String text) {
    return (Question<ReplayInstance, Replay>) Fixtures.check(text).tasks().get(0).question();
  }
}
