#include "check/convergence.hpp"
#include "term/limit.hpp"
#include "term/stop.hpp"
#include "term/word.hpp"

#include <gmpxx.h>

#include <algorithm>

// String rules, under a complete Aho-Corasick automaton that shares no code with the engine's. An overlap needs no
// check if a third redex lies strictly inside its peak (Winkler and Buchberger 1983): the peak then splits into two
// shorter ones. So from each left side the automaton is run on, letter by letter, only as far as the first redex.
namespace joinery {
namespace {

constexpr std::uint32_t mostWordSymbols = 128;

class WordCheck {
public:
    WordCheck(const RuleSystem& system, const std::stop_token& stop) : width_(system.signature.size()), stop_(stop) {
        addState(0);
        for (const Rule& rule : system.rules)
            rules_.push_back({lettersOf(rule.equation.lhs), lettersOf(rule.equation.rhs)});
    }

    /// False if one left side contains another.
    bool build() {
        for (std::size_t rule = 0; rule < rules_.size(); ++rule) {
            poll(stop_);
            if (!insert(rule))
                return false;
        }
        std::vector<Target> fallbacks(depths_.size());
        std::vector<Target> queue{0};
        for (std::size_t at = 0; at < queue.size(); ++at)
            for (std::size_t letter = 0; letter < width_; ++letter) {
                const Target state = queue[at];
                const Target shorter =
                    state == 0 ? 0 : table_[std::size_t(fallbacks[std::size_t(state) / width_]) + letter];
                Target& target = table_[std::size_t(state) + letter];
                if (target != 0 && shorter < 0)
                    return false;
                if (target > 0) {
                    fallbacks[std::size_t(target) / width_] = shorter;
                    queue.push_back(target);
                } else if (target == 0) {
                    target = shorter;
                }
            }
        return true;
    }

    /// The words that meet no redex are the paths from the first state. None if they are infinitely many.
    std::optional<std::string> countPaths() const {
        std::vector<std::uint32_t> entering(depths_.size());
        for (const Target target : table_)
            if (target >= 0)
                ++entering[std::size_t(target) / width_];
        std::vector<mpz_class> paths(depths_.size());
        paths[0] = 1;
        mpz_class total = 0;
        std::vector<std::size_t> ready(entering[0] == 0 ? 1 : 0);
        for (std::size_t at = 0; at < ready.size(); ++at) {
            poll(stop_);
            const mpz_class here = std::move(paths[ready[at]]);
            total += here;
            for (const Target target : std::span(table_).subspan(ready[at] * width_, width_)) {
                if (target < 0)
                    continue;
                const std::size_t state = std::size_t(target) / width_;
                paths[state] += here;
                if (--entering[state] == 0)
                    ready.push_back(state);
            }
        }
        return ready.size() == depths_.size() ? std::optional(total.get_str()) : std::nullopt;
    }

    Convergence check(std::span<const Equation> axioms) {
        constexpr std::size_t enoughOpen = 1000;
        Convergence result;
        for (std::size_t outer = 0; outer < rules_.size() && result.open.size() < enoughOpen; ++outer) {
            const Letters& lhs = rules_[outer].lhs;
            Target state = 0;
            for (const Letter letter : std::span(lhs).subspan(1))
                state = table_[std::size_t(state) + letter];
            checkOverlaps(outer, state, result.open);
        }
        result.holds = result.open.empty() && std::ranges::all_of(axioms, [&](const Equation& axiom) {
                           return joins(lettersOf(axiom.lhs), {}, lettersOf(axiom.rhs), {});
                       });
        return result;
    }

private:
    using Letter = char8_t;
    using Letters = std::vector<Letter>;
    using Stretch = std::span<const Letter>;
    /// The offset of a state's row, or the complement of a rule.
    using Target = std::int32_t;
    struct Sides {
        Letters lhs, rhs;
    };

    static Letters lettersOf(TermView word) {
        Letters letters(word.size() - 1);
        std::ranges::transform(word.cells().first(letters.size()), letters.begin(),
                               [](Cell cell) { return Letter(cell.head); });
        return letters;
    }

    Target addState(std::uint32_t depth) {
        constexpr std::size_t mostEntries = std::size_t(1) << 29;
        if (table_.size() > mostEntries)
            throw LimitReached(Limit::TermSize);
        depths_.push_back(depth);
        table_.resize(table_.size() + width_);
        return Target(table_.size() - width_);
    }

    bool insert(std::size_t rule) {
        const Letters& lhs = rules_[rule].lhs;
        Target state = 0;
        for (std::uint32_t at = 0; at < lhs.size() && state >= 0; ++at) {
            const std::size_t entry = std::size_t(state) + lhs[at];
            const bool last = at + 1 == lhs.size();
            if (table_[entry] == 0) {
                const Target made = last ? ~Target(rule) : addState(at + 1);
                table_[entry] = made;
            }
            state = table_[entry];
        }
        return state == ~Target(rule);
    }

    void checkOverlaps(std::size_t outer, Target start, std::vector<OpenPair>& open) {
        const auto& [lhs, rhs] = rules_[outer];
        for (pending_.assign(1, {start, 0}); !pending_.empty();) {
            poll(stop_);
            const auto [state, added] = pending_.back();
            pending_.pop_back();
            // Only a left side that began inside the outer one counts.
            for (const Target target : std::span(table_).subspan(std::size_t(state), width_)) {
                if (target >= 0) {
                    if (depths_[std::uint32_t(target) / std::uint32_t(width_)] > added + 1)
                        pending_.emplace_back(target, added + 1);
                } else if (const Sides& inner = rules_[~std::size_t(target)]; inner.lhs.size() > added + 1) {
                    const auto position = Position(lhs.size() + added + 1 - inner.lhs.size());
                    if (!joins(rhs, Stretch(inner.lhs).last(added + 1), Stretch(lhs).first(position), inner.rhs))
                        open.push_back({.outer = outer, .inner = ~std::size_t(target), .position = position});
                }
            }
        }
    }

    bool joins(Stretch first, Stretch second, Stretch third, Stretch fourth) {
        const Stretch left = normalForm(first, second, words_[0]);
        return std::ranges::equal(left, normalForm(third, fourth, words_[1]));
    }

    /// The word is rewritten in place: its normal part grows from the front, and the rest lies at the back.
    Stretch normalForm(Stretch first, Stretch second, Letters& word) {
        std::size_t rest = word.size();
        const auto putBack = [&](Stretch letters, std::size_t normal) {
            if (rest < normal + letters.size()) [[unlikely]] {
                if (word.size() > largestTerm)
                    throw LimitReached(Limit::TermSize);
                const std::size_t more = word.size() + letters.size();
                word.insert(word.begin() + std::ptrdiff_t(rest), more, 0);
                rest += more;
                states_.resize(std::max(states_.size(), word.size() + 1));
            }
            rest -= letters.size();
            std::ranges::copy(letters, word.data() + rest);
        };
        putBack(second, 0);
        putBack(first, 0);
        std::size_t normal = 0;
        for (Target state = 0; rest < word.size();) {
            const Letter letter = word[rest++];
            if (const Target target = table_[std::size_t(state) + letter]; target >= 0) {
                word[normal++] = letter;
                states_[normal] = state = target;
            } else {
                poll(stop_);
                const Sides& rule = rules_[~std::size_t(target)];
                normal -= rule.lhs.size() - 1;
                state = states_[normal];
                putBack(rule.rhs, normal);
            }
        }
        return Stretch(word).first(normal);
    }

    std::size_t width_;
    const std::stop_token& stop_;
    std::vector<Sides> rules_;
    std::vector<Target> table_;
    std::vector<std::uint32_t> depths_;
    std::vector<std::pair<Target, std::uint32_t>> pending_; ///< with the letters read past the outer left side
    std::array<Letters, 2> words_;
    std::vector<Target> states_{0};
};

} // namespace

std::optional<Convergence> checkConvergenceOfWords(const RuleSystem& system, std::span<const Equation> axioms,
                                                   const std::stop_token& stop) {
    if (system.signature.size() > mostWordSymbols ||
        !std::ranges::all_of(system.rules, isBetweenWords, &Rule::equation) ||
        !std::ranges::all_of(axioms, isBetweenWords))
        return std::nullopt;
    WordCheck check(system, stop);
    return check.build() ? std::optional(check.check(axioms)) : std::nullopt;
}

std::optional<bool> isRightCountOfWords(const RuleSystem& system, const std::optional<std::string>& number,
                                        const std::stop_token& stop) {
    const Signature& signature = system.signature;
    const auto isStringRule = [](const Rule& rule) { return isPlain(rule) && isBetweenWords(rule.equation); };
    if (signature.size() == 0 || signature.size() > mostWordSymbols ||
        !std::ranges::all_of(system.rules, isStringRule) ||
        std::ranges::any_of(signature.symbols(), [&](SymbolId id) { return signature[id].arity != 1; }))
        return std::nullopt;
    WordCheck check(system, stop);
    return check.build() ? std::optional(check.countPaths() == number) : std::nullopt;
}

} // namespace joinery
