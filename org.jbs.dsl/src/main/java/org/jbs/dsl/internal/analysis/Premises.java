package org.jbs.dsl.internal.analysis;

import java.util.Map;
import org.jbs.dsl.internal.elaboration.OpenModels;

/**
 * What a model is checked with, beside its text.
 *
 * @param parameters values in place of the declared ones, as typed on a command line
 */
public record Premises(
    OpenModels open, boolean withSolutions, boolean repair, Map<String, String> parameters) {
  public static final Premises USUAL = new Premises(OpenModels.NONE, true, false, Map.of());

  public Premises importing(OpenModels editors) {
    return new Premises(editors, withSolutions, repair, parameters);
  }

  public Premises withoutSolutions() {
    return new Premises(open, false, repair, parameters);
  }

  /** Returns premises under which a solution that no longer fits is repaired, and is no error. */
  public Premises repairing(boolean wanted) {
    return new Premises(open, withSolutions, wanted, parameters);
  }

  public Premises setting(Map<String, String> values) {
    return new Premises(open, withSolutions, repair, Map.copyOf(values));
  }
}
