package org.jbs.dsl.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.WrittenFiles;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.FileIdentity;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.solving.SolvedModel;

/**
 * One model's files in an output folder. No input is overwritten, no file of others is removed, no
 * older result stays to pass for the present one, and no answer is lost.
 */
public final class ModelOutputs {
  private static final String ASIDE = ".earlier.txt";

  private final Path folder;
  private final Path model;
  private final String stem;
  private final Supplier<Set<Object>> otherInputs;
  private final Sink sink;
  private final Set<Object> inputs = new HashSet<>();
  private final List<Path> written = new ArrayList<>();
  private final List<Diagnostic> findings = new ArrayList<>();

  /** Puts bytes into a file. */
  public interface Sink {
    /** Writes to the file system, and holds no long output in memory. */
    Sink FILES =
        new Sink() {
          @Override
          public void write(Path file, byte[] bytes) throws IOException {
            OutputFiles.write(file, bytes);
          }

          @Override
          public void stream(Path file, OutputFiles.Content content) throws IOException {
            OutputFiles.stream(file, content);
          }
        };

    void write(Path file, byte[] bytes) throws IOException;

    default void stream(Path file, OutputFiles.Content content) throws IOException {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      content.writeTo(bytes);
      write(file, bytes.toByteArray());
    }
  }

  /**
   * Makes an object for one use.
   *
   * @param otherInputs the {@link FileIdentity} of what the other models of the run read
   */
  public ModelOutputs(Path folder, Path model, Supplier<Set<Object>> otherInputs, Sink sink) {
    this.folder = folder;
    this.model = model;
    this.otherInputs = otherInputs;
    this.sink = sink;
    stem = Outputs.stem(model);
    inputs.add(FileIdentity.of(model));
  }

  /** Logs the warnings and throws an error, for a caller that has no other way to show them. */
  public static void log(WrittenFiles files) throws IOException {
    for (Diagnostic found : files.diagnostics()) {
      if (found.severity() == Severity.ERROR) {
        throw new IOException(found.message());
      }
      System.getLogger("org.jbs").log(System.Logger.Level.WARNING, found.message());
    }
  }

  /** Tells whether an earlier run has left outputs. */
  public boolean exist() {
    return Files.exists(file(Outputs.SOLVED))
        || OwnFiles.isOwn(file(Outputs.JSON))
        || OwnFiles.isOwn(file(Outputs.REPORT));
  }

  /**
   * Refuses outputs that cannot be written or are inputs. Then withdraws the older reports and
   * pictures, so that none outlives a run that is killed.
   */
  public void prepare(Analysis analysis) throws IOException {
    analysis.files().forEach(input -> inputs.add(FileIdentity.of(input)));
    OutputFiles.requireWritable(folder);
    List<String> names = new ArrayList<>(Outputs.names(analysis));
    names.add(stem + ASIDE);
    for (String name : names) {
      Path file = folder.resolve(name);
      if (Files.isDirectory(file) || isInput(file)) {
        String cause =
            Files.isDirectory(file)
                ? "it is a folder"
                : "a model reads this file; choose another folder";
        String message = "cannot write " + file + ": " + cause;
        withdraw(List.of(error("bad-file", message)));
        retire();
        throw new IOException(message);
      }
    }
    withdraw(List.of(error("interrupted", "the last run has not ended")));
  }

  /** Writes the outputs of a model that was read, with its errors if it has any. */
  public WrittenFiles write(SolvedModel solved) throws IOException {
    prepare(solved.analysis());
    written.clear();
    EarlierSolutions earlier =
        new EarlierSolutions(
            solved,
            SolutionBlock.in(
                EarlierSolutions.areReplacedBy(solved) ? "" : read(file(Outputs.SOLVED))),
            SolutionBlock.in(setAside()));
    if (!earlier.aside().isEmpty()) {
      setAside(
          earlier.aside().stream().map(block -> block.text() + "\n").collect(Collectors.joining()));
    }
    for (Map.Entry<String, Supplier<String>> output :
        Outputs.of(solved, earlier.carried(), folder).entrySet()) {
      Path file = folder.resolve(output.getKey());
      if (solved.analysis().hasErrors() && isForeign(file)) {
        warn(
            "bad-file",
            file + " is left alone: JBS did not write it, and the faulty model may read it");
      } else {
        make(file, output.getValue());
      }
    }
    if (earlier.aside().isEmpty() && OwnFiles.isOwn(file(ASIDE))) {
      Files.delete(file(ASIDE));
    }
    removeJournals(solved);
    return new WrittenFiles(written, findings);
  }

  /** Removes those of the studies that have ended in a run which was not cut short, or are gone. */
  private void removeJournals(SolvedModel solved) throws IOException {
    Analysis analysis = solved.analysis();
    Set<Path> ended = new HashSet<>();
    solved
        .studies()
        .forEach(study -> ended.add(folder.resolve(Outputs.journal(analysis, study.study()))));
    Set<Path> present = new HashSet<>();
    analysis
        .studies()
        .forEach(study -> present.add(folder.resolve(Outputs.journal(analysis, study))));
    for (Path journal : solved.cutShort() ? List.<Path>of() : OwnFiles.journals(folder, stem)) {
      if (ended.contains(journal) || !(present.contains(journal) || analysis.hasErrors())) {
        Files.delete(journal);
      }
    }
  }

  /** Writes the reports of a model that could not be read or solved at all. */
  public WrittenFiles writeFailure(List<Diagnostic> diagnostics) throws IOException {
    if (exist() || Files.isRegularFile(model)) {
      removeTaskFiles();
      report(diagnostics, file -> !isForeign(file));
      retire();
    }
    return new WrittenFiles(written, findings);
  }

  private void withdraw(List<Diagnostic> reason) throws IOException {
    removeTaskFiles();
    report(reason, OwnFiles::isOwn);
  }

  private void removeTaskFiles() throws IOException {
    for (Path file : OwnFiles.ofTasks(folder, stem)) {
      if (!isInput(file)) {
        Files.delete(file);
      }
    }
  }

  private void report(List<Diagnostic> diagnostics, Predicate<Path> wanted) throws IOException {
    String name = String.valueOf(model.getFileName());
    if (wanted.test(file(Outputs.JSON)) && !isInput(file(Outputs.JSON))) {
      put(file(Outputs.JSON), JsonReport.of(name, diagnostics) + "\n");
    }
    if (wanted.test(file(Outputs.REPORT)) && !isInput(file(Outputs.REPORT))) {
      put(file(Outputs.REPORT), HtmlReport.of(name, diagnostics));
    }
  }

  /** Sets the last solved model aside as a whole, as it may be the only copy of its text. */
  private void retire() throws IOException {
    Path solved = file(Outputs.SOLVED);
    if (Files.isRegularFile(solved) && !isInput(solved)) {
      setAside(read(solved) + "\n" + setAside());
      Files.delete(solved);
    } else if (OwnFiles.isOwn(file(ASIDE))) {
      written.add(file(ASIDE));
    }
  }

  private String setAside() throws IOException {
    return OwnFiles.isOwn(file(ASIDE)) ? read(file(ASIDE)).substring(OwnFiles.ASIDE.length()) : "";
  }

  private void setAside(String text) throws IOException {
    Path file = file(ASIDE);
    if (isForeign(file) || isInput(file)) {
      throw new IOException("cannot set earlier answers aside: " + file + " is in the way");
    }
    put(file, OwnFiles.ASIDE + text);
  }

  /** A report or picture that does not fit into the heap must not cost the solved model. */
  private void make(Path file, Supplier<String> text) throws IOException {
    try {
      if (text instanceof LongText content) {
        sink.stream(file, content);
        written.add(file);
      } else {
        put(file, text.get());
      }
    } catch (OutOfMemoryError e) {
      if (file.equals(file(Outputs.SOLVED))) {
        throw e;
      }
      Diagnostic error =
          error("too-large", "cannot make " + file + ": out of memory; give Java a larger heap");
      findings.add(error);
      report(List.of(error), file::equals);
    }
  }

  private void put(Path file, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    sink.write(file, bytes);
    written.add(file);
    if (file.equals(file(Outputs.SOLVED))) {
      Limits.objectionToModel(text.length(), bytes.length, Runtime.getRuntime().maxMemory())
          .ifPresent(objection -> warn("too-large", file + " " + objection));
    }
  }

  private boolean isForeign(Path file) {
    return Files.exists(file) && !file.equals(file(Outputs.SOLVED)) && !OwnFiles.isOwn(file);
  }

  private boolean isInput(Path file) {
    Object identity = FileIdentity.of(file);
    // No model can read JBS's own files, but for a study's table.
    boolean readable = !OwnFiles.isOwn(file) || file.toString().endsWith(Outputs.CASES);
    return inputs.contains(identity)
        || (Files.exists(file) && readable && otherInputs.get().contains(identity));
  }

  private Path file(String suffix) {
    return folder.resolve(stem + suffix);
  }

  private void warn(String code, String message) {
    findings.add(Diagnostic.ofFile(Severity.WARNING, code, message));
  }

  private static Diagnostic error(String code, String message) {
    return Diagnostic.ofFile(Severity.ERROR, code, message);
  }

  private static String read(Path file) throws IOException {
    return Files.isRegularFile(file)
        ? new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
        : "";
  }
}
