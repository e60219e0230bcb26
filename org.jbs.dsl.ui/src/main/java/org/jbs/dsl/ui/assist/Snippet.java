package org.jbs.dsl.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * A text to insert, with the places that Tab leads through.
 *
 * @param fields by number; those of one number are edited together
 * @param exit where the caret ends up
 */
record Snippet(String text, SortedMap<Integer, List<IRegion>> fields, int exit) {
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>[$}\\\\])|\\$(?<bare>\\d+)|\\$\\{(?<number>\\d+)(?::(?<value>[^}]*))?}|(?<lineEnd>\n)|\t");

  /** Reads {@code ${1:name}}, {@code $1} and {@code $0}; each line end becomes {@code newLine}. */
  static Snippet parse(String source, String newLine) {
    StringBuilder text = new StringBuilder();
    SortedMap<Integer, List<IRegion>> fields = new TreeMap<>();
    Matcher markup = MARKUP.matcher(source);
    while (markup.find()) {
      markup.appendReplacement(text, "");
      String number = markup.group("bare") != null ? markup.group("bare") : markup.group("number");
      if (number != null) {
        List<IRegion> twins =
            fields.computeIfAbsent(Integer.valueOf(number), key -> new ArrayList<>());
        String value =
            twins.isEmpty()
                ? Objects.toString(markup.group("value"), "")
                : text.substring(
                    twins.get(0).getOffset(), twins.get(0).getOffset() + twins.get(0).getLength());
        twins.add(new Region(text.length(), value.length()));
        text.append(value);
      } else if (markup.group("escaped") != null) {
        text.append(markup.group("escaped"));
      } else {
        text.append(markup.group("lineEnd") != null ? newLine : "    ");
      }
    }
    markup.appendTail(text);
    List<IRegion> exit = fields.remove(0);
    return new Snippet(
        text.toString(), fields, exit == null ? text.length() : exit.get(0).getOffset());
  }

  /**
   * Starts editing the fields of the text, which now stands at {@code offset}, and returns what to
   * select.
   */
  IRegion edit(ITextViewer viewer, int offset) throws BadLocationException {
    if (fields.isEmpty()) {
      return new Region(offset + exit, 0);
    }
    LinkedModeModel model = new LinkedModeModel();
    for (Map.Entry<Integer, List<IRegion>> field : fields.entrySet()) {
      LinkedPositionGroup twins = new LinkedPositionGroup();
      for (IRegion place : field.getValue()) {
        int stop = twins.isEmpty() ? field.getKey() : LinkedPositionGroup.NO_STOP;
        twins.addPosition(
            new LinkedPosition(
                viewer.getDocument(), offset + place.getOffset(), place.getLength(), stop));
      }
      model.addGroup(twins);
    }
    model.forceInstall();
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPosition(viewer, offset + exit, 0, Integer.MAX_VALUE);
    mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    mode.enter();
    return mode.getSelectedRegion();
  }
}
