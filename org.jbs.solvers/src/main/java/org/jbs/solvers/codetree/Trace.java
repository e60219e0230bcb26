package org.jbs.solvers.codetree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Requests and releases, in order, on a tree that may hold codes at the start. Immutable.
 *
 * <p>A <i>call</i> is one use of a code. The codes in place are the first calls, and each request
 * adds one. Capacity alone decides whether a request is admitted, so every algorithm admits the
 * same.
 */
public final class Trace {
  /** What an event does to its call. */
  public enum Event {
    /** A request that fits. */
    REQUEST,
    /** A request over capacity. */
    REJECTION,
    /** The end of a call that has a code. */
    RELEASE,
    /** The end of a call that was rejected; it changes nothing. */
    LAPSE
  }

  private final CodeTree start;
  private final List<String> names;
  private final int[] levels;
  private final List<Event> events;
  private final int[] calls;

  private Trace(Builder builder) {
    start = builder.start;
    names = List.copyOf(builder.names);
    levels = builder.levels.toIntArray();
    events = List.copyOf(builder.events);
    calls = builder.calls.toIntArray();
  }

  /** Starts a trace without events on this tree. */
  public static Builder builder(CodeTree start) {
    return new Builder(start);
  }

  public CodeTree start() {
    return start;
  }

  public List<Event> events() {
    return events;
  }

  /** Returns the call that the event at this index is about. */
  public int call(int event) {
    return calls[event];
  }

  public int callCount() {
    return levels.length;
  }

  public String name(int call) {
    return names.get(call);
  }

  public int level(int call) {
    return levels[call];
  }

  /** Returns how many events are of this kind. */
  public int count(Event kind) {
    return Collections.frequency(events, kind);
  }

  /** Collects events. A name may be used again after its release or rejection. */
  public static final class Builder {
    private final CodeTree start;
    private final List<String> names = new ArrayList<>();
    private final IntArrayList levels = new IntArrayList();
    private final List<Event> events = new ArrayList<>();
    private final IntArrayList calls = new IntArrayList();
    private final Object2IntLinkedOpenHashMap<String> held = new Object2IntLinkedOpenHashMap<>();
    private final Object2IntOpenHashMap<String> rejected = new Object2IntOpenHashMap<>();
    private long free;
    private int rejections;

    private Builder(CodeTree start) {
      this.start = start;
      free = start.freeBandwidth();
      start.codes().forEach(code -> held.put(code.name(), newCall(code.name(), code.level())));
    }

    public CodeTree start() {
      return start;
    }

    /** Returns the number of events so far. */
    public int size() {
      return events.size();
    }

    /** Returns the number of requests rejected so far. */
    public int rejections() {
      return rejections;
    }

    /** Returns the number of leaves that are free after the events so far. */
    public long freeBandwidth() {
      return free;
    }

    /** Returns the names that have a code after the events so far, oldest first. */
    public Set<String> holders() {
      return Collections.unmodifiableSet(held.keySet());
    }

    /** Tells whether the name has a code, or was rejected and not released since. */
    public boolean canRelease(String name) {
      return held.containsKey(name) || rejected.containsKey(name);
    }

    /**
     * Adds a request, which is rejected if it is over capacity.
     *
     * @throws IllegalArgumentException if the tree lacks the level or the name has a code
     */
    public Builder request(String name, int level) {
      if (level < 0 || level > start.height()) {
        throw new IllegalArgumentException(
            "the level " + level + " is not in 0.." + start.height());
      }
      if (held.containsKey(name)) {
        throw new IllegalArgumentException(name + " already has a code");
      }
      int call = newCall(name, level);
      if (1L << level > free) {
        rejected.put(name, call);
        rejections++;
        return add(Event.REJECTION, call);
      }
      rejected.removeInt(name);
      held.put(name, call);
      free -= 1L << level;
      return add(Event.REQUEST, call);
    }

    /**
     * Adds a release.
     *
     * @throws IllegalArgumentException unless {@link #canRelease}
     */
    public Builder release(String name) {
      if (held.containsKey(name)) {
        int call = held.removeInt(name);
        free += 1L << levels.getInt(call);
        return add(Event.RELEASE, call);
      }
      if (!rejected.containsKey(name)) {
        throw new IllegalArgumentException(name + " has no code to release");
      }
      return add(Event.LAPSE, rejected.removeInt(name));
    }

    public Trace build() {
      return new Trace(this);
    }

    private int newCall(String name, int level) {
      names.add(name);
      levels.add(level);
      return names.size() - 1;
    }

    private Builder add(Event event, int call) {
      events.add(event);
      calls.add(call);
      return this;
    }
  }
}
