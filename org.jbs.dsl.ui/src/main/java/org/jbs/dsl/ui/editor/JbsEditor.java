package org.jbs.dsl.ui.editor;

import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.MatchingCharacterPainter;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.DocumentProviderRegistry;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ui.Background;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.model.OpenModel;
import org.jbs.dsl.ui.model.OpenModels;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.preview.PreviewSource;
import org.jbs.dsl.ui.text.Edits;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jspecify.annotations.Nullable;

/** The editor for models. Whatever it knows of the language comes from its {@link OpenModel}. */
public final class JbsEditor extends TextEditor implements ModelEditor {

  private final Runnable modelListener = this::modelChanged;
  private @Nullable OpenModel model;
  private boolean isConnected;
  private @Nullable Colouring colouring;
  private @Nullable PreviewSource previews;
  private @Nullable OutlinePage outline;
  private @Nullable Document shown;

  public JbsEditor() {
    setSourceViewerConfiguration(new JbsConfiguration(this, getPreferenceStore()));
    setEditorContextMenuId("#JbsEditorContext");
    setKeyBindingScopes(new String[] {JbsPlugin.ID + ".editing"});
  }

  @Override
  public OpenModel model() {
    return Objects.requireNonNull(model);
  }

  @Override
  public ProjectionViewer viewer() {
    return (ProjectionViewer) getSourceViewer();
  }

  @Override
  public void apply(List<TextEdit> edits) {
    if (getSourceViewer() != null && !edits.isEmpty() && validateEditorInputState()) {
      Edits.apply(viewer(), edits);
    }
  }

  @Override
  public void refuse(String reason) {
    setStatusLineErrorMessage(reason);
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    disconnect();
    super.doSetInput(input);
    model = OpenModels.connect(input, getDocumentProvider());
    isConnected = true;
    model.addListener(modelListener);
    Background.toUi(modelListener);
  }

  @Override
  protected void setDocumentProvider(IEditorInput input) {
    setDocumentProvider(providerFor(input));
  }

  /** The file may now be in another encoding, or another may be declared for it. */
  @Override
  protected void handleElementContentReplaced() {
    super.handleElementContentReplaced();
    Background.toUi(
        () -> {
          if (isConnected
              && !isDirty()
              && !providerFor(getEditorInput()).equals(getDocumentProvider())) {
            setInputWithNotify(getEditorInput());
          }
        });
  }

  private static IDocumentProvider providerFor(IEditorInput input) {
    return ExactDocuments.areNeededFor(input)
        ? ExactDocuments.INSTANCE
        : DocumentProviderRegistry.getDefault().getDocumentProvider(input);
  }

  @Override
  protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
    ProjectionViewer viewer =
        new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
    getSourceViewerDecorationSupport(viewer);
    colouring = new Colouring(viewer);
    previews = new PreviewSource(this, viewer);
    return viewer;
  }

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
    viewer().doOperation(ProjectionViewer.TOGGLE);
    viewer().addPainter(bracketPainter());
  }

  private MatchingCharacterPainter bracketPainter() {
    MatchingCharacterPainter painter =
        new MatchingCharacterPainter(
            viewer(), new DefaultCharacterPairMatcher("{}()".toCharArray()));
    painter.setColor(viewer().getTextWidget().getDisplay().getSystemColor(SWT.COLOR_GRAY));
    return painter;
  }

  @Override
  protected void createActions() {
    super.createActions();
    EditorCommands.install(this);
  }

  @Override
  protected boolean isTabsToSpacesConversionEnabled() {
    return true;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == IContentOutlinePage.class) {
      outline = new OutlinePage(this);
      return type.cast(outline);
    }
    return type == PreviewSource.class
        ? type.cast(Objects.requireNonNull(previews))
        : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    disconnect();
    super.dispose();
  }

  Colouring colouring() {
    return Objects.requireNonNull(colouring);
  }

  /** The model stays in its field for jobs that still ask; its last revision is over. */
  private void disconnect() {
    if (model != null && isConnected) {
      isConnected = false;
      model.removeListener(modelListener);
      OpenModels.disconnect(model);
    }
  }

  private void modelChanged() {
    if (model == null || !isConnected || previews == null || getSourceViewer() == null) {
      return;
    }
    Revision revision = model.revision();
    colouring().update(revision);
    previews.update();
    Document analysis = revision.analysis().orElse(null);
    if (analysis != null && analysis != shown) {
      shown = analysis;
      colouring().update(revision, analysis);
      revision.ask(
          Document::folds,
          folds -> {
            if (getSourceViewer() != null) {
              Folding.update(viewer(), folds);
            }
          });
    }
    if (outline != null) {
      outline.update(revision);
    }
  }
}
