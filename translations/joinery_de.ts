<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Ancestry</name>
    <message>
        <source>The nearest kin of rule %1, out of %2 rules.</source>
        <translation>Die nächsten Verwandten von Regel %1, aus %2 Regeln.</translation>
    </message>
    <message>
        <source>An overlap of rule %1 gave rule %2.</source>
        <translation>Eine Überlappung von Regel %1 ergab Regel %2.</translation>
    </message>
    <message>
        <source>Rule %1 was deleted, and born again as rule %2.</source>
        <translation>Regel %1 wurde gelöscht und entstand neu als Regel %2.</translation>
    </message>
    <message>
        <source>Rule %1 deleted the rule that became rule %2.</source>
        <translation>Regel %1 löschte die Regel, aus der Regel %2 wurde.</translation>
    </message>
</context>
<context>
    <name>Breakpoints</name>
    <message>
        <source>The problem has no symbol %1.</source>
        <translation>Das Problem hat kein Symbol %1.</translation>
    </message>
</context>
<context>
    <name>ByHand</name>
    <message>
        <source>Not done yet. Both sides of %1 are the same: delete it.</source>
        <translation>Noch nicht fertig. Beide Seiten von %1 sind gleich: Löschen Sie die Gleichung.</translation>
    </message>
    <message>
        <source>Not done yet. A rule applies to %1: simplify it.</source>
        <translation>Noch nicht fertig. Auf %1 ist eine Regel anwendbar: Vereinfachen Sie.</translation>
    </message>
    <message>
        <source>Another rule applies to the left side of %1: collapse it.</source>
        <translation>Auf die linke Seite von %1 ist eine andere Regel anwendbar: Kollabieren Sie die Regel.</translation>
    </message>
    <message>
        <source>A rule applies to the right side of %1: compose it.</source>
        <translation>Auf die rechte Seite von %1 ist eine Regel anwendbar: Komponieren Sie.</translation>
    </message>
    <message>
        <source>Not done yet. Orient the smallest equation, as %1.</source>
        <translation>Noch nicht fertig. Richten Sie die kleinste Gleichung, als %1.</translation>
    </message>
    <message>
        <source>Not done yet. Rules %1 and %2 have a critical pair that does not join: deduce it.</source>
        <translation>Noch nicht fertig. Die Regeln %1 und %2 haben ein nicht zusammenführbares kritisches Paar: Leiten Sie es ab.</translation>
    </message>
    <message>
        <source>Stuck: %1 can be neither simplified nor oriented. Undo a choice, or try another ordering.</source>
        <translation>Festgefahren: %1 lässt sich weder vereinfachen noch richten. Nehmen Sie eine Wahl zurück oder versuchen Sie eine andere Ordnung.</translation>
    </message>
    <message>
        <source>The checker cannot confirm these rules. Hand over to the automatic mode to go on.</source>
        <translation>Der Prüfer kann diese Regeln nicht bestätigen. Übergeben Sie an die Automatik.</translation>
    </message>
    <message>
        <source>Done: no equation is left, and every critical pair joins.</source>
        <translation>Fertig: Keine Gleichung ist übrig, und jedes kritische Paar ist zusammenführbar.</translation>
    </message>
    <message>
        <source>This inference applies to an equation. Choose one.</source>
        <translation>Diese Inferenz gilt für eine Gleichung. Wählen Sie eine aus.</translation>
    </message>
    <message>
        <source>This inference applies to a rule. Choose one.</source>
        <translation>Diese Inferenz gilt für eine Regel. Wählen Sie eine aus.</translation>
    </message>
    <message>
        <source>The second choice must be one of the current rules.</source>
        <translation>Die zweite Wahl muss eine der aktuellen Regeln sein.</translation>
    </message>
    <message>
        <source>Both sides are the same. Delete the equation instead.</source>
        <translation>Beide Seiten sind gleich. Löschen Sie die Gleichung stattdessen.</translation>
    </message>
    <message>
        <source>The left side of a rule cannot be a variable.</source>
        <translation>Die linke Seite einer Regel darf keine Variable sein.</translation>
    </message>
    <message>
        <source>%1 has a variable that %2 lacks, so it cannot be the right side.</source>
        <translation>%1 enthält eine Variable, die in %2 fehlt, und kann daher nicht rechts stehen.</translation>
    </message>
    <message>
        <source>No extension of the ordering makes %1 greater than %2.</source>
        <translation>Keine Erweiterung der Ordnung macht %1 größer als %2.</translation>
    </message>
    <message>
        <source>These critical pairs have all been deduced already.</source>
        <translation>Diese kritischen Paare sind alle schon abgeleitet.</translation>
    </message>
    <message>
        <source>The left side of rule %1 does not overlap with that of the rules chosen.</source>
        <translation>Die linke Seite von Regel %1 überlappt mit keiner der gewählten Regeln.</translation>
    </message>
    <message>
        <source>None of the rules chosen applies to %1 or to %2.</source>
        <translation>Keine der gewählten Regeln ist auf %1 oder %2 anwendbar.</translation>
    </message>
    <message>
        <source>%1 and %2 differ. Only an equation with equal sides can be deleted.</source>
        <translation>%1 und %2 sind verschieden. Nur eine Gleichung mit gleichen Seiten lässt sich löschen.</translation>
    </message>
    <message>
        <source>None of the rules chosen applies to the right side of rule %1.</source>
        <translation>Keine der gewählten Regeln ist auf die rechte Seite von Regel %1 anwendbar.</translation>
    </message>
    <message>
        <source>No other rule chosen applies to the left side of rule %1.</source>
        <translation>Keine andere gewählte Regel ist auf die linke Seite von Regel %1 anwendbar.</translation>
    </message>
    <message>
        <source>The problem fixes the direction of this rule.</source>
        <translation>Das Problem legt die Richtung dieser Regel fest.</translation>
    </message>
    <message>
        <source>There is nothing that this inference could apply to.</source>
        <translation>Es gibt nichts, worauf diese Inferenz anwendbar wäre.</translation>
    </message>
</context>
<context>
    <name>Completion</name>
    <message>
        <source>Completion does not handle conditional rules, such as %1.</source>
        <translation>Die Vervollständigung behandelt keine bedingten Regeln wie %1.</translation>
    </message>
    <message>
        <source>There is no goal to prove.</source>
        <translation>Es gibt kein Ziel zu beweisen.</translation>
    </message>
    <message>
        <source>Ordered completion needs an ordering that is total on ground terms: the LPO or the KBO.</source>
        <translation>Geordnete Vervollständigung braucht eine auf Grundtermen totale Ordnung: LPO oder KBO.</translation>
    </message>
    <message>
        <source>Terms cannot be named in ordered completion, or modulo AC.</source>
        <translation>Im geordneten Vervollständigen und modulo AC lassen sich keine Terme benennen.</translation>
    </message>
    <message>
        <source>The best try cannot orient %1 = %2.</source>
        <translation>Der beste Versuch kann %1 = %2 nicht richten.</translation>
    </message>
    <message>
        <source>The rules of the best try keep growing, up to %1 → %2.</source>
        <translation>Die Regeln des besten Versuchs wachsen weiter, bis zu %1 → %2.</translation>
    </message>
</context>
<context>
    <name>Confluence</name>
    <message>
        <source>The check was stopped before it reached a verdict.</source>
        <translation>Die Prüfung wurde vor einem Urteil angehalten.</translation>
    </message>
    <message>
        <source>Some rules are equations that rewrite both ways, so the critical pairs alone do not settle confluence.</source>
        <translation>Einige Regeln sind Gleichungen, die in beide Richtungen ersetzen; die kritischen Paare allein entscheiden die Konfluenz daher nicht.</translation>
    </message>
    <message>
        <source>Some rules have conditions, so the critical pairs alone do not settle confluence.</source>
        <translation>Einige Regeln haben Bedingungen; die kritischen Paare allein entscheiden die Konfluenz daher nicht.</translation>
    </message>
    <message>
        <source>Some critical pair reached no normal form within the limits.</source>
        <translation>Ein kritisches Paar erreichte innerhalb der Grenzen keine Normalform.</translation>
    </message>
    <message>
        <source>The rules are orthogonal: no left side repeats a variable, and no two overlap. That needs no termination.</source>
        <translation>Die Regeln sind orthogonal: Keine linke Seite wiederholt eine Variable, und keine zwei überlappen. Termination ist dafür nicht nötig.</translation>
    </message>
    <message>
        <source>The rules are weakly orthogonal: no left side repeats a variable, and every critical pair is trivial. That needs no termination.</source>
        <translation>Die Regeln sind schwach orthogonal: Keine linke Seite wiederholt eine Variable, und jedes kritische Paar ist trivial. Termination ist dafür nicht nötig.</translation>
    </message>
    <message>
        <source>One term has two different normal forms. One of them is a variable that the other lacks, so the rules make every term equal to every other.</source>
        <translation>Ein Term hat zwei verschiedene Normalformen. Eine ist eine Variable, die in der anderen fehlt; die Regeln machen also alle Terme gleich.</translation>
    </message>
    <message>
        <source>One term has two different normal forms.</source>
        <translation>Ein Term hat zwei verschiedene Normalformen.</translation>
    </message>
    <message>
        <source>By Huet&apos;s theorem on strongly closed pairs: no side repeats a variable, and each critical pair joins with at most one step on the left, and also with at most one on the right.</source>
        <translation>Nach Huets Satz über stark geschlossene Paare: Keine Seite wiederholt eine Variable, und jedes kritische Paar findet mit höchstens einem Schritt links zusammen, und auch mit höchstens einem rechts.</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s decreasing diagrams, with labels on the rules: no left side repeats a variable, the rules that copy one cannot apply for ever, and each critical pair has a decreasing diagram.</source>
        <translation>Nach van Oostroms fallenden Diagrammen, mit Marken an den Regeln: Keine linke Seite wiederholt eine Variable, die Regeln, die eine kopieren, sind nicht ewig anwendbar, und jedes kritische Paar hat ein fallendes Diagramm.</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s decreasing diagrams, with labels on the rules: no side repeats a variable, and each critical pair has a decreasing diagram.</source>
        <translation>Nach van Oostroms fallenden Diagrammen, mit Marken an den Regeln: Keine Seite wiederholt eine Variable, und jedes kritische Paar hat ein fallendes Diagramm.</translation>
    </message>
    <message>
        <source>By Newman&apos;s lemma: the rules terminate, and every critical pair joins.</source>
        <translation>Nach Newmans Lemma: Die Regeln terminieren, und jedes kritische Paar findet zusammen.</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: they differ in parts that no rewriting can change.</source>
        <translation>Ein Term hat zwei Redukte, die nie zusammenfinden: Sie unterscheiden sich in Teilen, die kein Ersetzen ändern kann.</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: each rewrites to only finitely many terms, and they have none in common.</source>
        <translation>Ein Term hat zwei Redukte, die nie zusammenfinden: Jedes führt nur zu endlich vielen Termen, und keinen haben sie gemeinsam.</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: in an ordered algebra of %1 elements no step goes down, and nothing is above both their values.</source>
        <translation>Ein Term hat zwei Redukte, die nie zusammenfinden: In einer geordneten Algebra mit %1 Elementen führt kein Schritt abwärts, und nichts liegt über ihren beiden Werten.</translation>
    </message>
    <message>
        <source>No critical pair fails to join, but the rules were not shown to terminate, and no other theorem was found to apply.</source>
        <translation>Kein kritisches Paar bleibt offen, doch die Termination der Regeln wurde nicht gezeigt, und es fand sich kein anderer Satz, der passt.</translation>
    </message>
    <message>
        <source>The rules are confluent, but they were not shown to terminate.</source>
        <translation>Die Regeln sind konfluent, doch ihre Termination wurde nicht gezeigt.</translation>
    </message>
    <message>
        <source>That is after redundant rules are added (%1) and dropped (%2).</source>
        <translation>Zuvor wurden redundante Regeln hinzugefügt (%1) und weggelassen (%2).</translation>
    </message>
    <message>
        <source>By the theorem of Huet and Toyama on parallel closed pairs: no left side repeats a variable, and one parallel step from the inner side closes each critical pair. At the root, the outer side may take steps too.</source>
        <translation>Nach dem Satz von Huet und Toyama über parallel geschlossene Paare: Keine linke Seite wiederholt eine Variable, und ein paralleler Schritt von der inneren Seite schließt jedes kritische Paar. An der Wurzel darf auch die äußere Seite Schritte machen.</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s theorem on development closed pairs: no left side repeats a variable, and one multistep from the inner side closes each critical pair. At the root, the outer side may take steps too.</source>
        <translation>Nach van Oostroms Satz über entwicklungsgeschlossene Paare: Keine linke Seite wiederholt eine Variable, und ein Mehrfachschritt von der inneren Seite schließt jedes kritische Paar. An der Wurzel darf auch die äußere Seite Schritte machen.</translation>
    </message>
    <message>
        <source>By Newman&apos;s lemma: the rules that are not redundant terminate, and all their critical pairs join.</source>
        <translation>Nach Newmans Lemma: Die nicht redundanten Regeln terminieren, und alle ihre kritischen Paare finden zusammen.</translation>
    </message>
</context>
<context>
    <name>ConfluenceTool</name>
    <message>
        <source>%1, label %2</source>
        <translation>%1, Marke %2</translation>
    </message>
    <message>
        <source>The two sides are the same.</source>
        <translation>Die beiden Seiten sind gleich.</translation>
    </message>
    <message>
        <source>One parallel step from the inner side closes it.</source>
        <translation>Ein paralleler Schritt von der inneren Seite schließt es.</translation>
    </message>
    <message>
        <source>One multistep from the inner side closes it.</source>
        <translation>Ein Mehrfachschritt von der inneren Seite schließt es.</translation>
    </message>
    <message>
        <source>It joins with at most one step on each side.</source>
        <translation>Es findet mit höchstens einem Schritt auf jeder Seite zusammen.</translation>
    </message>
    <message>
        <source>It joins with at most one step on the right.</source>
        <translation>Es findet mit höchstens einem Schritt rechts zusammen.</translation>
    </message>
    <message>
        <source>The two sides join.</source>
        <translation>Die beiden Seiten finden zusammen.</translation>
    </message>
    <message>
        <source>Whatever they rewrite to has the shape %1 on the left, and %2 on the right. No term has both.</source>
        <translation>Alles, wozu sie führen, hat links die Gestalt %1 und rechts die Gestalt %2. Kein Term hat beide.</translation>
    </message>
    <message>
        <source>All its reducts: %1</source>
        <translation>Alle seine Redukte: %1</translation>
    </message>
    <message>
        <source>In these tables no step goes down in the order %1. The two ends have the values %2 and %3, and nothing is above both.</source>
        <translation>In diesen Tafeln führt kein Schritt abwärts in der Ordnung %1. Die beiden Enden haben die Werte %2 und %3, und nichts liegt über beiden.</translation>
    </message>
    <message>
        <source>parallel step</source>
        <translation>paralleler Schritt</translation>
    </message>
    <message>
        <source>multistep</source>
        <translation>Mehrfachschritt</translation>
    </message>
    <message>
        <source>It also joins with at most one step on the left.</source>
        <translation>Es findet auch mit höchstens einem Schritt links zusammen.</translation>
    </message>
    <message>
        <source>%1 is added. It is only a short cut:</source>
        <translation>%1 kommt hinzu. Es ist nur eine Abkürzung:</translation>
    </message>
    <message>
        <source>%1 is dropped. The other rules join its sides:</source>
        <translation>%1 entfällt. Die anderen Regeln führen seine Seiten zusammen:</translation>
    </message>
    <message>
        <source>The rules that are left terminate, by %1.</source>
        <translation>Die übrigen Regeln terminieren; man sieht es durch %1.</translation>
    </message>
    <message>
        <source>The rules that copy a variable cannot apply for ever:</source>
        <translation>Die Regeln, die eine Variable kopieren, sind nicht ewig anwendbar:</translation>
    </message>
    <message>
        <source>The overlap is at the root, so the outer side may take steps to close it.</source>
        <translation>Die Überlappung liegt an der Wurzel, also darf die äußere Seite Schritte machen, um sie zu schließen.</translation>
    </message>
    <message>
        <source>Decreasing: after its first step, each side has only smaller labels, then perhaps the other side’s first label, and then only labels below one of the two.</source>
        <translation>Fallend: Nach ihrem ersten Schritt hat jede Seite nur kleinere Marken, dann vielleicht die erste Marke der anderen Seite, und dann nur Marken unter einer der beiden.</translation>
    </message>
</context>
<context>
    <name>Cpf</name>
    <message>
        <source>CeTA checks development closed pairs only if those at the root need no further steps.</source>
        <translation>CeTA prüft entwicklungsgeschlossene Paare nur, wenn die an der Wurzel keine weiteren Schritte brauchen.</translation>
    </message>
    <message>
        <source>CPF has no way to introduce new symbols.</source>
        <translation>CPF kann keine neuen Symbole einführen.</translation>
    </message>
    <message>
        <source>The run does not hold the steps that the certificate needs.</source>
        <translation>Der Lauf enthält nicht die Schritte, die das Zertifikat braucht.</translation>
    </message>
    <message>
        <source>CPF cannot state that no complete system exists.</source>
        <translation>CPF kann nicht aussagen, dass es kein vollständiges System gibt.</translation>
    </message>
    <message>
        <source>The certificate is of the instance of the goal that was found.</source>
        <translation>Das Zertifikat gilt der gefundenen Instanz des Ziels.</translation>
    </message>
    <message>
        <source>Systems that are complete only on ground terms are not written as CPF.</source>
        <translation>Systeme, die nur auf Grundtermen vollständig sind, werden nicht als CPF geschrieben.</translation>
    </message>
    <message>
        <source>CPF cannot refute a goal by a model.</source>
        <translation>CPF kann ein Ziel nicht durch ein Modell widerlegen.</translation>
    </message>
    <message>
        <source>Rules that have conditions or go both ways are not written as CPF.</source>
        <translation>Regeln mit Bedingungen oder in beide Richtungen werden nicht als CPF geschrieben.</translation>
    </message>
    <message>
        <source>There is no verdict to certify.</source>
        <translation>Es gibt kein Urteil, das sich zertifizieren ließe.</translation>
    </message>
    <message>
        <source>CeTA does not know this ordering, and no other proof of termination was found.</source>
        <translation>CeTA kennt diese Ordnung nicht, und es wurde kein anderer Terminationsbeweis gefunden.</translation>
    </message>
    <message>
        <source>CeTA does not know the AC-RPO. Try the KBO or polynomials.</source>
        <translation>CeTA kennt die AC-RPO nicht. Versuchen Sie die KBO oder Polynome.</translation>
    </message>
    <message>
        <source>CeTA does not check completion modulo AC.</source>
        <translation>CeTA prüft keine Vervollständigung modulo AC.</translation>
    </message>
    <message>
        <source>CeTA does not check loops or confluence modulo AC.</source>
        <translation>CeTA prüft modulo AC weder Schleifen noch Konfluenz.</translation>
    </message>
</context>
<context>
    <name>Doubt</name>
    <message>
        <source>The numbers %1 and %2 are read as constants that may be equal, though TPTP holds them distinct.</source>
        <translation>Die Zahlen %1 und %2 werden als Konstanten gelesen, die gleich sein können, obwohl sie in TPTP verschieden sind.</translation>
    </message>
    <message>
        <source>Put each number in single quotes, as in &apos;%1&apos;.</source>
        <translation>Setzen Sie jede Zahl in einfache Anführungszeichen, wie in &apos;%1&apos;.</translation>
    </message>
    <message>
        <source>The conjecture denies an equation, so that equation is assumed, and the denied axiom is the goal.</source>
        <translation>Die Vermutung verneint eine Gleichung. Diese wird daher angenommen, und das verneinte Axiom ist das Ziel.</translation>
    </message>
    <message>
        <source>The conjecture denies an equation, which equations alone can never prove, so it is left out.</source>
        <translation>Die Vermutung verneint eine Gleichung. Das folgt nie aus Gleichungen allein, daher bleibt sie weg.</translation>
    </message>
    <message>
        <source>Write “=” in it to ask whether the equation holds.</source>
        <translation>Schreiben Sie darin „=“, um zu fragen, ob die Gleichung gilt.</translation>
    </message>
    <message>
        <source>%1 is read as a constant.</source>
        <translation>%1 wird als Konstante gelesen.</translation>
    </message>
    <message>
        <source>%1 and %2 are read as constants.</source>
        <translation>%1 und %2 werden als Konstanten gelesen.</translation>
    </message>
    <message>
        <source>%1 is read as a variable.</source>
        <translation>%1 wird als Variable gelesen.</translation>
    </message>
    <message>
        <source>%1 and %2 are read as variables.</source>
        <translation>%1 und %2 werden als Variablen gelesen.</translation>
    </message>
    <message>
        <source>Write “%1” for variables, or “%2” for constants.</source>
        <translation>Schreiben Sie „%1“ für Variablen oder „%2“ für Konstanten.</translation>
    </message>
    <message>
        <source>%1 is read as a name of its own, not as an inverse.</source>
        <translation>%1 wird als eigener Name gelesen, nicht als Inverses.</translation>
    </message>
    <message>
        <source>%1 and %2 are read as names of their own, not as inverses.</source>
        <translation>%1 und %2 werden als eigene Namen gelesen, nicht als Inverse.</translation>
    </message>
    <message>
        <source>The prime is an operator</source>
        <translation>Der Strich ist ein Operator</translation>
    </message>
    <message>
        <source>Write “%1” to make the prime an operator, or “%2” to keep this.</source>
        <translation>Schreiben Sie „%1“, damit der Strich ein Operator ist, oder „%2“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>Each _ is a new variable</source>
        <translation>Jedes _ ist eine neue Variable</translation>
    </message>
    <message>
        <source>For a wildcard, write a new variable in each place; for a constant, write “%1”.</source>
        <translation>Schreiben Sie als Platzhalter an jede Stelle eine neue Variable, für eine Konstante „%1“.</translation>
    </message>
    <message>
        <source>%1 is read as one name, not as a product of letters.</source>
        <translation>%1 wird als ein Name gelesen, nicht als Produkt von Buchstaben.</translation>
    </message>
    <message>
        <source>%1 and %2 are each read as one name, not as a product of letters.</source>
        <translation>%1 und %2 werden je als ein Name gelesen, nicht als Produkt von Buchstaben.</translation>
    </message>
    <message>
        <source>These are words</source>
        <translation>Das sind Wörter</translation>
    </message>
    <message>
        <source>Write “%1” first for words, or “%2” to keep this.</source>
        <translation>Schreiben Sie für Wörter zuerst „%1“, oder „%2“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>Write each “*”, or “%1” to keep this.</source>
        <translation>Schreiben Sie jedes „*“ aus, oder „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>“%1” is read as a new symbol, of which no axiom says anything.</source>
        <translation>„%1“ wird als neues Symbol gelesen, über das kein Axiom etwas sagt.</translation>
    </message>
    <message>
        <source>If that is meant, write “%1”.</source>
        <translation>Wenn das gemeint ist, schreiben Sie „%1“.</translation>
    </message>
    <message>
        <source>Did you mean “%1”? If not, write “%2”.</source>
        <translation>Meinten Sie „%1“? Wenn nicht, schreiben Sie „%2“.</translation>
    </message>
    <message>
        <source>%1 is a new symbol</source>
        <translation>%1 ist ein neues Symbol</translation>
    </message>
    <message>
        <source>A quantifier holds for the whole text. Write “%1” to confirm that, or rename the constants.</source>
        <translation>Ein Quantor gilt für den ganzen Text. Bestätigen Sie das mit „%1“, oder benennen Sie die Konstanten um.</translation>
    </message>
    <message>
        <source>Keep this reading</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>What looks like a label or a bullet is read as part of a term: “%1”.</source>
        <translation>Was wie eine Marke oder ein Aufzählungszeichen aussieht, wird als Teil eines Terms gelesen: „%1“.</translation>
    </message>
    <message>
        <source>Remove it, or write “%1” to keep this.</source>
        <translation>Entfernen Sie es, oder schreiben Sie „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>%1 is read as a function of what follows it.</source>
        <translation>%1 wird als Funktion des Folgenden gelesen.</translation>
    </message>
    <message>
        <source>%1 and %2 are read as functions of what follows them.</source>
        <translation>%1 und %2 werden als Funktionen des Folgenden gelesen.</translation>
    </message>
    <message>
        <source>Write “%2” first for words, or “%1” to keep this.</source>
        <translation>Schreiben Sie für Wörter zuerst „%2“, oder „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>“%1” is read as a symbol like any other, not as a power or an inverse.</source>
        <translation>„%1“ wird als Symbol wie jedes andere gelesen, nicht als Potenz oder Inverses.</translation>
    </message>
    <message>
        <source>These are powers</source>
        <translation>Das sind Potenzen</translation>
    </message>
    <message>
        <source>Say what it means, as in “%2”, or write “%1” to keep this.</source>
        <translation>Sagen Sie, was es bedeutet, etwa mit „%2“, oder schreiben Sie „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>%1 is read as one name, not as a power.</source>
        <translation>%1 wird als ein Name gelesen, nicht als Potenz.</translation>
    </message>
    <message>
        <source>%1 and %2 are each read as one name, not as a power.</source>
        <translation>%1 und %2 werden je als ein Name gelesen, nicht als Potenz.</translation>
    </message>
    <message>
        <source>“%1” is read as a term with an operator, not as one name.</source>
        <translation>„%1“ wird als Term mit einem Operator gelesen, nicht als ein Name.</translation>
    </message>
    <message>
        <source>Write “%1” for a name, or put spaces around the operator.</source>
        <translation>Schreiben Sie „%1“ für einen Namen, oder setzen Sie Leerzeichen um den Operator.</translation>
    </message>
    <message>
        <source>%1 is one name</source>
        <translation>%1 ist ein Name</translation>
    </message>
    <message>
        <source>“%1” is read as part of the right side, not of the arrow.</source>
        <translation>„%1“ wird als Teil der rechten Seite gelesen, nicht des Pfeils.</translation>
    </message>
    <message>
        <source>“%1” is read as an operator, not as the start of a comment.</source>
        <translation>„%1“ wird als Operator gelesen, nicht als Beginn eines Kommentars.</translation>
    </message>
    <message>
        <source>It starts a comment</source>
        <translation>Es beginnt einen Kommentar</translation>
    </message>
    <message>
        <source>Write “#” for a comment, or “%1” to keep this.</source>
        <translation>Schreiben Sie „#“ für einen Kommentar, oder „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>“×” and “*” are read as the same symbol.</source>
        <translation>„×“ und „*“ werden als dasselbe Symbol gelesen.</translation>
    </message>
    <message>
        <source>Write “infix ×” if they differ, or else use only one of them.</source>
        <translation>Schreiben Sie „infix ×“, wenn sie verschieden sind, oder verwenden Sie nur eines.</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Sie sind verschieden</translation>
    </message>
    <message>
        <source>“%1” in the goal is read as “=”: Joinery proves or disproves only equations.</source>
        <translation>„%1“ im Ziel wird als „=“ gelesen: Joinery beweist oder widerlegt nur Gleichungen.</translation>
    </message>
    <message>
        <source>Write “=” to confirm that.</source>
        <translation>Bestätigen Sie das mit „=“.</translation>
    </message>
    <message>
        <source>“%1” is read as a prover reads it: the goal is that the sides are equal for some values.</source>
        <translation>„%1“ wird gelesen wie von einem Beweiser: Das Ziel ist, dass die Seiten für gewisse Werte gleich sind.</translation>
    </message>
    <message>
        <source>Write “goal s = t” for all values, or “exists s = t” for some.</source>
        <translation>Schreiben Sie „goal s = t“ für alle Werte oder „exists s = t“ für gewisse.</translation>
    </message>
    <message>
        <source>For all values</source>
        <translation>Für alle Werte</translation>
    </message>
    <message>
        <source>For some values</source>
        <translation>Für gewisse Werte</translation>
    </message>
    <message>
        <source>“%1” is read as a name, not as something left out.</source>
        <translation>„%1“ wird als Name gelesen, nicht als Auslassung.</translation>
    </message>
    <message>
        <source>Write out what it stands for, or “%1” to keep this.</source>
        <translation>Schreiben Sie aus, wofür es steht, oder „%1“, damit es so bleibt.</translation>
    </message>
    <message>
        <source>%1 is a variable</source>
        <translation>%1 ist eine Variable</translation>
    </message>
    <message>
        <source>%1 and %2 are variables</source>
        <translation>%1 und %2 sind Variablen</translation>
    </message>
    <message>
        <source>%1 is a constant</source>
        <translation>%1 ist eine Konstante</translation>
    </message>
    <message>
        <source>%1 and %2 are constants</source>
        <translation>%1 und %2 sind Konstanten</translation>
    </message>
    <message>
        <source>The presentation is read as that of a group.</source>
        <translation>Die Präsentation wird als die einer Gruppe gelesen.</translation>
    </message>
    <message>
        <source>Write “group”, “monoid” or “semigroup” before it.</source>
        <translation>Schreiben Sie „group“, „monoid“ oder „semigroup“ davor.</translation>
    </message>
    <message>
        <source>It is a group</source>
        <translation>Es ist eine Gruppe</translation>
    </message>
    <message>
        <source>It is a monoid</source>
        <translation>Es ist ein Monoid</translation>
    </message>
    <message>
        <source>%1 is read as an argument, not as a label.</source>
        <translation>%1 wird als Argument gelesen, nicht als Marke.</translation>
    </message>
    <message>
        <source>%1 and %2 are read as arguments, not as labels.</source>
        <translation>%1 und %2 werden als Argumente gelesen, nicht als Marken.</translation>
    </message>
    <message>
        <source>This line is read as going on with the word above.</source>
        <translation>Diese Zeile wird als Fortsetzung des Wortes darüber gelesen.</translation>
    </message>
    <message>
        <source>Write “,” between relations, or “*” within a word.</source>
        <translation>Schreiben Sie „,“ zwischen Relationen oder „*“ innerhalb eines Wortes.</translation>
    </message>
    <message>
        <source>“%1” is declared AC but never used, while %2 is not AC.</source>
        <translation>„%1“ ist als AC deklariert, kommt aber nie vor, während %2 nicht AC ist.</translation>
    </message>
    <message>
        <source>Write “%1” if that was meant, with a space between any two symbols.</source>
        <translation>Schreiben Sie „%1“, wenn das gemeint war, mit einem Leerzeichen zwischen je zwei Symbolen.</translation>
    </message>
</context>
<context>
    <name>Edit</name>
    <message>
        <source>The letters of a presentation are changed in its text.</source>
        <translation>Die Buchstaben einer Präsentation ändert man in ihrem Text.</translation>
    </message>
    <message>
        <source>A name must have at least one character, and fit on one line.</source>
        <translation>Ein Name braucht mindestens ein Zeichen und muss in eine Zeile passen.</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>Der Name „%1“ ist vergeben.</translation>
    </message>
    <message>
        <source>“%1” cannot both be a variable and have arguments.</source>
        <translation>„%1“ kann nicht Variable sein und zugleich Argumente haben.</translation>
    </message>
    <message>
        <source>An infix symbol has two arguments, and a prefix or postfix symbol has one.</source>
        <translation>Ein Infixsymbol hat zwei Argumente, ein Präfix- oder Postfixsymbol eines.</translation>
    </message>
    <message>
        <source>Only a symbol with two arguments can be associative and commutative.</source>
        <translation>Nur ein Symbol mit zwei Argumenten kann assoziativ und kommutativ sein.</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Groups and their kin</source>
        <translation>Gruppen und Verwandte</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Three axioms become ten rules, while the precedence grows out of nothing.</source>
        <translation>Aus drei Axiomen werden zehn Regeln, während die Präzedenz aus dem Nichts wächst.</translation>
    </message>
    <message>
        <source>Groups, written with +</source>
        <translation>Gruppen, additiv</translation>
    </message>
    <message>
        <source>With the precedence given, watch rules that were needed for a while get deleted. Ten remain.</source>
        <translation>Die Präzedenz ist gegeben. Regeln, die eine Weile nötig waren, werden gelöscht; zehn bleiben.</translation>
    </message>
    <message>
        <source>Groups from the right</source>
        <translation>Gruppen von rechts</translation>
    </message>
    <message>
        <source>A right identity and right inverses lead to the same ten rules, by another way.</source>
        <translation>Rechtsneutrales und Rechtsinverse führen auf anderem Weg zu denselben zehn Regeln.</translation>
    </message>
    <message>
        <source>Groups in disguise</source>
        <translation>Verkappte Gruppen</translation>
    </message>
    <message>
        <source>No axiom says that 0 is an identity, yet the group rules appear among the final twelve.</source>
        <translation>Kein Axiom nennt 0 neutral, doch unter den zwölf Regeln am Ende sind die der Gruppen.</translation>
    </message>
    <message>
        <source>Almost groups</source>
        <translation>Beinahe Gruppen</translation>
    </message>
    <message>
        <source>A left identity with right inverses is not a group: none of the nine rules reduces x + 0.</source>
        <translation>Linksneutrales mit Rechtsinversen gibt keine Gruppe: Keine der neun Regeln reduziert x + 0.</translation>
    </message>
    <message>
        <source>Groups by weights</source>
        <translation>Gruppen mit Gewichten</translation>
    </message>
    <message>
        <source>The Knuth–Bendix ordering finds the ten rules too, once the inverse weighs nothing.</source>
        <translation>Auch die Knuth-Bendix-Ordnung findet die zehn Regeln, wenn das Inverse nichts wiegt.</translation>
    </message>
    <message>
        <source>Right division</source>
        <translation>Rechtsdivision</translation>
    </message>
    <message>
        <source>Groups with division as their only product. The weights are inferred as the rules come.</source>
        <translation>Gruppen mit der Division als einziger Verknüpfung. Die Gewichte ergeben sich mit den Regeln.</translation>
    </message>
    <message>
        <source>More completion</source>
        <translation>Mehr Vervollständigung</translation>
    </message>
    <message>
        <source>One overlap</source>
        <translation>Eine Überlappung</translation>
    </message>
    <message>
        <source>The smallest run: a rule overlaps itself, and one new rule closes the diamond.</source>
        <translation>Der kleinste Lauf: Eine Regel überlappt sich selbst, und eine neue schließt die Raute.</translation>
    </message>
    <message>
        <source>Central groupoids</source>
        <translation>Zentrale Gruppoide</translation>
    </message>
    <message>
        <source>Four axioms end in thirteen rules, and the law that started it all is deleted on the way.</source>
        <translation>Vier Axiome enden in dreizehn Regeln, und das Ausgangsgesetz wird unterwegs gelöscht.</translation>
    </message>
    <message>
        <source>Inventing symbols</source>
        <translation>Symbole erfinden</translation>
    </message>
    <message>
        <source>An equation that no ordering orients gets a new function symbol, and the run goes on to its end.</source>
        <translation>Eine Gleichung, die keine Ordnung richtet, bekommt ein neues Symbol, und der Lauf kommt ans Ende.</translation>
    </message>
    <message>
        <source>A vending machine</source>
        <translation>Ein Münzautomat</translation>
    </message>
    <message>
        <source>From three facts about change, 21 rules work out that the order of coins does not matter.</source>
        <translation>Aus drei Tatsachen über Wechselgeld folgern 21 Regeln, dass die Reihenfolge der Münzen egal ist.</translation>
    </message>
    <message>
        <source>Needless overlaps</source>
        <translation>Unnötige Überlappungen</translation>
    </message>
    <message>
        <source>Groups under the prime criterion: look for the skipped pairs, each with its third redex.</source>
        <translation>Gruppen mit dem Prim-Kriterium: Achten Sie auf die übersprungenen Paare mit ihrem dritten Redex.</translation>
    </message>
    <message>
        <source>Commutativity</source>
        <translation>Kommutativität</translation>
    </message>
    <message>
        <source>No ordering can orient x + y = y + x, so the run fails and says why.</source>
        <translation>Keine Ordnung richtet x + y = y + x. Der Lauf scheitert und sagt, warum.</translation>
    </message>
    <message>
        <source>Sorting by rewriting</source>
        <translation>Sortieren durch Ersetzen</translation>
    </message>
    <message>
        <source>Ordered completion keeps commutativity as a two-way rule, and ends ground-complete.</source>
        <translation>Geordnete Vervollständigung behält die Kommutativität als Zweiwegregel und endet grundvollständig.</translation>
    </message>
    <message>
        <source>Presentations</source>
        <translation>Präsentationen</translation>
    </message>
    <message>
        <source>Symmetries of a triangle</source>
        <translation>Symmetrien des Dreiecks</translation>
    </message>
    <message>
        <source>Rules are words and an overlap is two aligned words. Six elements remain.</source>
        <translation>Regeln sind Wörter, eine Überlappung zwei ausgerichtete Wörter. Sechs Elemente bleiben.</translation>
    </message>
    <message>
        <source>Quaternions</source>
        <translation>Quaternionen</translation>
    </message>
    <message>
        <source>Two generators and their inverses leave just eight elements.</source>
        <translation>Von zwei Erzeugern und ihren Inversen bleiben nur acht Elemente.</translation>
    </message>
    <message>
        <source>Rotations of an icosahedron</source>
        <translation>Drehungen des Ikosaeders</translation>
    </message>
    <message>
        <source>Three short relators, and exactly sixty words that no rule reduces.</source>
        <translation>Drei kurze Relatoren und genau sechzig Wörter, die keine Regel reduziert.</translation>
    </message>
    <message>
        <source>Proofs</source>
        <translation>Beweise</translation>
    </message>
    <message>
        <source>A right identity</source>
        <translation>Rechtsneutral</translation>
    </message>
    <message>
        <source>The axioms give only a left identity. The run stops as soon as both sides of the goal join.</source>
        <translation>Die Axiome geben nur ein Linksneutrales. Der Lauf hält, sobald die Seiten des Ziels zusammenfinden.</translation>
    </message>
    <message>
        <source>Every element its own inverse</source>
        <translation>Jedes Element selbstinvers</translation>
    </message>
    <message>
        <source>Such a group is commutative. The proof unfolds, lemma by lemma, down to the axioms.</source>
        <translation>Eine solche Gruppe ist kommutativ. Der Beweis entfaltet sich Lemma für Lemma bis zu den Axiomen.</translation>
    </message>
    <message>
        <source>Abelian groups</source>
        <translation>Abelsche Gruppen</translation>
    </message>
    <message>
        <source>Commutativity cannot become a rule, and the goal is proved all the same.</source>
        <translation>Die Kommutativität wird keine Regel, und das Ziel wird trotzdem bewiesen.</translation>
    </message>
    <message>
        <source>Not every group commutes</source>
        <translation>Nicht jede Gruppe ist abelsch</translation>
    </message>
    <message>
        <source>With a complete system, two different normal forms disprove the goal.</source>
        <translation>In einem vollständigen System widerlegen zwei verschiedene Normalformen das Ziel.</translation>
    </message>
    <message>
        <source>Programs to rewrite</source>
        <translation>Programme zum Ersetzen</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Arithmetik</translation>
    </message>
    <message>
        <source>Two times two, one redex at a time. Every order of steps ends in four.</source>
        <translation>Zwei mal zwei, Redex für Redex. Jede Reihenfolge endet bei vier.</translation>
    </message>
    <message>
        <source>Factorial</source>
        <translation>Fakultät</translation>
    </message>
    <message>
        <source>Three factorial grows into six. Compare the innermost and the outermost strategy.</source>
        <translation>Drei Fakultät wächst zu sechs. Vergleichen Sie Innermost- und Outermost-Strategie.</translation>
    </message>
    <message>
        <source>Reversing a list</source>
        <translation>Eine Liste umkehren</translation>
    </message>
    <message>
        <source>See reverse hand its work to append, until the list stands the other way round.</source>
        <translation>reverse reicht seine Arbeit an append weiter, bis die Liste andersherum steht.</translation>
    </message>
    <message>
        <source>The Dutch flag</source>
        <translation>Die niederländische Flagge</translation>
    </message>
    <message>
        <source>Three swaps sort the colours. The graph of derivations branches, and always joins again.</source>
        <translation>Drei Vertauschungen sortieren die Farben. Der Ableitungsgraph verzweigt und findet stets zusammen.</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>Termination</translation>
    </message>
    <message>
        <source>Disjunctive normal form</source>
        <translation>Disjunktive Normalform</translation>
    </message>
    <message>
        <source>Terms grow, yet a path ordering shows that rewriting ends. No weights can.</source>
        <translation>Die Terme wachsen, doch eine Pfadordnung zeigt Termination. Gewichte können das nicht.</translation>
    </message>
    <message>
        <source>Copying negations</source>
        <translation>Negationen kopieren</translation>
    </message>
    <message>
        <source>Right sides copy their arguments, which rules out weights but not a precedence.</source>
        <translation>Rechte Seiten kopieren ihre Argumente. Das schließt Gewichte aus, nicht aber eine Präzedenz.</translation>
    </message>
    <message>
        <source>Boolean rings</source>
        <translation>Boolesche Ringe</translation>
    </message>
    <message>
        <source>Each connective is defined by smaller ones, and the precedence finds that hierarchy.</source>
        <translation>Jeder Junktor ist durch kleinere definiert, und die Präzedenz findet diese Hierarchie.</translation>
    </message>
    <message>
        <source>Differentiation</source>
        <translation>Differenzieren</translation>
    </message>
    <message>
        <source>A path ordering needs only to put the derivative above the arithmetic.</source>
        <translation>Eine Pfadordnung muss nur die Ableitung über die Arithmetik stellen.</translation>
    </message>
    <message>
        <source>Associativity</source>
        <translation>Assoziativität</translation>
    </message>
    <message>
        <source>Comparing arguments from the left orients it. Comparing them as a multiset cannot.</source>
        <translation>Der Vergleich der Argumente von links richtet sie, der Vergleich als Multimenge nicht.</translation>
    </message>
    <message>
        <source>Lescanne&apos;s rule</source>
        <translation>Lescannes Regel</translation>
    </message>
    <message>
        <source>One rule with a choice inside: follow the search for a path ordering step by step.</source>
        <translation>Eine Regel mit einer Wahl darin: Folgen Sie der Suche nach einer Pfadordnung Schritt für Schritt.</translation>
    </message>
    <message>
        <source>Triple negation</source>
        <translation>Dreifache Negation</translation>
    </message>
    <message>
        <source>No path ordering works. Weights do, if negation weighs nothing.</source>
        <translation>Keine Pfadordnung hilft. Gewichte schon, wenn die Negation nichts wiegt.</translation>
    </message>
    <message>
        <source>An endomorphism</source>
        <translation>Ein Endomorphismus</translation>
    </message>
    <message>
        <source>Path orderings fail here, but counting symbols by weight succeeds.</source>
        <translation>Pfadordnungen scheitern hier, doch das Zählen mit Gewichten gelingt.</translation>
    </message>
    <message>
        <source>Factoring out</source>
        <translation>Ausklammern</translation>
    </message>
    <message>
        <source>Distributivity backwards defeats path orderings, and yields to weights.</source>
        <translation>Distributivität rückwärts widersteht Pfadordnungen und fügt sich Gewichten.</translation>
    </message>
    <message>
        <source>Multiplying out</source>
        <translation>Ausmultiplizieren</translation>
    </message>
    <message>
        <source>A polynomial for each symbol makes every left side worth more than its right side.</source>
        <translation>Ein Polynom je Symbol gibt jeder linken Seite einen größeren Wert als ihrer rechten.</translation>
    </message>
    <message>
        <source>A hidden loop</source>
        <translation>Eine versteckte Schleife</translation>
    </message>
    <message>
        <source>It looks like the disjunctive normal form, but no family of orderings orients it.</source>
        <translation>Sieht aus wie die disjunktive Normalform, doch keine Ordnungsfamilie richtet die Regeln.</translation>
    </message>
    <message>
        <source>Confluence and divergence</source>
        <translation>Konfluenz und Divergenz</translation>
    </message>
    <message>
        <source>Two normal forms</source>
        <translation>Zwei Normalformen</translation>
    </message>
    <message>
        <source>One cell of the grid stays open, and shows a term with two normal forms.</source>
        <translation>Eine Zelle der Tabelle bleibt offen und zeigt einen Term mit zwei Normalformen.</translation>
    </message>
    <message>
        <source>Combinators</source>
        <translation>Kombinatoren</translation>
    </message>
    <message>
        <source>These rules need not terminate. They are confluent because nothing overlaps.</source>
        <translation>Diese Regeln müssen nicht terminieren. Sie sind konfluent, weil nichts überlappt.</translation>
    </message>
    <message>
        <source>A run that never ends</source>
        <translation>Ein endloser Lauf</translation>
    </message>
    <message>
        <source>Each new rule is the last one with one more g. Watch the family grow, then stop the run.</source>
        <translation>Jede neue Regel ist die vorige mit einem g mehr. Sehen Sie die Familie wachsen und halten Sie dann an.</translation>
    </message>
    <message>
        <source>The wrong way round</source>
        <translation>Falsch herum</translation>
    </message>
    <message>
        <source>With this precedence the rules grow for ever. Turn it round, and two rules are enough.</source>
        <translation>Mit dieser Präzedenz wachsen die Regeln ewig. Umgekehrt genügen zwei.</translation>
    </message>
    <message>
        <source>Sums in any order</source>
        <translation>Summen in beliebiger Reihenfolge</translation>
    </message>
    <message>
        <source>Associativity and commutativity are built in, and the other two axioms become five rules.</source>
        <translation>Assoziativität und Kommutativität sind eingebaut, und aus den beiden anderen Axiomen werden fünf Regeln.</translation>
    </message>
    <message>
        <source>Commutative rings</source>
        <translation>Kommutative Ringe</translation>
    </message>
    <message>
        <source>Eight axioms become the nine rules of Peterson and Stickel, which multiply everything out.</source>
        <translation>Aus acht Axiomen werden die neun Regeln von Peterson und Stickel, die alles ausmultiplizieren.</translation>
    </message>
    <message>
        <source>From x * x = x the run finds that x + x = 0. Its seven rules decide propositional logic.</source>
        <translation>Aus x * x = x findet der Lauf x + x = 0. Seine sieben Regeln entscheiden die Aussagenlogik.</translation>
    </message>
    <message>
        <source>Distributive lattices</source>
        <translation>Distributive Verbände</translation>
    </message>
    <message>
        <source>Idempotence follows from absorption, and four rules give the disjunctive normal form.</source>
        <translation>Die Idempotenz folgt aus der Absorption, und vier Regeln liefern die disjunktive Normalform.</translation>
    </message>
    <message>
        <source>A Gröbner basis</source>
        <translation>Eine Gröbnerbasis</translation>
    </message>
    <message>
        <source>Two polynomial equations beside the ring axioms: completion does what Buchberger’s algorithm does.</source>
        <translation>Zwei Polynomgleichungen neben den Ringaxiomen: Die Vervollständigung tut, was Buchbergers Algorithmus tut.</translation>
    </message>
    <message>
        <source>The inverse of a product</source>
        <translation>Das Inverse eines Produkts</translation>
    </message>
    <message>
        <source>Connectives as polynomials</source>
        <translation>Junktoren als Polynome</translation>
    </message>
    <message>
        <source>The Heisenberg group</source>
        <translation>Die Heisenberg-Gruppe</translation>
    </message>
    <message>
        <source>Rules may make words longer if the new letters are on a lower level. Eighteen sort every word.</source>
        <translation>Regeln dürfen Wörter verlängern, wenn die neuen Buchstaben auf einer tieferen Stufe stehen. Achtzehn sortieren jedes Wort.</translation>
    </message>
    <message>
        <source>Braids</source>
        <translation>Zöpfe</translation>
    </message>
    <message>
        <source>No ordering makes this run end. Take the way out that it offers: one more letter.</source>
        <translation>Keine Ordnung bringt diesen Lauf zum Ende. Nehmen Sie den angebotenen Ausweg: einen weiteren Buchstaben.</translation>
    </message>
    <message>
        <source>A countermodel</source>
        <translation>Ein Gegenmodell</translation>
    </message>
    <message>
        <source>Completion would never end. Press Prove instead: one small table shows that the goal does not follow.</source>
        <translation>Die Vervollständigung würde nie enden. Drücken Sie stattdessen „Beweisen“: Eine kleine Tafel zeigt, dass das Ziel nicht folgt.</translation>
    </message>
    <message>
        <source>Commuting endomorphisms</source>
        <translation>Vertauschbare Endomorphismen</translation>
    </message>
    <message>
        <source>No ordering orients the last axiom. Dependency pairs take its place, and twenty rules remain.</source>
        <translation>Keine Ordnung richtet das letzte Axiom. Abhängigkeitspaare treten an ihre Stelle, und zwanzig Regeln bleiben.</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Division</translation>
    </message>
    <message>
        <source>No ordering orients it. Step through the dependency graph, and watch its two cycles break.</source>
        <translation>Keine Ordnung richtet sie. Gehen Sie durch den Abhängigkeitsgraphen, und sehen Sie seine zwei Zyklen brechen.</translation>
    </message>
    <message>
        <source>A rule that embeds itself</source>
        <translation>Eine Regel, die sich selbst einbettet</translation>
    </message>
    <message>
        <source>The right side holds the left, which defeats every ordering. Yet its calls form no cycle.</source>
        <translation>Die rechte Seite enthält die linke, woran jede Ordnung scheitert. Doch ihre Aufrufe bilden keinen Zyklus.</translation>
    </message>
    <message>
        <source>One parallel step</source>
        <translation>Ein paralleler Schritt</translation>
    </message>
    <message>
        <source>The rules go round for ever, but each critical pair closes at one go, so they are confluent.</source>
        <translation>Die Regeln kreisen ewig, doch jedes kritische Paar schließt sich auf einen Schlag. Also sind sie konfluent.</translation>
    </message>
    <message>
        <source>Endless streams</source>
        <translation>Endlose Ströme</translation>
    </message>
    <message>
        <source>With a label on each rule, every critical pair has a decreasing diagram.</source>
        <translation>Mit einer Marke an jeder Regel hat jedes kritische Paar ein fallendes Diagramm.</translation>
    </message>
    <message>
        <source>Never to meet again</source>
        <translation>Auf Nimmerwiedersehen</translation>
    </message>
    <message>
        <source>Neither result has a normal form, and still it is plain that they cannot join.</source>
        <translation>Keines der Ergebnisse hat eine Normalform, und doch ist klar, dass sie nicht zusammenfinden.</translation>
    </message>
</context>
<context>
    <name>Exercise</name>
    <message>
        <source>There is no answer yet.</source>
        <translation>Es gibt noch keine Antwort.</translation>
    </message>
    <message>
        <source>Found “%1”, but expected one of: %2.</source>
        <translation>Gefunden wurde „%1“, erwartet wird eines von: %2.</translation>
    </message>
    <message>
        <source>This exercise needs a “%1:”.</source>
        <translation>Diese Übung braucht ein „%1:“.</translation>
    </message>
    <message>
        <source>An exercise has only one “%1:”.</source>
        <translation>Eine Übung hat nur ein „%1:“.</translation>
    </message>
    <message>
        <source>Only a completion can require every overlap.</source>
        <translation>Nur eine Vervollständigung kann jede Überlappung verlangen.</translation>
    </message>
    <message>
        <source>An exercise must leave no doubt. %1</source>
        <translation>Eine Übung muss eindeutig sein. %1</translation>
    </message>
    <message>
        <source>An exercise cannot include other files.</source>
        <translation>Eine Übung kann keine anderen Dateien einbinden.</translation>
    </message>
    <message>
        <source>Equations still to orient or delete: %1.</source>
        <translation>Noch zu richtende oder zu löschende Gleichungen: %1.</translation>
    </message>
    <message>
        <source>Overlaps still to deduce: %1.</source>
        <translation>Noch abzuleitende Überlappungen: %1.</translation>
    </message>
    <message>
        <source>This run does not start from the exercise&apos;s equations.</source>
        <translation>Dieser Lauf geht nicht von den Gleichungen der Übung aus.</translation>
    </message>
    <message>
        <source>A rule that the exercise gives has been turned round.</source>
        <translation>Eine von der Übung vorgegebene Regel wurde umgekehrt.</translation>
    </message>
    <message>
        <source>This run does not keep to the exercise&apos;s ordering.</source>
        <translation>Dieser Lauf hält sich nicht an die Ordnung der Übung.</translation>
    </message>
    <message>
        <source>These rules are not a convergent system for the equations.</source>
        <translation>Diese Regeln sind kein konvergentes System für die Gleichungen.</translation>
    </message>
    <message>
        <source>Critical pairs that do not join yet: %1.</source>
        <translation>Kritische Paare, die noch nicht zusammenfinden: %1.</translation>
    </message>
    <message>
        <source>Write each pair as “s = t”. If there is no pair, write “none”.</source>
        <translation>Schreiben Sie jedes Paar als „s = t“. Gibt es kein Paar, schreiben Sie „keine“.</translation>
    </message>
    <message>
        <source>%1 is only an instance of a critical pair. Use a most general unifier, and keep the variables of the two rules apart.</source>
        <translation>%1 ist nur eine Instanz eines kritischen Paars. Verwenden Sie einen allgemeinsten Unifikator, und halten Sie die Variablen der beiden Regeln getrennt.</translation>
    </message>
    <message>
        <source>%1 has been simplified already. Give the pair as it is after one step on each side.</source>
        <translation>%1 ist schon vereinfacht. Geben Sie das Paar so an, wie es nach einem Schritt auf jeder Seite aussieht.</translation>
    </message>
    <message>
        <source>%1 is not a critical pair of these rules.</source>
        <translation>%1 ist kein kritisches Paar dieser Regeln.</translation>
    </message>
    <message>
        <source>Critical pairs still missing: %1.</source>
        <translation>Noch fehlende kritische Paare: %1.</translation>
    </message>
    <message>
        <source>This is not a normal form: a rule still applies.</source>
        <translation>Das ist keine Normalform: Eine Regel ist noch anwendbar.</translation>
    </message>
    <message>
        <source>This is a normal form, but the given term does not rewrite to it.</source>
        <translation>Das ist eine Normalform, aber der gegebene Term lässt sich nicht zu ihr reduzieren.</translation>
    </message>
    <message>
        <source>Write a precedence as chains, such as “f &gt; g &gt; h, f &gt; k”. If there is no such precedence, write “none”.</source>
        <translation>Schreiben Sie eine Präzedenz als Ketten, etwa „f &gt; g &gt; h, f &gt; k“. Gibt es keine solche Präzedenz, schreiben Sie „keine“.</translation>
    </message>
    <message>
        <source>There is a precedence under which every rule decreases.</source>
        <translation>Es gibt eine Präzedenz, unter der jede Regel fällt.</translation>
    </message>
    <message>
        <source>In the KBO, a unary symbol that weighs 0 must be greater than every other symbol.</source>
        <translation>In der KBO muss ein einstelliges Symbol mit Gewicht 0 größer sein als jedes andere Symbol.</translation>
    </message>
    <message>
        <source>Rule %1 does not decrease: %2 is not greater than %3.</source>
        <translation>Regel %1 fällt nicht: %2 ist nicht größer als %3.</translation>
    </message>
    <message>
        <source>Write each binding as “x -&gt; t”, with a variable on the left. If there is no unifier, write “none”.</source>
        <translation>Schreiben Sie jede Bindung als „x -&gt; t“, mit einer Variablen links. Gibt es keinen Unifikator, schreiben Sie „keiner“.</translation>
    </message>
    <message>
        <source>A substitution gives %1 only one value.</source>
        <translation>Eine Substitution gibt %1 nur einen Wert.</translation>
    </message>
    <message>
        <source>These terms do have a unifier.</source>
        <translation>Diese Terme haben doch einen Unifikator.</translation>
    </message>
    <message>
        <source>This is a unifier, but not a most general one: it fixes more than it must.</source>
        <translation>Das ist ein Unifikator, aber kein allgemeinster: Er legt mehr fest als nötig.</translation>
    </message>
    <message>
        <source>This is a triangular form. A substitution replaces all variables at once, so apply your bindings to each other&apos;s right sides.</source>
        <translation>Das ist eine Dreiecksform. Eine Substitution ersetzt alle Variablen gleichzeitig; wenden Sie also jede Bindung auf die rechten Seiten der anderen an.</translation>
    </message>
    <message>
        <source>This does not unify the terms: it makes them %1 and %2.</source>
        <translation>Das unifiziert die Terme nicht: Es macht sie zu %1 und %2.</translation>
    </message>
    <message>
        <source>A task to unify has one equation, and its problem only declares names.</source>
        <translation>Eine Unifikationsaufgabe hat genau eine Gleichung, und ihr Problem deklariert nur Namen.</translation>
    </message>
    <message>
        <source>This task needs a problem with rules or equations.</source>
        <translation>Diese Aufgabe braucht ein Problem mit Regeln oder Gleichungen.</translation>
    </message>
    <message>
        <source>The rules of an exercise cannot have conditions.</source>
        <translation>Die Regeln einer Übung dürfen keine Bedingungen haben.</translation>
    </message>
    <message>
        <source>To ask for a precedence, the problem must give the rest: “order lpo”, “order rpo”, “order rpos” with every status, or “order kbo” with every weight.</source>
        <translation>Um nach einer Präzedenz zu fragen, muss das Problem den Rest vorgeben: „order lpo“, „order rpo“, „order rpos“ mit jedem Status oder „order kbo“ mit jedem Gewicht.</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Das ist richtig.</translation>
    </message>
    <message>
        <source>Only a completion can be set modulo AC.</source>
        <translation>Modulo AC lässt sich nur eine Vervollständigung als Aufgabe stellen.</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The name %1 must end in .svg, .pdf, .png or .tex, or for a graph in .dot.</source>
        <translation>Der Name %1 muss auf .svg, .pdf, .png oder .tex enden, bei einem Graphen auch auf .dot.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Export failed</source>
        <translation>Export fehlgeschlagen</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>Als %1 exportieren…</translation>
    </message>
</context>
<context>
    <name>FactModel</name>
    <message>
        <source>by %1</source>
        <translation>durch %1</translation>
    </message>
    <message>
        <source>reopened</source>
        <translation>wieder offen</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>Größe %1</translation>
    </message>
    <message>
        <source>used %L1×</source>
        <translation>%L1× verwendet</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>There is nothing to draw at step %1.</source>
        <translation>Bei Schritt %1 gibt es nichts zu zeichnen.</translation>
    </message>
    <message>
        <source>--step: the run has only %1 steps.</source>
        <translation>--step: Der Lauf hat nur %1 Schritte.</translation>
    </message>
    <message>
        <source>The run was cut short, and the figure shows step %1.</source>
        <translation>Der Lauf wurde abgebrochen; die Abbildung zeigt Schritt %1.</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, which is the limit.</source>
        <translation>Die Datei überschreitet die Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>There is not enough memory for it.</source>
        <translation>Dafür reicht der Speicher nicht.</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Problems and saved runs</source>
        <translation>Probleme und gespeicherte Läufe</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Joinery problem</source>
        <translation>Joinery-Problem</translation>
    </message>
    <message>
        <source>Saved run, with branches, notes and breakpoints</source>
        <translation>Gespeicherter Lauf mit Zweigen, Notizen und Haltepunkten</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Save your work?</source>
        <translation>Ihre Arbeit speichern?</translation>
    </message>
    <message>
        <source>Save your work on “%1”?</source>
        <translation>Ihre Arbeit an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Your branches, notes and edits will be lost unless you save them as a run.</source>
        <translation>Zweige, Notizen und Änderungen gehen verloren, wenn Sie sie nicht als Lauf speichern.</translation>
    </message>
    <message>
        <source>Your edits will be lost unless you save them.</source>
        <translation>Ihre Änderungen gehen verloren, wenn Sie sie nicht speichern.</translation>
    </message>
    <message>
        <source>&amp;Don’t Save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Joinery did not close normally last time.</source>
        <translation>Joinery wurde zuletzt nicht ordnungsgemäß beendet.</translation>
    </message>
    <message>
        <source>A copy of your unsaved work was kept.</source>
        <translation>Eine Kopie Ihrer ungespeicherten Arbeit wurde aufbewahrt.</translation>
    </message>
    <message>
        <source>A copy of your unsaved work on “%1” was kept.</source>
        <translation>Eine Kopie Ihrer ungespeicherten Arbeit an „%1“ wurde aufbewahrt.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>Kopie &amp;löschen</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>&amp;Später</translation>
    </message>
</context>
<context>
    <name>Handout</name>
    <message>
        <source>Step %1.</source>
        <translation>Schritt %1.</translation>
    </message>
    <message>
        <source>The axioms</source>
        <translation>Die Axiome</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>Das Ziel</translation>
    </message>
    <message>
        <source>The ordering</source>
        <translation>Die Ordnung</translation>
    </message>
    <message>
        <source>Terms are compared by %1. This is how it stands after step %2.</source>
        <translation>Terme werden durch %1 verglichen. Dies ist der Stand nach Schritt %2.</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>Das Ergebnis</translation>
    </message>
    <message>
        <source>%1, with %2 after step %3.</source>
        <translation>%1: %2 nach Schritt %3.</translation>
    </message>
    <message>
        <source>%1 cannot be oriented.</source>
        <translation>%1 lässt sich nicht richten.</translation>
    </message>
    <message>
        <source>The rest is too long to print.</source>
        <translation>Der Rest ist zu lang zum Drucken.</translation>
    </message>
    <message>
        <source>A model refutes the goal.</source>
        <translation>Ein Modell widerlegt das Ziel.</translation>
    </message>
</context>
<context>
    <name>Implication</name>
    <message>
        <source>The symbol %1 has arity %2 in the first system and %3 in the second.</source>
        <translation>Das Symbol %1 hat im ersten System die Stelligkeit %2, im zweiten %3.</translation>
    </message>
    <message>
        <source>The symbol %1 is associative and commutative in only one of the systems.</source>
        <translation>Das Symbol %1 ist nur in einem der Systeme assoziativ und kommutativ.</translation>
    </message>
</context>
<context>
    <name>Kbo</name>
    <message>
        <source>Rule %1 has more occurrences of %2 on the right than on the left, so a heavy enough term in its place makes the right side heavier.</source>
        <translation>In Regel %1 kommt %2 rechts öfter vor als links; ein genügend schwerer Term an dieser Stelle macht die rechte Seite schwerer.</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so %2 must be greater than %3. But that has more occurrences of %4.</source>
        <translation>Die Seiten von Regel %1 müssen gleich viel wiegen, also muss %2 größer sein als %3. Dort kommt aber %4 öfter vor.</translation>
    </message>
    <message>
        <source>The inequalities between the weights hold only if variables weigh nothing, and the KBO needs them to weigh something.</source>
        <translation>Die Ungleichungen zwischen den Gewichten gelten nur, wenn Variablen nichts wiegen; in der KBO müssen sie aber etwas wiegen.</translation>
    </message>
    <message>
        <source>The unary symbols %1 and %2 must both weigh nothing, but then each would have to be the greatest symbol.</source>
        <translation>Die einstelligen Symbole %1 und %2 dürfen beide nichts wiegen; dann müsste aber jedes das größte Symbol sein.</translation>
    </message>
    <message>
        <source>The unary symbol %1 must weigh nothing, so it must be the greatest symbol. But %2 has to be greater than it.</source>
        <translation>Das einstellige Symbol %1 darf nichts wiegen und muss daher das größte sein. Aber %2 muss größer sein.</translation>
    </message>
    <message>
        <source>Both sides of rule %1 are the same, and no term is greater than itself.</source>
        <translation>Beide Seiten von Regel %1 sind gleich, und kein Term ist größer als er selbst.</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so the variable %2 must be greater than %3. But a variable is greater than nothing.</source>
        <translation>Die Seiten von Regel %1 müssen gleich viel wiegen, also muss die Variable %2 größer sein als %3. Eine Variable ist aber nie größer.</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so it needs %2 &gt; %3 in the precedence. But %3 &gt; %2 is needed too.</source>
        <translation>Die Seiten von Regel %1 müssen gleich viel wiegen, also braucht sie %2 &gt; %3 in der Präzedenz. Aber auch %3 &gt; %2 ist nötig.</translation>
    </message>
</context>
<context>
    <name>LatexExport</name>
    <message>
        <source>by (%1)</source>
        <translation>nach (%1)</translation>
    </message>
    <message>
        <source>Definition (%1).</source>
        <translation>Definition (%1).</translation>
    </message>
    <message>
        <source>Lemma (%1).</source>
        <translation>Lemma (%1).</translation>
    </message>
    <message>
        <source>Theorem.</source>
        <translation>Satz.</translation>
    </message>
    <message>
        <source>Axioms.</source>
        <translation>Axiome.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Watch, question and use the completion of equations into rewrite rules.</source>
        <translation>Die Vervollständigung von Gleichungen zu Ersetzungsregeln beobachten, befragen und nutzen.</translation>
    </message>
    <message>
        <source>Start the run at once.</source>
        <translation>Den Lauf sofort starten.</translation>
    </message>
    <message>
        <source>Draw one view to a file, without a display: %1.</source>
        <translation>Eine Ansicht ohne Bildschirm in eine Datei zeichnen: %1.</translation>
    </message>
    <message>
        <source>The step that the figure shows; by default the last.</source>
        <translation>Der Schritt, den die Abbildung zeigt; sonst der letzte.</translation>
    </message>
    <message>
        <source>The figure’s size in pixels.</source>
        <translation>Die Größe der Abbildung in Pixeln.</translation>
    </message>
    <message>
        <source>How long the figure’s run may take; by default 10.</source>
        <translation>Wie lange der Lauf für die Abbildung dauern darf; sonst 10.</translation>
    </message>
    <message>
        <source>The figure’s file: .png, .svg or .pdf.</source>
        <translation>Die Datei der Abbildung: .png, .svg oder .pdf.</translation>
    </message>
    <message>
        <source>Give one file only.</source>
        <translation>Geben Sie nur eine Datei an.</translation>
    </message>
    <message>
        <source>--%1 goes with --figure.</source>
        <translation>--%1 gehört zu --figure.</translation>
    </message>
    <message>
        <source>--figure needs a file to draw.</source>
        <translation>--figure braucht eine Datei zum Zeichnen.</translation>
    </message>
    <message>
        <source>--figure takes one of: %1.</source>
        <translation>--figure erwartet eines von: %1.</translation>
    </message>
    <message>
        <source>--figure needs -o with a .png, .svg or .pdf file.</source>
        <translation>--figure braucht -o mit einer .png-, .svg- oder .pdf-Datei.</translation>
    </message>
    <message>
        <source>--step takes a whole number.</source>
        <translation>--step erwartet eine ganze Zahl.</translation>
    </message>
    <message>
        <source>--timeout takes a positive number of seconds.</source>
        <translation>--timeout erwartet eine positive Zahl von Sekunden.</translation>
    </message>
    <message>
        <source>--size takes a width and a height from 10 to 9999, such as 800x600.</source>
        <translation>--size erwartet Breite und Höhe von 10 bis 9999, etwa 800x600.</translation>
    </message>
    <message>
        <source>A problem, a saved run, a lesson or an exercise.</source>
        <translation>Ein Problem, ein gespeicherter Lauf, eine Lektion oder eine Übung.</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>A lesson needs at least one “page:”.</source>
        <translation>Eine Lektion braucht mindestens ein „page:“.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>Die Datei lässt sich nicht lesen: %1</translation>
    </message>
    <message>
        <source>The file is too large to be a lesson.</source>
        <translation>Die Datei ist zu groß für eine Lektion.</translation>
    </message>
    <message>
        <source>Expected “key: value”, or an indented line that continues one.</source>
        <translation>Erwartet wird „Schlüssel: Wert“ oder eine eingerückte Fortsetzungszeile.</translation>
    </message>
    <message>
        <source>A translation must follow the entry that it translates.</source>
        <translation>Eine Übersetzung muss auf den Eintrag folgen, den sie übersetzt.</translation>
    </message>
    <message>
        <source>A “problem:” must come before the first page.</source>
        <translation>Vor der ersten Seite muss ein „problem:“ stehen.</translation>
    </message>
    <message>
        <source>“%1” is not a key of lesson files.</source>
        <translation>„%1“ ist kein Schlüssel für Lektionsdateien.</translation>
    </message>
    <message>
        <source>This belongs after a “page:”.</source>
        <translation>Dies gehört hinter ein „page:“.</translation>
    </message>
    <message>
        <source>“step” needs the number of a step, from 1.</source>
        <translation>„step“ braucht eine Schrittnummer ab 1.</translation>
    </message>
    <message>
        <source>Found “%1”, but expected one of: %2.</source>
        <translation>Gefunden wurde „%1“, erwartet wird eines von: %2.</translation>
    </message>
</context>
<context>
    <name>LifeStory</name>
    <message>
        <source>Born</source>
        <translation>Entstanden</translation>
    </message>
    <message>
        <source>Still holds</source>
        <translation>Gilt noch</translation>
    </message>
    <message>
        <source>No later rule reduces its left side.</source>
        <translation>Keine spätere Regel reduziert ihre linke Seite.</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>It comes from an axiom.</source>
        <translation>Sie stammt aus einem Axiom.</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself.</source>
        <translation>Regel %1 überlappt sich selbst.</translation>
    </message>
    <message>
        <source>Rule %1 overlaps rule %2.</source>
        <translation>Regel %1 überlappt Regel %2.</translation>
    </message>
    <message>
        <source>It is what was left of rule %1 when rule %2 deleted that.</source>
        <translation>Sie ist, was von Regel %1 blieb, als Regel %2 diese löschte.</translation>
    </message>
    <message>
        <source>It is rule %1, oriented anew.</source>
        <translation>Sie ist Regel %1, neu gerichtet.</translation>
    </message>
    <message>
        <source>It defines a new symbol.</source>
        <translation>Sie definiert ein neues Symbol.</translation>
    </message>
    <message>
        <source>Parents</source>
        <translation>Eltern</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Rule %1 makes its right side %2.</source>
        <translation>Regel %1 macht ihre rechte Seite zu %2.</translation>
    </message>
    <message>
        <source>Rules %1 make its right side %2.</source>
        <translation>Die Regeln %1 machen ihre rechte Seite zu %2.</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>Gelöscht</translation>
    </message>
    <message>
        <source>The ordering was replaced, so it became an equation again.</source>
        <translation>Die Ordnung wurde ersetzt, daher wurde sie wieder zur Gleichung.</translation>
    </message>
    <message>
        <source>Rule %1 matches in %2.</source>
        <translation>Regel %1 passt in %2.</translation>
    </message>
    <message>
        <source>Its equation</source>
        <translation>Ihre Gleichung</translation>
    </message>
    <message>
        <source>It was born again as rule %1.</source>
        <translation>Sie entstand neu als Regel %1.</translation>
    </message>
    <message>
        <source>Its sides joined: the other rules already say as much.</source>
        <translation>Ihre Seiten fanden zusammen: Die anderen Regeln sagen das bereits.</translation>
    </message>
    <message>
        <source>It has been neither oriented nor deleted.</source>
        <translation>Sie wurde weder gerichtet noch gelöscht.</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Verworfen</translation>
    </message>
    <message>
        <source>The search went back to a choice from before its birth.</source>
        <translation>Die Suche ging zu einer Wahl vor ihrer Entstehung zurück.</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>Kinder</translation>
    </message>
    <message>
        <source>Its overlaps gave rule %1.</source>
        <translation>Ihre Überlappungen ergaben Regel %1.</translation>
    </message>
    <message>
        <source>Its overlaps gave rules %1.</source>
        <translation>Ihre Überlappungen ergaben die Regeln %1.</translation>
    </message>
    <message>
        <source>It was a rule only for its overlaps, and became an equation again.</source>
        <translation>Sie war nur für ihre Überlappungen eine Regel und wurde wieder zur Gleichung.</translation>
    </message>
</context>
<context>
    <name>LifetimeChart</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>× step %1</source>
        <translation>× Schritt %1</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>verworfen</translation>
    </message>
</context>
<context>
    <name>Limit</name>
    <message>
        <source>A term grew past the size limit.</source>
        <translation>Ein Term hat die Größengrenze überschritten.</translation>
    </message>
    <message>
        <source>The computation needs more steps than it is allowed.</source>
        <translation>Die Rechnung braucht mehr Schritte, als ihr erlaubt sind.</translation>
    </message>
    <message>
        <source>The solver gave up.</source>
        <translation>Der Solver hat aufgegeben.</translation>
    </message>
    <message>
        <source>A condition takes too long to evaluate, so it is not known whether it holds.</source>
        <translation>Die Auswertung einer Bedingung dauert zu lange; ob sie gilt, ist daher unbekannt.</translation>
    </message>
    <message>
        <source>The search for polynomials found none, though some may exist.</source>
        <translation>Die Suche nach Polynomen hat keine gefunden, auch wenn es welche geben mag.</translation>
    </message>
    <message>
        <source>Two sums have too many unifiers to go through.</source>
        <translation>Zwei Summen haben zu viele Unifikatoren, um alle durchzugehen.</translation>
    </message>
</context>
<context>
    <name>ModelPicture</name>
    <message>
        <source>The table of %1 is too large to draw.</source>
        <translation>Die Tafel von %1 ist zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>has the value %1</source>
        <translation>hat den Wert %1</translation>
    </message>
    <message>
        <source>The goal does not:</source>
        <translation>Das Ziel gilt nicht:</translation>
    </message>
    <message>
        <source>No instance of the goal does. Take %1:</source>
        <translation>Keine Instanz des Ziels gilt. Etwa mit %1:</translation>
    </message>
    <message>
        <source>The goal does not. Start from %1, at the last letter:</source>
        <translation>Das Ziel gilt nicht. Beginne mit %1, beim letzten Buchstaben:</translation>
    </message>
    <message>
        <source>The goal does not. Take %1:</source>
        <translation>Das Ziel gilt nicht. Setze %1:</translation>
    </message>
    <message>
        <source>Every axiom holds in these tables:</source>
        <translation>Jedes Axiom gilt in diesen Tafeln:</translation>
    </message>
</context>
<context>
    <name>Ordering</name>
    <message>
        <source>%1 cannot be greater than itself.</source>
        <translation>%1 kann nicht größer sein als es selbst.</translation>
    </message>
    <message>
        <source>The precedence has a cycle: both %1 &gt; %2 and %2 &gt; %1.</source>
        <translation>Die Präzedenz hat einen Zyklus: %1 &gt; %2 und %2 &gt; %1.</translation>
    </message>
    <message>
        <source>The status of %1 must name each of its arguments once.</source>
        <translation>Der Status von %1 muss jedes Argument einmal nennen.</translation>
    </message>
    <message>
        <source>Variables must weigh at least 1.</source>
        <translation>Variablen müssen mindestens 1 wiegen.</translation>
    </message>
    <message>
        <source>The weight of %1 is negative.</source>
        <translation>Das Gewicht von %1 ist negativ.</translation>
    </message>
    <message>
        <source>The constant %1 must weigh at least as much as a variable, which weighs %2.</source>
        <translation>Die Konstante %1 muss mindestens so viel wiegen wie eine Variable, also %2.</translation>
    </message>
    <message>
        <source>Only one unary symbol can weigh 0, but both %1 and %2 do.</source>
        <translation>Nur ein einstelliges Symbol darf 0 wiegen, aber %1 und %2 tun es beide.</translation>
    </message>
    <message>
        <source>The unary symbol %1 weighs 0, so it must be the greatest; but %2 is greater.</source>
        <translation>Das einstellige Symbol %1 wiegt 0 und muss daher das größte sein; aber %2 ist größer.</translation>
    </message>
    <message>
        <source>The least value of the polynomials cannot be negative.</source>
        <translation>Der kleinste Wert der Polynome darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>The ordering names a symbol that the problem does not have.</source>
        <translation>Die Ordnung nennt ein Symbol, das im Problem nicht vorkommt.</translation>
    </message>
    <message>
        <source>An ordering can cover at most %1 symbols, counting the arguments of those with a status.</source>
        <translation>Eine Ordnung umfasst höchstens %1 Symbole, die Argumente von Symbolen mit Status mitgezählt.</translation>
    </message>
    <message>
        <source>The polynomial of %1 has the wrong number of arguments.</source>
        <translation>Das Polynom von %1 hat die falsche Zahl von Argumenten.</translation>
    </message>
    <message>
        <source>The polynomial of %1 has a negative coefficient.</source>
        <translation>Das Polynom von %1 hat einen negativen Koeffizienten.</translation>
    </message>
    <message>
        <source>The polynomial of %1 has an exponent above %2.</source>
        <translation>Das Polynom von %1 hat einen Exponenten über %2.</translation>
    </message>
    <message>
        <source>The polynomial of %1 does not always grow with its argument %2.</source>
        <translation>Das Polynom von %1 wächst nicht immer mit seinem Argument %2.</translation>
    </message>
    <message>
        <source>The value of %1 is less than the least value, %2.</source>
        <translation>Der Wert von %1 liegt unter dem kleinsten Wert %2.</translation>
    </message>
    <message>
        <source>%1 is associative and commutative, so its polynomial must be too: axy + b(x + y) + c, with ac + b = b².</source>
        <translation>%1 ist assoziativ und kommutativ, also muss sein Polynom es auch sein: axy + b(x + y) + c mit ac + b = b².</translation>
    </message>
    <message>
        <source>A wreath ordering compares words, so every symbol must have one argument. That does not hold for %1.</source>
        <translation>Eine Kranzordnung vergleicht Wörter, daher muss jedes Symbol ein Argument haben. Für %1 gilt das nicht.</translation>
    </message>
    <message>
        <source>The level of %1 is negative.</source>
        <translation>Die Stufe von %1 ist negativ.</translation>
    </message>
    <message>
        <source>The precedence has %1 &gt; %2, but %2 is on the higher level.</source>
        <translation>Die Präzedenz hat %1 &gt; %2, aber %2 steht auf der höheren Stufe.</translation>
    </message>
    <message>
        <source>Dependency pairs are not used modulo AC. Choose an ordering.</source>
        <translation>Abhängigkeitspaare werden modulo AC nicht verwendet. Wählen Sie eine Ordnung.</translation>
    </message>
</context>
<context>
    <name>OrderingChange</name>
    <message>
        <source>%1 compares its arguments as a multiset</source>
        <translation>%1 vergleicht seine Argumente als Multimenge</translation>
    </message>
    <message>
        <source>%1 compares its arguments in the order %2</source>
        <translation>%1 vergleicht seine Argumente in der Reihenfolge %2</translation>
    </message>
    <message>
        <source>the recursive path ordering</source>
        <translation>die rekursive Pfadordnung</translation>
    </message>
    <message>
        <source>the recursive path ordering with status</source>
        <translation>die rekursive Pfadordnung mit Status</translation>
    </message>
    <message>
        <source>the Knuth–Bendix ordering</source>
        <translation>die Knuth-Bendix-Ordnung</translation>
    </message>
    <message>
        <source>a polynomial interpretation</source>
        <translation>eine Polynominterpretation</translation>
    </message>
    <message>
        <source>the lexicographic path ordering</source>
        <translation>die lexikographische Pfadordnung</translation>
    </message>
    <message>
        <source>the Knuth–Bendix ordering modulo AC (ACKBO)</source>
        <translation>die Knuth-Bendix-Ordnung modulo AC (ACKBO)</translation>
    </message>
    <message>
        <source>the recursive path ordering modulo AC (AC-RPO)</source>
        <translation>die rekursive Pfadordnung modulo AC (AC-RPO)</translation>
    </message>
    <message>
        <source>%1 on level %2</source>
        <translation>%1 auf Stufe %2</translation>
    </message>
    <message>
        <source>a wreath ordering</source>
        <translation>eine Kranzordnung</translation>
    </message>
    <message>
        <source>a proof by dependency pairs</source>
        <translation>einen Beweis mit Abhängigkeitspaaren</translation>
    </message>
</context>
<context>
    <name>OrderingText</name>
    <message>
        <source>A section through the cone. The nearer a point is to a corner, the greater that weight&apos;s share.</source>
        <translation>Ein Schnitt durch den Kegel. Je näher ein Punkt einer Ecke liegt, desto größer der Anteil dieses Gewichts.</translation>
    </message>
    <message>
        <source>A flat shadow of a section through the cone. The nearer a point is to a corner, the greater that weight&apos;s share.</source>
        <translation>Ein ebener Schatten eines Schnitts durch den Kegel. Je näher ein Punkt einer Ecke liegt, desto größer der Anteil dieses Gewichts.</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>The unary symbol %1 weighs 0, so it must be the greatest.</source>
        <translation>Das einstellige Symbol %1 wiegt 0 und muss daher das größte sein.</translation>
    </message>
    <message>
        <source>Polynomials over the integers from %1 up</source>
        <translation>Polynome über den ganzen Zahlen ab %1</translation>
    </message>
    <message>
        <source>No pair is ordered yet</source>
        <translation>Noch kein Paar geordnet</translation>
    </message>
    <message>
        <source>given</source>
        <translation>gegeben</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>Symbols not shown: %1</source>
        <translation>Nicht gezeigte Symbole: %1</translation>
    </message>
    <message>
        <source>%1 was given.</source>
        <translation>%1 war gegeben.</translation>
    </message>
    <message>
        <source>%1 was inferred when the ordering was set.</source>
        <translation>%1 wurde beim Festlegen der Ordnung abgeleitet.</translation>
    </message>
    <message>
        <source>%1 was needed by rule %2. Click to see why.</source>
        <translation>%1 war für Regel %2 nötig. Ein Klick zeigt, warum.</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>left: %1</source>
        <translation>links: %1</translation>
    </message>
    <message>
        <source>right: %1</source>
        <translation>rechts: %1</translation>
    </message>
    <message>
        <source>difference: %1</source>
        <translation>Differenz: %1</translation>
    </message>
    <message>
        <source>counting each variable from %1: %2</source>
        <translation>jede Variable ab %1 gezählt: %2</translation>
    </message>
    <message>
        <source>The polynomials are too large to show.</source>
        <translation>Die Polynome sind zu groß zum Anzeigen.</translation>
    </message>
    <message>
        <source>Further rows: %1</source>
        <translation>Weitere Zeilen: %1</translation>
    </message>
    <message>
        <source>Any ordering</source>
        <translation>Jede Ordnung</translation>
    </message>
    <message>
        <source>LPO</source>
        <translation>LPO</translation>
    </message>
    <message>
        <source>RPO</source>
        <translation>RPO</translation>
    </message>
    <message>
        <source>RPO with status</source>
        <translation>RPO mit Status</translation>
    </message>
    <message>
        <source>KBO</source>
        <translation>KBO</translation>
    </message>
    <message>
        <source>Polynomials</source>
        <translation>Polynome</translation>
    </message>
    <message>
        <source>keeping the ordering as it is shown</source>
        <translation>die Ordnung wie angezeigt</translation>
    </message>
    <message>
        <source>subscripts: weights</source>
        <translation>Indizes: Gewichte</translation>
    </message>
    <message>
        <source>Wreath</source>
        <translation>Kranz</translation>
    </message>
    <message>
        <source>subscripts and tints: levels</source>
        <translation>Indizes und Farben: Stufen</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>Abhängigkeitspaare</translation>
    </message>
    <message>
        <source>a proof that the rules still terminate</source>
        <translation>einen Beweis, dass die Regeln weiterhin terminieren</translation>
    </message>
    <message>
        <source>With %1, the rules so far still terminate.</source>
        <translation>Mit %1 terminieren die bisherigen Regeln weiterhin.</translation>
    </message>
    <message>
        <source>No proof was found that the rules so far terminate with %1.</source>
        <translation>Es wurde kein Beweis gefunden, dass die bisherigen Regeln mit %1 terminieren.</translation>
    </message>
</context>
<context>
    <name>OverlapDiagram</name>
    <message>
        <source>matched with</source>
        <translation>gematcht mit</translation>
    </message>
    <message>
        <source>Old rule %1</source>
        <translation>Alte Regel %1</translation>
    </message>
    <message>
        <source>Deleted: rule %1</source>
        <translation>Gelöscht: Regel %1</translation>
    </message>
    <message>
        <source>Outer: rule %1</source>
        <translation>Außen: Regel %1</translation>
    </message>
    <message>
        <source>Reduced by rule %1</source>
        <translation>Reduziert durch Regel %1</translation>
    </message>
    <message>
        <source>Third redex: rule %1</source>
        <translation>Dritter Redex: Regel %1</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>Überlappung</translation>
    </message>
    <message>
        <source>Inner: rule %1, at position %2</source>
        <translation>Innen: Regel %1, an Position %2</translation>
    </message>
    <message>
        <source>extended by %1, for the summands that it leaves</source>
        <translation>erweitert um %1, für die übrigen Summanden</translation>
    </message>
    <message>
        <source>under the unifier</source>
        <translation>unter dem Unifikator</translation>
    </message>
    <message>
        <source>The only unifier</source>
        <translation>Der einzige Unifikator</translation>
    </message>
    <message>
        <source>Unifier %1 of more than %2</source>
        <translation>Unifikator %1 von mehr als %2</translation>
    </message>
    <message>
        <source>Unifier %1 of %2</source>
        <translation>Unifikator %1 von %2</translation>
    </message>
    <message>
        <source>Both rules take %1</source>
        <translation>Beide Regeln nehmen %1</translation>
    </message>
    <message>
        <source>This unifier gives another pair. That has a step of its own, unless a criterion spares it.</source>
        <translation>Dieser Unifikator ergibt ein anderes Paar. Es hat einen eigenen Schritt, sofern kein Kriterium ihn erspart.</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>The size of each new rule</source>
        <translation>Die Größe jeder neuen Regel</translation>
    </message>
    <message>
        <source>Waiting critical pairs: %1, and rising.</source>
        <translation>Wartende kritische Paare: %1, Tendenz steigend.</translation>
    </message>
    <message>
        <source>Waiting critical pairs: %1, and falling.</source>
        <translation>Wartende kritische Paare: %1, Tendenz fallend.</translation>
    </message>
    <message>
        <source>From rule %1 on, a family of %2 keeps growing.</source>
        <translation>Ab Regel %1 wächst eine Familie immer weiter (%2).</translation>
    </message>
    <message>
        <source>See the family.</source>
        <translation>Familie ansehen.</translation>
    </message>
    <message>
        <source>%1 cannot be oriented.</source>
        <translation>%1 lässt sich nicht richten.</translation>
    </message>
    <message>
        <source>This is try %1.</source>
        <translation>Dies ist Anlauf %1.</translation>
    </message>
    <message>
        <source>See the map of tries.</source>
        <translation>Karte der Anläufe ansehen.</translation>
    </message>
    <message>
        <source>Nothing that shows yet.</source>
        <translation>Bisher nichts Erkennbares.</translation>
    </message>
    <message>
        <source>What holds it up</source>
        <translation>Was den Lauf aufhält</translation>
    </message>
    <message>
        <source>The newest rules</source>
        <translation>Die neuesten Regeln</translation>
    </message>
    <message>
        <source>The rules by then</source>
        <translation>Die Regeln bis dahin</translation>
    </message>
    <message>
        <source>Rules by the size of their left side</source>
        <translation>Regeln nach der Größe ihrer linken Seite</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>Größe %1</translation>
    </message>
    <message>
        <source>The rules that last keep getting longer.</source>
        <translation>Die bleibenden Regeln werden immer länger.</translation>
    </message>
    <message>
        <source>See ways out.</source>
        <translation>Auswege ansehen.</translation>
    </message>
</context>
<context>
    <name>ProofStory</name>
    <message>
        <source>Every rule that is left decreases, in any context. So the rules terminate.</source>
        <translation>Jede übrige Regel fällt, in jedem Kontext. Also terminieren die Regeln.</translation>
    </message>
    <message>
        <source>No rule increases, in any context. Those that decrease can apply only finitely often, and are removed.</source>
        <translation>Keine Regel steigt, in keinem Kontext. Die fallenden sind nur endlich oft anwendbar und werden entfernt.</translation>
    </message>
    <message>
        <source>Nothing in this component increases. What decreases cannot come again for ever, and falls away: %1.</source>
        <translation>Nichts in dieser Komponente steigt. Was fällt, kann nicht ewig wiederkehren und entfällt: %1.</translation>
    </message>
    <message>
        <source>No right side makes a call that could be rewritten, so there are no pairs, and the rules terminate.</source>
        <translation>Keine rechte Seite macht einen Aufruf, der ersetzt werden könnte. Es gibt also keine Paare, und die Regeln terminieren.</translation>
    </message>
    <message>
        <source>Each pair is a call that a rule makes, and an arrow says that one may follow another. There is no cycle, so the rules terminate.</source>
        <translation>Jedes Paar ist ein Aufruf, den eine Regel macht, und ein Pfeil sagt, dass eines auf ein anderes folgen kann. Es gibt keinen Zyklus, also terminieren die Regeln.</translation>
    </message>
    <message>
        <source>Each pair is a call that a rule makes, and an arrow says that one may follow another. Endless rewriting would go round a cycle for ever.</source>
        <translation>Jedes Paar ist ein Aufruf, den eine Regel macht, und ein Pfeil sagt, dass eines auf ein anderes folgen kann. Endloses Ersetzen müsste ewig einen Zyklus durchlaufen.</translation>
    </message>
    <message>
        <source>No cycle is left, so the rules terminate.</source>
        <translation>Kein Zyklus bleibt, also terminieren die Regeln.</translation>
    </message>
    <message>
        <source>The proof is stuck: nothing was found that breaks the cycles through %1.</source>
        <translation>Der Beweis steckt fest: Es fand sich nichts, was die Zyklen durch %1 bricht.</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>aus %1</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>Abhängigkeitspaare</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>Was bleibt</translation>
    </message>
    <message>
        <source>What broke the cycles</source>
        <translation>Was die Zyklen brach</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Kein Zyklus</translation>
    </message>
    <message>
        <source>It decreases where no rule increases, so it is removed before any pairs are formed.</source>
        <translation>Sie fällt, wo keine Regel steigt, und wird daher entfernt, bevor Paare gebildet werden.</translation>
    </message>
    <message>
        <source>On a cycle that is left</source>
        <translation>Auf einem Zyklus, der bleibt</translation>
    </message>
    <message>
        <source>On no cycle once other pairs are gone</source>
        <translation>Auf keinem Zyklus, sobald andere Paare entfallen sind</translation>
    </message>
    <message>
        <source>On no cycle</source>
        <translation>Auf keinem Zyklus</translation>
    </message>
    <message>
        <source>It adds no dependency pair.</source>
        <translation>Sie fügt kein Abhängigkeitspaar hinzu.</translation>
    </message>
    <message>
        <source>Usable rules, which can apply in between</source>
        <translation>Nutzbare Regeln, die dazwischen anwendbar sind</translation>
    </message>
    <message>
        <source>Components with cycles: %1 of %2 shown</source>
        <translation>Komponenten mit Zyklen: %1 von %2 gezeigt</translation>
    </message>
    <message>
        <source>Pairs of this component: %1 of %2 shown</source>
        <translation>Paare dieser Komponente: %1 von %2 gezeigt</translation>
    </message>
</context>
<context>
    <name>Read</name>
    <message>
        <source>“%1” has arguments, but no “fun” line declares it.</source>
        <translation>„%1“ hat Argumente, wird aber in keiner „fun“-Zeile deklariert.</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>Dieses Anführungszeichen wird nie geschlossen.</translation>
    </message>
    <message>
        <source>A name is expected here.</source>
        <translation>Hier wird ein Name erwartet.</translation>
    </message>
    <message>
        <source>“%1” has arity %2 here, but arity %3 in the problem.</source>
        <translation>„%1“ hat hier die Stelligkeit %2, im Problem aber %3.</translation>
    </message>
    <message>
        <source>“%1” has arity %2 here, but arity %3 on line %4.</source>
        <translation>„%1“ hat hier die Stelligkeit %2, aber %3 in Zeile %4.</translation>
    </message>
    <message>
        <source>This term has more than %1 nodes, which is the limit.</source>
        <translation>Dieser Term überschreitet die Grenze von %1 Knoten.</translation>
    </message>
    <message>
        <source>A term is expected here.</source>
        <translation>Hier wird ein Term erwartet.</translation>
    </message>
    <message>
        <source>A problem can have only one goal, and there is one on line %1.</source>
        <translation>Ein Problem kann nur ein Ziel haben, und in Zeile %1 steht schon eines.</translation>
    </message>
    <message>
        <source>“%1” takes no value.</source>
        <translation>„%1“ nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>“%1” is declared both as a variable and as a symbol.</source>
        <translation>„%1“ ist als Variable und als Symbol deklariert.</translation>
    </message>
    <message>
        <source>A presentation must come first, and allows no declarations beside it.</source>
        <translation>Eine Präsentation muss am Anfang stehen und erlaubt keine weiteren Deklarationen.</translation>
    </message>
    <message>
        <source>A condition is an equation: write “=” in it.</source>
        <translation>Eine Bedingung ist eine Gleichung: Schreiben Sie „=“ darin.</translation>
    </message>
    <message>
        <source>“%1” is read as “*”.</source>
        <translation>„%1“ wird als „*“ gelesen.</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>%1 wird als %2 gelesen.</translation>
    </message>
    <message>
        <source>“%1” cannot stand here. To use it in a name, put the name in double quotes.</source>
        <translation>„%1“ darf hier nicht stehen. Um es in einem Namen zu verwenden, setzen Sie den Namen in doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ ist keines von: %2.</translation>
    </message>
    <message>
        <source>Nothing more is expected here.</source>
        <translation>Hier wird nichts mehr erwartet.</translation>
    </message>
    <message>
        <source>A symbol is expected here.</source>
        <translation>Hier wird ein Symbol erwartet.</translation>
    </message>
    <message>
        <source>“%1” is a variable, not a symbol.</source>
        <translation>„%1“ ist eine Variable, kein Symbol.</translation>
    </message>
    <message>
        <source>The problem has no symbol “%1”.</source>
        <translation>Das Problem hat kein Symbol „%1“.</translation>
    </message>
    <message>
        <source>The status of “%1” is mul, left, right, or the numbers from 1 to %2 in some order.</source>
        <translation>Der Status von „%1“ ist mul, left, right oder eine Anordnung der Zahlen von 1 bis %2.</translation>
    </message>
    <message>
        <source>A polynomial is a sum of products of a number and the symbol&apos;s arguments, such as 2x + x*y + y^2 + 1.</source>
        <translation>Ein Polynom ist eine Summe von Produkten aus einer Zahl und den Argumenten des Symbols, etwa 2x + x*y + y^2 + 1.</translation>
    </message>
    <message>
        <source>This number is greater than %1, which is the limit.</source>
        <translation>Diese Zahl überschreitet die Grenze von %1.</translation>
    </message>
    <message>
        <source>This is a saved run, not a problem file.</source>
        <translation>Dies ist ein gespeicherter Lauf, keine Problemdatei.</translation>
    </message>
    <message>
        <source>The problem is empty: it has no equations.</source>
        <translation>Das Problem ist leer: Es hat keine Gleichungen.</translation>
    </message>
    <message>
        <source>A single term is expected here, not an equation.</source>
        <translation>Hier wird ein einzelner Term erwartet, keine Gleichung.</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>Diese Klammer wird nie geschlossen.</translation>
    </message>
    <message>
        <source>Joinery does not support %1, and ignoring it would change the problem.</source>
        <translation>Joinery unterstützt %1 nicht, und es zu übergehen würde das Problem ändern.</translation>
    </message>
    <message>
        <source>This term is nested more than 100,000 levels deep, which is the limit.</source>
        <translation>Dieser Term überschreitet die Grenze von 100.000 Schachtelungsebenen.</translation>
    </message>
    <message>
        <source>A whole number, zero or greater, is expected here.</source>
        <translation>Hier wird eine ganze Zahl ab null erwartet.</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
        <source>“%1” is expected here.</source>
        <translation>Hier wird „%1“ erwartet.</translation>
    </message>
    <message>
        <source>“%1” is a variable, so it cannot have arguments.</source>
        <translation>„%1“ ist eine Variable und kann keine Argumente haben.</translation>
    </message>
    <message>
        <source>A comma can stand only between the arguments of a symbol.</source>
        <translation>Ein Komma darf nur zwischen den Argumenten eines Symbols stehen.</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Diese Klammer schließt nichts.</translation>
    </message>
    <message>
        <source>“=” or “-&gt;” is expected here, and then the other side.</source>
        <translation>Hier wird „=“ oder „-&gt;“ erwartet, danach die andere Seite.</translation>
    </message>
    <message>
        <source>This comment is never closed.</source>
        <translation>Dieser Kommentar wird nie geschlossen.</translation>
    </message>
    <message>
        <source>Joinery reads only unit equality: each formula is one equation, or its negation.</source>
        <translation>Joinery liest nur Einheitsgleichungen: Jede Formel ist eine Gleichung oder deren Negation.</translation>
    </message>
    <message>
        <source>An axiom must hold for all values of its variables, and a goal either for all or for some. Replace the others by new symbols.</source>
        <translation>Ein Axiom muss für alle Werte seiner Variablen gelten, ein Ziel für alle oder für einige. Ersetzen Sie die übrigen durch neue Symbole.</translation>
    </message>
    <message>
        <source>The included file “%1” is neither beside this one nor under $TPTP.</source>
        <translation>Die eingebundene Datei „%1“ liegt weder neben dieser noch unter $TPTP.</translation>
    </message>
    <message>
        <source>Too much is included here. Does a file include itself?</source>
        <translation>Hier wird zu viel eingebunden. Bindet eine Datei sich selbst ein?</translation>
    </message>
    <message>
        <source>There is no “%1” in this file.</source>
        <translation>In dieser Datei gibt es kein „%1“.</translation>
    </message>
    <message>
        <source>“%1” is a generator already.</source>
        <translation>„%1“ ist bereits ein Erzeuger.</translation>
    </message>
    <message>
        <source>This name is too long for a generator.</source>
        <translation>Dieser Name ist zu lang für einen Erzeuger.</translation>
    </message>
    <message>
        <source>The other case of a letter is its inverse: %1 stands for %2⁻¹.</source>
        <translation>Die andere Schreibweise eines Buchstabens ist sein Inverses: %1 steht für %2⁻¹.</translation>
    </message>
    <message>
        <source>“%1” is not one of the generators.</source>
        <translation>„%1“ ist keiner der Erzeuger.</translation>
    </message>
    <message>
        <source>The words are too long: the limits are 100,000 letters each and 20 million in all.</source>
        <translation>Die Wörter sind zu lang: Erlaubt sind je 100.000 Buchstaben und insgesamt 20 Millionen.</translation>
    </message>
    <message>
        <source>A word is expected here. The empty word is written 1.</source>
        <translation>Hier wird ein Wort erwartet. Das leere Wort schreibt man 1.</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1.</source>
        <translation>Dies ist kein wohlgeformtes XML: %1.</translation>
    </message>
    <message>
        <source>Joinery does not have the ordering “%1”.</source>
        <translation>Joinery hat die Ordnung „%1“ nicht.</translation>
    </message>
    <message>
        <source>Joinery reads only modules with one sort, and this one has the sorts “%1” and “%2”.</source>
        <translation>Joinery liest nur Module mit einer Sorte, und dieses hat die Sorten „%1“ und „%2“.</translation>
    </message>
    <message>
        <source>No “op” or “var” declares “%1”.</source>
        <translation>Kein „op“ und kein „var“ deklariert „%1“.</translation>
    </message>
    <message>
        <source>A goal is one equation, without conditions.</source>
        <translation>Ein Ziel ist eine einzelne Gleichung ohne Bedingungen.</translation>
    </message>
    <message>
        <source>“%1” is not one of TPTP’s roles.</source>
        <translation>„%1“ ist keine Rolle von TPTP.</translation>
    </message>
    <message>
        <source>The included file has no formula named “%1”.</source>
        <translation>Die eingebundene Datei hat keine Formel namens „%1“.</translation>
    </message>
    <message>
        <source>Square brackets hold two terms, or a list where the problem has “[]” or “:”.</source>
        <translation>Eckige Klammern enthalten zwei Terme, oder eine Liste, wenn das Problem „[]“ oder „:“ hat.</translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding that it declares, %1.</source>
        <translation>Die Datei lässt sich in ihrer angegebenen Kodierung %1 nicht lesen.</translation>
    </message>
    <message>
        <source>The file is not in UTF-8, so it is read as %1.</source>
        <translation>Die Datei ist nicht in UTF-8 und wird daher als %1 gelesen.</translation>
    </message>
    <message>
        <source>This is not a text file in UTF-8, UTF-16, Windows-1252 or Shift-JIS.</source>
        <translation>Das ist keine Textdatei in UTF-8, UTF-16, Windows-1252 oder Shift-JIS.</translation>
    </message>
    <message>
        <source>“%1” needs a line of its own.</source>
        <translation>„%1“ braucht eine eigene Zeile.</translation>
    </message>
    <message>
        <source>To state a goal, write “goal” before the equation.</source>
        <translation>Für ein Ziel schreiben Sie „goal“ vor die Gleichung.</translation>
    </message>
    <message>
        <source>The equation should end here.</source>
        <translation>Hier sollte die Gleichung enden.</translation>
    </message>
    <message>
        <source>“%1” is read as a label.</source>
        <translation>„%1“ wird als Marke gelesen.</translation>
    </message>
    <message>
        <source>“%1” is read as a symbol that is applied so many times.</source>
        <translation>„%1“ wird als Symbol gelesen, das so oft angewendet wird.</translation>
    </message>
    <message>
        <source>The equation with “%1” is read as the goal.</source>
        <translation>Die Gleichung mit „%1“ wird als das Ziel gelesen.</translation>
    </message>
    <message>
        <source>The minus of -x is a symbol of its own, named “%1”.</source>
        <translation>Das Minus in -x ist ein eigenes Symbol namens „%1“.</translation>
    </message>
    <message>
        <source>Write each “*”</source>
        <translation>Jedes „*“ ausschreiben</translation>
    </message>
    <message>
        <source>Remove the labels</source>
        <translation>Marken entfernen</translation>
    </message>
    <message>
        <source>“%1” is an infix operator</source>
        <translation>„%1“ ist ein Infixoperator</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Write “%1”</source>
        <translation>„%1“ schreiben</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>An operator or a comma is missing before this. A product needs its “*”.</source>
        <translation>Davor fehlt ein Operator oder ein Komma. Ein Produkt braucht sein „*“.</translation>
    </message>
    <message>
        <source>“%1” is a generator</source>
        <translation>„%1“ ist ein Erzeuger</translation>
    </message>
    <message>
        <source>The letter “%1” has no inverse. Only a group gives every letter one.</source>
        <translation>Der Buchstabe „%1“ hat kein Inverses. Nur in einer Gruppe hat jeder Buchstabe eines.</translation>
    </message>
    <message>
        <source>Put brackets here, to show what this exponent belongs to.</source>
        <translation>Setzen Sie hier Klammern, um zu zeigen, wozu dieser Exponent gehört.</translation>
    </message>
    <message>
        <source>A semigroup has no empty word, so each side needs a letter.</source>
        <translation>Eine Halbgruppe hat kein leeres Wort, daher braucht jede Seite einen Buchstaben.</translation>
    </message>
    <message>
        <source>Joinery does not rewrite modulo laws where rules have conditions.</source>
        <translation>Joinery ersetzt nicht modulo Gesetzen, wenn Regeln Bedingungen haben.</translation>
    </message>
    <message>
        <source>A term to be named must have a symbol.</source>
        <translation>Ein Term, der benannt werden soll, muss ein Symbol enthalten.</translation>
    </message>
    <message>
        <source>“%1” needs a number for each of the %2 generators.</source>
        <translation>„%1“ braucht eine Zahl für jeden der %2 Erzeuger.</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>The left side has the value %1, and the right side %2.</source>
        <translation>Die linke Seite hat den Wert %1, die rechte %2.</translation>
    </message>
    <message>
        <source>The left side is %1 and the right side %2. Their difference, %3, is positive for all values from %4 up.</source>
        <translation>Die linke Seite ist %1, die rechte %2. Ihre Differenz %3 ist für alle Werte ab %4 positiv.</translation>
    </message>
    <message>
        <source>The left side is %1 and the right side %2. Their difference is %3. Counting each variable from %4, that is %5, which would need a positive constant and no negative coefficient.</source>
        <translation>Die linke Seite ist %1, die rechte %2. Ihre Differenz ist %3. Zählt man jede Variable ab %4, ist das %5; nötig wären eine positive Konstante und kein negativer Koeffizient.</translation>
    </message>
    <message>
        <source>The polynomials of these terms are too large to compute.</source>
        <translation>Die Polynome dieser Terme sind zu groß zum Berechnen.</translation>
    </message>
    <message>
        <source>The ordering has not been decided yet.</source>
        <translation>Die Ordnung steht noch nicht fest.</translation>
    </message>
    <message>
        <source>The terms are the same, and no term is greater than itself.</source>
        <translation>Die Terme sind gleich, und kein Term ist größer als er selbst.</translation>
    </message>
    <message>
        <source>The variable %1 occurs more often on the right, and could stand for a heavy term.</source>
        <translation>Die Variable %1 kommt rechts öfter vor und könnte für einen schweren Term stehen.</translation>
    </message>
    <message>
        <source>The left side weighs %1 and the right side only %2, and no variable occurs more often on the right.</source>
        <translation>Die linke Seite wiegt %1, die rechte nur %2, und keine Variable kommt rechts öfter vor.</translation>
    </message>
    <message>
        <source>The left side weighs only %1, and the right side %2.</source>
        <translation>Die linke Seite wiegt nur %1, die rechte %2.</translation>
    </message>
    <message>
        <source>A variable is greater than nothing.</source>
        <translation>Eine Variable ist nie größer.</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and the left side is the right side with the weightless %2 applied to it.</source>
        <translation>Beide Seiten wiegen %1, und die linke entsteht aus der rechten durch das gewichtslose %2.</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and %2 &gt; %3 in the precedence.</source>
        <translation>Beide Seiten wiegen %1, und in der Präzedenz gilt %2 &gt; %3.</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and the precedence does not have %2 &gt; %3.</source>
        <translation>Beide Seiten wiegen %1, und die Präzedenz enthält %2 &gt; %3 nicht.</translation>
    </message>
    <message>
        <source>Both sides weigh %1 and begin with %2, so argument %3, the first to differ, decides.</source>
        <translation>Beide Seiten wiegen %1 und beginnen mit %2; es entscheidet Argument %3, das erste verschiedene.</translation>
    </message>
    <message>
        <source>The variable %1 occurs only on the right, and could stand for any term.</source>
        <translation>Die Variable %1 kommt nur rechts vor und könnte für jeden Term stehen.</translation>
    </message>
    <message>
        <source>%1 is a part of the left side.</source>
        <translation>%1 ist ein Teil der linken Seite.</translation>
    </message>
    <message>
        <source>The terms differ only in the order of arguments that are compared as multisets, so they count as equal.</source>
        <translation>Die Terme unterscheiden sich nur in der Reihenfolge von Argumenten, die als Multimengen verglichen werden, und gelten daher als gleich.</translation>
    </message>
    <message>
        <source>The argument %1 equals the right side, up to the order of arguments.</source>
        <translation>Das Argument %1 gleicht der rechten Seite bis auf die Reihenfolge von Argumenten.</translation>
    </message>
    <message>
        <source>Already the argument %1 is greater than the right side.</source>
        <translation>Schon das Argument %1 ist größer als die rechte Seite.</translation>
    </message>
    <message>
        <source>The precedence does not have %1 &gt; %2.</source>
        <translation>Die Präzedenz enthält %1 &gt; %2 nicht.</translation>
    </message>
    <message>
        <source>The precedence does not have %1 &gt; %2, and no argument on the left is as great as the right side.</source>
        <translation>Die Präzedenz enthält %1 &gt; %2 nicht, und kein Argument links ist so groß wie die rechte Seite.</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence, but the left side is not greater than the argument %3.</source>
        <translation>In der Präzedenz gilt %1 &gt; %2, aber die linke Seite ist nicht größer als das Argument %3.</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence.</source>
        <translation>In der Präzedenz gilt %1 &gt; %2.</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence, and the left side is greater than each argument on the right.</source>
        <translation>In der Präzedenz gilt %1 &gt; %2, und die linke Seite ist größer als jedes Argument rechts.</translation>
    </message>
    <message>
        <source>Both sides begin with %1, so its argument decides.</source>
        <translation>Beide Seiten beginnen mit %1, also entscheidet dessen Argument.</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Argument %2 is the first to differ and does not decrease, and no argument on the left is as great as the right side.</source>
        <translation>Beide Seiten beginnen mit %1. Argument %2 ist das erste verschiedene und fällt nicht, und kein Argument links ist so groß wie die rechte Seite.</translation>
    </message>
    <message>
        <source>Both sides begin with %1 and argument %2 decreases, but the left side is not greater than the argument %3.</source>
        <translation>Beide Seiten beginnen mit %1 und Argument %2 fällt, aber die linke Seite ist nicht größer als das Argument %3.</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Only argument %2 differs, and it decreases.</source>
        <translation>Beide Seiten beginnen mit %1. Nur Argument %2 ist verschieden, und es fällt.</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Argument %2 is the first to differ and decreases, and the left side is greater than the remaining arguments on the right.</source>
        <translation>Beide Seiten beginnen mit %1. Argument %2 ist das erste verschiedene und fällt, und die linke Seite ist größer als die übrigen Argumente rechts.</translation>
    </message>
    <message>
        <source>The arguments of %1 are compared as multisets. After equal ones cancel, each on the right is less than one on the left.</source>
        <translation>Die Argumente von %1 werden als Multimengen verglichen. Streicht man gleiche, ist jedes rechte kleiner als ein linkes.</translation>
    </message>
    <message>
        <source>The arguments of %1 are compared as multisets. After equal ones cancel, none on the left is greater than %2.</source>
        <translation>Die Argumente von %1 werden als Multimengen verglichen. Streicht man gleiche, ist kein linkes größer als %2.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. How they compare depends on whether %1 &gt; %2, which is not decided.</source>
        <translation>Beide Seiten sind Summen mit %1. Ihr Vergleich hängt davon ab, ob %1 &gt; %2 gilt, und das ist nicht entschieden.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. The summands whose heads are above %1 count first, and as a multiset those on the left are greater.</source>
        <translation>Beide Seiten sind Summen mit %1. Zuerst zählen die Summanden, deren Köpfe über %1 stehen, und als Multimenge sind die linken größer.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1 with the same number of summands. After equal ones cancel, each on the right is less than one on the left.</source>
        <translation>Beide Seiten sind Summen mit %1 und haben gleich viele Summanden. Nach dem Streichen gleicher ist jeder rechte kleiner als ein linker.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1, and agree in the summands whose heads are above %1. The left has %2 summands, and the right only %3.</source>
        <translation>Beide Seiten sind Summen mit %1 und stimmen in den Summanden überein, deren Köpfe über %1 stehen. Die linke hat %2 Summanden, die rechte nur %3.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. With a summand whose head is below %1 replaced by one of its arguments, the left side is still at least the right.</source>
        <translation>Beide Seiten sind Summen mit %1. Ersetzt man einen Summanden, dessen Kopf unter %1 steht, durch eines seiner Argumente, ist die linke Seite noch mindestens so groß wie die rechte.</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. The left wins neither by the summands whose heads are above %1, nor by the number of summands, nor by the summands as a multiset.</source>
        <translation>Beide Seiten sind Summen mit %1. Die linke gewinnt weder durch die Summanden, deren Köpfe über %1 stehen, noch durch die Zahl der Summanden, noch durch die Summanden als Multimenge.</translation>
    </message>
    <message>
        <source>A wreath ordering compares only words that end in the same variable.</source>
        <translation>Eine Kranzordnung vergleicht nur Wörter, die mit derselben Variablen enden.</translation>
    </message>
    <message>
        <source>On level %1, the highest here, both words have equally many letters. The first that differ are %2 and %3, so the precedence decides.</source>
        <translation>Auf Stufe %1, hier der höchsten, haben beide Wörter gleich viele Buchstaben. Die ersten verschiedenen sind %2 und %3, also entscheidet die Präzedenz.</translation>
    </message>
    <message>
        <source>The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the first letters of level %1 that differ are %2 and %3, so the precedence decides.</source>
        <translation>Oberhalb von Stufe %1 haben die Wörter dieselben Buchstaben. Dazwischen unterscheiden sie sich zuerst in %4 und %5. Dort sind %2 und %3 die ersten verschiedenen Buchstaben der Stufe %1, also entscheidet die Präzedenz.</translation>
    </message>
    <message>
        <source>The number of letters on level %1, the highest here, is %2 on the left and %3 on the right.</source>
        <translation>Die Zahl der Buchstaben auf Stufe %1, hier der höchsten, ist links %2 und rechts %3.</translation>
    </message>
    <message>
        <source>The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the number of letters on level %1 is %2 on the left and %3 on the right.</source>
        <translation>Oberhalb von Stufe %1 haben die Wörter dieselben Buchstaben. Dazwischen unterscheiden sie sich zuerst in %4 und %5. Dort ist die Zahl der Buchstaben auf Stufe %1 links %2 und rechts %3.</translation>
    </message>
</context>
<context>
    <name>Rewriting</name>
    <message>
        <source>No normal form was reached within the limit of %1 steps. The rules may not terminate on this term.</source>
        <translation>Innerhalb von %1 Schritten wurde keine Normalform erreicht. Vielleicht terminieren die Regeln auf diesem Term nicht.</translation>
    </message>
    <message>
        <source>The term passed the size limit after %1 steps. The rules may not terminate on this term.</source>
        <translation>Der Term überschritt nach %1 Schritten die Größengrenze. Vielleicht terminieren die Regeln auf diesem Term nicht.</translation>
    </message>
    <message>
        <source>Rewriting was stopped after %1 steps, with no normal form yet. The rules may not terminate on this term.</source>
        <translation>Das Ersetzen wurde nach %1 Schritten ohne Normalform angehalten. Vielleicht terminieren die Regeln auf diesem Term nicht.</translation>
    </message>
    <message>
        <source>Steps to the normal form: %1.</source>
        <translation>Schritte bis zur Normalform: %1.</translation>
    </message>
    <message>
        <source>The left side of rule %1 is a variable, so it would rewrite every term.</source>
        <translation>Die linke Seite von Regel %1 ist eine Variable; sie würde jeden Term ersetzen.</translation>
    </message>
    <message>
        <source>Rule %1 has a variable that its left side lacks, so it does not say what to put in its place.</source>
        <translation>Regel %1 hat eine Variable, die links fehlt, und sagt daher nicht, was dafür einzusetzen ist.</translation>
    </message>
    <message>
        <source>These rules are meant modulo %1. Joinery rewrites only modulo associativity and commutativity together. Completion and proofs take that law as an equation.</source>
        <translation>Diese Regeln sind modulo %1 gemeint. Joinery ersetzt nur modulo Assoziativität und Kommutativität zusammen. Vervollständigung und Beweise nehmen jenes Gesetz als Gleichung.</translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message>
        <source>The result that the run claims does not follow from its steps.</source>
        <translation>Das Ergebnis, das der Lauf behauptet, folgt nicht aus seinen Schritten.</translation>
    </message>
    <message>
        <source>The run is not a valid derivation from step %1 on.</source>
        <translation>Der Lauf ist ab Schritt %1 keine gültige Herleitung.</translation>
    </message>
</context>
<context>
    <name>RunName</name>
    <message>
        <source>No equations</source>
        <translation>Keine Gleichungen</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>polynomials</source>
        <translation>Polynome</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>von Hand</translation>
    </message>
    <message>
        <source>Ask me</source>
        <translation>Nachfragen</translation>
    </message>
    <message>
        <source>Branch from step %1</source>
        <translation>Zweig ab Schritt %1</translation>
    </message>
    <message>
        <source>%1, from step %2</source>
        <translation>%1, ab Schritt %2</translation>
    </message>
    <message>
        <source>wreath</source>
        <translation>Kranz</translation>
    </message>
</context>
<context>
    <name>SavedRun</name>
    <message>
        <source>The saved run is damaged or cut short, so it cannot be opened.</source>
        <translation>Der gespeicherte Lauf ist beschädigt oder unvollständig und lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>This is not a saved run, or its start is damaged.</source>
        <translation>Dies ist kein gespeicherter Lauf, oder sein Anfang ist beschädigt.</translation>
    </message>
    <message>
        <source>This run was saved by a newer Joinery, in version %1 of the format. This one reads up to version %2.</source>
        <translation>Dieser Lauf stammt von einem neueren Joinery, in Formatversion %1. Dieses liest bis Version %2.</translation>
    </message>
    <message>
        <source>The run is too large to save: the limit is 1 GB before compression.</source>
        <translation>Der Lauf ist zu groß zum Speichern: Die Grenze ist 1 GB vor der Kompression.</translation>
    </message>
    <message>
        <source>This run uses a feature of a newer Joinery, so it cannot be opened here.</source>
        <translation>Dieser Lauf nutzt eine Funktion eines neueren Joinery und lässt sich hier nicht öffnen.</translation>
    </message>
    <message>
        <source>The text of the saved problem is not the problem that its run solved.</source>
        <translation>Der gespeicherte Text ist nicht das Problem, das sein Lauf gelöst hat.</translation>
    </message>
</context>
<context>
    <name>Search</name>
    <message>
        <source>Forbidding %1, to see whether rule %2 can do without it.</source>
        <translation>Verbiete %1, um zu sehen, ob Regel %2 ohne auskommt.</translation>
    </message>
    <message>
        <source>Allowing %1 again.</source>
        <translation>Erlaube %1 wieder.</translation>
    </message>
    <message>
        <source>Attempting %1 for rule %2, since nothing is left to try without it.</source>
        <translation>Versuche %1 für Regel %2, da ohne dies nichts mehr zu versuchen ist.</translation>
    </message>
    <message>
        <source>Attempting %1, since rule %2 has no other way to decrease.</source>
        <translation>Versuche %1, da Regel %2 anders nicht fallen kann.</translation>
    </message>
    <message>
        <source>Rejecting %1, which was attempted for rule %2.</source>
        <translation>Verwerfe %1, das für Regel %2 versucht wurde.</translation>
    </message>
    <message>
        <source>Dead end: with these choices, rule %1 cannot decrease.</source>
        <translation>Sackgasse: Mit diesen Entscheidungen kann Regel %1 nicht fallen.</translation>
    </message>
    <message>
        <source>Dead end: these pairs include a precedence that was found before.</source>
        <translation>Sackgasse: Diese Paare enthalten eine schon gefundene Präzedenz.</translation>
    </message>
    <message>
        <source>After so many dead ends, the solver Z3 takes over the search.</source>
        <translation>Nach so vielen Sackgassen übernimmt der Löser Z3 die Suche.</translation>
    </message>
    <message>
        <source>Every rule decreases, and no inferred pair can be dropped.</source>
        <translation>Jede Regel fällt, und kein abgeleitetes Paar ist entbehrlich.</translation>
    </message>
    <message>
        <source>No choice is left to try.</source>
        <translation>Es bleibt keine Wahl mehr.</translation>
    </message>
</context>
<context>
    <name>StepKind</name>
    <message>
        <source>Axiom</source>
        <translation>Axiom</translation>
    </message>
    <message>
        <source>Deduce</source>
        <translation>Ableiten</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Orient</source>
        <translation>Richten</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Komponieren</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Kollabieren</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnen</translation>
    </message>
    <message>
        <source>Postpone</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Define</source>
        <translation>Definieren</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>Wieder öffnen</translation>
    </message>
    <message>
        <source>Backtrack</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Prove</source>
        <translation>Beweisen</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Ausgleichen</translation>
    </message>
</context>
<context>
    <name>StepModel</name>
    <message>
        <source>The start</source>
        <translation>Der Anfang</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>%1. Your note: %2</source>
        <translation>%1. Ihre Notiz: %2</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>Anlauf %1</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>kept growing</source>
        <translation>wuchs immer weiter</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>New in the ordering: %1</source>
        <translation>Neu in der Ordnung: %1</translation>
    </message>
    <message>
        <source>A rule must lead from a greater term to a smaller one, so that rewriting always ends.</source>
        <translation>Eine Regel muss von einem größeren zu einem kleineren Term führen, damit das Ersetzen stets endet.</translation>
    </message>
    <message>
        <source>wanted</source>
        <translation>gewünscht</translation>
    </message>
    <message>
        <source>Neither side depends on the marked variables, so a symbol of the shared ones can stand for both.</source>
        <translation>Keine Seite hängt von den markierten Variablen ab; ein Symbol über den gemeinsamen kann für beide stehen.</translation>
    </message>
    <message>
        <source>Taken back, from step %1</source>
        <translation>Zurückgenommen, aus Schritt %1</translation>
    </message>
    <message>
        <source>Further rules: %1</source>
        <translation>Weitere Regeln: %1</translation>
    </message>
    <message>
        <source>Tried instead, from step %1</source>
        <translation>Stattdessen versucht, ab Schritt %1</translation>
    </message>
    <message>
        <source>Its equation is born again as rule %1, at step %2.</source>
        <translation>Ihre Gleichung entsteht in Schritt %2 neu als Regel %1.</translation>
    </message>
    <message>
        <source>The diamond stays open until rule %1 closes it, at step %2.</source>
        <translation>Die Raute bleibt offen, bis Regel %1 sie in Schritt %2 schließt.</translation>
    </message>
    <message>
        <source>Other equations cover this one, so it is deleted at step %1.</source>
        <translation>Andere Gleichungen decken diese ab; sie wird in Schritt %1 gelöscht.</translation>
    </message>
    <message>
        <source>The sides join: the other rules do this rule&apos;s work.</source>
        <translation>Die Seiten finden zusammen: Die anderen Regeln leisten dasselbe.</translation>
    </message>
    <message>
        <source>The diamond closes: no new rule is needed.</source>
        <translation>Die Raute schließt sich: Keine neue Regel ist nötig.</translation>
    </message>
    <message>
        <source>The third redex splits this peak into two smaller ones, so the pair need not be joined.</source>
        <translation>Der dritte Redex teilt diese Spitze in zwei kleinere; das Paar muss nicht zusammengeführt werden.</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>Regel %1: %2</translation>
    </message>
    <message>
        <source>before</source>
        <translation>vorher</translation>
    </message>
    <message>
        <source>after</source>
        <translation>nachher</translation>
    </message>
    <message>
        <source>the first rewrite</source>
        <translation>die erste Ersetzung</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>The two-way rule %1 covers it: %2</source>
        <translation>Die Zweiwegregel %1 deckt sie ab: %2</translation>
    </message>
    <message>
        <source>It repeats the equation from step %1: %2</source>
        <translation>Sie wiederholt die Gleichung aus Schritt %1: %2</translation>
    </message>
    <message>
        <source>However the values of its variables compare, both sides rewrite to one term.</source>
        <translation>Wie auch immer die Werte ihrer Variablen geordnet sind: Beide Seiten führen zum selben Term.</translation>
    </message>
    <message>
        <source>The equation dates from step %1.</source>
        <translation>Die Gleichung stammt aus Schritt %1.</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>Das Ziel</translation>
    </message>
    <message>
        <source>The equation waits its turn.</source>
        <translation>Die Gleichung wartet, bis sie an der Reihe ist.</translation>
    </message>
    <message>
        <source>The sides join: no new rule is needed.</source>
        <translation>Die Seiten finden zusammen: Es ist keine neue Regel nötig.</translation>
    </message>
    <message>
        <source>The same letters go round both sides, and the next step cancels them against their inverses.</source>
        <translation>Um beide Seiten kommen dieselben Buchstaben, und der nächste Schritt kürzt sie gegen ihre Inversen.</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>eingebaut</translation>
    </message>
    <message>
        <source>A sum is one node from here on. The order and the brackets of its summands do not count.</source>
        <translation>Eine Summe ist von nun an ein Knoten. Reihenfolge und Klammerung ihrer Summanden zählen nicht.</translation>
    </message>
    <message>
        <source>A name changes nothing about which of the old terms are equal, but it can make a finite system possible.</source>
        <translation>Ein Name ändert nichts daran, welche der alten Terme gleich sind, kann aber ein endliches System ermöglichen.</translation>
    </message>
    <message>
        <source>A pair is a call that a rule makes. Rewriting ends if no cycle of calls can go on for ever.</source>
        <translation>Ein Paar ist ein Aufruf, den eine Regel macht. Das Ersetzen endet, wenn kein Zyklus von Aufrufen ewig weitergehen kann.</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1, with %2</source>
        <translation>%1, mit %2</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>Axiom</translation>
    </message>
    <message>
        <source>%1 joins</source>
        <translation>%1 findet zusammen</translation>
    </message>
    <message>
        <source>%1 gives</source>
        <translation>%1 ergibt</translation>
    </message>
    <message>
        <source>%1 skipped</source>
        <translation>%1 übersprungen</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Findet zusammen</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>Vereinfacht</translation>
    </message>
    <message>
        <source>Joined in</source>
        <translation>Zusammengefunden in</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>Abgedeckt</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>%1 becomes</source>
        <translation>%1 wird zu</translation>
    </message>
    <message>
        <source>%1 deletes %2</source>
        <translation>%1 löscht %2</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Zurückgestellt</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgeglichen</translation>
    </message>
</context>
<context>
    <name>StepSentence</name>
    <message>
        <source>The problem gives equation %1: %2.</source>
        <translation>Das Problem gibt Gleichung %1 vor: %2.</translation>
    </message>
    <message>
        <source>Rule %1 simplifies equation %2 to %3.</source>
        <translation>Regel %1 vereinfacht Gleichung %2 zu %3.</translation>
    </message>
    <message>
        <source>Rules %1 simplify equation %2 to %3.</source>
        <translation>Die Regeln %1 vereinfachen Gleichung %2 zu %3.</translation>
    </message>
    <message>
        <source>Equation %1 decreases from right to left, so it turns round and becomes rule %2: %3.</source>
        <translation>Gleichung %1 fällt von rechts nach links; sie wird umgedreht und zu Regel %2: %3.</translation>
    </message>
    <message>
        <source>Equation %1 decreases from left to right, so it becomes rule %2: %3.</source>
        <translation>Gleichung %1 fällt von links nach rechts und wird zu Regel %2: %3.</translation>
    </message>
    <message>
        <source>Rule %1 reduces the right side of rule %2, which now reads %3.</source>
        <translation>Regel %1 reduziert die rechte Seite von Regel %2, die nun %3 lautet.</translation>
    </message>
    <message>
        <source>Rules %1 reduce the right side of rule %2, which now reads %3.</source>
        <translation>Die Regeln %1 reduzieren die rechte Seite von Regel %2, die nun %3 lautet.</translation>
    </message>
    <message>
        <source>Rule %1 reduces a side of the two-way rule %2, so rule %2 becomes an equation again.</source>
        <translation>Regel %1 reduziert eine Seite der Zweiwegregel %2; Regel %2 wird daher wieder zur Gleichung.</translation>
    </message>
    <message>
        <source>Rule %1 reduces the left side of rule %2, so rule %2 becomes an equation again.</source>
        <translation>Regel %1 reduziert die linke Seite von Regel %2; Regel %2 wird daher wieder zur Gleichung.</translation>
    </message>
    <message>
        <source>Equation %1 cannot be oriented, so the new symbol %2 names what its sides have in common: %3.</source>
        <translation>Gleichung %1 lässt sich nicht richten; das neue Symbol %2 benennt, was ihre Seiten gemeinsam haben: %3.</translation>
    </message>
    <message>
        <source>Neither side of equation %1 is the greater, so it stays as the two-way rule %2, which rewrites an instance only where that makes it smaller.</source>
        <translation>Keine Seite von Gleichung %1 ist die größere. Sie bleibt als Zweiwegregel %2, die eine Instanz nur dort ersetzt, wo diese kleiner wird.</translation>
    </message>
    <message>
        <source>The ordering has been replaced and rule %1 no longer fits it, so the rule becomes an equation again.</source>
        <translation>Die Ordnung wurde ersetzt und Regel %1 passt nicht mehr dazu; sie wird wieder zur Gleichung.</translation>
    </message>
    <message>
        <source>The choice of ordering at step %1 led to an equation that cannot be oriented, so the run goes back to try another.</source>
        <translation>Die Wahl der Ordnung in Schritt %1 führte zu einer nicht richtbaren Gleichung; der Lauf geht zurück und versucht eine andere.</translation>
    </message>
    <message>
        <source>Since the choice of ordering at step %1 the rules have kept growing, so the run goes back to try another.</source>
        <translation>Seit der Wahl der Ordnung in Schritt %1 wachsen die Regeln immer weiter; der Lauf geht zurück und versucht eine andere.</translation>
    </message>
    <message>
        <source>Both sides of %1 rewrite to the same term, so the goal is proved.</source>
        <translation>Beide Seiten von %1 führen zum selben Term; das Ziel ist bewiesen.</translation>
    </message>
    <message>
        <source>Equation %1 is given</source>
        <translation>Gleichung %1 ist gegeben</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself</source>
        <translation>Regel %1 überlappt sich selbst</translation>
    </message>
    <message>
        <source>Overlap of rules %1 and %2</source>
        <translation>Überlappung von %1 und %2</translation>
    </message>
    <message>
        <source>Skip overlap of %1 and %2</source>
        <translation>Überspringe %1 mit %2</translation>
    </message>
    <message>
        <source>Simplify equation %1</source>
        <translation>Vereinfache Gleichung %1</translation>
    </message>
    <message>
        <source>Delete equation %1</source>
        <translation>Lösche Gleichung %1</translation>
    </message>
    <message>
        <source>New rule %1</source>
        <translation>Neue Regel %1</translation>
    </message>
    <message>
        <source>New right side for rule %1</source>
        <translation>Neue rechte Seite für Regel %1</translation>
    </message>
    <message>
        <source>Rule %1 collapses rule %2</source>
        <translation>Regel %1 kollabiert Regel %2</translation>
    </message>
    <message>
        <source>Set the ordering</source>
        <translation>Lege die Ordnung fest</translation>
    </message>
    <message>
        <source>Extend the ordering</source>
        <translation>Erweitere die Ordnung</translation>
    </message>
    <message>
        <source>Cannot orient equation %1</source>
        <translation>Gleichung %1 nicht richtbar</translation>
    </message>
    <message>
        <source>New symbol %1</source>
        <translation>Neues Symbol %1</translation>
    </message>
    <message>
        <source>New two-way rule %1</source>
        <translation>Neue Zweiwegregel %1</translation>
    </message>
    <message>
        <source>Reopen rule %1</source>
        <translation>Öffne Regel %1 wieder</translation>
    </message>
    <message>
        <source>Go back to step %1</source>
        <translation>Zurück zu Schritt %1</translation>
    </message>
    <message>
        <source>The goal is proved</source>
        <translation>Das Ziel ist bewiesen</translation>
    </message>
    <message>
        <source>This term can be rewritten in two ways. Which two terms result, and do they join?</source>
        <translation>Dieser Term lässt sich auf zwei Arten ersetzen. Welche zwei Terme entstehen, und finden sie zusammen?</translation>
    </message>
    <message>
        <source>What does equation %1 simplify to?</source>
        <translation>Wozu vereinfacht sich Gleichung %1?</translation>
    </message>
    <message>
        <source>The right side of rule %1 can be rewritten. What does it become?</source>
        <translation>Die rechte Seite von Regel %1 lässt sich ersetzen. Was wird aus ihr?</translation>
    </message>
    <message>
        <source>Rule %1 applies inside rule %2. What becomes of rule %2?</source>
        <translation>Regel %1 ist in Regel %2 anwendbar. Was wird aus Regel %2?</translation>
    </message>
    <message>
        <source>What must the ordering decide to orient equation %1?</source>
        <translation>Was muss die Ordnung entscheiden, um Gleichung %1 zu richten?</translation>
    </message>
    <message>
        <source>Do the two sides of the goal rewrite to the same term?</source>
        <translation>Führen die beiden Seiten des Ziels zum selben Term?</translation>
    </message>
    <message>
        <source>Does the new ordering still orient rule %1?</source>
        <translation>Richtet die neue Ordnung Regel %1 noch?</translation>
    </message>
    <message>
        <source>What becomes of equation %1: is one side the greater, and which?</source>
        <translation>Was wird aus Gleichung %1: Ist eine Seite die größere, und welche?</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself in %3, and the two ways to rewrite that term give equation %4.</source>
        <translation>Regel %1 überlappt sich selbst in %3, und die zwei Arten, diesen Term zu ersetzen, ergeben Gleichung %4.</translation>
    </message>
    <message>
        <source>Rules %1 and %2 overlap in %3, and the two ways to rewrite that term give equation %4.</source>
        <translation>Die Regeln %1 und %2 überlappen in %3, und die zwei Arten, diesen Term zu ersetzen, ergeben Gleichung %4.</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 reduces a term of its unifier, so it is not blocked and smaller overlaps cover it.</source>
        <translation>Die Überlappung der Regeln %1 und %2 wird übersprungen: Regel %3 reduziert einen Term ihres Unifikators; sie ist nicht blockiert, und kleinere Überlappungen decken sie ab.</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 applies below the inner redex, so it is not prime and smaller overlaps cover it.</source>
        <translation>Die Überlappung der Regeln %1 und %2 wird übersprungen: Regel %3 greift unterhalb des inneren Redex; sie ist nicht prim, und kleinere Überlappungen decken sie ab.</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 also applies in it, and connects the pair through smaller overlaps.</source>
        <translation>Die Überlappung der Regeln %1 und %2 wird übersprungen: Auch Regel %3 greift darin und verbindet das Paar über kleinere Überlappungen.</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 gives it a third, smaller redex, whose overlaps cover it.</source>
        <translation>Die Überlappung der Regeln %1 und %2 wird übersprungen: Regel %3 gibt ihr einen dritten, kleineren Redex, dessen Überlappungen sie abdecken.</translation>
    </message>
    <message>
        <source>One use of the two-way rule %2 joins the sides of equation %1, so the equation is deleted.</source>
        <translation>Eine Anwendung der Zweiwegregel %2 führt die Seiten von Gleichung %1 zusammen; sie wird gelöscht.</translation>
    </message>
    <message>
        <source>Every instance of equation %1 without variables already joins, so the equation is deleted.</source>
        <translation>Jede Grundinstanz von Gleichung %1 ist schon zusammenführbar; sie wird gelöscht.</translation>
    </message>
    <message>
        <source>Equation %1 says the same as the postponed equation %2, so it is deleted.</source>
        <translation>Gleichung %1 sagt dasselbe wie die zurückgestellte Gleichung %2 und wird gelöscht.</translation>
    </message>
    <message>
        <source>Both sides of equation %1, which was rule %2, are now the same, so it is deleted: the other rules do its work.</source>
        <translation>Beide Seiten von Gleichung %1, früher Regel %2, sind nun gleich. Sie wird gelöscht: Die anderen Regeln leisten dasselbe.</translation>
    </message>
    <message>
        <source>Both sides of equation %1 are the same, so it says nothing new and is deleted.</source>
        <translation>Beide Seiten von Gleichung %1 sind gleich; sie sagt nichts Neues und wird gelöscht.</translation>
    </message>
    <message>
        <source>Terms are compared by %1.</source>
        <translation>Terme werden durch %1 verglichen.</translation>
    </message>
    <message>
        <source>Terms are compared by %1, which has decided nothing yet and grows as rules need it.</source>
        <translation>Terme werden durch %1 verglichen, die noch nichts entschieden hat und wächst, wie die Regeln es brauchen.</translation>
    </message>
    <message>
        <source>Terms are compared by %1, starting from %2.</source>
        <translation>Terme werden durch %1 verglichen, ausgehend von %2.</translation>
    </message>
    <message>
        <source>The ordering commits to a direction for equation %1; its present values already fit.</source>
        <translation>Die Ordnung legt sich für Gleichung %1 auf eine Richtung fest; ihre jetzigen Werte passen schon.</translation>
    </message>
    <message>
        <source>To orient equation %1, the ordering now takes %2.</source>
        <translation>Um Gleichung %1 zu richten, übernimmt die Ordnung nun %2.</translation>
    </message>
    <message>
        <source>Each side of equation %1 has a variable that the other lacks, so it cannot become a rule and is set aside.</source>
        <translation>Jede Seite von Gleichung %1 hat eine Variable, die der anderen fehlt; sie kann keine Regel werden und wird zurückgestellt.</translation>
    </message>
    <message>
        <source>No extension of the ordering was found that orients equation %1, so it is set aside: a later rule may simplify it.</source>
        <translation>Es wurde keine Erweiterung der Ordnung gefunden, die Gleichung %1 richtet. Sie wird zurückgestellt: Eine spätere Regel kann sie vereinfachen.</translation>
    </message>
    <message>
        <source>Both sides of equation %1 are multiplied by the same letters, so that inverses can cancel: %2.</source>
        <translation>Beide Seiten von Gleichung %1 werden mit denselben Buchstaben multipliziert, damit sich Inverse kürzen: %2.</translation>
    </message>
    <message>
        <source>Balance equation %1</source>
        <translation>Gleiche Gleichung %1 aus</translation>
    </message>
    <message>
        <source>Equation %1 needs no rule. %2</source>
        <translation>Gleichung %1 braucht keine Regel. %2</translation>
    </message>
    <message>
        <source>The new symbol %1 is introduced as a name: %2.</source>
        <translation>Das neue Symbol %1 wird als Name eingeführt: %2.</translation>
    </message>
    <message>
        <source>Only equations that cannot be oriented are left. Before the run fails, equation %1 takes part in overlaps, as the two-way rule %2.</source>
        <translation>Es bleiben nur Gleichungen, die sich nicht richten lassen. Bevor der Lauf scheitert, nimmt Gleichung %1 als Zweiwegregel %2 an Überlappungen teil.</translation>
    </message>
    <message>
        <source>The two-way rule %1 has had its overlaps, and is an equation again.</source>
        <translation>Die Zweiwegregel %1 hatte ihre Überlappungen und ist wieder eine Gleichung.</translation>
    </message>
    <message>
        <source>The rules still terminate with equation %1, so it becomes rule %2: %3.</source>
        <translation>Die Regeln terminieren auch mit Gleichung %1, also wird sie zu Regel %2: %3.</translation>
    </message>
    <message>
        <source>Prove termination</source>
        <translation>Termination beweisen</translation>
    </message>
    <message>
        <source>A proof by dependency pairs shows that the rules so far still terminate with equation %1.</source>
        <translation>Ein Beweis mit Abhängigkeitspaaren zeigt, dass die bisherigen Regeln auch mit Gleichung %1 terminieren.</translation>
    </message>
    <message>
        <source>There is no ordering: an equation becomes a rule if dependency pairs show that all rules so far still terminate.</source>
        <translation>Es gibt keine Ordnung: Eine Gleichung wird zur Regel, wenn Abhängigkeitspaare zeigen, dass alle bisherigen Regeln weiterhin terminieren.</translation>
    </message>
    <message>
        <source>Dependency pairs show that the rules terminate as they are now.</source>
        <translation>Abhängigkeitspaare zeigen, dass die Regeln in ihrer jetzigen Form terminieren.</translation>
    </message>
    <message>
        <source>No proof was found that the rules terminate with equation %1, so it is set aside: a later rule may simplify it.</source>
        <translation>Es wurde kein Beweis gefunden, dass die Regeln mit Gleichung %1 terminieren. Sie wird zurückgestellt: Eine spätere Regel kann sie vereinfachen.</translation>
    </message>
</context>
<context>
    <name>TermText</name>
    <message>
        <source>Associativity and commutativity (AC) are built in for %1.</source>
        <translation>Assoziativität und Kommutativität (AC) sind für %1 eingebaut.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
</context>
<context>
    <name>TermTree</name>
    <message>
        <source>%1
Click to unfold.</source>
        <translation>%1
Zum Aufklappen klicken.</translation>
    </message>
</context>
<context>
    <name>Termination</name>
    <message>
        <source>No ordering was found. The rules may terminate all the same.</source>
        <translation>Es wurde keine Ordnung gefunden. Die Regeln können trotzdem terminieren.</translation>
    </message>
    <message>
        <source>The left side of rule %1 is a variable, so the rule applies for ever.</source>
        <translation>Die linke Seite von Regel %1 ist eine Variable; die Regel ist daher ewig anwendbar.</translation>
    </message>
    <message>
        <source>The variable %2 occurs only on the right side of rule %1, so no ordering can orient it.</source>
        <translation>Die Variable %2 kommt nur rechts in Regel %1 vor; keine Ordnung kann sie richten.</translation>
    </message>
    <message>
        <source>No precedence makes every rule decrease.</source>
        <translation>Keine Präzedenz lässt jede Regel fallen.</translation>
    </message>
    <message>
        <source>The given polynomials do not orient rule %1: the difference of its sides is %2.</source>
        <translation>Die gegebenen Polynome richten Regel %1 nicht: Die Differenz ihrer Seiten ist %2.</translation>
    </message>
    <message>
        <source>No interpretation was found among the polynomials with small coefficients and degree at most 2. Another may exist.</source>
        <translation>Unter den Polynomen mit kleinen Koeffizienten und Grad höchstens 2 wurde keine Interpretation gefunden. Es kann eine andere geben.</translation>
    </message>
    <message>
        <source>There is a loop: %1 rewrites to itself.</source>
        <translation>Es gibt eine Schleife: %1 führt zu sich selbst.</translation>
    </message>
    <message>
        <source>There is a loop: %1 rewrites to %2, which holds an instance of it.</source>
        <translation>Es gibt eine Schleife: %1 führt zu %2, worin eine Instanz davon steckt.</translation>
    </message>
    <message>
        <source>No precedence makes rule %1 decrease.</source>
        <translation>Keine Präzedenz lässt Regel %1 fallen.</translation>
    </message>
    <message>
        <source>No precedence makes the rules %1 decrease together.</source>
        <translation>Keine Präzedenz lässt die Regeln %1 zugleich fallen.</translation>
    </message>
    <message>
        <source>The search was stopped before it had an answer.</source>
        <translation>Die Suche wurde vor einer Antwort angehalten.</translation>
    </message>
    <message>
        <source>No ordering that keeps what is given was found. The rules may terminate all the same.</source>
        <translation>Es wurde keine Ordnung gefunden, die das Vorgegebene beibehält. Die Regeln können trotzdem terminieren.</translation>
    </message>
    <message>
        <source>An ordering was found, but the checker could not confirm it.</source>
        <translation>Eine Ordnung wurde gefunden, aber der Prüfer konnte sie nicht bestätigen.</translation>
    </message>
    <message>
        <source>No weights and precedence make every rule decrease modulo AC.</source>
        <translation>Mit keinen Gewichten und keiner Präzedenz fällt jede Regel modulo AC.</translation>
    </message>
    <message>
        <source>No levels and precedence make every rule decrease.</source>
        <translation>Keine Stufen und keine Präzedenz lassen jede Regel abnehmen.</translation>
    </message>
    <message>
        <source>No levels were found among those that were tried. Others may exist.</source>
        <translation>Unter den versuchten Stufen passten keine. Es kann andere geben.</translation>
    </message>
    <message>
        <source>Neither a proof nor a loop was found.</source>
        <translation>Es wurde weder ein Beweis noch eine Schleife gefunden.</translation>
    </message>
    <message>
        <source>No way was found to break every cycle of the dependency graph, and no loop either.</source>
        <translation>Es fand sich kein Weg, jeden Zyklus des Abhängigkeitsgraphen zu brechen, und auch keine Schleife.</translation>
    </message>
    <message>
        <source>No ordering was found, and there are too many dependency pairs.</source>
        <translation>Es wurde keine Ordnung gefunden, und es gibt zu viele Abhängigkeitspaare.</translation>
    </message>
    <message>
        <source>The subterm criterion</source>
        <translation>Das Teiltermkriterium</translation>
    </message>
    <message>
        <source>An argument filter with the RPO</source>
        <translation>Ein Argumentfilter mit der RPO</translation>
    </message>
    <message>
        <source>An argument filter with the LPO</source>
        <translation>Ein Argumentfilter mit der LPO</translation>
    </message>
    <message>
        <source>The weighted path order</source>
        <translation>Die gewichtete Pfadordnung</translation>
    </message>
    <message>
        <source>Matrices of dimension %1</source>
        <translation>Matrizen der Dimension %1</translation>
    </message>
    <message>
        <source>Polynomials with max</source>
        <translation>Polynome mit max</translation>
    </message>
    <message>
        <source>Polynomials with negative constants</source>
        <translation>Polynome mit negativen Konstanten</translation>
    </message>
    <message>
        <source>Linear polynomials</source>
        <translation>Lineare Polynome</translation>
    </message>
</context>
<context>
    <name>TerminationTool</name>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>The marked part of the last term is an instance of the first term, so the same steps can be repeated for ever.</source>
        <translation>Der markierte Teil des letzten Terms ist eine Instanz des ersten; dieselben Schritte lassen sich ewig wiederholen.</translation>
    </message>
    <message>
        <source>Striking out symbols of the last term leaves the first. No path ordering, KBO or polynomial allows that. It is only a warning: such rules may still terminate.</source>
        <translation>Streicht man Symbole aus dem letzten Term, bleibt der erste. Das erlaubt keine Pfadordnung, keine KBO und kein Polynom. Es ist nur eine Warnung: Solche Regeln können trotzdem terminieren.</translation>
    </message>
    <message>
        <source>Terminating.</source>
        <translation>Terminierend.</translation>
    </message>
    <message>
        <source>Every rule decreases in %1.</source>
        <translation>Für %1 fällt jede Regel.</translation>
    </message>
    <message>
        <source>Every rule decreases in %1 with %2.</source>
        <translation>Für %1 mit %2 fällt jede Regel.</translation>
    </message>
    <message>
        <source>This is the only minimal precedence.</source>
        <translation>Dies ist die einzige minimale Präzedenz.</translation>
    </message>
    <message>
        <source>This is the last of the %1 minimal precedences.</source>
        <translation>Dies ist die letzte der %1 minimalen Präzedenzen.</translation>
    </message>
    <message>
        <source>This is minimal precedence number %1.</source>
        <translation>Dies ist die minimale Präzedenz Nummer %1.</translation>
    </message>
    <message>
        <source>Not terminating.</source>
        <translation>Nicht terminierend.</translation>
    </message>
    <message>
        <source>No such ordering.</source>
        <translation>Keine solche Ordnung.</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>Nicht gefunden.</translation>
    </message>
    <message>
        <source>Warning: a term rewrites to one that embeds it.</source>
        <translation>Warnung: Ein Term führt zu einem, in den er eingebettet ist.</translation>
    </message>
    <message>
        <source>What was tried</source>
        <translation>Was versucht wurde</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A minimal conflict</source>
        <translation>Ein minimaler Konflikt</translation>
    </message>
    <message>
        <source>Without any one of these rules, the others among them can be oriented.</source>
        <translation>Lässt man irgendeine dieser Regeln weg, sind die übrigen richtbar.</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>Alle Regeln</translation>
    </message>
    <message>
        <source>Step through the proof below.</source>
        <translation>Gehen Sie unten durch den Beweis.</translation>
    </message>
</context>
<context>
    <name>ToolTable</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Picture of the &amp;Step</source>
        <translation>&amp;Bild des Schritts</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>&amp;Lifetimes of the Rules</source>
        <translation>Lebensdauer der &amp;Regeln</translation>
    </message>
    <message>
        <source>Ancestry</source>
        <translation>Abstammung</translation>
    </message>
    <message>
        <source>&amp;Ancestry of the Rules</source>
        <translation>&amp;Abstammung der Regeln</translation>
    </message>
    <message>
        <source>Divergence</source>
        <translation>Divergenz</translation>
    </message>
    <message>
        <source>&amp;Divergence</source>
        <translation>&amp;Divergenz</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>Zweige</translation>
    </message>
    <message>
        <source>&amp;Compare Branches and Runs</source>
        <translation>&amp;Zweige und Läufe vergleichen</translation>
    </message>
    <message>
        <source>Rewrite</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>&amp;Rewrite a Term</source>
        <translation>Term &amp;ersetzen</translation>
    </message>
    <message>
        <source>List the &amp;Normal Forms</source>
        <translation>&amp;Normalformen auflisten</translation>
    </message>
    <message>
        <source>Prove</source>
        <translation>Beweisen</translation>
    </message>
    <message>
        <source>&amp;Prove a Goal</source>
        <translation>Ziel &amp;beweisen</translation>
    </message>
    <message>
        <source>Proof &amp;Landscape</source>
        <translation>Beweis&amp;landschaft</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>Termination</translation>
    </message>
    <message>
        <source>Check &amp;Termination</source>
        <translation>&amp;Termination prüfen</translation>
    </message>
    <message>
        <source>Confluence</source>
        <translation>Konfluenz</translation>
    </message>
    <message>
        <source>Check &amp;Confluence</source>
        <translation>&amp;Konfluenz prüfen</translation>
    </message>
    <message>
        <source>Compare Terms</source>
        <translation>Termvergleich</translation>
    </message>
    <message>
        <source>Co&amp;mpare Two Terms</source>
        <translation>Zwei Terme &amp;vergleichen</translation>
    </message>
    <message>
        <source>Compare Systems</source>
        <translation>Systemvergleich</translation>
    </message>
    <message>
        <source>Compare Two &amp;Systems</source>
        <translation>Zwei &amp;Systeme vergleichen</translation>
    </message>
    <message>
        <source>Find an Ordering</source>
        <translation>Ordnung finden</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>Kriterien</translation>
    </message>
    <message>
        <source>Try &amp;Every Criterion</source>
        <translation>&amp;Jedes Kriterium versuchen</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>The &amp;Ordering in Full</source>
        <translation>Die &amp;Ordnung im Detail</translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation>Von Hand</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Anläufe</translation>
    </message>
    <message>
        <source>Map of the &amp;Tries</source>
        <translation>Karte der Anlä&amp;ufe</translation>
    </message>
</context>
<context>
    <name>TriesMap</name>
    <message>
        <source>These are the first %1 of %2 tries, and the last.</source>
        <translation>Dies sind die ersten %1 von %2 Anläufen und der letzte.</translation>
    </message>
    <message>
        <source>The first choice each time</source>
        <translation>Jedes Mal die erste Wahl</translation>
    </message>
    <message>
        <source>At step %1 again, with a larger budget: %2</source>
        <translation>Erneut bei Schritt %1, mit größerem Budget: %2</translation>
    </message>
    <message>
        <source>Instead of step %1: %2</source>
        <translation>Statt Schritt %1: %2</translation>
    </message>
    <message>
        <source>Not left so far.</source>
        <translation>Bisher nicht aufgegeben.</translation>
    </message>
    <message>
        <source>Left: the rules kept growing.</source>
        <translation>Aufgegeben: Die Regeln wuchsen immer weiter.</translation>
    </message>
    <message>
        <source>Left: it met a limit.</source>
        <translation>Aufgegeben: Eine Grenze wurde erreicht.</translation>
    </message>
    <message>
        <source>Left: %1 cannot be oriented.</source>
        <translation>Aufgegeben: %1 lässt sich nicht richten.</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>Anlauf %1</translation>
    </message>
    <message>
        <source>%1 made</source>
        <translation>%1 erzeugt</translation>
    </message>
</context>
<context>
    <name>Unifier</name>
    <message>
        <source>unify</source>
        <translation>unifizieren</translation>
    </message>
    <message>
        <source>decompose</source>
        <translation>zerlegen</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>löschen</translation>
    </message>
    <message>
        <source>turn round</source>
        <translation>umkehren</translation>
    </message>
    <message>
        <source>eliminate</source>
        <translation>eliminieren</translation>
    </message>
    <message>
        <source>Most general unifier</source>
        <translation>Allgemeinster Unifikator</translation>
    </message>
    <message>
        <source>its derivation</source>
        <translation>seine Herleitung</translation>
    </message>
</context>
<context>
    <name>Valley</name>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>%1 more rewrites</source>
        <translation>%1 weitere Ersetzungen</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>LPO</source>
        <translation>LPO</translation>
    </message>
    <message>
        <source>RPO</source>
        <translation>RPO</translation>
    </message>
    <message>
        <source>RPO with status</source>
        <translation>RPO mit Status</translation>
    </message>
    <message>
        <source>KBO</source>
        <translation>KBO</translation>
    </message>
    <message>
        <source>Polynomials</source>
        <translation>Polynome</translation>
    </message>
    <message>
        <source>Lexicographic path ordering (LPO)</source>
        <translation>Lexikographische Pfadordnung (LPO)</translation>
    </message>
    <message>
        <source>Recursive path ordering (RPO)</source>
        <translation>Rekursive Pfadordnung (RPO)</translation>
    </message>
    <message>
        <source>Recursive path ordering with status</source>
        <translation>Rekursive Pfadordnung mit Status</translation>
    </message>
    <message>
        <source>Knuth–Bendix ordering (KBO)</source>
        <translation>Knuth-Bendix-Ordnung (KBO)</translation>
    </message>
    <message>
        <source>Polynomial interpretation</source>
        <translation>Polynominterpretation</translation>
    </message>
    <message>
        <source>The one with the smallest larger side (Sakai)</source>
        <translation>Die mit der kleinsten größeren Seite (Sakai)</translation>
    </message>
    <message>
        <source>By the smallest unmarked rule (Huet)</source>
        <translation>Nach der kleinsten unmarkierten Regel (Huet)</translation>
    </message>
    <message>
        <source>The oldest</source>
        <translation>Die älteste</translation>
    </message>
    <message>
        <source>The smallest in all</source>
        <translation>Die insgesamt kleinste</translation>
    </message>
    <message>
        <source>Postpone it</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Fail at once</source>
        <translation>Sofort scheitern</translation>
    </message>
    <message>
        <source>Add a new symbol</source>
        <translation>Neues Symbol einführen</translation>
    </message>
    <message>
        <source>Add a new symbol, even if the sides share all variables</source>
        <translation>Neues Symbol, auch bei gleichen Variablen beider Seiten</translation>
    </message>
    <message>
        <source>Keep it (ordered completion)</source>
        <translation>Behalten (geordnete Vervollständigung)</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unfertig</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Ground-complete</source>
        <translation>Grundvollständig</translation>
    </message>
    <message>
        <source>Proved</source>
        <translation>Bewiesen</translation>
    </message>
    <message>
        <source>Disproved</source>
        <translation>Widerlegt</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gescheitert</translation>
    </message>
    <message>
        <source>All terms are equal</source>
        <translation>Alle Terme sind gleich</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>Unentschieden</translation>
    </message>
    <message>
        <source>1 rule</source>
        <translation>1 Regel</translation>
    </message>
    <message>
        <source>%1 rules</source>
        <translation>%1 Regeln</translation>
    </message>
    <message>
        <source>Stopped at a limit</source>
        <translation>An einer Grenze angehalten</translation>
    </message>
    <message>
        <source>ACKBO</source>
        <translation>ACKBO</translation>
    </message>
    <message>
        <source>AC-RPO</source>
        <translation>AC-RPO</translation>
    </message>
    <message>
        <source>Wreath</source>
        <translation>Kranz</translation>
    </message>
    <message>
        <source>Wreath ordering, for words</source>
        <translation>Kranzordnung, für Wörter</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>Abhängigkeitspaare</translation>
    </message>
    <message>
        <source>No ordering, but dependency pairs</source>
        <translation>Keine Ordnung, sondern Abhängigkeitspaare</translation>
    </message>
</context>
<context>
    <name>Write</name>
    <message>
        <source>Joinery reads XML but does not write it. ARI has taken its place.</source>
        <translation>Joinery liest XML, schreibt es aber nicht. ARI hat es abgelöst.</translation>
    </message>
    <message>
        <source>Conditional rules cannot be written as unit equations of TPTP.</source>
        <translation>Bedingte Regeln lassen sich nicht als Einheitsgleichungen in TPTP schreiben.</translation>
    </message>
    <message>
        <source>This format has no goals, so the goal is left out.</source>
        <translation>Dieses Format kennt keine Ziele; das Ziel entfällt.</translation>
    </message>
    <message>
        <source>This format has no orderings or options, so those are left out.</source>
        <translation>Dieses Format kennt keine Ordnungen und Optionen; sie entfallen.</translation>
    </message>
    <message>
        <source>This format cannot say that completion must keep a rule&apos;s direction.</source>
        <translation>Dieses Format kann nicht ausdrücken, dass die Richtung einer Regel erhalten bleiben muss.</translation>
    </message>
    <message>
        <source>The comments are left out.</source>
        <translation>Die Kommentare entfallen.</translation>
    </message>
    <message>
        <source>Joinery reads this format but does not write it.</source>
        <translation>Joinery liest dieses Format, schreibt es aber nicht.</translation>
    </message>
    <message>
        <source>Rule %1 is ill-formed in this format, and other tools may refuse it: its left side is a variable, or lacks a variable of its right side.</source>
        <translation>Regel %1 ist in diesem Format nicht wohlgeformt, und andere Werkzeuge können sie ablehnen: Ihre linke Seite ist eine Variable, oder ihr fehlt eine Variable der rechten.</translation>
    </message>
    <message>
        <source>This format cannot say that a semigroup has no empty word.</source>
        <translation>Dieses Format kann nicht ausdrücken, dass eine Halbgruppe kein leeres Wort hat.</translation>
    </message>
    <message>
        <source>The laws that the rules are meant modulo are written among the rules.</source>
        <translation>Die Gesetze, modulo derer die Regeln gemeint sind, stehen unter den Regeln.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::AncestryTool</name>
    <message>
        <source>Ancestry of the rules</source>
        <translation>Abstammung der Regeln</translation>
    </message>
    <message>
        <source>Press Run. Every rule then appears here below the rules that it came from.</source>
        <translation>Drücken Sie Start. Jede Regel erscheint dann hier unter den Regeln, von denen sie stammt.</translation>
    </message>
    <message>
        <source>Select a rule to see its %1 and %2. Solid arrows are overlaps, dashed ones deletions. Dim rules are work that the final system never needed.</source>
        <translation>Wählen Sie eine Regel, um ihre %1 und %2 zu sehen. Durchgezogene Pfeile sind Überlappungen, gestrichelte Löschungen. Blasse Regeln hat das Endsystem nie gebraucht.</translation>
    </message>
    <message>
        <source>ancestors</source>
        <translation>Vorfahren</translation>
    </message>
    <message>
        <source>descendants</source>
        <translation>Nachkommen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::AnswerPage</name>
    <message>
        <source>Symbols: %1. Terms are compared by %2.</source>
        <translation>Symbole: %1. Terme werden durch %2 verglichen.</translation>
    </message>
    <message>
        <source>Type bindings such as x -&gt; f(y), with commas between them; or none, if there is no unifier.</source>
        <translation>Geben Sie Bindungen wie x -&gt; f(y) ein, durch Kommas getrennt; oder „keiner“, wenn es keinen Unifikator gibt.</translation>
    </message>
    <message>
        <source>Type the normal form.</source>
        <translation>Geben Sie die Normalform ein.</translation>
    </message>
    <message>
        <source>Type each pair as s = t, one on a line, with any names for the variables. Ctrl+Enter checks them.</source>
        <translation>Geben Sie jedes Paar als s = t ein, eines pro Zeile, mit beliebigen Variablennamen. Strg+Eingabe prüft sie.</translation>
    </message>
    <message>
        <source>Type chains such as f &gt; g &gt; h, with commas between them; or none, if no precedence will do.</source>
        <translation>Geben Sie Ketten wie f &gt; g &gt; h ein, durch Kommas getrennt; oder „keine“, wenn keine Präzedenz passt.</translation>
    </message>
    <message>
        <source>The problem of the exercise</source>
        <translation>Das Problem der Übung</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>Ihre Antwort</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>Antwort prüfen</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>Noch nicht.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Assignment</name>
    <message>
        <source>en</source>
        <extracomment>The code of your language, such as &quot;de&quot;. It chooses among the texts of a lesson or an exercise.</extracomment>
        <translation>de</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Banner</name>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::BranchTool</name>
    <message>
        <source>Side by Side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>All Runs</source>
        <translation>Alle Läufe</translation>
    </message>
    <message>
        <source>Add a Saved Run…</source>
        <translation>Gespeicherten Lauf hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Saved Run</source>
        <translation>Gespeicherten Lauf hinzufügen</translation>
    </message>
    <message>
        <source>Saved runs (*.joinery)</source>
        <translation>Gespeicherte Läufe (*.joinery)</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>Alle Läufe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Go to This Run</source>
        <translation>Zu diesem Lauf</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Close This Run</source>
        <translation>Lauf schließen</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1, Schritt %2</translation>
    </message>
    <message>
        <source>Afresh</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Close “%1”? Its steps and notes will be lost.</source>
        <translation>„%1“ schließen? Seine Schritte und Notizen gehen verloren.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::BreakpointPanel</name>
    <message>
        <source>Any rule is deleted</source>
        <translation>Eine Regel wird gelöscht</translation>
    </message>
    <message>
        <source>Rule %1 is born, changed or deleted</source>
        <translation>Regel %1 entsteht, ändert sich oder wird gelöscht</translation>
    </message>
    <message>
        <source>A new rule matches %1</source>
        <translation>Eine neue Regel passt auf %1</translation>
    </message>
    <message>
        <source>The ordering changes</source>
        <translation>Die Ordnung ändert sich</translation>
    </message>
    <message>
        <source>An equation cannot be oriented</source>
        <translation>Eine Gleichung ist nicht richtbar</translation>
    </message>
    <message>
        <source>The number of rules reaches %1</source>
        <translation>Die Zahl der Regeln erreicht %1</translation>
    </message>
    <message>
        <source>A side of a new rule reaches size %1</source>
        <translation>Eine Seite einer neuen Regel erreicht Größe %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>When to stop</source>
        <translation>Wann anhalten</translation>
    </message>
    <message>
        <source>Number or pattern</source>
        <translation>Zahl oder Muster</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Haltepunkte</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Go back to the last step at which a breakpoint stops</source>
        <translation>Zum letzten Schritt zurück, an dem ein Haltepunkt hält</translation>
    </message>
    <message>
        <source>Go straight to the next step at which a breakpoint stops</source>
        <translation>Direkt zum nächsten Schritt, an dem ein Haltepunkt hält</translation>
    </message>
    <message>
        <source>A term, or l -&gt; r</source>
        <translation>Ein Term oder l -&gt; r</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>Eine Zahl</translation>
    </message>
    <message>
        <source>Give a whole number, from 1 up.</source>
        <translation>Geben Sie eine ganze Zahl ab 1 an.</translation>
    </message>
    <message>
        <source>Add a breakpoint, and the run pauses when that happens.</source>
        <translation>Fügen Sie einen Haltepunkt hinzu, und der Lauf pausiert, wenn es so weit ist.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ByHandMoves</name>
    <message>
        <source>The terms grew too large for this move.</source>
        <translation>Die Terme wurden für diesen Zug zu groß.</translation>
    </message>
    <message>
        <source>Thinking…</source>
        <translation>Denke nach…</translation>
    </message>
    <message>
        <source>Not yet. Equations left: %1.</source>
        <translation>Noch nicht. Übrige Gleichungen: %1.</translation>
    </message>
    <message>
        <source>Not yet: some rule can be reduced, or a critical pair does not join. Ask for a hint.</source>
        <translation>Noch nicht: Eine Regel ist reduzierbar, oder ein kritisches Paar bleibt offen. Fragen Sie nach einem Tipp.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ByHandPage</name>
    <message>
        <source>Completion by hand</source>
        <translation>Vervollständigung von Hand</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>Rat</translation>
    </message>
    <message>
        <source>Picture of the last step</source>
        <translation>Bild des letzten Schritts</translation>
    </message>
    <message>
        <source>Each of your moves is drawn here.</source>
        <translation>Jeder Ihrer Züge wird hier gezeichnet.</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Gleichungen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Orient →</source>
        <translation>Richten →</translation>
    </message>
    <message>
        <source>Make the selected equations rules from left to right</source>
        <translation>Die gewählten Gleichungen von links nach rechts zu Regeln richten</translation>
    </message>
    <message>
        <source>Orient ←</source>
        <translation>Richten ←</translation>
    </message>
    <message>
        <source>Make the selected equations rules from right to left</source>
        <translation>Die gewählten Gleichungen von rechts nach links zu Regeln richten</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>Vereinfachen</translation>
    </message>
    <message>
        <source>Rewrite the selected equations, by the selected rules or by all</source>
        <translation>Die gewählten Gleichungen mit den gewählten oder mit allen Regeln vereinfachen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Drop those of the selected equations whose sides are the same</source>
        <translation>Von den gewählten Gleichungen die mit gleichen Seiten entfernen</translation>
    </message>
    <message>
        <source>Deduce</source>
        <translation>Ableiten</translation>
    </message>
    <message>
        <source>Add the critical pairs of the selected rule, or those among several</source>
        <translation>Die kritischen Paare der gewählten Regel oder die zwischen mehreren hinzufügen</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>Komponieren</translation>
    </message>
    <message>
        <source>Rewrite the right sides of the selected rules</source>
        <translation>Die rechten Seiten der gewählten Regeln reduzieren</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>Kollabieren</translation>
    </message>
    <message>
        <source>Rewrite the left sides of the selected rules, which makes them equations</source>
        <translation>Die linken Seiten der gewählten Regeln reduzieren, was sie zu Gleichungen macht</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Take back your last move</source>
        <translation>Den letzten Zug zurücknehmen</translation>
    </message>
    <message>
        <source>Am I Done?</source>
        <translation>Fertig?</translation>
    </message>
    <message>
        <source>Ask the checker whether the rules are complete</source>
        <translation>Den Prüfer fragen, ob die Regeln vollständig sind</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Suggest a move, and select what it applies to</source>
        <translation>Einen Zug vorschlagen und auswählen, worauf er wirkt</translation>
    </message>
    <message>
        <source>Hand Over</source>
        <translation>Übergeben</translation>
    </message>
    <message>
        <source>Let the automatic mode go on from here</source>
        <translation>Die Automatik von hier weitermachen lassen</translation>
    </message>
    <message>
        <source>Overlaps done and open</source>
        <translation>Erledigte und offene Überlappungen</translation>
    </message>
    <message>
        <source>Rows are outer rules, columns inner ones. A double click or Enter deduces the pairs of the two rules.</source>
        <translation>Zeilen sind äußere Regeln, Spalten innere. Ein Doppelklick oder die Eingabetaste leitet die Paare der beiden Regeln ab.</translation>
    </message>
    <message>
        <source>The ordering so far</source>
        <translation>Die bisherige Ordnung</translation>
    </message>
    <message>
        <source>Type some equations, or choose an example. You then make every inference yourself.</source>
        <translation>Geben Sie Gleichungen ein, oder wählen Sie ein Beispiel. Dann führen Sie jede Inferenz selbst aus.</translation>
    </message>
    <message>
        <source>Select equations or rules, and choose an inference; with none selected, it takes all. Keys: O and Shift+O orient, S simplifies, Del deletes, D deduces, C composes, L collapses.</source>
        <translation>Wählen Sie Gleichungen oder Regeln und dann eine Inferenz; ohne Auswahl gilt sie für alle. Tasten: O und Umschalt+O richten, S vereinfacht, Entf löscht, D leitet ab, C komponiert, L kollabiert.</translation>
    </message>
    <message>
        <source>There are too many rules for a grid of their overlaps.</source>
        <translation>Es gibt zu viele Regeln für ein Raster ihrer Überlappungen.</translation>
    </message>
    <message>
        <source>Overlaps still open: %1</source>
        <translation>Noch offene Überlappungen: %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::CalculationView</name>
    <message>
        <source>by the axiom %1</source>
        <translation>nach dem Axiom %1</translation>
    </message>
    <message>
        <source>by the definition %1</source>
        <translation>nach der Definition %1</translation>
    </message>
    <message>
        <source>lemma %1</source>
        <translation>Lemma %1</translation>
    </message>
    <message>
        <source>by %1: %2</source>
        <translation>nach %1: %2</translation>
    </message>
    <message>
        <source>The rest is too long to show here. Export the proof to read all of it.</source>
        <translation>Der Rest ist hier zu lang. Exportieren Sie den Beweis, um ihn ganz zu lesen.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ComparisonPanel</name>
    <message>
        <source>Final rules of both runs</source>
        <translation>Endregeln beider Läufe</translation>
    </message>
    <message>
        <source>First run</source>
        <translation>Erster Lauf</translation>
    </message>
    <message>
        <source>Second run</source>
        <translation>Zweiter Lauf</translation>
    </message>
    <message>
        <source>The final rules of both runs appear here, with their differences tinted.</source>
        <translation>Hier erscheinen die Endregeln beider Läufe, Unterschiede eingefärbt.</translation>
    </message>
    <message>
        <source>Curves of both runs</source>
        <translation>Kurven beider Läufe</translation>
    </message>
    <message>
        <source>Both take the same steps.</source>
        <translation>Beide machen dieselben Schritte.</translation>
    </message>
    <message>
        <source>They part at step %1.</source>
        <translation>Sie trennen sich bei Schritt %1.</translation>
    </message>
    <message>
        <source>They end with the same rules.</source>
        <translation>Sie enden mit denselben Regeln.</translation>
    </message>
    <message>
        <source>Rules in common at the end: %1. The others are tinted.</source>
        <translation>Gemeinsame Regeln am Ende: %1. Die übrigen sind eingefärbt.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>It ends there.</source>
        <translation>Er endet dort.</translation>
    </message>
    <message>
        <source>It chooses %1</source>
        <translation>Er wählt %1</translation>
    </message>
    <message>
        <source>Their axioms differ.</source>
        <translation>Ihre Axiome unterscheiden sich.</translation>
    </message>
    <message>
        <source>Choose two runs. “What If” above a step makes a second one.</source>
        <translation>Wählen Sie zwei Läufe. „Was wäre, wenn“ über einem Schritt erzeugt einen zweiten.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ComparisonTool</name>
    <message>
        <source>The terms are the same.</source>
        <translation>Die Terme sind gleich.</translation>
    </message>
    <message>
        <source>%1 in %2.</source>
        <translation>%1 gilt für %2.</translation>
    </message>
    <message>
        <source>%1 in %2 with %3.</source>
        <translation>%1 gilt für %2 mit %3.</translation>
    </message>
    <message>
        <source>With %1, the right one would be.</source>
        <translation>Mit %1 wäre es der rechte.</translation>
    </message>
    <message>
        <source>With %1, the left one would be.</source>
        <translation>Mit %1 wäre es der linke.</translation>
    </message>
    <message>
        <source>Neither term is greater in %1.</source>
        <translation>Für %1 ist keiner der Terme größer.</translation>
    </message>
    <message>
        <source>No extension of this ordering changes that.</source>
        <translation>Keine Erweiterung dieser Ordnung ändert das.</translation>
    </message>
    <message>
        <source>Left term</source>
        <translation>Linker Term</translation>
    </message>
    <message>
        <source>A term</source>
        <translation>Ein Term</translation>
    </message>
    <message>
        <source>Right term</source>
        <translation>Rechter Term</translation>
    </message>
    <message>
        <source>Another term</source>
        <translation>Ein anderer Term</translation>
    </message>
    <message>
        <source>Which ordering to use</source>
        <translation>Welche Ordnung</translation>
    </message>
    <message>
        <source>The ordering at the cursor</source>
        <translation>Die Ordnung am Cursor</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>Der Vergleich</translation>
    </message>
    <message>
        <source>Type two terms to see why one is greater, or why neither is.</source>
        <translation>Geben Sie zwei Terme ein, um zu sehen, warum einer größer ist oder keiner.</translation>
    </message>
    <message>
        <source>Left term, column %1: %2</source>
        <translation>Linker Term, Spalte %1: %2</translation>
    </message>
    <message>
        <source>Right term, column %1: %2</source>
        <translation>Rechter Term, Spalte %1: %2</translation>
    </message>
    <message>
        <source>This run uses dependency pairs, which compare no terms. Choose an ordering above.</source>
        <translation>Dieser Lauf verwendet Abhängigkeitspaare, die keine Terme vergleichen. Wählen Sie oben eine Ordnung.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ConfluenceTool</name>
    <message>
        <source>The two sides join.</source>
        <translation>Die beiden Seiten finden zusammen.</translation>
    </message>
    <message>
        <source>The two sides have different normal forms.</source>
        <translation>Die beiden Seiten haben verschiedene Normalformen.</translation>
    </message>
    <message>
        <source>It is not known whether the two sides join.</source>
        <translation>Ob die beiden Seiten zusammenfinden, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>Confluent.</source>
        <translation>Konfluent.</translation>
    </message>
    <message>
        <source>Not confluent.</source>
        <translation>Nicht konfluent.</translation>
    </message>
    <message>
        <source>Not known.</source>
        <translation>Nicht bekannt.</translation>
    </message>
    <message>
        <source>%1 rewrites to both %2 and %3.</source>
        <translation>%1 führt sowohl zu %2 als auch zu %3.</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>Pairs that this criterion would skip are shown in brackets.</source>
        <translation>Paare, die dieses Kriterium überspränge, stehen in Klammern.</translation>
    </message>
    <message>
        <source>Critical pair of this cell</source>
        <translation>Kritisches Paar dieser Zelle</translation>
    </message>
    <message>
        <source>Overlaps of the rule of each column in the rule of each row</source>
        <translation>Überlappungen der Regel jeder Spalte in der Regel jeder Zeile</translation>
    </message>
    <message>
        <source>The critical pair</source>
        <translation>Das kritische Paar</translation>
    </message>
    <message>
        <source>Choose a marked cell to see how the rule of its column overlaps the rule of its row.</source>
        <translation>Wählen Sie eine markierte Zelle, um zu sehen, wie die Regel ihrer Spalte die ihrer Zeile überlappt.</translation>
    </message>
    <message>
        <source>Rows are outer rules, columns inner ones.</source>
        <translation>Zeilen sind äußere Regeln, Spalten innere.</translation>
    </message>
    <message>
        <source>There are no rules to check yet.</source>
        <translation>Es gibt noch keine Regeln zu prüfen.</translation>
    </message>
    <message>
        <source>Checking the critical pairs, and termination…</source>
        <translation>Prüfe kritische Paare und Termination…</translation>
    </message>
    <message>
        <source>Overlap %1 of %2</source>
        <translation>Überlappung %1 von %2</translation>
    </message>
    <message>
        <source>There are too many critical pairs for the grid, which holds only the first %1.</source>
        <translation>Es gibt zu viele kritische Paare für das Raster; es zeigt nur die ersten %1.</translation>
    </message>
    <message>
        <source>Show the rules</source>
        <translation>Regeln zeigen</translation>
    </message>
    <message>
        <source>The term is %1.</source>
        <translation>Der Term ist %1.</translation>
    </message>
    <message>
        <source>Newman’s lemma does not settle it. Looking for another theorem, or for a fork that never joins…</source>
        <translation>Newmans Lemma entscheidet es nicht. Suche nach einem anderen Satz oder nach einer Gabelung, die nie zusammenfindet…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::CriteriaTool</name>
    <message>
        <source>Skips a pair if the unifier gives some variable a value that can be rewritten.</source>
        <translation>Überspringt ein Paar, wenn der Unifikator einer Variablen einen reduzierbaren Wert gibt.</translation>
    </message>
    <message>
        <source>Skips a pair if a third redex below the root connects its sides by smaller peaks.</source>
        <translation>Überspringt ein Paar, wenn ein dritter Redex unter der Wurzel seine Seiten über kleinere Spitzen verbindet.</translation>
    </message>
    <message>
        <source>Skips a pair if there is a third redex strictly inside the inner one.</source>
        <translation>Überspringt ein Paar, wenn echt im inneren Redex ein dritter liegt.</translation>
    </message>
    <message>
        <source>Skips a pair if a third redex anywhere in the peak is smaller than the inner one.</source>
        <translation>Überspringt ein Paar, wenn irgendwo in der Spitze ein dritter Redex kleiner ist als der innere.</translation>
    </message>
    <message>
        <source>Normalises every critical pair.</source>
        <translation>Normalisiert jedes kritische Paar.</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>vollständig</translation>
    </message>
    <message>
        <source>ground-complete</source>
        <translation>grundvollständig</translation>
    </message>
    <message>
        <source>out of time</source>
        <translation>Zeit abgelaufen</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Blockiert</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Prime</source>
        <translation>Prim</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>No criterion</source>
        <translation>Kein Kriterium</translation>
    </message>
    <message>
        <source>Watch the selected run</source>
        <translation>Gewählten Lauf ansehen</translation>
    </message>
    <message>
        <source>Seconds for each run</source>
        <translation>Sekunden je Lauf</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Pairs
generated</source>
        <translation>Paare
erzeugt</translation>
    </message>
    <message>
        <source>Pairs
skipped</source>
        <translation>Paare
entfallen</translation>
    </message>
    <message>
        <source>Pairs
normalised</source>
        <translation>Paare
normalisiert</translation>
    </message>
    <message>
        <source>Rules
created</source>
        <translation>Regeln
erzeugt</translation>
    </message>
    <message>
        <source>Rules at
the end</source>
        <translation>Regeln
am Ende</translation>
    </message>
    <message>
        <source>Time
in ms</source>
        <translation>Zeit
in ms</translation>
    </message>
    <message>
        <source>The work under each criterion</source>
        <translation>Der Aufwand je Kriterium</translation>
    </message>
    <message>
        <source>What each criterion skips</source>
        <translation>Was jedes Kriterium überspringt</translation>
    </message>
    <message>
        <source>Seconds for each:</source>
        <translation>Sekunden je Lauf:</translation>
    </message>
    <message>
        <source>Open or write a problem first.</source>
        <translation>Öffnen oder schreiben Sie zuerst ein Problem.</translation>
    </message>
    <message>
        <source>Running: %1…</source>
        <translation>Läuft: %1…</translation>
    </message>
    <message>
        <source>A criterion skips critical pairs that need no test. Compare the work that each saves on this problem.</source>
        <translation>Ein Kriterium überspringt kritische Paare, die keinen Test brauchen. Vergleichen Sie, was jedes bei diesem Problem spart.</translation>
    </message>
    <message>
        <source>Not every run came to its end, so the counts are not all for the same work.</source>
        <translation>Nicht jeder Lauf kam ans Ende; die Zahlen betreffen daher nicht alle dieselbe Arbeit.</translation>
    </message>
    <message>
        <source>Every criterion ends with the same rules.</source>
        <translation>Jedes Kriterium endet mit denselben Regeln.</translation>
    </message>
    <message>
        <source>The runs end with different rules, since they inferred different orderings or kept different equations.</source>
        <translation>Die Läufe enden mit verschiedenen Regeln, da sie verschiedene Ordnungen abgeleitet oder verschiedene Gleichungen behalten haben.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Run under every criterion</source>
        <translation>Mit jedem Kriterium ausführen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DerivationPanel</name>
    <message>
        <source>Show more</source>
        <translation>Mehr zeigen</translation>
    </message>
    <message>
        <source>All derivations of the term</source>
        <translation>Alle Ableitungen des Terms</translation>
    </message>
    <message>
        <source>Type a term above to see all the ways to rewrite it.</source>
        <translation>Geben Sie oben einen Term ein, um alle Arten zu sehen, ihn zu ersetzen.</translation>
    </message>
    <message>
        <source>The term has several normal forms, so the rules are not confluent.</source>
        <translation>Der Term hat mehrere Normalformen; die Regeln sind also nicht konfluent.</translation>
    </message>
    <message>
        <source>A derivation loops, so the rules do not terminate.</source>
        <translation>Eine Ableitung läuft im Kreis; die Regeln terminieren also nicht.</translation>
    </message>
    <message>
        <source>Every derivation ends in the same normal form.</source>
        <translation>Jede Ableitung endet in derselben Normalform.</translation>
    </message>
    <message>
        <source>There are more terms than can be drawn.</source>
        <translation>Es gibt mehr Terme, als sich zeichnen lassen.</translation>
    </message>
    <message>
        <source>Click a dashed term to see what it rewrites to.</source>
        <translation>Klicken Sie auf einen gestrichelten Term, um zu sehen, wozu er führt.</translation>
    </message>
    <message>
        <source>Arrows bear the numbers of the rules. Rounded terms are normal forms.</source>
        <translation>Pfeile tragen die Nummern der Regeln. Abgerundete Terme sind Normalformen.</translation>
    </message>
    <message>
        <source>A rule can take its summands in more ways than are drawn.</source>
        <translation>Eine Regel kann ihre Summanden auf mehr Arten wählen, als gezeichnet sind.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceNotice</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>This run may never end.</source>
        <translation>Dieser Lauf endet vielleicht nie.</translation>
    </message>
    <message>
        <source>%1 rules in a row each embed the one before.</source>
        <translation>In %1 Regeln hintereinander ist jeweils die vorige eingebettet.</translation>
    </message>
    <message>
        <source>Why, and ways out</source>
        <translation>Warum, und Auswege</translation>
    </message>
    <message>
        <source>Its lasting rules keep getting longer.</source>
        <translation>Seine bleibenden Regeln werden immer länger.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceTool</name>
    <message>
        <source>The growing family of rules</source>
        <translation>Die wachsende Familie von Regeln</translation>
    </message>
    <message>
        <source>A family of ever larger rules will appear here, if the run makes one.</source>
        <translation>Hier erscheint eine Familie immer größerer Regeln, falls der Lauf eine erzeugt.</translation>
    </message>
    <message>
        <source>The overlap that feeds the family</source>
        <translation>Die Überlappung, die die Familie speist</translation>
    </message>
    <message>
        <source>The overlap that feeds it will appear here.</source>
        <translation>Hier erscheint die Überlappung, die sie speist.</translation>
    </message>
    <message>
        <source>The run shows no sign of divergence.</source>
        <translation>Der Lauf zeigt kein Anzeichen von Divergenz.</translation>
    </message>
    <message>
        <source>Each of these rules is the one before with the tinted part put in, so the run may never end.</source>
        <translation>Jede dieser Regeln ist die vorige mit dem eingefärbten Teil dazu; der Lauf endet daher vielleicht nie.</translation>
    </message>
    <message>
        <source>The overlap of rule %1 in rule %2, below, feeds the family.</source>
        <translation>Die Überlappung von Regel %1 in Regel %2, unten, speist die Familie.</translation>
    </message>
    <message>
        <source>Behind it lies the choice of ordering at step %1.</source>
        <translation>Dahinter steht die Wahl der Ordnung in Schritt %1.</translation>
    </message>
    <message>
        <source>It began at step %1, and no inferred part of the ordering lies behind it.</source>
        <translation>Es begann in Schritt %1, und kein abgeleiteter Teil der Ordnung steht dahinter.</translation>
    </message>
    <message>
        <source>The rules that last keep getting longer, though in no one pattern, so the run may never end. These are typical ones, from early to late.</source>
        <translation>Die bleibenden Regeln werden immer länger, wenn auch nach keinem festen Muster; der Lauf endet daher vielleicht nie. Dies sind typische, von früh bis spät.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceWatch</name>
    <message>
        <source>Another choice</source>
        <translation>Andere Wahl</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Document</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
</context>
<context>
    <name>joinery::ui::EditNotice</name>
    <message>
        <source>Leave it</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>The rules are too large to check this edit.</source>
        <translation>Die Regeln sind zu groß, um diese Änderung zu prüfen.</translation>
    </message>
    <message>
        <source>This edit breaks %1. In a new branch, broken rules become equations again.</source>
        <translation>Diese Änderung verletzt %1. In einem neuen Zweig werden verletzte Regeln wieder zu Gleichungen.</translation>
    </message>
    <message>
        <source>Edit anyway</source>
        <translation>Trotzdem ändern</translation>
    </message>
    <message>
        <source>Only symbols of the problem can be given a place, not those that the run has added.</source>
        <translation>Nur Symbole des Problems lassen sich einordnen, nicht die vom Lauf hinzugefügten.</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>Mit %1</translation>
    </message>
    <message>
        <source>Without %1</source>
        <translation>Ohne %1</translation>
    </message>
    <message>
        <source>Removing %1 breaks %2, so the pair would be inferred again at once.</source>
        <translation>%1 zu entfernen verletzt %2; das Paar würde sofort wieder abgeleitet.</translation>
    </message>
    <message>
        <source>Reverse it instead</source>
        <translation>Stattdessen umkehren</translation>
    </message>
    <message>
        <source>rule %1, %2</source>
        <translation>Regel %1, %2</translation>
    </message>
    <message>
        <source>the rules %1</source>
        <translation>die Regeln %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ElementCount</name>
    <message>
        <source>1 element</source>
        <translation>1 Element</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 Elemente</translation>
    </message>
    <message>
        <source>Infinitely many elements</source>
        <translation>Unendlich viele Elemente</translation>
    </message>
</context>
<context>
    <name>joinery::ui::EquivalenceTool</name>
    <message>
        <source>System A</source>
        <translation>System A</translation>
    </message>
    <message>
        <source>System B</source>
        <translation>System B</translation>
    </message>
    <message>
        <source>another rule rewrites its left side</source>
        <translation>eine andere Regel ersetzt ihre linke Seite</translation>
    </message>
    <message>
        <source>Its irreducible equivalent</source>
        <translation>Sein irreduzibles Äquivalent</translation>
    </message>
    <message>
        <source>%1 strongly implies %2: it joins all that %2 joins, and rewrites all that %2 rewrites.</source>
        <translation>%1 impliziert %2 stark: Es führt alles zusammen, was %2 zusammenführt, und ersetzt alles, was %2 ersetzt.</translation>
    </message>
    <message>
        <source>%1 implies %2 weakly but not strongly: it joins all that %2 joins, but %3 is a normal form of %1, and rule %4 of %2 rewrites it.</source>
        <translation>%1 impliziert %2 schwach, aber nicht stark: Es führt alles zusammen, was %2 zusammenführt, doch %3 ist eine Normalform von %1, und Regel %4 von %2 ersetzt sie.</translation>
    </message>
    <message>
        <source>%1 does not imply %2: the sides of the rule %3 of %2 have the normal forms %4 and %5 in %1.</source>
        <translation>%1 impliziert %2 nicht: Die Seiten der Regel %3 von %2 haben in %1 die Normalformen %4 und %5.</translation>
    </message>
    <message>
        <source>Strongly equivalent: every term has the same normal form in both.</source>
        <translation>Stark äquivalent: Jeder Term hat in beiden dieselbe Normalform.</translation>
    </message>
    <message>
        <source>Weakly equivalent: they have the same theory, but different normal forms.</source>
        <translation>Schwach äquivalent: dieselbe Theorie, aber verschiedene Normalformen.</translation>
    </message>
    <message>
        <source>Not equivalent: they have different theories.</source>
        <translation>Nicht äquivalent: Die Theorien sind verschieden.</translation>
    </message>
    <message>
        <source>System %1 is not known to be convergent. %2</source>
        <translation>System %1 ist nicht als konvergent bekannt. %2</translation>
    </message>
    <message>
        <source>Copy the reduced rules</source>
        <translation>Reduzierte Regeln kopieren</translation>
    </message>
    <message>
        <source>The two systems</source>
        <translation>Die beiden Systeme</translation>
    </message>
    <message>
        <source>The two systems will appear here, side by side.</source>
        <translation>Hier erscheinen die beiden Systeme nebeneinander.</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>The rules as written</source>
        <translation>Die Regeln wie geschrieben</translation>
    </message>
    <message>
        <source>The rules at the cursor</source>
        <translation>Die Regeln am Cursor</translation>
    </message>
    <message>
        <source>The end of the branch “%1”</source>
        <translation>Das Ende des Zweigs „%1“</translation>
    </message>
    <message>
        <source>Compare with the rules of a file</source>
        <translation>Mit den Regeln einer Datei vergleichen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>There are no rules to compare yet.</source>
        <translation>Es gibt noch keine Regeln zu vergleichen.</translation>
    </message>
    <message>
        <source>Checking convergence…</source>
        <translation>Prüfe Konvergenz…</translation>
    </message>
    <message>
        <source>The system is convergent, and irreducible already: no rule rewrites another.</source>
        <translation>Das System ist konvergent und schon irreduzibel: Keine Regel ersetzt eine andere.</translation>
    </message>
    <message>
        <source>The system is convergent. Its irreducible equivalent gives every term the same normal form.</source>
        <translation>Das System ist konvergent. Sein irreduzibles Äquivalent gibt jedem Term dieselbe Normalform.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ExerciseStrip</name>
    <message>
        <source>Hint on the Task</source>
        <translation>Tipp zur Aufgabe</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Übung</translation>
    </message>
    <message>
        <source>Save Work</source>
        <translation>Arbeit speichern</translation>
    </message>
    <message>
        <source>Saves the exercise with your work, as a run to hand in.</source>
        <translation>Speichert die Übung mit Ihrer Arbeit als Lauf zum Abgeben.</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>Tipp:</translation>
    </message>
</context>
<context>
    <name>joinery::ui::FactList</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Gleichungen</translation>
    </message>
    <message>
        <source>Rules appear here as equations are oriented.</source>
        <translation>Hier erscheinen Regeln, sobald Gleichungen gerichtet werden.</translation>
    </message>
    <message>
        <source>The equations that wait to become rules appear here.</source>
        <translation>Hier erscheinen die Gleichungen, die darauf warten, Regeln zu werden.</translation>
    </message>
    <message>
        <source>No equation is waiting.</source>
        <translation>Keine Gleichung wartet.</translation>
    </message>
    <message>
        <source>Go to Where It Was Made</source>
        <translation>Zur Entstehung</translation>
    </message>
    <message>
        <source>Go to Where It Was Deleted</source>
        <translation>Zur Löschung</translation>
    </message>
    <message>
        <source>Show Its Ancestry</source>
        <translation>Abstammung zeigen</translation>
    </message>
    <message>
        <source>Break on This Rule</source>
        <translation>Bei dieser Regel halten</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>No rule matches.</source>
        <translation>Keine Regel passt.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::FileController</name>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save R&amp;un…</source>
        <translation>&amp;Lauf speichern…</translation>
    </message>
    <message>
        <source>“%1” was not saved. The old file is unchanged.</source>
        <translation>„%1“ wurde nicht gespeichert. Die alte Datei ist unverändert.</translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation>„%1“ wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>“%1” was written, but only a .eqs file can hold all of the problem.</source>
        <translation>„%1“ wurde geschrieben, aber nur eine .eqs-Datei fasst das ganze Problem.</translation>
    </message>
    <message>
        <source>Saved the problem as %1. Save Run keeps branches and notes.</source>
        <translation>Problem als %1 gespeichert. „Lauf speichern“ bewahrt auch Zweige und Notizen.</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>Reading and checking the file…</source>
        <translation>Lese und prüfe die Datei…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>„%1“ ließ sich nicht öffnen.</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1, Zeile %2, Spalte %3: %4</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>Noch keine Dateien</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>problem</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichere…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Gallery</name>
    <message>
        <source>Gallery of examples</source>
        <translation>Beispielgalerie</translation>
    </message>
    <message>
        <source>Choose an example, then press Run.</source>
        <translation>Wählen Sie ein Beispiel und drücken Sie Start.</translation>
    </message>
    <message>
        <source>Guided lessons</source>
        <translation>Geführte Lektionen</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::GoalTool</name>
    <message>
        <source>Prove</source>
        <translation>Beweisen</translation>
    </message>
    <message>
        <source>Export as LaTeX…</source>
        <translation>Als LaTeX exportieren…</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>An equation, such as x * e = x</source>
        <translation>Eine Gleichung, etwa x * e = x</translation>
    </message>
    <message>
        <source>The proof as a calculation</source>
        <translation>Der Beweis als Rechnung</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Rechnung</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>Landschaft</translation>
    </message>
    <message>
        <source>Goal:</source>
        <translation>Ziel:</translation>
    </message>
    <message>
        <source>Open or write a problem first: its equations are the axioms.</source>
        <translation>Öffnen oder schreiben Sie zuerst ein Problem: Seine Gleichungen sind die Axiome.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Proved.</source>
        <translation>Bewiesen.</translation>
    </message>
    <message>
        <source>An instance of %1 follows from the axioms.</source>
        <translation>Eine Instanz von %1 folgt aus den Axiomen.</translation>
    </message>
    <message>
        <source>%1 follows from the axioms.</source>
        <translation>%1 folgt aus den Axiomen.</translation>
    </message>
    <message>
        <source>Disproved.</source>
        <translation>Widerlegt.</translation>
    </message>
    <message>
        <source>%1 does not follow from the axioms.</source>
        <translation>%1 folgt nicht aus den Axiomen.</translation>
    </message>
    <message>
        <source>%1 is not settled yet. Rules made so far: %2. Run goes on from here.</source>
        <translation>%1 ist noch offen. Bisher erzeugte Regeln: %2. Start macht hier weiter.</translation>
    </message>
    <message>
        <source>The run ended without settling %1. Another ordering may do better.</source>
        <translation>Der Lauf endete, ohne %1 zu entscheiden. Eine andere Ordnung könnte mehr erreichen.</translation>
    </message>
    <message>
        <source>The finished rules give equal terms the same normal form, and these differ:</source>
        <translation>Die fertigen Regeln geben gleichen Termen dieselbe Normalform, und diese sind verschieden:</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>A finished completion settles the goal at once. Otherwise one runs in a new branch until the sides join, or cannot.</source>
        <translation>Eine abgeschlossene Vervollständigung entscheidet das Ziel sofort. Sonst läuft eine in einem neuen Zweig, bis die Seiten zusammenfinden oder feststeht, dass sie es nicht können.</translation>
    </message>
    <message>
        <source>The proof, or what refutes the goal, will appear here.</source>
        <translation>Hier erscheint der Beweis oder das, was das Ziel widerlegt.</translation>
    </message>
    <message>
        <source>The model that refutes the goal</source>
        <translation>Das Modell, das das Ziel widerlegt</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>No instance of %1 follows from the axioms.</source>
        <translation>Keine Instanz von %1 folgt aus den Axiomen.</translation>
    </message>
    <message>
        <source>Looking for a proof of %1, or a model that refutes it. Rules made so far: %2.</source>
        <translation>Suche nach einem Beweis von %1 oder einem widerlegenden Modell. Bisher erzeugte Regeln: %2.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::HandoutDialog</name>
    <message>
        <source>Only steps that make, change or delete a &amp;rule</source>
        <translation>Nur Schritte, die eine &amp;Regel erzeugen, ändern oder löschen</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>Handout</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>&amp;From step</source>
        <translation>&amp;Von Schritt</translation>
    </message>
    <message>
        <source>&amp;To step</source>
        <translation>&amp;Bis Schritt</translation>
    </message>
    <message>
        <source>Steps in the handout: %1</source>
        <translation>Schritte im Handout: %1</translation>
    </message>
    <message>
        <source>A handout holds at most %1 steps.</source>
        <translation>Ein Handout fasst höchstens %1 Schritte.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::History</name>
    <message>
        <source>Edit</source>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>%1, handed over</source>
        <translation>%1, übergeben</translation>
    </message>
</context>
<context>
    <name>joinery::ui::KboPages</name>
    <message>
        <source>Failure %1 of the procedure</source>
        <translation>Fehlschlag %1 des Verfahrens</translation>
    </message>
    <message>
        <source>Pairs forced into the precedence</source>
        <translation>In die Präzedenz gezwungene Paare</translation>
    </message>
    <message>
        <source>%1, since the sides of rule %2 must weigh the same</source>
        <translation>%1, da die Seiten von Regel %2 gleich viel wiegen müssen</translation>
    </message>
    <message>
        <source>%1, since %2 is unary and must weigh 0</source>
        <translation>%1, da %2 einstellig ist und 0 wiegen muss</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>entartet</translation>
    </message>
    <message>
        <source>Inequalities</source>
        <translation>Ungleichungen</translation>
    </message>
    <message>
        <source>so also %1</source>
        <translation>also auch %1</translation>
    </message>
    <message>
        <source>no weight is negative</source>
        <translation>kein Gewicht ist negativ</translation>
    </message>
    <message>
        <source>w₀ is the weight of variables, and no constant weighs less. An inequality is degenerate if every solution makes it an equation; then the precedence or the first differing arguments must decide.</source>
        <translation>w₀ ist das Gewicht der Variablen, und keine Konstante wiegt weniger. Eine Ungleichung ist entartet, wenn jede Lösung sie zur Gleichung macht; dann müssen die Präzedenz oder die ersten verschiedenen Argumente entscheiden.</translation>
    </message>
    <message>
        <source>The cone grew too large to list its rays, so the solver Z3 went on. The verdict is exact.</source>
        <translation>Der Kegel wurde zu groß, um seine Strahlen aufzuzählen; der Löser Z3 machte weiter. Das Urteil ist exakt.</translation>
    </message>
    <message>
        <source>Extreme rays</source>
        <translation>Extremstrahlen</translation>
    </message>
    <message>
        <source>No weights can help where a rule duplicates a variable.</source>
        <translation>Wo eine Regel eine Variable vervielfacht, helfen keine Gewichte.</translation>
    </message>
    <message>
        <source>The cone has too many rays to draw.</source>
        <translation>Der Kegel hat zu viele Strahlen zum Zeichnen.</translation>
    </message>
    <message>
        <source>The only solution is to let everything weigh 0.</source>
        <translation>Die einzige Lösung lässt alles 0 wiegen.</translation>
    </message>
    <message>
        <source>The cone of weights</source>
        <translation>Der Kegel der Gewichte</translation>
    </message>
    <message>
        <source>Every solution is a sum of multiples of these.</source>
        <translation>Jede Lösung ist eine Summe von Vielfachen hiervon.</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>Kegel</translation>
    </message>
    <message>
        <source>The weights in use</source>
        <translation>Die verwendeten Gewichte</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Landscape</name>
    <message>
        <source>Arrows are rewrites, level lines are equations, and large dots are peaks.</source>
        <translation>Pfeile sind Ersetzungen, waagrechte Linien Gleichungen, große Punkte Spitzen.</translation>
    </message>
    <message>
        <source>Thick lines are new.</source>
        <translation>Dicke Linien sind neu.</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>Regel %1: %2</translation>
    </message>
    <message>
        <source>Equation %1: %2</source>
        <translation>Gleichung %1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LandscapePanel</name>
    <message>
        <source>Previous change</source>
        <translation>Vorige Änderung</translation>
    </message>
    <message>
        <source>Next change</source>
        <translation>Nächste Änderung</translation>
    </message>
    <message>
        <source>Stage of the proof</source>
        <translation>Stadium des Beweises</translation>
    </message>
    <message>
        <source>The proof as a landscape</source>
        <translation>Der Beweis als Landschaft</translation>
    </message>
    <message>
        <source>As the cursor moves through the run, a proof will wear down here to a single valley.</source>
        <translation>Während der Cursor durch den Lauf wandert, wird hier ein Beweis zu einem einzigen Tal abgetragen.</translation>
    </message>
    <message>
        <source>Run the completion, or prove a goal, to get a proof.</source>
        <translation>Starten Sie die Vervollständigung oder beweisen Sie ein Ziel, um einen Beweis zu erhalten.</translation>
    </message>
    <message>
        <source>Prove the goal to see its landscape.</source>
        <translation>Beweisen Sie das Ziel, um seine Landschaft zu sehen.</translation>
    </message>
    <message>
        <source>The rules so far do not join the sides of the goal, so there is no proof to draw.</source>
        <translation>Die bisherigen Regeln führen die Seiten des Ziels nicht zusammen; es gibt keinen Beweis zu zeichnen.</translation>
    </message>
    <message>
        <source>The proof of %1 can be drawn from step %2 on.</source>
        <translation>Der Beweis von %1 lässt sich ab Schritt %2 zeichnen.</translation>
    </message>
    <message>
        <source>The proof of %1, stage %2 of %3.</source>
        <translation>Der Beweis von %1, Stadium %2 von %3.</translation>
    </message>
    <message>
        <source>Peaks whose sides now join have become valleys.</source>
        <translation>Spitzen, deren Seiten nun zusammenfinden, sind zu Tälern geworden.</translation>
    </message>
    <message>
        <source>It is a single valley: both sides rewrite to one term.</source>
        <translation>Er ist ein einziges Tal: Beide Seiten führen zum selben Term.</translation>
    </message>
    <message>
        <source>This is where it starts.</source>
        <translation>Hier beginnt er.</translation>
    </message>
    <message>
        <source>An equation became a rule, so its level steps became slopes.</source>
        <translation>Eine Gleichung wurde zur Regel, ihre ebenen Schritte zu Hängen.</translation>
    </message>
    <message>
        <source>An equation was simplified, so its level steps sank.</source>
        <translation>Eine Gleichung wurde vereinfacht, ihre ebenen Schritte sanken.</translation>
    </message>
    <message>
        <source>An equation was deleted, so its level steps went.</source>
        <translation>Eine Gleichung wurde gelöscht, ihre ebenen Schritte verschwanden.</translation>
    </message>
    <message>
        <source>The right side of a rule was simplified, so its slopes reach further down.</source>
        <translation>Die rechte Seite einer Regel wurde vereinfacht, ihre Hänge reichen tiefer.</translation>
    </message>
    <message>
        <source>A rule became an equation again, so its slopes gave way to level steps.</source>
        <translation>Eine Regel wurde wieder zur Gleichung, ihre Hänge wichen ebenen Schritten.</translation>
    </message>
    <message>
        <source>A critical pair became an equation, which cuts off a peak.</source>
        <translation>Ein kritisches Paar wurde zur Gleichung und kappt eine Spitze.</translation>
    </message>
    <message>
        <source>The new rules join what they could not join before.</source>
        <translation>Die neuen Regeln führen zusammen, was vorher offen blieb.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LessonPanel</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>Lektion verlassen</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1, Seite %2 von %3</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>This run does not come to the step that the page is about.</source>
        <translation>Dieser Lauf kommt nicht zu dem Schritt, um den es auf der Seite geht.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LifetimeTool</name>
    <message>
        <source>Lifetimes of the rules</source>
        <translation>Lebensdauer der Regeln</translation>
    </message>
    <message>
        <source>Press Run. Every rule then appears here as a bar from its birth to its deletion.</source>
        <translation>Drücken Sie Start. Jede Regel erscheint dann hier als Balken von ihrer Entstehung bis zur Löschung.</translation>
    </message>
    <message>
        <source>Each bar runs from a rule’s birth to its end: %1, %2, or %3 by going back.</source>
        <translation>Jeder Balken reicht von der Entstehung einer Regel bis zu ihrem Ende: %1, %2 oder durch Zurücksetzen %3.</translation>
    </message>
    <message>
        <source>still holding</source>
        <translation>noch gültig</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>gelöscht</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>verworfen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>&amp;Gehe zu</translation>
    </message>
    <message>
        <source>&amp;To Step…</source>
        <translation>Zu S&amp;chritt…</translation>
    </message>
    <message>
        <source>S&amp;earch the Steps</source>
        <translation>Schritte d&amp;urchsuchen</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>De&amp;buggen</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>&amp;Lehre</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xportieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>&amp;Bild</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>&amp;Diagramm</translation>
    </message>
    <message>
        <source>Life &amp;Story of the Selected Rule</source>
        <translation>&amp;Lebenslauf der gewählten Regel</translation>
    </message>
    <message>
        <source>&amp;Keep Deleted Rules in the List</source>
        <translation>&amp;Gelöschte Regeln in der Liste lassen</translation>
    </message>
    <message>
        <source>&amp;Breakpoints</source>
        <translation>&amp;Haltepunkte</translation>
    </message>
    <message>
        <source>&amp;Note on This Step</source>
        <translation>&amp;Notiz zu diesem Schritt</translation>
    </message>
    <message>
        <source>&amp;Edit the Problem</source>
        <translation>&amp;Problem bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Close the Tab</source>
        <translation>Reiter s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Be&amp;reiche</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;About Joinery</source>
        <translation>Über &amp;Joinery</translation>
    </message>
    <message>
        <source>Joinery %1, an explorer for term rewriting. It completes equations into rules, and shows the reason for every step. It is built with Qt, QCustomPlot, Graphviz, Z3 and GMP.</source>
        <translation>Joinery %1, ein Werkzeug zum Erkunden von Termersetzung. Es vervollständigt Gleichungen zu Regeln und zeigt den Grund für jeden Schritt. Es nutzt Qt, QCustomPlot, Graphviz, Z3 und GMP.</translation>
    </message>
    <message>
        <source>About Joinery</source>
        <translation>Über Joinery</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Go to Step</source>
        <translation>Gehe zu Schritt</translation>
    </message>
    <message>
        <source>Step, from 0 to %1:</source>
        <translation>Schritt, von 0 bis %1:</translation>
    </message>
    <message>
        <source>This exercise is to be done without that tool.</source>
        <translation>Diese Übung ist ohne dieses Werkzeug zu lösen.</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>B&amp;earbeiten</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Alles a&amp;uswählen</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Präsentieren</translation>
    </message>
    <message>
        <source>Shows the tab full screen in large type, for a projector.</source>
        <translation>Zeigt den Reiter im Vollbild mit großer Schrift, für einen Projektor.</translation>
    </message>
    <message>
        <source>Predict &amp;First</source>
        <translation>Erst &amp;vorhersagen</translation>
    </message>
    <message>
        <source>In a presentation, hides the result of each step until the next key.</source>
        <translation>Verbirgt in einer Präsentation das Ergebnis jedes Schritts bis zur nächsten Taste.</translation>
    </message>
    <message>
        <source>L&amp;arger Text</source>
        <translation>&amp;Größerer Text</translation>
    </message>
    <message>
        <source>S&amp;maller Text</source>
        <translation>&amp;Kleinerer Text</translation>
    </message>
    <message>
        <source>&amp;Usual Text Size</source>
        <translation>Nor&amp;male Textgröße</translation>
    </message>
</context>
<context>
    <name>joinery::ui::NormalFormsPanel</name>
    <message>
        <source>Show more</source>
        <translation>Mehr zeigen</translation>
    </message>
    <message>
        <source>Ground normal forms by size</source>
        <translation>Grundnormalformen nach Größe</translation>
    </message>
    <message>
        <source>The terms without variables that no rule rewrites will appear here.</source>
        <translation>Hier erscheinen die Terme ohne Variablen, die keine Regel ersetzt.</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zähle…</translation>
    </message>
    <message>
        <source>There are infinitely many ground normal forms.</source>
        <translation>Es gibt unendlich viele Grundnormalformen.</translation>
    </message>
    <message>
        <source>There are at least %1 ground normal forms. Whether they are finitely many was not settled.</source>
        <translation>Es gibt mindestens %1 Grundnormalformen. Ob es endlich viele sind, blieb offen.</translation>
    </message>
    <message>
        <source>There are no ground normal forms. That takes a constant that no rule rewrites.</source>
        <translation>Es gibt keine Grundnormalformen. Dazu braucht es eine Konstante, die keine Regel ersetzt.</translation>
    </message>
    <message>
        <source>The number of ground normal forms is %1.</source>
        <translation>Die Zahl der Grundnormalformen ist %1.</translation>
    </message>
    <message>
        <source>Size %1</source>
        <translation>Größe %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OrderingDetails</name>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Why each rule decreases</source>
        <translation>Warum jede Regel fällt</translation>
    </message>
    <message>
        <source>Each rule will appear here, with the reason that it decreases.</source>
        <translation>Hier erscheint jede Regel mit dem Grund, warum sie fällt.</translation>
    </message>
    <message>
        <source>Edited ordering</source>
        <translation>Geänderte Ordnung</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>This run uses %1. Drag from a symbol to one that is to be smaller, or use an arrow’s menu. An edit starts a new branch at the cursor.</source>
        <translation>Dieser Lauf verwendet %1. Ziehen Sie von einem Symbol zu einem, das kleiner sein soll, oder nutzen Sie das Menü eines Pfeils. Eine Änderung beginnt am Cursor einen neuen Zweig.</translation>
    </message>
    <message>
        <source>This run uses %1. It covers every rule that has been oriented so far.</source>
        <translation>Dieser Lauf verwendet %1. Er umfasst jede Regel, die bisher gerichtet wurde.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OrderingEditor</name>
    <message>
        <source>none, or f &gt; g &gt; h</source>
        <translation>keine, oder f &gt; g &gt; h</translation>
    </message>
    <message>
        <source>What is given for each symbol</source>
        <translation>Was für jedes Symbol gegeben ist</translation>
    </message>
    <message>
        <source>Given pairs:</source>
        <translation>Gegebene Paare:</translation>
    </message>
    <message>
        <source>Least value:</source>
        <translation>Kleinster Wert:</translation>
    </message>
    <message>
        <source>The pairs that you give are kept. The rest is inferred.</source>
        <translation>Die Paare, die Sie angeben, bleiben. Der Rest wird abgeleitet.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Grey weights are inferred. Type one to fix it, or clear it to leave it open.</source>
        <translation>Graue Gewichte sind abgeleitet. Geben Sie eines ein, um es festzulegen, oder leeren Sie es.</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Polynom</translation>
    </message>
    <message>
        <source>Grey polynomials are inferred. Type one, such as 2x + x*y + 1, or clear it to leave it open.</source>
        <translation>Graue Polynome sind abgeleitet. Geben Sie eines ein, etwa 2x + x*y + 1, oder leeren Sie es.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Grey statuses are inferred. Type mul, left, right or an order such as 2 1, or clear it.</source>
        <translation>Graue Status sind abgeleitet. Geben Sie mul, left, right oder eine Reihenfolge wie 2 1 ein, oder leeren Sie das Feld.</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Levels are inferred until you type one. Then a letter without goes with its inverse, or on level 1.</source>
        <translation>Die Stufen werden erschlossen, bis Sie eine eingeben. Dann steht ein Buchstabe ohne Angabe bei seinem Inversen oder auf Stufe 1.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OutcomeBanner</name>
    <message>
        <source>This run is out of date: the problem or the settings have changed.</source>
        <translation>Dieser Lauf ist veraltet: Problem oder Einstellungen haben sich geändert.</translation>
    </message>
    <message>
        <source>Run Again</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Starts a new run. This one is kept as a branch.</source>
        <translation>Beginnt einen neuen Lauf. Dieser bleibt als Zweig erhalten.</translation>
    </message>
    <message>
        <source>Rewrite a Term</source>
        <translation>Term ersetzen</translation>
    </message>
    <message>
        <source>Prove a Goal</source>
        <translation>Ziel beweisen</translation>
    </message>
    <message>
        <source>Complete with %1. Equal terms now have the same normal form.</source>
        <translation>Vollständig mit %1. Gleiche Terme haben nun dieselbe Normalform.</translation>
    </message>
    <message>
        <source>Ground-complete with %1. Equal terms without variables have the same normal form.</source>
        <translation>Grundvollständig mit %1. Gleiche Terme ohne Variablen haben dieselbe Normalform.</translation>
    </message>
    <message>
        <source>Show the Proof</source>
        <translation>Beweis zeigen</translation>
    </message>
    <message>
        <source>Show Them</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>The axioms imply %1, which makes every term equal to every other. No rules can say that.</source>
        <translation>Aus den Axiomen folgt %1, womit alle Terme gleich sind. Das können Regeln nicht ausdrücken.</translation>
    </message>
    <message>
        <source>Edit the Problem</source>
        <translation>Problem bearbeiten</translation>
    </message>
    <message>
        <source>Nothing is left to do, but the checker cannot confirm the result, so it stays open.</source>
        <translation>Es bleibt nichts zu tun, doch der Prüfer kann das Ergebnis nicht bestätigen; es bleibt offen.</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Einstellungen…</translation>
    </message>
    <message>
        <source>Failed: %1 must keep its direction, and the ordering (%2) cannot be extended to allow that.</source>
        <translation>Gescheitert: %1 muss seine Richtung behalten, und die Ordnung (%2) lässt sich nicht passend erweitern.</translation>
    </message>
    <message>
        <source>Failed: %1 cannot become a rule under this ordering (%2) or any other, since neither side has all the variables.</source>
        <translation>Gescheitert: %1 kann weder unter dieser Ordnung (%2) noch unter einer anderen zur Regel werden, da keine Seite alle Variablen enthält.</translation>
    </message>
    <message>
        <source>Failed: no extension of the ordering (%2) orients %1, and nothing else is left to do.</source>
        <translation>Gescheitert: Keine Erweiterung der Ordnung (%2) richtet %1, und sonst bleibt nichts zu tun.</translation>
    </message>
    <message>
        <source>Failed: no extension of the ordering (%2) orients %1. Its sides share all variables, so Sakai’s new symbol cannot help.</source>
        <translation>Gescheitert: Keine Erweiterung der Ordnung (%2) richtet %1. Beide Seiten haben dieselben Variablen, daher hilft Sakais neues Symbol nicht.</translation>
    </message>
    <message>
        <source>Add a New Symbol</source>
        <translation>Neues Symbol</translation>
    </message>
    <message>
        <source>Names both sides by a new function of the variables that they share.</source>
        <translation>Benennt beide Seiten durch eine neue Funktion ihrer gemeinsamen Variablen.</translation>
    </message>
    <message>
        <source>Name It Myself…</source>
        <translation>Selbst benennen…</translation>
    </message>
    <message>
        <source>Adds a new symbol, and asks for its name.</source>
        <translation>Führt ein neues Symbol ein und fragt nach seinem Namen.</translation>
    </message>
    <message>
        <source>Find Another Ordering</source>
        <translation>Andere Ordnung suchen</translation>
    </message>
    <message>
        <source>Searches among all the orderings and strategies.</source>
        <translation>Sucht unter allen Ordnungen und Strategien.</translation>
    </message>
    <message>
        <source>Ordered Completion</source>
        <translation>Geordnet vervollständigen</translation>
    </message>
    <message>
        <source>Keeps the equation, and uses it on the instances that it makes smaller.</source>
        <translation>Behält die Gleichung und wendet sie auf die Instanzen an, die sie verkleinert.</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>Zurückgehen</translation>
    </message>
    <message>
        <source>Goes to the last choice of ordering, where “What If” offers the other direction.</source>
        <translation>Geht zur letzten Wahl der Ordnung, wo „Was wäre, wenn“ die andere Richtung anbietet.</translation>
    </message>
    <message>
        <source>Another ordering may do better.</source>
        <translation>Mit einer anderen Ordnung geht es vielleicht besser.</translation>
    </message>
    <message>
        <source>Proved: the rules join both sides of %1.</source>
        <translation>Bewiesen: Die Regeln führen beide Seiten von %1 zusammen.</translation>
    </message>
    <message>
        <source>Disproved: the sides of %1 have different normal forms.</source>
        <translation>Widerlegt: Die Seiten von %1 haben verschiedene Normalformen.</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>%1 can never be oriented. It can be built in only together with associativity, by the line “ac %2”.</source>
        <translation>%1 lässt sich nie richten. Einbauen lässt es sich nur zusammen mit der Assoziativität, durch die Zeile „ac %2“.</translation>
    </message>
    <message>
        <source>Complete modulo AC with %1. Equal terms now have the same normal form, up to the order of summands.</source>
        <translation>Vollständig modulo AC mit %1. Gleiche Terme haben nun dieselbe Normalform, bis auf die Reihenfolge der Summanden.</translation>
    </message>
    <message>
        <source>Disproved: %1 fails in a model of the axioms with %2 elements.</source>
        <translation>Widerlegt: %1 gilt nicht in einem Modell der Axiome mit %2 Elementen.</translation>
    </message>
    <message>
        <source>Show the Model</source>
        <translation>Modell zeigen</translation>
    </message>
    <message>
        <source>Use Dependency Pairs</source>
        <translation>Abhängigkeitspaare verwenden</translation>
    </message>
    <message>
        <source>Asks only that the rules terminate, which they may without any of the orderings.</source>
        <translation>Verlangt nur, dass die Regeln terminieren, was sie auch ohne eine der Ordnungen können.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OverlapGrid</name>
    <message>
        <source>Critical pairs: %1. Joining: %2. With two normal forms: %3. Skipped by the criterion: %4.</source>
        <translation>Kritische Paare: %1. Zusammenführbar: %2. Mit zwei Normalformen: %3. Vom Kriterium übersprungen: %4.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Panels</name>
    <message>
        <source>Open Large</source>
        <translation>Groß öffnen</translation>
    </message>
    <message>
        <source>See and edit the precedence, weights, statuses and polynomials</source>
        <translation>Präzedenz, Gewichte, Status und Polynome ansehen und ändern</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Life Story</source>
        <translation>Lebenslauf</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Haltepunkte</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Präzedenz</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>Gleichungen</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PictureView</name>
    <message>
        <source>This is too large to draw.</source>
        <translation>Das ist zu groß zum Zeichnen.</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit to the Panel</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Copy or Export</source>
        <translation>Kopieren oder exportieren</translation>
    </message>
    <message>
        <source>Fold as at First</source>
        <translation>Wieder einklappen</translation>
    </message>
    <message>
        <source>Copy the Picture</source>
        <translation>Bild kopieren</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Player</name>
    <message>
        <source>The engine could not go on, probably for lack of memory. The steps so far are kept.</source>
        <translation>Die Berechnung konnte nicht weitergehen, wohl aus Speichermangel. Die bisherigen Schritte bleiben erhalten.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PlaygroundTool</name>
    <message>
        <source>Term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>A term to rewrite</source>
        <translation>Ein Term zum Ersetzen</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Schrittweise</translation>
    </message>
    <message>
        <source>All derivations</source>
        <translation>Alle Ableitungen</translation>
    </message>
    <message>
        <source>Normal forms</source>
        <translation>Normalformen</translation>
    </message>
    <message>
        <source>Term:</source>
        <translation>Term:</translation>
    </message>
    <message>
        <source>%1 Such rules are left out.</source>
        <translation>%1 Solche Regeln bleiben außen vor.</translation>
    </message>
    <message>
        <source>There are no rules at the cursor yet.</source>
        <translation>Am Cursor gibt es noch keine Regeln.</translation>
    </message>
    <message>
        <source>Open or write a problem to get rules.</source>
        <translation>Öffnen oder schreiben Sie ein Problem, um Regeln zu erhalten.</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>Spalte %1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PrecedencePanel</name>
    <message>
        <source>Precedence graph</source>
        <translation>Präzedenzgraph</translation>
    </message>
    <message>
        <source>The symbols will appear here, the greatest on top.</source>
        <translation>Hier erscheinen die Symbole, das größte oben.</translation>
    </message>
    <message>
        <source>Show why it is needed</source>
        <translation>Zeigen, warum es nötig ist</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Reverse to %1</source>
        <translation>Zu %1 umkehren</translation>
    </message>
    <message>
        <source>Add a pair</source>
        <translation>Paar hinzufügen</translation>
    </message>
    <message>
        <source>Open Large</source>
        <translation>Groß öffnen</translation>
    </message>
    <message>
        <source>Dependency graph</source>
        <translation>Abhängigkeitsgraph</translation>
    </message>
    <message>
        <source>The dependency pairs will appear here.</source>
        <translation>Hier erscheinen die Abhängigkeitspaare.</translation>
    </message>
    <message>
        <source>Dependency Graph</source>
        <translation>Abhängigkeitsgraph</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Präzedenz</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>Präsentation</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>The rules will appear here.</source>
        <translation>Hier erscheinen die Regeln.</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>Präzedenz</translation>
    </message>
    <message>
        <source>Page Up, Page Down: turn the page</source>
        <translation>Bild auf, Bild ab: umblättern</translation>
    </message>
    <message>
        <source>← → step</source>
        <translation>← → Schritt</translation>
    </message>
    <message>
        <source>Shift: by rules</source>
        <translation>Umschalt: nach Regeln</translation>
    </message>
    <message>
        <source>P: “Predict first” is on</source>
        <translation>P: „Erst vorhersagen“ ist an</translation>
    </message>
    <message>
        <source>P: predict first</source>
        <translation>P: erst vorhersagen</translation>
    </message>
    <message>
        <source>Esc: leave</source>
        <translation>Esc: verlassen</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProblemEditor</name>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Type one equation on each line, such as e * x = x</source>
        <translation>Schreiben Sie eine Gleichung je Zeile, etwa e * x = x</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProblemPanel</name>
    <message>
        <source>Line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProgressGrid</name>
    <message>
        <source>Overlaps of rule %1 in rule %2: %3, of which open: %4.</source>
        <translation>Überlappungen von Regel %1 in Regel %2: %3, davon offen: %4.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProofPlayer</name>
    <message>
        <source>Previous step of the proof</source>
        <translation>Voriger Schritt des Beweises</translation>
    </message>
    <message>
        <source>Play or pause the proof</source>
        <translation>Beweis abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Next step of the proof</source>
        <translation>Nächster Schritt des Beweises</translation>
    </message>
    <message>
        <source>Step of the proof</source>
        <translation>Schritt des Beweises</translation>
    </message>
    <message>
        <source>Dependency graph</source>
        <translation>Abhängigkeitsgraph</translation>
    </message>
    <message>
        <source>The reason for this step</source>
        <translation>Der Grund für diesen Schritt</translation>
    </message>
    <message>
        <source>Step %1 of %2.</source>
        <translation>Schritt %1 von %2.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::QuestionPanel</name>
    <message>
        <source>In “Ask me” mode, the run stops here whenever an equation can go either way.</source>
        <translation>Im Modus „Nachfragen“ hält der Lauf hier, wenn eine Gleichung beide Richtungen zulässt.</translation>
    </message>
    <message>
        <source>%1 can go either way. Which shall it be?</source>
        <translation>%1 lässt beide Richtungen zu. Welche soll es sein?</translation>
    </message>
    <message>
        <source>Ways to make this direction decrease</source>
        <translation>Wege, diese Richtung fallen zu lassen</translation>
    </message>
    <message>
        <source>Way %1: %2</source>
        <translation>Weg %1: %2</translation>
    </message>
    <message>
        <source>Right to left</source>
        <translation>Rechts nach links</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>Links nach rechts</translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation>%1 (empfohlen)</translation>
    </message>
    <message>
        <source>This commits to %1.</source>
        <translation>Damit steht fest: %1.</translation>
    </message>
    <message>
        <source>%1 cannot be oriented. Its sides depend only on the variables that they share, so a new symbol can stand for both. What shall it be called?</source>
        <translation>%1 lässt sich nicht richten. Die Seiten hängen nur von ihren gemeinsamen Variablen ab, also kann ein neues Symbol für beide stehen. Wie soll es heißen?</translation>
    </message>
    <message>
        <source>The equation</source>
        <translation>Die Gleichung</translation>
    </message>
    <message>
        <source>Name of the new symbol</source>
        <translation>Name des neuen Symbols</translation>
    </message>
    <message>
        <source>Add the symbol</source>
        <translation>Symbol einführen</translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation>Dieser Name ist vergeben.</translation>
    </message>
    <message>
        <source>A short trial ends with %1.</source>
        <translation>Ein kurzer Probelauf kommt zum Ende: %1.</translation>
    </message>
    <message>
        <source>A short trial is still going at %1.</source>
        <translation>Ein kurzer Probelauf ist noch nicht zu Ende: bisher %1.</translation>
    </message>
    <message>
        <source>A short trial fails.</source>
        <translation>Ein kurzer Probelauf scheitert.</translation>
    </message>
    <message>
        <source>Trying it…</source>
        <translation>Probiere es aus…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RemedyBar</name>
    <message>
        <source>Edits the text. Undo takes it back.</source>
        <translation>Ändert den Text. „Rückgängig“ nimmt das zurück.</translation>
    </message>
    <message>
        <source>(1 of %1)</source>
        <translation>(1 von %1)</translation>
    </message>
    <message>
        <source>The answer rests on a doubtful reading:</source>
        <translation>Die Antwort beruht auf einer zweifelhaften Lesart:</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RewritingPanel</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>One step</source>
        <translation>Ein Schritt</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Innermost</source>
        <translation>Innermost</translation>
    </message>
    <message>
        <source>Outermost</source>
        <translation>Outermost</translation>
    </message>
    <message>
        <source>Which redex a step takes: the leftmost innermost or the leftmost outermost.</source>
        <translation>Welchen Redex ein Schritt nimmt: den linkesten innersten oder den linkesten äußersten.</translation>
    </message>
    <message>
        <source>The term and its redexes</source>
        <translation>Der Term und seine Redexe</translation>
    </message>
    <message>
        <source>Type a term above to see its redexes here.</source>
        <translation>Geben Sie oben einen Term ein, um hier seine Redexe zu sehen.</translation>
    </message>
    <message>
        <source>The derivation so far</source>
        <translation>Die bisherige Ableitung</translation>
    </message>
    <message>
        <source>The derivation will appear here.</source>
        <translation>Hier erscheint die Ableitung.</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>Regel %1: %2</translation>
    </message>
    <message>
        <source>Rewriting to the normal form…</source>
        <translation>Ersetze bis zur Normalform…</translation>
    </message>
    <message>
        <source>This is a normal form: no rule applies.</source>
        <translation>Dies ist eine Normalform: Keine Regel ist anwendbar.</translation>
    </message>
    <message>
        <source>This is the term of step %1 again, so the rules loop.</source>
        <translation>Dies ist wieder der Term aus Schritt %1; die Regeln laufen im Kreis.</translation>
    </message>
    <message>
        <source>Click a ringed node to rewrite there. The tinted redex is the one that the strategy takes next.</source>
        <translation>Klicken Sie auf einen umringten Knoten, um dort zu ersetzen. Den eingefärbten Redex nimmt die Strategie als Nächstes.</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>compiled rules</source>
        <translation>kompilierte Regeln</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Jump to normal form</source>
        <translation>Zur Normalform</translation>
    </message>
    <message>
        <source>The rules</source>
        <translation>Die Regeln</translation>
    </message>
    <message>
        <source>Rule %1 gives %2</source>
        <translation>Regel %1 ergibt %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RuleBrowser</name>
    <message>
        <source>Filter the rules</source>
        <translation>Regeln filtern</translation>
    </message>
    <message>
        <source>Filter: i(x), size &gt; 5, uses = 0</source>
        <translation>Filter: i(x), size &gt; 5, uses = 0</translation>
    </message>
    <message>
        <source>Keeps the rules that hold an instance of a term or are one of l -&gt; r, whose left side has a certain size, or that have rewritten so often.</source>
        <translation>Behält die Regeln, die eine Instanz eines Terms enthalten oder eine Instanz von l -&gt; r sind, deren linke Seite eine bestimmte Größe hat oder die so oft angewendet wurden.</translation>
    </message>
    <message>
        <source>Order of the rules</source>
        <translation>Reihenfolge der Regeln</translation>
    </message>
    <message>
        <source>Oldest</source>
        <translation>Älteste</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>Neueste</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>Kleinste</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>Größte</translation>
    </message>
    <message>
        <source>Most used</source>
        <translation>Meistverwendete</translation>
    </message>
    <message>
        <source>The final rules</source>
        <translation>Die endgültigen Regeln</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RuleSource</name>
    <message>
        <source>%1 if %2</source>
        <translation>%1, falls %2</translation>
    </message>
    <message>
        <source>Which rules to use</source>
        <translation>Welche Regeln</translation>
    </message>
    <message>
        <source>The rules as written</source>
        <translation>Die Regeln wie geschrieben</translation>
    </message>
    <message>
        <source>The rules of the earlier run, not of this text</source>
        <translation>Die Regeln des früheren Laufs, nicht dieses Texts</translation>
    </message>
    <message>
        <source>The run’s rules at the cursor</source>
        <translation>Die Regeln des Laufs am Cursor</translation>
    </message>
    <message>
        <source>None as written: they are meant modulo a law that is not AC</source>
        <translation>So wie geschrieben keine: Sie sind modulo eines Gesetzes gemeint, das nicht AC ist</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RunChart</name>
    <message>
        <source>The run is charted here. Drag along it to travel in time.</source>
        <translation>Hier wird der Lauf aufgetragen. Ziehen Sie darüber, um durch die Zeit zu reisen.</translation>
    </message>
    <message>
        <source>Rules (left)</source>
        <translation>Regeln (links)</translation>
    </message>
    <message>
        <source>%1: rules</source>
        <translation>%1: Regeln</translation>
    </message>
    <message>
        <source>Waiting pairs (right)</source>
        <translation>Wartende Paare (rechts)</translation>
    </message>
    <message>
        <source>waiting pairs (right)</source>
        <translation>wartende Paare (rechts)</translation>
    </message>
    <message>
        <source>Deletion</source>
        <translation>Löschung</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Export the Chart as %1…</source>
        <translation>Diagramm als %1 exportieren…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RunControls</name>
    <message>
        <source>Flat out</source>
        <translation>Vollgas</translation>
    </message>
    <message>
        <source>1 step/s</source>
        <translation>1 Schritt/s</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 Schritte/s</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>&amp;Start</translation>
    </message>
    <message>
        <source>Run to the &amp;End</source>
        <translation>Bis zum &amp;Ende</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>&amp;Ordering</source>
        <translation>&amp;Ordnung</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>&amp;Modus</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>&amp;Previous New Rule</source>
        <translation>Vorige neue &amp;Regel</translation>
    </message>
    <message>
        <source>Previous De&amp;letion</source>
        <translation>Vorige &amp;Löschung</translation>
    </message>
    <message>
        <source>Previous Brea&amp;kpoint</source>
        <translation>Voriger &amp;Haltepunkt</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>Zum &amp;Anfang</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>Next New &amp;Rule</source>
        <translation>&amp;Nächste neue Regel</translation>
    </message>
    <message>
        <source>Next &amp;Deletion</source>
        <translation>Nächste Löschun&amp;g</translation>
    </message>
    <message>
        <source>&amp;Next Breakpoint</source>
        <translation>Nächster Halte&amp;punkt</translation>
    </message>
    <message>
        <source>To the L&amp;atest Step</source>
        <translation>Zum l&amp;etzten Schritt</translation>
    </message>
    <message>
        <source>&amp;Find an Ordering for Me</source>
        <translation>Ordnung für mich &amp;finden</translation>
    </message>
    <message>
        <source>All Se&amp;ttings…</source>
        <translation>Alle E&amp;instellungen…</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatisch</translation>
    </message>
    <message>
        <source>Joinery makes every choice.</source>
        <translation>Joinery trifft jede Wahl.</translation>
    </message>
    <message>
        <source>Ask &amp;Me</source>
        <translation>&amp;Nachfragen</translation>
    </message>
    <message>
        <source>The run waits for you where an equation can go either way.</source>
        <translation>Der Lauf wartet auf Sie, wo eine Gleichung beide Richtungen zulässt.</translation>
    </message>
    <message>
        <source>By &amp;Hand</source>
        <translation>Von &amp;Hand</translation>
    </message>
    <message>
        <source>You apply the inferences yourself.</source>
        <translation>Sie wenden die Inferenzen selbst an.</translation>
    </message>
    <message>
        <source>Start &amp;Again as a New Run</source>
        <translation>Als &amp;neuen Lauf beginnen</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>S&amp;chneller</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Ordering: %1</source>
        <translation>Ordnung: %1</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Speed, from one step a second to flat out</source>
        <translation>Tempo, von einem Schritt je Sekunde bis Vollgas</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweig</translation>
    </message>
    <message>
        <source>The run or branch that is shown</source>
        <translation>Der angezeigte Lauf oder Zweig</translation>
    </message>
    <message>
        <source>Compare Branches</source>
        <translation>Zweige vergleichen</translation>
    </message>
    <message>
        <source>Previous Inferen&amp;ce</source>
        <translation>Vorige &amp;Inferenz</translation>
    </message>
    <message>
        <source>Next &amp;Inference</source>
        <translation>Nächste In&amp;ferenz</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SearchPlayer</name>
    <message>
        <source>rule %1</source>
        <translation>Regel %1</translation>
    </message>
    <message>
        <source>given</source>
        <translation>gegeben</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>attempted</source>
        <translation>versucht</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>verboten</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>zurückgezogen</translation>
    </message>
    <message>
        <source>The search on the precedence graph</source>
        <translation>Die Suche im Präzedenzgraphen</translation>
    </message>
    <message>
        <source>The precedence will appear here.</source>
        <translation>Hier erscheint die Präzedenz.</translation>
    </message>
    <message>
        <source>Step of the search</source>
        <translation>Schritt der Suche</translation>
    </message>
    <message>
        <source>Previous step of the search</source>
        <translation>Voriger Schritt der Suche</translation>
    </message>
    <message>
        <source>Play or pause the search</source>
        <translation>Suche abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Next step of the search</source>
        <translation>Nächster Schritt der Suche</translation>
    </message>
    <message>
        <source>The search starts from the pairs that are given.</source>
        <translation>Die Suche beginnt bei den gegebenen Paaren.</translation>
    </message>
    <message>
        <source>Step %1 of %2.</source>
        <translation>Schritt %1 von %2.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SearchTool</name>
    <message>
        <source>Watch This Attempt</source>
        <translation>Diesen Versuch ansehen</translation>
    </message>
    <message>
        <source>The search is under way</source>
        <translation>Die Suche läuft</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Ordering reached</source>
        <translation>Erreichte Ordnung</translation>
    </message>
    <message>
        <source>The search could not go on, probably for lack of memory.</source>
        <translation>Die Suche konnte nicht weitergehen, wohl aus Speichermangel.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Choose an example, or type some equations, first.</source>
        <translation>Wählen Sie zuerst ein Beispiel oder geben Sie Gleichungen ein.</translation>
    </message>
    <message>
        <source>Searching for %1 s. Attempts so far: %2. Some problems have no answer, so stop when you like.</source>
        <translation>Suche seit %1 s. Bisherige Versuche: %2. Manche Probleme haben keine Antwort; halten Sie an, wann Sie wollen.</translation>
    </message>
    <message>
        <source>Stopped before an ordering was found. That does not show that none exists.</source>
        <translation>Angehalten, bevor eine Ordnung gefunden war. Das zeigt nicht, dass es keine gibt.</translation>
    </message>
    <message>
        <source>No attempt succeeded. Watch one to see why, and what else can be done.</source>
        <translation>Kein Versuch gelang. Sehen Sie sich einen an, um zu erfahren, warum und was sonst möglich ist.</translation>
    </message>
    <message>
        <source>Found: %1, which ends with %2.</source>
        <translation>Gefunden: %1, endet mit %2.</translation>
    </message>
    <message>
        <source>Out of budget</source>
        <translation>Budget erschöpft</translation>
    </message>
    <message>
        <source>No attempt is complete. The selected one is ground-complete, which is enough for terms without variables.</source>
        <translation>Kein Versuch ist vollständig. Der gewählte ist grundvollständig, was für Terme ohne Variablen genügt.</translation>
    </message>
    <message>
        <source>The search tries orderings of every kind, and then new symbols, with growing budgets, until one try completes the problem. Its attempts appear below.</source>
        <translation>Die Suche probiert Ordnungen jeder Art und dann neue Symbole, mit wachsendem Budget, bis ein Versuch das Problem vervollständigt. Ihre Versuche erscheinen unten.</translation>
    </message>
    <message>
        <source>No ordering or new symbol can help: %1 only permutes variables on which its sides depend.</source>
        <translation>Keine Ordnung und kein neues Symbol kann helfen: %1 vertauscht nur Variablen, von denen die Seiten abhängen.</translation>
    </message>
    <message>
        <source>Found: a model that refutes the goal.</source>
        <translation>Gefunden: ein Modell, das das Ziel widerlegt.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Inferred, or give some: %1</source>
        <translation>Abgeleitet, oder etwa: %1</translation>
    </message>
    <message>
        <source>&amp;Ordering:</source>
        <translation>&amp;Ordnung:</translation>
    </message>
    <message>
        <source>&amp;Precedence:</source>
        <translation>&amp;Präzedenz:</translation>
    </message>
    <message>
        <source>S&amp;tatus:</source>
        <translation>S&amp;tatus:</translation>
    </message>
    <message>
        <source>&amp;Weights:</source>
        <translation>&amp;Gewichte:</translation>
    </message>
    <message>
        <source>Weight of a &amp;variable:</source>
        <translation>Gewicht einer &amp;Variablen:</translation>
    </message>
    <message>
        <source>Po&amp;lynomials:</source>
        <translation>Pol&amp;ynome:</translation>
    </message>
    <message>
        <source>Least v&amp;alue:</source>
        <translation>Kleinster &amp;Wert:</translation>
    </message>
    <message>
        <source>&amp;Next equation:</source>
        <translation>&amp;Nächste Gleichung:</translation>
    </message>
    <message>
        <source>&amp;Criterion for critical pairs:</source>
        <translation>&amp;Kriterium für kritische Paare:</translation>
    </message>
    <message>
        <source>An &amp;unorientable equation:</source>
        <translation>Nicht &amp;richtbare Gleichung:</translation>
    </message>
    <message>
        <source>Go &amp;back when a choice of ordering fails or runs away</source>
        <translation>&amp;Zurückgehen, wenn eine Wahl der Ordnung scheitert oder ausufert</translation>
    </message>
    <message>
        <source>&amp;Keep the direction of imported rules</source>
        <translation>Richtung &amp;importierter Regeln beibehalten</translation>
    </message>
    <message>
        <source>Let the search for an ordering add no new &amp;symbols</source>
        <translation>Die Suche nach einer Ordnung führt keine neuen &amp;Symbole ein</translation>
    </message>
    <message>
        <source>Stop when the problem’s &amp;goal is settled</source>
        <translation>An&amp;halten, wenn das Ziel des Problems entschieden ist</translation>
    </message>
    <message>
        <source>Var&amp;y the choices:</source>
        <translation>Wah&amp;l variieren:</translation>
    </message>
    <message>
        <source>No: take the most promising</source>
        <translation>Nein: die aussichtsreichste</translation>
    </message>
    <message>
        <source>Each number varies the choices of ordering in its own repeatable way.</source>
        <translation>Jede Zahl variiert die Wahl der Ordnung auf ihre eigene, wiederholbare Art.</translation>
    </message>
    <message>
        <source>Pause at this much &amp;memory:</source>
        <translation>Pausieren bei so viel Spei&amp;cher:</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Branch &amp;from Step %1</source>
        <translation>Ab Schritt %1 a&amp;bzweigen</translation>
    </message>
    <message>
        <source>Goes on from the cursor under these settings, and keeps this run.</source>
        <translation>Macht am Cursor mit diesen Einstellungen weiter und behält diesen Lauf.</translation>
    </message>
    <message>
        <source>Automatic: only in large systems</source>
        <translation>Automatisch: nur in großen Systemen</translation>
    </message>
    <message>
        <source>Bu&amp;ild in associativity and commutativity (AC)</source>
        <translation>Assoziativität und Kommutativität (AC) e&amp;inbauen</translation>
    </message>
    <message>
        <source>L&amp;evels:</source>
        <translation>Stuf&amp;en:</translation>
    </message>
    <message>
        <source>New symbols for:</source>
        <translation>Neue Symbole für:</translation>
    </message>
    <message>
        <source>Nothing, or words or terms: %1</source>
        <translation>Nichts, oder Wörter oder Terme: %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Setup</name>
    <message>
        <source>The problem is still being read.</source>
        <translation>Das Problem wird noch gelesen.</translation>
    </message>
    <message>
        <source>There is nothing to run yet. Choose an example, or type some equations.</source>
        <translation>Es gibt noch nichts auszuführen. Wählen Sie ein Beispiel oder geben Sie Gleichungen ein.</translation>
    </message>
    <message>
        <source>The problem has an error. %1</source>
        <translation>Das Problem hat einen Fehler. %1</translation>
    </message>
    <message>
        <source>Goal %1</source>
        <translation>Ziel %1</translation>
    </message>
    <message>
        <source>%1, not run</source>
        <translation>%1, nicht gestartet</translation>
    </message>
    <message>
        <source>This exercise is to be done without the engine.</source>
        <translation>Diese Übung ist ohne die Automatik zu lösen.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SignatureModel</name>
    <message>
        <source>symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>Variable</translation>
    </message>
    <message>
        <source>prefix</source>
        <translation>Präfix</translation>
    </message>
    <message>
        <source>infix</source>
        <translation>Infix</translation>
    </message>
    <message>
        <source>postfix</source>
        <translation>Postfix</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Arity</source>
        <translation>Stellen</translation>
    </message>
    <message>
        <source>Fixity</source>
        <translation>Stellung</translation>
    </message>
    <message>
        <source>Click or press F2 to change it. The text changes with it.</source>
        <translation>Zum Ändern klicken oder F2 drücken. Der Text ändert sich mit.</translation>
    </message>
    <message>
        <source>AC symbol</source>
        <translation>AC-Symbol</translation>
    </message>
    <message>
        <source>An AC symbol is associative and commutative. Click or press F2 to change it.</source>
        <translation>Ein AC-Symbol ist assoziativ und kommutativ. Klicken Sie oder drücken Sie F2, um das zu ändern.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SignatureTable</name>
    <message>
        <source>Signature: how each name is read</source>
        <translation>Signatur: wie jeder Name gelesen wird</translation>
    </message>
    <message>
        <source>The symbols and variables of the problem will appear here.</source>
        <translation>Hier erscheinen die Symbole und Variablen des Problems.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Reading the problem…</source>
        <translation>Lese das Problem…</translation>
    </message>
    <message>
        <source>Choose an example, open a file, or type some equations.</source>
        <translation>Wählen Sie ein Beispiel, öffnen Sie eine Datei oder geben Sie Gleichungen ein.</translation>
    </message>
    <message>
        <source>Ready. Press Run to complete these equations.</source>
        <translation>Bereit. Drücken Sie Start, um diese Gleichungen zu vervollständigen.</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
    <message>
        <source>Waiting for your answer</source>
        <translation>Wartet auf Ihre Antwort</translation>
    </message>
    <message>
        <source>%1: %2, checked</source>
        <translation>%1: %2, geprüft</translation>
    </message>
    <message>
        <source>By hand: select an equation or a rule, and choose an inference.</source>
        <translation>Von Hand: Wählen Sie eine Gleichung oder Regel und dann eine Inferenz.</translation>
    </message>
    <message>
        <source>Looking back. Run plays on from here.</source>
        <translation>Rückblick. Start spielt von hier weiter.</translation>
    </message>
    <message>
        <source>Stopped. Run goes on from here.</source>
        <translation>Angehalten. Start macht hier weiter.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Type your answer, and have it checked.</source>
        <translation>Geben Sie Ihre Antwort ein, und lassen Sie sie prüfen.</translation>
    </message>
    <message>
        <source>Step %1 of %2  ·  Rules: %3  ·  Equations: %4</source>
        <translation>Schritt %1 von %2  ·  Regeln: %3  ·  Gleichungen: %4</translation>
    </message>
    <message>
        <source>Waiting pairs: %1</source>
        <translation>Wartende Paare: %1</translation>
    </message>
    <message>
        <source>The panels show “%1”, a run of an earlier text.</source>
        <translation>Die Bereiche zeigen „%1“, einen Lauf eines früheren Texts.</translation>
    </message>
    <message>
        <source>Complete modulo AC</source>
        <translation>Vollständig modulo AC</translation>
    </message>
    <message>
        <source>Ready. Run completes these equations, and Prove settles the goal.</source>
        <translation>Bereit. „Start“ vervollständigt diese Gleichungen, und „Beweisen“ entscheidet das Ziel.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepBar</name>
    <message>
        <source>What If</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>What &amp;If</source>
        <translation>&amp;Was wäre, wenn</translation>
    </message>
    <message>
        <source>Your note on this step</source>
        <translation>Ihre Notiz zu diesem Schritt</translation>
    </message>
    <message>
        <source>Add a note to this step</source>
        <translation>Notiz zu diesem Schritt hinzufügen</translation>
    </message>
    <message>
        <source>Choose otherwise at this step, and go on as a new branch. This run is kept.</source>
        <translation>In diesem Schritt anders wählen und als neuer Zweig fortfahren. Dieser Lauf bleibt erhalten.</translation>
    </message>
    <message>
        <source>Go On with Other &amp;Settings…</source>
        <translation>Mit anderen &amp;Einstellungen fortfahren…</translation>
    </message>
    <message>
        <source>Go On, and &amp;Ask Me at Each Choice</source>
        <translation>Fortfahren und bei jeder Wahl &amp;nachfragen</translation>
    </message>
    <message>
        <source>Go On by &amp;Hand</source>
        <translation>Von &amp;Hand fortfahren</translation>
    </message>
    <message>
        <source>Orient It the &amp;Other Way: %1</source>
        <translation>&amp;Andersherum richten: %1</translation>
    </message>
    <message>
        <source>Rule %1 reversed</source>
        <translation>Regel %1 umgekehrt</translation>
    </message>
    <message>
        <source>Equation %1 next</source>
        <translation>Gleichung %1 zuerst</translation>
    </message>
    <message>
        <source>Orient Next: %1</source>
        <translation>Als Nächstes richten: %1</translation>
    </message>
    <message>
        <source>Looking for other orientations…</source>
        <translation>Suche andere Richtungen…</translation>
    </message>
    <message>
        <source>It cannot go the other way. %1</source>
        <translation>Andersherum geht es nicht. %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepList</name>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>New rules</source>
        <translation>Neue Regeln</translation>
    </message>
    <message>
        <source>Deletions</source>
        <translation>Löschungen</translation>
    </message>
    <message>
        <source>Compositions</source>
        <translation>Kompositionen</translation>
    </message>
    <message>
        <source>Critical pairs</source>
        <translation>Kritische Paare</translation>
    </message>
    <message>
        <source>Skipped pairs</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Unorientable</source>
        <translation>Nicht richtbar</translation>
    </message>
    <message>
        <source>With notes</source>
        <translation>Mit Notizen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Search the steps</source>
        <translation>Schritte durchsuchen</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Finds a step’s number, words such as “rule 6”, a piece of a term, or your notes.</source>
        <translation>Findet eine Schrittnummer, Wörter wie „Regel 6“, ein Stück eines Terms oder Ihre Notizen.</translation>
    </message>
    <message>
        <source>Kinds of step to show</source>
        <translation>Anzuzeigende Arten von Schritten</translation>
    </message>
    <message>
        <source>No step matches.</source>
        <translation>Kein Schritt passt.</translation>
    </message>
    <message>
        <source>Press Run, and the steps appear here, grouped by rule.</source>
        <translation>Drücken Sie Start, und die Schritte erscheinen hier, nach Regeln gruppiert.</translation>
    </message>
    <message>
        <source>Only the first %1 are listed.</source>
        <translation>Nur die ersten %1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Found so far: %1</source>
        <translation>Bisher gefunden: %1</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>Gefunden: %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepOrResult</name>
    <message>
        <source>What the run came to</source>
        <translation>Was der Lauf ergab</translation>
    </message>
    <message>
        <source>The final system</source>
        <translation>Das Endsystem</translation>
    </message>
    <message>
        <source>Rules made on the way: %1, of which deleted: %2. Critical pairs examined: %3.</source>
        <translation>Unterwegs erzeugte Regeln: %1, davon gelöscht: %2. Untersuchte kritische Paare: %3.</translation>
    </message>
    <message>
        <source>See the last step.</source>
        <translation>Letzten Schritt ansehen.</translation>
    </message>
    <message>
        <source>Overview of the run</source>
        <translation>Überblick über den Lauf</translation>
    </message>
    <message>
        <source>The equation that ended the run</source>
        <translation>Die Gleichung, die den Lauf beendet hat</translation>
    </message>
    <message>
        <source>The run ends at this equation.</source>
        <translation>Der Lauf endet an dieser Gleichung.</translation>
    </message>
    <message>
        <source>See the map of tries.</source>
        <translation>Karte der Anläufe ansehen.</translation>
    </message>
    <message>
        <source>The final system has %1.</source>
        <translation>Das Endsystem hat %1.</translation>
    </message>
    <message>
        <source>This is try %1.</source>
        <translation>Dies ist Anlauf %1.</translation>
    </message>
    <message>
        <source>After %1 steps, the run has %2.</source>
        <translation>Nach %1 Schritten hat der Lauf %2.</translation>
    </message>
    <message>
        <source>The model that refutes the goal</source>
        <translation>Das Modell, das das Ziel widerlegt</translation>
    </message>
    <message>
        <source>A model refutes the goal, so the run need not go on.</source>
        <translation>Ein Modell widerlegt das Ziel, daher muss der Lauf nicht weitergehen.</translation>
    </message>
    <message>
        <source>New symbols: %1.</source>
        <translation>Neue Symbole: %1.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepPanel</name>
    <message>
        <source>What this step does</source>
        <translation>Was dieser Schritt tut</translation>
    </message>
    <message>
        <source>Picture of this step</source>
        <translation>Bild dieses Schritts</translation>
    </message>
    <message>
        <source>Type some equations or choose an example. Each step of the run is drawn here.</source>
        <translation>Geben Sie Gleichungen ein oder wählen Sie ein Beispiel. Jeder Schritt des Laufs wird hier gezeichnet.</translation>
    </message>
    <message>
        <source>Run the completion, or take one step at a time. Each step is drawn here.</source>
        <translation>Starten Sie die Vervollständigung oder gehen Sie schrittweise vor. Jeder Schritt wird hier gezeichnet.</translation>
    </message>
    <message>
        <source>Completion turns these equations into rules that give every term one normal form.</source>
        <translation>Die Vervollständigung macht aus diesen Gleichungen Regeln, die jedem Term genau eine Normalform geben.</translation>
    </message>
    <message>
        <source>Step %1.</source>
        <translation>Schritt %1.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StoryPanel</name>
    <message>
        <source>Life story of the selected rule</source>
        <translation>Lebenslauf der gewählten Regel</translation>
    </message>
    <message>
        <source>Select a rule, even a deleted one, to see where it came from and what became of it.</source>
        <translation>Wählen Sie eine Regel, auch eine gelöschte, um zu sehen, woher sie kam und was aus ihr wurde.</translation>
    </message>
    <message>
        <source>see step %1</source>
        <translation>siehe Schritt %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Teaching</name>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>&amp;Rules as LaTeX…</source>
        <translation>&amp;Regeln als LaTeX…</translation>
    </message>
    <message>
        <source>&amp;Proof as LaTeX…</source>
        <translation>Be&amp;weis als LaTeX…</translation>
    </message>
    <message>
        <source>The proof of the goal, or else of the rules at the cursor.</source>
        <translation>Der Beweis des Ziels, sonst der Regeln am Cursor.</translation>
    </message>
    <message>
        <source>Steps as a PDF &amp;Handout…</source>
        <translation>Schritte als PDF-&amp;Handout…</translation>
    </message>
    <message>
        <source>&amp;Copy One to Edit</source>
        <translation>Zum Bearbeiten &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Exercises</source>
        <translation>Üb&amp;ungen</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>Übungen</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson or an Exercise…</source>
        <translation>Lektion oder Übung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a lesson or an exercise</source>
        <translation>Lektion oder Übung öffnen</translation>
    </message>
    <message>
        <source>Lessons and exercises</source>
        <translation>Lektionen und Übungen</translation>
    </message>
    <message>
        <source>The file cannot be opened</source>
        <translation>Die Datei lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>The verdict of the Termination or Confluence tool if one is open, or else of the run, as CPF.</source>
        <translation>Das Urteil des Werkzeugs für Termination oder Konfluenz, falls eines offen ist, sonst das des Laufs, als CPF.</translation>
    </message>
    <message>
        <source>No certificate is written</source>
        <translation>Es wird kein Zertifikat geschrieben</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Zertifikat</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>A term is too large to export.</source>
        <translation>Ein Term ist zu groß für den Export.</translation>
    </message>
    <message>
        <source>Certificate for Ce&amp;TA…</source>
        <translation>Zertifikat für Ce&amp;TA…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::TerminationTool</name>
    <message>
        <source>Complete with it</source>
        <translation>Damit vervollständigen</translation>
    </message>
    <message>
        <source>Start a new run of completion with this ordering given</source>
        <translation>Einen neuen Lauf mit dieser Ordnung als Vorgabe beginnen</translation>
    </message>
    <message>
        <source>The rules</source>
        <translation>Die Regeln</translation>
    </message>
    <message>
        <source>Each rule will appear here, with the reason that it decreases.</source>
        <translation>Hier erscheint jede Regel mit dem Grund, warum sie fällt.</translation>
    </message>
    <message>
        <source>The derivation that comes back to its start</source>
        <translation>Die Ableitung, die zu ihrem Anfang zurückkehrt</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Schleife</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>This tool does not handle rules with conditions.</source>
        <translation>Dieses Werkzeug behandelt keine bedingten Regeln.</translation>
    </message>
    <message>
        <source>Two-way rules are left out.</source>
        <translation>Zweiwegregeln bleiben außen vor.</translation>
    </message>
    <message>
        <source>Back to the first</source>
        <translation>Zurück zur ersten</translation>
    </message>
    <message>
        <source>Next minimal precedence</source>
        <translation>Nächste minimale Präzedenz</translation>
    </message>
    <message>
        <source>Self-embedding</source>
        <translation>Selbsteinbettung</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Any method</source>
        <translation>Jede Methode</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Beweis</translation>
    </message>
    <message>
        <source>There are no rules yet. This tool looks for a proof that rules terminate, or for a loop.</source>
        <translation>Es gibt noch keine Regeln. Dieses Werkzeug sucht einen Beweis, dass Regeln terminieren, oder eine Schleife.</translation>
    </message>
    <message>
        <source>Looking for a proof…</source>
        <translation>Suche nach einem Beweis…</translation>
    </message>
    <message>
        <source>There is no quick proof, and no short loop. Searching on…</source>
        <translation>Es gibt keinen schnellen Beweis und keine kurze Schleife. Die Suche geht weiter…</translation>
    </message>
    <message>
        <source>This is about the run’s rules alone: its equations are left out. The list above also has the rules as written.</source>
        <translation>Das gilt nur für die Regeln des Laufs: Seine Gleichungen bleiben außen vor. Die Liste oben bietet auch die Regeln, wie sie geschrieben sind.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>The arrow keys move through the steps. Plus and minus zoom.</source>
        <translation>Die Pfeiltasten gehen durch die Schritte. Plus und Minus zoomen.</translation>
    </message>
    <message>
        <source>Click or drag to move through the run. The wheel zooms.</source>
        <translation>Klicken oder ziehen, um durch den Lauf zu gehen. Das Rad zoomt.</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Show the Whole Run</source>
        <translation>Ganzen Lauf zeigen</translation>
    </message>
    <message>
        <source>Export the Chart’s Data as CSV…</source>
        <translation>Diagrammdaten als CSV exportieren…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ToolPage</name>
    <message>
        <source>Stopped.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>This could not be worked out.</source>
        <translation>Das ließ sich nicht berechnen.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::TriesTool</name>
    <message>
        <source>Map of the tries</source>
        <translation>Karte der Anläufe</translation>
    </message>
    <message>
        <source>The run has not gone back to any choice. If it does, its tries appear here.</source>
        <translation>Der Lauf ist zu keiner Wahl zurückgekehrt. Falls er es tut, erscheinen hier seine Anläufe.</translation>
    </message>
    <message>
        <source>Each try stands below the one whose choice it takes back. Its bar shows how many rules it made.</source>
        <translation>Jeder Anlauf steht unter dem, dessen Wahl er zurücknimmt. Sein Balken zeigt, wie viele Regeln er erzeugt hat.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::WaysOutBar</name>
    <message>
        <source>Use a wreath ordering</source>
        <translation>Kranzordnung verwenden</translation>
    </message>
    <message>
        <source>Use another %1</source>
        <translation>Andere %1 verwenden</translation>
    </message>
    <message>
        <source>Name %1</source>
        <translation>%1 benennen</translation>
    </message>
    <message>
        <source>Search for a way</source>
        <translation>Ausweg suchen</translation>
    </message>
    <message>
        <source>Searches among all the orderings and strategies, and among terms to name.</source>
        <translation>Sucht unter allen Ordnungen und Strategien sowie unter Termen, die sich benennen lassen.</translation>
    </message>
    <message>
        <source>Go back to the choice</source>
        <translation>Zurück zur Wahl</translation>
    </message>
    <message>
        <source>Change the ordering</source>
        <translation>Ordnung ändern</translation>
    </message>
    <message>
        <source>Trying ways out…</source>
        <translation>Auswege werden erprobt …</translation>
    </message>
    <message>
        <source>Or start again:</source>
        <translation>Oder neu beginnen:</translation>
    </message>
    <message>
        <source>%1 (ends with %2)</source>
        <translation>%1 (endet mit: %2)</translation>
    </message>
    <message>
        <source>%1 (settles the goal)</source>
        <translation>%1 (entscheidet das Ziel)</translation>
    </message>
    <message>
        <source>A short trial did not end.</source>
        <translation>Ein kurzer Probelauf endete nicht.</translation>
    </message>
    <message>
        <source>Use the %1</source>
        <translation>%1 verwenden</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Workspace</name>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Go to the Error</source>
        <translation>Zum Fehler</translation>
    </message>
    <message>
        <source>Paused at a breakpoint: %1</source>
        <translation>An einem Haltepunkt pausiert: %1</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Raise the Limit…</source>
        <translation>Grenze erhöhen…</translation>
    </message>
    <message>
        <source>Close Other Runs…</source>
        <translation>Andere Läufe schließen…</translation>
    </message>
    <message>
        <source>Paused at the memory limit of %1 MB. All steps so far are kept.</source>
        <translation>An der Speichergrenze von %1 MB pausiert. Alle bisherigen Schritte bleiben erhalten.</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>Reiter schließen</translation>
    </message>
</context>
</TS>
