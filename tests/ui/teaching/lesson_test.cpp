#include "picture/text_label.hpp"
#include "session/session.hpp"
#include "support/suite.hpp"
#include "teaching/lesson_panel.hpp"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace joinery;

using namespace joinery::ui;

class LessonTest : public QObject {
    Q_OBJECT

    const QByteArray opening = "title: T\nproblem:\n  vars x\n  f(f(x)) = g(x)\n";

    static Lesson builtIn(const QString& path) { return std::get<Lesson>(readLessonFile(path)); }
    static QString faultOf(const QByteArray& text) { return std::get<QString>(readLesson(text, "en")); }
    static QString shownText(const QWidget& widget, const char* label) {
        return widget.findChild<TextLabel*>(label)->content().plain();
    }

private slots:
    void everyPageFindsItsStepInALiveRun() {
        QCOMPARE(builtInLessons().size(), 7);
        for (const QString& path : builtInLessons()) {
            Session session;
            LessonPanel panel(session, [] { return true; });
            const Lesson lesson = builtIn(path);
            panel.start(lesson);
            for (std::size_t page = 0; page < lesson.pages.size(); ++page) {
                const std::size_t before = session.runs().cursor();
                panel.turnTo(page);
                QTRY_VERIFY(!panel.travelling());
                QVERIFY2(locatePage(lesson, page, session.runs().run()) == session.runs().cursor(),
                         qPrintable(lesson.pages[page].title));
                QCOMPARE(shownText(panel, "lessonText"), lesson.pages[page].text.plain());
                const bool sameRun = page > 0 && lesson.pages[page].problem == lesson.pages[page - 1].problem;
                QVERIFY2(!sameRun || session.runs().cursor() >= before, qPrintable(lesson.pages[page].title));
            }
        }
    }

    void aCopyReadsAsTheSameLesson() {
        for (const QString& path : builtInLessons()) {
            const Lesson lesson = builtIn(path);
            const Lesson copy = std::get<Lesson>(readLesson(lesson.source.toUtf8(), "en"));
            QCOMPARE(copy.problems, lesson.problems);
            QCOMPARE(copy.source, lesson.source);
            QCOMPARE(copy.pages.back().text, lesson.pages.back().text);
        }
    }

    void theLanguageChoosesAmongTexts() {
        const QByteArray text = opening + "page: One\npage[de]: Eins\ntext: Take $f(x)$\n  twice.\n";
        const Lesson german = std::get<Lesson>(readLesson(text, "de"));
        QCOMPARE(german.pages.size(), 1U);
        QCOMPARE(german.pages[0].title, "Eins");
        QCOMPARE(german.pages[0].text.plain(), "Take f(x) twice.");
        QCOMPARE(std::get<Lesson>(readLesson(text, "ja")).pages[0].title, "One");
    }

    void builtInLessonsHaveEveryLanguageOfTheWindow() {
        const QRegularExpression prose("^(title|summary|page|text):", QRegularExpression::MultilineOption);
        for (const QString& path : builtInLessons()) {
            QFile file(path);
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString text = QString::fromUtf8(file.readAll());
            for (const QFileInfo& catalogue : QDir(JOINERY_SOURCE_DIR "/translations").entryInfoList({"*.ts"})) {
                const QString language = catalogue.baseName().section(u'_', -1);
                QVERIFY2(language == "en" || text.count('[' + language + "]:") == text.count(prose),
                         qPrintable(path + " lacks texts in " + language));
            }
        }
    }

    void faultsNameTheirLine() {
        QVERIFY(faultOf("").contains("at least one"));
        QVERIFY(faultOf("page: early").startsWith("Line 1:"));
        QVERIFY(faultOf("title: T\nproblem:\n  f(x) = x\n  f(x, x = x\n").startsWith("Line 4:"));
        QVERIFY(faultOf(opening + "text: no page").startsWith("Line 5:"));
        for (const char* entry : {"go: somewhere", "go: step 0", "go: next jump", "go: birth f(", "view: all",
                                  "colour: red", "no key", "text[de]: allein", "rewrite: f(x, x)"})
            QVERIFY2(faultOf(opening + "page: One\n" + entry).startsWith("Line 6:"), entry);
    }

    void aStepThatNeverComesIsReported() {
        Session session;
        LessonPanel panel(session, [] { return true; });
        panel.start(std::get<Lesson>(readLesson(opening + "page: One\ngo: next backtrack\n", "en")));
        QTRY_VERIFY(!panel.travelling());
        QVERIFY(shownText(panel, "lessonText").contains("does not come to"));
    }

    void aLessonLeavesUnsavedWorkAlone() {
        Session session;
        session.open("a = b");
        LessonPanel panel(session, [] { return false; });
        panel.start(builtIn(builtInLessons().front()));
        QCOMPARE(session.document().text(), "a = b");
        QVERIFY(panel.isHidden());
    }
};

JOINERY_SUITE(LessonTest)
#include "lesson_test.moc"
