package org.jbs.solvers.discovery;

/** What a query at a node tells. */
public enum QueryModel {
  /** The distance to every node, and all edges between nodes at different distances. */
  LAYERS,
  /** The distance to every node, and nothing else. */
  DISTANCES
}
