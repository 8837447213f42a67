<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="views" name="Views" schema="schema/views.exsd"/>
  <extension-point id="charts" name="Charts" schema="schema/charts.exsd"/>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
</plugin>
