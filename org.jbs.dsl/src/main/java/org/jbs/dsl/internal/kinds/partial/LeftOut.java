package org.jbs.dsl.internal.kinds.partial;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jbs.dsl.internal.kinds.forms.TableColumn;
import org.jbs.dsl.internal.kinds.forms.TableShape;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.structures.network.NetworkMap;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.internal.Words;

/**
 * The users of a network whom an answer leaves out: the unreached, whom no station has in range,
 * and the unserved, whom another answer might have served. Immutable.
 */
public final class LeftOut {
  private static final String OUT_OF_RANGE = "out of range";
  private static final String LEFT_OUT = "left out";
  private static final BigDecimal LEAST_PERCENT = new BigDecimal("0.1");
  private static final BigDecimal MOST_PERCENT = new BigDecimal("99.9");

  private final ResolvedNetwork network;
  private final BitSet unreached;
  private final BitSet unserved;

  private LeftOut(ResolvedNetwork network, BitSet unreached, BitSet unserved) {
    this.network = network;
    this.unreached = unreached;
    this.unserved = unserved;
  }

  /** Leaves out these users, whom no station has in range. */
  public static LeftOut unreached(ResolvedNetwork network, int... users) {
    return new LeftOut(network, setOf(users), new BitSet());
  }

  /** Leaves out these users as well; the unreached may be among them. */
  public LeftOut and(int... users) {
    BitSet more = setOf(users);
    more.or(unserved);
    more.andNot(unreached);
    return new LeftOut(network, unreached, more);
  }

  /** Returns the derived table {@code unreached}. */
  public static <A> TableShape<A> unreachedTable(
      ResolvedNetwork network, Function<A, LeftOut> leftOut) {
    return table("unreached", network, answer -> leftOut.apply(answer).unreached);
  }

  /** Returns the derived table {@code unserved}, of the others that are left out. */
  public static <A> TableShape<A> unservedTable(
      ResolvedNetwork network, Function<A, LeftOut> leftOut) {
    return table("unserved", network, answer -> leftOut.apply(answer).unserved);
  }

  public boolean contains(int user) {
    return unreached.get(user) || unserved.get(user);
  }

  /** Words who is not left out, as in "807 of 816 users (98.9 %)". */
  public String share() {
    int all = network.users().size();
    int kept = all - unreached.cardinality() - unserved.cardinality();
    return String.format(
        Locale.ROOT, "%,d of %s (%s %%)", kept, Words.count(all, "user"), percent(kept, all));
  }

  /** Names the first few of each sort, as in "out of range: a and b"; nothing if there are none. */
  public Optional<String> names() {
    List<String> parts = new ArrayList<>();
    if (!unreached.isEmpty()) {
      parts.add(OUT_OF_RANGE + ": " + list(unreached));
    }
    if (!unserved.isEmpty()) {
      parts.add(LEFT_OUT + ": " + list(unserved));
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }

  /** Adds to the texts shown beside users why one is left out. */
  public IntFunction<String> hints(IntFunction<String> ofOthers) {
    return user ->
        unreached.get(user) ? OUT_OF_RANGE : unserved.get(user) ? LEFT_OUT : ofOthers.apply(user);
  }

  /** Frames them on a map. The unreached are framed even where the map samples its users. */
  public void draw(NetworkMap map) {
    int count = network.users().size();
    unserved.stream()
        .filter(user -> NetworkMap.isDrawn(user, count))
        .forEach(user -> frame(user, Ink.MUTED, LEFT_OUT, map));
    unreached.stream()
        .limit(Scene.MOST_DRAWN)
        .forEach(user -> frame(user, Ink.CLASH, OUT_OF_RANGE, map));
  }

  /** Returns the legend's entries for what {@link #draw} adds. */
  public List<Scene.Key> legend() {
    List<Scene.Key> keys = new ArrayList<>();
    if (!unreached.isEmpty()) {
      keys.add(new Scene.Key(Form.Glyph.SQUARE, Ink.CLASH, OUT_OF_RANGE));
    }
    if (!unserved.isEmpty()) {
      keys.add(new Scene.Key(Form.Glyph.SQUARE, Ink.MUTED, LEFT_OUT));
    }
    return keys;
  }

  private void frame(int user, Ink ink, String why, NetworkMap map) {
    Points users = network.users();
    map.add(
        Shape.marker(users.x(user), users.y(user), Form.Glyph.SQUARE, map.dotPixels() + 2, ink)
            .painted(0.2, 1)
            .standingFor(users.name(user), users.name(user) + ": " + why));
  }

  private String list(BitSet users) {
    return Words.list(users.stream().mapToObj(network.users()::name).toList());
  }

  /** Rounds to a tenth, but never to all or nobody. */
  private static String percent(int part, int whole) {
    if (part == whole || part == 0) {
      return part == whole ? "100" : "0";
    }
    return Rational.of(100L * part, whole)
        .toDecimal(1, RoundingMode.HALF_UP)
        .max(LEAST_PERCENT)
        .min(MOST_PERCENT)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static <A> TableShape<A> table(
      String name, ResolvedNetwork network, Function<A, BitSet> users) {
    return TableShape.derived(
        name,
        List.of(TableColumn.of(network.userNames()), TableColumn.number("weight").derived()),
        answer ->
            users.apply(answer).stream()
                .mapToObj(
                    user -> List.<Object>of(user, Rational.of(network.userWeights().exact(user))))
                .toList());
  }

  private static BitSet setOf(int[] users) {
    BitSet set = new BitSet();
    Arrays.stream(users).forEach(set::set);
    return set;
  }
}
