package org.jbs.dsl.internal.structures.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.NetworkStatement;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.data.PointList;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jspecify.annotations.Nullable;

/** Joins the stations, or the users, of a network's statements and names them. */
final class PointCollector {
  private final MemberNames names;
  private final List<PointList> sources = new ArrayList<>();
  private @Nullable Points raw;

  PointCollector(Network network, String noun, Reading reading) {
    names = new MemberNames(network, noun, reading);
  }

  void add(NetworkStatement statement, PointList points) {
    if (names.add(statement, points.size(), points.ids())) {
      sources.add(points);
    }
  }

  Members members() {
    return names.members();
  }

  /** Returns the named points as they were given, before any projection. */
  Points raw() {
    if (raw == null) {
      raw = Points.inPlane(members().names(), join(PointList::xs), join(PointList::ys));
    }
    return raw;
  }

  /** Returns a further column; the fallback, or else "unlimited", where a point states none. */
  Decimals column(String role, Optional<BigDecimal> fallback) {
    Decimals absent =
        fallback
            .map(number -> Decimals.builder().add(number).build())
            .orElseGet(() -> Decimals.of(Double.POSITIVE_INFINITY));
    Decimals.Builder column = Decimals.builder();
    for (PointList source : sources) {
      Decimals stated = source.extras().get(role);
      for (int point = 0; point < source.size(); point++) {
        if (stated == null || stated.isUnlimited(point)) {
          column.add(absent, 0);
        } else {
          column.add(stated, point);
        }
      }
    }
    return column.build();
  }

  private Decimals join(Function<PointList, Decimals> axis) {
    if (sources.size() == 1) {
      return axis.apply(sources.get(0));
    }
    Decimals.Builder column = Decimals.builder();
    for (PointList source : sources) {
      for (int point = 0; point < source.size(); point++) {
        column.add(axis.apply(source), point);
      }
    }
    return column.build();
  }
}
