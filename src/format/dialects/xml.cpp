// The XML format of the Termination Problem Database (xtc.xsd).

#include "format/draft.hpp"
#include "format/readers.hpp"
#include "term/unifier.hpp"

#include <pugixml.hpp>

namespace joinery::syntax {
namespace {

TextRange rangeOf(pugi::xml_node node) {
    const auto begin = std::uint32_t(std::max<std::ptrdiff_t>(node.offset_debug(), 0));
    return {begin, begin + std::uint32_t(std::string_view(node.name()).size())};
}

std::string tagOf(pugi::xml_node node) {
    return '<' + std::string(node.name()) + '>';
}

pugi::xml_node required(pugi::xml_node parent, const char* name) {
    if (const pugi::xml_node child = parent.child(name))
        return child;
    fail(rangeOf(parent), JOINERY_PHRASE("Read", "“%1” is expected here."), {'<' + std::string(name) + '>'});
}

/// All of its text, which comments and CDATA sections split, without the space around it.
std::string contentOf(pugi::xml_node node) {
    std::string text;
    for (const pugi::xml_node child : node.children())
        if (child.type() == pugi::node_pcdata || child.type() == pugi::node_cdata)
            text += child.value();
    constexpr std::string_view spaces = " \t\n\r";
    text.erase(text.find_last_not_of(spaces) + 1);
    return text.erase(0, text.find_first_not_of(spaces));
}

void refuseIfPresent(pugi::xml_node node) {
    if (node)
        failUnsupported(rangeOf(node), tagOf(node));
}

void refuseUnless(pugi::xml_node node, std::string_view value) {
    if (node && contentOf(node) != value)
        failUnsupported(rangeOf(node), tagOf(node) + contentOf(node));
}

class XmlReader {
public:
    Problem read(pugi::xml_node problem) {
        const pugi::xml_node system = required(problem, "trs");
        refuseUnless(problem.child("strategy"), "FULL");
        refuseUnless(system.child("conditiontype"), "JOIN");
        refuseIfPresent(system.child("higherOrderSignature"));
        for (const pugi::xml_node symbol : system.child("signature").children("funcsym")) {

            refuseIfPresent(symbol.child("replacementmap"));
            const pugi::xml_node number = required(symbol, "arity");
            const std::string digits = contentOf(number);
            const auto arity = std::uint32_t(Scanner(digits, rangeOf(number).begin).takeNumber(largestTerm));
            const NameId name = nameOf(required(symbol, "name"));
            draft_.useAsSymbol(name, arity, rangeOf(symbol));
            if (const pugi::xml_node theory = symbol.child("theory"))
                draft_.declareTheory(name, contentOf(theory), rangeOf(theory));
        }
        const pugi::xml_node rules = required(system, "rules");
        refuseIfPresent(rules.child("relrules").child("rule").parent());
        for (const pugi::xml_node rule : rules.children("rule")) {
            DraftAxiom axiom{sidesOf(rule), Direction::Imported};
            for (const pugi::xml_node condition : rule.child("conditions").children("condition"))
                axiom.conditions.push_back(sidesOf(condition));
            draft_.add(std::move(axiom));
        }
        return draft_.finish();
    }

private:
    NameId nameOf(pugi::xml_node node) {
        std::string name;
        const std::string content = contentOf(node);
        for (Scanner letters(content); !letters.done();) {
            const char32_t letter = letters.next();
            appendUtf8(name, letter < ' ' ? ' ' : letter);
        }
        if (name.empty())
            fail(rangeOf(node), JOINERY_PHRASE("Read", "A name cannot be empty."));
        return draft_.intern(name);
    }

    DraftEquation sidesOf(pugi::xml_node rule) {
        return {termIn(required(rule, "lhs")), termIn(required(rule, "rhs"))};
    }

    DraftTerm termIn(pugi::xml_node holder) {
        struct Open {
            DraftNode node;
            pugi::xml_node nextArgument;
        };
        DraftTerm term;
        std::vector<Open> open;
        while (true) {
            if (const pugi::xml_node variable = holder.child("var")) {
                term.push_back({nameOf(variable), 0, rangeOf(variable), Role::Variable});
            } else {
                const pugi::xml_node call = required(holder, "funapp");
                open.push_back({{nameOf(required(call, "name")), 0, rangeOf(call), Role::Symbol}, call.child("arg")});
                checkNesting(open.size() - 1, rangeOf(call));
            }
            for (; !open.empty() && !open.back().nextArgument; open.pop_back())
                term.push_back(open.back().node);
            if (open.empty())
                return term;
            holder = std::exchange(open.back().nextArgument, open.back().nextArgument.next_sibling("arg"));
            ++open.back().node.arity;
        }
    }

    Draft draft_;
};

} // namespace

void readXml(Reading& reading) {
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer(reading.text.data(), reading.text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (!result) {
        const auto at = std::uint32_t(std::min(std::size_t(result.offset), reading.text.size()));
        fail({at, at}, JOINERY_PHRASE("Read", "This is not well-formed XML: %1."), {result.description()});
    }
    reading.problem = XmlReader().read(required(document.root(), "problem"));
}

} // namespace joinery::syntax
