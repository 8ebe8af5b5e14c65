#include "ordering/kbo_pages.hpp"

#include "ordering/cone_picture.hpp"
#include "picture/picture_view.hpp"
#include "steps/ordering_text.hpp"

#include <QSplitter>

namespace joinery::ui {
namespace {

void addConclusionRows(std::vector<TextRow>& rows, const ChosenRules& rules, const KboReport& report) {
    const Signature& signature = rules.system.signature;
    if (report.failure) {
        const auto number = rules.system.rules.empty() ? 0 : rules.system.rules[report.failure->rule].number();
        rows.push_back(headingRow(KboPages::tr("Failure %1 of the procedure").arg(raw(report.failure->kind))));
        rows.push_back({{Text(translated(describe(*report.failure, signature, rules.system.equations(), number)))
                             .inked(Ink::Deleted)}});
    } else {
        std::vector<Text> weights{unknownText(signature, 0) +
                                  mathText(" = " + QString::number(report.ordering.variableWeight))};
        for (const auto& [symbol, weight] : report.ordering.weights)
            weights.push_back(unknownText(signature, unknownOf(symbol)) + mathText(" = " + QString::number(weight)));
        rows.push_back(headingRow(KboPages::tr("The weights in use")));
        rows.push_back({{shortList(std::move(weights), mostTableRows)}});
    }
    rows.push_back(headingRow(KboPages::tr("Pairs forced into the precedence")));
    for (const auto& [pair, rule] : std::span(report.forced).first(std::min(report.forced.size(), mostTableRows))) {
        const Text why = rule ? fill(KboPages::tr("%1, since the sides of rule %2 must weigh the same"),
                                     {pairText(signature, pair), rules.name(*rule)})
                              : fill(KboPages::tr("%1, since %2 is unary and must weigh 0"),
                                     {pairText(signature, pair), symbolText(signature, pair.above)});
        rows.push_back({{why}});
    }
    if (report.forced.empty())
        rows.push_back(remarkRow(KboPages::tr("None.")));
}

void addInequalityRows(std::vector<TextRow>& rows, const ChosenRules& rules, const KboReport& report) {
    const Signature& signature = rules.system.signature;
    const auto addRow = [&](Text source, int indent, const LinearForm& excess, bool degenerate) {
        Text inequality = formulaText(inequalityText(excess, signature));
        if (degenerate)
            inequality = inequality.tinted(Ink::Inner) + Text("\u2003" + KboPages::tr("degenerate")).inked(Ink::Inner);
        rows.push_back({{std::move(source), std::move(inequality)}, indent});
    };
    rows.push_back(headingRow(KboPages::tr("Inequalities")));
    const std::size_t count = report.inequalities.size();
    for (const auto& [rule, position, excess, degenerate] :
         std::span(report.inequalities).first(std::min(count, mostTableRows))) {
        const Equation& sides = rules.system.rules[rule].equation;
        const Equation reduced{Term(sides.lhs.at(position)), Term(sides.rhs.at(position))};
        if (position == 0)
            addRow(numberedRule(rules, rule, 40), 0, excess, degenerate);
        else
            addRow(fill(KboPages::tr("so also %1"), {equationText(signature, reduced, ">", 40)}).inked(Ink::Muted), 1,
                   excess, degenerate);
    }
    if (count > mostTableRows)
        rows.push_back(omissionRow(count - mostTableRows));
    for (const SymbolId symbol : report.weightless)
        addRow(Text(KboPages::tr("no weight is negative")).inked(Ink::Muted), 1, {{{unknownOf(symbol), 1}}}, true);
    rows.push_back(remarkRow(KboPages::tr(
        "w₀ is the weight of variables, and no constant weighs less. An inequality is degenerate if every solution makes it an equation; then the precedence or the first differing arguments must decide.")));
    if (report.usedSolver)
        rows.push_back(remarkRow(
            KboPages::tr("The cone grew too large to list its rays, so the solver Z3 went on. The verdict is exact.")));
}

std::vector<TextRow> rayRows(const Signature& signature, const KboReport& report) {
    constexpr std::size_t mostRayCells = 1200;
    const std::size_t unknowns = signature.size() + 1;
    const std::size_t shown = std::min(report.rays.size(), mostRayCells / unknowns);
    std::vector<TextRow> rows{headingRow(KboPages::tr("Extreme rays")), {{{}}}};
    for (std::size_t unknown = 0; shown > 0 && unknown < unknowns; ++unknown)
        rows.back().cells.push_back(unknownText(signature, unknown));
    for (std::size_t ray = 0; ray < shown; ++ray) {
        rows.push_back({{rayName(ray).inked(Ink::Outer)}});
        for (const std::int64_t weight : report.rays[ray])
            rows.back().cells.push_back(mathText(QString::number(weight)).inked(weight == 0 ? Ink::Muted : Ink::Text));
    }
    if (shown < report.rays.size())
        rows.push_back(omissionRow(report.rays.size() - shown));
    return rows;
}

} // namespace

KboDisplay kboDisplay(const ChosenRules& rules, const OrderingSpec& given, const OrderingSpec& shown,
                      const std::stop_token& stop) {
    const Signature& signature = rules.system.signature;
    const bool hasSample = shown.weights.size() == signature.size();
    KboReport report =
        decideKbo(signature, rules.system.equations(), given, hasSample ? KboSample::Quick : KboSample::Smallest, stop);
    if (hasSample)
        report.ordering = shown;
    KboDisplay display;
    addConclusionRows(display.inequalities, rules, report);
    if (report.failure && report.failure->kind == KboFailureKind::Duplication && report.failure->position == 0) {
        display.inequalities.resize(2);
        display.whyNoCone = KboPages::tr("No weights can help where a rule duplicates a variable.");
        return display;
    }
    addInequalityRows(display.inequalities, rules, report);
    display.cone = conePicture(signature, report);
    display.whyNoCone = report.usedSolver ? KboPages::tr("The cone has too many rays to draw.")
                                          : KboPages::tr("The only solution is to let everything weigh 0.");
    if (!report.rays.empty())
        display.rays = rayRows(signature, report);
    return display;
}

KboPages::KboPages(QTabWidget* tabs)
    : QObject(tabs), tabs_(tabs), inequalities_(new TextTable(tabs)), conePage_(new QSplitter(tabs)),
      cone_(new PictureView(conePage_)), rays_(new TextTable(conePage_)) {
    inequalities_->setAccessibleName(tr("Inequalities"));
    inequalities_->setObjectName("inequalities");
    cone_->setAccessibleName(tr("The cone of weights"));
    cone_->setExportName("cone");
    cone_->setObjectName("cone");
    rays_->setAccessibleName(tr("Extreme rays"));
    rays_->setToolTip(tr("Every solution is a sum of multiples of these."));
    rays_->setLineWrapMode(QTextEdit::NoWrap);
    static_cast<QSplitter*>(conePage_)->setSizes({6200, 3800});
    tabs->addTab(inequalities_, tr("Inequalities"));
    tabs->addTab(conePage_, tr("Cone"));
    connect(inequalities_, &TextTable::linkActivated, this, &KboPages::linkActivated);
    present({});
}

void KboPages::present(const std::optional<KboDisplay>& display) {
    for (QWidget* page : {static_cast<QWidget*>(inequalities_), conePage_})
        tabs_->setTabVisible(tabs_->indexOf(page), display.has_value());
    if (!display)
        return;
    inequalities_->setRows(display->inequalities);
    cone_->setPlaceholder(display->whyNoCone);
    cone_->setPicture(display->cone);
    rays_->setRows(display->rays);
    rays_->setVisible(!display->rays.empty());
}

} // namespace joinery::ui
