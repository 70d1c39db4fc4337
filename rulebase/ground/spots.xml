<mullion version="1" doc="What stands where.">
  <rule id="ground.point" symbol="GroundPoint">
    <do>case ground_kind == "tree": GroundTree(9) else: NIL</do>
  </rule>

  <rule id="ground.street_spot" symbol="GroundStreetSpot">
    <do>NIL</do>
  </rule>

  <rule id="ground.spot" symbol="GroundSpot">
    <do><![CDATA[
      case ground_kind == "wood" || (ground_room > 4 && p(0.1)): GroundTree(9) else: NIL
    ]]></do>
  </rule>
</mullion>
