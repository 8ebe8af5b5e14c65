#include "steps/ordering_change.hpp"

#include "order/polynomial.hpp"
#include "order/precedence.hpp"

#include <QCoreApplication>

namespace joinery::ui {
namespace {

struct OrderingWords {
    Q_DECLARE_TR_FUNCTIONS(OrderingChange)
};

/// Calls `describe` for each entry of `now` that `before` lacks or has otherwise.
template <class Map, class Describe>
void forEachChange(const Map& before, const Map& now, Describe describe) {
    for (const auto& [symbol, value] : now)
        if (const auto old = before.find(symbol); old == before.end() || old->second != value)
            describe(symbol, value);
}

Text statusText(const Text& symbol, const ArgumentStatus& status) {
    if (status.multiset)
        return fill(OrderingWords::tr("%1 compares its arguments as a multiset"), {symbol});
    QStringList numbers;
    for (const std::uint32_t argument : status.permutation)
        numbers << QString::number(argument + 1);
    return fill(OrderingWords::tr("%1 compares its arguments in the order %2"), {symbol, numbers.join(u' ')});
}

} // namespace

OrderingChange orderingChange(const Run& run, StepId order) {
    const Signature& signature = run.signature();
    const OrderingSpec& now = run.ordering(order);
    const OrderingSpec before = run[order].premise == StepId::None ? OrderingSpec() : run.orderingAt(raw(order));
    const Precedence old = precedenceOf(signature, before);
    OrderingChange change;
    const Precedence closure = Precedence::of(signature.size(), now.precedence).value_or(old);
    std::vector<PrecedencePair> edges = closure.edges();
    std::erase_if(edges, [&](PrecedencePair pair) { return old.has(pair); });
    std::ranges::stable_sort(edges, std::greater(),
                             [&](PrecedencePair pair) { return closure.below(pair.above).size(); });
    for (const PrecedencePair pair : edges) {
        change.pairs.push_back(pair);
        change.decisions.push_back(symbolText(signature, pair.above) + mathText(" > ") +
                                   symbolText(signature, pair.below));
    }
    forEachChange(before.status, now.status, [&](SymbolId symbol, const ArgumentStatus& status) {
        if (signature[symbol].arity > 1 && signature[symbol].ac == Ac::No)
            change.decisions.push_back(statusText(symbolText(signature, symbol), status));
    });
    forEachChange(before.weights, now.weights, [&](SymbolId symbol, std::int64_t weight) {
        change.decisions.push_back(Text("w", {.math = true, .italic = true}) + mathText("(") +
                                   symbolText(signature, symbol) + mathText(")") + mathText(" = ") +
                                   mathText(QString::number(weight)));
    });
    forEachChange(before.levels, now.levels, [&](SymbolId symbol, std::int64_t level) {
        change.decisions.push_back(
            fill(OrderingWords::tr("%1 on level %2"), {symbolText(signature, symbol), QString::number(level)}));
    });
    forEachChange(before.interpretation, now.interpretation, [&](SymbolId symbol, const auto& polynomial) {
        change.decisions.push_back(mathText("[") + symbolText(signature, symbol) + mathText("]") + mathText(" = ") +
                                   mathText(QString::fromStdString(textbookForm(polynomial, signature[symbol].arity))));
    });
    return change;
}

Text decisionsText(const OrderingChange& change) {

    std::vector<Text> shown = change.decisions;
    if (shown.size() > mostDecisionsListed) {
        shown.resize(mostDecisionsListed);
        shown.push_back(mathText("…"));
    }
    return joined(shown, QString(", "));
}

QString orderingPhrase(OrderKind kind, const Theory& theory) {
    if (!theory.empty() && kind != OrderKind::Poly)
        return kind == OrderKind::Kbo ? OrderingWords::tr("the Knuth–Bendix ordering modulo AC (ACKBO)")
                                      : OrderingWords::tr("the recursive path ordering modulo AC (AC-RPO)");
    switch (kind) {
    case OrderKind::Rpo:
        return OrderingWords::tr("the recursive path ordering");
    case OrderKind::Rpos:
        return OrderingWords::tr("the recursive path ordering with status");
    case OrderKind::Kbo:
        return OrderingWords::tr("the Knuth–Bendix ordering");
    case OrderKind::Poly:
        return OrderingWords::tr("a polynomial interpretation");
    case OrderKind::Wreath:
        return OrderingWords::tr("a wreath ordering");
    case OrderKind::Dp:
        return OrderingWords::tr("a proof by dependency pairs");
    default:
        return OrderingWords::tr("the lexicographic path ordering");
    }
}

} // namespace joinery::ui
