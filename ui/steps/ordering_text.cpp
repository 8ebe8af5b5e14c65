#include "steps/ordering_text.hpp"

#include "order/kbo_report.hpp"
#include "order/polynomial.hpp"
#include "steps/precedence_graph.hpp"

namespace joinery::ui {

QString familyName(OrderKind kind) {
    switch (kind) {
    case OrderKind::Auto:
        return OrderingText::tr("Any ordering");
    case OrderKind::Lpo:
        return OrderingText::tr("LPO");
    case OrderKind::Rpo:
        return OrderingText::tr("RPO");
    case OrderKind::Rpos:
        return OrderingText::tr("RPO with status");
    case OrderKind::Kbo:
        return OrderingText::tr("KBO");
    case OrderKind::Wreath:
        return OrderingText::tr("Wreath");
    case OrderKind::Dp:
        return OrderingText::tr("Dependency pairs");
    case OrderKind::Poly:
        break;
    }
    return OrderingText::tr("Polynomials");
}

Text pairText(const Signature& signature, PrecedencePair pair) {
    return symbolText(signature, pair.above) + mathText(" > ") + symbolText(signature, pair.below);
}

Text formulaText(const std::string& formula) {
    constexpr qsizetype longest = 300;
    const QString text = QString::fromStdString(formula);
    return mathText(text.size() > longest ? text.left(longest) + "…" : text);
}

Text polynomialDefinition(const Signature& signature, SymbolId symbol, std::span<const Monomial> polynomial) {
    const std::uint32_t arity = signature[symbol].arity;
    std::string arguments;
    for (std::uint32_t argument = 0; argument < arity; ++argument)
        arguments += (argument == 0 ? "(" : ", ") + argumentName(argument, arity) + (argument + 1 == arity ? ")" : "");
    return mathText("[") + symbolText(signature, symbol) +
           formulaText("]" + arguments + " = " + textbookForm(polynomial, arity));
}

std::vector<Text> weightTexts(const Signature& signature, const OrderingSpec& ordering) {
    std::vector<Text> texts;
    for (const auto& [symbol, weight] : ordering.weights)
        texts.push_back(mathText("w(") + symbolText(signature, symbol) + mathText(") = " + QString::number(weight)));
    return texts;
}

Text shortList(std::vector<Text> parts, std::size_t most) {
    if (parts.size() > most) {
        parts.resize(most);
        parts.emplace_back("…");
    }
    return joined(parts, Text(",  "));
}

std::vector<PrecedencePair> newEdges(const Signature& signature, const OrderingSpec& before,
                                     const OrderingSpec& after) {
    const Precedence known = precedenceOf(signature, before);
    std::vector<PrecedencePair> edges = precedenceOf(signature, after).edges();
    std::erase_if(edges, [&](PrecedencePair edge) { return known.has(edge); });
    return edges;
}

Text commitmentText(const Signature& signature, const Equation& rule, const OrderingSpec& before,
                    const OrderingSpec& after) {
    if (after.kind == OrderKind::Dp)
        return OrderingText::tr("a proof that the rules still terminate");
    std::vector<Text> parts;
    if (after.kind == OrderKind::Kbo) {
        const KboDemand demand(rule.lhs, rule.rhs, 0);
        const auto weighs = [](const KboDemand::Level& level) { return !level.excess.summands.empty(); };
        if (const auto level = std::ranges::find_if(demand.levels, weighs); level != demand.levels.end())
            parts.push_back(formulaText(inequalityText(level->excess, signature)));
    }
    for (const PrecedencePair edge : newEdges(signature, before, after))
        parts.push_back(pairText(signature, edge));
    for (const SymbolId symbol : signature.symbols())
        if (const Text label = symbolLabel(signature, after, symbol);
            after.kind != OrderKind::Kbo && label != symbolLabel(signature, before, symbol))
            parts.push_back(label);
    return parts.empty() ? Text(OrderingText::tr("keeping the ordering as it is shown")) : shortList(std::move(parts));
}

} // namespace joinery::ui
