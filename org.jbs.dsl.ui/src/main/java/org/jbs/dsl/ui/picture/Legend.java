package org.jbs.dsl.ui.picture;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.LabelSpace;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Viewport;

/** The keys of a scene, in as many lines as the width needs. */
final class Legend extends Canvas {
  private static final int LINE = 18;
  private static final int MOST_LINES = 3;
  private static final int GAP = 28;

  private List<Scene.Key> keys = List.of();

  Legend(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED);
    addListener(
        SWT.Paint,
        event ->
            place(getSize().x)
                .forEach(
                    new ShapePainter(
                            event.gc, Palette.on(parent), new Viewport(1, 1, 0, 0), getSize())
                        ::paint));
  }

  void show(List<Scene.Key> newKeys) {
    keys = newKeys;
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    List<Shape> shapes = place(width == SWT.DEFAULT ? getParent().getSize().x : width);
    double lowest =
        shapes.isEmpty() ? LINE / 2.0 : ((Form.Label) shapes.get(shapes.size() - 1).form()).y();
    return new Point(Math.max(width, 0), (int) Math.min(MOST_LINES * LINE, LINE / 2.0 - lowest));
  }

  private List<Shape> place(int width) {
    List<Shape> shapes = new ArrayList<>();
    int x = 0;
    double y = -LINE / 2.0;
    for (Scene.Key key : keys) {
      int room = LabelSpace.width(key.text()) + GAP;
      if (x > 0 && x + room > width) {
        x = 0;
        y -= LINE;
      }
      shapes.add(Shape.marker(x + 6, y, key.glyph(), 5, key.ink()));
      shapes.add(Shape.label(x + 16, y, key.text(), Form.Anchor.START, 0, Ink.TEXT));
      x += room;
    }
    return shapes;
  }
}
