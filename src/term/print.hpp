#pragma once

#include "term/signature.hpp"
#include "term/term.hpp"

namespace joinery {

/// A stretch of UTF-8 text, in bytes.
struct TextRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
};

/// A term as text, with the place of every node, so that text and trees can light each other.
struct PrintedTerm {
    std::string text;
    std::vector<TextRange> subterms; ///< by position
    std::vector<TextRange> names;    ///< by position: the node's own name; empty where it is not shown
};

/// Gives the text for the name of a symbol or a variable, such as the name in quotes.
using Speller = std::string (*)(const Signature& signature, Cell head);

/// Whether a side has a sum as the first summand of another, as no flat term has. Such an equation keeps every bracket.
bool isAboutBrackets(const Theory& theory, const Equation& equation);

/// The term as a person would write it: with operators, or as a word if the signature shows words. A flat sum has no
/// inner brackets.
PrintedTerm print(const Signature& signature, TermView term);
std::string toText(const Signature& signature, TermView term, Speller speller = nullptr);
std::string toText(const Signature& signature, const Equation& equation, std::string_view relation = "=",
                   Speller speller = nullptr);

} // namespace joinery
