package org.jbs.dsl.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The names of the members that a picture sets off.
 *
 * @param proof those that force the bound
 * @param clashes those at fault in a typed answer
 * @param changed those that differ from a kept plan, or are new
 */
public record Marks(Set<String> proof, Set<String> clashes, Set<String> changed) {
  public static final Marks NONE = new Marks(Set.of(), Set.of());

  public Marks(Set<String> proof, Set<String> clashes) {
    this(proof, clashes, Set.of());
  }

  public Marks withoutProof() {
    return new Marks(Set.of(), clashes, changed);
  }

  /** Returns the ring that sets a member off, if it is marked. */
  public Optional<Shape> ring(String member, double x, double y, double pixels) {
    if (!clashes.contains(member) && !changed.contains(member) && !proof.contains(member)) {
      return Optional.empty();
    }
    Ink ink =
        clashes.contains(member) ? Ink.CLASH : changed.contains(member) ? Ink.ACCENT : Ink.PROOF;
    return Optional.of(Shape.marker(x, y, Form.Glyph.DOT, pixels, ink).painted(0.2, 1.2));
  }

  public List<Scene.Key> legend() {
    List<Scene.Key> keys = new ArrayList<>();
    if (!proof.isEmpty()) {
      keys.add(new Scene.Key(Form.Glyph.DOT, Ink.PROOF, "forces the bound"));
    }
    if (!changed.isEmpty()) {
      keys.add(new Scene.Key(Form.Glyph.DOT, Ink.ACCENT, "changed or new"));
    }
    if (!clashes.isEmpty()) {
      keys.add(new Scene.Key(Form.Glyph.DOT, Ink.CLASH, "clash"));
    }
    return keys;
  }
}
