#include "analysis/normal_forms.hpp"

#include "analysis/irreducible_automaton.hpp"
#include "analysis/rewriter.hpp"

#include <gmpxx.h>

#include <algorithm>

namespace joinery {
namespace {

/// In nodes built and arguments chosen.
constexpr std::size_t mostListingWork = 20'000'000;
/// Where no automaton settles the count, this many normal forms are looked for.
constexpr std::size_t mostCountedOneByOne = 5000;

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
        for (std::uint32_t size = 1; size <= horizon() && !isSpent(); ++size) {
            const std::size_t smaller = terms_.size();
            for (const GroundAlphabet::Letter letter : alphabet_.letters)
                build(letter, size, smaller);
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
        work_ += size;
        std::vector<Cell> cells{{letter.cell.head, size}};
        for (const std::size_t argument : arguments)
            cells.insert(cells.end(), terms_[argument].cells().begin(), terms_[argument].cells().end());
        if (Term term(std::move(cells)); !rewriter_.isRedex(term, stop_))
            terms_.push_back(std::move(term));
    }

    GroundAlphabet alphabet_;
    Rewriter rewriter_;
    std::size_t limit_;
    const std::stop_token& stop_;
    std::vector<Term> terms_;
    std::size_t work_ = 0;
};

/// With the empty word, even in a semigroup.
NormalFormCount countGroundTerms(const RuleSystem& system, const std::stop_token& stop) {
    // A side that repeats a variable, or has a condition to meet, rewrites only some of the terms of its shape.
    // Avoiding every shape gives too few normal forms, and avoiding only the certain ones gives too many.
    std::vector<TermView> certain;
    std::vector<TermView> possible;
    for (const SystemRule& rule : system.rules) {
        const auto& [lhs, rhs] = rule.equation;
        if (!rule.twoWay && !isExecutable(rule))
            continue;
        if (!rule.twoWay && rule.conditions.empty() && isLinear(lhs))
            certain.push_back(lhs);
        possible.push_back(lhs);
        if (rule.twoWay)
            possible.push_back(rhs);
    }
    std::erase_if(possible, [](TermView side) { return side.isVariable(); });
    const GroundAlphabet alphabet(system.signature);
    const std::optional<NormalFormCount> least = countAvoiding(alphabet, possible, stop);
    if (least && (least->kind == NormalFormCount::Kind::Infinite || certain.size() == possible.size() ||
                  least == countAvoiding(alphabet, certain, stop)))
        return *least;

    const NormalFormList list = NormalFormLister(system, mostCountedOneByOne, stop).list();
    const std::string listed = std::to_string(list.terms.size());
    if (list.whole)
        return {NormalFormCount::Kind::Exactly, listed};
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
    if (!system.signature.hasEmptyWord() && count.kind != NormalFormCount::Kind::Infinite)
        count.number = mpz_class(mpz_class(count.number) - 1).get_str();
    return count;
}

} // namespace joinery
