#pragma once

#include "format/read.hpp"

namespace joinery {

struct Writing {
    std::string text;
    std::vector<Message> losses; ///< what the format has no place for, such as a goal in .trs
};

/// The problem in a format that Joinery writes, or why that format cannot hold it. The format .eqs holds every problem.
std::variant<Writing, Message> writeProblem(const Problem& problem, Format format);

/// The problem in .eqs syntax.
std::string writeEqs(const Problem& problem);

/// A name as .eqs syntax needs it: in quotes unless it is plain.
std::string spelledName(std::string_view name);
/// A `Speller` for text that is to be read again: it quotes the names that would be read as something else.
std::string spelledHead(const Signature& signature, Cell head);

} // namespace joinery
