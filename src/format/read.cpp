#include "format/read.hpp"

#include "format/file.hpp"
#include "format/readers.hpp"
#include "format/saved_run.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace joinery {
namespace {

using namespace syntax;

std::optional<ReadError> readAs(Format format, Reading& reading, const std::filesystem::path& path) {
    // In the order of `Format`.
    constexpr std::array<void (*)(Reading&), 10> readers{readEqs, readTrs,     readAri,   nullptr,   readXml,
                                                         readSrs, readProver9, readMaude, readKbmag, readAlgebraScript};
    reading = {.format = format, .text = std::move(reading.text)};
    if (format == Format::Tptp)
        return readTptp(reading, path);
    const Sources sources(reading.text);
    try {
        readers[raw(format)](reading);
    } catch (Fault& fault) {
        return sources.locate(std::move(fault));
    }
    for (Doubt& doubt : reading.doubts)
        sources.locate(doubt);
    return std::nullopt;
}

/// A .eqs text can start like any other, and any other can start oddly. The error is the first guess's.
Read<Reading> readGuessing(std::string text, const std::filesystem::path& path) {
    Reading reading{.text = std::move(text)};
    const std::optional<Format> suggested = formatOfPath(path);
    Format first = formatOfText(reading.text).value_or(Format::Eqs);
    Format second = first == Format::Eqs ? suggested.value_or(Format::Eqs) : Format::Eqs;
    // Only a file without terms in it can hold strings.
    if (first == Format::Trs && reading.text.find("(VAR") == std::string::npos && suggested != Format::Trs)
        (suggested == Format::Srs ? first : second) = Format::Srs;
    // A script's assignments would pass for rules, and hide what is wrong with it.
    if (first == Format::Kbmag ||
        (first == Format::AlgebraScript && reading.text.find_first_of(":[<") != std::string::npos))
        second = first;
    if (std::optional<ReadError> error = readAs(first, reading, path))
        if (second == first || readAs(second, reading, path))
            return std::move(*error);

    const Problem& problem = reading.problem;
    const bool listsRules = reading.format == Format::Trs || reading.format == Format::Xml;
    if (problem.axioms.empty() && !problem.goal && problem.signature.size() == 0 && !listsRules)
        return ReadError{{JOINERY_PHRASE("Read", "The problem is empty: it has no equations.")}};
    return reading;
}

/// A remedy is a guess too, so each is tried where that is quick.
void dropFailingRemedies(Reading& reading) {
    constexpr std::size_t longestTried = 5000;
    if (reading.text.size() <= longestTried)
        for (Doubt& doubt : reading.doubts)
            std::erase_if(doubt.remedies, [&](const Remedy& remedy) {
                return std::holds_alternative<ReadError>(readGuessing(remedy.appliedTo(reading.text), {}));
            });
}

} // namespace

std::vector<Place> Reading::skippedPlaces() const {
    constexpr std::size_t mostPlaces = 500;
    std::vector<TextRange> lines;
    for (const TextRange range : std::span(skipped).first(std::min(skipped.size(), mostPlaces)))
        for (std::uint32_t begin = range.begin; begin < range.end && lines.size() < mostPlaces;
             begin = lines.back().end + 1)
            lines.push_back({begin, std::uint32_t(std::min<std::size_t>(text.find('\n', begin), range.end))});
    std::ranges::sort(lines, {}, &TextRange::begin);
    return Sources(text).placesOf(lines);
}

void Reading::dropGoal() {
    problem.goal.reset();
    if (assumption)
        problem.axioms.erase(problem.axioms.begin() + std::ptrdiff_t(*std::exchange(assumption, std::nullopt)));
    std::erase_if(doubts, [](const Doubt& doubt) { return doubt.aboutGoal; });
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
    std::vector<Message> notes;
    Read<std::string> text = decodeText(bytes, notes);
    if (auto* error = std::get_if<ReadError>(&text))
        return std::move(*error);
    Read<Reading> read = readGuessing(std::get<std::string>(std::move(text)), path);
    if (auto* reading = std::get_if<Reading>(&read)) {
        reading->notes.insert(reading->notes.begin(), notes.begin(), notes.end());
        dropFailingRemedies(*reading);
    }
    return read;
}

Read<Reading> readProblemFile(const std::filesystem::path& path) {
    Read<std::string> bytes = readFile(path, largestProblemFile);
    if (auto* error = std::get_if<ReadError>(&bytes))
        return std::move(*error);
    return readProblem(std::get<std::string>(bytes), path);
}

} // namespace joinery
