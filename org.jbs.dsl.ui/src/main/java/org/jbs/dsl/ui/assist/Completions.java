package org.jbs.dsl.ui.assist;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jbs.dsl.ide.Document;
import org.jbs.dsl.ui.text.ModelEditor;
import org.jspecify.annotations.Nullable;

/** Completion, worked out beside the UI thread. */
public final class Completions implements IContentAssistProcessor {
  private final ModelEditor editor;

  private Completions(ModelEditor editor) {
    this.editor = editor;
  }

  public static IContentAssistant assistant(ModelEditor editor) {
    ContentAssistant assistant = new ContentAssistant(true);
    assistant.setContentAssistProcessor(new Completions(editor), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(Markdown::control);
    assistant.enableColoredLabels(true);
    return assistant;
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    // Typing may go on meanwhile; the proposals then filter themselves.
    Optional<Document> analysis = editor.revision().await();
    return analysis.filter(ready -> offset <= ready.text().length()).stream()
        .flatMap(ready -> ready.complete(offset).stream())
        .map(completion -> new Proposal(completion, offset))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
