package org.jbs.solvers.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.internal.NumberedNames;
import org.jbs.solvers.internal.spi.Digest;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedMultigraph;

/**
 * Named nodes joined by links, with columns of exact values, such as cost and capacity, on the
 * links. Immutable.
 *
 * <p>A <i>link</i> is an edge or a one-way arc, numbered in the order declared. A <i>way</i> is a
 * link in one direction, so the two ways of an edge share its values. Two nodes may have an edge,
 * and an arc each way.
 */
public final class Digraph {
  private final List<String> names;

  /** Way 2l runs from entry 2l to entry 2l + 1, and way 2l + 1, which only edges have, back. */
  private final int[] ends;

  private final BitSet arcs;
  private final int[][] leaving;
  private final int[][] entering;
  private final SortedMap<String, Decimals> columns;

  private Digraph(List<String> names, int[] ends, BitSet arcs) {
    this.names = names;
    this.ends = ends;
    this.arcs = arcs;
    leaving = waysBy(this::tail, this::head);
    entering = waysBy(this::head, this::tail);
    columns = new TreeMap<>();
  }

  private Digraph(Digraph shape, SortedMap<String, Decimals> columns) {
    names = shape.names;
    ends = shape.ends;
    arcs = shape.arcs;
    leaving = shape.leaving;
    entering = shape.entering;
    this.columns = columns;
  }

  public static Builder builder(List<String> names) {
    return new Builder(NumberedNames.copyOf(names));
  }

  /** Returns the same graph with one more column, or with that column replaced. */
  public Digraph with(String column, Decimals byLink) {
    if (byLink.size() != linkCount()) {
      throw new IllegalArgumentException(
          byLink.size() + " values of " + column + " for " + linkCount() + " links");
    }
    SortedMap<String, Decimals> more = new TreeMap<>(columns);
    more.put(column, byLink);
    return new Digraph(this, more);
  }

  /** Returns a column, with an entry for each link. */
  public Decimals values(String column) {
    Decimals values = columns.get(column);
    if (values == null) {
      throw new IllegalArgumentException("the links have no " + column);
    }
    return values;
  }

  public int size() {
    return names.size();
  }

  public List<String> names() {
    return names;
  }

  public int linkCount() {
    return ends.length / 2;
  }

  public boolean isArc(int link) {
    return arcs.get(link);
  }

  public static int linkOf(int way) {
    return way / 2;
  }

  /** Returns the way along a link as it was declared. */
  public static int wayOf(int link) {
    return 2 * link;
  }

  public int tail(int way) {
    return ends[way];
  }

  public int head(int way) {
    return ends[way ^ 1];
  }

  /** Returns the ways from a node in a fresh array, by rising head and then as declared. */
  public int[] leaving(int node) {
    return leaving[node].clone();
  }

  /** Returns the ways to a node in a fresh array, by rising tail and then as declared. */
  public int[] entering(int node) {
    return entering[node].clone();
  }

  /** Takes arcs as edges. Of the links between two nodes, the first stays, with its values. */
  public Digraph undirected() {
    Builder edges = new Builder(names);
    IntArrayList kept = new IntArrayList();
    for (int link = 0; link < linkCount(); link++) {
      if (edges.tryLink(tail(wayOf(link)), head(wayOf(link)), false)) {
        kept.add(link);
      }
    }
    SortedMap<String, Decimals> selected = new TreeMap<>(columns);
    selected.replaceAll((column, values) -> values.select(kept.toIntArray()));
    return new Digraph(edges.build(), selected);
  }

  /**
   * Returns a read-only copy for JGraphT, whose edges are the ways, weighted by a column. Those
   * weights are doubles: sum what an algorithm returns again from {@link #values}.
   */
  public Graph<Integer, Integer> asJGraphT(String column) {
    Decimals weights = values(column);
    Graph<Integer, Integer> graph = new DirectedMultigraph<>(null, null, false);
    IntStream.range(0, size()).forEach(graph::addVertex);
    ways().forEach(way -> graph.addEdge(tail(way), head(way), way));
    return new AsUnmodifiableGraph<>(
        new AsWeightedGraph<>(graph, way -> weights.get(linkOf(way)), false, false));
  }

  /** Adds the nodes, the links in order and every column. */
  public void digest(Digest digest) {
    digest.add(names).add(ends).add(arcs.stream().toArray()).add(columns.size());
    columns.forEach((column, values) -> digest.add(column).add(values));
  }

  private IntStream ways() {
    return IntStream.range(0, ends.length).filter(way -> way % 2 == 0 || !isArc(linkOf(way)));
  }

  private int[][] waysBy(IntUnaryOperator near, IntUnaryOperator far) {
    int[] counts = new int[size()];
    ways().forEach(way -> counts[near.applyAsInt(way)]++);
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    Arrays.fill(counts, 0);
    ways().forEach(way -> lists[near.applyAsInt(way)][counts[near.applyAsInt(way)]++] = way);
    for (int[] list : lists) {
      IntArrays.stableSort(list, (a, b) -> far.applyAsInt(a) - far.applyAsInt(b));
    }
    return lists;
  }

  /** Collects links. A loop or a repeated link is refused, as its values would be lost. */
  public static final class Builder {
    private final List<String> names;
    private final IntArrayList ends = new IntArrayList();
    private final BitSet arcs = new BitSet();
    private final LongSet declared = new LongOpenHashSet();

    private Builder(List<String> names) {
      this.names = names;
    }

    public Builder edge(int node, int other) {
      return link(node, other, false);
    }

    public Builder arc(int from, int to) {
      return link(from, to, true);
    }

    public Digraph build() {
      return new Digraph(names, ends.toIntArray(), (BitSet) arcs.clone());
    }

    private Builder link(int from, int to, boolean arc) {
      Objects.checkIndex(from, names.size());
      Objects.checkIndex(to, names.size());
      if (from == to || !tryLink(from, to, arc)) {
        throw new IllegalArgumentException(
            names.get(from)
                + (arc ? " -> " : " -- ")
                + names.get(to)
                + (from == to ? " is a loop" : " is given twice"));
      }
      return this;
    }

    private boolean tryLink(int from, int to, boolean arc) {
      long key = arc ? ~pair(from, to) : pair(Math.min(from, to), Math.max(from, to));
      boolean fresh = declared.add(key);
      if (fresh) {
        arcs.set(ends.size() / 2, arc);
        ends.add(from);
        ends.add(to);
      }
      return fresh;
    }

    private static long pair(int first, int second) {
      return (long) first << Integer.SIZE | second;
    }
  }
}
