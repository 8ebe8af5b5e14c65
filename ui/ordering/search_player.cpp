#include "ordering/search_player.hpp"

#include "picture/graph_view.hpp"
#include "picture/text_label.hpp"
#include "steps/ordering_text.hpp"
#include "steps/precedence_graph.hpp"
#include "widgets/step_slider.hpp"

#include <QBoxLayout>

namespace joinery::ui {
namespace {

using Move = SearchStep::Kind;

constexpr Pen forbiddenPen{Ink::Deleted, 1.8, Dash::Dotted};
constexpr Pen withdrawnPen{Ink::Muted, 1, Dash::Dotted};
constexpr std::size_t mostWithdrawn = 6;

struct SearchState {
    std::vector<SearchStep> standing; ///< attempted or forbidden
    std::vector<PrecedencePair> withdrawn;
    std::size_t solutions = 0;

    void apply(const SearchStep& step) {
        if (step.kind == Move::Forbid || step.kind == Move::Attempt || step.kind == Move::Require) {
            standing.push_back(step);
            std::erase(withdrawn, step.decision);
        } else if (step.kind == Move::Allow || step.kind == Move::Reject) {
            standing.pop_back();
        }
        if (step.kind == Move::Reject)
            withdrawn.push_back(step.decision);
        if (withdrawn.size() > mostWithdrawn)
            withdrawn.erase(withdrawn.begin());
        solutions += step.kind == Move::Found ? 1 : 0;
    }
};

void addSearchEdges(Graph& graph, const SearchRecord& record, const SearchState& state, const SearchStep* last) {
    for (const SearchStep& step : state.standing) {
        const bool forbidden = step.kind == Move::Forbid;
        const Pen attempted =
            last != nullptr && last->kind == step.kind && last->decision == step.decision ? freshPen : inferredPen;
        if (!record.space.isAboutSymbols(step.decision)) {
            const Text status = formulaText(record.space.describe(step.decision, record.rules->system.signature));
            graph.caption +=
                (forbidden ? status.struck().inked(Ink::Deleted) : status.inked(attempted.ink)) + Text("   ");
            continue;
        }
        GraphEdge& edge = graph.edges.emplace_back(edgeOf(step.decision, forbidden ? forbiddenPen : attempted));
        edge.ranks = !forbidden;
        edge.label =
            forbidden ? Text("✗")
                      : fill(SearchPlayer::tr("rule %1"), {numberText(record.rules->system.rules[step.rule].number())});
        edge.label = edge.label.inked(edge.pen.ink);
    }
    for (const PrecedencePair pair : state.withdrawn)
        if (record.space.isAboutSymbols(pair))
            graph.edges.emplace_back(edgeOf(pair, withdrawnPen)).ranks = false;
}

} // namespace

Graph searchGraph(const SearchRecord& record, std::size_t steps) {
    SearchState state;
    for (const SearchStep& step : std::span(record.steps).first(steps))
        state.apply(step);
    const SearchStep* last = steps == 0 ? nullptr : &record.steps[steps - 1];
    const bool found = last != nullptr && last->kind == Move::Found;
    Graph graph = hasseGraph(record.rules->system.signature,
                             found ? record.solutions[state.solutions - 1] : record.given, record.given);
    std::vector<Text> legend;
    if (!record.given.precedence.empty())
        legend.push_back(legendEntry(givenPen, SearchPlayer::tr("given")));
    if (found) {
        legend.push_back(legendEntry(inferredPen, SearchPlayer::tr("inferred")));
    } else {
        addSearchEdges(graph, record, state, last);
        legend.push_back(legendEntry(inferredPen, SearchPlayer::tr("attempted")));
        legend.push_back(legendEntry(forbiddenPen, SearchPlayer::tr("forbidden")));
        legend.push_back(legendEntry(withdrawnPen, SearchPlayer::tr("withdrawn")));
    }
    graph.caption += joined(legend, Text("   "));
    makeLegible(graph);
    return graph;
}

SearchPlayer::SearchPlayer(QWidget* parent)
    : QWidget(parent), view_(new GraphView(this)), sentence_(new TextLabel(this)),
      position_(new StepSlider({tr("Previous step of the search"), tr("Play or pause the search"),
                                tr("Next step of the search"), tr("Step of the search")},
                               1200, this)) {
    view_->setAccessibleName(tr("The search on the precedence graph"));
    view_->setExportName("search");
    view_->setObjectName("search");
    view_->setPlaceholder(tr("The precedence will appear here."));
    sentence_->setObjectName("searchStep");
    sentence_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 4);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(view_, 1);
    layout->addWidget(sentence_);
    layout->addWidget(position_);

    connect(position_, &StepSlider::moved, this, &SearchPlayer::showStep);
}

void SearchPlayer::setRecord(std::shared_ptr<const SearchRecord> record) {
    record_ = std::move(record);
    const std::size_t last = record_ ? record_->steps.size() : 0;
    position_->reset(last, last);
    showStep();
}

void SearchPlayer::showStep() {
    if (!record_)
        return view_->setGraph({});
    const std::size_t steps = position_->position();
    view_->setGraph(searchGraph(*record_, steps));
    if (steps == 0)
        return sentence_->setContent(tr("The search starts from the pairs that are given."));
    const SearchStep& step = record_->steps[steps - 1];
    const RuleSystem& system = record_->rules->system;
    const Rule& rule = system.rules[step.rule];
    Text sentence = Text(tr("Step %1 of %2.").arg(steps).arg(record_->steps.size())).inked(Ink::Muted) +
                    Text(" " + translated(describe(step, record_->space, system.signature, rule.number())));
    if (step.kind <= Move::Stuck && step.kind != Move::Allow)
        sentence += Text("  ") + ruleText(system.signature, rule.equation, 50);
    sentence_->setContent(std::move(sentence));
}

} // namespace joinery::ui
