package org.jbs.dsl.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.BidiTreeIterator;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Conflict;
import org.jbs.dsl.internal.ast.Counter;
import org.jbs.dsl.internal.ast.Edge;
import org.jbs.dsl.internal.ast.EdgeRef;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.Parameter;
import org.jbs.dsl.internal.ast.PinStatement;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Study;
import org.jbs.dsl.internal.ast.TablePart;
import org.jbs.dsl.internal.ast.TableRow;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.ast.Variable;
import org.jbs.dsl.internal.ast.Without;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Unrolled;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Names;
import org.jspecify.annotations.Nullable;

/** Every name in a model's text, with what it stands for. */
final class Occurrences {
  private static final Set<String> MEMBER_RULES = Set.of("StationRef", "UserRef", "MemberRef");

  private final Analysis analysis;
  private final List<Occurrence> all = new ArrayList<>();
  private final List<Place> paths = new ArrayList<>();

  /**
   * Identifies what is named, across models.
   *
   * @param scope for a member its structure and sort; for an algorithm its kind of task
   */
  record Key(Token.Kind kind, Path file, String scope, String name) {}

  /**
   * A name in the text.
   *
   * @param target its declaration, or the statement that reads or generates it
   * @param owner the task of an algorithm, or the structure of a member
   */
  record Occurrence(
      Span span,
      Key key,
      Optional<EObject> target,
      Optional<EObject> owner,
      Optional<Members> sort) {
    Optional<Place> declaration() {
      return target.map(Place::ofName);
    }

    /** Tells whether the name is given in a model, and not by a table or a generator. */
    boolean isTyped() {
      return target
          .filter(
              origin ->
                  key.kind != Token.Kind.MEMBER
                      || ((origin instanceof Member || origin instanceof Edge)
                          && (origin.eResource() != null
                              || !Place.ofName(origin).text().contains("{"))))
          .isPresent();
    }
  }

  Occurrences(Analysis analysis) {
    this.analysis = analysis;
    collect(analysis.resource(), offset -> true);
    if (!analysis.isWellFormed()) {
      // Names keep their colours while their element is half typed.
      collect(
          analysis.parsed(),
          offset -> analysis.halfTyped().stream().anyMatch(piece -> piece.contains(offset)));
      all.sort(Comparator.comparingInt(name -> name.span.offset()));
    }
  }

  private void collect(JbsResource resource, IntPredicate wanted) {
    BidiTreeIterator<INode> nodes = resource.root().getAsTreeIterable().iterator();
    while (nodes.hasNext()) {
      INode node = nodes.next();
      if (node instanceof ICompositeNode
          && node.getLength() > 0
          && wanted.test(node.getOffset())
          && visit(node)) {
        nodes.prune();
      }
    }
  }

  List<Occurrence> all() {
    return all;
  }

  Optional<Occurrence> at(int caret) {
    return all.stream().filter(name -> name.span.touches(caret)).findFirst();
  }

  Optional<Location> fileAt(int caret) {
    return paths.stream()
        .filter(path -> Span.of(path).touches(caret))
        .findFirst()
        .flatMap(path -> path.resource().locate(Names.read(path.text())))
        .filter(Files::isRegularFile)
        .map(file -> new Location(file, new Span(0, 0), 1, 1, ""));
  }

  /** Returns whether the node was a name or a path. */
  private boolean visit(INode node) {
    EObject element = node.getGrammarElement();
    String rule = element instanceof RuleCall call ? call.getRule().getName() : "";
    if (!(element instanceof CrossReference)
        && !MEMBER_RULES.contains(rule)
        && !Set.of("Name", "Hyphenated", "Path", "Cell", "VariableName").contains(rule)) {
      return false;
    }
    Assignment assignment = GrammarUtil.containingAssignment(element);
    EObject object = NodeModelUtils.findActualSemanticObjectFor(node);
    if (assignment == null || object == null) {
      return true;
    }
    Place place = Place.of(object, node);
    Span span = Span.of(place);
    String name = Names.read(place.text());
    if (!rule.equals("Path") && VariableUses.isTemplate(place, object)) {
      for (Place word : VariableUses.within(place)) {
        VariableUses.declaration(word.text(), object, imports())
            .ifPresent(variable -> addVariable(Span.of(word), word.text(), variable));
      }
      return true;
    }
    switch (assignment.getFeature()) {
      case "path" -> paths.add(place);
      case "variable" ->
          addVariable(span, name, VariableUses.declaration(name, object, imports()).orElse(null));
      case "structure", "base" ->
          addElement(span, Token.Kind.STRUCTURE, name, imports().structures().get(name));
      case "task" -> addElement(span, Token.Kind.TASK, name, imports().tasks().get(name));
      case "algorithm", "algorithms" ->
          all.add(
              new Occurrence(
                  span,
                  key(Token.Kind.ALGORITHM, object, "", name),
                  Optional.empty(),
                  taskOf(object).map(EObject.class::cast),
                  Optional.empty()));
      case "name" -> {
        if (object instanceof Member) {
          addMember(span, name, object, rule);
        } else if (object instanceof Variable variable) {
          addVariable(span, name, variable);
        } else {
          addElement(
              span,
              object instanceof Task || object instanceof Study
                  ? Token.Kind.TASK
                  : Token.Kind.STRUCTURE,
              name,
              object);
        }
      }
      case "cells" -> {
        if (namesMember((TableRow) object, span)) {
          addMember(span, name, object, rule);
        }
      }
      default -> {
        if (MEMBER_RULES.contains(rule)) {
          addMember(span, name, object, rule);
        }
      }
    }
    return true;
  }

  private boolean namesMember(TableRow row, Span cell) {
    int column =
        (int)
            NodeModelUtils.findNodesForFeature(row, AstPackage.Literals.TABLE_ROW__CELLS).stream()
                .filter(node -> node.getOffset() < cell.offset())
                .count();
    String table = ((TablePart) row.eContainer()).getTable();
    return analysis.tasks().stream()
        .filter(task -> taskOf(row).filter(task.task()::equals).isPresent())
        .anyMatch(task -> task.form().membersIn(table, column).isPresent());
  }

  private Imports imports() {
    return Imports.of(analysis.resource());
  }

  private void addElement(Span span, Token.Kind kind, String name, @Nullable EObject target) {
    all.add(
        new Occurrence(
            span,
            key(kind, target == null ? analysis.resource().model() : target, "", name),
            Optional.ofNullable(target),
            Optional.empty(),
            Optional.empty()));
  }

  /** A model's own parameter and the imported one that it replaces are one name to rename. */
  private void addVariable(Span span, String name, @Nullable Variable variable) {
    EObject home =
        variable instanceof Parameter parameter ? imports().replaced(parameter) : variable;
    String scope = variable instanceof Counter ? "loop at " + Place.of(variable).offset() : "";
    all.add(
        new Occurrence(
            span,
            key(
                Token.Kind.PARAMETER,
                home == null ? analysis.resource().model() : home,
                scope,
                name),
            Optional.ofNullable(variable),
            Optional.empty(),
            Optional.empty()));
  }

  private void addMember(Span span, String name, EObject object, String rule) {
    Optional<Task> task = taskOf(object);
    Optional<Structure> structure =
        Optional.ofNullable(EcoreUtil2.getContainerOfType(object, Structure.class))
            .map(
                own ->
                    isRemoval(object) && own.eResource().equals(analysis.resource())
                        ? own.getBase()
                        : own)
            .or(() -> task.map(Task::getStructure));
    List<Members> sorts =
        structure
            .map(analysis.structures()::get)
            .map(ResolvedStructure::members)
            .orElse(List.of())
            .stream()
            .filter(sort -> sort.indexOf(name) >= 0 && fits(sort, rule))
            .filter(
                sort ->
                    !(object instanceof PinStatement)
                        || !rule.equals("MemberRef")
                        || task.stream()
                            .allMatch(pinning -> Kinds.of(pinning).pinned().contains(sort.noun())))
            .toList();
    if (sorts.isEmpty()) {
      // A solution may name something after its task, as an insertion does its new code.
      boolean ownTask = task.map(Task::getName).filter(name::equals).isPresent();
      addElement(
          span, ownTask ? Token.Kind.TASK : Token.Kind.MEMBER, name, ownTask ? task.get() : null);
      return;
    }
    Members sort =
        sorts.stream()
            .filter(own -> rule.equals("Name") && own.origin(own.indexOf(name)).equals(object))
            .findFirst()
            .orElse(sorts.get(object instanceof Conflict ? sorts.size() - 1 : 0));
    // A member is one and the same in the structure that declares it and in all made from that.
    Structure home =
        EcoreUtil2.getContainerOfType(
            Unrolled.original(sort.origin(sort.indexOf(name))), Structure.class);
    String noun = home instanceof Network && sort.noun().equals("node") ? "station" : sort.noun();
    Key key = key(Token.Kind.MEMBER, home, home.getName() + " " + noun, name);
    all.add(
        new Occurrence(
            span,
            key,
            Optional.of(sort.origin(sort.indexOf(name))),
            Optional.of(structure.get()),
            Optional.of(sort)));
  }

  private static boolean isRemoval(EObject object) {
    return object instanceof Without || object instanceof EdgeRef;
  }

  /** Tells whether a rule of the grammar can name members of a sort. */
  static boolean fits(Members sort, String rule) {
    return switch (rule) {
      case "StationRef" -> sort.noun().equals("station");
      case "UserRef" -> sort.noun().equals("user");
      default -> true;
    };
  }

  private Optional<Task> taskOf(EObject object) {
    Element element = EcoreUtil2.getContainerOfType(object, Element.class);
    if (!object.eResource().equals(analysis.resource())) {
      return Optional.empty();
    }
    if (element instanceof Study study) {
      return Optional.of(study.getTask()).filter(task -> !task.eIsProxy());
    }
    if (element instanceof Solution solution) {
      return Optional.of(solution.getTask()).filter(task -> !task.eIsProxy());
    }
    return element instanceof Task task ? Optional.of(task) : Optional.empty();
  }

  private static Key key(Token.Kind kind, EObject home, String scope, String name) {
    return new Key(kind, ((JbsResource) home.eResource()).file(), scope, name);
  }
}
