#pragma once

#include <QObject>
#include <QString>

#include <cstdint>

namespace joinery::ui {

class FactSelection;
class Runs;

/// A part of the window that one view can ask for on behalf of the user.
enum class View : std::uint8_t {
    Step, ///< takes "itself", for the last step of a run and not its result
    ByHand,
    Exercise,
    Gallery,
    Editor,
    Settings,
    Precedence,
    Playground, ///< takes a term
    Goal,       ///< takes an equation
    Landscape,
    Termination,
    TermComparison,
    Confluence,
    Equivalence,
    Criteria,
    Divergence,
    Elements,
    Search, ///< "Find an ordering for me"
    Story,  ///< of the selected rule
    Lifetimes,
    Ancestry,
    Tries,
    Branches,
    Breakpoints,
};

QString viewLink(View view);

/// How a view sends the user elsewhere, or tells them something, without knowing the window.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(Runs& runs, FactSelection& selection) : runs_(runs), selection_(selection) {}

    /// Follows a link of picture/text.hpp: selects a rule, goes to a step or opens a view. False for a link of another
    /// kind.
    bool follow(const QString& link);
    /// Asks the window to bring a view to the front.
    void reveal(View view, const QString& argument = {}) { emit viewWanted(view, argument); }
    /// Has the window show a plain sentence on why something was refused or has paused.
    void notify(const QString& sentence) { emit notice(sentence); }

signals:
    void viewWanted(joinery::ui::View view, const QString& argument);
    void notice(const QString& sentence);

private:
    Runs& runs_;
    FactSelection& selection_;
};

} // namespace joinery::ui
