package org.jbs.dsl.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jbs.dsl.ide.Location;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.build.JbsBuilder;
import org.jbs.dsl.ui.editor.JbsEditor;

/** Translates between the language's paths and the workbench's files and editors. */
public final class Locations {
  private Locations() {}

  /** A file that is not on a local disk gets a path beside which no data is found. */
  public static Path pathOf(IResource resource) {
    return Objects.requireNonNullElse(resource.getLocation(), resource.getFullPath())
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  static Path pathOf(IEditorInput input) {
    IFile file = ResourceUtil.getFile(input);
    if (file != null) {
      return pathOf(file);
    }
    if (input instanceof IURIEditorInput external && "file".equals(external.getURI().getScheme())) {
      return Path.of(external.getURI()).normalize();
    }
    // Such as a revision from a file's history.
    return Path.of("unsaved-" + System.identityHashCode(input) + ".jbs").toAbsolutePath();
  }

  /** The workspace's file at a path, if it has one. */
  public static Optional<IFile> fileAt(Path path) {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
        .filter(IFile::exists)
        .findFirst();
  }

  /** The models in a project or the whole workspace, leaving out those that a builder wrote. */
  public static List<IFile> modelsIn(IContainer container) throws CoreException {
    List<IFile> models = new ArrayList<>();
    container.accept(
        proxy -> {
          boolean isOutput =
              proxy.isDerived()
                  || (proxy.getType() == IResource.FOLDER
                      && proxy.getName().equals(JbsBuilder.OUTPUT));
          if (!isOutput && proxy.getType() == IResource.FILE && proxy.getName().endsWith(".jbs")) {
            models.add((IFile) proxy.requestResource());
          }
          return !isOutput;
        },
        IResource.NONE);
    return models;
  }

  /** Creates a folder and those above it, where they are missing. */
  public static void createFolder(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      createFolder(folder.getParent());
      folder.create(true, true, null);
    }
  }

  /** The paths of all models in the workspace. */
  public static List<Path> allModels() {
    try {
      return modelsIn(ResourcesPlugin.getWorkspace().getRoot()).stream()
          .map(Locations::pathOf)
          .toList();
    } catch (CoreException e) {
      throw new IllegalStateException("Cannot list the workspace", e);
    }
  }

  /** Opens a file, inside Eclipse even if it is a table, and selects a place. For the UI thread. */
  public static void open(IWorkbenchPage page, Location place, boolean activate) {
    IEditorInput input =
        fileAt(place.file())
            .<IEditorInput>map(FileEditorInput::new)
            .orElseGet(
                () ->
                    new FileStoreEditorInput(
                        EFS.getLocalFileSystem().getStore(place.file().toUri())));
    String id =
        place.file().toString().endsWith(".jbs") ? JbsEditor.ID : EditorsUI.DEFAULT_TEXT_EDITOR_ID;
    try {
      if (page.openEditor(input, id, activate) instanceof ITextEditor editor) {
        editor.selectAndReveal(place.span().offset(), place.span().length());
      }
    } catch (PartInitException e) {
      JbsPlugin.log("Cannot open " + place.file(), e);
    }
  }
}
