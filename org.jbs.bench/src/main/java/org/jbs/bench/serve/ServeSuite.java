package org.jbs.bench.serve;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jbs.bench.Bench;
import org.jbs.bench.Suite;
import org.jbs.bench.schedule.ScheduleSuite;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Violation;
import org.jbs.solvers.scheduling.Schedule;
import org.jbs.solvers.scheduling.Scheduling;
import org.jbs.solvers.scheduling.SchedulingInstance;
import org.jbs.solvers.scheduling.ServeInstance;

/** Runs the default beside greedy and CP-SAT, with few and with nearly enough rounds. */
public final class ServeSuite implements Suite {
  private static final int MOST_USERS_FOR_CP_SAT = 2000;
  private static final double SECONDS = 2.5;

  @Override
  public void run(Bench bench) throws Exception {
    bench.table(
        "serve: the weight served",
        "instance",
        "stations",
        "users",
        "rounds",
        "limit (s)",
        "auto",
        "bound",
        "below the bound",
        "greedy",
        "CP-SAT");
    compareModel(bench, "melbourne", 0, 3, 8);
    compareModel(bench, "melbourne", 1, 6);
    compareModel(bench, "crowds", 0, 4, 11);
    compare(
        bench, "small, weights and demands", weighted(ScheduleSuite.uniform(8, 40, 1), 4), SECONDS);
    SchedulingInstance town = ranged(ScheduleSuite.uniform(60, 500, 1));
    compare(bench, "town, weights and demands, tight", weighted(town, 4), SECONDS);
    compare(bench, "town, weights and demands, loose", weighted(town, 16), SECONDS);
    SchedulingInstance large = ScheduleSuite.uniform(10_000, 100_000, 1);
    compare(bench, "large, loose", new ServeInstance(large, 13), 30);
    compare(bench, "large, in between", new ServeInstance(large, 9), 30);
    compare(bench, "large, tight, in range of 1 km", new ServeInstance(ranged(large), 5), 30);
  }

  private static void compareModel(Bench bench, String model, int task, int... rounds)
      throws Exception {
    Optional<Path> file = bench.file("models/" + model + ".jbs");
    if (file.isPresent()) {
      var schedule = bench.tasks(file.get(), Files.readString(file.get())).get(task);
      SchedulingInstance network = (SchedulingInstance) schedule.question().instance();
      for (int count : rounds) {
        compare(bench, model + " " + schedule.name(), new ServeInstance(network, count), SECONDS);
      }
    }
  }

  private static void compare(Bench bench, String name, ServeInstance instance, double seconds) {
    if (!bench.wants(name)) {
      return;
    }
    Duration limit = bench.limit(seconds);
    Result<Schedule> auto =
        Scheduling.SERVE.solve(instance, Options.defaults().withTimeLimit(limit));
    Rational value = auto.value().orElseThrow();
    Rational bound = auto.bound().orElseThrow().value();
    Schedule greedy =
        Scheduling.SERVE
            .solve(instance, Options.defaults().withAlgorithm("greedy"))
            .answer()
            .orElseThrow();
    int users = instance.network().users().size();
    bench.row(
        name,
        instance.network().stations().size(),
        users,
        instance.rounds(),
        limit.toMillis() / 1e3,
        value,
        bound,
        String.format(Locale.ROOT, "%.1f %%", 100 - 100 * value.dividedBy(bound).toDouble()),
        checkedValue(instance, greedy),
        users > MOST_USERS_FOR_CP_SAT
            ? "not run"
            : checkedValue(instance, DirectServe.solve(instance, greedy, limit)));
  }

  private static SchedulingInstance ranged(SchedulingInstance network) {
    return network.withRanges(Decimals.filled(network.stations().size(), 1000));
  }

  /** Draws demands from 1 to 3 and weights from 1 to 10. */
  private static ServeInstance weighted(SchedulingInstance network, int rounds) {
    SplittableRandom random = new SplittableRandom(2);
    int users = network.users().size();
    return new ServeInstance(
        network.withDemands(random.ints(users, 1, 4).toArray()),
        rounds,
        Decimals.of(random.ints(users, 1, 11).asDoubleStream().toArray()));
  }

  private static Rational checkedValue(ServeInstance instance, Schedule schedule) {
    List<Violation> faults = Scheduling.SERVE.check(instance, schedule);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("a peer's schedule is invalid: " + faults.get(0).message());
    }
    return Scheduling.SERVE.value(instance, schedule);
  }
}
