package org.jbs.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jbs.dsl.internal.syntax.JbsLexer;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jbs.dsl.internal.syntax.JbsValueConverter;
import org.jbs.dsl.internal.syntax.SourceSerializer;
import org.jbs.dsl.internal.syntax.SyntaxErrors;

/** Xtext's services for the language. Xtext finds the methods by their names. */
public class JbsRuntimeModule extends AbstractJbsRuntimeModule {
  @Override
  public void configureRuntimeLexer(Binder binder) {
    binder.bind(Lexer.class).annotatedWith(Names.named(LexerBindings.RUNTIME)).to(JbsLexer.class);
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return JbsValueConverter.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
    return SyntaxErrors.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return JbsScopeProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return WholeNames.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return JbsResource.class;
  }

  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return SourceSerializer.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return JbsValidator.class;
  }

  public Class<? extends IGenerator2> bindIGenerator2() {
    return JbsGenerator.class;
  }

  /** A dot in a quoted name is no separator. */
  public static final class WholeNames extends IQualifiedNameConverter.DefaultImpl {
    @Override
    public String getDelimiter() {
      return "";
    }
  }
}
