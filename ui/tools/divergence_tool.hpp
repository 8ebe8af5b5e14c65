#pragma once

#include "tools/tool_page.hpp"

class QPushButton;

namespace joinery::ui {

class DivergenceWatch;
class Session;

/// Shows a family of ever larger rules and the overlap that feeds it, and offers to go back to the choice behind it.
class DivergenceTool : public ToolPage {
    Q_OBJECT

public:
    DivergenceTool(Session& session, DivergenceWatch& watch, QWidget* parent = nullptr);

private:
    void refresh() override;

    Session& session_;
    DivergenceWatch* watch_;
    PictureView* family_;
    PictureView* overlap_;
    QPushButton* back_;
};

} // namespace joinery::ui
