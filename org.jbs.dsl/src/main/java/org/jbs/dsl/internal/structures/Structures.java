package org.jbs.dsl.internal.structures;

import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.structures.codetree.CodeTreeBinding;
import org.jbs.dsl.internal.structures.graph.GraphBinding;
import org.jbs.dsl.internal.structures.network.NetworkBinding;
import org.jbs.dsl.internal.structures.spectrum.SpectrumBinding;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.dsl.internal.syntax.Keywords;

/** Every kind of structure. */
public final class Structures {
  private static final List<StructureBinding<?>> ALL =
      List.of(
          new NetworkBinding(), new GraphBinding(), new SpectrumBinding(), new CodeTreeBinding());

  private Structures() {}

  public static Optional<StructureBinding<?>> named(String keyword) {
    return ALL.stream().filter(binding -> Keywords.of(binding.rule()).equals(keyword)).findFirst();
  }

  @SuppressWarnings("unchecked") // A binding's rule is that of its type.
  public static StructureBinding<Structure> of(Structure structure) {
    return (StructureBinding<Structure>) named(Keywords.of(structure.eClass())).orElseThrow();
  }
}
