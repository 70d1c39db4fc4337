<mullion version="1" doc="Goes on top of own/, and gives each member of the library's structs a value of its own.">
  <rule id="plot" symbol="Plot"><do>Lot Cells</do></rule>
  <rule id="dice" symbol="Dice"><do>extrude(1 + luck) Die</do></rule>

  <rule id="cells" symbol="Cells">
    <do>
      t(1, 0, 1) s(2, 3, 4) primitiveCube()
      grid(x: { 1 }*, y: { 1 }*, z: { 1 }*) {
        case grid.col + grid.row + grid.layer == 1 + 2 + 3: s(1, lod / 4, 1) i("wedge.obj") Marker
        else: NIL
      }
    </do>
  </rule>

  <rule id="tile.door" symbol="Tile" role="door">
    <when attr="bay" is="door"/>
    <do>
      material("#336699", 0.25, 0.75) set(material.opacity, 0.5) set(material.emissive.rgb, "#cc0033")
      texture("chequer.png") fitUV(1, 2) Door
    </do>
  </rule>
</mullion>
