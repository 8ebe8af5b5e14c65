#include "order/brief_text.hpp"

#include "term/print.hpp"

namespace joinery {

std::string briefText(const Signature& signature, TermView term) {
    constexpr std::uint32_t mostNodesWorthPrinting = 2000;
    constexpr std::size_t mostBytes = 120;
    if (term.size() > mostNodesWorthPrinting)
        return signature[term.symbol()].name + "(…)";
    std::string text = toText(signature, term);
    if (text.size() <= mostBytes)
        return text;
    std::size_t end = mostBytes;
    while (end > 0 && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U)
        --end;
    text.resize(end);
    return text + "…";
}

} // namespace joinery
