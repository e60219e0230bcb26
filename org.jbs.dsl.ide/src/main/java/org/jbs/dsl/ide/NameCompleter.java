package org.jbs.dsl.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.kinds.forms.ChosenForm;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.dsl.internal.syntax.Keywords;

/** Proposes the names that a model declares, where they fit. */
record NameCompleter(Caret caret, Surroundings around, Proposals proposals) {
  private static final int MOST_NAMES = 300;
  private static final List<String> SORTS = List.of("station", "user", "link", "node", "edge");

  void variables() {
    if (caret.head(0).equals("study") && Set.of("vary", "repeat").contains(caret.last())) {
      proposals.name("seed", "the task's seed", Completion.Kind.PARAMETER);
    }
    caret
        .counters()
        .forEach(counter -> proposals.name(counter, "loop variable", Completion.Kind.PARAMETER));
    around.targets().imports().parameters().values().stream()
        .filter(
            parameter ->
                !caret.head(0).equals("param") || !caret.head(1).equals(parameter.getName()))
        .forEach(
            parameter ->
                proposals.name(
                    parameter.getName(),
                    VariableUses.describe(parameter, around.analysis()),
                    Completion.Kind.PARAMETER));
  }

  /** Proposes what the structure at the caret can extend or be made of. */
  void bases() {
    String keyword = caret.head(2).equals("of") ? "network" : caret.head(0);
    around
        .structures()
        .filter(base -> Keywords.of(base.eClass()).equals(keyword) && !stemsFromThis(base))
        .forEach(this::structure);
  }

  /** Proposes what a task can be put to, or what a study can take more members from. */
  void structures() {
    Optional<Structure> studied =
        caret.head(0).equals("study") ? around.structure() : Optional.empty();
    around
        .structures()
        .filter(
            structure ->
                around.kind().stream()
                    .allMatch(kind -> kind.structures().contains(structure.eClass())))
        .filter(
            structure ->
                studied.stream()
                    .allMatch(
                        own -> !own.equals(structure) && own.eClass().equals(structure.eClass())))
        .forEach(this::structure);
  }

  /** Proposes the tasks that a rule of the grammar can name. */
  void tasks(String rule) {
    around
        .tasks()
        .filter(
            task ->
                switch (rule) {
                  case "Only" ->
                      chooses(task)
                          && around.targets().structure(task).filter(this::stemsFromThis).isEmpty();
                  case "Clause" ->
                      !task.getName().equals(caret.head(1))
                          && Keywords.usual(task.getKind()).equals(Keywords.usual(caret.head(0)));
                  default -> true;
                })
        .forEach(
            task ->
                proposals.name(
                    task.getName(), Keywords.usual(task.getKind()), Completion.Kind.TASK));
  }

  void members(String rule, boolean pinned) {
    Optional<Structure> structure =
        caret.isIn("without") ? around.base() : around.structure().or(around::base);
    for (Members sort :
        structure.flatMap(around::resolved).map(ResolvedStructure::members).orElse(List.of())) {
      if (MemberLookup.fits(sort.noun(), rule)
          && (!pinned
              || around.kind().stream().allMatch(kind -> kind.pinned().contains(sort.noun())))) {
        sort.names().stream()
            .filter(proposals::matches)
            .limit(MOST_NAMES)
            .forEach(member -> proposals.name(member, sort.noun(), Completion.Kind.MEMBER));
      }
    }
  }

  /** Proposes the sorts of member that a study can take away or add. */
  void sorts() {
    Optional<ResolvedStructure> structure = around.structure().flatMap(around::resolved);
    List<String> sorts =
        SORTS.stream()
            .filter(sort -> structure.stream().allMatch(known -> known.namesOf(sort).isPresent()))
            .toList();
    sorts.forEach(
        sort ->
            proposals.add(
                sort, "", Vocabulary.help(sort).orElse(""), Completion.Kind.KEYWORD, sort));
  }

  /** A task that waits or has an error is given the benefit of the doubt. */
  private boolean chooses(Task task) {
    return around.analysis().tasks().stream()
        .filter(prepared -> prepared.task().equals(task))
        .allMatch(prepared -> prepared.form() instanceof ChosenForm);
  }

  /** Tells whether naming a structure in the one at the caret would close a cycle. */
  private boolean stemsFromThis(Structure structure) {
    return around.targets().lineage(structure).stream()
        .anyMatch(ancestor -> ancestor.getName().equals(caret.head(1)));
  }

  private void structure(Structure structure) {
    proposals.name(structure.getName(), Keywords.of(structure.eClass()), Completion.Kind.STRUCTURE);
  }
}
