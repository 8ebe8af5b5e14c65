#include "format/options.hpp"

#include "format/names_text.hpp"
#include "format/ordering_text.hpp"
#include "format/scanner.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace joinery {
namespace {

using Shown = std::optional<std::string>;

// The words for each enumeration, in its order.
constexpr const char* orderWords = "auto|lpo|rpo|rpos|kbo|poly|wreath|dp|shortlex";
constexpr const char* selectionWords = "size|marked|fifo|sum";
constexpr const char* criterionWords = "auto|none|blocked|connected|prime|general";
constexpr const char* unorientableWords = "postpone|fail|new-symbol|ordered|combine";

std::string_view wordAt(std::string_view words, std::size_t number) {
    for (; number > 0 && !words.empty(); --number)
        words.remove_prefix(std::min(words.find('|'), words.size() - 1) + 1);
    return words.substr(0, words.find('|'));
}

template <class T>
T orThrow(Read<T> read) {
    if (auto* error = std::get_if<ReadError>(&read))
        throw std::move(*error);
    return std::get<T>(std::move(read));
}

template <class Enum>
Enum chosen(std::string_view words, std::string_view value) {
    return orThrow(syntax::guarded(value, [&] {
        std::string list;
        std::vector<std::string> all;
        for (std::size_t number = 0; !wordAt(words, number).empty(); ++number) {
            if (wordAt(words, number) == syntax::lowered(value))
                return Enum(number);
            list += (number == 0 ? "" : ", ") + all.emplace_back(wordAt(words, number));
        }
        const TextRange range{0, std::uint32_t(value.size())};
        const std::optional<std::string> nearest = syntax::nearestWord(value, all);
        syntax::failOffering(range, {JOINERY_PHRASE("Read", "“%1” is not one of: %2."), {std::string(value), list}},
                             nearest ? std::vector{syntax::replacing(range, *nearest)} : std::vector<Remedy>());
    }));
}

std::int64_t numberIn(std::string_view value, std::int64_t most) {
    return orThrow(syntax::guarded(value, [&] {
        syntax::Scanner scanner(value);
        const auto number = std::int64_t(scanner.takeNumber(std::uint64_t(most)));
        if (!scanner.done())
            syntax::fail(scanner.here(), JOINERY_PHRASE("Read", "Nothing more is expected here."));
        return number;
    }));
}

/// Later values win.
template <class Map>
void overlay(Map& old, Read<Map> read) {
    Map fresh = orThrow(std::move(read));
    fresh.merge(old);
    old = std::move(fresh);
}

Shown unlessEmpty(std::string text) {
    return text.empty() ? Shown() : Shown(std::move(text));
}

template <class T>
Shown unlessDefault(T value, T usual) {
    if constexpr (std::is_enum_v<T>)
        return value == usual ? Shown() : Shown(nameOf(value));
    else
        return value == usual ? Shown() : Shown(std::to_string(value));
}

/// The names that answers modulo AC give to their orderings are read too.
std::string_view withoutAc(std::string_view order) {
    const std::string word = syntax::lowered(order);
    return word == "acrpo" || word == "ac-rpo" ? "rpos" : word == "ackbo" || word == "ac-kbo" ? "kbo" : order;
}

/// Shortlex is the KBO in which everything weighs 1 and later symbols are greater, as far as nothing else is given.
void setOrder(Settings& settings, const Signature& signature, std::string_view value) {
    OrderingSpec& ordering = settings.ordering;
    ordering.kind = chosen<OrderKind>(orderWords, withoutAc(value));
    if (ordering.kind <= lastOrderKind)
        return;
    ordering.kind = OrderKind::Kbo;
    for (const SymbolId symbol : signature.symbols())
        ordering.weights.emplace(symbol, 1);
    if (ordering.precedence.empty())
        for (std::uint32_t above = signature.size(); above-- > 1;)
            ordering.precedence.push_back({SymbolId(above), SymbolId(above - 1)});
}

// In each row, `s` is the settings, `names` the signature and `v` the value.
constexpr std::array optionTable{
    StrategyOption{"order", orderWords, "The kind of ordering; auto searches for one", setOrder,
                   [](auto& s, auto&) { return unlessDefault(s.ordering.kind, OrderKind::Auto); }},
    StrategyOption{"precedence", "'f > g > h, f > k'", "Given pairs of the precedence; the rest is inferred",
                   [](auto& s, auto& names, auto v) {
                       std::ranges::copy(orThrow(readPrecedence(names, v)), std::back_inserter(s.ordering.precedence));
                   },
                   [](auto& s, auto& names) { return unlessEmpty(precedenceText(names, s.ordering.precedence)); }},
    StrategyOption{"weights", "'f=0, e=1'", "Given weights of the KBO; the rest is inferred",
                   [](auto& s, auto& names, auto v) { overlay(s.ordering.weights, readWeights(names, v)); },
                   [](auto& s, auto& names) { return unlessEmpty(weightsText(names, s.ordering.weights)); }},
    StrategyOption{"variable-weight", "N", "The weight of a variable in the KBO (default 1)",
                   [](auto& s, auto&, auto v) { s.ordering.variableWeight = numberIn(v, largestWeight); },
                   [](auto& s, auto&) { return unlessDefault<std::int64_t>(s.ordering.variableWeight, 1); }},
    StrategyOption{"status", "'f=mul, g=2 1'", "Given statuses of the RPO with status: mul, left, right or an order",
                   [](auto& s, auto& names, auto v) { overlay(s.ordering.status, readStatuses(names, v)); },
                   [](auto& s, auto& names) { return unlessEmpty(statusesText(names, s.ordering.status)); }},
    StrategyOption{
        "interpretation", "'f(x,y)=2x+y+1, e=2'", "Given polynomials; the rest is searched for",
        [](auto& s, auto& names, auto v) { overlay(s.ordering.interpretation, readInterpretation(names, v)); },
        [](auto& s, auto& names) { return unlessEmpty(interpretationText(names, s.ordering.interpretation)); }},
    StrategyOption{"minimum", "N", "Polynomials range over the integers from N up (default 1)",
                   [](auto& s, auto&, auto v) { s.ordering.minimum = numberIn(v, largestWeight); },
                   [](auto& s, auto&) { return unlessDefault<std::int64_t>(s.ordering.minimum, 1); }},
    StrategyOption{"wreath-levels", "'a=2, b=1'",
                   "Given levels of a wreath ordering; other letters go with their inverses, or on 1",
                   [](auto& s, auto& names, auto v) { overlay(s.ordering.levels, readWeights(names, v)); },
                   [](auto& s, auto& names) { return unlessEmpty(weightsText(names, s.ordering.levels)); }},
    StrategyOption{"name-terms", "'ab, aba'", "Words or terms that each get a new symbol",
                   [](auto& s, auto& names, auto v) {
                       for (Term& name : orThrow(readNames(names, v)))
                           if (std::ranges::find(s.names, name) == s.names.end())
                               s.names.push_back(std::move(name));
                   },
                   [](auto& s, auto& names) { return unlessEmpty(namesText(names, s.names)); }},
    StrategyOption{"select", selectionWords, "Which equation is next (default size: Sakai's minimal term)",
                   [](auto& s, auto&, auto v) { s.selection = chosen<Selection>(selectionWords, v); },
                   [](auto& s, auto&) { return unlessDefault(s.selection, Selection::Size); }},
    StrategyOption{"criterion", criterionWords, "Which critical pairs are skipped",
                   [](auto& s, auto&, auto v) { s.criterion = chosen<Criterion>(criterionWords, v); },
                   [](auto& s, auto&) { return unlessDefault(s.criterion, Criterion::Auto); }},
    StrategyOption{"unorientable", unorientableWords, "What an equation gets that no ordering orients",
                   [](auto& s, auto&, auto v) {
                       s.unorientable = chosen<Unorientable>(unorientableWords, v);
                       s.keepSignature = true;
                   },
                   [](auto& s, auto&) {
                       return s.keepSignature ? Shown(nameOf(s.unorientable))
                                              : unlessDefault(s.unorientable, Unorientable::Postpone);
                   }},
    StrategyOption{"keep-orientation", "", "Keep the direction of imported rules",
                   [](auto& s, auto&, auto) { s.keepOrientation = true; },
                   [](auto& s, auto&) { return s.keepOrientation ? Shown("") : Shown(); }},
    StrategyOption{"no-ac", "", "Take associativity and commutativity as equations like any other",
                   [](auto& s, auto&, auto) { s.plainLaws = true; },
                   [](auto& s, auto&) { return s.plainLaws ? Shown("") : Shown(); }},
    StrategyOption{"no-backtrack", "", "Never go back to an earlier choice of ordering",
                   [](auto& s, auto&, auto) { s.backtrack = false; },
                   [](auto& s, auto&) { return s.backtrack ? Shown() : Shown(""); }},
    StrategyOption{
        "seed", "N", "Varies the choices of ordering, repeatably (default 0: the most promising)",
        [](auto& s, auto&, auto v) { s.seed = std::uint32_t(numberIn(v, std::numeric_limits<std::uint32_t>::max())); },
        [](auto& s, auto&) { return unlessDefault(s.seed, 0U); }},
};

} // namespace

std::span<const StrategyOption> strategyOptions() {
    return optionTable;
}

const StrategyOption* findOption(std::string_view name) {
    const auto* found = std::ranges::find(optionTable, name, &StrategyOption::name);
    return found == optionTable.end() ? nullptr : found;
}

std::optional<ReadError> applyOption(const StrategyOption& option, std::string_view value, const Signature& signature,
                                     Settings& settings) {
    if (*option.value == '\0' && !value.empty())
        return ReadError{{JOINERY_PHRASE("Read", "“%1” takes no value."), {option.name}}, {1, 1, 1}};
    try {
        option.apply(settings, signature, value);
        return std::nullopt;
    } catch (ReadError& error) {
        return std::move(error);
    }
}

std::variant<Settings, FlagError> settingsFrom(const Problem& problem, const Flags& flags) {
    Settings settings = problem.settings;
    if (const auto order = flags.find("order");
        order != flags.end() && settings.ordering.kind != OrderKind::Auto &&
        syntax::lowered(withoutAc(order->second)) != nameOf(settings.ordering.kind))
        settings.ordering = {};
    if (flags.contains("precedence"))
        settings.ordering.precedence.clear();
    // Backwards, so that `order` comes last: shortlex fills in what the others leave open.
    for (auto option = optionTable.rbegin(); option != optionTable.rend(); ++option)
        if (const auto flag = flags.find(option->name); flag != flags.end())
            if (std::optional<ReadError> error = applyOption(*option, flag->second, problem.signature, settings))
                return FlagError{"--" + flag->first, std::move(*error)};
    return settings;
}

std::string_view nameOf(OrderKind kind) {
    return wordAt(orderWords, raw(kind));
}

std::string_view nameOf(Selection selection) {
    return wordAt(selectionWords, raw(selection));
}

std::string_view nameOf(Criterion criterion) {
    return wordAt(criterionWords, raw(criterion));
}

std::string_view nameOf(Unorientable unorientable) {
    return wordAt(unorientableWords, raw(unorientable));
}

} // namespace joinery
