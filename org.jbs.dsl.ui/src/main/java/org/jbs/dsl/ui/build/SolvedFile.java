package org.jbs.dsl.ui.build;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.jbs.dsl.internal.files.OutputFiles;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.ui.resources.Locations;

/** A model with its solutions, at the model's own place below {@code src-gen}. */
record SolvedFile(IFile file) {
  static final String SUFFIX = ".solved.jbs";

  private static final String OUT_OF_DATE =
      "// Out of date: the model or its data have changed, and no build has ended since.\n";
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  static SolvedFile of(IFile model) {
    IPath folder = model.getParent().getProjectRelativePath();
    return new SolvedFile(
        model
            .getProject()
            .getFolder(Locations.OUTPUT)
            .getFile(folder.append(Outputs.stem(Locations.pathOf(model)) + SUFFIX)));
  }

  Path path() {
    return Locations.pathOf(file);
  }

  /** The input that this file is, by whatever link. */
  Optional<Path> among(Collection<Path> inputs) {
    return among(file, inputs);
  }

  static Optional<Path> among(IFile output, Collection<Path> inputs) {
    return inputs.stream().filter(input -> isSameFile(Locations.pathOf(output), input)).findFirst();
  }

  /** Says that an output would replace an input. */
  static String clash(IFile output, Path input) {
    return output.getProjectRelativePath()
        + " is not written: it is "
        + input
        + ", which this project reads";
  }

  /** Takes the answers out but leaves the file, whose deletion would close its editor. */
  void withdraw() throws IOException, CoreException {
    if (Files.exists(path())) {
      write(OUT_OF_DATE);
    }
  }

  void write(SolvedModel solved) throws IOException, CoreException {
    write(Annotation.text(solved, Locations.pathOf(file.getParent())));
  }

  void delete() throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    file.delete(true, !file.isDerived(), null);
  }

  private void write(String text) throws IOException, CoreException {
    Locations.createFolder(file.getParent());
    OutputFiles.write(path(), needsMark(text) ? BYTE_ORDER_MARK + text : text);
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    file.setDerived(true, null);
  }

  /** Outputs are UTF-8, and must say so where another encoding is declared. */
  private boolean needsMark(String text) throws CoreException {
    return !StandardCharsets.UTF_8.name().equalsIgnoreCase(file.getParent().getDefaultCharset())
        && !StandardCharsets.US_ASCII.newEncoder().canEncode(text);
  }

  private static boolean isSameFile(Path output, Path input) {
    try {
      return Files.isSameFile(output, input);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
