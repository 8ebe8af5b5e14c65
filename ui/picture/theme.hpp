#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QObject>

namespace joinery::ui {

/// What a colour means. Pictures and text hold inks, so they follow the theme and export on white.
enum class Ink : std::uint8_t {
    None, ///< transparent
    Paper,
    Text,
    Muted, ///< captions, and what does not matter now
    Line,  ///< rules and frames
    Link,
    Outer,   ///< blue: the outer redex, or the only one
    Inner,   ///< orange: the inner redex
    Third,   ///< purple: the third redex of a skipped pair
    New,     ///< green: what has just come to be, or succeeded
    Deleted, ///< vermilion: what is lost, or failed
    Hover,   ///< yellow: under the pointer, or selected
};

enum class Shade : std::uint8_t { Light, Dark };
enum class ThemeChoice : std::uint8_t { System, Light, Dark };

/// Any thread may ask.
Shade currentShade();
/// For lines and text.
QColor color(Ink ink, Shade shade = currentShade());
/// Translucent, for the ground behind text. Where two tints overlap, both show.
QColor tint(Ink ink, Shade shade = currentShade());

/// How much larger than the system's the font is. A picture grows with the font of its view.
double textScale(const QFont& font);
/// The serif face of terms, at the size of the application's font.
QFont termFont();

/// resources/icons/NAME.svg, drawn in the text colour of whichever theme is in force.
QIcon icon(const QString& name);

class Theme : public QObject {
    Q_OBJECT

public:
    static Theme& instance();

    /// Sets the application's style and palette.
    void apply(ThemeChoice choice);
    ThemeChoice choice() const { return choice_; }
    /// Sets the application's font.
    void setTextScale(double scale);
    /// The application's font at this scale.
    QFont fontAt(double scale) const;
    double systemPoints() const { return systemPoints_; }

signals:
    /// Whoever has baked colours or sizes into something, such as HTML or a chart, bakes them again.
    void changed();

private:
    Theme();

    ThemeChoice choice_ = ThemeChoice::System;
    Shade systemShade_;
    double systemPoints_;
};

} // namespace joinery::ui
