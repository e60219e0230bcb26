package org.jbs.dsl.ui.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.build.SavedProblems;
import org.jbs.dsl.ui.resources.Markers;
import org.jspecify.annotations.Nullable;

/** Shows an open model's diagnostics: as markers if it is in the workspace, else as annotations. */
final class Problems {
  private final @Nullable IFile file;
  private final @Nullable IAnnotationModel annotations;
  private final SavedProblems.Owner owner;
  private final Job showing = Background.job("Marking JBS problems", monitor -> update());
  private volatile Supplier<Revision> source = Revision::new;
  private Annotation[] shown = {};

  Problems(
      @Nullable IFile file, @Nullable IAnnotationModel annotations, SavedProblems.Owner owner) {
    this.file = file;
    this.annotations = annotations;
    this.owner = owner;
    if (file != null) {
      SavedProblems.takeOver(file, owner);
    }
  }

  void show(Supplier<Revision> revision) {
    source = revision;
    showing.schedule();
  }

  /** Markers of unsaved text must not outlive the editor. */
  void close() throws CoreException {
    Background.await(showing);
    if (file != null) {
      SavedProblems.handBack(file, owner);
    }
  }

  private void update() throws CoreException {
    Revision revision = source.get();
    List<Diagnostic> diagnostics = revision.analysis().isPresent() ? revision.diagnostics() : null;
    if (diagnostics == null || revision.isOver()) {
      return;
    }
    if (file != null) {
      Markers.set(file, diagnostics);
    } else if (annotations instanceof IAnnotationModelExtension model) {
      Map<Annotation, Position> wanted = new HashMap<>();
      for (Diagnostic diagnostic : Markers.mostSevere(diagnostics)) {
        Annotation annotation =
            new Annotation(
                "org.eclipse.ui.workbench.texteditor." + diagnostic.severity().word(),
                false,
                diagnostic.message());
        wanted.put(annotation, new Position(diagnostic.offset(), diagnostic.length()));
      }
      model.replaceAnnotations(shown, wanted);
      shown = wanted.keySet().toArray(Annotation[]::new);
    }
  }
}
