#include "files/storage.hpp"

#include "format/file.hpp"
#include "format/write.hpp"
#include "session/archive.hpp"
#include "session/session.hpp"

#include <QFile>

namespace joinery::ui {
namespace {

Stored storeProblem(const std::filesystem::path& file, const std::string& text, const std::filesystem::path& source) {
    const Read<Reading> read = readProblem(text, source);
    const auto* reading = std::get_if<Reading>(&read);
    const std::optional<Format> format = formatOfPath(file);
    // Unfinished work can always be saved as it stands.
    if (!reading || !format || format == reading->format)
        return {writeFile(file, text)};
    std::variant<Writing, Message> written = writeProblem(reading->problem, *format);
    if (auto* why = std::get_if<Message>(&written))
        return {std::move(*why)};
    auto& [converted, losses] = std::get<Writing>(written);
    if (reading->format == Format::Eqs && (text.find('#') != std::string::npos || !reading->skipped.empty()))
        losses.push_back({JOINERY_PHRASE("Write", "The comments are left out.")});
    return {writeFile(file, converted), std::move(losses)};
}

} // namespace

std::filesystem::path nativePath(const QString& path) {
    return QFile::encodeName(path).toStdString();
}

bool namesRun(const QString& path) {
    return path.endsWith(".joinery", Qt::CaseInsensitive);
}

Loaded loadFile(const QString& path, const std::stop_token& stop) {
    const std::filesystem::path file = nativePath(path);
    if (isSavedRunFile(file))
        return std::visit([](auto read) { return Loaded(std::move(read)); }, openRun(file, stop));
    const Read<std::string> bytes = readFile(file, largestProblemFile);
    if (const auto* error = std::get_if<ReadError>(&bytes))
        return *error;
    const auto& content = std::get<std::string>(bytes);
    const Read<Reading> read = readProblem(content, file);
    if (const auto* reading = std::get_if<Reading>(&read)) {
        const bool convert = reading->hasIncludes || reading->format == Format::Xml;
        LoadedText loaded{QString::fromStdString(convert ? writeEqs(reading->problem) : reading->text), convert,
                          reading->notes};
        // The new text will not raise them again.
        for (const Doubt& doubt : convert ? std::span(reading->doubts) : std::span<const Doubt>())
            loaded.notes.push_back(doubt.reading);
        return loaded;
    }
    if (namesRun(path))
        return std::get<ReadError>(decodeRun(content, stop));
    const auto& error = std::get<ReadError>(read);
    const Read<std::string> text = readText(content);
    if (error.place.line == 0 || !error.place.file.empty() || !std::holds_alternative<std::string>(text))
        return error;
    return LoadedText{QString::fromStdString(std::get<std::string>(text))};
}

std::function<Stored()> storingOf(const Session& session, const QString& path) {
    const std::filesystem::path file = nativePath(path);
    if (namesRun(path))
        return [file, saved = Archive::of(session)] { return Stored{saveRun(file, saved)}; };
    return [file, text = session.document().text().toStdString(), source = nativePath(session.document().path())] {
        return storeProblem(file, text, source);
    };
}

bool hasWorkOnRuns(const Session& session) {
    return session.assignment().exercise() || session.runs().branches().size() > 1 ||
           !session.runs().branches()[0].notes.empty() ||
           (session.setup().mode() == Mode::ByHand &&
            session.runs().run().size() > session.runs().run().problem().axioms.size() + 1);
}

} // namespace joinery::ui
