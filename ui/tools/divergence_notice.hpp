#pragma once

#include <QFrame>

namespace joinery::ui {

class DivergenceWatch;
class Session;

/// A strip for the top of the window. It shows itself while the run seems to diverge, and hides itself otherwise.
class DivergenceNotice : public QFrame {
    Q_OBJECT

public:
    DivergenceNotice(Session& session, const DivergenceWatch& watch, QWidget* parent = nullptr);

private:
    bool dismissed_ = false;
};

} // namespace joinery::ui
