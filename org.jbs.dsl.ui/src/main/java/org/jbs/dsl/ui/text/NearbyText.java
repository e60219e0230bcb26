package org.jbs.dsl.ui.text;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;

/**
 * The lines on the screen and some around them. Colours and hints are kept to these, so a long file
 * costs no more than a short one.
 */
public final class NearbyText {
  private static final int MARGIN_LINES = 15;
  private static final int LONG_INSERTION = 2000;

  private final ITextViewer viewer;
  private final Runnable onLeave;
  private IRegion covered = new Region(0, 0);

  /** {@code onLeave} runs when text comes into view that the last {@link #cover} left out. */
  public NearbyText(ITextViewer viewer, Runnable onLeave) {
    this.viewer = viewer;
    this.onLeave = onLeave;
    viewer.addViewportListener(pixel -> check());
    viewer.getTextWidget().addListener(SWT.Resize, event -> check());
  }

  /** The range to decorate now. */
  public IRegion cover() {
    covered = around(MARGIN_LINES);
    return covered;
  }

  /** The range that was last covered. */
  public IRegion covered() {
    return covered;
  }

  /** Moves the covered range with an edit. A long insertion is left to the next {@link #check}. */
  public void follow(int offset, int removed, int inserted) {
    int start = covered.getOffset();
    int end = start + covered.getLength();
    start = start > offset ? Math.max(offset, start - removed) + inserted : start;
    end = end >= offset ? Math.max(offset, end - removed) + inserted : end;
    covered = inserted > LONG_INSERTION ? new Region(0, 0) : new Region(start, end - start);
  }

  public void check() {
    if (viewer.getDocument() != null) {
      IRegion visible = around(1);
      if (visible.getOffset() < covered.getOffset()
          || visible.getOffset() + visible.getLength()
              > covered.getOffset() + covered.getLength()) {
        onLeave.run();
      }
    }
  }

  private IRegion around(int margin) {
    IDocument document = viewer.getDocument();
    try {
      int start = document.getLineOffset(Math.max(0, viewer.getTopIndex() - margin));
      int after = Math.max(viewer.getTopIndex(), viewer.getBottomIndex()) + margin + 1;
      return new Region(
          start,
          (after < document.getNumberOfLines()
                  ? document.getLineOffset(after)
                  : document.getLength())
              - start);
    } catch (BadLocationException e) {
      return new Region(0, 0);
    }
  }
}
