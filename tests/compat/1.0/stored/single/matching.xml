<mullion version="1" doc="Shows what the matcher, the locators and the stages decide.">
  <attribute name="tone" type="int" min="0" max="9"/>
  <attribute name="drawn" type="number" min="0" max="1" settle="true"/>
  <attribute name="undrawn" type="number" min="0" max="1" settle="false"/>
  <variable name="pick" type="int" min="0" max="9"/>
  <variable name="hit" type="bool" default="false"/>

  <rule id="lot" symbol="Lot">
    <do>report("settled", known(drawn) &amp;&amp; !known(undrawn)) Toned Picks Located Staged</do>
  </rule>

  <style name="urgent" weight="0"><set attr="tone" is="2..4" priority="1"/></style>
  <style name="exacting" weight="0"><set attr="tone" is="2..4" contain="true"/></style>
  <rule id="toned.any" symbol="Toned" weight="1e60"><do>report("tone", 1)</do></rule>
  <rule id="toned.wide" symbol="Toned" weight="1e30"><when attr="tone" is="0..9"/><do>report("tone", 2)</do></rule>
  <rule id="toned.close" symbol="Toned"><when attr="tone" is="3"/><do>report("tone", 3)</do></rule>

  <rule id="picks" symbol="Picks" control="PICKS"><do>s(5, 0, 1) split(x) { 1: Pick }*</do></rule>
  <control id="picks.all" symbol="PICKS">
    <set attr="pick" is="2..4"/>
    <set col="1" attr="pick" is="2..4" priority="1"/>
    <set col="2" attr="pick" is="2..4" contain="true"/>
    <set col="3" attr="pick" is="4..9" narrow="true" contain="true"/>
    <set col="4" attr="pick" is="3..4" priority="1" dist="triangular(2.9, 3, 3.1)" contain="true"/>
  </control>
  <rule id="pick.any" symbol="Pick" weight="1e60"><do>Picked</do></rule>
  <rule id="pick.wide" symbol="Pick" weight="1e30"><when attr="pick" is="0..9"/><do>Picked</do></rule>
  <rule id="pick.three" symbol="Pick"><when attr="pick" is="3"/><do>Picked</do></rule>
  <rule id="pick.four" symbol="Pick" weight="1e6"><when attr="pick" is="4"/><do>Picked</do></rule>

  <rule id="located" symbol="Located" control="LOCATED">
    <do>s(7, 9, 2) primitiveCube() grid(y: { 1 }*, z: { 1 }*) { Line }</do>
  </rule>
  <rule id="line" symbol="Line"><do>split(x) { 1: case hit: Hit else: NIL }*</do></rule>
  <control id="located.all" symbol="LOCATED">
    <set layer="last" row="0" attr="control" is="ALL"/>
    <set layer="last" row="1" attr="control" is="WORDS"/>
    <set layer="last" row="2" attr="control" is="EVEN"/>
    <set layer="last" row="3" attr="control" is="ODD"/>
    <set layer="last" row="4" attr="control" is="ENDS"/>
    <set layer="last" row="5" attr="control" is="STEPS"/>
    <set layer="last" row="6" attr="control" is="FROM"/>
    <set layer="last" row="7" attr="control" is="MIRROR"/>
    <set layer="last" row="8" attr="control" is="OUTWARD"/>
  </control>
  <control id="all" symbol="ALL"><set col="all" attr="hit" is="true"/></control>
  <control id="words" symbol="WORDS"><set col="first, middle, last" attr="hit" is="true"/></control>
  <control id="even" symbol="EVEN"><set col="even" attr="hit" is="true"/></control>
  <control id="odd" symbol="ODD"><set col="odd" attr="hit" is="true"/></control>
  <control id="ends" symbol="ENDS"><set col="..1, -2.." attr="hit" is="true"/></control>
  <control id="steps" symbol="STEPS"><set col="1..-2/3" attr="hit" is="true"/></control>
  <control id="from" symbol="FROM"><set col="2/2" attr="hit" is="true"/></control>
  <control id="mirror" symbol="MIRROR"><set col="mirror 1" attr="hit" is="true"/></control>
  <control id="outward" symbol="OUTWARD"><set col="outward 0..1" attr="hit" is="true"/></control>

  <rule id="staged" symbol="Staged"><do>t(100, 0, 0) primitiveCube(1, 1, 1) Late Early Box</do></rule>
  <rule id="box" symbol="Box" stage="3"><do>label("box") Solid</do></rule>
  <rule id="early" symbol="Early" stage="2"><do>report("seen early", overlaps(all, "box")) NIL</do></rule>
  <rule id="late" symbol="Late" stage="4"><do>report("seen late", overlaps(all, "box")) NIL</do></rule>
</mullion>
