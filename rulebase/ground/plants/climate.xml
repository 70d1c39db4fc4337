<mullion version="1" doc="A rough climate, from the town's latitude and longitude.">
  <function name="ground_lies_within" params="south north west east"><![CDATA[
    known(longitude) && latitude >= south && latitude <= north && longitude >= west && longitude <= east
  ]]></function>

  <function name="ground_local_climate" doc="A value of ground_climate. Replace this function to plant for another."><![CDATA[
    case !known(latitude): "temperate"
    case ground_lies_within(15, 31, -17, 72) || ground_lies_within(25, 36, -116, -103): "arid"
    case abs(latitude) <= 25: "tropical"
    case ground_lies_within(31, 44, -10, 37) || ground_lies_within(32, 39, -124, -116): "mediterranean"
    case ground_lies_within(-37, -30, -73, -70) || ground_lies_within(-36, -30, 17, 140): "mediterranean"
    case abs(latitude) <= 35: "subtropical"
    case latitude >= 58: "boreal"
    else: "temperate"
  ]]></function>
</mullion>
