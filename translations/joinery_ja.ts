<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>Ancestry</name>
    <message>
        <source>The nearest kin of rule %1, out of %2 rules.</source>
        <translation>全 %2 規則のうち、規則 %1 に最も近いものです。</translation>
    </message>
    <message>
        <source>An overlap of rule %1 gave rule %2.</source>
        <translation>規則 %1 の重なりから規則 %2 が生まれました。</translation>
    </message>
    <message>
        <source>Rule %1 was deleted, and born again as rule %2.</source>
        <translation>規則 %1 は削除され、規則 %2 として生まれ変わりました。</translation>
    </message>
    <message>
        <source>Rule %1 deleted the rule that became rule %2.</source>
        <translation>規則 %1 が削除した規則が、規則 %2 になりました。</translation>
    </message>
</context>
<context>
    <name>Breakpoints</name>
    <message>
        <source>The problem has no symbol %1.</source>
        <translation>この問題に記号 %1 はありません。</translation>
    </message>
</context>
<context>
    <name>ByHand</name>
    <message>
        <source>Not done yet. Both sides of %1 are the same: delete it.</source>
        <translation>まだ終わっていません。%1 は両辺が同じなので、削除してください。</translation>
    </message>
    <message>
        <source>Not done yet. A rule applies to %1: simplify it.</source>
        <translation>まだ終わっていません。%1 に適用できる規則があるので、簡単化してください。</translation>
    </message>
    <message>
        <source>Another rule applies to the left side of %1: collapse it.</source>
        <translation>%1 の左辺に別の規則を適用できます。崩壊させてください。</translation>
    </message>
    <message>
        <source>A rule applies to the right side of %1: compose it.</source>
        <translation>%1 の右辺に規則を適用できます。合成してください。</translation>
    </message>
    <message>
        <source>Not done yet. Orient the smallest equation, as %1.</source>
        <translation>まだ終わっていません。最小の等式を %1 と向き付けてください。</translation>
    </message>
    <message>
        <source>Not done yet. Rules %1 and %2 have a critical pair that does not join: deduce it.</source>
        <translation>まだ終わっていません。規則 %1 と %2 には会同しない危険対があります。導出してください。</translation>
    </message>
    <message>
        <source>Stuck: %1 can be neither simplified nor oriented. Undo a choice, or try another ordering.</source>
        <translation>行き詰まりました。%1 は簡単化も向き付けもできません。選択を取り消すか、別の順序を試してください。</translation>
    </message>
    <message>
        <source>The checker cannot confirm these rules. Hand over to the automatic mode to go on.</source>
        <translation>検査器はこれらの規則を確認できません。自動モードに任せて続けてください。</translation>
    </message>
    <message>
        <source>Done: no equation is left, and every critical pair joins.</source>
        <translation>完了です。等式は残っておらず、すべての危険対が会同します。</translation>
    </message>
    <message>
        <source>This inference applies to an equation. Choose one.</source>
        <translation>この推論は等式に適用します。等式を選んでください。</translation>
    </message>
    <message>
        <source>This inference applies to a rule. Choose one.</source>
        <translation>この推論は規則に適用します。規則を選んでください。</translation>
    </message>
    <message>
        <source>The second choice must be one of the current rules.</source>
        <translation>二つ目には現在の規則のいずれかを選んでください。</translation>
    </message>
    <message>
        <source>Both sides are the same. Delete the equation instead.</source>
        <translation>両辺が同じです。この等式は削除してください。</translation>
    </message>
    <message>
        <source>The left side of a rule cannot be a variable.</source>
        <translation>規則の左辺を変数にすることはできません。</translation>
    </message>
    <message>
        <source>%1 has a variable that %2 lacks, so it cannot be the right side.</source>
        <translation>%1 には %2 にない変数があるため、右辺にできません。</translation>
    </message>
    <message>
        <source>No extension of the ordering makes %1 greater than %2.</source>
        <translation>順序をどう拡張しても、%1 は %2 より大きくなりません。</translation>
    </message>
    <message>
        <source>These critical pairs have all been deduced already.</source>
        <translation>これらの危険対はすべて導出済みです。</translation>
    </message>
    <message>
        <source>The left side of rule %1 does not overlap with that of the rules chosen.</source>
        <translation>規則 %1 の左辺は、選んだ規則の左辺と重なりません。</translation>
    </message>
    <message>
        <source>None of the rules chosen applies to %1 or to %2.</source>
        <translation>選んだ規則は %1 にも %2 にも適用できません。</translation>
    </message>
    <message>
        <source>%1 and %2 differ. Only an equation with equal sides can be deleted.</source>
        <translation>%1 と %2 は異なります。削除できるのは両辺が同じ等式だけです。</translation>
    </message>
    <message>
        <source>None of the rules chosen applies to the right side of rule %1.</source>
        <translation>選んだ規則は規則 %1 の右辺に適用できません。</translation>
    </message>
    <message>
        <source>No other rule chosen applies to the left side of rule %1.</source>
        <translation>選んだ他の規則は規則 %1 の左辺に適用できません。</translation>
    </message>
    <message>
        <source>The problem fixes the direction of this rule.</source>
        <translation>この規則の向きは問題で固定されています。</translation>
    </message>
    <message>
        <source>There is nothing that this inference could apply to.</source>
        <translation>この推論を適用できる対象がありません。</translation>
    </message>
</context>
<context>
    <name>Completion</name>
    <message>
        <source>Completion does not handle conditional rules, such as %1.</source>
        <translation>完備化は %1 のような条件付き規則を扱えません。</translation>
    </message>
    <message>
        <source>There is no goal to prove.</source>
        <translation>証明する目標がありません。</translation>
    </message>
    <message>
        <source>Ordered completion needs an ordering that is total on ground terms: the LPO or the KBO.</source>
        <translation>順序付き完備化には、基底項上で全順序となる LPO か KBO が必要です。</translation>
    </message>
    <message>
        <source>Terms cannot be named in ordered completion, or modulo AC.</source>
        <translation>順序付き完備化や AC を法とする完備化では、項に名前を付けられません。</translation>
    </message>
    <message>
        <source>The best try cannot orient %1 = %2.</source>
        <translation>最良の試行は %1 = %2 を向き付けできません。</translation>
    </message>
    <message>
        <source>The rules of the best try keep growing, up to %1 → %2.</source>
        <translation>最良の試行の規則は大きくなり続け、%1 → %2 に達しています。</translation>
    </message>
</context>
<context>
    <name>Confluence</name>
    <message>
        <source>The check was stopped before it reached a verdict.</source>
        <translation>検査は結論が出る前に停止されました。</translation>
    </message>
    <message>
        <source>Some rules are equations that rewrite both ways, so the critical pairs alone do not settle confluence.</source>
        <translation>両方向に書き換える等式があるため、危険対だけでは合流性を判定できません。</translation>
    </message>
    <message>
        <source>Some rules have conditions, so the critical pairs alone do not settle confluence.</source>
        <translation>条件付きの規則があるため、危険対だけでは合流性を判定できません。</translation>
    </message>
    <message>
        <source>Some critical pair reached no normal form within the limits.</source>
        <translation>制限内で正規形に達しない危険対がありました。</translation>
    </message>
    <message>
        <source>The rules are orthogonal: no left side repeats a variable, and no two overlap. That needs no termination.</source>
        <translation>規則は直交しています。左辺に同じ変数は繰り返されず、重なりもありません。停止性は不要です。</translation>
    </message>
    <message>
        <source>The rules are weakly orthogonal: no left side repeats a variable, and every critical pair is trivial. That needs no termination.</source>
        <translation>規則は弱直交しています。左辺に同じ変数は繰り返されず、危険対はすべて自明です。停止性は不要です。</translation>
    </message>
    <message>
        <source>One term has two different normal forms. One of them is a variable that the other lacks, so the rules make every term equal to every other.</source>
        <translation>異なる二つの正規形を持つ項があります。一方は他方に現れない変数なので、これらの規則ではすべての項が等しくなります。</translation>
    </message>
    <message>
        <source>One term has two different normal forms.</source>
        <translation>異なる二つの正規形を持つ項があります。</translation>
    </message>
    <message>
        <source>By Huet&apos;s theorem on strongly closed pairs: no side repeats a variable, and each critical pair joins with at most one step on the left, and also with at most one on the right.</source>
        <translation>強閉包な対に関する Huet の定理による。どの辺も変数を繰り返さず、各危険対は左で高々一ステップでも、右で高々一ステップでも会同します。</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s decreasing diagrams, with labels on the rules: no left side repeats a variable, the rules that copy one cannot apply for ever, and each critical pair has a decreasing diagram.</source>
        <translation>規則にラベルを付けた van Oostrom の減少図式による。どの左辺も変数を繰り返さず、変数を複製する規則は永遠には適用できず、各危険対に減少図式があります。</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s decreasing diagrams, with labels on the rules: no side repeats a variable, and each critical pair has a decreasing diagram.</source>
        <translation>規則にラベルを付けた van Oostrom の減少図式による。どの辺も変数を繰り返さず、各危険対に減少図式があります。</translation>
    </message>
    <message>
        <source>By Newman&apos;s lemma: the rules terminate, and every critical pair joins.</source>
        <translation>Newman の補題による。規則は停止し、すべての危険対が会同します。</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: they differ in parts that no rewriting can change.</source>
        <translation>ある項に、決して会同しない二つの書き換え先があります。どんな書き換えでも変わらない部分が異なります。</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: each rewrites to only finitely many terms, and they have none in common.</source>
        <translation>ある項に、決して会同しない二つの書き換え先があります。どちらも有限個の項にしか書き換わらず、共通のものはありません。</translation>
    </message>
    <message>
        <source>One term has two reducts that can never join: in an ordered algebra of %1 elements no step goes down, and nothing is above both their values.</source>
        <translation>ある項に、決して会同しない二つの書き換え先があります。要素数 %1 の順序付き代数ではどのステップも値を下げず、両方の値以上の要素はありません。</translation>
    </message>
    <message>
        <source>No critical pair fails to join, but the rules were not shown to terminate, and no other theorem was found to apply.</source>
        <translation>会同しない危険対はありませんが、規則の停止性は示せず、適用できる他の定理も見つかりませんでした。</translation>
    </message>
    <message>
        <source>The rules are confluent, but they were not shown to terminate.</source>
        <translation>規則は合流しますが、停止性は示せませんでした。</translation>
    </message>
    <message>
        <source>That is after redundant rules are added (%1) and dropped (%2).</source>
        <translation>これは冗長な規則を追加（%1）、削除（%2）した後のことです。</translation>
    </message>
    <message>
        <source>By the theorem of Huet and Toyama on parallel closed pairs: no left side repeats a variable, and one parallel step from the inner side closes each critical pair. At the root, the outer side may take steps too.</source>
        <translation>並列閉包な対に関する Huet と外山の定理による。どの左辺も変数を繰り返さず、各危険対は内側の辺からの一回の並列ステップで閉じます。根では外側の辺も書き換えてかまいません。</translation>
    </message>
    <message>
        <source>By van Oostrom&apos;s theorem on development closed pairs: no left side repeats a variable, and one multistep from the inner side closes each critical pair. At the root, the outer side may take steps too.</source>
        <translation>展開閉包な対に関する van Oostrom の定理による。どの左辺も変数を繰り返さず、各危険対は内側の辺からの一回の多重ステップで閉じます。根では外側の辺も書き換えてかまいません。</translation>
    </message>
    <message>
        <source>By Newman&apos;s lemma: the rules that are not redundant terminate, and all their critical pairs join.</source>
        <translation>Newman の補題による。冗長でない規則は停止し、その危険対はすべて会同します。</translation>
    </message>
</context>
<context>
    <name>ConfluenceTool</name>
    <message>
        <source>%1, label %2</source>
        <translation>%1、ラベル %2</translation>
    </message>
    <message>
        <source>The two sides are the same.</source>
        <translation>両辺は同じです。</translation>
    </message>
    <message>
        <source>One parallel step from the inner side closes it.</source>
        <translation>内側の辺からの一回の並列ステップで閉じます。</translation>
    </message>
    <message>
        <source>One multistep from the inner side closes it.</source>
        <translation>内側の辺からの一回の多重ステップで閉じます。</translation>
    </message>
    <message>
        <source>It joins with at most one step on each side.</source>
        <translation>各辺で高々一ステップで会同します。</translation>
    </message>
    <message>
        <source>It joins with at most one step on the right.</source>
        <translation>右で高々一ステップで会同します。</translation>
    </message>
    <message>
        <source>The two sides join.</source>
        <translation>両辺は会同します。</translation>
    </message>
    <message>
        <source>Whatever they rewrite to has the shape %1 on the left, and %2 on the right. No term has both.</source>
        <translation>何に書き換わっても、左は %1、右は %2 の形です。両方の形を持つ項はありません。</translation>
    </message>
    <message>
        <source>All its reducts: %1</source>
        <translation>書き換え先の総数: %1</translation>
    </message>
    <message>
        <source>In these tables no step goes down in the order %1. The two ends have the values %2 and %3, and nothing is above both.</source>
        <translation>これらの表では、どのステップも順序 %1 で値を下げません。両端の値は %2 と %3 で、両方以上の要素はありません。</translation>
    </message>
    <message>
        <source>parallel step</source>
        <translation>並列ステップ</translation>
    </message>
    <message>
        <source>multistep</source>
        <translation>多重ステップ</translation>
    </message>
    <message>
        <source>It also joins with at most one step on the left.</source>
        <translation>左で高々一ステップでも会同します。</translation>
    </message>
    <message>
        <source>%1 is added. It is only a short cut:</source>
        <translation>%1 を加えます。これは近道にすぎません:</translation>
    </message>
    <message>
        <source>%1 is dropped. The other rules join its sides:</source>
        <translation>%1 を除きます。他の規則で両辺が会同します:</translation>
    </message>
    <message>
        <source>The rules that are left terminate, by %1.</source>
        <translation>残りの規則は %1 により停止します。</translation>
    </message>
    <message>
        <source>The rules that copy a variable cannot apply for ever:</source>
        <translation>変数を複製する規則は永遠には適用できません:</translation>
    </message>
    <message>
        <source>The overlap is at the root, so the outer side may take steps to close it.</source>
        <translation>重なりが根にあるので、外側の辺を書き換えて閉じてかまいません。</translation>
    </message>
    <message>
        <source>Decreasing: after its first step, each side has only smaller labels, then perhaps the other side’s first label, and then only labels below one of the two.</source>
        <translation>減少的です。各辺では最初のステップの後、より小さいラベルだけが続き、次に高々一回だけ他方の最初のラベル、その後はどちらかより小さいラベルだけが続きます。</translation>
    </message>
</context>
<context>
    <name>Cpf</name>
    <message>
        <source>CeTA checks development closed pairs only if those at the root need no further steps.</source>
        <translation>CeTA が展開閉包な対を検査できるのは、根での対に追加のステップが要らない場合だけです。</translation>
    </message>
    <message>
        <source>CPF has no way to introduce new symbols.</source>
        <translation>CPF では新しい記号を導入できません。</translation>
    </message>
    <message>
        <source>The run does not hold the steps that the certificate needs.</source>
        <translation>証明書に必要なステップが実行に含まれていません。</translation>
    </message>
    <message>
        <source>CPF cannot state that no complete system exists.</source>
        <translation>完備なシステムが存在しないことは CPF では表せません。</translation>
    </message>
    <message>
        <source>The certificate is of the instance of the goal that was found.</source>
        <translation>証明書は、見つかった目標の具体例についてのものです。</translation>
    </message>
    <message>
        <source>Systems that are complete only on ground terms are not written as CPF.</source>
        <translation>基底項でのみ完備なシステムは CPF として書き出しません。</translation>
    </message>
    <message>
        <source>CPF cannot refute a goal by a model.</source>
        <translation>CPF ではモデルによって目標を反駁できません。</translation>
    </message>
    <message>
        <source>Rules that have conditions or go both ways are not written as CPF.</source>
        <translation>条件付きの規則や両方向の規則は CPF として書き出しません。</translation>
    </message>
    <message>
        <source>There is no verdict to certify.</source>
        <translation>証明書にする判定がありません。</translation>
    </message>
    <message>
        <source>CeTA does not know this ordering, and no other proof of termination was found.</source>
        <translation>CeTA はこの順序を知らず、他の停止性証明も見つかりませんでした。</translation>
    </message>
    <message>
        <source>CeTA does not know the AC-RPO. Try the KBO or polynomials.</source>
        <translation>CeTA は AC-RPO を知りません。KBO か多項式を試してください。</translation>
    </message>
    <message>
        <source>CeTA does not check completion modulo AC.</source>
        <translation>CeTA は AC を法とする完備化を検査しません。</translation>
    </message>
    <message>
        <source>CeTA does not check loops or confluence modulo AC.</source>
        <translation>CeTA は AC を法とするループや合流性を検査しません。</translation>
    </message>
</context>
<context>
    <name>Doubt</name>
    <message>
        <source>The numbers %1 and %2 are read as constants that may be equal, though TPTP holds them distinct.</source>
        <translation>数 %1 と %2 は TPTP では異なるものですが、等しくなりうる定数として読まれます。</translation>
    </message>
    <message>
        <source>Put each number in single quotes, as in &apos;%1&apos;.</source>
        <translation>&apos;%1&apos; のように、各数を一重引用符で囲んでください。</translation>
    </message>
    <message>
        <source>The conjecture denies an equation, so that equation is assumed, and the denied axiom is the goal.</source>
        <translation>予想が等式を否定しているため、その等式を仮定し、否定された公理を目標とします。</translation>
    </message>
    <message>
        <source>The conjecture denies an equation, which equations alone can never prove, so it is left out.</source>
        <translation>予想は等式を否定していますが、これは等式だけからは証明できないため、省かれます。</translation>
    </message>
    <message>
        <source>Write “=” in it to ask whether the equation holds.</source>
        <translation>等式が成り立つかを問うには「=」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is read as a constant.</source>
        <translation>%1 は定数として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are read as constants.</source>
        <translation>%1 と %2 は定数として読まれます。</translation>
    </message>
    <message>
        <source>%1 is read as a variable.</source>
        <translation>%1 は変数として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are read as variables.</source>
        <translation>%1 と %2 は変数として読まれます。</translation>
    </message>
    <message>
        <source>Write “%1” for variables, or “%2” for constants.</source>
        <translation>変数なら「%1」、定数なら「%2」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is read as a name of its own, not as an inverse.</source>
        <translation>%1 は逆元ではなく、独立した名前として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are read as names of their own, not as inverses.</source>
        <translation>%1 と %2 は逆元ではなく、独立した名前として読まれます。</translation>
    </message>
    <message>
        <source>The prime is an operator</source>
        <translation>プライムは演算子</translation>
    </message>
    <message>
        <source>Write “%1” to make the prime an operator, or “%2” to keep this.</source>
        <translation>プライムを演算子にするには「%1」、このままにするには「%2」と書いてください。</translation>
    </message>
    <message>
        <source>Each _ is a new variable</source>
        <translation>_ はそれぞれ新しい変数</translation>
    </message>
    <message>
        <source>For a wildcard, write a new variable in each place; for a constant, write “%1”.</source>
        <translation>ワイルドカードなら各箇所に新しい変数を、定数なら「%1」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is read as one name, not as a product of letters.</source>
        <translation>%1 は文字の積ではなく、一つの名前として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are each read as one name, not as a product of letters.</source>
        <translation>%1 と %2 は文字の積ではなく、それぞれ一つの名前として読まれます。</translation>
    </message>
    <message>
        <source>These are words</source>
        <translation>これらは語</translation>
    </message>
    <message>
        <source>Write “%1” first for words, or “%2” to keep this.</source>
        <translation>語なら先頭に「%1」、このままにするには「%2」と書いてください。</translation>
    </message>
    <message>
        <source>Write each “*”, or “%1” to keep this.</source>
        <translation>「*」をすべて書くか、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>“%1” is read as a new symbol, of which no axiom says anything.</source>
        <translation>「%1」は、どの公理にも現れない新しい記号として読まれます。</translation>
    </message>
    <message>
        <source>If that is meant, write “%1”.</source>
        <translation>その意図なら「%1」と書いてください。</translation>
    </message>
    <message>
        <source>Did you mean “%1”? If not, write “%2”.</source>
        <translation>「%1」の誤りですか。違う場合は「%2」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is a new symbol</source>
        <translation>%1 は新しい記号</translation>
    </message>
    <message>
        <source>A quantifier holds for the whole text. Write “%1” to confirm that, or rename the constants.</source>
        <translation>量化子はテキスト全体に及びます。「%1」と書いて確定するか、定数の名前を変えてください。</translation>
    </message>
    <message>
        <source>Keep this reading</source>
        <translation>この読み方のまま</translation>
    </message>
    <message>
        <source>What looks like a label or a bullet is read as part of a term: “%1”.</source>
        <translation>ラベルや行頭記号に見えるものが項の一部として読まれます:「%1」。</translation>
    </message>
    <message>
        <source>Remove it, or write “%1” to keep this.</source>
        <translation>取り除くか、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is read as a function of what follows it.</source>
        <translation>%1 は、後に続くものを引数とする関数として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are read as functions of what follows them.</source>
        <translation>%1 と %2 は、後に続くものを引数とする関数として読まれます。</translation>
    </message>
    <message>
        <source>Write “%2” first for words, or “%1” to keep this.</source>
        <translation>語なら先頭に「%2」、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>“%1” is read as a symbol like any other, not as a power or an inverse.</source>
        <translation>「%1」はべきや逆元ではなく、普通の記号として読まれます。</translation>
    </message>
    <message>
        <source>These are powers</source>
        <translation>これらはべき</translation>
    </message>
    <message>
        <source>Say what it means, as in “%2”, or write “%1” to keep this.</source>
        <translation>「%2」のように意味を定めるか、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is read as one name, not as a power.</source>
        <translation>%1 はべきではなく、一つの名前として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are each read as one name, not as a power.</source>
        <translation>%1 と %2 はべきではなく、それぞれ一つの名前として読まれます。</translation>
    </message>
    <message>
        <source>“%1” is read as a term with an operator, not as one name.</source>
        <translation>「%1」は一つの名前ではなく、演算子を含む項として読まれます。</translation>
    </message>
    <message>
        <source>Write “%1” for a name, or put spaces around the operator.</source>
        <translation>名前なら「%1」と書くか、演算子の前後に空白を入れてください。</translation>
    </message>
    <message>
        <source>%1 is one name</source>
        <translation>%1 は一つの名前</translation>
    </message>
    <message>
        <source>“%1” is read as part of the right side, not of the arrow.</source>
        <translation>「%1」は矢印ではなく、右辺の一部として読まれます。</translation>
    </message>
    <message>
        <source>“%1” is read as an operator, not as the start of a comment.</source>
        <translation>「%1」はコメントの始まりではなく、演算子として読まれます。</translation>
    </message>
    <message>
        <source>It starts a comment</source>
        <translation>コメントの始まり</translation>
    </message>
    <message>
        <source>Write “#” for a comment, or “%1” to keep this.</source>
        <translation>コメントなら「#」、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>“×” and “*” are read as the same symbol.</source>
        <translation>「×」と「*」は同じ記号として読まれます。</translation>
    </message>
    <message>
        <source>Write “infix ×” if they differ, or else use only one of them.</source>
        <translation>別の記号なら「infix ×」と書き、同じならどちらか一方だけを使ってください。</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>別の記号</translation>
    </message>
    <message>
        <source>“%1” in the goal is read as “=”: Joinery proves or disproves only equations.</source>
        <translation>目標の「%1」は「=」として読まれます。Joinery が証明・反証するのは等式だけです。</translation>
    </message>
    <message>
        <source>Write “=” to confirm that.</source>
        <translation>確定するには「=」と書いてください。</translation>
    </message>
    <message>
        <source>“%1” is read as a prover reads it: the goal is that the sides are equal for some values.</source>
        <translation>「%1」は証明器の流儀で読まれ、ある値で両辺が等しいことが目標になります。</translation>
    </message>
    <message>
        <source>Write “goal s = t” for all values, or “exists s = t” for some.</source>
        <translation>すべての値なら「goal s = t」、ある値なら「exists s = t」と書いてください。</translation>
    </message>
    <message>
        <source>For all values</source>
        <translation>すべての値で</translation>
    </message>
    <message>
        <source>For some values</source>
        <translation>ある値で</translation>
    </message>
    <message>
        <source>“%1” is read as a name, not as something left out.</source>
        <translation>「%1」は省略ではなく、名前として読まれます。</translation>
    </message>
    <message>
        <source>Write out what it stands for, or “%1” to keep this.</source>
        <translation>省略せずに書くか、このままにするには「%1」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is a variable</source>
        <translation>%1 は変数</translation>
    </message>
    <message>
        <source>%1 and %2 are variables</source>
        <translation>%1 と %2 は変数</translation>
    </message>
    <message>
        <source>%1 is a constant</source>
        <translation>%1 は定数</translation>
    </message>
    <message>
        <source>%1 and %2 are constants</source>
        <translation>%1 と %2 は定数</translation>
    </message>
    <message>
        <source>The presentation is read as that of a group.</source>
        <translation>この表示は群の表示として読まれます。</translation>
    </message>
    <message>
        <source>Write “group”, “monoid” or “semigroup” before it.</source>
        <translation>前に「group」「monoid」「semigroup」のいずれかを書いてください。</translation>
    </message>
    <message>
        <source>It is a group</source>
        <translation>群</translation>
    </message>
    <message>
        <source>It is a monoid</source>
        <translation>モノイド</translation>
    </message>
    <message>
        <source>%1 is read as an argument, not as a label.</source>
        <translation>%1 はラベルではなく、引数として読まれます。</translation>
    </message>
    <message>
        <source>%1 and %2 are read as arguments, not as labels.</source>
        <translation>%1 と %2 はラベルではなく、引数として読まれます。</translation>
    </message>
    <message>
        <source>This line is read as going on with the word above.</source>
        <translation>この行は、上の語の続きとして読まれます。</translation>
    </message>
    <message>
        <source>Write “,” between relations, or “*” within a word.</source>
        <translation>関係式の間には「,」を、語の途中には「*」を書いてください。</translation>
    </message>
    <message>
        <source>“%1” is declared AC but never used, while %2 is not AC.</source>
        <translation>「%1」は AC と宣言されていますが使われておらず、%2 は AC ではありません。</translation>
    </message>
    <message>
        <source>Write “%1” if that was meant, with a space between any two symbols.</source>
        <translation>そのつもりなら、記号の間に空白を入れて「%1」と書いてください。</translation>
    </message>
</context>
<context>
    <name>Edit</name>
    <message>
        <source>The letters of a presentation are changed in its text.</source>
        <translation>表示の文字は、そのテキストで変更してください。</translation>
    </message>
    <message>
        <source>A name must have at least one character, and fit on one line.</source>
        <translation>名前は 1 文字以上で、1 行に収まる必要があります。</translation>
    </message>
    <message>
        <source>The name “%1” is taken.</source>
        <translation>名前「%1」は使用済みです。</translation>
    </message>
    <message>
        <source>“%1” cannot both be a variable and have arguments.</source>
        <translation>「%1」は、変数でありながら引数を持つことはできません。</translation>
    </message>
    <message>
        <source>An infix symbol has two arguments, and a prefix or postfix symbol has one.</source>
        <translation>中置記号の引数は二つ、前置記号と後置記号の引数は一つです。</translation>
    </message>
    <message>
        <source>Only a symbol with two arguments can be associative and commutative.</source>
        <translation>結合的かつ可換にできるのは、引数が 2 つの記号だけです。</translation>
    </message>
</context>
<context>
    <name>Examples</name>
    <message>
        <source>Groups and their kin</source>
        <translation>群とその仲間</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>群</translation>
    </message>
    <message>
        <source>Three axioms become ten rules, while the precedence grows out of nothing.</source>
        <translation>三つの公理が十個の規則になり、優先順位が何もないところから育ちます。</translation>
    </message>
    <message>
        <source>Groups, written with +</source>
        <translation>+ で書いた群</translation>
    </message>
    <message>
        <source>With the precedence given, watch rules that were needed for a while get deleted. Ten remain.</source>
        <translation>優先順位は指定済みです。一時は必要だった規則が削除され、十個が残ります。</translation>
    </message>
    <message>
        <source>Groups from the right</source>
        <translation>右からの群</translation>
    </message>
    <message>
        <source>A right identity and right inverses lead to the same ten rules, by another way.</source>
        <translation>右単位元と右逆元から、別の道筋で同じ十個の規則に至ります。</translation>
    </message>
    <message>
        <source>Groups in disguise</source>
        <translation>変装した群</translation>
    </message>
    <message>
        <source>No axiom says that 0 is an identity, yet the group rules appear among the final twelve.</source>
        <translation>0 が単位元だという公理はないのに、最後の十二個の中に群の規則が現れます。</translation>
    </message>
    <message>
        <source>Almost groups</source>
        <translation>群もどき</translation>
    </message>
    <message>
        <source>A left identity with right inverses is not a group: none of the nine rules reduces x + 0.</source>
        <translation>左単位元と右逆元では群になりません。九個の規則のどれも x + 0 を簡約しません。</translation>
    </message>
    <message>
        <source>Groups by weights</source>
        <translation>重みによる群</translation>
    </message>
    <message>
        <source>The Knuth–Bendix ordering finds the ten rules too, once the inverse weighs nothing.</source>
        <translation>逆元の重みを 0 にすれば、Knuth–Bendix 順序でも十個の規則が得られます。</translation>
    </message>
    <message>
        <source>Right division</source>
        <translation>右除算</translation>
    </message>
    <message>
        <source>Groups with division as their only product. The weights are inferred as the rules come.</source>
        <translation>除算だけを演算とする群です。重みは規則が現れるたびに推論されます。</translation>
    </message>
    <message>
        <source>More completion</source>
        <translation>さらに完備化</translation>
    </message>
    <message>
        <source>One overlap</source>
        <translation>一つの重なり</translation>
    </message>
    <message>
        <source>The smallest run: a rule overlaps itself, and one new rule closes the diamond.</source>
        <translation>最小の実行です。規則が自分自身と重なり、新しい規則一つで菱形が閉じます。</translation>
    </message>
    <message>
        <source>Central groupoids</source>
        <translation>中心亜群</translation>
    </message>
    <message>
        <source>Four axioms end in thirteen rules, and the law that started it all is deleted on the way.</source>
        <translation>四つの公理が十三個の規則になり、発端の法則は途中で削除されます。</translation>
    </message>
    <message>
        <source>Inventing symbols</source>
        <translation>記号の発明</translation>
    </message>
    <message>
        <source>An equation that no ordering orients gets a new function symbol, and the run goes on to its end.</source>
        <translation>どの順序でも向き付けられない等式に新しい関数記号を与え、最後まで進みます。</translation>
    </message>
    <message>
        <source>A vending machine</source>
        <translation>自動販売機</translation>
    </message>
    <message>
        <source>From three facts about change, 21 rules work out that the order of coins does not matter.</source>
        <translation>両替についての三つの事実から、硬貨の順番は関係ないことを 21 個の規則が導きます。</translation>
    </message>
    <message>
        <source>Needless overlaps</source>
        <translation>不要な重なり</translation>
    </message>
    <message>
        <source>Groups under the prime criterion: look for the skipped pairs, each with its third redex.</source>
        <translation>素基準のもとでの群です。省略された対と、その第三のリデックスに注目してください。</translation>
    </message>
    <message>
        <source>Commutativity</source>
        <translation>可換則</translation>
    </message>
    <message>
        <source>No ordering can orient x + y = y + x, so the run fails and says why.</source>
        <translation>x + y = y + x はどの順序でも向き付けられず、実行は理由を示して失敗します。</translation>
    </message>
    <message>
        <source>Sorting by rewriting</source>
        <translation>書き換えで整列</translation>
    </message>
    <message>
        <source>Ordered completion keeps commutativity as a two-way rule, and ends ground-complete.</source>
        <translation>順序付き完備化は可換則を双方向規則として残し、基底完備で終わります。</translation>
    </message>
    <message>
        <source>Presentations</source>
        <translation>群の表示</translation>
    </message>
    <message>
        <source>Symmetries of a triangle</source>
        <translation>三角形の対称性</translation>
    </message>
    <message>
        <source>Rules are words and an overlap is two aligned words. Six elements remain.</source>
        <translation>規則は語、重なりは位置を揃えた二つの語です。六つの元が残ります。</translation>
    </message>
    <message>
        <source>Quaternions</source>
        <translation>四元数群</translation>
    </message>
    <message>
        <source>Two generators and their inverses leave just eight elements.</source>
        <translation>二つの生成元とその逆元から、八つの元だけが残ります。</translation>
    </message>
    <message>
        <source>Rotations of an icosahedron</source>
        <translation>正二十面体の回転</translation>
    </message>
    <message>
        <source>Three short relators, and exactly sixty words that no rule reduces.</source>
        <translation>短い関係子が三つ。どの規則でも簡約されない語はちょうど六十個です。</translation>
    </message>
    <message>
        <source>Proofs</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>A right identity</source>
        <translation>右単位元</translation>
    </message>
    <message>
        <source>The axioms give only a left identity. The run stops as soon as both sides of the goal join.</source>
        <translation>公理にあるのは左単位元だけです。目標の両辺が会同すると実行は止まります。</translation>
    </message>
    <message>
        <source>Every element its own inverse</source>
        <translation>すべての元が自分の逆元</translation>
    </message>
    <message>
        <source>Such a group is commutative. The proof unfolds, lemma by lemma, down to the axioms.</source>
        <translation>このような群は可換です。証明は補題ごとに、公理まで展開できます。</translation>
    </message>
    <message>
        <source>Abelian groups</source>
        <translation>アーベル群</translation>
    </message>
    <message>
        <source>Commutativity cannot become a rule, and the goal is proved all the same.</source>
        <translation>可換則は規則になれませんが、それでも目標は証明されます。</translation>
    </message>
    <message>
        <source>Not every group commutes</source>
        <translation>可換でない群もある</translation>
    </message>
    <message>
        <source>With a complete system, two different normal forms disprove the goal.</source>
        <translation>完備な系では、二つの異なる正規形が目標の反証になります。</translation>
    </message>
    <message>
        <source>Programs to rewrite</source>
        <translation>書き換えプログラム</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>算術</translation>
    </message>
    <message>
        <source>Two times two, one redex at a time. Every order of steps ends in four.</source>
        <translation>2 かける 2 をリデックス一つずつ計算します。どの順番でも 4 になります。</translation>
    </message>
    <message>
        <source>Factorial</source>
        <translation>階乗</translation>
    </message>
    <message>
        <source>Three factorial grows into six. Compare the innermost and the outermost strategy.</source>
        <translation>3 の階乗が 6 に育ちます。最内戦略と最外戦略を比べてください。</translation>
    </message>
    <message>
        <source>Reversing a list</source>
        <translation>リストの反転</translation>
    </message>
    <message>
        <source>See reverse hand its work to append, until the list stands the other way round.</source>
        <translation>reverse が append に仕事を渡し、リストが逆順になっていきます。</translation>
    </message>
    <message>
        <source>The Dutch flag</source>
        <translation>オランダ国旗</translation>
    </message>
    <message>
        <source>Three swaps sort the colours. The graph of derivations branches, and always joins again.</source>
        <translation>三つの交換で色が整列します。導出のグラフは枝分かれしても必ず合流します。</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>停止性</translation>
    </message>
    <message>
        <source>Disjunctive normal form</source>
        <translation>選言標準形</translation>
    </message>
    <message>
        <source>Terms grow, yet a path ordering shows that rewriting ends. No weights can.</source>
        <translation>項は大きくなりますが、経路順序で停止性を示せます。重みでは示せません。</translation>
    </message>
    <message>
        <source>Copying negations</source>
        <translation>否定の複製</translation>
    </message>
    <message>
        <source>Right sides copy their arguments, which rules out weights but not a precedence.</source>
        <translation>右辺が引数を複製するので重みは使えませんが、優先順位なら使えます。</translation>
    </message>
    <message>
        <source>Boolean rings</source>
        <translation>ブール環</translation>
    </message>
    <message>
        <source>Each connective is defined by smaller ones, and the precedence finds that hierarchy.</source>
        <translation>各結合子はより小さな結合子で定義され、優先順位がその階層を見つけます。</translation>
    </message>
    <message>
        <source>Differentiation</source>
        <translation>微分</translation>
    </message>
    <message>
        <source>A path ordering needs only to put the derivative above the arithmetic.</source>
        <translation>経路順序では、微分を算術演算より上に置くだけで足ります。</translation>
    </message>
    <message>
        <source>Associativity</source>
        <translation>結合則</translation>
    </message>
    <message>
        <source>Comparing arguments from the left orients it. Comparing them as a multiset cannot.</source>
        <translation>引数を左から比べれば向き付けられますが、多重集合として比べるとできません。</translation>
    </message>
    <message>
        <source>Lescanne&apos;s rule</source>
        <translation>Lescanne の規則</translation>
    </message>
    <message>
        <source>One rule with a choice inside: follow the search for a path ordering step by step.</source>
        <translation>選択を含む一つの規則です。経路順序の探索を一歩ずつ追ってください。</translation>
    </message>
    <message>
        <source>Triple negation</source>
        <translation>三重否定</translation>
    </message>
    <message>
        <source>No path ordering works. Weights do, if negation weighs nothing.</source>
        <translation>経路順序は使えません。否定の重みを 0 にすれば重みで示せます。</translation>
    </message>
    <message>
        <source>An endomorphism</source>
        <translation>自己準同型</translation>
    </message>
    <message>
        <source>Path orderings fail here, but counting symbols by weight succeeds.</source>
        <translation>経路順序は失敗しますが、記号を重みで数えるとうまくいきます。</translation>
    </message>
    <message>
        <source>Factoring out</source>
        <translation>くくり出し</translation>
    </message>
    <message>
        <source>Distributivity backwards defeats path orderings, and yields to weights.</source>
        <translation>逆向きの分配則に経路順序は通じませんが、重みは通じます。</translation>
    </message>
    <message>
        <source>Multiplying out</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>A polynomial for each symbol makes every left side worth more than its right side.</source>
        <translation>各記号に多項式を割り当てると、どの左辺も右辺より大きな値になります。</translation>
    </message>
    <message>
        <source>A hidden loop</source>
        <translation>隠れたループ</translation>
    </message>
    <message>
        <source>It looks like the disjunctive normal form, but no family of orderings orients it.</source>
        <translation>選言標準形に似ていますが、どの種類の順序でも向き付けられません。</translation>
    </message>
    <message>
        <source>Confluence and divergence</source>
        <translation>合流性と発散</translation>
    </message>
    <message>
        <source>Two normal forms</source>
        <translation>二つの正規形</translation>
    </message>
    <message>
        <source>One cell of the grid stays open, and shows a term with two normal forms.</source>
        <translation>表の一マスが閉じずに残り、二つの正規形を持つ項を示します。</translation>
    </message>
    <message>
        <source>Combinators</source>
        <translation>コンビネータ</translation>
    </message>
    <message>
        <source>These rules need not terminate. They are confluent because nothing overlaps.</source>
        <translation>これらの規則は停止するとは限りませんが、重なりがないので合流します。</translation>
    </message>
    <message>
        <source>A run that never ends</source>
        <translation>終わらない実行</translation>
    </message>
    <message>
        <source>Each new rule is the last one with one more g. Watch the family grow, then stop the run.</source>
        <translation>新しい規則は直前の規則に g を一つ足したものです。増える様子を見たら停止してください。</translation>
    </message>
    <message>
        <source>The wrong way round</source>
        <translation>逆向き</translation>
    </message>
    <message>
        <source>With this precedence the rules grow for ever. Turn it round, and two rules are enough.</source>
        <translation>この優先順位では規則が増え続けます。逆にすれば二つで足ります。</translation>
    </message>
    <message>
        <source>Sums in any order</source>
        <translation>順序を問わない和</translation>
    </message>
    <message>
        <source>Associativity and commutativity are built in, and the other two axioms become five rules.</source>
        <translation>結合則と可換則は組み込まれ、残りの 2 つの公理が 5 つの規則になります。</translation>
    </message>
    <message>
        <source>Commutative rings</source>
        <translation>可換環</translation>
    </message>
    <message>
        <source>Eight axioms become the nine rules of Peterson and Stickel, which multiply everything out.</source>
        <translation>8 つの公理が、すべてを展開する Peterson と Stickel の 9 つの規則になります。</translation>
    </message>
    <message>
        <source>From x * x = x the run finds that x + x = 0. Its seven rules decide propositional logic.</source>
        <translation>x * x = x から x + x = 0 が見つかります。得られる 7 つの規則は命題論理を決定します。</translation>
    </message>
    <message>
        <source>Distributive lattices</source>
        <translation>分配束</translation>
    </message>
    <message>
        <source>Idempotence follows from absorption, and four rules give the disjunctive normal form.</source>
        <translation>冪等則は吸収則から導かれ、4 つの規則が選言標準形を与えます。</translation>
    </message>
    <message>
        <source>A Gröbner basis</source>
        <translation>グレブナー基底</translation>
    </message>
    <message>
        <source>Two polynomial equations beside the ring axioms: completion does what Buchberger’s algorithm does.</source>
        <translation>環の公理に 2 つの多項式の等式を加えると、完備化は Buchberger のアルゴリズムと同じ働きをします。</translation>
    </message>
    <message>
        <source>The inverse of a product</source>
        <translation>積の逆元</translation>
    </message>
    <message>
        <source>Connectives as polynomials</source>
        <translation>多項式としての結合子</translation>
    </message>
    <message>
        <source>The Heisenberg group</source>
        <translation>ハイゼンベルク群</translation>
    </message>
    <message>
        <source>Rules may make words longer if the new letters are on a lower level. Eighteen sort every word.</source>
        <translation>増える文字が低いレベルなら、規則は語を長くしてもかまいません。18 個の規則がすべての語を整列します。</translation>
    </message>
    <message>
        <source>Braids</source>
        <translation>組みひも</translation>
    </message>
    <message>
        <source>No ordering makes this run end. Take the way out that it offers: one more letter.</source>
        <translation>どの順序でもこの実行は終わりません。提案される打開策、文字を 1 つ増やす方法を試してください。</translation>
    </message>
    <message>
        <source>A countermodel</source>
        <translation>反例モデル</translation>
    </message>
    <message>
        <source>Completion would never end. Press Prove instead: one small table shows that the goal does not follow.</source>
        <translation>完備化は終わりません。代わりに「証明」を押すと、小さな表 1 つで目標が導かれないことがわかります。</translation>
    </message>
    <message>
        <source>Commuting endomorphisms</source>
        <translation>可換な自己準同型</translation>
    </message>
    <message>
        <source>No ordering orients the last axiom. Dependency pairs take its place, and twenty rules remain.</source>
        <translation>最後の公理はどの順序でも向き付けできません。依存対がその代わりとなり、二十の規則が残ります。</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>割り算</translation>
    </message>
    <message>
        <source>No ordering orients it. Step through the dependency graph, and watch its two cycles break.</source>
        <translation>どの順序でも向き付けできません。依存グラフをたどり、二つの閉路が断たれる様子を見てください。</translation>
    </message>
    <message>
        <source>A rule that embeds itself</source>
        <translation>自分自身を埋め込む規則</translation>
    </message>
    <message>
        <source>The right side holds the left, which defeats every ordering. Yet its calls form no cycle.</source>
        <translation>右辺が左辺を含むので、どの順序も通用しません。それでも呼び出しは閉路になりません。</translation>
    </message>
    <message>
        <source>One parallel step</source>
        <translation>一回の並列ステップ</translation>
    </message>
    <message>
        <source>The rules go round for ever, but each critical pair closes at one go, so they are confluent.</source>
        <translation>規則は永遠に回り続けますが、各危険対は一度に閉じるので合流します。</translation>
    </message>
    <message>
        <source>Endless streams</source>
        <translation>終わりのないストリーム</translation>
    </message>
    <message>
        <source>With a label on each rule, every critical pair has a decreasing diagram.</source>
        <translation>各規則にラベルを付けると、すべての危険対に減少図式があります。</translation>
    </message>
    <message>
        <source>Never to meet again</source>
        <translation>二度と出会わない</translation>
    </message>
    <message>
        <source>Neither result has a normal form, and still it is plain that they cannot join.</source>
        <translation>どちらの結果にも正規形はありませんが、会同しないことは明らかです。</translation>
    </message>
</context>
<context>
    <name>Exercise</name>
    <message>
        <source>There is no answer yet.</source>
        <translation>まだ解答がありません。</translation>
    </message>
    <message>
        <source>Found “%1”, but expected one of: %2.</source>
        <translation>「%1」がありますが、次のいずれかが必要です: %2。</translation>
    </message>
    <message>
        <source>This exercise needs a “%1:”.</source>
        <translation>この演習には「%1:」が必要です。</translation>
    </message>
    <message>
        <source>An exercise has only one “%1:”.</source>
        <translation>「%1:」は一つの演習に一つだけです。</translation>
    </message>
    <message>
        <source>Only a completion can require every overlap.</source>
        <translation>すべての重なりを要求できるのは完備化の課題だけです。</translation>
    </message>
    <message>
        <source>An exercise must leave no doubt. %1</source>
        <translation>演習に曖昧さがあってはいけません。%1</translation>
    </message>
    <message>
        <source>An exercise cannot include other files.</source>
        <translation>演習に他のファイルを取り込むことはできません。</translation>
    </message>
    <message>
        <source>Equations still to orient or delete: %1.</source>
        <translation>向き付けか削除が必要な等式: %1 個。</translation>
    </message>
    <message>
        <source>Overlaps still to deduce: %1.</source>
        <translation>未導出の重なり: %1 個。</translation>
    </message>
    <message>
        <source>This run does not start from the exercise&apos;s equations.</source>
        <translation>この実行は演習の等式から始まっていません。</translation>
    </message>
    <message>
        <source>A rule that the exercise gives has been turned round.</source>
        <translation>演習で与えられた規則が逆向きになっています。</translation>
    </message>
    <message>
        <source>This run does not keep to the exercise&apos;s ordering.</source>
        <translation>この実行は演習の順序に従っていません。</translation>
    </message>
    <message>
        <source>These rules are not a convergent system for the equations.</source>
        <translation>これらの規則は、与えられた等式に対する完備な系ではありません。</translation>
    </message>
    <message>
        <source>Critical pairs that do not join yet: %1.</source>
        <translation>まだ会同しない危険対: %1 個。</translation>
    </message>
    <message>
        <source>Write each pair as “s = t”. If there is no pair, write “none”.</source>
        <translation>各対を「s = t」の形で書いてください。対がなければ「なし」と書いてください。</translation>
    </message>
    <message>
        <source>%1 is only an instance of a critical pair. Use a most general unifier, and keep the variables of the two rules apart.</source>
        <translation>%1 は危険対のインスタンスにすぎません。最汎単一化子を使い、二つの規則の変数を区別してください。</translation>
    </message>
    <message>
        <source>%1 has been simplified already. Give the pair as it is after one step on each side.</source>
        <translation>%1 はすでに簡単化されています。両側で 1 ステップずつ書き換えた直後の対を答えてください。</translation>
    </message>
    <message>
        <source>%1 is not a critical pair of these rules.</source>
        <translation>%1 はこれらの規則の危険対ではありません。</translation>
    </message>
    <message>
        <source>Critical pairs still missing: %1.</source>
        <translation>足りない危険対: %1 個。</translation>
    </message>
    <message>
        <source>This is not a normal form: a rule still applies.</source>
        <translation>これは正規形ではありません。まだ適用できる規則があります。</translation>
    </message>
    <message>
        <source>This is a normal form, but the given term does not rewrite to it.</source>
        <translation>これは正規形ですが、与えられた項を書き換えてもこの項にはなりません。</translation>
    </message>
    <message>
        <source>Write a precedence as chains, such as “f &gt; g &gt; h, f &gt; k”. If there is no such precedence, write “none”.</source>
        <translation>優先順位は「f &gt; g &gt; h, f &gt; k」のような列で書いてください。そのような優先順位がなければ「なし」と書いてください。</translation>
    </message>
    <message>
        <source>There is a precedence under which every rule decreases.</source>
        <translation>すべての規則が減少する優先順位は存在します。</translation>
    </message>
    <message>
        <source>In the KBO, a unary symbol that weighs 0 must be greater than every other symbol.</source>
        <translation>KBO では、重み 0 の単項記号は他のどの記号よりも大きくなければなりません。</translation>
    </message>
    <message>
        <source>Rule %1 does not decrease: %2 is not greater than %3.</source>
        <translation>規則 %1 は減少しません。%2 は %3 より大きくありません。</translation>
    </message>
    <message>
        <source>Write each binding as “x -&gt; t”, with a variable on the left. If there is no unifier, write “none”.</source>
        <translation>各束縛は、左に変数を置いて「x -&gt; t」の形で書いてください。単一化子がなければ「なし」と書いてください。</translation>
    </message>
    <message>
        <source>A substitution gives %1 only one value.</source>
        <translation>代入が %1 に与える値は一つだけです。</translation>
    </message>
    <message>
        <source>These terms do have a unifier.</source>
        <translation>これらの項には単一化子が存在します。</translation>
    </message>
    <message>
        <source>This is a unifier, but not a most general one: it fixes more than it must.</source>
        <translation>これは単一化子ですが、最汎ではありません。必要以上に値を決めています。</translation>
    </message>
    <message>
        <source>This is a triangular form. A substitution replaces all variables at once, so apply your bindings to each other&apos;s right sides.</source>
        <translation>これは三角形式です。代入はすべての変数を同時に置き換えるので、各束縛を他の束縛の右辺にも適用してください。</translation>
    </message>
    <message>
        <source>This does not unify the terms: it makes them %1 and %2.</source>
        <translation>これでは項は単一化されず、%1 と %2 になります。</translation>
    </message>
    <message>
        <source>A task to unify has one equation, and its problem only declares names.</source>
        <translation>単一化の課題では等式は一つだけで、問題には名前の宣言だけを書きます。</translation>
    </message>
    <message>
        <source>This task needs a problem with rules or equations.</source>
        <translation>この課題には、規則か等式を含む問題が必要です。</translation>
    </message>
    <message>
        <source>The rules of an exercise cannot have conditions.</source>
        <translation>演習の規則に条件は付けられません。</translation>
    </message>
    <message>
        <source>To ask for a precedence, the problem must give the rest: “order lpo”, “order rpo”, “order rpos” with every status, or “order kbo” with every weight.</source>
        <translation>優先順位を問うには、それ以外を問題で指定する必要があります。「order lpo」、「order rpo」、全ステータス付きの「order rpos」、またはすべての重み付きの「order kbo」を書いてください。</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>正解です。</translation>
    </message>
    <message>
        <source>Only a completion can be set modulo AC.</source>
        <translation>AC を法として出題できるのは完備化だけです。</translation>
    </message>
</context>
<context>
    <name>Export</name>
    <message>
        <source>The name %1 must end in .svg, .pdf, .png or .tex, or for a graph in .dot.</source>
        <translation>名前 %1 の末尾は .svg、.pdf、.png、.tex のいずれか（グラフなら .dot も可）にしてください。</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 に書き込めませんでした: %2</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Export failed</source>
        <translation>エクスポートに失敗しました</translation>
    </message>
    <message>
        <source>Export as %1…</source>
        <translation>%1 でエクスポート…</translation>
    </message>
</context>
<context>
    <name>FactModel</name>
    <message>
        <source>by %1</source>
        <translation>%1 により</translation>
    </message>
    <message>
        <source>reopened</source>
        <translation>差し戻し</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>大きさ %1</translation>
    </message>
    <message>
        <source>used %L1×</source>
        <translation>%L1 回使用</translation>
    </message>
</context>
<context>
    <name>Figure</name>
    <message>
        <source>There is nothing to draw at step %1.</source>
        <translation>ステップ %1 には描くものがありません。</translation>
    </message>
    <message>
        <source>--step: the run has only %1 steps.</source>
        <translation>--step: この実行には %1 ステップしかありません。</translation>
    </message>
    <message>
        <source>The run was cut short, and the figure shows step %1.</source>
        <translation>実行は途中で打ち切られました。図はステップ %1 のものです。</translation>
    </message>
</context>
<context>
    <name>File</name>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読み込めません: %1。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>ファイルに書き込めません: %1。</translation>
    </message>
    <message>
        <source>The file is larger than %1 MB, which is the limit.</source>
        <translation>ファイルが上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>There is not enough memory for it.</source>
        <translation>メモリが足りません。</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Problems and saved runs</source>
        <translation>問題と保存済みの実行</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>すべてのファイル</translation>
    </message>
    <message>
        <source>Joinery problem</source>
        <translation>Joinery の問題</translation>
    </message>
    <message>
        <source>Saved run, with branches, notes and breakpoints</source>
        <translation>保存済みの実行（分岐、メモ、中断点を含む）</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>名前を付けて保存</translation>
    </message>
    <message>
        <source>Save your work?</source>
        <translation>作業内容を保存しますか？</translation>
    </message>
    <message>
        <source>Save your work on “%1”?</source>
        <translation>「%1」の作業内容を保存しますか？</translation>
    </message>
    <message>
        <source>Your branches, notes and edits will be lost unless you save them as a run.</source>
        <translation>実行として保存しないと、分岐、メモ、編集内容は失われます。</translation>
    </message>
    <message>
        <source>Your edits will be lost unless you save them.</source>
        <translation>保存しないと編集内容は失われます。</translation>
    </message>
    <message>
        <source>&amp;Don’t Save</source>
        <translation>保存しない(&amp;D)</translation>
    </message>
    <message>
        <source>Joinery did not close normally last time.</source>
        <translation>前回、Joinery は正常に終了しませんでした。</translation>
    </message>
    <message>
        <source>A copy of your unsaved work was kept.</source>
        <translation>未保存の作業のコピーが残っています。</translation>
    </message>
    <message>
        <source>A copy of your unsaved work on “%1” was kept.</source>
        <translation>「%1」の未保存の作業のコピーが残っています。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Delete the Copy</source>
        <translation>コピーを削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>後で(&amp;L)</translation>
    </message>
</context>
<context>
    <name>Handout</name>
    <message>
        <source>Step %1.</source>
        <translation>ステップ %1.</translation>
    </message>
    <message>
        <source>The axioms</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>The ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Terms are compared by %1. This is how it stands after step %2.</source>
        <translation>項は%1で比較します。以下はステップ %2 の後の状態です。</translation>
    </message>
    <message>
        <source>The result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>%1, with %2 after step %3.</source>
        <translation>%1。ステップ %3 の後で %2。</translation>
    </message>
    <message>
        <source>%1 cannot be oriented.</source>
        <translation>%1 は向き付けられません。</translation>
    </message>
    <message>
        <source>The rest is too long to print.</source>
        <translation>残りは長すぎて印刷できません。</translation>
    </message>
    <message>
        <source>A model refutes the goal.</source>
        <translation>モデルが目標を反証します。</translation>
    </message>
</context>
<context>
    <name>Implication</name>
    <message>
        <source>The symbol %1 has arity %2 in the first system and %3 in the second.</source>
        <translation>記号 %1 のアリティは、一つ目の系では %2、二つ目では %3 です。</translation>
    </message>
    <message>
        <source>The symbol %1 is associative and commutative in only one of the systems.</source>
        <translation>記号 %1 が結合的かつ可換なのは、一方の系だけです。</translation>
    </message>
</context>
<context>
    <name>Kbo</name>
    <message>
        <source>Rule %1 has more occurrences of %2 on the right than on the left, so a heavy enough term in its place makes the right side heavier.</source>
        <translation>規則 %1 では %2 が左辺より右辺に多く現れるため、十分に重い項を代入すると右辺の方が重くなります。</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so %2 must be greater than %3. But that has more occurrences of %4.</source>
        <translation>規則 %1 の両辺は同じ重みになるため、%2 が %3 より大きい必要があります。しかし後者には %4 がより多く現れます。</translation>
    </message>
    <message>
        <source>The inequalities between the weights hold only if variables weigh nothing, and the KBO needs them to weigh something.</source>
        <translation>重みの不等式は変数の重みが 0 のときしか成り立ちませんが、KBO では変数の重みは正でなければなりません。</translation>
    </message>
    <message>
        <source>The unary symbols %1 and %2 must both weigh nothing, but then each would have to be the greatest symbol.</source>
        <translation>単項記号 %1 と %2 はどちらも重み 0 になりますが、すると両方が最大の記号でなければなりません。</translation>
    </message>
    <message>
        <source>The unary symbol %1 must weigh nothing, so it must be the greatest symbol. But %2 has to be greater than it.</source>
        <translation>単項記号 %1 は重み 0 なので最大の記号でなければなりません。しかし %2 がそれより大きい必要があります。</translation>
    </message>
    <message>
        <source>Both sides of rule %1 are the same, and no term is greater than itself.</source>
        <translation>規則 %1 は両辺が同じです。自分自身より大きい項はありません。</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so the variable %2 must be greater than %3. But a variable is greater than nothing.</source>
        <translation>規則 %1 の両辺は同じ重みになるため、変数 %2 が %3 より大きい必要があります。しかし変数は何よりも大きくなれません。</translation>
    </message>
    <message>
        <source>The sides of rule %1 must weigh the same, so it needs %2 &gt; %3 in the precedence. But %3 &gt; %2 is needed too.</source>
        <translation>規則 %1 の両辺は同じ重みになるため、優先順位 %2 &gt; %3 が必要です。しかし %3 &gt; %2 も必要です。</translation>
    </message>
</context>
<context>
    <name>LatexExport</name>
    <message>
        <source>by (%1)</source>
        <translation>(%1) より</translation>
    </message>
    <message>
        <source>Definition (%1).</source>
        <translation>定義 (%1).</translation>
    </message>
    <message>
        <source>Lemma (%1).</source>
        <translation>補題 (%1).</translation>
    </message>
    <message>
        <source>Theorem.</source>
        <translation>定理.</translation>
    </message>
    <message>
        <source>Axioms.</source>
        <translation>公理.</translation>
    </message>
</context>
<context>
    <name>Launcher</name>
    <message>
        <source>Watch, question and use the completion of equations into rewrite rules.</source>
        <translation>等式を書き換え規則へ完備化する過程を、観察し、調べ、利用します。</translation>
    </message>
    <message>
        <source>Start the run at once.</source>
        <translation>すぐに実行を始めます。</translation>
    </message>
    <message>
        <source>Draw one view to a file, without a display: %1.</source>
        <translation>画面なしで一つのビューをファイルに描きます: %1。</translation>
    </message>
    <message>
        <source>The step that the figure shows; by default the last.</source>
        <translation>図に示すステップ。既定は最後のステップです。</translation>
    </message>
    <message>
        <source>The figure’s size in pixels.</source>
        <translation>図の大きさ（ピクセル）。</translation>
    </message>
    <message>
        <source>How long the figure’s run may take; by default 10.</source>
        <translation>図のための実行に許す時間。既定は 10 です。</translation>
    </message>
    <message>
        <source>The figure’s file: .png, .svg or .pdf.</source>
        <translation>図のファイル: .png、.svg、.pdf。</translation>
    </message>
    <message>
        <source>Give one file only.</source>
        <translation>ファイルは一つだけ指定してください。</translation>
    </message>
    <message>
        <source>--%1 goes with --figure.</source>
        <translation>--%1 は --figure と一緒に使います。</translation>
    </message>
    <message>
        <source>--figure needs a file to draw.</source>
        <translation>--figure には描く対象のファイルが必要です。</translation>
    </message>
    <message>
        <source>--figure takes one of: %1.</source>
        <translation>--figure には次のいずれかを指定します: %1。</translation>
    </message>
    <message>
        <source>--figure needs -o with a .png, .svg or .pdf file.</source>
        <translation>--figure には -o で .png、.svg、.pdf のファイルを指定してください。</translation>
    </message>
    <message>
        <source>--step takes a whole number.</source>
        <translation>--step には整数を指定します。</translation>
    </message>
    <message>
        <source>--timeout takes a positive number of seconds.</source>
        <translation>--timeout には正の秒数を指定します。</translation>
    </message>
    <message>
        <source>--size takes a width and a height from 10 to 9999, such as 800x600.</source>
        <translation>--size には 800x600 のように、10 から 9999 の幅と高さを指定します。</translation>
    </message>
    <message>
        <source>A problem, a saved run, a lesson or an exercise.</source>
        <translation>問題、保存済みの実行、レッスン、または演習。</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>A lesson needs at least one “page:”.</source>
        <translation>レッスンには「page:」が一つ以上必要です。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>ファイルを読み込めません: %1</translation>
    </message>
    <message>
        <source>The file is too large to be a lesson.</source>
        <translation>レッスンとしてはファイルが大きすぎます。</translation>
    </message>
    <message>
        <source>Expected “key: value”, or an indented line that continues one.</source>
        <translation>「キー: 値」か、字下げした続きの行が必要です。</translation>
    </message>
    <message>
        <source>A translation must follow the entry that it translates.</source>
        <translation>翻訳は、元の項目の直後に置いてください。</translation>
    </message>
    <message>
        <source>A “problem:” must come before the first page.</source>
        <translation>最初のページの前に「problem:」が必要です。</translation>
    </message>
    <message>
        <source>“%1” is not a key of lesson files.</source>
        <translation>「%1」はレッスンファイルのキーではありません。</translation>
    </message>
    <message>
        <source>This belongs after a “page:”.</source>
        <translation>これは「page:」の後に書いてください。</translation>
    </message>
    <message>
        <source>“step” needs the number of a step, from 1.</source>
        <translation>「step」には 1 以上のステップ番号が必要です。</translation>
    </message>
    <message>
        <source>Found “%1”, but expected one of: %2.</source>
        <translation>「%1」がありますが、次のいずれかが必要です: %2。</translation>
    </message>
</context>
<context>
    <name>LifeStory</name>
    <message>
        <source>Born</source>
        <translation>誕生</translation>
    </message>
    <message>
        <source>Still holds</source>
        <translation>現存</translation>
    </message>
    <message>
        <source>No later rule reduces its left side.</source>
        <translation>後のどの規則も、この左辺を簡約しません。</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>It comes from an axiom.</source>
        <translation>公理から生まれました。</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself.</source>
        <translation>規則 %1 が自分自身と重なります。</translation>
    </message>
    <message>
        <source>Rule %1 overlaps rule %2.</source>
        <translation>規則 %1 が規則 %2 と重なります。</translation>
    </message>
    <message>
        <source>It is what was left of rule %1 when rule %2 deleted that.</source>
        <translation>規則 %1 が規則 %2 に削除されたときの残りです。</translation>
    </message>
    <message>
        <source>It is rule %1, oriented anew.</source>
        <translation>規則 %1 を向き付け直したものです。</translation>
    </message>
    <message>
        <source>It defines a new symbol.</source>
        <translation>新しい記号を定義します。</translation>
    </message>
    <message>
        <source>Parents</source>
        <translation>親</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>変更</translation>
    </message>
    <message>
        <source>Rule %1 makes its right side %2.</source>
        <translation>規則 %1 により右辺が %2 になります。</translation>
    </message>
    <message>
        <source>Rules %1 make its right side %2.</source>
        <translation>規則 %1 により右辺が %2 になります。</translation>
    </message>
    <message>
        <source>Deleted</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>The ordering was replaced, so it became an equation again.</source>
        <translation>順序が置き換えられたため、等式に戻りました。</translation>
    </message>
    <message>
        <source>Rule %1 matches in %2.</source>
        <translation>規則 %1 が %2 の中に照合します。</translation>
    </message>
    <message>
        <source>Its equation</source>
        <translation>その等式</translation>
    </message>
    <message>
        <source>It was born again as rule %1.</source>
        <translation>規則 %1 として生まれ変わりました。</translation>
    </message>
    <message>
        <source>Its sides joined: the other rules already say as much.</source>
        <translation>両辺が会同しました。他の規則からすでに導けます。</translation>
    </message>
    <message>
        <source>It has been neither oriented nor deleted.</source>
        <translation>まだ向き付けも削除もされていません。</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>取り消し</translation>
    </message>
    <message>
        <source>The search went back to a choice from before its birth.</source>
        <translation>探索が、この規則の誕生より前の選択に戻りました。</translation>
    </message>
    <message>
        <source>Children</source>
        <translation>子</translation>
    </message>
    <message>
        <source>Its overlaps gave rule %1.</source>
        <translation>その重なりから規則 %1 が生まれました。</translation>
    </message>
    <message>
        <source>Its overlaps gave rules %1.</source>
        <translation>その重なりから規則 %1 が生まれました。</translation>
    </message>
    <message>
        <source>It was a rule only for its overlaps, and became an equation again.</source>
        <translation>重なりを調べる間だけ規則となり、等式に戻りました。</translation>
    </message>
</context>
<context>
    <name>LifetimeChart</name>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>× step %1</source>
        <translation>× ステップ %1</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>取り消し</translation>
    </message>
</context>
<context>
    <name>Limit</name>
    <message>
        <source>A term grew past the size limit.</source>
        <translation>項がサイズの上限を超えました。</translation>
    </message>
    <message>
        <source>The computation needs more steps than it is allowed.</source>
        <translation>計算に必要なステップ数が上限を超えています。</translation>
    </message>
    <message>
        <source>The solver gave up.</source>
        <translation>ソルバーが探索を断念しました。</translation>
    </message>
    <message>
        <source>A condition takes too long to evaluate, so it is not known whether it holds.</source>
        <translation>条件の評価に時間がかかりすぎるため、成り立つかどうかは分かりません。</translation>
    </message>
    <message>
        <source>The search for polynomials found none, though some may exist.</source>
        <translation>多項式は見つかりませんでしたが、存在する可能性はあります。</translation>
    </message>
    <message>
        <source>Two sums have too many unifiers to go through.</source>
        <translation>2 つの和の単一化子が多すぎて、調べきれません。</translation>
    </message>
</context>
<context>
    <name>ModelPicture</name>
    <message>
        <source>The table of %1 is too large to draw.</source>
        <translation>%1 の表は大きすぎて描けません。</translation>
    </message>
    <message>
        <source>has the value %1</source>
        <translation>値は %1</translation>
    </message>
    <message>
        <source>The goal does not:</source>
        <translation>目標は成り立ちません:</translation>
    </message>
    <message>
        <source>No instance of the goal does. Take %1:</source>
        <translation>目標のどの代入例も成り立ちません。たとえば %1 とすると:</translation>
    </message>
    <message>
        <source>The goal does not. Start from %1, at the last letter:</source>
        <translation>目標は成り立ちません。%1 として最後の文字から計算すると:</translation>
    </message>
    <message>
        <source>The goal does not. Take %1:</source>
        <translation>目標は成り立ちません。%1 とすると:</translation>
    </message>
    <message>
        <source>Every axiom holds in these tables:</source>
        <translation>これらの表ではすべての公理が成り立ちます:</translation>
    </message>
</context>
<context>
    <name>Ordering</name>
    <message>
        <source>%1 cannot be greater than itself.</source>
        <translation>%1 を自分自身より大きくはできません。</translation>
    </message>
    <message>
        <source>The precedence has a cycle: both %1 &gt; %2 and %2 &gt; %1.</source>
        <translation>優先順位が循環しています: %1 &gt; %2 かつ %2 &gt; %1。</translation>
    </message>
    <message>
        <source>The status of %1 must name each of its arguments once.</source>
        <translation>%1 のステータスには各引数を一度ずつ指定してください。</translation>
    </message>
    <message>
        <source>Variables must weigh at least 1.</source>
        <translation>変数の重みは 1 以上にしてください。</translation>
    </message>
    <message>
        <source>The weight of %1 is negative.</source>
        <translation>%1 の重みが負です。</translation>
    </message>
    <message>
        <source>The constant %1 must weigh at least as much as a variable, which weighs %2.</source>
        <translation>定数 %1 の重みは、変数の重み %2 以上にしてください。</translation>
    </message>
    <message>
        <source>Only one unary symbol can weigh 0, but both %1 and %2 do.</source>
        <translation>重み 0 の単項記号は一つだけですが、%1 と %2 の両方が 0 です。</translation>
    </message>
    <message>
        <source>The unary symbol %1 weighs 0, so it must be the greatest; but %2 is greater.</source>
        <translation>単項記号 %1 は重み 0 なので最大でなければなりませんが、%2 の方が大きくなっています。</translation>
    </message>
    <message>
        <source>The least value of the polynomials cannot be negative.</source>
        <translation>多項式の最小値を負にはできません。</translation>
    </message>
    <message>
        <source>The ordering names a symbol that the problem does not have.</source>
        <translation>順序に、問題にない記号が含まれています。</translation>
    </message>
    <message>
        <source>An ordering can cover at most %1 symbols, counting the arguments of those with a status.</source>
        <translation>順序で扱える記号は、ステータスを持つ記号の引数も数えて %1 個までです。</translation>
    </message>
    <message>
        <source>The polynomial of %1 has the wrong number of arguments.</source>
        <translation>%1 の多項式は引数の数が違います。</translation>
    </message>
    <message>
        <source>The polynomial of %1 has a negative coefficient.</source>
        <translation>%1 の多項式に負の係数があります。</translation>
    </message>
    <message>
        <source>The polynomial of %1 has an exponent above %2.</source>
        <translation>%1 の多項式に %2 を超える指数があります。</translation>
    </message>
    <message>
        <source>The polynomial of %1 does not always grow with its argument %2.</source>
        <translation>%1 の多項式は、引数 %2 について常に増加するとは限りません。</translation>
    </message>
    <message>
        <source>The value of %1 is less than the least value, %2.</source>
        <translation>%1 の値が最小値 %2 を下回ります。</translation>
    </message>
    <message>
        <source>%1 is associative and commutative, so its polynomial must be too: axy + b(x + y) + c, with ac + b = b².</source>
        <translation>%1 は結合的かつ可換なので、その多項式も同様でなければなりません: axy + b(x + y) + c、ただし ac + b = b²。</translation>
    </message>
    <message>
        <source>A wreath ordering compares words, so every symbol must have one argument. That does not hold for %1.</source>
        <translation>リース積順序は語を比較するため、すべての記号は引数が 1 つでなければなりません。%1 はそうではありません。</translation>
    </message>
    <message>
        <source>The level of %1 is negative.</source>
        <translation>%1 のレベルが負です。</translation>
    </message>
    <message>
        <source>The precedence has %1 &gt; %2, but %2 is on the higher level.</source>
        <translation>優先順位は %1 &gt; %2 ですが、%2 のほうが高いレベルにあります。</translation>
    </message>
    <message>
        <source>Dependency pairs are not used modulo AC. Choose an ordering.</source>
        <translation>AC を法とする場合、依存対は使えません。順序を選んでください。</translation>
    </message>
</context>
<context>
    <name>OrderingChange</name>
    <message>
        <source>%1 compares its arguments as a multiset</source>
        <translation>%1 は引数を多重集合として比較</translation>
    </message>
    <message>
        <source>%1 compares its arguments in the order %2</source>
        <translation>%1 は引数を %2 の順に比較</translation>
    </message>
    <message>
        <source>the recursive path ordering</source>
        <translation>再帰経路順序</translation>
    </message>
    <message>
        <source>the recursive path ordering with status</source>
        <translation>ステータス付き再帰経路順序</translation>
    </message>
    <message>
        <source>the Knuth–Bendix ordering</source>
        <translation>Knuth–Bendix 順序</translation>
    </message>
    <message>
        <source>a polynomial interpretation</source>
        <translation>多項式解釈</translation>
    </message>
    <message>
        <source>the lexicographic path ordering</source>
        <translation>辞書式経路順序</translation>
    </message>
    <message>
        <source>the Knuth–Bendix ordering modulo AC (ACKBO)</source>
        <translation>AC を法とする Knuth–Bendix 順序 (ACKBO)</translation>
    </message>
    <message>
        <source>the recursive path ordering modulo AC (AC-RPO)</source>
        <translation>AC を法とする再帰的経路順序 (AC-RPO)</translation>
    </message>
    <message>
        <source>%1 on level %2</source>
        <translation>%1 はレベル %2</translation>
    </message>
    <message>
        <source>a wreath ordering</source>
        <translation>リース積順序</translation>
    </message>
    <message>
        <source>a proof by dependency pairs</source>
        <translation>依存対による証明</translation>
    </message>
</context>
<context>
    <name>OrderingText</name>
    <message>
        <source>A section through the cone. The nearer a point is to a corner, the greater that weight&apos;s share.</source>
        <translation>錐の断面です。点が頂点に近いほど、その重みの割合が大きくなります。</translation>
    </message>
    <message>
        <source>A flat shadow of a section through the cone. The nearer a point is to a corner, the greater that weight&apos;s share.</source>
        <translation>錐の断面を平面に投影したものです。点が頂点に近いほど、その重みの割合が大きくなります。</translation>
    </message>
    <message>
        <source>sample</source>
        <translation>標本</translation>
    </message>
    <message>
        <source>The unary symbol %1 weighs 0, so it must be the greatest.</source>
        <translation>単項記号 %1 は重み 0 なので、最大でなければなりません。</translation>
    </message>
    <message>
        <source>Polynomials over the integers from %1 up</source>
        <translation>%1 以上の整数上の多項式</translation>
    </message>
    <message>
        <source>No pair is ordered yet</source>
        <translation>順序の付いた対はまだありません</translation>
    </message>
    <message>
        <source>given</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>推論</translation>
    </message>
    <message>
        <source>Symbols not shown: %1</source>
        <translation>非表示の記号: %1</translation>
    </message>
    <message>
        <source>%1 was given.</source>
        <translation>%1 は指定されたものです。</translation>
    </message>
    <message>
        <source>%1 was inferred when the ordering was set.</source>
        <translation>%1 は順序の設定時に推論されました。</translation>
    </message>
    <message>
        <source>%1 was needed by rule %2. Click to see why.</source>
        <translation>%1 は規則 %2 のために必要でした。クリックすると理由を表示します。</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>left: %1</source>
        <translation>左辺: %1</translation>
    </message>
    <message>
        <source>right: %1</source>
        <translation>右辺: %1</translation>
    </message>
    <message>
        <source>difference: %1</source>
        <translation>差: %1</translation>
    </message>
    <message>
        <source>counting each variable from %1: %2</source>
        <translation>各変数を %1 から数えると: %2</translation>
    </message>
    <message>
        <source>The polynomials are too large to show.</source>
        <translation>多項式が大きすぎて表示できません。</translation>
    </message>
    <message>
        <source>Further rows: %1</source>
        <translation>残りの行: %1</translation>
    </message>
    <message>
        <source>Any ordering</source>
        <translation>任意の順序</translation>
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
        <translation>ステータス付き RPO</translation>
    </message>
    <message>
        <source>KBO</source>
        <translation>KBO</translation>
    </message>
    <message>
        <source>Polynomials</source>
        <translation>多項式</translation>
    </message>
    <message>
        <source>keeping the ordering as it is shown</source>
        <translation>表示どおりの順序の維持</translation>
    </message>
    <message>
        <source>subscripts: weights</source>
        <translation>添字: 重み</translation>
    </message>
    <message>
        <source>Wreath</source>
        <translation>リース積</translation>
    </message>
    <message>
        <source>subscripts and tints: levels</source>
        <translation>添字と色: レベル</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>依存対</translation>
    </message>
    <message>
        <source>a proof that the rules still terminate</source>
        <translation>規則がなお停止することの証明</translation>
    </message>
    <message>
        <source>With %1, the rules so far still terminate.</source>
        <translation>%1 を加えても、これまでの規則は停止します。</translation>
    </message>
    <message>
        <source>No proof was found that the rules so far terminate with %1.</source>
        <translation>%1 を加えたときにこれまでの規則が停止するという証明は見つかりませんでした。</translation>
    </message>
</context>
<context>
    <name>OverlapDiagram</name>
    <message>
        <source>matched with</source>
        <translation>照合する代入</translation>
    </message>
    <message>
        <source>Old rule %1</source>
        <translation>旧規則 %1</translation>
    </message>
    <message>
        <source>Deleted: rule %1</source>
        <translation>削除: 規則 %1</translation>
    </message>
    <message>
        <source>Outer: rule %1</source>
        <translation>外側: 規則 %1</translation>
    </message>
    <message>
        <source>Reduced by rule %1</source>
        <translation>規則 %1 で簡約</translation>
    </message>
    <message>
        <source>Third redex: rule %1</source>
        <translation>第三のリデックス: 規則 %1</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>重なり</translation>
    </message>
    <message>
        <source>Inner: rule %1, at position %2</source>
        <translation>内側: 規則 %1、位置 %2</translation>
    </message>
    <message>
        <source>extended by %1, for the summands that it leaves</source>
        <translation>残りの項のために %1 で拡張</translation>
    </message>
    <message>
        <source>under the unifier</source>
        <translation>単一化子の適用後</translation>
    </message>
    <message>
        <source>The only unifier</source>
        <translation>唯一の単一化子</translation>
    </message>
    <message>
        <source>Unifier %1 of more than %2</source>
        <translation>単一化子 %1 / %2 個超</translation>
    </message>
    <message>
        <source>Unifier %1 of %2</source>
        <translation>単一化子 %1 / %2</translation>
    </message>
    <message>
        <source>Both rules take %1</source>
        <translation>両方の規則が %1 を使います</translation>
    </message>
    <message>
        <source>This unifier gives another pair. That has a step of its own, unless a criterion spares it.</source>
        <translation>この単一化子は別の対を与えます。判定基準で省かれない限り、その対には別のステップがあります。</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>The size of each new rule</source>
        <translation>新しい規則それぞれの大きさ</translation>
    </message>
    <message>
        <source>Waiting critical pairs: %1, and rising.</source>
        <translation>待機中の危険対: %1 個、増加中。</translation>
    </message>
    <message>
        <source>Waiting critical pairs: %1, and falling.</source>
        <translation>待機中の危険対: %1 個、減少中。</translation>
    </message>
    <message>
        <source>From rule %1 on, a family of %2 keeps growing.</source>
        <translation>規則 %1 以降、族（%2）が増え続けています。</translation>
    </message>
    <message>
        <source>See the family.</source>
        <translation>族を見る。</translation>
    </message>
    <message>
        <source>%1 cannot be oriented.</source>
        <translation>%1 は向き付けられません。</translation>
    </message>
    <message>
        <source>This is try %1.</source>
        <translation>これは %1 回目の試みです。</translation>
    </message>
    <message>
        <source>See the map of tries.</source>
        <translation>試みの地図を見る。</translation>
    </message>
    <message>
        <source>Nothing that shows yet.</source>
        <translation>今のところ見当たりません。</translation>
    </message>
    <message>
        <source>What holds it up</source>
        <translation>進行を妨げているもの</translation>
    </message>
    <message>
        <source>The newest rules</source>
        <translation>最新の規則</translation>
    </message>
    <message>
        <source>The rules by then</source>
        <translation>その時点の規則</translation>
    </message>
    <message>
        <source>Rules by the size of their left side</source>
        <translation>左辺の大きさ別の規則</translation>
    </message>
    <message>
        <source>size %1</source>
        <translation>大きさ %1</translation>
    </message>
    <message>
        <source>The rules that last keep getting longer.</source>
        <translation>残る規則が長くなり続けています。</translation>
    </message>
    <message>
        <source>See ways out.</source>
        <translation>打開策を見る。</translation>
    </message>
</context>
<context>
    <name>ProofStory</name>
    <message>
        <source>Every rule that is left decreases, in any context. So the rules terminate.</source>
        <translation>残りのすべての規則が、どの文脈でも減少します。よって規則は停止します。</translation>
    </message>
    <message>
        <source>No rule increases, in any context. Those that decrease can apply only finitely often, and are removed.</source>
        <translation>どの文脈でも増加する規則はありません。減少する規則は有限回しか適用できないので、取り除きます。</translation>
    </message>
    <message>
        <source>Nothing in this component increases. What decreases cannot come again for ever, and falls away: %1.</source>
        <translation>この成分では何も増加しません。減少するものは永遠には繰り返せないので消えます: %1。</translation>
    </message>
    <message>
        <source>No right side makes a call that could be rewritten, so there are no pairs, and the rules terminate.</source>
        <translation>書き換え可能な呼び出しをする右辺がないので対はなく、規則は停止します。</translation>
    </message>
    <message>
        <source>Each pair is a call that a rule makes, and an arrow says that one may follow another. There is no cycle, so the rules terminate.</source>
        <translation>各対は規則が行う呼び出しで、矢印は一方が他方に続きうることを表します。閉路がないので、規則は停止します。</translation>
    </message>
    <message>
        <source>Each pair is a call that a rule makes, and an arrow says that one may follow another. Endless rewriting would go round a cycle for ever.</source>
        <translation>各対は規則が行う呼び出しで、矢印は一方が他方に続きうることを表します。書き換えが終わらないなら、閉路を永遠に回ることになります。</translation>
    </message>
    <message>
        <source>No cycle is left, so the rules terminate.</source>
        <translation>閉路が残らないので、規則は停止します。</translation>
    </message>
    <message>
        <source>The proof is stuck: nothing was found that breaks the cycles through %1.</source>
        <translation>証明は行き詰まりました。%1 を通る閉路を断つものは見つかりませんでした。</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>依存対</translation>
    </message>
    <message>
        <source>What is left</source>
        <translation>残ったもの</translation>
    </message>
    <message>
        <source>What broke the cycles</source>
        <translation>閉路を断ったもの</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>閉路なし</translation>
    </message>
    <message>
        <source>It decreases where no rule increases, so it is removed before any pairs are formed.</source>
        <translation>どの規則も増加しないところで減少するので、対を作る前に取り除かれます。</translation>
    </message>
    <message>
        <source>On a cycle that is left</source>
        <translation>残った閉路の上</translation>
    </message>
    <message>
        <source>On no cycle once other pairs are gone</source>
        <translation>他の対が消えれば閉路に乗らない</translation>
    </message>
    <message>
        <source>On no cycle</source>
        <translation>閉路に乗らない</translation>
    </message>
    <message>
        <source>It adds no dependency pair.</source>
        <translation>依存対は増えません。</translation>
    </message>
    <message>
        <source>Usable rules, which can apply in between</source>
        <translation>間に適用されうる使用可能規則</translation>
    </message>
    <message>
        <source>Components with cycles: %1 of %2 shown</source>
        <translation>閉路のある成分: %2 個中 %1 個を表示</translation>
    </message>
    <message>
        <source>Pairs of this component: %1 of %2 shown</source>
        <translation>この成分の対: %2 個中 %1 個を表示</translation>
    </message>
</context>
<context>
    <name>Read</name>
    <message>
        <source>“%1” has arguments, but no “fun” line declares it.</source>
        <translation>「%1」には引数がありますが、「fun」行で宣言されていません。</translation>
    </message>
    <message>
        <source>This quote is never closed.</source>
        <translation>この引用符が閉じられていません。</translation>
    </message>
    <message>
        <source>A name is expected here.</source>
        <translation>ここには名前が必要です。</translation>
    </message>
    <message>
        <source>“%1” has arity %2 here, but arity %3 in the problem.</source>
        <translation>「%1」のアリティはここでは %2 ですが、問題では %3 です。</translation>
    </message>
    <message>
        <source>“%1” has arity %2 here, but arity %3 on line %4.</source>
        <translation>「%1」のアリティはここでは %2 ですが、%4 行目では %3 です。</translation>
    </message>
    <message>
        <source>This term has more than %1 nodes, which is the limit.</source>
        <translation>この項は上限の %1 ノードを超えています。</translation>
    </message>
    <message>
        <source>A term is expected here.</source>
        <translation>ここには項が必要です。</translation>
    </message>
    <message>
        <source>A problem can have only one goal, and there is one on line %1.</source>
        <translation>目標は一つしか書けません。すでに %1 行目にあります。</translation>
    </message>
    <message>
        <source>“%1” takes no value.</source>
        <translation>「%1」は値を取りません。</translation>
    </message>
    <message>
        <source>“%1” is declared both as a variable and as a symbol.</source>
        <translation>「%1」が変数と記号の両方として宣言されています。</translation>
    </message>
    <message>
        <source>A presentation must come first, and allows no declarations beside it.</source>
        <translation>群の表示は先頭に書く必要があり、他の宣言とは併用できません。</translation>
    </message>
    <message>
        <source>A condition is an equation: write “=” in it.</source>
        <translation>条件は等式です。「=」を書いてください。</translation>
    </message>
    <message>
        <source>“%1” is read as “*”.</source>
        <translation>「%1」は「*」として読みます。</translation>
    </message>
    <message>
        <source>%1 is read as %2.</source>
        <translation>%1 は %2 として読みます。</translation>
    </message>
    <message>
        <source>“%1” cannot stand here. To use it in a name, put the name in double quotes.</source>
        <translation>ここに「%1」は書けません。名前に使うには、名前を二重引用符で囲んでください。</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>「%1」は次のいずれでもありません: %2。</translation>
    </message>
    <message>
        <source>Nothing more is expected here.</source>
        <translation>ここから先は不要です。</translation>
    </message>
    <message>
        <source>A symbol is expected here.</source>
        <translation>ここには記号が必要です。</translation>
    </message>
    <message>
        <source>“%1” is a variable, not a symbol.</source>
        <translation>「%1」は記号ではなく変数です。</translation>
    </message>
    <message>
        <source>The problem has no symbol “%1”.</source>
        <translation>この問題に記号「%1」はありません。</translation>
    </message>
    <message>
        <source>The status of “%1” is mul, left, right, or the numbers from 1 to %2 in some order.</source>
        <translation>「%1」のステータスは mul、left、right、または 1 から %2 の数の並べ替えです。</translation>
    </message>
    <message>
        <source>A polynomial is a sum of products of a number and the symbol&apos;s arguments, such as 2x + x*y + y^2 + 1.</source>
        <translation>多項式は 2x + x*y + y^2 + 1 のように、数と引数の積の和で書きます。</translation>
    </message>
    <message>
        <source>This number is greater than %1, which is the limit.</source>
        <translation>この数は上限の %1 を超えています。</translation>
    </message>
    <message>
        <source>This is a saved run, not a problem file.</source>
        <translation>これは問題ファイルではなく、保存済みの実行です。</translation>
    </message>
    <message>
        <source>The problem is empty: it has no equations.</source>
        <translation>問題が空です。等式がありません。</translation>
    </message>
    <message>
        <source>A single term is expected here, not an equation.</source>
        <translation>ここには等式ではなく項が一つ必要です。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>この括弧が閉じられていません。</translation>
    </message>
    <message>
        <source>Joinery does not support %1, and ignoring it would change the problem.</source>
        <translation>Joinery は %1 に対応しておらず、無視すると問題が変わってしまいます。</translation>
    </message>
    <message>
        <source>This term is nested more than 100,000 levels deep, which is the limit.</source>
        <translation>この項の入れ子は上限の 100,000 段を超えています。</translation>
    </message>
    <message>
        <source>A whole number, zero or greater, is expected here.</source>
        <translation>ここには 0 以上の整数が必要です。</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>名前を空にはできません。</translation>
    </message>
    <message>
        <source>“%1” is expected here.</source>
        <translation>ここには「%1」が必要です。</translation>
    </message>
    <message>
        <source>“%1” is a variable, so it cannot have arguments.</source>
        <translation>「%1」は変数なので、引数を持てません。</translation>
    </message>
    <message>
        <source>A comma can stand only between the arguments of a symbol.</source>
        <translation>コンマは記号の引数の間にだけ書けます。</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>この括弧に対応する開き括弧がありません。</translation>
    </message>
    <message>
        <source>“=” or “-&gt;” is expected here, and then the other side.</source>
        <translation>ここには「=」か「-&gt;」と、もう一方の辺が必要です。</translation>
    </message>
    <message>
        <source>This comment is never closed.</source>
        <translation>このコメントが閉じられていません。</translation>
    </message>
    <message>
        <source>Joinery reads only unit equality: each formula is one equation, or its negation.</source>
        <translation>Joinery が読めるのは単位等式だけです。各論理式は一つの等式かその否定にしてください。</translation>
    </message>
    <message>
        <source>An axiom must hold for all values of its variables, and a goal either for all or for some. Replace the others by new symbols.</source>
        <translation>公理の変数はすべて全称、目標の変数はすべて全称かすべて存在でなければなりません。それ以外は新しい記号で置き換えてください。</translation>
    </message>
    <message>
        <source>The included file “%1” is neither beside this one nor under $TPTP.</source>
        <translation>取り込むファイル「%1」が、同じ場所にも $TPTP の下にもありません。</translation>
    </message>
    <message>
        <source>Too much is included here. Does a file include itself?</source>
        <translation>取り込みが多すぎます。ファイルが自分自身を取り込んでいませんか？</translation>
    </message>
    <message>
        <source>There is no “%1” in this file.</source>
        <translation>このファイルに「%1」はありません。</translation>
    </message>
    <message>
        <source>“%1” is a generator already.</source>
        <translation>「%1」はすでに生成元です。</translation>
    </message>
    <message>
        <source>This name is too long for a generator.</source>
        <translation>生成元の名前としては長すぎます。</translation>
    </message>
    <message>
        <source>The other case of a letter is its inverse: %1 stands for %2⁻¹.</source>
        <translation>大文字と小文字を入れ替えると逆元になります。%1 は %2⁻¹ を表します。</translation>
    </message>
    <message>
        <source>“%1” is not one of the generators.</source>
        <translation>「%1」は生成元ではありません。</translation>
    </message>
    <message>
        <source>The words are too long: the limits are 100,000 letters each and 20 million in all.</source>
        <translation>語が長すぎます。上限は各 100,000 文字、合計 2,000 万文字です。</translation>
    </message>
    <message>
        <source>A word is expected here. The empty word is written 1.</source>
        <translation>ここには語が必要です。空語は 1 と書きます。</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1.</source>
        <translation>整形式の XML ではありません: %1。</translation>
    </message>
    <message>
        <source>Joinery does not have the ordering “%1”.</source>
        <translation>Joinery には順序「%1」がありません。</translation>
    </message>
    <message>
        <source>Joinery reads only modules with one sort, and this one has the sorts “%1” and “%2”.</source>
        <translation>Joinery が読めるのはソートが一つのモジュールだけですが、ここにはソート「%1」と「%2」があります。</translation>
    </message>
    <message>
        <source>No “op” or “var” declares “%1”.</source>
        <translation>「%1」は「op」でも「var」でも宣言されていません。</translation>
    </message>
    <message>
        <source>A goal is one equation, without conditions.</source>
        <translation>目標は、条件のない一つの等式です。</translation>
    </message>
    <message>
        <source>“%1” is not one of TPTP’s roles.</source>
        <translation>「%1」は TPTP の役割ではありません。</translation>
    </message>
    <message>
        <source>The included file has no formula named “%1”.</source>
        <translation>取り込むファイルに「%1」という名前の論理式はありません。</translation>
    </message>
    <message>
        <source>Square brackets hold two terms, or a list where the problem has “[]” or “:”.</source>
        <translation>角括弧に入るのは二つの項か、問題に「[]」か「:」がある場合はリストです。</translation>
    </message>
    <message>
        <source>The file cannot be read in the encoding that it declares, %1.</source>
        <translation>宣言された文字コード %1 ではファイルを読めません。</translation>
    </message>
    <message>
        <source>The file is not in UTF-8, so it is read as %1.</source>
        <translation>ファイルは UTF-8 ではないため、%1 として読まれます。</translation>
    </message>
    <message>
        <source>This is not a text file in UTF-8, UTF-16, Windows-1252 or Shift-JIS.</source>
        <translation>UTF-8、UTF-16、Windows-1252、Shift-JIS のテキストファイルではありません。</translation>
    </message>
    <message>
        <source>“%1” needs a line of its own.</source>
        <translation>「%1」は独立した行に書いてください。</translation>
    </message>
    <message>
        <source>To state a goal, write “goal” before the equation.</source>
        <translation>目標を示すには、等式の前に「goal」と書いてください。</translation>
    </message>
    <message>
        <source>The equation should end here.</source>
        <translation>等式はここで終わるはずです。</translation>
    </message>
    <message>
        <source>“%1” is read as a label.</source>
        <translation>「%1」はラベルとして読まれます。</translation>
    </message>
    <message>
        <source>“%1” is read as a symbol that is applied so many times.</source>
        <translation>「%1」は、その回数だけ適用される記号として読まれます。</translation>
    </message>
    <message>
        <source>The equation with “%1” is read as the goal.</source>
        <translation>「%1」のある等式は目標として読まれます。</translation>
    </message>
    <message>
        <source>The minus of -x is a symbol of its own, named “%1”.</source>
        <translation>-x のマイナスは「%1」という名前の別の記号です。</translation>
    </message>
    <message>
        <source>Write each “*”</source>
        <translation>「*」をすべて書く</translation>
    </message>
    <message>
        <source>Remove the labels</source>
        <translation>ラベルを取り除く</translation>
    </message>
    <message>
        <source>“%1” is an infix operator</source>
        <translation>「%1」は中置演算子</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>取り除く</translation>
    </message>
    <message>
        <source>Write “%1”</source>
        <translation>「%1」と書く</translation>
    </message>
    <message>
        <source>Close it</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>An operator or a comma is missing before this. A product needs its “*”.</source>
        <translation>この前に演算子かコンマがありません。積には「*」が必要です。</translation>
    </message>
    <message>
        <source>“%1” is a generator</source>
        <translation>「%1」は生成元</translation>
    </message>
    <message>
        <source>The letter “%1” has no inverse. Only a group gives every letter one.</source>
        <translation>文字「%1」には逆元がありません。すべての文字に逆元があるのは群だけです。</translation>
    </message>
    <message>
        <source>Put brackets here, to show what this exponent belongs to.</source>
        <translation>この指数がどこに掛かるかを括弧で示してください。</translation>
    </message>
    <message>
        <source>A semigroup has no empty word, so each side needs a letter.</source>
        <translation>半群には空語がないため、各辺に文字が必要です。</translation>
    </message>
    <message>
        <source>Joinery does not rewrite modulo laws where rules have conditions.</source>
        <translation>規則に条件がある場合、Joinery は法則を法とする書き換えを行いません。</translation>
    </message>
    <message>
        <source>A term to be named must have a symbol.</source>
        <translation>名前を付ける項には記号が必要です。</translation>
    </message>
    <message>
        <source>“%1” needs a number for each of the %2 generators.</source>
        <translation>「%1」には %2 個の生成元それぞれに数が必要です。</translation>
    </message>
</context>
<context>
    <name>Reason</name>
    <message>
        <source>The left side has the value %1, and the right side %2.</source>
        <translation>左辺の値は %1、右辺の値は %2 です。</translation>
    </message>
    <message>
        <source>The left side is %1 and the right side %2. Their difference, %3, is positive for all values from %4 up.</source>
        <translation>左辺は %1、右辺は %2 です。その差 %3 は、%4 以上のすべての値で正になります。</translation>
    </message>
    <message>
        <source>The left side is %1 and the right side %2. Their difference is %3. Counting each variable from %4, that is %5, which would need a positive constant and no negative coefficient.</source>
        <translation>左辺は %1、右辺は %2 で、差は %3 です。各変数を %4 から数えると %5 となりますが、定数項が正で、負の係数がないことが必要です。</translation>
    </message>
    <message>
        <source>The polynomials of these terms are too large to compute.</source>
        <translation>これらの項の多項式は大きすぎて計算できません。</translation>
    </message>
    <message>
        <source>The ordering has not been decided yet.</source>
        <translation>順序はまだ決まっていません。</translation>
    </message>
    <message>
        <source>The terms are the same, and no term is greater than itself.</source>
        <translation>二つの項は同じです。自分自身より大きい項はありません。</translation>
    </message>
    <message>
        <source>The variable %1 occurs more often on the right, and could stand for a heavy term.</source>
        <translation>変数 %1 は右辺により多く現れ、重い項が代入されるかもしれません。</translation>
    </message>
    <message>
        <source>The left side weighs %1 and the right side only %2, and no variable occurs more often on the right.</source>
        <translation>左辺の重みは %1、右辺は %2 にすぎず、右辺により多く現れる変数もありません。</translation>
    </message>
    <message>
        <source>The left side weighs only %1, and the right side %2.</source>
        <translation>左辺の重みは %1 にすぎず、右辺は %2 です。</translation>
    </message>
    <message>
        <source>A variable is greater than nothing.</source>
        <translation>変数は何よりも大きくなれません。</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and the left side is the right side with the weightless %2 applied to it.</source>
        <translation>両辺の重みは %1 で、左辺は右辺に重み 0 の %2 を適用したものです。</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and %2 &gt; %3 in the precedence.</source>
        <translation>両辺の重みは %1 で、優先順位は %2 &gt; %3 です。</translation>
    </message>
    <message>
        <source>Both sides weigh %1, and the precedence does not have %2 &gt; %3.</source>
        <translation>両辺の重みは %1 で、優先順位に %2 &gt; %3 はありません。</translation>
    </message>
    <message>
        <source>Both sides weigh %1 and begin with %2, so argument %3, the first to differ, decides.</source>
        <translation>両辺は重み %1 で %2 から始まるため、最初に異なる引数 %3 で決まります。</translation>
    </message>
    <message>
        <source>The variable %1 occurs only on the right, and could stand for any term.</source>
        <translation>変数 %1 は右辺にしか現れず、どんな項でも代入できます。</translation>
    </message>
    <message>
        <source>%1 is a part of the left side.</source>
        <translation>%1 は左辺の一部です。</translation>
    </message>
    <message>
        <source>The terms differ only in the order of arguments that are compared as multisets, so they count as equal.</source>
        <translation>二つの項は多重集合として比べる引数の順番が違うだけなので、等しいとみなします。</translation>
    </message>
    <message>
        <source>The argument %1 equals the right side, up to the order of arguments.</source>
        <translation>引数 %1 は、引数の順番を除いて右辺と等しくなります。</translation>
    </message>
    <message>
        <source>Already the argument %1 is greater than the right side.</source>
        <translation>引数 %1 がすでに右辺より大きくなっています。</translation>
    </message>
    <message>
        <source>The precedence does not have %1 &gt; %2.</source>
        <translation>優先順位に %1 &gt; %2 はありません。</translation>
    </message>
    <message>
        <source>The precedence does not have %1 &gt; %2, and no argument on the left is as great as the right side.</source>
        <translation>優先順位に %1 &gt; %2 はなく、右辺以上の大きさの引数も左辺にありません。</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence, but the left side is not greater than the argument %3.</source>
        <translation>優先順位は %1 &gt; %2 ですが、左辺は引数 %3 より大きくありません。</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence.</source>
        <translation>優先順位は %1 &gt; %2 です。</translation>
    </message>
    <message>
        <source>%1 &gt; %2 in the precedence, and the left side is greater than each argument on the right.</source>
        <translation>優先順位は %1 &gt; %2 で、左辺は右辺のどの引数よりも大きくなっています。</translation>
    </message>
    <message>
        <source>Both sides begin with %1, so its argument decides.</source>
        <translation>両辺とも %1 で始まるため、その引数で決まります。</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Argument %2 is the first to differ and does not decrease, and no argument on the left is as great as the right side.</source>
        <translation>両辺とも %1 で始まります。最初に異なる引数 %2 は減少せず、右辺以上の大きさの引数も左辺にありません。</translation>
    </message>
    <message>
        <source>Both sides begin with %1 and argument %2 decreases, but the left side is not greater than the argument %3.</source>
        <translation>両辺とも %1 で始まり、引数 %2 は減少しますが、左辺は引数 %3 より大きくありません。</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Only argument %2 differs, and it decreases.</source>
        <translation>両辺とも %1 で始まります。異なるのは引数 %2 だけで、それが減少します。</translation>
    </message>
    <message>
        <source>Both sides begin with %1. Argument %2 is the first to differ and decreases, and the left side is greater than the remaining arguments on the right.</source>
        <translation>両辺とも %1 で始まります。最初に異なる引数 %2 が減少し、左辺は右辺の残りの引数より大きくなっています。</translation>
    </message>
    <message>
        <source>The arguments of %1 are compared as multisets. After equal ones cancel, each on the right is less than one on the left.</source>
        <translation>%1 の引数は多重集合として比べます。等しいものを除くと、右側のどれもが左側のいずれかより小さくなります。</translation>
    </message>
    <message>
        <source>The arguments of %1 are compared as multisets. After equal ones cancel, none on the left is greater than %2.</source>
        <translation>%1 の引数は多重集合として比べます。等しいものを除くと、%2 より大きいものが左側にありません。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. How they compare depends on whether %1 &gt; %2, which is not decided.</source>
        <translation>両辺は %1 の和です。大小は %1 &gt; %2 かどうかによりますが、それは未決定です。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. The summands whose heads are above %1 count first, and as a multiset those on the left are greater.</source>
        <translation>両辺は %1 の和です。先頭記号が %1 より上の項をまず比べると、多重集合として左辺の方が大きくなります。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1 with the same number of summands. After equal ones cancel, each on the right is less than one on the left.</source>
        <translation>両辺は項数の等しい %1 の和です。等しい項を消すと、右辺のどの項も左辺のある項より小さくなります。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1, and agree in the summands whose heads are above %1. The left has %2 summands, and the right only %3.</source>
        <translation>両辺は %1 の和で、先頭記号が %1 より上の項は一致します。項数は左辺が %2、右辺は %3 だけです。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. With a summand whose head is below %1 replaced by one of its arguments, the left side is still at least the right.</source>
        <translation>両辺は %1 の和です。先頭記号が %1 より下の項をその引数の 1 つに置き換えても、左辺は右辺以上です。</translation>
    </message>
    <message>
        <source>Both sides are sums of %1. The left wins neither by the summands whose heads are above %1, nor by the number of summands, nor by the summands as a multiset.</source>
        <translation>両辺は %1 の和です。先頭記号が %1 より上の項でも、項数でも、項の多重集合でも、左辺は勝ちません。</translation>
    </message>
    <message>
        <source>A wreath ordering compares only words that end in the same variable.</source>
        <translation>リース積順序は、同じ変数で終わる語だけを比較します。</translation>
    </message>
    <message>
        <source>On level %1, the highest here, both words have equally many letters. The first that differ are %2 and %3, so the precedence decides.</source>
        <translation>ここで最も高いレベル %1 の文字数は両方の語で同じです。最初に異なる文字は %2 と %3 なので、優先順位で決まります。</translation>
    </message>
    <message>
        <source>The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the first letters of level %1 that differ are %2 and %3, so the precedence decides.</source>
        <translation>レベル %1 より上の文字は両方の語で同じです。その間で最初に異なる部分は %4 と %5 です。そこでレベル %1 の最初に異なる文字は %2 と %3 なので、優先順位で決まります。</translation>
    </message>
    <message>
        <source>The number of letters on level %1, the highest here, is %2 on the left and %3 on the right.</source>
        <translation>ここで最も高いレベル %1 の文字数は、左が %2、右が %3 です。</translation>
    </message>
    <message>
        <source>The words have the same letters above level %1. Between those, they first differ in %4 and %5. There the number of letters on level %1 is %2 on the left and %3 on the right.</source>
        <translation>レベル %1 より上の文字は両方の語で同じです。その間で最初に異なる部分は %4 と %5 です。そこでのレベル %1 の文字数は、左が %2、右が %3 です。</translation>
    </message>
</context>
<context>
    <name>Rewriting</name>
    <message>
        <source>No normal form was reached within the limit of %1 steps. The rules may not terminate on this term.</source>
        <translation>上限の %1 ステップ以内に正規形に達しませんでした。この項では規則が停止しないのかもしれません。</translation>
    </message>
    <message>
        <source>The term passed the size limit after %1 steps. The rules may not terminate on this term.</source>
        <translation>%1 ステップ後に項が大きさの上限を超えました。この項では規則が停止しないのかもしれません。</translation>
    </message>
    <message>
        <source>Rewriting was stopped after %1 steps, with no normal form yet. The rules may not terminate on this term.</source>
        <translation>正規形に達しないまま %1 ステップで書き換えを止めました。この項では規則が停止しないのかもしれません。</translation>
    </message>
    <message>
        <source>Steps to the normal form: %1.</source>
        <translation>正規形までのステップ数: %1。</translation>
    </message>
    <message>
        <source>The left side of rule %1 is a variable, so it would rewrite every term.</source>
        <translation>規則 %1 の左辺は変数なので、すべての項を書き換えてしまいます。</translation>
    </message>
    <message>
        <source>Rule %1 has a variable that its left side lacks, so it does not say what to put in its place.</source>
        <translation>規則 %1 には左辺にない変数があり、何を代入するかが決まりません。</translation>
    </message>
    <message>
        <source>These rules are meant modulo %1. Joinery rewrites only modulo associativity and commutativity together. Completion and proofs take that law as an equation.</source>
        <translation>これらの規則は %1 を法とするものです。Joinery が法として扱えるのは結合則と可換則の組だけです。完備化と証明では、その法則を等式として扱います。</translation>
    </message>
</context>
<context>
    <name>Run</name>
    <message>
        <source>The result that the run claims does not follow from its steps.</source>
        <translation>この実行が主張する結果は、そのステップから導けません。</translation>
    </message>
    <message>
        <source>The run is not a valid derivation from step %1 on.</source>
        <translation>この実行は、ステップ %1 以降が正しい導出になっていません。</translation>
    </message>
</context>
<context>
    <name>RunName</name>
    <message>
        <source>No equations</source>
        <translation>等式なし</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 ほか %2 個</translation>
    </message>
    <message>
        <source>polynomials</source>
        <translation>多項式</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Ask me</source>
        <translation>確認</translation>
    </message>
    <message>
        <source>Branch from step %1</source>
        <translation>ステップ %1 からの分岐</translation>
    </message>
    <message>
        <source>%1, from step %2</source>
        <translation>%1、ステップ %2 から</translation>
    </message>
    <message>
        <source>wreath</source>
        <translation>リース積</translation>
    </message>
</context>
<context>
    <name>SavedRun</name>
    <message>
        <source>The saved run is damaged or cut short, so it cannot be opened.</source>
        <translation>保存済みの実行が壊れているか途中で切れているため、開けません。</translation>
    </message>
    <message>
        <source>This is not a saved run, or its start is damaged.</source>
        <translation>保存済みの実行ではないか、先頭が壊れています。</translation>
    </message>
    <message>
        <source>This run was saved by a newer Joinery, in version %1 of the format. This one reads up to version %2.</source>
        <translation>この実行は新しい Joinery が形式バージョン %1 で保存したものです。読めるのはバージョン %2 までです。</translation>
    </message>
    <message>
        <source>The run is too large to save: the limit is 1 GB before compression.</source>
        <translation>実行が大きすぎて保存できません。上限は圧縮前で 1 GB です。</translation>
    </message>
    <message>
        <source>This run uses a feature of a newer Joinery, so it cannot be opened here.</source>
        <translation>この実行は新しい Joinery の機能を使っているため、ここでは開けません。</translation>
    </message>
    <message>
        <source>The text of the saved problem is not the problem that its run solved.</source>
        <translation>保存されたテキストは、その実行が解いた問題と一致しません。</translation>
    </message>
</context>
<context>
    <name>Search</name>
    <message>
        <source>Forbidding %1, to see whether rule %2 can do without it.</source>
        <translation>%1 を禁止し、規則 %2 がそれなしで済むか調べます。</translation>
    </message>
    <message>
        <source>Allowing %1 again.</source>
        <translation>%1 を再び許可します。</translation>
    </message>
    <message>
        <source>Attempting %1 for rule %2, since nothing is left to try without it.</source>
        <translation>他に試す手がないため、規則 %2 のために %1 を試します。</translation>
    </message>
    <message>
        <source>Attempting %1, since rule %2 has no other way to decrease.</source>
        <translation>規則 %2 が減少する方法は他にないため、%1 を試します。</translation>
    </message>
    <message>
        <source>Rejecting %1, which was attempted for rule %2.</source>
        <translation>規則 %2 のために試した %1 を却下します。</translation>
    </message>
    <message>
        <source>Dead end: with these choices, rule %1 cannot decrease.</source>
        <translation>行き止まり: この選択では規則 %1 が減少しません。</translation>
    </message>
    <message>
        <source>Dead end: these pairs include a precedence that was found before.</source>
        <translation>行き止まり: これらの対は、すでに見つけた優先順位を含みます。</translation>
    </message>
    <message>
        <source>After so many dead ends, the solver Z3 takes over the search.</source>
        <translation>行き止まりが多いため、ソルバー Z3 が探索を引き継ぎます。</translation>
    </message>
    <message>
        <source>Every rule decreases, and no inferred pair can be dropped.</source>
        <translation>すべての規則が減少し、推論した対はどれも省けません。</translation>
    </message>
    <message>
        <source>No choice is left to try.</source>
        <translation>試せる選択はもうありません。</translation>
    </message>
</context>
<context>
    <name>StepKind</name>
    <message>
        <source>Axiom</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>Deduce</source>
        <translation>導出</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>省略</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>簡単化</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Orient</source>
        <translation>向き付け</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>崩壊</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Postpone</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Define</source>
        <translation>定義</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保持</translation>
    </message>
    <message>
        <source>Reopen</source>
        <translation>差し戻し</translation>
    </message>
    <message>
        <source>Backtrack</source>
        <translation>後戻り</translation>
    </message>
    <message>
        <source>Prove</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>均衡化</translation>
    </message>
</context>
<context>
    <name>StepModel</name>
    <message>
        <source>The start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>ステップ %1: %2</translation>
    </message>
    <message>
        <source>%1. Your note: %2</source>
        <translation>%1。メモ: %2</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>試み %1</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>kept growing</source>
        <translation>増え続けた</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>New in the ordering: %1</source>
        <translation>順序への追加: %1</translation>
    </message>
    <message>
        <source>A rule must lead from a greater term to a smaller one, so that rewriting always ends.</source>
        <translation>書き換えが必ず終わるように、規則は大きい項から小さい項へ向かわなければなりません。</translation>
    </message>
    <message>
        <source>wanted</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Neither side depends on the marked variables, so a symbol of the shared ones can stand for both.</source>
        <translation>どちらの辺も印の付いた変数に依存しないので、共通の変数を引数とする記号で両辺を表せます。</translation>
    </message>
    <message>
        <source>Taken back, from step %1</source>
        <translation>取り消し（ステップ %1 から）</translation>
    </message>
    <message>
        <source>Further rules: %1</source>
        <translation>残りの規則: %1</translation>
    </message>
    <message>
        <source>Tried instead, from step %1</source>
        <translation>代わりの試み（ステップ %1 から）</translation>
    </message>
    <message>
        <source>Its equation is born again as rule %1, at step %2.</source>
        <translation>その等式は、ステップ %2 で規則 %1 として生まれ変わります。</translation>
    </message>
    <message>
        <source>The diamond stays open until rule %1 closes it, at step %2.</source>
        <translation>菱形は、ステップ %2 で規則 %1 が閉じるまで開いたままです。</translation>
    </message>
    <message>
        <source>Other equations cover this one, so it is deleted at step %1.</source>
        <translation>他の等式に含まれるため、ステップ %1 で削除されます。</translation>
    </message>
    <message>
        <source>The sides join: the other rules do this rule&apos;s work.</source>
        <translation>両辺は会同します。この規則の役目は他の規則が果たします。</translation>
    </message>
    <message>
        <source>The diamond closes: no new rule is needed.</source>
        <translation>菱形が閉じます。新しい規則は不要です。</translation>
    </message>
    <message>
        <source>The third redex splits this peak into two smaller ones, so the pair need not be joined.</source>
        <translation>第三のリデックスがこの山を二つの小さな山に分けるので、この対を会同させる必要はありません。</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>規則 %1: %2</translation>
    </message>
    <message>
        <source>before</source>
        <translation>前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>後</translation>
    </message>
    <message>
        <source>the first rewrite</source>
        <translation>最初の書き換え</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>The two-way rule %1 covers it: %2</source>
        <translation>双方向規則 %1 に含まれます: %2</translation>
    </message>
    <message>
        <source>It repeats the equation from step %1: %2</source>
        <translation>ステップ %1 の等式と同じです: %2</translation>
    </message>
    <message>
        <source>However the values of its variables compare, both sides rewrite to one term.</source>
        <translation>変数の値の大小がどうであっても、両辺は同じ項に書き換わります。</translation>
    </message>
    <message>
        <source>The equation dates from step %1.</source>
        <translation>この等式はステップ %1 で生まれました。</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>The equation waits its turn.</source>
        <translation>この等式は順番を待ちます。</translation>
    </message>
    <message>
        <source>The sides join: no new rule is needed.</source>
        <translation>両辺は会同します。新しい規則は不要です。</translation>
    </message>
    <message>
        <source>The same letters go round both sides, and the next step cancels them against their inverses.</source>
        <translation>両辺に同じ文字を掛け、次のステップでそれらを逆元と打ち消します。</translation>
    </message>
    <message>
        <source>built in</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>A sum is one node from here on. The order and the brackets of its summands do not count.</source>
        <translation>以後、和は 1 つの節点になります。項の順序と括弧は区別しません。</translation>
    </message>
    <message>
        <source>A name changes nothing about which of the old terms are equal, but it can make a finite system possible.</source>
        <translation>名前を付けても元の項の等しさは変わりませんが、有限の系が得られることがあります。</translation>
    </message>
    <message>
        <source>A pair is a call that a rule makes. Rewriting ends if no cycle of calls can go on for ever.</source>
        <translation>対とは規則が行う呼び出しです。呼び出しの閉路が永遠に続かなければ、書き換えは終わります。</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1, with %2</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Axiom</source>
        <translation>公理</translation>
    </message>
    <message>
        <source>%1 joins</source>
        <translation>%1 は会同</translation>
    </message>
    <message>
        <source>%1 gives</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>%1 skipped</source>
        <translation>%1 を省略</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>会同</translation>
    </message>
    <message>
        <source>Simplified</source>
        <translation>簡単化</translation>
    </message>
    <message>
        <source>Joined in</source>
        <translation>会同先</translation>
    </message>
    <message>
        <source>Covered</source>
        <translation>包含</translation>
    </message>
    <message>
        <source>Rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>%1 becomes</source>
        <translation>%1 を更新</translation>
    </message>
    <message>
        <source>%1 deletes %2</source>
        <translation>%1 が %2 を削除</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>釣り合わせ</translation>
    </message>
</context>
<context>
    <name>StepSentence</name>
    <message>
        <source>The problem gives equation %1: %2.</source>
        <translation>問題が等式 %1 を与えます: %2。</translation>
    </message>
    <message>
        <source>Rule %1 simplifies equation %2 to %3.</source>
        <translation>規則 %1 が等式 %2 を %3 に簡単化します。</translation>
    </message>
    <message>
        <source>Rules %1 simplify equation %2 to %3.</source>
        <translation>規則 %1 が等式 %2 を %3 に簡単化します。</translation>
    </message>
    <message>
        <source>Equation %1 decreases from right to left, so it turns round and becomes rule %2: %3.</source>
        <translation>等式 %1 は右から左へ減少するので、反転して規則 %2 になります: %3。</translation>
    </message>
    <message>
        <source>Equation %1 decreases from left to right, so it becomes rule %2: %3.</source>
        <translation>等式 %1 は左から右へ減少するので、規則 %2 になります: %3。</translation>
    </message>
    <message>
        <source>Rule %1 reduces the right side of rule %2, which now reads %3.</source>
        <translation>規則 %1 が規則 %2 の右辺を簡約し、%3 になります。</translation>
    </message>
    <message>
        <source>Rules %1 reduce the right side of rule %2, which now reads %3.</source>
        <translation>規則 %1 が規則 %2 の右辺を簡約し、%3 になります。</translation>
    </message>
    <message>
        <source>Rule %1 reduces a side of the two-way rule %2, so rule %2 becomes an equation again.</source>
        <translation>規則 %1 が双方向規則 %2 の一辺を簡約するので、規則 %2 は等式に戻ります。</translation>
    </message>
    <message>
        <source>Rule %1 reduces the left side of rule %2, so rule %2 becomes an equation again.</source>
        <translation>規則 %1 が規則 %2 の左辺を簡約するので、規則 %2 は等式に戻ります。</translation>
    </message>
    <message>
        <source>Equation %1 cannot be oriented, so the new symbol %2 names what its sides have in common: %3.</source>
        <translation>等式 %1 は向き付けられないので、両辺に共通するものを新しい記号 %2 で表します: %3。</translation>
    </message>
    <message>
        <source>Neither side of equation %1 is the greater, so it stays as the two-way rule %2, which rewrites an instance only where that makes it smaller.</source>
        <translation>等式 %1 はどちらの辺も大きくないので、双方向規則 %2 として残り、小さくなる場合にだけ書き換えます。</translation>
    </message>
    <message>
        <source>The ordering has been replaced and rule %1 no longer fits it, so the rule becomes an equation again.</source>
        <translation>順序が置き換えられ、規則 %1 が合わなくなったので、等式に戻ります。</translation>
    </message>
    <message>
        <source>The choice of ordering at step %1 led to an equation that cannot be oriented, so the run goes back to try another.</source>
        <translation>ステップ %1 での順序の選択は向き付けられない等式に至ったため、戻って別の選択を試します。</translation>
    </message>
    <message>
        <source>Since the choice of ordering at step %1 the rules have kept growing, so the run goes back to try another.</source>
        <translation>ステップ %1 で順序を選んでから規則が増え続けているため、戻って別の選択を試します。</translation>
    </message>
    <message>
        <source>Both sides of %1 rewrite to the same term, so the goal is proved.</source>
        <translation>%1 の両辺が同じ項に書き換わるので、目標は証明されました。</translation>
    </message>
    <message>
        <source>Equation %1 is given</source>
        <translation>等式 %1 を入力</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself</source>
        <translation>規則 %1 の自己重なり</translation>
    </message>
    <message>
        <source>Overlap of rules %1 and %2</source>
        <translation>規則 %1 と %2 の重なり</translation>
    </message>
    <message>
        <source>Skip overlap of %1 and %2</source>
        <translation>%1 と %2 の重なりを省略</translation>
    </message>
    <message>
        <source>Simplify equation %1</source>
        <translation>等式 %1 を簡単化</translation>
    </message>
    <message>
        <source>Delete equation %1</source>
        <translation>等式 %1 を削除</translation>
    </message>
    <message>
        <source>New rule %1</source>
        <translation>新しい規則 %1</translation>
    </message>
    <message>
        <source>New right side for rule %1</source>
        <translation>規則 %1 の右辺を更新</translation>
    </message>
    <message>
        <source>Rule %1 collapses rule %2</source>
        <translation>規則 %1 により規則 %2 が崩壊</translation>
    </message>
    <message>
        <source>Set the ordering</source>
        <translation>順序を設定</translation>
    </message>
    <message>
        <source>Extend the ordering</source>
        <translation>順序を拡張</translation>
    </message>
    <message>
        <source>Cannot orient equation %1</source>
        <translation>等式 %1 は向き付け不能</translation>
    </message>
    <message>
        <source>New symbol %1</source>
        <translation>新しい記号 %1</translation>
    </message>
    <message>
        <source>New two-way rule %1</source>
        <translation>新しい双方向規則 %1</translation>
    </message>
    <message>
        <source>Reopen rule %1</source>
        <translation>規則 %1 を差し戻し</translation>
    </message>
    <message>
        <source>Go back to step %1</source>
        <translation>ステップ %1 に戻る</translation>
    </message>
    <message>
        <source>The goal is proved</source>
        <translation>目標を証明</translation>
    </message>
    <message>
        <source>This term can be rewritten in two ways. Which two terms result, and do they join?</source>
        <translation>この項は二通りに書き換えられます。どの二つの項が得られ、それらは会同するでしょうか？</translation>
    </message>
    <message>
        <source>What does equation %1 simplify to?</source>
        <translation>等式 %1 を簡単化すると何になるでしょうか？</translation>
    </message>
    <message>
        <source>The right side of rule %1 can be rewritten. What does it become?</source>
        <translation>規則 %1 の右辺は書き換えられます。何になるでしょうか？</translation>
    </message>
    <message>
        <source>Rule %1 applies inside rule %2. What becomes of rule %2?</source>
        <translation>規則 %1 は規則 %2 の中に適用できます。規則 %2 はどうなるでしょうか？</translation>
    </message>
    <message>
        <source>What must the ordering decide to orient equation %1?</source>
        <translation>等式 %1 を向き付けるには、順序で何を決める必要があるでしょうか？</translation>
    </message>
    <message>
        <source>Do the two sides of the goal rewrite to the same term?</source>
        <translation>目標の両辺は同じ項に書き換わるでしょうか？</translation>
    </message>
    <message>
        <source>Does the new ordering still orient rule %1?</source>
        <translation>新しい順序でも規則 %1 は向き付けられるでしょうか？</translation>
    </message>
    <message>
        <source>What becomes of equation %1: is one side the greater, and which?</source>
        <translation>等式 %1 はどうなるでしょうか？大きい辺はあるでしょうか、あるならどちらでしょうか？</translation>
    </message>
    <message>
        <source>Rule %1 overlaps itself in %3, and the two ways to rewrite that term give equation %4.</source>
        <translation>規則 %1 は %3 で自分自身と重なり、この項の二通りの書き換えから等式 %4 が得られます。</translation>
    </message>
    <message>
        <source>Rules %1 and %2 overlap in %3, and the two ways to rewrite that term give equation %4.</source>
        <translation>規則 %1 と %2 は %3 で重なり、この項の二通りの書き換えから等式 %4 が得られます。</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 reduces a term of its unifier, so it is not blocked and smaller overlaps cover it.</source>
        <translation>規則 %1 と %2 の重なりは省略します。規則 %3 が単一化子の項を簡約するのでブロックされておらず、より小さな重なりで足ります。</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 applies below the inner redex, so it is not prime and smaller overlaps cover it.</source>
        <translation>規則 %1 と %2 の重なりは省略します。内側のリデックスの下に規則 %3 を適用できるので素ではなく、より小さな重なりで足ります。</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 also applies in it, and connects the pair through smaller overlaps.</source>
        <translation>規則 %1 と %2 の重なりは省略します。規則 %3 も適用でき、より小さな重なりを通して対を連結します。</translation>
    </message>
    <message>
        <source>The overlap of rules %1 and %2 is skipped: rule %3 gives it a third, smaller redex, whose overlaps cover it.</source>
        <translation>規則 %1 と %2 の重なりは省略します。規則 %3 による第三の小さなリデックスがあり、その重なりで足ります。</translation>
    </message>
    <message>
        <source>One use of the two-way rule %2 joins the sides of equation %1, so the equation is deleted.</source>
        <translation>双方向規則 %2 を一度使えば等式 %1 の両辺が一致するので、この等式は削除します。</translation>
    </message>
    <message>
        <source>Every instance of equation %1 without variables already joins, so the equation is deleted.</source>
        <translation>等式 %1 の基底例はすべて会同するので、この等式は削除します。</translation>
    </message>
    <message>
        <source>Equation %1 says the same as the postponed equation %2, so it is deleted.</source>
        <translation>等式 %1 は保留中の等式 %2 と同じなので、削除します。</translation>
    </message>
    <message>
        <source>Both sides of equation %1, which was rule %2, are now the same, so it is deleted: the other rules do its work.</source>
        <translation>規則 %2 だった等式 %1 は両辺が同じになったので、削除します。その役目は他の規則が果たします。</translation>
    </message>
    <message>
        <source>Both sides of equation %1 are the same, so it says nothing new and is deleted.</source>
        <translation>等式 %1 は両辺が同じで新しい情報がないので、削除します。</translation>
    </message>
    <message>
        <source>Terms are compared by %1.</source>
        <translation>項は%1で比較します。</translation>
    </message>
    <message>
        <source>Terms are compared by %1, which has decided nothing yet and grows as rules need it.</source>
        <translation>項は%1で比較します。まだ何も決まっておらず、規則の必要に応じて拡張されます。</translation>
    </message>
    <message>
        <source>Terms are compared by %1, starting from %2.</source>
        <translation>項は%1で比較し、%2 から始めます。</translation>
    </message>
    <message>
        <source>The ordering commits to a direction for equation %1; its present values already fit.</source>
        <translation>順序が等式 %1 の向きを確定します。現在の値のままで合います。</translation>
    </message>
    <message>
        <source>To orient equation %1, the ordering now takes %2.</source>
        <translation>等式 %1 を向き付けるため、順序に %2 を採用します。</translation>
    </message>
    <message>
        <source>Each side of equation %1 has a variable that the other lacks, so it cannot become a rule and is set aside.</source>
        <translation>等式 %1 はどちらの辺にも他方にない変数があり、規則になれないので保留します。</translation>
    </message>
    <message>
        <source>No extension of the ordering was found that orients equation %1, so it is set aside: a later rule may simplify it.</source>
        <translation>等式 %1 を向き付ける順序の拡張が見つからないので保留します。後の規則で簡単化されるかもしれません。</translation>
    </message>
    <message>
        <source>Both sides of equation %1 are multiplied by the same letters, so that inverses can cancel: %2.</source>
        <translation>逆元が打ち消し合うように、等式 %1 の両辺に同じ文字を掛けます: %2。</translation>
    </message>
    <message>
        <source>Balance equation %1</source>
        <translation>等式 %1 を均衡化</translation>
    </message>
    <message>
        <source>Equation %1 needs no rule. %2</source>
        <translation>等式 %1 に規則は不要です。%2</translation>
    </message>
    <message>
        <source>The new symbol %1 is introduced as a name: %2.</source>
        <translation>新しい記号 %1 を名前として導入します: %2。</translation>
    </message>
    <message>
        <source>Only equations that cannot be oriented are left. Before the run fails, equation %1 takes part in overlaps, as the two-way rule %2.</source>
        <translation>向き付けできない等式だけが残っています。失敗とする前に、等式 %1 を双方向規則 %2 として重なりに参加させます。</translation>
    </message>
    <message>
        <source>The two-way rule %1 has had its overlaps, and is an equation again.</source>
        <translation>双方向規則 %1 は重なりを調べ終え、等式に戻ります。</translation>
    </message>
    <message>
        <source>The rules still terminate with equation %1, so it becomes rule %2: %3.</source>
        <translation>等式 %1 を加えても規則は停止するので、規則 %2 になります: %3。</translation>
    </message>
    <message>
        <source>Prove termination</source>
        <translation>停止性を証明</translation>
    </message>
    <message>
        <source>A proof by dependency pairs shows that the rules so far still terminate with equation %1.</source>
        <translation>依存対による証明が、等式 %1 を加えてもこれまでの規則が停止することを示します。</translation>
    </message>
    <message>
        <source>There is no ordering: an equation becomes a rule if dependency pairs show that all rules so far still terminate.</source>
        <translation>順序は使いません。これまでのすべての規則がなお停止すると依存対で示せれば、等式は規則になります。</translation>
    </message>
    <message>
        <source>Dependency pairs show that the rules terminate as they are now.</source>
        <translation>依存対が、今の形の規則が停止することを示します。</translation>
    </message>
    <message>
        <source>No proof was found that the rules terminate with equation %1, so it is set aside: a later rule may simplify it.</source>
        <translation>等式 %1 を加えたときの停止性の証明が見つからないので保留します。後の規則が簡約するかもしれません。</translation>
    </message>
</context>
<context>
    <name>TermText</name>
    <message>
        <source>Associativity and commutativity (AC) are built in for %1.</source>
        <translation>%1 には結合則と可換則 (AC) が組み込まれています。</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 と %2</translation>
    </message>
</context>
<context>
    <name>TermTree</name>
    <message>
        <source>%1
Click to unfold.</source>
        <translation>%1
クリックで展開します。</translation>
    </message>
</context>
<context>
    <name>Termination</name>
    <message>
        <source>No ordering was found. The rules may terminate all the same.</source>
        <translation>順序は見つかりませんでした。それでも規則は停止するかもしれません。</translation>
    </message>
    <message>
        <source>The left side of rule %1 is a variable, so the rule applies for ever.</source>
        <translation>規則 %1 の左辺は変数なので、いつまでも適用できます。</translation>
    </message>
    <message>
        <source>The variable %2 occurs only on the right side of rule %1, so no ordering can orient it.</source>
        <translation>変数 %2 は規則 %1 の右辺にしか現れないので、どの順序でも向き付けられません。</translation>
    </message>
    <message>
        <source>No precedence makes every rule decrease.</source>
        <translation>すべての規則を減少させる優先順位はありません。</translation>
    </message>
    <message>
        <source>The given polynomials do not orient rule %1: the difference of its sides is %2.</source>
        <translation>指定の多項式では規則 %1 を向き付けられません。両辺の差は %2 です。</translation>
    </message>
    <message>
        <source>No interpretation was found among the polynomials with small coefficients and degree at most 2. Another may exist.</source>
        <translation>係数が小さい 2 次以下の多項式の中に解釈は見つかりませんでした。他に存在するかもしれません。</translation>
    </message>
    <message>
        <source>There is a loop: %1 rewrites to itself.</source>
        <translation>ループがあります。%1 は自分自身に書き換わります。</translation>
    </message>
    <message>
        <source>There is a loop: %1 rewrites to %2, which holds an instance of it.</source>
        <translation>ループがあります。%1 は、その代入例を含む %2 に書き換わります。</translation>
    </message>
    <message>
        <source>No precedence makes rule %1 decrease.</source>
        <translation>規則 %1 を減少させる優先順位はありません。</translation>
    </message>
    <message>
        <source>No precedence makes the rules %1 decrease together.</source>
        <translation>規則 %1 を同時に減少させる優先順位はありません。</translation>
    </message>
    <message>
        <source>The search was stopped before it had an answer.</source>
        <translation>探索は答えが出る前に停止されました。</translation>
    </message>
    <message>
        <source>No ordering that keeps what is given was found. The rules may terminate all the same.</source>
        <translation>指定内容を保つ順序は見つかりませんでした。それでも規則は停止するかもしれません。</translation>
    </message>
    <message>
        <source>An ordering was found, but the checker could not confirm it.</source>
        <translation>順序は見つかりましたが、検査器は確認できませんでした。</translation>
    </message>
    <message>
        <source>No weights and precedence make every rule decrease modulo AC.</source>
        <translation>AC を法としてすべての規則を減少させる重みと優先順位はありません。</translation>
    </message>
    <message>
        <source>No levels and precedence make every rule decrease.</source>
        <translation>すべての規則を減少させるレベルと優先順位はありません。</translation>
    </message>
    <message>
        <source>No levels were found among those that were tried. Others may exist.</source>
        <translation>試したレベルの中には見つかりませんでした。ほかに存在する可能性はあります。</translation>
    </message>
    <message>
        <source>Neither a proof nor a loop was found.</source>
        <translation>証明もループも見つかりませんでした。</translation>
    </message>
    <message>
        <source>No way was found to break every cycle of the dependency graph, and no loop either.</source>
        <translation>依存グラフのすべての閉路を断つ方法も、ループも見つかりませんでした。</translation>
    </message>
    <message>
        <source>No ordering was found, and there are too many dependency pairs.</source>
        <translation>順序は見つからず、依存対は多すぎます。</translation>
    </message>
    <message>
        <source>The subterm criterion</source>
        <translation>部分項基準</translation>
    </message>
    <message>
        <source>An argument filter with the RPO</source>
        <translation>引数フィルタと RPO</translation>
    </message>
    <message>
        <source>An argument filter with the LPO</source>
        <translation>引数フィルタと LPO</translation>
    </message>
    <message>
        <source>The weighted path order</source>
        <translation>重み付き経路順序</translation>
    </message>
    <message>
        <source>Matrices of dimension %1</source>
        <translation>%1 次の行列</translation>
    </message>
    <message>
        <source>Polynomials with max</source>
        <translation>max を含む多項式</translation>
    </message>
    <message>
        <source>Polynomials with negative constants</source>
        <translation>負の定数を含む多項式</translation>
    </message>
    <message>
        <source>Linear polynomials</source>
        <translation>一次多項式</translation>
    </message>
</context>
<context>
    <name>TerminationTool</name>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>The marked part of the last term is an instance of the first term, so the same steps can be repeated for ever.</source>
        <translation>最後の項の印の部分は最初の項の代入例なので、同じステップを永遠に繰り返せます。</translation>
    </message>
    <message>
        <source>Striking out symbols of the last term leaves the first. No path ordering, KBO or polynomial allows that. It is only a warning: such rules may still terminate.</source>
        <translation>最後の項から記号を消すと最初の項になります。経路順序、KBO、多項式はいずれもこれを許しません。ただし警告にすぎず、このような規則でも停止することはあります。</translation>
    </message>
    <message>
        <source>Terminating.</source>
        <translation>停止します。</translation>
    </message>
    <message>
        <source>Every rule decreases in %1.</source>
        <translation>%1ですべての規則が減少します。</translation>
    </message>
    <message>
        <source>Every rule decreases in %1 with %2.</source>
        <translation>%1（%2）ですべての規則が減少します。</translation>
    </message>
    <message>
        <source>This is the only minimal precedence.</source>
        <translation>極小の優先順位はこれだけです。</translation>
    </message>
    <message>
        <source>This is the last of the %1 minimal precedences.</source>
        <translation>%1 個ある極小の優先順位の最後です。</translation>
    </message>
    <message>
        <source>This is minimal precedence number %1.</source>
        <translation>%1 番目の極小の優先順位です。</translation>
    </message>
    <message>
        <source>Not terminating.</source>
        <translation>停止しません。</translation>
    </message>
    <message>
        <source>No such ordering.</source>
        <translation>そのような順序はありません。</translation>
    </message>
    <message>
        <source>Not found.</source>
        <translation>見つかりません。</translation>
    </message>
    <message>
        <source>Warning: a term rewrites to one that embeds it.</source>
        <translation>警告: 自分自身を埋め込む項に書き換わる項があります。</translation>
    </message>
    <message>
        <source>What was tried</source>
        <translation>試したもの</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A minimal conflict</source>
        <translation>極小の衝突</translation>
    </message>
    <message>
        <source>Without any one of these rules, the others among them can be oriented.</source>
        <translation>これらの規則のどれか一つを除けば、残りは向き付けられます。</translation>
    </message>
    <message>
        <source>All rules</source>
        <translation>すべての規則</translation>
    </message>
    <message>
        <source>Step through the proof below.</source>
        <translation>下で証明を一歩ずつたどれます。</translation>
    </message>
</context>
<context>
    <name>ToolTable</name>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Picture of the &amp;Step</source>
        <translation>ステップの図(&amp;S)</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>例題</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>例題(&amp;E)</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>寿命</translation>
    </message>
    <message>
        <source>&amp;Lifetimes of the Rules</source>
        <translation>規則の寿命(&amp;L)</translation>
    </message>
    <message>
        <source>Ancestry</source>
        <translation>系譜</translation>
    </message>
    <message>
        <source>&amp;Ancestry of the Rules</source>
        <translation>規則の系譜(&amp;A)</translation>
    </message>
    <message>
        <source>Divergence</source>
        <translation>発散</translation>
    </message>
    <message>
        <source>&amp;Divergence</source>
        <translation>発散(&amp;D)</translation>
    </message>
    <message>
        <source>Branches</source>
        <translation>分岐</translation>
    </message>
    <message>
        <source>&amp;Compare Branches and Runs</source>
        <translation>分岐と実行を比較(&amp;C)</translation>
    </message>
    <message>
        <source>Rewrite</source>
        <translation>書き換え</translation>
    </message>
    <message>
        <source>&amp;Rewrite a Term</source>
        <translation>項を書き換える(&amp;R)</translation>
    </message>
    <message>
        <source>List the &amp;Normal Forms</source>
        <translation>正規形の一覧(&amp;N)</translation>
    </message>
    <message>
        <source>Prove</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>&amp;Prove a Goal</source>
        <translation>目標を証明(&amp;P)</translation>
    </message>
    <message>
        <source>Proof &amp;Landscape</source>
        <translation>証明の地形(&amp;L)</translation>
    </message>
    <message>
        <source>Termination</source>
        <translation>停止性</translation>
    </message>
    <message>
        <source>Check &amp;Termination</source>
        <translation>停止性を検査(&amp;T)</translation>
    </message>
    <message>
        <source>Confluence</source>
        <translation>合流性</translation>
    </message>
    <message>
        <source>Check &amp;Confluence</source>
        <translation>合流性を検査(&amp;C)</translation>
    </message>
    <message>
        <source>Compare Terms</source>
        <translation>項の比較</translation>
    </message>
    <message>
        <source>Co&amp;mpare Two Terms</source>
        <translation>二つの項を比較(&amp;M)</translation>
    </message>
    <message>
        <source>Compare Systems</source>
        <translation>系の比較</translation>
    </message>
    <message>
        <source>Compare Two &amp;Systems</source>
        <translation>二つの系を比較(&amp;S)</translation>
    </message>
    <message>
        <source>Find an Ordering</source>
        <translation>順序を探す</translation>
    </message>
    <message>
        <source>Criteria</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Try &amp;Every Criterion</source>
        <translation>すべての基準を試す(&amp;E)</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>The &amp;Ordering in Full</source>
        <translation>順序の詳細(&amp;O)</translation>
    </message>
    <message>
        <source>By Hand</source>
        <translation>手動</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>試み</translation>
    </message>
    <message>
        <source>Map of the &amp;Tries</source>
        <translation>試みの地図(&amp;T)</translation>
    </message>
</context>
<context>
    <name>TriesMap</name>
    <message>
        <source>These are the first %1 of %2 tries, and the last.</source>
        <translation>%2 回の試みのうち、最初の %1 回と最後の 1 回を示します。</translation>
    </message>
    <message>
        <source>The first choice each time</source>
        <translation>毎回最初の選択肢</translation>
    </message>
    <message>
        <source>At step %1 again, with a larger budget: %2</source>
        <translation>予算を増やしてステップ %1 から再び: %2</translation>
    </message>
    <message>
        <source>Instead of step %1: %2</source>
        <translation>ステップ %1 の代わりに: %2</translation>
    </message>
    <message>
        <source>Not left so far.</source>
        <translation>今のところ継続中です。</translation>
    </message>
    <message>
        <source>Left: the rules kept growing.</source>
        <translation>断念: 規則が増え続けました。</translation>
    </message>
    <message>
        <source>Left: it met a limit.</source>
        <translation>断念: 上限に達しました。</translation>
    </message>
    <message>
        <source>Left: %1 cannot be oriented.</source>
        <translation>断念: %1 は向き付けられません。</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>試み %1</translation>
    </message>
    <message>
        <source>%1 made</source>
        <translation>%1を生成</translation>
    </message>
</context>
<context>
    <name>Unifier</name>
    <message>
        <source>unify</source>
        <translation>単一化</translation>
    </message>
    <message>
        <source>decompose</source>
        <translation>分解</translation>
    </message>
    <message>
        <source>delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>turn round</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>eliminate</source>
        <translation>変数消去</translation>
    </message>
    <message>
        <source>Most general unifier</source>
        <translation>最汎単一化子</translation>
    </message>
    <message>
        <source>its derivation</source>
        <translation>その導出</translation>
    </message>
</context>
<context>
    <name>Valley</name>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>%1 more rewrites</source>
        <translation>さらに %1 回の書き換え</translation>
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
        <translation>ステータス付き RPO</translation>
    </message>
    <message>
        <source>KBO</source>
        <translation>KBO</translation>
    </message>
    <message>
        <source>Polynomials</source>
        <translation>多項式</translation>
    </message>
    <message>
        <source>Lexicographic path ordering (LPO)</source>
        <translation>辞書式経路順序 (LPO)</translation>
    </message>
    <message>
        <source>Recursive path ordering (RPO)</source>
        <translation>再帰経路順序 (RPO)</translation>
    </message>
    <message>
        <source>Recursive path ordering with status</source>
        <translation>ステータス付き再帰経路順序</translation>
    </message>
    <message>
        <source>Knuth–Bendix ordering (KBO)</source>
        <translation>Knuth–Bendix 順序 (KBO)</translation>
    </message>
    <message>
        <source>Polynomial interpretation</source>
        <translation>多項式解釈</translation>
    </message>
    <message>
        <source>The one with the smallest larger side (Sakai)</source>
        <translation>大きい方の辺が最小のもの (Sakai)</translation>
    </message>
    <message>
        <source>By the smallest unmarked rule (Huet)</source>
        <translation>印のない最小の規則から (Huet)</translation>
    </message>
    <message>
        <source>The oldest</source>
        <translation>最も古いもの</translation>
    </message>
    <message>
        <source>The smallest in all</source>
        <translation>全体で最小のもの</translation>
    </message>
    <message>
        <source>Postpone it</source>
        <translation>保留する</translation>
    </message>
    <message>
        <source>Fail at once</source>
        <translation>すぐに失敗する</translation>
    </message>
    <message>
        <source>Add a new symbol</source>
        <translation>新しい記号を加える</translation>
    </message>
    <message>
        <source>Add a new symbol, even if the sides share all variables</source>
        <translation>両辺の変数が同じでも新しい記号を加える</translation>
    </message>
    <message>
        <source>Keep it (ordered completion)</source>
        <translation>保持する（順序付き完備化）</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>未完了</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>完備</translation>
    </message>
    <message>
        <source>Ground-complete</source>
        <translation>基底完備</translation>
    </message>
    <message>
        <source>Proved</source>
        <translation>証明済み</translation>
    </message>
    <message>
        <source>Disproved</source>
        <translation>反証済み</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>All terms are equal</source>
        <translation>すべての項が等しい</translation>
    </message>
    <message>
        <source>Undecided</source>
        <translation>未決定</translation>
    </message>
    <message>
        <source>1 rule</source>
        <translation>規則 1 個</translation>
    </message>
    <message>
        <source>%1 rules</source>
        <translation>規則 %1 個</translation>
    </message>
    <message>
        <source>Stopped at a limit</source>
        <translation>上限に達して停止</translation>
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
        <translation>リース積</translation>
    </message>
    <message>
        <source>Wreath ordering, for words</source>
        <translation>リース積順序 (語向け)</translation>
    </message>
    <message>
        <source>Dependency pairs</source>
        <translation>依存対</translation>
    </message>
    <message>
        <source>No ordering, but dependency pairs</source>
        <translation>順序の代わりに依存対</translation>
    </message>
</context>
<context>
    <name>Write</name>
    <message>
        <source>Joinery reads XML but does not write it. ARI has taken its place.</source>
        <translation>Joinery は XML を読めますが書き出しません。代わりに ARI を使います。</translation>
    </message>
    <message>
        <source>Conditional rules cannot be written as unit equations of TPTP.</source>
        <translation>条件付き規則は TPTP の単位等式として書けません。</translation>
    </message>
    <message>
        <source>This format has no goals, so the goal is left out.</source>
        <translation>この形式に目標は書けないため、省略します。</translation>
    </message>
    <message>
        <source>This format has no orderings or options, so those are left out.</source>
        <translation>この形式に順序やオプションは書けないため、省略します。</translation>
    </message>
    <message>
        <source>This format cannot say that completion must keep a rule&apos;s direction.</source>
        <translation>この形式では、完備化で規則の向きを保つよう指定できません。</translation>
    </message>
    <message>
        <source>The comments are left out.</source>
        <translation>コメントは省略します。</translation>
    </message>
    <message>
        <source>Joinery reads this format but does not write it.</source>
        <translation>Joinery はこの形式を読めますが、書き出せません。</translation>
    </message>
    <message>
        <source>Rule %1 is ill-formed in this format, and other tools may refuse it: its left side is a variable, or lacks a variable of its right side.</source>
        <translation>規則 %1 はこの形式では不正で、他のツールに拒否されることがあります。左辺が変数であるか、右辺の変数が左辺にありません。</translation>
    </message>
    <message>
        <source>This format cannot say that a semigroup has no empty word.</source>
        <translation>この形式では、半群に空語がないことを表せません。</translation>
    </message>
    <message>
        <source>The laws that the rules are meant modulo are written among the rules.</source>
        <translation>法とする法則が、規則の中に書かれています。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::AncestryTool</name>
    <message>
        <source>Ancestry of the rules</source>
        <translation>規則の系譜</translation>
    </message>
    <message>
        <source>Press Run. Every rule then appears here below the rules that it came from.</source>
        <translation>「実行」を押すと、各規則がその元になった規則の下に表示されます。</translation>
    </message>
    <message>
        <source>Select a rule to see its %1 and %2. Solid arrows are overlaps, dashed ones deletions. Dim rules are work that the final system never needed.</source>
        <translation>規則を選ぶと%1と%2が分かります。実線の矢印は重なり、破線は削除です。薄い規則は最終的な系に不要だったものです。</translation>
    </message>
    <message>
        <source>ancestors</source>
        <translation>祖先</translation>
    </message>
    <message>
        <source>descendants</source>
        <translation>子孫</translation>
    </message>
</context>
<context>
    <name>joinery::ui::AnswerPage</name>
    <message>
        <source>Symbols: %1. Terms are compared by %2.</source>
        <translation>記号: %1。項は%2で比較します。</translation>
    </message>
    <message>
        <source>Type bindings such as x -&gt; f(y), with commas between them; or none, if there is no unifier.</source>
        <translation>x -&gt; f(y) のような束縛をコンマで区切って入力してください。単一化子がなければ「なし」と入力します。</translation>
    </message>
    <message>
        <source>Type the normal form.</source>
        <translation>正規形を入力してください。</translation>
    </message>
    <message>
        <source>Type each pair as s = t, one on a line, with any names for the variables. Ctrl+Enter checks them.</source>
        <translation>各対を s = t の形で 1 行に一つずつ入力してください。変数名は自由です。Ctrl+Enter で答え合わせをします。</translation>
    </message>
    <message>
        <source>Type chains such as f &gt; g &gt; h, with commas between them; or none, if no precedence will do.</source>
        <translation>f &gt; g &gt; h のような列をコンマで区切って入力してください。適する優先順位がなければ「なし」と入力します。</translation>
    </message>
    <message>
        <source>The problem of the exercise</source>
        <translation>演習の問題</translation>
    </message>
    <message>
        <source>Your answer</source>
        <translation>あなたの解答</translation>
    </message>
    <message>
        <source>Check My Answer</source>
        <translation>答え合わせ</translation>
    </message>
    <message>
        <source>Not yet.</source>
        <translation>まだ正解ではありません。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Assignment</name>
    <message>
        <source>en</source>
        <extracomment>The code of your language, such as &quot;de&quot;. It chooses among the texts of a lesson or an exercise.</extracomment>
        <translation>ja</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Banner</name>
    <message>
        <source>Close this message</source>
        <translation>このメッセージを閉じる</translation>
    </message>
</context>
<context>
    <name>joinery::ui::BranchTool</name>
    <message>
        <source>Side by Side</source>
        <translation>並べて比較</translation>
    </message>
    <message>
        <source>All Runs</source>
        <translation>すべての実行</translation>
    </message>
    <message>
        <source>Add a Saved Run…</source>
        <translation>保存済みの実行を追加…</translation>
    </message>
    <message>
        <source>Add a Saved Run</source>
        <translation>保存済みの実行を追加</translation>
    </message>
    <message>
        <source>Saved runs (*.joinery)</source>
        <translation>保存済みの実行 (*.joinery)</translation>
    </message>
    <message>
        <source>All runs</source>
        <translation>すべての実行</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Starts</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Go to This Run</source>
        <translation>この実行へ移動</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>名前を変更</translation>
    </message>
    <message>
        <source>Close This Run</source>
        <translation>この実行を閉じる</translation>
    </message>
    <message>
        <source>%1, step %2</source>
        <translation>%1、ステップ %2</translation>
    </message>
    <message>
        <source>Afresh</source>
        <translation>最初から</translation>
    </message>
    <message>
        <source>Close “%1”? Its steps and notes will be lost.</source>
        <translation>「%1」を閉じますか？ステップとメモは失われます。</translation>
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
        <translation>規則が削除されたとき</translation>
    </message>
    <message>
        <source>Rule %1 is born, changed or deleted</source>
        <translation>規則 %1 の誕生・変更・削除</translation>
    </message>
    <message>
        <source>A new rule matches %1</source>
        <translation>新しい規則が %1 に照合したとき</translation>
    </message>
    <message>
        <source>The ordering changes</source>
        <translation>順序が変わったとき</translation>
    </message>
    <message>
        <source>An equation cannot be oriented</source>
        <translation>等式を向き付けられないとき</translation>
    </message>
    <message>
        <source>The number of rules reaches %1</source>
        <translation>規則の数が %1 に達したとき</translation>
    </message>
    <message>
        <source>A side of a new rule reaches size %1</source>
        <translation>新しい規則の辺の大きさが %1 に達したとき</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>When to stop</source>
        <translation>止める条件</translation>
    </message>
    <message>
        <source>Number or pattern</source>
        <translation>数またはパターン</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>中断点</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>前へ</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Go back to the last step at which a breakpoint stops</source>
        <translation>中断点に当たる直前のステップに戻ります</translation>
    </message>
    <message>
        <source>Go straight to the next step at which a breakpoint stops</source>
        <translation>中断点に当たる次のステップへ進みます</translation>
    </message>
    <message>
        <source>A term, or l -&gt; r</source>
        <translation>項、または l -&gt; r</translation>
    </message>
    <message>
        <source>A number</source>
        <translation>数</translation>
    </message>
    <message>
        <source>Give a whole number, from 1 up.</source>
        <translation>1 以上の整数を入力してください。</translation>
    </message>
    <message>
        <source>Add a breakpoint, and the run pauses when that happens.</source>
        <translation>中断点を追加すると、その条件で実行が一時停止します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ByHandMoves</name>
    <message>
        <source>The terms grew too large for this move.</source>
        <translation>項が大きくなりすぎて、この手は実行できません。</translation>
    </message>
    <message>
        <source>Thinking…</source>
        <translation>考えています…</translation>
    </message>
    <message>
        <source>Not yet. Equations left: %1.</source>
        <translation>まだです。残りの等式: %1 個。</translation>
    </message>
    <message>
        <source>Not yet: some rule can be reduced, or a critical pair does not join. Ask for a hint.</source>
        <translation>まだです。簡約できる規則か、会同しない危険対があります。ヒントを使ってください。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ByHandPage</name>
    <message>
        <source>Completion by hand</source>
        <translation>手動の完備化</translation>
    </message>
    <message>
        <source>Advice</source>
        <translation>助言</translation>
    </message>
    <message>
        <source>Picture of the last step</source>
        <translation>直前のステップの図</translation>
    </message>
    <message>
        <source>Each of your moves is drawn here.</source>
        <translation>一手ごとの図がここに表示されます。</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>等式</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Orient →</source>
        <translation>向き付け →</translation>
    </message>
    <message>
        <source>Make the selected equations rules from left to right</source>
        <translation>選んだ等式を左から右への規則にします</translation>
    </message>
    <message>
        <source>Orient ←</source>
        <translation>向き付け ←</translation>
    </message>
    <message>
        <source>Make the selected equations rules from right to left</source>
        <translation>選んだ等式を右から左への規則にします</translation>
    </message>
    <message>
        <source>Simplify</source>
        <translation>簡単化</translation>
    </message>
    <message>
        <source>Rewrite the selected equations, by the selected rules or by all</source>
        <translation>選んだ等式を、選んだ規則またはすべての規則で書き換えます</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Drop those of the selected equations whose sides are the same</source>
        <translation>選んだ等式のうち、両辺が同じものを取り除きます</translation>
    </message>
    <message>
        <source>Deduce</source>
        <translation>導出</translation>
    </message>
    <message>
        <source>Add the critical pairs of the selected rule, or those among several</source>
        <translation>選んだ規則の危険対、または複数の規則の間の危険対を追加します</translation>
    </message>
    <message>
        <source>Compose</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Rewrite the right sides of the selected rules</source>
        <translation>選んだ規則の右辺を書き換えます</translation>
    </message>
    <message>
        <source>Collapse</source>
        <translation>崩壊</translation>
    </message>
    <message>
        <source>Rewrite the left sides of the selected rules, which makes them equations</source>
        <translation>選んだ規則の左辺を書き換え、等式に戻します</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Take back your last move</source>
        <translation>直前の手を取り消します</translation>
    </message>
    <message>
        <source>Am I Done?</source>
        <translation>終わった？</translation>
    </message>
    <message>
        <source>Ask the checker whether the rules are complete</source>
        <translation>規則が完備かどうかを検査器に尋ねます</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>ヒント</translation>
    </message>
    <message>
        <source>Suggest a move, and select what it applies to</source>
        <translation>次の手を提案し、その対象を選択します</translation>
    </message>
    <message>
        <source>Hand Over</source>
        <translation>任せる</translation>
    </message>
    <message>
        <source>Let the automatic mode go on from here</source>
        <translation>ここから自動モードで続けます</translation>
    </message>
    <message>
        <source>Overlaps done and open</source>
        <translation>処理済みと未処理の重なり</translation>
    </message>
    <message>
        <source>Rows are outer rules, columns inner ones. A double click or Enter deduces the pairs of the two rules.</source>
        <translation>行は外側の規則、列は内側の規則です。ダブルクリックか Enter で、二つの規則の対を導出します。</translation>
    </message>
    <message>
        <source>The ordering so far</source>
        <translation>これまでの順序</translation>
    </message>
    <message>
        <source>Type some equations, or choose an example. You then make every inference yourself.</source>
        <translation>等式を入力するか、例題を選んでください。その後の推論はすべて自分で行います。</translation>
    </message>
    <message>
        <source>Select equations or rules, and choose an inference; with none selected, it takes all. Keys: O and Shift+O orient, S simplifies, Del deletes, D deduces, C composes, L collapses.</source>
        <translation>等式や規則を選んでから推論を選びます。何も選ばなければすべてが対象です。キー: O と Shift+O は向き付け、S は簡単化、Del は削除、D は導出、C は合成、L は崩壊。</translation>
    </message>
    <message>
        <source>There are too many rules for a grid of their overlaps.</source>
        <translation>規則が多すぎて、重なりの表を表示できません。</translation>
    </message>
    <message>
        <source>Overlaps still open: %1</source>
        <translation>未処理の重なり: %1 個</translation>
    </message>
</context>
<context>
    <name>joinery::ui::CalculationView</name>
    <message>
        <source>by the axiom %1</source>
        <translation>公理 %1 より</translation>
    </message>
    <message>
        <source>by the definition %1</source>
        <translation>定義 %1 より</translation>
    </message>
    <message>
        <source>lemma %1</source>
        <translation>補題 %1</translation>
    </message>
    <message>
        <source>by %1: %2</source>
        <translation>%1 より: %2</translation>
    </message>
    <message>
        <source>The rest is too long to show here. Export the proof to read all of it.</source>
        <translation>残りは長すぎて表示できません。全体を読むには証明をエクスポートしてください。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ComparisonPanel</name>
    <message>
        <source>Final rules of both runs</source>
        <translation>両方の実行の最終規則</translation>
    </message>
    <message>
        <source>First run</source>
        <translation>一つ目の実行</translation>
    </message>
    <message>
        <source>Second run</source>
        <translation>二つ目の実行</translation>
    </message>
    <message>
        <source>The final rules of both runs appear here, with their differences tinted.</source>
        <translation>両方の実行の最終規則が、違いに色を付けて表示されます。</translation>
    </message>
    <message>
        <source>Curves of both runs</source>
        <translation>両方の実行の曲線</translation>
    </message>
    <message>
        <source>Both take the same steps.</source>
        <translation>両方とも同じステップを踏みます。</translation>
    </message>
    <message>
        <source>They part at step %1.</source>
        <translation>ステップ %1 で分かれます。</translation>
    </message>
    <message>
        <source>They end with the same rules.</source>
        <translation>同じ規則で終わります。</translation>
    </message>
    <message>
        <source>Rules in common at the end: %1. The others are tinted.</source>
        <translation>最後に共通する規則: %1 個。それ以外には色を付けています。</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>ステップ %1: %2</translation>
    </message>
    <message>
        <source>It ends there.</source>
        <translation>そこで終わります。</translation>
    </message>
    <message>
        <source>It chooses %1</source>
        <translation>%1 を選択</translation>
    </message>
    <message>
        <source>Their axioms differ.</source>
        <translation>両者の公理は異なります。</translation>
    </message>
    <message>
        <source>Choose two runs. “What If” above a step makes a second one.</source>
        <translation>実行を二つ選んでください。ステップの上の「もしも」で二つ目を作れます。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ComparisonTool</name>
    <message>
        <source>The terms are the same.</source>
        <translation>二つの項は同じです。</translation>
    </message>
    <message>
        <source>%1 in %2.</source>
        <translation>%2で %1 です。</translation>
    </message>
    <message>
        <source>%1 in %2 with %3.</source>
        <translation>%2（%3）で %1 です。</translation>
    </message>
    <message>
        <source>With %1, the right one would be.</source>
        <translation>%1 とすれば、右の項が大きくなります。</translation>
    </message>
    <message>
        <source>With %1, the left one would be.</source>
        <translation>%1 とすれば、左の項が大きくなります。</translation>
    </message>
    <message>
        <source>Neither term is greater in %1.</source>
        <translation>%1ではどちらの項も大きくありません。</translation>
    </message>
    <message>
        <source>No extension of this ordering changes that.</source>
        <translation>この順序をどう拡張しても変わりません。</translation>
    </message>
    <message>
        <source>Left term</source>
        <translation>左の項</translation>
    </message>
    <message>
        <source>A term</source>
        <translation>項</translation>
    </message>
    <message>
        <source>Right term</source>
        <translation>右の項</translation>
    </message>
    <message>
        <source>Another term</source>
        <translation>別の項</translation>
    </message>
    <message>
        <source>Which ordering to use</source>
        <translation>使う順序</translation>
    </message>
    <message>
        <source>The ordering at the cursor</source>
        <translation>カーソル位置の順序</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Type two terms to see why one is greater, or why neither is.</source>
        <translation>項を二つ入力すると、一方が大きい理由、またはどちらも大きくない理由が分かります。</translation>
    </message>
    <message>
        <source>Left term, column %1: %2</source>
        <translation>左の項、%1 列目: %2</translation>
    </message>
    <message>
        <source>Right term, column %1: %2</source>
        <translation>右の項、%1 列目: %2</translation>
    </message>
    <message>
        <source>This run uses dependency pairs, which compare no terms. Choose an ordering above.</source>
        <translation>この実行は依存対を使っており、項の比較はしません。上で順序を選んでください。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ConfluenceTool</name>
    <message>
        <source>The two sides join.</source>
        <translation>両辺は会同します。</translation>
    </message>
    <message>
        <source>The two sides have different normal forms.</source>
        <translation>両辺の正規形は異なります。</translation>
    </message>
    <message>
        <source>It is not known whether the two sides join.</source>
        <translation>両辺が会同するかどうかは分かりません。</translation>
    </message>
    <message>
        <source>Confluent.</source>
        <translation>合流します。</translation>
    </message>
    <message>
        <source>Not confluent.</source>
        <translation>合流しません。</translation>
    </message>
    <message>
        <source>Not known.</source>
        <translation>不明です。</translation>
    </message>
    <message>
        <source>%1 rewrites to both %2 and %3.</source>
        <translation>%1 は %2 にも %3 にも書き換わります。</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>基準</translation>
    </message>
    <message>
        <source>Pairs that this criterion would skip are shown in brackets.</source>
        <translation>この基準で省略される対は括弧付きで示します。</translation>
    </message>
    <message>
        <source>Critical pair of this cell</source>
        <translation>このマスの危険対</translation>
    </message>
    <message>
        <source>Overlaps of the rule of each column in the rule of each row</source>
        <translation>各行の規則に対する各列の規則の重なり</translation>
    </message>
    <message>
        <source>The critical pair</source>
        <translation>危険対</translation>
    </message>
    <message>
        <source>Choose a marked cell to see how the rule of its column overlaps the rule of its row.</source>
        <translation>印のあるマスを選ぶと、列の規則が行の規則とどう重なるかが分かります。</translation>
    </message>
    <message>
        <source>Rows are outer rules, columns inner ones.</source>
        <translation>行は外側の規則、列は内側の規則です。</translation>
    </message>
    <message>
        <source>There are no rules to check yet.</source>
        <translation>検査する規則がまだありません。</translation>
    </message>
    <message>
        <source>Checking the critical pairs, and termination…</source>
        <translation>危険対と停止性を検査しています…</translation>
    </message>
    <message>
        <source>Overlap %1 of %2</source>
        <translation>重なり %1 / %2</translation>
    </message>
    <message>
        <source>There are too many critical pairs for the grid, which holds only the first %1.</source>
        <translation>危険対が多すぎるため、表には最初の %1 個だけを示します。</translation>
    </message>
    <message>
        <source>Show the rules</source>
        <translation>規則を表示</translation>
    </message>
    <message>
        <source>The term is %1.</source>
        <translation>その項は %1 です。</translation>
    </message>
    <message>
        <source>Newman’s lemma does not settle it. Looking for another theorem, or for a fork that never joins…</source>
        <translation>Newman の補題では決まりません。別の定理か、決して会同しない分岐を探しています…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::CriteriaTool</name>
    <message>
        <source>Skips a pair if the unifier gives some variable a value that can be rewritten.</source>
        <translation>単一化子がある変数に書き換え可能な値を与えるとき、対を省略します。</translation>
    </message>
    <message>
        <source>Skips a pair if a third redex below the root connects its sides by smaller peaks.</source>
        <translation>根より下の第三のリデックスが、より小さな山で両辺を連結するとき、対を省略します。</translation>
    </message>
    <message>
        <source>Skips a pair if there is a third redex strictly inside the inner one.</source>
        <translation>内側のリデックスの真の内部に第三のリデックスがあるとき、対を省略します。</translation>
    </message>
    <message>
        <source>Skips a pair if a third redex anywhere in the peak is smaller than the inner one.</source>
        <translation>山のどこかに内側のものより小さな第三のリデックスがあるとき、対を省略します。</translation>
    </message>
    <message>
        <source>Normalises every critical pair.</source>
        <translation>すべての危険対を正規化します。</translation>
    </message>
    <message>
        <source>complete</source>
        <translation>完備</translation>
    </message>
    <message>
        <source>ground-complete</source>
        <translation>基底完備</translation>
    </message>
    <message>
        <source>out of time</source>
        <translation>時間切れ</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>連結</translation>
    </message>
    <message>
        <source>Prime</source>
        <translation>素</translation>
    </message>
    <message>
        <source>General</source>
        <translation>一般</translation>
    </message>
    <message>
        <source>No criterion</source>
        <translation>基準なし</translation>
    </message>
    <message>
        <source>Watch the selected run</source>
        <translation>選んだ実行を見る</translation>
    </message>
    <message>
        <source>Seconds for each run</source>
        <translation>各実行の秒数</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Pairs
generated</source>
        <translation>生成
した対</translation>
    </message>
    <message>
        <source>Pairs
skipped</source>
        <translation>省略
した対</translation>
    </message>
    <message>
        <source>Pairs
normalised</source>
        <translation>正規化
した対</translation>
    </message>
    <message>
        <source>Rules
created</source>
        <translation>作った
規則</translation>
    </message>
    <message>
        <source>Rules at
the end</source>
        <translation>最後の
規則</translation>
    </message>
    <message>
        <source>Time
in ms</source>
        <translation>時間
(ms)</translation>
    </message>
    <message>
        <source>The work under each criterion</source>
        <translation>基準ごとの作業量</translation>
    </message>
    <message>
        <source>What each criterion skips</source>
        <translation>各基準が省略するもの</translation>
    </message>
    <message>
        <source>Seconds for each:</source>
        <translation>各実行の秒数:</translation>
    </message>
    <message>
        <source>Open or write a problem first.</source>
        <translation>まず問題を開くか入力してください。</translation>
    </message>
    <message>
        <source>Running: %1…</source>
        <translation>実行中: %1…</translation>
    </message>
    <message>
        <source>A criterion skips critical pairs that need no test. Compare the work that each saves on this problem.</source>
        <translation>基準は、調べる必要のない危険対を省略します。この問題でそれぞれが省く作業量を比べてください。</translation>
    </message>
    <message>
        <source>Not every run came to its end, so the counts are not all for the same work.</source>
        <translation>最後まで終わらなかった実行があるため、数値は同じ作業に対するものではありません。</translation>
    </message>
    <message>
        <source>Every criterion ends with the same rules.</source>
        <translation>どの基準でも同じ規則で終わります。</translation>
    </message>
    <message>
        <source>The runs end with different rules, since they inferred different orderings or kept different equations.</source>
        <translation>推論した順序や残した等式が異なるため、実行ごとに最後の規則が異なります。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run under every criterion</source>
        <translation>すべての基準で実行</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DerivationPanel</name>
    <message>
        <source>Show more</source>
        <translation>さらに表示</translation>
    </message>
    <message>
        <source>All derivations of the term</source>
        <translation>項のすべての導出</translation>
    </message>
    <message>
        <source>Type a term above to see all the ways to rewrite it.</source>
        <translation>上に項を入力すると、すべての書き換え方が表示されます。</translation>
    </message>
    <message>
        <source>The term has several normal forms, so the rules are not confluent.</source>
        <translation>この項には正規形が複数あるので、規則は合流しません。</translation>
    </message>
    <message>
        <source>A derivation loops, so the rules do not terminate.</source>
        <translation>ループする導出があるので、規則は停止しません。</translation>
    </message>
    <message>
        <source>Every derivation ends in the same normal form.</source>
        <translation>どの導出も同じ正規形で終わります。</translation>
    </message>
    <message>
        <source>There are more terms than can be drawn.</source>
        <translation>項が多すぎて描ききれません。</translation>
    </message>
    <message>
        <source>Click a dashed term to see what it rewrites to.</source>
        <translation>破線の項をクリックすると、書き換え先が表示されます。</translation>
    </message>
    <message>
        <source>Arrows bear the numbers of the rules. Rounded terms are normal forms.</source>
        <translation>矢印の数字は規則の番号です。角の丸い項は正規形です。</translation>
    </message>
    <message>
        <source>A rule can take its summands in more ways than are drawn.</source>
        <translation>規則が項を選ぶ方法は、描かれているもの以外にもあります。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceNotice</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>This run may never end.</source>
        <translation>この実行は終わらないかもしれません。</translation>
    </message>
    <message>
        <source>%1 rules in a row each embed the one before.</source>
        <translation>%1 個の規則が続けて直前の規則を埋め込んでいます。</translation>
    </message>
    <message>
        <source>Why, and ways out</source>
        <translation>理由と打開策</translation>
    </message>
    <message>
        <source>Its lasting rules keep getting longer.</source>
        <translation>残る規則が長くなり続けています。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceTool</name>
    <message>
        <source>The growing family of rules</source>
        <translation>増え続ける規則の族</translation>
    </message>
    <message>
        <source>A family of ever larger rules will appear here, if the run makes one.</source>
        <translation>大きくなり続ける規則の族ができると、ここに表示されます。</translation>
    </message>
    <message>
        <source>The overlap that feeds the family</source>
        <translation>族を生み出す重なり</translation>
    </message>
    <message>
        <source>The overlap that feeds it will appear here.</source>
        <translation>それを生み出す重なりがここに表示されます。</translation>
    </message>
    <message>
        <source>The run shows no sign of divergence.</source>
        <translation>この実行に発散の兆候はありません。</translation>
    </message>
    <message>
        <source>Each of these rules is the one before with the tinted part put in, so the run may never end.</source>
        <translation>どの規則も直前の規則に色付きの部分を加えたものなので、実行は終わらないかもしれません。</translation>
    </message>
    <message>
        <source>The overlap of rule %1 in rule %2, below, feeds the family.</source>
        <translation>下に示す、規則 %2 に対する規則 %1 の重なりが、この族を生み出します。</translation>
    </message>
    <message>
        <source>Behind it lies the choice of ordering at step %1.</source>
        <translation>原因はステップ %1 での順序の選択です。</translation>
    </message>
    <message>
        <source>It began at step %1, and no inferred part of the ordering lies behind it.</source>
        <translation>ステップ %1 で始まりました。順序の推論された部分は原因ではありません。</translation>
    </message>
    <message>
        <source>The rules that last keep getting longer, though in no one pattern, so the run may never end. These are typical ones, from early to late.</source>
        <translation>決まった型はありませんが、残る規則が長くなり続けているため、実行は終わらないかもしれません。典型的なものを古い順に示します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::DivergenceWatch</name>
    <message>
        <source>Another choice</source>
        <translation>別の選択</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Document</name>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>%1 行 %2 列: %3</translation>
    </message>
</context>
<context>
    <name>joinery::ui::EditNotice</name>
    <message>
        <source>Leave it</source>
        <translation>そのままにする</translation>
    </message>
    <message>
        <source>The rules are too large to check this edit.</source>
        <translation>規則が大きすぎて、この編集を検査できません。</translation>
    </message>
    <message>
        <source>This edit breaks %1. In a new branch, broken rules become equations again.</source>
        <translation>この編集は%1を壊します。新しい分岐では、壊れた規則は等式に戻ります。</translation>
    </message>
    <message>
        <source>Edit anyway</source>
        <translation>それでも編集</translation>
    </message>
    <message>
        <source>Only symbols of the problem can be given a place, not those that the run has added.</source>
        <translation>位置を指定できるのは問題の記号だけで、実行中に加わった記号は指定できません。</translation>
    </message>
    <message>
        <source>With %1</source>
        <translation>%1 あり</translation>
    </message>
    <message>
        <source>Without %1</source>
        <translation>%1 なし</translation>
    </message>
    <message>
        <source>Removing %1 breaks %2, so the pair would be inferred again at once.</source>
        <translation>%1 を除くと%2が壊れるため、この対はすぐに再び推論されます。</translation>
    </message>
    <message>
        <source>Reverse it instead</source>
        <translation>代わりに逆にする</translation>
    </message>
    <message>
        <source>rule %1, %2</source>
        <translation>規則 %1（%2）</translation>
    </message>
    <message>
        <source>the rules %1</source>
        <translation>規則 %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ElementCount</name>
    <message>
        <source>1 element</source>
        <translation>元は 1 個</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>元は %1 個</translation>
    </message>
    <message>
        <source>Infinitely many elements</source>
        <translation>元は無限個</translation>
    </message>
</context>
<context>
    <name>joinery::ui::EquivalenceTool</name>
    <message>
        <source>System A</source>
        <translation>系 A</translation>
    </message>
    <message>
        <source>System B</source>
        <translation>系 B</translation>
    </message>
    <message>
        <source>another rule rewrites its left side</source>
        <translation>左辺を別の規則が書き換えます</translation>
    </message>
    <message>
        <source>Its irreducible equivalent</source>
        <translation>同値な既約系</translation>
    </message>
    <message>
        <source>%1 strongly implies %2: it joins all that %2 joins, and rewrites all that %2 rewrites.</source>
        <translation>%1 は %2 を強く含意します。%2 で会同するものはすべて会同し、%2 で書き換わるものはすべて書き換わります。</translation>
    </message>
    <message>
        <source>%1 implies %2 weakly but not strongly: it joins all that %2 joins, but %3 is a normal form of %1, and rule %4 of %2 rewrites it.</source>
        <translation>%1 は %2 を弱く含意しますが、強くは含意しません。%2 で会同するものはすべて会同しますが、%3 は %1 の正規形で、%2 の規則 %4 で書き換わります。</translation>
    </message>
    <message>
        <source>%1 does not imply %2: the sides of the rule %3 of %2 have the normal forms %4 and %5 in %1.</source>
        <translation>%1 は %2 を含意しません。%2 の規則 %3 の両辺は、%1 では正規形 %4 と %5 になります。</translation>
    </message>
    <message>
        <source>Strongly equivalent: every term has the same normal form in both.</source>
        <translation>強同値です。どの項も両方で同じ正規形になります。</translation>
    </message>
    <message>
        <source>Weakly equivalent: they have the same theory, but different normal forms.</source>
        <translation>弱同値です。理論は同じですが、正規形が異なります。</translation>
    </message>
    <message>
        <source>Not equivalent: they have different theories.</source>
        <translation>同値ではありません。理論が異なります。</translation>
    </message>
    <message>
        <source>System %1 is not known to be convergent. %2</source>
        <translation>系 %1 は完備かどうか分かっていません。%2</translation>
    </message>
    <message>
        <source>Copy the reduced rules</source>
        <translation>既約な規則をコピー</translation>
    </message>
    <message>
        <source>The two systems</source>
        <translation>二つの系</translation>
    </message>
    <message>
        <source>The two systems will appear here, side by side.</source>
        <translation>二つの系がここに並んで表示されます。</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>The rules as written</source>
        <translation>書かれたとおりの規則</translation>
    </message>
    <message>
        <source>The rules at the cursor</source>
        <translation>カーソル位置の規則</translation>
    </message>
    <message>
        <source>The end of the branch “%1”</source>
        <translation>分岐「%1」の最後</translation>
    </message>
    <message>
        <source>Compare with the rules of a file</source>
        <translation>ファイルの規則と比較</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1、%2 行目: %3</translation>
    </message>
    <message>
        <source>There are no rules to compare yet.</source>
        <translation>比較する規則がまだありません。</translation>
    </message>
    <message>
        <source>Checking convergence…</source>
        <translation>完備性を検査しています…</translation>
    </message>
    <message>
        <source>The system is convergent, and irreducible already: no rule rewrites another.</source>
        <translation>この系は完備で、すでに既約です。他の規則を書き換える規則はありません。</translation>
    </message>
    <message>
        <source>The system is convergent. Its irreducible equivalent gives every term the same normal form.</source>
        <translation>この系は完備です。同値な既約系でも、どの項も同じ正規形になります。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ExerciseStrip</name>
    <message>
        <source>Hint on the Task</source>
        <translation>課題のヒント</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>演習</translation>
    </message>
    <message>
        <source>Save Work</source>
        <translation>作業を保存</translation>
    </message>
    <message>
        <source>Saves the exercise with your work, as a run to hand in.</source>
        <translation>演習と作業内容を、提出用の実行として保存します。</translation>
    </message>
    <message>
        <source>Hint:</source>
        <translation>ヒント:</translation>
    </message>
</context>
<context>
    <name>joinery::ui::FactList</name>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>等式</translation>
    </message>
    <message>
        <source>Rules appear here as equations are oriented.</source>
        <translation>等式が向き付けられると、規則がここに表示されます。</translation>
    </message>
    <message>
        <source>The equations that wait to become rules appear here.</source>
        <translation>規則になるのを待つ等式がここに表示されます。</translation>
    </message>
    <message>
        <source>No equation is waiting.</source>
        <translation>待機中の等式はありません。</translation>
    </message>
    <message>
        <source>Go to Where It Was Made</source>
        <translation>生まれた所へ移動</translation>
    </message>
    <message>
        <source>Go to Where It Was Deleted</source>
        <translation>削除された所へ移動</translation>
    </message>
    <message>
        <source>Show Its Ancestry</source>
        <translation>系譜を表示</translation>
    </message>
    <message>
        <source>Break on This Rule</source>
        <translation>この規則で中断</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>No rule matches.</source>
        <translation>該当する規則はありません。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::FileController</name>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Save R&amp;un…</source>
        <translation>実行を保存(&amp;U)…</translation>
    </message>
    <message>
        <source>“%1” was not saved. The old file is unchanged.</source>
        <translation>「%1」は保存されませんでした。元のファイルはそのままです。</translation>
    </message>
    <message>
        <source>“%1” was not saved.</source>
        <translation>「%1」は保存されませんでした。</translation>
    </message>
    <message>
        <source>“%1” was written, but only a .eqs file can hold all of the problem.</source>
        <translation>「%1」に書き込みましたが、問題全体を保存できるのは .eqs ファイルだけです。</translation>
    </message>
    <message>
        <source>Saved the problem as %1. Save Run keeps branches and notes.</source>
        <translation>問題を %1 に保存しました。分岐とメモは「実行を保存」で残せます。</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 を保存しました。</translation>
    </message>
    <message>
        <source>Reading and checking the file…</source>
        <translation>ファイルを読み込んで検査しています…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>“%1” could not be opened.</source>
        <translation>「%1」を開けませんでした。</translation>
    </message>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1、%2 行 %3 列: %4</translation>
    </message>
    <message>
        <source>No files yet</source>
        <translation>ファイルはまだありません</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>一覧を消去(&amp;C)</translation>
    </message>
    <message>
        <source>problem</source>
        <translation>problem</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>保存しています…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Gallery</name>
    <message>
        <source>Gallery of examples</source>
        <translation>例題ギャラリー</translation>
    </message>
    <message>
        <source>Choose an example, then press Run.</source>
        <translation>例題を選んで「実行」を押してください。</translation>
    </message>
    <message>
        <source>Guided lessons</source>
        <translation>ガイド付きレッスン</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>演習</translation>
    </message>
</context>
<context>
    <name>joinery::ui::GoalTool</name>
    <message>
        <source>Prove</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>Export as LaTeX…</source>
        <translation>LaTeX でエクスポート…</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>An equation, such as x * e = x</source>
        <translation>等式（例: x * e = x）</translation>
    </message>
    <message>
        <source>The proof as a calculation</source>
        <translation>式変形としての証明</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>式変形</translation>
    </message>
    <message>
        <source>Landscape</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Goal:</source>
        <translation>目標:</translation>
    </message>
    <message>
        <source>Open or write a problem first: its equations are the axioms.</source>
        <translation>まず問題を開くか入力してください。その等式が公理になります。</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>%1 列目: %2</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Proved.</source>
        <translation>証明しました。</translation>
    </message>
    <message>
        <source>An instance of %1 follows from the axioms.</source>
        <translation>%1 のある代入例が公理から導けます。</translation>
    </message>
    <message>
        <source>%1 follows from the axioms.</source>
        <translation>%1 は公理から導けます。</translation>
    </message>
    <message>
        <source>Disproved.</source>
        <translation>反証しました。</translation>
    </message>
    <message>
        <source>%1 does not follow from the axioms.</source>
        <translation>%1 は公理から導けません。</translation>
    </message>
    <message>
        <source>%1 is not settled yet. Rules made so far: %2. Run goes on from here.</source>
        <translation>%1 はまだ決着していません。これまでに作った規則: %2 個。「実行」でここから続けます。</translation>
    </message>
    <message>
        <source>The run ended without settling %1. Another ordering may do better.</source>
        <translation>%1 が決着しないまま実行が終わりました。別の順序ならうまくいくかもしれません。</translation>
    </message>
    <message>
        <source>The finished rules give equal terms the same normal form, and these differ:</source>
        <translation>完成した規則では等しい項の正規形は同じになりますが、これらは異なります:</translation>
    </message>
    <message>
        <source>LaTeX</source>
        <translation>LaTeX</translation>
    </message>
    <message>
        <source>A finished completion settles the goal at once. Otherwise one runs in a new branch until the sides join, or cannot.</source>
        <translation>完備化が済んでいれば、目標はすぐに判定されます。そうでなければ、両辺が会同するか、会同しないと分かるまで、新しい分岐で完備化を実行します。</translation>
    </message>
    <message>
        <source>The proof, or what refutes the goal, will appear here.</source>
        <translation>証明、または目標の反証がここに表示されます。</translation>
    </message>
    <message>
        <source>The model that refutes the goal</source>
        <translation>目標を反証するモデル</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>モデル</translation>
    </message>
    <message>
        <source>No instance of %1 follows from the axioms.</source>
        <translation>%1 のどの代入例も公理から導かれません。</translation>
    </message>
    <message>
        <source>Looking for a proof of %1, or a model that refutes it. Rules made so far: %2.</source>
        <translation>%1 の証明または反例モデルを探しています。これまでに作られた規則: %2。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::HandoutDialog</name>
    <message>
        <source>Only steps that make, change or delete a &amp;rule</source>
        <translation>規則を作る・変える・削除するステップのみ(&amp;R)</translation>
    </message>
    <message>
        <source>Handout</source>
        <translation>配布資料</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>エクスポート…</translation>
    </message>
    <message>
        <source>&amp;From step</source>
        <translation>開始ステップ(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;To step</source>
        <translation>終了ステップ(&amp;T)</translation>
    </message>
    <message>
        <source>Steps in the handout: %1</source>
        <translation>配布資料のステップ数: %1</translation>
    </message>
    <message>
        <source>A handout holds at most %1 steps.</source>
        <translation>配布資料に載せられるのは %1 ステップまでです。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::History</name>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>%1, handed over</source>
        <translation>%1、自動に切り替え</translation>
    </message>
</context>
<context>
    <name>joinery::ui::KboPages</name>
    <message>
        <source>Failure %1 of the procedure</source>
        <translation>手続きの失敗 %1</translation>
    </message>
    <message>
        <source>Pairs forced into the precedence</source>
        <translation>優先順位に強制される対</translation>
    </message>
    <message>
        <source>%1, since the sides of rule %2 must weigh the same</source>
        <translation>%1（規則 %2 の両辺が同じ重みになるため）</translation>
    </message>
    <message>
        <source>%1, since %2 is unary and must weigh 0</source>
        <translation>%1（%2 は単項で重みが 0 になるため）</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>ありません。</translation>
    </message>
    <message>
        <source>degenerate</source>
        <translation>退化</translation>
    </message>
    <message>
        <source>Inequalities</source>
        <translation>不等式</translation>
    </message>
    <message>
        <source>so also %1</source>
        <translation>したがって %1 も</translation>
    </message>
    <message>
        <source>no weight is negative</source>
        <translation>重みは負でない</translation>
    </message>
    <message>
        <source>w₀ is the weight of variables, and no constant weighs less. An inequality is degenerate if every solution makes it an equation; then the precedence or the first differing arguments must decide.</source>
        <translation>w₀ は変数の重みで、これより軽い定数はありません。どの解でも等号になる不等式を退化しているといい、その場合は優先順位か最初に異なる引数で決めます。</translation>
    </message>
    <message>
        <source>The cone grew too large to list its rays, so the solver Z3 went on. The verdict is exact.</source>
        <translation>錐が大きすぎて端線を列挙できないため、ソルバー Z3 で続けました。判定は厳密です。</translation>
    </message>
    <message>
        <source>Extreme rays</source>
        <translation>端線</translation>
    </message>
    <message>
        <source>No weights can help where a rule duplicates a variable.</source>
        <translation>変数を複製する規則には、どんな重みも役に立ちません。</translation>
    </message>
    <message>
        <source>The cone has too many rays to draw.</source>
        <translation>錐の端線が多すぎて描けません。</translation>
    </message>
    <message>
        <source>The only solution is to let everything weigh 0.</source>
        <translation>解は、すべての重みを 0 にするものだけです。</translation>
    </message>
    <message>
        <source>The cone of weights</source>
        <translation>重みの錐</translation>
    </message>
    <message>
        <source>Every solution is a sum of multiples of these.</source>
        <translation>どの解も、これらの定数倍の和です。</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>錐</translation>
    </message>
    <message>
        <source>The weights in use</source>
        <translation>使用中の重み</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Landscape</name>
    <message>
        <source>Arrows are rewrites, level lines are equations, and large dots are peaks.</source>
        <translation>矢印は書き換え、水平の線は等式、大きな点は山です。</translation>
    </message>
    <message>
        <source>Thick lines are new.</source>
        <translation>太い線は新しい部分です。</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>規則 %1: %2</translation>
    </message>
    <message>
        <source>Equation %1: %2</source>
        <translation>等式 %1: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LandscapePanel</name>
    <message>
        <source>Previous change</source>
        <translation>前の変化</translation>
    </message>
    <message>
        <source>Next change</source>
        <translation>次の変化</translation>
    </message>
    <message>
        <source>Stage of the proof</source>
        <translation>証明の段階</translation>
    </message>
    <message>
        <source>The proof as a landscape</source>
        <translation>地形としての証明</translation>
    </message>
    <message>
        <source>As the cursor moves through the run, a proof will wear down here to a single valley.</source>
        <translation>カーソルを進めると、証明が削られて一つの谷になっていきます。</translation>
    </message>
    <message>
        <source>Run the completion, or prove a goal, to get a proof.</source>
        <translation>証明を得るには、完備化を実行するか目標を証明してください。</translation>
    </message>
    <message>
        <source>Prove the goal to see its landscape.</source>
        <translation>地形を見るには目標を証明してください。</translation>
    </message>
    <message>
        <source>The rules so far do not join the sides of the goal, so there is no proof to draw.</source>
        <translation>これまでの規則では目標の両辺が会同しないので、描ける証明がありません。</translation>
    </message>
    <message>
        <source>The proof of %1 can be drawn from step %2 on.</source>
        <translation>%1 の証明はステップ %2 以降で描けます。</translation>
    </message>
    <message>
        <source>The proof of %1, stage %2 of %3.</source>
        <translation>%1 の証明、段階 %2 / %3。</translation>
    </message>
    <message>
        <source>Peaks whose sides now join have become valleys.</source>
        <translation>両側が会同するようになった山は、谷になりました。</translation>
    </message>
    <message>
        <source>It is a single valley: both sides rewrite to one term.</source>
        <translation>一つの谷になりました。両辺は同じ項に書き換わります。</translation>
    </message>
    <message>
        <source>This is where it starts.</source>
        <translation>ここが出発点です。</translation>
    </message>
    <message>
        <source>An equation became a rule, so its level steps became slopes.</source>
        <translation>等式が規則になり、水平のステップが斜面になりました。</translation>
    </message>
    <message>
        <source>An equation was simplified, so its level steps sank.</source>
        <translation>等式が簡単化され、水平のステップが下がりました。</translation>
    </message>
    <message>
        <source>An equation was deleted, so its level steps went.</source>
        <translation>等式が削除され、水平のステップが消えました。</translation>
    </message>
    <message>
        <source>The right side of a rule was simplified, so its slopes reach further down.</source>
        <translation>規則の右辺が簡単化され、斜面がさらに下まで延びました。</translation>
    </message>
    <message>
        <source>A rule became an equation again, so its slopes gave way to level steps.</source>
        <translation>規則が等式に戻り、斜面が水平のステップに替わりました。</translation>
    </message>
    <message>
        <source>A critical pair became an equation, which cuts off a peak.</source>
        <translation>危険対が等式になり、山を一つ切り落としました。</translation>
    </message>
    <message>
        <source>The new rules join what they could not join before.</source>
        <translation>新しい規則により、これまで会同しなかったものが会同します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LessonPanel</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Leave the lesson</source>
        <translation>レッスンを終了</translation>
    </message>
    <message>
        <source>%1, page %2 of %3</source>
        <translation>%1、%2 / %3 ページ</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>This run does not come to the step that the page is about.</source>
        <translation>この実行は、このページで扱うステップに到達しません。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::LifetimeTool</name>
    <message>
        <source>Lifetimes of the rules</source>
        <translation>規則の寿命</translation>
    </message>
    <message>
        <source>Press Run. Every rule then appears here as a bar from its birth to its deletion.</source>
        <translation>「実行」を押すと、各規則が誕生から削除までの棒として表示されます。</translation>
    </message>
    <message>
        <source>Each bar runs from a rule’s birth to its end: %1, %2, or %3 by going back.</source>
        <translation>各棒は規則の誕生から終わりまでを示します: %1、%2、または後戻りによる%3。</translation>
    </message>
    <message>
        <source>still holding</source>
        <translation>現存</translation>
    </message>
    <message>
        <source>deleted</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>undone</source>
        <translation>取り消し</translation>
    </message>
</context>
<context>
    <name>joinery::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Go</source>
        <translation>移動(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;To Step…</source>
        <translation>ステップを指定(&amp;T)…</translation>
    </message>
    <message>
        <source>S&amp;earch the Steps</source>
        <translation>ステップを検索(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>デバッグ(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>ツール(&amp;T)</translation>
    </message>
    <message>
        <source>Te&amp;ach</source>
        <translation>授業(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>E&amp;xport</source>
        <translation>エクスポート(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Picture</source>
        <translation>図(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Chart</source>
        <translation>グラフ(&amp;C)</translation>
    </message>
    <message>
        <source>Life &amp;Story of the Selected Rule</source>
        <translation>選んだ規則の履歴(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Keep Deleted Rules in the List</source>
        <translation>削除された規則を一覧に残す(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Breakpoints</source>
        <translation>中断点(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Note on This Step</source>
        <translation>このステップのメモ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Edit the Problem</source>
        <translation>問題を編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Close the Tab</source>
        <translation>タブを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>パネル(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Reset the Layout</source>
        <translation>配置をリセット(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>テーマ(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>As the &amp;System</source>
        <translation>システムに従う(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>ライト(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>ダーク(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;About Joinery</source>
        <translation>Joinery について(&amp;A)</translation>
    </message>
    <message>
        <source>Joinery %1, an explorer for term rewriting. It completes equations into rules, and shows the reason for every step. It is built with Qt, QCustomPlot, Graphviz, Z3 and GMP.</source>
        <translation>Joinery %1 は項書き換えを探究するためのツールです。等式を規則へ完備化し、各ステップの理由を示します。Qt、QCustomPlot、Graphviz、Z3、GMP を使っています。</translation>
    </message>
    <message>
        <source>About Joinery</source>
        <translation>Joinery について</translation>
    </message>
    <message>
        <source>Tool Bar</source>
        <translation>ツールバー</translation>
    </message>
    <message>
        <source>Go to Step</source>
        <translation>ステップへ移動</translation>
    </message>
    <message>
        <source>Step, from 0 to %1:</source>
        <translation>ステップ（0 から %1）:</translation>
    </message>
    <message>
        <source>This exercise is to be done without that tool.</source>
        <translation>この演習は、そのツールを使わずに解いてください。</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>プレゼンテーション(&amp;P)</translation>
    </message>
    <message>
        <source>Shows the tab full screen in large type, for a projector.</source>
        <translation>プロジェクター用に、タブを大きな文字で全画面表示します。</translation>
    </message>
    <message>
        <source>Predict &amp;First</source>
        <translation>先に予想(&amp;F)</translation>
    </message>
    <message>
        <source>In a presentation, hides the result of each step until the next key.</source>
        <translation>プレゼンテーションで、次のキーを押すまで各ステップの結果を隠します。</translation>
    </message>
    <message>
        <source>L&amp;arger Text</source>
        <translation>文字を大きく(&amp;A)</translation>
    </message>
    <message>
        <source>S&amp;maller Text</source>
        <translation>文字を小さく(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Usual Text Size</source>
        <translation>標準の文字サイズ(&amp;U)</translation>
    </message>
</context>
<context>
    <name>joinery::ui::NormalFormsPanel</name>
    <message>
        <source>Show more</source>
        <translation>さらに表示</translation>
    </message>
    <message>
        <source>Ground normal forms by size</source>
        <translation>大きさ順の基底正規形</translation>
    </message>
    <message>
        <source>The terms without variables that no rule rewrites will appear here.</source>
        <translation>どの規則でも書き換わらない、変数のない項がここに表示されます。</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>数えています…</translation>
    </message>
    <message>
        <source>There are infinitely many ground normal forms.</source>
        <translation>基底正規形は無限個あります。</translation>
    </message>
    <message>
        <source>There are at least %1 ground normal forms. Whether they are finitely many was not settled.</source>
        <translation>基底正規形は少なくとも %1 個あります。有限個かどうかは分かりませんでした。</translation>
    </message>
    <message>
        <source>There are no ground normal forms. That takes a constant that no rule rewrites.</source>
        <translation>基底正規形はありません。どの規則でも書き換わらない定数が必要です。</translation>
    </message>
    <message>
        <source>The number of ground normal forms is %1.</source>
        <translation>基底正規形は %1 個です。</translation>
    </message>
    <message>
        <source>Size %1</source>
        <translation>大きさ %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OrderingDetails</name>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Why each rule decreases</source>
        <translation>各規則が減少する理由</translation>
    </message>
    <message>
        <source>Each rule will appear here, with the reason that it decreases.</source>
        <translation>各規則が、減少する理由とともにここに表示されます。</translation>
    </message>
    <message>
        <source>Edited ordering</source>
        <translation>編集した順序</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>グラフ</translation>
    </message>
    <message>
        <source>This run uses %1. Drag from a symbol to one that is to be smaller, or use an arrow’s menu. An edit starts a new branch at the cursor.</source>
        <translation>この実行は%1を使っています。記号から、それより小さくしたい記号へドラッグするか、矢印のメニューを使ってください。編集すると、カーソル位置から新しい分岐が始まります。</translation>
    </message>
    <message>
        <source>This run uses %1. It covers every rule that has been oriented so far.</source>
        <translation>この実行は %1 を使います。これまでに向き付けたすべての規則が対象です。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OrderingEditor</name>
    <message>
        <source>none, or f &gt; g &gt; h</source>
        <translation>なし、または f &gt; g &gt; h</translation>
    </message>
    <message>
        <source>What is given for each symbol</source>
        <translation>各記号への指定</translation>
    </message>
    <message>
        <source>Given pairs:</source>
        <translation>指定する対:</translation>
    </message>
    <message>
        <source>Least value:</source>
        <translation>最小値:</translation>
    </message>
    <message>
        <source>The pairs that you give are kept. The rest is inferred.</source>
        <translation>指定した対は保たれ、残りは推論されます。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>重み</translation>
    </message>
    <message>
        <source>Grey weights are inferred. Type one to fix it, or clear it to leave it open.</source>
        <translation>灰色の重みは推論されたものです。入力すると固定され、消すと未定に戻ります。</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>多項式</translation>
    </message>
    <message>
        <source>Grey polynomials are inferred. Type one, such as 2x + x*y + 1, or clear it to leave it open.</source>
        <translation>灰色の多項式は推論されたものです。2x + x*y + 1 のように入力するか、消して未定に戻します。</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>Grey statuses are inferred. Type mul, left, right or an order such as 2 1, or clear it.</source>
        <translation>灰色のステータスは推論されたものです。mul、left、right、2 1 のような順番を入力するか、消してください。</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>記号</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Levels are inferred until you type one. Then a letter without goes with its inverse, or on level 1.</source>
        <translation>レベルは入力するまで推論されます。入力後は、指定のない文字は逆元と同じレベル、なければレベル 1 になります。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OutcomeBanner</name>
    <message>
        <source>This run is out of date: the problem or the settings have changed.</source>
        <translation>問題か設定が変わったため、この実行は古くなっています。</translation>
    </message>
    <message>
        <source>Run Again</source>
        <translation>再実行</translation>
    </message>
    <message>
        <source>Starts a new run. This one is kept as a branch.</source>
        <translation>新しい実行を始めます。この実行は分岐として残ります。</translation>
    </message>
    <message>
        <source>Rewrite a Term</source>
        <translation>項を書き換える</translation>
    </message>
    <message>
        <source>Prove a Goal</source>
        <translation>目標を証明</translation>
    </message>
    <message>
        <source>Complete with %1. Equal terms now have the same normal form.</source>
        <translation>完備になりました（%1）。等しい項は同じ正規形になります。</translation>
    </message>
    <message>
        <source>Ground-complete with %1. Equal terms without variables have the same normal form.</source>
        <translation>基底完備になりました（%1）。変数のない等しい項は同じ正規形になります。</translation>
    </message>
    <message>
        <source>Show the Proof</source>
        <translation>証明を表示</translation>
    </message>
    <message>
        <source>Show Them</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>The axioms imply %1, which makes every term equal to every other. No rules can say that.</source>
        <translation>公理から %1 が導かれ、すべての項が等しくなります。これは規則では表せません。</translation>
    </message>
    <message>
        <source>Edit the Problem</source>
        <translation>問題を編集</translation>
    </message>
    <message>
        <source>Nothing is left to do, but the checker cannot confirm the result, so it stays open.</source>
        <translation>することは残っていませんが、検査器が結果を確認できないため未決定です。</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>設定…</translation>
    </message>
    <message>
        <source>Failed: %1 must keep its direction, and the ordering (%2) cannot be extended to allow that.</source>
        <translation>失敗: %1 は向きを保つ必要がありますが、順序（%2）をそのように拡張できません。</translation>
    </message>
    <message>
        <source>Failed: %1 cannot become a rule under this ordering (%2) or any other, since neither side has all the variables.</source>
        <translation>失敗: %1 はどちらの辺もすべての変数を含まないため、この順序（%2）でも他の順序でも規則になれません。</translation>
    </message>
    <message>
        <source>Failed: no extension of the ordering (%2) orients %1, and nothing else is left to do.</source>
        <translation>失敗: 順序（%2）をどう拡張しても %1 を向き付けられず、他にすることもありません。</translation>
    </message>
    <message>
        <source>Failed: no extension of the ordering (%2) orients %1. Its sides share all variables, so Sakai’s new symbol cannot help.</source>
        <translation>失敗: 順序（%2）をどう拡張しても %1 を向き付けられません。両辺の変数が同じなので、Sakai の新記号も役に立ちません。</translation>
    </message>
    <message>
        <source>Add a New Symbol</source>
        <translation>新しい記号を追加</translation>
    </message>
    <message>
        <source>Names both sides by a new function of the variables that they share.</source>
        <translation>共通の変数を引数とする新しい関数で両辺を表します。</translation>
    </message>
    <message>
        <source>Name It Myself…</source>
        <translation>自分で名付ける…</translation>
    </message>
    <message>
        <source>Adds a new symbol, and asks for its name.</source>
        <translation>新しい記号を加え、その名前を尋ねます。</translation>
    </message>
    <message>
        <source>Find Another Ordering</source>
        <translation>別の順序を探す</translation>
    </message>
    <message>
        <source>Searches among all the orderings and strategies.</source>
        <translation>すべての順序と戦略の中から探します。</translation>
    </message>
    <message>
        <source>Ordered Completion</source>
        <translation>順序付き完備化</translation>
    </message>
    <message>
        <source>Keeps the equation, and uses it on the instances that it makes smaller.</source>
        <translation>等式を残し、小さくなる代入例にだけ使います。</translation>
    </message>
    <message>
        <source>Go Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>Goes to the last choice of ordering, where “What If” offers the other direction.</source>
        <translation>順序を最後に選んだ所へ移動します。そこで「もしも」から逆向きを選べます。</translation>
    </message>
    <message>
        <source>Another ordering may do better.</source>
        <translation>別の順序ならうまくいくかもしれません。</translation>
    </message>
    <message>
        <source>Proved: the rules join both sides of %1.</source>
        <translation>証明されました：規則により %1 の両辺は合流します。</translation>
    </message>
    <message>
        <source>Disproved: the sides of %1 have different normal forms.</source>
        <translation>反証されました：%1 の両辺の正規形は異なります。</translation>
    </message>
    <message>
        <source>Start Again</source>
        <translation>やり直す</translation>
    </message>
    <message>
        <source>%1 can never be oriented. It can be built in only together with associativity, by the line “ac %2”.</source>
        <translation>%1 は決して向き付けできません。組み込めるのは結合則と一緒の場合だけで、「ac %2」の行を使います。</translation>
    </message>
    <message>
        <source>Complete modulo AC with %1. Equal terms now have the same normal form, up to the order of summands.</source>
        <translation>%1 で AC を法として完備です。等しい項は、和の順序を除いて同じ正規形を持ちます。</translation>
    </message>
    <message>
        <source>Disproved: %1 fails in a model of the axioms with %2 elements.</source>
        <translation>反証されました: %1 は、要素数 %2 の公理のモデルで成り立ちません。</translation>
    </message>
    <message>
        <source>Show the Model</source>
        <translation>モデルを表示</translation>
    </message>
    <message>
        <source>Use Dependency Pairs</source>
        <translation>依存対を使う</translation>
    </message>
    <message>
        <source>Asks only that the rules terminate, which they may without any of the orderings.</source>
        <translation>規則が停止することだけを求めます。どの順序がなくても停止することはあります。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::OverlapGrid</name>
    <message>
        <source>Critical pairs: %1. Joining: %2. With two normal forms: %3. Skipped by the criterion: %4.</source>
        <translation>危険対: %1。会同する: %2。正規形が二つ: %3。基準で省略: %4。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Panels</name>
    <message>
        <source>Open Large</source>
        <translation>大きく開く</translation>
    </message>
    <message>
        <source>See and edit the precedence, weights, statuses and polynomials</source>
        <translation>優先順位、重み、ステータス、多項式を表示・編集します</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Life Story</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>中断点</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>優先順位</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Equations</source>
        <translation>等式</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PictureView</name>
    <message>
        <source>This is too large to draw.</source>
        <translation>大きすぎて描けません。</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Fit to the Panel</source>
        <translation>パネルに合わせる</translation>
    </message>
    <message>
        <source>Copy or Export</source>
        <translation>コピー / エクスポート</translation>
    </message>
    <message>
        <source>Fold as at First</source>
        <translation>元どおりに畳む</translation>
    </message>
    <message>
        <source>Copy the Picture</source>
        <translation>図をコピー</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Player</name>
    <message>
        <source>The engine could not go on, probably for lack of memory. The steps so far are kept.</source>
        <translation>おそらくメモリ不足のため、続行できませんでした。これまでのステップは残っています。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PlaygroundTool</name>
    <message>
        <source>Term</source>
        <translation>項</translation>
    </message>
    <message>
        <source>A term to rewrite</source>
        <translation>書き換える項</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>一歩ずつ</translation>
    </message>
    <message>
        <source>All derivations</source>
        <translation>すべての導出</translation>
    </message>
    <message>
        <source>Normal forms</source>
        <translation>正規形</translation>
    </message>
    <message>
        <source>Term:</source>
        <translation>項:</translation>
    </message>
    <message>
        <source>%1 Such rules are left out.</source>
        <translation>%1 このような規則は除外します。</translation>
    </message>
    <message>
        <source>There are no rules at the cursor yet.</source>
        <translation>カーソル位置にはまだ規則がありません。</translation>
    </message>
    <message>
        <source>Open or write a problem to get rules.</source>
        <translation>規則を得るには、問題を開くか入力してください。</translation>
    </message>
    <message>
        <source>Column %1: %2</source>
        <translation>%1 列目: %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::PrecedencePanel</name>
    <message>
        <source>Precedence graph</source>
        <translation>優先順位のグラフ</translation>
    </message>
    <message>
        <source>The symbols will appear here, the greatest on top.</source>
        <translation>記号が、大きいものを上にしてここに表示されます。</translation>
    </message>
    <message>
        <source>Show why it is needed</source>
        <translation>必要な理由を表示</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 を削除</translation>
    </message>
    <message>
        <source>Reverse to %1</source>
        <translation>%1 に反転</translation>
    </message>
    <message>
        <source>Add a pair</source>
        <translation>対を追加</translation>
    </message>
    <message>
        <source>Open Large</source>
        <translation>大きく開く</translation>
    </message>
    <message>
        <source>Dependency graph</source>
        <translation>依存グラフ</translation>
    </message>
    <message>
        <source>The dependency pairs will appear here.</source>
        <translation>ここに依存対が表示されます。</translation>
    </message>
    <message>
        <source>Dependency Graph</source>
        <translation>依存グラフ</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>優先順位</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>プレゼンテーション</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>The rules will appear here.</source>
        <translation>規則がここに表示されます。</translation>
    </message>
    <message>
        <source>Precedence</source>
        <translation>優先順位</translation>
    </message>
    <message>
        <source>Page Up, Page Down: turn the page</source>
        <translation>Page Up、Page Down: ページをめくる</translation>
    </message>
    <message>
        <source>← → step</source>
        <translation>← → ステップ</translation>
    </message>
    <message>
        <source>Shift: by rules</source>
        <translation>Shift: 規則ごと</translation>
    </message>
    <message>
        <source>P: “Predict first” is on</source>
        <translation>P:「先に予想」はオン</translation>
    </message>
    <message>
        <source>P: predict first</source>
        <translation>P: 先に予想</translation>
    </message>
    <message>
        <source>Esc: leave</source>
        <translation>Esc: 終了</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProblemEditor</name>
    <message>
        <source>Problem</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Type one equation on each line, such as e * x = x</source>
        <translation>1 行に一つ等式を入力します（例: e * x = x）</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProblemPanel</name>
    <message>
        <source>Line %1, column %2</source>
        <translation>%1 行 %2 列</translation>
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
        <translation>規則 %2 に対する規則 %1 の重なり: %3 個、うち未処理: %4 個。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ProofPlayer</name>
    <message>
        <source>Previous step of the proof</source>
        <translation>証明の前のステップ</translation>
    </message>
    <message>
        <source>Play or pause the proof</source>
        <translation>証明を再生または一時停止</translation>
    </message>
    <message>
        <source>Next step of the proof</source>
        <translation>証明の次のステップ</translation>
    </message>
    <message>
        <source>Step of the proof</source>
        <translation>証明のステップ</translation>
    </message>
    <message>
        <source>Dependency graph</source>
        <translation>依存グラフ</translation>
    </message>
    <message>
        <source>The reason for this step</source>
        <translation>このステップの理由</translation>
    </message>
    <message>
        <source>Step %1 of %2.</source>
        <translation>ステップ %1 / %2。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::QuestionPanel</name>
    <message>
        <source>In “Ask me” mode, the run stops here whenever an equation can go either way.</source>
        <translation>「確認」モードでは、等式をどちら向きにもできるたびに、ここで止まります。</translation>
    </message>
    <message>
        <source>%1 can go either way. Which shall it be?</source>
        <translation>%1 はどちら向きにもできます。どちらにしますか？</translation>
    </message>
    <message>
        <source>Ways to make this direction decrease</source>
        <translation>この向きを減少させる方法</translation>
    </message>
    <message>
        <source>Way %1: %2</source>
        <translation>方法 %1: %2</translation>
    </message>
    <message>
        <source>Right to left</source>
        <translation>右から左</translation>
    </message>
    <message>
        <source>Left to right</source>
        <translation>左から右</translation>
    </message>
    <message>
        <source>%1 (suggested)</source>
        <translation>%1（推奨）</translation>
    </message>
    <message>
        <source>This commits to %1.</source>
        <translation>これにより %1 が確定します。</translation>
    </message>
    <message>
        <source>%1 cannot be oriented. Its sides depend only on the variables that they share, so a new symbol can stand for both. What shall it be called?</source>
        <translation>%1 は向き付けられません。両辺は共通の変数にしか依存しないので、新しい記号で表せます。名前は何にしますか？</translation>
    </message>
    <message>
        <source>The equation</source>
        <translation>等式</translation>
    </message>
    <message>
        <source>Name of the new symbol</source>
        <translation>新しい記号の名前</translation>
    </message>
    <message>
        <source>Add the symbol</source>
        <translation>記号を追加</translation>
    </message>
    <message>
        <source>That name is taken.</source>
        <translation>その名前は使用済みです。</translation>
    </message>
    <message>
        <source>A short trial ends with %1.</source>
        <translation>短い試し実行は%1で終了します。</translation>
    </message>
    <message>
        <source>A short trial is still going at %1.</source>
        <translation>短い試し実行は%1の時点でまだ続いています。</translation>
    </message>
    <message>
        <source>A short trial fails.</source>
        <translation>短い試し実行は失敗します。</translation>
    </message>
    <message>
        <source>Trying it…</source>
        <translation>試しています…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RemedyBar</name>
    <message>
        <source>Edits the text. Undo takes it back.</source>
        <translation>テキストを編集します。元に戻すこともできます。</translation>
    </message>
    <message>
        <source>(1 of %1)</source>
        <translation>(1 / %1)</translation>
    </message>
    <message>
        <source>The answer rests on a doubtful reading:</source>
        <translation>この答えは不確かな読み方に基づいています:</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RewritingPanel</name>
    <message>
        <source>Back</source>
        <translation>戻る</translation>
    </message>
    <message>
        <source>One step</source>
        <translation>一歩進む</translation>
    </message>
    <message>
        <source>Strategy</source>
        <translation>戦略</translation>
    </message>
    <message>
        <source>Innermost</source>
        <translation>最内</translation>
    </message>
    <message>
        <source>Outermost</source>
        <translation>最外</translation>
    </message>
    <message>
        <source>Which redex a step takes: the leftmost innermost or the leftmost outermost.</source>
        <translation>各ステップで選ぶリデックス: 最左最内か最左最外です。</translation>
    </message>
    <message>
        <source>The term and its redexes</source>
        <translation>項とそのリデックス</translation>
    </message>
    <message>
        <source>Type a term above to see its redexes here.</source>
        <translation>上に項を入力すると、リデックスがここに表示されます。</translation>
    </message>
    <message>
        <source>The derivation so far</source>
        <translation>これまでの導出</translation>
    </message>
    <message>
        <source>The derivation will appear here.</source>
        <translation>導出がここに表示されます。</translation>
    </message>
    <message>
        <source>Rule %1: %2</source>
        <translation>規則 %1: %2</translation>
    </message>
    <message>
        <source>Rewriting to the normal form…</source>
        <translation>正規形まで書き換えています…</translation>
    </message>
    <message>
        <source>This is a normal form: no rule applies.</source>
        <translation>正規形です。適用できる規則はありません。</translation>
    </message>
    <message>
        <source>This is the term of step %1 again, so the rules loop.</source>
        <translation>ステップ %1 の項に戻ったので、規則はループします。</translation>
    </message>
    <message>
        <source>Click a ringed node to rewrite there. The tinted redex is the one that the strategy takes next.</source>
        <translation>輪の付いたノードをクリックすると、そこを書き換えます。色付きのリデックスは戦略が次に選ぶものです。</translation>
    </message>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>compiled rules</source>
        <translation>コンパイル済みの規則</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Jump to normal form</source>
        <translation>正規形へジャンプ</translation>
    </message>
    <message>
        <source>The rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Rule %1 gives %2</source>
        <translation>規則 %1 で %2</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RuleBrowser</name>
    <message>
        <source>Filter the rules</source>
        <translation>規則を絞り込む</translation>
    </message>
    <message>
        <source>Filter: i(x), size &gt; 5, uses = 0</source>
        <translation>絞り込み: i(x), size &gt; 5, uses = 0</translation>
    </message>
    <message>
        <source>Keeps the rules that hold an instance of a term or are one of l -&gt; r, whose left side has a certain size, or that have rewritten so often.</source>
        <translation>項のインスタンスを含む規則、l -&gt; r のインスタンスである規則、左辺が指定の大きさの規則、または指定の回数だけ書き換えに使われた規則に絞り込みます。</translation>
    </message>
    <message>
        <source>Order of the rules</source>
        <translation>規則の並び順</translation>
    </message>
    <message>
        <source>Oldest</source>
        <translation>古い順</translation>
    </message>
    <message>
        <source>Newest</source>
        <translation>新しい順</translation>
    </message>
    <message>
        <source>Smallest</source>
        <translation>小さい順</translation>
    </message>
    <message>
        <source>Largest</source>
        <translation>大きい順</translation>
    </message>
    <message>
        <source>Most used</source>
        <translation>使用回数順</translation>
    </message>
    <message>
        <source>The final rules</source>
        <translation>最終的な規則</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RuleSource</name>
    <message>
        <source>%1 if %2</source>
        <translation>%1（条件: %2）</translation>
    </message>
    <message>
        <source>Which rules to use</source>
        <translation>使う規則</translation>
    </message>
    <message>
        <source>The rules as written</source>
        <translation>書かれたとおりの規則</translation>
    </message>
    <message>
        <source>The rules of the earlier run, not of this text</source>
        <translation>このテキストではなく、以前の実行の規則</translation>
    </message>
    <message>
        <source>The run’s rules at the cursor</source>
        <translation>カーソル位置での実行の規則</translation>
    </message>
    <message>
        <source>None as written: they are meant modulo a law that is not AC</source>
        <translation>このままではなし: AC 以外の法則を法とするものです</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RunChart</name>
    <message>
        <source>The run is charted here. Drag along it to travel in time.</source>
        <translation>実行がここにグラフで表示されます。ドラッグすると時間を移動できます。</translation>
    </message>
    <message>
        <source>Rules (left)</source>
        <translation>規則（左）</translation>
    </message>
    <message>
        <source>%1: rules</source>
        <translation>%1: 規則</translation>
    </message>
    <message>
        <source>Waiting pairs (right)</source>
        <translation>待機中の対（右）</translation>
    </message>
    <message>
        <source>waiting pairs (right)</source>
        <translation>待機中の対（右）</translation>
    </message>
    <message>
        <source>Deletion</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Export the Chart as %1…</source>
        <translation>グラフを %1 でエクスポート…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::RunControls</name>
    <message>
        <source>Flat out</source>
        <translation>最高速</translation>
    </message>
    <message>
        <source>1 step/s</source>
        <translation>1 ステップ/秒</translation>
    </message>
    <message>
        <source>%1 steps/s</source>
        <translation>%1 ステップ/秒</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>Run to the &amp;End</source>
        <translation>最後まで実行(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Ordering</source>
        <translation>順序(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Mode</source>
        <translation>モード(&amp;M)</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>一つ戻る(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Previous New Rule</source>
        <translation>前の新規則(&amp;P)</translation>
    </message>
    <message>
        <source>Previous De&amp;letion</source>
        <translation>前の削除(&amp;L)</translation>
    </message>
    <message>
        <source>Previous Brea&amp;kpoint</source>
        <translation>前の中断点(&amp;K)</translation>
    </message>
    <message>
        <source>To the &amp;Start</source>
        <translation>最初へ(&amp;S)</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>一つ進む(&amp;F)</translation>
    </message>
    <message>
        <source>Next New &amp;Rule</source>
        <translation>次の新規則(&amp;R)</translation>
    </message>
    <message>
        <source>Next &amp;Deletion</source>
        <translation>次の削除(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Next Breakpoint</source>
        <translation>次の中断点(&amp;N)</translation>
    </message>
    <message>
        <source>To the L&amp;atest Step</source>
        <translation>最新のステップへ(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find an Ordering for Me</source>
        <translation>順序を自動で探す(&amp;F)</translation>
    </message>
    <message>
        <source>All Se&amp;ttings…</source>
        <translation>すべての設定(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>自動(&amp;A)</translation>
    </message>
    <message>
        <source>Joinery makes every choice.</source>
        <translation>すべての選択を Joinery が行います。</translation>
    </message>
    <message>
        <source>Ask &amp;Me</source>
        <translation>確認(&amp;M)</translation>
    </message>
    <message>
        <source>The run waits for you where an equation can go either way.</source>
        <translation>等式をどちら向きにもできる所で、あなたの選択を待ちます。</translation>
    </message>
    <message>
        <source>By &amp;Hand</source>
        <translation>手動(&amp;H)</translation>
    </message>
    <message>
        <source>You apply the inferences yourself.</source>
        <translation>推論を自分で適用します。</translation>
    </message>
    <message>
        <source>Start &amp;Again as a New Run</source>
        <translation>新しい実行としてやり直す(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>速く(&amp;F)</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>遅く(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Ordering: %1</source>
        <translation>順序: %1</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>モード</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速さ</translation>
    </message>
    <message>
        <source>Speed, from one step a second to flat out</source>
        <translation>速さ（毎秒 1 ステップから最高速まで）</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>分岐</translation>
    </message>
    <message>
        <source>The run or branch that is shown</source>
        <translation>表示する実行または分岐</translation>
    </message>
    <message>
        <source>Compare Branches</source>
        <translation>分岐を比較</translation>
    </message>
    <message>
        <source>Previous Inferen&amp;ce</source>
        <translation>前の推論(&amp;C)</translation>
    </message>
    <message>
        <source>Next &amp;Inference</source>
        <translation>次の推論(&amp;I)</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SearchPlayer</name>
    <message>
        <source>rule %1</source>
        <translation>規則 %1</translation>
    </message>
    <message>
        <source>given</source>
        <translation>指定</translation>
    </message>
    <message>
        <source>inferred</source>
        <translation>推論</translation>
    </message>
    <message>
        <source>attempted</source>
        <translation>試行</translation>
    </message>
    <message>
        <source>forbidden</source>
        <translation>禁止</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>撤回</translation>
    </message>
    <message>
        <source>The search on the precedence graph</source>
        <translation>優先順位グラフ上の探索</translation>
    </message>
    <message>
        <source>The precedence will appear here.</source>
        <translation>優先順位がここに表示されます。</translation>
    </message>
    <message>
        <source>Step of the search</source>
        <translation>探索のステップ</translation>
    </message>
    <message>
        <source>Previous step of the search</source>
        <translation>探索の前のステップ</translation>
    </message>
    <message>
        <source>Play or pause the search</source>
        <translation>探索を再生 / 一時停止</translation>
    </message>
    <message>
        <source>Next step of the search</source>
        <translation>探索の次のステップ</translation>
    </message>
    <message>
        <source>The search starts from the pairs that are given.</source>
        <translation>探索は指定された対から始まります。</translation>
    </message>
    <message>
        <source>Step %1 of %2.</source>
        <translation>ステップ %1 / %2。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SearchTool</name>
    <message>
        <source>Watch This Attempt</source>
        <translation>この試行を見る</translation>
    </message>
    <message>
        <source>The search is under way</source>
        <translation>探索中</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>試行</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>作業量</translation>
    </message>
    <message>
        <source>Ordering reached</source>
        <translation>到達した順序</translation>
    </message>
    <message>
        <source>The search could not go on, probably for lack of memory.</source>
        <translation>おそらくメモリ不足のため、探索を続けられませんでした。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Choose an example, or type some equations, first.</source>
        <translation>まず例題を選ぶか、等式を入力してください。</translation>
    </message>
    <message>
        <source>Searching for %1 s. Attempts so far: %2. Some problems have no answer, so stop when you like.</source>
        <translation>%1 秒間探索しています。これまでの試行: %2 回。答えのない問題もあるので、いつ止めてもかまいません。</translation>
    </message>
    <message>
        <source>Stopped before an ordering was found. That does not show that none exists.</source>
        <translation>順序が見つかる前に停止しました。存在しないと示されたわけではありません。</translation>
    </message>
    <message>
        <source>No attempt succeeded. Watch one to see why, and what else can be done.</source>
        <translation>成功した試行はありません。どれかを見ると、理由と他にできることが分かります。</translation>
    </message>
    <message>
        <source>Found: %1, which ends with %2.</source>
        <translation>見つかりました: %1（%2で終了）。</translation>
    </message>
    <message>
        <source>Out of budget</source>
        <translation>予算切れ</translation>
    </message>
    <message>
        <source>No attempt is complete. The selected one is ground-complete, which is enough for terms without variables.</source>
        <translation>完備になった試行はありません。選択中のものは基底完備で、変数のない項にはこれで十分です。</translation>
    </message>
    <message>
        <source>The search tries orderings of every kind, and then new symbols, with growing budgets, until one try completes the problem. Its attempts appear below.</source>
        <translation>探索は、あらゆる種類の順序、続いて新しい記号を、予算を増やしながら完備化できるまで試します。試行は下に表示されます。</translation>
    </message>
    <message>
        <source>No ordering or new symbol can help: %1 only permutes variables on which its sides depend.</source>
        <translation>どの順序や新しい記号も役に立ちません。%1 は、両辺が依存する変数を入れ替えるだけだからです。</translation>
    </message>
    <message>
        <source>Found: a model that refutes the goal.</source>
        <translation>見つかりました: 目標を反証するモデル。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Inferred, or give some: %1</source>
        <translation>推論します。指定する場合の例: %1</translation>
    </message>
    <message>
        <source>&amp;Ordering:</source>
        <translation>順序(&amp;O):</translation>
    </message>
    <message>
        <source>&amp;Precedence:</source>
        <translation>優先順位(&amp;P):</translation>
    </message>
    <message>
        <source>S&amp;tatus:</source>
        <translation>ステータス(&amp;T):</translation>
    </message>
    <message>
        <source>&amp;Weights:</source>
        <translation>重み(&amp;W):</translation>
    </message>
    <message>
        <source>Weight of a &amp;variable:</source>
        <translation>変数の重み(&amp;V):</translation>
    </message>
    <message>
        <source>Po&amp;lynomials:</source>
        <translation>多項式(&amp;L):</translation>
    </message>
    <message>
        <source>Least v&amp;alue:</source>
        <translation>最小値(&amp;A):</translation>
    </message>
    <message>
        <source>&amp;Next equation:</source>
        <translation>次の等式(&amp;N):</translation>
    </message>
    <message>
        <source>&amp;Criterion for critical pairs:</source>
        <translation>危険対の基準(&amp;C):</translation>
    </message>
    <message>
        <source>An &amp;unorientable equation:</source>
        <translation>向き付けられない等式(&amp;U):</translation>
    </message>
    <message>
        <source>Go &amp;back when a choice of ordering fails or runs away</source>
        <translation>順序の選択が失敗・暴走したら後戻りする(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Keep the direction of imported rules</source>
        <translation>取り込んだ規則の向きを保つ(&amp;K)</translation>
    </message>
    <message>
        <source>Let the search for an ordering add no new &amp;symbols</source>
        <translation>順序の探索で新しい記号を加えない(&amp;S)</translation>
    </message>
    <message>
        <source>Stop when the problem’s &amp;goal is settled</source>
        <translation>問題の目標が決着したら止める(&amp;G)</translation>
    </message>
    <message>
        <source>Var&amp;y the choices:</source>
        <translation>選択を変える(&amp;Y):</translation>
    </message>
    <message>
        <source>No: take the most promising</source>
        <translation>変えない: 最も有望なもの</translation>
    </message>
    <message>
        <source>Each number varies the choices of ordering in its own repeatable way.</source>
        <translation>数ごとに、再現可能な形で順序の選択が変わります。</translation>
    </message>
    <message>
        <source>Pause at this much &amp;memory:</source>
        <translation>一時停止するメモリ量(&amp;M):</translation>
    </message>
    <message>
        <source> MB</source>
        <translation> MB</translation>
    </message>
    <message>
        <source>Branch &amp;from Step %1</source>
        <translation>ステップ %1 から分岐(&amp;F)</translation>
    </message>
    <message>
        <source>Goes on from the cursor under these settings, and keeps this run.</source>
        <translation>この実行を残したまま、カーソル位置からこの設定で続けます。</translation>
    </message>
    <message>
        <source>Automatic: only in large systems</source>
        <translation>自動: 大きな系でのみ</translation>
    </message>
    <message>
        <source>Bu&amp;ild in associativity and commutativity (AC)</source>
        <translation>結合則と可換則 (AC) を組み込む(&amp;I)</translation>
    </message>
    <message>
        <source>L&amp;evels:</source>
        <translation>レベル(&amp;E):</translation>
    </message>
    <message>
        <source>New symbols for:</source>
        <translation>新しい記号を付ける対象:</translation>
    </message>
    <message>
        <source>Nothing, or words or terms: %1</source>
        <translation>なし、または語や項: %1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Setup</name>
    <message>
        <source>The problem is still being read.</source>
        <translation>問題をまだ読み込んでいます。</translation>
    </message>
    <message>
        <source>There is nothing to run yet. Choose an example, or type some equations.</source>
        <translation>実行するものがまだありません。例題を選ぶか、等式を入力してください。</translation>
    </message>
    <message>
        <source>The problem has an error. %1</source>
        <translation>問題に誤りがあります。%1</translation>
    </message>
    <message>
        <source>Goal %1</source>
        <translation>目標 %1</translation>
    </message>
    <message>
        <source>%1, not run</source>
        <translation>%1、未実行</translation>
    </message>
    <message>
        <source>This exercise is to be done without the engine.</source>
        <translation>この演習は、自動の完備化を使わずに解いてください。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SignatureModel</name>
    <message>
        <source>symbol</source>
        <translation>記号</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>prefix</source>
        <translation>前置</translation>
    </message>
    <message>
        <source>infix</source>
        <translation>中置</translation>
    </message>
    <message>
        <source>postfix</source>
        <translation>後置</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Arity</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>Fixity</source>
        <translation>記法</translation>
    </message>
    <message>
        <source>Click or press F2 to change it. The text changes with it.</source>
        <translation>クリックまたは F2 で変更します。テキストも一緒に変わります。</translation>
    </message>
    <message>
        <source>AC symbol</source>
        <translation>AC 記号</translation>
    </message>
    <message>
        <source>An AC symbol is associative and commutative. Click or press F2 to change it.</source>
        <translation>AC 記号は結合的かつ可換です。変更するにはクリックするか F2 を押します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::SignatureTable</name>
    <message>
        <source>Signature: how each name is read</source>
        <translation>シグネチャ: 各名前の読み方</translation>
    </message>
    <message>
        <source>The symbols and variables of the problem will appear here.</source>
        <translation>問題の記号と変数がここに表示されます。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>Reading the problem…</source>
        <translation>問題を読み込んでいます…</translation>
    </message>
    <message>
        <source>Choose an example, open a file, or type some equations.</source>
        <translation>例題を選ぶか、ファイルを開くか、等式を入力してください。</translation>
    </message>
    <message>
        <source>Ready. Press Run to complete these equations.</source>
        <translation>準備ができました。「実行」を押すと等式を完備化します。</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>実行中…</translation>
    </message>
    <message>
        <source>Waiting for your answer</source>
        <translation>回答を待っています</translation>
    </message>
    <message>
        <source>%1: %2, checked</source>
        <translation>%1: %2、検査済み</translation>
    </message>
    <message>
        <source>By hand: select an equation or a rule, and choose an inference.</source>
        <translation>手動: 等式か規則を選び、推論を選んでください。</translation>
    </message>
    <message>
        <source>Looking back. Run plays on from here.</source>
        <translation>過去を表示中です。「実行」でここから再生します。</translation>
    </message>
    <message>
        <source>Stopped. Run goes on from here.</source>
        <translation>停止しました。「実行」でここから続けます。</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Type your answer, and have it checked.</source>
        <translation>解答を入力して、答え合わせをしてください。</translation>
    </message>
    <message>
        <source>Step %1 of %2  ·  Rules: %3  ·  Equations: %4</source>
        <translation>ステップ %1 / %2  ·  規則: %3  ·  等式: %4</translation>
    </message>
    <message>
        <source>Waiting pairs: %1</source>
        <translation>待機中の対: %1</translation>
    </message>
    <message>
        <source>The panels show “%1”, a run of an earlier text.</source>
        <translation>パネルには、以前のテキストの実行「%1」が表示されています。</translation>
    </message>
    <message>
        <source>Complete modulo AC</source>
        <translation>AC を法として完備</translation>
    </message>
    <message>
        <source>Ready. Run completes these equations, and Prove settles the goal.</source>
        <translation>準備完了。「実行」でこれらの等式を完備化し、「証明」で目標を判定します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepBar</name>
    <message>
        <source>What If</source>
        <translation>もしも</translation>
    </message>
    <message>
        <source>What &amp;If</source>
        <translation>もしも(&amp;I)</translation>
    </message>
    <message>
        <source>Your note on this step</source>
        <translation>このステップのメモ</translation>
    </message>
    <message>
        <source>Add a note to this step</source>
        <translation>このステップにメモを追加</translation>
    </message>
    <message>
        <source>Choose otherwise at this step, and go on as a new branch. This run is kept.</source>
        <translation>このステップで別の選択をし、新しい分岐として続けます。この実行は残ります。</translation>
    </message>
    <message>
        <source>Go On with Other &amp;Settings…</source>
        <translation>別の設定で続ける(&amp;S)…</translation>
    </message>
    <message>
        <source>Go On, and &amp;Ask Me at Each Choice</source>
        <translation>選択のたびに確認しながら続ける(&amp;A)</translation>
    </message>
    <message>
        <source>Go On by &amp;Hand</source>
        <translation>手動で続ける(&amp;H)</translation>
    </message>
    <message>
        <source>Orient It the &amp;Other Way: %1</source>
        <translation>逆向きにする(&amp;O): %1</translation>
    </message>
    <message>
        <source>Rule %1 reversed</source>
        <translation>規則 %1 を反転</translation>
    </message>
    <message>
        <source>Equation %1 next</source>
        <translation>次は等式 %1</translation>
    </message>
    <message>
        <source>Orient Next: %1</source>
        <translation>次に向き付ける: %1</translation>
    </message>
    <message>
        <source>Looking for other orientations…</source>
        <translation>他の向き付けを探しています…</translation>
    </message>
    <message>
        <source>It cannot go the other way. %1</source>
        <translation>逆向きにはできません。%1</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepList</name>
    <message>
        <source>All</source>
        <translation>すべて</translation>
    </message>
    <message>
        <source>New rules</source>
        <translation>新しい規則</translation>
    </message>
    <message>
        <source>Deletions</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Compositions</source>
        <translation>合成</translation>
    </message>
    <message>
        <source>Critical pairs</source>
        <translation>危険対</translation>
    </message>
    <message>
        <source>Skipped pairs</source>
        <translation>省略した対</translation>
    </message>
    <message>
        <source>Ordering</source>
        <translation>順序</translation>
    </message>
    <message>
        <source>Unorientable</source>
        <translation>向き付け不能</translation>
    </message>
    <message>
        <source>With notes</source>
        <translation>メモ付き</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Search the steps</source>
        <translation>ステップを検索</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Finds a step’s number, words such as “rule 6”, a piece of a term, or your notes.</source>
        <translation>ステップ番号、「規則 6」のような語句、項の一部、メモを検索します。</translation>
    </message>
    <message>
        <source>Kinds of step to show</source>
        <translation>表示するステップの種類</translation>
    </message>
    <message>
        <source>No step matches.</source>
        <translation>該当するステップはありません。</translation>
    </message>
    <message>
        <source>Press Run, and the steps appear here, grouped by rule.</source>
        <translation>「実行」を押すと、ステップが規則ごとにまとめて表示されます。</translation>
    </message>
    <message>
        <source>Only the first %1 are listed.</source>
        <translation>最初の %1 件だけを表示しています。</translation>
    </message>
    <message>
        <source>Found so far: %1</source>
        <translation>これまでの該当: %1 件</translation>
    </message>
    <message>
        <source>Found: %1</source>
        <translation>該当: %1 件</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepOrResult</name>
    <message>
        <source>What the run came to</source>
        <translation>実行の結果</translation>
    </message>
    <message>
        <source>The final system</source>
        <translation>最終的な系</translation>
    </message>
    <message>
        <source>Rules made on the way: %1, of which deleted: %2. Critical pairs examined: %3.</source>
        <translation>途中で作った規則: %1 個（うち削除 %2 個）。調べた危険対: %3 個。</translation>
    </message>
    <message>
        <source>See the last step.</source>
        <translation>最後のステップを見る。</translation>
    </message>
    <message>
        <source>Overview of the run</source>
        <translation>実行の概要</translation>
    </message>
    <message>
        <source>The equation that ended the run</source>
        <translation>実行が終わる原因となった等式</translation>
    </message>
    <message>
        <source>The run ends at this equation.</source>
        <translation>実行はこの等式で終わります。</translation>
    </message>
    <message>
        <source>See the map of tries.</source>
        <translation>試みの地図を見る。</translation>
    </message>
    <message>
        <source>The final system has %1.</source>
        <translation>最終的な系には%1があります。</translation>
    </message>
    <message>
        <source>This is try %1.</source>
        <translation>これは %1 回目の試みです。</translation>
    </message>
    <message>
        <source>After %1 steps, the run has %2.</source>
        <translation>%1 ステップの時点で、実行には %2 があります。</translation>
    </message>
    <message>
        <source>The model that refutes the goal</source>
        <translation>目標を反証するモデル</translation>
    </message>
    <message>
        <source>A model refutes the goal, so the run need not go on.</source>
        <translation>モデルが目標を反証するので、実行を続ける必要はありません。</translation>
    </message>
    <message>
        <source>New symbols: %1.</source>
        <translation>新しい記号: %1。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StepPanel</name>
    <message>
        <source>What this step does</source>
        <translation>このステップの内容</translation>
    </message>
    <message>
        <source>Picture of this step</source>
        <translation>このステップの図</translation>
    </message>
    <message>
        <source>Type some equations or choose an example. Each step of the run is drawn here.</source>
        <translation>等式を入力するか例題を選んでください。実行の各ステップがここに描かれます。</translation>
    </message>
    <message>
        <source>Run the completion, or take one step at a time. Each step is drawn here.</source>
        <translation>完備化を実行するか、一歩ずつ進めてください。各ステップがここに描かれます。</translation>
    </message>
    <message>
        <source>Completion turns these equations into rules that give every term one normal form.</source>
        <translation>完備化はこれらの等式を、どの項にもただ一つの正規形を与える規則に変えます。</translation>
    </message>
    <message>
        <source>Step %1.</source>
        <translation>ステップ %1.</translation>
    </message>
</context>
<context>
    <name>joinery::ui::StoryPanel</name>
    <message>
        <source>Life story of the selected rule</source>
        <translation>選んだ規則の履歴</translation>
    </message>
    <message>
        <source>Select a rule, even a deleted one, to see where it came from and what became of it.</source>
        <translation>規則を選ぶと（削除されたものでも）、どこから来てどうなったかが分かります。</translation>
    </message>
    <message>
        <source>see step %1</source>
        <translation>ステップ %1 を見る</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Teaching</name>
    <message>
        <source>Lessons</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>&amp;Rules as LaTeX…</source>
        <translation>規則を LaTeX で(&amp;R)…</translation>
    </message>
    <message>
        <source>&amp;Proof as LaTeX…</source>
        <translation>証明を LaTeX で(&amp;P)…</translation>
    </message>
    <message>
        <source>The proof of the goal, or else of the rules at the cursor.</source>
        <translation>目標の証明、目標がなければカーソル位置の規則の証明です。</translation>
    </message>
    <message>
        <source>Steps as a PDF &amp;Handout…</source>
        <translation>ステップを PDF 配布資料に(&amp;H)…</translation>
    </message>
    <message>
        <source>&amp;Copy One to Edit</source>
        <translation>コピーして編集(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Exercises</source>
        <translation>演習(&amp;E)</translation>
    </message>
    <message>
        <source>Exercises</source>
        <translation>演習</translation>
    </message>
    <message>
        <source>&amp;Open a Lesson or an Exercise…</source>
        <translation>レッスンまたは演習を開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a lesson or an exercise</source>
        <translation>レッスンまたは演習を開く</translation>
    </message>
    <message>
        <source>Lessons and exercises</source>
        <translation>レッスンと演習</translation>
    </message>
    <message>
        <source>The file cannot be opened</source>
        <translation>ファイルを開けません</translation>
    </message>
    <message>
        <source>The verdict of the Termination or Confluence tool if one is open, or else of the run, as CPF.</source>
        <translation>停止性または合流性のツールが開いていればその判定を、なければ実行の判定を CPF で書き出します。</translation>
    </message>
    <message>
        <source>No certificate is written</source>
        <translation>証明書は書き出されません</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>証明書</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>書き出し中…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>A term is too large to export.</source>
        <translation>項が大きすぎて書き出せません。</translation>
    </message>
    <message>
        <source>Certificate for Ce&amp;TA…</source>
        <translation>CeTA 用の証明書(&amp;T)…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::TerminationTool</name>
    <message>
        <source>Complete with it</source>
        <translation>これで完備化</translation>
    </message>
    <message>
        <source>Start a new run of completion with this ordering given</source>
        <translation>この順序を指定して、新しい完備化を始めます</translation>
    </message>
    <message>
        <source>The rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>Each rule will appear here, with the reason that it decreases.</source>
        <translation>各規則が、減少する理由とともにここに表示されます。</translation>
    </message>
    <message>
        <source>The derivation that comes back to its start</source>
        <translation>出発点に戻る導出</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>ループ</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>規則</translation>
    </message>
    <message>
        <source>This tool does not handle rules with conditions.</source>
        <translation>このツールは条件付き規則を扱えません。</translation>
    </message>
    <message>
        <source>Two-way rules are left out.</source>
        <translation>双方向規則は除外します。</translation>
    </message>
    <message>
        <source>Back to the first</source>
        <translation>最初に戻る</translation>
    </message>
    <message>
        <source>Next minimal precedence</source>
        <translation>次の極小の優先順位</translation>
    </message>
    <message>
        <source>Self-embedding</source>
        <translation>自己埋め込み</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Any method</source>
        <translation>任意の方法</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>証明</translation>
    </message>
    <message>
        <source>There are no rules yet. This tool looks for a proof that rules terminate, or for a loop.</source>
        <translation>まだ規則がありません。このツールは規則が停止することの証明か、ループを探します。</translation>
    </message>
    <message>
        <source>Looking for a proof…</source>
        <translation>証明を探しています…</translation>
    </message>
    <message>
        <source>There is no quick proof, and no short loop. Searching on…</source>
        <translation>手早い証明も短いループもありません。探索を続けています…</translation>
    </message>
    <message>
        <source>This is about the run’s rules alone: its equations are left out. The list above also has the rules as written.</source>
        <translation>これは実行の規則だけについての結果で、等式は含みません。上のリストでは、書かれたとおりの規則も選べます。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>The arrow keys move through the steps. Plus and minus zoom.</source>
        <translation>矢印キーでステップを移動し、プラスとマイナスで拡大・縮小します。</translation>
    </message>
    <message>
        <source>Click or drag to move through the run. The wheel zooms.</source>
        <translation>クリックやドラッグで移動し、ホイールで拡大・縮小します。</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>ステップ %1: %2</translation>
    </message>
    <message>
        <source>Show the Whole Run</source>
        <translation>実行全体を表示</translation>
    </message>
    <message>
        <source>Export the Chart’s Data as CSV…</source>
        <translation>グラフのデータを CSV でエクスポート…</translation>
    </message>
</context>
<context>
    <name>joinery::ui::ToolPage</name>
    <message>
        <source>Stopped.</source>
        <translation>停止しました。</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>続ける</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>This could not be worked out.</source>
        <translation>計算できませんでした。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::TriesTool</name>
    <message>
        <source>Map of the tries</source>
        <translation>試みの地図</translation>
    </message>
    <message>
        <source>The run has not gone back to any choice. If it does, its tries appear here.</source>
        <translation>この実行はまだどの選択にも後戻りしていません。後戻りすると、その試みがここに表示されます。</translation>
    </message>
    <message>
        <source>Each try stands below the one whose choice it takes back. Its bar shows how many rules it made.</source>
        <translation>各試みは、それが選択を取り消した試みの下に並びます。棒は生成した規則の数を表します。</translation>
    </message>
</context>
<context>
    <name>joinery::ui::WaysOutBar</name>
    <message>
        <source>Use a wreath ordering</source>
        <translation>リース積順序を使う</translation>
    </message>
    <message>
        <source>Use another %1</source>
        <translation>別の %1 を使う</translation>
    </message>
    <message>
        <source>Name %1</source>
        <translation>%1 に名前を付ける</translation>
    </message>
    <message>
        <source>Search for a way</source>
        <translation>打開策を探す</translation>
    </message>
    <message>
        <source>Searches among all the orderings and strategies, and among terms to name.</source>
        <translation>すべての順序と戦略、名前を付ける項の中から探します。</translation>
    </message>
    <message>
        <source>Go back to the choice</source>
        <translation>選択まで戻る</translation>
    </message>
    <message>
        <source>Change the ordering</source>
        <translation>順序を変更</translation>
    </message>
    <message>
        <source>Trying ways out…</source>
        <translation>打開策を試しています…</translation>
    </message>
    <message>
        <source>Or start again:</source>
        <translation>または最初から:</translation>
    </message>
    <message>
        <source>%1 (ends with %2)</source>
        <translation>%1 (%2 で終了)</translation>
    </message>
    <message>
        <source>%1 (settles the goal)</source>
        <translation>%1 (目標が決着)</translation>
    </message>
    <message>
        <source>A short trial did not end.</source>
        <translation>短い試行では終わりませんでした。</translation>
    </message>
    <message>
        <source>Use the %1</source>
        <translation>%1 を使う</translation>
    </message>
</context>
<context>
    <name>joinery::ui::Workspace</name>
    <message>
        <source>Views</source>
        <translation>ビュー</translation>
    </message>
    <message>
        <source>Go to the Error</source>
        <translation>誤りの箇所へ</translation>
    </message>
    <message>
        <source>Paused at a breakpoint: %1</source>
        <translation>中断点で一時停止しました: %1</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>続行</translation>
    </message>
    <message>
        <source>Raise the Limit…</source>
        <translation>上限を上げる…</translation>
    </message>
    <message>
        <source>Close Other Runs…</source>
        <translation>他の実行を閉じる…</translation>
    </message>
    <message>
        <source>Paused at the memory limit of %1 MB. All steps so far are kept.</source>
        <translation>メモリの上限 %1 MB で一時停止しました。これまでのステップはすべて残っています。</translation>
    </message>
    <message>
        <source>Close the tab</source>
        <translation>タブを閉じる</translation>
    </message>
</context>
</TS>
