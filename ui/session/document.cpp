#include "session/document.hpp"

#include "jobs/background.hpp"
#include "picture/text.hpp"

#include <algorithm>
#include <utility>

namespace joinery::ui {
namespace {

/// So many characters are read well within a frame.
constexpr qsizetype longestQuickText = 50'000;

} // namespace

void Document::open(const QString& text, const QString& title, const QString& path) {
    title_ = title;
    path_ = path;
    openedText_ = text;
    detached_ = false;
    read(text);
    setModified(false);
    emit textChanged();
    emit titleChanged();
    emit opened();
}

void Document::setText(const QString& text) {
    if (text == text_)
        return;
    const QString before = text_;
    restoreText(text);
    setModified(true);
    emit edited(before);
}

void Document::restoreText(const QString& text) {
    read(text);
    emit textChanged();
    emit rewritten();
}

void Document::setModified(bool modified) {
    if (std::exchange(modified_, modified) != modified)
        emit modifiedChanged(modified);
}

void Document::read(const QString& text) {
    text_ = text;
    problem_ = nullptr;
    doubts_.clear();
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
    emit problemChanged();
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
    if (good != nullptr) {
        if (hasLongWords(good->problem))
            showAsWords(good->problem);
        doubts_ = std::move(good->doubts);
        assumption_ = good->assumption;
        problem_ = std::make_shared<const Problem>(std::move(good->problem));
    } else if (!text_.trimmed().isEmpty()) {
        error_ = describe(std::get<ReadError>(reading));
    }
    emit problemChanged();
}

Problem Document::withGoal(Signature signature, Goal goal) const {
    Problem posed = *problem_;
    if (assumption_ && posed.goal != goal)
        posed.axioms.erase(posed.axioms.begin() + std::ptrdiff_t(*assumption_));
    posed.signature = std::move(signature);
    posed.goal = std::move(goal);
    return posed;
}

void Document::rename(const QString& title, const QString& path) {
    title_ = title;
    path_ = path;
    detached_ = false;
    emit titleChanged();
}

bool hasLongWords(const Problem& problem) {
    constexpr std::uint32_t longestNest = 8;
    constexpr std::size_t mostNests = 11;
    const auto isUnary = [&](SymbolId symbol) { return problem.signature[symbol].arity == 1; };
    const auto endsAlike = [](const Axiom& axiom) {
        return axiom.equation.lhs.cells().back() == axiom.equation.rhs.cells().back();
    };
    const auto isLong = [](const Axiom& axiom) {
        return std::max(axiom.equation.lhs.size(), axiom.equation.rhs.size()) > longestNest;
    };
    return !problem.goal && std::ranges::all_of(problem.signature.symbols(), isUnary) &&
           std::ranges::all_of(problem.axioms, endsAlike) &&
           (problem.axioms.size() > mostNests || std::ranges::any_of(problem.axioms, isLong));
}

QString describe(const ReadError& error) {
    if (error.place.line == 0)
        return translated(error.message);
    return Document::tr("Line %1, column %2: %3")
        .arg(QString::number(error.place.line), QString::number(error.place.column), translated(error.message));
}

} // namespace joinery::ui
