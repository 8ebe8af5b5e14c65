#pragma once

// The reader and the writer of each format. A reader fills the reading from its text, or throws a `Fault`.

#include "format/scanner.hpp"
#include "format/write.hpp"

#include <functional>

namespace joinery::syntax {

/// The format that the text's first words belong to, if they are telling.
std::optional<Format> formatOfText(std::string_view text);

void readEqs(Reading& reading);
void readTrs(Reading& reading);
void readAri(Reading& reading);
void readXml(Reading& reading);
void readSrs(Reading& reading);
void readProver9(Reading& reading);
void readMaude(Reading& reading);
void readKbmag(Reading& reading);
void readAlgebraScript(Reading& reading);
/// It places its own errors, since they may be in included files.
std::optional<ReadError> readTptp(Reading& reading, const std::filesystem::path& path);

std::string writeTrs(const Problem& problem);
std::string writeAri(const Problem& problem);
std::string writeTptp(const Problem& problem);

/// Whether a line of a .eqs text that starts with this word is no equation.
bool isKeyword(std::string_view word);

/// The sides of every axiom and condition, and of the goal.
void forEachTerm(const Problem& problem, const std::function<void(const Term&)>& visit);

/// By symbol: whether the axioms have it, or the goal too.
std::vector<bool> usedSymbols(const Problem& problem, bool withGoal);

/// The signature with other names, and with made-up variables named, as far as the problem uses them. Names are made
/// distinct with underscores. Every symbol is called.
Signature respelled(const Problem& problem, std::string (*symbolName)(std::string_view),
                    std::string (*variableName)(std::string_view));

/// Text in UTF-8 with "\n" for line ends, from bytes in any encoding that Joinery reads.
Read<std::string> decodeText(std::string_view bytes, std::vector<Message>& notes);

} // namespace joinery::syntax
