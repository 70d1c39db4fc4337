<mullion version="1">
  <function name="eaves" doc="The height of the walls.">floors * storey</function>
  <function name="margin" params="whole part">(whole - part) / 2</function>

  <rule id="lot" symbol="Lot" aspect="mass" doc="A box on the footprint.">
    <do>report("area", geometry.area) report("luck", luck) color(paint) extrude(eaves) Mass</do>
  </rule>
  <rule id="mass" symbol="Mass">
    <do>comp(f) { street.front: Facade | side: Side | top: Roof | bottom: Base }</do>
  </rule>
  <rule id="side" symbol="Side" role="wall"><do>Wall</do></rule>
  <rule id="base" symbol="Base" role="ground"><do>Slab.</do></rule>

  <rule id="facade" symbol="Facade" role="wall" control="FACADE" kind="split" stage="2">
    <do>snapLine(x, "edge") grid(x: { ~3 }*, y: { ~storey }*) { Tile }</do>
  </rule>
  <rule id="tile.window" symbol="Tile" role="window" aspect="front">
    <when attr="bay" is="window" contain="false"/>
    <do>Pane(1, 2)</do>
  </rule>
  <rule id="tile.shop" symbol="Tile" role="window"><when attr="bay" is="shop"/><do>Pane(2, 2)</do></rule>
  <rule id="tile.door" symbol="Tile" role="door"><do>Door</do><when attr="bay" is="door"/></rule>
  <rule id="tile.balcony" symbol="Tile" role="ornament"><when attr="bay" is="balcony"/><do>Rail</do></rule>
  <rule id="pane" symbol="Pane" params="width tall" kind="convert">
    <do>t(margin(scope.sx, width), margin(scope.sy, tall), 0) s(width, tall, 0) color(glass) Glass</do>
  </rule>

  <rule id="roof.flat" symbol="Roof" role="roof"><when attr="roof" is="flat"/><do>Deck</do></rule>
  <rule id="roof.hipped" symbol="Roof" role="roof"><when attr="roof" is="Hipped"/><do>roofHip(45) Slopes</do></rule>
  <rule id="roof.helipad" symbol="Roof" role="roof" weight="1e30">
    <when attr="mast" is="50.." contain="true"/>
    <do>Helipad</do>
  </rule>
</mullion>
