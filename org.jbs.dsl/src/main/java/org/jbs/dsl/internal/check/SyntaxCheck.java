package org.jbs.dsl.internal.check;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.jbs.dsl.internal.syntax.ElementSplitter;
import org.jbs.dsl.internal.syntax.ElementSplitter.Piece;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.SyntaxErrors;

/**
 * A model's syntax errors, and what is left without the elements that have them. Only an element's
 * first error is reported, as later ones are mostly its echoes.
 */
public final class SyntaxCheck {
  private final JbsResource parsed;
  private final List<Piece> faulty = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private final JbsResource sound;

  /**
   * What the parser refused.
   *
   * @param mend the title and the text of a fix, or nothing
   * @param parsers whether the message is the parser's, which a known slip may explain better
   */
  private record Fault(
      int offset, int length, String message, List<String> mend, boolean parsers) {}

  private SyntaxCheck(JbsResource parsed) {
    this.parsed = parsed;
    Optional<Fault> first = firstFault(parsed.getParseResult(), 0);
    if (first.isEmpty()) {
      sound = parsed;
      return;
    }
    List<Piece> pieces = ElementSplitter.split(parsed);
    for (int piece = 0; piece < pieces.size(); piece++) {
      check(pieces.get(piece), piece + 1 < pieces.size() ? pieces.get(piece + 1).keyword() : "");
    }
    JbsResource rest = faulty.isEmpty() ? parsed : parsed.without(faulty);
    if (firstFault(rest.getParseResult(), 0).isPresent()) {
      // The pieces are well formed one by one and not together, so none can be trusted.
      faults.clear();
      faults.add(first.get());
      faulty.clear();
      faulty.addAll(pieces);
      rest = parsed.without(faulty);
    }
    sound = rest;
  }

  public static SyntaxCheck of(JbsResource parsed) {
    return parsed.derived(SyntaxCheck.class, SyntaxCheck::new);
  }

  /** Tells whether the text is well formed, and reports why not. */
  public static boolean passes(JbsResource resource, Reading reading) {
    of(resource).report(resource, reading);
    return of(resource).faults.isEmpty();
  }

  /** Returns the model of the well-formed elements. It has the whole text. */
  public JbsResource sound() {
    return sound;
  }

  /** Returns the elements that have a syntax error. */
  public List<Piece> faulty() {
    return Collections.unmodifiableList(faulty);
  }

  /** Reports the errors as those of the model as parsed, or of its {@link #sound} part. */
  public void report(JbsResource resource, Reading reading) {
    for (Fault fault : faults) {
      Place place = new Place(resource, fault.offset, fault.length);
      Optional<Slip.Sighting> slip = fault.parsers ? Slips.at(place) : Optional.empty();
      if (slip.isPresent()) {
        reading.error(
            SyntaxErrors.CODE,
            slip.get().place(),
            slip.get().advice(),
            slip.get().remedies().stream().map(Remedy::verbatim).toList());
      } else {
        reading.error(
            SyntaxErrors.CODE,
            place,
            fault.message,
            fault.mend.isEmpty()
                ? List.of()
                : List.of(place.replace(fault.mend.get(0), fault.mend.get(1)).verbatim()));
      }
    }
  }

  private void check(Piece piece, String next) {
    Optional<Fault> alone = parse(piece.start(), piece.end());
    if (alone.isPresent()) {
      faulty.add(piece);
      faults.add(next.isEmpty() ? alone.get() : before(next, piece, alone.get()));
    }
  }

  /**
   * Words the fault of a piece that is not the last, and so cannot run into the end of the file.
   */
  private Fault before(String next, Piece piece, Fault alone) {
    if (alone.message.startsWith(SyntaxErrors.ENDS_EARLY)) {
      String wanted = alone.message.substring(SyntaxErrors.ENDS_EARLY.length());
      String message = "expected " + wanted + " after this, but found '" + next + "'";
      boolean meantAsName =
          parsed.lines().lineOf(alone.offset) == parsed.lines().lineOf(piece.end());
      if (!meantAsName) {
        return new Fault(alone.offset, alone.length, message, List.of(), true);
      }
    }
    return parse(piece.start(), piece.end() + next.length()).orElse(alone);
  }

  private Optional<Fault> parse(int start, int end) {
    return firstFault(
        parsed.getParser().parse(new StringReader(parsed.text().substring(start, end))), start);
  }

  private static Optional<Fault> firstFault(IParseResult result, int shift) {
    Optional<ILeafNode> open = openQuote(result.getRootNode());
    for (INode node : result.getSyntaxErrors()) {
      if (open.isEmpty() || node.getEndOffset() < open.get().getTotalOffset()) {
        return Optional.of(fault(node, shift));
      }
    }
    return open.map(
        quote ->
            new Fault(
                shift + quote.getTotalOffset(),
                quote.getTotalLength(),
                "this quote is not closed on its line",
                List.of("Close the quote", quote.getText() + "\""),
                false));
  }

  private static Optional<ILeafNode> openQuote(ICompositeNode root) {
    String text = root.getText();
    if (text.indexOf('"') >= 0) {
      for (ILeafNode leaf : root.getLeafNodes()) {
        if (text.startsWith("\"", leaf.getTotalOffset())
            && leaf.getTotalLength() > 0
            && !Names.isClosed(leaf.getText())) {
          return Optional.of(leaf);
        }
      }
    }
    return Optional.empty();
  }

  private static Fault fault(INode node, int shift) {
    SyntaxErrorMessage error = node.getSyntaxErrorMessage();
    List<String> data = List.of(Objects.requireNonNullElse(error.getIssueData(), new String[0]));
    boolean placed = data.size() >= 2;
    return new Fault(
        shift + (placed ? Integer.parseInt(data.get(0)) : node.getOffset()),
        placed ? Integer.parseInt(data.get(1)) : node.getLength(),
        error.getMessage(),
        data.size() < 4 ? List.of() : data.subList(2, 4),
        true);
  }
}
