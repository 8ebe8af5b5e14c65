#include "order/embedding.hpp"

namespace joinery {

bool isEmbedded(TermView inner, TermView outer) {
    constexpr std::size_t largestTable = 1U << 22;
    const std::size_t width = outer.size();
    if (inner.size() > width || inner.size() * width > largestTable)
        return false;
    std::vector<bool> table(inner.size() * width);
    const auto known = [&](const Cell* part, const Cell* whole) -> bool {
        return table[std::size_t(part - inner.data()) * width + std::size_t(whole - outer.data())];
    };
    for (Position part = inner.size(); part-- > 0;)
        for (Position whole = outer.size(); whole-- > 0;) {
            const Cell* small = inner.at(part).data();
            bool couples = small->head == outer.cells()[whole].head;
            bool dives = false;
            const Cell* partner = small + 1;
            for (const TermView argument : outer.at(whole).arguments()) {
                dives = dives || known(small, argument.data());
                couples = couples && known(partner, argument.data());
                partner += couples ? partner->size : 0;
            }
            table[part * width + whole] = couples || dives;
        }
    return table[0];
}

} // namespace joinery
