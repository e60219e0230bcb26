package org.jbs.dsl.internal.structures.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.internal.ast.Member;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Unrolled;
import org.jbs.solvers.internal.NameIndex;

/** The stations, users, nodes or other named members of a structure, numbered as in the solvers. */
public final class Members {
  private final String noun;
  private final String owner;
  private final NameIndex index;
  private final IntFunction<? extends EObject> origins;

  /**
   * Describes members.
   *
   * @param noun what one is called, such as "station"
   * @param origins gives each member's declaration, or the statement that reads or generates it
   */
  public Members(
      String noun, Structure owner, List<String> names, IntFunction<? extends EObject> origins) {
    this.noun = noun;
    this.owner = owner.getName();
    this.index = new NameIndex(names);
    this.origins = origins;
  }

  /** Returns typed members. A repeated name is reported, and left out. */
  public static Members declared(
      String noun, Structure owner, List<? extends Member> declarations, Reading reading) {
    Map<String, Member> first = new LinkedHashMap<>();
    Set<String> all = declarations.stream().map(Members::nameOf).collect(Collectors.toSet());
    for (Member member : declarations) {
      Member earlier = first.putIfAbsent(nameOf(member), member);
      if (earlier != null) {
        String message =
            "there is already a "
                + noun
                + " "
                + nameOf(member)
                + ", on line "
                + Place.of(earlier).line();
        reading.duplicate(member, nameOf(member), message, all::contains);
      }
    }
    return new Members(noun, owner, List.copyOf(first.keySet()), List.copyOf(first.values())::get);
  }

  public static String nameOf(Member member) {
    return (String) member.eGet(member.eClass().getEStructuralFeature("name"));
  }

  public String noun() {
    return noun;
  }

  public List<String> names() {
    return index.names();
  }

  public int size() {
    return names().size();
  }

  /** Returns a member's number, or -1. */
  public int indexOf(String name) {
    return index.indexOf(name);
  }

  /**
   * Returns the number of the member that a feature names; reports it and returns -1 if unknown.
   */
  public int find(EObject user, EStructuralFeature feature, Reading reading) {
    return find((String) user.eGet(feature), () -> Place.of(user, feature), reading);
  }

  /**
   * Returns the numbers of the members that a list names, without the unknown, which it reports.
   */
  public int[] findAll(EObject user, EStructuralFeature feature, Reading reading) {
    List<?> names = (List<?>) user.eGet(feature);
    List<INode> nodes = NodeModelUtils.findNodesForFeature(Unrolled.original(user), feature);
    return IntStream.range(0, names.size())
        .map(rank -> find((String) names.get(rank), () -> Place.of(user, nodes.get(rank)), reading))
        .filter(member -> member >= 0)
        .toArray();
  }

  /** Returns a member's number; reports the name at its place and returns -1 if it is unknown. */
  public int find(String name, Supplier<Place> place, Reading reading) {
    int member = indexOf(name);
    if (member < 0) {
      reading.unknownName(place.get(), owner + " has no " + noun + " " + name, name, names());
    }
    return member;
  }

  /** Returns a member's declaration, or the statement that reads or generates it. */
  public EObject origin(int member) {
    return origins.apply(member);
  }

  /** Returns where to report something about a member. */
  public Place place(int member) {
    return Place.ofName(origin(member));
  }
}
