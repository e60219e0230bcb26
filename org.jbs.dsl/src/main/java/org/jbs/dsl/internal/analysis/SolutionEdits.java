package org.jbs.dsl.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.Claim;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.SolutionPart;
import org.jbs.dsl.internal.check.Place;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.kinds.forms.TypedBlock;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Lines;

/** Edits a solution entry by entry, so that all else in it stays, comments and layout included. */
final class SolutionEdits {
  private static final Pattern COMMENT = Pattern.compile("\\s*//.*");

  private final Solution solution;
  private final JbsResource resource;
  private final String newline;
  private final List<TextEdit> edits = new ArrayList<>();
  private final List<Place> removed = new ArrayList<>();
  private final Set<SolutionPart> removedParts = new HashSet<>();

  SolutionEdits(Solution solution) {
    this.solution = solution;
    resource = Place.of(solution).resource();
    newline = Lines.separator(resource.text());
  }

  void replace(Place place, String text) {
    if (!place.text().equals(text)) {
      edits.add(new TextEdit(place.offset(), place.length(), text));
    }
  }

  void remove(SolutionPart part) {
    removedParts.add(part);
    removed.add(Place.of(part));
  }

  /** Removes the keyword and the text with which a claim ends, if it has them. */
  void removeTail(Claim claim, String keyword, EStructuralFeature text) {
    if (claim.eIsSet(text)) {
      Place value = Place.of(claim, text);
      for (ILeafNode leaf : NodeModelUtils.getNode(claim).getLeafNodes()) {
        if (leaf.getGrammarElement() instanceof Keyword word
            && word.getValue().equals(keyword)
            && GrammarUtil.containingRule(word).getName().equals("Claim")) {
          removed.add(new Place(resource, leaf.getOffset(), value.end() - leaf.getOffset()));
        }
      }
    }
  }

  /** Makes the answer's parts say what these blocks do. */
  void rewrite(List<SolutionText.Block> blocks) {
    Map<String, Set<String>> missing = new HashMap<>();
    blocks.forEach(block -> missing.put(block.head(), new LinkedHashSet<>(block.entries())));
    Map<String, AnswerPart> parts = new HashMap<>();
    Set<AnswerPart> inhabited = new HashSet<>();
    for (AnswerPart part : EcoreUtil2.typeSelect(solution.getParts(), AnswerPart.class)) {
      TypedBlock typed = TypedBlock.of(part);
      Set<String> wanted = missing.get(typed.head());
      if (wanted == null) {
        remove(part);
        continue;
      }
      parts.put(typed.head(), part);
      for (TypedBlock.Entry entry : typed.entries()) {
        if (wanted.remove(entry.text())) {
          inhabited.add(part);
        } else {
          removed.add(entry.place());
        }
      }
    }
    List<String> lines = new ArrayList<>();
    for (SolutionText.Block block : blocks) {
      AnswerPart part = parts.get(block.head());
      List<String> entries = List.copyOf(missing.getOrDefault(block.head(), Set.of()));
      if (part == null) {
        lines.addAll(block.lines());
      } else if (!entries.isEmpty()) {
        extend(
            Place.of(part),
            new SolutionText.Block(block.head(), entries, block.gap()),
            inhabited.contains(part));
      }
    }
    if (!lines.isEmpty()) {
      addParts(lines);
    }
  }

  private void extend(Place part, SolutionText.Block added, boolean inhabited) {
    int brace = part.end() - 1;
    if (startsItsLine(brace)) {
      insert(lineStart(brace), String.join(newline, added.rows()) + newline);
    } else {
      insert(
          endOfTextBefore(brace),
          (inhabited ? added.gap() : " ") + String.join(added.gap(), added.entries()));
    }
  }

  /** Adds lines behind the last part of the answer that stays, or else at the end. */
  private void addParts(List<String> lines) {
    int brace = Place.of(solution).end() - 1;
    List<SolutionPart> staying =
        solution.getParts().stream().filter(part -> !removedParts.contains(part)).toList();
    if (!startsItsLine(brace)) {
      String parts = lines.stream().map(String::strip).collect(Collectors.joining(Formatter.GAP));
      insert(endOfTextBefore(brace), (staying.isEmpty() ? " " : Formatter.GAP) + parts);
      return;
    }
    String text = String.join(newline, lines);
    Optional<SolutionPart> last =
        staying.stream().filter(AnswerPart.class::isInstance).reduce((first, second) -> second);
    if (last.isEmpty()) {
      insert(lineStart(brace), text + newline);
      return;
    }
    int end = Place.of(last.get()).end();
    int lineEnd = resource.lines().end(resource.lines().lineOf(end));
    insert(
        COMMENT.matcher(resource.text()).region(end, lineEnd).matches() ? lineEnd : end,
        newline + text);
  }

  List<TextEdit> all() {
    List<TextEdit> all = new ArrayList<>(edits);
    removed.sort(Comparator.comparingInt(Place::offset));
    for (int at = 0; at < removed.size(); ) {
      // Neighbours on a line go as one, as each would claim the space between them.
      int from = removed.get(at).offset();
      int to = removed.get(at++).end();
      while (at < removed.size() && removed.get(at).offset() == endOfSpaceAfter(to)) {
        to = removed.get(at++).end();
      }
      int next = endOfSpaceAfter(to);
      boolean opensBlock =
          resource.text().charAt(endOfTextBefore(from) - 1) == '{'
              && "}\r\n".indexOf(resource.text().charAt(next)) < 0;
      all.addAll(
          opensBlock
              ? List.of(new TextEdit(from, next - from, ""))
              : new Place(resource, from, to - from).delete("").fix().edits());
    }
    all.sort(Comparator.comparingInt(TextEdit::offset).thenComparingInt(TextEdit::length));
    return all;
  }

  private void insert(int offset, String text) {
    edits.add(new TextEdit(offset, 0, text));
  }

  private int lineStart(int offset) {
    return resource.lines().start(resource.lines().lineOf(offset));
  }

  private boolean startsItsLine(int offset) {
    return endOfTextBefore(offset) == lineStart(offset);
  }

  private int endOfTextBefore(int offset) {
    int end = offset;
    while (isSpace(end - 1)) {
      end--;
    }
    return end;
  }

  private int endOfSpaceAfter(int offset) {
    int end = offset;
    while (isSpace(end)) {
      end++;
    }
    return end;
  }

  private boolean isSpace(int offset) {
    return " \t".indexOf(resource.text().charAt(offset)) >= 0;
  }
}
