package org.jbs.dsl.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Variable;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.elaboration.ModelScope;
import org.jbs.dsl.internal.syntax.JbsResource;

/**
 * A model sees its own tasks, the structures and parameters of its imports too, and in a loop its
 * variable.
 */
public final class JbsScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    Imports imports = Imports.of((JbsResource) context.eResource());
    Map<String, ? extends EObject> visible =
        visible(context, reference.getEReferenceType(), imports);
    Iterable<IEObjectDescription> all =
        () ->
            visible.entrySet().stream()
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .iterator();
    return new SimpleScope(all) {
      @Override
      protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
        EObject found = visible.get(name.toString());
        return found == null ? List.of() : List.of(describe(name.toString(), found));
      }
    };
  }

  private static Map<String, ? extends EObject> visible(
      EObject context, EClass wanted, Imports imports) {
    if (!wanted.equals(AstPackage.Literals.VARIABLE)) {
      return wanted.equals(AstPackage.Literals.TASK) ? imports.tasks() : imports.structures();
    }
    Map<String, Variable> variables = new LinkedHashMap<>();
    ModelScope.loopsAround(context)
        .forEach(loop -> variables.putIfAbsent(loop.getCounter().getName(), loop.getCounter()));
    imports.parameters().forEach(variables::putIfAbsent);
    return variables;
  }

  private static IEObjectDescription describe(String name, EObject object) {
    return EObjectDescription.create(QualifiedName.create(name), object);
  }
}
