package org.jbs.dsl.ui;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons that the code shows. Each has a file of its name in {@code icons}. */
public enum Icon {
  FILE,
  NETWORK,
  TASK,
  SOLUTION,
  MEMBER,
  KEYWORD,
  TEMPLATE,
  FIX,
  ZOOM_IN,
  ZOOM_OUT,
  FIT,
  EXPORT;

  /** For actions, which manage their images themselves. */
  public ImageDescriptor descriptor() {
    String path = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".png";
    return ResourceLocator.imageDescriptorFromBundle(JbsPlugin.ID, path).orElseThrow();
  }

  /** The shared image, which the caller must not dispose. For the UI thread. */
  public Image image() {
    ImageRegistry registry = JbsPlugin.get().getImageRegistry();
    if (registry.getDescriptor(name()) == null) {
      registry.put(name(), descriptor());
    }
    return registry.get(name());
  }
}
