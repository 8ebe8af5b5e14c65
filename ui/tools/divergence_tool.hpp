#pragma once

#include "tools/tool_page.hpp"

namespace joinery::ui {

class DivergenceWatch;
class Session;
class WaysOutBar;

/// Shows a family of ever larger rules and the overlap that feeds it, and offers ways out.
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
    WaysOutBar* ways_;
};

} // namespace joinery::ui
