package org.jbs.dsl.ide;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.elaboration.Arithmetic;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.Structures;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;

/** Proposes what may be typed at a caret. */
final class Completer {
  private static final int MOST_NAMES = 300;

  private final Document document;
  private final Grammar grammar;
  private final Caret caret;
  private final String prefix;
  private final Supplier<Optional<Analysis>> context;
  private final Map<String, Completion> proposals = new LinkedHashMap<>();

  Completer(Document document, int offset) {
    this.document = document;
    grammar = document.analysis().resource().grammar();
    caret = new Caret(document.text(), offset, grammar);
    prefix = caret.prefix().toLowerCase(Locale.ROOT);
    context = Suppliers.memoize(() -> context(document, offset));
  }

  /**
   * Returns the nearest model in which the element at the caret is well formed: this one, this one
   * less the line, or the last.
   */
  private static Optional<Analysis> context(Document document, int offset) {
    if (document.analysis().isWellFormed()) {
      return Optional.of(document.analysis());
    }
    Lines lines = new Lines(document.text());
    int line = lines.lineOf(offset);
    String rest =
        document.text().substring(0, lines.start(line))
            + document.text().substring(lines.end(line));
    return document
        .check(rest)
        .filter(analysis -> analysis.halfTyped().size() < document.analysis().halfTyped().size())
        .filter(analysis -> !Imports.of(analysis.resource()).structures().isEmpty())
        .or(document::lastWellFormed)
        .or(() -> Optional.of(document.analysis()));
  }

  List<Completion> proposals() {
    for (AbstractElement element :
        caret.inComment() ? Set.<AbstractElement>of() : Expectations.after(caret.context())) {
      if (element instanceof Keyword keyword
          && GrammarUtil.isEObjectRule(GrammarUtil.containingRule(element))) {
        keyword(keyword);
      } else if (element instanceof Assignment assignment) {
        value(assignment);
      }
    }
    return proposals.values().stream()
        .sorted(
            Comparator.comparing(
                proposal ->
                    proposal.kind() == Completion.Kind.KEYWORD
                        || proposal.kind() == Completion.Kind.TEMPLATE))
        .toList();
  }

  private void keyword(Keyword keyword) {
    String word = keyword.getValue();
    boolean startsClause =
        !GrammarUtil.containingRule(keyword).getName().endsWith("Statement")
            && Kinds.named(caret.head(0)).isPresent()
            && Keywords.allStarting(grammar, "Clause").contains(word);
    if (Character.isLetter(word.charAt(0)) && Keywords.usual(word).equals(word) && !startsClause) {
      boolean loop =
          word.equals("for") && GrammarUtil.containingRule(keyword).getName().endsWith("Loop");
      keyword(
          word,
          loop ? List.of("for ${1:i} in ${2:1} to ${3:8} { $0 }") : Vocabulary.templates(word));
    }
  }

  private void keyword(String word, List<String> templates) {
    String help = Vocabulary.help(word).orElse("");
    add(word, "", help, Completion.Kind.KEYWORD, word);
    for (String template : templates) {
      String label =
          template.replaceAll("\\$\\{\\d+:([^}]*)}", "$1").replaceAll("(?s)\\{\n.*", "{ … }");
      add(label, "template", help, Completion.Kind.TEMPLATE, template);
    }
  }

  private void task(Kind<?, ?> kind) {
    String template =
        kind.keyword() + " ${1:Name} for ${2:" + example(kind) + "} " + kind.template();
    keyword(kind.keyword(), List.of(template.strip()));
  }

  private String example(Kind<?, ?> kind) {
    return structures()
        .filter(structure -> kind.structures().contains(structure.eClass()))
        .map(Structure::getName)
        .filter(name -> Names.write(name).equals(name))
        .reduce((first, second) -> second)
        .orElse("Structure");
  }

  private void value(Assignment assignment) {
    String rule = assignment.getTerminal() instanceof RuleCall call ? call.getRule().getName() : "";
    switch (assignment.getFeature()) {
      case "kind" -> Kinds.ALL.forEach(this::task);
      case "clauses" ->
          task().stream()
              .flatMap(kind -> kind.clauseKeywords().stream())
              .forEach(word -> keyword(word, Vocabulary.templates(word)));
      case "attributes" ->
          structureBinding().stream()
              .flatMap(binding -> binding.attributes(caret.statement()).stream())
              .forEach(word -> keyword(word, List.of()));
      case "variable" -> variables();
      case "function" ->
          Arithmetic.FUNCTIONS.forEach(
              (function, help) ->
                  add(function, "function", help, Completion.Kind.KEYWORD, function + "($0)"));
      case "base" ->
          structures()
              .filter(this::canBeBase)
              .forEach(
                  base ->
                      name(base.getName(), Keywords.of(base.eClass()), Completion.Kind.STRUCTURE));
      case "sort" ->
          List.of("station", "user", "node", "edge", "link")
              .forEach(sort -> keyword(sort, List.of()));
      case "structure" ->
          structures()
              .filter(
                  structure ->
                      task().stream()
                          .allMatch(kind -> kind.structures().contains(structure.eClass())))
              .forEach(
                  structure ->
                      name(
                          structure.getName(),
                          Keywords.of(structure.eClass()),
                          Completion.Kind.STRUCTURE));
      case "task" ->
          tasks()
              .filter(
                  task -> caret.head(0).equals("solution") || !task.getName().equals(caret.head(1)))
              .forEach(
                  task ->
                      name(task.getName(), Keywords.usual(task.getKind()), Completion.Kind.TASK));
      case "algorithm", "algorithms" ->
          task().stream()
              .flatMap(kind -> kind.problem().algorithms().stream())
              .forEach(
                  algorithm ->
                      add(
                          algorithm.name(),
                          algorithm.guarantee(),
                          String.join("\n\n", Hovers.describe(algorithm)),
                          Completion.Kind.ALGORITHM,
                          Names.writeHyphenated(algorithm.name())));
      case "generator" ->
          structureBinding().stream()
              .flatMap(binding -> binding.generators(caret.statement()).stream())
              .forEach(this::generator);
      case "role" ->
          structureBinding().stream()
              .flatMap(binding -> binding.columnRoles(caret.statement()).stream())
              .forEach(role -> add(role, "", "", Completion.Kind.COLUMN, role + " = "));
      case "title", "column" ->
          caret
              .path()
              .map(path -> FileNames.columns(document.analysis().resource(), path))
              .orElse(List.of())
              .forEach(
                  title ->
                      add(title, "column", "", Completion.Kind.COLUMN, escape(Names.quote(title))));
      case "path" ->
          FileNames.complete(
                  document.analysis().resource(), caret.prefix(), caret.head(0).equals("import"))
              .forEach(this::path);
      default -> {
        if (rule.endsWith("Ref")) {
          members(
              rule, assignment.getFeature().equals("member") && !caret.head(0).equals("solution"));
        }
      }
    }
  }

  private void path(String path) {
    String quoted = escape(Names.quote(path));
    add(
        path,
        "",
        "",
        Completion.Kind.FILE,
        path.endsWith("/") ? quoted.substring(0, quoted.length() - 1) + "$0\"" : quoted);
  }

  private void generator(Generator<?> generator) {
    String parameters =
        IntStream.range(0, generator.parameters().size())
            .mapToObj(rank -> "${" + (rank + 1) + ":" + generator.parameters().get(rank) + "}")
            .collect(Collectors.joining(", "));
    add(
        generator.signature(),
        "generator",
        generator.summary(),
        Completion.Kind.ALGORITHM,
        generator.name() + "(" + parameters + ")");
  }

  private void variables() {
    caret.counters().forEach(counter -> name(counter, "loop variable", Completion.Kind.PARAMETER));
    Analysis known = context.get().orElse(document.analysis());
    Imports.of(known.resource()).parameters().values().stream()
        .filter(
            parameter ->
                !caret.head(0).equals("param") || !caret.head(1).equals(parameter.getName()))
        .forEach(
            parameter ->
                name(
                    parameter.getName(),
                    VariableUses.describe(parameter, known),
                    Completion.Kind.PARAMETER));
  }

  private boolean canBeBase(Structure structure) {
    return !structure.getName().equals(caret.head(1))
        && Keywords.of(structure.eClass())
            .equals(caret.head(2).equals("of") ? "network" : caret.head(0));
  }

  private void members(String rule, boolean pinned) {
    String name =
        caret.head(0).equals("solution")
            ? solvedTask()
                .map(task -> Place.of(task, AstPackage.Literals.TASK__STRUCTURE).name())
                .orElse("")
            : caret.head(task().isPresent() || caret.isIn("without") ? 3 : 1);
    structures()
        .filter(structure -> structure.getName().equals(name))
        .flatMap(
            structure ->
                context.get().stream().flatMap(analysis -> analysis.resolved(structure).stream()))
        .flatMap(resolved -> resolved.members().stream())
        .filter(sort -> Occurrences.fits(sort, rule))
        .filter(
            sort ->
                !pinned || task().stream().allMatch(kind -> kind.pinned().contains(sort.noun())))
        .forEach(
            sort ->
                sort.names().stream()
                    .filter(this::matches)
                    .limit(MOST_NAMES)
                    .forEach(member -> name(member, sort.noun(), Completion.Kind.MEMBER)));
  }

  private Optional<StructureBinding<?>> structureBinding() {
    return Structures.named(caret.head(0));
  }

  private Optional<Kind<?, ?>> task() {
    List<String> clauses =
        IntStream.iterate(4, at -> !caret.head(at).isEmpty(), at -> at + 1)
            .mapToObj(caret::head)
            .takeWhile(word -> !word.equals("{"))
            .toList();
    return Kinds.named(caret.head(0))
        .<Kind<?, ?>>map(kind -> kind.given(clauses))
        .or(() -> solvedTask().map(Kinds::of));
  }

  /** Returns the task that the solution or study at the caret is about. */
  private Optional<Task> solvedTask() {
    String name =
        switch (caret.head(0)) {
          case "solution" -> caret.head(1);
          case "study" -> caret.head(3);
          default -> "";
        };
    return tasks().filter(task -> task.getName().equals(name)).findFirst();
  }

  private Stream<Task> tasks() {
    return context.get().stream()
        .flatMap(analysis -> Imports.of(analysis.resource()).tasks().values().stream());
  }

  private Stream<Structure> structures() {
    return Imports.of(context.get().orElse(document.analysis()).resource())
        .structures()
        .values()
        .stream();
  }

  private void name(String name, String detail, Completion.Kind kind) {
    add(name, detail, "", kind, escape(Names.write(name)));
  }

  private boolean matches(String label) {
    return label.regionMatches(true, 0, prefix, 0, prefix.length());
  }

  private void add(
      String label, String detail, String documentation, Completion.Kind kind, String snippet) {
    if (matches(label)) {
      proposals.putIfAbsent(
          kind + label, new Completion(label, detail, documentation, kind, caret.word(), snippet));
    }
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }
}
