package org.jbs.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jbs.cli.Run.jbs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.JbsModel;
import org.jbs.dsl.OutputFolder;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.files.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code solve --out} may touch, and what it leaves behind when a run fails. */
class OutputsTest {
  private static final String MODEL =
      "graph G is cycle(5)\ncolour A for G\ngraph H is cycle(4)\ncolour B for H\n";
  private static final String POINTS =
      "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\",\"properties\":{},"
          + "\"geometry\":{\"type\":\"Point\",\"coordinates\":[11.5,48.1]}}]}";
  private static final String READER =
      "network N { station S at lat 48.1 lon 11.501   users from \"net.json\" }\nschedule T for N\n";

  @TempDir Path folder;

  private Run solve(String text, String... options) throws IOException {
    Path model = Files.writeString(folder.resolve("m.jbs"), text);
    return jbs(
        Stream.concat(Stream.of("solve", model, "--out", out("")), Stream.of(options)).toArray());
  }

  private Path out(String name) {
    return folder.resolve("out").resolve(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"linked folder", "linked file", "hard link", "detour"})
  void noPathOfAnInputIsWritten(String way) throws IOException {
    Path data = Files.writeString(folder.resolve("net.json"), POINTS);
    Path model = Files.writeString(folder.resolve("net.jbs"), READER);
    Path target = folder.resolve("out");
    switch (way) {
      case "linked folder" -> Files.createSymbolicLink(target, folder);
      case "linked file" ->
          Files.createSymbolicLink(Files.createDirectory(target).resolve("net.T.svg"), data);
      case "hard link" ->
          Files.createLink(Files.createDirectory(target).resolve("net.html"), model);
      default -> target = target.resolve("..");
    }
    Run run = jbs("solve", model, "--out", target);
    assertThat(run.status()).isOne();
    assertThat(run.out()).as("nothing is solved").isEmpty();
    assertThat(run.err()).contains("reads this file");
    assertThat(data).hasContent(POINTS);
    assertThat(model).hasContent(READER);
  }

  @Test
  void norIsTheInputOfAnotherModel() throws IOException {
    Path data = Files.writeString(folder.resolve("net.json"), POINTS);
    Path first = Files.writeString(folder.resolve("net.jbs"), MODEL);
    Run run =
        jbs(
            "solve",
            first,
            Files.writeString(folder.resolve("other.jbs"), READER),
            "--out",
            folder);
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("T: 1 round");
    assertThat(data).hasContent(POINTS);
  }

  @Test
  void norIsOneThatASyntaxErrorHides() throws IOException {
    Path data = Files.writeString(folder.resolve("net.json"), POINTS);
    Path model =
        Files.writeString(folder.resolve("net.jbs"), READER.replace("from", "form") + MODEL);
    Run run = jbs("solve", model, "--out", folder);
    assertThat(run.err()).contains("net.json is left alone");
    assertThat(folder.resolve("net.solved.jbs")).content().contains("solution A");
    assertThat(data).hasContent(POINTS);
  }

  static Stream<String> faults() {
    return Stream.of(
        MODEL.replace("cycle", "cycle("),
        MODEL.replace("G\n", "G within 1\n").replace("H\n", "H within 1\n"),
        MODEL.replaceAll("is cycle...", "from \"https://host/graph\""),
        "binary\0data");
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFailedRunShowsNoOlderSuccessAndLosesNoAnswer(String faulty) throws IOException {
    solve(MODEL);
    Files.writeString(out("m.logo.svg"), "<svg/>");
    Files.copy(out("m.A.svg"), out("m.kept.svg"));
    for (int run = 0; run < 2; run++) {
      assertThat(solve(faulty).status()).isOne();
      assertThat(out("m.json")).content().contains("\"error\"").doesNotContain("optimal");
      assertThat(out("m.html")).content().contains("error: ").doesNotContain(">optimal<");
      assertThat(
              !Files.exists(out("m.solved.jbs"))
                  || !Fixtures.read(out("m.solved.jbs")).contains("solution"))
          .isTrue();
      assertThat(DataFiles.namesIn(out("")))
          .filteredOn(name -> name.endsWith(".svg"))
          .containsExactly("m.kept.svg", "m.logo.svg");
      assertThat(out("m.earlier.txt"))
          .content()
          .containsOnlyOnce("solution A")
          .containsOnlyOnce("solution B");
    }
    assertThat(solve(MODEL, "--task", "A").status()).isZero();
    assertThat(out("m.solved.jbs")).content().contains("solution A", "solution B");
    assertThat(out("m.earlier.txt")).doesNotExist();
  }

  @Test
  void aMissingModelWithdrawsItsOutputs() throws IOException {
    solve(MODEL);
    Files.delete(folder.resolve("m.jbs"));
    assertThat(
            jbs("solve", folder.resolve("m.jbs"), folder.resolve("typo.jbs"), "--out", out(""))
                .status())
        .isOne();
    assertThat(DataFiles.namesIn(out(""))).containsExactly("m.earlier.txt", "m.html", "m.json");
    assertThat(out("m.earlier.txt")).content().contains("graph G is cycle(5)", "solution A");
  }

  @Test
  void solvingOneTaskKeepsTheOthersSolution() throws IOException {
    solve(MODEL.replace("\n", "\r\n"));
    String whole = Fixtures.read(out("m.solved.jbs"));
    assertThat(solve(MODEL.replace("\n", "\r\n"), "--task", "A").status()).isZero();
    assertThat(Fixtures.read(out("m.solved.jbs"))).isEqualTo(whole);
    assertThat(out("m.B.svg")).exists();

    assertThat(solve(MODEL.replace("(4)", "(7)"), "--task", "A").status()).isZero();
    assertThat(out("m.solved.jbs")).content().doesNotContain("solution B");
    assertThat(out("m.B.svg")).doesNotExist();
    assertThat(out("m.earlier.txt")).content().contains("solution B");
  }

  @Test
  void anInterruptedRunKeepsTheAnswersThatItDidNotReach() throws IOException {
    String path =
        "graph G { node a node b node c node d   edge a -- c -- d -- b }\ndominate D for G\n";
    solve(path.replace("for G", "for G // best"));
    String best = Fixtures.read(out("m.solved.jbs"));
    JbsModel model = JbsModel.parse(folder.resolve("m.jbs"), path + "colour");
    Thread.currentThread().interrupt();
    try {
      OutputFolder.at(out("")).write(model.solve());
    } finally {
      Thread.interrupted();
    }
    assertThat(out("m.solved.jbs")).content().contains(best.substring(best.indexOf("solution D")));
    assertThat(out("m.json")).content().contains("interrupted").doesNotContain("optimal");
  }

  @Test
  void aFailedRunDropsNoBetterAnswer() throws IOException {
    String model = Fixtures.read(Fixtures.EXAMPLES.resolve("boundary.jbs"));
    assertThat(solve(model).out()).contains("Outward: 1 round");
    assertThat(solve(model + "colour", "--using", "smallest-disk").out())
        .contains("Outward: 4 rounds");
    assertThat(out("m.earlier.txt")).content().contains("solution Outward", "value 1");
  }

  @Test
  void everySoundTaskIsSolved() throws IOException {
    String faulty =
        "network N { stations from \"//host/a.csv\" }\nschedule for\ncolour C for Nowhere\n";
    Run run = solve(faulty + MODEL + "solution A { colour 1 { v1 } }\nsolution Gone { }\n");
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("A: 3 colours · optimal", "B: 2 colours · optimal");
    assertThat(out("m.solved.jbs"))
        .content()
        .startsWith(faulty)
        .containsOnlyOnce("solution A")
        .contains("value 3", "solution Gone { }");
    assertThat(out("m.json")).content().contains("\"syntax\"", "wrong-solution", "\"task\":\"B\"");
    Run one = solve(faulty + MODEL, "--task", "B");
    assertThat(one.status()).isOne();
    assertThat(one.out()).contains("B: 2").doesNotContain("A: 3");
  }

  @Test
  void aSolvedModelPastTheLimitsIsSaidToBe() {
    assertThat(Limits.objectionToModel(1_000_000, 1_000_000, 150_000_000)).isEmpty();
    assertThat(Limits.objectionToModel(1_000_001, 1_000_001, 150_000_000))
        .get()
        .asString()
        .contains("-Xmx164m");
    assertThat(Limits.objectionToModel(1, 64_000_001, Long.MAX_VALUE))
        .get()
        .asString()
        .contains("64 MB");
  }

  @Test
  void aSmallHeapWarnsOfWhatItCannotCheck() throws Exception {
    Files.writeString(
        folder.resolve("users.csv"),
        IntStream.range(0, 300)
            .mapToObj(user -> "u".repeat(2000) + user + "," + user + "\n")
            .collect(Collectors.joining("", "name,x\n", "")));
    Programs.Ended ended =
        solveInLittleRoom(
            "network N { station S at 0   users from \"users.csv\" }\nschedule A for N\n");
    assertThat(ended.output()).contains("m.solved.jbs is too large to be checked", "-Xmx");
    assertThat(ended.status()).isZero();
  }

  @Test
  void runningOutOfMemoryLeavesNoOlderSuccess() throws Exception {
    solve(MODEL);
    Programs.Ended ended = solveInLittleRoom(MODEL.replace("cycle(5)", "cycle(2000000)"));
    assertThat(ended.status()).isOne();
    assertThat(out("m.json")).content().contains("out of memory").doesNotContain("\"task\":\"A\"");
    assertThat(out("m.A.svg")).doesNotExist();
    assertThat(out("m.earlier.txt")).content().contains("solution A");
  }

  private Programs.Ended solveInLittleRoom(String text) throws Exception {
    Path model = Files.writeString(folder.resolve("m.jbs"), text);
    List<String> command = new ArrayList<>(Programs.JBS);
    command.add(1, "-Xmx80m");
    command.addAll(List.of("solve", model.toString(), "--out", out("").toString()));
    return Programs.run(new ProcessBuilder(command));
  }
}
