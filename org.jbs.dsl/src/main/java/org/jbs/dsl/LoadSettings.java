package org.jbs.dsl;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.analysis.Premises;
import org.jbs.dsl.internal.check.SyntaxCheck;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Spelling;

/** How to read a model. Immutable; start from {@link #defaults}. */
public final class LoadSettings {
  private final Optional<Charset> charset;
  private final boolean solutions;
  private final boolean repair;

  private final Map<String, String> parameters;

  /** Whether the parameters are for several models, so that one need not have them all. */
  private final boolean shared;

  private LoadSettings(
      Optional<Charset> charset,
      boolean solutions,
      boolean repair,
      Map<String, String> parameters,
      boolean shared) {
    this.charset = charset;
    this.solutions = solutions;
    this.repair = repair;
    this.parameters = parameters;
    this.shared = shared;
  }

  public static LoadSettings defaults() {
    return new LoadSettings(Optional.empty(), true, false, Map.of(), false);
  }

  /**
   * Declares the encoding of the model and its imports, and of data files that are not Unicode. A
   * byte order mark overrides it.
   */
  public LoadSettings withCharset(Charset declared) {
    return new LoadSettings(Optional.of(declared), solutions, repair, parameters, shared);
  }

  /** Has the solutions in the model checked and used, which is the default, or ignored. */
  public LoadSettings withSolutions(boolean used) {
    return new LoadSettings(charset, used, repair, parameters, shared);
  }

  /**
   * Makes a solution that no longer fits its task no error. Solving then replaces it with one that
   * keeps as much of it as the search can.
   */
  public LoadSettings withRepair(boolean wanted) {
    return new LoadSettings(charset, solutions, wanted, parameters, shared);
  }

  /**
   * Sets parameters in place of their declared values, as {@code --set reach=300m} does. Loading a
   * model that lacks one of them throws an {@link IllegalArgumentException}; a value that does not
   * fit is an error of the model.
   */
  public LoadSettings withParameters(Map<String, String> values) {
    return new LoadSettings(charset, solutions, repair, Map.copyOf(values), false);
  }

  /**
   * The same for several models, each of which takes the parameters that it has.
   *
   * @throws IllegalArgumentException if none of them has one
   */
  public LoadSettings withParameters(Map<String, String> values, Collection<Path> models) {
    LoadSettings settings = new LoadSettings(charset, solutions, repair, Map.copyOf(values), true);
    Set<String> known = new TreeSet<>();
    for (Path file : models) {
      try {
        if (known.containsAll(values.keySet()) || !addParameters(read(file), known)) {
          return settings;
        }
      } catch (UnreadableModelException reportedWhenItIsLoaded) {
        return settings;
      }
    }
    settings.requireAmong(known);
    return settings;
  }

  /**
   * Returns what a model is checked with, and refuses a parameter that it should have and lacks.
   */
  Premises premises(JbsResource model) {
    Set<String> known = new TreeSet<>();
    if (!shared && !parameters.isEmpty() && addParameters(model, known)) {
      requireAmong(known);
    }
    return (solutions ? Premises.USUAL.repairing(repair) : Premises.USUAL.withoutSolutions())
        .setting(parameters);
  }

  /** Adds a model's parameters, and tells whether no error can hide others. */
  private static boolean addParameters(JbsResource model, Set<String> known) {
    JbsResource sound = SyntaxCheck.of(model).sound();
    Imports imports = Imports.of(sound);
    known.addAll(imports.parameters().keySet());
    return sound.cutOut().isEmpty() && imports.findings().errors() == 0;
  }

  private void requireAmong(Set<String> known) {
    for (String name : new TreeSet<>(parameters.keySet())) {
      if (!known.contains(name)) {
        String advice =
            Spelling.nearest(name, known)
                .map(meant -> "did you mean " + meant + "?")
                .orElse(
                    known.isEmpty()
                        ? "declare it with 'param'"
                        : "the choices are: " + String.join(", ", known));
        throw new IllegalArgumentException("there is no parameter " + name + " here; " + advice);
      }
    }
  }

  Optional<Charset> charset() {
    return charset;
  }

  JbsResource read(Path file) throws UnreadableModelException {
    try {
      return Models.load(file, charset);
    } catch (DataException e) {
      throw new UnreadableModelException(file, e);
    }
  }
}
