package org.jbs.dsl.internal.structures.spi;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.check.Unrolled;
import org.jbs.dsl.internal.elaboration.Loops;

/** The edits that change a variant and leave its base as it is. */
public final class VariantFixes {
  private VariantFixes() {}

  public static boolean isVariant(Structure structure) {
    return structure.eIsSet(AstPackage.Literals.STRUCTURE__BASE);
  }

  /** Tells whether a statement stands in another structure than this one. */
  public static boolean isInherited(EObject statement, Structure structure) {
    return !EcoreUtil.isAncestor(structure, Unrolled.original(statement));
  }

  /** Returns the fix that adds a statement to a structure with braces. */
  public static Remedy add(Structure structure, String title, String statement) {
    List<EObject> statements = Loops.statements(structure);
    if (!statements.isEmpty()) {
      return Place.of(statements.get(0)).insertBefore(title, statement);
    }
    Place whole = Place.of(structure);
    String gap = Character.isWhitespace(whole.text().charAt(whole.length() - 2)) ? "" : " ";
    return new Place(whole.resource(), whole.end() - 1, 0).replace(title, gap + statement + " ");
  }

  /** Returns the fix that gives a number before the braces, such as the span, a value. */
  public static Remedy set(
      Structure structure, EStructuralFeature setting, String title, String value) {
    if (structure.eIsSet(setting)) {
      return Place.of(structure, setting).replace(title, value);
    }
    Place head =
        isVariant(structure)
            ? Place.of(structure, AstPackage.Literals.STRUCTURE__BASE)
            : Place.ofName(structure);
    return head.append(title, " " + setting.getName() + " " + value);
  }
}
