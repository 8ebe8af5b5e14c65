#include "rewrite/redex_filter.hpp"

namespace joinery {

void RedexFilter::addRuns(Runs& runs, TermView term) {
    // The last ten symbols, and the ten before them.
    constexpr unsigned bitsPerSymbol = 6;
    constexpr unsigned symbolsPerWord = 10;
    const auto last = [](std::uint64_t symbols, unsigned count) {
        return symbols & ((std::uint64_t(1) << (bitsPerSymbol * count)) - 1);
    };
    const auto add = [&](std::uint64_t run) {
        const std::uint64_t bit = (run * 0x9e3779b97f4a7c15) >> 56;
        runs[bit / 64] |= std::uint64_t(1) << (bit % 64);
    };
    std::uint64_t recent = 0;
    std::uint64_t older = 0;
    unsigned length = 0;
    for (const Cell cell : term.cells()) {
        length = cell.isVariable() ? 0 : length + 1;
        older = last(older << bitsPerSymbol | recent >> (bitsPerSymbol * (symbolsPerWord - 1)), symbolsPerWord);
        recent = last(recent << bitsPerSymbol | (std::uint32_t(cell.head) % 63 + 1), symbolsPerWord);
        for (const unsigned wanted : {1U, 2U, 5U, symbolsPerWord})
            if (length >= wanted)
                add(last(recent, wanted));
        if (length >= 2 * symbolsPerWord)
            add(older * 31 + recent);
    }
}

void RedexFilter::insert(std::uint32_t key, const Equation& equation) {
    if (slots_.size() <= key)
        slots_.resize(key + 1);
    slots_[key] = std::uint32_t(keys_.size());
    keys_.push_back(key);
    Runs& runs = runs_.emplace_back();
    addRuns(runs, equation.lhs);
    addRuns(runs, equation.rhs);
}

void RedexFilter::erase(std::uint32_t key) {
    const std::uint32_t slot = slots_[key];
    runs_[slot] = runs_.back();
    keys_[slot] = keys_.back();
    slots_[keys_[slot]] = slot;
    runs_.pop_back();
    keys_.pop_back();
}

void RedexFilter::find(TermView pattern, std::vector<std::uint32_t>& keys) const {
    Runs wanted{};
    addRuns(wanted, pattern);
    for (std::size_t slot = 0; slot < runs_.size(); ++slot) {
        const Runs& has = runs_[slot];
        if (((wanted[0] & ~has[0]) | (wanted[1] & ~has[1]) | (wanted[2] & ~has[2]) | (wanted[3] & ~has[3])) == 0)
            keys.push_back(keys_[slot]);
    }
}

} // namespace joinery
