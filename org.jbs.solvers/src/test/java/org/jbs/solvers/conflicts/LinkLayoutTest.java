package org.jbs.solvers.conflicts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.junit.jupiter.api.Test;

class LinkLayoutTest {
  @Property(tries = 100, seed = "1")
  void linksConflictOnlyStrictlyWithinRange(@ForAll long seed) {
    RandomLinks links = RandomLinks.of(seed, 30);
    for (int link = 0; link < links.graph().size(); link++) {
      for (int other = 0; other < link; other++) {
        assertThat(links.graph().adjacent(link, other))
            .isEqualTo(links.layout().isLocal(link, other))
            .isEqualTo(
                squaredTenths(links.layout(), link, other) < 25
                    || squaredTenths(links.layout(), other, link) < 25);
      }
    }
  }

  @Test
  void densityCountsADiskThatIsCentredOnNoDevice() {
    Points senders = Points.inPlane(List.of("a", "b"), Decimals.of(-0.9, 0), Decimals.of(0, 0.9));
    Points receivers = Points.inPlane(List.of("c", "d"), Decimals.of(0.9, 5), Decimals.of(0, 5));
    assertThat(LinkLayout.of(senders, receivers, BigDecimal.ONE).density(() -> false))
        .isEqualTo(new LinkLayout.Density(3, true));
  }

  private static long squaredTenths(LinkLayout layout, int from, int to) {
    long dx = Math.round(10 * (layout.senders().x(from) - layout.receivers().x(to)));
    long dy = Math.round(10 * (layout.senders().y(from) - layout.receivers().y(to)));
    return dx * dx + dy * dy;
  }
}
