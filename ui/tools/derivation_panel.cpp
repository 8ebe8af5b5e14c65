#include "tools/derivation_panel.hpp"

#include "jobs/background.hpp"
#include "picture/graph_view.hpp"
#include "picture/text_label.hpp"

#include <QBoxLayout>
#include <QPushButton>
#include <algorithm>

namespace joinery::ui {
namespace {

constexpr std::size_t nodesAtATime = 16;
constexpr std::size_t mostDrawnNodes = 240;
constexpr int nodeTextLimit = 44;

} // namespace

DerivationPanel::DerivationPanel(QWidget* parent)
    : ToolPage(parent), more_(new QPushButton(tr("Show more"), this)), view_(new GraphView(this)) {
    adopt(view_, tr("All derivations of the term"), "derivations",
          tr("Type a term above to see all the ways to rewrite it."));
    auto* top = new QHBoxLayout;
    top->addWidget(sentenceLabel(), 1);
    top->addWidget(more_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(view_, 1);

    connect(more_, &QPushButton::clicked, this, [this] { grow(std::nullopt); });
    connect(this, &ToolPage::linkActivated, this, [this](const QString& link) {
        if (const auto node = linkNumber(link, "node"); node && derivations_ && *node < derivations_->nodes().size())
            grow(*node);
    });
}

void DerivationPanel::setSubject(ChosenRulesPtr rules, Term term) {
    if (rules_ && *rules == *rules_ && term == start_)
        return;
    rules_ = std::move(rules);
    start_ = std::move(term);
    derivations_.reset();
    job().cancel();
    more_->setEnabled(false);
    invalidate();
}

void DerivationPanel::refresh() {
    view_->fit();
    if (!start_.empty())
        return grow(std::nullopt);
    view_->setGraph({});
    say({});
}

void DerivationPanel::grow(std::optional<std::size_t> node) {
    const auto work = [rules = rules_, start = start_, known = derivations_, node](const std::stop_token& stop) {
        Rewriter rewriter(rules->system);
        DerivationGraph graph = known ? *known : DerivationGraph(rewriter, start, stop);
        const std::size_t limit = std::min(graph.nodes().size() + nodesAtATime, mostDrawnNodes);
        if (node)
            graph.expand(rewriter, *node, limit, stop);
        else
            graph.explore(rewriter, limit, stop);
        return graph;
    };
    inBackground(job(), work, [this](DerivationGraph graph) { showGraph(std::move(graph)); });
}

void DerivationPanel::showGraph(DerivationGraph derivations) {
    const bool whole = derivations.isWhole();
    const std::size_t ends = derivations.normalForms().size();
    const bool loops = !derivations.loopEdges().empty();
    const bool full = derivations.nodes().size() >= mostDrawnNodes;
    std::vector<Text> sentences;
    if (ends > 1)
        sentences.push_back(
            Text(tr("The term has several normal forms, so the rules are not confluent.")).inked(Ink::Deleted));
    if (loops)
        sentences.push_back(Text(tr("A derivation loops, so the rules do not terminate.")).inked(Ink::Deleted));
    if (whole && ends == 1 && !loops)
        sentences.push_back(Text(tr("Every derivation ends in the same normal form.")).inked(Ink::New));
    const bool expandable = !std::ranges::all_of(derivations.nodes(), &DerivationGraph::Node::expanded);
    if (derivations.lacksEdges())
        sentences.emplace_back(tr("A rule can take its summands in more ways than are drawn."));
    if (expandable)
        sentences.emplace_back(full ? tr("There are more terms than can be drawn.")
                                    : tr("Click a dashed term to see what it rewrites to."));
    say(joined(sentences, Text(" ")));
    more_->setEnabled(expandable && !full);
    view_->setGraph(drawingOf(*rules_, derivations));
    derivations_ = std::move(derivations);
}

Graph DerivationPanel::drawingOf(const ChosenRules& rules, const DerivationGraph& derivations) {
    const Signature& signature = rules.system.signature;
    Graph graph;
    for (const DerivationGraph::Node& node : derivations.nodes()) {
        GraphNode drawn{termText(signature, node.term, {}, nodeTextLimit), makeLink("node", graph.nodes.size()),
                        termText(signature, node.term)};
        if (node.normal) {
            drawn.pen = {Ink::New, 1.8};
            drawn.fill = {Ink::New};
            drawn.round = true;
        } else if (!node.expanded) {
            drawn.pen.dash = Dash::Dashed;
        }
        graph.nodes.push_back(std::move(drawn));
    }
    for (const DerivationGraph::Edge& edge : derivations.edges())
        graph.edges.push_back({edge.from,
                               edge.to,
                               rules.name(edge.redex.rule),
                               {},
                               systemRuleText(signature, rules.system.rules[edge.redex.rule])});
    for (const std::size_t edge : derivations.loopEdges()) {
        graph.edges[edge].pen = {Ink::Deleted, 2};
        graph.edges[edge].ranks = false;
    }
    graph.caption = Text(tr("Arrows bear the numbers of the rules. Rounded terms are normal forms.")).inked(Ink::Muted);
    return graph;
}

} // namespace joinery::ui
