<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="AMSP Studio" application="org.eclipse.e4.ui.workbench.swt.E4Application">
      <property name="appName" value="AMSP Studio"/>
      <property name="applicationXMI" value="org.amsp.workbench.app/Application.e4xmi"/>
      <property name="applicationCSS" value="platform:/plugin/org.amsp.workbench.app/studio.css"/>
      <property name="lifeCycleURI" value="bundleclass://org.amsp.workbench.app/org.amsp.workbench.internal.app.LifeCycle"/>
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>
</plugin>
