#pragma once

// Changing how a name is read, by changing the problem's text.

#include "format/read.hpp"

namespace joinery {

/// A row of the signature table.
struct NameUse {
    std::string name;
    bool variable = false;
    std::uint32_t arity = 0;
    Fixity fixity = Fixity::Call;
    bool ac = false; ///< by declaration

    bool operator==(const NameUse&) const = default;
};

/// The symbols, and then the variables.
std::vector<NameUse> namesOf(const Signature& signature);

/// The .eqs text in which name number `row` of `namesOf` is as wanted, or why that cannot be. A greater arity adds new
/// variables as last arguments, and a smaller one drops the last arguments. Comments and untouched lines stay as they
/// are; a text in another format is converted.
std::variant<std::string, Message> editName(const Reading& reading, std::size_t row, NameUse wanted);

} // namespace joinery
