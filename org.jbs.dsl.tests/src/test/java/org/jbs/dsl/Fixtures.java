package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.Formatter;

/** Runs model texts through the language, for tests. */
public final class Fixtures {
  /** The root of the checkout; tests run in their module's folder. */
  public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

  public static final Path EXAMPLES = ROOT.resolve("examples");

  private Fixtures() {}

  /** Checks a text as if it lay among the examples. */
  public static Analysis check(String text) {
    return check(EXAMPLES.resolve("test.jbs"), text);
  }

  public static Analysis check(Path file, String text) {
    try {
      return Analysis.of(Models.parse(file, text), () -> false);
    } catch (DataException e) {
      throw new AssertionError(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> examples() {
    return DataFiles.namesIn(EXAMPLES).stream()
        .filter(name -> name.endsWith(".jbs"))
        .map(EXAMPLES::resolve)
        .toList();
  }

  /** Solves a text without errors, and requires that its annotated model checks and is stable. */
  public static SolvedModel solve(String text) {
    SolvedModel solved = solve(check(text));
    String annotated = Annotation.text(solved, EXAMPLES);
    Analysis again = check(annotated);
    assertThat(errors(again)).as(annotated).isEmpty();
    assertThat(again.tasks())
        .allSatisfy(task -> assertThat(task.stored().flatMap(StoredSolution::sealed)).isPresent());
    assertThat(Annotation.text(solve(again), EXAMPLES)).isEqualTo(annotated);
    if (Formatter.edits(solved.analysis().resource().model()).isEmpty()) {
      assertThat(TextEdit.apply(annotated, Formatter.edits(again.resource().model())))
          .isEqualTo(annotated);
    }
    return solved;
  }

  public static SolvedModel solve(Analysis analysis) {
    SolvedModel solved = SolvedModel.solve(analysis, task -> Optional.of(task.options()));
    assertThat(solved.diagnostics())
        .noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR);
    return solved;
  }

  /** Returns each task's result, such as {@code Morning=2 optimal}. */
  public static List<String> results(String text) {
    return solve(text).tasks().stream()
        .map(
            solved ->
                solved.task().name()
                    + "="
                    + solved.outcome().value().orElseThrow()
                    + " "
                    + solved.outcome().status().name().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Returns the structure of a name, which the checks must have resolved. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The test knows its kind.
  public static <S extends ResolvedStructure> S structure(Analysis analysis, String name) {
    return (S)
        analysis.structures().entrySet().stream()
            .filter(entry -> entry.getKey().getName().equals(name))
            .findFirst()
            .orElseThrow(() -> new AssertionError(analysis.diagnostics()))
            .getValue();
  }

  public static List<Diagnostic> errors(Analysis analysis) {
    return analysis.diagnostics().stream()
        .filter(found -> found.severity() == Severity.ERROR)
        .toList();
  }

  /** Returns the first diagnostic of a code, which the text must have. */
  public static Diagnostic diagnostic(String text, String code) {
    List<Diagnostic> all = check(text).diagnostics();
    assertThat(all).as(all.toString()).extracting(Diagnostic::code).contains(code);
    return all.stream().filter(found -> found.code().equals(code)).findFirst().orElseThrow();
  }

  /** Requires a diagnostic on a line, with fixes that each leave a model without errors. */
  public static Diagnostic mendable(String text, String code, int line) {
    Diagnostic found = diagnostic(text, code);
    assertThat(found.line()).as(found.toString()).isEqualTo(line);
    assertThat(found.fixes()).isNotEmpty();
    for (Fix fix : found.fixes()) {
      String mended = TextEdit.apply(text, fix.edits());
      assertThat(errors(check(mended))).as(mended).isEmpty();
    }
    return found;
  }
}
