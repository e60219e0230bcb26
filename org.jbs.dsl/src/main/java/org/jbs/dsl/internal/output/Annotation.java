package org.jbs.dsl.internal.output;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.Checked;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.analysis.Seal;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.spi.Outcome;

/** Writes solutions into a model's text, and leaves the rest of it as it was. */
public final class Annotation {
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s*(//.*)?");

  private Annotation() {}

  /** Returns the annotated model for a folder, with its paths changed to resolve from there. */
  public static String text(SolvedModel model, Path folder) {
    return text(model, List.of(), folder);
  }

  /** The same, with earlier solutions for tasks that were not solved now. */
  static String text(
      SolvedModel model, Collection<EarlierSolutions.Confirmed> carried, Path folder) {
    JbsResource resource = model.analysis().resource();
    List<TextEdit> edits = new ArrayList<>(rebased(resource, folder));
    model.tasks().forEach(solved -> edits.addAll(edits(solved)));
    carried.forEach(earlier -> edits.addAll(edits(earlier.task(), earlier.block())));
    edits.addAll(SetParameters.edits(model.analysis()));
    Set<Task> answered = new HashSet<>();
    model.tasks().forEach(solved -> answered.add(solved.task().task()));
    carried.forEach(earlier -> answered.add(earlier.task()));
    model
        .analysis()
        .checkedTasks()
        .forEach(
            (task, checked) -> {
              if (!answered.contains(task) && isOutdated(checked, model.analysis())) {
                edits.addAll(edits(task, Optional.empty()));
              }
            });
    return TextEdit.apply(resource.text(), edits);
  }

  /**
   * Tells whether a task's solution, if it has one, is not known to fit values that were set or
   * answers that are new. The checks pass it over now, but would blame it in the annotated model.
   */
  private static boolean isOutdated(Checked<PreparedTask<?, ?>> checked, Analysis analysis) {
    boolean moved =
        !checked.needs().isEmpty()
            || !(analysis.parameters().overrides().isEmpty() || checked.parameters().isEmpty());
    return moved
        && checked
            .result()
            .filter(task -> task.stored().flatMap(StoredSolution::sealed).isEmpty())
            .isPresent();
  }

  /** Returns the edits that put a task's solution after it, in place of any older one. */
  public static List<TextEdit> edits(SolvedTask<?, ?> solved) {
    return edits(solved.task().task(), solution(solved));
  }

  static List<TextEdit> edits(Task task, SolutionBlock block) {
    return edits(task, Optional.of(block.text().lines().toList()));
  }

  private static List<TextEdit> edits(Task task, Optional<List<String>> solution) {
    Place place = Place.of(task);
    JbsResource resource = place.resource();
    String newline = Lines.separator(resource.text());
    Optional<String> text = solution.map(lines -> String.join(newline, lines));
    List<Element> elements = resource.model().getElements();
    List<TextEdit> edits = new ArrayList<>();
    boolean replaced = false;
    for (int index = 0; index < elements.size(); index++) {
      if (elements.get(index) instanceof Solution old && task.equals(old.getTask())) {
        boolean follows = text.isPresent() && index > 0 && elements.get(index - 1).equals(task);
        edits.addAll(
            (follows ? Place.of(old).replace("", text.get()) : Place.of(old).delete(""))
                .fix()
                .edits());
        replaced |= follows;
      }
    }
    if (text.isPresent() && !replaced) {
      edits.add(below(place, text.get()));
    }
    return edits;
  }

  /** Adds lines after a statement, and after any comment that ends its line. */
  static TextEdit below(Place place, String lines) {
    JbsResource resource = place.resource();
    int lineEnd = resource.lines().end(resource.lines().lineOf(place.end()));
    boolean last = TRAILING_COMMENT.matcher(resource.text()).region(place.end(), lineEnd).matches();
    return new TextEdit(last ? lineEnd : place.end(), 0, Lines.separator(resource.text()) + lines);
  }

  private static <I, A> Optional<List<String>> solution(SolvedTask<I, A> solved) {
    Outcome<A> outcome = solved.outcome();
    if (outcome.answer().isEmpty()) {
      return Optional.empty();
    }
    Rational value = outcome.value().orElseThrow();
    SolutionText body = new SolutionText();
    body.line("value " + value);
    outcome
        .bound()
        .ifPresent(
            bound ->
                body.line("bound " + bound.value() + " because " + Names.quote(bound.reason())));
    body.line("using " + Names.writeHyphenated(outcome.algorithm()));
    outcome
        .guarantee()
        .ifPresent(
            guarantee ->
                body.line(
                    "guarantee "
                        + guarantee.ratio()
                        + (guarantee.expected() ? " expected by " : " by ")
                        + Names.quote(guarantee.source())));
    solved.task().form().write(outcome.answer().get(), body);
    outcome
        .bound()
        .ifPresent(
            bound ->
                writeProof(
                    bound.certificate(),
                    Seal.of(solved.task(), bound, outcome.guarantee(), value).text(),
                    body));
    List<String> lines =
        new ArrayList<>(List.of("solution " + Names.write(solved.task().name()) + " {"));
    lines.addAll(body.lines());
    lines.add("}");
    return Optional.of(lines);
  }

  private static void writeProof(Certificate certificate, String seal, SolutionText body) {
    String head = "proof " + Names.writeHyphenated(certificate.method());
    String tail = " seal " + Names.quote(seal);
    if (certificate.terms().isEmpty()) {
      body.line(head + tail);
    } else {
      body.entries(head, certificate.terms().stream().map(Annotation::term).toList(), tail);
    }
  }

  private static String term(Certificate.Term term) {
    String names = term.names().stream().map(Names::write).collect(Collectors.joining(", "));
    return (term.names().size() == 1 ? names : "(" + names + ")")
        + (term.weight().equals(Rational.ONE) ? "" : ": " + term.weight());
  }

  private static List<TextEdit> rebased(JbsResource resource, Path folder) {
    Path target = folder.toAbsolutePath().normalize();
    List<TextEdit> edits = new ArrayList<>();
    for (Element element : resource.model().getElements()) {
      for (Iterator<EObject> all =
              EcoreUtil.getAllContents(element instanceof Solution ? List.of() : List.of(element));
          all.hasNext(); ) {
        EObject statement = all.next();
        EStructuralFeature feature = statement.eClass().getEStructuralFeature("path");
        if (feature != null && statement.eGet(feature) instanceof String typed) {
          // What is no path has its error, and stays as it is.
          Path file = resource.locate(typed).orElse(null);
          if (file != null && !target.resolve(typed.replace('\\', '/')).normalize().equals(file)) {
            Path path =
                Objects.equals(target.getRoot(), file.getRoot()) ? target.relativize(file) : file;
            edits.addAll(
                Place.of(statement, feature)
                    .replace("", Names.quote(path.toString().replace(File.separatorChar, '/')))
                    .fix()
                    .edits());
          }
        }
      }
    }
    return edits;
  }
}
