#include "support/terms.hpp"

#include <algorithm>

namespace joinery::test {
namespace {

Term readPrefix(Signature& signature, std::string_view& text) {
    const std::string name(text.substr(0, text.find_first_of("(,)")));
    text.remove_prefix(name.size());
    std::vector<Term> arguments;
    if (text.starts_with('(')) {
        while (!text.starts_with(')')) {
            text.remove_prefix(1);
            arguments.push_back(readPrefix(signature, text));
        }
        text.remove_prefix(1);
    } else if (name.size() == 1 && name[0] >= 'u' && name[0] <= 'z') {
        return Term::ofVariable(VariableId(name[0] - 'u'));
    }
    const auto known = signature.find(name);
    return Term::apply(known ? *known : signature.add({name, std::uint32_t(arguments.size())}), arguments);
}

} // namespace

Term prefixTerm(Signature& signature, std::string_view text) {
    std::string compact(text);
    std::erase(compact, ' ');
    std::string_view rest = compact;
    return readPrefix(signature, rest);
}

Signature smallSignature() {
    Signature signature;
    for (const auto& [name, arity] : {std::pair{"f", 2U}, {"g", 2U}, {"h", 1U}, {"k", 1U}, {"a", 0U}, {"b", 0U}})
        signature.add({name, arity});
    return signature;
}

Term randomTerm(std::mt19937& random, const Signature& signature, unsigned depth, unsigned variables) {
    while (true) {
        const auto choice = std::uint32_t(random() % (signature.size() + variables));
        if (choice >= signature.size())
            return Term::ofVariable(VariableId(choice - signature.size()));
        const std::uint32_t arity = signature[SymbolId(choice)].arity;
        if (arity > 0 && depth == 0)
            continue;
        std::vector<Term> arguments(arity);
        for (Term& argument : arguments)
            argument = randomTerm(random, signature, depth - 1, variables);
        return Term::apply(SymbolId(choice), arguments);
    }
}

} // namespace joinery::test
