#include "widgets/snapshot.hpp"

#include <QBuffer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QImage>
#include <QPdfWriter>
#include <QScreen>
#include <QSvgGenerator>

namespace joinery::ui {

QByteArray snapshot(const QString& path, QSize size, const std::function<void(QPaintDevice&)>& paint) {
    const QString extension = QFileInfo(path).suffix().toLower();
    // At the screen's resolution, fonts keep the size for which the widgets were laid out.
    const int resolution = qRound(QGuiApplication::primaryScreen()->logicalDotsPerInch());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (extension == "svg") {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(resolution);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        paint(svg);
    } else if (extension == "pdf") {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(resolution);
        pdf.setPageSize(QPageSize(QSizeF(size) / resolution, QPageSize::Inch, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        paint(pdf);
    } else {
        QImage image(size, QImage::Format_RGB32);
        image.fill(Qt::white);
        paint(image);
        image.save(&buffer, "png");
    }
    return buffer.data();
}

} // namespace joinery::ui
