package org.jbs.dsl.internal.kinds;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Rational;

/** The forms of an answer that is a list of members: {@code chosen { a b }}. */
public final class Chosen {
  public static final List<EClass> PARTS = List.of(AstPackage.Literals.CHOSEN_PART);

  private Chosen() {}

  /** Returns the members' numbers in the order typed. */
  public static List<Integer> read(List<AnswerPart> parts, Members members, Reading reading) {
    return parts.stream()
        .flatMapToInt(
            part ->
                Arrays.stream(
                    members.findAll(part, part.eClass().getEStructuralFeature("members"), reading)))
        .boxed()
        .toList();
  }

  public static void write(List<Integer> chosen, Members members, SolutionText text) {
    text.names("chosen", chosen.stream().map(members.names()::get).toList());
  }

  public static void json(List<Integer> chosen, Members members, JsonWriter json)
      throws IOException {
    json.name("chosen").beginArray();
    for (int member : chosen) {
      json.value(members.names().get(member));
    }
    json.endArray();
  }

  /** Returns a table of the chosen members and their weights. */
  public static AnswerTable table(List<Integer> chosen, Members members, Decimals weights) {
    return new AnswerTable(
        List.of(members.noun(), "weight"),
        chosen.stream()
            .map(
                member ->
                    List.<Object>of(
                        members.names().get(member), Rational.of(weights.exact(member))))
            .toList());
  }

  /** Puts one word beside each chosen member. */
  public static Map<Members, IntFunction<String>> hints(
      List<Integer> chosen, Members members, String word) {
    Set<Integer> set = new HashSet<>(chosen);
    return Map.of(members, member -> set.contains(member) ? word : "");
  }
}
