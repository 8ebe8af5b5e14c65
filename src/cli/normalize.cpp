#include "ac/flat.hpp"
#include "cli/commands.hpp"
#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/text.hpp"
#include "term/unifier.hpp"

#include <functional>
#include <iostream>

namespace joinery::cli {
namespace {

RuleSystem usableRules(const Input& input) {
    RuleSystem system = input.rules(rulesToRewriteBy);
    if (const std::optional<Message> why = findUnusableRule(system))
        refuse(input.name, *why);
    return system;
}

/// Rewrites one step at a time, and hands each result to `seen` with the number of its rule.
Evaluation stepThrough(const RuleSystem& system, Term term, const Arguments& arguments, const std::stop_token& stop,
                       const std::function<void(const Term&, std::uint32_t)>& seen) {
    using enum Evaluation::End;
    Rewriter rewriter(system);
    const RedexStrategy strategy = arguments.redexes.value_or(RedexStrategy::Innermost);
    std::uint64_t steps = 0;
    try {
        term = flat(system.signature.theory(), std::move(term));
        for (; const std::optional<RedexSite> redex = rewriter.choose(term, strategy, stop); ++steps) {
            if (poll(stop); steps == arguments.limits.steps)
                return {.end = StepLimit, .steps = steps};
            term = rewriter.contract(term, *redex);
            if (term.size() > arguments.limits.size)
                return {.end = SizeLimit, .steps = steps};
            seen(term, system.rules[redex->rule].number());
        }
        return {Normal, std::move(term), steps};
    } catch (const joinery::Stopped&) {
        return {.end = Stopped, .steps = steps};
    } catch (const LimitReached& reached) {
        return Evaluation::endedBy(reached.limit, steps);
    }
}

} // namespace

Exit runNormalize(const Arguments& arguments) {
    Input input = load(arguments.file, arguments.strategy);
    RuleSystem system = usableRules(input);
    Signature& signature = system.signature;
    const Typed typed = orRefuse(readTypedTerm(signature, arguments.second.value_or("")), "<term>");
    input.warn(typed.doubts, "<term>");
    const Term& term = typed.goal.equation.lhs;

    const Deadline deadline(arguments.timeout);
    std::vector<Term> chain{term};
    std::vector<std::uint32_t> rules;
    if (!arguments.json) {
        printNames(signature);
        if (arguments.trace)
            std::cout << "  " << shown(signature, term) << '\n';
    }
    const auto seen = [&](const Term& result, std::uint32_t rule) {
        if (arguments.trace && arguments.json) {
            chain.push_back(result);
            rules.push_back(rule);
        } else if (arguments.trace) {
            std::cout << "→ " << shown(signature, result) << "   by " << rule << '\n';
        }
    };
    const Evaluation evaluation = arguments.trace || arguments.redexes == RedexStrategy::Outermost
                                      ? stepThrough(system, term, arguments, deadline.token(), seen)
                                      : Machine(system).normalise(term, arguments.limits, deadline.token());
    const bool normal = evaluation.end == Evaluation::End::Normal;
    if (!arguments.json) {
        std::cout << evaluation.message().english() << restingOn(input.doubts) << '\n';
        if (normal)
            std::cout << shown(signature, evaluation.normalForm) << '\n';
        return normal ? Exit::Yes : Exit::Unknown;
    }
    Json json(signature, input.doubts);
    json.field("status", normal ? "normal" : "limit");
    if (normal)
        json.field("normal_form", evaluation.normalForm);
    else
        json.field("reason", evaluation.message());
    json.object("stats", [&] {
        json.field("steps", evaluation.steps);
        json.field("seconds", deadline.elapsed());
    });
    if (arguments.trace) {
        json.field("chain", chain);
        json.field("by", rules);
    }
    return normal ? Exit::Yes : Exit::Unknown;
}

Exit runNormalForms(const Arguments& arguments) {
    const Input input = load(arguments.file, arguments.strategy);
    const RuleSystem system = usableRules(input);
    const Deadline deadline(arguments.timeout);
    NormalFormList list;
    NormalFormCount count;
    try {
        list = listNormalForms(system, arguments.count, deadline.token());
        count = countNormalForms(system, deadline.token());
    } catch (const Stopped&) {
        count.number = std::to_string(list.terms.size());
    }
    const bool known = count.kind != NormalFormCount::Kind::AtLeast;
    if (arguments.json) {
        Json json(system.signature, input.doubts);
        json.field("status", known ? "counted" : "limit");
        json.count("count", count);
        json.field("normal_forms", list.terms);
    } else {
        printNames(system.signature);
        for (const Term& term : list.terms)
            std::cout << "  " << shown(system.signature, term) << '\n';
        std::cout << (list.whole ? "" : "  …\n") << "Normal forms: " << countText(count) << restingOn(input.doubts)
                  << '\n';
    }
    return known ? Exit::Yes : Exit::Unknown;
}

} // namespace joinery::cli
