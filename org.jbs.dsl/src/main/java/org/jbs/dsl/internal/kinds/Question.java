package org.jbs.dsl.internal.kinds;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EClass;
import org.jbs.dsl.internal.ast.AnswerPart;
import org.jbs.dsl.internal.ast.Solution;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.check.Remedy;
import org.jbs.dsl.internal.picture.Marks;
import org.jbs.dsl.internal.picture.Scene;
import org.jbs.dsl.internal.structures.Members;
import org.jbs.dsl.internal.structures.ResolvedStructure;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;

/** A translated task: its instance, and the forms of its answers. Usable from any thread. */
public interface Question<I, A> {
  I instance();

  /** Returns the rules of the parts that a solution's answer consists of. */
  List<EClass> parts();

  /**
   * Reads a typed answer from parts of those rules. It reports unknown names and impossible
   * numbers, after which its result is not used; all else is left to the problem's checker.
   */
  A read(List<AnswerPart> parts, Reading reading);

  /** Writes an answer so that {@link #read} gives it back. */
  void write(A answer, SolutionText text);

  /** Writes the members of the JSON object {@code answer}. */
  void json(A answer, JsonWriter json) throws IOException;

  AnswerTable table(A answer);

  /** Draws the instance with an answer, which may be a typed one that the checker refused. */
  Scene picture(A answer, Marks marks);

  /** Draws for print, where there is no slider. */
  default Scene still(A answer, Marks marks) {
    return picture(answer, marks);
  }

  /** Returns the fixes for a fault of a typed answer, beside removing the solution. */
  default List<Remedy> remedies(Violation fault, Solution solution) {
    return List.of();
  }

  /** Returns the fixes for an instance that a search has proven to have no answer. */
  default List<Remedy> relaxations(ResolvedStructure structure) {
    return List.of();
  }

  /**
   * Marks the few statements that alone put the task's requirement out of reach, and tells whether
   * this kind of task does so.
   *
   * @param typing whether it must be cheap enough for every keystroke
   */
  default boolean blame(Task task, Bound bound, Rational limit, boolean typing, Reading reading) {
    return false;
  }

  /** Tells whether the checker confirms all of an answer. If not, a typed one is never a result. */
  default boolean isCheckedInFull() {
    return true;
  }

  /** Words an answer in one line, where its value and bound would miss the point. */
  default Optional<String> headline(A answer) {
    return Optional.empty();
  }

  /** Remarks on a typed answer that the checker has passed. */
  default void remark(A answer, Solution solution, Reading reading) {}

  /** Returns the texts to show beside members, for each sort of member, by the member's number. */
  default Map<Members, IntFunction<String>> hints(A answer) {
    return Map.of();
  }

  /** Returns the heights of the bars of a small strip, such as the users in each round. */
  default int[] strip(A answer) {
    return new int[0];
  }

  /** Returns further output files by their extension, such as {@code lp}. */
  default Map<String, String> attachments() {
    return Map.of();
  }
}
