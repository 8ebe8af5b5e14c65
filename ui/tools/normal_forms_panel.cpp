#include "tools/normal_forms_panel.hpp"

#include "jobs/background.hpp"
#include "picture/text_label.hpp"
#include "widgets/text_table.hpp"

#include <QBoxLayout>
#include <QLocale>
#include <QPushButton>

namespace joinery::ui {
namespace {

constexpr std::size_t firstListedForms = 200;
constexpr std::size_t mostListedForms = 800;

} // namespace

QString groupedDigits(const std::string& number) {
    constexpr qsizetype mostDigits = 60;
    QString digits = QString::fromStdString(number);
    if (digits.size() > mostDigits)
        return QString("%1%2%3… × 10^%4")
            .arg(digits.left(1), QLocale().decimalPoint(), digits.mid(1, 5))
            .arg(digits.size() - 1);
    for (qsizetype at = digits.size() - 3; at > 0; at -= 3)
        digits.insert(at, QLocale().groupSeparator());
    return digits;
}

NormalFormsPanel::NormalFormsPanel(QWidget* parent)
    : ToolPage(parent), more_(new QPushButton(tr("Show more"), this)), table_(new TextTable(this)) {
    adopt(table_, tr("Ground normal forms by size"),
          tr("The terms without variables that no rule rewrites will appear here."));
    auto* top = new QHBoxLayout;
    top->addWidget(sentenceLabel(), 1);
    top->addWidget(more_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(table_, 1);
    connect(more_, &QPushButton::clicked, this, [this] {
        limit_ *= 2;
        refresh();
    });
}

void NormalFormsPanel::setRules(ChosenRulesPtr rules) {
    if (rules_ == rules)
        return;
    rules_ = std::move(rules);
    limit_ = firstListedForms;
    job().cancel();
    invalidate();
}

void NormalFormsPanel::refresh() {
    more_->setEnabled(false);
    if (!rules_ || rules_->system.signature.size() == 0) {
        table_->setRows({});
        return say({});
    }
    sayWorking(tr("Counting…"));
    const auto work = [rules = rules_, limit = limit_](const std::stop_token& stop) {
        return std::pair{countNormalForms(rules->system, stop), listNormalForms(rules->system, limit, stop)};
    };
    inBackground(job(), work, [this](const auto& found) { showForms(found.first, found.second); });
}

void NormalFormsPanel::showForms(const NormalFormCount& count, const NormalFormList& list) {
    const Text number = Text(groupedDigits(count.number)).bold();
    if (count.kind == NormalFormCount::Kind::Infinite)
        say(tr("There are infinitely many ground normal forms."));
    else if (count.kind == NormalFormCount::Kind::AtLeast)
        say(fill(tr("There are at least %1 ground normal forms. Whether they are finitely many was not settled."),
                 {number}));
    else if (count.number == "0")
        say(tr("There are no ground normal forms. That takes a constant that no rule rewrites."));
    else
        say(fill(tr("The number of ground normal forms is %1."), {number}));
    more_->setEnabled(!list.whole && list.terms.size() == limit_ && limit_ < mostListedForms);

    std::map<std::uint32_t, std::vector<Text>> bySize;
    for (const Term& term : list.terms)
        bySize[symbolCount(term)].push_back(termText(rules_->system.signature, term));
    std::vector<TextRow> rows;
    for (const auto& [size, terms] : bySize)
        rows.push_back({{Text(tr("Size %1").arg(size).replace(' ', QChar::Nbsp)).inked(Ink::Muted),
                         joined(terms, Text(",\u2003"))}});
    if (!list.whole)
        rows.push_back({{Text(), Text("…")}});
    table_->setRows(std::move(rows));
}

} // namespace joinery::ui
