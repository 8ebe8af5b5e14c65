#include "debugger/by_hand_page.hpp"

#include "debugger/fact_list.hpp"
#include "debugger/progress_grid.hpp"
#include "jobs/background.hpp"
#include "models/wording.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"
#include "steps/ordering_change.hpp"
#include "steps/ordering_text.hpp"
#include "steps/sentence.hpp"
#include "steps/step_picture.hpp"
#include "widgets/flow_layout.hpp"

#include <QApplication>
#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QSplitter>

namespace joinery::ui {
namespace {

QWidget* underTitle(QWidget* title, QWidget* content, QWidget* footer = nullptr) {
    auto* whole = new QWidget;
    auto* layout = new QVBoxLayout(whole);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(title);
    layout->addWidget(content, 1);
    if (footer != nullptr)
        layout->addWidget(footer);
    return whole;
}

TextLabel* titleLabel(const QString& title) {
    auto* label = new TextLabel;
    label->setContent(Text(title).bold().inked(Ink::Muted));
    label->setTextInteractionFlags(Qt::NoTextInteraction);
    return label;
}

QSplitter* splitterOf(Qt::Orientation orientation, QWidget* first, QWidget* second, const QList<int>& sizes) {
    auto* splitter = new QSplitter(orientation);
    splitter->addWidget(first);
    splitter->addWidget(second);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace

ByHandPage::ByHandPage(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), moves_(new ByHandMoves(session, this)), sentence_(new TextLabel(this)),
      equations_(new FactList(session, FactModel::Kind::Equations)),
      rules_(new FactList(session, FactModel::Kind::Rules)), picture_(new PictureView), grid_(new ProgressGrid(this)),
      gridTitle_(titleLabel({})), ordering_(new TextLabel) {
    setAccessibleName(tr("Completion by hand"));
    sentence_->setAccessibleName(tr("Advice"));
    sentence_->setMagnification(1.1);
    sentence_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    sentence_->setMinimumHeight(fontMetrics().height() * 5 / 2);
    picture_->setAccessibleName(tr("Picture of the last step"));
    picture_->setPlaceholder(tr("Each of your moves is drawn here."));
    picture_->setFocusPolicy(Qt::ClickFocus);
    for (FactList* list : {equations_, rules_}) {
        list->takeMany();
        list->setMagnification(1.15);
    }

    auto* buttons = new FlowLayout;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 2, 8, 4);
    layout->setSpacing(2);
    layout->addLayout(buttons);
    layout->addWidget(sentence_);
    addInferences(*buttons);
    addHelp(*buttons);
    QWidget* lists = splitterOf(Qt::Horizontal, underTitle(titleLabel(tr("Equations")), equations_),
                                underTitle(titleLabel(tr("Rules")), rules_), {5000, 5000});
    layout->addWidget(
        splitterOf(Qt::Vertical, lists, splitterOf(Qt::Horizontal, picture_, makeGrid(), {6800, 3200}), {4600, 5400}),
        1);
    setFocusProxy(equations_);
    joinSelections();

    new Pacer(session, this, [this] { refresh(); });
    connect(moves_, &ByHandMoves::said, sentence_, &TextLabel::setContent);
    connect(moves_, &ByHandMoves::proposed, this, &ByHandPage::select);
    connect(sentence_, &QLabel::linkActivated, &session.navigator(), &Navigator::follow);
    connect(picture_, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
}

const Text& ByHandPage::sentence() const {
    return sentence_->content();
}

QPushButton* ByHandPage::addButton(QLayout& row, const char* name, const QString& label, const QString& tip,
                                   const QList<QKeySequence>& keys) {
    auto* button = new QPushButton(label, this);
    button->setObjectName(name);
    button->setToolTip(
        keys.isEmpty() ? tip : QString("%1 (%2)").arg(tip, QKeySequence::listToString(keys, QKeySequence::NativeText)));
    // The lists keep the focus, so that the next key is theirs.
    button->setFocusPolicy(Qt::TabFocus);
    auto* shortcut = new QShortcut(this);
    shortcut->setKeys(keys);
    shortcut->setContext(Qt::WidgetWithChildrenShortcut);
    connect(shortcut, &QShortcut::activated, button, [button] {
        if (button->isVisible())
            button->click();
    });
    row.addWidget(button);
    return button;
}

void ByHandPage::addInferences(QLayout& row) {
    const auto add = [&](const char* name, const QString& label, const QString& tip, QKeyCombination key,
                         Inference inference, bool reversed = false) {
        QPushButton* button = addButton(row, name, label, tip, {key, Qt::ALT | Qt::Key(Qt::Key_1 + row.count())});
        connect(button, &QPushButton::clicked, this, [=, this] {
            moves_->make(inference, reversed, {equations_->selectedFacts(), rules_->selectedFacts()}, label);
        });
    };
    add("orient", tr("Orient →"), tr("Make the selected equations rules from left to right"), Qt::Key_O,
        Inference::Orient);
    add("orientBack", tr("Orient ←"), tr("Make the selected equations rules from right to left"), Qt::SHIFT | Qt::Key_O,
        Inference::Orient, true);
    add("simplify", tr("Simplify"), tr("Rewrite the selected equations, by the selected rules or by all"), Qt::Key_S,
        Inference::Simplify);
    add("delete", tr("Delete"), tr("Drop those of the selected equations whose sides are the same"), Qt::Key_Delete,
        Inference::Delete);
    add("deduce", tr("Deduce"), tr("Add the critical pairs of the selected rule, or those among several"), Qt::Key_D,
        Inference::Deduce);
    add("compose", tr("Compose"), tr("Rewrite the right sides of the selected rules"), Qt::Key_C, Inference::Compose);
    add("collapse", tr("Collapse"), tr("Rewrite the left sides of the selected rules, which makes them equations"),
        Qt::Key_L, Inference::Collapse);
}

void ByHandPage::addHelp(QLayout& row) {
    const auto add = [&](const char* name, const QString& label, const QString& tip, const char* picture,
                         const QList<QKeySequence>& keys = {}) {
        QPushButton* button = addButton(row, name, label, tip, keys);
        button->setIcon(icon(picture));
        return button;
    };
    History& history = session_.history();
    QPushButton* undo = add("undo", tr("Undo"), tr("Take back your last move"), "undo");
    undo->setEnabled(history.canUndo());
    connect(&history, &History::canUndoChanged, undo, &QWidget::setEnabled);
    connect(undo, &QPushButton::clicked, &history, &History::undo);
    connect(add("done", tr("Am I Done?"), tr("Ask the checker whether the rules are complete"), "check", {Qt::Key_A}),
            &QPushButton::clicked, moves_, &ByHandMoves::askIfDone);
    QPushButton* hint =
        add("hint", tr("Hint"), tr("Suggest a move, and select what it applies to"), "hint", {Qt::Key_H});
    connect(hint, &QPushButton::clicked, moves_, &ByHandMoves::hint);
    QPushButton* handOver = add("handOver", tr("Hand Over"), tr("Let the automatic mode go on from here"), "run");
    connect(handOver, &QPushButton::clicked, this, [&session = session_] {
        if (session.setup().setMode(Mode::Automatic))
            session.player().play();
    });
    const auto withhold = [=, this] {
        hint->setHidden(session_.assignment().withheld().hints);
        handOver->setHidden(session_.assignment().withheld().handOver);
    };
    connect(&session_.assignment(), &Assignment::changed, this, withhold);
    withhold();
}

QWidget* ByHandPage::makeGrid() {
    auto* table = new QTableView;
    table->setAccessibleName(tr("Overlaps done and open"));
    table->setToolTip(
        tr("Rows are outer rules, columns inner ones. A double click or Enter deduces the pairs of the two rules."));
    table->setModel(grid_);
    table->setFrameShape(QFrame::NoFrame);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    for (QHeaderView* header : {table->horizontalHeader(), table->verticalHeader()}) {
        header->setMinimumSectionSize(1);
        header->setDefaultSectionSize(fontMetrics().height() + (header == table->horizontalHeader() ? 9 : 3));
    }
    connect(table, &QTableView::activated, this, [this](const QModelIndex& cell) {
        if (const OverlapTally* tally = grid_->tallyAt(cell))
            moves_->deduceBetween(tally->outer, tally->inner, tr("Deduce"));
    });
    ordering_->setAccessibleName(tr("The ordering so far"));
    ordering_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(ordering_, &QLabel::linkActivated, &session_.navigator(), &Navigator::follow);
    return underTitle(gridTitle_, table, ordering_);
}

/// The lists share one selection: without Ctrl or Shift, a choice in one clears the other.
void ByHandPage::joinSelections() {
    for (const auto& lists : {std::pair(equations_, rules_), {rules_, equations_}})
        connect(lists.first->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this, other = lists.second](const QItemSelection& added) {
                    if (!selecting_ && !added.isEmpty() &&
                        (QApplication::keyboardModifiers() & (Qt::ControlModifier | Qt::ShiftModifier)) == 0)
                        other->clearSelection();
                });
}

void ByHandPage::select(const Chosen& chosen) {
    const QScopedValueRollback guard(selecting_, true);
    equations_->selectFacts(chosen.equations);
    rules_->selectFacts(chosen.rules);
    if (isAncestorOf(window()->focusWidget()) || window()->focusWidget() == nullptr)
        (chosen.equations.empty() ? rules_ : equations_)->setFocus();
}

void ByHandPage::refresh() {
    // Rows now stand for other facts.
    equations_->clearSelection();
    rules_->clearSelection();
    showLastStep();
    tally();
    const OrderingSpec& ordering = session_.runs().ordering();
    const Signature& signature = session_.runs().run().signature();
    std::vector<Text> pairs;
    for (const PrecedencePair pair : ordering.precedence)
        pairs.push_back(pairText(signature, pair));
    std::ranges::move(weightTexts(signature, ordering), std::back_inserter(pairs));
    ordering_->setContent(
        Text(Wording::shortName(ordering.kind, session_.runs().run().theory())).linked(viewLink(View::Precedence)) +
        Text("  ") + shortList(std::move(pairs), 8));
}

void ByHandPage::showLastStep() {
    const Run& run = session_.runs().run();
    const StepId step = session_.runs().currentStep();
    if (step == StepId::None || run[step].kind == StepKind::Axiom) {
        picture_->clear();
        sentence_->setContent(
            step == StepId::None
                ? tr("Type some equations, or choose an example. You then make every inference yourself.")
                : tr("Select equations or rules, and choose an inference; with none selected, it takes all. Keys: O and Shift+O orient, S simplifies, Del deletes, D deduces, C composes, L collapses."));
        return;
    }
    sentence_->setContent(stepSentence(run, step));
    picture_->fit();
    picture_->build([run, step](const Unfolded& unfolded, const std::stop_token&) {
        return stepPicture(run, step, {unfolded, Disclosure::OwnResult});
    });
}

void ByHandPage::tally() {
    constexpr std::size_t mostRules = 200;
    std::vector<RuleId> rules;
    for (const StepId rule : session_.runs().state().rules)
        rules.push_back(session_.runs().run()[rule].rule);
    std::ranges::sort(rules);
    if (rules.size() > mostRules) {
        tallying_.cancel();
        grid_->setTallies({}, {});
        return gridTitle_->setContent(
            Text(tr("There are too many rules for a grid of their overlaps.")).inked(Ink::Muted));
    }
    const auto work = [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
        return tallyOverlaps(run.prefix(cursor), stop);
    };
    inBackground(tallying_, work, [this, rules](std::vector<OverlapTally> tallies) {
        grid_->setTallies(rules, std::move(tallies));
        gridTitle_->setContent(Text(tr("Overlaps still open: %1").arg(grid_->openCount())).bold().inked(Ink::Muted));
    });
}

} // namespace joinery::ui
