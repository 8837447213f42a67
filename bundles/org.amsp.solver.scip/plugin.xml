<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.amsp.solver.solvers">
    <solver id="scip" class="org.amsp.solver.scip.internal.ScipSolver"/>
  </extension>
</plugin>
