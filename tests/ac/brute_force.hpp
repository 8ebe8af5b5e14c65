#pragma once

#include "support/terms.hpp"
#include "term/substitution.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <string>

// Terms modulo AC, straight from the definition and with none of the code under test.
namespace joinery::test {

/// The small signature, with f and g associative and commutative.
inline Signature acSignature() {
    Signature signature = smallSignature();
    for (const char* name : {"f", "g"})
        signature.setAc(signature.find(name).value(), Ac::Declared);
    return signature;
}

inline std::vector<TermView> piecesOf(const Theory& theory, TermView term) {
    std::vector<TermView> pieces;
    for (const TermView argument : term.arguments())
        if (theory.has(term.symbol()) && argument.symbol() == term.symbol())
            std::ranges::copy(piecesOf(theory, argument), std::back_inserter(pieces));
        else
            pieces.push_back(argument);
    return pieces;
}

/// The same for two terms just if they are equal modulo AC.
inline std::string keyOf(const Theory& theory, TermView term) {
    std::vector<std::string> keys;
    for (const TermView piece : piecesOf(theory, term))
        keys.push_back(keyOf(theory, piece));
    if (theory.has(term.symbol()))
        std::ranges::sort(keys);
    std::string key = std::to_string(term.data()->head) + "(";
    for (const std::string& each : keys)
        key += each;
    return key + ")";
}

/// Every subterm and every part of a sum, each once.
inline std::vector<Term> everyPartOf(const Theory& theory, TermView term) {
    std::map<std::string, Term> found;
    for (Position at = 0; at < term.size(); ++at) {
        found.emplace(keyOf(theory, term.at(at)), Term(term.at(at)));
        if (!theory.has(term.at(at).symbol()))
            continue;
        std::vector<Term> sums;
        for (const TermView piece : piecesOf(theory, term.at(at))) {
            for (std::size_t known = sums.size(); known-- > 0;)
                sums.push_back(Term::apply(term.at(at).symbol(), std::array{sums[known], Term(piece)}));
            sums.emplace_back(piece);
        }
        for (const Term& sum : sums)
            found.emplace(keyOf(theory, sum), sum);
    }
    std::vector<Term> parts;
    parts.reserve(found.size());
    for (const auto& [key, part] : found)
        parts.push_back(part);
    return parts;
}

/// Gives the variables these values in every way.
inline void forEachAssignment(std::span<const VariableId> variables, std::span<const Term> values,
                              const std::function<void(const Substitution&)>& visit, const Substitution& given = {}) {
    if (variables.empty())
        return visit(given);
    for (const Term& value : values) {
        Substitution more = given;
        more.bind(variables[0], value);
        forEachAssignment(variables.subspan(1), values, visit, more);
    }
}

/// Mostly a sum, and at most so large.
inline Term randomSum(std::mt19937& random, const Signature& signature, unsigned variables, std::uint32_t largest) {
    while (true) {
        Term term = randomTerm(random, signature, 1, variables);
        for (auto more = random() % 4; more > 0; --more)
            term = Term::apply(signature.find("f").value(),
                               std::array{term, randomTerm(random, signature, random() % 3, variables)});
        if (term.size() <= largest)
            return term;
    }
}

} // namespace joinery::test
