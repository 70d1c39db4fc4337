<mullion version="1" doc="What the ground is covered with.">
  <rule id="ground.asphalt" symbol="GroundAsphalt">
    <do>material("#5a5a5c", 0.95) texture("textures/felt.png", 4)</do>
  </rule>

  <rule id="ground.slabs" symbol="GroundSlabs">
    <do>material("#9d9990", 0.95) texture("textures/ashlar.png", 2)</do>
  </rule>

  <rule id="ground.grass" symbol="GroundGrass">
    <do>material("#62783f", 1) texture("textures/stucco.png", 8)</do>
  </rule>
</mullion>
