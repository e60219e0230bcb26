package org.jbs.dsl.internal.kinds.forms;

import java.util.Optional;
import org.jbs.dsl.internal.structures.spi.Members;

/**
 * A column of an answer's table. Its cells are members' numbers, or else {@link Rational}s.
 *
 * @param isKey whether it is part of the answer itself; the others follow from those and are shown
 *     only in tables
 */
public record TableColumn(String title, Optional<Members> members, boolean isKey) {
  /** Returns a key column that names members, under their noun. */
  public static TableColumn of(Members members) {
    return new TableColumn(members.noun(), Optional.of(members), true);
  }

  public static TableColumn number(String title) {
    return new TableColumn(title, Optional.empty(), true);
  }

  public TableColumn titled(String other) {
    return new TableColumn(other, members, isKey);
  }

  /** Returns this column as one that follows from the keys. */
  public TableColumn derived() {
    return new TableColumn(title, members, false);
  }

  /** Returns a cell as a member's name, or as the number that it is. */
  Object shown(Object cell) {
    return members.<Object>map(sort -> sort.names().get((Integer) cell)).orElse(cell);
  }
}
