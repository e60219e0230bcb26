package org.jbs.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.util.Modules2;
import org.jbs.dsl.internal.JbsRuntimeModule;
import org.jbs.dsl.internal.Models;
import org.jbs.dsl.internal.ide.AbstractJbsIdeModule;

/** Asks Xtext's content assist parser what may follow a text. */
final class Expectations {
  private static final Injector INJECTOR = createInjector();

  private Expectations() {}

  /** The generated bindings suffice. Xtext calls them by reflection, so the class is public. */
  public static final class IdeModule extends AbstractJbsIdeModule {}

  private static Injector createInjector() {
    Models.registerPackages();
    return Guice.createInjector(Modules2.mixin(new JbsRuntimeModule(), new IdeModule()));
  }

  static synchronized Set<AbstractElement> after(String text) {
    Set<AbstractElement> elements = new LinkedHashSet<>();
    INJECTOR
        .getInstance(FollowElementComputer.class)
        .computeFollowElements(
            INJECTOR.getInstance(IContentAssistParser.class).getFollowElements(text, false),
            elements::add);
    return elements;
  }
}
