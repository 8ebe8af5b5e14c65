// Unfolds the definition of the path orderings into a formula, once for each pair of distinct subterms. A pair whose
// parts are not known yet puts them on a stack and is tried again, so deep terms need no recursion.

#include "order/path_formula.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <unordered_map>

namespace joinery {
namespace {

constexpr std::size_t mostEncodingWork = 6'000'000;

using Wire = std::uint32_t;
using Wires = std::vector<Wire>;
using SubtermId = std::uint32_t;
using SubtermIds = std::vector<SubtermId>;
using Gate = PathFormula::Gate;
constexpr Wire never = PathFormula::never;
constexpr Wire always = PathFormula::always;
constexpr Wire pending = ~0U;

struct SharedSubterm {
    std::int32_t head;
    SubtermIds arguments;
    std::uint64_t variables = 0; ///< a bit for each, modulo 64
    std::uint64_t shape = 0;     ///< a hash that ignores the order of arguments
};

class PathEncoder {
public:
    PathEncoder(const PathSpace& space, const Precedence& decided, Undecided undecided, const std::stop_token& stop)
        : space_(space), decided_(decided), undecided_(undecided), stop_(stop) {}

    void addRule(const Equation& rule) {
        const SubtermId lhs = intern(rule.lhs);
        const SubtermId rhs = intern(rule.rhs);
        for (greater(lhs, rhs); !stack_.empty();) {
            const Question question = stack_.back();
            const std::size_t height = stack_.size();
            missing_ = false;
            if (!answers_.contains(question.key())) {
                const Wire wire = question.equivalence ? unfoldEquivalent(question.s, question.t)
                                                       : unfoldGreater(question.s, question.t);
                if (missing_)
                    continue;
                answers_.emplace(question.key(), wire);
            }
            stack_.resize(height - 1);
        }
        formula_.roots.push_back(greater(lhs, rhs));
    }

    PathFormula take() { return std::move(formula_); }

private:
    struct Question {
        SubtermId s;
        SubtermId t;
        bool equivalence;

        std::uint64_t key() const { return std::uint64_t(s) << 33U | std::uint64_t(t) << 1U | (equivalence ? 1 : 0); }
    };

    SubtermId intern(TermView term) {
        SubtermIds ids(term.size());
        for (Position at = term.size(); at-- > 0;) {
            poll(stop_);
            const Cell cell = term.cells()[at];
            SharedSubterm subterm{cell.head};
            subterm.variables = cell.isVariable() ? std::uint64_t(1) << (raw(cell.variable()) % 64) : 0;
            for (const TermView argument : term.at(at).arguments()) {
                subterm.arguments.push_back(ids[std::size_t(argument.data() - term.data())]);
                subterm.variables |= subterms_[subterm.arguments.back()].variables;
                subterm.shape += subterms_[subterm.arguments.back()].shape;
            }
            subterm.shape = (subterm.shape + std::uint32_t(cell.head) + 1) * 0x9E3779B97F4A7C15U;
            subterm.shape ^= subterm.shape >> 29U;
            if (subterm.arguments.size() > 1 && multiset(cell.symbol()) == always)
                std::ranges::sort(subterm.arguments);
            const auto [known, isNew] = ids_.try_emplace({cell.head, subterm.arguments}, SubtermId(subterms_.size()));
            if (isNew)
                subterms_.push_back(std::move(subterm));
            ids[at] = known->second;
        }
        return ids[0];
    }

    Wire decision(PrecedencePair pair) {
        if (decided_.has(pair))
            return always;
        if (undecided_ == Undecided::False || !decided_.allows(pair))
            return never;
        const auto [known, isNew] = decisions_.try_emplace(pair, Wire(formula_.nodes.size()));
        if (isNew)
            formula_.nodes.push_back({Gate::Decision, pair});
        return known->second;
    }

    Wire multiset(SymbolId symbol) {
        if (space_.infersStatus(symbol))
            return decision(space_.multiset(symbol));
        return space_.kind() == OrderKind::Rpo ? always : never;
    }

    Wire before(SymbolId symbol, std::uint32_t first, std::uint32_t second) {
        if (space_.infersStatus(symbol))
            return decision(space_.before(symbol, first, second));
        return first < second ? always : never;
    }

    Wire gate(Gate kind, Wires inputs) {
        const Wire decisive = kind == Gate::All ? never : always;
        const Wire neutral = kind == Gate::All ? always : never;
        if (std::ranges::count(inputs, decisive) > 0)
            return decisive;
        std::erase(inputs, neutral);
        inputs.erase(std::unique(inputs.begin(), inputs.end()), inputs.end());
        if (inputs.size() <= 1)
            return inputs.empty() ? neutral : inputs[0];
        if (missing_)
            return pending;
        formula_.nodes.push_back({kind, {}, std::uint32_t(formula_.inputs.size()), std::uint32_t(inputs.size())});
        formula_.inputs.insert(formula_.inputs.end(), inputs.begin(), inputs.end());
        return Wire(formula_.nodes.size() - 1);
    }
    Wire all(Wires inputs) { return gate(Gate::All, std::move(inputs)); }
    Wire any(Wires inputs) { return gate(Gate::Any, std::move(inputs)); }

    void spend() {
        poll(stop_);
        if (++work_ > mostEncodingWork)
            throw LimitReached(Limit::Work);
    }

    Wire ask(Question question) {
        spend();
        if (const auto known = answers_.find(question.key()); known != answers_.end())
            return known->second;
        stack_.push_back(question);
        missing_ = true;
        return pending;
    }

    Wire greater(SubtermId s, SubtermId t) {
        const bool hopeless =
            s == t || subterms_[s].head < 0 || (subterms_[t].variables & ~subterms_[s].variables) != 0;
        return hopeless ? never : ask({s, t, false});
    }

    Wire equivalent(SubtermId s, SubtermId t) {
        if (s == t)
            return always;
        const bool alike = subterms_[s].shape == subterms_[t].shape && subterms_[s].head == subterms_[t].head;
        return alike && space_.kind() == OrderKind::Rpos ? ask({s, t, true}) : never;
    }

    Wire atLeast(SubtermId s, SubtermId t) { return any({equivalent(s, t), greater(s, t)}); }

    Wire someArgument(SubtermId s, SubtermId t) {
        Wires cases;
        for (const SubtermId argument : subterms_[s].arguments)
            cases.push_back(atLeast(argument, t));
        return any(std::move(cases));
    }

    Wire aboveAll(SubtermId s, SubtermId t) {
        Wires parts;
        for (const SubtermId argument : subterms_[t].arguments)
            parts.push_back(greater(s, argument));
        return all(std::move(parts));
    }

    Wire unfoldGreater(SubtermId s, SubtermId t) {
        const std::int32_t f = subterms_[s].head;
        const SubtermIds& lefts = subterms_[s].arguments;
        const SubtermIds& rights = subterms_[t].arguments;
        if (const std::int32_t g = subterms_[t].head; f != g) {
            const Wire above = g < 0 ? never : decision({SymbolId(f), SymbolId(g)});
            return any(
                {above == always ? never : someArgument(s, t), above == never ? never : all({above, aboveAll(s, t)})});
        }
        if (lefts.size() == 1)
            return greater(lefts[0], rights[0]);
        const auto symbol = SymbolId(f);
        const Wire asMultisets = multiset(symbol);
        if (asMultisets == always)
            return multisets(lefts, rights, false);
        if (!space_.infersStatus(symbol))
            return any({someArgument(s, t), all({inOrder(symbol, lefts, rights), aboveAll(s, t)})});
        return any({someArgument(s, t), pointwise(lefts, rights),
                    all({decision(space_.lexicographic(symbol)), inOrder(symbol, lefts, rights), aboveAll(s, t)}),
                    asMultisets == never ? never : all({asMultisets, multisets(lefts, rights, false)})});
    }

    Wire unfoldEquivalent(SubtermId s, SubtermId t) {
        const SubtermIds& lefts = subterms_[s].arguments;
        const SubtermIds& rights = subterms_[t].arguments;
        Wires parts;
        for (std::size_t at = 0; at < lefts.size(); ++at)
            parts.push_back(equivalent(lefts[at], rights[at]));
        const Wire asMultisets = multiset(SymbolId(subterms_[s].head));
        return any({all(parts), asMultisets == never ? never : all({asMultisets, multisets(lefts, rights, true)})});
    }

    /// No argument grows and one shrinks, which is enough under every status.
    Wire pointwise(const SubtermIds& lefts, const SubtermIds& rights) {
        Wires noneGrows;
        Wires oneShrinks;
        for (std::size_t at = 0; at < lefts.size(); ++at) {
            noneGrows.push_back(atLeast(lefts[at], rights[at]));
            oneShrinks.push_back(greater(lefts[at], rights[at]));
        }
        return all({all(noneGrows), any(oneShrinks)});
    }

    Wire inOrder(SymbolId symbol, const SubtermIds& lefts, const SubtermIds& rights) {
        Wires cases;
        for (std::uint32_t first = 0; first < lefts.size(); ++first) {
            Wires parts{lefts[first] == rights[first] ? never : always};
            for (std::uint32_t other = 0; other < lefts.size() && parts.back() != never; ++other)
                if (other != first)
                    parts.push_back(any({equivalent(lefts[other], rights[other]), before(symbol, first, other)}));
            if (parts.back() != never)
                parts.push_back(greater(lefts[first], rights[first]));
            cases.push_back(all(std::move(parts)));
        }
        return any(std::move(cases));
    }

    Wire dominates(const SubtermIds& lefts, const SubtermIds& rights) {
        Wires parts{lefts.empty() ? never : always};
        for (const SubtermId right : rights) {
            Wires cases;
            for (const SubtermId left : lefts)
                cases.push_back(greater(left, right));
            parts.push_back(any(std::move(cases)));
        }
        return all(std::move(parts));
    }

    /// Equal arguments cancel. Those that are equivalent only under some statuses may or may not, so each way counts.
    Wire multisets(SubtermIds lefts, SubtermIds rights, bool equivalence) {
        struct Remainder {
            SubtermIds lefts;
            SubtermIds rights;
            Wire condition;
            std::size_t from;
        };
        for (std::size_t at = lefts.size(); at-- > 0;)
            if (const auto twin = std::ranges::find(rights, lefts[at]); twin != rights.end()) {
                rights.erase(twin);
                lefts.erase(lefts.begin() + std::ptrdiff_t(at));
            }
        Wires cases;
        std::vector<Remainder> remainders{{std::move(lefts), std::move(rights), always, 0}};
        while (!remainders.empty()) {
            spend();
            const Remainder rest = std::move(remainders.back());
            remainders.pop_back();
            const Wire balanced = rest.lefts.empty() ? always : never;
            cases.push_back(all({rest.condition, equivalence ? balanced : dominates(rest.lefts, rest.rights)}));
            for (std::size_t left = rest.from; left < rest.lefts.size(); ++left)
                for (std::size_t right = 0; right < rest.rights.size(); ++right)
                    if (const Wire same = equivalent(rest.lefts[left], rest.rights[right]); same != never)
                        remainders.push_back({without(rest.lefts, left), without(rest.rights, right),
                                              all({rest.condition, same}), left});
        }
        return any(std::move(cases));
    }

    static SubtermIds without(SubtermIds ids, std::size_t at) {
        ids.erase(ids.begin() + std::ptrdiff_t(at));
        return ids;
    }

    const PathSpace& space_;
    const Precedence& decided_;
    Undecided undecided_;
    const std::stop_token& stop_;
    PathFormula formula_;
    std::vector<SharedSubterm> subterms_;
    std::map<std::pair<std::int32_t, SubtermIds>, SubtermId> ids_;
    std::map<PrecedencePair, Wire> decisions_;
    std::unordered_map<std::uint64_t, Wire> answers_;
    std::vector<Question> stack_;
    bool missing_ = false; ///< whether the question in hand has asked for one that has no answer yet
    std::size_t work_ = 0;
};

} // namespace

PathFormula encodeRules(const PathSpace& space, const Precedence& decided, std::span<const Equation> rules,
                        Undecided undecided, const std::stop_token& stop) {
    PathEncoder encoder(space, decided, undecided, stop);
    for (const Equation& rule : rules)
        encoder.addRule(rule);
    return encoder.take();
}

} // namespace joinery
