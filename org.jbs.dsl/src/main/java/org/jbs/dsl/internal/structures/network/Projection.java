package org.jbs.dsl.internal.structures.network;

import java.util.Arrays;
import java.util.List;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Points;

/**
 * Maps latitude and longitude on the WGS 84 ellipsoid to metres east and north of a centre, keeping
 * distances and bearings from it. Results are rounded to millimetres and are the same on every
 * machine; stored solutions depend on them.
 */
public record Projection(double latitude, double longitude) {
  /** The earth's mean radius in metres. */
  static final double RADIUS = 6_371_008.8;

  private static final double EQUATOR = 6_378_137;
  private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;

  /**
   * Centres on the mean direction of points whose x is the longitude, to a hundredth of a degree.
   */
  public static Projection around(List<Points> sets) {
    double[] sum = new double[3];
    for (Points points : sets) {
      for (int point = 0; point < points.size(); point++) {
        double[] place = inSpace(points.y(point), points.x(point));
        Arrays.setAll(sum, axis -> sum[axis] + place[axis]);
      }
    }
    double latitude =
        StrictMath.atan2(sum[2], (1 - ECCENTRICITY_SQUARED) * StrictMath.hypot(sum[0], sum[1]));
    return new Projection(
        Math.rint(Math.toDegrees(latitude) * 100) / 100,
        Math.rint(Math.toDegrees(StrictMath.atan2(sum[1], sum[0])) * 100) / 100);
  }

  public Points project(Points degrees) {
    double[] centre = inSpace(latitude, longitude);
    double sinLatitude = StrictMath.sin(Math.toRadians(latitude));
    double cosLatitude = StrictMath.cos(Math.toRadians(latitude));
    double sinLongitude = StrictMath.sin(Math.toRadians(longitude));
    double cosLongitude = StrictMath.cos(Math.toRadians(longitude));
    Decimals.Builder xs = Decimals.builder();
    Decimals.Builder ys = Decimals.builder();
    for (int point = 0; point < degrees.size(); point++) {
      double[] offset = inSpace(degrees.y(point), degrees.x(point));
      Arrays.setAll(offset, axis -> offset[axis] - centre[axis]);
      double outward = cosLongitude * offset[0] + sinLongitude * offset[1];
      double east = cosLongitude * offset[1] - sinLongitude * offset[0];
      double north = cosLatitude * offset[2] - sinLatitude * outward;
      double up = cosLatitude * outward + sinLatitude * offset[2];
      double chord = Math.sqrt(east * east + north * north);
      double stretch = chord == 0 ? 1 : RADIUS * StrictMath.atan2(chord, RADIUS + up) / chord;
      xs.add(Math.rint(east * stretch * 1000) / 1000);
      ys.add(Math.rint(north * stretch * 1000) / 1000);
    }
    return Points.inPlane(degrees.names(), xs.build(), ys.build());
  }

  private static double[] inSpace(double latitude, double longitude) {
    double sin = StrictMath.sin(Math.toRadians(latitude));
    double normal = EQUATOR / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    double outward = normal * StrictMath.cos(Math.toRadians(latitude));
    return new double[] {
      outward * StrictMath.cos(Math.toRadians(longitude)),
      outward * StrictMath.sin(Math.toRadians(longitude)),
      normal * (1 - ECCENTRICITY_SQUARED) * sin
    };
  }
}
