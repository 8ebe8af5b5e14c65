#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace joinery::test {

struct Answer {
    int exit = -1;
    QString out;
    QString err;

    QJsonValue operator[](const char* field) const { return QJsonDocument::fromJson(out.toUtf8())[field]; }
    /// A field as compact JSON, with single quotes.
    QString json(const char* field) const {
        const QString array = QJsonDocument(QJsonArray{(*this)[field]}).toJson(QJsonDocument::Compact);
        return array.mid(1).chopped(1).replace('"', '\'');
    }
};

inline void startProgram(QProcess& process, const QStringList& arguments, const QString& input) {
    process.start(JOINERY_CLI, arguments);
    process.write(input.toUtf8());
    process.closeWriteChannel();
}

inline Answer answerOf(QProcess& process) {
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

/// Runs `joinery-cli COMMAND - ARGUMENTS` with the problem on its standard input.
inline Answer ask(const QString& command, const QString& problem, const QStringList& arguments = {}) {
    QProcess process;
    startProgram(process, QStringList{command, "-"} + arguments, problem);
    return answerOf(process);
}

inline const QString groupAxioms = "0 + x = x\n-x + x = 0\n(x + y) + z = x + (y + z)\n";

} // namespace joinery::test
