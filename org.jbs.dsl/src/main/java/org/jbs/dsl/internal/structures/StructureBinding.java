package org.jbs.dsl.internal.structures;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Reading;

/**
 * All that the language knows of a kind of structure. The binding of {@code Xyz} or {@code
 * XyzDeclaration} is {@code structures.xyz.XyzBinding}, with a public constructor.
 */
public interface StructureBinding<S extends Structure> {
  /**
   * Reads and checks a structure that has no syntax error. After an error the result serves only
   * the editor; no task is put to it.
   */
  ResolvedStructure resolve(S structure, Reading reading);

  /** Returns the generators that a statement of this structure can call after {@code is}. */
  default List<? extends Generator<?>> generators(EObject statement) {
    return List.of();
  }

  /** Returns the roles that {@code columns} can name in a statement of this structure. */
  default List<String> columnRoles(EObject statement) {
    return List.of();
  }
}
