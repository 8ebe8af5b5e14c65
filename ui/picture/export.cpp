#include "picture/export.hpp"

#include <QBuffer>
#include <QCoreApplication>
#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSettings>
#include <QSvgGenerator>

namespace joinery::ui {
namespace {

struct Export {
    Q_DECLARE_TR_FUNCTIONS(Export)
};

constexpr double exportMargin = 12;
constexpr int largestImageSide = 8000;
constexpr int pixelsPerInch = 96;

QSize pageFor(const Picture& picture, QSize wanted) {
    if (!wanted.isEmpty())
        return wanted;
    return picture.bounds().size().grownBy({exportMargin, exportMargin, exportMargin, exportMargin}).toSize();
}

void paintPage(QPaintDevice& device, const Picture& picture, QSize page, Shade shade) {
    QPainter painter(&device);
    painter.fillRect(QRect({}, page), color(Ink::Paper, shade));
    const QRectF box = QRectF({}, page).adjusted(exportMargin, exportMargin, -exportMargin, -exportMargin);
    paintFitted(painter, picture, box, shade, 3);
}

std::optional<QByteArray> encode(const Picture& picture, const QString& extension, QSize size) {
    if (extension == "svg")
        return toSvg(picture, size);
    if (extension == "pdf")
        return toPdf(picture, size);
    if (extension == "tex" || extension == "tikz")
        return toTikz(picture).toUtf8();
    if ((extension == "dot" || extension == "gv") && !picture.dot().isEmpty())
        return picture.dot().toUtf8();
    if (extension != "png")
        return std::nullopt;
    QBuffer buffer;
    toImage(picture, size).save(&buffer, "PNG");
    return buffer.data();
}

} // namespace

void paintFitted(QPainter& painter, const Picture& picture, const QRectF& box, Shade shade, double largest) {
    const QRectF bounds = picture.bounds();
    if (bounds.isEmpty())
        return;
    const double scale = std::min({box.width() / bounds.width(), box.height() / bounds.height(), largest});
    painter.save();
    painter.translate(box.center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    paint(painter, picture, shade);
    painter.restore();
}

QImage toImage(const Picture& picture, QSize size, Shade shade) {
    QSize page = size.isEmpty() ? pageFor(picture, size) * 2 : size;
    if (std::max(page.width(), page.height()) > largestImageSide)
        page = page.scaled(largestImageSide, largestImageSide, Qt::KeepAspectRatio).expandedTo({64, 64});
    QImage image(page, QImage::Format_RGB32);
    paintPage(image, picture, page, shade);
    return image;
}

QByteArray toSvg(const Picture& picture, QSize size) {
    const QSize page = pageFor(picture, size);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(pixelsPerInch);
    generator.setSize(page);
    generator.setViewBox(QRect({}, page));
    generator.setTitle("Joinery");
    generator.setDescription({});
    paintPage(generator, picture, page, Shade::Light);
    return buffer.data();
}

QByteArray toPdf(const Picture& picture, QSize size) {
    const QSize page = pageFor(picture, size);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Joinery");
    writer.setResolution(pixelsPerInch);
    writer.setPageSize(QPageSize(QSizeF(page) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintPage(writer, picture, page, Shade::Light);
    return buffer.data();
}

std::optional<QString> savePicture(const Picture& picture, const QString& path, QSize size) {
    const std::optional<QByteArray> bytes = encode(picture, QFileInfo(path).suffix().toLower(), size);
    if (!bytes)
        return Export::tr("The name %1 must end in .svg, .pdf, .png or .tex, or for a graph in .dot.").arg(path);
    return saveBytes(*bytes, path);
}

std::optional<QString> saveBytes(const QByteArray& bytes, const QString& path) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() && file.commit())
        return std::nullopt;
    return Export::tr("%1 could not be written: %2").arg(QDir::toNativeSeparators(path), file.errorString());
}

QString askExportPath(QWidget* parent, const QString& name, const QString& extension, const QString& description) {
    const QString setting = "export/folder";
    QFileDialog dialog(parent, Export::tr("Export"), QSettings().value(setting).toString(),
                       description + " (*." + extension + ')');
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    dialog.selectFile(name + '.' + extension);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};
    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(setting, QFileInfo(path).absolutePath());
    return path;
}

void reportExport(QWidget* parent, const std::optional<QString>& failure) {
    if (!failure)
        return;
    QMessageBox box(QMessageBox::Warning, Export::tr("Export failed"), *failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void addExportActions(QMenu& menu, QWidget* parent, const Picture& picture, const QString& name) {
    // A copy, since a live run moves on while the user chooses a file.
    const auto still = std::make_shared<const Picture>(picture);
    const auto add = [&](const QString& extension, const QString& format) {
        QAction* action = menu.addAction(Export::tr("Export as %1…").arg(format), parent, [=] {
            const QString path = askExportPath(parent, name, extension, format);
            if (!path.isEmpty())
                reportExport(parent, savePicture(*still, path));
        });
        action->setEnabled(!picture.empty());
    };
    add("svg", "SVG");
    add("pdf", "PDF");
    add("png", "PNG");
    add("tex", "TikZ");
    if (!picture.dot().isEmpty())
        add("dot", "DOT");
}

} // namespace joinery::ui
