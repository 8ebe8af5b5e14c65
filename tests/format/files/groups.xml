<?xml version="1.0" encoding="UTF-8"?>
<problem type="termination">
<trs>
<rules>
<rule>
<lhs><funapp><name>o</name><arg><funapp><name>e</name></funapp></arg><arg><var>x</var></arg></funapp></lhs>
<rhs><var>x</var></rhs>
</rule>
<rule>
<lhs><funapp><name>o</name><arg><funapp><name>i</name><arg><var>x</var></arg></funapp></arg><arg><var>x</var></arg></funapp></lhs>
<rhs><funapp><name>e</name></funapp></rhs>
</rule>
<rule>
<lhs><funapp><name>o</name><arg><funapp><name>o</name><arg><var>x</var></arg><arg><var>y</var></arg></funapp></arg><arg><var>z</var></arg></funapp></lhs>
<rhs><funapp><name>o</name><arg><var>x</var></arg><arg><funapp><name>o</name><arg><var>y</var></arg><arg><var>z</var></arg></funapp></arg></funapp></rhs>
</rule>
</rules>
<signature>
<funcsym><name>o</name><arity>2</arity></funcsym>
<funcsym><name>i</name><arity>1</arity></funcsym>
<funcsym><name>e</name><arity>0</arity></funcsym>
</signature>
</trs>
<strategy>FULL</strategy>
</problem>
