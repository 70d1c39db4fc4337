<settings version="1" style="cottage" doc="For lots.csv and the rules in own/.">
  <set attr="storey" is="2.5"/>
  <seed is="7"/>
  <seed aspect="fortune" is="3"/>
  <building id="a" style="block">
    <set attr="floors" is="6"/>
    <corner at="12 9" by="0 4"/>
  </building>
  <building id="b">
    <seed is="11"/>
  </building>
  <building id="c">
    <seed aspect="fortune" is="11"/>
  </building>
</settings>
