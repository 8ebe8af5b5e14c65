#include "files/file_controller.hpp"
#include "files/recent_files.hpp"
#include "files/recovery.hpp"
#include "session/session.hpp"
#include "support/file_size_limit.hpp"
#include "support/suite.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QDropEvent>
#include <QMessageBox>
#include <QMimeData>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace joinery;
using namespace joinery::ui;

class FileControllerTest : public QObject {
    Q_OBJECT

    /// A window with a user who answers every message box in the same way.
    struct Desk {
        Desk() {
            QObject::connect(&user, &QTimer::timeout, [this] {
                if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
                    said = box->text();
                    box->button(answer) ? box->button(answer)->click() : box->reject();
                }
            });
            user.start(5);
        }
        QString write(const QString& name, const QByteArray& bytes) const {
            QFile file(folder.filePath(name));
            return file.open(QFile::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName() : QString();
        }
        QByteArray read(const QString& name) const {
            QFile file(folder.filePath(name));
            return file.open(QFile::ReadOnly) ? file.readAll() : QByteArray();
        }
        void drop(const QString& path) {
            QMimeData dragged;
            dragged.setUrls({QUrl::fromLocalFile(path)});
            QDragEnterEvent enter({}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
            QDropEvent release({}, Qt::CopyAction, &dragged, Qt::LeftButton, {});
            QApplication::sendEvent(&window, &enter);
            QApplication::sendEvent(&window, &release);
        }

        QTemporaryDir folder;
        Session session;
        QWidget window;
        FileController files{session, &window};
        QTimer user;
        QMessageBox::StandardButton answer = QMessageBox::Cancel;
        QString said;
    };

private slots:
    void savingKeepsTheTextOrConvertsIt() {
        Desk desk;
        const QString path = desk.write("a.eqs", "f(x)=x\r\n");
        desk.files.open(path);
        QCOMPARE(desk.session.document().text(), "f(x)=x\n");
        QCOMPARE(recentFiles().value(0), path);
        desk.session.document().setText("g(x)=x");
        QVERIFY(desk.files.saveTo(desk.folder.filePath("b.TRS")));
        QCOMPARE(desk.read("b.TRS"), "(VAR x)\n(RULES\n  g(x) -> x\n)\n");
        QVERIFY(!desk.session.document().isModified());

        desk.session.document().setText("g(x)=x\ngoal a=b");
        QVERIFY(desk.files.saveTo(desk.folder.filePath("c.ari")));
        QVERIFY(desk.said.contains("the goal is left out") && desk.session.document().isModified());
    }

    void unsavedWorkIsAskedAbout() {
        Desk desk;
        desk.files.open(desk.write("a.eqs", "a = b"));
        desk.session.document().setText("a = (");
        const QString other = desk.write("b.eqs", "c = d");
        desk.files.open(other);
        QCOMPARE(desk.session.document().text(), "a = (");
        desk.answer = QMessageBox::Save;
        desk.files.open(other);
        QCOMPARE(desk.read("a.eqs"), "a = (");
        QCOMPARE(desk.session.document().text(), "c = d");
    }

    void aFailedSaveSaysSo() {
        Desk desk;
        const QString path = desk.write("a.eqs", "a = b");
        desk.files.open(path);
        desk.session.document().setText(QString("a = c\n").repeated(100'000));
        const test::FileSizeLimit limit(500'000);
        QVERIFY(!desk.files.saveTo(path));
        QVERIFY(desk.said.contains("The old file is unchanged") && desk.session.document().isModified());
        QCOMPARE(desk.read("a.eqs"), "a = b");
    }

    void whatCannotBeOpenedLeavesTheSessionAlone() {
        Desk desk;
        desk.session.open("a = b");
        desk.files.open(desk.write("binary.eqs", "\1\2\3"));
        QVERIFY(desk.said.contains("not a text file"));
        desk.files.open(desk.write("cut.joinery", "\x89JOINERY\r\n"));
        QTRY_VERIFY(desk.said.contains("damaged"));
        QCOMPARE(desk.session.document().text(), "a = b");
    }

    void aDroppedRunOpensWithItsBranches() {
        Desk desk;
        desk.drop(JOINERY_SOURCE_DIR "/tests/format/files/groups-1.joinery");
        QTRY_COMPARE(desk.session.runs().branches().size(), 2U);
        desk.session.runs().setNote(StepId(0), "mine");
        QVERIFY(desk.files.saveTo(desk.folder.filePath("only.eqs")) && desk.session.document().isModified());
        QVERIFY(desk.files.saveTo(desk.folder.filePath("all.joinery")) && !desk.session.document().isModified());
    }

    void aDroppedLessonIsNotReadAsAProblem() {
        Desk desk;
        const QSignalSpy chosen(&desk.files, &FileController::lessonChosen);
        desk.drop(desk.write("first.LESSON", "title: First"));
        QTRY_COMPARE(chosen.size(), 1);
        QVERIFY(desk.session.document().text().isEmpty());
    }

    void workComesBackAfterACrash() {
        Desk running;
        QVERIFY(!running.files.startRecovery());
        running.session.document().setText("kept = safe");
        const QDir kept(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
        QTRY_COMPARE_WITH_TIMEOUT(kept.entryList({"*.json"}, QDir::Files).size(), 1, 60'000);
        QVERIFY(!RecoveryCopy::findOrphan());

        // A crash leaves the copy behind, with nobody holding its lock.
        QVERIFY(QFile::copy(kept.entryInfoList({"*.json"}, QDir::Files)[0].filePath(), kept.filePath("crashed.json")));
        running.user.stop();
        Desk next;
        next.answer = QMessageBox::Open;
        QVERIFY(next.files.startRecovery());
        QCOMPARE(next.session.document().text(), "kept = safe");
        QVERIFY(next.session.document().isModified() && !kept.exists("crashed.json"));
    }
};

JOINERY_SUITE(FileControllerTest)
#include "file_controller_test.moc"
