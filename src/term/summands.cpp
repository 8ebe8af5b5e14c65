#include "term/summands.hpp"

#include <algorithm>
#include <array>

namespace joinery {

std::vector<Position> partsAt(const Theory& theory, TermView term, Position position) {
    const TermView whole = term.at(position);
    const bool sum = isSum(theory, whole);
    std::vector<Position> parts;
    for (Position at = position + 1; at < position + whole.size();) {
        const bool inner = sum && term.at(at).symbol() == whole.symbol();
        if (!inner)
            parts.push_back(at);
        at += inner ? 1 : term.at(at).size();
    }
    return parts;
}

std::vector<TermView> partsOf(const Theory& theory, TermView term) {
    std::vector<TermView> parts;
    for (const Position position : partsAt(theory, term, 0))
        parts.push_back(term.at(position));
    return parts;
}

InnerSums::InnerSums(const Theory& theory, TermView term) : inner_(theory.empty() ? 0 : term.size()) {
    for (Position at = 0; at < inner_.size(); ++at)
        if (isSum(theory, term.at(at)))
            for (const Position child : {at + 1, at + 1 + term.at(at + 1).size()})
                inner_[child] = term.at(child).symbol() == term.at(at).symbol();
}

std::vector<std::uint32_t> pathTo(const Theory& theory, TermView term, Position position) {
    std::vector<std::uint32_t> path;
    for (Position at = 0; at < position;) {
        const std::vector<Position> parts = partsAt(theory, term, at);
        const auto after = std::ranges::upper_bound(parts, position);
        if (after == parts.begin() || position >= after[-1] + term.at(after[-1]).size())
            break;
        path.push_back(std::uint32_t(after - parts.begin()));
        at = after[-1];
    }
    return path;
}

Term plus(SymbolId symbol, Term first, const Term& second) {
    return second.empty() ? std::move(first) : Term::apply(symbol, std::array{std::move(first), second});
}

} // namespace joinery
