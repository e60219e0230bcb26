package org.jbs.solvers.internal.worker;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** An independent set in a random graph: solutions come at once, a proof takes hours. */
final class HardModel {
  private static final int NODES = 400;

  private HardModel() {}

  static IntegerModel create() {
    IntegerModel model = new IntegerModel();
    int[] nodes = IntStream.range(0, NODES).map(node -> model.newBoolean()).toArray();
    SplittableRandom random = new SplittableRandom(1);
    for (int edge = 0; edge < 6 * NODES; edge++) {
      model.addAtMostOne(random.ints(0, NODES).distinct().limit(2).toArray());
    }
    model.maximise(nodes);
    return model;
  }
}
