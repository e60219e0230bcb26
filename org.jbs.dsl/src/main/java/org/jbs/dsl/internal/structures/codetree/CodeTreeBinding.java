package org.jbs.dsl.internal.structures.codetree;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CodeTreeDeclaration;
import org.jbs.dsl.internal.check.Generator;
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
    int errors = reading.errors();
    long height =
        new Values(reading)
            .whole(
                declaration,
                AstPackage.Literals.CODE_TREE_DECLARATION__HEIGHT,
                0,
                CodeTree.MAX_HEIGHT,
                "a height");
    CodeNames names = new CodeNames(declaration, elaborated.statements());
    Trace trace = Trace.builder(new CodeTree((int) height, List.of())).build();
    if (reading.errors() == errors) {
      CodeTree start = new CodesInPlace((int) height, names, reading).read(elaborated.statements());
      trace = new TraceReader(start, names, reading).read(elaborated.statements());
    }
    return new ResolvedCodeTree(declaration, trace, names.members());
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
