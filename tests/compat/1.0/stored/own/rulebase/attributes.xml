<?xml version="1.0" encoding="UTF-8"?>
<mullion version="1" doc="What can be wished of the houses, and the fields that say it.">
  <attribute name="floors" type="int" min="1" max="50" default="2" dist="normal(3, 1)" aspect="mass" doc="Storeys."/>
  <attribute name="storey" type="number" min="2" max="9" default="3" dist="triangular(2, 3, 9)" settle="false"/>
  <attribute name="roof" type="enum" values="flat hipped" default="flat|hipped" dist="weights(flat: 1)"/>
  <attribute name="shop" type="bool" default="no"/>
  <attribute name="paint" type="color" default="#ff0000"/>
  <attribute name="kind" type="enum" values="home office other"/>
  <attribute name="mast" type="number" min="0" max="100"/>
  <attribute name="age" type="int"/>
  <attribute name="luck" type="number" min="0" max="1" aspect="fortune" settle="true"/>

  <variable name="bay" type="enum" values="window shop door balcony" default="window" dist="weights(window: 1)"
            aspect="front" doc="What fills a tile."/>
  <variable name="depth" type="number" min="0" max="9" default="1..5" dist="lognormal(0, 1)"/>
  <variable name="mark" type="int" default="0"/>
  <variable name="lit" type="bool" default="false"/>
  <variable name="glass" type="color" default="navy"/>

  <field names="DECKS LEVELS" attr="floors" read="count" doc="The first name wins."/>
  <field names="POLE" attr="mast" read="length" unit="0.3048"/>
  <field names="BUILT" attr="age" read="date"/>
  <field names="COAT" attr="paint" read="plain"/>
  <field names="TYPE" attr="kind" read="listed">
    <value from="R1 R2" is="home"/>
    <value from="MX" is="home|office"/>
    <value from="*" is="other"/>
  </field>
</mullion>
