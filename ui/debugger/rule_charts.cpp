#include "debugger/rule_charts.hpp"

#include "debugger/ancestry.hpp"
#include "debugger/tries_map.hpp"
#include "picture/graph_view.hpp"
#include "picture/text_label.hpp"
#include "session/pacer.hpp"
#include "session/session.hpp"

#include <QBoxLayout>

namespace joinery::ui {
namespace {

Viewpoint viewpointOf(const Session& session) {
    return {session.runs().reached(), session.runs().cursor(), session.selection().rule()};
}

/// Puts the key above the view, and keeps the view up with the session.
void assembleChart(QWidget* page, Session& session, const Text& key, PictureView* view, std::function<void()> refresh) {
    auto* label = new TextLabel(page);
    label->setContent(key);
    label->setContentsMargins(16, 8, 16, 0);
    page->setBackgroundRole(QPalette::Base);
    page->setAutoFillBackground(true);
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(label);
    layout->addWidget(view, 1);
    auto* pacer = new Pacer(session, page, std::move(refresh), 400);
    QObject::connect(&session.selection(), &FactSelection::changed, pacer, &Pacer::request);
    QObject::connect(&session.runs(), &Runs::runReplaced, view, &PictureView::fit);
    QObject::connect(view, &PictureView::linkActivated, &session.navigator(), &Navigator::follow);
}

} // namespace

LifetimeTool::LifetimeTool(Session& session, QWidget* parent) : QWidget(parent), view_(new PictureView(this)) {
    view_->setAccessibleName(tr("Lifetimes of the rules"));
    view_->setExportName("lifetimes");
    view_->setPlaceholder(tr("Press Run. Every rule then appears here as a bar from its birth to its deletion."));
    const Text key =
        fill(tr("Each bar runs from a rule’s birth to its end: %1, %2, or %3 by going back."),
             {Text(tr("still holding")).inked(Ink::New).bold(), Text(tr("deleted")).inked(Ink::Deleted).bold(),
              Text(tr("undone")).inked(Ink::Muted).bold()});
    assembleChart(this, session, key, view_, [this, &session] {
        view_->build([run = session.runs().run(), viewpoint = viewpointOf(session)](
                         const Unfolded&, const std::stop_token&) { return lifetimePicture(run, viewpoint); });
    });
}

AncestryTool::AncestryTool(Session& session, QWidget* parent) : QWidget(parent), view_(new GraphView(this)) {
    view_->setAccessibleName(tr("Ancestry of the rules"));
    view_->setExportName("ancestry");
    view_->setPlaceholder(tr("Press Run. Every rule then appears here below the rules that it came from."));
    const Text key =
        fill(tr("Select a rule to see its %1 and %2. Solid arrows are overlaps, dashed ones deletions. Dim "
                "rules are work that the final system never needed."),
             {Text(tr("ancestors")).tinted(Ink::Outer), Text(tr("descendants")).tinted(Ink::Inner)});
    connect(&session.runs(), &Runs::runReplaced, &job_, &LatestJob::cancel);
    assembleChart(this, session, key, view_, [this, &session] {
        job_.request([this, run = session.runs().run(), viewpoint = viewpointOf(session)](const std::stop_token& stop) {
            return LatestJob::Delivery([this, graph = ancestryGraph(run, viewpoint, stop)] { view_->setGraph(graph); });
        });
    });
}

TriesTool::TriesTool(Session& session, QWidget* parent) : QWidget(parent) {
    auto* view = new PictureView(this);
    view->setAccessibleName(tr("Map of the tries"));
    view->setExportName("tries");
    view->setPlaceholder(tr("The run has not gone back to any choice. If it does, its tries appear here."));
    const Text key =
        tr("Each try stands below the one whose choice it takes back. Its bar shows how many rules it made.");
    assembleChart(this, session, key, view, [view, &session] {
        view->build([run = session.runs().run(), viewpoint = viewpointOf(session)](
                        const Unfolded&, const std::stop_token& stop) { return triesPicture(run, viewpoint, stop); });
    });
}

} // namespace joinery::ui
