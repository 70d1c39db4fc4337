<mullion version="1" doc="Shrubs.">
  <rule id="ground.shrub" symbol="GroundShrub" params="height" role="plant" doc="A shrub at an empty scope.">
    <do>standOnGround() s(height, height, height) t('-0.5, -0.1, '-0.5) primitiveSphere(6, 4) color("#46602f")</do>
  </rule>
</mullion>
