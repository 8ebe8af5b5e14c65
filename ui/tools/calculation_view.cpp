#include "tools/calculation_view.hpp"
#include "picture/redex.hpp"

namespace joinery::ui {
namespace {

constexpr std::size_t mostCalculationRows = 1000;
constexpr int citedTextLimit = 40;

} // namespace

CalculationView::CalculationView(QWidget* parent) : TextTable(parent) {
    connect(this, &TextTable::linkActivated, this, &CalculationView::toggle);
}

void CalculationView::setProof(Run run, Proof proof) {
    run_ = std::move(run);
    proof_ = std::move(proof);
    unfolded_.clear();
    // A goal that is just one lemma would show nothing of its proof.
    if (proof_->goal.value().links.size() == 1)
        unfolded_.insert("lemma:.0");
    showProof();
}

void CalculationView::setNote(std::vector<TextRow> rows) {
    run_ = {};
    proof_.reset();
    setRows(std::move(rows));
}

void CalculationView::toggle(const QString& link) {
    if (!link.startsWith("lemma:") || !proof_)
        return;
    if (unfolded_.erase(link) == 0)
        unfolded_.insert(link);
    showProof();
}

Text CalculationView::citation(const Lemma& lemma, const QString& link) const {
    const Text statement = equationText(run_.signature(), lemma.equation, "=", citedTextLimit).inked(Ink::Muted);
    switch (lemma.kind) {
    case Lemma::Kind::Axiom:
        return fill(tr("by the axiom %1"), {statement});
    case Lemma::Kind::Definition:
        return fill(tr("by the definition %1"), {statement});
    case Lemma::Kind::Derived:
        break;
    }
    const Text handle =
        Text(unfolded_.contains(link) ? "▾ " : "▸ ") + Text(tr("lemma %1").arg(raw(run_[lemma.step].rule)));
    return fill(tr("by %1: %2"), {handle.linked(link), statement});
}

void CalculationView::showProof() {
    struct Open {
        const Chain* chain;
        QString link;
        std::size_t next = 0;
    };
    const Proof& proof = proof_.value();
    std::vector<TextRow> rows;
    for (std::vector<Open> open{{&proof.goal.value(), "lemma:"}}; !open.empty() && rows.size() < mostCalculationRows;) {
        const Chain& chain = *open.back().chain;
        const std::size_t line = open.back().next++;
        if (line == chain.terms.size()) {
            open.pop_back();
            continue;
        }
        std::vector<Mark> marks;
        if (line < chain.links.size()) {
            const ProofLink& next = chain.links[line];
            const Equation& used = proof.lemmas[next.lemma].equation;
            marks.push_back(marksOfRewrite(run_.theory(), chain.terms[line], chain.terms[line + 1],
                                           next.reversed ? used.reversed() : used, next.position)
                                .taken);
        }
        const Text term = termText(run_.signature(), chain.terms[line], marks);
        const int depth = int(open.size()) - 1;
        if (line == 0) {
            rows.push_back({{mathText("= ").inked(Ink::Paper) + term, Text()}, depth});
            continue;
        }
        const Lemma& lemma = proof.lemmas[chain.links[line - 1].lemma];
        const QString link = open.back().link + '.' + QString::number(line - 1);
        rows.push_back({{mathText("= ") + term, citation(lemma, link)}, depth});
        if (lemma.kind == Lemma::Kind::Derived && unfolded_.contains(link))
            open.push_back({&lemma.chain, link});
    }
    if (rows.size() == mostCalculationRows)
        rows.push_back({{Text(tr("The rest is too long to show here. Export the proof to read all of it."))}});
    setRows(std::move(rows));
}

} // namespace joinery::ui
