package org.jbs.solvers.internal.worker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jbs.solvers.internal.spi.Search;
import org.jspecify.annotations.Nullable;

/**
 * Solves linear programs with GLOP and integer models with CP-SAT, on behalf of one search.
 *
 * <p>The process starts with the first solve and serves any number of them. It is killed when the
 * search stops, and a solve then returns what had arrived. No solve throws for a fault of the
 * process: the search gets a warning, and this and all later solves end as {@link Verdict#UNKNOWN}.
 * Not thread-safe: each lane opens its own.
 */
public final class Worker implements AutoCloseable {
  private static final long POLL_MILLIS = 10;

  /** How long a solve may overrun its own time limit, start of the process included. */
  private static final Duration GRACE = Duration.ofSeconds(3);

  private final Search<?> search;
  private final Callable<List<Path>> classPath;
  private @Nullable ChildProcess child;
  private int generation;
  private int programs;
  private boolean finished;

  Worker(Search<?> search, Callable<List<Path>> classPath) {
    this.search = search;
    this.classPath = classPath;
  }

  /** Returns a worker for a search, at no cost until the first solve. */
  public static Worker open(Search<?> search) {
    return new Worker(search, WorkerClassPath.source());
  }

  /** Tells whether a solve can still give anything: allowed, not failed and not stopped. */
  public boolean isAvailable() {
    return !finished && search.mayUseNativeSolvers() && !search.stopped();
  }

  /** Returns an empty linear program that minimises. */
  public LinearProgram minimise() {
    return new LinearProgram(this, programs++, false);
  }

  /** Returns an empty linear program that maximises. */
  public LinearProgram maximise() {
    return new LinearProgram(this, programs++, true);
  }

  public IntegerResult solve(IntegerModel model, WorkerEffort effort) {
    return solve(model, effort, progress -> {});
  }

  /**
   * Solves, and shows the listener each better solution or bound, on the calling thread.
   *
   * <p>Once CP-SAT proves more than the model's {@link IntegerModel#knownBound}, whatever the
   * search proves without a certificate may build on that, and is marked as {@link SolverWord}.
   */
  public IntegerResult solve(
      IntegerModel model, WorkerEffort effort, Consumer<IntegerResult> listener) {
    IntegerResult result = new IntegerResult(model.maximises());
    if (isAvailable()) {
      exchange(
          Message.of(Op.INTEGER_MODEL).putTail(model.steps(), 0),
          effort,
          (op, reply) -> {
            boolean improved = result.update(op, reply);
            if (result.provesMoreThan(model.knownBound())) {
              search.qualifyProofs(SolverWord.CAVEAT);
            }
            if (improved) {
              listener.accept(result);
            }
          });
    }
    return result;
  }

  @Override
  public void close() {
    finished = true;
    kill();
  }

  /** Counts the processes killed so far; each took the state of all linear programs with it. */
  int generation() {
    return generation;
  }

  Optional<ChildProcess> child() {
    return Optional.ofNullable(child);
  }

  /** Ends a request with the order to solve, and passes on the replies up to DONE. */
  void exchange(Message request, WorkerEffort effort, BiConsumer<Op, Message> receiver) {
    ChildProcess process = running();
    if (process == null) {
      return;
    }
    process.send(effort.appendTo(request.put(Op.SOLVE), search));
    boolean done = false;
    try {
      done = receive(process, effort.time(search).plus(GRACE), receiver);
    } catch (InterruptedException e) {
      finished = true;
      Thread.currentThread().interrupt();
    } finally {
      if (!done) {
        kill();
      }
    }
  }

  private boolean receive(ChildProcess process, Duration limit, BiConsumer<Op, Message> receiver)
      throws InterruptedException {
    long start = System.nanoTime();
    while (!search.stopped() && limit.compareTo(Duration.ofNanos(System.nanoTime() - start)) > 0) {
      Message reply = process.poll(POLL_MILLIS);
      if (reply != null) {
        Op op = reply.nextOp();
        if (op == Op.FAILED) {
          fail(reply.nextText());
          return false;
        }
        receiver.accept(op, reply);
        if (op == Op.DONE) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable ChildProcess running() {
    if (child == null) {
      try {
        child = ChildProcess.start(classPath.call());
      } catch (Exception e) {
        fail("its process could not start: " + e.getMessage());
      }
    }
    return child;
  }

  private void fail(String cause) {
    finished = true;
    search.warn(WorkerFailure.warning(cause));
  }

  private void kill() {
    if (child != null) {
      child.kill();
      child = null;
      generation++;
    }
  }
}
