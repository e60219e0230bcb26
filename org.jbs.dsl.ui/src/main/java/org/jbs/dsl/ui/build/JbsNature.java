package org.jbs.dsl.ui.build;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jbs.dsl.ui.JbsPlugin;
import org.jspecify.annotations.Nullable;

/** Marks a project whose models are checked and solved whenever it is built. */
public final class JbsNature implements IProjectNature {
  public static final String ID = JbsPlugin.ID + ".nature";
  static final String BUILDER = JbsPlugin.ID + ".builder";

  private @Nullable IProject project;

  /** Adds the nature to a project, or takes it away. */
  public static void set(IProject project, boolean wanted) throws CoreException {
    IProjectDescription description = project.getDescription();
    List<String> natures = new ArrayList<>(List.of(description.getNatureIds()));
    natures.remove(ID);
    if (wanted) {
      natures.add(0, ID);
    }
    description.setNatureIds(natures.toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  private void setBuilder(boolean wanted) throws CoreException {
    IProjectDescription description = getProject().getDescription();
    List<ICommand> commands = new ArrayList<>(List.of(description.getBuildSpec()));
    commands.removeIf(command -> command.getBuilderName().equals(BUILDER));
    if (wanted) {
      ICommand command = description.newCommand();
      command.setBuilderName(BUILDER);
      commands.add(command);
    }
    description.setBuildSpec(commands.toArray(ICommand[]::new));
    getProject().setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return Objects.requireNonNull(project);
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
