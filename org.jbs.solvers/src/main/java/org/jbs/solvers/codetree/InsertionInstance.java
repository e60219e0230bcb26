package org.jbs.solvers.codetree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A tree and the one new code that needs room in it. */
public record InsertionInstance(CodeTree tree, String name, int level) {
  /**
   * Checks the request.
   *
   * @throws IllegalArgumentException if the tree lacks the level or has a code of that name
   */
  public InsertionInstance {
    if (level < 0 || level > tree.height()) {
      throw new IllegalArgumentException("the level " + level + " is not in 0.." + tree.height());
    }
    if (tree.codes().stream().map(Code::name).anyMatch(name::equals)) {
      throw new IllegalArgumentException("a code named " + name + " is already in place");
    }
  }

  /** Returns all codes after a reassignment: those of the tree in their order, then the new one. */
  public List<Code> codesAfter(Reassignment reassignment) {
    Map<String, Code> codes = new LinkedHashMap<>();
    tree.codes().forEach(code -> codes.put(code.name(), code));
    reassignment.placed().forEach(code -> codes.put(code.name(), code));
    return List.copyOf(codes.values());
  }
}
