#include "teaching/teaching.hpp"

#include "format/cpf/cpf.hpp"
#include "jobs/background.hpp"
#include "picture/export.hpp"
#include "picture/latex_export.hpp"
#include "session/session.hpp"
#include "teaching/exercise_strip.hpp"
#include "teaching/handout.hpp"
#include "teaching/handout_dialog.hpp"
#include "tools/tool_page.hpp"

#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QProgressDialog>

namespace joinery::ui {

Teaching::Teaching(Session& session, QWidget* window, LessonPanel::MayReplace mayReplace)
    : QObject(window), session_(session), window_(window), mayReplace_(std::move(mayReplace)),
      lessons_(new LessonPanel(session, mayReplace_, window)) {}

void Teaching::addTeachingActions(QMenu& menu) {

    auto* copies = new QMenu(tr("&Copy One to Edit"), &menu);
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
    QMenu* exercises = menu.addMenu(icon("hand"), tr("&Exercises"));
    copies->addSeparator();
    for (const QString& path : builtInExercises()) {
        const std::variant<Exercise, QString> read = loadExercise(path);
        const auto* exercise = std::get_if<Exercise>(&read);
        if (exercise == nullptr)
            continue;
        const QString title = QString::fromStdString(exercise->title).replace(u'&', "&&");
        exercises->addAction(title, this, [this, path] { openLesson(path); });
        copies->addAction(title + "…", this, [this, path, source = QByteArray::fromStdString(exercise->source)] {
            exportFile(QFileInfo(path).baseName(), "exercise", tr("Exercises"),
                       [source](const std::stop_token&) { return source; });
        });
    }
    menu.addSeparator();
    menu.addAction(tr("&Open a Lesson or an Exercise…"), this, &Teaching::chooseLesson);
    menu.addMenu(copies);
}

void Teaching::chooseLesson() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open a lesson or an exercise"), {},
                                                      tr("Lessons and exercises") + " (*.lesson *.exercise)");
    if (!path.isEmpty())
        openLesson(path);
}

void Teaching::openLesson(const QString& path) {
    if (path.endsWith(".exercise", Qt::CaseInsensitive)) {
        std::variant<Exercise, QString> read = loadExercise(path);
        if (const auto* fault = std::get_if<QString>(&read))
            refuse(path, *fault);
        else if (mayReplace_())
            session_.openExercise(std::get<Exercise>(std::move(read)));
        return;
    }
    std::variant<Lesson, QString> read = readLessonFile(path);
    if (auto* lesson = std::get_if<Lesson>(&read)) {
        if (lesson->title.isEmpty())
            lesson->title = QFileInfo(path).completeBaseName();
        lessons_->start(std::move(*lesson));
        return;
    }
    refuse(path, std::get<QString>(read));
}

void Teaching::refuse(const QString& path, const QString& why) {
    QMessageBox box(QMessageBox::Warning, tr("The file cannot be opened"), QFileInfo(path).fileName() + '\n' + why,
                    QMessageBox::Ok, window_);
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
    menu.addAction(tr("Certificate for Ce&TA…"), this, &Teaching::exportCertificate)
        ->setStatusTip(
            tr("The verdict of the Termination or Confluence tool if one is open, or else of the run, as CPF."));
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
    const Handout handout{session_.runs().current().name, dialog.run(), dialog.steps(), session_.runs().current().notes,
                          dialog.lastCursor()};
    exportFile("handout", "pdf", "PDF", [handout](const std::stop_token& stop) { return handoutPdf(handout, stop); });
}

template <typename Work, typename Done>
void Teaching::withProgress(Work work, Done done) {
    auto* progress = new QProgressDialog(tr("Exporting…"), tr("Cancel"), 0, 0, window_);
    progress->setMinimumDuration(400);
    progress->setValue(0);
    auto* job = new LatestJob(progress);
    connect(progress, &QProgressDialog::canceled, progress, &QObject::deleteLater);
    connect(job, &LatestJob::failed, this, [progress, window = window_] {
        progress->reset();
        reportExport(window, tr("A term is too large to export."));
        progress->deleteLater();
    });
    inBackground(*job, std::move(work), [progress, done = std::move(done)](auto result) {
        progress->reset();
        done(result);
        progress->deleteLater();
    });
}

void Teaching::exportFile(const QString& name, const QString& extension, const QString& description, Producer produce) {
    const QString path = askExportPath(window_, name, extension, description);
    if (!path.isEmpty())
        withProgress([path, produce = std::move(produce)](
                         const std::stop_token& stop) { return saveBytes(produce(stop), path); },
                     [window = window_](const std::optional<QString>& failure) { reportExport(window, failure); });
}

/// The certificate is made first, so that nobody is asked for a name where there will be no file.
void Teaching::exportCertificate() {
    const QList<ToolPage*> pages = window_->findChildren<ToolPage*>();
    const auto judge =
        std::ranges::find_if(pages, [](const ToolPage* page) { return page->isVisible() && page->verdictOnRules(); });
    const std::optional<VerdictPtr> onRules = judge != pages.end() ? (*judge)->verdictOnRules() : std::nullopt;
    withProgress(
        [onRules, run = session_.runs().run()](const std::stop_token& stop) {
            return onRules ? cpfOfRules(*onRules, stop) : cpfOfRun(run, stop);
        },
        [this](const Cpf& cpf) {
            if (!cpf.note.empty())
                QMessageBox(QMessageBox::Information,
                            cpf.text.empty() ? tr("No certificate is written") : tr("Certificate"),
                            translated(cpf.note), QMessageBox::Ok, window_)
                    .exec();
            if (!cpf.text.empty())
                exportFile("certificate", "xml", "CPF",
                           [bytes = QByteArray::fromStdString(cpf.text)](const std::stop_token&) { return bytes; });
        });
}

} // namespace joinery::ui
