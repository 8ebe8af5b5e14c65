#include "steps/proof_story.hpp"

#include "dp/graph.hpp"
#include "order/pair_text.hpp"
#include "steps/ordering_text.hpp"
#include "steps/removal_picture.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

struct StoryWords {
    Q_DECLARE_TR_FUNCTIONS(ProofStory)
};

/// More could not be read.
constexpr std::size_t mostPairsDrawn = 14;
constexpr std::size_t mostPairsSpelledOut = 5;
constexpr std::size_t mostComponentsDrawn = 6;
constexpr std::size_t mostArcsInBold = 30;
constexpr std::size_t mostPairsInLittleRoom = 3;
constexpr std::size_t mostPairsListed = 60;

bool isAmong(const Indexes& some, std::uint32_t pair) {
    return std::ranges::binary_search(some, pair);
}

Indexes unionOf(std::span<const Indexes> components) {
    Indexes all;
    for (const Indexes& component : components)
        all.insert(all.end(), component.begin(), component.end());
    std::ranges::sort(all);
    return all;
}

Text nameOfPair(std::uint32_t pair) {
    return mathText("P") + Text(QString::number(pair + 1), {.math = true, .script = Script::Sub});
}

Text namesOfPairs(const Indexes& pairs, std::size_t most = 8) {
    std::vector<Text> names;
    std::ranges::transform(pairs, std::back_inserter(names), nameOfPair);
    return shortList(std::move(names), most);
}

std::vector<Indexes> eachAlone(const Indexes& pairs) {
    std::vector<Indexes> groups;
    for (const std::uint32_t pair : pairs)
        groups.push_back({pair});
    return groups;
}

void strikeOut(GraphNode& node) {
    node.label = node.label.inked(Ink::Muted).struck();
    node.pen = {Ink::Line, 1, Dash::Dotted};
}

void emphasise(GraphNode& node, Ink ink) {
    node.pen = {ink, 1.8};
    node.fill = {ink};
}

} // namespace

ProofStory::ProofStory(const Signature& signature, SharedProof proof, const std::stop_token& stop)
    : proof_(std::move(proof)), marked_(markedSignature(signature, proof_->symbolCount)) {
    DependencyGraph graph(*proof_, stop);
    pairs_ = graph.pairs();
    for (std::uint32_t pair = 0; pair < pairs_.size(); ++pair) {
        origins_.push_back(graph.ruleOf(pair));
        successors_.push_back(graph.successors(pair));
    }
    const std::span<const Removal> removals = proof_->pairRemovals;
    for (std::size_t done = 0; done < removals.size(); ++done) {
        poll(stop);
        usable_.push_back(graph.usableRules(removals[done].among, &removals[done].order));
        cycles_.push_back(graph.cyclesAfter(removals.first(done)));
    }
    cycles_.push_back(graph.cyclesAfter(removals));
}

std::size_t ProofStory::lastScene() const {
    const bool hasCycles = !cycles_[0].empty();
    return proof_->ruleRemovals.size() + proof_->pairRemovals.size() + (hasCycles ? 1 : 0) -
           (rulesLeft(*proof_).empty() && !proof_->ruleRemovals.empty() ? 1 : 0);
}

std::size_t ProofStory::removalsBefore(std::size_t scene) const {
    return scene - std::min(scene, proof_->ruleRemovals.size() + 1);
}

const Removal* ProofStory::pairRemovalAt(std::size_t scene) const {
    const std::size_t number = removalsBefore(scene);
    return scene > proof_->ruleRemovals.size() && number < proof_->pairRemovals.size() ? &proof_->pairRemovals[number]
                                                                                       : nullptr;
}

std::optional<std::size_t> ProofStory::sceneOf(std::uint32_t pair) const {
    for (std::size_t scene = 0; scene <= lastScene(); ++scene)
        if (const Removal* removal = pairRemovalAt(scene); removal != nullptr && isAmong(removal->removed, pair))
            return scene;
    return std::nullopt;
}

Text ProofStory::sentence(std::size_t scene) const {
    if (scene < proof_->ruleRemovals.size())
        return proof_->ruleRemovals[scene].removed == proof_->ruleRemovals[scene].among
                   ? StoryWords::tr("Every rule that is left decreases, in any context. So the rules terminate.")
                   : StoryWords::tr(
                         "No rule increases, in any context. Those that decrease can apply only finitely often, and are removed.");
    if (const Removal* removal = pairRemovalAt(scene))
        return fill(
            StoryWords::tr(
                "Nothing in this component increases. What decreases cannot come again for ever, and falls away: %1."),
            {namesOfPairs(removal->removed)});
    if (pairs_.empty())
        return StoryWords::tr(
            "No right side makes a call that could be rewritten, so there are no pairs, and the rules terminate.");
    if (scene == proof_->ruleRemovals.size())
        return cycles_[0].empty()
                   ? StoryWords::tr(
                         "Each pair is a call that a rule makes, and an arrow says that one may follow another. There is no cycle, so the rules terminate.")
                   : StoryWords::tr(
                         "Each pair is a call that a rule makes, and an arrow says that one may follow another. Endless rewriting would go round a cycle for ever.");
    return isFinished()
               ? Text(StoryWords::tr("No cycle is left, so the rules terminate."))
               : fill(StoryWords::tr("The proof is stuck: nothing was found that breaks the cycles through %1."),
                      {namesOfPairs(unionOf(cycles_.back()))});
}

Text ProofStory::pairLine(std::uint32_t pair) const {
    return nameOfPair(pair).inked(Ink::Muted) + Text("  ") + ruleText(marked_, pairs_[pair], 40);
}

/// The first pair, and those of the component that are nearest to it.
Indexes ProofStory::sampleOf(const Indexes& component, std::uint32_t first) const {
    Indexes sample{first};
    for (std::size_t at = 0; at < sample.size(); ++at)
        for (const std::uint32_t next : successors_[sample[at]])
            if (sample.size() < mostPairsDrawn && isAmong(component, next) && std::ranges::count(sample, next) == 0)
                sample.push_back(next);
    std::ranges::sort(sample);
    return sample;
}

bool ProofStory::hasFallen(std::uint32_t pair, std::size_t removals) const {
    return std::ranges::any_of(std::span(proof_->pairRemovals).first(removals),
                               [&](const Removal& earlier) { return isAmong(earlier.removed, pair); });
}

Graph ProofStory::graphOf(std::span<const Indexes> groups) const {
    Graph graph;
    for (const Indexes& group : groups) {
        GraphNode& node = graph.nodes.emplace_back(GraphNode{.link = makeLink("pair", group[0]), .round = true});
        node.label =
            symbolText(marked_, pairs_[group[0]].rhs.symbol()) + Text("  ") + namesOfPairs(group, 2).inked(Ink::Muted);
        for (const std::uint32_t pair : std::span(group).first(std::min(group.size(), mostPairsDrawn)))
            node.tooltip += Text(node.tooltip.empty() ? "" : "\n") + pairLine(pair);
        for (std::size_t to = 0; to < groups.size(); ++to)
            if (std::ranges::any_of(
                    group, [&](std::uint32_t pair) { return without(groups[to], successors_[pair]) != groups[to]; }))
                graph.edges.push_back({graph.nodes.size() - 1, to});
    }
    return graph;
}

Graph ProofStory::componentGraph(std::size_t most, const std::function<void(GraphNode&, const Indexes&)>& style) const {
    std::vector<Indexes> groups = cycles_[0];
    std::ranges::stable_sort(groups, std::greater(), &Indexes::size);
    groups.resize(std::min(groups.size(), most));
    Graph graph = graphOf(groups);
    graph.leftToRight = true;
    for (std::size_t at = 0; at < groups.size(); ++at)
        style(graph.nodes[at], groups[at]);
    if (groups.empty())
        graph.nodes.push_back({.label = StoryWords::tr("No cycle"), .link = makeLink("pair", 0), .pen = {Ink::Line}});
    else
        graph.caption =
            Text(StoryWords::tr("Components with cycles: %1 of %2 shown").arg(groups.size()).arg(cycles_[0].size()))
                .inked(Ink::Muted);
    return graph;
}

Graph ProofStory::graph(std::size_t scene) const {
    if (scene < proof_->ruleRemovals.size() || pairs_.empty())
        return {};
    const Removal* removal = pairRemovalAt(scene);
    const std::size_t done = removalsBefore(scene);
    const std::vector<Indexes>& cycles = cycles_[done];
    const bool stuck = removal == nullptr && scene == lastScene() && !isFinished();
    const Indexes lit = removal != nullptr ? removal->among : unionOf(cycles);
    const Ink ink = stuck ? Ink::Deleted : Ink::Outer;
    Indexes shown = indexesUpTo(pairs_.size());
    if (pairs_.size() > mostPairsDrawn && removal == nullptr && !stuck)
        return componentGraph(mostComponentsDrawn, [&](GraphNode& node, const Indexes&) {
            cycles.empty() ? strikeOut(node) : emphasise(node, ink);
        });
    if (pairs_.size() > mostPairsDrawn)
        shown = stuck ? sampleOf(cycles[0], cycles[0][0]) : sampleOf(removal->among, removal->removed[0]);
    Graph graph = graphOf(eachAlone(shown));
    graph.ring = shown.size() > mostPairsSpelledOut;
    for (std::size_t at = 0; at < shown.size(); ++at) {
        GraphNode& node = graph.nodes[at];
        node.label = graph.ring ? nameOfPair(shown[at]) : pairLine(shown[at]);
        node.round = graph.ring;
        if (isAmong(lit, shown[at]))
            emphasise(node, removal != nullptr && isAmong(removal->removed, shown[at]) ? Ink::New : ink);
        if (hasFallen(shown[at], done))
            strikeOut(node);
    }
    // Arrows that are gone keep their room, so that the nodes stay where they are.
    const bool dense = graph.edges.size() > mostArcsInBold;
    for (GraphEdge& edge : graph.edges) {
        const auto holdsBoth = [&](const Indexes& cycle) {
            return isAmong(cycle, shown[edge.from]) && isAmong(cycle, shown[edge.to]);
        };
        if (hasFallen(shown[edge.from], done) || hasFallen(shown[edge.to], done))
            edge.pen = noPen;
        else if (holdsBoth(lit) && std::ranges::any_of(cycles, holdsBoth))
            edge.pen = {ink, dense ? 0.7 : 1.8};
        else if (dense)
            edge.pen = {Ink::Line, 0.7};
    }
    if (shown.size() < pairs_.size())
        graph.caption = Text(StoryWords::tr("Pairs of this component: %1 of %2 shown")
                                 .arg(shown.size())
                                 .arg(stuck ? cycles[0].size() : lit.size()))
                            .inked(Ink::Muted);
    return graph;
}

Picture ProofStory::listOf(const QString& heading, const Indexes& pairs) const {
    std::vector<Picture> lines{textPicture(Text(heading).bold())};
    for (const std::uint32_t pair : std::span(pairs).first(std::min(pairs.size(), mostPairsListed))) {
        const auto& [lhs, rhs] = proof_->rules[origins_[pair]];
        const Text rule = termText(marked_, lhs, {}, 40) + mathText(" → ") +
                          termText(marked_, rhs, {{callIn(rhs, pairs_[pair], proof_->symbolCount), Ink::Inner}}, 40);
        lines.push_back(column({paragraphPicture(pairLine(pair), removalWidth, Qt::AlignLeft, 15),
                                paragraphPicture(fill(StoryWords::tr("from %1"), {rule}).inked(Ink::Muted),
                                                 removalWidth, Qt::AlignLeft, captionSize)},
                               1, Qt::AlignLeft));
    }
    if (pairs.size() > mostPairsListed)
        lines.push_back(textPicture(mathText("⋮")));
    return column(lines, 5, Qt::AlignLeft);
}

Picture ProofStory::reason(std::size_t scene) const {
    if (scene < proof_->ruleRemovals.size())
        return ruleRemovalPicture(marked_, *proof_, proof_->ruleRemovals[scene]);
    if (const Removal* removal = pairRemovalAt(scene)) {
        std::vector<Compared> compared;
        for (const std::uint32_t pair : removal->among)
            compared.push_back({pairs_[pair], pairLine(pair), isAmong(removal->removed, pair)});
        return removalPicture(marked_, removal->order, compared, chosen(proof_->rules, usable_[removalsBefore(scene)]));
    }
    if (scene == proof_->ruleRemovals.size())
        return pairs_.empty() ? Picture() : listOf(StoryWords::tr("Dependency pairs"), indexesUpTo(pairs_.size()));
    if (!isFinished())
        return listOf(StoryWords::tr("What is left"), unionOf(cycles_.back()));
    std::vector<Picture> lines{textPicture(Text(StoryWords::tr("What broke the cycles")).bold())};
    for (const Removal& removal : proof_->pairRemovals)
        lines.push_back(
            paragraphPicture(namesOfPairs(removal.removed) + Text("   ") +
                                 Text(translated(methodOf(removal.order))).linked(makeLink("pair", removal.removed[0])),
                             removalWidth, Qt::AlignLeft, 15));
    return column(lines, 5, Qt::AlignLeft);
}

Graph ProofStory::overview(bool fresh) const {
    const auto isFresh = [&](std::uint32_t pair) { return fresh && origins_[pair] + 1 == proof_->rules.size(); };
    const auto style = [&](GraphNode& node, const Indexes& group) {
        if (std::ranges::any_of(group, isFresh))
            emphasise(node, Ink::New);
        else if (isAmong(unionOf(cycles_[0]), group[0]))
            emphasise(node, Ink::Outer);
    };
    if (pairs_.size() > mostPairsInLittleRoom || (pairs_.empty() && !proof_->rules.empty()))
        return componentGraph(mostPairsInLittleRoom, style);
    Graph graph = graphOf(eachAlone(indexesUpTo(pairs_.size())));
    for (std::uint32_t pair = 0; pair < pairs_.size(); ++pair)
        style(graph.nodes[pair], {pair});
    return graph;
}

std::vector<Text> ProofStory::fatesOf(const Equation& rule) const {
    const auto found =
        std::ranges::find(proof_->rules, canonical(rule), [](const Equation& one) { return canonical(one); });
    if (found == proof_->rules.end())
        return {};
    const auto index = std::uint32_t(found - proof_->rules.begin());
    if (!isAmong(rulesLeft(*proof_), index))
        return {StoryWords::tr("It decreases where no rule increases, so it is removed before any pairs are formed.")};
    std::vector<Text> lines;
    for (std::uint32_t pair = 0; pair < pairs_.size(); ++pair) {
        if (origins_[pair] != index)
            continue;
        const std::optional<std::size_t> scene = sceneOf(pair);
        const QString fate = scene ? translated(methodOf(pairRemovalAt(*scene)->order))
                             : isAmong(unionOf(cycles_.back()), pair) ? StoryWords::tr("On a cycle that is left")
                             : isAmong(unionOf(cycles_[0]), pair)
                                 ? StoryWords::tr("On no cycle once other pairs are gone")
                                 : StoryWords::tr("On no cycle");
        lines.push_back(pairLine(pair) + Text("   " + fate).inked(Ink::Muted));
    }
    if (lines.empty())
        lines.emplace_back(StoryWords::tr("It adds no dependency pair."));
    return lines;
}

} // namespace joinery::ui
