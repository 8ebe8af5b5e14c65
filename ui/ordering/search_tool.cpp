#include "ordering/search_tool.hpp"

#include "check/certificate.hpp"
#include "format/ordering_text.hpp"
#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "session/settings_transfer.hpp"

#include <QBoxLayout>
#include <QHeaderView>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

#include <mutex>

namespace joinery::ui {
namespace {

bool isSuccess(Status status) {
    return status == Status::Complete || status == Status::GroundComplete || status == Status::Proved ||
           status == Status::Disproved;
}

QString orderingDetails(const Signature& signature, const OrderingSpec& ordering) {
    QStringList parts;
    for (const std::string& part :
         {precedenceText(signature, ordering.precedence), statusesText(signature, ordering.status),
          weightsText(signature, ordering.weights), weightsText(signature, ordering.levels),
          interpretationText(signature, ordering.interpretation)})
        if (!part.empty())
            parts << QString::fromStdString(part);
    return parts.join("; ");
}

} // namespace

struct SearchTool::News {
    std::mutex mutex;
    Progress progress;
};

SearchTool::SearchTool(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), sentence_(new TextLabel(this)), bar_(new QProgressBar(this)),
      button_(new QPushButton(this)), watch_(new QPushButton(icon("run"), tr("Watch This Attempt"), this)),
      table_(new QTableWidget(0, 5, this)) {
    bar_->setRange(0, 0);
    bar_->setAccessibleName(tr("The search is under way"));
    table_->setAccessibleName(tr("Attempts"));
    table_->setHorizontalHeaderLabels({tr("Settings"), tr("Ended"), tr("Rules"), tr("Work"), tr("Ordering reached")});
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    auto* top = new QHBoxLayout;
    top->addWidget(sentence_, 1);
    top->addWidget(button_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(bar_);
    layout->addWidget(table_);
    layout->addWidget(watch_, 0, Qt::AlignRight);

    clock_.setInterval(200);
    connect(&clock_, &QTimer::timeout, this, &SearchTool::showProgress);
    connect(button_, &QPushButton::clicked, this, [this] { busy() ? void(stop_.request_stop()) : start(); });
    connect(&session.player(), &Player::stopped, this, [this] { stop_.request_stop(); });
    connect(&session.document(), &Document::problemChanged, this, [this] {
        if (problem_ && (session_.document().problem() == nullptr || *problem_ != *session_.document().problem()))
            forget();
    });
    connect(&job_, &LatestJob::failed, this, [this] {
        setBusy(false);
        sentence_->setContent(tr("The search could not go on, probably for lack of memory."));
    });
    connect(table_, &QTableWidget::itemSelectionChanged, this,
            [this] { watch_->setEnabled(table_->currentRow() >= 0 && !attempts_.empty()); });
    const auto watchChosen = [this] { watch(attempts_.at(std::size_t(table_->currentRow())).settings); };
    connect(watch_, &QPushButton::clicked, this, watchChosen);
    connect(table_, &QTableWidget::activated, this, watchChosen);
    forget();
}

SearchTool::~SearchTool() {
    stop_.request_stop();
}

void SearchTool::forget() {
    job_.cancel();
    problem_.reset();
    attempts_.clear();
    listAttempts();
    setBusy(false);
    sentence_->setContent(tr(
        "The search tries orderings of every kind, and then new symbols, with growing budgets, until one try completes the problem. Its attempts appear below."));
}

void SearchTool::setBusy(bool busy) {
    busy ? clock_.start() : clock_.stop();
    bar_->setVisible(busy);
    button_->setText(busy ? tr("Stop") : tr("Search"));
    button_->setIcon(icon(busy ? "stop" : "search"));
    emit busyChanged();
}

void SearchTool::start() {
    forget();
    if (session_.document().problem() == nullptr) {
        sentence_->setContent(session_.document().error().isEmpty()
                                  ? tr("Choose an example, or type some equations, first.")
                                  : session_.document().error());
        return;
    }
    const Settings& chosen = session_.setup().settings();
    const Settings settings{.criterion = chosen.criterion,
                            .unorientable = chosen.unorientable,
                            .keepOrientation = chosen.keepOrientation,
                            .untilGoal = chosen.untilGoal,
                            .keepSignature = chosen.keepSignature};
    if (const std::optional<Message> refused = refusal(*session_.document().problem(), settings)) {
        sentence_->setContent(translated(*refused));
        return;
    }
    session_.player().pause();
    problem_ = *session_.document().problem();
    stop_ = {};
    news_ = std::make_shared<News>();
    inBackground(
        job_,
        [problem = *problem_, settings, source = stop_, news = news_](const std::stop_token& cancelled) {
            const std::stop_callback relay(cancelled, [source] { source.request_stop(); });
            return solve(problem, settings, Recording::Off, source.get_token(), [&](const Progress& progress) {
                const std::scoped_lock lock(news->mutex);
                news->progress = progress;
            });
        },
        [this](Solution solution) { conclude(std::move(solution)); });
    elapsed_.start();
    setBusy(true);
    showProgress();
}

void SearchTool::showProgress() {
    const std::scoped_lock lock(news_->mutex);
    const Progress& progress = news_->progress;
    sentence_->setContent(
        tr("Searching for %1 s. Attempts so far: %2. Some problems have no answer, so stop when you like.")
            .arg(Wording::count(std::size_t(elapsed_.elapsed() / 1000)), Wording::count(progress.attempts)) +
        (progress.stuckOn.empty() ? QString() : ' ' + translated(progress.stuckOn)));
}

void SearchTool::conclude(Solution solution) {
    attempts_ = std::move(solution.attempts);
    setBusy(false);
    listAttempts();
    const Status status = solution.result.outcome.status;
    if (status == Status::Running) {
        sentence_->setContent(tr("Stopped before an ordering was found. That does not show that none exists."));
    } else if (solution.impossible) {
        offerSecondBest();
        sentence_->setContent(
            fill(tr("No ordering or new symbol can help: %1 only permutes variables on which its sides depend."),
                 {equationText(solution.result.signature, solution.result.culprit.value(), "=", 40)}) +
            Text(" ") + sentence_->content());
    } else if (confirmed<certificate::Refuted>(solution.result.verdict) != nullptr) {
        sentence_->setContent(tr("Found: a model that refutes the goal."));
        watch(solution.run.settings());
        session_.player().finish();
    } else if (!isSuccess(status) && status != Status::Trivial) {
        offerSecondBest();
    } else {
        sentence_->setContent(tr("Found: %1, which ends with %2.")
                                  .arg(Wording::name(solution.result.system.ordering.kind),
                                       Wording::rules(solution.result.system.rules.size())));
        watch(solution.run.settings());
    }
}

void SearchTool::offerSecondBest() {
    const auto ground = std::ranges::find(attempts_, Status::GroundComplete, &Attempt::status);
    if (ground == attempts_.end()) {
        sentence_->setContent(tr("No attempt succeeded. Watch one to see why, and what else can be done."));
        return;
    }
    sentence_->setContent(tr(
        "No attempt is complete. The selected one is ground-complete, which is enough for terms without variables."));
    table_->selectRow(int(ground - attempts_.begin()));
}

void SearchTool::listAttempts() {
    table_->setRowCount(0);
    table_->setRowCount(int(attempts_.size()));
    watch_->setEnabled(false);
    for (int row = 0; const Attempt& attempt : attempts_) {
        const Signature& signature = problem_->signature;
        const Settings reached = transferred({.ordering = attempt.ordering}, signature, signature);
        const QStringList cells{Wording::summary(attempt.settings, signature),
                                attempt.status == Status::Running ? tr("Out of budget") : Wording::name(attempt.status),
                                Wording::count(attempt.rules), Wording::count(attempt.work),
                                orderingDetails(signature, reached.ordering)};
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setToolTip(Text(cells[column]).html());
            item->setTextAlignment((column == 2 || column == 3 ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
            if (isSuccess(attempt.status))
                item->setBackground(tint(Ink::New));
            table_->setItem(row, column, item);
        }
        ++row;
    }
    table_->resizeColumnsToContents();
    table_->setColumnWidth(0, std::min(table_->columnWidth(0), 240));
}

void SearchTool::watch(const Settings& settings) {
    session_.setup().setMode(Mode::Automatic);
    session_.player().restart(settings);
    session_.navigator().reveal(View::Step);
}

} // namespace joinery::ui
