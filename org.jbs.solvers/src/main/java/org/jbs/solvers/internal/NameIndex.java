package org.jbs.solvers.internal;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a name's place in a list. The table is built at the first look-up. Thread-safe. */
public final class NameIndex {
  private final List<String> names;
  private @Nullable Object2IntOpenHashMap<String> places;

  public NameIndex(List<String> names) {
    this.names = names;
  }

  public List<String> names() {
    return names;
  }

  /** Returns the first place of the name, or -1. */
  public synchronized int indexOf(String name) {
    if (places == null) {
      places = new Object2IntOpenHashMap<>(names.size());
      places.defaultReturnValue(-1);
      for (int place = names.size() - 1; place >= 0; place--) {
        places.put(names.get(place), place);
      }
    }
    return places.getInt(name);
  }
}
