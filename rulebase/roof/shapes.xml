<mullion version="1" doc="Roofs on a plan. Each reaches exactly the height `rise`.">
  <function name="roof_angle"
            doc="The style's pitch, or as much steeper as it takes to reach the height."><![CDATA[
    case known(roof_height) || known(roof_floors) || run * tan(pitch) < 1.25 * rise: atan(rise / run)
    else: pitch
  ]]></function>

  <function name="steep_height" doc="The height of a mansard's lower slope.">
    min(0.74 * rise, 2 * run)
  </function>

  <function name="shallow_angle" doc="The angle of its upper slope.">
    max(14, atan((rise - steep_height) / (run - steep_height / tan(72))))
  </function>

  <function name="verge"
            doc="The overhang at a gable. A shaped gable stands in front of the roof.">
    case shaped_gable || ridge == "with_street": 0
    else: 0.6 * overhang
  </function>

  <function name="eave"
            doc="The overhang at the eaves. Houses that stand gable to gable share a gutter."><![CDATA[
    case ridge == "to_street" && (lot.party > 0.1 || massing == "row"): 0
    else: overhang
  ]]></function>

  <function name="low_edge" doc="The edge toward which a skillion roof falls.">
    case known(roof_direction): geometry.edgeFacing(roof_direction)
    else: 0
  </function>

  <rule id="roof"  symbol="Roof" role="roof" aspect="roof"
        doc="At the lowest level of detail, the block goes up to the top.">
    <do>
      set(roof.maxHeight, rise)
      case lod == 0: extrude(rise) comp(f) { top: Covering | side: role(wall) Cladding }
      else: RoofShape
    </do>
  </rule>

  <!-- Each shape is made twice. Without overhangs it is closed, so it hides what stands behind
       it and gives the gables; with them it gives the slopes. -->
  <rule id="roof.flat" symbol="RoofShape" role="roof" aspect="roof" doc="Flat, behind a parapet.">
    <when attr="roof" is="flat"/>
    <do>FlatRoof</do>
  </rule>

  <rule id="roof.gabled" symbol="RoofShape" role="roof" aspect="roof" doc="Gabled.">
    <when attr="roof" is="gabled|saltbox|double_saltbox|gabled_height_moved|bellcast"/>
    <do>[ roofGable(roof_angle) Attic ] roofGable(roof_angle, eave, verge) Slopes</do>
  </rule>

  <rule id="roof.hipped" symbol="RoofShape" role="roof" aspect="roof" doc="Hipped.">
    <when attr="roof" is="hipped|quadruple_saltbox|side_hipped|hipped_and_gabled"/>
    <do>[ roofHip(roof_angle) Attic ] roofHip(roof_angle, eave) Slopes</do>
  </rule>

  <rule id="roof.half_hipped" symbol="RoofShape" role="roof" aspect="roof"
        doc="Gables with their tips hipped off.">
    <when attr="roof" is="half_hipped|side_half_hipped"/>
    <do>[ roofHalfHip(roof_angle) Attic ] roofHalfHip(roof_angle, eave, verge) Slopes</do>
  </rule>

  <rule id="roof.cross_gabled" symbol="RoofShape" role="roof" aspect="roof"
        doc="With a gable in the middle of each long side.">
    <when attr="roof" is="cross_gabled"/>
    <do>
      set(dormers, 0) [ roofCrossGable(roof_angle) Attic ] roofCrossGable(roof_angle, eave, verge) Slopes
    </do>
  </rule>

  <rule id="roof.mansard" symbol="RoofShape" role="roof" aspect="roof"
        doc="Steep below and shallow above.">
    <when attr="roof" is="mansard"/>
    <do>roofMansard(72, steep_height, shallow_angle) Slopes Attic</do>
  </rule>

  <rule id="roof.gambrel" symbol="RoofShape" role="roof" aspect="roof"
        doc="The same, between gables.">
    <when attr="roof" is="gambrel"/>
    <do>
      [ roofGambrel(72, steep_height, shallow_angle) Attic ]
      roofGambrel(72, steep_height, shallow_angle, 0.1, verge) Slopes
    </do>
  </rule>

  <rule id="roof.pyramid" symbol="RoofShape" role="roof" aspect="roof" doc="A pyramid.">
    <when attr="roof" is="pyramidal"/>
    <when attr="geometry.fill" is="0.7.."/>
    <when attr="geometry.nHoles" is="0"/>
    <do>
      [ roofPyramid(byHeight, rise) Attic ] roofPyramid(byHeight, rise, min(eave, 0.3)) Slopes
    </do>
  </rule>

  <rule id="roof.pyramid.winged" symbol="RoofShape" role="roof" aspect="roof" weight="1e-6"
        doc="A plan with wings cannot rise to one point, and is hipped.">
    <when attr="roof" is="pyramidal|cone|onion"/>
    <do>roofHip(byHeight, rise) Slopes Attic</do>
  </rule>

  <rule id="roof.cone" symbol="RoofShape" role="roof" aspect="roof" doc="A cone.">
    <when attr="roof" is="cone"/>
    <when attr="geometry.fill" is="0.7.."/>
    <when attr="geometry.nHoles" is="0"/>
    <do>roofCone(byHeight, rise, min(eave, 0.2)) Covering</do>
  </rule>

  <rule id="roof.skillion" symbol="RoofShape" role="roof" aspect="roof"
        doc="One slope.">
    <when attr="roof" is="skillion|sawtooth|butterfly"/>
    <do>
      set(dormers, 0) [ roofShed(byHeight, rise, low_edge) Attic ]
      roofShed(byHeight, rise, low_edge, min(eave, 0.25)) Slopes
    </do>
  </rule>

  <rule id="roof.dome" symbol="RoofShape" role="roof" aspect="roof" doc="A dome.">
    <when attr="roof" is="dome|half_dome"/>
    <do>set(roof.firewalls, false) roofDome(rise) comp(f) { bottom: NIL | all = Covering }</do>
  </rule>

  <rule id="roof.onion" symbol="RoofShape" role="roof" aspect="roof" doc="An onion dome.">
    <when attr="roof" is="onion"/>
    <when attr="geometry.fill" is="0.7.."/>
    <when attr="geometry.nHoles" is="0"/>
    <do>
      [ Covering ] s(2 * run, rise, 2 * run) center(xz)
      primitiveLathe("0.8 0, 1 0.12, 1.05 0.26, 0.9 0.42, 0.5 0.58, 0.18 0.74, 0 1") Covering
    </do>
  </rule>

  <rule id="roof.barrel" symbol="RoofShape" role="roof" aspect="roof" doc="A barrel vault.">
    <when attr="roof" is="round"/>
    <do>
      roofBarrel(rise) comp(f) { gable: role(wall) Cladding | slope = Covering | deck: Covering }
    </do>
  </rule>

  <rule id="roof.slopes" symbol="Slopes" stage="2" role="roof" aspect="roof"
        doc="The covering, with what runs along its edges.">
    <do>
      comp(f) { slope = Covering | deck: Deck }
      case lod == 3: comp(e) { eave: Eave | verge: Verge | ridge: Ridge | hip: Ridge }
      else: NIL
    </do>
  </rule>

  <rule id="roof.attic" symbol="Attic" role="roof" aspect="roof"
        doc="What grows from the closed roof.">
    <do>
      comp(f) { party: Firewall | gable: Gable | slope: Dormers }
      case lod >= 2: comp(e) { ridge: Chimneys }
      else: NIL
    </do>
  </rule>

  <rule id="roof.firewall" symbol="Firewall" role="wall" aspect="roof"
        doc="A gable against a neighbour is blind. A slope that ends there needs nothing.">
    <do>
      case geometry.slope > 89: Cladding
      else: NIL
    </do>
  </rule>

  <rule id="roof.deck" symbol="Deck" role="roof" aspect="roof" doc="The flat top of a deep roof.">
    <do>material(mix(roof_tone, "#74777a", 0.7), 0.7) texture("textures/seams.png", 3.6)</do>
  </rule>
</mullion>
