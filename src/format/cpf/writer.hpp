#pragma once

#include "check/certificate.hpp"
#include "dp/proof.hpp"

namespace joinery::cpf {

/// Unwinds the writing of what CeTA cannot check.
struct Inexpressible {
    Message why;
};

std::string tag(std::string_view name, std::string_view content = {});
std::string tag(std::string_view name, std::int64_t number);
/// A whole file.
std::string document(const std::string& input, const std::string& proof);

/// The parts that all certificates share. A symbol beyond the signature is the marked twin of one in it.
class Writer {
public:
    Writer(const Signature& signature, const std::stop_token& stop) : signature(signature), stop(stop) {}

    std::string symbol(SymbolId id) const;
    /// The symbol and its arity.
    std::string declared(SymbolId id) const;
    std::uint32_t arityOf(SymbolId id) const { return signature[SymbolId(raw(id) % signature.size())].arity; }
    std::string variable(VariableId id) const;
    std::string term(TermView term) const;
    std::string rule(const Equation& rule) const;
    /// The rules, inside an element of that name.
    std::string rules(std::string_view name, std::span<const Equation> rules) const;
    std::string sequence(std::span<const Equation> rules, TermView start,
                         std::span<const Derivation::Link> links) const;
    /// One step of a conversion, between terms in which the position means the same.
    std::string equationStep(const Equation& equation, bool reversed, Position position, TermView result) const;

    const Signature& signature;
    const std::stop_token& stop;
    bool skolemsAsVariables = false;
};

/// The proof that the rules terminate by the ordering. Where CeTA lacks the ordering, another proof is sought.
std::string terminationProof(const Writer& writer, std::span<const Equation> rules, const OrderingSpec& ordering);
/// The proof that the first `count` rules terminate relative to the others.
std::string relativeTerminationProof(const Writer& writer, const TerminationProof& proof, std::size_t count);
std::string acTerminationProof(const Writer& writer, std::span<const Equation> rules, const OrderingSpec& ordering);

/// An `orderingConstraintProof`. The ordering must be a path ordering, a KBO or polynomials.
std::string orderingProof(const Writer& writer, const OrderingSpec& ordering);
/// The same; for the subterm criterion, only its argument filter.
std::string orderingProof(const Writer& writer, const ReductionPair& order);

/// The element `crProof` or `crDisproof`, for a verdict on confluence.
std::string confluenceProof(const Writer& writer, const Verdict& verdict);

} // namespace joinery::cpf
