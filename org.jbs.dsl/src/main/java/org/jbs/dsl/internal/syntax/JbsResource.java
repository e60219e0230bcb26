package org.jbs.dsl.internal.syntax;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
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
import org.eclipse.xtext.parser.IEncodingProvider;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jbs.dsl.internal.ast.AstFactory;
import org.jbs.dsl.internal.ast.Model;
import org.jbs.dsl.internal.files.DataException;
import org.jbs.dsl.internal.files.Limits;
import org.jbs.dsl.internal.files.ModelFile;
import org.jspecify.annotations.Nullable;

/** A model, read in whatever encoding it was saved. It is changed by text edits alone. */
public final class JbsResource extends LazyLinkingResource {
  private static final Pattern REMOTE =
      Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+://.*|[/\\\\]{2}.*");

  @Inject private Provider<JbsResource> resources;
  @Inject private IGrammarAccess grammar;
  private @Nullable Lines lines;
  private @Nullable ModelFile source;
  private Optional<Charset> declared = Optional.empty();
  private boolean encodingGiven;
  private @Nullable String unblanked;
  private List<ElementSplitter.Piece> cutOut = List.of();
  private final Map<Class<?>, Object> derived = new HashMap<>();

  /** Parses another model. The file need not exist; it anchors the model's relative paths. */
  public JbsResource parseOther(Path file, String text) throws DataException {
    return parseOther(file, text, declared);
  }

  /** The same under another declared encoding than this model's. */
  public JbsResource parseOther(Path file, String text, Optional<Charset> charset)
      throws DataException {
    Limits.requireRoomForModel(text);
    JbsResource other = resources.get();
    other.declared = charset;
    other.setURI(URI.createFileURI(file.toAbsolutePath().normalize().toString()));
    new XtextResourceSet().getResources().add(other);
    try {
      other.load(new LazyStringInputStream(text), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParseException e) {
      // The lexer limits the braces that are there, but the parser also makes up missing ones.
      if (Throwables.getRootCause(e) instanceof StackOverflowError) {
        throw new DataException(0, "its loops nest deeper than the limit of " + Limits.NESTING);
      }
      throw e;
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
      rest.cutOut = List.copyOf(pieces);
      rest.source = source;
      return rest;
    } catch (DataException e) {
      throw new IllegalStateException("a text of this length was parsed before", e);
    }
  }

  /** Returns the pieces of the text that this model was parsed {@link #without}. */
  public List<ElementSplitter.Piece> cutOut() {
    return cutOut;
  }

  public Grammar grammar() {
    return grammar.getGrammar();
  }

  /** Parses another model as it was read from its file. */
  public JbsResource parseOther(Path file, ModelFile read) throws DataException {
    JbsResource other = parseOther(file, read.content().text(), read.declared());
    other.source = read;
    return other;
  }

  /** Returns the bytes that the model was read from; none if it was given as a text. */
  public Optional<ModelFile> source() {
    return Optional.ofNullable(source);
  }

  /** Returns the encoding that the model's project or user has declared. */
  public Optional<Charset> declaredCharset() {
    return declared;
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
    return locate(file(), typed);
  }

  public static Optional<Path> locate(Path model, String typed) {
    try {
      return REMOTE.matcher(typed).matches() || typed.isBlank()
          ? Optional.empty()
          : Optional.of(model.resolveSibling(typed.replace('\\', '/')).normalize());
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
      declared = hostCharset();
      source = ModelFile.read(stream, declared);
      return new StringReader(source.content().text());
    } catch (DataException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void setEncodingFromOptions(@Nullable Map<?, ?> options) {
    encodingGiven |= options != null && options.get(OPTION_ENCODING) != null;
    super.setEncodingFromOptions(options);
  }

  /** Xtext answers with the platform's encoding where none is declared, which says nothing. */
  private Optional<Charset> hostCharset() {
    Charset charset = Charset.forName(getEncoding());
    boolean stated =
        encodingGiven
            || !charset.equals(Charset.defaultCharset())
            || (getResourceServiceProvider().getEncodingProvider()
                    instanceof IEncodingProvider.Runtime provider
                && provider.getDefaultEncoding() != null);
    return stated ? Optional.of(charset) : Optional.empty();
  }

  /** EMF empties the file before it asks for the bytes, so a refusal must come first. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    save(bytes, options);
    super.save(options);
    try {
      declared = hostCharset();
      source = ModelFile.read(new ByteArrayInputStream(bytes.toByteArray()), declared);
    } catch (DataException noText) {
      source = null;
    }
  }

  /** Saves the text with the bytes that it was read from, and refuses changed objects. */
  @Override
  public void doSave(OutputStream stream, @Nullable Map<?, ?> options) throws IOException {
    try {
      if (!isAsParsed()) {
        throw new DataException(0, SourceSerializer.CHANGED);
      }
      setEncodingFromOptions(options);
      Object wanted = options == null ? null : options.get(OPTION_ENCODING);
      stream.write(
          wanted == null && source != null
              ? source.changedTo(text())
              : encoded(Charset.forName(getEncoding())));
    } catch (DataException e) {
      throw new IOException("cannot save " + fileName() + ": " + e.getMessage(), e);
    }
  }

  private byte[] encoded(Charset charset) throws DataException {
    if (!charset.newEncoder().canEncode(text()) || (source != null && !source.isDecodedInFull())) {
      throw new DataException(0, "letters would be lost in " + charset);
    }
    return text().getBytes(charset);
  }

  /** Tells whether the objects still are what the text says. This costs a parse. */
  boolean isAsParsed() {
    IParseResult parsed = getParseResult();
    if (parsed == null || parsed.getRootASTElement() == null) {
      return parsed != null && getContents().isEmpty();
    }
    return getContents().size() == 1
        && SourceSerializer.same(
            getContents().get(0), getParser().parse(new StringReader(text())).getRootASTElement());
  }
}
