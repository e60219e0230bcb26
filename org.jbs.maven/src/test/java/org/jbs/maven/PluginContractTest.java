package org.jbs.maven;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PluginContractTest {
  @Test
  void usesOnlyThePublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jbs..internal..", "org.eclipse..")
        .check(
            new ClassFileImporter()
                .importUrl(SolveMojo.class.getProtectionDomain().getCodeSource().getLocation()));
  }

  @Test
  void keepsTheReleasedGoalsAndParameters() throws Exception {
    List<String> present = new ArrayList<>();
    Element plugin =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new File("target/classes/META-INF/maven/plugin.xml"))
            .getDocumentElement();
    for (Element mojo : all(plugin, "mojo")) {
      String goal = text(mojo, "goal");
      present.add(goal + " in phase " + text(mojo, "phase"));
      for (Element parameter : all(mojo, "parameter")) {
        String name = text(parameter, "name");
        for (Element setting : all(all(mojo, "configuration").get(0), name)) {
          present.add(
              String.join(
                      " | ",
                      goal,
                      name,
                      text(parameter, "type"),
                      setting.getTextContent(),
                      setting.getAttribute("default-value"))
                  .strip());
        }
      }
    }
    assertThat(present)
        .containsAll(Files.readAllLines(Path.of("src/test/stored/0.1.0/parameters.txt")));
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList nodes = parent.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(index -> (Element) nodes.item(index))
        .toList();
  }

  private static String text(Element parent, String tag) {
    return all(parent, tag).stream().map(Element::getTextContent).findFirst().orElse("none");
  }
}
