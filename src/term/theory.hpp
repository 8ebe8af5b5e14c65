#pragma once

#include "term/ids.hpp"

#include <algorithm>
#include <vector>

namespace joinery {

/// The symbols that are associative and commutative (AC), so that a nest of one of them is a sum of its summands.
class Theory {
public:
    Theory() = default;
    explicit Theory(std::vector<SymbolId> symbols) : symbols_(std::move(symbols)) { std::ranges::sort(symbols_); }

    bool empty() const { return symbols_.empty(); }
    /// Also takes the head of a variable, read as a symbol.
    bool has(SymbolId symbol) const { return std::ranges::find(symbols_, symbol) != symbols_.end(); }
    /// Sorted.
    const std::vector<SymbolId>& symbols() const { return symbols_; }
    bool operator==(const Theory&) const = default;

private:
    std::vector<SymbolId> symbols_;
};

} // namespace joinery
