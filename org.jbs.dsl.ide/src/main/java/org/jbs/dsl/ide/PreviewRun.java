package org.jbs.dsl.ide;

import com.google.common.base.Throwables;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jspecify.annotations.Nullable;

/**
 * The previews of one text. Every task gets a first answer before any is searched at length, and an
 * answer that others need is passed on to them as it improves.
 *
 * <p>One thread at a time drives the run: it finds first answers, checks what rests on them and
 * starts the searches, which report back from threads of their own.
 */
final class PreviewRun {
  /** A named algorithm has no quick first answer, so a few of them run side by side. */
  private static final int MOST_NAMED_SEARCHES = 3;

  private static final int POLL_MILLISECONDS = 50;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);

  private final Previews previews;
  private final BooleanSupplier retired;
  private volatile Chain chain;
  private volatile List<Waiting> waiting = List.of();
  private volatile BooleanSupplier cancelled = () -> false;

  // The rest is guarded by this object's lock.
  private Map<Task, Slot> slots = new LinkedHashMap<>();
  private final List<Slot> searching = new ArrayList<>();
  private Consumer<List<Preview>> listener = all -> {};
  private Follower follower = (results, open) -> {};
  private boolean isDriven;
  private @Nullable Throwable failure;

  /** Hears how far the searches are, again and again, once every task has its first answer. */
  interface Follower {
    void follow(List<SolvedTask<?, ?>> results, Set<Task> stillSearched);
  }

  /** What is known of one instance of a task. */
  private static final class Slot {
    final PreparedTask<?, ?> task;
    final List<SolvedTask<?, ?>> premises;
    volatile boolean isOutdated;
    volatile boolean isSolvedLonger;
    @Nullable Preview preview;
    boolean isBegun;
    boolean isFinished;

    /** Passing an answer on costs a check and its memory, so the pauses in between double. */
    Duration pause = FIRST_PAUSE;

    long passOnAt = System.nanoTime();

    Slot(PreparedTask<?, ?> task, List<SolvedTask<?, ?>> premises) {
      this.task = task;
      this.premises = premises;
    }
  }

  PreviewRun(Previews previews, Chain chain, BooleanSupplier retired) {
    this.previews = previews;
    this.chain = chain;
    this.retired = retired;
    follow(chain);
  }

  Chain chain() {
    return chain;
  }

  List<Waiting> waiting() {
    return waiting;
  }

  /** Returns when every task is previewed, or the run is cancelled. */
  void preview(BooleanSupplier stop, Consumer<List<Preview>> onChange, Follower then) {
    synchronized (this) {
      while (isDriven) {
        if (!pause()) {
          return;
        }
      }
      isDriven = true;
      cancelled = stop;
      listener = onChange;
      follower = then;
      if (!shown().isEmpty()) {
        publish();
      }
    }
    drive();
  }

  /** Searches on in the caller's thread. What rests on the task follows in the background. */
  void solveLonger(String task, Duration limit, BooleanSupplier stop, Consumer<Preview> onChange) {
    Slot slot;
    synchronized (this) {
      slot =
          slots.values().stream()
              .filter(each -> each.task.name().equals(task) && !each.isSolvedLonger)
              .findFirst()
              .orElse(null);
      if (slot == null) {
        return;
      }
      slot.isSolvedLonger = true;
      slot.pause = FIRST_PAUSE;
    }
    try {
      previews.solveLonger(
          slot.task,
          limit,
          () -> retired.getAsBoolean() || slot.isOutdated || stop.getAsBoolean(),
          solved -> {
            show(slot, solved, true).ifPresent(onChange);
            wake();
          });
    } finally {
      slot.isSolvedLonger = false;
      wake();
    }
  }

  /** Returns a preview's result after those that it rests on, each with its best bound by now. */
  synchronized List<SolvedTask<?, ?>> withPremises(Preview preview) {
    List<SolvedTask<?, ?>> all = new ArrayList<>();
    for (SolvedTask<?, ?> premise : preview.premises()) {
      all.add(
          Optional.ofNullable(slots.get(premise.task().task()))
              .map(slot -> slot.preview)
              .<SolvedTask<?, ?>>map(Preview::result)
              .filter(latest -> latest.task().digest().get().equals(premise.task().digest().get()))
              .filter(latest -> Chain.haveOneAnswer(latest, premise))
              .orElse(premise));
    }
    all.add(preview.result());
    return all;
  }

  private boolean isStopped() {
    return retired.getAsBoolean() || cancelled.getAsBoolean();
  }

  private synchronized void wake() {
    if (!isDriven && !isStopped()) {
      isDriven = true;
      previews.execute(this::drive);
    }
    notifyAll();
  }

  private void drive() {
    for (Optional<Runnable> step = nextStep(); step.isPresent(); step = nextStep()) {
      attempt(step.get());
    }
    Throwable thrown;
    synchronized (this) {
      thrown = failure;
      failure = null;
    }
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
  }

  /** One task's fault must not cost the others their previews, so it is thrown at the end. */
  private void attempt(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      synchronized (this) {
        failure = failure == null ? e : failure;
      }
    }
  }

  /** Waits for the driver's next piece of work. With none left, the run is no longer driven. */
  private synchronized Optional<Runnable> nextStep() {
    do {
      if (!isStopped()) {
        startSearches(false, MOST_NAMED_SEARCHES);
        Optional<Runnable> step = passingOn().or(this::beginning);
        if (step.isPresent()) {
          return step;
        }
        // The default algorithm uses all cores by itself.
        startSearches(true, 1);
        follower.follow(
            shown().stream().<SolvedTask<?, ?>>map(Preview::result).toList(),
            slots.values().stream()
                .filter(slot -> !slot.isFinished)
                .map(slot -> slot.task.task())
                .collect(Collectors.toSet()));
      }
    } while (!searching.isEmpty() && pause());
    isDriven = false;
    notifyAll();
    return Optional.empty();
  }

  /** Returns false if the thread is interrupted. */
  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized boolean pause() {
    try {
      wait(POLL_MILLISECONDS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      cancelled = () -> true;
      return false;
    }
  }

  private Optional<Runnable> passingOn() {
    long now = System.nanoTime();
    for (Slot slot : slots.values()) {
      boolean isImproving = slot.isSolvedLonger || searching.contains(slot);
      Preview preview = slot.preview;
      if (preview != null
          && (!isImproving || now - slot.passOnAt >= 0)
          && chain.wants(preview.result())) {
        slot.passOnAt = now + slot.pause.toNanos();
        slot.pause = slot.pause.multipliedBy(2);
        return Optional.of(() -> passOn(slot, preview.result()));
      }
    }
    return Optional.empty();
  }

  private void passOn(Slot slot, SolvedTask<?, ?> solved) {
    Optional<Chain> next = Optional.empty();
    try {
      next = Optional.of(chain.with(solved, this::isStopped));
    } finally {
      synchronized (this) {
        if (next.isEmpty()) {
          // A check that has thrown would be tried again for ever.
          slot.preview = null;
          slot.isOutdated = true;
          slot.isFinished = true;
        } else if (!isStopped()) {
          follow(next.get());
          publish();
        }
      }
    }
  }

  /** Takes the tasks of a chain. One that was not checked again is the same object as before. */
  @SuppressWarnings("ReferenceEquality")
  private void follow(Chain next) {
    Map<Task, Slot> kept = new LinkedHashMap<>();
    for (PreparedTask<?, ?> task : next.analysis().tasks()) {
      Slot old = slots.get(task.task());
      kept.put(
          task.task(),
          old != null && old.task == task ? old : new Slot(task, next.premises(task.task())));
    }
    slots.values().stream()
        .filter(slot -> kept.get(slot.task.task()) != slot)
        .forEach(slot -> slot.isOutdated = true);
    slots = kept;
    chain = next;
    updateWaiting();
  }

  private Optional<Runnable> beginning() {
    Optional<Slot> next = inOrder().filter(slot -> !slot.isBegun).findFirst();
    next.ifPresent(slot -> slot.isBegun = true);
    boolean isAlone = slots.size() == 1 && chain.needed().isEmpty();
    return next.map(slot -> () -> begin(slot, isAlone));
  }

  private void begin(Slot slot, boolean isAlone) {
    Optional<SolvedTask<?, ?>> known = previews.known(slot.task);
    if (known.isPresent()) {
      synchronized (this) {
        slot.isFinished = previews.isFinished(slot.task);
      }
      show(slot, known.get(), false);
    } else if (!isAlone && Previews.isAuto(slot.task)) {
      previews.firstAnswer(slot.task, this::isStopped, solved -> show(slot, solved, false));
    }
  }

  /** Returns the needed tasks first, from the start of their chains. */
  private Stream<Slot> inOrder() {
    return slots.values().stream()
        .sorted(
            Comparator.comparingInt(
                slot -> chain.lacksSolution(slot.task) ? slot.premises.size() : Integer.MAX_VALUE));
  }

  private void startSearches(boolean auto, int most) {
    long running = searching.stream().filter(slot -> Previews.isAuto(slot.task) == auto).count();
    inOrder()
        .filter(slot -> slot.isBegun && !slot.isFinished && !slot.isSolvedLonger)
        .filter(slot -> Previews.isAuto(slot.task) == auto && !searching.contains(slot))
        .limit(Math.max(0, most - running))
        .toList()
        .forEach(
            slot -> {
              previews.execute(() -> search(slot));
              searching.add(slot);
            });
  }

  private void search(Slot slot) {
    AtomicBoolean isCutShort = new AtomicBoolean();
    BooleanSupplier stop =
        () -> {
          if (isStopped() || slot.isOutdated || slot.isSolvedLonger) {
            isCutShort.set(true);
          }
          return isCutShort.get();
        };
    try {
      attempt(
          () -> {
            if (!previews.isFinished(slot.task)) {
              previews.search(
                  slot.task,
                  stop,
                  solved -> {
                    if (!stop.getAsBoolean()) {
                      show(slot, solved, false);
                    }
                  });
            } else {
              previews.known(slot.task).ifPresent(solved -> show(slot, solved, false));
            }
          });
    } finally {
      synchronized (this) {
        searching.remove(slot);
        slot.isFinished |= !isCutShort.get();
        if (updateWaiting()) {
          publish();
        }
        notifyAll();
      }
    }
  }

  /** Publishes a result, unless its text or its instance has changed since. */
  private Optional<Preview> show(Slot slot, SolvedTask<?, ?> solved, boolean isOfLongerSolve) {
    if (retired.getAsBoolean() || (!isOfLongerSolve && isStopped())) {
      return Optional.empty();
    }
    Preview preview = Preview.of(solved, slot.premises, chain.analysis().diagnostics());
    synchronized (this) {
      if (slot.isOutdated) {
        return Optional.empty();
      }
      slot.preview = preview;
      updateWaiting();
      publish();
      notifyAll();
    }
    return Optional.of(preview);
  }

  /** Returns whether a label has changed. */
  private boolean updateWaiting() {
    List<Waiting> labels = new ArrayList<>();
    chain
        .analysis()
        .checkedTasks()
        .forEach(
            (task, checked) -> {
              if (checked.isWaiting()) {
                chain
                    .waitsFor(task)
                    .map(label -> label + (isInVain(task) ? ", but no answer was found" : ""))
                    .ifPresent(
                        label ->
                            labels.add(
                                new Waiting(task.getName(), Span.of(Place.of(task)), label)));
              }
            });
    boolean hasChanged = !labels.equals(waiting);
    waiting = List.copyOf(labels);
    return hasChanged;
  }

  private boolean isInVain(Task task) {
    return chain.awaited(task).stream()
        .flatMap(need -> Stream.ofNullable(slots.get(need)))
        .anyMatch(slot -> slot.isFinished && slot.preview != null && !slot.preview.hasAnswer());
  }

  /** Gives the listener all previews so far. */
  synchronized void publish() {
    if (!isStopped()) {
      listener.accept(shown());
    }
  }

  private List<Preview> shown() {
    return slots.values().stream().flatMap(slot -> Stream.ofNullable(slot.preview)).toList();
  }
}
