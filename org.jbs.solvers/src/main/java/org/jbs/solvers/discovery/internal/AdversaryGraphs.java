package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;

/** The graphs on which online discovery does badly. */
public final class AdversaryGraphs {
  private AdversaryGraphs() {}

  /**
   * Returns k gadgets on a root g, with 4k + 1 nodes: each has r joined to g, x, y and z, and the
   * edge from x to y (Theorem 4.4). By layers, k ≥ 2 queries suffice, but one who starts at g and
   * tries each z first makes 2k + 1.
   */
  public static Graph gadgets(int count) {
    List<String> names = new ArrayList<>(List.of("g"));
    for (int gadget = 1; gadget <= count; gadget++) {
      names.addAll(List.of("r" + gadget, "z" + gadget, "x" + gadget, "y" + gadget));
    }
    Graph.Builder graph = Graph.builder(names);
    for (int r = 1; r < names.size(); r += 4) {
      graph.edge(0, r).edge(r, r + 1).edge(r, r + 2).edge(r, r + 3).edge(r + 2, r + 3);
    }
    return graph.build();
  }

  /**
   * Returns the tree G_k of Theorem 4.21, with k² + 2k nodes: a spine from x on which v_i lies 2i −
   * 1 hops out and has an arm as long. By distances 2 queries suffice, but one who starts at v_k
   * and tries the outermost arms first makes k + 1.
   */
  public static Graph arms(int count) {
    List<String> names = new ArrayList<>(List.of("v" + count));
    IntList parents = IntArrayList.of(0);
    int joint = 0;
    for (int arm = count; arm >= 1; arm--) {
      for (int step = 1; step < 2 * arm; step++) {
        parents.add(step == 1 ? joint : names.size() - 1);
        names.add("a" + arm + "_" + step);
      }
      parents.add(joint);
      names.add(arm == 1 ? "x" : "w" + arm);
      if (arm > 1) {
        parents.add(names.size() - 1);
        joint = names.size();
        names.add("v" + (arm - 1));
      }
    }
    Graph.Builder graph = Graph.builder(names);
    IntStream.range(1, names.size()).forEach(node -> graph.edge(node, parents.getInt(node)));
    return graph.build();
  }
}
