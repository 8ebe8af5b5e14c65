#pragma once

#include "jobs/latest_job.hpp"
#include "picture/picture.hpp"

#include <QWidget>

class QMenu;
class QScrollBar;

namespace joinery::ui {

/// Shows a picture fitted to its panel, or with scroll bars where its text would then be too small to read. The wheel
/// and + − 0 zoom, dragging and the arrow keys pan, Space goes from link to link and Enter follows one. Its menu copies
/// and exports. Give it an accessible name.
class PictureView : public QWidget {
    Q_OBJECT

public:
    /// Fitting stops here, where captions have 10 pixels.
    static constexpr double leastFit = 0.78;

    /// Runs on another thread, so it captures copies: a `Run`, a `Signature`, terms.
    using Recipe = std::function<Picture(const Unfolded&, const std::stop_token&)>;

    explicit PictureView(QWidget* parent = nullptr);
    ~PictureView() override;

    /// Keeps the user's zoom; call `fit` when the subject changes.
    void setPicture(Picture picture);
    /// Builds the picture in the background, and again whenever the user clicks a "fold:" link.
    void build(Recipe recipe);
    /// Shows the placeholder.
    void clear();
    bool busy() const { return job_.busy(); }
    const Picture& picture() const { return picture_; }

    /// What to say while the picture is empty.
    void setPlaceholder(const QString& text);
    /// The file name that an export suggests, without its extension.
    void setExportName(const QString& name) { exportName_ = name; }
    /// Lets the user drag an arrow from one link to another, where both start with the prefix.
    void setDraggableLinks(const QString& prefix) { dragPrefix_ = prefix; }
    /// The subterm under the pointer.
    Spot lit() const { return lit_; }
    /// Adds zooming, copying and exporting.
    void addActionsTo(QMenu& menu);

    /// Where a link is in the widget, if the picture has it.
    std::optional<QPoint> linkCentre(const QString& link) const;
    double scale() const;
    /// What a picture can fill without being scaled, in its own units.
    QSizeF room() const;
    /// Whether some of the picture lies outside the panel.
    bool overflows() const;
    QSize sizeHint() const override { return {360, 260}; }
    QSize minimumSizeHint() const override { return {120, 80}; }

public slots:
    void fit();
    void zoomBy(double factor);
    void copy() const;

signals:
    void linkActivated(const QString& link);
    void linkDragged(const QString& from, const QString& to);
    /// A chance to add actions for the link under the pointer or the keyboard's focus, which may be empty.
    void menuOpening(QMenu* menu, const QString& link);
    void pictureChanged();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    static constexpr double zoomStep = 1.25;

    struct Camera {
        double scale = 1;
        QPointF centre;
    };

    void display(Picture picture);
    void rebuild();
    Camera fitted() const;
    Camera camera() const { return camera_ ? *camera_ : fitted(); }
    bool isZoomed() const;
    void updateScrollBars();
    bool isDraggable(const QString& link) const;
    QTransform toWidget() const;
    void zoomAt(QPointF point, double factor);
    void pan(QPointF pixels);
    const Hit* hitAt(QPointF point) const;
    QString linkAt(QPointF point) const;
    void hover(const Hit* hit);
    void activate(const QString& link);
    QString linkClicked(const QString& under, QPointF point);
    void focusNextLink(int direction);
    void openMenu(QPoint globalPoint, const QString& link);
    void paintOverlay(QPainter& painter) const;

    Picture picture_;
    LatestJob job_;
    Recipe recipe_;
    Unfolded unfolded_;
    std::optional<Camera> camera_; ///< none while the picture is fitted
    QString placeholder_;
    QString exportName_ = "picture";
    QString dragPrefix_;
    QString focusedLink_;
    QString pressedLink_;
    /// Where a page was last turned, and which of the picture's arrows did it.
    std::optional<std::pair<QPointF, qsizetype>> lastTurn_;
    Spot lit_;
    QPointF pressedAt_;
    QPointF pointer_;
    bool dragging_ = false;
    QWidget* tools_ = nullptr;
    QScrollBar* across_;
    QScrollBar* down_;
};

} // namespace joinery::ui
