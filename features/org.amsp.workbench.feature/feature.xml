<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.amsp.workbench.feature" label="AMSP workbench" version="0.1.0.qualifier">
  <plugin id="org.amsp.workbench" version="0.0.0"/>
  <plugin id="org.amsp.workbench.app" version="0.0.0"/>
  <plugin id="org.amsp.workbench.editor" version="0.0.0"/>
  <plugin id="org.amsp.workbench.help" version="0.0.0"/>
  <plugin id="org.amsp.workbench.state" version="0.0.0"/>
  <plugin id="org.amsp.workbench.views" version="0.0.0"/>
  <plugin id="org.amsp.workbench.widgets" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.addons.swt" version="0.0.0"/>
  <plugin id="org.eclipse.e4.core.di.extensions.supplier" version="0.0.0"/>
  <plugin id="org.amsp.wrapped.batik-util" version="0.0.0"/>
  <plugin id="org.amsp.wrapped.batik-constants" version="0.0.0"/>
  <plugin id="org.amsp.wrapped.batik-i18n" version="0.0.0"/>
  <plugin id="org.amsp.wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
