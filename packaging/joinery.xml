<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-joinery-run">
    <comment>Joinery saved run</comment>
    <icon name="joinery"/>
    <magic priority="60"><match type="string" offset="0" value="\x89JOINERY"/></magic>
    <glob pattern="*.joinery"/>
  </mime-type>
  <mime-type type="text/x-joinery-problem">
    <comment>Joinery problem</comment>
    <sub-class-of type="text/plain"/>
    <icon name="joinery"/>
    <glob pattern="*.eqs"/>
  </mime-type>
  <mime-type type="text/x-term-rewriting-system">
    <comment>Term rewriting system</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.trs"/>
    <glob pattern="*.ari"/>
  </mime-type>
  <mime-type type="text/x-tptp">
    <comment>TPTP problem</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tptp"/>
  </mime-type>
</mime-info>
