<mullion version="1" doc="Trees.">
  <rule id="ground.tree" symbol="GroundTree" params="height" role="plant" doc="A tree of any species that suits the place, at an empty scope.">
    <do>standOnGround() s(height / 2, height, height / 2) t(-height / 4, 0, -height / 4) primitiveSphere(6, 4) color("#46602f")</do>
  </rule>
</mullion>
