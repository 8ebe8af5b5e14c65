#include "debugger/ancestry.hpp"

#include "run/replay.hpp"
#include "term/stop.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

constexpr std::size_t mostRelatives = 40;
constexpr std::size_t mostAncestors = 26;
/// Beyond this many nodes a label is only a number, with the rule as its tooltip.
constexpr std::size_t mostSpelledOut = 24;

using Kin = std::vector<std::vector<RuleId>>; ///< by rule number

/// The rule and those that it reaches, nearest first.
std::vector<RuleId> lineOf(RuleId rule, const Kin& kin) {
    std::vector<RuleId> line{rule};
    std::vector<bool> seen(kin.size());
    for (std::size_t next = 0; next < line.size(); ++next)
        for (const RuleId relative : kin[raw(line[next])])
            if (!seen[raw(relative)]) {
                seen[raw(relative)] = true;
                line.push_back(relative);
            }
    return line;
}

class AncestryBuilder {
    Q_DECLARE_TR_FUNCTIONS(Ancestry)

public:
    AncestryBuilder(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop)
        : run_(run), view_(viewpoint), needed_(neededRules(run, viewpoint.steps, stop)), parents_(1), children_(1) {
        for (std::uint32_t number = 1; number <= run.ruleCount() && raw(run.birth(RuleId(number))) < view_.cursor;
             ++number) {
            poll(stop);
            addRule(RuleId(number));
        }
        for (const StepId version : run.stateAt(view_.cursor).rules)
            versions_.emplace(run[version].rule, version);
        if (raw(view_.selected) > count())
            view_.selected = RuleId::None;
    }

    Graph draw() {
        if (count() == 0)
            return {};
        chooseRules();
        for (auto& [rule, node] : nodes_) {
            node = graph_.nodes.size();
            graph_.nodes.push_back(nodeOf(rule));
        }
        for (const auto& [rule, node] : nodes_)
            for (const RuleId parent : parents_[raw(rule)])
                addEdge(parent, rule);
        return std::move(graph_);
    }

private:
    std::size_t count() const { return parents_.size() - 1; }
    const Step& originStep(RuleId rule) const { return run_[originOf(run_, run_.birth(rule))]; }

    void addRule(RuleId rule) {
        const Step& origin = originStep(rule);
        std::vector<RuleId>& parents = parents_.emplace_back();
        children_.emplace_back();
        if (origin.kind == StepKind::Axiom || origin.kind == StepKind::Define)
            return;
        for (const StepId fact : {origin.premise, origin.other})
            if (fact != StepId::None && std::ranges::count(parents, run_[fact].rule) == 0) {
                parents.push_back(run_[fact].rule);
                children_[raw(parents.back())].push_back(rule);
            }
    }

    void chooseRules() {
        const RuleId centre = view_.selected == RuleId::None ? RuleId(count()) : view_.selected;
        const std::vector<RuleId> ancestors = lineOf(centre, parents_);
        const std::vector<RuleId> descendants = lineOf(centre, children_);
        if (view_.selected != RuleId::None) {
            ancestors_.insert(ancestors.begin(), ancestors.end());
            descendants_.insert(descendants.begin(), descendants.end());
        }
        if (count() <= mostRelatives) {
            for (std::uint32_t number = 1; number <= count(); ++number)
                nodes_[RuleId(number)];
            return;
        }
        for (const RuleId rule : ancestors)
            if (nodes_.size() < mostAncestors)
                nodes_[rule];
        for (const RuleId rule : descendants)
            if (nodes_.size() < mostRelatives)
                nodes_[rule];
        graph_.caption =
            fill(tr("The nearest kin of rule %1, out of %2 rules."), {ruleNumber(centre), QString::number(count())});
    }

    GraphNode nodeOf(RuleId rule) const {
        const auto version = versions_.find(rule);
        const bool holds = version != versions_.end();
        const Equation& body = run_.body(holds ? version->second : run_.birth(rule));
        const Text number = Text(QString::number(raw(rule))).bold();
        Text label = number;
        if (nodes_.size() <= mostSpelledOut || rule == view_.selected)
            label += QString("  ") + ruleText(run_.signature(), body, 18);
        if (!holds)
            label = label.struck();
        const bool needed = needed_[raw(rule)];
        const double weight = rule == view_.selected ? 3 : holds ? 1.4 : 0.8;
        return {.label = needed ? label : label.inked(Ink::Muted),
                .link = ruleLink(rule),
                .tooltip = number + QString(": ") + ruleText(run_.signature(), body),
                .pen = needed ? Pen{Ink::Text, weight} : Pen{Ink::Muted, weight, Dash::Dotted},
                .fill = {rule == view_.selected        ? Ink::Hover
                         : ancestors_.contains(rule)   ? Ink::Outer
                         : descendants_.contains(rule) ? Ink::Inner
                                                       : Ink::None},
                .round = parents_[raw(rule)].empty()};
    }

    void addEdge(RuleId parent, RuleId child) {
        if (!nodes_.contains(parent))
            return;
        const StepId origin = originOf(run_, run_.birth(child));
        const bool overlap = run_[origin].kind == StepKind::Deduce;
        const QString tip = overlap                       ? tr("An overlap of rule %1 gave rule %2.")
                            : run_[origin].rule == parent ? tr("Rule %1 was deleted, and born again as rule %2.")
                                                          : tr("Rule %1 deleted the rule that became rule %2.");
        graph_.edges.push_back(
            {.from = nodes_.at(parent),
             .to = nodes_.at(child),
             .link = stepLink(origin),
             .tooltip = tip.arg(raw(parent)).arg(raw(child)),
             .pen = {needed_[raw(child)] ? Ink::Muted : Ink::Line, 1.2, overlap ? Dash::Solid : Dash::Dashed}});
    }

    const Run& run_;
    Viewpoint view_;
    std::vector<bool> needed_;
    Kin parents_;
    Kin children_;
    std::map<RuleId, StepId> versions_;
    std::set<RuleId> ancestors_;
    std::set<RuleId> descendants_;
    std::map<RuleId, std::size_t> nodes_;
    Graph graph_;
};

} // namespace

std::vector<bool> neededRules(const Run& run, std::size_t steps, const std::stop_token& stop) {
    std::vector<bool> needed(std::size_t(run.ruleCount()) + 1);
    std::vector<bool> seen(steps);
    std::vector<StepId> open = run.stateAt(steps).rules;
    if (steps > 0 && run[StepId(steps - 1)].kind == StepKind::Prove)
        open = {StepId(steps - 1)};
    while (!open.empty()) {
        poll(stop);
        const StepId fact = open.back();
        open.pop_back();
        if (seen[raw(fact)])
            continue;
        seen[raw(fact)] = true;
        if (makesRule(run[fact].kind))
            needed[raw(run[fact].rule)] = true;
        for (const StepId parent : parentsOf(run, fact))
            open.push_back(parent);
    }
    return needed;
}

Graph ancestryGraph(const Run& run, const Viewpoint& viewpoint, const std::stop_token& stop) {
    return AncestryBuilder(run, viewpoint, stop).draw();
}

} // namespace joinery::ui
