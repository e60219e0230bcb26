package org.jbs.solvers.discovery.internal.online;

import java.util.function.IntConsumer;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Hops;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.internal.graph.Adjacency;

/** All that an online algorithm can learn of a connected graph. */
public interface Oracle {
  int size();

  QueryModel model();

  /**
   * Returns the distance to every node. By layers, it also reports each edge between two layers as
   * one of {@link Pairs}.
   */
  char[] query(int node, IntConsumer edges);

  /** Returns an oracle that hides the graph of an instance. */
  static Oracle of(DiscoveryInstance instance) {
    Adjacency hidden = Adjacency.of(instance.graph());
    return new Oracle() {
      @Override
      public int size() {
        return hidden.size();
      }

      @Override
      public QueryModel model() {
        return instance.model();
      }

      @Override
      public char[] query(int node, IntConsumer edges) {
        char[] row = Hops.search(hidden, node);
        for (int far = 0; far < row.length && model() == QueryModel.LAYERS; far++) {
          for (int near : hidden.neighbours(far)) {
            if (row[near] < row[far]) {
              edges.accept(Pairs.of(near, far));
            }
          }
        }
        return row;
      }
    };
  }
}
