#include "order/poly_text.hpp"

#include "order/polynomial.hpp"

#include <algorithm>
#include <array>

namespace joinery {
namespace {

constexpr std::array<std::string_view, 10> raisedDigits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

std::string productText(std::span<const std::string> factors) {
    const bool needsDots = std::ranges::any_of(factors, [](const std::string& name) { return name.size() > 1; });
    std::string text;
    for (auto run = factors.begin(); run != factors.end();) {
        const auto end = std::find_if(run, factors.end(), [&](const std::string& name) { return name != *run; });
        text += (needsDots && !text.empty() ? "·" : "") + *run;
        for (const char digit : end - run > 1 ? std::to_string(end - run) : "")
            text += raisedDigits.at(std::size_t(digit - '0'));
        run = end;
    }
    return text;
}

} // namespace

std::string sumText(std::vector<WrittenMonomial> monomials) {
    std::erase_if(monomials, [](const WrittenMonomial& monomial) { return monomial.coefficient == "0"; });
    std::ranges::stable_sort(monomials, std::greater(), [](const auto& monomial) { return monomial.factors.size(); });
    std::string text;
    for (const auto& [coefficient, factors] : monomials) {
        const bool negative = coefficient.starts_with('-');
        const std::string magnitude = coefficient.substr(negative ? 1 : 0);
        if (!text.empty())
            text += negative ? " − " : " + ";
        else if (negative)
            text += "−";
        text += (magnitude == "1" && !factors.empty() ? "" : magnitude) + productText(factors);
    }
    return text.empty() ? "0" : text;
}

std::string argumentName(std::uint32_t argument, std::uint32_t arity) {
    return arity <= 3 ? std::string(1, char('x' + argument)) : "x" + std::to_string(argument + 1);
}

std::string textbookForm(std::span<const Monomial> polynomial, std::uint32_t arity) {
    std::vector<WrittenMonomial> written;
    for (const auto& [coefficient, exponents] : polynomial) {
        std::vector<std::string>& factors = written.emplace_back(WrittenMonomial{std::to_string(coefficient)}).factors;
        for (std::uint32_t argument = 0; argument < exponents.size(); ++argument)
            factors.insert(factors.end(), exponents[argument], argumentName(argument, arity));
    }
    return sumText(std::move(written));
}

} // namespace joinery
