#include "files/recovery.hpp"

#include "files/storage.hpp"
#include "format/file.hpp"
#include "session/archive.hpp"
#include "session/session.hpp"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace joinery::ui {
namespace {

constexpr int recoveryDelay = 2000;

QDir recoveryFolder() {
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    folder.mkpath(".");
    return folder;
}

} // namespace

RecoveryCopy::RecoveryCopy() : RecoveryCopy(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128))) {}

RecoveryCopy::RecoveryCopy(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
    lock_.setStaleLockTime(0);
    lock_.tryLock(0);
}

std::unique_ptr<RecoveryCopy> RecoveryCopy::findOrphan() {
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.json", "*.joinery", "*.lock"}, QDir::Files, QDir::Time)) {
        std::unique_ptr<RecoveryCopy> copy(new RecoveryCopy(file.dir().filePath(file.completeBaseName())));
        if (!copy->lock_.isLocked())
            continue;
        if (QFile::exists(copy->stem_ + ".json"))
            return copy;
        copy->remove();
    }
    return nullptr;
}

RecoveryCopy::Contents RecoveryCopy::read() const {
    QFile file(stem_ + ".json");
    const QJsonDocument json = QJsonDocument::fromJson(file.open(QFile::ReadOnly) ? file.readAll() : QByteArray());
    return {json["text"].toString(), json["title"].toString(), json["path"].toString()};
}

void RecoveryCopy::write(const Contents& contents) const {
    const QJsonObject json{{"text", contents.text}, {"title", contents.title}, {"path", contents.path}};
    writeFile(nativePath(stem_ + ".json"), QJsonDocument(json).toJson().toStdString());
}

void RecoveryCopy::remove() const {
    QFile::remove(stem_ + ".json");
    QFile::remove(runFile());
}

Recovery::Recovery(Session& session) : session_(session) {
    delay_.setSingleShot(true);
    delay_.setInterval(recoveryDelay);
    QObject::connect(&delay_, &QTimer::timeout, [this] { writeNow(); });
    const auto schedule = [this] {
        if (!delay_.isActive())
            delay_.start();
    };
    QObject::connect(&session.document(), &Document::textChanged, &delay_, schedule);
    for (const auto changed : {&Runs::notesChanged, &Runs::branchesChanged, &Runs::runReplaced})
        QObject::connect(&session.runs(), changed, &delay_, schedule);
    QObject::connect(&session.assignment(), &Assignment::worked, &delay_, schedule);
    QObject::connect(&session.player(), &Player::playingChanged, &delay_, schedule);
    QObject::connect(&session.runs(), &Runs::runExtended, &delay_, [this, schedule] {
        if (!session_.player().isPlaying())
            schedule();
    });
    QObject::connect(&session.document(), &Document::modifiedChanged, &delay_,
                     [this, schedule](bool modified) { modified ? schedule() : writeNow(); });
}

Recovery::~Recovery() {
    copy_.remove();
}

void Recovery::writeNow() {
    if (!session_.document().isModified()) {
        job_.cancel();
        return copy_.remove();
    }
    copy_.write({session_.document().text(), session_.document().title(), session_.document().path()});
    if (!hasWorkOnRuns(session_)) {
        job_.cancel();
        QFile::remove(copy_.runFile());
        return;
    }
    job_.request([saved = Archive::of(session_), file = nativePath(copy_.runFile())](const std::stop_token&) {
        saveRun(file, saved);
        return [] {};
    });
}

} // namespace joinery::ui
