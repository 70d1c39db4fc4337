<mullion version="1" doc="How high the walls and the roof are. Little data gives a guess, and more data a closer one.">
  <function name="lift" doc="Where the walls begin.">
    case base_height > 0: min(base_height, case known(height): height - 0.1 else: base_height)
    case known(height): min(base_floor * storey, 0.9 * height)
    else: base_floor * storey
  </function>

  <function name="nearby_floors"
            doc="The neighbours' storeys, or 0 if too little is known of them.">
    case nearby(floors, 50) > 0: nearby(floors, 50)
    else: nearby(height, 50) / (storey + 0.4)
  </function>

  <function name="styled_floors"
            doc="The style's storeys, or what the size of the footprint suggests.">
    case known(floors): floors
    else: clamp(sqrt(geometry.area) / 4.5, 1, 6)
  </function>

  <function name="likely_floors"
            doc="The style's storeys, drawn toward the neighbours' and kept within what the plan can carry."><![CDATA[
    case given(floors): floors
    case scale != "building" && scale != "hall": 1
    case nearby_floors > 0:
      max(1, rint(min(clamp(nearby_floors + rand(-0.7, 0.7), styled_floors * 0.5, styled_floors * 1.3),
                      0.5 + geometry.area / 22)))
    else: max(1, rint(min(styled_floors, 0.5 + geometry.area / 22, 2 * geometry.span)))
  ]]></function>

  <function name="has_gables" doc="The roof ends in gables.">
    roof == "gabled" || roof == "half_hipped" || roof == "cross_gabled" || roof == "gambrel" || roof == "round"
  </function>

  <function name="natural_rise"
            doc="The height that the roof would have by itself. Deep plans get a flat top.">
    case roof == "flat": parapet
    case known(roof_height): roof_height
    case roof == "mansard" || roof == "gambrel": min(1.3 * storey, 1.5 * run)
    case roof == "dome": run
    case roof == "onion": 2.4 * run
    case roof == "round": min(0.6 * run, 5)
    case roof == "skillion": min(0.3 * run, 2.5)
    case roof == "cone": min(2 * run, 20)
    case known(roof_floors): min(roof_floors * 2.6 + 1.6, 1.5 * run)
    case scale == "church": min(run * tan(pitch), 11)
    else: min(run * tan(pitch), 1.4 + pitch / 9)
  </function>

  <function name="fitted_rise" doc="The same, where it must fit under a known height."><![CDATA[
    case !known(height): natural_rise
    case roof == "flat": min(parapet, 0.12 * (height - lift))
    case known(roof_height) || lot.count > 1 && roof != "gabled" && roof != "hipped":
      min(natural_rise, height - lift - 0.05)
    case given(floors) && height > floors * 2.6 + 1: min(natural_rise, height - floors * 2.6, 0.6 * (height - lift))
    else: min(natural_rise, 0.36 * (height - lift), max(height - lift - 2.4, 0.12 * (height - lift)))
  ]]></function>

  <function name="natural_crown" doc="The strip of wall that carries the cornice.">
    case scale == "outbuilding" || scale == "canopy": 0
    case period == "classical" || period == "industrial" || period == "deco": 0.35 + 0.9 * ornament
    else: 0.3
  </function>

  <function name="wall_top" doc="The height of the eaves.">
    case known(height): height - rise
    case scale == "church": clamp(0.42 * sqrt(geometry.area), 6, 16)
    case scale == "canopy": max(clamp(0.3 * sqrt(geometry.area), 2.5, 5), lift + 0.4)
    else: max((likely_floors - 1 + ground_storey) * storey + natural_crown, lift + storey)
  </function>

  <function name="storeys_in" params="room"
            doc="The storeys that fit: as many as are given, unless that is absurd."><![CDATA[
    case scale == "church": 1
    case given(floors) && room / floors > 2.1 && room / floors < 9: floors
    else: max(1, rint(room / storey + 1 - ground_storey))
  ]]></function>

  <rule id="building" symbol="Building" aspect="mass"
        doc="Chooses the covering and the colours, and turns the ridge.">
    <do><![CDATA[
      refine("ROOFING") settle(roofing) refine("PALETTE")
      set(roof.firewalls, ridge == "free" && scale != "church")
      case ridge == "to_street": set(roof.ridge, 90) Measure
      case ridge == "with_street": set(roof.ridge, 0) Measure
      case ridge == "along": set(roof.ridge, case scope.sx >= scope.sz: 0 else: 90) Measure
      case ridge == "across": set(roof.ridge, case scope.sx >= scope.sz: 90 else: 0) Measure
      else: Measure
    ]]></do>
  </rule>

  <rule id="building.measure" symbol="Measure" aspect="mass"
        doc="Sizes the roof first, since a known height includes it.">
    <do>
      set(run, case roof == "flat": 0 case has_gables: roof.run(gabled) else: roof.run(hipped))
      set(rise, max(fitted_rise, 0.02))
      Storeys(wall_top)
    </do>
  </rule>

  <rule id="building.storeys" symbol="Storeys" aspect="mass" params="top"
        doc="Shares the wall out among the storeys, so that floor lines meet all round.">
    <do>
      set(crown, min(natural_crown, 0.1 * top))
      set(floors, storeys_in(top - crown))
      set(ground_storey, case floors > 1: ground_storey else: 1)
      set(storey, (top - crown) / (floors - 1 + ground_storey))
      set(ground_height, storey * ground_storey)
      case geometry.slope > 45: Side
      else: t(0, min(lift, top - 0.02), 0) Mass(top - scope.elevation)
    </do>
  </rule>
</mullion>
