<mullion version="1" doc="The fields of points inside a footprint. They only fill in what the building's own leave open.">
  <field names="@point:amenity" read="listed" attr="shop">
    <value from="restaurant cafe pub bar fast_food ice_cream food_court bank bureau_de_change pharmacy post_office" is="true"/>
  </field>

  <field names="@point:shop" read="listed" attr="shop">
    <value from="no vacant" is="*"/>
    <value from="*" is="true"/>
  </field>

  <field names="@point:amenity @point:tourism" read="listed" attr="use">
    <value from="place_of_worship" is="worship"/>
    <value from="school kindergarten college university library theatre townhall courthouse hospital museum" is="civic"/>
  </field>

  <field names="@point:amenity @point:tourism" read="listed" attr="host_area">
    <value from="place_of_worship" is="60..4000"/>
    <value from="kindergarten library museum" is="100..1500"/>
    <value from="school college university theatre townhall courthouse hospital" is="100.."/>
  </field>

  <field names="@point:amenity @point:tourism" read="listed" attr="host_floors">
    <value from="place_of_worship kindergarten" is="..2"/>
    <value from="school college library theatre museum" is="..4"/>
    <value from="university townhall courthouse hospital" is="..8"/>
  </field>

  <field names="@point:amenity @point:tourism" read="listed" attr="host_height">
    <value from="kindergarten" is="..10"/>
    <value from="place_of_worship school college library theatre museum" is="..20"/>
    <value from="university townhall courthouse hospital" is="..35"/>
  </field>

  <field names="@point:amenity @point:tourism" read="listed" attr="host_shops"
         doc="A museum may have a café, but a row of shops makes it one tenant of many.">
    <value from="place_of_worship kindergarten school" is="0"/>
    <value from="college university library theatre townhall courthouse hospital museum" is="..2"/>
  </field>
</mullion>
