#pragma once

#include "order/spec.hpp"
#include "picture/graph_view.hpp"

namespace joinery::ui {

class EditNotice;
class Session;

/// The precedence graph at the session's cursor. Edges can be dragged in and removed. A run by dependency pairs has
/// their graph here instead.
class PrecedencePanel : public QWidget {
    Q_OBJECT

public:
    explicit PrecedencePanel(Session& session, QWidget* parent = nullptr);

    GraphView& view() { return *view_; }
    /// Whether the graph of the cursor stands in its place.
    bool settled() const;

signals:
    /// A title for what it shows now.
    void subjectChanged(const QString& title);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void follow(const QString& link);
    void extendMenu(QMenu* menu, const QString& link);

    Session& session_;
    GraphView* view_;

    EditNotice* notice_;

    LatestJob job_;
    std::optional<std::pair<StepId, bool>> shown_; ///< the `Order` step, and whether its pairs are still new
};

} // namespace joinery::ui
