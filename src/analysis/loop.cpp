// Each rule is a derivation of one step. Narrowing its last term with a rule makes it longer at the end, and narrowing
// its first term with a rule turned round makes it longer at the start. A derivation is a loop once its last term
// holds an instance of its first, for then the same steps can be repeated inside that instance for ever.

#include "analysis/loop.hpp"

#include "ac/flat.hpp"
#include "analysis/unfolding.hpp"
#include "order/brief_text.hpp"
#include "order/embedding.hpp"
#include "term/substitution.hpp"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace joinery {
namespace {

constexpr std::size_t mostDerivations = 6000;
constexpr std::size_t mostNarrowings = 60'000;
constexpr std::size_t mostLinks = 12;

class LoopFinder {
public:
    LoopFinder(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop)
        : theory_(theory), rules_(rules), stop_(stop) {}

    LoopSearch run() {
        for (std::size_t rule = 0; rule < rules_.size() && !found_.loop; ++rule)
            consider({rules_[rule].lhs, {{rule, 0, rules_[rule].rhs}}});
        while (!queue_.empty() && !isOver()) {
            Derivation derivation = std::move(queue_.extract(queue_.begin()).mapped());
            const std::uint32_t variables = renumberVariables(derivation);
            for (std::size_t rule = 0; rule < rules_.size() && !isOver(); ++rule) {
                if (rules_[rule].lhs.size() + rules_[rule].rhs.size() > 2 * largestLoopTerm)
                    continue;
                const Equation fresh{shiftVariables(rules_[rule].lhs, variables),
                                     shiftVariables(rules_[rule].rhs, variables)};
                lengthenEnd(derivation, rule, fresh);
                lengthenStart(derivation, rule, fresh);
                ++narrowings_;
            }
        }
        if (found_.loop)
            found_.selfEmbedding.reset();
        return std::move(found_);
    }

private:
    bool isOver() const { return found_.loop || seen_.size() >= mostDerivations || narrowings_ >= mostNarrowings; }

    /// Unifies a subterm that is no variable with a side of a rule, unless the instance would be far too large.
    std::optional<Substitution> narrowing(TermView subterm, TermView side) {
        poll(stop_);
        if (found_.loop || subterm.isVariable() || (!side.isVariable() && side.symbol() != subterm.symbol()))
            return std::nullopt;
        ++narrowings_;
        return smallUnifier(subterm, side);
    }

    void lengthenEnd(const Derivation& derivation, std::size_t rule, const Equation& fresh) {
        const Term& last = lastOf(derivation);
        for (Position at = 0; at < last.size(); ++at)
            if (const auto unifier = narrowing(last.at(at), fresh.lhs))
                consider(instanceOf(withLastStep(derivation, rule, at, fresh), *unifier));
    }

    void lengthenStart(const Derivation& derivation, std::size_t rule, const Equation& fresh) {
        for (Position at = 0; at < derivation.start.size(); ++at)
            if (const auto unifier = narrowing(derivation.start.at(at), fresh.rhs))
                consider(instanceOf(withFirstStep(derivation, rule, at, fresh), *unifier));
    }

    void consider(Derivation derivation) {
        if (derivation.links.size() > 1)
            renumberVariables(derivation);
        const Term& last = lastOf(derivation);
        if (!seen_.insert(TermHash()(derivation.start) * 31 + TermHash()(last)).second || closes(derivation))
            return;
        if (!found_.selfEmbedding && isEmbedded(derivation.start, last))
            found_.selfEmbedding = derivation;
        if (derivation.links.size() < mostLinks && std::max(derivation.start.size(), last.size()) <= largestLoopTerm)
            queue_.emplace(derivation.start.size() + last.size() + 2 * derivation.links.size(), std::move(derivation));
    }

    bool recursModuloAc(TermView start, TermView part) const {
        return !theory_.empty() && part.symbol() == start.symbol() && part.size() >= start.size() &&
               part.size() <= largestLoopTerm / 2 && isRedexOf(theory_, part, start, stop_);
    }

    bool closes(Derivation& derivation) {
        const Term& last = lastOf(derivation);
        const bool isSmall = derivation.start.size() <= largestLoopTerm;
        for (Position at = 0; at < last.size() && !found_.loop; ++at) {
            poll(stop_);
            derivation.recurrence = at;
            const TermView part = last.at(at);
            if (matcher_.match(derivation.start, part) || (isSmall && recursModuloAc(derivation.start, part))) {
                found_.loop = derivation;
            } else if (part.isVariable() && !contains(derivation.start, part.variable())) {
                Substitution repeat;
                repeat.bind(part.variable(), derivation.start);
                found_.loop = instanceOf(derivation, repeat);
            } else if (isSmall && !part.isVariable() && part.symbol() == derivation.start.symbol()) {
                if (const auto unifier = smallUnifier(derivation.start, part))
                    found_.loop = instanceOf(derivation, *unifier);
            }
        }
        derivation.recurrence = 0;
        if (found_.loop && found_.loop->links.size() > 1)
            renumberVariables(*found_.loop);
        return found_.loop.has_value();
    }

    const Theory& theory_;
    std::span<const Equation> rules_;
    const std::stop_token& stop_;
    Matcher matcher_;
    std::multimap<std::size_t, Derivation> queue_; ///< the smallest first
    std::unordered_set<std::size_t> seen_;         ///< hashes: a collision only loses a derivation
    std::size_t narrowings_ = 0;
    LoopSearch found_;
};

} // namespace

LoopSearch findLoop(const Theory& theory, std::span<const Equation> rules, const std::stop_token& stop) {
    return LoopFinder(theory, rules, stop).run();
}

Message describeLoop(const Signature& signature, const Derivation& loop) {
    return {areEqual(signature.theory(), loop.start, lastOf(loop))
                ? JOINERY_PHRASE("Termination", "There is a loop: %1 rewrites to itself.")
                : JOINERY_PHRASE("Termination", "There is a loop: %1 rewrites to %2, which holds an instance of it."),
            {briefText(signature, loop.start), briefText(signature, lastOf(loop))}};
}

} // namespace joinery
