package org.jbs.dsl.ui.navigation;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.TextFileChange;
import org.eclipse.ltk.core.refactoring.resource.ResourceChange;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.ModelFile;
import org.jbs.dsl.internal.files.TextFile;
import org.jbs.dsl.ui.model.OpenModel;
import org.jbs.dsl.ui.model.OpenModels;
import org.jbs.dsl.ui.resources.Encodings;
import org.jbs.dsl.ui.resources.Locations;
import org.jbs.dsl.ui.text.Edits;

/** Turns edits into changes of files that leave every other byte as it is. */
final class FileChanges {
  private FileChanges() {}

  /**
   * Returns the change of one file. Nothing is written yet.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  static Change of(Path path, List<TextEdit> edits) {
    try {
      IFile file =
          Locations.fileAt(path)
              .orElseThrow(() -> new DataException(0, "it is not in the workspace"));
      ModelFile saved = Encodings.read(path);
      TextFile content = saved.content();
      Optional<OpenModel> open = OpenModels.find(path);
      String searched =
          open.isEmpty()
              ? content.text()
              : open.get()
                  .revision()
                  .await()
                  .map(Document::text)
                  .orElseThrow(() -> new DataException(0, "it is being edited"));
      if (!Encodings.suitsPlatform(path, saved)) {
        requireSame(searched, content.text());
        return new BytesChange(file, saved.edited(List.of()), saved.edited(edits));
      }
      if (!edits.stream().map(TextEdit::text).allMatch(content.charset().newEncoder()::canEncode)) {
        throw new DataException(0, "the new text cannot be written in " + content.charset());
      }
      TextFileChange change = new TextFileChange(file.getName(), file);
      requireSame(searched, change.getCurrentContent(null));
      change.setEdit(Edits.combine(edits));
      return change;
    } catch (DataException | CoreException e) {
      throw new IllegalArgumentException(
          path + " would have to change, but " + e.getMessage() + ".", e);
    }
  }

  private static void requireSame(String searched, String toChange) throws DataException {
    if (!searched.equals(toChange)) {
      throw new DataException(0, "it must be saved first");
    }
  }

  /** Replaces the contents of a file. An editor that shows it loads it again. */
  private static final class BytesChange extends ResourceChange {
    private final IFile file;
    private final byte[] before;
    private final byte[] after;

    BytesChange(IFile file, byte[] before, byte[] after) {
      this.file = file;
      this.before = before;
      this.after = after;
    }

    @Override
    public String getName() {
      return file.getName();
    }

    @Override
    protected IResource getModifiedResource() {
      return file;
    }

    @Override
    public RefactoringStatus isValid(IProgressMonitor monitor) throws CoreException {
      try (InputStream contents = file.getContents(true)) {
        return !file.isReadOnly() && Arrays.equals(contents.readAllBytes(), before)
            ? new RefactoringStatus()
            : RefactoringStatus.createFatalErrorStatus(
                getName() + " is read-only, or has changed meanwhile.");
      } catch (IOException e) {
        throw new CoreException(Status.error("Cannot read " + getName(), e));
      }
    }

    @Override
    public Change perform(IProgressMonitor monitor) throws CoreException {
      file.setContents(new ByteArrayInputStream(after), true, true, monitor);
      // What is returned undoes the change.
      return new BytesChange(file, /* before= */ after, /* after= */ before);
    }
  }
}
