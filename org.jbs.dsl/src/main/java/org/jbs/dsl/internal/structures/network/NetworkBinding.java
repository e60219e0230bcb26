package org.jbs.dsl.internal.structures.network;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.ast.Coverage;
import org.jbs.dsl.internal.ast.DefaultRange;
import org.jbs.dsl.internal.ast.DiskInterference;
import org.jbs.dsl.internal.ast.Interference;
import org.jbs.dsl.internal.ast.Network;
import org.jbs.dsl.internal.ast.NetworkStatement;
import org.jbs.dsl.internal.ast.PointsStatement;
import org.jbs.dsl.internal.ast.Station;
import org.jbs.dsl.internal.check.Generator;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Values;
import org.jbs.dsl.internal.data.LinkFile;
import org.jbs.dsl.internal.data.PointList;
import org.jbs.dsl.internal.data.PositionKind;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.StructureBinding;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;
import org.jbs.solvers.scheduling.InterferenceModel;

/** Reads and checks a {@code network}. */
public final class NetworkBinding implements StructureBinding<Network> {
  private static final BigDecimal LARGEST_SCALE = BigDecimal.valueOf(1_000_000);
  private static final BigDecimal LEAST_EXPONENT = new BigDecimal("0.1");
  private static final BigDecimal LARGEST_EXPONENT = BigDecimal.valueOf(100);
  private static final BigDecimal LARGEST_THRESHOLD = BigDecimal.valueOf(300);

  @Override
  public EClass rule() {
    return AstPackage.Literals.NETWORK;
  }

  @Override
  public ResolvedNetwork resolve(Declaration<Network> declaration, Reading reading) {
    Network network = declaration.syntax();
    Values numbers = new Values(reading);
    List<NetworkStatement> statements = declaration.statements(NetworkStatement.class);
    Optional<BigDecimal> range =
        reading
            .single(statements, DefaultRange.class)
            .map(stated -> numbers.distance(stated.getLength(), "a range"));
    PointSources sources = new PointSources(reading);
    PointCollector stations = new PointCollector(network, "station", reading);
    PointCollector users = new PointCollector(network, "user", reading);
    for (NetworkStatement statement : statements) {
      boolean isStation =
          statement instanceof Station
              || (statement instanceof PointsStatement many && many.isStations());
      sources
          .read(statement)
          .ifPresent(points -> (isStation ? stations : users).add(statement, points));
    }
    PositionKind kind = sources.kind();
    Optional<Projection> projection =
        kind == PositionKind.GLOBE
            ? Optional.of(Projection.around(List.of(stations.raw(), users.raw())))
            : Optional.empty();
    List<Points> points =
        Stream.of(stations, users).map(sort -> place(sort.raw(), kind, projection)).toList();
    List<Members> names = List.of(stations.members(), users.members());
    ResolvedNetwork resolved =
        new ResolvedNetwork(
            network,
            points.get(0),
            names.get(0),
            stations.column("range", range),
            stations.column("weight", Optional.of(BigDecimal.ONE)),
            points.get(1),
            names.get(1),
            demands(users, names.get(1), reading),
            users.column("weight", Optional.of(BigDecimal.ONE)),
            reading
                .single(statements, Interference.class)
                .map(model -> interference(model, numbers))
                .orElse(InterferenceModel.DISK),
            reading.single(statements, Coverage.class).map(Coverage::isSquare).orElse(false),
            new LinkReader(network, statements, points, names, reading).read(),
            projection);
    Plausibility.check(resolved, stations.raw(), users.raw(), reading);
    return resolved;
  }

  @Override
  public List<Generator<PointList>> generators(String statement) {
    return NetworkFamilies.of(statement.equals("stations"));
  }

  @Override
  public List<String> columnRoles(String statement) {
    if (statement.equals("links")) {
      return LinkFile.ROLES;
    }
    return PointSources.roles(statement.equals("stations"));
  }

  @Override
  public List<String> attributes(String statement) {
    return statement.equals("link")
        ? LinkReader.ATTRIBUTES
        : PointSources.attributes(statement.equals("station"));
  }

  private static Points place(Points raw, PositionKind kind, Optional<Projection> projection) {
    return projection
        .map(chosen -> chosen.project(raw))
        .orElse(kind == PositionKind.LINE ? Points.onLine(raw.names(), raw.xs()) : raw);
  }

  private static int[] demands(PointCollector users, Members names, Reading reading) {
    Decimals column = users.column("demand", Optional.of(BigDecimal.ONE));
    int[] demands = new int[column.size()];
    for (int user = 0; user < demands.length; user++) {
      demands[user] = (int) Math.min(Limits.DEMAND, column.get(user));
      if (demands[user] != column.get(user)) {
        String message =
            "the demand of "
                + names.names().get(user)
                + " must be a whole number of at most "
                + Limits.DEMAND
                + ", not "
                + column.exact(user).toPlainString();
        reading.error("bad-number", names.place(user), message);
        break;
      }
    }
    return demands;
  }

  private static InterferenceModel interference(Interference model, Values numbers) {
    if (model instanceof DiskInterference disk) {
      return new InterferenceModel.Disk(
          numbers.between(
              disk,
              AstPackage.Literals.DISK_INTERFERENCE__SCALE,
              BigDecimal.ONE,
              LARGEST_SCALE,
              "a scale"),
          disk.getMargin() == null
              ? BigDecimal.ZERO
              : numbers.distance(disk.getMargin(), "a margin"));
    }
    return new InterferenceModel.Sinr(
        numbers.between(
            model,
            AstPackage.Literals.SINR_INTERFERENCE__EXPONENT,
            LEAST_EXPONENT,
            LARGEST_EXPONENT,
            "an exponent"),
        numbers
            .in("dB")
            .between(
                model,
                AstPackage.Literals.SINR_INTERFERENCE__THRESHOLD,
                LARGEST_THRESHOLD.negate(),
                LARGEST_THRESHOLD,
                "a threshold in dB"));
  }
}
