#include "ordering/ordering_details.hpp"

#include "completion/resume.hpp"
#include "jobs/background.hpp"
#include "ordering/edit_notice.hpp"
#include "ordering/kbo_pages.hpp"
#include "ordering/ordering_editor.hpp"
#include "ordering/precedence_panel.hpp"
#include "ordering/proof_player.hpp"
#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "steps/ordering_change.hpp"

#include <QBoxLayout>
#include <QStackedWidget>

namespace joinery::ui {

OrderingDetails::OrderingDetails(Session& session, QWidget* parent)
    : ToolPage(parent), session_(session), editor_(new OrderingEditor(this)), notice_(new EditNotice(session, this)),
      reasons_(new TextTable(this)), graphs_(new QStackedWidget(this)), proof_(new ProofPlayer(this)) {
    auto* pages = new QTabWidget(this);
    pages->setDocumentMode(true);
    graphs_->addWidget(new PrecedencePanel(session, graphs_));
    graphs_->addWidget(proof_);
    pages->addTab(graphs_, tr("Graph"));
    weights_ = new KboPages(pages);
    pages->addTab(reasons_, tr("Rules"));
    adopt(reasons_, tr("Why each rule decreases"),
          tr("Each rule will appear here, with the reason that it decreases."));
    editor_->setFixedWidth(240);
    auto* columns = new QHBoxLayout;
    columns->addWidget(pages, 1);
    columns->addWidget(editor_);
    auto* layout = new QVBoxLayout(this);

    layout->addWidget(sentenceLabel());
    layout->addLayout(columns, 1);
    layout->addWidget(notice_);

    connect(this, &ToolPage::linkActivated, &session.navigator(), &Navigator::follow);
    connect(weights_, &KboPages::linkActivated, this, &ToolPage::linkActivated);
    connect(editor_, &OrderingEditor::edited, this,
            [this](const OrderingSpec& given) { notice_->give(given, tr("Edited ordering")); });
    connect(notice_, &EditNotice::settled, this, &OrderingDetails::invalidate);
    connect(&session.runs(), &Runs::cursorMoved, this, &OrderingDetails::invalidate);
    obeyStop(session);
}

void OrderingDetails::refresh() {
    const Run& run = session_.runs().run();
    const OrderingSpec given = effective(run.settings()).ordering;
    const OrderingSpec ordering = session_.runs().state().ordering == StepId::None ? given : session_.runs().ordering();
    editor_->present(run.problem().signature, given, ordering);
    const bool byPairs = ordering.kind == OrderKind::Dp;
    editor_->setVisible(!byPairs);
    graphs_->setCurrentIndex(byPairs ? 1 : 0);
    if (const auto fault = findFault(given, run.signature()))
        return complain(translated(*fault));
    say(fill(
        byPairs
            ? tr("This run uses %1. It covers every rule that has been oriented so far.")
            : tr("This run uses %1. Drag from a symbol to one that is to be smaller, or use an arrow’s menu. An edit starts a new branch at the cursor."),
        {orderingPhrase(ordering.kind, run.signatureToGoOn().theory())}));
    // Unlike a new question, a moving cursor lets the work under way finish, so that a run in play is seen to grow.
    job().request([this, run, cursor = session_.runs().cursor(), given,
                   ordering](const std::stop_token& stop) -> LatestJob::Delivery {
        const ChosenRules rules = directedOnly({rulesAt(run, cursor), true});
        const Subsignature symbols = signatureAt(run, cursor);
        std::optional<KboDisplay> weights;
        if (ordering.kind == OrderKind::Kbo && run.theory().empty())
            weights = kboDisplay(rules, symbols.narrowed(given), symbols.narrowed(ordering), stop);
        const ProofStoryPtr story =
            ordering.proof ? std::make_shared<const ProofStory>(run.signature(), ordering.proof, stop) : nullptr;
        return [this, weights, story, rows = reasonRows(rules, symbols.narrowed(ordering), stop)] {
            proof_->setStory(story);
            weights_->present(weights);
            reasons_->setRows(rows);
        };
    });
}

} // namespace joinery::ui
