package org.jbs.dsl.internal.structures.spi;

import java.util.List;
import org.jbs.dsl.internal.picture.Scene;

/** A structure with its tables read and its names looked up. Immutable. */
public interface ResolvedStructure {
  /** Returns the members by sort, for completion and navigation. */
  List<Members> members();

  /** Returns its size in a few words, such as "2 stations and 4 users on a line". */
  String summary();

  /** Returns lines of plain text on a member, for a hover. */
  List<String> describe(Members sort, int member);

  /** Draws it without an answer. */
  Scene picture();
}
