package org.jbs.dsl.internal.analysis;

import java.util.Map;
import org.jbs.dsl.internal.elaboration.OpenModels;

/**
 * What a model is checked with, beside its text.
 *
 * @param parameters values in place of the declared ones, as typed on a command line
 */
public record Premises(OpenModels open, boolean withSolutions, Map<String, String> parameters) {
  public static final Premises USUAL = new Premises(OpenModels.NONE, true, Map.of());

  public Premises importing(OpenModels editors) {
    return new Premises(editors, withSolutions, parameters);
  }

  public Premises withoutSolutions() {
    return new Premises(open, false, parameters);
  }

  public Premises setting(Map<String, String> values) {
    return new Premises(open, withSolutions, Map.copyOf(values));
  }
}
