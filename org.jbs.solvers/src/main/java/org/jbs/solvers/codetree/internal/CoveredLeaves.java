package org.jbs.solvers.codetree.internal;

import java.util.BitSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jbs.solvers.codetree.Code;

/**
 * The leaves under codes that share no path: a bit for each leaf in a low tree, a range for each
 * code in a tall one.
 */
interface CoveredLeaves {
  int TALLEST_IN_BITS = 12;

  static CoveredLeaves of(int height) {
    return height <= TALLEST_IN_BITS ? new Bits(new BitSet()) : new Ranges(new TreeMap<>());
  }

  boolean coversAnyOf(Code code);

  void add(Code code);

  void remove(Code code);

  /** Makes no garbage, which matters over millions of steps. */
  record Bits(BitSet leaves) implements CoveredLeaves {
    @Override
    public boolean coversAnyOf(Code code) {
      int next = leaves.nextSetBit((int) code.firstLeaf());
      return next >= 0 && next < code.firstLeaf() + code.bandwidth();
    }

    @Override
    public void add(Code code) {
      leaves.set((int) code.firstLeaf(), (int) (code.firstLeaf() + code.bandwidth()));
    }

    @Override
    public void remove(Code code) {
      leaves.clear((int) code.firstLeaf(), (int) (code.firstLeaf() + code.bandwidth()));
    }
  }

  /** Takes memory by the codes. */
  record Ranges(NavigableMap<Long, Code> byFirstLeaf) implements CoveredLeaves {
    @Override
    public boolean coversAnyOf(Code code) {
      Map.Entry<Long, Code> nearest = byFirstLeaf.lowerEntry(code.firstLeaf() + code.bandwidth());
      return nearest != null && nearest.getValue().sharesPathWith(code);
    }

    @Override
    public void add(Code code) {
      byFirstLeaf.put(code.firstLeaf(), code);
    }

    @Override
    public void remove(Code code) {
      byFirstLeaf.remove(code.firstLeaf());
    }
  }
}
