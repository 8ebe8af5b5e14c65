#pragma once

#include "run/run.hpp"

#include <QString>

namespace joinery::ui {

/// Such as "Groups · KBO". Without a title, an axiom stands for the problem: if it can be, one that `other` lacks.
QString runName(const QString& title, const Run& run, bool byHand = false, const Problem* other = nullptr);

/// For a branch that leaves the run at the cursor: what it does differently, and from where.
QString branchName(const Run& run, const Settings& settings, std::size_t cursor);

} // namespace joinery::ui
