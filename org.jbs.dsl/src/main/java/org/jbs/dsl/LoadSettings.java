package org.jbs.dsl;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.syntax.JbsResource;

/** How to read a model. Immutable; start from {@link #defaults}. */
public final class LoadSettings {
  private final Optional<Charset> charset;
  private final boolean solutions;
  private final boolean repair;

  private LoadSettings(Optional<Charset> charset, boolean solutions, boolean repair) {
    this.charset = charset;
    this.solutions = solutions;
    this.repair = repair;
  }

  public static LoadSettings defaults() {
    return new LoadSettings(Optional.empty(), true, false);
  }

  /**
   * Declares the encoding of the model and its imports, and of data files that are not Unicode. A
   * byte order mark overrides it.
   */
  public LoadSettings withCharset(Charset declared) {
    return new LoadSettings(Optional.of(declared), solutions, repair);
  }

  /** Has the solutions in the model checked and used, which is the default, or ignored. */
  public LoadSettings withSolutions(boolean used) {
    return new LoadSettings(charset, used, repair);
  }

  /**
   * Makes a solution that no longer fits its task no error. Solving then replaces it with one that
   * keeps as much of it as the search can.
   */
  public LoadSettings withRepair(boolean wanted) {
    return new LoadSettings(charset, solutions, wanted);
  }

  boolean repairs() {
    return repair;
  }

  Optional<Charset> charset() {
    return charset;
  }

  boolean usesSolutions() {
    return solutions;
  }

  JbsResource read(Path file) throws UnreadableModelException {
    try {
      return Models.load(file, charset);
    } catch (DataException e) {
      throw new UnreadableModelException(file, e);
    }
  }
}
