#pragma once

#include <QStringList>

class QObject;

namespace joinery::test {

/// Registers a Qt Test class under the name of its file.
bool addSuite(const char* file, QObject* (*create)());

/// `PROGRAM [SUITE [Qt Test's arguments]]`; with no suite named, runs them all.
int runSuites(QStringList arguments);

} // namespace joinery::test

#define JOINERY_SUITE(Class)                                                                                           \
    const bool registered##Class = ::joinery::test::addSuite(__FILE__, []() -> QObject* { return new (Class); });
