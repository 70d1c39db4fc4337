<mullion version="1" doc="The shipped rules without coherence and without the facade's control grammar, after Wonka 2003, figure 2.">
  <rule id="chaos" symbol="Chaos"><do>coherent(false) Lot</do></rule>
  <control id="chaos.facade" symbol="FACADE" weight="1e12" doc="No design for rows and columns."/>
</mullion>
