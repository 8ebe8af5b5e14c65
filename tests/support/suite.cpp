#include "support/suite.hpp"

#include <QFileInfo>
#include <QTest>

#include <map>
#include <memory>

namespace joinery::test {
namespace {

std::map<QString, QObject* (*)()>& suites() {
    static std::map<QString, QObject* (*)()> all;
    return all;
}

} // namespace

bool addSuite(const char* file, QObject* (*create)()) {
    return suites().emplace(QFileInfo(QString::fromUtf8(file)).baseName(), create).second;
}

int runSuites(QStringList arguments) {
    // A fixed seed makes property tests repeat; set RC_PARAMS to explore further.
    if (qEnvironmentVariableIsEmpty("RC_PARAMS"))
        qputenv("RC_PARAMS", "seed=1970 max_success=200");
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !suites().contains(wanted)) {
        qWarning("There is no suite named %s", qPrintable(wanted));
        return 2;
    }
    bool failed = false;
    for (const auto& [name, create] : suites())
        if (wanted.isEmpty() || wanted == name)
            failed |= QTest::qExec(std::unique_ptr<QObject>(create()).get(), arguments) != 0;
    return failed ? 1 : 0;
}

} // namespace joinery::test
