package org.jbs.dsl.internal.kinds.insert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.CodeSize;
import org.jbs.dsl.internal.ast.Codes;
import org.jbs.dsl.internal.ast.Loop;
import org.jbs.dsl.internal.ast.SizeClause;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.kinds.spi.ClauseKind;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.kinds.spi.Unit;
import org.jbs.dsl.internal.structures.codetree.CodeWords;
import org.jbs.dsl.internal.structures.codetree.ResolvedCodeTree;
import org.jbs.dsl.internal.structures.codetree.TreeNumbers;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.structures.spi.VariantFixes;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.codetree.internal.InsertionProblem;

/** Binds {@code insert}: room for one new code, named after the task. */
public final class InsertKind {

  private static final InsertionProblem PROBLEM = new InsertionProblem();

  public static final Kind<InsertionInstance, Reassignment> KIND =
      Kind.of(
              PROBLEM,
              Unit.counted("code placed", "codes placed"),
              "Makes room for one new code by moving the fewest codes in place.")
          .on(AstPackage.Literals.CODE_TREE_DECLARATION)
          .taking(new ClauseKind(List.of("level", "sf"), "The size of the new code."))
          .template("level ${3:0}")
          .translatedBy(InsertKind::translate);

  private InsertKind() {}

  private static Optional<Question<InsertionInstance, Reassignment>> translate(
      Task task, ResolvedStructure structure, Reading reading) {
    ResolvedCodeTree resolved = (ResolvedCodeTree) structure;
    CodeTree tree = resolved.tree();
    String name = task.getName();
    if (tree.codes().stream().map(Code::name).anyMatch(name::equals)) {
      reading.duplicate(
          task,
          name,
          "the new code is named after its task, and a code " + name + " is in place already",
          other -> resolved.codes().indexOf(other) >= 0);
      return Optional.empty();
    }
    Optional<CodeSize> size =
        Clauses.require(
                task,
                SizeClause.class,
                "the size of the new code, as a level or as sf",
                List.of("level 0"),
                reading)
            .map(SizeClause::getSize);
    if (size.isEmpty()) {
      return Optional.empty();
    }
    OptionalInt level = new TreeNumbers(tree.height(), reading).level(size.get());
    if (level.isEmpty()) {
      return Optional.empty();
    }
    InsertionInstance instance = new InsertionInstance(tree, name, level.getAsInt());
    InsertionProblem.shortage(instance)
        .ifPresent(
            shortage ->
                reading.infeasible(
                    "no-capacity",
                    Place.of(size.get()),
                    shortage.message() + ", however they are moved",
                    remedies(size.get(), resolved)));
    return Optional.of(new InsertQuestion(instance, new InsertForm(instance, resolved.codes())));
  }

  private static List<Remedy> remedies(CodeSize size, ResolvedCodeTree resolved) {
    int height = resolved.tree().height();
    List<Remedy> remedies = new ArrayList<>();
    CodeWords.shrink(size, height, resolved.tree().freeBandwidth()).ifPresent(remedies::add);
    // A spreading factor is a share of the tree, and generated codes grow with it too.
    boolean absolute =
        size.getLevel() != null
            && resolved.declaration().getStatements().stream()
                .allMatch(
                    statement ->
                        !(statement instanceof Codes)
                            && !(statement instanceof Loop)
                            && !(statement instanceof org.jbs.dsl.internal.ast.Code code
                                && code.getSize().getLevel() == null));
    if (absolute && height < CodeTree.MAX_HEIGHT) {
      String taller = Integer.toString(height + 1);
      remedies.add(
          VariantFixes.set(
              resolved.declaration(),
              AstPackage.Literals.CODE_TREE_DECLARATION__HEIGHT,
              "Raise the height to " + taller,
              taller));
    }
    return remedies;
  }
}
