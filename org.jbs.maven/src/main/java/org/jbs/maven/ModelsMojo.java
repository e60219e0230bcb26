package org.jbs.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.LoadSettings;
import org.jbs.dsl.Severity;
import org.jspecify.annotations.Nullable;

/** What the goals share: finding the models, and reporting on them. */
abstract class ModelsMojo extends AbstractMojo {
  /** The folder of the models. */
  @Parameter(property = "jbs.sourceDirectory", defaultValue = "${project.basedir}/src/main/jbs")
  File sourceDirectory = new File("src/main/jbs");

  /** Patterns of the models to take, within the source directory. By default every .jbs file. */
  @Parameter(property = "jbs.includes")
  List<String> includes = new ArrayList<>();

  /** Patterns of the models to leave out. */
  @Parameter(property = "jbs.excludes")
  List<String> excludes = new ArrayList<>();

  /** Does nothing. */
  @Parameter(property = "jbs.skip", defaultValue = "false")
  boolean skip;

  /** The encoding of the models, and of data files that are not Unicode. */
  @Parameter(property = "jbs.encoding", defaultValue = "${project.build.sourceEncoding}")
  @Nullable String encoding;

  @Parameter(
      defaultValue =
          "${project.build.directory}/jbs-state/${mojoExecution.goal}-${mojoExecution.executionId}.json",
      readonly = true)
  File stateFile = new File("target/jbs-state/state.json");

  private final List<String> failures = new ArrayList<>();
  private final Map<Path, List<Diagnostic>> faults = new HashMap<>();

  /** Works on the models, given by their paths from the source directory. */
  abstract void process(List<String> models, LoadSettings loading)
      throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped");
      return;
    }
    boolean ended = false;
    try {
      process(models(), loading().withRepair(repairs()));
      ended = true;
    } catch (IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } finally {
      if (!ended || !failures.isEmpty()) {
        withdrawOutdated();
      }
    }
    if (!failures.isEmpty()) {
      throw new MojoFailureException(
          failures.get(0)
              + (failures.size() > 1 ? " (and " + (failures.size() - 1) + " more)" : ""));
    }
  }

  /** A goal that fails stops the build, so no later one brings the outputs up to date. */
  private void withdrawOutdated() {
    try {
      Build.withdrawOutdated(state().resolveSibling(""), faults, outdatesOutputs());
    } catch (IOException e) {
      getLog().error("Older outputs remain: " + e.getMessage());
    }
  }

  /** Tells whether solutions that no longer fit are to be replaced, and so are no errors. */
  boolean repairs() {
    return false;
  }

  private LoadSettings loading() throws MojoFailureException {
    try {
      return encoding == null || encoding.isBlank()
          ? LoadSettings.defaults()
          : LoadSettings.defaults().withCharset(Charset.forName(encoding));
    } catch (IllegalArgumentException e) {
      throw new MojoFailureException("there is no encoding " + encoding, e);
    }
  }

  /**
   * Tells whether a fault that this goal finds outdates a success even if no input has changed, as
   * parameters may have.
   */
  boolean outdatesOutputs() {
    return false;
  }

  final Path state() {
    return stateFile.toPath().toAbsolutePath().normalize();
  }

  static Diagnostic error(String code, String message) {
    return Diagnostic.ofFile(Severity.ERROR, code, message);
  }

  /** Keeps the diagnostics of a model with errors, to be shown in its outputs. */
  final void remember(String model, List<Diagnostic> diagnostics) {
    if (diagnostics.stream().anyMatch(found -> found.severity() == Severity.ERROR)) {
      faults.put(source(model), diagnostics);
    }
  }

  final Path source(String model) {
    return sourceDirectory.toPath().toAbsolutePath().resolve(model).normalize();
  }

  /** Logs a model's messages; errors fail the build once all models are done. */
  final void log(String model, List<Message> messages, boolean failOnWarning) {
    for (Message message : messages) {
      String line = message.at(source(model).toString());
      if (message.fails(failOnWarning)) {
        failures.add(line);
        getLog().error(line);
      } else if (message.severity() == Severity.WARNING) {
        getLog().warn(line);
      } else {
        getLog().info(line);
      }
    }
  }

  private List<String> models() {
    if (!sourceDirectory.isDirectory()) {
      getLog().info("No models in " + sourceDirectory);
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(sourceDirectory);
    scanner.setIncludes(
        (includes.isEmpty() ? List.of("**/*.jbs") : includes).toArray(String[]::new));
    scanner.setExcludes(excludes.toArray(String[]::new));
    scanner.addDefaultExcludes();
    scanner.scan();
    return Stream.of(scanner.getIncludedFiles())
        .map(name -> name.replace(File.separatorChar, '/'))
        .sorted()
        .toList();
  }
}
