package org.jbs.dsl.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.jbs.dsl.Fix;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.syntax.JbsResource;

/**
 * A fix, with the model that it edits. It is offered only in that model.
 *
 * @param isVerbatim whether it means to edit an expression or a loop as it stands
 */
public record Remedy(JbsResource resource, Fix fix, boolean isVerbatim) {
  public Remedy(JbsResource resource, Fix fix) {
    this(resource, fix, false);
  }

  public Remedy verbatim() {
    return new Remedy(resource, fix, true);
  }

  /** Returns both fixes as one, under this one's title. Their edits must not overlap. */
  public Remedy and(Remedy other) {
    List<TextEdit> edits = new ArrayList<>(fix.edits());
    edits.addAll(other.fix.edits());
    return new Remedy(resource, new Fix(fix.title(), edits));
  }
}
