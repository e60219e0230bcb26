package org.jbs.dsl.ui.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.Preferences;
import org.jbs.dsl.ui.resources.Locations;
import org.jbs.dsl.ui.resources.Stamps;

/** Builds one model from its saved text. */
record ModelBuild(IFile model) {
  static final String SUFFIX = ".solved.jbs";

  /**
   * While Eclipse runs: the {@link Built}. Across restarts: the fingerprint of a build without
   * errors.
   */
  private static final QualifiedName LAST = new QualifiedName(JbsPlugin.ID, "lastBuild");

  private record Built(
      Stamps inputs, boolean solving, boolean hasOutput, List<Diagnostic> diagnostics) {}

  /** The annotated model, at the model's own place below {@code src-gen}. */
  IFile output() {
    IPath folder = model.getParent().getProjectRelativePath();
    return model
        .getProject()
        .getFolder(Locations.OUTPUT)
        .getFile(folder.append(Outputs.stem(Locations.pathOf(model)) + SUFFIX));
  }

  boolean isUpToDate() throws CoreException {
    return model.getSessionProperty(LAST) instanceof Built last
        && last.inputs.areCurrent()
        && last.solving == isSolving()
        && (!last.hasOutput || output().exists());
  }

  void forget() throws CoreException {
    model.setSessionProperty(LAST, null);
    model.setPersistentProperty(LAST, null);
    SavedProblems.show(model, "", List.of());
  }

  /** Those of the last build, or of the checks alone if the inputs have changed since. */
  List<Diagnostic> diagnostics() throws CoreException {
    if (model.getSessionProperty(LAST) instanceof Built last && last.inputs.areCurrent()) {
      return last.diagnostics;
    }
    try {
      return Analysis.of(Models.load(Locations.pathOf(model)), () -> false).diagnostics();
    } catch (DataException e) {
      return List.of(e.asDiagnostic());
    }
  }

  /** Throws {@link CancellationException} once cancelled, with nothing written. */
  void run(BooleanSupplier cancelled, Consumer<String> progress) throws CoreException {
    Path path = Locations.pathOf(model);
    Stamps inputs = Stamps.of(path);
    progress.accept(model.getName());
    Analysis analysis;
    try {
      analysis = Analysis.of(Models.load(path), cancelled);
    } catch (DataException e) {
      finish("", new Built(inputs, isSolving(), false, List.of(e.asDiagnostic())));
      return;
    }
    requireGoingOn(cancelled);
    inputs = inputs.and(analysis.stamps());
    boolean solving = isSolving();
    SolvedModel result = SolvedModel.unsolved(analysis);
    boolean hasOutput = solving && !analysis.hasErrors() && !analysis.tasks().isEmpty();
    if (hasOutput
        && !(output().exists() && inputs.fingerprint().equals(model.getPersistentProperty(LAST)))) {
      result =
          SolvedModel.solve(
              analysis,
              task -> {
                requireGoingOn(cancelled);
                progress.accept(model.getName() + ": " + task.name());
                return Optional.of(task.options().withCancellation(cancelled));
              });
      requireGoingOn(cancelled);
      write(Annotation.text(result, Locations.pathOf(output().getParent())));
      model.setPersistentProperty(
          LAST, result.diagnostics().equals(analysis.diagnostics()) ? inputs.fingerprint() : null);
    }
    finish(analysis.resource().text(), new Built(inputs, solving, hasOutput, result.diagnostics()));
  }

  private void finish(String text, Built built) throws CoreException {
    if (!model.exists()) {
      return;
    }
    // An older text's answer would pass for this one's.
    if (built.solving && !built.hasOutput && output().isDerived()) {
      output().delete(true, null);
    }
    model.setSessionProperty(LAST, built);
    SavedProblems.show(model, text, built.diagnostics);
  }

  private void write(String text) throws CoreException {
    IFile output = output();
    Locations.createFolder(output.getParent());
    try {
      OutputFiles.write(Locations.pathOf(output), text);
    } catch (IOException e) {
      throw new CoreException(
          Status.error("Cannot write " + output.getFullPath() + ": " + e.getMessage()));
    }
    output.refreshLocal(IResource.DEPTH_ZERO, null);
    output.setDerived(true, null);
  }

  private static boolean isSolving() {
    return Preferences.store().getBoolean(Preferences.BUILD_SOLVES);
  }

  private static void requireGoingOn(BooleanSupplier cancelled) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
