#include "window/preferences.hpp"

#include "session/player.hpp"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QSettings>
#include <QTranslator>

namespace joinery::ui {

ThemeChoice Preferences::theme() {
    return ThemeChoice(std::clamp(QSettings().value("window/theme").toInt(), 0, int(ThemeChoice::Dark)));
}

void Preferences::setTheme(ThemeChoice theme) {
    QSettings().setValue("window/theme", int(theme));
}

QString Preferences::language() {
    return QSettings().value("window/language").toString();
}

void Preferences::setLanguage(const QString& language) {
    QSettings().setValue("window/language", language);
}

int Preferences::textSize() {
    return std::clamp(QSettings().value("window/textSize", 100).toInt(), 80, 200);
}

void Preferences::setTextSize(int percent) {
    QSettings().setValue("window/textSize", percent);
}

int Preferences::speed() {
    return std::max(QSettings().value("run/speed", Player::usualSpeed).toInt(), 0);
}

void Preferences::setSpeed(int stepsPerSecond) {
    QSettings().setValue("run/speed", stepsPerSecond);
}

std::size_t Preferences::memoryLimit() {
    const qulonglong bytes = QSettings().value("run/memoryLimit").toULongLong();
    return bytes == 0 ? Player::usualMemoryLimit : bytes;
}

void Preferences::setMemoryLimit(std::size_t bytes) {
    QSettings().setValue("run/memoryLimit", qulonglong(bytes));
}

bool Preferences::showsDeleted() {
    return QSettings().value("window/showsDeleted", true).toBool();
}

void Preferences::setShowsDeleted(bool shown) {
    QSettings().setValue("window/showsDeleted", shown);
}

Preferences::Layout Preferences::layout() {
    const QSettings settings;
    return {settings.value("window/geometry").toByteArray(), settings.value("window/docks").toByteArray()};
}

void Preferences::setLayout(const Layout& layout) {
    QSettings settings;
    settings.setValue("window/geometry", layout.geometry);
    settings.setValue("window/docks", layout.docks);
}

void useLanguage(const QString& language) {
    const QLocale locale = language.isEmpty() ? QLocale::system() : QLocale(language);
    QLocale::setDefault(locale);
    QCoreApplication* application = QCoreApplication::instance();
    // Background jobs may be translating, so the old translators are only taken out of use.
    for (QTranslator* old : application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly))
        QCoreApplication::removeTranslator(old);
    const auto install = [&](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(application);
        return translator->load(QString("%1_%2").arg(name, locale.name()), folder) &&
               QCoreApplication::installTranslator(translator);
    };
    if (install("joinery", ":/translations"))
        install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

} // namespace joinery::ui
