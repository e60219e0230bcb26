package org.jbs.dsl.ui.build;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.ui.resources.Markers;

/**
 * The problems of models as they are saved. They are a file's markers, except while an editor has
 * taken these over to show the problems of its own text.
 */
public final class SavedProblems {
  private static final Map<IFile, Owner> OWNERS = new ConcurrentHashMap<>();

  /** Whoever has taken a file's markers over. */
  public interface Owner {
    /** Hears what the builder found in the saved text, on the builder's thread. */
    void built(String text, List<Diagnostic> diagnostics);
  }

  private SavedProblems() {}

  /** From now on the builder tells the owner, and leaves the file's markers alone. */
  public static void takeOver(IFile model, Owner owner) {
    OWNERS.put(model, owner);
  }

  /** Puts back the markers of the saved text, unless another owner has come since. */
  public static void handBack(IFile model, Owner owner) throws CoreException {
    if (OWNERS.remove(model, owner) && model.exists()) {
      boolean isBuilt =
          model.getProject().hasNature(JbsNature.ID) && !model.isDerived(IResource.CHECK_ANCESTORS);
      List<Diagnostic> saved = isBuilt ? new ModelBuild(model).diagnostics() : List.of();
      if (!OWNERS.containsKey(model)) {
        Markers.set(model, saved);
      }
    }
  }

  static void show(IFile model, String text, List<Diagnostic> diagnostics) throws CoreException {
    Owner owner = OWNERS.get(model);
    if (owner == null) {
      Markers.set(model, diagnostics);
    } else {
      owner.built(text, diagnostics);
    }
  }
}
