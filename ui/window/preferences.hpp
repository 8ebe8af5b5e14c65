#pragma once

#include "picture/theme.hpp"

namespace joinery::ui {

/// What the window remembers from one start to the next.
struct Preferences {
    static ThemeChoice theme();
    static void setTheme(ThemeChoice theme);
    /// Such as "de"; empty for the system's.
    static QString language();
    static void setLanguage(const QString& language);
    /// In percent of the system's.
    static int textSize();
    static void setTextSize(int percent);

    static int speed();
    static void setSpeed(int stepsPerSecond);
    static std::size_t memoryLimit();
    static void setMemoryLimit(std::size_t bytes);
    static bool showsDeleted();
    static void setShowsDeleted(bool shown);

    struct Layout {
        QByteArray geometry;
        QByteArray docks;
    };
    static Layout layout();
    static void setLayout(const Layout& layout);
};

/// Installs the translations of Joinery and of Qt for a language, or for the system's if it is empty. Widgets that
/// exist already keep their text.
void useLanguage(const QString& language);

} // namespace joinery::ui
