// Version 1 has no tags: each record is its fields in a fixed order. Numbers are LEB128, and a step stores only the
// fields in which it differs from the last step of its kind. These files must open for ever, so the layout here never
// changes.

#include "format/archive/archive.hpp"
#include "format/read.hpp"

#include <array>

namespace joinery::syntax {
namespace {

class Version1Reader {
public:
    explicit Version1Reader(std::string_view bytes) : bytes_(bytes) {}

    StoredRun read() {
        StoredRun run;
        fields(run.text, run.current, run.breakpoints, run.branches);
        require(bytes_.empty());
        for (StoredBranch& branch : run.branches)
            if (branch.problem && branch.problem->words) {
                // Only the text says that the words are those of a semigroup.
                const Read<Reading> read = readProblem(branch.text.value_or(run.text));
                if (const auto* reading = std::get_if<Reading>(&read))
                    branch.problem->hasEmptyWord = reading->problem.signature.hasEmptyWord();
            }
        return run;
    }

private:
    using StepNumbers = std::array<std::uint32_t, 15>;

    std::uint64_t number() {
        std::uint64_t value = 0;
        for (unsigned shift = 0;; shift += 7) {
            require(!bytes_.empty() && shift < 64);
            const auto byte = std::uint8_t(bytes_[0]);
            bytes_.remove_prefix(1);
            value |= std::uint64_t(byte & 0x7FU) << shift;
            if (byte < 0x80)
                return value;
        }
    }

    /// Every item takes a byte at least, so a count cannot be more than what is left.
    std::size_t count() {
        const std::uint64_t value = number();
        require(value <= bytes_.size());
        return value;
    }

    template <class... Values>
    void fields(Values&... values) {
        (field(values), ...);
    }

    template <class Number>
        requires std::is_integral_v<Number> || std::is_enum_v<Number>
    void field(Number& value) {
        std::uint64_t wide = number();
        if constexpr (std::is_signed_v<Number>)
            wide = wide >> 1 ^ (0 - (wide & 1));
        value = Number(wide);
        require(std::uint64_t(value) == wide);
    }

    void field(std::string& text) {
        const std::size_t size = count();
        text = bytes_.substr(0, size);
        bytes_.remove_prefix(size);
    }

    template <class Item>
    void field(std::vector<Item>& items) {
        for (std::size_t left = count(); left > 0; --left)
            field(items.emplace_back());
    }

    template <class Key, class Value>
    void field(std::map<Key, Value>& entries) {
        for (std::size_t left = count(); left > 0; --left) {
            Key key{};
            field(key);
            field(entries[key]);
        }
    }

    template <class Value>
    void field(std::optional<Value>& maybe) {
        bool present = false;
        if (field(present); present)
            field(maybe.emplace());
    }

    void field(Cell& it) { fields(it.head, it.size); }
    void field(Term& it) { field(it.storage()); }
    void field(Equation& it) { fields(it.lhs, it.rhs); }
    void field(Symbol& it) { fields(it.name, it.arity, it.fixity, it.origin); }
    void field(Axiom& it) { fields(it.equation, it.direction, it.conditions); }
    void field(Goal& it) { fields(it.equation, it.existential); }
    void field(PrecedencePair& it) { fields(it.above, it.below); }
    void field(ArgumentStatus& it) { fields(it.multiset, it.permutation); }
    void field(Monomial& it) { fields(it.coefficient, it.exponents); }
    void field(Breakpoint& it) { fields(it.kind, it.number, it.pattern, it.enabled); }
    void field(StoredProblem& it) { fields(it.symbols, it.variables, it.words, it.axioms, it.goal, it.settings); }
    void field(OrderingSpec& it) {
        fields(it.kind, it.precedence, it.status, it.weights, it.variableWeight, it.interpretation, it.minimum);
    }
    void field(Settings& it) {
        fields(it.ordering, it.selection, it.criterion, it.unorientable, it.keepOrientation, it.untilGoal, it.ask,
               it.backtrack, it.seed, it.keepSignature);
    }
    void field(Statistics& it) {
        fields(it.rulesCreated, it.rulesDeleted, it.pairsGenerated, it.pairsSkipped, it.pairsNormalised, it.backtracks);
    }

    void field(StoredBranch& it) {
        fields(it.name, it.parent, it.fork, it.cursor, it.notes, it.text, it.settings, it.sharedSteps);
        if (it.sharedSteps == 0)
            field(it.problem.emplace());
        else
            field(it.sharedBranch);
        field(it.logs);
        // Only the window, which names its branches, could pose a goal of its own.
        it.goalApart = !it.name.empty();
    }

    void field(Rewrite& rewrite) {
        StepId rule{};
        std::uint32_t place = 0;
        fields(rule, place);
        rewrite = Rewrite(rule, place >> 2, (place & 2) != 0 ? Side::Right : Side::Left, (place & 1) != 0);
    }

    void field(LogPtr& shared) {
        Log log;
        std::array<StepNumbers, 16> last{};
        for (std::size_t left = count(); left > 0; --left) {
            Step& step = log.steps.emplace_back();
            field(step.kind);
            require(raw(step.kind) < last.size());
            readChanges(step, last[raw(step.kind)]);
            // It named the least constant, which follows from the ordering.
            if (step.kind == StepKind::Keep)
                step.position = 0;
        }
        fields(log.rewrites, log.bodies, log.orderings, log.symbols, log.outcome.status, log.outcome.culprit,
               log.statistics);
        shared = std::make_shared<const Log>(std::move(log));
    }

    /// A mask of the fields that differ, and then their differences.
    void readChanges(Step& step, StepNumbers& last) {
        const std::uint64_t mask = number();
        std::size_t at = 0;
        const auto next = [&]<class Member>(Member& member) {
            std::int32_t difference = 0;
            if ((mask >> at & 1) != 0)
                field(difference);
            member = Member(last[at++] += std::uint32_t(difference));
        };
        std::apply([&](auto&... members) { (next(members), ...); },
                   std::tie(step.premise, step.other, step.position, step.equation, step.firstRewrite,
                            step.rewriteCount, step.waiting, step.rule, step.payload, step.rules, step.reversed,
                            step.otherReversed, step.retreat, step.criterion, step.deletion));
    }

    std::string_view bytes_;
};

} // namespace

StoredRun readVersion1(std::string_view content) {
    return Version1Reader(content).read();
}

} // namespace joinery::syntax
