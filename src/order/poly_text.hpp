#pragma once

#include <string>
#include <vector>

namespace joinery {

struct WrittenMonomial {
    std::string coefficient;          ///< in decimal, perhaps negative
    std::vector<std::string> factors; ///< a power is a run of equal ones
};

/// The sum as in a textbook: highest degree first, with no zero summands and no coefficients of 1.
std::string sumText(std::vector<WrittenMonomial> monomials);

} // namespace joinery
