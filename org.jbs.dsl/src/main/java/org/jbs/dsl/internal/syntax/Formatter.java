package org.jbs.dsl.internal.syntax;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.Attribute;
import org.jbs.dsl.internal.ast.Clause;
import org.jbs.dsl.internal.ast.Column;
import org.jbs.dsl.internal.ast.Element;
import org.jbs.dsl.internal.ast.Family;
import org.jbs.dsl.internal.ast.Model;

/**
 * Lays out a model that has no syntax error. It keeps the author's line breaks and comments, so
 * that statements grouped on a line stay together, and sets indentation and spacing.
 */
public final class Formatter {
  public static final String INDENT = "    ";

  /** What separates statements that share a line. */
  public static final String GAP = "   ";

  private static final Set<String> TIGHT_BEFORE = Set.of(",", ")", ":", "/", "-");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "/", "-");

  private final String text;
  private final Lines lines;
  private final String newline;
  private final List<ILeafNode> tokens = new ArrayList<>();
  private final BitSet statementStarts = new BitSet();
  private final BitSet elementStarts = new BitSet();
  private final BitSet brokenBraces = new BitSet();

  private Formatter(ICompositeNode root) {
    text = root.getText();
    lines = new Lines(text);
    newline = Lines.separator(text);
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (leaf.getLength() > 0 && (!leaf.isHidden() || leaf.getText().startsWith("/"))) {
        tokens.add(leaf);
      }
    }
  }

  /** Returns edits that touch only white space. */
  public static List<TextEdit> edits(Model model) {
    Formatter formatter = new Formatter(NodeModelUtils.getNode(model).getRootNode());
    model.eAllContents().forEachRemaining(formatter::markStart);
    formatter.markBrokenBraces();
    return formatter.edits();
  }

  private void markStart(EObject object) {
    boolean element = object instanceof Element;
    if (element
        || (object.eContainmentFeature().isMany()
            && !(object instanceof Clause)
            && !(object instanceof Attribute)
            && !(object instanceof Column))) {
      int offset = NodeModelUtils.getNode(object).getOffset();
      statementStarts.set(offset);
      elementStarts.set(offset, element);
    }
  }

  /** Marks both braces of every block that spans lines. */
  private void markBrokenBraces() {
    IntArrayList open = new IntArrayList();
    for (ILeafNode token : tokens) {
      if (token.getText().equals("{")) {
        open.push(token.getTotalOffset());
      } else if (token.getText().equals("}")) {
        int start = open.popInt();
        if (lines.lineOf(start) != lines.lineOf(token.getTotalOffset())) {
          brokenBraces.set(start);
          brokenBraces.set(token.getTotalOffset());
        }
      }
    }
  }

  private List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    int depth = 0;
    int end = 0;
    for (int index = 0; index < tokens.size(); index++) {
      ILeafNode token = tokens.get(index);
      depth -= token.getText().equals("}") ? 1 : 0;
      replace(
          end,
          token.getTotalOffset(),
          index == 0 ? "" : space(tokens.get(index - 1), token, depth),
          edits);
      depth += token.getText().equals("{") ? 1 : 0;
      end =
          token.getTotalOffset()
              + (token.isHidden() ? token.getText().stripTrailing().length() : token.getLength());
    }
    replace(end, text.length(), tokens.isEmpty() ? "" : newline, edits);
    return edits;
  }

  private String space(ILeafNode before, ILeafNode token, int depth) {
    int offset = token.getTotalOffset();
    int breaks = lines.lineOf(offset) - lines.lineOf(before.getTotalEndOffset() - 1);
    if (token.isHidden() && breaks == 0) {
      // Trailing comments are often aligned by hand.
      return " ".repeat(Math.max(1, offset - before.getTotalEndOffset()));
    }
    String word = token.getText();
    String previous = before.getText();
    boolean atEdge =
        (previous.equals("{") && brokenBraces.get(before.getTotalOffset()))
            || (word.equals("}") && brokenBraces.get(offset));
    if (word.equals("{") && !before.isHidden()) {
      return " ";
    }
    if (atEdge || breaks > 0 || elementStarts.get(offset)) {
      boolean continues =
          !token.isHidden()
              && !statementStarts.get(offset)
              && !word.equals("}")
              && !word.equals("{")
              && !(NodeModelUtils.findActualSemanticObjectFor(token) instanceof AnswerPart);
      return newline.repeat(breaks > 1 && !atEdge ? 2 : 1)
          + INDENT.repeat(continues ? depth + 1 : depth);
    }
    if (statementStarts.get(offset)) {
      return previous.equals("{") || before.isHidden() ? " " : GAP;
    }
    boolean tight =
        TIGHT_BEFORE.contains(word)
            || TIGHT_AFTER.contains(previous)
            || (word.equals("(")
                && NodeModelUtils.findActualSemanticObjectFor(token) instanceof Family);
    return tight && !before.isHidden() ? "" : " ";
  }

  private void replace(int from, int to, String space, List<TextEdit> edits) {
    if (to - from != space.length() || !text.startsWith(space, from)) {
      edits.add(new TextEdit(from, to - from, space));
    }
  }
}
