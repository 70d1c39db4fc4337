<mullion version="1" doc="Flights of steps. Their treads stand on the paving of the path.">
  <rule id="ground.steps" symbol="GroundLine" role="furniture" doc="A straight flight.">
    <when attr="ground_kind" is="steps"/>
    <when attr="ground_on" is="path"/>
    <when attr="lod" is="2.."/>
    <do>split(x) { ~0.4: GroundTread }*</do>
  </rule>

  <rule id="ground.steps.tread" symbol="GroundTread"
        doc="A level block. It is high enough to clear a slope of 60%, and deep enough to reach the one below.">
    <do>s('1, 0.7, ground_width) t(0, -0.58, '-0.5) standOnGround() primitiveCube() GroundKerbstone</do>
  </rule>
</mullion>
