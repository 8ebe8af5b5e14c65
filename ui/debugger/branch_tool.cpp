#include "debugger/branch_tool.hpp"

#include "debugger/comparison_panel.hpp"
#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "session/archive.hpp"
#include "session/document.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>

namespace joinery::ui {

BranchTool::BranchTool(Session& session, QWidget* parent)
    : QTabWidget(parent), session_(session), comparison_(new ComparisonPanel(session, this)),
      table_(new QTableWidget(0, 6, this)) {
    setDocumentMode(true);
    addTab(comparison_, tr("Side by Side"));
    addTab(makeTablePage(), tr("All Runs"));
    auto* add = new QPushButton(icon("open"), tr("Add a Saved Run…"), this);
    add->setFlat(true);
    // Another run would pass for the student's own.
    add->setEnabled(!session.assignment().exercise());
    setCornerWidget(add);
    connect(add, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Add a Saved Run"), QFileInfo(session_.document().path()).path(), tr("Saved runs (*.joinery)"));
        if (!path.isEmpty())
            addSavedRun(path);
    });
    connect(&session.document(), &Document::opened, &job_, &LatestJob::cancel);
}

QWidget* BranchTool::makeTablePage() {
    auto* page = new QWidget(this);
    table_->setAccessibleName(tr("All runs"));
    table_->setHorizontalHeaderLabels(
        {tr("Name"), tr("Starts"), tr("Steps"), tr("Rules"), tr("Outcome"), tr("Settings")});
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->verticalHeader()->hide();
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    auto* visit = new QPushButton(tr("Go to This Run"), page);
    auto* rename = new QPushButton(tr("Rename"), page);
    close_ = new QPushButton(icon("remove"), tr("Close This Run"), page);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    for (QPushButton* button : {visit, rename, close_})
        buttons->addWidget(button);
    auto* layout = new QVBoxLayout(page);
    layout->addWidget(table_);
    layout->addLayout(buttons);

    auto* pacer = new Pacer(
        session_, page, [this] { list(); }, 500);
    connect(&session_.runs(), &Runs::branchesChanged, pacer, &Pacer::request, Qt::QueuedConnection);
    connect(visit, &QPushButton::clicked, this, [this] {
        session_.runs().switchTo(std::size_t(table_->currentRow()));
        session_.navigator().reveal(View::Step);
    });
    connect(rename, &QPushButton::clicked, this, [this] {
        session_.player().pause();
        table_->editItem(table_->item(table_->currentRow(), 0));
    });
    connect(close_, &QPushButton::clicked, this, &BranchTool::closeChosen);
    connect(table_, &QTableWidget::itemChanged, this,
            [this](QTableWidgetItem* item) { session_.runs().renameBranch(std::size_t(item->row()), item->text()); });
    return page;
}

void BranchTool::list() {
    const std::vector<Branch>& branches = session_.runs().branches();
    const QSignalBlocker quiet(table_);
    table_->setRowCount(int(branches.size()));
    for (int row = 0; const Branch& branch : branches) {
        const Run& run = branch.run;
        const QStringList cells{branch.name,
                                branch.parent
                                    ? tr("%1, step %2").arg(branches[*branch.parent].name, Wording::count(branch.fork))
                                    : tr("Afresh"),
                                Wording::count(branch.reached),
                                Wording::count(branch.reached == 0 ? 0 : run[StepId(branch.reached - 1)].rules),
                                Wording::name(branch.reached == run.size() ? run.outcome().status : Status::Running),
                                Wording::summary(run.settings(), run.signature())};
        QFont face = font();
        face.setBold(std::size_t(row) == session_.runs().currentBranch());
        for (int column = 0; column < cells.size(); ++column) {
            auto* item = new QTableWidgetItem(cells[column]);
            item->setFont(face);
            item->setFlags(item->flags().setFlag(Qt::ItemIsEditable, column == 0));
            table_->setItem(row, column, item);
        }
        ++row;
    }
    table_->resizeColumnsToContents();
    if (table_->currentRow() < 0)
        table_->selectRow(int(session_.runs().currentBranch()));
    close_->setEnabled(branches.size() > 1);
}

void BranchTool::closeChosen() {
    const auto chosen = std::size_t(table_->currentRow());
    if (chosen >= session_.runs().branches().size())
        return;
    QMessageBox question(
        QMessageBox::Question, tr("Close This Run"),
        tr("Close “%1”? Its steps and notes will be lost.").arg(session_.runs().branches()[chosen].name),
        QMessageBox::Yes | QMessageBox::Cancel, this);
    question.setTextFormat(Qt::PlainText);
    if (question.exec() == QMessageBox::Yes)
        session_.runs().removeBranch(chosen);
}

void BranchTool::addSavedRun(const QString& path) {
    inBackground(
        job_, [path](const std::stop_token& stop) { return openRun(path.toStdString(), stop); },
        [this, path](Read<SavedRun> read) {
            if (const auto* error = std::get_if<ReadError>(&read)) {
                session_.navigator().notify(describe(*error));
                return;
            }
            auto& saved = std::get<SavedRun>(read);
            const std::size_t first = session_.runs().branches().size();
            const QString file = QFileInfo(path).completeBaseName();
            for (SavedBranch& kept : saved.branches) {
                Branch branch = Archive::branchOf(std::move(kept), first);
                branch.name = saved.branches.size() == 1 ? file : tr("%1: %2").arg(file, branch.name);
                session_.runs().addBranch(std::move(branch));
            }
            comparison_->choose(session_.runs().currentBranch(), first + saved.current);
            setCurrentWidget(comparison_);
        });
}

} // namespace joinery::ui
