package org.jbs.dsl.internal.structures.graph;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.GraphDeclaration;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.data.DataFiles;
import org.jbs.dsl.internal.data.graph.GraphFile;
import org.jbs.dsl.internal.data.graph.GraphFiles;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;

/** Reads and checks a {@code graph}. */
public final class GraphBinding implements StructureBinding<GraphDeclaration> {
  private static final GraphFile EMPTY =
      new GraphFile(Graph.builder(List.of()).build(), Optional.empty(), List.of());

  @Override
  public EClass rule() {
    return AstPackage.Literals.GRAPH_DECLARATION;
  }

  @Override
  public ResolvedGraph resolve(Declaration<GraphDeclaration> elaborated, Reading reading) {
    GraphDeclaration declaration = elaborated.syntax();
    if (declaration.isOfNetwork()) {
      ResolvedNetwork network = (ResolvedNetwork) elaborated.base().orElseThrow();
      return StationGraph.read(declaration, network, reading).resolve(declaration, reading);
    }
    if (declaration.getPath() == null && declaration.getFamily() == null) {
      return new TypedGraph(elaborated, reading).read();
    }
    GraphFile content =
        (declaration.getPath() == null
                ? Generator.run(declaration.getFamily(), GraphFamilies.ALL, reading)
                : DataFiles.read(
                    declaration,
                    GraphFile.class,
                    "",
                    (file, text) -> GraphFiles.read(String.valueOf(file.getFileName()), text),
                    reading))
            .orElse(EMPTY);
    Place source = Place.of(declaration, AstPackage.Literals.GRAPH_DECLARATION__PATH);
    content.notes().forEach(note -> reading.note("edges-dropped", source, note));
    return resolved(declaration, content.graph(), content.positions(), node -> declaration);
  }

  @Override
  public List<Generator<GraphFile>> generators(String statement) {
    return GraphFamilies.ALL;
  }

  @Override
  public List<String> attributes(String statement) {
    return TypedGraph.ATTRIBUTES;
  }

  static ResolvedGraph resolved(
      GraphDeclaration declaration,
      Graph graph,
      Optional<Points> positions,
      IntFunction<EObject> origins) {
    return new ResolvedGraph(
        declaration,
        graph,
        new Members("node", declaration, graph.names(), origins),
        Suppliers.memoize(() -> positions.orElseGet(() -> GraphLayout.of(graph))),
        Optional.empty(),
        Optional.empty());
  }
}
