#pragma once

#include <QString>

namespace joinery::ui {

/// The form of a character in a formula, if pdfLaTeX needs a command for it. Empty otherwise. A sign that amssymb lacks
/// becomes a small box with its code point, so that the document still compiles.
QString mathCommand(QChar character);

} // namespace joinery::ui
