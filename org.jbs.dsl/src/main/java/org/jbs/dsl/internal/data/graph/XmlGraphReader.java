package org.jbs.dsl.internal.data.graph;

import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jbs.dsl.internal.data.graph.GraphCollector.Omission;
import org.jbs.dsl.internal.files.DataException;

/** Reads GraphML, and the XML form of SNDlib. Resolves no entity and no DTD. */
final class XmlGraphReader {
  private static final Pattern DECLARATION = Pattern.compile("(?i)\\s*+<\\?xml\\s[^>]*+>");
  private static final Pattern DOCTYPE = Pattern.compile("(?i)<!DOCTYPE");

  private final GraphCollector graph = new GraphCollector();
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> namesOfKeys = new HashMap<>();
  private final Map<String, String> nodeDefaults = new HashMap<>();
  private final StringBuilder characters = new StringBuilder();
  private boolean graphSeen;
  private boolean directed;

  /** An open element; its values are its attributes and what its children have said of it. */
  private record Element(String name, int line, Map<String, String> values) {
    String value(String key) {
      return values.getOrDefault(key, "");
    }
  }

  private XmlGraphReader() {}

  static GraphFile read(String text) throws DataException {
    Matcher doctype = DOCTYPE.matcher(text);
    if (doctype.find()) {
      throw new DataException(
          Lines.numberAt(text, doctype.start()),
          "a DOCTYPE is not read, as it could pull in other files; remove it");
    }
    // The text is decoded already, and the parser would refuse a blank line above the declaration.
    Matcher declaration = DECLARATION.matcher(text);
    int start = declaration.lookingAt() ? declaration.end() : 0;
    int linesAbove = Lines.numberAt(text, start) - 1;
    try {
      return new XmlGraphReader().document(parser(text.substring(start)), linesAbove);
    } catch (XMLStreamException e) {
      int line =
          e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber() + linesAbove);
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      throw new DataException(line, "the XML is not well formed: " + cause);
    }
  }

  private static XMLStreamReader parser(String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    return factory.createXMLStreamReader(new StringReader(text));
  }

  private GraphFile document(XMLStreamReader xml, int linesAbove)
      throws XMLStreamException, DataException {
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Map<String, String> attributes = new HashMap<>();
          for (int rank = 0; rank < xml.getAttributeCount(); rank++) {
            attributes.put(
                plain(xml.getAttributeLocalName(rank)), xml.getAttributeValue(rank).strip());
          }
          start(
              new Element(
                  plain(xml.getLocalName()),
                  xml.getLocation().getLineNumber() + linesAbove,
                  attributes));
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            characters.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        case XMLStreamConstants.END_ELEMENT -> end(open.pop(), characters.toString().strip());
        default -> {}
      }
    }
    if (!graphSeen) {
      throw new DataException(0, "the file has no <graph> element");
    }
    return graph.finish();
  }

  private static String plain(String name) {
    return name.substring(name.indexOf(':') + 1).toLowerCase(Locale.ROOT);
  }

  private void start(Element element) throws DataException {
    int line = element.line();
    if (open.isEmpty() && !Set.of("graphml", "network").contains(element.name())) {
      throw Fields.unexpected(line, "GraphML or an SNDlib network", "<" + element.name() + ">");
    }
    if (open.size() == GraphFiles.MAX_DEPTH) {
      throw Fields.tooMany(line, GraphFiles.MAX_DEPTH, "levels of nesting");
    }
    if (element.name().equals("hyperedge")) {
      throw new DataException(line, "hyperedges are not supported; replace them with edges");
    }
    if (open.size() == 1 && Set.of("graph", "networkstructure").contains(element.name())) {
      if (graphSeen) {
        throw new DataException(line, "the file holds a second graph; give each a file of its own");
      }
      graphSeen = true;
      directed = element.value("edgedefault").equalsIgnoreCase("directed");
    }
    open.push(element);
    characters.setLength(0);
  }

  private void end(Element element, String text) throws DataException {
    Element parent = open.peek();
    if (parent == null) {
      return;
    }
    switch (parent.name() + "/" + element.name()) {
      case "graphml/key" -> key(element);
      case "graph/node", "nodes/node" -> node(element);
      case "graph/edge", "links/link" -> edge(element);
      case "demands/demand" -> graph.omit(Omission.DEMAND, 1);
      case "key/default", "link/source", "link/target", "coordinates/x", "coordinates/y" ->
          parent.values().put(element.name(), text);
      case "node/coordinates" ->
          parent.values().putAll(Map.of("lon", element.value("x"), "lat", element.value("y")));
      case "node/data", "edge/data" -> {
        String key = element.value("key");
        if (!text.isEmpty()) {
          parent.values().putIfAbsent(namesOfKeys.getOrDefault(key, plain(key)), text);
        }
      }
      default -> geometry(element);
    }
    characters.setLength(0);
  }

  /** Takes the place that yEd keeps deep inside a node's data, with y pointing down. */
  private void geometry(Element element) {
    Optional<BigDecimal> down =
        element.name().equals("geometry") ? Fields.decimal(element.value("y")) : Optional.empty();
    if (down.isPresent()) {
      open.stream()
          .filter(outer -> outer.name().equals("node"))
          .findFirst()
          .ifPresent(
              node ->
                  node.values()
                      .putAll(
                          Map.of("x", element.value("x"), "y", down.get().negate().toString())));
    }
  }

  private void key(Element key) {
    String name = plain(key.values().getOrDefault("attr.name", key.value("id")));
    namesOfKeys.put(key.value("id"), name);
    if (name.equals("weight")
        && !key.value("default").isEmpty()
        && key.value("for").matches("(?i)node|all|")) {
      nodeDefaults.put(name, key.value("default"));
    }
  }

  private void node(Element node) throws DataException {
    if (node.value("id").isEmpty()) {
      throw new DataException(node.line(), "this node has no id");
    }
    nodeDefaults.forEach(node.values()::putIfAbsent);
    graph.describe(graph.declare(node.value("id"), node.line()), node.values(), node.line());
  }

  private void edge(Element edge) throws DataException {
    graph.edgeBetweenDeclared(
        edge.values().get("source"), edge.values().get("target"), edge.line());
    boolean arc =
        edge.value("directed").isEmpty() ? directed : edge.value("directed").matches("(?i)true|1");
    graph.omit(Omission.DIRECTION, arc ? 1 : 0);
    graph.omit(Omission.EDGE_VALUE, edge.values().containsKey("weight") ? 1 : 0);
  }
}
