package org.jbs.dsl.ide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;

/** The outline and the folds of a model, also of a half-typed one. */
final class Outline {
  private static final int MOST_CHILDREN = 2000;
  private static final int LONGEST_DETAIL = 60;

  private Outline() {}

  static List<Symbol> of(Analysis analysis) {
    List<Symbol> symbols = new ArrayList<>();
    for (Element element : elements(analysis)) {
      if (element instanceof Structure structure && structure.getName() != null) {
        String size =
            Optional.ofNullable(analysis.structures().get(structure))
                .map(resolved -> ", " + resolved.summary())
                .orElse("");
        symbols.add(
            symbol(
                structure.getName(),
                Keywords.of(element.eClass()) + size,
                Symbol.Kind.STRUCTURE,
                element,
                Place.ofName(element)));
      } else if (element instanceof Task task && task.getName() != null) {
        symbols.add(
            symbol(
                task.getName(),
                Keywords.usual(task.getKind()) + target(task, AstPackage.Literals.TASK__STRUCTURE),
                Symbol.Kind.TASK,
                element,
                Place.ofName(element)));
      } else if (element instanceof Parameter parameter && parameter.getName() != null) {
        symbols.add(
            symbol(
                parameter.getName(),
                "param " + VariableUses.describe(parameter, analysis),
                Symbol.Kind.PARAMETER,
                element,
                Place.ofName(element)));
      } else if (element instanceof Study study && study.getName() != null) {
        symbols.add(
            symbol(
                study.getName(),
                "study" + target(study, AstPackage.Literals.STUDY__TASK),
                Symbol.Kind.STUDY,
                element,
                Place.ofName(element)));
      } else if (element instanceof Solution
          && !NodeModelUtils.findNodesForFeature(element, AstPackage.Literals.SOLUTION__TASK)
              .isEmpty()) {
        Place name = Place.of(element, AstPackage.Literals.SOLUTION__TASK);
        symbols.add(
            symbol(Names.read(name.text()), "solution", Symbol.Kind.SOLUTION, element, name));
      }
    }
    return symbols;
  }

  private static String target(Element element, EReference feature) {
    return NodeModelUtils.findNodesForFeature(element, feature).isEmpty()
        ? ""
        : " for " + Place.of(element, feature).text();
  }

  /** Returns the well-formed elements, and what the parser made of the others. */
  private static List<Element> elements(Analysis analysis) {
    Stream<Element> halfTyped =
        analysis.parsed().model().getElements().stream()
            .filter(
                element ->
                    analysis.halfTyped().stream()
                        .anyMatch(piece -> piece.contains(Place.of(element).offset())));
    return Stream.concat(analysis.resource().model().getElements().stream(), halfTyped)
        .sorted(Comparator.comparingInt(element -> Place.of(element).offset()))
        .toList();
  }

  private static Symbol symbol(
      String name, String detail, Symbol.Kind kind, EObject object, Place namePlace) {
    List<Symbol> children =
        object.eContents().stream()
            .filter(child -> child instanceof Member member && Members.nameOf(member) != null)
            .limit(MOST_CHILDREN)
            .map(
                child ->
                    symbol(
                        Members.nameOf((Member) child),
                        detail(child),
                        Symbol.Kind.MEMBER,
                        child,
                        Place.ofName(child)))
            .toList();
    return new Symbol(
        name.isBlank() ? Names.quote(name) : name,
        detail,
        kind,
        Span.of(Place.of(object)),
        Span.of(namePlace),
        children);
  }

  private static String detail(EObject member) {
    Place whole = Place.of(member);
    Place name = Place.ofName(member);
    String text = whole.resource().text();
    String rest =
        text.substring(name.end(), Math.min(whole.end(), name.end() + LONGEST_DETAIL))
            .replaceFirst("(?s)\\s*\\{.*", "");
    return (text.substring(whole.offset(), name.offset()).strip() + rest).replaceAll("\\s+", " ");
  }

  static List<Span> folds(String text) {
    Lines lines = new Lines(text);
    List<Span> folds = new ArrayList<>();
    IntArrayList open = new IntArrayList();
    Tokens.scan(
        text,
        (token, type) -> {
          char first = text.charAt(token.offset());
          int start = first == '}' && !open.isEmpty() ? open.popInt() : token.offset();
          if (first == '{') {
            open.push(start);
          } else if (lines.lineOf(start) < lines.lineOf(token.end() - 1)) {
            folds.add(new Span(start, token.end() - start));
          }
        });
    folds.sort(Comparator.comparingInt(Span::offset));
    return folds;
  }
}
