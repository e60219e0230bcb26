package org.jbs.dsl.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Names;
import org.jbs.dsl.internal.syntax.SyntaxErrors;

/** Reports a model's first syntax error. Later ones are mostly its echoes. */
public final class SyntaxCheck {
  private SyntaxCheck() {}

  /** Tells whether the text is well formed, and reports why not. */
  public static boolean passes(JbsResource resource, Reading reading) {
    Optional<Place> open = openQuote(resource);
    for (INode node : resource.getParseResult().getSyntaxErrors()) {
      if (open.isEmpty() || node.getEndOffset() < open.get().offset()) {
        report(resource, node, reading);
        return false;
      }
    }
    open.ifPresent(
        place ->
            reading.error(
                SyntaxErrors.CODE,
                place,
                "this quote is not closed on its line",
                place.append("Close the quote", "\"")));
    return open.isEmpty();
  }

  private static Optional<Place> openQuote(JbsResource resource) {
    String text = resource.text();
    if (text.indexOf('"') >= 0) {
      for (ILeafNode leaf : resource.root().getLeafNodes()) {
        if (text.startsWith("\"", leaf.getTotalOffset())
            && leaf.getTotalLength() > 0
            && !Names.isClosed(leaf.getText())) {
          return Optional.of(new Place(resource, leaf.getTotalOffset(), leaf.getTotalLength()));
        }
      }
    }
    return Optional.empty();
  }

  private static void report(JbsResource resource, INode node, Reading reading) {
    SyntaxErrorMessage error = node.getSyntaxErrorMessage();
    String[] data = Objects.requireNonNullElse(error.getIssueData(), new String[0]);
    Place place =
        data.length < 2
            ? new Place(resource, node.getOffset(), node.getLength())
            : new Place(resource, Integer.parseInt(data[0]), Integer.parseInt(data[1]));
    Optional<Slip.Sighting> slip = Slips.at(place);
    if (slip.isPresent()) {
      reading.error(
          SyntaxErrors.CODE, slip.get().place(), slip.get().advice(), slip.get().remedies());
    } else {
      reading.error(
          SyntaxErrors.CODE,
          place,
          error.getMessage(),
          data.length < 4 ? List.of() : List.of(place.replace(data[2], data[3])));
    }
  }
}
