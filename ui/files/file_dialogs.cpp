#include "files/file_dialogs.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace joinery::ui {
namespace {

void prepareBox(QMessageBox& box, QMessageBox::Icon icon, const QString& what, const QString& why) {
    box.setWindowTitle("Joinery");
    box.setIcon(icon);
    box.setTextFormat(Qt::PlainText);
    box.setText(what + "\n\n" + why);
}

} // namespace

QString FileDialogs::askOpenPath(const QString& folder) const {
    return QFileDialog::getOpenFileName(
        window_, tr("Open"), folder,
        tr("Problems and saved runs") +
            " (*.eqs *.trs *.ari *.p *.ax *.tptp *.xml *.srs *.in *.maude *.g *.sage *.txt *.tex *.joinery *.lesson *.exercise);;" +
            tr("All files") + " (*)");
}

QString FileDialogs::askSavePath(const QString& suggestion) const {
    const QStringList suffixes{"eqs", "joinery", "trs", "ari", "p"};
    const QStringList filters{tr("Joinery problem") + " (*.eqs)",
                              tr("Saved run, with branches, notes and breakpoints") + " (*.joinery)", "TRS (*.trs)",
                              "ARI (*.ari)", "TPTP (*.p *.tptp)"};
    QFileDialog dialog(window_, tr("Save As"), QFileInfo(suggestion).path());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const QString suffix = QFileInfo(suggestion).suffix().toLower().replace("tptp", "p");
    const qsizetype chosen = std::max<qsizetype>(suffixes.indexOf(suffix), 0);
    dialog.selectNameFilter(filters[chosen]);
    dialog.setDefaultSuffix(suffixes[chosen]);
    dialog.selectFile(QFileInfo(suggestion).fileName());
    QObject::connect(&dialog, &QFileDialog::filterSelected,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

FileDialogs::Unsaved FileDialogs::askAboutUnsaved(const QString& title, bool runs) const {
    QMessageBox box(window_);
    prepareBox(box, QMessageBox::Question,
               title.isEmpty() ? tr("Save your work?") : tr("Save your work on “%1”?").arg(title),
               runs ? tr("Your branches, notes and edits will be lost unless you save them as a run.")
                    : tr("Your edits will be lost unless you save them."));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Discard)->setText(tr("&Don’t Save"));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Save      ? Unsaved::Save
           : answer == QMessageBox::Discard ? Unsaved::Discard
                                            : Unsaved::Stay;
}

FileDialogs::Orphan FileDialogs::askAboutOrphan(const QString& title) const {
    QMessageBox box(window_);
    prepareBox(box, QMessageBox::Question, tr("Joinery did not close normally last time."),
               title.isEmpty() ? tr("A copy of your unsaved work was kept.")
                               : tr("A copy of your unsaved work on “%1” was kept.").arg(title));
    box.setStandardButtons(QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel);
    box.button(QMessageBox::Open)->setText(tr("&Recover"));
    box.button(QMessageBox::Discard)->setText(tr("&Delete the Copy"));
    box.button(QMessageBox::Cancel)->setText(tr("&Later"));
    box.setDefaultButton(QMessageBox::Open);
    const int answer = box.exec();
    return answer == QMessageBox::Open      ? Orphan::Recover
           : answer == QMessageBox::Discard ? Orphan::Discard
                                            : Orphan::Later;
}

void FileDialogs::warn(const QString& what, const QString& why) const {
    QMessageBox box(window_);
    prepareBox(box, QMessageBox::Warning, what, why);
    box.exec();
}

} // namespace joinery::ui
