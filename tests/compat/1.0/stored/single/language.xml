<mullion version="1" doc="The forms of a successor and of an expression, on a lot of 10 by 6 m.">
  <function name="factorial" params="n"><![CDATA[ case n <= 1: 1 else: n * factorial(n - 1) ]]></function>

  <rule id="lot" symbol="Lot"><do>Sums Splits Steps extrude(4) Selectors</do></rule>

  <rule id="sums" symbol="Sums">
    <do><![CDATA[
      # These are the three kinds
      // of comment
      /* that a successor may hold. */
      report("arithmetic", 1 + 2 * 3 - 8 / 4 + 7 % 4 - -1)
      report("logic", 1 < 2 && 2 <= 2 && 3 > 2 && 3 >= 3 && 1 != 2 && !(1 == 2) || false)
      report("text", len("ab" + 12))
      report("array", sum([1, 2, 3]))
      report("recursion", factorial(5))
      report("chance", (100%: 1 else: 2))
      report("degrees", sin(30))
      NIL
    ]]></do>
  </rule>

  <rule id="splits" symbol="Splits">
    <do>
      split(x) { 2: Mixed | '0.3: Mixed | ~1: Mixed }
      split(x) { 8: Cut | 8: Cut }
      split(x) { 4: Repeated }*
      split(x) { 1: Nested | { ~4: Nested }* | 1: Nested }
    </do>
  </rule>

  <rule id="steps" symbol="Steps">
    <do>[ s(3, 0, 1) Bracketed ] Bracketed Over(1) Over(1, 2) Steps. 0%: Never else: Always</do>
  </rule>
  <rule id="over.one" symbol="Over" params="a"><do>s(a, 0, 1) Overloaded</do></rule>
  <rule id="over.two" symbol="Over" params="a b"><do>s(a + b, 0, 1) Overloaded</do></rule>

  <rule id="selectors" symbol="Selectors">
    <do>
      comp(f) { front: Area("front") | back: Area("front") | left: Area("left") | right: Area("left") | top: Area("top") | bottom: Area("top") }
      comp(f) { object.front: Area("object") | object.back: NIL | object.left: NIL | object.right: NIL | object.top: NIL | object.bottom: NIL | object.side: Never }
      comp(f) { world.north: NIL | world.south: NIL | world.east: Area("world") | world.west: NIL | world.up: NIL | world.down: NIL | world.side: Never }
      comp(f) { party: Never | street.front: Area("street") | street.back: NIL | street.left: NIL | street.right: NIL | street.side: Never }
      comp(f) { aslant: Never | nutant: Never | vertical = Area("vertical") | horizontal =: Area("horizontal") }
      comp(f) { 0: NIL | all: report("others", 1) NIL }
      comp(e) { level: report("level", scope.sx) NIL | upright: report("upright", scope.sx) NIL }
      comp(f) { top: Top }
    </do>
  </rule>
  <rule id="top" symbol="Top">
    <do>
      [ offset(-1) comp(f) { inside: Area("inside") | border: Area("border") } ]
      [ setback(1) { all: NIL | remainder: Area("remainder") } ]
      roofGable(45)
      comp(f) { gable: Area("gable") | slope: NIL | deck: NIL | cap: NIL }
      comp(e) { ridge: report("ridge", scope.sx) NIL | eave: NIL | hip: Never | valley: Never | verge: NIL }
    </do>
  </rule>
  <rule id="area" symbol="Area" params="key"><do>report(key, geometry.area) NIL</do></rule>
</mullion>
