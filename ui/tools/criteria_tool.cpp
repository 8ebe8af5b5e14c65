#include "tools/criteria_tool.hpp"

#include "jobs/background.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "widgets/text_table.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>

namespace joinery::ui {
namespace {

QString definitionOf(Criterion criterion) {
    switch (criterion) {
    case Criterion::Blocked:
        return CriteriaTool::tr("Skips a pair if the unifier gives some variable a value that can be rewritten.");
    case Criterion::Connected:
        return CriteriaTool::tr("Skips a pair if a third redex below the root connects its sides by smaller peaks.");
    case Criterion::Prime:
        return CriteriaTool::tr("Skips a pair if there is a third redex strictly inside the inner one.");
    case Criterion::General:
        return CriteriaTool::tr("Skips a pair if a third redex anywhere in the peak is smaller than the inner one.");
    default:
        return CriteriaTool::tr("Normalises every critical pair.");
    }
}

QString resultOf(Status status) {
    switch (status) {
    case Status::Complete:
        return CriteriaTool::tr("complete");
    case Status::GroundComplete:
        return CriteriaTool::tr("ground-complete");
    case Status::Running:
        return CriteriaTool::tr("out of time");
    default:
        return CriteriaTool::tr("failed");
    }
}

} // namespace

QString criterionTitle(Criterion criterion) {
    switch (criterion) {
    case Criterion::Blocked:
        return CriteriaTool::tr("Blocked");
    case Criterion::Connected:
        return CriteriaTool::tr("Connected");
    case Criterion::Prime:
        return CriteriaTool::tr("Prime");
    case Criterion::General:
        return CriteriaTool::tr("General");
    default:
        return CriteriaTool::tr("No criterion");
    }
}

CriteriaTool::CriteriaTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), start_(new QPushButton(this)),
      watch_(new QPushButton(tr("Watch the selected run"), this)), seconds_(new QSpinBox(this)),
      table_(new QTableWidget(this)) {
    seconds_->setRange(1, 600);
    seconds_->setValue(3);
    seconds_->setAccessibleName(tr("Seconds for each run"));
    const QStringList headings{
        tr("Result"),         tr("Pairs\ngenerated"),  tr("Pairs\nskipped"), tr("Pairs\nnormalised"),
        tr("Rules\ncreated"), tr("Rules at\nthe end"), tr("Time\nin ms")};
    table_->setAccessibleName(tr("The work under each criterion"));
    table_->setColumnCount(int(headings.size()));
    table_->setHorizontalHeaderLabels(headings);
    table_->setRowCount(int(triedCriteria.size()));
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setSizeAdjustPolicy(QAbstractScrollArea::AdjustToContents);
    table_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    auto* definitions = new TextTable(this);
    adopt(definitions, tr("What each criterion skips"), {});
    std::vector<TextRow> rows;
    for (const Criterion criterion : triedCriteria) {
        table_->setVerticalHeaderItem(int(rows.size()), new QTableWidgetItem(criterionTitle(criterion)));
        rows.push_back({{Text(criterionTitle(criterion)).bold(), Text(definitionOf(criterion))}});
    }
    definitions->setRows(std::move(rows));

    auto* label = new QLabel(tr("Seconds for each:"), this);
    label->setBuddy(seconds_);
    auto* top = new QHBoxLayout;
    top->addWidget(start_);
    top->addWidget(label);
    top->addWidget(seconds_);
    top->addStretch();
    top->addWidget(watch_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(sentenceLabel());
    layout->addWidget(table_);
    layout->addWidget(definitions, 1);

    connect(start_, &QPushButton::clicked, this, [this] { trying_ ? finish() : start(); });
    connect(watch_, &QPushButton::clicked, this, &CriteriaTool::watchSelected);
    connect(table_, &QTableWidget::itemSelectionChanged, this, &CriteriaTool::updateButtons);
    obeyStop(session);
    connect(this, &ToolPage::interrupted, this, &CriteriaTool::finish);
    connect(&session.document(), &Document::problemChanged, this, &CriteriaTool::invalidate);
    connect(&session.setup(), &Setup::settingsChanged, this, &CriteriaTool::invalidate);
    updateButtons();
}

Settings CriteriaTool::trialSettings() const {
    Settings settings = session_.setup().settings();
    settings.criterion = Criterion::None;
    settings.untilGoal = false;
    settings.ask = false;
    return settings;
}

void CriteriaTool::refresh() {
    const Problem* problem = session_.document().problem();
    if (!problem_ || problem == nullptr || *problem != *problem_ || trialSettings() != settings_) {
        problem_.reset();
        trials_.clear();
        trying_ = false;
    }
    if (!trying_)
        finish();
}

void CriteriaTool::start() {
    const Problem* problem = session_.document().problem();
    if (problem == nullptr)
        return complain(tr("Open or write a problem first."));
    settings_ = trialSettings();
    if (const auto refused = refusal(*problem, settings_))
        return complain(translated(*refused));
    problem_ = std::make_shared<const Problem>(*problem);
    trials_.clear();
    trying_ = true;
    tryNext();
}

void CriteriaTool::tryNext() {
    if (trials_.size() == triedCriteria.size())
        return finish();
    showTrials();
    const Criterion criterion = triedCriteria.at(trials_.size());
    say(tr("Running: %1…").arg(criterionTitle(criterion)));
    const auto work = [problem = problem_, settings = settings_, criterion,
                       allowance = std::chrono::seconds(seconds_->value())](const std::stop_token& stop) {
        return tryCriterion(*problem, settings, criterion, allowance, stop);
    };
    inBackground(job(), work, [this](CriterionTrial trial) {
        trials_.push_back(std::move(trial));
        tryNext();
    });
}

void CriteriaTool::finish() {
    job().cancel();
    trying_ = false;
    showTrials();
    const auto isComplete = [](const CriterionTrial& trial) {
        return trial.status == Status::Complete || trial.status == Status::GroundComplete;
    };
    if (trials_.empty())
        say(tr(
            "A criterion skips critical pairs that need no test. Compare the work that each saves on this problem."));
    else if (trials_.size() < triedCriteria.size() || !std::ranges::all_of(trials_, isComplete))
        say(tr("Not every run came to its end, so the counts are not all for the same work."));
    else if (std::ranges::all_of(trials_,
                                 [&](const CriterionTrial& trial) { return haveSameRules(trials_[0], trial); }))
        say(Text(tr("Every criterion ends with the same rules.")).inked(Ink::New));
    else
        say(tr(
            "The runs end with different rules, since they inferred different orderings or kept different equations."));
}

void CriteriaTool::showTrials() {
    table_->clearContents();
    const QLocale numbers;
    for (int row = 0; row < std::ssize(trials_); ++row) {
        const CriterionTrial& trial = trials_[std::size_t(row)];
        const Statistics& counts = trial.statistics;
        QStringList cells{resultOf(trial.status)};
        for (const std::uint64_t count : {counts.pairsGenerated, counts.pairsSkipped, counts.pairsNormalised,
                                          counts.rulesCreated, std::uint64_t(trial.rules.size())})
            cells << numbers.toString(qulonglong(count));
        cells << numbers.toString(trial.time.count() * 1000, 'f', 1);
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setTextAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            table_->setItem(row, column, item);
        }
    }
    updateButtons();
}

void CriteriaTool::updateButtons() {
    start_->setText(trying_ ? tr("Stop") : tr("Run under every criterion"));
    watch_->setEnabled(problem_ && table_->selectionModel()->hasSelection() && table_->currentRow() >= 0);
}

void CriteriaTool::watchSelected() {
    Settings settings = trialSettings();
    settings.criterion = triedCriteria.at(std::size_t(table_->currentRow()));
    session_.player().restart(std::move(settings));
    session_.navigator().reveal(View::Step);
}

} // namespace joinery::ui
