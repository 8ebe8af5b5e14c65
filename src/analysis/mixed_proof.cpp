#include "analysis/mixed_proof.hpp"

#include "ac/step.hpp"
#include "term/substitution.hpp"

#include <algorithm>
#include <unordered_map>

namespace joinery {
namespace {

void descend(MixedProof& proof, const Run& run, StepId rule, Position position) {
    const Equation& body = run.body(rule);
    proof.append({rule, position, false, Slope::Down},
                 rewriteAt(proof.terms.back(), position, body.lhs, body.rhs).value());
}

/// Where each node of the pattern lands in its instance at `start`.
std::vector<Position> landings(TermView pattern, TermView term, Position start) {
    std::vector<Position> result;
    for (const Cell cell : pattern.cells()) {
        result.push_back(start);
        start += cell.isVariable() ? term.at(start).size() : 1;
    }
    return result;
}

/// Rewrites the copies of the inner redex that lie at `offset` in the values of the variable, except at one node.
void descendInCopies(MixedProof& proof, const Run& run, TermView pattern, Position start, Cell variable,
                     Position offset, StepId rule, std::optional<Position> except) {
    // From right to left, so that the places stay true. At the exception the value has changed already.
    const std::vector<Position> places = landings(pattern, proof.terms.back(), start);
    for (Position node = pattern.size(); node-- > 0;)
        if (pattern.cells()[node] == variable && node != except)
            descend(proof, run, rule, places[node] + offset);
}

std::optional<MixedProof> instanceModuloAc(const Theory& theory, const MixedProof& lemma, TermView before,
                                           TermView after) {
    if (before == after)
        return MixedProof::of(before);
    const std::optional<AcStep> step = findAcStep(theory, before, after, {lemma.terms.front(), lemma.terms.back()});
    if (!step)
        return std::nullopt;
    MixedProof result = lemma;
    for (Term& term : result.terms)
        term = replaceTaken(theory, before, *step, step->match.apply(term));
    for (MixedLink& link : result.links)
        link.position = 0;
    return result;
}

} // namespace

bool MixedProof::isPeak(std::size_t term) const {
    return term > 0 && term < links.size() && links[term - 1].slope == Slope::Up && links[term].slope == Slope::Down;
}

bool MixedProof::isValley() const {
    return std::ranges::is_sorted(links, {}, &MixedLink::slope) &&
           std::ranges::count(links, Slope::Flat, &MixedLink::slope) == 0;
}

void MixedProof::append(MixedLink link, Term term) {
    links.push_back(link);
    terms.push_back(std::move(term));
}

void MixedProof::append(const MixedProof& rest) {
    links.insert(links.end(), rest.links.begin(), rest.links.end());
    terms.insert(terms.end(), rest.terms.begin() + 1, rest.terms.end());
}

MixedProof MixedProof::turned() const {
    MixedProof result{{terms.rbegin(), terms.rend()}, {links.rbegin(), links.rend()}};
    for (MixedLink& link : result.links) {
        link.reversed = !link.reversed;
        link.slope = Slope(-raw(link.slope));
    }
    return result;
}

MixedProof MixedProof::part(std::size_t first, std::size_t last) const {
    const auto from = std::ptrdiff_t(first);
    const auto to = std::ptrdiff_t(last);
    return {{terms.begin() + from, terms.begin() + to + 1}, {links.begin() + from, links.begin() + to}};
}

void MixedProof::replace(std::size_t first, std::size_t count, MixedProof proof) {
    for (MixedLink& link : proof.links)
        link.fresh = true;
    const auto from = std::ptrdiff_t(first);
    const auto to = std::ptrdiff_t(first + count);
    links.insert(links.erase(links.begin() + from, links.begin() + to), proof.links.begin(), proof.links.end());
    terms.insert(terms.erase(terms.begin() + from, terms.begin() + to), std::make_move_iterator(proof.terms.begin()),
                 std::make_move_iterator(proof.terms.end() - 1));
}

void MixedProof::removeDetours() {
    std::unordered_map<TermView, std::size_t, TermHash> lastVisit;
    for (std::size_t term = 0; term < terms.size(); ++term)
        lastVisit[terms[term]] = term;
    if (lastVisit.size() == terms.size())
        return;
    MixedProof direct = of(terms[0]);
    for (std::size_t at = lastVisit[terms[0]]; at < links.size(); at = lastVisit[terms[at + 1]])
        direct.append(links[at], terms[at + 1]);
    *this = std::move(direct);
}

std::optional<MixedProof> instanceBetween(const Theory& theory, const MixedProof& lemma, TermView before,
                                          TermView after, Position position) {
    if (!theory.empty())
        return instanceModuloAc(theory, lemma, before, after);
    Matcher matcher;
    if (position >= std::min(before.size(), after.size()) || !matcher.match(lemma.terms.front(), before.at(position)) ||
        !matcher.extend(lemma.terms.back(), after.at(position)))
        return std::nullopt;
    MixedProof result;
    for (std::size_t at = 0; at < lemma.terms.size(); ++at) {
        Term instance;
        appendInstance(instance.storage(), lemma.terms[at], matcher.bindings());
        if (at < lemma.links.size()) {
            MixedLink& link = result.links.emplace_back(lemma.links[at]);
            link.position = position + landings(lemma.terms[at], instance, 0)[link.position];
        }
        result.terms.push_back(replaceAt(before, position, instance));
    }
    return result.terms.back().view() == after ? std::optional(std::move(result)) : std::nullopt;
}

std::optional<MixedProof> commutePeak(const Run& run, const MixedProof& peak) {
    // The outer rewrite, or the earlier of two that are apart, is on the left.
    const bool turn = peak.links[1].position < peak.links[0].position;
    const MixedProof facing = turn ? peak.turned() : peak;
    const TermView top = facing.terms[1];
    const MixedLink outer = facing.links[0];
    const MixedLink inner = facing.links[1];
    const Equation& rule = run.body(outer.fact);
    MixedProof left = MixedProof::of(facing.terms[0]);
    MixedProof right = MixedProof::of(facing.terms[2]);

    if (inner.position >= outer.position + top.at(outer.position).size()) {
        descend(left, run, inner.fact, inner.position + facing.terms[0].size() - top.size());
    } else {
        const std::vector<Position> places = landings(rule.lhs, top, outer.position);
        const auto node = Position(std::ranges::upper_bound(places, inner.position) - places.begin() - 1);
        const Cell variable = rule.lhs.cells()[node];
        if (!variable.isVariable())
            return std::nullopt;
        const Position offset = inner.position - places[node];
        descendInCopies(left, run, rule.rhs, outer.position, variable, offset, inner.fact, std::nullopt);
        descendInCopies(right, run, rule.lhs, outer.position, variable, offset, inner.fact, node);
    }
    descend(right, run, outer.fact, outer.position);
    left.append(right.turned());
    return turn ? left.turned() : left;
}

} // namespace joinery
