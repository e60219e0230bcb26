package org.jbs.dsl.internal.kinds.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.TablePart;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.internal.spi.Pins;

/** An answer that is a list of members: {@code chosen { a b }}. */
public class ChosenForm<A> extends TabularForm<A> {
  public static final String TABLE = "chosen";

  private final TableShape<A> shape;
  private final Function<List<Integer>, A> assemble;

  /** Declares a form whose table shows the members' weights. */
  public ChosenForm(
      Members members,
      Decimals weights,
      Function<A, List<Integer>> chosen,
      Function<List<Integer>, A> assemble) {
    this(members, weights, chosen, assemble, List.of());
  }

  /** Declares such a form with further tables, which follow from the choice. */
  public ChosenForm(
      Members members,
      Decimals weights,
      Function<A, List<Integer>> chosen,
      Function<List<Integer>, A> assemble,
      List<TableShape<A>> derived) {
    this(
        TableShape.stored(
            TABLE,
            List.of(TableColumn.of(members), TableColumn.number("weight").derived()),
            answer ->
                chosen.apply(answer).stream()
                    .map(member -> List.<Object>of(member, Rational.of(weights.exact(member))))
                    .toList()),
        assemble,
        derived);
  }

  /** Declares a form with a table of its own, whose only key is the member. */
  public ChosenForm(TableShape<A> shape, Function<List<Integer>, A> assemble) {
    this(shape, assemble, List.of());
  }

  private ChosenForm(
      TableShape<A> shape, Function<List<Integer>, A> assemble, List<TableShape<A>> derived) {
    super(
        Stream.concat(Stream.of(shape), derived.stream()).toList(),
        tables ->
            assemble.apply(
                tables.getOrDefault(TABLE, List.of()).stream()
                    .map(row -> (Integer) row.get(0))
                    .toList()));
    this.shape = shape;
    this.assemble = assemble;
  }

  @Override
  public final Optional<Declaration.Choice> choice(A answer) {
    return membersIn(TABLE, 0).map(sort -> new Declaration.Choice(sort, listed(answer)));
  }

  /** Returns the numbers of the members that an answer chooses. */
  public final List<Integer> listed(A answer) {
    return shape.keyRows(answer).stream().map(row -> (Integer) row.get(0)).toList();
  }

  /** Returns the answer that chooses these members. */
  public final A choosing(List<Integer> members) {
    return assemble.apply(members);
  }

  /** Returns members to add to a faulty answer or to drop from it, if that is cheap to tell. */
  public List<Integer> corrections(A answer) {
    return List.of();
  }

  /** Tells whether the order of the members matters. Such an answer is not sorted or mended. */
  public boolean isSequence() {
    return false;
  }

  /** Offers to add a pinned member that is missing. */
  @Override
  public List<Remedy> remedies(Violation fault, Solution solution) {
    return Pins.isUnmet(fault)
        ? adding("Add " + fault.names().get(0), fault.names(), solution).stream().toList()
        : List.of();
  }

  /** Returns the lists of a typed solution. */
  protected static List<TablePart> lists(Solution solution) {
    return EcoreUtil2.typeSelect(solution.getParts(), TablePart.class);
  }

  /** Returns the fix that adds names to the last list, if there is one. */
  protected static Optional<Remedy> adding(String title, List<String> names, Solution solution) {
    String added = names.stream().map(Names::write).collect(Collectors.joining(" "));
    return lists(solution).stream()
        .reduce((first, last) -> last)
        .map(Place::of)
        .map(
            list -> {
              String gap = Character.isWhitespace(list.text().charAt(list.length() - 2)) ? "" : " ";
              return new Place(list.resource(), list.end() - 1, 0)
                  .replace(title, gap + added + " ");
            });
  }

  /** Returns the fix that takes a name out of its list, if it is in one. */
  protected static Optional<Remedy> leavingOut(String name, Solution solution) {
    return lists(solution).stream()
        .filter(list -> list.getMembers().contains(name))
        .findFirst()
        .map(
            list ->
                Place.of(
                        list,
                        AstPackage.Literals.TABLE_PART__MEMBERS,
                        list.getMembers().lastIndexOf(name))
                    .delete("Leave out " + name));
  }
}
