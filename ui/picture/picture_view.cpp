#include "picture/picture_view.hpp"

#include "picture/export.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHBoxLayout>
#include <QMenu>
#include <QMimeData>
#include <QPainter>
#include <QToolButton>

namespace joinery::ui {
namespace {

constexpr double fitMargin = 14;
constexpr double largestZoom = 8;

} // namespace

PictureView::PictureView(QWidget* parent) : QWidget(parent), tools_(new QWidget(this)) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&Theme::instance(), &Theme::changed, this, qOverload<>(&QWidget::update));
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
    tools_->setVisible(underMouse() && !picture_.empty());
    update();
    emit pictureChanged();
}

void PictureView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    if (picture_.empty())
        setAccessibleDescription(text);
    update();
}

void PictureView::setLargestFit(double scale) {
    largestFit_ = scale;
    update();
}

PictureView::Camera PictureView::fitted() const {
    const QRectF bounds = picture_.bounds();
    const double across = (width() - 2 * fitMargin) / std::max(bounds.width(), 1.0);
    const double down = (height() - 2 * fitMargin) / std::max(bounds.height(), 1.0);
    return {std::max(std::min({across, down, largestFit_}), 1e-3), bounds.center()};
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
    update();
}

void PictureView::zoomBy(double factor) {
    zoomAt(QRectF(rect()).center(), factor);
}

void PictureView::zoomAt(QPointF point, double factor) {
    const QPointF fixed = toWidget().inverted().map(point);
    const double next = std::clamp(scale() * factor, std::min(fitted().scale, 1.0) / 2, largestZoom);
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
    update();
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
    tools_->move(width() - tools_->width(), 0);
}

} // namespace joinery::ui
