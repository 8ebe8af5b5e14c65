#include "format/eqs/usage.hpp"
#include "term/operators.hpp"

#include <algorithm>
#include <set>

namespace joinery::syntax {
namespace {

/// `ab -> c` is meant as words, and `red -> green` is not: words use few letters again and again.
std::vector<NameId> bareWords(const Usage& usage) {
    std::vector<NameId> words;
    std::set<char> alphabet;
    std::size_t letters = 0;
    for (const NameId id : usage.names) {
        const std::string& name = usage.text(id);
        if (usage.draft[id].arity > 0U && !isAmong(name, " ^ ** * ⁻¹ - "))
            return {};
        if (!usage.draft[id].bare || name.size() < 2 || isAmong(lowered(name), usualConstants) ||
            !std::ranges::all_of(name, [](char letter) { return isLower(letter) || isUpper(letter); }))
            continue;
        words.push_back(id);
        letters += name.size();
        for (const char letter : lowered(name))
            alphabet.insert(letter);
    }
    const bool operators =
        std::ranges::any_of(usage.draft.names(), [](const DraftName& name) { return name.arity > 0U; });
    const bool variables =
        std::ranges::any_of(usage.draft.variables(), [&](NameId id) { return usage.text(id).size() == 1; });
    const bool consecutive =
        !alphabet.empty() && std::size_t(*alphabet.rbegin() - *alphabet.begin()) < alphabet.size() + 2;
    const bool few =
        alphabet.size() <= 3 || 2 * alphabet.size() <= letters || consecutive || letters == 2 * words.size();
    return few && usage.inFile() && !(operators && variables) ? words : std::vector<NameId>();
}

/// `xy`, `2x`, and `ab` beside `a` and `b`.
bool isGlued(const Usage& usage, NameId id) {
    const std::string& name = usage.text(id);
    const auto standsAlone = [&](char letter) {
        const DraftName* alone = usage.draft.find({&letter, 1});
        return alone && (alone->bare || alone->variable || alone->arity == 0U) && !isDigit(letter);
    };
    const std::string_view letters = std::string_view(name).substr(isDigit(name[0]) ? 1 : 0);
    if (name.size() < 2 || name.size() > 4 || !usage.isBareConstant(id) || isAmong(name, usualConstants))
        return false;
    return std::ranges::all_of(letters, standsAlone) ||
           (std::ranges::any_of(letters, isVariableLetter) && std::ranges::all_of(letters, [&](char letter) {
                return isVariableLetter(letter) || letter == 'e' || standsAlone(letter);
            }));
}

void doubtWords(const Usage& usage, std::span<const NameId> ids, bool asWords, std::vector<Doubt>& doubts) {
    Doubt doubt = usage.doubtOn(
        ids, {JOINERY_PHRASE("Doubt", "%1 is read as one name, not as a product of letters."),
              JOINERY_PHRASE("Doubt", "%1 and %2 are each read as one name, not as a product of letters.")});
    const std::optional<std::string> presentation = asWords ? presentationLine(usage) : std::nullopt;
    if (presentation)
        usage.offerLine(doubt, {JOINERY_PHRASE("Doubt", "These are words")}, *presentation);
    if (!presentation ||
        std::ranges::any_of(ids, [&](NameId id) { return isGlued(usage, id) && usage.text(id).back() >= 'u'; }))
        doubt.remedies.push_back(spellingOutProducts(usage.draft, usage.clues, usage.lexicon));
    const std::string line = usage.offerConstants(doubt, ids);
    doubt.advice = presentation ? Message{JOINERY_PHRASE("Doubt", "Write “%1” first for words, or “%2” to keep this."),
                                          {*presentation, line}}
                                : Message{JOINERY_PHRASE("Doubt", "Write each “*”, or “%1” to keep this."), {line}};
    doubts.push_back(std::move(doubt));
}

} // namespace

std::optional<std::string> presentationLine(const Usage& usage) {
    std::set<char> letters;
    bool inverses = false;
    for (const NameId id : usage.names) {
        const std::string& name = usage.text(id);
        inverses |= name == "-" || name == inverseMark || name.ends_with('\'');
        if ((usage.draft[id].bare && name != "e") || usage.uses(id)[0].node->form == Form::Juxtaposed)
            std::ranges::copy_if(name, std::inserter(letters, letters.end()),
                                 [](char each) { return isLower(each) || isUpper(each); });
    }
    std::string list;
    for (const char letter : letters)
        list += (list.empty() ? "" : ", ") + std::string(1, letter);
    return list.empty() ? std::nullopt : std::optional((inverses ? "group <" : "monoid <") + list + '>');
}

DoubtedWords addWordDoubts(const Usage& usage, std::vector<Doubt>& doubts) {
    DoubtedWords found{bareWords(usage)};
    found.wholeText = !found.names.empty();
    if (!found.wholeText)
        std::ranges::copy_if(usage.names, std::back_inserter(found.names),
                             [&](NameId id) { return isGlued(usage, id); });
    if (!found.names.empty())
        doubtWords(usage, found.names, found.wholeText, doubts);
    return found;
}

} // namespace joinery::syntax
