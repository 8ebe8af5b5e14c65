#include "format/eqs/quantifiers.hpp"

#include "format/lexer.hpp"

namespace joinery::syntax {
namespace {

/// Returns the word or sign that it took.
std::string_view takeQuantifierWord(Scanner& scanner, const Draft& draft) {
    for (const std::string_view word :
         {"∀", "∃", "forall", "Forall", "for all", "For all", "for every", "for each", "for some", "exists", "all"}) {
        Scanner ahead = scanner;
        const DraftName* name = ahead.take(word) ? draft.find(word) : nullptr;
        if (ahead.offset() == scanner.offset() || (name && name->declared) ||
            (ahead.skipBlanks() == 0 && isNameCharacter(Scanner(word).peek())))
            continue;
        scanner = ahead;
        return word;
    }
    return {};
}

/// The `∈ G` of `∀x ∈ G`, or the `: nat` of `forall n : nat,`.
bool takeDomain(Scanner& scanner) {
    Scanner ahead = scanner;
    const bool typed = ahead.take(":");
    if (!typed && !ahead.take("∈") && !ahead.takeWord("in"))
        return false;
    ahead.skipBlanks();
    if (ahead.takeWhile(isNameCharacter).empty())
        return false;
    if (typed && !ahead.at(",") && !ahead.at(". ") && !ahead.at(")"))
        return false;
    ahead.skipBlanks();
    scanner = ahead;
    return true;
}

/// One quantifier and its names. Without punctuation after them, it binds only the first.
bool takeQuantifier(Scanner& scanner, const Draft& draft, bool afterEquation, std::vector<BoundName>& bound) {
    Scanner ahead = scanner;
    bool bracketed = ahead.take("(");
    const std::string_view word = takeQuantifierWord(ahead, draft);
    if (word.empty())
        return false;
    if (Scanner typed = ahead; !bracketed && typed.take("(") && word != "all") {
        typed.takeWhile([](char32_t next) { return isNameCharacter(next) || isBlank(next); });
        bracketed = takeDomain(typed) && ahead.take("(");
    }
    std::vector<BoundName> names;
    std::optional<std::pair<std::size_t, Scanner>> end;
    const auto atAnother = [&](Scanner next) { return !takeQuantifierWord(next, draft).empty(); };
    while (isNameCharacter(ahead.peek()) && !atAnother(ahead) && !Scanner(ahead).takeWord("in")) {
        const std::uint32_t begin = ahead.offset();
        ahead.takeWhile([](char32_t next) { return isNameCharacter(next) || next == '\''; });
        names.push_back({plainText(ahead.slice(ahead.since(begin))), ahead.since(begin),
                         word == "∃" || word == "exists" || word == "for some"});
        const bool apart = ahead.skipBlanks() > 0;
        const bool first = names.size() == 1 && (apart || ahead.at("(")) && atOperand(ahead) && word != "exists";
        const bool formula = ahead.at("(") && apart && !bracketsAroundRelation(ahead, {}).empty();
        if (ahead.take(",") || first || formula)
            ahead.skipBlanks(), end.emplace(names.size(), ahead);
    }
    const bool domain = takeDomain(ahead);
    if (bracketed && !ahead.take(")"))
        return false;
    // Spaced on both sides, the dot of `exists x . y = e` is a product.
    const bool tight = !names.empty() && ahead.offset() == names.back().range.end;
    const bool punctuated =
        (word != "exists" || tight) && !ahead.at("::") &&
        (ahead.takePlain('.') || ahead.takePlain(':') || ahead.take("•") || (domain && ahead.take(","))) &&
        (word != "exists" || isBlank(ahead.peek()));
    if (punctuated || domain || bracketed || afterEquation || atAnother(ahead))
        end.emplace(names.size(), ahead);
    if (names.empty() || !end || (word == "all" && !isUsualVariable(names[0].name)))
        return false;
    bound.insert(bound.end(), names.begin(), names.begin() + std::ptrdiff_t(end->first));
    scanner = end->second;
    scanner.skipBlanks();
    return true;
}

} // namespace

std::vector<BoundName> takeQuantifiers(Scanner& scanner, const Draft& draft, bool afterEquation) {
    std::vector<BoundName> bound;
    scanner.skipBlanks();
    while (takeQuantifier(scanner, draft, afterEquation, bound))
        continue;
    return bound;
}

} // namespace joinery::syntax
