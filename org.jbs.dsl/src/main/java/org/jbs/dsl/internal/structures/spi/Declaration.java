package org.jbs.dsl.internal.structures.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.Only;
import org.jbs.dsl.internal.ast.Structure;

/**
 * A structure as elaborated.
 *
 * @param statements with its loops written out
 * @param base what it extends or is made of, which is sound and of a fitting kind
 * @param choices for each {@code only}, what its task has chosen
 */
public record Declaration<S extends Structure>(
    S syntax,
    List<EObject> statements,
    Optional<ResolvedStructure> base,
    Map<Only, Choice> choices) {
  /** The members that a task has chosen, by their numbers among those of its own structure. */
  public record Choice(Members sort, List<Integer> chosen) {}

  public <T> List<T> statements(Class<T> type) {
    return statements.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
