#include "analysis/irreducible_automaton.hpp"

#include "rewrite/word_rules.hpp"
#include "term/word.hpp"

#include <gmpxx.h>

#include <algorithm>
#include <map>
#include <unordered_set>

namespace joinery {
namespace {

/// Bounds the memory, in set members and edges.
constexpr std::size_t largestAutomaton = 30'000'000;

using PatternId = std::uint32_t;
/// Sorted, and without the variable, which matches everything.
using MatchSet = std::vector<PatternId>;
constexpr PatternId anyTerm = 0;

/// The distinct subterms of the patterns.
class Subpatterns {
public:
    struct Entry {
        std::int32_t head = 0;
        std::vector<PatternId> arguments;
        bool whole = false;
        std::vector<std::pair<std::int32_t, std::uint32_t>> places; ///< the heads and arguments where it occurs
    };

    explicit Subpatterns(std::span<const TermView> patterns) : entries_(1) {
        for (const TermView pattern : patterns) {
            std::vector<PatternId> ids(pattern.size(), anyTerm);
            for (Position at = pattern.size(); at-- > 0;)
                if (!pattern.at(at).isVariable()) {
                    std::vector<PatternId> arguments;
                    for (const TermView argument : pattern.at(at).arguments())
                        arguments.push_back(ids[std::size_t(argument.data() - pattern.data())]);
                    ids[at] = intern(pattern.cells()[at].head, std::move(arguments));
                }
            entries_[ids[0]].whole = true;
        }
    }

    const Entry& operator[](PatternId id) const { return entries_[id]; }

    /// The subpatterns that match a term, given those that match its arguments.
    MatchSet matches(std::int32_t head, std::span<const MatchSet* const> arguments) const {
        MatchSet result;
        const auto consider = [&](Key key) {
            const auto found = byKey_.find(key);
            if (found == byKey_.end())
                return;
            for (const PatternId id : found->second)
                if (std::ranges::equal(entries_[id].arguments, arguments, [](PatternId wanted, const MatchSet* set) {
                        return wanted == anyTerm || std::ranges::binary_search(*set, wanted);
                    }))
                    result.push_back(id);
        };
        consider({head, 0, anyTerm});
        for (std::uint32_t argument = 0; argument < arguments.size(); ++argument)
            for (const PatternId id : *arguments[argument])
                consider({head, argument, id});
        std::ranges::sort(result);
        return result;
    }

private:
    /// A head, and its last argument that is no variable.
    using Key = std::tuple<std::int32_t, std::uint32_t, PatternId>;

    PatternId intern(std::int32_t head, std::vector<PatternId> arguments) {
        const auto [place, isNew] = ids_.try_emplace({head, arguments}, PatternId(entries_.size()));
        if (!isNew)
            return place->second;
        Key key{head, 0, anyTerm};
        for (std::uint32_t argument = 0; argument < arguments.size(); ++argument)
            if (arguments[argument] != anyTerm) {
                key = {head, argument, arguments[argument]};
                auto& places = entries_[arguments[argument]].places;
                if (std::ranges::find(places, std::pair{head, argument}) == places.end())
                    places.emplace_back(head, argument);
            }
        byKey_[key].push_back(place->second);
        entries_.push_back({head, std::move(arguments)});
        return place->second;
    }

    std::vector<Entry> entries_;
    std::map<std::pair<std::int32_t, std::vector<PatternId>>, PatternId> ids_;
    std::map<Key, std::vector<PatternId>> byKey_;
};

/// Sums and products of each other, none of which is zero. So a cycle means that they are infinite.
class CountingCircuit {
public:
    std::uint32_t addGate(bool product) {
        gates_.push_back({product});
        return std::uint32_t(gates_.size() - 1);
    }

    void connect(std::uint32_t from, std::uint32_t to) {
        gates_[from].outputs.push_back(to);
        ++gates_[to].missing;
    }

    /// Nothing if the number is too long to write down.
    std::optional<NormalFormCount> evaluate(std::uint32_t result, const std::stop_token& stop) {
        constexpr std::size_t mostBits = 1'000'000;
        std::vector<mpz_class> values(gates_.size());
        std::vector<std::uint32_t> ready;
        for (std::uint32_t gate = 0; gate < gates_.size(); ++gate) {
            values[gate] = gates_[gate].product ? 1 : 0;
            if (gates_[gate].missing == 0)
                ready.push_back(gate);
        }
        while (!ready.empty()) {
            poll(stop);
            const std::uint32_t gate = ready.back();
            ready.pop_back();
            if (gate == result)
                return NormalFormCount{NormalFormCount::Kind::Exactly, values[gate].get_str()};
            if (mpz_sizeinbase(values[gate].get_mpz_t(), 2) > mostBits)
                return std::nullopt;
            for (const std::uint32_t output : gates_[gate].outputs) {
                if (gates_[output].product)
                    values[output] *= values[gate];
                else
                    values[output] += values[gate];
                if (--gates_[output].missing == 0)
                    ready.push_back(output);
            }
            values[gate] = mpz_class();
        }
        return NormalFormCount{NormalFormCount::Kind::Infinite};
    }

private:
    struct Gate {
        bool product = false;
        std::uint32_t missing = 0;
        std::vector<std::uint32_t> outputs;
    };

    std::vector<Gate> gates_;
};

/// Builds the states that some term reaches. A state sums its transitions, a transition multiplies its arguments'
/// classes, and a class sums its states.
class AvoidingAutomaton {
public:
    AvoidingAutomaton(const GroundAlphabet& alphabet, std::span<const TermView> patterns, const std::stop_token& stop)
        : letters_(alphabet.letters), patterns_(patterns), stop_(stop), total_(circuit_.addGate(false)) {
        for (const GroundAlphabet::Letter letter : letters_)
            arguments_.emplace_back(letter.arity);
    }

    std::optional<NormalFormCount> count() {
        for (std::size_t letter = 0; letter < letters_.size(); ++letter)
            if (letters_[letter].arity == 0)
                addTransition(letter, {});
        while (!unclassified_.empty() && size_ < largestAutomaton) {
            const Gates::value_type* state = unclassified_.back();
            unclassified_.pop_back();
            for (std::size_t letter = 0; letter < letters_.size(); ++letter)
                for (std::uint32_t argument = 0; argument < letters_[letter].arity; ++argument)
                    classify(*state, letter, argument);
        }
        return size_ < largestAutomaton ? circuit_.evaluate(total_, stop_) : std::nullopt;
    }

private:
    using Gates = std::map<MatchSet, std::uint32_t>;
    struct Classes {
        Gates gates;
        std::vector<const Gates::value_type*> inOrder;
    };

    void classify(const Gates::value_type& state, std::size_t letter, std::uint32_t argument) {
        const std::pair place{letters_[letter].cell.head, argument};
        MatchSet relevant = state.first;
        std::erase_if(relevant, [&](PatternId id) { return std::ranges::count(patterns_[id].places, place) == 0; });
        size_ += 1;
        Classes& classes = arguments_[letter][argument];
        const auto [found, isNew] = classes.gates.try_emplace(std::move(relevant));
        if (isNew) {
            size_ += found->first.size();
            found->second = circuit_.addGate(false);
            classes.inOrder.push_back(&*found);
            combine(letter, argument);
        }
        circuit_.connect(state.second, found->second);
    }

    /// Adds every transition that has the newest class of the argument.
    void combine(std::size_t letter, std::uint32_t fixed) {
        const std::vector<Classes>& arguments = arguments_[letter];
        if (std::ranges::any_of(arguments, [](const Classes& classes) { return classes.inOrder.empty(); }))
            return;
        std::vector<std::size_t> choice(arguments.size());
        choice[fixed] = arguments[fixed].inOrder.size() - 1;
        for (std::size_t turned = 0; turned < choice.size() && size_ < largestAutomaton;) {
            addTransition(letter, choice);
            for (turned = 0; turned < choice.size(); ++turned)
                if (turned != fixed && (choice[turned] = (choice[turned] + 1) % arguments[turned].inOrder.size()) != 0)
                    break;
        }
    }

    void addTransition(std::size_t letter, std::span<const std::size_t> choice) {
        constexpr std::size_t sizeOfGate = 16;
        poll(stop_);
        std::vector<const MatchSet*> sets;
        for (std::size_t argument = 0; argument < choice.size(); ++argument)
            sets.push_back(&arguments_[letter][argument].inOrder[choice[argument]]->first);
        MatchSet matches = patterns_.matches(letters_[letter].cell.head, sets);
        size_ += sizeOfGate + choice.size();
        if (std::ranges::any_of(matches, [&](PatternId id) { return patterns_[id].whole; }))
            return;
        const auto [state, isNew] = states_.try_emplace(std::move(matches));
        if (isNew) {
            size_ += state->first.size();
            state->second = circuit_.addGate(false);
            circuit_.connect(state->second, total_);
            unclassified_.push_back(&*state);
        }
        const std::uint32_t transition = circuit_.addGate(true);
        for (std::size_t argument = 0; argument < choice.size(); ++argument)
            circuit_.connect(arguments_[letter][argument].inOrder[choice[argument]]->second, transition);
        circuit_.connect(transition, state->second);
    }

    const std::vector<GroundAlphabet::Letter>& letters_;
    Subpatterns patterns_;
    const std::stop_token& stop_;
    CountingCircuit circuit_;
    std::uint32_t total_;
    Gates states_;
    std::vector<const Gates::value_type*> unclassified_;
    std::vector<std::vector<Classes>> arguments_; ///< by letter
    std::size_t size_ = 0;
};

bool areWords(const GroundAlphabet& alphabet, std::span<const TermView> patterns) {
    const auto isLetter = [](GroundAlphabet::Letter letter) {
        return letter.cell.isVariable() || (letter.arity == 1 && raw(letter.cell.symbol()) < WordRules::mostLetters);
    };
    return std::ranges::all_of(alphabet.letters, isLetter) && alphabet.letters.size() > 1 &&
           raw(alphabet.letters.end()[-2].cell.symbol()) + 2 == alphabet.letters.size() &&
           std::ranges::all_of(patterns,
                               [](TermView pattern) { return isWord(pattern) && pattern.cells().back().isVariable(); });
}

/// The same count, by the far quicker automaton that completion uses for words.
std::optional<NormalFormCount> countWordsAvoiding(std::uint32_t letters, std::span<const TermView> patterns,
                                                  const std::stop_token& stop) {
    WordRules rules(letters);
    rules.setStop(stop);
    std::unordered_set<Word> seen;
    for (const TermView pattern : patterns) {
        poll(stop);
        Word word;
        for (const Cell cell : pattern.cells().first(pattern.size() - 1))
            word += Letter(cell.head);
        if (seen.insert(word).second)
            rules.insert(word, {});
    }
    rules.refresh();
    CountingCircuit circuit;
    const std::uint32_t total = circuit.addGate(false);
    std::vector<std::uint32_t> gates{circuit.addGate(false)};
    circuit.connect(circuit.addGate(true), gates[0]);
    circuit.connect(gates[0], total);
    rules.forEachTransition(letters, [&](std::uint32_t from, std::uint32_t to) {
        if (to == gates.size())
            circuit.connect(gates.emplace_back(circuit.addGate(false)), total);
        circuit.connect(gates[from], gates[to]);
    });
    return circuit.evaluate(total, stop);
}

} // namespace

std::optional<NormalFormCount> countAvoiding(const GroundAlphabet& alphabet, std::span<const TermView> patterns,
                                             const std::stop_token& stop) {
    if (areWords(alphabet, patterns))
        return countWordsAvoiding(std::uint32_t(alphabet.letters.size() - 1), patterns, stop);
    return AvoidingAutomaton(alphabet, patterns, stop).count();
}

} // namespace joinery
