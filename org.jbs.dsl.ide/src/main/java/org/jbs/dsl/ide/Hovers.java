package org.jbs.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.Family;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.PointSource;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.ast.Term;
import org.jbs.dsl.internal.ast.Variable;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Terms;
import org.jbs.dsl.internal.elaboration.ModelScope;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.Structures;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.solvers.AlgorithmInfo;

/** Explains what is under the pointer. */
final class Hovers {
  private final Analysis analysis;
  private final Occurrences occurrences;

  Hovers(Analysis analysis, Occurrences occurrences) {
    this.analysis = analysis;
    this.occurrences = occurrences;
  }

  Optional<Hover> at(int offset) {
    Optional<Occurrences.Occurrence> name = occurrences.at(offset);
    if (name.isPresent()) {
      return ofName(name.get());
    }
    ILeafNode leaf =
        NodeModelUtils.findLeafNodeAtOffset(
            (isHalfTyped(offset) ? analysis.parsed() : analysis.resource()).root(), offset);
    if (leaf == null || leaf.isHidden()) {
      return Optional.empty();
    }
    Span span = new Span(leaf.getOffset(), leaf.getLength());
    if (NodeModelUtils.findActualSemanticObjectFor(leaf) instanceof Term term
        && !isHalfTyped(offset)
        && !Terms.isLiteral(term)) {
      return ofExpression(term, span);
    }
    if (NodeModelUtils.findActualSemanticObjectFor(leaf) instanceof Family call) {
      Structure structure = EcoreUtil2.getContainerOfType(call, Structure.class);
      EObject statement =
          call.eContainer() instanceof PointSource source ? source.eContainer() : call.eContainer();
      return Structures.of(structure).generators(Keywords.first(statement)).stream()
          .filter(generator -> generator.name().equals(call.getGenerator()))
          .findFirst()
          .map(generator -> hover(span, generator.signature(), List.of(generator.summary())));
    }
    return Vocabulary.help(leaf.getText()).map(help -> hover(span, leaf.getText(), List.of(help)));
  }

  /** Shows the value of the whole expression, unless that differs from turn to turn of a loop. */
  private Optional<Hover> ofExpression(Term part, Span span) {
    Term whole = part;
    while (whole.eContainer() instanceof Term outer) {
      whole = outer;
    }
    Reading unheard = analysis.reading();
    String title = Place.of(whole).text();
    return unheard
        .scope()
        .evaluate(whole, unheard)
        .filter(value -> ModelScope.loopsAround(part).isEmpty())
        .map(value -> hover(span, title, List.of("= " + value.text())));
  }

  private boolean isHalfTyped(int offset) {
    return analysis.halfTyped().stream().anyMatch(piece -> piece.contains(offset));
  }

  private Optional<Hover> ofName(Occurrences.Occurrence name) {
    String word = name.key().name();
    EObject target = name.target().orElse(null);
    if (name.sort().isPresent()) {
      Members sort = name.sort().get();
      return name.owner()
          .map(analysis.structures()::get)
          .map(
              structure ->
                  hover(
                      name.span(),
                      sort.noun() + " " + word,
                      structure.describe(sort, sort.indexOf(word))));
    }
    if (target instanceof Variable variable) {
      return Optional.of(
          hover(
              name.span(),
              (variable instanceof Parameter ? "param " : "for ") + word,
              List.of(VariableUses.describe(variable, analysis))));
    }
    if (target instanceof Study) {
      return Vocabulary.help("study")
          .map(help -> hover(name.span(), "study " + word, List.of(help)));
    }
    if (target instanceof Structure) {
      return Optional.ofNullable(analysis.structures().get(target))
          .map(
              structure ->
                  hover(
                      name.span(),
                      Keywords.of(target.eClass()) + " " + word,
                      List.of(structure.summary())));
    }
    if (target instanceof Task task) {
      Kind<?, ?> kind = Kinds.of(task);
      return Optional.of(hover(name.span(), kind.keyword() + " " + word, List.of(kind.summary())));
    }
    return name.owner()
        .flatMap(task -> Kinds.of((Task) task).problem().algorithm(word))
        .map(algorithm -> hover(name.span(), word, describe(algorithm.info())));
  }

  static List<String> describe(AlgorithmInfo algorithm) {
    return List.of(
        algorithm.summary(),
        "Guarantee: " + algorithm.guarantee(),
        "Source: " + algorithm.source());
  }

  private static Hover hover(Span span, String title, List<String> paragraphs) {
    return new Hover(
        span,
        "**"
            + escape(title)
            + "**"
            + paragraphs.stream().map(text -> "\n\n" + escape(text)).collect(Collectors.joining()));
  }

  private static String escape(String text) {
    return text.replaceAll("\\p{Cntrl}", " ").replaceAll("[\\\\`*_\\[\\]<>&#|~!]", "\\\\$0");
  }
}
