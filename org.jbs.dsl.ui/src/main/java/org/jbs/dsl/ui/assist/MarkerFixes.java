package org.jbs.dsl.ui.assist;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.jbs.dsl.Fix;
import org.jbs.dsl.ui.Icon;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.resources.Markers;
import org.jbs.dsl.ui.text.ModelEditor;

/** Quick Fix in the Problems view. It opens the model and takes the edits from its current text. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return !Markers.fixTitles(marker).isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Markers.fixTitles(marker).stream()
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(String title) implements IMarkerResolution2 {
    @Override
    public void run(IMarker marker) {
      String code = marker.getAttribute(Markers.CODE, "");
      int offset = marker.getAttribute(IMarker.CHAR_START, 0);
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        if (IDE.openEditor(page, (IFile) marker.getResource(), ModelEditor.ID)
            instanceof ModelEditor editor) {
          apply(editor, editor.revision(), code, offset);
        }
      } catch (PartInitException e) {
        JbsPlugin.log("Cannot open " + marker.getResource().getName(), e);
      }
    }

    /** A diagnostic that a preview proves comes later than those of the checks. */
    private void apply(ModelEditor editor, Revision revision, String code, int offset) {
      boolean isComplete = revision.isPreviewed();
      Optional<Fix> fix =
          revision.diagnostics().stream()
              .filter(diagnostic -> diagnostic.code().equals(code) && diagnostic.offset() == offset)
              .flatMap(diagnostic -> diagnostic.fixes().stream())
              .filter(each -> each.title().equals(title))
              .findFirst();
      if (fix.isPresent()) {
        editor.selectAndReveal(offset, 0);
        editor.apply(fix.get().edits());
      } else if (isComplete || revision.isOver()) {
        editor.refuse("This fix no longer applies.");
      } else {
        Display.getCurrent().timerExec(50, () -> apply(editor, revision, code, offset));
      }
    }

    @Override
    public String getLabel() {
      return title;
    }

    @Override
    public String getDescription() {
      return title;
    }

    @Override
    public Image getImage() {
      return Icon.FIX.image();
    }
  }
}
