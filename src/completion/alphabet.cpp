#include "completion/alphabet.hpp"

#include "order/precedence.hpp"

#include <algorithm>

namespace joinery {

std::optional<Alphabet> Alphabet::of(const Signature& signature, const OrderingSpec& ordering) {
    Alphabet alphabet;
    std::vector<SymbolId>& symbols = alphabet.symbols_ = signature.symbols();
    std::erase_if(symbols, [&](SymbolId id) { return signature[id].arity != 1; });
    const std::optional<Precedence> precedence = Precedence::of(signature.size(), ordering.precedence);
    if (symbols.empty() || symbols.size() > WordRules::mostLetters || ordering.kind == OrderKind::Poly || !precedence)
        return std::nullopt;
    std::ranges::stable_sort(symbols, {}, [&](SymbolId id) { return precedence->below(id).size(); });
    const auto isUnordered = [&](SymbolId lower, SymbolId upper) { return !precedence->greater(upper, lower); };
    if (std::ranges::adjacent_find(symbols, isUnordered) != symbols.end())
        return std::nullopt;
    alphabet.ordering_ = makeFixedOrdering(ordering, signature);
    if (!alphabet.ordering_)
        return std::nullopt;
    alphabet.letters_.resize(signature.size());
    for (std::size_t letter = 0; letter < symbols.size(); ++letter)
        alphabet.letters_[raw(symbols[letter])] = Letter(letter);
    alphabet.shortLex_ = ordering.kind == OrderKind::Kbo && std::ranges::all_of(symbols, [&](SymbolId id) {
                             return ordering.weights.at(id) == ordering.weights.at(symbols[0]);
                         });
    return alphabet;
}

Word Alphabet::spell(TermView term) const {
    Word word(term.size() - 1, 0);
    for (Position at = 0; at < word.size(); ++at)
        word[at] = letters_[raw(term.at(at).symbol())];
    return word;
}

Term Alphabet::term(WordView word) const {
    std::vector<Cell> cells(word.size() + 1, Cell::of(VariableId(0)));
    for (std::size_t at = 0; at < word.size(); ++at)
        cells[at] = Cell::of(symbols_[word[at]], std::uint32_t(cells.size() - at));
    return Term(std::move(cells));
}

bool Alphabet::greater(WordView u, WordView v) const {
    if (shortLex_)
        return u.size() != v.size() ? u.size() > v.size() : u > v;
    return ordering_->greater(term(u), term(v));
}

} // namespace joinery
