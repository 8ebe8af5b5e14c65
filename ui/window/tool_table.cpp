#include "window/tool_table.hpp"

#include "debugger/branch_tool.hpp"
#include "debugger/by_hand_page.hpp"
#include "debugger/rule_charts.hpp"
#include "ordering/comparison_tool.hpp"
#include "ordering/ordering_details.hpp"
#include "ordering/search_tool.hpp"
#include "ordering/termination_tool.hpp"
#include "teaching/answer_page.hpp"
#include "teaching/gallery.hpp"
#include "tools/confluence_tool.hpp"
#include "tools/criteria_tool.hpp"
#include "tools/divergence_tool.hpp"
#include "tools/equivalence_tool.hpp"
#include "tools/goal_tool.hpp"
#include "tools/playground_tool.hpp"
#include "window/step_page.hpp"
#include "window/workspace.hpp"

#include <QCoreApplication>

#include <algorithm>

namespace joinery::ui {
namespace {

template <class Page>
QWidget* makePage(Workspace& workspace) {
    return new Page(workspace.session());
}

QWidget* makeGallery(Workspace& workspace) {
    auto* gallery = new Gallery;
    QObject::connect(gallery, &Gallery::exampleChosen, &workspace, &Workspace::exampleChosen);
    QObject::connect(gallery, &Gallery::lessonChosen, &workspace, &Workspace::lessonChosen);
    return gallery;
}

QWidget* makeDivergence(Workspace& workspace) {
    return new DivergenceTool(workspace.session(), workspace.divergenceWatch());
}

QWidget* makeSearch(Workspace& workspace) {
    auto* search = new SearchTool(workspace.session());
    QObject::connect(search, &SearchTool::busyChanged, &workspace,
                     [&workspace, search] { emit workspace.searchingChanged(search->busy()); });
    return search;
}

template <class Page>
auto calling(void (Page::*take)(const QString&)) {
    return [take](QWidget* page, const QString& argument) { (static_cast<Page*>(page)->*take)(argument); };
}

template <class Page>
auto calling(void (Page::*act)()) {
    return [act](QWidget* page, const QString&) { (static_cast<Page*>(page)->*act)(); };
}

template <class Page>
void startIfAsked(QWidget* page, const QString& argument) {
    if (argument == "start")
        static_cast<Page*>(page)->start();
}

class ToolTable {
    Q_DECLARE_TR_FUNCTIONS(ToolTable)

public:
    static std::vector<Tool> rows() {
        // clang-format off
        return {
            {.view = View::Step, .title = tr("Step"), .make = makePage<StepPage>, .room = Room::Run,
             .group = MenuGroup::View, .command = tr("Picture of the &Step"), .key = Qt::CTRL | Qt::Key_1,
             .argument = "tab"},
            {.view = View::Precedence, .title = tr("Ordering"), .make = makePage<OrderingDetails>, .room = Room::Cursor,
             .group = MenuGroup::View, .command = tr("The &Ordering in Full"), .key = Qt::CTRL | Qt::Key_7},
            // These two come and go with the mode and the exercise.
            {.view = View::ByHand, .title = tr("By Hand"), .make = makePage<ByHandPage>},
            {.view = View::Exercise, .title = tr("Answer"), .make = makePage<AnswerPage>, .room = Room::Whole},
            {.view = View::Gallery, .title = tr("Examples"), .make = makeGallery,
             .group = MenuGroup::File, .command = tr("&Examples"), .key = Qt::CTRL | Qt::Key_E, .icon = "examples"},

            {.view = View::Lifetimes, .title = tr("Lifetimes"), .make = makePage<LifetimeTool>, .room = Room::Cursor,
             .group = MenuGroup::Rules, .command = tr("&Lifetimes of the Rules"), .key = Qt::CTRL | Qt::Key_L},
            {.view = View::Ancestry, .title = tr("Ancestry"), .make = makePage<AncestryTool>, .room = Room::Cursor,
             .group = MenuGroup::Rules, .command = tr("&Ancestry of the Rules"),
             .key = Qt::CTRL | Qt::SHIFT | Qt::Key_A},
            {.view = View::Tries, .title = tr("Tries"), .make = makePage<TriesTool>, .room = Room::Cursor,
             .group = MenuGroup::Rules, .command = tr("Map of the &Tries"), .key = Qt::CTRL | Qt::Key_T},
            {.view = View::Divergence, .title = tr("Divergence"), .make = makeDivergence,
             .group = MenuGroup::Rules, .command = tr("&Divergence")},
            {.view = View::Branches, .title = tr("Branches"), .make = makePage<BranchTool>,
             .group = MenuGroup::Branches, .command = tr("&Compare Branches and Runs"), .key = Qt::CTRL | Qt::Key_B,
             .icon = "compare"},

            {.view = View::Playground, .title = tr("Rewrite"), .make = makePage<PlaygroundTool>,
             .instruct = calling(&PlaygroundTool::setTerm),
             .group = MenuGroup::Rewriting, .command = tr("&Rewrite a Term"), .key = Qt::CTRL | Qt::Key_2},
            {.view = View::Elements, .host = View::Playground, .instruct = calling(&PlaygroundTool::showNormalForms),
             .group = MenuGroup::Rewriting, .command = tr("List the &Normal Forms")},
            {.view = View::Goal, .title = tr("Prove"), .make = makePage<GoalTool>,
             .instruct = calling(&GoalTool::setGoal),
             .group = MenuGroup::Rewriting, .command = tr("&Prove a Goal"), .key = Qt::CTRL | Qt::Key_3},
            {.view = View::Landscape, .host = View::Goal, .instruct = calling(&GoalTool::showLandscape),
             .group = MenuGroup::Rewriting, .command = tr("Proof &Landscape")},

            {.view = View::Termination, .title = tr("Termination"), .make = makePage<TerminationTool>,
             .group = MenuGroup::Checks, .command = tr("Check &Termination"), .key = Qt::CTRL | Qt::Key_4},
            {.view = View::Confluence, .title = tr("Confluence"), .make = makePage<ConfluenceTool>,
             .group = MenuGroup::Checks, .command = tr("Check &Confluence"), .key = Qt::CTRL | Qt::Key_5},
            {.view = View::TermComparison, .title = tr("Compare Terms"), .make = makePage<ComparisonTool>,
             .instruct = calling(&ComparisonTool::setEquation),
             .group = MenuGroup::Checks, .command = tr("Co&mpare Two Terms"), .key = Qt::CTRL | Qt::Key_6},
            {.view = View::Equivalence, .title = tr("Compare Systems"), .make = makePage<EquivalenceTool>,
             .group = MenuGroup::Checks, .command = tr("Compare Two &Systems")},

            // Its command is one of the `RunControls`, since the tool bar has it too.
            {.view = View::Search, .title = tr("Find an Ordering"), .make = makeSearch,
             .instruct = startIfAsked<SearchTool>},
            {.view = View::Criteria, .title = tr("Criteria"), .make = makePage<CriteriaTool>,
             .instruct = startIfAsked<CriteriaTool>,
             .group = MenuGroup::Strategy, .command = tr("Try &Every Criterion"), .argument = "start"},
        };
        // clang-format on
    }
};

} // namespace

std::vector<Tool> toolTable() {
    return ToolTable::rows();
}

std::optional<Tool> toolFor(View view) {
    const std::vector<Tool> tools = toolTable();
    const auto found = std::ranges::find(tools, view, &Tool::view);
    return found == tools.end() ? std::nullopt : std::optional(*found);
}

} // namespace joinery::ui
