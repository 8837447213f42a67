<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.amsp.domain.domains">
    <domain id="hydro-thermal" class="com.example.hydrothermal.HydroThermal"/>
  </extension>
  <extension point="org.amsp.workbench.views">
    <view id="reservoirs" name="Reservoirs" place="bottom-right" key="M1+M3+R" class="com.example.hydrothermal.ReservoirsView"/>
  </extension>
  <extension point="org.amsp.workbench.charts">
    <chart id="levels" name="Reservoir levels" x="stage" y="Level on the way to the selected node (MWh)" class="com.example.hydrothermal.LevelsChart"/>
  </extension>
  <extension point="org.amsp.workbench.commands">
    <command id="select-fullest" name="Select the Fullest Node" menu="tree" key="M1+M3+F" class="com.example.hydrothermal.SelectFullest"/>
  </extension>
</plugin>
