#include "order/poly_text.hpp"

#include "order/polynomial.hpp"

#include <algorithm>
#include <array>
#include <charconv>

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

class PolynomialReader {
public:
    PolynomialReader(std::string_view text, std::uint32_t arity) : rest_(text), arity_(arity) {}

    std::optional<std::vector<Monomial>> read() {
        std::vector<Monomial> polynomial;
        do {
            Monomial& monomial = polynomial.emplace_back(Monomial{1, std::vector<std::uint32_t>(arity_)});
            const std::optional<std::uint32_t> coefficient = number();
            monomial.coefficient = coefficient.value_or(1);
            if (!coefficient && !factor(monomial))
                return std::nullopt;
            for (bool more = true; more;) {
                const bool promised = skip("*") || skip("·");
                more = factor(monomial);
                if (promised && !more)
                    return std::nullopt;
            }
        } while (skip("+"));
        return rest_.empty() && !broken_ ? std::optional(polynomial) : std::nullopt;
    }

private:
    bool skip(std::string_view word) {
        rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size()));
        const bool found = rest_.starts_with(word);
        rest_.remove_prefix(found ? word.size() : 0);
        return found;
    }

    std::optional<std::uint32_t> number() {
        skip("");
        std::uint32_t value = 0;
        const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), value);
        if (error != std::errc())
            return std::nullopt;
        rest_.remove_prefix(std::size_t(end - rest_.data()));
        return value;
    }

    std::uint32_t exponent() {
        constexpr std::uint32_t tooHigh = 1000;
        if (skip("^")) {
            const std::optional<std::uint32_t> written = number();
            broken_ = broken_ || !written;
            return std::min(written.value_or(1), tooHigh);
        }
        std::optional<std::uint32_t> raised;
        while (true) {
            const auto* digit = std::ranges::find_if(raisedDigits, [&](std::string_view one) { return skip(one); });
            if (digit == raisedDigits.end())
                return raised.value_or(1);
            raised = std::min(raised.value_or(0) * 10 + std::uint32_t(digit - raisedDigits.begin()), tooHigh);
        }
    }

    bool factor(Monomial& monomial) {
        // From the last, so that x12 is not read as x1.
        for (std::uint32_t argument = arity_; argument-- > 0;)
            if (skip(argumentName(argument, arity_))) {
                monomial.exponents[argument] += exponent();
                return true;
            }
        return false;
    }

    std::string_view rest_;
    std::uint32_t arity_;
    bool broken_ = false;
};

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

std::string polynomialText(std::span<const Monomial> polynomial, std::uint32_t arity) {
    std::vector<WrittenMonomial> written;
    for (const auto& [coefficient, exponents] : polynomial) {
        std::vector<std::string>& factors = written.emplace_back(WrittenMonomial{std::to_string(coefficient)}).factors;
        for (std::uint32_t argument = 0; argument < exponents.size(); ++argument)
            factors.insert(factors.end(), exponents[argument], argumentName(argument, arity));
    }
    return sumText(std::move(written));
}

std::optional<std::vector<Monomial>> readPolynomial(std::string_view text, std::uint32_t arity) {
    return PolynomialReader(text, arity).read();
}

} // namespace joinery
