#include "rewrite/rule_index.hpp"

#include <algorithm>

namespace joinery {
namespace {

/// The automata have a transition for every letter in every state, which stops paying with more.
constexpr std::uint32_t mostLetters = 64;

std::vector<WordAutomaton::Letter> lettersOf(TermView side) {
    std::vector<WordAutomaton::Letter> word;
    word.reserve(side.size());
    for (const Cell cell : side.cells())
        if (!cell.isVariable())
            word.push_back(cell.head);
    return word;
}

} // namespace

RuleIndex::RuleIndex(const Signature& signature)
    : letters_(std::min(signature.size(), mostLetters)), forward_(letters_), backward_(letters_) {
    for (const SymbolId symbol : signature.symbols())
        addSymbol(signature[symbol]);
}

bool RuleIndex::isWordRule(const Equation& rule) const {
    const auto lhs = rule.lhs.cells();
    const auto rhs = rule.rhs.cells();
    const std::size_t tail = lhs.back().isVariable() ? 1 : 0;
    return lhs.size() <= WordAutomaton::longestWord && (tail == 0 || lhs.back() == rhs.back()) &&
           std::all_of(lhs.begin(), lhs.end() - int(tail), [&](Cell cell) { return raw(cell.symbol()) < letters_; }) &&
           std::none_of(rhs.begin(), rhs.end() - int(tail), [](Cell cell) { return cell.isVariable(); });
}

void RuleIndex::insert(Handle handle, Equation rule, bool twoWay) {
    if (entries_.size() <= raw(handle))
        entries_.resize(raw(handle) + 1);
    Entry& entry = entries_[raw(handle)];
    entry.rule = canonical(std::move(rule));
    const auto& [lhs, rhs] = entry.rule;
    entry.variables = variableBound(lhs);
    entry.twoWay = twoWay;
    entry.word = !twoWay && isWordRule(entry.rule);
    entry.keepsTail = lhs.cells().back().isVariable() && lhs.cells().back() == rhs.cells().back();
    cells_ += lhs.size() + rhs.size();
    if (entry.word) {
        auto word = lettersOf(lhs);
        forward_.insert(word, handle);
        std::ranges::reverse(word);
        backward_.insert(word, handle);
    } else if (!lhs.isVariable()) {
        tree_.insert(lhs, handle);
    }
}

void RuleIndex::erase(Handle handle) {
    Entry& entry = entries_[raw(handle)];
    cells_ -= entry.rule.lhs.size() + entry.rule.rhs.size();
    if (entry.word) {
        auto word = lettersOf(entry.rule.lhs);
        forward_.erase(word);
        std::ranges::reverse(word);
        backward_.erase(word);
    } else if (!entry.rule.lhs.isVariable()) {
        tree_.erase(entry.rule.lhs, handle);
    }
    entry = {};
}

std::size_t RuleIndex::findInnerWords(Handle outer, std::vector<OverlapSite>& found) const {
    const auto word = lettersOf((*this)[outer].rule.lhs);
    std::vector<WordAutomaton::Continuation> continuations;
    const std::size_t visited = forward_.findContinuations(word, continuations);
    for (const auto [inner, shared] : continuations)
        found.push_back({outer, inner, Position(word.size()) - shared});
    return visited * letters_;
}

std::size_t RuleIndex::findOuterWords(Handle inner, std::vector<OverlapSite>& found) const {
    auto word = lettersOf((*this)[inner].rule.lhs);
    std::ranges::reverse(word);
    std::vector<WordAutomaton::Continuation> continuations;
    const std::size_t visited = backward_.findContinuations(word, continuations);
    for (const auto [outer, shared] : continuations)
        if (outer != inner)
            found.push_back({outer, inner, (*this)[outer].rule.lhs.size() - 1 - shared});
    return visited * letters_;
}

std::size_t RuleIndex::bytes() const {
    return entries_.capacity() * sizeof(Entry) + cells_ * sizeof(Cell) + tree_.bytes() + forward_.bytes() +
           backward_.bytes();
}

} // namespace joinery
