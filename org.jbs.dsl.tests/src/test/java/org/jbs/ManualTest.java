package org.jbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.cli.Main;
import org.jbs.cli.Programs;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the models, commands and programs that the manual shows, and follows its links. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern MODEL =
      Pattern.compile(
          "(?s)(//[^\n]*\n)*(import|param|network|graph|spectrum|codetree|solution|\\w+ \\w+ for) .*");
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^(?:\\./)?jbs ((?:solve|check|format|algorithms)[^#\n]*)");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  static Stream<Path> pages() {
    Path docs = Fixtures.ROOT.resolve("docs");
    return Stream.concat(
        Stream.of(Fixtures.ROOT.resolve("README.md")),
        DataFiles.namesIn(docs).stream().filter(name -> name.endsWith(".md")).map(docs::resolve));
  }

  private static List<String> blocks(Path page, String language) {
    return BLOCK
        .matcher(Fixtures.read(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** A block may go on from the page's last whole model, and may name the reader's own files. */
  @ParameterizedTest
  @MethodSource("pages")
  void modelsSolve(Path page) {
    String earlier = "";
    for (String block :
        Stream.concat(blocks(page, "").stream(), blocks(page, "jbs").stream())
            .filter(MODEL.asMatchPredicate())
            .toList()) {
      boolean continues =
          Fixtures.errors(Fixtures.check(block)).stream()
              .anyMatch(error -> error.code().equals("unknown-name"));
      String text = continues ? earlier + block : block;
      earlier = continues ? earlier : block;
      Analysis analysis = Fixtures.check(text);
      assertThat(Fixtures.errors(analysis))
          .as(text)
          .allMatch(error -> error.code().equals("missing-file"));
      if (!analysis.hasErrors()) {
        SolvedModel solved =
            SolvedModel.solve(
                analysis,
                task ->
                    Optional.of(
                        task.options().timeLimit().isPresent()
                            ? task.options().withTimeLimit(Duration.ofMillis(200))
                            : task.options()));
        assertThat(solved.succeeded()).as(text).isTrue();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsSucceed(Path page) {
    for (MatchResult command :
        COMMAND.matcher(String.join("\n", blocks(page, "sh"))).results().toList()) {
      String[] arguments =
          Stream.of(command.group(1).strip().split(" +"))
              .map(
                  word ->
                      word.startsWith("examples/")
                          ? Fixtures.ROOT.resolve(word).toString()
                          : word.matches("out(/.*)?") ? folder.resolve(word).toString() : word)
              .toArray(String[]::new);
      StringWriter output = new StringWriter();
      assertThat(Main.run(arguments, new PrintWriter(output), new PrintWriter(output)))
          .as(() -> command.group() + "\n" + output)
          .isZero();
    }
  }

  @Test
  void programsRun() throws Exception {
    Files.copy(
        Fixtures.EXAMPLES.resolve("road.jbs"),
        Files.createDirectory(folder.resolve("examples")).resolve("road.jbs"));
    List<String> programs = blocks(Fixtures.ROOT.resolve("docs/java.md"), "java");
    List<String> java = Programs.JBS.subList(0, Programs.JBS.size() - 2);
    String all = System.getProperty("java.class.path");
    String withoutXtext =
        Stream.of(all.split(File.pathSeparator))
            .filter(entry -> entry.matches(".*(solvers|jgrapht|fastutil).*"))
            .collect(Collectors.joining(File.pathSeparator));
    assertThat(programs).hasSize(2);
    for (String program : programs) {
      Files.writeString(folder.resolve("Program.java"), program);
      List<String> command =
          Stream.concat(
                  java.stream(),
                  Stream.of(program.contains("JbsModel") ? all : withoutXtext, "Program.java"))
              .toList();
      assertThat(Programs.run(new ProcessBuilder(command).directory(folder.toFile())).output())
          .contains("OPTIMAL");
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    for (MatchResult link :
        LINK.matcher(BLOCK.matcher(Fixtures.read(page)).replaceAll("")).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Fixtures.read(target)
                    .lines()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        line ->
                            line.toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .strip()
                                .replace(' ', '-')))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }
}
