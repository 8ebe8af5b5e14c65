#include "rewrite/word_automaton.hpp"

namespace joinery {

WordAutomaton::WordAutomaton(std::uint32_t letters) : letters_(letters), nodes_(1), edges_(letters) {}

WordAutomaton::State WordAutomaton::addNode(State parent, Letter letter) {
    auto state = State(nodes_.size());
    if (unused_.empty()) {
        nodes_.emplace_back();
        edges_.resize(edges_.size() + letters_);
    } else {
        state = unused_.back();
        unused_.pop_back();
    }
    nodes_[state] = {.parent = parent, .letter = letter, .depth = nodes_[parent].depth + 1};
    edges_[slot(parent, letter)] = {state, always};
    return state;
}

void WordAutomaton::insert(std::span<const Letter> word, Handle handle) {
    State state = start;
    for (const Letter letter : word) {
        const State known = child(state, letter);
        state = known != start ? known : addNode(state, letter);
        ++nodes_[state].words;
    }
    nodes_[state].handle = handle;
    edges_[slot(nodes_[state].parent, word.back())].target |= matchBit;
    ++epoch_;
}

void WordAutomaton::erase(std::span<const Letter> word) {
    State state = start;
    for (const Letter letter : word) {
        Edge& edge = edges_[slot(state, letter)];
        state = edge.target & ~matchBit;
        if (--nodes_[state].words == 0) {
            edge = {};
            unused_.push_back(state);
        }
    }
    ++epoch_;
}

WordAutomaton::State WordAutomaton::fallback(State state) const {
    const Node& node = nodes_[state];
    if (node.fallback.epoch != epoch_)
        node.fallback = {node.parent == start ? start : next(fallback(node.parent), node.letter), epoch_};
    return node.fallback.target;
}

WordAutomaton::State WordAutomaton::workOut(State state, Letter letter) const {
    const State target = state == start ? start : next(fallback(state), letter);
    edges_[slot(state, letter)] = {target, epoch_};
    return target;
}

std::size_t WordAutomaton::findContinuations(std::span<const Letter> word, std::vector<Continuation>& found) const {
    struct Visit {
        State state;
        std::uint32_t beyond; ///< letters read past the end of the word
    };
    State state = start;
    for (const Letter letter : word.subspan(1))
        state = next(state, letter);
    std::vector<Visit> pending{{state, 0}};
    std::size_t visited = 0;
    for (; !pending.empty(); ++visited) {
        const Visit visit = pending.back();
        pending.pop_back();
        const std::uint32_t beyond = visit.beyond + 1;
        for (Letter letter = 0; std::uint32_t(letter) < letters_; ++letter) {
            const State target = next(visit.state, letter);
            const Node& node = nodes_[target & ~matchBit];
            if (node.depth <= beyond)
                continue;
            if (isMatch(target))
                found.push_back({node.handle, node.depth - beyond});
            else
                pending.push_back({target, beyond});
        }
    }
    return visited;
}

} // namespace joinery
