#include "picture/theme.hpp"

#include "term/ids.hpp"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QStyle>
#include <QSvgRenderer>
#include <QToolTip>

#include <array>
#include <atomic>

namespace joinery::ui {
namespace {

std::atomic<Shade>& shadeInForce() {
    static std::atomic<Shade> shade = Shade::Light;
    return shade;
}

struct Swatch {
    QRgb light;
    QRgb dark;
    QRgb wash; ///< the hue of the tint
};

// The hues are Okabe and Ito's, which colour-blind readers can tell apart, darkened or lightened to read as text.
constexpr std::array<Swatch, 12> swatches{{
    {0x000000, 0x000000, 0x000000}, // None
    {0xffffff, 0x1c1f24, 0xffffff}, // Paper
    {0x1d2228, 0xe6e8eb, 0x808890}, // Text
    {0x636b75, 0x9ca4ae, 0x9ca4ae}, // Muted
    {0xc9cdd3, 0x454b54, 0xb4bac2}, // Line
    {0x1b5e9e, 0x8ec2f5, 0x4f9be0}, // Link
    {0x0069a5, 0x62b8ec, 0x3a9fe0}, // Outer
    {0xa06400, 0xf0b23e, 0xf0a500}, // Inner
    {0xa3447c, 0xe39bc4, 0xcc6fa7}, // Third
    {0x007a59, 0x45cba2, 0x00b080}, // New
    {0xbf4300, 0xff8f5e, 0xe8541e}, // Deleted
    {0x857400, 0xf0e442, 0xf5dc14}, // Hover
}};

QPalette paletteOf(Shade shade) {
    const auto pick = [&](QRgb light, QRgb dark) { return QColor(shade == Shade::Light ? light : dark); };
    QPalette palette(pick(0xf7f7f5, 0x30353c), pick(0xf3f3f0, 0x262a30));
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText,
                            QPalette::HighlightedText}) {
        palette.setColor(role, color(Ink::Text, shade));
        palette.setColor(QPalette::Disabled, role, pick(0x9aa0a8, 0x6f7780));
    }
    palette.setColor(QPalette::Base, color(Ink::Paper, shade));
    palette.setColor(QPalette::AlternateBase, pick(0xf8f8f6, 0x21252b));
    palette.setColor(QPalette::ToolTipBase, pick(0xfffef8, 0x30353c));
    palette.setColor(QPalette::PlaceholderText, color(Ink::Muted, shade));
    // A pale selection leaves the inks of a selected row readable.
    palette.setColor(QPalette::Highlight, pick(0xbfdaf2, 0x2f5478));
    palette.setColor(QPalette::Link, color(Ink::Link, shade));
    palette.setColor(QPalette::LinkVisited, color(Ink::Link, shade));
    palette.setColor(QPalette::Mid, color(Ink::Line, shade));
    return palette;
}

/// Draws an SVG whose `currentColor` is the theme's text colour, at whatever size and scale is asked for.
class ThemedIcon : public QIconEngine {
public:
    explicit ThemedIcon(QByteArray svg) : svg_(std::move(svg)) {}

    QIconEngine* clone() const override { return new ThemedIcon(svg_); }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State /*state*/) override {
        QSvgRenderer renderer(QByteArray(svg_).replace("currentColor", color(Ink::Text).name().toLatin1()));
        renderer.setAspectRatioMode(Qt::KeepAspectRatio);
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.3 : 0.9);
        renderer.render(painter, box);
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    QByteArray svg_;
};

} // namespace

Shade currentShade() {
    return shadeInForce();
}

QColor color(Ink ink, Shade shade) {
    if (ink == Ink::None)
        return Qt::transparent;
    const Swatch& swatch = swatches.at(raw(ink));
    return {shade == Shade::Light ? swatch.light : swatch.dark};
}

QColor tint(Ink ink, Shade shade) {
    if (ink == Ink::None || ink == Ink::Paper)
        return color(ink, shade);
    QColor result(swatches.at(raw(ink)).wash);
    const bool strong = ink == Ink::Hover && shade == Shade::Light;
    result.setAlphaF(strong ? 0.5F : 0.22F);
    return result;
}

double textScale(const QFont& font) {
    return (font.pointSizeF() > 0 ? font.pointSizeF() : QFontInfo(font).pointSizeF()) /
           Theme::instance().systemPoints();
}

QFont termFont() {
    QFont font = QApplication::font();
    font.setFamilies({"Noto Serif", "DejaVu Serif", "Cambria", "Times New Roman"});
    font.setStyleHint(QFont::Serif);
    return font;
}

QIcon icon(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new ThemedIcon(file.readAll())) : QIcon();
}

Theme::Theme()
    : systemShade_(QApplication::palette().color(QPalette::Window).lightness() < 128 ? Shade::Dark : Shade::Light),
      systemPoints_(QApplication::font().pointSizeF() > 0 ? QApplication::font().pointSizeF()
                                                          : QFontInfo(QApplication::font()).pointSizeF()) {}

Theme& Theme::instance() {
    static Theme theme;
    return theme;
}

void Theme::apply(ThemeChoice choice) {
    choice_ = choice;
    const Shade chosen = choice == ThemeChoice::Dark ? Shade::Dark : Shade::Light;
    shadeInForce() = choice == ThemeChoice::System ? systemShade_ : chosen;
    if (QApplication::style()->name() != "fusion")
        QApplication::setStyle("fusion");
    const QPalette palette = paletteOf(currentShade());
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    emit changed();
}

QFont Theme::fontAt(double scale) const {
    QFont font = QApplication::font();
    font.setPointSizeF(systemPoints_ * scale);
    return font;
}

void Theme::setTextScale(double scale) {
    QApplication::setFont(fontAt(scale));
    QToolTip::setFont(fontAt(scale));
    emit changed();
}

} // namespace joinery::ui
