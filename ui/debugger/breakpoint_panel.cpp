#include "debugger/breakpoint_panel.hpp"

#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QShortcut>

namespace joinery::ui {
namespace {

using BreakKind = Breakpoint::Kind;

bool takesNumber(BreakKind kind) {
    return kind == BreakKind::Rule || kind == BreakKind::RuleCount || kind == BreakKind::TermSize;
}

QString phraseOf(BreakKind kind, const QString& argument) {
    switch (kind) {
    case BreakKind::Deletion:
        return BreakpointPanel::tr("Any rule is deleted");
    case BreakKind::Rule:
        return BreakpointPanel::tr("Rule %1 is born, changed or deleted").arg(argument);
    case BreakKind::Pattern:
        return BreakpointPanel::tr("A new rule matches %1").arg(argument);
    case BreakKind::OrderingChange:
        return BreakpointPanel::tr("The ordering changes");
    case BreakKind::Unorientable:
        return BreakpointPanel::tr("An equation cannot be oriented");
    case BreakKind::RuleCount:
        return BreakpointPanel::tr("The number of rules reaches %1").arg(argument);
    case BreakKind::TermSize:
        break;
    }
    return BreakpointPanel::tr("A side of a new rule reaches size %1").arg(argument);
}

} // namespace

QString BreakpointPanel::describe(const Breakpoint& breakpoint) {
    return phraseOf(breakpoint.kind, takesNumber(breakpoint.kind) ? QString::number(breakpoint.number)
                                                                  : QString::fromStdString(breakpoint.pattern));
}

BreakpointPanel::BreakpointPanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), kind_(new QComboBox(this)), argument_(new QLineEdit(this)),
      remark_(new TextLabel(this)), list_(new QListWidget(this)),
      remove_(new QPushButton(icon("remove"), tr("Remove"), this)) {
    kind_->setAccessibleName(tr("When to stop"));
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (int kind = 0; kind <= int(BreakKind::TermSize); ++kind)
        kind_->addItem(phraseOf(BreakKind(kind), "…"));
    argument_->setAccessibleName(tr("Number or pattern"));
    list_->setAccessibleName(tr("Breakpoints"));
    auto* add = new QPushButton(icon("add"), tr("Add"), this);
    add->setObjectName("add");
    auto* backward = new QPushButton(icon("back"), tr("Previous"), this);
    auto* forward = new QPushButton(icon("forward"), tr("Next"), this);
    backward->setToolTip(tr("Go back to the last step at which a breakpoint stops"));
    forward->setToolTip(tr("Go straight to the next step at which a breakpoint stops"));

    auto* form = new QHBoxLayout;
    form->addWidget(argument_, 1);
    form->addWidget(add, 0, Qt::AlignRight);
    auto* moves = new QHBoxLayout;
    for (QPushButton* button : {backward, forward, remove_})
        moves->addWidget(button);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(kind_);
    layout->addLayout(form);
    layout->addWidget(remark_);
    layout->addWidget(list_, 1);
    layout->addLayout(moves);
    list_->setMinimumHeight(40);
    setFocusProxy(kind_);

    Player& player = session.player();
    connect(kind_, &QComboBox::currentIndexChanged, this, &BreakpointPanel::adaptForm);
    connect(add, &QPushButton::clicked, this, &BreakpointPanel::add);
    connect(argument_, &QLineEdit::returnPressed, this, &BreakpointPanel::add);
    connect(remove_, &QPushButton::clicked, this, &BreakpointPanel::removeCurrent);
    new QShortcut(QKeySequence::Delete, list_, this, &BreakpointPanel::removeCurrent, Qt::WidgetShortcut);
    connect(backward, &QPushButton::clicked, &player, [&player] { player.backward(Stride::Breakpoint); });
    connect(forward, &QPushButton::clicked, &player, [&player] { player.forward(Stride::Breakpoint); });
    connect(&player, &Player::breakpointsChanged, this, &BreakpointPanel::list);
    connect(&player, &Player::breakpointHit, this, [this](std::size_t index) { list_->setCurrentRow(int(index)); });
    connect(list_, &QListWidget::itemChanged, this, [this, &player](QListWidgetItem* item) {
        std::vector<Breakpoint> breakpoints = player.breakpoints();
        breakpoints.at(std::size_t(list_->row(item))).enabled = item->checkState() == Qt::Checked;
        player.setBreakpoints(std::move(breakpoints));
    });
    adaptForm();
    list();
}

void BreakpointPanel::adaptForm() {
    const auto kind = BreakKind(kind_->currentIndex());
    argument_->setVisible(takesNumber(kind) || kind == BreakKind::Pattern);
    argument_->setPlaceholderText(kind == BreakKind::Pattern ? tr("A term, or l -> r") : tr("A number"));
    argument_->clear();
}

void BreakpointPanel::add() {
    Breakpoint breakpoint{.kind = BreakKind(kind_->currentIndex())};
    QString fault;
    if (takesNumber(breakpoint.kind)) {
        breakpoint.number = argument_->text().toUInt();
        if (breakpoint.number == 0)
            fault = tr("Give a whole number, from 1 up.");
    } else if (breakpoint.kind == BreakKind::Pattern) {
        breakpoint.pattern = argument_->text().trimmed().toStdString();
        const Read<RulePattern> pattern = RulePattern::read(session_.runs().run().signature(), breakpoint.pattern);
        if (const auto* error = std::get_if<ReadError>(&pattern))
            fault = translated(error->message);
    }
    if (!fault.isEmpty()) {
        remark_->setContent(Text(fault).inked(Ink::Deleted));
        remark_->show();
        argument_->setFocus();
        return;
    }
    argument_->clear();
    session_.player().addBreakpoint(std::move(breakpoint));
}

void BreakpointPanel::list() {
    const std::vector<Breakpoint>& breakpoints = session_.player().breakpoints();
    // Items are reused, since a click on one of them may be what has changed the list.
    const QSignalBlocker quiet(list_);
    while (std::size_t(list_->count()) > breakpoints.size())
        list_->model()->removeRow(list_->count() - 1);
    for (int row = 0; const Breakpoint& breakpoint : breakpoints) {
        if (row == list_->count()) {
            list_->addItem(QString());
            list_->setCurrentRow(row);
        }
        list_->item(row)->setText(describe(breakpoint));
        list_->item(row++)->setCheckState(breakpoint.enabled ? Qt::Checked : Qt::Unchecked);
    }
    remove_->setEnabled(!breakpoints.empty());
    remark_->setContent(Text(tr("Add a breakpoint, and the run pauses when that happens.")).inked(Ink::Muted));
    remark_->setVisible(breakpoints.empty());
}

void BreakpointPanel::removeCurrent() {
    std::vector<Breakpoint> breakpoints = session_.player().breakpoints();
    if (breakpoints.empty())
        return;
    breakpoints.erase(breakpoints.begin() + std::max(list_->currentRow(), 0));
    session_.player().setBreakpoints(std::move(breakpoints));
}

} // namespace joinery::ui
