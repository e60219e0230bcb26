package org.jbs.dsl.internal.syntax;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * Gives back the text that an object was parsed from. Models are changed by text edits alone, and
 * Xtext's own serializer would cost every start its set-up. A model whose objects were changed is
 * refused, as its text would not show the change.
 */
public final class SourceSerializer implements ISerializer {
  static final String CHANGED =
      "its objects were changed, but a model is written from its text alone;"
          + " edit the text, as with XtextResource.update";

  @Override
  public String serialize(EObject object) {
    return node(object).getText();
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
    INode node = node(object);
    return new ReplaceRegion(node.getTotalOffset(), node.getTotalLength(), node.getText());
  }

  private static INode node(EObject object) {
    INode node = NodeModelUtils.getNode(object);
    if (node == null || !(object.eResource() instanceof JbsResource model && model.isAsParsed())) {
      throw new UnsupportedOperationException("cannot serialise the model: " + CHANGED);
    }
    return node;
  }

  /** Compares a model with a fresh parse of its text, whose references are not linked. */
  static boolean same(EObject model, EObject parsed) {
    return new Comparison().equals(model, parsed);
  }

  private static final class Comparison extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    @Override
    protected boolean haveEqualFeature(EObject object, EObject parsed, EStructuralFeature feature) {
      if (feature instanceof EReference reference && !reference.isContainment()) {
        Object value = object.eGet(reference, false);
        List<?> targets =
            value instanceof InternalEList<?> many
                ? many.basicList()
                : Stream.ofNullable(value).toList();
        List<INode> typed = NodeModelUtils.findNodesForFeature(parsed, reference);
        return targets.size() == typed.size()
            && IntStream.range(0, typed.size())
                .allMatch(index -> isNamed((EObject) targets.get(index), typed.get(index)));
      }
      return super.haveEqualFeature(object, parsed, feature);
    }

    private static boolean isNamed(EObject target, INode typed) {
      return target.eIsProxy()
          || Names.read(NodeModelUtils.getTokenText(typed))
              .equals(target.eGet(target.eClass().getEStructuralFeature("name")));
    }
  }
}
