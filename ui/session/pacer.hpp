#pragma once

#include <QTimer>

#include <functional>

class QWidget;

namespace joinery::ui {

class Session;

/// Keeps a view up to date without wasting the engine's time: at once while the session is paused, a few times a
/// second while it plays fast, and not at all while the view is hidden.
class Pacer : public QObject {
public:
    /// The view owns it. It refreshes whenever the cursor moves, and on `request`.
    Pacer(Session& session, QWidget* view, std::function<void()> refresh, int milliseconds = 100);

    void request();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void flush();

    Session& session_;
    QWidget* view_;
    std::function<void()> refresh_;
    QTimer rest_;
    bool stale_ = true;
};

} // namespace joinery::ui
