package org.jbs.dsl.ui.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.information.IInformationPresenter;
import org.eclipse.jface.text.information.InformationPresenter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jbs.dsl.ui.assist.Completions;
import org.jbs.dsl.ui.assist.Hovers;
import org.jbs.dsl.ui.assist.QuickFixes;
import org.jbs.dsl.ui.navigation.Declarations;
import org.jspecify.annotations.Nullable;

/** Plugs the language's adapters into the editor's viewer. */
final class JbsConfiguration extends TextSourceViewerConfiguration {
  private final JbsEditor editor;

  JbsConfiguration(JbsEditor editor, IPreferenceStore preferences) {
    super(preferences);
    this.editor = editor;
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setRepairer(editor.colouring(), IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  /** The inherited one checks spelling. */
  @Override
  public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    return Completions.assistant(editor);
  }

  @Override
  public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
    QuickAssistAssistant assistant = new QuickAssistAssistant();
    assistant.setQuickAssistProcessor(new QuickFixes(editor, assistant));
    return assistant;
  }

  @Override
  public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
    return new Hovers(editor);
  }

  @Override
  public IInformationPresenter getInformationPresenter(ISourceViewer viewer) {
    Hovers hovers = new Hovers(editor);
    InformationPresenter presenter = new InformationPresenter(hovers.getHoverControlCreator());
    presenter.setInformationProvider(hovers, IDocument.DEFAULT_CONTENT_TYPE);
    presenter.setSizeConstraints(100, 20, false, true);
    return presenter;
  }

  @Override
  public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
    return new IHyperlinkDetector[] {new Declarations(editor)};
  }

  @Override
  public IAutoEditStrategy[] getAutoEditStrategies(ISourceViewer viewer, String contentType) {
    return new IAutoEditStrategy[] {new AutoIndent()};
  }

  @Override
  public String[] getDefaultPrefixes(ISourceViewer viewer, String contentType) {
    return new String[] {ToggleComment.PREFIX, ""};
  }
}
