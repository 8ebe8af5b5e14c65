#pragma once

// The models of one size, as a SAT problem. Each entry of a table, and each ground instance of a subterm of an axiom,
// has one Boolean variable for each value.

#include "model/demand.hpp"
#include "term/stop.hpp"

#include <memory>

namespace joinery {

class TableSearch {
public:
    enum class Answer : std::uint8_t { Found, None, Open };

    /// About how many clauses that size needs.
    static double clausesFor(const ModelDemand& demand, std::uint32_t size);

    /// The demand must outlive the search. Throws `Stopped`.
    TableSearch(const ModelDemand& demand, std::uint32_t size, const std::stop_token& stop);
    TableSearch(TableSearch&&) noexcept;
    TableSearch& operator=(TableSearch&&) noexcept;
    ~TableSearch();

    /// Goes on for so many conflicts. Throws `Stopped`.
    Answer solve(int conflicts, const std::stop_token& stop);
    /// After `Found`.
    Model model() const;

private:
    class Encoding;
    std::unique_ptr<Encoding> encoding_;
};

} // namespace joinery
