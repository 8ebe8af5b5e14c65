#pragma once

#include "picture/text.hpp"

#include <QCoreApplication>

namespace joinery::ui {

/// The translation context of this folder's free functions.
struct OrderingText {
    Q_DECLARE_TR_FUNCTIONS(OrderingText)
};

/// "LPO", "KBO", "Polynomials".
QString familyName(OrderKind kind);
/// `f > g`
Text pairText(const Signature& signature, PrecedencePair pair);
/// Mathematics from the engine, such as an inequality or a polynomial.
Text formulaText(const std::string& formula);
/// `[f](x, y) = 2x + y`
Text polynomialDefinition(const Signature& signature, SymbolId symbol, std::span<const Monomial> polynomial);
/// `w(f) = 1` for each symbol that has a weight.
std::vector<Text> weightTexts(const Signature& signature, const OrderingSpec& ordering);
/// The list, cut short after `most` parts.
Text shortList(std::vector<Text> parts, std::size_t most = 8);

/// The edges of the later Hasse diagram that the earlier precedence lacks.
std::vector<PrecedencePair> newEdges(const Signature& signature, const OrderingSpec& before, const OrderingSpec& after);
/// What going from one ordering to the other, so that the rule decreases, commits to.
Text commitmentText(const Signature& signature, const Equation& rule, const OrderingSpec& before,
                    const OrderingSpec& after);

} // namespace joinery::ui
