<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- What makes a plain workbench the JBS IDE. None of it is on the update site. -->
<plugin>
  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="JBS" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="JBS"/>
      <property name="aboutText" value="JBS: a language and IDE for planning radio networks."/>
      <property name="windowImages" value="platform:/plugin/org.jbs.dsl.ui/icons/jbs.png,platform:/plugin/org.jbs.dsl.ui/icons/jbs@2x.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.jbs.dsl.ui/org.jbs.dsl.ui.wizards.FirstStart"/>
  </extension>
</plugin>
