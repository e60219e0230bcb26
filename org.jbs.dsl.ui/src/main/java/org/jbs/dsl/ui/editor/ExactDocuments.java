package org.jbs.dsl.ui.editor;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ISynchronizable;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.FileDocumentProvider;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.ModelFile;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.resources.Encodings;
import org.jbs.dsl.ui.resources.Locations;

/**
 * Loads and saves the models whose bytes the Platform's file buffers would change, inside the
 * workspace or outside it. All other models use those buffers, which other tools share.
 */
final class ExactDocuments extends FileDocumentProvider {
  static final ExactDocuments INSTANCE = new ExactDocuments();

  private final Map<Object, Loaded> loaded = new ConcurrentHashMap<>();

  /** A file as it was last read or written, and the time of its last change before that. */
  private record Loaded(ModelFile file, long modified) {}

  private ExactDocuments() {}

  static boolean areNeededFor(IEditorInput input) {
    Path path = Locations.pathOf(input);
    try {
      return !Encodings.suitsPlatform(path, Encodings.read(path));
    } catch (DataException notAModelOnDisk) {
      return false;
    }
  }

  /** Jobs read the document while the user types. */
  @Override
  protected IDocument createEmptyDocument() {
    IDocument document =
        FileBuffers.getTextFileBufferManager().createEmptyDocument(null, LocationKind.LOCATION);
    ((ISynchronizable) document).setLockObject(new Object());
    return document;
  }

  @Override
  protected boolean setDocumentContent(IDocument document, IEditorInput input, String encoding)
      throws CoreException {
    document.set(load(input).content().text());
    return true;
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) throws CoreException {
    return isOutside(element) ? new AnnotationModel() : super.createAnnotationModel(element);
  }

  /** For Save As, the element is not the one that the document was loaded from. */
  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
      throws CoreException {
    Path path = Locations.pathOf((IEditorInput) element);
    ModelFile source =
        loaded.entrySet().stream()
            .filter(entry -> document.equals(getDocument(entry.getKey())))
            .findFirst()
            .orElseThrow()
            .getValue()
            .file();
    if (!overwrite && !isSynchronized(element)) {
      throw new CoreException(
          new Status(
              IStatus.ERROR,
              JbsPlugin.ID,
              IResourceStatus.OUT_OF_SYNC_LOCAL,
              path + " has changed on disk",
              null));
    }
    try {
      byte[] bytes = Encodings.encode(source, document.get());
      if (element instanceof IFileEditorInput input) {
        write(input, bytes, monitor);
      } else {
        OutputFiles.write(path, bytes);
      }
    } catch (DataException | IOException e) {
      throw new CoreException(Status.error(String.valueOf(e.getMessage())));
    }
    if (loaded.containsKey(element)) {
      load((IEditorInput) element);
    }
  }

  private void write(IFileEditorInput input, byte[] bytes, IProgressMonitor monitor)
      throws CoreException {
    IFile file = input.getFile();
    if (file.exists()) {
      file.setContents(new ByteArrayInputStream(bytes), true, true, monitor);
    } else {
      Locations.createFolder(file.getParent());
      file.create(new ByteArrayInputStream(bytes), false, monitor);
    }
    if (getElementInfo(input) instanceof FileInfo info) {
      info.fModificationStamp = computeModificationStamp(file);
      if (info.fModel instanceof AbstractMarkerAnnotationModel markers) {
        markers.updateMarkers(info.fDocument);
      }
    }
  }

  private ModelFile load(IEditorInput input) throws CoreException {
    long modified = onDisk(input).lastModified();
    try {
      ModelFile file = Encodings.read(Locations.pathOf(input));
      loaded.put(input, new Loaded(file, modified));
      return file;
    } catch (DataException e) {
      throw new CoreException(Status.error(input.getName() + ": " + e.getMessage()));
    }
  }

  @Override
  protected void disposeElementInfo(Object element, ElementInfo info) {
    loaded.remove(element);
    super.disposeElementInfo(element, info);
  }

  // The superclass knows the state of the workspace's files only.

  @Override
  public long getModificationStamp(Object element) {
    return isOutside(element)
        ? onDisk(element).lastModified()
        : super.getModificationStamp(element);
  }

  @Override
  public boolean isSynchronized(Object element) {
    Loaded last = loaded.get(element);
    return isOutside(element)
        ? last == null || last.modified == getModificationStamp(element)
        : super.isSynchronized(element);
  }

  @Override
  protected void doSynchronize(Object element, IProgressMonitor monitor) throws CoreException {
    if (isOutside(element)) {
      doResetDocument(element, monitor);
    } else {
      super.doSynchronize(element, monitor);
    }
  }

  @Override
  public boolean isDeleted(Object element) {
    return isOutside(element) ? !onDisk(element).exists() : super.isDeleted(element);
  }

  @Override
  public boolean isReadOnly(Object element) {
    return isOutside(element) ? !isModifiable(element) : super.isReadOnly(element);
  }

  @Override
  public boolean isModifiable(Object element) {
    return isOutside(element) ? onDisk(element).canWrite() : super.isModifiable(element);
  }

  private static boolean isOutside(Object element) {
    return element instanceof IEditorInput && !(element instanceof IFileEditorInput);
  }

  private static File onDisk(Object element) {
    return Locations.pathOf((IEditorInput) element).toFile();
  }
}
