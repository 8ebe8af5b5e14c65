#pragma once

#include "run/settings.hpp"
#include "term/signature.hpp"

namespace joinery::ui {

/// The same settings for another signature. Symbols are known by name and arity; what is said of others is dropped.
Settings transferred(Settings settings, const Signature& from, const Signature& to);

} // namespace joinery::ui
