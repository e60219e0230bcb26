package org.jbs.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.jbs.dsl.ui.JbsPlugin;

/**
 * Keeps the indentation on a new line, indents and closes a block after its opening brace, and
 * outdents a closing one.
 */
final class AutoIndent implements IAutoEditStrategy {
  static final String UNIT = "    ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    try {
      IRegion line = document.getLineInformationOfOffset(command.offset);
      String before = document.get(line.getOffset(), command.offset - line.getOffset());
      String after = document.get(command.offset, line.getLength() - before.length());
      if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
        breakLine(document, command, before, after);
      } else if (command.text.equals("}") && before.isBlank() && before.endsWith(UNIT)) {
        command.offset -= UNIT.length();
        command.length = UNIT.length();
      }
    } catch (BadLocationException e) {
      JbsPlugin.log("Cannot indent", e);
    }
  }

  private static void breakLine(
      IDocument document, DocumentCommand command, String before, String after) {
    String newLine =
        command.text + before.substring(0, before.length() - before.stripLeading().length());
    command.text = newLine;
    if (!before.stripTrailing().endsWith("{") || before.contains(ToggleComment.PREFIX)) {
      return;
    }
    command.text += UNIT;
    command.caretOffset = command.offset + command.text.length();
    command.shiftsCaret = false;
    if (after.stripLeading().startsWith("}")) {
      command.text += newLine;
    } else if (after.isBlank() && hasOpenBlock(document.get())) {
      command.text += newLine + "}";
    }
  }

  private static boolean hasOpenBlock(String text) {
    return text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() > 0;
  }
}
