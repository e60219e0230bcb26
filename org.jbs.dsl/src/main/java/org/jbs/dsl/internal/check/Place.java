package org.jbs.dsl.internal.check;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jbs.dsl.Fix;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.syntax.Formatter;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.Lines;
import org.jbs.dsl.internal.syntax.Names;

/** A stretch of a model's text. */
public record Place(JbsResource resource, int offset, int length) {
  public static Place of(EObject object) {
    return of(object, NodeModelUtils.getNode(Unrolled.original(object)));
  }

  /** Returns the place of a feature's value, or of the whole object if it has none. */
  public static Place of(EObject object, EStructuralFeature feature) {
    return of(object, feature, 0);
  }

  /** Returns the place of one of a list's values. */
  public static Place of(EObject object, EStructuralFeature feature, int index) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(Unrolled.original(object), feature);
    return index < nodes.size() ? of(object, nodes.get(index)) : of(object);
  }

  public static Place of(EObject object, INode node) {
    return new Place(
        (JbsResource) Unrolled.original(object).eResource(), node.getOffset(), node.getLength());
  }

  /** Returns the place of an object's name, or of the whole object if it has none. */
  public static Place ofName(EObject object) {
    EStructuralFeature name = object.eClass().getEStructuralFeature("name");
    return name == null ? of(object) : of(object, name);
  }

  public int end() {
    return offset + length;
  }

  public String text() {
    return resource.text().substring(offset, end());
  }

  /** Returns the name that stands here, as in a reference. */
  public String name() {
    return Names.composed(Names.read(text()));
  }

  /** Returns the line, counted from 1. */
  public int line() {
    return resource.lines().lineOf(offset) + 1;
  }

  public Remedy replace(String title, String text) {
    return new Remedy(resource, new Fix(title, List.of(new TextEdit(offset, length, text))));
  }

  /** Adds a text right behind this place. */
  public Remedy append(String title, String text) {
    return new Place(resource, end(), 0).replace(title, text);
  }

  /** Adds a statement before this one: on a line of its own, if this one starts its line. */
  public Remedy insertBefore(String title, String statement) {
    String indent = before();
    String gap = indent.isBlank() ? Lines.separator(resource.text()) + indent : Formatter.GAP;
    return new Place(resource, offset, 0).replace(title, statement + gap);
  }

  /** Removes the text with the space before it, and its line if nothing else is there. */
  public Remedy delete(String title) {
    Lines lines = resource.lines();
    int last = lines.lineOf(end());
    String before = before();
    int from = offset - (before.length() - before.stripTrailing().length());
    int to = end();
    if (before.isBlank()) {
      String after = resource.text().substring(end(), lines.end(last));
      from = after.isBlank() ? from : offset;
      to =
          after.isBlank() ? lines.start(last + 1) : lines.end(last) - after.stripLeading().length();
    }
    return new Place(resource, from, to - from).replace(title, "");
  }

  private String before() {
    return resource.text().substring(resource.lines().start(line() - 1), offset);
  }
}
