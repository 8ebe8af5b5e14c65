#include "teaching/teaching.hpp"

#include "jobs/background.hpp"
#include "picture/export.hpp"
#include "picture/latex_export.hpp"
#include "session/session.hpp"
#include "teaching/handout.hpp"
#include "teaching/handout_dialog.hpp"
#include "teaching/presentation.hpp"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QProgressDialog>
#include <QScreen>

namespace joinery::ui {

Teaching::Teaching(Session& session, QWidget* window, LessonPanel::MayReplace mayReplace)
    : QObject(window), session_(session), window_(window),
      lessons_(new LessonPanel(session, std::move(mayReplace), window)),
      present_(new QAction(icon("present"), tr("&Present"), this)),
      predictFirst_(new QAction(tr("Predict &First"), this)) {
    present_->setObjectName("present");
    present_->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
    present_->setStatusTip(tr("Shows the run full screen in large type, for a projector."));
    connect(present_, &QAction::triggered, this, &Teaching::present);
    predictFirst_->setCheckable(true);
    predictFirst_->setStatusTip(tr("In a presentation, hides the result of each step until the next key."));
    const auto enable = [this] {
        present_->setEnabled(session_.document().problem() != nullptr || session_.runs().run().size() > 0);
    };
    connect(&session.document(), &Document::problemChanged, this, enable);
    connect(&session.runs(), &Runs::runReplaced, this, enable);
    enable();
}

void Teaching::present() {
    if (presentation_ == nullptr) {
        presentation_ = new Presentation(session_, window_);
        presentation_->setPredictFirst(predictFirst_->isChecked());
        connect(predictFirst_, &QAction::toggled, presentation_, &Presentation::setPredictFirst);
        connect(presentation_, &Presentation::predictFirstChanged, predictFirst_, &QAction::setChecked);
    }
    session_.player().pause();
    presentation_->setScreen(window_->screen());
    presentation_->setGeometry(window_->screen()->geometry());
    presentation_->showFullScreen();
    presentation_->activateWindow();
}

void Teaching::addTeachingActions(QMenu& menu) {
    menu.addAction(present_);
    menu.addAction(predictFirst_);
    menu.addSeparator();
    auto* copies = new QMenu(tr("&Copy a Lesson to Edit"), &menu);
    for (const QString& path : builtInLessons()) {
        const std::variant<Lesson, QString> read = readLessonFile(path);
        const auto* lesson = std::get_if<Lesson>(&read);
        if (lesson == nullptr)
            continue;
        const QString title = QString(lesson->title).replace(u'&', "&&");
        menu.addAction(icon("lesson"), title, this, [this, path] { openLesson(path); });
        copies->addAction(title + "…", this, [this, path, source = lesson->source.toUtf8()] {
            exportFile(QFileInfo(path).baseName(), "lesson", tr("Lessons"),
                       [source](const std::stop_token&) { return source; });
        });
    }
    menu.addSeparator();
    menu.addAction(tr("&Open a Lesson…"), this, &Teaching::chooseLesson);
    menu.addMenu(copies);
}

void Teaching::chooseLesson() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open a lesson"), {}, tr("Lessons") + " (*.lesson)");
    if (!path.isEmpty())
        openLesson(path);
}

void Teaching::openLesson(const QString& path) {
    std::variant<Lesson, QString> read = readLessonFile(path);
    if (auto* lesson = std::get_if<Lesson>(&read)) {
        if (lesson->title.isEmpty())
            lesson->title = QFileInfo(path).completeBaseName();
        lessons_->start(std::move(*lesson));
        return;
    }
    QMessageBox box(QMessageBox::Warning, tr("The lesson cannot be opened"),
                    QFileInfo(path).fileName() + '\n' + std::get<QString>(read), QMessageBox::Ok, window_);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void Teaching::addExportActions(QMenu& menu) {
    QAction* rules = menu.addAction(tr("&Rules as LaTeX…"), this, [this] {
        exportFile("rules", "tex", "LaTeX",
                   [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token&) {
                       return rulesToLatex(run, cursor).toUtf8();
                   });
    });
    QAction* proof = menu.addAction(tr("&Proof as LaTeX…"), this, [this] {
        exportFile("proof", "tex", "LaTeX",
                   [run = session_.runs().run(), cursor = session_.runs().cursor()](const std::stop_token& stop) {
                       const bool proved = run.outcome().status == Status::Proved;
                       const Proof lemmas = proved ? proofOf(run, stop) : proofOf(run, run.stateAt(cursor).rules, stop);
                       return proofToLatex(run.signature(), lemmas, stop).toUtf8();
                   });
    });
    proof->setStatusTip(tr("The proof of the goal, or else of the rules at the cursor."));
    QAction* handout = menu.addAction(tr("Steps as a PDF &Handout…"), this, &Teaching::exportHandout);
    const auto enable = [=, this] {
        rules->setEnabled(!session_.runs().state().rules.empty());
        proof->setEnabled(rules->isEnabled() || session_.runs().run().outcome().status == Status::Proved);
        handout->setEnabled(session_.runs().run().size() > 0);
    };
    connect(&session_.runs(), &Runs::cursorMoved, handout, enable);
    enable();
}

void Teaching::exportHandout() {
    session_.player().pause();
    HandoutDialog dialog(session_.runs().run(), session_.runs().cursor(), window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const Handout handout{session_.document().title(), dialog.run(), dialog.steps(), session_.runs().current().notes};
    exportFile("handout", "pdf", "PDF", [handout](const std::stop_token& stop) { return handoutPdf(handout, stop); });
}

void Teaching::exportFile(const QString& name, const QString& extension, const QString& description, Producer produce) {
    const QString path = askExportPath(window_, name, extension, description);
    if (path.isEmpty())
        return;
    auto* progress = new QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 0, window_);
    progress->setMinimumDuration(400);
    progress->setValue(0);
    auto* job = new LatestJob(progress);
    const auto finish = [progress, window = window_](const std::optional<QString>& failure) {
        progress->reset();
        reportExport(window, failure);
        progress->deleteLater();
    };
    connect(progress, &QProgressDialog::canceled, progress, &QObject::deleteLater);
    connect(job, &LatestJob::failed, this, [finish] { finish(tr("A term is too large to export.")); });
    inBackground(
        *job,
        [path, produce = std::move(produce)](const std::stop_token& stop) { return saveBytes(produce(stop), path); },
        finish);
}

} // namespace joinery::ui
