// A pair is made one term with its variables numbered in order, so that equality up to renaming is plain equality. Each
// critical pair is entered both ways round.

#include "exercise/reducts.hpp"
#include "exercise/tasks.hpp"
#include "order/brief_text.hpp"
#include "rewrite/all_overlaps.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <unordered_map>

namespace joinery {
namespace {

Term pairAsTerm(Equation pair) {
    pair = canonical(std::move(pair));
    return Term::apply({}, std::array{std::move(pair.lhs), std::move(pair.rhs)});
}

class TruePairs {
public:
    TruePairs(const Problem& problem, const std::stop_token& stop) : rewriter_(rulesAsWritten(problem)), stop_(stop) {
        const std::vector<Equation> rules = problem.equations();
        // Some books let a rule overlap itself at the root.
        for (const Equation& rule : rules)
            add({rule.rhs, rule.rhs});
        forEachOverlap({}, rules, stop, [&](std::size_t, std::size_t, const Overlap& overlap) {
            add(overlap.pair);
            return true;
        });
    }

    std::size_t missing() const { return needed_.size() - found_.size(); }

    /// Whether it is a critical pair, which is then no longer missing.
    bool tickOff(const Equation& pair) {
        const auto entry = numbers_.find(pairAsTerm(pair));
        if (entry != numbers_.end() && entry->second)
            found_.insert(*entry->second);
        return entry != numbers_.end();
    }

    bool hasInstance(const Equation& pair) const {
        const Term whole = pairAsTerm(pair);
        return std::ranges::any_of(numbers_,
                                   [&](const auto& it) { return it.second && Matcher().match(it.first, whole); });
    }

    /// It looks only a few steps far, since the answer is wrong either way.
    bool hasReduct(const Equation& pair) {
        if (!reducts_)
            collectReducts();
        return reducts_->contains(pairAsTerm(pair)) || reducts_->contains(pairAsTerm(pair.reversed()));
    }

private:
    void add(const Equation& pair) {
        const std::optional<std::size_t> number = pair.lhs == pair.rhs ? std::nullopt : std::optional(needed_.size());
        if (!numbers_.emplace(pairAsTerm(pair), number).second || !number)
            return;
        numbers_.emplace(pairAsTerm(pair.reversed()), number);
        needed_.push_back(pair);
    }

    void collectReducts() {
        constexpr std::size_t mostNodesOfSide = 500;
        constexpr std::size_t mostPairs = 100'000;
        reducts_.emplace();
        for (const Equation& pair : needed_) {
            if (reducts_->size() > mostPairs)
                return;
            const Reducts rights = reductsOf(rewriter_, pair.rhs, mostNodesOfSide, stop_);
            for (const Term& left : reductsOf(rewriter_, pair.lhs, mostNodesOfSide, stop_).terms)
                for (const Term& right : rights.terms)
                    reducts_->insert(pairAsTerm({left, right}));
        }
    }

    Rewriter rewriter_;
    const std::stop_token& stop_;
    std::vector<Equation> needed_;
    /// Into `needed_`; none for a pair with identical sides, which may be left out.
    std::unordered_map<Term, std::optional<std::size_t>, TermHash> numbers_;
    std::set<std::size_t> found_;
    std::optional<std::unordered_set<Term, TermHash>> reducts_;
};

Equation readTypedPair(AnswerText& answer, TextRange item) {
    constexpr std::array<std::string_view, 8> relations{"=", "==", "≈", "<->", "↔", "->", "→", "\\approx"};
    std::optional<AnswerText::Split> parts = answer.tuple(item);
    if (!parts && !(parts = answer.split(item, relations)))
        answer.fail(item,
                    {JOINERY_PHRASE("Exercise", "Write each pair as “s = t”. If there is no pair, write “none”.")});
    return {answer.term(parts->left), answer.term(parts->right)};
}

Phrase faultOfPair(TruePairs& truth, const Equation& pair) {
    if (truth.hasInstance(pair))
        return JOINERY_PHRASE("Exercise", "%1 is only an instance of a critical pair. Use a most general unifier, and "
                                          "keep the variables of the two rules apart.");
    if (truth.hasReduct(pair))
        return JOINERY_PHRASE("Exercise", "%1 has been simplified already. Give the pair as it is after one step on "
                                          "each side.");
    return JOINERY_PHRASE("Exercise", "%1 is not a critical pair of these rules.");
}

} // namespace

Marking markCriticalPairs(const Exercise& exercise, AnswerText& answer, const std::stop_token& stop) {
    constexpr std::size_t mostRemarks = 50;
    TruePairs truth(exercise.problem, stop);
    Marking marking{Grade::Wrong};
    for (const TextRange item : answer.saysNone() ? std::vector<TextRange>() : answer.items()) {
        poll(stop);
        const Equation pair = readTypedPair(answer, item);
        if (truth.tickOff(pair) || marking.remarks.size() == mostRemarks)
            continue;
        std::string shown = briefText(answer.signature(), pair.lhs) + " = " + briefText(answer.signature(), pair.rhs);
        marking.remarks.push_back({{faultOfPair(truth, pair), {std::move(shown)}}, answer.placeOf(item)});
    }
    if (truth.missing() > 0)
        marking.remarks.push_back(
            {{JOINERY_PHRASE("Exercise", "Critical pairs still missing: %1."), {std::to_string(truth.missing())}}});
    return marking.remarks.empty() ? markedRight() : marking;
}

} // namespace joinery
