#include "picture/latex_signs.hpp"

#include <QHash>
#include <QStringList>

namespace joinery::ui {
namespace {

/// Each entry is a sign and the name of its command.
constexpr const char* namedSigns =
    "→to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ↦mapsto ↓downarrow ↑uparrow ↕updownarrow "
    "⇑Uparrow ⇓Downarrow ↗nearrow ↘searrow ↙swarrow ↖nwarrow ↠twoheadrightarrow ↣rightarrowtail ↪hookrightarrow "
    "↩hookleftarrow ⇀rightharpoonup ⇌rightleftharpoons ⇄rightleftarrows ⇉rightrightarrows ↛nrightarrow ⊸multimap "
    "↝leadsto ⇝rightsquigarrow ➔to ➝to ⟵longleftarrow ⟶longrightarrow ⟷longleftrightarrow ⟸Longleftarrow "
    "⟹Longrightarrow ⟺Longleftrightarrow ⟼longmapsto "
    "≈approx ≠neq ≥geq ≤leq ⩾geqslant ⩽leqslant ≻succ ≺prec ⪰succeq ⪯preceq ≽succcurlyeq ≼preccurlyeq ≡equiv ∼sim "
    "≃simeq ≅cong ≐doteq ≜triangleq ≍asymp ∝propto ≯ngtr ≮nless ≱ngeq ≰nleq ≁nsim ⊁nsucc ⊀nprec ≪ll ≫gg ≳gtrsim "
    "≲lesssim ≶lessgtr ≷gtrless ∣mid ∤nmid ∥parallel ⊢vdash ⊣dashv ⊨vDash ⊩Vdash "
    "·cdot ⋅cdot ∙bullet ・cdot ×times ÷div ∘circ ◦circ ○bigcirc •bullet ●bullet ∗ast ⋆star ★bigstar ☆star ⊕oplus "
    "⊖ominus ⊗otimes ⊘oslash ⊙odot ⊚circledcirc ⊛circledast ⊝circleddash ⊞boxplus ⊟boxminus ⊠boxtimes ⊡boxdot ±pm ∓mp "
    "∔dotplus ⋉ltimes ⋊rtimes ⋈bowtie ≀wr †dagger ‡ddagger ⋄diamond ◇Diamond ◊lozenge ◆blacklozenge "
    "¬neg ∧wedge ∨vee ⊻veebar ⊼barwedge ⋏curlywedge ⋎curlyvee ∩cap ∪cup ⊎uplus ⊓sqcap ⊔sqcup ⨿amalg ∈in ∉notin ∋ni "
    "⊂subset ⊃supset ⊆subseteq ⊇supseteq ⊊subsetneq ⊋supsetneq ⊏sqsubset ⊐sqsupset ⊑sqsubseteq ⊒sqsupseteq "
    "◁triangleleft ▷triangleright ⊲lhd ⊳rhd ⊴unlhd ⊵unrhd △bigtriangleup ▽bigtriangledown ▲blacktriangle "
    "▼blacktriangledown ▾blacktriangledown ▸blacktriangleright ▶blacktriangleright ‣blacktriangleright "
    "◀blacktriangleleft □square ■blacksquare ▪blacksquare ∎blacksquare "
    "∖setminus ∅emptyset ∞infty ⊤top ⊥bot ∂partial ∇nabla ∆Delta ∀forall ∃exists ∄nexists ∁complement √surd ∑Sigma "
    "∏Pi ∫smallint ∴therefore ∵because …ldots ⋯cdots ⋮vdots ⟨langle ⟩rangle 〈langle 〉rangle ⌊lfloor ⌋rfloor ⌈lceil "
    "⌉rceil ✓checkmark ✗times ♯sharp ♭flat ℓell ℏhbar ℵaleph ℘wp µmu "
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa ϰvarkappa λlambda μmu "
    "νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ϝdigamma "
    "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

QHash<QChar, QString> signTable() {
    QHash<QChar, QString> table{{u'−', "-"},
                                {u'′', "{}'"},
                                {u'″', "{}''"},
                                {u'⁻', "{}^{-}"},
                                {u'⁺', "{}^{+}"},
                                {u'ο', "o"},
                                {u'№', "\\mathrm{No}"},
                                {u'∕', "/"},
                                {u'∷', "\\mathrel{::}"},
                                {u'≔', "\\mathrel{:=}"},
                                {u'≉', "\\not\\approx "},
                                {u'≢', "\\not\\equiv "},
                                {u'≸', "\\not\\lessgtr "},
                                {u'≹', "\\not\\gtrless "},
                                {u'⟦', "[\\![ "},
                                {u'⟧', "]\\!] "}};
    for (const QString& entry : QString(namedSigns).split(u' '))
        table.insert(entry[0], '\\' + entry.mid(1) + ' ');
    const auto addAlphabet = [&](QStringView signs, QStringView plain, const QString& form) {
        for (qsizetype at = 0; at < signs.size(); ++at)
            table.insert(signs[at], form.arg(plain[at]));
    };
    addAlphabet(u"⁰¹²³⁴⁵⁶⁷⁸⁹ⁿⁱ", u"0123456789ni", "{}^{%1}");
    addAlphabet(u"₀₁₂₃₄₅₆₇₈₉₊₋ₐₑₒₓₖₘₙᵢⱼ", u"0123456789+-aeoxkmnij", "{}_{%1}");
    addAlphabet(u"ΑΒΕΖΗΙΚΜΝΟΡΤΧℎ", u"ABEZHIKMNOPTXh", "\\mathrm{%1}");
    addAlphabet(u"ℂℍℕℙℚℝℤ", u"CHNPQRZ", "\\mathbb{%1}");
    return table;
}

} // namespace

QString mathCommand(QChar character) {
    static const QHash<QChar, QString> commands = signTable();
    if (const auto known = commands.constFind(character); known != commands.constEnd())
        return *known;
    const char16_t code = character.unicode();
    const bool isSign = (code >= 0x2070 && code < 0x2C00) || character.script() == QChar::Script_Greek;
    return isSign ? QString("\\mbox{\\fbox{\\tiny U+%1}}").arg(QString::number(code, 16).toUpper()) : QString();
}

} // namespace joinery::ui
