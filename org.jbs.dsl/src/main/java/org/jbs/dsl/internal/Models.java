package org.jbs.dsl.internal;

import com.google.inject.Injector;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.XtextPackage;
import org.jbs.dsl.JbsStandaloneSetup;
import org.jbs.dsl.internal.ast.AstPackage;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.ModelFile;
import org.jbs.dsl.internal.syntax.JbsResource;

/** Parses models without touching EMF's global registry of file types. Thread-safe. */
public final class Models {
  private static final Injector INJECTOR = createInjector();

  private Models() {}

  private static Injector createInjector() {
    registerPackages();
    return new JbsStandaloneSetup().createInjector();
  }

  /** Sets the language up, which the first parse would else wait for. */
  public static void prepare() {
    INJECTOR.getInstance(JbsResource.class);
  }

  /** Tells EMF what it needs to load the grammar. */
  public static void registerPackages() {
    EPackage.Registry.INSTANCE.putIfAbsent(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
    EPackage.Registry.INSTANCE.putIfAbsent(AstPackage.eNS_URI, AstPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent(
            "xtextbin", new org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl());
  }

  /** Returns a model without text. */
  public static JbsResource empty(Path file) {
    try {
      return parse(file, "");
    } catch (DataException e) {
      throw new IllegalStateException("no text is too long if it is empty", e);
    }
  }

  /** Reads and parses a model. The exception's message does not name the file. */
  public static JbsResource load(Path file) throws DataException {
    return load(file, Optional.empty());
  }

  /** Reads a model for which an encoding may be declared. It then holds for its imports too. */
  public static JbsResource load(Path file, Optional<Charset> declared) throws DataException {
    return INJECTOR.getInstance(JbsResource.class).parseOther(file, ModelFile.read(file, declared));
  }

  /** Parses a text. The file need not exist; it anchors the model's relative paths. */
  public static JbsResource parse(Path file, String text) throws DataException {
    return parse(file, text, Optional.empty());
  }

  /** Parses a text for whose imports and data an encoding may be declared. */
  public static JbsResource parse(Path file, String text, Optional<Charset> declared)
      throws DataException {
    return INJECTOR.getInstance(JbsResource.class).parseOther(file, text, declared);
  }
}
