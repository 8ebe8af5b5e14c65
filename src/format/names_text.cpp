#include "format/names_text.hpp"

#include "format/read.hpp"
#include "format/scanner.hpp"
#include "format/write.hpp"
#include "run/settings.hpp"

namespace joinery {
namespace {

/// Up to the next comma outside brackets and quotes.
TextRange takeListItem(syntax::Scanner& scanner) {
    const std::uint32_t begin = scanner.offset();
    for (int depth = 0; !scanner.done() && (depth > 0 || !scanner.at(","));) {
        depth += int(scanner.at("(") || scanner.at("[")) - int(scanner.at(")") || scanner.at("]"));
        if (scanner.at("\""))
            scanner.takeQuoted();
        else
            scanner.next();
    }
    return scanner.since(begin);
}

} // namespace

Read<std::vector<Term>> readNames(const Signature& signature, std::string_view text) {
    return syntax::guarded(text, [&] {
        std::vector<Term> names;
        for (syntax::Scanner scanner(text); scanner.skipSpace(), !scanner.done(); scanner.take(",")) {
            const TextRange range = takeListItem(scanner);
            Signature wider = signature;
            Read<Term> read = readTerm(wider, scanner.slice(range));
            if (auto* error = std::get_if<ReadError>(&read))
                syntax::failOffering(range, std::move(error->message), {});
            if (wider.size() > signature.size())
                syntax::fail(range, JOINERY_PHRASE("Read", "The problem has no symbol “%1”."),
                             {wider[SymbolId(signature.size())].name});
            if (symbolCount(std::get<Term>(read)) == 0)
                syntax::fail(range, JOINERY_PHRASE("Read", "A term to be named must have a symbol."));
            names.push_back(asName(std::get<Term>(read)));
        }
        return names;
    });
}

std::string namesText(const Signature& signature, const std::vector<Term>& names) {
    std::string text;
    for (const Term& name : names)
        text += (text.empty() ? "" : ", ") + toText(signature, name, spelledHead);
    return text;
}

} // namespace joinery
