// A list of normal forms is whole if no symbol makes a new one from it. A number with no list is counted again, by a
// method of its own: terms are sorted by the parts of shapes that they match, and each sort is counted from those that
// it is built of.

#include "check/counts.hpp"

#include "ac/flat.hpp"
#include "check/convergence.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <bit>
#include <unordered_map>
#include <unordered_set>
#include <utility>

namespace joinery {
namespace {

using Numbers = std::vector<std::uint32_t>;

struct NumbersHash {
    std::size_t operator()(const Numbers& numbers) const {
        return std::hash<std::string_view>()(
            {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(std::uint32_t)});
    }
};

/// Calls `visit` with each choice of one index below each of the sizes, until that returns false.
template <class Visit>
bool forEachChoice(const Numbers& sizes, Visit visit) {
    if (std::ranges::count(sizes, 0U) > 0)
        return true;
    for (Numbers choice(sizes.size()); visit(choice);) {
        std::size_t place = 0;
        while (place < sizes.size() && ++choice[place] == sizes[place])
            choice[place++] = 0;
        if (place == sizes.size())
            return true;
    }
    return false;
}

bool isWholeList(const RuleSystem& system, std::span<const Term> forms, const std::stop_token& stop) {
    Rewriter rewriter(system);
    const std::unordered_set<Term, TermHash> listed(forms.begin(), forms.end());
    std::size_t built = 0;
    for (const GroundAlphabet::Letter letter : GroundAlphabet(system.signature).letters) {
        const bool closed =
            forEachChoice(Numbers(letter.arity, std::uint32_t(forms.size())), [&](const Numbers& choice) {
                std::vector<Cell> cells{letter.cell};
                for (const std::uint32_t form : choice)
                    cells.insert(cells.end(), forms[form].cells().begin(), forms[form].cells().end());
                cells[0].size = std::uint32_t(cells.size());
                const Term binary(std::move(cells));
                const Term term = flat(system.signature.theory(), binary);
                if (rewriter.isRedex(term, stop))
                    return true;
                built += term == binary ? 1 : 0;
                return listed.contains(term);
            });
        if (!closed)
            return false;
    }
    // So each listed term is built from listed ones and is no redex, which makes it normal.
    return built == forms.size() && listed.size() == forms.size();
}

class ShapeCount {
public:
    ShapeCount(const Signature& signature, std::span<const TermView> shapes, const std::stop_token& stop)
        : alphabet_(signature), stop_(stop) {
        for (const TermView shape : shapes)
            addShape(shape);
        for (const GroundAlphabet::Letter letter : alphabet_.letters)
            places_.emplace_back(letter.arity);
    }

    /// How many ground terms have none of the shapes; nothing for infinitely many.
    std::optional<std::string> count() {
        for (std::size_t letter = 0; letter < places_.size(); ++letter)
            if (places_[letter].empty())
                build(letter, {});
        for (std::uint32_t sort = 0; sort < sorts_.size(); ++sort) {
            // A cycle among the first few sorts spares finding the rest.
            if (std::has_single_bit(sort) && !total())
                return std::nullopt;
            for (std::size_t letter = 0; letter < places_.size(); ++letter)
                for (std::uint32_t argument = 0; argument < places_[letter].size(); ++argument)
                    offer(sort, letter, argument);
        }
        return total();
    }

private:
    static constexpr std::uint32_t anyTerm = 0;
    static constexpr std::size_t mostWork = 500'000'000;

    /// The terms that look alike as one argument of one letter.
    struct Group {
        Numbers parts;
        std::uint32_t tally;
    };
    struct Place {
        std::vector<Group> groups;
        std::unordered_map<Numbers, std::uint32_t, NumbersHash> numbers;
    };
    /// A sum of products of other tallies.
    struct Tally {
        std::vector<Numbers> products;
    };

    void addShape(TermView shape) {
        Numbers parts(shape.size(), anyTerm);
        for (Position at = shape.size(); at-- > 0;) {
            if (shape.at(at).isVariable())
                continue;
            Numbers key{std::uint32_t(shape.cells()[at].head)};
            for (const TermView argument : shape.at(at).arguments()) {
                const std::uint32_t part = parts[std::size_t(argument.data() - shape.data())];
                occurrences_.insert({key[0], std::uint32_t(key.size() - 1), part});
                key.push_back(part);
            }
            parts[at] = parts_.try_emplace(std::move(key), std::uint32_t(parts_.size() + 1)).first->second;
        }
        wholeShapes_.insert(parts[0]);
    }

    std::uint32_t addTally() {
        tallies_.emplace_back();
        return std::uint32_t(tallies_.size() - 1);
    }

    /// Makes the sort available as an argument.
    void offer(std::uint32_t sort, std::size_t letter, std::uint32_t argument) {
        Numbers occurrence{std::uint32_t(alphabet_.letters[letter].cell.head), argument, anyTerm};
        Numbers parts = sorts_[sort];
        std::erase_if(parts, [&](std::uint32_t part) {
            occurrence[2] = part;
            return !occurrences_.contains(occurrence);
        });
        Place& place = places_[letter][argument];
        const auto [entry, isNew] = place.numbers.try_emplace(parts, std::uint32_t(place.groups.size()));
        const std::uint32_t group = entry->second;
        if (isNew)
            place.groups.push_back({std::move(parts), addTally()});
        tallies_[place.groups[group].tally].products.push_back({tallyOfSort_[sort]});
        if (!isNew)
            return;
        Numbers sizes;
        for (const Place& other : places_[letter])
            sizes.push_back(&other == &place ? 1 : std::uint32_t(other.groups.size()));
        forEachChoice(sizes, [&](Numbers groups) {
            groups[argument] = group;
            build(letter, groups);
            return true;
        });
    }

    /// Finds the sort of the letter's terms with arguments from these groups, unless they have a shape.
    void build(std::size_t letter, const Numbers& groups) {
        poll(stop_);
        const auto groupAt = [&](std::size_t at) -> const Group& { return places_[letter][at].groups[groups[at]]; };
        Numbers sizes;
        Numbers factors;
        for (std::size_t at = 0; at < groups.size(); ++at) {
            sizes.push_back(std::uint32_t(groupAt(at).parts.size()));
            factors.push_back(groupAt(at).tally);
        }
        Numbers matched{anyTerm};
        Numbers key(groups.size() + 1, std::uint32_t(alphabet_.letters[letter].cell.head));
        forEachChoice(sizes, [&](const Numbers& choice) {
            if (poll(stop_); ++work_ > mostWork)
                throw LimitReached(Limit::Work);
            for (std::size_t at = 0; at < choice.size(); ++at)
                key[at + 1] = groupAt(at).parts[choice[at]];
            if (const auto found = parts_.find(key); found != parts_.end())
                matched.push_back(found->second);
            return true;
        });
        if (std::ranges::any_of(matched, [&](std::uint32_t part) { return wholeShapes_.contains(part); }))
            return;
        std::ranges::sort(matched);
        const auto [entry, isNew] = sortNumbers_.try_emplace(matched, std::uint32_t(sorts_.size()));
        if (isNew) {
            sorts_.push_back(std::move(matched));
            tallyOfSort_.push_back(addTally());
        }
        tallies_[tallyOfSort_[entry->second]].products.push_back(std::move(factors));
    }

    /// Of all sorts so far. Nothing if a tally depends on itself: none is zero, so it is then infinite.
    std::optional<std::string> total() const {
        enum class Mark : std::uint8_t { New, Open, Known };
        std::vector<Mark> marks(tallies_.size(), Mark::New);
        std::vector<mpz_class> values(tallies_.size());
        for (Numbers stack = tallyOfSort_; !stack.empty();) {
            poll(stop_);
            const std::uint32_t tally = stack.back();
            const Mark mark = std::exchange(marks[tally], marks[tally] == Mark::New ? Mark::Open : Mark::Known);
            if (mark != Mark::New)
                stack.pop_back();
            if (mark == Mark::Known)
                continue;
            for (const Numbers& product : tallies_[tally].products) {
                if (mark == Mark::Open)
                    values[tally] += productOf(product, values);
                else if (std::ranges::any_of(product,
                                             [&](std::uint32_t factor) { return marks[factor] == Mark::Open; }))
                    return std::nullopt;
                else
                    stack.insert(stack.end(), product.begin(), product.end());
            }
        }
        mpz_class sum = 0;
        for (const std::uint32_t tally : tallyOfSort_)
            sum += values[tally];
        return sum.get_str();
    }

    static mpz_class productOf(const Numbers& factors, std::span<const mpz_class> values) {
        mpz_class product = 1;
        for (const std::uint32_t factor : factors)
            product *= values[factor];
        return product;
    }

    GroundAlphabet alphabet_;
    const std::stop_token& stop_;
    std::unordered_map<Numbers, std::uint32_t, NumbersHash> parts_; ///< by head and the parts below it
    std::unordered_set<Numbers, NumbersHash> occurrences_;          ///< a head, an argument, and a part that is there
    std::unordered_set<std::uint32_t> wholeShapes_;
    std::vector<Numbers> sorts_; ///< the parts that its terms match
    std::unordered_map<Numbers, std::uint32_t, NumbersHash> sortNumbers_;
    Numbers tallyOfSort_;
    std::vector<std::vector<Place>> places_; ///< by letter and argument
    std::vector<Tally> tallies_;
    std::size_t work_ = 0;
};

} // namespace

GroundAlphabet::GroundAlphabet(const Signature& signature) {
    for (const SymbolId id : signature.symbols())
        if (signature[id].origin != SymbolOrigin::Skolem)
            letters.push_back({Cell::of(id, 1), signature[id].arity});
    if (std::ranges::all_of(letters, [](Letter letter) { return letter.arity == 1; }))
        letters.push_back({Cell::of(VariableId(0)), 0});
}

RedexShapes::RedexShapes(const RuleSystem& system) {
    for (const Rule& rule : system.rules) {
        const auto& [lhs, rhs] = rule.equation;
        if (!rule.twoWay && !isExecutable(rule))
            continue;
        if (isPlain(rule) && isLinear(lhs))
            certain.push_back(lhs);
        possible.push_back(lhs);
        if (rule.twoWay)
            possible.push_back(rhs);
    }
    std::erase_if(possible, [](TermView side) { return side.isVariable(); });
}

bool canBeCounted(const RuleSystem& system) {
    const Signature& signature = system.signature;
    const std::vector<SymbolId> symbols = signature.symbols();
    const auto needsConstant = [](const Rule& rule) {
        const auto& [lhs, rhs] = rule.equation;
        return rule.twoWay && !(isRewriteRule(lhs, rhs) && isRewriteRule(rhs, lhs));
    };
    return std::ranges::none_of(symbols, [&](SymbolId id) { return signature[id].origin == SymbolOrigin::Skolem; }) &&
           (std::ranges::any_of(symbols, [&](SymbolId id) { return signature[id].arity != 1; }) ||
            std::ranges::none_of(system.rules, needsConstant));
}

bool isRightCount(const certificate::Counted& claim, const std::stop_token& stop) {
    const auto& [system, number, forms] = claim;
    if (!canBeCounted(system))
        return false;
    if (forms)
        return number == std::to_string(forms->size()) && isWholeList(system, *forms, stop);
    if (!system.signature.theory().empty())
        return false;
    if (const std::optional<bool> right = isRightCountOfWords(system, number, stop))
        return *right;
    const RedexShapes shapes(system);
    return ShapeCount(system.signature, shapes.possible, stop).count() == number &&
           (!number || shapes.certain.size() == shapes.possible.size() ||
            ShapeCount(system.signature, shapes.certain, stop).count() == number);
}

} // namespace joinery
