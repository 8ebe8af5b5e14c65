#pragma once

#include "format/error.hpp"
#include "run/problem.hpp"
#include "term/print.hpp"

#include <filesystem>

namespace joinery {

constexpr std::size_t largestProblemFile = std::size_t(64) << 20;
constexpr std::uint32_t deepestNesting = 100'000;

/// Joinery writes those up to TPTP, and reads all.
enum class Format : std::uint8_t {
    Eqs,
    Trs,
    Ari,
    Tptp,
    Xml,
    Srs,
    Prover9,
    Maude,
    Kbmag,
    AlgebraScript, ///< a presentation in the language of GAP, Sage or Magma
};

/// The format that a file's extension suggests, in either case.
std::optional<Format> formatOfPath(const std::filesystem::path& path);

/// Where a .eqs text says what, so that it can be edited in place.
struct Statement {
    enum class Kind : std::uint8_t { Declaration, Option, Axiom, Goal, Presentation };

    Kind kind = Kind::Axiom;
    TextRange range;
};

struct Reading {
    Problem problem;
    Format format = Format::Eqs;
    std::string text;           ///< in UTF-8, with "\n" for line ends
    bool hasIncludes = false;   ///< the text alone is not the whole problem
    std::vector<Message> notes; ///< guesses that the user should hear of, such as "· is read as *"
    std::vector<Doubt> doubts;
    std::vector<Statement> statements;
    std::vector<TextRange> skipped; ///< the labels of a .eqs text, and its comments other than those after `#`
    /// The axiom that is the opposite of a conjecture `s != t`, and so holds only for the file's own goal.
    std::optional<std::size_t> assumption;

    /// The places of the first of `skipped`, line by line.
    std::vector<Place> skippedPlaces() const;
    /// Also drops what holds only for its sake, and the doubts about it.
    void dropGoal();
};

/// Only decodes, as `Reading::text`: for showing a file that may have errors.
Read<std::string> readText(std::string_view bytes);

/// Reads a problem in any format and encoding, recognised by content. The path, if there is one, settles doubts about
/// the format and says where TPTP includes are.
Read<Reading> readProblem(std::string_view bytes, const std::filesystem::path& path = {});
Read<Reading> readProblemFile(const std::filesystem::path& path);

/// Reads a term in .eqs syntax, or a word if the signature shows words. New names join the signature, as variables if
/// they look like variables and otherwise as symbols; on an error it stays as it was.
Read<Term> readTerm(Signature& signature, std::string_view text);
/// The same for `s = t` or `s -> t`.
Read<Equation> readEquation(Signature& signature, std::string_view text);

/// What a user has typed for a verdict to be given on, with the doubts about it.
struct Typed {
    Goal goal; ///< a lone term is its left side
    std::vector<Doubt> doubts;
};

Read<Typed> readTypedTerm(Signature& signature, std::string_view text);
/// An equation, which may have quantifiers.
Read<Typed> readGoal(Signature& signature, std::string_view text);

} // namespace joinery
