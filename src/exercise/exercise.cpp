#include "exercise/exercise.hpp"

#include "exercise/soundness.hpp"
#include "format/entries.hpp"
#include "format/file.hpp"
#include "format/write.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <utility>

namespace joinery {
namespace {

constexpr std::size_t largestExercise = 1 << 20;

[[noreturn]] void refuseExercise(std::uint32_t line, Message why) {
    throw ReadError{std::move(why), {line, line == 0 ? 0U : 1U}};
}

[[noreturn]] void refuseChoice(const Entry& entry, std::string_view found, const char* expected) {
    refuseExercise(entry.line, {JOINERY_PHRASE("Exercise", "Found “%1”, but expected one of: %2."),
                                {std::string(found), expected}});
}

/// Takes the words off the front of the text, unless they are only the start of a longer word.
bool takeLeadingWords(std::string_view& text, std::string_view words) {
    if (!text.starts_with(words) || (text.size() > words.size() && text[words.size()] != ' '))
        return false;
    text = withoutOuterSpace(text.substr(words.size()));
    return true;
}

class ExerciseReader {
public:
    /// The two lists have the same entries. Only the wording is taken from the translated one, so that a task is the
    /// same in every language.
    Exercise read(std::span<const Entry> plain, std::span<const Entry> translated) && {
        for (std::size_t at = 0; at < plain.size(); ++at)
            take(plain[at], translated[at].value());
        for (const char* key : {"title", "task"})
            require(key);
        takeTask(*entries_.at("task"));
        if (const auto found = entries_.find("require"); found != entries_.end())
            takeRequirement(*found->second);
        if (std::optional<Message> fault = findFault(exercise_))
            refuseExercise(entries_.at(entries_.contains("problem") ? "problem" : "task")->line, std::move(*fault));
        return std::move(exercise_);
    }

private:
    void require(const char* key) const {
        if (const auto found = entries_.find(key); found == entries_.end() || found->second->value().empty())
            refuseExercise(found == entries_.end() ? 0 : found->second->line,
                           {JOINERY_PHRASE("Exercise", "This exercise needs a “%1:”."), {key}});
    }

    void take(const Entry& entry, std::string wording) {
        if (!entries_.emplace(entry.key, &entry).second && entry.key != "hint")
            refuseExercise(entry.line, {JOINERY_PHRASE("Exercise", "An exercise has only one “%1:”."), {entry.key}});
        if (entry.key == "title")
            exercise_.title = std::move(wording);
        else if (entry.key == "summary")
            exercise_.summary = std::move(wording);
        else if (entry.key == "text")
            exercise_.text = std::move(wording);
        else if (entry.key == "hint")
            exercise_.hints.push_back(std::move(wording));
        else if (entry.key == "withhold")
            takeWithheld(entry);
        else if (entry.key == "problem")
            takeProblemText(entry);
        else if (entry.key != "task" && entry.key != "require")
            refuseChoice(entry, entry.key, "title, summary, problem, task, text, hint, withhold, require");
    }

    void takeWithheld(const Entry& entry) {
        std::string words = entry.value();
        std::ranges::replace(words, ',', ' ');
        for (std::string_view rest = withoutOuterSpace(words); !rest.empty();)
            if (takeLeadingWords(rest, "hints"))
                exercise_.withheld.hints = true;
            else if (takeLeadingWords(rest, "hand over"))
                exercise_.withheld.handOver = true;
            else if (takeLeadingWords(rest, "tools"))
                exercise_.withheld.tools = true;
            else
                refuseChoice(entry, rest.substr(0, rest.find(' ')), "hints, hand over, tools");
    }

    void takeRequirement(const Entry& entry) {
        if (entry.value() != "every overlap")
            refuseChoice(entry, entry.value(), "every overlap");
        if (exercise_.kind != TaskKind::Completion)
            refuseExercise(entry.line, {JOINERY_PHRASE("Exercise", "Only a completion can require every overlap.")});
        exercise_.needsEveryOverlap = true;
    }

    void takeProblemText(const Entry& entry) {
        for (std::size_t at = 0; at < entry.lines.size(); ++at)
            if (!entry.lines[at].empty()) {
                exercise_.problemText += entry.lines[at] + '\n';
                problemLines_.push_back(entry.lineNumbers[at]);
            }
    }

    void takeTask(const Entry& entry) {
        const std::string value = entry.value();
        std::string_view rest = value;
        if (takeLeadingWords(rest, "unify"))
            return takeTermsToUnify(entry, rest);
        if (takeLeadingWords(rest, "normalise") || takeLeadingWords(rest, "normalize"))
            exercise_.kind = TaskKind::NormalForm;
        else if (value == "critical pairs")
            exercise_.kind = TaskKind::CriticalPairs;
        else if (value == "precedence")
            exercise_.kind = TaskKind::Precedence;
        else if (value != "complete")
            refuseChoice(entry, value, "unify s = t, normalise t, critical pairs, precedence, complete");
        require("problem");
        readProblemText(exercise_.problemText, entries_.at("problem")->line);
        if (exercise_.kind == TaskKind::NormalForm)
            takeTermToNormalise(entry, rest);
    }

    /// As the goal of the problem, the terms are under its declarations, and a problem with nothing else is not empty.
    void takeTermsToUnify(const Entry& entry, std::string_view terms) {
        exercise_.kind = TaskKind::Unifier;
        readProblemText(exercise_.problemText + "goal " + std::string(terms) + '\n', entry.line);
        if (!exercise_.problem.goal)
            refuseChoice(entry, entry.value(), "unify s = t");
        exercise_.subject = std::exchange(exercise_.problem.goal, std::nullopt)->equation;
    }

    void takeTermToNormalise(const Entry& entry, std::string_view term) {
        Read<Typed> read = readTypedTerm(exercise_.problem.signature, term);
        if (const auto* error = std::get_if<ReadError>(&read))
            refuseExercise(entry.line, error->message);
        Typed& typed = std::get<Typed>(read);
        if (!typed.doubts.empty())
            refuseDoubt(entry.line, typed.doubts[0]);
        exercise_.subject.lhs = std::move(typed.goal.equation.lhs);
    }

    /// A mark must not rest on a guess.
    [[noreturn]] static void refuseDoubt(std::uint32_t line, const Doubt& doubt) {
        refuseExercise(line, {JOINERY_PHRASE("Exercise", "An exercise must leave no doubt. %1"), {doubt.warning()}});
    }

    void readProblemText(const std::string& text, std::uint32_t otherwise) {
        const auto lineOf = [&](const Place& place) {
            return place.line > 0 && place.line <= problemLines_.size() ? problemLines_[place.line - 1] : otherwise;
        };
        Read<Reading> read = readProblem(text);
        if (auto* error = std::get_if<ReadError>(&read)) {
            // The message ends by naming the line of the other use.
            if (error->other && !error->message.arguments.empty())
                error->message.arguments.back() = std::to_string(lineOf(*error->other));
            refuseExercise(lineOf(error->place), std::move(error->message));
        }
        Reading& reading = std::get<Reading>(read);
        if (reading.hasIncludes)
            refuseExercise(otherwise, {JOINERY_PHRASE("Exercise", "An exercise cannot include other files.")});
        for (const Doubt& doubt : reading.doubts)
            refuseDoubt(doubt.places.empty() ? otherwise : lineOf(doubt.places[0]), doubt);
        exercise_.problem = std::move(reading.problem);
    }

    Exercise exercise_;
    std::map<std::string, const Entry*, std::less<>> entries_;
    std::vector<std::uint32_t> problemLines_; ///< where each line of the problem is in the file
};

template <class T>
T readOrThrow(Read<T> read) {
    if (auto* error = std::get_if<ReadError>(&read))
        throw std::move(*error);
    return std::get<T>(std::move(read));
}

} // namespace

Read<Exercise> readExercise(std::string_view bytes, std::string_view language) {
    if (bytes.size() > largestExercise)
        return tooLarge(largestExercise);
    try {
        std::string source = readOrThrow(readText(bytes));
        const std::vector<Entry> plain = readOrThrow(readEntries(source, ""));
        Exercise exercise = ExerciseReader().read(plain, readOrThrow(readEntries(source, language)));
        exercise.source = std::move(source);
        return exercise;
    } catch (ReadError& error) {
        return std::move(error);
    }
}

Read<Exercise> readExerciseFile(const std::filesystem::path& path, std::string_view language) {
    Read<std::string> bytes = readFile(path, largestExercise);
    if (auto* error = std::get_if<ReadError>(&bytes))
        return std::move(*error);
    return readExercise(std::get<std::string>(bytes), language);
}

std::string_view nameOf(TaskKind kind) {
    constexpr std::array names{"unify", "normalise", "critical pairs", "precedence", "complete"};
    return names.at(raw(kind));
}

std::string substanceOf(const Exercise& exercise) {
    const auto shown = [&](const Term& term) { return term.empty() ? "" : toText(exercise.problem.signature, term); };
    const Withheld& withheld = exercise.withheld;
    return fmt::format("{}\n{}\n{}\n{:d}{:d}{:d}{:d}\n{}", nameOf(exercise.kind), shown(exercise.subject.lhs),
                       shown(exercise.subject.rhs), withheld.hints, withheld.handOver, withheld.tools,
                       exercise.needsEveryOverlap, writeEqs(exercise.problem));
}

std::string checksumOf(const Exercise& exercise) {
    const std::string substance = substanceOf(exercise);
    // Without the letters in front, a spreadsheet would take some for numbers.
    return fmt::format("crc-{:08x}", crc32_z(0, reinterpret_cast<const Bytef*>(substance.data()), substance.size()));
}

} // namespace joinery
