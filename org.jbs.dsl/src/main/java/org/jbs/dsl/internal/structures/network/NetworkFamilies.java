package org.jbs.dsl.internal.structures.network;

import java.util.List;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.data.PointList;

/** The generators of {@code stations is ...} and {@code users is ...}. */
final class NetworkFamilies {
  private NetworkFamilies() {}

  /** Returns the generators of stations, or those of users. */
  static List<Generator<PointList>> of(boolean stations) {
    return List.of();
  }
}
