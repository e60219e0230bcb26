package org.jbs.dsl.internal.kinds.insert;

import java.util.List;
import java.util.Map;
import org.jbs.dsl.internal.kinds.spi.Question;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.codetree.TreeDrawing;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Words;

/** A code to be made room for. */
record InsertQuestion(@Override InsertionInstance instance, @Override InsertForm form)
    implements Question<InsertionInstance, Reassignment> {
  @Override
  public Scene picture(Reassignment answer, Marks marks) {
    TreeDrawing drawing = new TreeDrawing(instance.tree().height(), marks);
    Map<String, Code> left = form.left(answer);
    List<Code> placed =
        answer.placed().stream()
            .filter(code -> left.containsKey(code.name()) || code.name().equals(instance.name()))
            .toList();
    Panel before =
        drawing.panel("Before", drawing.draw(instance.tree().codes(), List.of(), List.of()));
    Panel after =
        drawing.panel(
            "After " + Words.count(left.size(), "move"),
            drawing.draw(instance.codesAfter(answer), placed, List.copyOf(left.values())));
    return drawing.scene(List.of(before, after), List.of(), "");
  }
}
