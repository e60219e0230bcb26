package org.jbs.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.jbs.dsl.internal.JbsStandaloneSetupGenerated;

/** Registers the language with EMF and Xtext, for hosts such as {@code xtext-maven-plugin}. */
public class JbsStandaloneSetup extends JbsStandaloneSetupGenerated {
  @Override
  public void register(Injector injector) {
    super.register(injector);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("jbs", injector.getInstance(IResourceFactory.class));
    IResourceServiceProvider.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("jbs", injector.getInstance(IResourceServiceProvider.class));
  }
}
