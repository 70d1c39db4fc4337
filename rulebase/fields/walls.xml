<mullion version="1" doc="Fields that describe the walls.">
  <field names="material building:material building:facade:material facade_material" read="listed" attr="material">
    <value from="stucco plaster render cement_block timber_framing mud adobe" is="stucco"/>
    <value from="brick bricks masonry clinker" is="brick"/>
    <value from="ashlar stone limestone sandstone granite marble travertine" is="ashlar"/>
    <value from="rubble fieldstone" is="rubble"/>
    <value from="concrete reinforced_concrete cement panel" is="concrete"/>
    <value from="boards wood timber vinyl" is="boards"/>
    <value from="metal steel metal_plates aluminium copper bronze tin" is="metal"/>
    <value from="glass mirror" is="glass"/>
  </field>

  <field names="building:material building:structure building:architecture" read="listed" attr="structure">
    <value from="timber_framing timber_frame half_timbered" is="timber"/>
  </field>

  <field names="wall_color building:colour building:color building:facade:colour facade_color colour color" attr="wall_color"/>

  <field names="wall_color building:colour building:color building:facade:colour facade_color colour color" read="listed" attr="vague_wall_color">
    <value from="red green blue yellow orange brown black white gold purple pink olive firebrick brick_red" is="true"/>
  </field>
</mullion>
