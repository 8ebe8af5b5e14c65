#pragma once

#include "run/problem.hpp"

namespace joinery::syntax {

/// The parts of a problem's .eqs text. Those that can have several lines end each with "\n".
class EqsWriter {
public:
    explicit EqsWriter(const Problem& problem);

    /// Without `allSymbols`, it lists only the symbols that no equation shows.
    std::string declarations(bool allSymbols) const;
    std::string options() const;
    std::string axiom(const Axiom& axiom) const;
    std::string goal(const Goal& goal) const;
    std::string whole() const;

private:
    std::string reorientable() const;
    std::string presentation() const;
    bool isPresentation() const;

    const Problem& problem_;
    Signature names_;
};

} // namespace joinery::syntax
