#pragma once

#include <cstdint>
#include <type_traits>

namespace joinery {

enum class SymbolId : std::uint32_t {};
enum class VariableId : std::uint32_t {};

/// A place in a term: the number of nodes before it in preorder. The root is 0.
using Position = std::uint32_t;

/// The number behind a typed id.
template <class Id>
    requires std::is_enum_v<Id>
constexpr std::underlying_type_t<Id> raw(Id id) {
    return static_cast<std::underlying_type_t<Id>>(id);
}

} // namespace joinery
