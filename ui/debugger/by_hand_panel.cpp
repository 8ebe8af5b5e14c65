#include "debugger/by_hand_panel.hpp"

#include "jobs/background.hpp"
#include "picture/text_label.hpp"
#include "run/replay.hpp"
#include "session/pacer.hpp"
#include "session/player.hpp"
#include "session/session.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>

namespace joinery::ui {

ByHandPanel::ByHandPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), sentence_(new TextLabel(this)), with_(new QComboBox(this)) {
    setAccessibleName(tr("Completion by hand"));
    sentence_->setAccessibleName(tr("Advice"));
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    with_->setAccessibleName(tr("The rule to use"));
    with_->setToolTip(tr("The second rule, for Deduce, Simplify, Compose and Collapse."));
    with_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    with_->setMinimumContentsLength(12);
    auto* inferences = new QHBoxLayout;
    auto* help = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(4);
    layout->addWidget(sentence_);
    layout->addLayout(inferences);
    layout->addLayout(help);
    addInferences(*inferences);
    addHelp(*help);

    new Pacer(session, this, [this] { refresh(); });
    connect(&session.selection(), &FactSelection::changed, this, &ByHandPanel::describeSelection);
    connect(&session.runs(), &Runs::cursorMoved, &job_, &LatestJob::cancel);
    connect(&session.document(), &Document::opened, this, [this] { marks_.clear(); });
    connect(&session.setup(), &Setup::modeChanged, this, [this] {
        job_.cancel();
        setVisible(session_.setup().mode() == Mode::ByHand);
    });
    connect(&session.player(), &Player::stopped, &job_, &LatestJob::cancel);
    connect(&job_, &LatestJob::failed, this,
            [this] { say(tr("The terms grew too large for this move."), Ink::Deleted); });
    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    setVisible(session.setup().mode() == Mode::ByHand);
}

const Text& ByHandPanel::sentence() const {
    return sentence_->content();
}

QPushButton* ByHandPanel::addButton(QBoxLayout& row, const char* name, const QString& label, const QString& tip) {
    auto* button = new QPushButton(label, this);
    button->setObjectName(name);
    button->setToolTip(tip);
    row.addWidget(button);
    return button;
}

void ByHandPanel::addInferences(QBoxLayout& row) {
    const auto add = [&](const char* name, const QString& label, const QString& tip, Inference inference,
                         bool reversed = false) {
        const int key = Qt::Key_1 + row.count();
        const QKeySequence shortcut(Qt::ALT | Qt::Key(key));
        QPushButton* button =
            addButton(row, name, label, tr("%1 (%2)").arg(tip, shortcut.toString(QKeySequence::NativeText)));
        button->setShortcut(shortcut);
        connect(button, &QPushButton::clicked, this, [=, this] { make(inference, reversed); });
    };
    add("orient", tr("Orient →"), tr("Make the equation a rule from left to right"), Inference::Orient);
    add("orientBack", tr("Orient ←"), tr("Make the equation a rule from right to left"), Inference::Orient, true);
    add("simplify", tr("Simplify"), tr("Rewrite both sides of the equation"), Inference::Simplify);
    add("delete", tr("Delete"), tr("Drop an equation whose sides are the same"), Inference::Delete);
    add("deduce", tr("Deduce"), tr("Add the critical pairs of the rule"), Inference::Deduce);
    add("compose", tr("Compose"), tr("Rewrite the right side of the rule"), Inference::Compose);
    add("collapse", tr("Collapse"), tr("Rewrite the left side of the rule, which makes it an equation"),
        Inference::Collapse);
}

void ByHandPanel::addHelp(QBoxLayout& row) {
    row.addWidget(with_, 1);
    undo_ = addButton(row, "undo", tr("Undo"), tr("Take back your last move"));
    undo_->setIcon(icon("undo"));
    connect(undo_, &QPushButton::clicked, this, &ByHandPanel::undo);
    QPushButton* hint = addButton(row, "hint", tr("Hint"), tr("Suggest a move, and select what it applies to"));
    hint->setIcon(icon("hint"));
    connect(hint, &QPushButton::clicked, this, [this] { consult(true); });
    QPushButton* done = addButton(row, "done", tr("Am I Done?"), tr("Ask the checker whether the rules are complete"));
    done->setIcon(icon("check"));
    connect(done, &QPushButton::clicked, this, [this] { consult(false); });
    QPushButton* handOver = addButton(row, "handOver", tr("Hand Over"), tr("Let the automatic mode go on from here"));
    handOver->setIcon(icon("run"));
    connect(handOver, &QPushButton::clicked, &session_.player(), &Player::play);
}

void ByHandPanel::refresh() {
    if (std::exchange(branch_, session_.runs().currentBranch()) != session_.runs().currentBranch())
        marks_.clear();
    std::erase_if(marks_, [&](std::size_t mark) { return mark >= session_.runs().run().size(); });
    undo_->setEnabled(!marks_.empty());
    listPartners();
    describeSelection();
}

void ByHandPanel::listPartners() {
    const Run& run = session_.runs().run();
    const QVariant chosen = with_->currentData();
    std::map<RuleId, StepId> rules;
    for (const StepId fact : session_.runs().state().rules)
        rules.emplace(run[fact].rule, fact);
    with_->clear();
    with_->addItem(tr("With any rule"), raw(StepId::None));
    for (const auto& [rule, fact] : rules)
        with_->addItem(tr("With rule %1").arg(raw(rule)), raw(fact));
    with_->setCurrentIndex(std::max(with_->findData(chosen), 0));
}

void ByHandPanel::describeSelection() {
    if (!isVisible())
        return;
    const Run& run = session_.runs().run();
    const StepId fact = session_.selection().fact();
    if (fact == StepId::None)
        sentence_->setContent(tr("Select an equation or a rule in its list, and choose an inference."));
    else if (makesRule(run[fact].kind))
        sentence_->setContent(fill(tr("Rule %1, %2: deduce, compose or collapse it."),
                                   {ruleNumber(run[fact].rule), ruleText(run.signature(), run.body(fact), 40)}));
    else
        sentence_->setContent(fill(
            tr("Equation %1, %2: orient, simplify or delete it."),
            {QString::number(raw(run[fact].equation)), equationText(run.signature(), factOf(run, fact), "=", 40)}));
}

void ByHandPanel::say(const QString& sentence, Ink ink) {
    sentence_->setContent(Text(sentence).inked(ink));
}

void ByHandPanel::make(Inference inference, bool reversed) {
    const Move move{inference, session_.selection().fact(), StepId(with_->currentData().toUInt()), reversed};
    inBackground(
        job_,
        [run = session_.runs().run(), cursor = session_.runs().cursor(), move](const std::stop_token& stop) {
            return makeMove(run.prefix(cursor), move, stop);
        },
        [this](std::variant<LogPtr, Message> made) {
            if (const auto* refused = std::get_if<Message>(&made))
                say(translated(*refused), Ink::Deleted);
            else
                accept(std::get<LogPtr>(std::move(made)));
        });
}

void ByHandPanel::accept(LogPtr log) {
    const std::size_t before = session_.runs().cursor();
    session_.setup().extend(std::move(log));
    marks_.push_back(before);
    undo_->setEnabled(true);
    with_->setCurrentIndex(0);
    // What the move made is the likeliest subject of the next one.
    const StepKind kind = session_.runs().run()[session_.runs().currentStep()].kind;
    if (makesRule(kind) || makesEquation(kind))
        select(session_.runs().currentStep());
    else if (!session_.runs().state().equations.empty())
        select(session_.runs().state().equations.back());
    session_.navigator().reveal(View::Step);
}

void ByHandPanel::select(StepId fact) {
    if (makesRule(session_.runs().run()[fact].kind))
        session_.selection().selectRule(session_.runs().run()[fact].rule);
    else
        session_.selection().selectEquation(fact);
}

void ByHandPanel::undo() {
    if (marks_.empty())
        return;
    session_.runs().seek(marks_.back());
    session_.runs().cut();
}

void ByHandPanel::consult(bool wantsMove) {
    if (session_.runs().cursor() == 0)
        return;
    say(tr("Thinking…"), Ink::Muted);
    inBackground(
        job_,
        [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
            return advise(run.prefix(cursor), stop);
        },
        [this, wantsMove](Advice advice) { takeAdvice(std::move(advice), wantsMove); });
}

void ByHandPanel::takeAdvice(Advice advice, bool wantsMove) {
    if (advice.ending && !(session_.runs().atEnd() && session_.runs().run().outcome() == advice.ending->outcome))
        session_.setup().extend(advice.ending);
    if (advice.move && !wantsMove) {
        const std::size_t left = session_.runs().state().equations.size();
        say(left > 0 ? tr("Not yet. Equations left: %1.").arg(left)
                     : tr("Not yet: some rule can be reduced, or a critical pair does not join. Ask for a hint."),
            Ink::Text);
        return;
    }
    if (advice.move) {
        select(advice.move->subject);
        with_->setCurrentIndex(std::max(with_->findData(raw(advice.move->with)), 0));
    }
    say(translated(advice.message), advice.ending ? Ink::New : Ink::Text);
}

} // namespace joinery::ui
