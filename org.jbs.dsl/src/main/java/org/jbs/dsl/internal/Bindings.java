package org.jbs.dsl.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.TaskBinding;
import org.jbs.dsl.internal.structures.StructureBinding;

/** Finds the binding of a task or structure by the name of its grammar rule. */
public final class Bindings {
  private static final Map<EClass, Optional<Object>> FOUND = new ConcurrentHashMap<>();

  private Bindings() {}

  @SuppressWarnings("unchecked") // The naming rule ties a binding to its rule.
  public static Optional<TaskBinding<Task, ?, ?>> ofTask(EClass rule) {
    return find(rule, "kinds").map(binding -> (TaskBinding<Task, ?, ?>) binding);
  }

  @SuppressWarnings("unchecked") // The naming rule ties a binding to its rule.
  public static Optional<StructureBinding<Structure>> ofStructure(EClass rule) {
    return find(rule, "structures").map(binding -> (StructureBinding<Structure>) binding);
  }

  /** Returns the binding of every kind of task, in the order of the grammar. */
  public static List<TaskBinding<Task, ?, ?>> tasks() {
    return AstPackage.eINSTANCE.getEClassifiers().stream()
        .filter(
            type ->
                type instanceof EClass rule
                    && rule.getESuperTypes().contains(AstPackage.Literals.TASK))
        .flatMap(rule -> ofTask((EClass) rule).stream())
        .toList();
  }

  private static Optional<Object> find(EClass rule, String family) {
    return FOUND.computeIfAbsent(rule, key -> create(key, family));
  }

  private static Optional<Object> create(EClass rule, String family) {
    String kind = rule.getName().replaceFirst("(Task|Declaration)$", "");
    String name =
        String.join(
            ".",
            Bindings.class.getPackageName(),
            family,
            kind.toLowerCase(Locale.ROOT),
            kind + "Binding");
    try {
      return Optional.of(Class.forName(name).getConstructor().newInstance());
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create " + name, e);
    }
  }
}
