package org.jbs.dsl.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Marks a statement as one turn's copy of a statement in a loop. A copy has no text, so its places
 * and its expressions are those of the original.
 */
public final class Unrolled extends AdapterImpl {
  private final EObject original;
  private final Map<String, Value> counters;

  /** Takes the values of the variables of all enclosing loops. */
  public Unrolled(EObject original, Map<String, Value> counters) {
    this.original = original;
    this.counters = counters;
  }

  /** Returns the typed object that this one is a copy of, or else itself. */
  @SuppressWarnings("unchecked") // A copy has its original's class.
  public static <T extends EObject> T original(T object) {
    if (NodeModelUtils.getNode(object) != null) {
      return object;
    }
    Optional<Unrolled> mark = mark(object);
    if (mark.isPresent()) {
      return (T) mark.get().original;
    }
    EReference feature = object.eContainmentFeature();
    Object typed = original(object.eContainer()).eGet(feature);
    return (T)
        (typed instanceof List<?> all
            ? all.get(((List<?>) object.eContainer().eGet(feature)).indexOf(object))
            : typed);
  }

  /** Returns the values of the loops' variables in an object's turn; none outside of loops. */
  public static Map<String, Value> counters(EObject object) {
    for (EObject part = object; part != null; part = part.eContainer()) {
      Optional<Unrolled> mark = mark(part);
      if (mark.isPresent()) {
        return mark.get().counters;
      }
    }
    return Map.of();
  }

  private static Optional<Unrolled> mark(EObject object) {
    for (Adapter adapter : object.eAdapters()) {
      if (adapter instanceof Unrolled mark) {
        return Optional.of(mark);
      }
    }
    return Optional.empty();
  }
}
