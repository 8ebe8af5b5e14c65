#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>

class QAction;
class QActionGroup;
class QMenu;
class QToolBar;

namespace joinery::ui {

class Session;

/// The commands that play a run and move through it, as named actions for the menu and the tool bar.
class RunControls : public QObject {
    Q_OBJECT

public:
    RunControls(Session& session, QWidget* window);

    void fillRunMenu(QMenu& menu);
    void fillGoMenu(QMenu& menu);
    void fillToolBar(QToolBar& bar);
    QAction* findOrderingAction() const { return findOrdering_; }
    /// What a key without modifiers does where no widget has a use for it, or null.
    QAction* actionForKey(int key) const;
    /// Stop also ends the search for an ordering.
    void setSearching(bool searching);

private:
    QAction* add(const char* name, const QString& text, const QList<QKeySequence>& keys,
                 const std::function<void()>& act);
    void addMoves();
    void addOrderings();
    void addModes();
    void addSpeed(QToolBar& bar);
    void addMenuButton(QToolBar& bar, QMenu* menu, const QString& name, const std::function<QString()>& label);
    void addBranches(QToolBar& bar);
    void changeSpeed(int notches);
    void refresh();

    Session& session_;
    QAction* run_;
    QAction* finish_;
    QAction* stop_;
    QAction* findOrdering_ = nullptr;
    QList<QAction*> backward_; ///< from the shortest move to the longest, like `forward_`
    QList<QAction*> forward_;
    QMenu* orderings_;
    QMenu* modes_;
    QActionGroup* orderingGroup_;
    QActionGroup* modeGroup_;
    bool searching_ = false;
};

/// Takes the key out of what a button or a tip shows of the action. Qt drops an “&”, but not the “(&R)” of Japanese.
void hideMnemonic(QAction& action);

} // namespace joinery::ui
