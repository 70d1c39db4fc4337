<mullion version="1" doc="From one side of a mass to a facade: what is covered, and where the rest looks.">
  <function name="is_grounded" doc="The wall starts at the ground.">
    <![CDATA[scope.elevation < 0.3]]>
  </function>

  <function name="wants_door"
            doc="Besides the main entrance, long fronts and backs get doors, and so does each house of a row."><![CDATA[
    is_grounded && (street.entrance || street.facing == "front" && scope.sx > (case entrance: 4 else: 12)
                    || street.facing == "back" && scope.sx > 16)
  ]]></function>

  <rule id="side" symbol="Side" aspect="facade" stage="2" role="wall"
        doc="A party wall is plain where a neighbour stands against it.">
    <do><![CDATA[
      case lod < 2: Cladding
      case scope.sy < 1.9: Cladding Eaves
      case cover == "none": set(clear, true) Exposed
      case cover == "full": Cladding
      else: splitCover() { free: Exposed | covered: PartyWall }
    ]]></do>
  </rule>

  <rule id="side.exposed" symbol="Exposed" aspect="facade"
        doc="A free stretch, with the bands and the cornice that run round the building.">
    <do>
      set(exposure, street.facing) set(entrance, wants_door)
      Elevation Courses Eaves
    </do>
  </rule>

  <rule id="side.party.blind" symbol="PartyWall" aspect="facade"
        doc="A firewall, blind to the top.">
    <do>Cladding</do>
  </rule>

  <rule id="side.party.pierced" symbol="PartyWall" aspect="facade" weight="1e6"
        doc="A tall building has windows well above its neighbour.">
    <when attr="floors" is="8.."/>
    <when attr="scope.sx" is="5.."/>
    <do>set(exposure, "party") set(entrance, false) set(base, "plain") Elevation Eaves</do>
  </rule>

  <rule id="side.eaves" symbol="Eaves" aspect="facade"
        doc="The cornice, in the strip above the top floor.">
    <do><![CDATA[
      case crown > 0.05 && scope.sy > crown && scope.sx > 0.15: t(0, scope.sy - crown, 0) s('1, crown, 0) primitiveQuad() Cornice
      else: NIL
    ]]></do>
  </rule>
</mullion>
