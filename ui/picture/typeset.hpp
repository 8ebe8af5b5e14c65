#pragma once

#include "picture/text.hpp"

namespace joinery::ui {

/// A line of text is this many times its size high, and has its baseline this far down.
constexpr double lineHeight = 1.36;
constexpr double baselineDepth = 1.02;

/// Unhinted, so that text keeps its width at every zoom and in every export.
QFont fontOf(const Style& style, double size);
double widthOf(const Span& span, double size);
double widthOf(const Text& text, double size);
/// How far below the baseline a script is set.
double scriptDrop(Script script, double size);

/// Breaks at spaces, outside terms where it can, and between ideographs.
std::vector<Text> breakLines(const Text& text, double width, double size);

} // namespace joinery::ui
