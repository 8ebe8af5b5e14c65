#include "cli/json.hpp"

#include "cli/pair_proof.hpp"
#include "format/options.hpp"
#include "order/ac_ordering.hpp"

#include <fmt/core.h>

#include <iostream>

namespace joinery::cli {

Json::Json(const Signature& signature, std::span<const Doubt> doubts) : signature_(&signature) {
    for (const Doubt& doubt : doubts)
        warnings_.push_back(doubt.warning());
    open('{');
}

Json::~Json() {
    if (!signature_->theory().empty())
        field("ac", signature_->theory().symbols());
    if (!warnings_.empty())
        field("warnings", warnings_);
    std::cout << buffer_ << "}\n";
}

void Json::separate() {
    constexpr std::size_t fullBuffer = 1 << 16;
    if (buffer_.size() > fullBuffer) {
        std::cout << buffer_;
        buffer_.clear();
    }
    if (!first_)
        buffer_ += ", ";
    first_ = false;
}

void Json::key(std::string_view name) {
    value(name);
    buffer_ += ": ";
    first_ = true;
}

void Json::open(char bracket) {
    separate();
    buffer_ += bracket;
    first_ = true;
}

void Json::close(char bracket) {
    buffer_ += bracket;
    first_ = false;
}

void Json::literal(std::string_view text) {
    separate();
    buffer_ += text;
}

void Json::value(std::string_view text) {
    literal("\"");
    for (const char byte : text) {
        if (byte == '"' || byte == '\\')
            buffer_ += '\\';
        if (std::uint8_t(byte) < ' ')
            buffer_ += fmt::format("\\u{:04x}", int(byte));
        else
            buffer_ += byte;
    }
    buffer_ += '"';
}

void Json::value(double number) {
    literal(fmt::format("{:.4f}", number));
}

void Json::value(TermView term) {
    std::vector<Position> ends;
    for (Position position = 0; position < term.size(); ++position) {
        const TermView node = term.at(position);
        if (node.isVariable()) {
            value(signature_->variableName(node.variable()));
        } else {
            if (skolems_ == SkolemsAs::Constants || (*signature_)[node.symbol()].origin != SymbolOrigin::Skolem) {
                open('[');
                ends.push_back(position + node.size());
            }
            value(node.symbol());
        }
        for (; !ends.empty() && ends.back() == position + 1; ends.pop_back())
            close(']');
    }
}

void Json::value(const Equation& equation) {
    object([&] { sides(equation); });
}

void Json::value(const Monomial& monomial) {
    open('[');
    value(monomial.coefficient);
    value(monomial.exponents);
    close(']');
}

void Json::value(const ArgumentStatus& status) {
    if (status.multiset)
        return value("mul");
    std::vector<std::uint32_t> fromOne = status.permutation;
    for (std::uint32_t& argument : fromOne)
        ++argument;
    value(fromOne);
}

void Json::value(const OrderingSpec& spec) {
    const bool ac = !signature_->theory().empty() && spec.kind != OrderKind::Poly;
    const OrderingSpec ordering = ac ? asTotalAcOrdering(spec, *signature_) : spec;
    object([&] {
        field("kind", !ac ? nameOf(ordering.kind) : ordering.kind == OrderKind::Kbo ? "ackbo" : "acrpo");
        if (ordering.kind == OrderKind::Dp)
            return ordering.proof ? writePairProof(*this, *signature_, *ordering.proof) : void();
        if (ordering.kind == OrderKind::Poly) {
            field("minimum", ordering.minimum);
            return field("interpretation", ordering.interpretation);
        }
        field("precedence", ordering.precedence);
        if (ordering.kind == OrderKind::Rpos)
            field("status", ordering.status);
        if (ordering.kind == OrderKind::Wreath)
            field("levels", ordering.levels);
        if (ordering.kind == OrderKind::Kbo) {
            field("weights", ordering.weights);
            field("variable_weight", ordering.variableWeight);
        }
    });
}

void Json::sides(const Equation& equation) {
    field("lhs", equation.lhs);
    field("rhs", equation.rhs);
}

void Json::chain(const Chain& chain) {
    std::vector<std::size_t> lemmas;
    lemmas.reserve(chain.links.size());
    for (const ProofLink& link : chain.links)
        lemmas.push_back(link.lemma + 1);
    field("chain", chain.terms);
    field("by", lemmas);
}

void Json::proof(const Proof& proof) {
    std::size_t number = 0;
    objects("lemmas", proof.lemmas, [&](const Lemma& lemma) {
        field("id", ++number);
        if (lemma.kind == Lemma::Kind::Derived)
            return chain(lemma.chain);
        if (lemma.kind == Lemma::Kind::Definition)
            field("defines", lemma.equation.lhs.symbol());
        sides(lemma.equation);
    });
    if (proof.goal)
        object("goal", [&] { chain(*proof.goal); });
}

void Json::table(std::span<const Element> entries, std::uint32_t arity, std::uint32_t size) {
    if (arity == 0)
        return value(entries[0]);
    open('[');
    for (std::size_t row = 0, length = entries.size() / size; row < size; ++row)
        table(entries.subspan(row * length, length), arity - 1, size);
    close(']');
}

void Json::model(const Model& model, const Goal& goal) {
    object("model", [&] {
        field("size", model.size);
        object("tables", [&] {
            for (const auto& [symbol, entries] : model.tables) {
                key((*signature_)[symbol].name);
                table(entries, (*signature_)[symbol].arity, model.size);
            }
        });
        object("assignment", [&] {
            for (const VariableId variable : variablesOf(goal.equation))
                field(signature_->variableName(variable), model.assignment[raw(variable)]);
        });
    });
}

void Json::rules(std::span<const Rule> rules) {
    objects("rules", rules, [&](const Rule& rule) {
        field("id", rule.number());
        sides(rule.equation);
    });
}

void Json::count(std::string_view name, const NormalFormCount& count) {
    using enum NormalFormCount::Kind;
    key(name);
    literal(count.kind == Exactly ? count.number : count.kind == Infinite ? "\"infinite\"" : "null");
}

} // namespace joinery::cli
