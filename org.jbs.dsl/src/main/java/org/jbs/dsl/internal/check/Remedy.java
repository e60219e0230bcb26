package org.jbs.dsl.internal.check;

import java.util.ArrayList;
import java.util.List;
import org.jbs.dsl.Fix;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.syntax.JbsResource;

/** A fix, with the model that it edits. It is offered only in that model. */
public record Remedy(JbsResource resource, Fix fix) {
  /** Returns both fixes as one, under this one's title. Their edits must not overlap. */
  public Remedy and(Remedy other) {
    List<TextEdit> edits = new ArrayList<>(fix.edits());
    edits.addAll(other.fix.edits());
    return new Remedy(resource, new Fix(fix.title(), edits));
  }
}
