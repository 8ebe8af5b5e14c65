#include "ordering/edit_notice.hpp"

#include "completion/journal.hpp"
#include "jobs/background.hpp"
#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "steps/ordering_text.hpp"

#include <QBoxLayout>
#include <QPushButton>

namespace joinery::ui {

EditNotice::EditNotice(Session& session, QWidget* parent)
    : QFrame(parent), session_(session), sentence_(new TextLabel(this)), proceed_(new QPushButton(this)) {
    setFrameShape(QFrame::StyledPanel);
    sentence_->setObjectName("editNotice");
    proceed_->setObjectName("proceedWithEdit");
    auto* cancel = new QPushButton(tr("Leave it"), this);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(proceed_);
    buttons->addWidget(cancel);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->addWidget(sentence_);
    layout->addLayout(buttons);
    hide();

    connect(cancel, &QPushButton::clicked, this, &EditNotice::dismiss);
    connect(proceed_, &QPushButton::clicked, this, [this] {
        const std::function<void()> action = std::exchange(action_, nullptr);
        if (action)
            action();
    });
    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    connect(&session.runs(), &Runs::cursorMoved, this, &EditNotice::dismiss);
    connect(&session.player(), &Player::stopped, this, &EditNotice::dismiss);
    connect(&job_, &LatestJob::failed, this, [this] { warn(tr("The rules are too large to check this edit.")); });
}

void EditNotice::give(OrderingSpec given, const QString& branchName) {
    session_.player().pause();
    inBackground(
        job_,
        [run = session_.runs().run(), cursor = session_.runs().cursor(),
         given = std::move(given)](const std::stop_token& stop) { return editByGiving(run, cursor, given, stop); },
        [this, branchName](const OrderingEdit& edit) {
            if (edit.fault)
                warn(translated(*edit.fault));
            else if (edit.broken.empty())
                apply(edit, branchName);
            else
                warn(fill(tr("This edit breaks %1. In a new branch, broken rules become equations again."),
                          {brokenRules(edit)}),
                     tr("Edit anyway"), [this, edit, branchName] { apply(edit, branchName); });
        });
}

void EditNotice::addEdge(PrecedencePair pair) {
    const Run& run = session_.runs().run();
    if (std::max(raw(pair.above), raw(pair.below)) >= run.problem().signature.size())
        return warn(tr("Only symbols of the problem can be given a place, not those that the run has added."));
    give(withPair(run.settings().ordering, run.signature(), pair),
         tr("With %1").arg(pairText(run.signature(), pair).plain()));
}

void EditNotice::removeEdge(PrecedencePair edge) {
    session_.player().pause();
    inBackground(
        job_,
        [run = session_.runs().run(), cursor = session_.runs().cursor(), edge](const std::stop_token& stop) {
            return editByRemoving(run, cursor, edge, stop);
        },
        [this, edge](const OrderingEdit& edit) {
            const Text pair = pairText(session_.runs().run().signature(), edge);
            if (edit.fault)
                warn(translated(*edit.fault));
            else if (edit.broken.empty())
                apply(edit, tr("Without %1").arg(pair.plain()));
            else
                warn(fill(tr("Removing %1 breaks %2, so the pair would be inferred again at once."),
                          {pair, brokenRules(edit)}),
                     tr("Reverse it instead"), [this, edge] {
                         addEdge({edge.below, edge.above});
                     });
        });
}

void EditNotice::apply(const OrderingEdit& edit, const QString& branchName) {
    Settings settings = session_.runs().run().settings();
    settings.ordering = edit.given;
    dismiss();
    if (!session_.setup().branch(std::move(settings), branchName) || session_.runs().run().size() == 0)
        return;
    Journal journal(session_.runs().run(), Recording::Full);
    journal.setOrdering(edit.ordering);
    session_.setup().extend(journal.take());
    if (!edit.broken.empty())
        session_.player().forward(Stride::Deletion);
}

void EditNotice::warn(Text sentence, const QString& button, std::function<void()> action) {
    sentence_->setContent(std::move(sentence));
    proceed_->setText(button);
    proceed_->setVisible(bool(action));
    action_ = std::move(action);
    show();
}

Text EditNotice::brokenRules(const OrderingEdit& edit) const {
    const Run& run = session_.runs().run();
    if (edit.broken.size() == 1)
        return fill(tr("rule %1, %2"),
                    {ruleNumber(run[edit.broken[0]].rule), ruleText(run.signature(), run.body(edit.broken[0]), 30)});
    std::vector<Text> numbers;
    for (const StepId rule : edit.broken)
        numbers.push_back(ruleNumber(run[rule].rule));
    return fill(tr("the rules %1"), {shortList(std::move(numbers))});
}

void EditNotice::dismiss() {
    if (isHidden() && !job_.busy())
        return;
    job_.cancel();
    hide();
    emit settled();
}

} // namespace joinery::ui
