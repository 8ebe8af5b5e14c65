#include "teaching/lesson.hpp"

#include "format/entries.hpp"
#include "format/read.hpp"
#include "session/assignment.hpp"
#include "teaching/prose.hpp"

#include <QCoreApplication>
#include <QDir>

namespace joinery::ui {
namespace {

constexpr qint64 largestLesson = 1 << 20;

struct LessonFault {
    int line;
    QString what;
};

/// An `Entry` in Qt’s strings.
struct LessonEntry {
    int line = 0;
    QString key;
    QStringList lines;

    QString value() const { return lines.join(u' ').simplified(); }
};

class LessonReader {
    Q_DECLARE_TR_FUNCTIONS(Lesson)

public:
    Lesson read(std::string_view bytes, std::string_view language) && {
        for (const LessonEntry& entry : entriesOf(bytes, language)) {
            line_ = entry.line;
            take(entry);
            const bool opensPart = entry.key == "page" || entry.key == "problem";
            const QString lines = entry.lines.join("\n    ");
            lesson_.source +=
                (opensPart ? "\n" : "") + entry.key + (lines.startsWith(u'\n') ? ":" : ": ") + lines + '\n';
        }
        if (lesson_.pages.empty())
            fail(tr("A lesson needs at least one “page:”."));
        return std::move(lesson_);
    }

    static QString describe(const LessonFault& fault) { return tr("Line %1: %2").arg(fault.line).arg(fault.what); }
    static QString unreadable(const QFile& file) { return tr("The file cannot be read: %1").arg(file.errorString()); }
    static QString tooLarge() { return tr("The file is too large to be a lesson."); }

private:
    [[noreturn]] void fail(const QString& what) const { throw LessonFault{line_, what}; }

    std::vector<LessonEntry> entriesOf(std::string_view bytes, std::string_view language) {
        Read<std::vector<Entry>> read = readEntries(bytes, language);
        if (const auto* error = std::get_if<ReadError>(&read))
            line_ = int(error->place.line);
        std::vector<LessonEntry> entries;
        for (const Entry& entry : accepted(std::move(read))) {
            entries.push_back({int(entry.line), QString::fromStdString(entry.key)});
            for (const std::string& line : entry.lines)
                entries.back().lines << QString::fromStdString(line);
        }
        return entries;
    }

    void take(const LessonEntry& entry) {
        if (entry.key == "title") {
            lesson_.title = entry.value();
        } else if (entry.key == "summary") {
            lesson_.summary = entry.value();
        } else if (entry.key == "problem") {
            takeProblem(entry.lines.join(u'\n').trimmed() + '\n');
        } else if (entry.key == "page") {
            if (lesson_.problems.empty())
                fail(tr("A “problem:” must come before the first page."));
            lesson_.pages.push_back({.title = entry.value(), .problem = lesson_.problems.size() - 1});
        } else if (entry.key == "text") {
            page().text = typesetProse(entry.value(), signature_);
        } else if (entry.key == "go") {
            page().destination = destinationOf(entry.value());
        } else if (entry.key == "view") {
            page().view = viewOf(entry.value());
        } else if (entry.key == "rewrite") {
            Signature wider = signature_;
            accepted(readTerm(wider, entry.value().toStdString()));
            page().view = View::Playground;
            page().term = entry.value();
        } else {
            fail(tr("“%1” is not a key of lesson files.").arg(entry.key));
        }
    }

    LessonPage& page() {
        if (lesson_.pages.empty() || lesson_.pages.back().problem + 1 != lesson_.problems.size())
            fail(tr("This belongs after a “page:”."));
        return lesson_.pages.back();
    }

    template <class T>
    T accepted(Read<T> read) const {
        if (const auto* error = std::get_if<ReadError>(&read))
            fail(translated(error->message));
        return std::get<T>(std::move(read));
    }

    void takeProblem(const QString& text) {
        Read<Reading> read = readProblem(text.toStdString());
        if (const auto* error = std::get_if<ReadError>(&read))
            line_ += int(error->place.line);
        signature_ = accepted(std::move(read)).problem.signature;
        lesson_.problems.push_back(text);
    }

    Destination destinationOf(const QString& value) const {
        using Kind = Destination::Kind;
        static const QStringList places{"stay", "start", "end", "step", "next", "birth", "origin", "loss"};
        static const QStringList steps{"axiom",   "deduce",    "skip",  "simplify", "delete", "orient",
                                       "compose", "collapse",  "order", "postpone", "define", "keep",
                                       "reopen",  "backtrack", "prove", "balance"};
        const QString argument = value.section(u' ', 1);
        Destination destination{.kind = Kind(indexIn(places, value.section(u' ', 0, 0))), .number = argument.toUInt()};
        if (destination.kind == Kind::Next)
            destination.step = StepKind(indexIn(steps, argument));
        if (destination.kind == Kind::Step && destination.number == 0)
            fail(tr("“step” needs the number of a step, from 1."));
        if (destination.kind >= Kind::Birth && destination.number == 0) {
            Signature signature = signature_;
            destination.rule = canonical(accepted(readEquation(signature, argument.toStdString())));
        }
        return destination;
    }

    View viewOf(const QString& value) const {
        static const QStringList names{"step",     "precedence", "goal",      "termination", "confluence", "divergence",
                                       "elements", "story",      "lifetimes", "ancestry",    "tries"};
        static constexpr std::array views{View::Step,       View::Precedence, View::Goal,     View::Termination,
                                          View::Confluence, View::Divergence, View::Elements, View::Story,
                                          View::Lifetimes,  View::Ancestry,   View::Tries};
        return views.at(std::size_t(indexIn(names, value)));
    }

    qsizetype indexIn(const QStringList& words, const QString& word) const {
        if (!words.contains(word))
            fail(tr("Found “%1”, but expected one of: %2.").arg(word, words.join(", ")));
        return words.indexOf(word);
    }

    Lesson lesson_;
    Signature signature_;
    int line_ = 0;
};

} // namespace

std::variant<Lesson, QString> readLesson(const QByteArray& bytes, const std::string& language) {
    try {
        return LessonReader().read(bytes.toStdString(), language);
    } catch (const LessonFault& fault) {
        return LessonReader::describe(fault);
    }
}

std::variant<Lesson, QString> readLessonFile(const QString& path) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return LessonReader::unreadable(file);
    const QByteArray bytes = file.read(largestLesson + 1);
    if (bytes.size() > largestLesson)
        return LessonReader::tooLarge();
    return readLesson(bytes, windowLanguage());
}

QStringList builtInLessons() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList({"*.lesson"}, QDir::Files, QDir::Name))
        paths << file.filePath();
    return paths;
}

} // namespace joinery::ui
