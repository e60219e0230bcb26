package org.jbs.dsl.ide;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jspecify.annotations.Nullable;

/**
 * A name in the text.
 *
 * @param target its declaration, or the statement that reads or generates it
 * @param task the task whose algorithm it names
 */
record Occurrence(
    Span span,
    Key key,
    Optional<EObject> target,
    Optional<Task> task,
    Optional<MemberLookup.Found> member) {

  /**
   * Identifies what is named, across models.
   *
   * @param scope for a member its first structure and its sort; for a loop's variable its loop
   */
  record Key(Token.Kind kind, Path file, String scope, String name) {
    static Key of(Token.Kind kind, EObject home, String scope, String name) {
      return new Key(kind, ((JbsResource) home.eResource()).file(), scope, name);
    }
  }

  Occurrence(Span span, Key key, @Nullable EObject target) {
    this(span, key, Optional.ofNullable(target), Optional.empty(), Optional.empty());
  }

  Optional<Place> declaration() {
    return target.map(Place::ofName);
  }

  /** Tells whether the name is given in a model, and not by a table, a generator or a loop. */
  boolean isTyped() {
    return member.map(MemberLookup.Found::isTyped).orElse(target.isPresent());
  }
}
