package org.jbs.dsl.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.GraphDeclaration;
import org.jbs.dsl.internal.ast.KeepingClause;
import org.jbs.dsl.internal.ast.Only;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Value;
import org.jbs.dsl.internal.elaboration.Imports;
import org.jbs.dsl.internal.elaboration.Loops;
import org.jbs.dsl.internal.elaboration.Parameters;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.kinds.Kinds;
import org.jbs.dsl.internal.kinds.spi.Clauses;
import org.jbs.dsl.internal.kinds.spi.Kind;
import org.jbs.dsl.internal.structures.Structures;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Keywords;
import org.jbs.solvers.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Checks a model's structures and tasks on demand, each after what it needs, for given parameters
 * and answers. What an earlier resolver has checked is taken over where it still holds. For one
 * thread at a time, but several may derive from one that is no longer asked.
 */
public final class Resolver {
  private final JbsResource model;
  private final Imports imports;
  private final BooleanSupplier cancelled;
  private final Setting setting;
  private final @Nullable Resolver earlier;
  private final Map<Structure, Checked<ResolvedStructure>> structures = new LinkedHashMap<>();
  private final Map<Task, Checked<PreparedTask<?, ?>>> tasks = new LinkedHashMap<>();
  private final List<Element> underWay = new ArrayList<>();

  /**
   * What tells one resolver of a model from another.
   *
   * @param solutions those of the text that count
   * @param repair whether those that no longer fit are to be repaired
   * @param answers those that were found, which come before the solutions
   * @param amendments changes to the structure of single tasks, such as an outage
   */
  record Setting(
      Parameters parameters,
      Function<Task, Optional<Solution>> solutions,
      boolean repair,
      Map<Task, Answered<?, ?>> answers,
      Map<Task, BiFunction<ResolvedStructure, Reading, ResolvedStructure>> amendments) {}

  Resolver(
      JbsResource model, Setting setting, @Nullable Resolver earlier, BooleanSupplier cancelled) {
    this.model = model;
    this.setting = setting;
    this.earlier = earlier;
    this.cancelled = cancelled;
    imports = Imports.of(model);
  }

  /**
   * Returns a resolver for another thread or a later time, which starts from what is checked here.
   */
  public Resolver fork(BooleanSupplier cancellation) {
    return new Resolver(model, setting, this, cancellation);
  }

  /** Returns a resolver that also knows these answers. */
  public Resolver given(List<? extends Answered<?, ?>> found) {
    Map<Task, Answered<?, ?>> answers = new HashMap<>(setting.answers);
    found.forEach(answered -> answers.put(answered.task().task(), answered));
    return new Resolver(
        model,
        new Setting(
            setting.parameters, setting.solutions, setting.repair, answers, setting.amendments),
        this,
        cancelled);
  }

  /**
   * Returns a resolver with other values of some parameters. Solutions that no longer fit are
   * passed over.
   */
  public Resolver setting(Map<String, Value> values) {
    return new Resolver(
        model,
        new Setting(
            setting.parameters.with(values),
            setting.solutions,
            setting.repair,
            setting.answers,
            setting.amendments),
        this,
        cancelled);
  }

  /** Returns a resolver that changes the structure of one task before it puts the task to it. */
  public Resolver amending(
      Task task, BiFunction<ResolvedStructure, Reading, ResolvedStructure> change) {
    return new Resolver(
        model,
        new Setting(
            setting.parameters,
            setting.solutions,
            setting.repair,
            setting.answers,
            Map.of(task, change)),
        this,
        cancelled);
  }

  public Parameters parameters() {
    return setting.parameters;
  }

  /**
   * Checks a structure.
   *
   * @param use where to show its errors, if it is imported
   */
  public Checked<ResolvedStructure> structure(Structure structure, Place use) {
    return checked(
        structure,
        resolver -> resolver.structures,
        use,
        checked -> resolve(structure, use, checked));
  }

  public Checked<PreparedTask<?, ?>> task(Task task) {
    return task(task, Place.of(task, AstPackage.Literals.TASK__STRUCTURE));
  }

  Map<Structure, Checked<ResolvedStructure>> structures() {
    return structures;
  }

  Map<Task, Checked<PreparedTask<?, ?>>> tasks() {
    return tasks;
  }

  private Checked<PreparedTask<?, ?>> task(Task task, Place use) {
    return checked(task, resolver -> resolver.tasks, use, checked -> prepare(task, use, checked));
  }

  private <E extends Element, T> Checked<T> checked(
      E element,
      Function<Resolver, Map<E, Checked<T>>> known,
      Place use,
      Consumer<Checked<T>> check) {
    Checked<T> checked = known.apply(this).get(element);
    if (checked != null) {
      return checked;
    }
    underWay.add(element);
    checked = inherited(element, known).orElse(null);
    if (checked == null) {
      checked = new Checked<>(model, setting.parameters, cancelled);
      checked.findings().useFrom(use);
      check.accept(checked);
    }
    underWay.remove(underWay.size() - 1);
    known.apply(this).put(element, checked);
    return checked;
  }

  /** Returns the latest earlier check of an element, if all that it rests on is the same here. */
  private <E extends Element, T> Optional<Checked<T>> inherited(
      E element, Function<Resolver, Map<E, Checked<T>>> known) {
    for (Resolver other = earlier; other != null; other = other.earlier) {
      Checked<T> checked = known.apply(other).get(element);
      if (checked != null) {
        Setting then = other.setting;
        boolean holds =
            Objects.equals(then.amendments.get(element), setting.amendments.get(element))
                && checked.parameters().stream()
                    .allMatch(
                        name -> then.parameters.value(name).equals(setting.parameters.value(name)))
                && checked.needs().stream()
                    .allMatch(
                        need -> Objects.equals(then.answers.get(need), setting.answers.get(need)));
        return Optional.of(checked).filter(same -> holds);
      }
    }
    return Optional.empty();
  }

  private void resolve(Structure structure, Place use, Checked<ResolvedStructure> checked) {
    Reading reading = checked.findings();
    Optional<ResolvedStructure> base = Optional.empty();
    boolean ready = true;
    if (structure.eIsSet(AstPackage.Literals.STRUCTURE__BASE)) {
      boolean ofNetwork = structure instanceof GraphDeclaration graph && graph.isOfNetwork();
      String subject =
          ofNetwork ? "graph ... of" : "a variant that is a " + Keywords.of(structure.eClass());
      base =
          structure(
              structure,
              AstPackage.Literals.STRUCTURE__BASE,
              subject,
              List.of(ofNetwork ? AstPackage.Literals.NETWORK : structure.eClass()),
              use,
              checked);
      ready = base.isPresent();
    }
    Map<Only, Declaration.Choice> choices = new LinkedHashMap<>();
    for (Only only : EcoreUtil2.typeSelect(Loops.statements(structure), Only.class)) {
      Optional<Answered<?, ?>> answer = answer(only, AstPackage.Literals.ONLY__TASK, use, checked);
      answer.flatMap(Answered::choice).ifPresent(choice -> choices.put(only, choice));
      if (answer.isPresent() && !choices.containsKey(only)) {
        Place place = Place.of(only);
        reading.error(
            "wrong-task",
            place,
            "'only' needs a task that chooses members, such as cover, but "
                + answer.get().task().name()
                + " is a "
                + answer.get().task().kind().keyword()
                + " task",
            place.delete("Remove it"));
      }
      ready &= choices.containsKey(only);
    }
    if (ready) {
      List<EObject> statements = Loops.unroll(structure, checked.scope(), reading);
      ResolvedStructure resolved =
          Structures.of(structure)
              .resolve(new Declaration<>(structure, statements, base, choices), reading);
      checked.complete(resolved, reading.errors() == 0 && !imports.isAmbiguous(structure));
    }
  }

  private void prepare(Task task, Place use, Checked<PreparedTask<?, ?>> checked) {
    Kind<?, ?> kind = Kinds.of(task);
    Reading reading = checked.findings();
    Optional<ResolvedStructure> structure =
        structure(
            task,
            AstPackage.Literals.TASK__STRUCTURE,
            kind.keyword(),
            kind.structures(),
            use,
            checked);
    Optional<KeepingClause> keeping = Clauses.find(task, KeepingClause.class).filter(kind::takes);
    Optional<Task> named =
        keeping.flatMap(
            clause ->
                new References(imports, reading)
                    .task(clause, AstPackage.Literals.KEEPING_CLAUSE__TASK));
    if (!TaskCheck.keepsItsKind(task, named, reading)) {
      return;
    }
    Optional<Answered<?, ?>> kept =
        keeping.flatMap(
            clause -> answer(clause, AstPackage.Literals.KEEPING_CLAUSE__TASK, use, checked));
    if (structure.isEmpty() || kept.isPresent() != keeping.isPresent()) {
      return;
    }
    ResolvedStructure amended =
        setting
            .amendments
            .getOrDefault(task, (same, unheard) -> same)
            .apply(structure.get(), reading);
    if (reading.errors() == 0) {
      new TaskCheck<>(task, kind, reading)
          .prepare(
              amended,
              kept,
              setting.solutions.apply(task),
              isAsStored(task, checked),
              setting.repair && Place.of(task).resource().equals(model),
              checked::refute)
          .ifPresent(prepared -> checked.complete(prepared, true));
    }
  }

  /**
   * Tells whether a task rests on the text alone, so that its solution is at fault if it does not
   * fit.
   */
  private boolean isAsStored(Task task, Checked<?> checked) {
    return !setting.amendments.containsKey(task)
        && (setting.parameters.overrides().isEmpty() || checked.parameters().isEmpty())
        && checked.answers().values().stream()
            .flatMap(Optional::stream)
            .allMatch(Resolver::isStored);
  }

  private static boolean isStored(Answered<?, ?> answered) {
    return answered
        .task()
        .stored()
        .filter(stored -> stored.answer().equals(answered.answer()))
        .isPresent();
  }

  /**
   * Returns the sound structure that a reference names; nothing after an error or while it waits.
   */
  private Optional<ResolvedStructure> structure(
      EObject user,
      EReference feature,
      String subject,
      List<EClass> fitting,
      Place use,
      Checked<?> checked) {
    Place place = Place.of(user, feature);
    Optional<Structure> named =
        new References(imports, checked.findings()).structure(user, feature);
    if (named.isPresent() && !fitting.contains(named.get().eClass())) {
      List<String> wanted = fitting.stream().map(rule -> "a " + Keywords.of(rule)).toList();
      String found = named.get().getName() + " is a " + Keywords.of(named.get().eClass());
      checked
          .findings()
          .error(
              "wrong-structure",
              place,
              subject + " needs " + Words.alternatives(wanted) + ", but " + found);
      return Optional.empty();
    }
    if (named.isEmpty() || !mayEnter(named.get(), place, checked.findings())) {
      return Optional.empty();
    }
    Checked<ResolvedStructure> structure =
        structure(named.get(), place.resource().equals(model) ? place : use);
    checked.restOn(structure);
    return structure.sound();
  }

  /**
   * Returns the answer of the task that a reference names; nothing after an error or until there is
   * one.
   */
  private Optional<Answered<?, ?>> answer(
      EObject user, EReference feature, Place use, Checked<?> checked) {
    Place place = Place.of(user, feature);
    Optional<Task> named = new References(imports, checked.findings()).task(user, feature);
    if (named.isEmpty() || !mayEnter(named.get(), place, checked.findings())) {
      return Optional.empty();
    }
    boolean own = place.resource().equals(model);
    Checked<PreparedTask<?, ?>> needed = own ? task(named.get()) : task(named.get(), use);
    checked.restOn(needed);
    Optional<Answered<?, ?>> answer = needed.sound().flatMap(this::answer);
    if (own) {
      checked.answers().put(named.get(), answer);
    } else if (answer.isEmpty()) {
      checked
          .findings()
          .error(
              "needs-answer",
              place,
              "imported tasks are not solved, and "
                  + place.name()
                  + " has no solution that fits; import the solved model");
    }
    return answer;
  }

  private <I, A> Optional<Answered<?, ?>> answer(PreparedTask<I, A> task) {
    return Optional.ofNullable(setting.answers.get(task.task()))
        .flatMap(found -> found.forTask(task))
        .or(
            () ->
                task.stored()
                    .filter(stored -> stored.faults().isEmpty())
                    .map(stored -> new Answered<>(task, stored.answer())))
        .map(found -> found);
  }

  private boolean mayEnter(Element element, Place reference, Reading reading) {
    if (underWay.contains(element)) {
      String cycle =
          Stream.concat(underWay.stream().skip(underWay.indexOf(element)), Stream.of(element))
              .map(link -> Place.ofName(link).name())
              .collect(Collectors.joining(" -> "));
      reading.error("cycle", reference, reference.name() + " rests on itself: " + cycle);
    } else if (underWay.size() >= Limits.CHAIN) {
      reading.error(
          "too-large",
          reference,
          "more than the limit of " + Limits.CHAIN + " structures and tasks rest on later ones");
    }
    return !underWay.contains(element) && underWay.size() < Limits.CHAIN;
  }
}
