#include "files/file_controller.hpp"

#include "files/file_dialogs.hpp"
#include "files/recent_files.hpp"
#include "files/recovery.hpp"
#include "files/storage.hpp"
#include "jobs/background.hpp"
#include "picture/text.hpp"
#include "session/archive.hpp"
#include "session/session.hpp"

#include <QDir>
#include <QDropEvent>
#include <QMenu>
#include <QMimeData>
#include <QPointer>
#include <QProgressDialog>

#include <future>

namespace joinery::ui {
namespace {

QString sentencesOf(const std::vector<Message>& messages) {
    QStringList sentences;
    for (const Message& message : messages)
        sentences.append(translated(message));
    return sentences.join(' ');
}

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

} // namespace

class FileController::Parts : public QObject {
public:
    Parts(FileController& owner, Session& session, QWidget* window)
        : openAction(addAction(FileController::tr("&Open…"), QKeySequence::Open, &Parts::askAndOpen)),
          saveAction(addAction(FileController::tr("&Save"), QKeySequence::Save, &Parts::save)), owner_(owner),
          session_(session), window_(window), dialogs_(window) {
        openAction->setIcon(icon("open"));
        saveAction->setIcon(icon("save"));
        window->setAcceptDrops(true);
        window->installEventFilter(this);
    }

    void fill(QMenu* menu) {
        menu->addAction(addAction(FileController::tr("&New"), QKeySequence::New, &Parts::startAfresh));
        menu->addAction(openAction);
        QMenu* recent = menu->addMenu(FileController::tr("Open &Recent"));
        connect(recent, &QMenu::aboutToShow, this, [this, recent] { fillRecent(*recent); });
        menu->addSeparator();
        menu->addAction(saveAction);
        menu->addAction(addAction(FileController::tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, &Parts::saveAs));
        menu->addAction(addAction(FileController::tr("Save R&un…"), {}, &Parts::saveRunAs));
    }

    /// The question about unsaved work comes last, so that a file that cannot be opened costs nothing.
    void open(const QString& path) {
        if (path.endsWith(".lesson", Qt::CaseInsensitive) || path.endsWith(".exercise", Qt::CaseInsensitive))
            return emit owner_.lessonChosen(path);
        load(path, [this, path](Loaded loaded) {
            if (const auto* error = std::get_if<ReadError>(&loaded))
                return refuse(path, *error);
            if (!mayDiscard())
                return;
            rememberFile(path);
            const QString whole = QFileInfo(path).absoluteFilePath();
            if (auto* saved = std::get_if<SavedRun>(&loaded))
                return Archive::restore(session_, std::move(*saved), fileNameOf(path), whole);
            const auto& [text, converted, notes] = std::get<LoadedText>(loaded);
            session_.open(text, fileNameOf(path), converted ? QString() : whole);
            if (!notes.empty())
                emit owner_.notice(sentencesOf(notes));
        });
    }

    bool saveTo(const QString& path) {
        const Stored stored = await(std::async(std::launch::async, storingOf(session_, path)));
        const QString name = fileNameOf(path);
        if (stored.failure) {
            dialogs_.warn(QFile::exists(path)
                              ? FileController::tr("“%1” was not saved. The old file is unchanged.").arg(name)
                              : FileController::tr("“%1” was not saved.").arg(name),
                          translated(*stored.failure));
            return false;
        }
        rememberFile(path);
        if (!stored.losses.empty()) {
            dialogs_.warn(
                FileController::tr("“%1” was written, but only a .eqs file can hold all of the problem.").arg(name),
                sentencesOf(stored.losses));
            return true;
        }
        session_.document().rename(name, QFileInfo(path).absoluteFilePath());
        if (namesRun(path) || !hasWorkOnRuns(session_))
            session_.document().setModified(false);
        emit owner_.notice(
            session_.document().isModified()
                ? FileController::tr("Saved the problem as %1. Save Run keeps branches and notes.").arg(name)
                : FileController::tr("Saved %1.").arg(name));
        return true;
    }

    bool mayDiscard() {
        while (session_.document().isModified()) {
            const bool runs = hasWorkOnRuns(session_);
            const FileDialogs::Unsaved answer = dialogs_.askAboutUnsaved(session_.document().title(), runs);
            if (answer != FileDialogs::Unsaved::Save)
                return answer == FileDialogs::Unsaved::Discard;
            if (!(runs && !namesRun(session_.document().path()) ? saveRunAs() : save()))
                return false;
        }
        return true;
    }

    bool startRecovery() {
        recovery_ = std::make_unique<Recovery>(session_);
        const std::shared_ptr<RecoveryCopy> orphan = RecoveryCopy::findOrphan();
        if (!orphan)
            return false;
        const RecoveryCopy::Contents contents = orphan->read();
        const FileDialogs::Orphan answer = dialogs_.askAboutOrphan(contents.title);
        if (answer == FileDialogs::Orphan::Discard)
            orphan->remove();
        if (answer != FileDialogs::Orphan::Recover)
            return false;
        load(orphan->runFile(), [this, orphan, contents](Loaded loaded) {
            if (auto* saved = std::get_if<SavedRun>(&loaded)) {
                saved->text = contents.text.toStdString();
                Archive::restore(session_, std::move(*saved), contents.title, contents.path);
            } else {
                session_.open(contents.text, contents.title, contents.path);
            }
            session_.document().setModified(true);
            recovery_->writeNow();
            orphan->remove();
        });
        return true;
    }

    QAction* openAction;
    QAction* saveAction;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::Drop)
            return false;
        auto* drop = static_cast<QDropEvent*>(event);
        const QString path = drop->mimeData()->urls().value(0).toLocalFile();
        if (path.isEmpty())
            return false;
        drop->setDropAction(Qt::CopyAction);
        drop->accept();
        // A dialog must not open while the source of the drag still waits for an answer.
        if (event->type() == QEvent::Drop)
            QTimer::singleShot(0, this, [this, path] { open(path); });
        return true;
    }

private:
    template <class Result>
    QAction* addAction(const QString& text, const QKeySequence& keys, Result (Parts::*act)()) {
        auto* action = new QAction(text, this);
        action->setShortcut(keys);
        connect(action, &QAction::triggered, this, [this, act] { (this->*act)(); });
        return action;
    }

    /// A small problem is loaded at once. Anything else takes the background, and can be cancelled.
    void load(const QString& path, const std::function<void(Loaded)>& done) {
        constexpr qint64 largestLoadedAtOnce = 200'000;
        delete progress_;
        job_.cancel();
        if (QFileInfo(path).size() <= largestLoadedAtOnce && !isSavedRunFile(nativePath(path)))
            return done(loadFile(path, {}));
        progress_ = new QProgressDialog(FileController::tr("Reading and checking the file…"),
                                        FileController::tr("Cancel"), 0, 0, window_);
        progress_->setMinimumDuration(400);
        progress_->setValue(0);
        connect(progress_, &QProgressDialog::canceled, &job_, &LatestJob::cancel);
        connect(&job_, &LatestJob::failed, progress_, [this, path] {
            progress_->reset();
            refuse(path, {{JOINERY_PHRASE("File", "There is not enough memory for it.")}});
        });
        inBackground(
            job_, [path](const std::stop_token& stop) { return loadFile(path, stop); },
            [this, done](Loaded loaded) {
                delete progress_;
                done(std::move(loaded));
            });
    }

    /// During a long save the window is painted but takes no input, so what is saved is what the user has.
    Stored await(std::future<Stored> storing) {
        using namespace std::chrono_literals;
        const auto endsWithin = [&](auto time) { return storing.wait_for(time) == std::future_status::ready; };
        if (endsWithin(100ms))
            return storing.get();
        QProgressDialog progress(FileController::tr("Saving…"), {}, 0, 0, window_);
        QTimer poll;
        connect(&poll, &QTimer::timeout, &progress, [&] {
            if (endsWithin(0ms))
                progress.accept();
        });
        poll.start(20ms);
        // Escape closes the dialog, but cannot end the save.
        while (!endsWithin(0ms))
            progress.exec();
        return storing.get();
    }

    void refuse(const QString& path, const ReadError& error) {
        if (!QFile::exists(path))
            forgetFile(path);
        const Place& place = error.place;
        const QString why = translated(error.message);
        dialogs_.warn(FileController::tr("“%1” could not be opened.").arg(fileNameOf(path)),
                      place.line == 0 ? why
                                      : FileController::tr("%1, line %2, column %3: %4")
                                            .arg(QString::fromStdString(place.file), QString::number(place.line),
                                                 QString::number(place.column), why));
    }

    void fillRecent(QMenu& menu) {
        menu.clear();
        for (const QString& path : recentFiles())
            menu.addAction(QString(path).replace('&', "&&"), this, [this, path] { open(path); });
        if (menu.isEmpty()) {
            menu.addAction(FileController::tr("No files yet"))->setEnabled(false);
        } else {
            menu.addSeparator();
            menu.addAction(FileController::tr("&Clear the List"), forgetAllFiles);
        }
    }

    QDir folder() const {
        const QString near = session_.document().path().isEmpty() ? recentFiles().value(0) : session_.document().path();
        return near.isEmpty() ? QDir::current() : QFileInfo(near).dir();
    }

    void startAfresh() {
        if (!mayDiscard())
            return;
        session_.open({});
        session_.navigator().reveal(View::Editor);
    }

    void askAndOpen() {
        if (const QString path = dialogs_.askOpenPath(folder().path()); !path.isEmpty())
            open(path);
    }

    bool askAndSave(const QString& suffix) {
        const QString stem = QFileInfo(QString(session_.document().title()).replace('/', ' ')).completeBaseName();
        const QString path = dialogs_.askSavePath(
            folder().filePath((stem.isEmpty() ? FileController::tr("problem") : stem) + '.' + suffix));
        return !path.isEmpty() && saveTo(path);
    }

    /// The work on an exercise is a run, whatever the task.
    bool save() {
        const QString& path = session_.document().path();
        if (session_.assignment().exercise() && !namesRun(path))
            return saveRunAs();
        return path.isEmpty() || (session_.document().isDetached() && !namesRun(path)) ? saveAs()
                                                                                       : saveTo(QString(path));
    }
    bool saveAs() {
        return askAndSave(session_.document().path().isEmpty() ? "eqs"
                                                               : QFileInfo(session_.document().path()).suffix());
    }
    bool saveRunAs() { return askAndSave("joinery"); }

    FileController& owner_;
    Session& session_;
    QWidget* window_;
    FileDialogs dialogs_;
    LatestJob job_;
    QPointer<QProgressDialog> progress_;
    std::unique_ptr<Recovery> recovery_;
};

FileController::FileController(Session& session, QWidget* window)
    : QObject(window), parts_(std::make_unique<Parts>(*this, session, window)) {}

FileController::~FileController() = default;

void FileController::fill(QMenu* menu) {
    parts_->fill(menu);
}

QAction* FileController::openAction() const {
    return parts_->openAction;
}

QAction* FileController::saveAction() const {
    return parts_->saveAction;
}

void FileController::open(const QString& path) {
    parts_->open(path);
}

bool FileController::saveTo(const QString& path) {
    return parts_->saveTo(path);
}

bool FileController::mayDiscard() {
    return parts_->mayDiscard();
}

bool FileController::startRecovery() {
    return parts_->startRecovery();
}

} // namespace joinery::ui
