package org.jbs.dsl.internal.check;

import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.syntax.Names;

/** The shapes of a term. */
public final class Terms {
  private Terms() {}

  /** Tells whether a term is a number, with or without a unit. */
  public static boolean isLiteral(Term term) {
    return term.getAmount() != null && term.getSign() == null && !hasOperators(term);
  }

  public static boolean hasOperators(Term term) {
    return term.eIsSet(AstPackage.Literals.TERM__OPERATORS);
  }

  /** Tells whether a term starts with a variable. It links nothing, so any thread may ask. */
  public static boolean hasVariable(Term term) {
    return term.getAmount() == null
        && term.getText() == null
        && !term.eIsSet(AstPackage.Literals.TERM__ARGUMENTS);
  }

  /** Tells whether a term is a variable and nothing else. */
  public static boolean isReference(Term term) {
    return hasVariable(term)
        && term.getSign() == null
        && term.getUnit() == null
        && !hasOperators(term);
  }

  /** Returns the name of the variable that a term starts with. */
  public static String variable(Term term) {
    for (ILeafNode leaf : NodeModelUtils.getNode(term).getLeafNodes()) {
      String word = leaf.isHidden() ? "" : leaf.getText();
      if (!word.isEmpty() && !word.equals(term.getSign())) {
        return Names.composed(word);
      }
    }
    throw new IllegalArgumentException("the term has no text");
  }
}
