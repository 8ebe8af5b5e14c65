#include "debugger/comparison_panel.hpp"

#include "debugger/run_chart.hpp"
#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/text_label.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"
#include "steps/sentence.hpp"
#include "steps/step_row.hpp"
#include "widgets/text_list.hpp"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QMenu>

namespace joinery::ui {
namespace {

constexpr std::array sideInks{Ink::Outer, Ink::Inner};

/// What the run chooses where it leaves the other.
Text partingText(const Run& run, StepId step, const Run& other) {
    const Step& taken = run[step];
    Text what = stepRow(run, step, false, 70);
    if (taken.kind == StepKind::Order && taken.premise != StepId::None)
        what = fill(ComparisonPanel::tr("It chooses %1"), {choiceText(run, step)});
    else if (taken.kind == StepKind::Order)
        what = stepSentence(run, step);
    const QString settings = Wording::summary(run.settings(), run.signature());
    if (settings != Wording::summary(other.settings(), other.signature()))
        what += Text('\n' + settings).inked(Ink::Muted);
    return fill(ComparisonPanel::tr("Step %1: %2"), {stepNumber(step), what});
}

} // namespace

class FinalRules : public TextModel {
public:
    explicit FinalRules(QObject* parent) : TextModel(2, parent) {}

    void show(std::array<Run, 2> runs, RunComparison comparison) {
        update(comparison.rules.size(), [&] {
            runs_ = std::move(runs);
            differing_ = comparison.rules.size() - comparison.common;
            rows_ = std::move(comparison.rules);
        });
    }

    Text cell(int row, int column) const override {
        const auto side = std::size_t(column);
        const Run& run = runs_.at(side);
        const StepId rule = rows_[std::size_t(row)].at(side);
        if (rule == StepId::None)
            return {};
        const Text formula = equationText(run.signature(), run.body(rule), run.isTwoWay(rule) ? "↔" : "→", 70);
        return Text(QString("%1  ").arg(raw(run[rule].rule))).inked(Ink::Muted) +
               (std::size_t(row) < differing_ ? formula.tinted(sideInks.at(side)) : formula);
    }

    Qt::Alignment alignment(int /*column*/) const override { return Qt::AlignLeft; }

private:
    std::array<Run, 2> runs_;
    std::vector<std::array<StepId, 2>> rows_;
    std::size_t differing_ = 0;
};

ComparisonPanel::ComparisonPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), choices_{new QComboBox(this), new QComboBox(this)},
      partings_{new TextLabel(this), new TextLabel(this)}, sentence_(new TextLabel(this)), rules_(new FinalRules(this)),
      table_(new TextList(rules_, tr("Final rules of both runs"), this)), chart_(new RunChart(this)) {
    choices_[0]->setAccessibleName(tr("First run"));
    choices_[1]->setAccessibleName(tr("Second run"));
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->setPlaceholder(tr("The final rules of both runs appear here, with their differences tinted."));
    chart_->setAccessibleName(tr("Curves of both runs"));
    chart_->setContextMenuPolicy(Qt::CustomContextMenu);
    auto* layout = new QGridLayout(this);
    layout->setVerticalSpacing(4);
    layout->addWidget(sentence_, 1, 0, 1, 2);
    layout->addWidget(table_, 3, 0, 1, 2);
    layout->addWidget(chart_, 4, 0, 1, 2);
    layout->setRowStretch(3, 1);

    auto* pacer = new Pacer(
        session, this, [this] { refresh(); }, 500);
    for (std::size_t side = 0; side < 2; ++side) {
        choices_.at(side)->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        partings_.at(side)->setAlignment(Qt::AlignTop);
        partings_.at(side)->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(choices_.at(side), 0, int(side));
        layout->addWidget(partings_.at(side), 2, int(side));
        layout->setColumnStretch(int(side), 1);
        connect(choices_.at(side), &QComboBox::activated, pacer, &Pacer::request);
        connect(partings_.at(side), &QLabel::linkActivated, this,
                [this, side](const QString& link) { visit(side, link); });
    }
    connect(&session.runs(), &Runs::branchesChanged, this, [this, pacer] {
        listBranches();
        pacer->request();
    });
    connect(chart_, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        QMenu menu;
        chart_->addExportActions(menu);
        menu.exec(chart_->mapToGlobal(point));
    });
    listBranches();
}

const Text& ComparisonPanel::sentence() const {
    return sentence_->content();
}

void ComparisonPanel::choose(std::size_t first, std::size_t second) {
    choices_[0]->setCurrentIndex(int(first));
    choices_[1]->setCurrentIndex(int(second));
    refresh();
}

void ComparisonPanel::listBranches() {
    const std::vector<Branch>& branches = session_.runs().branches();
    const std::size_t newest = branches.size() - 1;
    const std::size_t current = session_.runs().currentBranch();
    const std::size_t other = current != newest ? current : std::max<std::size_t>(newest, 1) - 1;
    const std::array suggested{branches[newest].parent.value_or(other), newest};
    for (std::size_t side = 0; side < 2; ++side) {
        QComboBox* box = choices_.at(side);
        const int chosen = std::size_t(box->count()) == branches.size() ? box->currentIndex() : int(suggested.at(side));
        QPixmap swatch(12, 12);
        swatch.fill(color(sideInks.at(side)));
        box->clear();
        for (const Branch& branch : branches)
            box->addItem(swatch, branch.name);
        box->setCurrentIndex(chosen);
    }
}

void ComparisonPanel::refresh() {
    if (std::size_t(choices_[0]->count()) != session_.runs().branches().size())
        listBranches();
    std::array<Run, 2> runs;
    std::array<std::size_t, 2> steps{};
    for (std::size_t side = 0; side < 2; ++side) {
        const Branch& branch = session_.runs().branches()[std::size_t(choices_.at(side)->currentIndex())];
        runs.at(side) = branch.run;
        steps.at(side) = branch.reached;
    }
    plot();
    inBackground(
        job_,
        [runs, steps](const std::stop_token& stop) { return compareRuns(runs[0], steps[0], runs[1], steps[1], stop); },
        [this, runs, steps](RunComparison comparison) { present(runs, steps, std::move(comparison)); });
}

void ComparisonPanel::plot() {
    ChartData data;
    for (const QComboBox* box : choices_) {
        const Branch& branch = session_.runs().branches()[std::size_t(box->currentIndex())];
        data.to = std::max(data.to, branch.reached);
        data.curves.push_back(Curve::sample(branch.run, 0, branch.reached));
        data.curves.back().name = branch.name.left(20);
    }
    chart_->plot(std::move(data));
}

void ComparisonPanel::present(const std::array<Run, 2>& runs, const std::array<std::size_t, 2>& steps,
                              RunComparison comparison) {
    const bool alike = comparison.shared == std::max(steps[0], steps[1]);
    const bool related = runs[0].problem().equations() == runs[1].problem().equations();
    const QString parting = !related ? tr("Their axioms differ.")
                            : alike  ? tr("Both take the same steps.")
                                     : tr("They part at step %1.").arg(comparison.shared + 1);
    const QString ending = comparison.common == comparison.rules.size()
                               ? tr("They end with the same rules.")
                               : tr("Rules in common at the end: %1. The others are tinted.").arg(comparison.common);
    sentence_->setContent(choices_[0]->currentIndex() == choices_[1]->currentIndex()
                              ? Text(tr("Choose two runs. “What If” above a step makes a second one."))
                              : Text(parting).bold() + QString(" ") + ending);
    const auto fork = StepId(comparison.shared);
    for (std::size_t side = 0; side < 2; ++side) {
        const Run& run = runs.at(side);
        partings_.at(side)->setVisible(related && !alike);
        partings_.at(side)->setContent(comparison.shared < steps.at(side) ? partingText(run, fork, runs.at(1 - side))
                                                                          : Text(tr("It ends there.")));
    }
    chart_->markCursor(comparison.shared);
    rules_->show(runs, std::move(comparison));
}

void ComparisonPanel::visit(std::size_t side, const QString& link) {
    session_.runs().switchTo(std::size_t(choices_.at(side)->currentIndex()));
    session_.navigator().follow(link);
}

} // namespace joinery::ui
