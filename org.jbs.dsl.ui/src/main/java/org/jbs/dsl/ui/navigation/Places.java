package org.jbs.dsl.ui.navigation;

import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jbs.dsl.ide.Location;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.resources.Locations;
import org.jbs.dsl.ui.text.ModelEditor;

/** Shows places of files in editors. */
final class Places {
  private Places() {}

  /** Opens a file, inside Eclipse even if it is a table, and selects a place. For the UI thread. */
  static void open(IWorkbenchPage page, Location place, boolean activate) {
    IEditorInput input =
        Locations.fileAt(place.file())
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () ->
                    new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(place.file().toUri())));
    String id =
        place.file().toString().endsWith(".jbs")
            ? ModelEditor.ID
            : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
    try {
      if (page.openEditor(input, id, activate) instanceof ITextEditor editor) {
        editor.selectAndReveal(place.span().offset(), place.span().length());
      }
    } catch (PartInitException e) {
      JbsPlugin.log("Cannot open " + place.file(), e);
    }
  }
}
