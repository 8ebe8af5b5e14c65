#pragma once

#include <QObject>
#include <QString>

#include <memory>

class QAction;
class QMenu;
class QWidget;

namespace joinery::ui {

class Session;

/// Opens and saves a session's problem and runs, and sees that no work is lost. It takes files dropped on the window.
class FileController : public QObject {
    Q_OBJECT

public:
    /// The window is its parent, and the parent of its dialogs.
    FileController(Session& session, QWidget* window);
    ~FileController() override;

    /// Adds New, Open, Open Recent, Save, Save As and Save Run to the menu.
    void fill(QMenu* menu);
    QAction* openAction() const;
    QAction* saveAction() const;

    /// Asks about unsaved work, then opens a problem or a saved run. A saved run is checked in the background, so
    /// `Document::opened` may come later. Failures are shown to the user.
    void open(const QString& path);
    /// Writes a saved run or the problem, in the format of the extension. Failures are shown to the user.
    bool saveTo(const QString& path);
    /// Offers to save unsaved work; false if the user wants to stay. Call it before closing, or opening an example.
    bool mayDiscard();
    /// Starts keeping a copy of unsaved work, and offers the copy that a crash left behind, if there is one. Call it
    /// once, when the window is shown to a user. True if the user took the offer.
    bool startRecovery();

signals:
    /// A plain sentence for the status line, such as "Saved groups.eqs."
    void notice(const QString& sentence);
    /// The file to open is a lesson.
    void lessonChosen(const QString& path);

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace joinery::ui
