#include "ordering/precedence_panel.hpp"

#include "ordering/edit_notice.hpp"
#include "session/session.hpp"
#include "steps/ordering_text.hpp"
#include "steps/precedence_graph.hpp"

#include <QBoxLayout>
#include <QMenu>

namespace joinery::ui {

PrecedencePanel::PrecedencePanel(Session& session, QWidget* parent)
    : QWidget(parent), session_(session), view_(new GraphView(this)), notice_(new EditNotice(session, this)) {
    view_->setAccessibleName(tr("Precedence graph"));
    view_->setExportName("precedence");
    view_->setPlaceholder(tr("The symbols will appear here, the greatest on top."));
    view_->setDraggableLinks("symbol:");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(view_, 1);
    layout->addWidget(notice_);

    connect(view_, &PictureView::linkActivated, this, &PrecedencePanel::follow);
    connect(view_, &PictureView::menuOpening, this, &PrecedencePanel::extendMenu);
    connect(view_, &PictureView::linkDragged, this, [this](const QString& from, const QString& to) {
        const auto above = linkedSymbol(from);
        const auto below = linkedSymbol(to);
        if (above && below && hasPrecedence(session_.runs().ordering().kind))
            notice_->addEdge({*above, *below});
    });
    connect(&session.runs(), &Runs::cursorMoved, this, &PrecedencePanel::refresh);
    connect(&session.runs(), &Runs::runReplaced, this, [this] {
        job_.cancel();
        shown_.reset();
    });
}

bool PrecedencePanel::settled() const {
    return !job_.busy() && view_->settled();
}

void PrecedencePanel::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void PrecedencePanel::refresh() {
    const StepId order = session_.runs().state().ordering;
    const std::pair wanted(order, isRecent(session_.runs().run(), order, session_.runs().cursor()));
    if (!isVisible() || shown_ == wanted)
        return;
    shown_ = wanted;
    const bool byPairs = session_.runs().ordering().kind == OrderKind::Dp;
    view_->setAccessibleName(byPairs ? tr("Dependency graph") : tr("Precedence graph"));
    view_->setPlaceholder(byPairs ? tr("The dependency pairs will appear here.")
                                  : tr("The symbols will appear here, the greatest on top."));
    emit subjectChanged(byPairs ? tr("Dependency Graph") : tr("Precedence"));
    job_.request([this, run = session_.runs().run(),
                  cursor = session_.runs().cursor()](const std::stop_token&) -> LatestJob::Delivery {
        return [this, graph = precedenceGraph(run, cursor)] { view_->setGraph(graph); };
    });
}

void PrecedencePanel::follow(const QString& link) {
    const Run& run = session_.runs().run();
    if (linkNumber(link, "pair"))
        return session_.navigator().reveal(View::Precedence);
    const auto edge = linkedEdge(link);
    if (!edge || std::max(raw(edge->above), raw(edge->below)) >= run.signature().size())
        return;
    const StepId origin = originOf(run, session_.runs().cursor(), *edge);
    if (origin == StepId::None)
        return;
    const RuleId rule = run[origin].rule;
    const bool isBorn = rule != RuleId::None && raw(rule) <= run.ruleCount();
    if (isBorn)
        session_.selection().selectRule(rule);
    session_.navigator().follow(stepLink(isBorn ? run.birth(rule) : origin));
}

void PrecedencePanel::extendMenu(QMenu* menu, const QString& link) {
    constexpr std::uint32_t mostChoices = 40;
    const Signature& signature = session_.runs().run().signature();
    const auto label = [&](PrecedencePair pair) { return pairText(signature, pair).plain().replace('&', "&&"); };
    if (const auto edge = linkedEdge(link); edge && std::max(raw(edge->above), raw(edge->below)) < signature.size()) {
        const PrecedencePair opposite{edge->below, edge->above};
        menu->addAction(tr("Show why it is needed"), this, [this, link] { follow(link); });
        menu->addAction(tr("Remove %1").arg(label(*edge)), this, [this, pair = *edge] { notice_->removeEdge(pair); });
        menu->addAction(tr("Reverse to %1").arg(label(opposite)), this,
                        [this, opposite] { notice_->addEdge(opposite); });
    }
    if (const auto symbol = linkedSymbol(link);
        symbol && raw(*symbol) < signature.size() && hasPrecedence(session_.runs().ordering().kind)) {
        QMenu* choices = menu->addMenu(tr("Add a pair"));
        for (std::uint32_t other = 0; other < std::min(signature.size(), mostChoices); ++other)
            if (const PrecedencePair pair{*symbol, SymbolId(other)}; pair.above != pair.below)
                choices->addAction(label(pair), this, [this, pair] { notice_->addEdge(pair); });
    }
    menu->addAction(tr("Open Large"), this, [this] { session_.navigator().reveal(View::Precedence); });
}

} // namespace joinery::ui
