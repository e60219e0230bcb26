package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.JavaIoFileSystemAccess;
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.persistence.SourceLevelURIsAdapter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The language as hosts see it that know only EMF and Xtext. */
class XtextHostTest {
  private static final Charset CP1250 = Charset.forName("windows-1250");
  private static final String MODEL =
      "graph G { edge \"Piešťany\" -- b }\ngraph H is path(3)\ncolour C for G\n";

  @TempDir Path folder;
  private final Injector injector = new JbsStandaloneSetup().createInjectorAndDoEMFRegistration();
  private final XtextResourceSet resources = injector.getInstance(XtextResourceSet.class);

  private XtextResource load(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Files.write(file, text.getBytes(CP1250));
    return (XtextResource) resources.getResource(URI.createFileURI(file.toString()), true);
  }

  @Test
  void saveKeepsTheBytesAndTakesTextEdits() throws IOException {
    XtextResource model = load("m.jbs", MODEL);
    EcoreUtil.resolveAll(model);
    model.save(null);
    assertThat(folder.resolve("m.jbs")).hasBinaryContent(MODEL.getBytes(CP1250));
    model.update(MODEL.indexOf("(3)"), 3, "(12)");
    model.save(null);
    assertThat(folder.resolve("m.jbs"))
        .hasBinaryContent(MODEL.replace("(3)", "(12)").getBytes(CP1250));
    model.update(0, 0, "// 東京\n");
    assertThatThrownBy(() -> model.save(null))
        .hasMessageContaining("cannot be written in windows-1252");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rename", "relink", "remove"})
  void saveRefusesChangedObjectsAndLeavesTheFile(String change) throws IOException {
    XtextResource model = load("m.jbs", MODEL);
    List<EObject> elements = model.getContents().get(0).eContents();
    EObject task = elements.get(2);
    switch (change) {
      case "rename" -> task.eSet(task.eClass().getEStructuralFeature("name"), "D");
      case "relink" -> task.eSet(task.eClass().getEStructuralFeature("structure"), elements.get(1));
      default -> EcoreUtil.remove(task);
    }
    assertThatThrownBy(() -> model.save(null))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("objects were changed");
    assertThatThrownBy(() -> model.getSerializer().serialize(task))
        .hasMessageContaining("objects were changed");
    assertThat(folder.resolve("m.jbs")).hasBinaryContent(MODEL.getBytes(CP1250));
  }

  @Test
  void theGeneratorSolvesEveryModelIntoItsOwnFilesAndThenFails() throws IOException {
    ((IEncodingProvider.Runtime) injector.getInstance(IEncodingProvider.class))
        .setDefaultEncoding(CP1250.name());
    List<XtextResource> models =
        List.of(
            load("src/north/plan.jbs", MODEL + "colour for"),
            load("src/south/plan.jbs", MODEL.replace("for G", "for H")),
            load("src/south/other.jbs", MODEL));
    SourceLevelURIsAdapter.setSourceLevelUris(
        resources, models.stream().map(Resource::getURI).toList());
    JavaIoFileSystemAccess files = injector.getInstance(JavaIoFileSystemAccess.class);
    files.setOutputPath(folder.resolve("out").toString());
    IGenerator2 generator = injector.getInstance(IGenerator2.class);
    generator.doGenerate(models.get(0), files, new GeneratorContext());
    generator.doGenerate(models.get(1), files, new GeneratorContext());
    assertThatThrownBy(() -> generator.doGenerate(models.get(2), files, new GeneratorContext()))
        .hasMessageContaining("plan.jbs:4:");
    assertThat(Files.readString(folder.resolve("out/north/plan.json")))
        .contains("Piešťany", "\"syntax\"");
    assertThat(Files.readString(folder.resolve("out/south/plan.json"))).contains("v3");
    assertThat(Files.readString(folder.resolve("out/other.solved.jbs")))
        .contains("Piešťany", "solution C");
  }
}
