#include "window/workspace.hpp"

#include "debugger/branch_tool.hpp"
#include "debugger/breakpoint_panel.hpp"
#include "debugger/by_hand_panel.hpp"
#include "debugger/rule_charts.hpp"
#include "debugger/step_bar.hpp"
#include "models/wording.hpp"
#include "ordering/comparison_tool.hpp"
#include "ordering/question_panel.hpp"
#include "ordering/search_tool.hpp"
#include "ordering/termination_tool.hpp"
#include "session/player.hpp"
#include "teaching/gallery.hpp"
#include "tools/confluence_tool.hpp"
#include "tools/criteria_tool.hpp"
#include "tools/divergence_notice.hpp"
#include "tools/divergence_tool.hpp"
#include "tools/equivalence_tool.hpp"
#include "tools/goal_tool.hpp"
#include "tools/playground_tool.hpp"
#include "widgets/remedy_bar.hpp"
#include "window/outcome_banner.hpp"
#include "window/step_or_result.hpp"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace joinery::ui {
namespace {

void instruct(QWidget* page, View view, const QString& argument) {
    if (auto* playground = qobject_cast<PlaygroundTool*>(page))
        view == View::Elements ? playground->showNormalForms() : playground->setTerm(argument);
    else if (auto* goal = qobject_cast<GoalTool*>(page))
        goal->setGoal(argument);
    else if (auto* comparison = qobject_cast<ComparisonTool*>(page))
        comparison->setEquation(argument);
    else if (auto* criteria = qobject_cast<CriteriaTool*>(page); criteria != nullptr && argument == "start")
        criteria->start();
    else if (auto* search = qobject_cast<SearchTool*>(page); search != nullptr && argument == "start")
        search->start();
}

} // namespace

Workspace::Workspace(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), strips_(new QVBoxLayout), notice_(new Banner(this)),
      doubts_(new RemedyBar(this)), tabs_(new QTabWidget(this)) {
    // While it has the focus, the plain keys reach the window and move through the run.
    setFocusPolicy(Qt::ClickFocus);
    notice_->setObjectName("notice");
    tabs_->setDocumentMode(true);

    tabs_->setAccessibleName(tr("Views"));
    // No tool may push the side panels out of a small window.
    tabs_->setMinimumSize(320, 200);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addLayout(strips_);
    layout->addWidget(tabs_, 1);
    layout->addWidget(new ByHandPanel(session, this));
    addStrip(doubts_);
    addStrip(new DivergenceNotice(session, this));
    addStrip(new OutcomeBanner(session, this));
    addStrip(notice_);

    open(View::Step);

    listenForNotices();
    listenForDoubts();
}

void Workspace::listenForDoubts() {
    doubts_->setObjectName("doubts");
    connect(&session_, &Session::problemChanged, this, [this] {
        showsDoubts_ = false;
        doubts_->clear();
        showDoubts();
    });
    for (const auto signal : {&Session::cursorMoved, &Session::runExtended, &Session::settingsChanged})
        connect(&session_, signal, this, &Workspace::showDoubts);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::showDoubts);
    connect(doubts_, &RemedyBar::chosen, this, [this](const Remedy& remedy) {
        session_.setText(remedied(session_.text(), remedy));
        session_.reveal(View::Editor);
    });
}

/// They stand beside whatever speaks about the text: its run, or a tool.
void Workspace::showDoubts() {
    const QWidget* current = tabs_->currentWidget();
    const bool wanted = !session_.doubts().empty() && current != page(View::Gallery) &&
                        (current != page(View::Step) || (session_.run().size() > 0 && !session_.isOutOfDate()));
    if (std::exchange(showsDoubts_, wanted) != wanted)
        wanted ? doubts_->sayBesideVerdict(session_.doubts()) : doubts_->clear();
}

void Workspace::addStrip(QWidget* strip) {
    strips_->insertWidget(0, strip);
}

void Workspace::listenForNotices() {
    const Player& player = session_.player();
    connect(&session_, &Session::notice, this, [this](const QString& sentence) {
        std::vector<Offer> offers;
        if (!session_.problemError().isEmpty() && sentence.contains(session_.problemError()))
            offers.push_back({tr("Go to the Error"), [this] { session_.reveal(View::Editor); }});
        notice_->say(Ink::Inner, sentence, offers);
    });
    connect(&player, &Player::breakpointHit, this, [this, &player](std::size_t index) {
        notice_->say(Ink::Outer,
                     tr("Paused at a breakpoint: %1").arg(BreakpointPanel::describe(player.breakpoints()[index])),
                     {{tr("Continue"), [this] { session_.play(); }}});
    });
    connect(&player, &Player::memoryLimitReached, this, [this, &player] {
        std::vector<Offer> offers{{tr("Raise the Limit…"), [this] { session_.reveal(View::Settings); }}};
        if (session_.branches().size() > 1)
            offers.push_back({tr("Close Other Runs…"), [this] { session_.reveal(View::Branches); }});
        notice_->say(Ink::Inner,
                     tr("Paused at the memory limit of %1 MB. All steps so far are kept.")
                         .arg(Wording::count(player.memoryLimit() >> 20)),
                     offers);
    });
    for (const auto signal : {&Session::cursorMoved, &Session::problemChanged, &Session::settingsChanged})
        connect(&session_, signal, notice_, &QWidget::hide);
}

QString Workspace::titleOf(View view) {
    switch (view) {
    case View::Step:
        return tr("Step");
    case View::Gallery:
        return tr("Examples");
    case View::Playground:
    case View::Elements:
        return tr("Rewrite");
    case View::Goal:
        return tr("Prove");
    case View::Termination:
        return tr("Termination");
    case View::TermComparison:
        return tr("Compare Terms");
    case View::Confluence:
        return tr("Confluence");
    case View::Equivalence:
        return tr("Compare Systems");
    case View::Criteria:
        return tr("Criteria");
    case View::Divergence:
        return tr("Divergence");
    case View::Search:
        return tr("Find an Ordering");
    case View::Lifetimes:
        return tr("Lifetimes");
    case View::Ancestry:
        return tr("Ancestry");
    case View::Branches:
        return tr("Branches");
    default:
        return {};
    }
}

QWidget* Workspace::makeStepPage() {
    auto* step = new QWidget;
    auto* layout = new QVBoxLayout(step);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(new StepOrResult(session_, step), 1);
    stepBar_ = new StepBar(session_, step);
    layout->addWidget(stepBar_);
    auto* stack = new QStackedWidget;
    stack->addWidget(step);
    stack->addWidget(new QuestionPanel(session_, stack));
    stack->setCurrentIndex(session_.question() != nullptr ? 1 : 0);
    connect(&session_, &Session::questionChanged, stack, [this, stack] {
        stack->setCurrentIndex(session_.question() != nullptr ? 1 : 0);
        if (session_.question() != nullptr)
            open(View::Step);
    });
    return stack;
}

QWidget* Workspace::makePage(View view) {
    switch (view) {
    case View::Gallery: {
        auto* gallery = new Gallery;
        connect(gallery, &Gallery::exampleChosen, this, &Workspace::exampleChosen);
        connect(gallery, &Gallery::lessonChosen, this, &Workspace::lessonChosen);
        return gallery;
    }
    case View::Playground:
        return new PlaygroundTool(session_);
    case View::Goal:
        return new GoalTool(session_);
    case View::Termination:
        return new TerminationTool(session_);
    case View::TermComparison:
        return new ComparisonTool(session_);
    case View::Confluence:
        return new ConfluenceTool(session_);
    case View::Equivalence:
        return new EquivalenceTool(session_);
    case View::Criteria:
        return new CriteriaTool(session_);
    case View::Divergence:
        return new DivergenceTool(session_);
    case View::Search: {
        auto* search = new SearchTool(session_);
        connect(search, &SearchTool::busyChanged, this, [this, search] { emit searchingChanged(search->busy()); });
        return search;
    }
    case View::Lifetimes:
        return new LifetimeTool(session_);
    case View::Ancestry:
        return new AncestryTool(session_);
    case View::Branches:
        return new BranchTool(session_);
    default:
        return makeStepPage();
    }
}

bool Workspace::open(View view, const QString& argument) {
    if (titleOf(view).isEmpty())
        return false;
    const View home = view == View::Elements ? View::Playground : view;
    if (!pages_.contains(home)) {
        QWidget* made = pages_[home] = makePage(home);
        if (const auto* tool = qobject_cast<ToolPage*>(made))
            connect(tool, &ToolPage::linkActivated, &session_, &Session::follow);
        addTab(made, titleOf(home));
    }
    tabs_->setCurrentWidget(pages_[home]);
    instruct(pages_[home], view, argument);
    return true;
}

void Workspace::addTab(QWidget* page, const QString& title) {
    const int index = tabs_->addTab(page, title);
    if (index == 0)
        return;
    auto* close = new QToolButton(tabs_);
    close->setIcon(icon("close"));
    close->setIconSize({12, 12});
    close->setAutoRaise(true);
    close->setFocusPolicy(Qt::NoFocus);
    close->setAccessibleName(tr("Close the tab"));
    connect(close, &QToolButton::clicked, this, [this, page] { closeTab(tabs_->indexOf(page)); });
    tabs_->tabBar()->setTabButton(index, QTabBar::RightSide, close);
}

QWidget* Workspace::page(View view) const {
    const auto found = pages_.find(view);
    return found == pages_.end() ? nullptr : found->second;
}

void Workspace::closeCurrentTab() {
    closeTab(tabs_->currentIndex());
}

void Workspace::closeTab(int index) {
    if (index <= 0)
        return;
    QWidget* closed = tabs_->widget(index);
    if (closed == page(View::Search))
        emit searchingChanged(false);
    std::erase_if(pages_, [&](const auto& entry) { return entry.second == closed; });
    tabs_->removeTab(index);
    closed->deleteLater();
}

} // namespace joinery::ui
