// Maude's modules, as far as they have one sort.

#include "format/readers.hpp"
#include "format/term_parser.hpp"
#include "term/operators.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

constexpr std::string_view maudeKeywords =
    " sort sorts subsort subsorts op ops var vars eq ceq cq rl crl mb cmb protecting "
    "pr including inc extending ex endfm endm endfth endth ";

/// A full stop ends a statement only before a keyword, since it may be an operator too.
std::uint32_t endOfStatement(Scanner scanner) {
    for (; !scanner.done(); scanner.next()) {
        Scanner ahead = scanner;
        if (ahead.take(".") && (ahead.skipSpace(), isAmong(ahead.takeWhile(isAlphanumeric), maudeKeywords)) &&
            (ahead.atLineEnd() || isBlank(ahead.peek()) || ahead.at("(") || ahead.at("[")))
            return scanner.offset();
    }
    scanner.failExpecting("endfm");
}

struct MaudeAttributes {
    std::optional<int> precedence;
    bool right = false;
    std::vector<Spelling> laws; ///< assoc, comm or idem
    std::optional<Spelling> identity;
    bool leftIdentity = true;
    bool rightIdentity = true;
};

class MaudeReader {
public:
    explicit MaudeReader(Reading& reading)
        : reading_(reading), text_(withoutComments(withoutComments(reading.text, {{}, "***(", ")", "\""}),
                                                   {{"***", "---"}, {}, {}, "\""})),
          scanner_(text_) {
        lexicon_.style = Lexicon::Style::Prover;
        lexicon_.connectives = " => ";
    }

    void read() {
        takeWord();
        takeWord();
        if (takeWord() != "is")
            failUnsupported(word_, scanner_.slice(word_));
        std::vector<Scanner> equations;
        while (scanner_.skipSpace(), !scanner_.at("end")) {
            const Scanner whole = scanner_;
            const std::uint32_t end = endOfStatement(whole);
            scanner_ = Scanner(whole.slice({whole.offset(), end}), whole.offset());
            if (!readDeclaration())
                equations.emplace_back(whole.slice({whole.offset(), end}), whole.offset());
            (scanner_ = whole).seek(end + 1);
        }
        // Commands may follow, but no second module.
        for (takeWord(); !scanner_.done(); scanner_.skipLine())
            if (const std::string_view word = takeWord(); isAmong(word, " fmod mod fth th view "))
                failUnsupported(word_, std::string(word) + " … " + std::string(word));
        for (const Scanner& equation : equations) {
            scanner_ = equation;
            readEquation();
        }
        for (DraftAxiom& law : laws_) {
            for (const DraftNode& node : law.equation.lhs)
                if (node.role == Role::Symbol && !draft_[node.name].declared)
                    failUndeclared(node);
            draft_.add(std::move(law));
        }
        reading_.problem = draft_.finish();
    }

private:
    std::string_view takeWord(std::u32string_view ends = U"\n") {
        scanner_.skipSpace();
        const std::uint32_t begin = scanner_.offset();
        const std::string_view word =
            scanner_.takeWhile([&](char32_t next) { return !isBlank(next) && ends.find(next) == ends.npos; });
        word_ = scanner_.since(begin);
        return word;
    }

    /// The words up to the sign, or to the end if it is empty.
    std::vector<Spelling> takeWordsUntil(std::string_view sign) {
        std::vector<Spelling> words;
        for (std::string_view word = takeWord(); word != sign; word = takeWord()) {
            if (word.empty())
                scanner_.failExpecting(sign);
            words.push_back({std::string(word), word_});
        }
        return words;
    }

    void useSort(const Spelling& sort) {
        if (!sort_.empty() && sort_ != sort.name)
            fail(sort.range,
                 JOINERY_PHRASE("Read",
                                "Joinery reads only modules with one sort, and this one has the sorts “%1” and “%2”."),
                 {sort_, sort.name});
        sort_ = sort.name;
    }

    /// False for an equation, which has to wait for all declarations.
    bool readDeclaration() {
        const std::string keyword(takeWord(U"\n(["));
        const TextRange place = word_;
        if (isAmong(keyword, " eq ceq cq rl crl "))
            return false;
        if (keyword == "sort" || keyword == "sorts") {
            for (const Spelling& sort : takeWordsUntil(""))
                useSort(sort);
        } else if (keyword == "var" || keyword == "vars") {
            for (const Spelling& variable : takeWordsUntil(":")) {
                lexicon_.add(variable.name);
                draft_.declareVariable(draft_.intern(variable.name));
            }
            useSort({std::string(takeWord()), word_});
        } else if (keyword == "op" || keyword == "ops") {
            readOperators(keyword == "ops");
        } else if (const std::string_view name = takeWord(); name != "BOOL") {
            failUnsupported(scanner_.since(place.begin), keyword + ' ' + std::string(name));
        }
        return true;
    }

    void readOperators(bool several) {
        std::vector<Spelling> names = takeWordsUntil(":");
        const std::vector<Spelling> arguments = takeWordsUntil("->");
        for (const Spelling& sort : arguments)
            useSort(sort);
        useSort({std::string(takeWord(U"\n[")), word_});
        for (; !several && names.size() > 1; names.pop_back())
            names[names.size() - 2].name += names.back().name;
        const MaudeAttributes attributes =
            (scanner_.skipSpace(), scanner_.take("[")) ? readAttributes() : MaudeAttributes();
        for (const Spelling& name : names)
            declareLaws(declare(name, std::uint32_t(arguments.size()), attributes.precedence, attributes.right),
                        attributes);
    }

    void declareLaws(NameId symbol, const MaudeAttributes& attributes) {
        bool commutative = false;
        const auto addLaw = [&](const Spelling& written, const std::optional<DraftNode>& first,
                                const std::optional<DraftNode>& second) {
            const DraftNode any{anyVariable(), 0, written.range, Role::Variable};
            laws_.push_back(
                {{{first.value_or(any), second.value_or(any), {symbol, 2, written.range, Role::Symbol}}, {any}},
                 Direction::Modulo});
        };
        for (const Spelling& law : attributes.laws) {
            commutative |= law.name.starts_with("comm");
            if (law.name.starts_with("idem"))
                addLaw(law, {}, {});
            else
                draft_.declareTheory(symbol, law.name.starts_with("assoc") ? "A" : "C", law.range);
        }
        if (const std::optional<Spelling>& identity = attributes.identity) {
            const DraftNode unit{draft_.intern(identity->name), 0, identity->range, Role::Symbol};
            if (attributes.rightIdentity)
                addLaw(*identity, {}, unit);
            if (attributes.leftIdentity && !(commutative && attributes.rightIdentity))
                addLaw(*identity, unit, {});
        }
    }

    /// With its sort, the name can be no operator's.
    NameId anyVariable() { return draft_.intern("X:" + sort_); }

    [[noreturn]] void failUndeclared(const DraftNode& node) const {
        fail(node.range, JOINERY_PHRASE("Read", "No “op” or “var” declares “%1”."), {draft_[node.name].text});
    }

    /// Returns whether the attribute was a law.
    bool readLaw(std::string_view attribute, MaudeAttributes& attributes) {
        if (isAmong(attribute, " assoc associative comm commutative idem idempotent ")) {
            attributes.laws.push_back({std::string(attribute), word_});
            return true;
        }
        if (attribute == "left" || attribute == "right") {
            (attribute == "left" ? attributes.rightIdentity : attributes.leftIdentity) = false;
            attribute = takeWord(U"\n](");
        }
        if (attribute != "id:" && attribute != "identity:")
            return false;
        if (attributes.identity)
            failUnsupported(word_, "id: … id:");
        attributes.identity = {std::string(takeWord(U"\n]")), word_};
        return true;
    }

    MaudeAttributes readAttributes() {
        MaudeAttributes attributes;
        while (scanner_.skipSpace(), !scanner_.take("]")) {
            const std::string_view attribute = takeWord(U"\n](");
            if (readLaw(attribute, attributes))
                continue;
            if (!isAmong(attribute,
                         " ctor constructor memo iter prec precedence gather format metadata label variant "))
                attribute.empty() ? scanner_.failExpecting("]") : failUnsupported(word_, attribute);
            scanner_.skipSpace();
            if (attribute.starts_with("prec"))
                attributes.precedence = int(scanner_.takeNumber(1000));
            else if (attribute == "metadata" && scanner_.at("\""))
                scanner_.takeQuoted();
            else if (attribute == "label")
                takeWord(U"\n]");
            if (attribute == "gather" || attribute == "format") {
                attributes.right |= attribute == "gather" && scanner_.at("(e") && !scanner_.at("(e e");
                scanner_.takeWhile([](char32_t next) { return next != ')'; });
                scanner_.expect(")");
            }
        }
        return attributes;
    }

    /// Underscores say where the arguments go. Operators that Maude leaves equal bind as on a board.
    NameId declare(const Spelling& written, std::uint32_t arity, std::optional<int> precedence, bool right) {
        std::string_view name = written.name;
        if (name.size() > 2 && name.starts_with('(') && name.ends_with(')'))
            name = name.substr(1, name.size() - 2);
        const bool before = name.starts_with('_');
        const bool after = name.ends_with('_');
        const std::string core(name.substr(before, name.size() - std::min<std::size_t>(before + after, name.size())));
        const Fixity fixity = before && after ? Fixity::Infix
                              : before        ? Fixity::Postfix
                              : after         ? Fixity::Prefix
                                              : Fixity::Call;
        if (core.empty() || core.find_first_of("_()[]{},`") != std::string::npos || !suits(fixity, arity))
            failUnsupported(written.range, written.name);
        lexicon_.add(core);
        lexicon_.primeIsOperator |= core == "'";
        const NameId id = draft_.distinguishMinus(draft_.intern(core), arity);
        draft_.useAsSymbol(id, arity, written.range);
        draft_[id].fixity = fixity;
        draft_[id].declared = true;
        constexpr int levels = raw(Binding::Postfix) + 1;
        const int tie = raw(fixity == Fixity::Infix    ? infixBinding(core)
                            : fixity == Fixity::Prefix ? Binding::Prefix
                                                       : Binding::Postfix);
        lexicon_.grips[{core, arity}] = {tie - levels * precedence.value_or(fixity == Fixity::Infix ? 41 : 15),
                                         right || (!precedence && groupsToTheRight(infixBinding(core)) && arity == 2)};
        return id;
    }

    /// Declares the variables that are written `X:Sort`, each as a name of its own.
    void declareInlineVariables() {
        for (Scanner ahead = scanner_; !ahead.done(); ahead.next()) {
            const std::uint32_t begin = ahead.offset();
            if (!ahead.takeWhile([](char32_t next) { return isNameCharacter(next) || next == '\''; }).empty() &&
                ahead.take(":") && ahead.takeWord(sort_)) {
                lexicon_.add(ahead.slice(ahead.since(begin)));
                draft_.declareVariable(draft_.intern(ahead.slice(ahead.since(begin))));
            }
        }
    }

    DraftEquation readSides(TermParser& parser, std::string_view relation) {
        DraftEquation sides{parser.term()};
        if (scanner_.slice(parser.last().range) != relation)
            parser.last().isRelation() ? failUnsupported(parser.last().range, scanner_.slice(parser.last().range))
                                       : scanner_.failExpecting(relation);
        parser.takeLast();
        sides.rhs = parser.term();
        for (const DraftTerm* side : {&sides.lhs, &sides.rhs})
            for (const DraftNode& node : *side)
                if (!draft_[node.name].declared && !draft_[node.name].variable)
                    failUndeclared(node);
        return sides;
    }

    void readEquation() {
        const std::string keyword(takeWord(U"\n(["));
        const bool rule = keyword.ends_with("rl");
        if (std::exchange(hasRules_, rule) == !rule)
            failUnsupported(word_, "rl + eq");
        if (scanner_.skipSpace(); scanner_.take("[")) {
            scanner_.takeWhile([](char32_t next) { return next != ':'; });
            scanner_.expect(":");
        }
        declareInlineVariables();
        Lexer lexer(scanner_, lexicon_);
        TermParser parser(lexer, draft_);
        DraftAxiom axiom{readSides(parser, rule ? "=>" : "="), Direction::Imported};
        lexicon_.connectives = " => /\\ := ";
        while (keyword[0] == 'c' && parser.last().is(axiom.conditions.empty() ? " if " : " /\\ ")) {
            parser.takeLast();
            axiom.conditions.push_back(readSides(parser, "="));
        }
        lexicon_.connectives = " => ";
        if (scanner_.take("["))
            readAttributes();
        if (scanner_.skipSpace(), !scanner_.done())
            parser.failAfterOperand();
        draft_.add(std::move(axiom));
    }

    Reading& reading_;
    std::string text_;
    Scanner scanner_; ///< in the whole text, or in one statement
    Lexicon lexicon_;
    Draft draft_;
    TextRange word_;               ///< the last one taken
    std::vector<DraftAxiom> laws_; ///< from attributes, but for those of AC
    std::string sort_;
    std::optional<bool> hasRules_; ///< rather than equations
};

} // namespace

void readMaude(Reading& reading) {
    MaudeReader(reading).read();
}

} // namespace joinery::syntax
