#pragma once

#include "picture/latest_job.hpp"
#include "picture/text.hpp"

#include <QTimer>
#include <QWidget>

namespace joinery::ui {

class PictureView;
class TextLabel;

/// A panel that works only while it is seen, and no more often than a reader can follow.
class ToolPage : public QWidget {
    Q_OBJECT

public:
    explicit ToolPage(QWidget* parent);

    /// Whether it is about to work, or is working in the background.
    bool busy() const { return job_.busy() || delay_.isActive(); }
    /// The sentence on what it shows.
    const Text& sentence() const;

signals:
    /// A link that the panel does not handle itself.
    void linkActivated(const QString& link);

protected:
    virtual void refresh() = 0;
    /// Asks for `refresh` soon, or when the panel is next shown.
    void invalidate();
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

    LatestJob& job() { return job_; }
    TextLabel* sentenceLabel() const { return sentence_; }
    void say(Text sentence);
    /// A view whose links reach `linkActivated`.
    PictureView* makeView(const QString& accessibleName, const QString& exportName, const QString& placeholder);

private:
    LatestJob job_;
    QTimer delay_;
    TextLabel* sentence_;
    bool stale_ = true;
};

} // namespace joinery::ui
