#include "rewrite/word_rules.hpp"

#include "term/limit.hpp"
#include "term/stop.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <utility>

namespace joinery {

WordRules::WordRules(std::uint32_t letters) : shift_(unsigned(std::bit_width(std::max(letters, 2U) - 1))) {
    // Row 0 stays unused, so that no state is `unknown`.
    addNode(0);
    addNode(0);
}

WordRules::State WordRules::addNode(std::uint32_t depth) {
    constexpr std::size_t mostTransitions = std::size_t(1) << 29;
    auto state = State(children_.size());
    if (unused_.empty()) {
        if (children_.size() >= mostTransitions)
            throw LimitReached(Limit::TermSize);
        nodes_.emplace_back();
        children_.resize(nodes_.size() << shift_);
        transitions_.resize(children_.size());
    } else {
        state = unused_.back();
        unused_.pop_back();
    }
    node(state) = {.depth = depth};
    return state;
}

void WordRules::store(Slot rule, WordView lhs, WordView rhs) {
    std::vector<Letter> text(chunk + lhs.size() + rhs.size());
    std::ranges::copy(rhs, std::ranges::copy(lhs, text.begin() + chunk).out);
    reductions_[rule] = {text.data() + text.size(), std::uint32_t(rhs.size()), std::uint32_t(lhs.size() - 1)};
    letters_ += text.size() - entries_[rule].text.size();
    entries_[rule].text = std::move(text);
}

WordRules::Slot WordRules::insert(WordView lhs, WordView rhs) {
    const auto rule = Slot(entries_.size());
    State state = root();
    State last = state;
    for (std::uint32_t depth = 1; const Letter letter : lhs) {
        const std::size_t edge = std::size_t(state) + letter;
        // The way from the root is always up to date, so no left side can come twice.
        if (children_[edge] == 0 || depth == lhs.size())
            transitions_[edge] = unknown;
        if (children_[edge] == 0) {
            const State child = addNode(depth);
            children_[edge] = child;
        }
        last = std::exchange(state, children_[edge]);
        ++node(state).words;
        ++depth;
    }
    node(state).match = ~State(rule);
    entries_.push_back({.last = last});
    reductions_.emplace_back();
    store(rule, lhs, rhs);
    work_ += 4 * lhs.size();
    return rule;
}

void WordRules::replaceRhs(Slot rule, WordView rhs) {
    store(rule, lhs(rule), rhs);
}

void WordRules::erase(Slot rule) {
    letters_ -= entries_[rule].text.size();
    entries_[rule].text.resize(chunk + lhs(rule).size());
    erased_.push_back(std::move(entries_[rule].text));
    entries_[rule] = {};
}

void WordRules::refresh() {
    for (const std::vector<Letter>& text : erased_) {
        State state = root();
        for (const Letter letter : std::span(text).subspan(chunk)) {
            State& child = children_[std::size_t(state) + letter];
            state = child;
            if (--node(state).words == 0)
                unused_.push_back(std::exchange(child, 0));
        }
        node(state).match = 0;
    }
    erased_.clear();
    for (const std::uint32_t edge : known_)
        transitions_[edge] = unknown;
    work_ += 2 * known_.size();
    known_.clear();
}

WordRules::State WordRules::workOut(State state, Letter letter) {
    State target = unknown;
    chain_.clear();
    while (target == unknown) {
        chain_.push_back(state);
        if (state == root())
            target = root();
        else
            target = transitions_[std::size_t(state = node(state).fallback) + letter];
    }
    for (; !chain_.empty(); chain_.pop_back()) {
        const auto edge = std::uint32_t(chain_.back()) + letter;
        if (const State child = children_[edge]; child != 0 && target > 0) {
            node(child).fallback = target;
            target = node(child).match != 0 ? node(child).match : child;
        }
        transitions_[edge] = target;
        known_.push_back(edge);
    }
    return target;
}

/// Makes room for so many more letters before the input, and returns where that begins now.
std::size_t WordRules::widen(std::size_t input, std::size_t wanted) {
    if (buffer_.size() - input + wanted > largestTerm || buffer_.size() > std::size_t(2) * largestTerm)
        throw LimitReached(Limit::TermSize);
    const std::size_t extra = buffer_.size() + wanted + 2 * chunk;
    buffer_.insert(buffer_.begin() + std::ptrdiff_t(input), extra, 0);
    states_.resize(buffer_.size() + 1);
    return input + extra;
}

template <bool Traced>
void WordRules::run(std::size_t input, Word& result, std::vector<Use>* uses) {
    constexpr std::uint64_t lettersBetweenLooks = 1 << 16;
    const State* const transitions = transitions_.data();
    const Reduction* const reductions = reductions_.data();
    Letter* letters = buffer_.data();
    State* states = states_.data();
    std::size_t end = buffer_.size();
    std::size_t normal = 0;
    std::uint64_t read = end - input;
    std::uint64_t nextLook = lettersBetweenLooks;
    for (State state = states[0] = root(); input < end;) {
        const Letter letter = letters[input++];
        State target = transitions[std::size_t(state) + letter];
        if (target <= 0 && (target != unknown || (target = workOut(state, letter)) < 0)) {
            const Reduction rule = reductions[~target];
            normal -= rule.back;
            state = states[normal];
            if constexpr (Traced)
                uses->push_back({Slot(~target), Position(normal)});
            read += rule.length + 1;
            if (input < normal + rule.length + chunk || read > nextLook) [[unlikely]] {
                poll(stop_);
                if (read > mostWork_)
                    throw LimitReached(Limit::Work);
                nextLook = read + lettersBetweenLooks;
                if (input < normal + rule.length + chunk)
                    input = widen(input, rule.length);
                letters = buffer_.data();
                states = states_.data();
                end = buffer_.size();
            }
            std::memcpy(letters + input - chunk, rule.end - chunk, chunk);
            for (std::size_t done = 2 * chunk; done < rule.length + chunk; done += chunk)
                std::memcpy(letters + input - done, rule.end - done, chunk);
            input -= rule.length;
        } else {
            letters[normal++] = letter;
            states[normal] = state = target;
        }
    }
    work_ += read;
    result.assign(letters, normal);
}

void WordRules::reduce(WordView first, WordView second, Word& result, std::vector<Use>* uses) {
    const std::size_t length = first.size() + second.size();
    if (buffer_.size() < length + chunk)
        widen(buffer_.size(), length);
    const std::size_t input = buffer_.size() - length;
    std::ranges::copy(second, std::ranges::copy(first, buffer_.data() + input).out);
    if (uses != nullptr)
        run<true>(input, result, uses);
    else
        run<false>(input, result, uses);
}

std::optional<WordRules::Use> WordRules::firstRedex(WordView word) {
    work_ += word.size();
    State state = root();
    for (Position at = 0; at < word.size(); ++at)
        if (state = next(state, word[at]); state < 0)
            return Use{Slot(~state), at - reductions_[Slot(~state)].back};
    return std::nullopt;
}

void WordRules::setFresh(Slot rule, bool fresh) {
    State state = root();
    for (const Letter letter : lhs(rule)) {
        Node& here = node(state);
        here.toMarked |= std::uint64_t(1) << letter;
        here.toFresh = fresh ? here.toFresh | std::uint64_t(1) << letter : 0;
        state = children_[std::size_t(state) + letter];
    }
}

/// Each suffix of the left side that begins others is followed through the trie, while the automaton watches the peak.
void WordRules::findInner(Slot outer, std::uint64_t Node::*leads, std::vector<Site>& sites) {
    const State whole = node(children_[std::size_t(entries_[outer].last) + lhs(outer).back()]).fallback;
    for (State suffix = whole; suffix != root(); suffix = node(suffix).fallback) {
        const Position position = reductions_[outer].back + 1 - node(suffix).depth;
        for (walks_.assign(1, {suffix, whole}); !walks_.empty(); ++work_) {
            const Walk walk = walks_.back();
            walks_.pop_back();
            for (std::uint64_t open = node(walk.node).*leads; open != 0; open &= open - 1) {
                const auto letter = Letter(std::countr_zero(open));
                const State child = children_[std::size_t(walk.node) + letter];
                if (child == 0)
                    continue;
                if (const State target = next(walk.state, letter); target > 0)
                    walks_.push_back({child, target});
                else if (target == node(child).match)
                    sites.push_back({outer, Slot(~target), position});
            }
        }
    }
}

void WordRules::findOverlaps(std::span<const Slot> fresh, std::span<const Slot> older, std::vector<Site>& sites) {
    for (const Slot rule : fresh)
        setFresh(rule, true);
    for (const bool isFresh : {true, false})
        for (const Slot rule : isFresh ? fresh : older) {
            poll(stop_);
            // Reading the left side sets the fallback of its end.
            if (const WordView word = lhs(rule);
                transitions_[std::size_t(entries_[rule].last) + word.back()] == unknown)
                firstRedex(word);
            findInner(rule, isFresh ? &Node::toMarked : &Node::toFresh, sites);
        }
    for (const Slot rule : fresh)
        setFresh(rule, false);
}

void WordRules::forEachTransition(std::uint32_t letters,
                                  const std::function<void(std::uint32_t, std::uint32_t)>& visit) {
    constexpr std::uint32_t unseen = ~0U;
    std::vector<std::uint32_t> numbers(nodes_.size(), unseen);
    std::vector<State> reached{root()};
    numbers[std::size_t(root()) >> shift_] = 0;
    for (std::uint32_t from = 0; from < reached.size(); ++from, poll(stop_))
        for (std::uint32_t letter = 0; letter < letters; ++letter)
            if (const State target = next(reached[from], Letter(letter)); target > 0) {
                std::uint32_t& number = numbers[std::size_t(target) >> shift_];
                if (number == unseen) {
                    number = std::uint32_t(reached.size());
                    reached.push_back(target);
                }
                visit(from, number);
            }
}

std::size_t WordRules::bytes() const {
    return (children_.capacity() + transitions_.capacity() + known_.capacity()) * sizeof(State) +
           nodes_.capacity() * sizeof(Node) + entries_.capacity() * (sizeof(Entry) + sizeof(Reduction)) + letters_;
}

} // namespace joinery
