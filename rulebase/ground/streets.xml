<mullion version="1" doc="Carriageways and pavements.">
  <rule id="ground.street" symbol="GroundStreet" role="street">
    <do>t(0, -0.12, 0) GroundAsphalt</do>
  </rule>

  <rule id="ground.junction" symbol="GroundJunction" role="street">
    <do>t(0, -0.12, 0) GroundAsphalt</do>
  </rule>

  <rule id="ground.lane_line" symbol="GroundLaneLine" role="street">
    <do>t(0, -0.12, 0) split(x, noAdjust) { ~1.5: GroundAsphalt | ~3: color("#e0e0d8") | ~1.5: GroundAsphalt }*</do>
  </rule>

  <rule id="ground.crossing" symbol="GroundCrossing" role="street">
    <do>t(0, -0.12, 0) split(x, noAdjust) { ~0.25: GroundAsphalt | ~0.5: color("#e0e0d8") | ~0.25: GroundAsphalt }*</do>
  </rule>

  <rule id="ground.kerb_top" symbol="GroundStreetMargin" role="pavement">
    <do>color("#b4b0a8")</do>
  </rule>

  <rule id="ground.kerb_face" symbol="GroundStreetEdge" role="pavement">
    <do>t(0, -0.12, 0) s('1, 0.12, 0) reverseNormals() color("#b4b0a8")</do>
  </rule>

  <rule id="ground.pavement" symbol="GroundPavement" role="pavement">
    <do>GroundSlabs</do>
  </rule>

  <rule id="ground.path" symbol="GroundPath" role="pavement">
    <do>GroundSlabs</do>
  </rule>

  <rule id="ground.approach" symbol="GroundApproach" role="pavement">
    <do>GroundSlabs</do>
  </rule>

  <rule id="ground.bridge" symbol="GroundBridge" role="street">
    <do>GroundAsphalt</do>
  </rule>
</mullion>
