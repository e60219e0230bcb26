package org.jbs.dsl.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.eclipse.xtext.util.CancelIndicator;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.syntax.JbsResource;

/** Solves a model and writes its outputs, for hosts that know only Xtext. */
public final class JbsGenerator extends AbstractGenerator {
  @Override
  public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
    CancelIndicator indicator = context == null ? null : context.getCancelIndicator();
    BooleanSupplier cancelled = () -> indicator != null && indicator.isCanceled();
    JbsResource model = (JbsResource) resource;
    Analysis analysis = Analysis.of(model, cancelled);
    if (analysis.hasErrors() || analysis.tasks().isEmpty()) {
      return;
    }
    SolvedModel solved =
        SolvedModel.solve(
            analysis, task -> Optional.of(task.options().withCancellation(cancelled)));
    URI beside = files.getURI(model.fileName());
    Path folder =
        (beside.isFile() ? Path.of(beside.toFileString()) : model.file()).resolveSibling("");
    Outputs.of(solved, folder).forEach((name, text) -> files.generateFile(name, text.get()));
    // A generator has no other way to fail its host's build.
    solved.diagnostics().stream()
        .filter(diagnostic -> diagnostic.severity() == Severity.ERROR)
        .findFirst()
        .ifPresent(
            error -> {
              throw new IllegalStateException(
                  model.file()
                      + ":"
                      + error.line()
                      + ":"
                      + error.column()
                      + ": "
                      + error.message());
            });
  }
}
