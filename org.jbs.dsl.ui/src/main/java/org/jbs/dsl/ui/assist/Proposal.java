package org.jbs.dsl.ui.assist;

import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.jbs.dsl.ide.Completion;
import org.jbs.dsl.ui.Icon;
import org.jbs.dsl.ui.JbsPlugin;
import org.jspecify.annotations.Nullable;

/** One completion in the list. */
final class Proposal
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Completion completion;
  private final int invokedAt;
  private @Nullable IRegion selection;

  Proposal(Completion completion, int invokedAt) {
    this.completion = completion;
    this.invokedAt = invokedAt;
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    IDocument document = viewer.getDocument();
    int start = completion.replaced().offset();
    try {
      int lineStart = document.getLineInformationOfOffset(start).getOffset();
      String before = document.get(lineStart, start - lineStart);
      String indent = before.substring(0, before.length() - before.stripLeading().length());
      Snippet snippet =
          Snippet.parse(
              completion.snippet(), TextUtilities.getDefaultLineDelimiter(document) + indent);
      document.replace(start, completion.replaced().length() + offset - invokedAt, snippet.text());
      selection = snippet.edit(viewer, start);
    } catch (BadLocationException e) {
      JbsPlugin.log("Cannot complete", e);
    }
  }

  /** The assistant calls the other {@code apply}. */
  @Override
  public void apply(IDocument document) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    int start = completion.replaced().offset();
    try {
      String typed = document.get(start, offset - start);
      return offset == invokedAt
          || Stream.of(completion.label(), completion.snippet())
              .anyMatch(text -> text.regionMatches(true, 0, typed, 0, typed.length()));
    } catch (BadLocationException e) {
      return false;
    }
  }

  @Override
  public @Nullable Point getSelection(IDocument document) {
    return selection == null ? null : new Point(selection.getOffset(), selection.getLength());
  }

  @Override
  public @Nullable String getAdditionalProposalInfo() {
    return completion.documentation().isEmpty() ? null : completion.documentation();
  }

  @Override
  public String getDisplayString() {
    return completion.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(completion.label())
        .append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    Icon icon =
        switch (completion.kind()) {
          case KEYWORD, ALGORITHM -> Icon.KEYWORD;
          case TEMPLATE -> Icon.TEMPLATE;
          case STRUCTURE -> Icon.NETWORK;
          case TASK -> Icon.TASK;
          case MEMBER, COLUMN, PARAMETER -> Icon.MEMBER;
          case FILE -> Icon.FILE;
        };
    return icon.image();
  }

  @Override
  public @Nullable IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
