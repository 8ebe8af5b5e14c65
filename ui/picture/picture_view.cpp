#include "picture/picture_view.hpp"

#include "picture/export.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHBoxLayout>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QScrollBar>
#include <QToolButton>

namespace joinery::ui {
namespace {

constexpr double fitMargin = 10;
constexpr double largestZoom = 8;

} // namespace

PictureView::PictureView(QWidget* parent)
    : QWidget(parent), tools_(new QWidget(this)), across_(new QScrollBar(Qt::Horizontal, this)),
      down_(new QScrollBar(Qt::Vertical, this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&Theme::instance(), &Theme::changed, this, &PictureView::updateScrollBars);
    for (QScrollBar* bar : {across_, down_}) {
        bar->hide();
        bar->setCursor(Qt::ArrowCursor);
        connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) {
            const QPointF corner = toWidget().map(picture_.bounds().topLeft()) - QPointF(fitMargin, fitMargin);
            pan(bar == across_ ? QPointF(-value - corner.x(), 0) : QPointF(0, -value - corner.y()));
        });
    }
    connect(&job_, &LatestJob::failed, this,
            [this] { display(textPicture(Text(tr("This is too large to draw.")).inked(Ink::Muted))); });

    auto* layout = new QHBoxLayout(tools_);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(0);
    const auto addTool = [&](const QString& iconName, const QString& name, const std::function<void()>& action) {
        auto* button = new QToolButton(tools_);
        button->setIcon(icon(iconName));
        button->setToolTip(name);
        button->setAccessibleName(name);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        connect(button, &QToolButton::clicked, this, action);
        layout->addWidget(button);
    };
    addTool("zoom-in", tr("Zoom In"), [this] { zoomBy(zoomStep); });
    addTool("zoom-out", tr("Zoom Out"), [this] { zoomBy(1 / zoomStep); });
    addTool("fit", tr("Fit to the Panel"), [this] { fit(); });
    addTool("export", tr("Copy or Export"), [this] { openMenu(tools_->mapToGlobal(tools_->rect().bottomLeft()), {}); });
    tools_->setCursor(Qt::ArrowCursor);
    tools_->adjustSize();
    tools_->hide();
}

PictureView::~PictureView() = default;

void PictureView::setPicture(Picture picture) {
    job_.cancel();
    recipe_ = nullptr;
    display(std::move(picture));
}

void PictureView::build(Recipe recipe) {
    recipe_ = std::move(recipe);
    rebuild();
}

void PictureView::clear() {
    camera_.reset();
    setPicture({});
}

void PictureView::rebuild() {
    job_.request([this, recipe = recipe_, unfolded = unfolded_](const std::stop_token& stop) -> LatestJob::Delivery {
        return [this, picture = std::make_shared<Picture>(recipe(unfolded, stop))] { display(std::move(*picture)); };
    });
}

void PictureView::display(Picture picture) {
    picture_ = std::move(picture);
    lit_ = {};
    if (!linkCentre(focusedLink_))
        focusedLink_.clear();
    if (camera_ && !picture_.bounds().contains(camera_->centre))
        camera_.reset();
    setAccessibleDescription(picture_.empty() ? placeholder_ : picture_.plainText().left(1000));
    if (picture_.empty())
        tools_->hide();
    updateScrollBars();
    emit pictureChanged();
}

void PictureView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    if (picture_.empty())
        setAccessibleDescription(text);
    update();
}

QSizeF PictureView::room() const {
    return (QSizeF(size()) - 2 * QSizeF(fitMargin, fitMargin)) / textScale(font());
}

PictureView::Camera PictureView::fitted() const {
    const QRectF bounds = picture_.bounds();
    const QSizeF free = room();
    const double whole =
        std::min(free.width() / std::max(bounds.width(), 1.0), free.height() / std::max(bounds.height(), 1.0));
    // A small picture grows with its panel, but a lone symbol does not fill it.
    const double largest = std::max(1.35, std::min(free.width() / 480, free.height() / 320));

    // What must be scrolled a long way in any case may as well have its natural size.
    const double scale = whole < 0.75 * leastFit ? std::clamp((free.width() - 20) / bounds.width(), leastFit, 1.1)
                                                 : std::clamp(whole, leastFit, largest);
    const QSizeF seen = free / scale;
    // What does not fit is read from its top, and from its left unless it is only a little too wide.
    const double x = bounds.width() > 1.15 * seen.width() ? bounds.left() + seen.width() / 2 : bounds.center().x();
    return {scale * textScale(font()), {x, std::min(bounds.center().y(), bounds.top() + seen.height() / 2)}};
}

bool PictureView::isZoomed() const {
    return camera_ && !qFuzzyCompare(camera_->scale, fitted().scale);
}

bool PictureView::overflows() const {
    return !across_->isHidden() || !down_->isHidden();
}

void PictureView::updateScrollBars() {
    const QRectF shown = toWidget().mapRect(picture_.bounds());
    const auto follow = [&](QScrollBar* bar, double start, double length, int page) {
        const QSignalBlocker quiet(bar);
        bar->setVisible(!picture_.empty() && length > page - fitMargin);
        bar->setRange(0, int(length + 2 * fitMargin) + bar->sizeHint().boundedTo(bar->sizeHint().transposed()).width() -
                             page);
        bar->setPageStep(page);
        bar->setSingleStep(40);
        bar->setValue(qRound(fitMargin - start));
    };
    follow(across_, shown.left(), shown.width(), width());
    follow(down_, shown.top(), shown.height(), height());
    const int thickness = down_->sizeHint().width();
    down_->setGeometry(width() - thickness, 0, thickness, height());
    across_->setGeometry(0, height() - thickness, width() - (down_->isHidden() ? 0 : thickness), thickness);
    tools_->move(width() - tools_->width() - (down_->isHidden() ? 0 : thickness),
                 height() - tools_->height() - (across_->isHidden() ? 0 : thickness));
    update();
}

double PictureView::scale() const {
    return camera().scale;
}

QTransform PictureView::toWidget() const {
    const Camera now = camera();
    return QTransform::fromTranslate(width() / 2.0, height() / 2.0)
        .scale(now.scale, now.scale)
        .translate(-now.centre.x(), -now.centre.y());
}

std::optional<QPoint> PictureView::linkCentre(const QString& link) const {
    const auto hit = std::ranges::find(picture_.hits(), link, &Hit::link);
    if (link.isEmpty() || hit == picture_.hits().end())
        return std::nullopt;
    return toWidget().map(hit->box.center()).toPoint();
}

void PictureView::fit() {
    camera_.reset();
    updateScrollBars();
}

void PictureView::zoomBy(double factor) {
    zoomAt(QRectF(rect()).center(), factor);
}

void PictureView::zoomAt(QPointF point, double factor) {
    const QPointF fixed = toWidget().inverted().map(point);
    const QSizeF extent = picture_.bounds().size().expandedTo({1, 1});
    const double whole = std::min(width() / extent.width(), height() / extent.height());
    const double next = std::clamp(scale() * factor, std::min(whole, 1.0) / 2, largestZoom);
    camera_ = Camera{next, fixed - (point - QRectF(rect()).center()) / next};
    pan({});
}

void PictureView::pan(QPointF pixels) {
    // The middle of the panel stays on the picture, so that it cannot be lost.
    Camera next = camera();
    const QRectF bounds = picture_.bounds();
    next.centre -= pixels / next.scale;
    next.centre = {std::clamp(next.centre.x(), bounds.left(), bounds.right()),
                   std::clamp(next.centre.y(), bounds.top(), bounds.bottom())};
    camera_ = next;
    updateScrollBars();
}

void PictureView::copy() const {
    if (picture_.empty())
        return;
    auto data = std::make_unique<QMimeData>();
    data->setImageData(toImage(picture_));
    data->setData("image/svg+xml", toSvg(picture_));
    QApplication::clipboard()->setMimeData(data.release());
}

void PictureView::addActionsTo(QMenu& menu) {
    menu.addAction(icon("zoom-in"), tr("Zoom In") + "\t+", this, [this] { zoomBy(zoomStep); });
    menu.addAction(icon("zoom-out"), tr("Zoom Out") + "\t−", this, [this] { zoomBy(1 / zoomStep); });
    menu.addAction(icon("fit"), tr("Fit to the Panel") + "\t0", this, &PictureView::fit);
    if (!unfolded_.empty() && recipe_)
        menu.addAction(tr("Fold as at First"), this, [this] {
            unfolded_.clear();
            if (recipe_)
                rebuild();
        });
    menu.addSeparator();
    menu.addAction(icon("copy"), tr("Copy the Picture"), this, &PictureView::copy)->setEnabled(!picture_.empty());
    addExportActions(menu, this, picture_, exportName_);
}

void PictureView::openMenu(QPoint globalPoint, const QString& link) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit menuOpening(menu, link);
    menu->addSeparator();
    addActionsTo(*menu);
    menu->popup(globalPoint);
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), color(Ink::Paper));
    if (picture_.empty()) {
        painter.setPen(color(Ink::Muted));
        painter.drawText(rect().adjusted(16, 8, -16, -8), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    } else {
        painter.setClipRect(rect());
        painter.setTransform(toWidget());
        paint(painter, picture_, currentShade(), lit_);
        painter.resetTransform();
    }
    paintOverlay(painter);
}

void PictureView::paintOverlay(QPainter& painter) const {
    Picture overlay;
    const auto ring = [&](const Hit& hit, Pen pen) {
        overlay.addBox(toWidget().mapRect(hit.box).adjusted(-2, -2, 2, 2), pen, {}, 5);
    };
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange))
        overlay.addBox(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), {Ink::Link, 1});
    const auto focused = std::ranges::find(picture_.hits(), focusedLink_, &Hit::link);
    if (hasFocus() && !focusedLink_.isEmpty() && focused != picture_.hits().end())
        ring(*focused, {Ink::Link, 2});
    if (dragging_ && isDraggable(pressedLink_)) {
        overlay.addArrow(pressedAt_, pointer_, {Ink::New, 2, Dash::Dashed});
        if (const Hit* target = hitAt(pointer_); target != nullptr && isDraggable(target->link))
            ring(*target, {Ink::New, 2});
    }
    paint(painter, overlay, currentShade());
}

void PictureView::resizeEvent(QResizeEvent* /*event*/) {
    updateScrollBars();
}

} // namespace joinery::ui
