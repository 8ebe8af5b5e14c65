#include "order/kbo_report.hpp"

#include "order/brief_text.hpp"

#include <algorithm>

namespace joinery {

KboReport decideKbo(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                    KboSample sample, const std::stop_token& stop, std::size_t rayLimit) {
    KboSystem system(given, signature, rayLimit);
    for (std::size_t rule = 0; rule < rules.size(); ++rule) {
        poll(stop);
        system.add(std::make_shared<const KboDemand>(rules[rule].lhs, rules[rule].rhs, rule));
    }
    KboReport report{.failure = system.settle(stop)};
    const WeightVector& inside = system.cone().inside();
    for (const auto& [demand, count] : system.entries())
        for (const KboDemand::Level& level : std::span(demand->levels).first(count))
            report.inequalities.push_back(
                {demand->rule, level.position, level.excess, !inside.empty() && level.excess.at(inside) == 0});
    for (const SymbolId symbol : signature.symbols())
        if (!inside.empty() && inside[unknownOf(symbol)] == 0)
            report.weightless.push_back(symbol);
    report.rays = system.cone().rays();
    std::ranges::sort(report.rays, std::greater());
    report.usedSolver = system.cone().usesSolver();
    report.forced.assign(system.forcedPairs().begin(), system.forcedPairs().end());
    if (!report.failure)
        report.ordering =
            system.specWith(sample == KboSample::Smallest ? system.smallestSample(stop) : system.sample());
    return report;
}

Message describe(const KboFailure& failure, const Signature& signature, std::span<const Equation> rules,
                 std::size_t number) {
    const std::string rule = std::to_string(number);
    const auto left = [&] { return briefText(signature, rules[failure.rule].lhs.at(failure.position)); };
    const auto right = [&] { return briefText(signature, rules[failure.rule].rhs.at(failure.position)); };
    const auto above = [&] { return signature[failure.pair.above].name; };
    const auto below = [&] { return signature[failure.pair.below].name; };
    switch (failure.kind) {
    case KboFailureKind::Duplication:
        if (failure.position == 0)
            return {
                JOINERY_PHRASE(
                    "Kbo",
                    "Rule %1 has more occurrences of %2 on the right than on the left, so a heavy enough term in its place makes the right side heavier."),
                {rule, signature.variableName(failure.variable)}};
        return {
            JOINERY_PHRASE(
                "Kbo",
                "The sides of rule %1 must weigh the same, so %2 must be greater than %3. But that has more occurrences of %4."),
            {rule, left(), right(), signature.variableName(failure.variable)}};
    case KboFailureKind::WeightlessVariables:
        return {JOINERY_PHRASE(
            "Kbo",
            "The inequalities between the weights hold only if variables weigh nothing, and the KBO needs them to weigh something.")};
    case KboFailureKind::TwoWeightlessSymbols:
        return {
            JOINERY_PHRASE(
                "Kbo",
                "The unary symbols %1 and %2 must both weigh nothing, but then each would have to be the greatest symbol."),
            {above(), below()}};
    case KboFailureKind::WeightlessNotGreatest:
        return {
            JOINERY_PHRASE(
                "Kbo",
                "The unary symbol %1 must weigh nothing, so it must be the greatest symbol. But %2 has to be greater than it."),
            {above(), below()}};
    case KboFailureKind::VariableOnTheLeft:
        if (rules[failure.rule].lhs == rules[failure.rule].rhs)
            return {JOINERY_PHRASE("Kbo", "Both sides of rule %1 are the same, and no term is greater than itself."),
                    {rule}};
        return {
            JOINERY_PHRASE(
                "Kbo",
                "The sides of rule %1 must weigh the same, so the variable %2 must be greater than %3. But a variable is greater than nothing."),
            {rule, left(), right()}};
    case KboFailureKind::PrecedenceCycle:
        break;
    }
    return {
        JOINERY_PHRASE(
            "Kbo",
            "The sides of rule %1 must weigh the same, so it needs %2 > %3 in the precedence. But %3 > %2 is needed too."),
        {rule, above(), below()}};
}

std::string inequalityText(const LinearForm& excess, const Signature& signature, std::string_view relation) {
    const auto side = [&](std::int64_t sign) {
        std::string text;
        for (const auto [unknown, coefficient] : excess.summands) {
            if (coefficient * sign < 0)
                continue;
            text += text.empty() ? "" : " + ";
            text += coefficient * sign > 1 ? std::to_string(coefficient * sign) + "·" : "";
            text += unknown == 0 ? "w₀" : "w(" + signature[SymbolId(unknown - 1)].name + ")";
        }
        return text.empty() ? "0" : text;
    };
    return side(1) + " " + std::string(relation) + " " + side(-1);
}

} // namespace joinery
