package org.jbs.dsl.internal.structures.codetree;

import java.util.List;
import java.util.Locale;
import org.jbs.dsl.internal.ast.CodeTreeDeclaration;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.codetree.Trace;
import org.jbs.solvers.internal.Words;

/**
 * A tree with its codes in place, which are the start of its trace.
 *
 * @param codes the names of the codes and of the requests
 */
public record ResolvedCodeTree(CodeTreeDeclaration declaration, Trace trace, Members codes)
    implements ResolvedStructure {
  public CodeTree tree() {
    return trace.start();
  }

  @Override
  public List<Members> members() {
    return List.of(codes);
  }

  @Override
  public String summary() {
    String inPlace =
        "%s in place, %s of %s free"
            .formatted(
                Words.count(tree().codes().size(), "code"),
                String.format(Locale.ROOT, "%,d", tree().freeBandwidth()),
                Words.count(1L << tree().height(), "leaf", "leaves"));
    return trace.events().isEmpty()
        ? inPlace
        : inPlace + ", and a trace of " + Words.count(trace.events().size(), "event");
  }

  @Override
  public List<String> describe(Members sort, int member) {
    String name = codes.names().get(member);
    int height = tree().height();
    for (Code code : tree().codes()) {
      if (code.name().equals(name)) {
        return List.of(
            CodeWords.umtsName(code, height) + ", " + CodeWords.place(code),
            size(code.level()),
            "chips " + CodeWords.chips(code, height));
      }
    }
    for (int event = 0; event < trace.events().size(); event++) {
      if (trace.name(trace.call(event)).equals(name)) {
        return List.of(
            "requested in step "
                + (event + 1)
                + (trace.events().get(event) == Trace.Event.REJECTION ? ", and rejected" : ""),
            "level "
                + trace.level(trace.call(event))
                + ", "
                + size(trace.level(trace.call(event))));
      }
    }
    return List.of();
  }

  private String size(int level) {
    return "spreading factor %s, %s of %s"
        .formatted(
            1L << (tree().height() - level),
            1L << level,
            Words.count(1L << tree().height(), "leaf", "leaves"));
  }

  @Override
  public Scene picture() {
    TreeDrawing drawing = new TreeDrawing(tree().height(), Marks.NONE);
    return drawing.scene(
        List.of(drawing.panel("", drawing.draw(tree().codes(), List.of(), List.of()))),
        List.of(),
        "");
  }
}
