package org.jbs.dsl.internal.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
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
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Reads from the grammar what may start a phrase. */
public final class Keywords {
  /** Spellings that are accepted and not advertised. */
  private static final Map<String, String> VARIANTS =
      Map.of("color", "colour", "colors", "colours", "analyze", "analyse");

  private Keywords() {}

  /** Returns a keyword in the spelling that the manual uses. */
  public static String usual(String keyword) {
    return VARIANTS.getOrDefault(keyword, keyword);
  }

  /** Returns the first word of a statement or clause. */
  public static String first(EObject phrase) {
    for (ILeafNode leaf : NodeModelUtils.getNode(phrase).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return leaf.getText();
      }
    }
    return "";
  }

  /** Returns the keyword of a structure. */
  public static String of(EClass rule) {
    return rule.getName().replaceFirst("Declaration$", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the keywords that a rule can start with, in their usual spelling. */
  public static List<String> starting(Grammar grammar, String rule) {
    return allStarting(grammar, rule).stream().filter(word -> usual(word).equals(word)).toList();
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

  /** Returns the keywords that start a statement between the braces of a structure or task. */
  public static Set<String> statements(Grammar grammar) {
    Set<String> keywords = new LinkedHashSet<>(allStarting(grammar, "Member"));
    grammar.getRules().stream()
        .filter(rule -> rule.getName().endsWith("Statement"))
        .forEach(rule -> collect(rule.getAlternatives(), keywords));
    return keywords;
  }

  /** Tells whether a rule lists the keywords of tasks, of clauses or of attributes. */
  public static boolean isList(AbstractRule rule) {
    return rule.getName().endsWith("Keyword");
  }

  /** Returns whether the element may be empty, so that what follows it can come first. */
  private static boolean collect(AbstractElement element, Set<String> keywords) {
    boolean skippable = GrammarUtil.isOptionalCardinality(element) || element instanceof Action;
    if (element instanceof Keyword keyword) {
      keywords.add(keyword.getValue());
    } else if (element instanceof Assignment assignment) {
      collect(assignment.getTerminal(), keywords);
    } else if (element instanceof RuleCall call
        && (GrammarUtil.isEObjectRule(call.getRule()) || isList(call.getRule()))) {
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
