#include "window/workspace.hpp"

#include "debugger/breakpoint_panel.hpp"
#include "debugger/step_bar.hpp"
#include "models/wording.hpp"
#include "picture/theme.hpp"
#include "session/session.hpp"
#include "tools/divergence_notice.hpp"
#include "tools/divergence_watch.hpp"
#include "tools/tool_page.hpp"
#include "widgets/banner.hpp"
#include "widgets/remedy_bar.hpp"
#include "window/outcome_banner.hpp"
#include "window/step_page.hpp"
#include "window/tool_table.hpp"

#include <QBoxLayout>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

#include <utility>

namespace joinery::ui {

Workspace::Workspace(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), watch_(new DivergenceWatch(session, this)), headers_(new QVBoxLayout),
      stepBar_(new StepBar(session, this)), runNews_(new QWidget(this)), notice_(new Banner(this)),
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
    layout->addLayout(headers_);
    layout->addWidget(tabs_, 1);
    // A strip that appears grows upwards, so those that stay longest are lowest.
    layout->addWidget(notice_);
    layout->addWidget(runNews_);
    layout->addWidget(doubts_);
    auto* news = new QVBoxLayout(runNews_);
    news->setContentsMargins({});
    news->setSpacing(1);
    news->addWidget(new OutcomeBanner(session, runNews_));
    news->addWidget(new DivergenceNotice(session, *watch_, runNews_));
    tabs_->setCornerWidget(stepBar_);

    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::followView);
    connect(&session.document(), &Document::opened, this, &Workspace::closeTools);
    connect(&session.setup(), &Setup::modeChanged, this, &Workspace::followTask);
    connect(&session.assignment(), &Assignment::changed, this, &Workspace::followTask);
    open(View::Step);
    connect(&session.player(), &Player::questionChanged, this, [this] {
        if (session_.player().question() != nullptr)
            open(View::Step);
        else if (currentView() == View::Step)
            setFocus(); // or it would pass from the button to the note
    });

    listenForNotices();
    listenForDoubts();
    followTask();
}

void Workspace::closeTools() {
    tabs_->setCurrentIndex(0);
    while (tabs_->count() > 1)
        closeTab(tabs_->count() - 1);
    followTask();
}

/// The mode and the exercise each have a tab for as long as they last.
void Workspace::followTask() {
    const bool answering = session_.assignment().takesAnswer();
    for (const auto& [view, wanted] : {std::pair(View::ByHand, session_.setup().mode() == Mode::ByHand && !answering),
                                       {View::Exercise, answering}}) {
        if (wanted) {
            open(view);
            page(view)->setFocus();
        } else if (page(view) != nullptr) {
            if (currentView() == view)
                tabs_->setCurrentIndex(0);
            closeTab(tabs_->indexOf(page(view)));
        }
    }
    tabs_->setTabVisible(0, !answering || session_.assignment().allows(View::Step));
}

void Workspace::followView() {
    const View view = currentView();
    if (view == View::ByHand)
        session_.setup().leaveGoal();
    stepBar_->setVisible(view == View::Step && !presented_);
    runNews_->setVisible(room() <= Room::Cursor || view == View::ByHand);
    emit viewChanged();
}

void Workspace::takeFocus() {
    (currentView() == View::Step ? this : tabs_->currentWidget())->setFocus();
}

View Workspace::currentView() const {
    const auto found =
        std::ranges::find(pages_, tabs_->currentWidget(), [](const auto& entry) { return entry.second; });
    return found == pages_.end() ? View::Step : found->first;
}

Room Workspace::room() const {
    return currentView() == View::ByHand && session_.assignment().exercise() ? Room::Whole
                                                                             : toolFor(currentView()).value().room;
}

void Workspace::setPresented(bool presented) {
    presented_ = presented;
    tabs_->setTabBarAutoHide(presented);
    followView();
}

void Workspace::listenForDoubts() {
    doubts_->setObjectName("doubts");
    const auto showAnew = [this] {
        shownDoubts_.reset();
        showDoubts();
    };
    connect(&session_.document(), &Document::problemChanged, this, showAnew);
    connect(&session_.runs(), &Runs::runReplaced, this, showAnew);
    for (const auto signal : {&Runs::cursorMoved, &Runs::runExtended})
        connect(&session_.runs(), signal, this, &Workspace::showDoubts);
    connect(&session_.setup(), &Setup::settingsChanged, this, &Workspace::showDoubts);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::showDoubts);
    connect(doubts_, &RemedyBar::chosen, this, [this](const Remedy& remedy) {
        session_.document().setText(remedied(session_.document().text(), remedy));
        session_.navigator().reveal(View::Editor);
    });
}

/// The text's stand beside whatever speaks about it: its run, or a tool. A goal's stand beside the verdict on it.
void Workspace::showDoubts() {
    const QWidget* current = tabs_->currentWidget();
    const std::vector<Doubt>& ofText = session_.document().doubts();
    const std::vector<Doubt>& ofGoal = session_.runs().current().goalDoubts;
    const auto runCounts = [this] { return session_.runs().run().size() > 0 && !session_.setup().isOutOfDate(); };
    const ShownDoubts wanted{.text = !ofText.empty() && current != page(View::Gallery) &&
                                     (current != page(View::Step) || runCounts()),
                             .goal = !ofGoal.empty() && (current == page(View::Goal) || runCounts())};
    if (std::exchange(shownDoubts_, wanted) == wanted)
        return;
    std::vector<Doubt> doubts = wanted.text ? ofText : std::vector<Doubt>();
    if (wanted.goal)
        for (const Doubt& doubt : ofGoal)
            doubts.emplace_back(doubt).remedies.clear(); // they edit the goal's field, not the text
    doubts_->sayBesideVerdict(doubts);
}

void Workspace::addHeader(QWidget* strip) {
    headers_->addWidget(strip);
}

void Workspace::listenForNotices() {
    const Player& player = session_.player();
    connect(&session_.navigator(), &Navigator::notice, this, [this](const QString& sentence) {
        std::vector<Offer> offers;
        if (!session_.document().error().isEmpty() && sentence.contains(session_.document().error()))
            offers.push_back({tr("Go to the Error"), [this] { session_.navigator().reveal(View::Editor); }});
        notice_->say(Ink::Inner, sentence, offers);
    });
    connect(&player, &Player::breakpointHit, this, [this, &player](std::size_t index) {
        notice_->say(Ink::Outer,
                     tr("Paused at a breakpoint: %1").arg(BreakpointPanel::describe(player.breakpoints()[index])),
                     {{tr("Continue"), [this] { session_.player().play(); }}});
    });
    connect(&player, &Player::memoryLimitReached, this, [this, &player] {
        std::vector<Offer> offers{{tr("Raise the Limit…"), [this] { session_.navigator().reveal(View::Settings); }}};
        if (session_.runs().branches().size() > 1)
            offers.push_back({tr("Close Other Runs…"), [this] { session_.navigator().reveal(View::Branches); }});
        notice_->say(Ink::Inner,
                     tr("Paused at the memory limit of %1 MB. All steps so far are kept.")
                         .arg(Wording::count(player.memoryLimit() >> 20)),
                     offers);
    });
    connect(&session_.runs(), &Runs::cursorMoved, notice_, &QWidget::hide);
    connect(&session_.document(), &Document::problemChanged, notice_, &QWidget::hide);
    connect(&session_.setup(), &Setup::settingsChanged, notice_, &QWidget::hide);
}

bool Workspace::open(View view, const QString& argument) {
    if (view == View::Step && argument.isEmpty())
        view = page(View::Exercise) != nullptr ? View::Exercise : page(View::ByHand) != nullptr ? View::ByHand : view;
    const std::optional<Tool> tool = toolFor(view);
    if (!tool)
        return false;
    const Tool host = tool->host ? toolFor(*tool->host).value() : *tool;
    if (!pages_.contains(host.view)) {
        QWidget* made = pages_[host.view] = host.make(*this);
        if (const auto* linking = qobject_cast<ToolPage*>(made))
            connect(linking, &ToolPage::linkActivated, &session_.navigator(), &Navigator::follow);
        addTab(made, host.title, host.view != View::Step && host.view != View::ByHand && host.view != View::Exercise);
    }
    tabs_->setCurrentWidget(pages_[host.view]);
    if (tool->instruct)
        tool->instruct(pages_[host.view], argument);
    return true;
}

void Workspace::addTab(QWidget* page, const QString& title, bool closable) {
    const int index = tabs_->addTab(page, title);
    if (!closable)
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
    if (tabs_->tabBar()->tabButton(tabs_->currentIndex(), QTabBar::RightSide) != nullptr)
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
    closed->hide();
    closed->deleteLater();
}

} // namespace joinery::ui
