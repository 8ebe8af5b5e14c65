#pragma once

// Answers are streamed, since a term can be millions of levels deep and JSON libraries recurse on depth.

#include "analysis/normal_forms.hpp"
#include "format/error.hpp"
#include "run/proof.hpp"

#include <concepts>
#include <tuple>
#include <utility>

namespace joinery::cli {

/// One object on standard output, which ends with this writer's life.
class Json {
public:
    /// The signature's theory and the doubts become its last fields, `ac` and `warnings`.
    Json(const Signature& signature, std::span<const Doubt> doubts);
    Json(const Json&) = delete;
    Json& operator=(const Json&) = delete;
    ~Json();

    template <class Value>
    void field(std::string_view name, const Value& content) {
        key(name);
        value(content);
    }
    template <std::invocable Fill>
    void object(Fill fill) {
        open('{');
        fill();
        close('}');
    }
    template <std::invocable Fill>
    void object(std::string_view name, Fill fill) {
        key(name);
        object(fill);
    }
    /// An array with an object for each item.
    template <class Range, class Fill>
    void objects(std::string_view name, const Range& items, Fill fill) {
        key(name);
        open('[');
        for (const auto& item : items)
            object([&] { fill(item); });
        close(']');
    }
    /// In a goal, a Skolem constant goes out as the variable that it stands for. In a rule it is the least constant.
    enum class SkolemsAs : std::uint8_t { Variables, Constants };
    /// Writes terms and symbols of another signature.
    template <std::invocable Fill>
    void over(const Signature& signature, SkolemsAs skolems, Fill fill) {
        const std::pair usual{std::exchange(signature_, &signature), std::exchange(skolems_, skolems)};
        fill();
        std::tie(signature_, skolems_) = usual;
    }
    /// `lhs` and `rhs`.
    void sides(const Equation& equation);
    /// `chain` and `by`.
    void chain(const Chain& chain);
    /// `lemmas`, and `goal` if it has one.
    void proof(const Proof& proof);
    /// `model`.
    void model(const Model& model, const Goal& goal);
    /// `rules`.
    void rules(std::span<const Rule> rules);
    /// A number, "infinite", or null if it is not known.
    void count(std::string_view name, const NormalFormCount& count);

private:
    void key(std::string_view name);
    void separate();
    void open(char bracket);
    void close(char bracket);
    void literal(std::string_view text);
    void table(std::span<const Element> entries, std::uint32_t arity, std::uint32_t size);

    void value(std::string_view text);
    void value(const char* text) { value(std::string_view(text)); }
    void value(const Message& message) { value(message.english()); }
    void value(bool truth) { literal(truth ? "true" : "false"); }
    void value(std::nullptr_t) { literal("null"); }
    void value(double number);
    void value(std::integral auto number) { literal(std::to_string(number)); }
    void value(SymbolId symbol) { value((*signature_)[symbol].name); }
    void value(TermView term);
    void value(const Equation& equation);
    void value(PrecedencePair pair) { value(std::vector{pair.above, pair.below}); }
    void value(const Monomial& monomial);
    void value(const ArgumentStatus& status);
    void value(const OrderingSpec& spec);
    template <class Item>
    void value(const std::vector<Item>& items) {
        open('[');
        for (const Item& item : items)
            value(item);
        close(']');
    }
    template <class Item>
    void value(const std::map<SymbolId, Item>& items) {
        object([&] {
            for (const auto& [symbol, item] : items)
                field((*signature_)[symbol].name, item);
        });
    }

    const Signature* signature_;
    SkolemsAs skolems_ = SkolemsAs::Variables;
    std::vector<std::string> warnings_;
    std::string buffer_;
    bool first_ = true; ///< nothing needs a comma before it here
};

} // namespace joinery::cli
