package org.jbs.solvers.internal.worker.child;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntervalConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jbs.solvers.internal.worker.Message;
import org.jbs.solvers.internal.worker.Op;
import org.jbs.solvers.internal.worker.Verdict;

/** One solve of an integer model by CP-SAT. */
final class CpSatRun {
  /**
   * Numbers of up to nine digits are logged exactly; longer ones get an exponent and are skipped.
   */
  private static final Pattern PROGRESS =
      Pattern.compile("#(?:Bound|\\d+) .*? next:\\[(-?\\d{1,9}),");

  private final CpModel model = new CpModel();
  private final CpModelProto.Builder proto = model.getBuilder();
  private final List<Integer> intervals = new ArrayList<>();
  private final Map<Integer, Long> hints = new TreeMap<>();
  private final Consumer<Message> replies;
  private boolean maximises;

  private CpSatRun(Consumer<Message> replies) {
    this.replies = replies;
  }

  static void solve(Message request, Consumer<Message> replies) throws IOException {
    CpSatRun run = new CpSatRun(replies);
    for (Op op = request.nextOp(); op != Op.SOLVE; op = request.nextOp()) {
      run.apply(op, request);
    }
    run.hints.forEach(
        (variable, value) -> run.proto.getSolutionHintBuilder().addVars(variable).addValues(value));
    run.search(Limits.read(request));
  }

  private void search(Limits limits) throws IOException {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setMaxDeterministicTime(limits.work())
        .setMaxTimeInSeconds(limits.seconds())
        .setNumWorkers(limits.threads())
        .setRandomSeed(limits.seed())
        // This part of the presolve of 9.15 overflows on large factors, and then proves false
        // optima.
        .setPresolveInclusionWorkLimit(0)
        .setCatchSigintSignal(false)
        .setLogSearchProgress(proto.hasObjective())
        .setLogToStdout(false);
    if (!limits.parameters().isEmpty()) {
      TextFormat.merge(limits.parameters(), solver.getParameters());
    }
    // The bound callback of OR-Tools 9.15 crashes the JVM, so bounds are read from the log.
    solver.setLogCallback(this::readLog);
    CpSolverStatus status =
        solver.solve(
            model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                sendSolution(this::solutionIntegerValue);
              }
            });
    CpSolverResponse response = solver.response();
    Verdict verdict =
        switch (status) {
          case OPTIMAL -> Verdict.OPTIMAL;
          case FEASIBLE -> Verdict.FEASIBLE;
          case INFEASIBLE -> Verdict.INFEASIBLE;
          case MODEL_INVALID ->
              throw new IllegalArgumentException("invalid model: " + response.getSolutionInfo());
          default -> Verdict.UNKNOWN;
        };
    // Without a solution the response may hold a bound of 0 that was never proven.
    if (verdict == Verdict.OPTIMAL || verdict == Verdict.FEASIBLE) {
      sendSolution(response::getSolution);
      sendBound(response.getBestObjectiveBound());
    }
    replies.accept(
        Message.of(Op.DONE).put(verdict.name()).putReal(response.getDeterministicTime()));
  }

  private void sendSolution(IntToLongFunction valueOf) {
    long[] values = new long[proto.getVariablesCount()];
    Arrays.setAll(values, valueOf);
    // CP-SAT's own objective may be that of the presolved model, which can be worse.
    long objective = 0;
    for (int term = 0; term < proto.getObjective().getVarsCount(); term++) {
      objective +=
          proto.getObjective().getCoeffs(term) * values[proto.getObjective().getVars(term)];
    }
    replies.accept(Message.of(Op.SOLUTION).put(maximises ? -objective : objective).put(values));
  }

  private void readLog(String line) {
    Matcher progress = PROGRESS.matcher(line);
    if (progress.lookingAt()) {
      sendBound(Double.parseDouble(progress.group(1)));
    }
  }

  /** Takes a bound on the minimised objective. */
  private void sendBound(double bound) {
    if (proto.hasObjective() && Math.abs(bound) < 0x1p53) {
      long whole = Math.round(bound);
      replies.accept(Message.of(Op.BOUND).put(maximises ? -whole : whole));
    }
  }

  private void apply(Op op, Message step) {
    switch (op) {
      case VARIABLE ->
          proto.addVariablesBuilder().addDomain(step.nextLong()).addDomain(step.nextLong());
      case HINT -> hints.put(step.nextInt(), step.nextLong());
      case OBJECTIVE -> {
        maximises = step.nextFlag();
        proto.clearObjective().getObjectiveBuilder().addAllVars(ints(step));
        for (long factor : step.nextLongs()) {
          proto.getObjectiveBuilder().addCoeffs(maximises ? -factor : factor);
        }
      }
      default -> proto.addConstraints(constraint(op, step));
    }
  }

  private ConstraintProto constraint(Op op, Message step) {
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    switch (op) {
      case LINEAR -> {
        constraint
            .getLinearBuilder()
            .addDomain(step.nextLong())
            .addDomain(step.nextLong())
            .addAllVars(ints(step))
            .addAllCoeffs(Arrays.stream(step.nextLongs()).boxed().toList());
        constraint.addAllEnforcementLiteral(ints(step));
      }
      case CLAUSE -> constraint.getBoolOrBuilder().addAllLiterals(ints(step));
      case AT_MOST_ONE -> constraint.getAtMostOneBuilder().addAllLiterals(ints(step));
      case INTERVAL -> {
        intervals.add(proto.getConstraintsCount());
        constraint.setInterval(interval(step.nextInt(), step.nextLong()));
        constraint.addAllEnforcementLiteral(ints(step));
      }
      case NO_OVERLAP ->
          constraint
              .getNoOverlapBuilder()
              .addAllIntervals(ints(step).stream().map(intervals::get).toList());
      default -> throw new IllegalArgumentException(op + " is no step of an integer model");
    }
    return constraint.build();
  }

  private static IntervalConstraintProto interval(int start, long length) {
    LinearExpressionProto from =
        LinearExpressionProto.newBuilder().addVars(start).addCoeffs(1).build();
    return IntervalConstraintProto.newBuilder()
        .setStart(from)
        .setSize(LinearExpressionProto.newBuilder().setOffset(length))
        .setEnd(from.toBuilder().setOffset(length))
        .build();
  }

  private static List<Integer> ints(Message step) {
    return Arrays.stream(step.nextInts()).boxed().toList();
  }
}
