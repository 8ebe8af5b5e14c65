#include "debugger/bar_chart.hpp"

#include <algorithm>

namespace joinery::ui {

Picture barChart(const QString& title, std::span<const std::uint32_t> values, const Text& first, const Text& last,
                 QSizeF size) {
    if (values.empty())
        return {};
    Picture picture;
    const std::uint32_t greatest = std::max(std::ranges::max(values), 1U);
    constexpr double widestBar = 40;
    const double stride = size.width() / double(values.size());
    const double bar = std::min(stride * 0.8, widestBar);
    for (std::size_t at = 0; at < values.size(); ++at)
        if (const double height = size.height() * values[at] / greatest; height > 0)
            picture.addBox({stride * (double(at) + 0.5) - bar / 2, -height, bar, height}, noPen, {Ink::Outer, true});
    picture.addLine({0, 0}, {size.width(), 0}, {Ink::Line, 1});
    picture.addText({0, -size.height() - 6}, Text(title).bold(), Qt::AlignLeft | Qt::AlignBottom, 14);
    picture.addText({-6, -size.height()}, numberText(greatest).inked(Ink::Muted), Qt::AlignRight | Qt::AlignTop,
                    captionSize);
    picture.addText({0, 2}, first.inked(Ink::Muted), Qt::AlignLeft | Qt::AlignTop, captionSize);
    picture.addText({size.width(), 2}, last.inked(Ink::Muted), Qt::AlignRight | Qt::AlignTop, captionSize);
    return picture;
}

} // namespace joinery::ui
