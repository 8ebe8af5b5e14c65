#pragma once

#include "picture/text.hpp"

namespace joinery::ui {

/// A lecturer's paragraph. What stands between dollars is set as a term, an equation or a rule, or failing those as it
/// is.
Text typesetProse(const QString& source, const Signature& signature);

} // namespace joinery::ui
