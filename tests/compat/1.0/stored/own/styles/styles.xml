<mullion version="1">
  <style name="cottage" doc="Suits any lot.">
    <set attr="floors" is="1" contain="false"/>
    <set attr="storey" is="4"/>
  </style>
  <style name="block" extends="cottage" weight="1e30">
    <when attr="geometry.area" is="130.." contain="false"/>
    <set attr="floors" is="4"/>
    <set attr="shop" is="true"/>
  </style>
  <style name="ancient" weight="1e60">
    <when attr="age" is="..1500" contain="true"/>
    <set attr="roof" is="flat|hipped" dist="weights(hipped: 1)"/>
  </style>
</mullion>
