#include "format/read.hpp"

#include "format/file.hpp"
#include "format/readers.hpp"
#include "format/saved_run.hpp"

#include <algorithm>

namespace joinery {
namespace {

using namespace syntax;

/// Skips the comments of every format but .eqs, and returns the format whose comments they were.
std::optional<Format> skipForeignComments(Scanner& scanner) {
    std::optional<Format> format;
    while (scanner.skipSpace(), scanner.at(";") || scanner.at("%") || scanner.at("/*")) {
        format = scanner.at(";") ? Format::Ari : Format::Tptp;
        const std::size_t end = scanner.at("/*") ? scanner.rest().find("*/") : std::string_view::npos;
        if (end == std::string_view::npos)
            scanner.skipLine();
        else
            scanner.seek(scanner.offset() + std::uint32_t(end) + 2);
    }
    return format;
}

/// The format that the text's first words belong to, if they are telling.
std::optional<Format> formatOfText(std::string_view text) {
    Scanner scanner(text);
    const std::optional<Format> byComments = skipForeignComments(scanner);
    if (scanner.at("<?") || scanner.at("<!") || scanner.at("<problem"))
        return Format::Xml;
    const bool bracket = scanner.take("(");
    scanner.skipSpace();
    const std::string_view word = scanner.takeWhile([](char32_t next) { return isAlphanumeric(next) || next == '-'; });
    scanner.skipSpace();
    const auto isAmong = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::count(words, word) > 0;
    };
    if (bracket && isAmong({"format", "fun", "rule", "meta-info"}))
        return Format::Ari;
    if (bracket && (isAmong({"VAR", "RULES", "COMMENT", "SIG", "THEORY", "STRATEGY", "CONDITIONTYPE", "EQUATIONS"}) ||
                    text.find("(RULES") != std::string_view::npos))
        return Format::Trs;
    if (!bracket && scanner.at("(") && isAmong({"cnf", "fof", "tff", "thf", "tcf", "include"}))
        return Format::Tptp;
    return byComments;
}

std::optional<ReadError> readAs(Format format, Reading& reading, const std::filesystem::path& path) {
    reading.format = format;
    reading.statements.clear();
    if (format == Format::Tptp)
        return readTptp(reading, path);
    try {
        (format == Format::Eqs   ? readEqs
         : format == Format::Trs ? readTrs
         : format == Format::Ari ? readAri
                                 : readXml)(reading);
        return std::nullopt;
    } catch (Fault& fault) {
        return Sources(reading.text).locate(std::move(fault));
    }
}

} // namespace

std::optional<Format> formatOfPath(const std::filesystem::path& path) {
    static const std::map<std::string, Format> formats{
        {".eqs", Format::Eqs}, {".trs", Format::Trs}, {".ari", Format::Ari}, {".tptp", Format::Tptp},
        {".p", Format::Tptp},  {".ax", Format::Tptp}, {".xml", Format::Xml},
    };
    const auto found = formats.find(lowered(path.extension().string()));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

Read<std::string> readText(std::string_view bytes) {
    std::vector<Message> notes;
    return decodeText(bytes, notes);
}

Read<Reading> readProblem(std::string_view bytes, const std::filesystem::path& path) {
    if (bytes.size() > largestProblemFile)
        return tooLarge(largestProblemFile);
    if (isSavedRun(bytes))
        return ReadError{{JOINERY_PHRASE("Read", "This is a saved run, not a problem file.")}};
    Reading reading;
    Read<std::string> text = decodeText(bytes, reading.notes);
    if (auto* error = std::get_if<ReadError>(&text))
        return std::move(*error);
    reading.text = std::get<std::string>(std::move(text));

    // A .eqs text can start like any other, and any other can start oddly. The error is the first guess's.
    const Format first = formatOfText(reading.text).value_or(Format::Eqs);
    const Format second = first == Format::Eqs ? formatOfPath(path).value_or(Format::Eqs) : Format::Eqs;
    if (std::optional<ReadError> error = readAs(first, reading, path))
        if (second == first || readAs(second, reading, path))
            return std::move(*error);

    const Problem& problem = reading.problem;
    const bool listsRules = reading.format == Format::Trs || reading.format == Format::Xml;
    if (problem.axioms.empty() && !problem.goal && problem.signature.size() == 0 && !listsRules)
        return ReadError{{JOINERY_PHRASE("Read", "The problem is empty: it has no equations.")}};
    return reading;
}

Read<Reading> readProblemFile(const std::filesystem::path& path) {
    Read<std::string> bytes = readFile(path, largestProblemFile);
    if (auto* error = std::get_if<ReadError>(&bytes))
        return std::move(*error);
    return readProblem(std::get<std::string>(bytes), path);
}

} // namespace joinery
