package org.jbs.dsl.internal.analysis;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jbs.dsl.internal.ast.Task;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.elaboration.ModelScope;
import org.jbs.dsl.internal.elaboration.Parameters;
import org.jbs.dsl.internal.syntax.JbsResource;

/**
 * What the checks made of one structure or task, and all that this rests on. It serves any other
 * run of the checks in which those things are the same.
 */
public final class Checked<T> {
  private final Set<String> parameters = new HashSet<>();
  private final Map<Task, Optional<Answered<?, ?>>> needs = new LinkedHashMap<>();
  private final ModelScope scope;
  private final Reading findings;
  private Optional<T> result = Optional.empty();
  private Optional<RefutedTask> refutation = Optional.empty();
  private boolean sound;

  Checked(JbsResource model, Parameters values, BooleanSupplier cancelled) {
    scope = values.scope(parameters::add);
    findings = new Reading(model, scope, cancelled);
  }

  /** Returns the structure or task. After an error, a structure serves only the editor. */
  public Optional<T> result() {
    return result;
  }

  public Reading findings() {
    return findings;
  }

  /** Returns the proof that a task has no answer, or none that meets its requirement. */
  public Optional<RefutedTask> refutation() {
    return refutation;
  }

  /** Returns the tasks whose answers it rests on, each after those that it needs itself. */
  public List<Task> needs() {
    return List.copyOf(needs.keySet());
  }

  /**
   * Tells whether nothing is wrong so far, and the checks wait for the answer of a task that it
   * needs.
   */
  public boolean isWaiting() {
    return result.isEmpty() && findings.errors() == 0;
  }

  /**
   * Returns the names of the parameters that it rests on directly, or through a structure or task.
   */
  public Set<String> parameters() {
    return Collections.unmodifiableSet(parameters);
  }

  /** Returns the result if others can rest on it. */
  Optional<T> sound() {
    return result.filter(value -> sound);
  }

  ModelScope scope() {
    return scope;
  }

  Map<Task, Optional<Answered<?, ?>>> answers() {
    return needs;
  }

  void complete(T value, boolean isSound) {
    result = Optional.of(value);
    sound = isSound;
  }

  void refute(RefutedTask proof) {
    refutation = Optional.of(proof);
  }

  /** Takes on what another rests on, and fails without a word if that has an error. */
  void restOn(Checked<?> other) {
    parameters.addAll(other.parameters);
    other.needs.forEach(needs::putIfAbsent);
    if (other.sound().isEmpty() && !other.isWaiting()) {
      findings.fail();
    }
  }
}
