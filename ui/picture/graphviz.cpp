// The only file that calls Graphviz. It is not thread-safe even with separate contexts, so every call is made on one
// thread with one context. It sees generated names and measured sizes, never a user's text.

#include "picture/graphviz.hpp"

#include "jobs/job_pool.hpp"
#include "picture/plain_layout.hpp"

#include <graphviz/gvc.h>

#include <algorithm>
#include <future>

namespace joinery::ui {
namespace {

constexpr double pointsPerInch = 72;

/// QByteArray writes numbers without the locale.
QByteArray inches(double points) {
    return QByteArray::number(points / pointsPerInch, 'f', 4);
}

QByteArray dotSource(const Graph& graph, std::span<const QSizeF> sizes) {
    const bool labelled = std::ranges::any_of(graph.edges, [](const GraphEdge& edge) { return !edge.label.empty(); });
    QByteArray dot = "digraph{nodesep=0.28;ranksep=" + QByteArray(labelled || graph.isOrder ? "0.3" : "0.45") + ';';
    if (graph.leftToRight)
        dot += "rankdir=LR;";
    if (graph.ring)
        dot += "oneblock=true;mindist=" + inches(graph.nodes.size() > 8 ? 12 : 40) + ';';
    // Bounds the rounds of optimisation, whose cost grows much faster than the graph.
    if (graph.nodes.size() + graph.edges.size() > 300)
        dot += "nslimit=2;nslimit1=2;mclimit=0.2;";
    dot += "node[label=\"\",fixedsize=true];edge[arrowsize=0.7];";
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const bool circle = graph.nodes[i].round && sizes[i].width() < 1.5 * sizes[i].height();
        dot += 'n' + QByteArray::number(qulonglong(i)) + "[shape=" + (circle ? "ellipse" : "box") +
               ",width=" + inches(sizes[i].width() + 3) + ",height=" + inches(sizes[i].height() + 3) + "];";
    }
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        const GraphEdge& edge = graph.edges[i];
        dot += 'n' + QByteArray::number(qulonglong(edge.from)) + "->n" + QByteArray::number(qulonglong(edge.to)) +
               "[id=" + QByteArray::number(qulonglong(i)) + (edge.ranks ? "" : ",constraint=false");
        if (!edge.label.empty()) {
            // An empty table of fixed size keeps room for the label.
            const QSize size = textSize(edge.label, captionSize).toSize();
            dot += R"(,label=<<table border="0" fixedsize="true" width=")" + QByteArray::number(size.width() + 12) +
                   R"(" height=")" + QByteArray::number(size.height()) + R"("><tr><td></td></tr></table>>)";
        }
        dot += "];";
    }
    return dot + '}';
}

QPointF flipped(pointf point) {
    return {point.x, -point.y};
}

EdgeRoute routeOf(Agedge_t* edge) {
    EdgeRoute route;
    if (ED_label(edge) != nullptr)
        route.label = flipped(ED_label(edge)->pos);
    if (ED_spl(edge) == nullptr || ED_spl(edge)->size == 0)
        return route;
    const bezier& curve = ED_spl(edge)->list[0];
    const std::span points(curve.list, std::size_t(curve.size));
    route.path.moveTo(flipped(points[0]));
    for (std::size_t i = 1; i + 2 < points.size(); i += 3)
        route.path.cubicTo(flipped(points[i]), flipped(points[i + 1]), flipped(points[i + 2]));
    if (curve.eflag != 0)
        route.path.lineTo(flipped(curve.ep));
    return route;
}

/// Fills in the centres and the routes. False if Graphviz fails, as it does without its plugins.
bool runGraphviz(const QByteArray& source, const char* engine, GraphLayout& layout) {
    static GVC_t* const context = [] {
        agseterr(AGMAX);
        return gvContext();
    }();
    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph(agmemread(source.constData()), agclose);
    if (!graph || gvLayout(context, graph.get(), engine) != 0)
        return false;
    QByteArray id = "id";
    for (Agnode_t* node = agfstnode(graph.get()); node != nullptr; node = agnxtnode(graph.get(), node)) {
        layout.nodes.at(QByteArray(agnameof(node)).mid(1).toULongLong()).moveCenter(flipped(ND_coord(node)));
        for (Agedge_t* edge = agfstout(graph.get(), node); edge != nullptr; edge = agnxtout(graph.get(), edge))
            layout.edges.at(QByteArray(agget(edge, id.data())).toULongLong()) = routeOf(edge);
    }
    gvFreeLayout(context, graph.get());
    return true;
}

JobPool& layoutThread() {
    static JobPool pool(1);
    return pool;
}

} // namespace

GraphLayout layeredLayout(const Graph& graph, std::span<const QSizeF> sizes) {
    GraphLayout layout{.edges = std::vector<EdgeRoute>(graph.edges.size())};
    QSizeF largest(0, 0);
    for (const QSizeF size : sizes) {
        layout.nodes.emplace_back(QPointF(), size);
        largest = largest.expandedTo(size);
    }
    if (graph.nodes.empty())
        return layout;
    const auto task = std::make_shared<std::packaged_task<bool()>>(
        [source = dotSource(graph, sizes), engine = graph.ring ? "circo" : "dot", &layout] {
            return runGraphviz(source, engine, layout);
        });
    std::future<bool> done = task->get_future();
    layoutThread().start([task] { (*task)(); });
    if (!done.get())
        return plainLayout(graph, largest);
    return layout;
}

} // namespace joinery::ui
