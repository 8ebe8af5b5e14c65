#pragma once

#include "picture/picture.hpp"

#include <QImage>

class QMenu;
class QWidget;

namespace joinery::ui {

// Exports are always in the light theme, for paper.

/// Fitted to `size` if that is valid, and otherwise at twice the picture's own size.
QImage toImage(const Picture& picture, QSize size = {}, Shade shade = Shade::Light);
QByteArray toSvg(const Picture& picture, QSize size = {});
QByteArray toPdf(const Picture& picture, QSize size = {});
/// A `tikzpicture` that needs only the packages tikz and amssymb.
QString toTikz(const Picture& picture);

/// Paints the picture as large as fits in the middle of the box, enlarged by at most `largest`.
void paintFitted(QPainter& painter, const Picture& picture, const QRectF& box, Shade shade, double largest);

/// Writes .svg, .pdf, .png, .tex (TikZ) or .dot by the extension. Returns why it failed, if it did.
std::optional<QString> savePicture(const Picture& picture, const QString& path, QSize size = {});
/// Replaces the file only once all is written. Returns why it failed, if it did.
std::optional<QString> saveBytes(const QByteArray& bytes, const QString& path);

/// Asks where to save a file with this extension; empty if the user declines.
QString askExportPath(QWidget* parent, const QString& name, const QString& extension, const QString& description);
/// Tells the user of a failure returned by one of the functions above.
void reportExport(QWidget* parent, const std::optional<QString>& failure);
/// One action for each format that suits the picture.
void addExportActions(QMenu& menu, QWidget* parent, const Picture& picture, const QString& name);

} // namespace joinery::ui
