package org.jbs.dsl.ui.picture;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Panel;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Shows one panel. While a new image is being drawn, the last one is moved and scaled in its place,
 * so zoom and pan answer at once however many shapes there are.
 */
public final class PanelCanvas extends Canvas {
  private static final double LEAST_ZOOM = 0.25;
  private static final double MOST_ZOOM = 1e6;
  private static final int TITLE_HEIGHT = 14;
  private static final int VEIL_ALPHA = 170;
  private static final int MOST_HALOS = 300;

  private Panel panel;
  private int frame = Shape.OVERVIEW;
  private String selected = "";
  private List<Shape> halos = List.of();

  /** Null while the panel is fitted to the canvas. */
  private @Nullable Viewport moved;

  private @Nullable Rendering shown;
  private @Nullable Rendering next;
  private boolean isStale;
  private boolean isFaded;

  PanelCanvas(Composite parent, Panel panel) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.panel = panel;
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    addListener(
        SWT.Dispose,
        event -> Stream.of(shown, next).filter(Objects::nonNull).forEach(Rendering::dispose));
  }

  /** Where the panel's coordinates lie on the canvas now. */
  public Viewport viewport() {
    return moved == null ? fitted() : moved;
  }

  public Panel panel() {
    return panel;
  }

  /** The member that is marked, or empty. */
  public String selected() {
    return selected;
  }

  /** Whether the image shown is complete and up to date. */
  public boolean isSettled() {
    return shown != null && next == null;
  }

  void show(Panel newPanel, int newFrame) {
    panel = newPanel;
    frame = newFrame;
    select(selected);
    refresh();
  }

  void select(String member) {
    selected = member;
    halos =
        member.isEmpty()
            ? List.of()
            : panel.shapes().stream()
                .filter(
                    shape ->
                        shape.member().equals(member)
                            && shape.showsIn(frame)
                            && !(shape.form() instanceof Form.Label))
                .limit(MOST_HALOS)
                .map(Picking::halo)
                .toList();
    redraw();
  }

  void setFaded(boolean faded) {
    isFaded = faded;
    redraw();
  }

  Optional<Shape> shapeAt(int x, int y) {
    return Picking.at(panel, frame, viewport(), x, y);
  }

  void zoom(double factor, int x, int y) {
    double zoom = viewport().scaleX() * factor / fitted().scaleX();
    if (factor > 1 ? zoom <= MOST_ZOOM : zoom >= LEAST_ZOOM) {
      moved = viewport().zoomed(factor, x, y);
      refresh();
    }
  }

  void pan(int x, int y) {
    moved = viewport().panned(x, y);
    refresh();
  }

  void fit() {
    moved = null;
    refresh();
  }

  private Viewport fitted() {
    return Viewport.fit(panel, 0, TITLE_HEIGHT, getSize().x, getSize().y - TITLE_HEIGHT);
  }

  /** A rendering under way is finished first, or a long drag would never see a new image. */
  private void refresh() {
    isStale = true;
    if (next == null) {
      startRendering();
    }
    redraw();
  }

  private void startRendering() {
    if (getSize().x > 0 && getSize().y > 0) {
      isStale = false;
      Rendering rendering = new Rendering(this, Palette.on(getParent()), panel, frame, viewport());
      next = rendering;
      getDisplay().asyncExec(() -> advance(rendering));
    }
  }

  private void advance(Rendering rendering) {
    if (isDisposed()) {
      return;
    }
    if (!rendering.advance()) {
      // A timer, unlike asyncExec, lets input and painting go first.
      getDisplay().timerExec(1, () -> advance(rendering));
      return;
    }
    if (shown != null) {
      shown.dispose();
    }
    shown = rendering;
    next = null;
    if (isStale) {
      startRendering();
    }
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Palette.on(getParent());
    gc.setBackground(palette.colour(Ink.GROUND));
    gc.fillRectangle(getClientArea());
    if (shown != null) {
      shown.show(gc, viewport());
    }
    if (isFaded) {
      gc.setAlpha(VEIL_ALPHA);
      gc.fillRectangle(getClientArea());
      return;
    }
    gc.setForeground(palette.colour(Ink.MUTED));
    gc.drawString(panel.title(), 6, 3);
    halos.forEach(new ShapePainter(gc, palette, viewport(), getSize())::paint);
  }
}
