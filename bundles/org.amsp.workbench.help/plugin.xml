<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.amsp.workbench.commands">
    <command id="manual" name="Manual" menu="help" key="F1" class="org.amsp.workbench.internal.help.ManualCommand"/>
    <command id="plug-ins" name="Plug-ins…" menu="help" class="org.amsp.workbench.internal.plugins.PluginsCommand"/>
  </extension>
</plugin>
