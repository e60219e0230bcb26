package org.jbs.dsl.ui.picture;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.jbs.dsl.internal.picture.Ink;

/** Turns inks into colours for the theme that a control is shown in. */
public record Palette(boolean isDark) {
  /** The palette that suits a control's background. */
  public static Palette on(Control control) {
    return new Palette(control.getBackground().getRGB().getHSB()[2] < 0.5);
  }

  /** Colours hold no resources, so the caller has nothing to dispose. */
  public Color colour(Ink ink) {
    int rgb = isDark ? ink.dark() : ink.light();
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
