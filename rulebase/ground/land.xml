<mullion version="1" doc="Plots, land and water.">
  <rule id="ground.floor" symbol="GroundFloor" role="ground">
    <do>GroundSlabs</do>
  </rule>

  <rule id="ground.land" symbol="GroundLand" role="ground">
    <do>GroundGrass</do>
  </rule>

  <rule id="ground.area" symbol="GroundArea" role="ground">
    <do>material("#4f6e38", 1)</do>
  </rule>

  <rule id="ground.plot" symbol="GroundPlot" role="ground">
    <do>case ground_density > 0.33: GroundSlabs else: material(mix("#6a8444", "#7d8a4c", ground_variant), 1)</do>
  </rule>

  <rule id="ground.plot_edge" symbol="GroundPlotEdge" role="plant">
    <do>case ground_density > 0.33: NIL else: s('1, 1.1, 0.5) t(0, 0, -0.5) primitiveCube() color("#3f5a2c")</do>
  </rule>

  <rule id="ground.water" symbol="GroundWater" role="water">
    <do>t(0, -1.2, 0) material("#2c4a58", 0.1)</do>
  </rule>

  <rule id="ground.shore" symbol="GroundShore" role="ground">
    <do>t(0, -1.2, 0) s('1, 1.2, 0) reverseNormals() color("#8c8880")</do>
  </rule>

  <rule id="ground.line" symbol="GroundLine">
    <do>NIL</do>
  </rule>
</mullion>
