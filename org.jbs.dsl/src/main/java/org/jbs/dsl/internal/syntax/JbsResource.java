package org.jbs.dsl.internal.syntax;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jbs.dsl.internal.ast.AstFactory;
import org.jbs.dsl.internal.ast.Model;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.TextFile;
import org.jspecify.annotations.Nullable;

/** A model, read in whatever encoding it was saved. */
public final class JbsResource extends LazyLinkingResource {
  private static final Pattern REMOTE =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+://.*|[/\\\\]{2}.*");

  @Inject private Provider<JbsResource> resources;
  @Inject private IGrammarAccess grammar;
  private @Nullable Lines lines;
  private @Nullable String unblanked;
  private final Map<Class<?>, Object> derived = new HashMap<>();

  /** Parses another model. The file need not exist; it anchors the model's relative paths. */
  public JbsResource parseOther(Path file, String text) throws DataException {
    Limits.requireRoomForModel(text);
    JbsResource other = resources.get();
    other.setURI(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    new XtextResourceSet().getResources().add(other);
    try {
      other.load(new LazyStringInputStream(text), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return other;
  }

  /**
   * Parses the text again with some pieces taken for blanks. The result has this very text, so that
   * places and fixes hold for both.
   */
  public JbsResource without(List<ElementSplitter.Piece> pieces) {
    char[] blanked = text().toCharArray();
    pieces.forEach(piece -> Arrays.fill(blanked, piece.start(), piece.end(), ' '));
    try {
      JbsResource rest = parseOther(file(), new String(blanked));
      rest.unblanked = text();
      return rest;
    } catch (DataException e) {
      throw new IllegalStateException("a text of this length was parsed before", e);
    }
  }

  public Grammar grammar() {
    return grammar.getGrammar();
  }

  public Model model() {
    return getContents().isEmpty()
        ? AstFactory.eINSTANCE.createModel()
        : (Model) getContents().get(0);
  }

  /** Returns the model's top-level elements of one type. */
  public <T> List<T> elements(Class<T> type) {
    return model().getElements().stream().filter(type::isInstance).map(type::cast).toList();
  }

  public ICompositeNode root() {
    return Objects.requireNonNull(getParseResult()).getRootNode();
  }

  public String text() {
    return unblanked == null ? root().getText() : unblanked;
  }

  public Lines lines() {
    if (lines == null) {
      lines = new Lines(text());
    }
    return lines;
  }

  /** Returns what a later pass derives from this text, which is made once for each parse. */
  public synchronized <T> T derived(Class<T> type, Function<JbsResource, T> derive) {
    Object known = derived.get(type);
    if (known == null) {
      known = derive.apply(this);
      derived.put(type, known);
    }
    return type.cast(known);
  }

  public Path file() {
    String name = getURI().isFile() ? getURI().toFileString() : getURI().lastSegment();
    return Path.of(name).toAbsolutePath().normalize();
  }

  public String fileName() {
    return String.valueOf(file().getFileName());
  }

  /** Resolves a path as typed in this model. A network address is no path. */
  public Optional<Path> locate(String typed) {
    try {
      return REMOTE.matcher(typed).matches() || typed.isBlank()
          ? Optional.empty()
          : Optional.of(file().resolveSibling(typed.replace('\\', '/')).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  protected void updateInternalState(IParseResult result) {
    lines = null;
    derived.clear();
    super.updateInternalState(result);
  }

  @Override
  protected Reader createReader(InputStream stream) throws IOException {
    if (stream instanceof LazyStringInputStream text) {
      return new StringReader(text.getString());
    }
    try {
      return new StringReader(TextFile.decode(stream.readAllBytes()).text());
    } catch (DataException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}
