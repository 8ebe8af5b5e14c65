#pragma once

#include "picture/text.hpp"

namespace joinery::ui {

// Names stay plain text, whatever characters they have. Arrows, Greek letters and the usual operators become commands;
// other scripts are passed on as they are, for LuaLaTeX or XeLaTeX.

/// For use in text, with each formula between dollars. Colours and links are left out.
QString toLatex(const Text& text);
/// For use in a formula.
QString toLatexMath(const Text& text);

} // namespace joinery::ui
