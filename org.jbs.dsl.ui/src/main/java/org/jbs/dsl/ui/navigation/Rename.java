package org.jbs.dsl.ui.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.PerformChangeOperation;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.resources.Locations;
import org.jbs.dsl.ui.text.ModelEditor;

/** Renames what is at the caret, in all models that use it, as one step to undo. */
public final class Rename {
  private static final String TITLE = "Rename";

  private Rename() {}

  public static void run(ModelEditor editor) {
    int caret = editor.caret();
    editor
        .revision()
        .ask(
            analysis ->
                analysis
                    .nameAt(caret)
                    .map(
                        name ->
                            analysis
                                .text()
                                .substring(name.offset(), name.offset() + name.length())),
            name ->
                name.ifPresentOrElse(
                    old -> prompt(editor, caret, old.replaceAll("^\"|\"$", "")),
                    () -> editor.refuse("There is no name at the caret.")));
  }

  private static void prompt(ModelEditor editor, int caret, String old) {
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            TITLE,
            "New name:",
            old,
            name -> name.isBlank() || name.equals(old) ? "" : null);
    if (dialog.open() == Window.OK) {
      String name = dialog.getValue().strip();
      editor.revision().ask(analysis -> plan(editor, analysis, caret, name), Runnable::run);
    }
  }

  /** Returns what the UI thread is to do. */
  private static Runnable plan(ModelEditor editor, Document analysis, int caret, String name) {
    try {

      Map<Path, List<TextEdit>> edits = analysis.rename(caret, name, Locations.allModels());
      if (edits.keySet().equals(Set.of(analysis.file()))) {
        return () -> edits.values().forEach(editor::apply);
      }
      CompositeChange change = new CompositeChange(TITLE + " to " + name);
      edits.forEach((path, inFile) -> change.add(FileChanges.of(path, inFile)));
      PerformChangeOperation operation = new PerformChangeOperation(change);
      operation.setUndoManager(RefactoringCore.getUndoManager(), change.getName());
      return Background.visibleJob(
              change.getName(),
              monitor -> {
                change.initializeValidationData(monitor);
                ResourcesPlugin.getWorkspace().run(operation, monitor);
                if (!operation.changeExecuted()) {
                  Background.toUi(
                      refusal(
                          editor,
                          operation
                              .getValidationStatus()
                              .getMessageMatchingSeverity(RefactoringStatus.FATAL)));
                }
              })
          ::schedule;
    } catch (IllegalArgumentException e) {
      return refusal(editor, String.valueOf(e.getMessage()));
    }
  }

  private static Runnable refusal(ModelEditor editor, String reason) {
    return () -> MessageDialog.openError(editor.getSite().getShell(), "Cannot Rename", reason);
  }
}
