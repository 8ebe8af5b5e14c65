#include "session/document.hpp"

#include "picture/text.hpp"
#include "session/background.hpp"

namespace joinery::ui {
namespace {

/// So many characters are read well within a frame.
constexpr qsizetype longestQuickText = 50'000;

} // namespace

void Document::setText(const QString& text) {
    text_ = text;
    problem_ = nullptr;
    error_.clear();
    reading_ = true;
    if (text.size() <= longestQuickText) {
        finishReading();
        return;
    }
    inBackground(
        job_,
        [text, path = path_](const std::stop_token&) { return readProblem(text.toStdString(), path.toStdString()); },
        [this](Read<Reading> reading) { take(std::move(reading)); });
    emit read();
}

void Document::finishReading() {
    if (!reading_)
        return;
    job_.cancel();
    take(readProblem(text_.toStdString(), path_.toStdString()));
}

void Document::take(Read<Reading> reading) {
    reading_ = false;
    auto* good = std::get_if<Reading>(&reading);
    if (good != nullptr)
        problem_ = std::make_shared<const Problem>(std::move(good->problem));
    else if (!text_.trimmed().isEmpty())
        error_ = describe(std::get<ReadError>(reading));
    emit read();
}

void Document::rename(const QString& title, const QString& path) {
    title_ = title;
    path_ = path;
}

QString describe(const ReadError& error) {
    if (error.place.line == 0)
        return translated(error.message);
    return Document::tr("Line %1, column %2: %3")
        .arg(QString::number(error.place.line), QString::number(error.place.column), translated(error.message));
}

} // namespace joinery::ui
