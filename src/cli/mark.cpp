#include "cli/commands.hpp"
#include "cli/csv.hpp"
#include "cli/deadline.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "exercise/submission.hpp"
#include "format/file.hpp"
#include "format/scanner.hpp"

#include <algorithm>
#include <array>
#include <iostream>

namespace joinery::cli {
namespace {

namespace fs = std::filesystem;

/// One endless file should not hold up a class.
constexpr double usualSecondsPerFile = 60;

struct MarkRow {
    std::string file;
    std::string exercise;
    std::string checksum;
    std::string task;
    Standing standing = Standing::Unreadable;
    std::size_t tries = 0;
    std::uint32_t hints = 0;
    std::string remark;
};

/// The names of files can be any bytes.
std::string validUtf8(std::string_view bytes) {
    std::string text;
    for (syntax::Scanner scanner(bytes); !scanner.done();) {
        const char32_t character = scanner.next();
        syntax::appendUtf8(text, character == syntax::Scanner::invalid ? U'\uFFFD' : character);
    }
    return text;
}

/// A folder that cannot be listed is kept too, so that it gets a row and nobody's work is silently passed over.
void collectSavedRuns(const fs::path& folder, std::vector<fs::path>& found) {
    std::error_code error;
    for (fs::directory_iterator at(folder, error); !error && at != fs::directory_iterator(); at.increment(error))
        if (std::error_code ignored; at->is_directory(ignored) && !at->is_symlink(ignored))
            collectSavedRuns(at->path(), found);
        else if (syntax::lowered(at->path().extension().string()) == ".joinery")
            found.push_back(at->path());
    if (error)
        found.push_back(folder);
}

MarkRow rowOf(const Submission& submission) {
    MarkRow row{.standing = submission.standing, .tries = submission.tries, .hints = submission.hints};
    if (const std::optional<Exercise>& exercise = submission.exercise) {
        row.exercise = exercise->title;
        row.checksum = checksumOf(*exercise);
        row.task = nameOf(exercise->kind);
    } else {
        row.remark = submission.remarks.empty() ? "This run is not work on an exercise." : "Its exercise is faulty:";
    }
    for (const Remark& remark : submission.remarks)
        row.remark += (row.remark.empty() ? "" : " ") + remark.message.english();
    if (row.standing == Standing::OtherExercise)
        row.remark = "Its problem, its task, or what it withholds or requires is different.";
    return row;
}

MarkRow markFile(const fs::path& path, const Exercise* set, double seconds) {
    // Reading a pipe might never end.
    if (std::error_code ignored; !fs::is_regular_file(path, ignored))
        return {.remark = "This is not a file or a folder that can be read."};
    const Deadline deadline(seconds);
    MarkRow row{.standing = Standing::Unknown};
    try {
        const Read<SavedRun> read = openRun(path, deadline.token());
        if (const auto* error = std::get_if<ReadError>(&read))
            return {.remark = error->message.english()};
        row = rowOf(markSubmission(std::get<SavedRun>(read), set, deadline.token()));
    } catch (const Stopped&) {
    } catch (const std::bad_alloc&) {
        row.remark = "Out of memory.";
    } catch (const std::exception& error) {
        row.remark = error.what();
    }
    if (row.standing == Standing::Unknown && row.remark.empty())
        row.remark = std::string(Deadline::cause()) + '.';
    return row;
}

std::string tableOfMarks(std::span<const MarkRow> rows) {
    std::string table = "file,exercise,checksum,task,result,tries,hints,remark\r\n";
    for (const MarkRow& row : rows)
        table += csvLine(std::array{row.file, row.exercise, row.checksum, row.task, std::string(nameOf(row.standing)),
                                    std::to_string(row.tries), std::to_string(row.hints), row.remark});
    return table;
}

void printMarksAsJson(std::span<const MarkRow> rows) {
    const Signature none;
    Json json(none, {});
    json.field("status", Deadline::wasInterrupted() ? "limit" : "marked");
    if (Deadline::wasInterrupted())
        json.field("reason", "Interrupted.");
    json.objects("files", rows, [&](const MarkRow& row) {
        json.field("file", row.file);
        json.field("exercise", row.exercise);
        json.field("checksum", row.checksum);
        json.field("task", row.task);
        json.field("result", nameOf(row.standing));
        json.field("tries", row.tries);
        json.field("hints", row.hints);
        json.field("remark", row.remark);
    });
}

} // namespace

Exit runMark(const Arguments& arguments) {
    const fs::path folder = arguments.file;
    if (std::error_code ignored; !fs::is_directory(folder, ignored))
        throw Refusal{arguments.file + ": This is not a folder."};
    std::optional<Exercise> set;
    if (arguments.second)
        set = orRefuse(readExerciseFile(*arguments.second), *arguments.second);
    std::vector<fs::path> files;
    collectSavedRuns(folder, files);
    std::ranges::sort(files);
    if (files.empty())
        std::cerr << arguments.file << ": note: There is no .joinery file in this folder.\n";

    std::vector<MarkRow> rows;
    for (const fs::path& file : files) {
        MarkRow row = Deadline::wasInterrupted()
                          ? MarkRow{.standing = Standing::Unknown, .remark = "Interrupted."}
                          : markFile(file, set ? &*set : nullptr, arguments.timeout.value_or(usualSecondsPerFile));
        row.file = validUtf8(file.lexically_relative(folder).generic_string());
        row.remark = validUtf8(row.remark);
        rows.push_back(std::move(row));
    }
    if (!arguments.output.empty())
        if (const std::optional<Message> failure = writeFile(arguments.output, tableOfMarks(rows)))
            refuse(arguments.output, *failure);
    if (arguments.json)
        printMarksAsJson(rows);
    else if (arguments.output.empty())
        std::cout << tableOfMarks(rows);
    return Deadline::wasInterrupted() ? Exit::Unknown : Exit::Yes;
}

} // namespace joinery::cli
