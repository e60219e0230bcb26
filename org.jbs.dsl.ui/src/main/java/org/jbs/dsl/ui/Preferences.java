package org.jbs.dsl.ui;

import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.jface.preference.IPreferenceStore;

/** The keys of the plug-in's preferences, and their defaults. */
public final class Preferences extends AbstractPreferenceInitializer {
  public static final String PREVIEWS = "previews";
  public static final String HINTS = "hints";
  public static final String SOLVE_LONGER_SECONDS = "solveLongerSeconds";
  public static final String BUILD_SOLVES = "buildSolves";

  /** Where they are kept. */
  public static IPreferenceStore store() {
    return JbsPlugin.get().getPreferenceStore();
  }

  @Override
  public void initializeDefaultPreferences() {
    store().setDefault(PREVIEWS, true);
    store().setDefault(HINTS, true);
    store().setDefault(SOLVE_LONGER_SECONDS, 30);
    store().setDefault(BUILD_SOLVES, true);
  }
}
