package org.jbs.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fix;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts broken text through every editor service. */
class HalfTypedTest {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.]+|->|--|\\S");
  private static final List<String> ODD = List.of("0", "-1", "0.5", "1e9", "1e999", "\"\"", "x");

  /** Raise it with -Djbs.mutations=2000 for a long run. */
  private static final int MUTATIONS = Integer.getInteger("jbs.mutations", 60);

  private final Workspace workspace = new Workspace();

  /** Pick some with -Djbs.examples=REGEX. */
  static List<Path> examples() {
    Predicate<String> isPicked =
        Pattern.compile(System.getProperty("jbs.examples", "")).asPredicate();
    return Fixtures.examples().stream()
        .filter(example -> isPicked.test(example.getFileName().toString()))
        .toList();
  }

  @AfterEach
  void close() {
    workspace.close();
  }

  private static String withoutComments(Path example) {
    return Fixtures.read(example).replaceAll("(?m)^\\s*//.*\n", "");
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyPrefix(Path example) {
    String text = withoutComments(example);
    for (int end = 0; end <= text.length(); end++) {
      if (!isLikeItsNeighbour(text, end)) {
        exercise(example, text.substring(0, end), end);
      }
    }
  }

  /**
   * Tells whether a prefix ends deep in white space, or deep in a word and there in no keyword. Its
   * tokens are then of the same types as those of a prefix that is tried.
   */
  private static boolean isLikeItsNeighbour(String text, int end) {
    if (end < 2) {
      return false;
    }
    if (text.charAt(end - 1) == ' ' && Character.isWhitespace(text.charAt(end - 2))) {
      return true;
    }
    int start = end;
    while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
      start--;
    }
    // One letter before its end, a word is a slip with a fix.
    return end - start > 1
        && end + 2 <= text.length()
        && text.substring(end, end + 2).chars().allMatch(Character::isLetter)
        && Tokens.of(text.substring(start, end)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void deletedSwappedAndOddTokensAlsoInSolutions(Path example) {
    Document plain = workspace.analyse(example, withoutComments(example), () -> false);
    SolvedModel solved =
        SolvedModel.solve(
            plain.analysis(),
            task ->
                Optional.of(task.options().withNativeSolvers(false).withCancellation(() -> true)));
    Random random = new Random(example.getFileName().toString().hashCode());
    for (String text : List.of(plain.text(), Annotation.text(solved, Fixtures.EXAMPLES))) {
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      for (int round = 0; round < MUTATIONS; round++) {
        MatchResult first = tokens.get(random.nextInt(tokens.size()));
        MatchResult second = tokens.get(random.nextInt(tokens.size()));
        List<TextEdit> edits =
            switch (first.start() == second.start() ? 0 : round % 3) {
              case 0 -> List.of(replace(first, ""));
              case 1 -> List.of(replace(first, second.group()), replace(second, first.group()));
              default -> List.of(replace(first, ODD.get(random.nextInt(ODD.size()))));
            };
        String broken = TextEdit.apply(text, edits);
        exercise(example, broken, Math.min(first.start(), broken.length()));
      }
    }
  }

  private static TextEdit replace(MatchResult token, String text) {
    return new TextEdit(token.start(), token.group().length(), text);
  }

  private void exercise(Path file, String text, int caret) {
    try {
      Document document = withStandIns(file, text);
      document.complete(caret);
      document.hover(Math.max(0, caret - 1));
      document.declaration(caret);
      document.outline();
      document.folds();
      document.names();
      TextEdit.apply(text, document.format());
      preview(document, caret);
      document.diagnostics().stream().limit(3).forEach(found -> checkFixes(document, found));
    } catch (RuntimeException e) {
      throw new AssertionError("at " + caret + " of:\n" + text, e);
    }
  }

  /** Gives the needed tasks first answers. They are kept, so that few texts need a second check. */
  private Document withStandIns(Path file, String text) {
    Document document = workspace.analyse(file, text, () -> false);
    List<PreparedTask<?, ?>> unanswered =
        document.analysis().tasks().stream()
            .filter(Chain.of(document.analysis())::lacksSolution)
            .filter(task -> Previews.isAuto(task) && workspace.previews().known(task).isEmpty())
            .toList();
    unanswered.forEach(task -> workspace.previews().firstAnswer(task, () -> true, first -> {}));
    return unanswered.isEmpty() ? document : workspace.analyse(file, text, () -> false);
  }

  /** Solves the task at the caret to its first answer. */
  private static void preview(Document document, int caret) {
    document.analysis().tasks().stream()
        .filter(task -> Place.of(task.task()).offset() <= caret)
        .reduce((first, second) -> second)
        .or(() -> document.analysis().tasks().stream().findFirst())
        .map(
            task ->
                Preview.of(
                    SolvedTask.solve(
                        task, task.options().withNativeSolvers(false).withCancellation(() -> true)),
                    List.of(),
                    List.of()))
        .ifPresentOrElse(
            preview -> document.picture(caret, List.of(preview)),
            () -> document.picture(caret, List.of()));
  }

  private void checkFixes(Document document, Diagnostic found) {
    assertThat(found.offset() + found.length()).isLessThanOrEqualTo(document.text().length());
    assertThat(found.message()).doesNotContain("mismatched", "viable", "RULE_", "null");
    for (Fix fix : found.fixes()) {
      Analysis mended =
          workspace
              .previews()
              .recall(
                  Fixtures.check(document.file(), TextEdit.apply(document.text(), fix.edits())),
                  () -> false)
              .analysis();
      if (!found.code().equals("syntax")) {
        assertThat(mended.halfTyped())
            .as(fix + " in\n" + document.text())
            .hasSizeLessThanOrEqualTo(document.analysis().halfTyped().size());
        // Mending one fault may reveal its like elsewhere, or move its like into its place.
        boolean stays =
            mended.diagnostics().stream()
                .anyMatch(
                    other ->
                        other.offset() == found.offset()
                            && other.message().equals(found.message()));
        assertThat(
                stays && count(mended.diagnostics(), found) >= count(document.diagnostics(), found))
            .as(found + " stays in\n" + document.text())
            .isFalse();
      }
    }
  }

  private static long count(List<Diagnostic> all, Diagnostic like) {
    return all.stream().filter(found -> found.message().equals(like.message())).count();
  }
}
