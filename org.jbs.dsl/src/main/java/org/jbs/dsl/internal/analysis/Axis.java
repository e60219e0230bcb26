package org.jbs.dsl.internal.analysis;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jbs.dsl.internal.ast.Structure;
import org.jbs.dsl.internal.check.Value;
import org.jbs.solvers.Rational;

/**
 * One thing that a study varies.
 *
 * @param key its name in tables: a parameter's, or {@code seed}, {@code using}, {@code without} or
 *     {@code with}
 * @param values algorithms and members are texts. Members are missing until the study runs
 * @param repeated whether its cases are summarised
 * @param sort that of the members, such as "station"; else empty
 * @param source the structure that has the members
 */
public record Axis(
    Role role,
    String key,
    List<Value> values,
    boolean repeated,
    String sort,
    Optional<Structure> source) {
  /** What an axis's value does to a case. */
  public enum Role {
    PARAMETER,
    SEED,
    ALGORITHM,
    OUTAGE,
    GROWTH
  }

  static Axis of(Role role, String key, List<Value> values, boolean repeated) {
    return new Axis(role, key, values, repeated, "", Optional.empty());
  }

  public Axis withMembers(Collection<String> names) {
    return new Axis(
        role, key, names.stream().<Value>map(Value.Quoted::new).toList(), repeated, sort, source);
  }

  /** Returns one of its values for reading, such as "150 m" or a name without quotes. */
  public String word(int rank) {
    return values.get(rank) instanceof Value.Quoted text ? text.content() : values.get(rank).text();
  }

  /** Returns one of its values as a text, or as a decimal in metres or seconds. */
  public Object cell(int rank) {
    return values.get(rank) instanceof Value.Amount amount
        ? Rational.of(amount.decimal())
        : word(rank);
  }
}
