#include "support/suite.hpp"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Tests must neither read nor change the user's own settings and recovery files.
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Joinery");
    return joinery::test::runSuites(QApplication::arguments());
}
