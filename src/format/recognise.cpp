// Which format a text is in.

#include "format/readers.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery {
namespace {

using namespace syntax;

/// Skips the comments of every format.
void skipAnyComments(Scanner& scanner) {
    const auto atComment = [&] {
        return std::ranges::any_of(std::initializer_list<std::string_view>{";", "%", "#", "/*", "//", "***", "---"},
                                   [&](std::string_view sign) { return scanner.at(sign); });
    };
    while (scanner.skipSpace(), atComment()) {
        const std::string_view closing = scanner.at("/*")       ? "*/"
                                         : scanner.at("%BEGIN") ? "END%"
                                         : scanner.at("***(")   ? ")"
                                                                : "\n";
        const std::size_t end = scanner.rest().find(closing);
        if (end == std::string_view::npos)
            scanner.skipLine();
        else
            scanner.seek(scanner.offset() + std::uint32_t(end + closing.size()));
    }
}

bool isAlgebraScript(std::string_view text) {
    constexpr std::size_t longestPreamble = 4096;
    const std::string start = withoutComments(text.substr(0, longestPreamble), {{"#", "//"}});
    const auto has = [&](std::string_view part) { return start.find(part) != std::string::npos; };
    return has("FreeGroup(") || has("FreeMonoid(") || has("FreeSemigroup(") || has("<fp ") ||
           (has("Finitely presented ") && has(" generator") && !has("|")) ||
           ((has(":=") || has(">;")) && (has("Group<") || has("Group <") || has("Monoid<") || has("Semigroup<")));
}

} // namespace

std::optional<Format> syntax::formatOfText(std::string_view text) {
    Scanner scanner(text);
    skipAnyComments(scanner);
    if (scanner.at("<?") || scanner.at("<!") || scanner.at("<problem"))
        return Format::Xml;
    const bool bracket = scanner.take("(");
    scanner.skipSpace();
    const std::string_view word = scanner.takeWhile([](char32_t next) { return isAlphanumeric(next) || next == '-'; });
    scanner.skipSpace();
    if (bracket && isAmong(word, " format fun rule meta-info "))
        return Format::Ari;
    if (bracket && (isAmong(word, " VAR RULES COMMENT SIG THEORY STRATEGY CONDITIONTYPE EQUATIONS PROBLEM ") ||
                    text.find("(RULES") != std::string_view::npos))
        return Format::Trs;
    if (scanner.at("(") && isAmong(word, " cnf fof tff thf tcf include "))
        return Format::Tptp;
    if (scanner.at("(") && (isAmong(word, " formulas clauses ") || text.find("end_of_list") != std::string_view::npos))
        return Format::Prover9;
    if (isAmong(word, " fmod mod fth th ") && text.find(" is") != std::string_view::npos &&
        text.find("end") != std::string_view::npos)
        return Format::Maude;
    if (scanner.take(":=") && (scanner.skipSpace(), scanner.takeWord("rec")))
        return Format::Kbmag;
    return isAlgebraScript(text) ? std::optional(Format::AlgebraScript) : std::nullopt;
}

std::optional<Format> formatOfPath(const std::filesystem::path& path) {
    static const std::map<std::string, Format> formats{
        {".eqs", Format::Eqs},     {".trs", Format::Trs},         {".ari", Format::Ari},
        {".tptp", Format::Tptp},   {".p", Format::Tptp},          {".ax", Format::Tptp},
        {".xml", Format::Xml},     {".srs", Format::Srs},         {".in", Format::Prover9},
        {".maude", Format::Maude}, {".g", Format::AlgebraScript}, {".sage", Format::AlgebraScript},
    };
    const auto found = formats.find(lowered(path.extension().string()));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

} // namespace joinery
