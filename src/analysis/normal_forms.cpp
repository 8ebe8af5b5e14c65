#include "analysis/normal_forms.hpp"

#include "ac/flat.hpp"
#include "analysis/irreducible_automaton.hpp"
#include "check/checker.hpp"

#include <gmpxx.h>

#include <algorithm>

namespace joinery {
namespace {

/// In nodes built and arguments chosen.
constexpr std::size_t mostListingWork = 20'000'000;
constexpr std::size_t workModuloAc = 40;
/// Where no automaton settles the count, this many normal forms are looked for.
constexpr std::size_t mostCountedOneByOne = 5000;
/// In symbols times rules, which is about what the automaton costs. A presentation is always worth it.
constexpr std::size_t largestUnaskedCount = 1'000'000;

/// The arguments of a normal form are normal forms, so each size is built from the smaller ones.
class NormalFormLister {
public:
    NormalFormLister(const RuleSystem& system, std::size_t limit, const std::stop_token& stop)
        : alphabet_(system.signature), rewriter_(system), limit_(limit), stop_(stop) {}

    NormalFormList list() {
        std::size_t widest = 0;
        for (const GroundAlphabet::Letter letter : alphabet_.letters)
            widest = std::max<std::size_t>(widest, letter.arity);
        // A normal form larger than this would have an argument larger than all that are known.
        const auto horizon = [&] { return 1 + (terms_.empty() ? 0 : widest * terms_.back().size()); };
        try {
            for (std::uint32_t size = 1; size <= horizon() && !isSpent(); ++size) {
                const std::size_t smaller = terms_.size();
                for (const GroundAlphabet::Letter letter : alphabet_.letters)
                    build(letter, size, smaller);
            }
        } catch (const LimitReached&) {
            return {std::move(terms_), false};
        }
        const bool whole = !isSpent();
        terms_.resize(std::min(terms_.size(), limit_));
        return {std::move(terms_), whole};
    }

private:
    bool isSpent() const { return terms_.size() > limit_ || work_ > mostListingWork; }

    /// Tries every choice of arguments from the first `known` terms that gives the size.
    void build(GroundAlphabet::Letter letter, std::uint32_t size, std::size_t known) {
        ++work_;
        std::vector<std::size_t> chosen;
        std::uint32_t room = size - 1;
        if (letter.arity == 0) {
            if (room == 0)
                offer(letter, size, chosen);
            return;
        }
        for (std::size_t next = 0; !isSpent(); ++work_) {
            const std::size_t later = letter.arity - chosen.size() - 1;
            if (later == 0)
                next = std::max(next,
                                std::size_t(std::ranges::lower_bound(terms_, room, {}, &Term::size) - terms_.begin()));
            if (next < known && terms_[next].size() + later <= room) {
                chosen.push_back(next);
                room -= terms_[next].size();
                next = 0;
                if (later > 0)
                    continue;
                offer(letter, size, chosen);
            } else if (chosen.empty()) {
                return;
            }
            room += terms_[chosen.back()].size();
            next = chosen.back() + 1;
            chosen.pop_back();
        }
    }

    void offer(GroundAlphabet::Letter letter, std::uint32_t size, std::span<const std::size_t> arguments) {
        const Theory& theory = rewriter_.system().signature.theory();
        // Of the terms that are equal modulo AC, only the flat one is listed.
        const bool sum = theory.has(letter.cell.symbol());
        if (sum && terms_[arguments[0]].symbol() == letter.cell.symbol())
            return;
        work_ += std::size_t(size) * (sum ? workModuloAc : 1);
        std::vector<Cell> cells{{letter.cell.head, size}};
        for (const std::size_t argument : arguments)
            cells.insert(cells.end(), terms_[argument].cells().begin(), terms_[argument].cells().end());
        if (Term term(std::move(cells)); (!sum || flat(theory, term) == term) && !rewriter_.isRedex(term, stop_))
            terms_.push_back(std::move(term));
    }

    GroundAlphabet alphabet_;
    Rewriter rewriter_;
    std::size_t limit_;
    const std::stop_token& stop_;
    std::vector<Term> terms_;
    std::size_t work_ = 0;
};

NormalFormCount checkedCount(certificate::Counted claim, const std::stop_token& stop) {
    try {
        const VerdictPtr verdict = check(std::move(claim), stop).verdict;
        if (const auto* counted = confirmed<certificate::Counted>(verdict))
            return {counted->number ? NormalFormCount::Kind::Exactly : NormalFormCount::Kind::Infinite,
                    counted->number.value_or("0"), verdict};
    } catch (const LimitReached&) {
    }
    return {};
}

/// With the empty word, even in a semigroup.
NormalFormCount countGroundTerms(const RuleSystem& system, const std::stop_token& stop) {
    if (!canBeCounted(system))
        return {};
    const RedexShapes shapes(system);
    const GroundAlphabet alphabet(system.signature);
    // Modulo AC, shapes say nothing.
    const std::optional<NormalFormCount> least =
        system.signature.theory().empty() ? countAvoiding(alphabet, shapes.possible, stop) : std::nullopt;
    if (least && least->kind == NormalFormCount::Kind::Infinite)
        return checkedCount({system}, stop);
    if (least &&
        (shapes.certain.size() == shapes.possible.size() || least == countAvoiding(alphabet, shapes.certain, stop)))
        return checkedCount({system, least->number}, stop);
    NormalFormList list = NormalFormLister(system, mostCountedOneByOne, stop).list();
    const std::string listed = std::to_string(list.terms.size());
    if (list.whole)
        return checkedCount({system, listed, std::move(list.terms)}, stop);
    return {NormalFormCount::Kind::AtLeast, least && least->number.size() > listed.size() ? least->number : listed};
}

} // namespace

NormalFormList listNormalForms(const RuleSystem& system, std::size_t limit, const std::stop_token& stop) {
    const bool skipsEmpty = !system.signature.hasEmptyWord();
    NormalFormList list = NormalFormLister(system, limit + (skipsEmpty ? 1 : 0), stop).list();
    if (skipsEmpty && !list.terms.empty())
        list.terms.erase(list.terms.begin());
    return list;
}

NormalFormCount countNormalForms(const RuleSystem& system, const std::stop_token& stop) {
    NormalFormCount count = countGroundTerms(system, stop);
    if (!system.signature.hasEmptyWord() && count.kind != NormalFormCount::Kind::Infinite && count.number != "0")
        count.number = mpz_class(mpz_class(count.number) - 1).get_str();
    return count;
}

std::optional<NormalFormCount> countElements(const VerdictPtr& verdict, const std::stop_token& stop) {
    const auto* complete = confirmed<certificate::Convergent>(verdict);
    if (complete == nullptr)
        return std::nullopt;
    const Signature& signature = complete->system.signature;
    if (!signature.showsWords() && signature.size() * complete->system.rules.size() > largestUnaskedCount)
        return std::nullopt;
    const bool words = std::ranges::all_of(signature.symbols(), [&](SymbolId id) { return signature[id].arity == 1; });
    NormalFormCount count = countNormalForms(complete->system, stop);
    const bool several = count.kind == NormalFormCount::Kind::Exactly && count.number != "0" && count.number != "1";
    return count.verdict && (words || several) ? std::optional(std::move(count)) : std::nullopt;
}

} // namespace joinery
