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
  private static final Pattern LINE_OF_FULL_WIDTH = Pattern.compile("(?m)(?=.{81})(.{40,80}) ");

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
    Matcher markup = MARKUP.matcher(markdown.strip());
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
    // A blank becomes a line break, so the styles keep their places.
    return LINE_OF_FULL_WIDTH.matcher(markup.appendTail(text)).replaceAll("$1\n");
  }

  @SuppressWarnings("deprecation") // The interface still requires it.
  @Override
  public String updatePresentation(
      Display display, String markdown, TextPresentation styles, int maxWidth, int maxHeight) {
    return updatePresentation((Drawable) display, markdown, styles, maxWidth, maxHeight);
  }
}
