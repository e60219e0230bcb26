package org.jbs.dsl.internal.kinds.forms;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.structures.spi.Declaration;
import org.jbs.dsl.internal.structures.spi.Members;
import org.jbs.solvers.Violation;

/**
 * The spellings of a task's answers. A new kind declares a {@link TabularForm}, from which they all
 * follow; the other forms keep the text and JSON that were released.
 */
public interface AnswerForm<A> {
  /** Tells whether a part of a solution belongs to this form. */
  boolean takes(AnswerPart part);

  /**
   * Reads a typed answer from such parts. It reports unknown names and impossible numbers, after
   * which its result is not used; all else is left to the problem's checker.
   */
  A read(List<AnswerPart> parts, Reading reading);

  /** Writes an answer so that {@link #read} gives it back. */
  void write(A answer, SolutionText text);

  /** Writes the members of the JSON object {@code answer}. */
  void json(A answer, JsonWriter json) throws IOException;

  /** Returns the answer for people and spreadsheets, the main table first. */
  List<AnswerTable> tables(A answer);

  /** Returns the sort of member that a column of a solution's table names, if it names one. */
  default Optional<Members> membersIn(String table, int column) {
    return Optional.empty();
  }

  /** Returns the members that an answer chooses, if this is a form that {@code only} can name. */
  default Optional<Declaration.Choice> choice(A answer) {
    return Optional.empty();
  }

  /** Remarks on a typed answer that the checker has passed. */
  default void remark(A answer, Solution solution, Reading reading) {}

  /** Returns the fixes for a fault of a typed answer, beside removing the solution. */
  default List<Remedy> remedies(Violation fault, Solution solution) {
    return List.of();
  }

  /** Tells whether the checker confirms all of an answer. If not, a typed one is never a result. */
  default boolean isCheckedInFull() {
    return true;
  }

  /** Words an answer in one line, where its value and bound would miss the point. */
  default Optional<String> headline(A answer) {
    return Optional.empty();
  }

  /** Words how much of its structure a partial answer serves, to follow its value and bound. */
  default Optional<String> coverage(A answer) {
    return Optional.empty();
  }

  /** Names the first few members that a partial answer leaves out, if there are any. */
  default Optional<String> omissions(A answer) {
    return Optional.empty();
  }

  /** Returns the texts to show beside members, for each sort of member, by the member's number. */
  default Map<Members, IntFunction<String>> hints(A answer) {
    return Map.of();
  }

  /** Returns the heights of the bars of a small strip, such as the users in each round. */
  default int[] strip(A answer) {
    return new int[0];
  }
}
