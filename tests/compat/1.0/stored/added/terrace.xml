<mullion version="1" doc="Leans on shipped symbols, functions, attributes, variables, ids, textures and a style.">
  <attribute name="my_overlap" type="number" default="0.25" aspect="window"/>

  <style name="my_terrace" extends="classical" weight="0">
    <set attr="floors" is="3"/>
    <set attr="ornament" is="0.75"/>
    <set attr="arches" is="0"/>
  </style>

  <control id="my.tints" symbol="TINTS" aspect="colour" weight="1e30">
    <set row="all" attr="tint" is="accent"/>
  </control>

  <rule id="my.sill" symbol="Sill" role="ornament" aspect="window" weight="1e30">
    <when attr="period" is="classical"/>
    <when attr="tint" is="accent"/>
    <do>report("my.ornament", ornament) Ledge(-my_overlap, -0.1, scope.sx + 2 * my_overlap, 0.1, 0.2, cyma)</do>
  </rule>

  <rule id="window.glazing" symbol="Glazing" role="window">
    <do>report("my.floors", floors) material(frame_color, 0.05) texture("textures/sash.png") MyGlass</do>
  </rule>

  <rule id="my.sign" symbol="MySign">
    <do>set(trim_color, "white") Block(1, 2, 3, 0.5, 0.25)</do>
  </rule>
</mullion>
