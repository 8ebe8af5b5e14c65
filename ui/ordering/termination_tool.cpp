#include "ordering/termination_tool.hpp"

#include "jobs/background.hpp"
#include "ordering/ordering_editor.hpp"
#include "ordering/proof_player.hpp"
#include "ordering/termination_view.hpp"
#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "session/settings_transfer.hpp"
#include "steps/ordering_text.hpp"

#include <QBoxLayout>
#include <QPushButton>

namespace joinery::ui {

TerminationTool::TerminationTool(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), source_(new RuleSource(session, this)), kind_(new QComboBox(this)),
      next_(new QPushButton(this)), adopt_(new QPushButton(tr("Complete with it"), this)),
      editor_(new OrderingEditor(this)), pages_(new QTabWidget(this)), table_(new TextTable(this)),
      derivation_(new PictureView(this)), search_(new SearchPlayer(this)), proof_(new ProofPlayer(this)) {
    kind_->setAccessibleName(tr("Method"));
    for (std::uint8_t kind = 0; kind <= raw(lastOrderKind); ++kind)
        kind_->addItem(OrderKind(kind) == OrderKind::Auto ? tr("Any method") : familyName(OrderKind(kind)));
    next_->setObjectName("nextPrecedence");
    next_->hide();
    adopt_->setObjectName("completeWithOrdering");
    adopt_->setToolTip(tr("Start a new run of completion with this ordering given"));
    adopt_->setEnabled(false);
    table_->setObjectName("terminationRules");
    adopt(table_, tr("The rules"), tr("Each rule will appear here, with the reason that it decreases."));
    adopt(derivation_, tr("The derivation that comes back to its start"), "loop", {});
    pages_->addTab(derivation_, tr("Loop"));
    pages_->addTab(search_, tr("Search"));
    pages_->addTab(proof_, tr("Proof"));
    weights_ = new KboPages(pages_);
    pages_->addTab(table_, tr("Rules"));
    present({});

    auto* choices = new QHBoxLayout;
    choices->addWidget(source_);
    choices->addWidget(kind_);
    choices->addStretch();
    auto* side = new QWidget(this);
    side->setFixedWidth(230);
    auto* actions = new QVBoxLayout(side);
    actions->setContentsMargins({});
    actions->addWidget(editor_, 1);
    actions->addWidget(next_);
    actions->addWidget(adopt_);
    auto* columns = new QHBoxLayout;
    columns->addWidget(pages_, 1);
    columns->addWidget(side);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(choices);
    layout->addWidget(sentenceLabel());
    layout->addLayout(columns, 1);

    connect(source_, &RuleSource::changed, this, &TerminationTool::invalidate);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this] { ask(given_, 0); });
    connect(editor_, &OrderingEditor::edited, this, [this](const OrderingSpec& given) { ask(given, 0); });
    connect(next_, &QPushButton::clicked, this, [this] { ask(given_, following_); });
    connect(adopt_, &QPushButton::clicked, this, &TerminationTool::completeWithOrdering);
    connect(weights_, &KboPages::linkActivated, this, &ToolPage::linkActivated);
    connect(this, &ToolPage::interrupted, this, [this] { asked_ = false; });
    connect(&session.document(), &Document::opened, this, [this] { rules_.reset(); });
    obeyStop(session);
}

void TerminationTool::setKind(OrderKind kind) {
    kind_->setCurrentIndex(raw(kind));
}

void TerminationTool::ask(OrderingSpec given, std::size_t solution) {
    given_ = std::move(given);
    solution_ = solution;
    asked_ = false;
    invalidate();
}

void TerminationTool::refresh() {
    const ChosenRulesPtr rules = source_->rules();
    const RuleSystem& system = rules->system;
    const OrderingSpec& inherited = rules->ofRun ? session_.runs().run().settings().ordering : system.ordering;
    if (!rules_ || inherited != inherited_) {
        given_ = inherited_ = inherited;
        asked_ = false;
        const QSignalBlocker blocker(kind_);
        if (!rules_ || inherited.kind != OrderKind::Auto)
            setKind(inherited.kind);
    } else if (rules != rules_) {
        given_ = transferred({given_}, rules_->system.signature, system.signature).ordering;
    }
    if (std::exchange(rules_, rules) != rules)
        solution_ = 0;
    else if (asked_)
        return;
    asked_ = true;
    given_.kind = OrderKind(kind_->currentIndex());

    const auto directed = std::make_shared<const ChosenRules>(directedOnly(*rules));
    const bool conditional =
        std::ranges::any_of(system.rules, [](const Rule& rule) { return !rule.conditions.empty(); });
    if (directed->system.rules.empty() || conditional) {
        job().cancel();
        present({.kind = given_.kind});
        return say(
            conditional
                ? tr("This tool does not handle rules with conditions.")
                : tr("There are no rules yet. This tool looks for a proof that rules terminate, or for a loop."));
    }
    adopt_->setEnabled(false);
    verdict_.reset();
    sayWorking(tr("Looking for a proof…"));
    QString remark;
    if (directed->system.rules.size() < system.rules.size())
        remark = tr("Two-way rules are left out.");
    else if (rules->ofRun && !session_.runs().state().equations.empty())
        remark = tr(
            "This is about the run’s rules alone: its equations are left out. The list above also has the rules as written.");
    search(directed, remark, Patience::Brief);
}

/// What a brief search has reached is shown while the long one goes on.
void TerminationTool::search(const ChosenRulesPtr& rules, const QString& remark, Patience patience) {
    const bool anyMethod = given_.kind == OrderKind::Auto || given_.kind == OrderKind::Dp;
    inBackground(
        job(),
        [rules, given = given_, solution = solution_, patience](const std::stop_token& stop) {
            return terminationView(rules, given, solution, patience, stop);
        },
        [=, this](TerminationView view) {
            if (!remark.isEmpty())
                view.sentence += Text(" " + remark).inked(Ink::Inner);
            present(view);
            if (view.answer.verdict || !anyMethod || patience == Patience::Full)
                return;
            sayWorking(tr("There is no quick proof, and no short loop. Searching on…"));
            search(rules, remark, Patience::Full);
        });
}

void TerminationTool::present(const TerminationView& view) {
    say(view.sentence);
    verdict_ = view.answer.verdict;
    editor_->parentWidget()->setVisible(!view.story && view.kind != OrderKind::Dp);
    found_ = view.ordering;
    found_.kind = view.kind;
    if (rules_)
        editor_->present(rules_->system.signature, given_, found_);
    const bool oriented = view.answer.status == Orientability::Oriented;
    adopt_->setEnabled(oriented);
    following_ = view.hasNoFurtherPrecedence ? 0 : solution_ + 1;
    next_->setVisible(oriented && view.search);
    next_->setText(view.hasNoFurtherPrecedence ? tr("Back to the first") : tr("Next minimal precedence"));
    next_->setEnabled(!view.hasNoFurtherPrecedence || solution_ > 1);

    const auto visiblePages = [&] {
        std::vector<int> pages;
        for (int page = 0; page < pages_->count(); ++page)
            if (pages_->isTabVisible(page))
                pages.push_back(page);
        return pages;
    };
    const std::vector<int> before = visiblePages();
    const bool failedBefore = std::exchange(failed_, !oriented);
    table_->setRows(view.rules);
    search_->setRecord(view.search);
    proof_->setStory(view.story);
    pages_->setTabVisible(pages_->indexOf(proof_), view.story != nullptr);
    weights_->present(view.weights);
    derivation_->setPicture(view.derivation);
    pages_->setTabVisible(pages_->indexOf(search_), view.search != nullptr);
    pages_->setTabVisible(pages_->indexOf(derivation_), !view.derivation.empty());
    pages_->setTabText(pages_->indexOf(derivation_), view.answer.loop() != nullptr ? tr("Loop") : tr("Self-embedding"));
    // Another kind of answer opens on the page that says most about it.
    if (visiblePages() != before || failedBefore != failed_)
        pages_->setCurrentIndex(oriented || view.story || view.answer.loop() != nullptr ? visiblePages().front()
                                                                                        : pages_->indexOf(table_));
}

void TerminationTool::completeWithOrdering() {
    const Problem* problem = session_.document().problem();
    if (problem == nullptr)
        return;
    Settings settings = session_.setup().settings();
    settings.ordering = transferred({found_}, rules_->system.signature, problem->signature).ordering;
    session_.player().restart(std::move(settings));
    session_.navigator().reveal(View::Step);
}

} // namespace joinery::ui
