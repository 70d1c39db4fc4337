<mullion version="1" doc="Free-standing and retaining walls.">
  <rule id="ground.wall.stone" symbol="GroundStoneWall" params="height depth" doc="A rubble wall.">
    <do>s('1, height, depth) t(0, 0, '-0.5) primitiveCube() GroundMasonry GroundCoping</do>
  </rule>

  <rule id="ground.wall.rendered" symbol="GroundRenderedWall" params="height" doc="A rendered wall.">
    <do>s('1, height, 0.24) t(0, 0, '-0.5) primitiveCube() [ material("#c2bcae", 0.95) GroundRender. ] GroundCoping</do>
  </rule>

  <rule id="ground.wall.coping" symbol="GroundCoping" doc="The stones on top of a wall, seen from nearby.">
    <do>case lod == 3: t(0, '1, -0.03) s('1, 0.06, scope.sz + 0.06) GroundKerbstone else: NIL</do>
  </rule>
</mullion>
