#pragma once

#include "format/any_input.hpp"

#include <QString>
#include <QTest>

namespace joinery::test {

/// The shape of the problem, or the error as the command line prints it.
inline QString outcomeOf(std::string_view bytes, const std::filesystem::path& path = {}) {
    const Read<Reading> read = readProblem(bytes, path);
    const auto* error = std::get_if<ReadError>(&read);
    return QString::fromStdString(error ? error->describe("f") : shapeOf(std::get<Reading>(read).problem));
}

/// Texts, each with what is expected of it.
using Cases = std::vector<std::pair<std::string, std::string>>;

/// Reports every case that `outcome` gets wrong, not only the first.
template <class Outcome>
void compareAll(const Cases& cases, Outcome outcome) {
    QStringList wrong;
    for (const auto& [text, expected] : cases)
        if (const QString got = outcome(text); got.toStdString() != expected)
            wrong << QString::fromStdString(text + "\n  expected: " + expected + "\n       got: ") + got;
    for (const QString& each : wrong)
        qWarning().noquote() << each;
    QCOMPARE(wrong.size(), 0);
}

/// As `outcomeOf`, but a doubt spoils it.
inline QString quietOutcomeOf(std::string_view bytes) {
    const Read<Reading> read = readProblem(bytes);
    const auto* reading = std::get_if<Reading>(&read);
    return reading && !reading->doubts.empty() ? QString::fromStdString(reading->doubts[0].warning())
                                               : outcomeOf(bytes);
}

inline Problem problemIn(std::string_view text) {
    return std::get<Reading>(readProblem(text)).problem;
}

inline std::filesystem::path fixture(const char* name) {
    return std::filesystem::path(JOINERY_SOURCE_DIR) / "tests/format/files" / name;
}

} // namespace joinery::test
