package org.jbs.dsl.internal.syntax;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * Gives back the text that an object was parsed from. Models are changed by text edits alone, and
 * Xtext's own serializer would cost every start its set-up.
 */
public final class SourceSerializer implements ISerializer {
  @Override
  public String serialize(EObject object) {
    return NodeModelUtils.getNode(object).getText();
  }

  @Override
  public String serialize(EObject object, SaveOptions options) {
    return serialize(object);
  }

  @Override
  public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(object));
  }

  @Override
  public ReplaceRegion serializeReplacement(EObject object, SaveOptions options) {
    INode node = NodeModelUtils.getNode(object);
    return new ReplaceRegion(node.getTotalOffset(), node.getTotalLength(), node.getText());
  }
}
