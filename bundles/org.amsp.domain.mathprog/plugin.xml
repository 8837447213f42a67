<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.amsp.domain.domains">
    <domain id="mathprog" class="org.amsp.domain.mathprog.internal.MathProgDomain"/>
  </extension>
</plugin>
