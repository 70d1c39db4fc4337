<mullion version="1">
  <control id="facade.all" symbol="FACADE" weight="1" aspect="front" doc="A later command replaces an earlier one.">
    <set row="1..-2" col="mirror 1" layer="all" attr="bay" is="balcony" narrow="false" contain="false"/>
    <call symbol="GROUND"/>
    <set row="first" col="middle" attr="bay" is="door"/>
  </control>
  <control id="facade.bare" symbol="FACADE" weight="1e-30"/>
  <control id="ground.shops" symbol="GROUND">
    <when attr="shop" is="true" contain="true"/>
    <when attr="scope.sx" is="..100" contain="false"/>
    <set row="first" attr="bay" is="shop"/>
  </control>
</mullion>
