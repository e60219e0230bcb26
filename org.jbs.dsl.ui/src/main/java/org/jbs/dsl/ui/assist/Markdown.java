package org.jbs.dsl.ui.assist;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/**
 * Shows the Markdown of hovers as styled text. No browser is involved, so a user's names stay text.
 */
final class Markdown
    implements DefaultInformationControl.IInformationPresenter,
        DefaultInformationControl.IInformationPresenterExtension {
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>\\p{Punct})|```\\w*\\n(?<block>(?s:.*?))\\n```|`(?<code>[^`\\n]+)`|\\*\\*(?<bold>.+?)\\*\\*|(?m:^(?<bullet>- ))");
  private static final int WIDEST_LINE = 560;

  /** Makes a text show as it is. */
  static String escape(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  static IInformationControl control(Shell parent) {
    return new DefaultInformationControl(parent, new Markdown());
  }

  @Override
  public String updatePresentation(
      Drawable drawable, String markdown, TextPresentation styles, int maxWidth, int maxHeight) {
    StringBuilder text = new StringBuilder();
    // Paragraphs are short, so only a heading gets a blank line above it.
    Matcher markup = MARKUP.matcher(markdown.strip().replaceAll("\n\n(?!\\*\\*)", "\n"));
    while (markup.find()) {
      markup.appendReplacement(text, "");
      StyleRange style = new StyleRange();
      style.start = text.length();
      if (markup.group("escaped") != null) {
        text.append(markup.group("escaped"));
      } else if (markup.group("bullet") != null) {
        text.append("• ");
      } else if (markup.group("bold") != null) {
        text.append(markup.group("bold").replaceAll("\\\\(\\p{Punct})", "$1"));
        style.fontStyle = SWT.BOLD;
      } else {
        text.append(Objects.requireNonNullElse(markup.group("code"), markup.group("block")));
        style.font = JFaceResources.getTextFont();
      }
      style.length = text.length() - style.start;
      styles.addStyleRange(style);
    }
    return wrap(
        markup.appendTail(text),
        drawable,
        maxWidth > 0 ? Math.min(maxWidth, WIDEST_LINE) : WIDEST_LINE);
  }

  /** Blanks become line breaks, so the styles keep their places. */
  private static String wrap(StringBuilder text, Drawable drawable, int width) {
    GC gc = new GC(drawable);
    int start = 0;
    int blank = -1;
    for (int end = 0; end <= text.length(); end++) {
      char next = end < text.length() ? text.charAt(end) : '\n';
      if (next == ' ' || next == '\n') {
        // Bold words and the margins take a little more than is measured here.
        if (blank >= start && gc.stringExtent(text.substring(start, end)).x > width * 0.9) {
          text.setCharAt(blank, '\n');
          start = blank + 1;
        }
        blank = end;
        start = next == '\n' ? end + 1 : start;
      }
    }
    gc.dispose();
    return text.toString();
  }

  @SuppressWarnings("deprecation") // The interface still requires it.
  @Override
  public String updatePresentation(
      Display display, String markdown, TextPresentation styles, int maxWidth, int maxHeight) {
    return updatePresentation((Drawable) display, markdown, styles, maxWidth, maxHeight);
  }
}
