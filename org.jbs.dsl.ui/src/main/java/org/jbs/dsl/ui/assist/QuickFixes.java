package org.jbs.dsl.ui.assist;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fix;
import org.jbs.dsl.ui.Icon;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.resources.Markers;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jspecify.annotations.Nullable;

/** Quick Fix in the editor: the fixes of the diagnostics at the caret, or else on its line. */
public final class QuickFixes implements IQuickAssistProcessor {
  private final ModelEditor editor;
  private final IQuickAssistAssistant assistant;

  public QuickFixes(ModelEditor editor, IQuickAssistAssistant assistant) {
    this.editor = editor;
    this.assistant = assistant;
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    Revision revision = editor.revision();
    if (revision.analysis().isEmpty()) {
      revision.ask(analysis -> analysis, ready -> assistant.showPossibleQuickAssists());
    }
    int offset = context.getOffset();
    int line = ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() + 1;
    List<Diagnostic> mendable =
        revision.diagnostics().stream().filter(each -> !each.fixes().isEmpty()).toList();
    return Stream.concat(
            mendable.stream().filter(each -> Hovers.covers(each, offset)),
            mendable.stream().filter(each -> each.line() == line))
        .flatMap(diagnostic -> diagnostic.fixes().stream())
        .distinct()
        .map(fix -> new FixProposal(editor, revision, fix))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof MarkerAnnotation marker
        && !Markers.fixTitles(marker.getMarker()).isEmpty();
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  private record FixProposal(ModelEditor editor, Revision revision, Fix fix)
      implements ICompletionProposal {
    @Override
    public void apply(IDocument document) {
      if (!revision.isOver()) {
        editor.apply(fix.edits());
      }
    }

    @Override
    public String getDisplayString() {
      return fix.title();
    }

    @Override
    public Image getImage() {
      return Icon.FIX.image();
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
      return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
      return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
      return null;
    }
  }
}
