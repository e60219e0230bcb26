package org.jbs.solvers.scheduling.internal.line;

import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.scheduling.Schedule.Transmission;
import org.jbs.solvers.scheduling.SchedulingInstance;

/**
 * Transmissions on a line in trapezoid form. Each serves a user at its head and blocks everyone
 * from its left end to its right end; all three are ranks among the users' positions.
 *
 * <p>Two share a round when neither blocks the other's head: the trapezoid from [left, head] on one
 * line to [head, right] on a parallel one then lies wholly beside the other. This holds for arrows
 * and segments alike (Erlebach et al., Joint Base Station Scheduling, Sections 2.3 and 2.7).
 */
public final class Trapezoids {
  final int[] left;
  final int[] head;
  final int[] right;

  /** The ranks run from 0 to one below this. */
  final int width;

  /** The transmissions by left end, and by head: a sweep opens and closes them in these orders. */
  final int[] opening;

  final int[] closing;

  /** Takes over the arrays, and cuts off what lies outside the heads. */
  Trapezoids(int[] left, int[] head, int[] right) {
    int first = Arrays.stream(head).min().orElse(0);
    int last = Arrays.stream(head).max().orElse(0);
    for (int arrow = 0; arrow < head.length; arrow++) {
      left[arrow] = Math.max(left[arrow], first) - first;
      head[arrow] -= first;
      right[arrow] = Math.min(right[arrow], last) - first;
    }
    this.left = left;
    this.head = head;
    this.right = right;
    width = last - first + 1;
    opening = orderBy(left);
    closing = orderBy(head);
  }

  /** Returns the form of any transmissions of an instance on a line with disk interference. */
  public static Trapezoids of(SchedulingInstance instance, List<Transmission> transmissions) {
    Ruler ruler =
        new Ruler(instance, transmissions.stream().mapToInt(Transmission::user).toArray());
    return new Trapezoids(
        transmissions.stream().mapToInt(one -> ruler.leftEnd(one.station(), one.user())).toArray(),
        transmissions.stream().mapToInt(one -> ruler.rank(one.user())).toArray(),
        transmissions.stream()
            .mapToInt(one -> ruler.rightEnd(one.station(), one.user()))
            .toArray());
  }

  public int size() {
    return head.length;
  }

  /**
   * Returns a round, from 0, for each transmission, using the fewest rounds, in O(n log n).
   *
   * <p>Sweeps by left end and reuses the compatible round that reaches furthest right. Optimal by
   * Erlebach et al., Theorem 2.2, and for segments by Felsner et al., whom they cite.
   */
  public int[] colouring() {
    int[] round = new int[size()];
    // The last transmissions of the rounds that are free again, stacked by their right ends.
    int[] top = new int[width];
    int[] under = new int[size()];
    Arrays.fill(top, -1);
    RankSet ends = new RankSet(width);
    int rounds = 0;
    int closed = 0;
    for (int arrow : opening) {
      while (head[closing[closed]] < left[arrow]) {
        int done = closing[closed++];
        under[done] = top[right[done]];
        top[right[done]] = done;
        ends.add(right[done]);
      }
      int end = ends.below(head[arrow]);
      if (end < 0) {
        round[arrow] = rounds++;
      } else {
        round[arrow] = round[top[end]];
        top[end] = under[top[end]];
        if (top[end] < 0) {
          ends.remove(end);
        }
      }
    }
    return round;
  }

  /** Returns the fewest rounds, which is also the size of the largest clique. */
  int rounds() {
    return Arrays.stream(colouring()).max().orElse(-1) + 1;
  }

  long[] unitWeights() {
    long[] ones = new long[size()];
    Arrays.fill(ones, 1);
    return ones;
  }

  private int[] orderBy(int[] rank) {
    int[] next = new int[width + 1];
    for (int key : rank) {
      next[key + 1]++;
    }
    for (int key = 0; key < width; key++) {
      next[key + 1] += next[key];
    }
    int[] order = new int[rank.length];
    for (int arrow = 0; arrow < rank.length; arrow++) {
      order[next[rank[arrow]]++] = arrow;
    }
    return order;
  }
}
