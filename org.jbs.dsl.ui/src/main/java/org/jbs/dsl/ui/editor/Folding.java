package org.jbs.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.jbs.dsl.ide.Span;

/** Keeps the editor's folds in step with the model. A fold that stays in place stays closed. */
final class Folding {
  private Folding() {}

  static void update(ProjectionViewer viewer, List<Span> folds) {
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    if (model == null) {
      return;
    }
    Set<Position> wanted = new HashSet<>();
    folds.forEach(fold -> wholeLines(viewer.getDocument(), fold).ifPresent(wanted::add));
    List<Annotation> obsolete = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (!wanted.remove(model.getPosition(annotation))) {
                obsolete.add(annotation);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    if (!obsolete.isEmpty() || !added.isEmpty()) {
      model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
    }
  }

  private static Optional<Position> wholeLines(IDocument document, Span fold) {
    try {
      int first = document.getLineOfOffset(fold.offset());
      int last = document.getLineOfOffset(fold.offset() + fold.length());
      int start = document.getLineOffset(first);
      return first == last
          ? Optional.empty()
          : Optional.of(
              new Position(
                  start, document.getLineOffset(last) + document.getLineLength(last) - start));
    } catch (BadLocationException e) {
      return Optional.empty();
    }
  }
}
