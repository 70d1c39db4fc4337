<mullion version="1" doc="A style file, for --style. The last style is the one that is used.">
  <style name="my_base" extends="georgian" weight="0"><set attr="height" is="11"/></style>
  <style name="my_tall" extends="my_base" weight="0"><set attr="floors" is="3"/></style>
</mullion>
