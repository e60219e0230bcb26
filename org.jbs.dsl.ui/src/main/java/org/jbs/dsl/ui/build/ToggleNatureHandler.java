package org.jbs.dsl.ui.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Configure &gt; Enable or Disable JBS Builder, on the selected projects. */
public final class ToggleNatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
      IProject project = Adapters.adapt(selected, IProject.class);
      if (project != null) {
        Job.create(
                "Configuring " + project.getName(),
                monitor -> {
                  JbsNature.set(project, !project.hasNature(JbsNature.ID));
                })
            .schedule();
      }
    }
    return null;
  }
}
