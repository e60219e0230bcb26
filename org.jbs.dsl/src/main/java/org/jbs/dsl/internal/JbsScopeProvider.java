package org.jbs.dsl.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.syntax.JbsResource;

/** A task sees the structures of its model and its imports; a solution sees its model's tasks. */
public final class JbsScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    Imports imports = Imports.of((JbsResource) context.eResource());
    Map<String, ? extends EObject> visible =
        reference.equals(AstPackage.Literals.SOLUTION__TASK)
            ? imports.tasks()
            : imports.structures();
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

  private static IEObjectDescription describe(String name, EObject object) {
    return EObjectDescription.create(QualifiedName.create(name), object);
  }
}
