package org.jbs.dsl.internal.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CompoundElement;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/** Reads from the grammar what may start a phrase. */
public final class Keywords {
  /** Spellings that are accepted and not advertised. */
  public static final Set<String> VARIANTS = Set.of("color", "colors", "analyze");

  private Keywords() {}

  /** Returns the keyword of a structure or task. */
  public static String of(EClass rule) {
    return rule.getName().replaceFirst("(Task|Declaration)$", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the keywords that a rule can start with, in their usual spelling. */
  public static List<String> starting(Grammar grammar, String rule) {
    return allStarting(grammar, rule).stream().filter(word -> !VARIANTS.contains(word)).toList();
  }

  /** Returns the keywords that a rule can start with; none if there is no such rule. */
  public static Set<String> allStarting(Grammar grammar, String rule) {
    Set<String> keywords = new LinkedHashSet<>();
    AbstractRule found = GrammarUtil.findRuleForName(grammar, rule);
    if (found != null) {
      collect(found.getAlternatives(), keywords);
    }
    return keywords;
  }

  /** Returns whether the element may be empty, so that what follows it can come first. */
  private static boolean collect(AbstractElement element, Set<String> keywords) {
    boolean skippable = GrammarUtil.isOptionalCardinality(element) || element instanceof Action;
    if (element instanceof Keyword keyword) {
      keywords.add(keyword.getValue());
    } else if (element instanceof Assignment assignment) {
      collect(assignment.getTerminal(), keywords);
    } else if (element instanceof RuleCall call && GrammarUtil.isEObjectRule(call.getRule())) {
      collect(call.getRule().getAlternatives(), keywords);
    } else if (element instanceof CompoundElement compound) {
      for (AbstractElement part : compound.getElements()) {
        if (!collect(part, keywords) && compound instanceof Group) {
          break;
        }
      }
    }
    return skippable;
  }
}
