#include "ac/flat.hpp"
#include "order/brief_text.hpp"
#include "order/explainer.hpp"
#include "order/path_compare.hpp"
#include "term/summands.hpp"

#include <algorithm>

namespace joinery {
namespace {

class PathCases {
public:
    PathCases(const OrderingSpec& ordering, const Signature& signature)
        : spec_(ordering), ordering_(ordering, signature), signature_(signature),
          modulo_(signature.theory().empty() ? nullptr : makeFixedOrdering(ordering, signature)) {}

    Finding operator()(TermView s, TermView t) const {
        for (const VariableId variable : variablesOf(t))
            if (!contains(s, variable))
                return {false,
                        {JOINERY_PHRASE("Reason",
                                        "The variable %1 occurs only on the right, and could stand for any term."),
                         {signature_.variableName(variable)}}};
        if (s.isVariable())
            return {false, {JOINERY_PHRASE("Reason", "A variable is greater than nothing.")}};
        if (!std::ranges::search(s.cells(), t.cells()).empty())
            return {true, {JOINERY_PHRASE("Reason", "%1 is a part of the left side."), {text(t)}}};
        if (compare(s, t) == PathResult::Equivalent)
            return {
                false,
                {JOINERY_PHRASE(
                    "Reason",
                    "The terms differ only in the order of arguments that are compared as multisets, so they count as equal.")}};
        for (const TermView argument : parts(s)) {
            const PathResult result = compare(argument, t);
            if (result == PathResult::Equivalent)
                return {
                    true,
                    {JOINERY_PHRASE("Reason", "The argument %1 equals the right side, up to the order of arguments."),
                     {text(argument)}}};
            if (result == PathResult::Greater)
                return {true,
                        {JOINERY_PHRASE("Reason", "Already the argument %1 is greater than the right side."),
                         {text(argument)}},
                        {},
                        {{argument, t}}};
        }
        if (s.symbol() != t.symbol())
            return byPrecedence(s, t);
        if (isSum(signature_.theory(), s))
            return explainSums(spec_, signature_, *modulo_, s, t);
        const ArgumentStatus* status = ordering_.status(s.symbol());
        const bool asMultisets = status != nullptr && status->multiset && signature_[s.symbol()].arity > 1;
        return asMultisets ? byMultisets(s, t) : inOrder(s, t, status);
    }

private:
    PathResult compare(TermView s, TermView t) const {
        if (!modulo_)
            return ordering_.compare(s, t);
        if (areEqual(signature_.theory(), s, t))
            return PathResult::Equivalent;
        return modulo_->greater(s, t) ? PathResult::Greater : PathResult::NotGreater;
    }
    bool greater(TermView s, TermView t) const { return compare(s, t) == PathResult::Greater; }
    std::vector<TermView> parts(TermView term) const { return partsOf(signature_.theory(), term); }
    std::string text(TermView term) const { return briefText(signature_, term); }
    const std::string& head(TermView term) const { return signature_[term.symbol()].name; }

    /// An argument of t that s is not greater than, or an empty view.
    TermView obstacle(TermView s, TermView t) const {
        for (const TermView argument : parts(t))
            if (!greater(s, argument))
                return argument;
        return {};
    }

    Finding byPrecedence(TermView s, TermView t) const {
        const PrecedencePair pair{s.symbol(), t.symbol()};
        Finding finding{.message = {{}, {head(s), head(t)}}, .pair = pair};
        if (!ordering_.precedence().has(pair)) {
            finding.message.phrase =
                s.size() == 1
                    ? JOINERY_PHRASE("Reason", "The precedence does not have %1 > %2.")
                    : JOINERY_PHRASE(
                          "Reason",
                          "The precedence does not have %1 > %2, and no argument on the left is as great as the right side.");
            for (const TermView argument : parts(s))
                finding.grounds.emplace_back(argument, t);
        } else if (const TermView blocked = obstacle(s, t)) {
            finding = {
                false,
                {JOINERY_PHRASE("Reason",
                                "%1 > %2 in the precedence, but the left side is not greater than the argument %3."),
                 {head(s), head(t), text(blocked)}},
                {},
                {{s, blocked}}};
        } else {
            finding.holds = true;
            finding.message.phrase =
                t.size() == 1
                    ? JOINERY_PHRASE("Reason", "%1 > %2 in the precedence.")
                    : JOINERY_PHRASE(
                          "Reason",
                          "%1 > %2 in the precedence, and the left side is greater than each argument on the right.");
            for (const TermView argument : parts(t))
                finding.grounds.emplace_back(s, argument);
        }
        return finding;
    }

    Finding inOrder(TermView s, TermView t, const ArgumentStatus* status) const {
        const std::uint32_t arity = signature_[s.symbol()].arity;
        const auto number = [&](std::uint32_t turn) {
            return status == nullptr || status->multiset ? turn : status->permutation[turn];
        };
        std::uint32_t turn = 0;
        while (compare(s.argument(number(turn)), t.argument(number(turn))) == PathResult::Equivalent)
            ++turn;
        const TermView left = s.argument(number(turn));
        const TermView right = t.argument(number(turn));
        Finding finding{greater(left, right), {{}, {head(s), std::to_string(number(turn) + 1)}}, {}, {{left, right}}};
        if (arity == 1) {
            finding.message = {JOINERY_PHRASE("Reason", "Both sides begin with %1, so its argument decides."),
                               {head(s)}};
        } else if (!finding.holds) {
            finding.message.phrase = JOINERY_PHRASE(
                "Reason",
                "Both sides begin with %1. Argument %2 is the first to differ and does not decrease, and no argument on the left is as great as the right side.");
        } else if (const TermView blocked = obstacle(s, t)) {
            finding = {
                false,
                {JOINERY_PHRASE(
                     "Reason",
                     "Both sides begin with %1 and argument %2 decreases, but the left side is not greater than the argument %3."),
                 {head(s), finding.message.arguments[1], text(blocked)}},
                {},
                {{s, blocked}}};
        } else if (turn + 1 == arity) {
            finding.message.phrase =
                JOINERY_PHRASE("Reason", "Both sides begin with %1. Only argument %2 differs, and it decreases.");
        } else {
            finding.message.phrase = JOINERY_PHRASE(
                "Reason",
                "Both sides begin with %1. Argument %2 is the first to differ and decreases, and the left side is greater than the remaining arguments on the right.");
            while (++turn < arity)
                finding.grounds.emplace_back(s, t.argument(number(turn)));
        }
        return finding;
    }

    Finding byMultisets(TermView s, TermView t) const {
        std::vector<TermView> lefts = s.arguments().toVector();
        std::vector<TermView> rights;
        const auto leftThatIs = [&](PathResult result, TermView right) {
            return std::ranges::find(lefts, result, [&](TermView left) { return compare(left, right); });
        };
        for (const TermView right : parts(t)) {
            if (const auto twin = leftThatIs(PathResult::Equivalent, right); twin != lefts.end())
                lefts.erase(twin);
            else
                rights.push_back(right);
        }
        Finding finding{
            true,
            {JOINERY_PHRASE(
                 "Reason",
                 "The arguments of %1 are compared as multisets. After equal ones cancel, each on the right is less than one on the left."),
             {head(s)}}};
        for (const TermView right : rights) {
            if (const auto above = leftThatIs(PathResult::Greater, right); above != lefts.end()) {
                finding.grounds.emplace_back(*above, right);
                continue;
            }
            finding = {
                false,
                {JOINERY_PHRASE(
                     "Reason",
                     "The arguments of %1 are compared as multisets. After equal ones cancel, none on the left is greater than %2."),
                 {head(s), text(right)}}};
            for (const TermView left : lefts)
                finding.grounds.emplace_back(left, right);
            break;
        }
        return finding;
    }

    const OrderingSpec& spec_;
    PathComparator ordering_;
    const Signature& signature_;
    std::shared_ptr<const FixedOrdering> modulo_; ///< the AC-RPO, if there are AC symbols
};

} // namespace

Explainer pathExplainer(const OrderingSpec& ordering, const Signature& signature) {
    return PathCases(ordering, signature);
}

} // namespace joinery
