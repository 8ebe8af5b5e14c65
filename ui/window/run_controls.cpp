#include "window/run_controls.hpp"

#include "completion/resume.hpp"
#include "models/wording.hpp"
#include "picture/theme.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "window/preferences.hpp"

#include <QAbstractItemView>
#include <QActionGroup>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QSlider>
#include <QToolBar>
#include <QToolButton>

#include <algorithm>
#include <array>
#include <map>

namespace joinery::ui {
namespace {

constexpr std::array speedNotches{1, 2, 5, 10, Player::usualSpeed, 100, 300, 1000, 10'000, Player::flatOut};

int notchOf(int speed) {
    return std::min(int(std::ranges::find(speedNotches, speed) - speedNotches.begin()), int(speedNotches.size()) - 1);
}

QString speedLabel(int speed) {
    return speed == Player::flatOut ? RunControls::tr("Flat out")
           : speed == 1             ? RunControls::tr("1 step/s")
                                    : RunControls::tr("%1 steps/s").arg(Wording::count(std::size_t(speed)));
}

void setCaption(QAction& action, const QString& text) {
    action.setText(text);
    hideMnemonic(action);
    action.setToolTip(QString("%1 (%2)").arg(action.iconText(), action.shortcut().toString(QKeySequence::NativeText)));
}

} // namespace

void hideMnemonic(QAction& action) {
    static const QRegularExpression mnemonic(R"(\(&.\)|&)");
    action.setIconText(action.text().remove(mnemonic));
}

RunControls::RunControls(Session& session, QWidget* window)
    : QObject(window), session_(session),
      run_(add("run", tr("&Run"), {Qt::Key_F5, Qt::CTRL | Qt::Key_Return},
               [this] { session_.player().isPlaying() ? session_.player().pause() : session_.player().play(); })),
      finish_(add("finish", tr("Run to the &End"), {Qt::CTRL | Qt::Key_F5}, [this] { session_.player().finish(); })),
      stop_(add("stop", tr("&Stop"), {Qt::SHIFT | Qt::Key_F5}, [this] { session_.player().stop(); })),
      orderings_(new QMenu(tr("&Ordering"), window)), modes_(new QMenu(tr("&Mode"), window)),
      orderingGroup_(new QActionGroup(this)), modeGroup_(new QActionGroup(this)) {
    stop_->setIcon(icon("stop"));
    connect(&session.player(), &Player::otherWorkChanged, this, &RunControls::refresh);
    addMoves();
    addOrderings();
    addModes();
    for (const auto signal : {&Runs::cursorMoved, &Runs::runExtended})
        connect(&session.runs(), signal, this, &RunControls::refresh);
    connect(&session.player(), &Player::playingChanged, this, &RunControls::refresh);
    for (const auto signal : {&Setup::settingsChanged, &Setup::modeChanged})
        connect(&session.setup(), signal, this, &RunControls::refresh);
    refresh();
}

QAction* RunControls::add(const char* name, const QString& text, const QList<QKeySequence>& keys,
                          const std::function<void()>& act) {
    auto* action = new QAction(this);
    action->setObjectName(name);
    action->setShortcuts(keys);
    setCaption(*action, text);
    connect(action, &QAction::triggered, this, act);
    return action;
}

void RunControls::addMoves() {
    Player& player = session_.player();
    const auto move = [&](const char* name, const QString& text, QKeyCombination key,
                          const std::function<void()>& act) {
        QAction* action = add(name, text, {key}, act);
        if (!QString(name).endsWith("breakpoint") && !QString(name).endsWith("inference"))
            action->setIcon(icon(name));
        return action;
    };
    const auto back = [&player](Stride stride) { return [&player, stride] { player.backward(stride); }; };
    const auto on = [&player](Stride stride) { return [&player, stride] { player.forward(stride); }; };
    backward_ = {
        move("back", tr("Step &Back"), Qt::ALT | Qt::Key_Left, back(Stride::Stop)),
        move("previous-rule", tr("&Previous New Rule"), Qt::ALT | Qt::Key_Up, back(Stride::NewRule)),
        move("previous-deletion", tr("Previous De&letion"), Qt::ALT | Qt::Key_PageUp, back(Stride::Deletion)),
        move("previous-breakpoint", tr("Previous Brea&kpoint"), Qt::SHIFT | Qt::Key_F8, back(Stride::Breakpoint)),
        move("previous-inference", tr("Previous Inferen&ce"), Qt::ALT | Qt::SHIFT | Qt::Key_Left,
             back(Stride::Inference)),
        move("first", tr("To the &Start"), Qt::ALT | Qt::Key_Home, [this] { session_.runs().seek(0); })};
    forward_ = {
        move("forward", tr("Step &Forward"), Qt::ALT | Qt::Key_Right, on(Stride::Stop)),
        move("next-rule", tr("Next New &Rule"), Qt::ALT | Qt::Key_Down, on(Stride::NewRule)),
        move("next-deletion", tr("Next &Deletion"), Qt::ALT | Qt::Key_PageDown, on(Stride::Deletion)),
        move("next-breakpoint", tr("&Next Breakpoint"), Qt::Key_F8, on(Stride::Breakpoint)),
        move("next-inference", tr("Next &Inference"), Qt::ALT | Qt::SHIFT | Qt::Key_Right, on(Stride::Inference)),
        move("last", tr("To the L&atest Step"), Qt::ALT | Qt::Key_End,
             [this] { session_.runs().seek(session_.runs().reached()); })};
}

void RunControls::addOrderings() {
    using enum OrderKind;
    orderings_->setIcon(icon("ordering"));
    for (const OrderKind kind : {Lpo, Rpo, Rpos, Kbo, Poly, Wreath, Dp}) {
        QAction* action = orderings_->addAction(Wording::name(kind), this, [this, kind] {
            Settings settings = session_.setup().settings();
            if (effective(settings).ordering.kind == kind)
                return;
            settings.ordering = {.kind = kind, .precedence = settings.ordering.precedence};
            if (!hasPrecedence(kind))
                settings.ordering.precedence.clear();
            session_.setup().setSettings(std::move(settings));
        });
        action->setCheckable(true);
        action->setData(int(kind));
        orderingGroup_->addAction(action);
    }
    orderings_->addSeparator();
    findOrdering_ = add("find-ordering", tr("&Find an Ordering for Me"), {Qt::Key_F6},
                        [this] { session_.navigator().reveal(View::Search, "start"); });
    findOrdering_->setIcon(icon("search"));
    orderings_->addAction(findOrdering_);
    orderings_->addAction(add("settings", tr("All Se&ttings…"), {Qt::CTRL | Qt::Key_Comma},
                              [this] { session_.navigator().reveal(View::Settings); }));
}

void RunControls::addModes() {
    modes_->setIcon(icon("hand"));
    const auto addMode = [this](Mode mode, const char* name, const QString& text, const QString& tip) {
        QAction* action = modes_->addAction(text, this, [this, mode] {
            if (session_.setup().setMode(mode))
                session_.navigator().reveal(View::Step);
            refresh();
        });
        action->setObjectName(name);
        hideMnemonic(*action);
        action->setToolTip(tip);
        action->setCheckable(true);
        modeGroup_->addAction(action);
    };
    addMode(Mode::Automatic, "automatic", tr("&Automatic"), tr("Joinery makes every choice."));
    addMode(Mode::AskMe, "ask-me", tr("Ask &Me"), tr("The run waits for you where an equation can go either way."));
    addMode(Mode::ByHand, "by-hand", tr("By &Hand"), tr("You apply the inferences yourself."));
    modes_->setToolTipsVisible(true);
}

void RunControls::fillRunMenu(QMenu& menu) {
    menu.addActions({run_, finish_, stop_});
    menu.addAction(add("restart", tr("Start &Again as a New Run"), {Qt::CTRL | Qt::Key_R},
                       [this] { session_.player().restart(session_.setup().settings()); }));
    menu.addSeparator();
    menu.addAction(add("faster", tr("&Faster"), {Qt::CTRL | Qt::Key_Up}, [this] { changeSpeed(1); }));
    menu.addAction(add("slower", tr("S&lower"), {Qt::CTRL | Qt::Key_Down}, [this] { changeSpeed(-1); }));
    menu.addSeparator();
    menu.addMenu(orderings_);
    menu.addMenu(modes_);
    menu.addAction(orderings_->actions().back());
}

void RunControls::fillGoMenu(QMenu& menu) {
    for (qsizetype at = 0; at < forward_.size(); ++at) {
        menu.addActions({forward_[at], backward_[at]});
        menu.addSeparator();
    }
}

void RunControls::fillToolBar(QToolBar& bar) {
    bar.addActions({run_, stop_});
    // Its caption changes, and the buttons beside it must not move under the pointer.
    auto* button = qobject_cast<QToolButton*>(bar.widgetForAction(run_));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setAutoRaise(false);
    const QFontMetrics metrics = button->fontMetrics();
    button->setMinimumWidth(std::max(metrics.horizontalAdvance(tr("&Run")), metrics.horizontalAdvance(tr("&Pause"))) +
                            46);
    addSpeed(bar);
    bar.addSeparator();
    bar.addActions({backward_.back(), backward_[2], backward_[1], backward_[0], forward_[0], forward_[1], forward_[2],
                    forward_.back()});
    bar.addSeparator();
    addMenuButton(bar, orderings_, tr("Ordering"), [this] {
        return tr("Ordering: %1")
            .arg(Wording::shortName(effective(session_.setup().settings()).ordering.kind, session_.setup().theory()));
    });
    addMenuButton(bar, modes_, tr("Mode"),
                  [this] { return modeGroup_->actions()[int(session_.setup().mode())]->iconText(); });
    addBranches(bar);
}

void RunControls::addSpeed(QToolBar& bar) {
    auto* slider = new QSlider(Qt::Horizontal, &bar);
    auto* label = new QLabel(&bar);
    slider->setAccessibleName(tr("Speed"));
    slider->setToolTip(tr("Speed, from one step a second to flat out"));
    slider->setRange(0, int(speedNotches.size()) - 1);
    slider->setPageStep(1);
    slider->setFixedWidth(100);
    label->setIndent(4);
    label->setMinimumWidth(label->fontMetrics().horizontalAdvance(speedLabel(10'000)) + 8);
    const auto follow = [this, slider, label] {
        const QSignalBlocker quiet(slider);
        slider->setValue(notchOf(session_.player().speed()));
        label->setText(speedLabel(session_.player().speed()));
    };
    follow();
    connect(&session_.player(), &Player::speedChanged, slider, follow);
    connect(slider, &QSlider::valueChanged, this,
            [this](int notch) { changeSpeed(notch - notchOf(session_.player().speed())); });
    bar.addWidget(slider);
    bar.addWidget(label);
}

void RunControls::changeSpeed(int notches) {
    const int notch = std::clamp(notchOf(session_.player().speed()) + notches, 0, int(speedNotches.size()) - 1);
    session_.player().setSpeed(speedNotches.at(std::size_t(notch)));
    Preferences::setSpeed(session_.player().speed());
}

void RunControls::addMenuButton(QToolBar& bar, QMenu* menu, const QString& name,
                                const std::function<QString()>& label) {
    auto* button = new QToolButton(&bar);
    button->setMenu(menu);
    button->setIcon(menu->icon());
    button->setAccessibleName(name);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    const auto follow = [button, label] { button->setText(label() + "  "); };
    follow();
    connect(&session_.setup(), &Setup::settingsChanged, button, follow);
    bar.addWidget(button);
}

void RunControls::addBranches(QToolBar& bar) {
    auto* box = new QComboBox(&bar);
    box->setAccessibleName(tr("Branch"));
    box->setToolTip(tr("The run or branch that is shown"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(22);
    QAction* holder = bar.addWidget(box);
    QAction* compare = bar.addAction(icon("compare"), tr("Compare Branches"), this,
                                     [this] { session_.navigator().reveal(View::Branches); });
    const auto follow = [this, box, holder, compare] {
        box->clear();
        for (const Branch& branch : session_.runs().branches())
            box->addItem(icon("branch"), branch.name);
        box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0));
        box->setCurrentIndex(int(session_.runs().currentBranch()));
        holder->setVisible(box->count() > 1);
        compare->setVisible(box->count() > 1);
    };
    follow();
    connect(&session_.runs(), &Runs::branchesChanged, box, follow);
    connect(
        box, &QComboBox::activated, this, [this](int branch) { session_.runs().switchTo(std::size_t(branch)); },
        Qt::QueuedConnection);
}

QAction* RunControls::actionForKey(int key) const {
    const std::map<int, QAction*> actions{
        {Qt::Key_Left, backward_[0]}, {Qt::Key_Right, forward_[0]},     {Qt::Key_Up, backward_[1]},
        {Qt::Key_Down, forward_[1]},  {Qt::Key_Home, backward_.back()}, {Qt::Key_End, forward_.back()},
        {Qt::Key_Space, run_}};
    const auto found = actions.find(key);
    return found == actions.end() ? nullptr : found->second;
}

void RunControls::setSearching(bool searching) {
    searching_ = searching;
    refresh();
}

void RunControls::refresh() {
    const bool playing = session_.player().isPlaying();
    if (run_->data() != QVariant(playing)) {
        run_->setData(playing);
        run_->setIcon(icon(playing ? "pause" : "run"));
        setCaption(*run_, playing ? tr("&Pause") : tr("&Run"));
    }
    stop_->setEnabled(playing || searching_ || session_.player().hasEngine() || session_.player().hasOtherWork());
    const bool canGrow = session_.runs().run().outcome().status == Status::Running && !session_.setup().isByHand();
    // By hand, there are only the user's own steps to play.
    for (QAction* action : {run_, finish_})
        action->setEnabled(!session_.setup().isByHand() || !session_.runs().atEnd() || playing);
    for (QAction* action : backward_)
        action->setEnabled(session_.runs().cursor() > 0);
    for (QAction* action : forward_)
        action->setEnabled(action == forward_.back() ? session_.runs().cursor() < session_.runs().reached()
                                                     : canGrow || !session_.runs().atEnd());
    for (QAction* action : orderingGroup_->actions())
        if (action->data() == int(effective(session_.setup().settings()).ordering.kind))
            action->setChecked(true);
    modeGroup_->actions()[int(session_.setup().mode())]->setChecked(true);
}

} // namespace joinery::ui
