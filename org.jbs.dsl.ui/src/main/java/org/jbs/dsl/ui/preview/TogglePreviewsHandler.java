package org.jbs.dsl.ui.preview;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jbs.dsl.ui.Preferences;
import org.jspecify.annotations.Nullable;

/** Switches previews and hints off together, or on again. */
public final class TogglePreviewsHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    boolean wanted = !Preferences.store().getBoolean(Preferences.PREVIEWS);
    Preferences.store().setValue(Preferences.PREVIEWS, wanted);
    Preferences.store().setValue(Preferences.HINTS, wanted);
    return null;
  }
}
