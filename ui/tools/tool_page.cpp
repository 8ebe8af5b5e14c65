#include "tools/tool_page.hpp"

#include "picture/picture_view.hpp"
#include "picture/text_label.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "widgets/text_table.hpp"

namespace joinery::ui {

ToolPage::ToolPage(QWidget* parent) : QWidget(parent), sentence_(new TextLabel(this)) {
    constexpr int readersPause = 120;
    delay_.setSingleShot(true);
    delay_.setInterval(readersPause);
    connect(&delay_, &QTimer::timeout, this, [this] {
        stale_ = false;
        refresh();
    });
    connect(&job_, &LatestJob::failed, this, [this](std::optional<Limit> limit) {
        emit interrupted();
        complain(tr("This could not be worked out.") + (limit ? ' ' + translated(describe(*limit)) : QString()));
    });
    connect(sentence_, &QLabel::linkActivated, this, [this](const QString& link) {
        if (link == "again:0")
            invalidate();
        else if (link == "stop:0")
            stop();
        else
            emit linkActivated(link);
    });
}

const Text& ToolPage::sentence() const {
    return sentence_->content();
}

void ToolPage::invalidate() {
    stale_ = true;
    if (isVisible() && !delay_.isActive())
        delay_.start();
}

void ToolPage::obeyStop(Session& session) {
    QList<ToolPage*> pages = findChildren<ToolPage*>();
    pages << this;
    Player* player = &session.player();
    for (ToolPage* page : pages) {
        connect(player, &Player::stopped, page, &ToolPage::stop);
        connect(page, &ToolPage::workingChanged, player,
                [player, page](bool working) { player->setWorking(page, working); });
        connect(
            page, &QObject::destroyed, player, [player, page] { player->setWorking(page, false); },
            Qt::QueuedConnection);
    }
}

void ToolPage::stop() {
    if (!job_.busy())
        return;
    job_.cancel();
    emit interrupted();
    say(Text(tr("Stopped.")) + Text(" ") + Text(tr("Go on")).linked("again:0"));
}

void ToolPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (stale_)
        invalidate();
}

void ToolPage::hideEvent(QHideEvent* event) {
    QWidget::hideEvent(event);
    delay_.stop();
}

void ToolPage::say(Text sentence) {
    emit workingChanged(false);
    sentence_->setVisible(!sentence.empty());
    sentence_->setContent(std::move(sentence));
}

void ToolPage::sayWorking(const QString& sentence) {
    say(Text(sentence) + Text(" ") + Text(tr("Stop")).linked("stop:0"));
    emit workingChanged(true);
}

void ToolPage::complain(const QString& sentence) {
    say(Text(sentence).inked(Ink::Deleted));
}

void ToolPage::adopt(PictureView* view, const QString& accessibleName, const QString& exportName,
                     const QString& placeholder) {
    view->setAccessibleName(accessibleName);
    view->setExportName(exportName);
    view->setObjectName(exportName);
    view->setPlaceholder(placeholder);
    connect(view, &PictureView::linkActivated, this, &ToolPage::linkActivated);
}

void ToolPage::adopt(TextTable* table, const QString& accessibleName, const QString& placeholder) {
    table->setAccessibleName(accessibleName);
    table->setPlaceholderText(placeholder);
    connect(table, &TextTable::linkActivated, this, &ToolPage::linkActivated);
}

} // namespace joinery::ui
