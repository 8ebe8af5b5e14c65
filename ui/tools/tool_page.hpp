#pragma once

#include "jobs/latest_job.hpp"
#include "picture/text.hpp"

#include <QTimer>
#include <QWidget>

namespace joinery::ui {

class PictureView;
class Session;
class TextLabel;
class TextTable;

/// A panel that works only while it is seen, and no more often than a reader can follow.
class ToolPage : public QWidget {
    Q_OBJECT

public:
    explicit ToolPage(QWidget* parent);

    /// Whether it is about to work, or is working in the background.
    bool busy() const { return job_.busy() || delay_.isActive(); }
    /// The sentence on what it shows.
    const Text& sentence() const;
    /// None unless it judges termination or confluence; null while it has no verdict.
    virtual std::optional<VerdictPtr> verdictOnRules() const { return std::nullopt; }

signals:
    /// A link that the panel does not handle itself.
    void linkActivated(const QString& link);
    /// The background work was stopped or failed, so it will deliver nothing.
    void interrupted();
    /// Whether its sentence says that it is at work.
    void workingChanged(bool working);

protected:
    virtual void refresh() = 0;
    /// Asks for `refresh` soon, or when the panel is next shown.
    void invalidate();
    /// Lets the window's Stop end the work of this panel and of those inside it.
    void obeyStop(Session& session);
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    LatestJob& job() { return job_; }
    TextLabel* sentenceLabel() const { return sentence_; }
    void say(Text sentence);
    /// Says what is going on, with a link that stops it.
    void sayWorking(const QString& sentence);
    void complain(const QString& sentence);
    /// Names a view, and lets its links reach `linkActivated`.
    void adopt(PictureView* view, const QString& accessibleName, const QString& exportName, const QString& placeholder);
    void adopt(TextTable* table, const QString& accessibleName, const QString& placeholder);

private:
    void stop();

    LatestJob job_;
    QTimer delay_;
    TextLabel* sentence_;
    bool stale_ = true;
};

} // namespace joinery::ui
