package org.jbs.dsl.internal.structures.codetree;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CodeTreeDeclaration;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.codetree.internal.Occupancy;

/** Reads a {@code codetree}: first all codes in place, then the trace in the order of the text. */
public final class CodeTreeBinding implements StructureBinding<CodeTreeDeclaration> {
  @Override
  public EClass rule() {
    return AstPackage.Literals.CODE_TREE_DECLARATION;
  }

  @Override
  public ResolvedStructure resolve(Declaration<CodeTreeDeclaration> elaborated, Reading reading) {
    CodeTreeDeclaration declaration = elaborated.syntax();
    InheritedCodes base = new InheritedCodes(elaborated, reading);
    int errors = reading.errors();
    int height =
        declaration.getHeight() == null ? base.height() : height(declaration, base, reading);
    List<EObject> statements = elaborated.statements();
    CodeNames names = new CodeNames(declaration, base, statements);
    Trace trace = Trace.builder(new CodeTree(height, List.of())).build();
    if (reading.errors() == errors) {
      CodeTree start = new CodesInPlace(height, names, reading).read(base.codes(), statements);
      trace = new TraceReader(start, names, reading).read(base, declaration, statements);
    }
    return new ResolvedCodeTree(declaration, trace, names.members());
  }

  private static int height(CodeTreeDeclaration declaration, InheritedCodes base, Reading reading) {
    EStructuralFeature feature = AstPackage.Literals.CODE_TREE_DECLARATION__HEIGHT;
    int errors = reading.errors();
    int height =
        (int) new Values(reading).whole(declaration, feature, 0, CodeTree.MAX_HEIGHT, "a height");
    Optional<String> misfit = reading.errors() == errors ? base.misfit(height) : Optional.empty();
    if (misfit.isPresent()) {
      Place place = Place.of(declaration, feature);
      reading.error(
          "no-such-place",
          place,
          "a tree of height %s has no room for %s of %s"
              .formatted(height, misfit.get(), base.names().owner()),
          place.replace("Change to " + base.height(), Integer.toString(base.height())));
    }
    return height;
  }

  @Override
  public List<? extends Generator<?>> generators(String statement) {
    return statement.equals("codes")
        ? CodeGenerators.ofCodes(new Occupancy(0), () -> "")
        : CodeGenerators.ofRequests(Trace.builder(new CodeTree(0, List.of())), () -> "");
  }

  @Override
  public List<String> columnRoles(String statement) {
    return TraceFile.ROLES;
  }
}
