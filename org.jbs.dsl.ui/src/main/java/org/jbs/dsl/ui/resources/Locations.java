package org.jbs.dsl.ui.resources;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.ResourceUtil;

/** Translates between the language's paths and the workbench's files and editors. */
public final class Locations {
  /** The folder of a project into which the builder writes. */
  public static final String OUTPUT = "src-gen";

  private Locations() {}

  /** A file that is not on a local disk gets a path beside which no data is found. */
  public static Path pathOf(IResource resource) {
    return Objects.requireNonNullElse(resource.getLocation(), resource.getFullPath())
        .toPath()
        .toAbsolutePath()
        .normalize();
  }

  public static Path pathOf(IEditorInput input) {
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
                  || (proxy.getType() == IResource.FOLDER && proxy.getName().equals(OUTPUT));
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
}
