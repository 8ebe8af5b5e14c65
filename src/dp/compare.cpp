#include "dp/compare.hpp"

#include <algorithm>
#include <set>

namespace joinery {
namespace {

using Kind = ReductionPair::Kind;

struct NotComparable {};

const SymbolMeaning& meaningOf(const ReductionPair& order, TermView term) {
    const auto found = order.symbols.find(term.symbol());
    if (found == order.symbols.end())
        throw NotComparable();
    return found->second;
}

std::span<const std::int32_t> factorOf(const Affine& piece, std::uint32_t argument) {
    const std::size_t entries = piece.constant.size() * piece.constant.size();
    return std::span(piece.factors).subspan(argument * entries, entries);
}

bool isZero(std::span<const std::int32_t> matrix) {
    return std::ranges::count(matrix, 0) == std::ssize(matrix);
}

/// Adds the product of a square matrix and a matrix or vector.
void addProduct(std::vector<std::int64_t>& sum, std::span<const std::int32_t> left,
                const std::vector<std::int64_t>& right, std::size_t dimension) {
    const std::size_t columns = right.size() / dimension;
    sum.resize(right.size());
    for (std::size_t row = 0; row < dimension; ++row)
        for (std::size_t column = 0; column < columns; ++column)
            for (std::size_t between = 0; between < dimension; ++between) {
                std::int64_t product = 0;
                std::int64_t& entry = sum[row * columns + column];
                if (__builtin_mul_overflow(left[row * dimension + between], right[between * columns + column],
                                           &product) ||
                    __builtin_add_overflow(entry, product, &entry))
                    throw NotComparable();
            }
}

std::vector<Piece> piecesOf(const ReductionPair& order, TermView term, Bound bound) {
    const std::size_t dimension = order.dimension;
    if (term.isVariable()) {
        std::vector<std::int64_t> identity(dimension * dimension);
        for (std::size_t at = 0; at < dimension; ++at)
            identity[at * dimension + at] = 1;
        return {{std::vector<std::int64_t>(dimension), {{term.variable(), identity}}}};
    }
    const SymbolMeaning& meaning = meaningOf(order, term);
    if (meaning.collapses)
        return piecesOf(order, term.argument(meaning.kept[0]), bound);
    std::vector<std::vector<Piece>> arguments;
    for (std::uint32_t number = 0; const TermView argument : term.arguments())
        arguments.push_back(regards(order, term.symbol(), number++) ? piecesOf(order, argument, bound)
                                                                    : std::vector<Piece>());
    std::vector<Piece> all;
    for (const Affine& own : meaning.pieces) {
        std::vector<Piece> sums{{{own.constant.begin(), own.constant.end()}, {}}};
        for (std::uint32_t number = 0; number < arguments.size(); ++number) {
            const std::span<const std::int32_t> factor = factorOf(own, number);
            if (isZero(factor))
                continue;
            std::vector<Piece> longer;
            for (const Piece& sum : sums)
                for (const Piece& piece : arguments[number]) {
                    Piece& next = longer.emplace_back(sum);
                    addProduct(next.constant, factor, piece.constant, dimension);
                    for (const auto& [variable, matrix] : piece.factors)
                        addProduct(next.factors[variable], factor, matrix, dimension);
                }
            sums = std::move(longer);
            if (all.size() + sums.size() > mostPieces)
                throw NotComparable();
        }
        std::ranges::move(sums, std::back_inserter(all));
    }
    for (Piece& piece : all)
        if (bound == Bound::Upper || piece.factors.empty())
            piece.constant[0] = std::max<std::int64_t>(piece.constant[0], 0);
    return all;
}

Decrease byValues(const ReductionPair& order, TermView s, TermView t) {
    const std::vector<Piece> left = piecesOf(order, s, Bound::Lower);
    Decrease least = Decrease::Strict;
    for (const Piece& lower : piecesOf(order, t, Bound::Upper)) {
        Decrease best = Decrease::None;
        for (const Piece& upper : left)
            best = std::max(best, decreaseOf(upper, lower));
        least = std::min(least, best);
    }
    return least;
}

class PathComparison {
public:
    explicit PathComparison(const ReductionPair& order) : order_(order) {}

    Decrease operator()(TermView s, TermView t) {
        if (s == t)
            return Decrease::Weak;
        s = collapsed(s);
        t = collapsed(t);
        const std::pair key(s.data(), t.data());
        const auto known = known_.find(key);
        return known != known_.end() ? known->second : known_[key] = byDefinition(s, t);
    }

private:
    TermView collapsed(TermView term) const {
        while (!term.isVariable() && meaningOf(order_, term).collapses)
            term = term.argument(meaningOf(order_, term).kept[0]);
        return term;
    }

    std::vector<TermView> keptOf(TermView term) const {
        std::vector<TermView> kept;
        if (!term.isVariable())
            for (const std::uint32_t argument : meaningOf(order_, term).kept)
                kept.push_back(term.argument(argument));
        return kept;
    }

    Decrease byDefinition(TermView s, TermView t) {
        if (s == t)
            return Decrease::Weak;
        if (const Decrease values = order_.hasValues() ? byValues(order_, s, t) : Decrease::Weak;
            values != Decrease::Weak)
            return values;
        const std::vector<TermView> left = keptOf(s);
        const std::vector<TermView> right = keptOf(t);
        if (std::ranges::any_of(left, [&](TermView part) { return (*this)(part, t) != Decrease::None; }))
            return Decrease::Strict;
        if (t.isVariable())
            return Decrease::None;
        const SymbolMeaning& below = meaningOf(order_, t);
        if (s.isVariable())
            return below.rank == 0 && right.empty() ? Decrease::Weak : Decrease::None;
        const SymbolMeaning& above = meaningOf(order_, s);
        if (above.rank < below.rank ||
            !std::ranges::all_of(right, [&](TermView part) { return (*this)(s, part) == Decrease::Strict; }))
            return Decrease::None;
        if (above.rank > below.rank)
            return Decrease::Strict;
        if (above.multiset != below.multiset)
            return right.empty() ? inOrder(left, right) : Decrease::None;
        return above.multiset ? asMultisets(left, right) : inOrder(left, right);
    }

    Decrease inOrder(std::span<const TermView> left, std::span<const TermView> right) {
        for (std::size_t at = 0; at < std::min(left.size(), right.size()); ++at)
            if (const Decrease found = (*this)(left[at], right[at]); found != Decrease::Weak)
                return found;
        return left.size() > right.size()    ? Decrease::Strict
               : left.size() == right.size() ? Decrease::Weak
                                             : Decrease::None;
    }

    /// Each term on the left either stands for one on the right, or is greater than any number of them.
    Decrease asMultisets(std::span<const TermView> left, std::span<const TermView> right, unsigned standing = 0,
                         unsigned greater = 0) {
        if (right.empty())
            return standing + 1 == 1U << left.size() ? Decrease::Weak : Decrease::Strict;
        Decrease best = Decrease::None;
        for (unsigned at = 0, bit = 1; at < left.size(); ++at, bit <<= 1) {
            const Decrease found = (standing & bit) == 0 ? (*this)(left[at], right[0]) : Decrease::None;
            if (found == Decrease::Strict)
                best = std::max(best, asMultisets(left, right.subspan(1), standing, greater | bit));
            if (found != Decrease::None && (greater & bit) == 0)
                best = std::max(best, asMultisets(left, right.subspan(1), standing | bit, greater));
        }
        return best;
    }

    const ReductionPair& order_;
    std::map<std::pair<const Cell*, const Cell*>, Decrease> known_;
};

Decrease bySubterms(const ReductionPair& order, TermView s, TermView t) {
    const TermView left = s.argument(meaningOf(order, s).kept[0]);
    const TermView right = t.argument(meaningOf(order, t).kept[0]);
    return left == right ? Decrease::Weak : isProperSubterm(right, left) ? Decrease::Strict : Decrease::None;
}

bool hasSoundPieces(const ReductionPair& order, const SymbolMeaning& meaning, std::uint32_t arity) {
    const std::size_t dimension = order.dimension;
    const bool mayBeNegative = order.kind == Kind::Interpretation && dimension == 1;
    const auto isNegative = [](std::int32_t number) { return number < 0; };
    const auto fits = [&](const Affine& piece) {
        return piece.constant.size() == dimension && piece.factors.size() == arity * dimension * dimension &&
               std::ranges::none_of(piece.factors, isNegative) &&
               (mayBeNegative || std::ranges::none_of(piece.constant, isNegative));
    };
    // An argument that the path ordering compares must not be worth more than the whole.
    const auto isWithin = [&](std::uint32_t argument) {
        return std::ranges::any_of(meaning.pieces, [&](const Affine& piece) { return piece.factors[argument] > 0; });
    };
    return !meaning.pieces.empty() && (dimension == 1 || meaning.pieces.size() == 1) &&
           std::ranges::all_of(meaning.pieces, fits) && std::ranges::all_of(meaning.kept, isWithin);
}

} // namespace

bool isWellDefined(const ReductionPair& order, const Signature& marked) {
    const auto isSound = [&](const std::pair<const SymbolId, SymbolMeaning>& entry) {
        const auto& [symbol, meaning] = entry;
        if (raw(symbol) >= marked.size())
            return false;
        const std::set kept(meaning.kept.begin(), meaning.kept.end());
        if (kept.size() != meaning.kept.size() || (!kept.empty() && *kept.rbegin() >= marked[symbol].arity))
            return false;
        if (meaning.collapses || order.kind == Kind::Subterm)
            return meaning.collapses && kept.size() == 1 && order.kind != Kind::Interpretation;
        if (order.kind == Kind::Path)
            return meaning.pieces.empty() && (!meaning.multiset || kept.size() <= mostMultisetArguments);
        return !meaning.multiset && (order.hasPaths() || kept.empty()) &&
               hasSoundPieces(order, meaning, marked[symbol].arity);
    };
    return order.kind <= Kind::WeightedPath && order.dimension >= 1 &&
           order.dimension <= (order.kind == Kind::Interpretation ? largestDimension : 1) &&
           std::ranges::all_of(order.symbols, isSound);
}

bool isMonotone(const ReductionPair& order) {
    return order.kind == Kind::Interpretation && std::ranges::all_of(order.symbols, [&](const auto& entry) {
               const std::vector<Affine>& pieces = entry.second.pieces;
               for (std::size_t corner = 0; corner < pieces[0].factors.size();
                    corner += std::size_t(order.dimension) * order.dimension)
                   if (pieces[0].factors[corner] == 0)
                       return false;
               return pieces.size() == 1 && pieces[0].constant[0] >= 0;
           });
}

bool regards(const ReductionPair& order, SymbolId symbol, std::uint32_t argument) {
    const auto found = order.symbols.find(symbol);
    if (found == order.symbols.end())
        return true;
    const SymbolMeaning& meaning = found->second;
    return std::ranges::count(meaning.kept, argument) > 0 ||
           (!meaning.collapses && std::ranges::any_of(meaning.pieces, [&](const Affine& piece) {
               return !isZero(factorOf(piece, argument));
           }));
}

Decrease decreaseOf(const ReductionPair& order, const Equation& rule) {
    try {
        if (order.kind == Kind::Subterm)
            return bySubterms(order, rule.lhs, rule.rhs);
        return order.hasPaths() ? PathComparison(order)(rule.lhs, rule.rhs) : byValues(order, rule.lhs, rule.rhs);
    } catch (const NotComparable&) {
        return Decrease::None;
    }
}

Decrease decreaseOf(const Piece& upper, const Piece& lower) {
    const auto isAtLeast = [](const std::vector<std::int64_t>& one, const std::vector<std::int64_t>& other) {
        return std::ranges::equal(one, other, std::greater_equal());
    };
    for (const auto& [variable, matrix] : lower.factors) {
        const auto own = upper.factors.find(variable);
        if (!isAtLeast(own != upper.factors.end() ? own->second : std::vector<std::int64_t>(matrix.size()), matrix))
            return Decrease::None;
    }
    if (!isAtLeast(upper.constant, lower.constant))
        return Decrease::None;
    return upper.constant[0] > lower.constant[0] ? Decrease::Strict : Decrease::Weak;
}

bool isProperSubterm(TermView part, TermView whole) {
    for (Position at = 1; at + part.size() <= whole.size(); ++at)
        if (whole.at(at) == part)
            return true;
    return false;
}

std::vector<Piece> valueOf(const ReductionPair& order, TermView term, Bound bound) {
    try {
        return piecesOf(order, term, bound);
    } catch (const NotComparable&) {
        return {};
    }
}

void dropCoveredPieces(std::vector<Affine>& pieces) {
    for (std::size_t at = pieces.size(); at-- > 0;) {
        const auto covers = [&](const Affine& other) {
            return &other != &pieces[at] && other.constant >= pieces[at].constant;
        };
        if (pieces.size() > 1 && std::ranges::max(pieces[at].factors) == 0 && std::ranges::any_of(pieces, covers))
            pieces.erase(pieces.begin() + std::ptrdiff_t(at));
    }
}

ReductionPair restrictedTo(ReductionPair order, std::span<const Equation> rules) {
    std::set<SymbolId> seen;
    std::vector<TermView> pending;
    for (const Equation& rule : rules)
        pending.insert(pending.end(), {rule.lhs, rule.rhs});
    while (!pending.empty()) {
        const TermView term = pending.back();
        pending.pop_back();
        if (term.isVariable())
            continue;
        seen.insert(term.symbol());
        for (std::uint32_t number = 0; const TermView argument : term.arguments())
            if (regards(order, term.symbol(), number++))
                pending.push_back(argument);
    }
    std::erase_if(order.symbols, [&](const auto& entry) { return !seen.contains(entry.first); });
    return order;
}

} // namespace joinery
