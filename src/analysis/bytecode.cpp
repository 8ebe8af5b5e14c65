// The automaton backtracks (Augustsson 1985): a run of rules that all inspect one slot shares its tests, and a failure
// jumps to the rules after that run. So it is no larger than the left sides, and tries the rules in their order.

#include "analysis/bytecode.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace joinery::bytecode {
namespace {

Word arityOf(TermView term) {
    Word arity = 0;
    for ([[maybe_unused]] const TermView argument : term.arguments())
        ++arity;
    return arity;
}

/// Calls `leave` with each node after its arguments, except inside the nodes that `take` has dealt with.
template <class Take, class Leave>
void inPostorder(TermView term, Take take, Leave leave) {
    std::vector<Position> open;
    for (Position at = 0; at < term.size();) {
        if (take(at))
            at += term.at(at).size();
        else
            open.push_back(at++);
        for (; !open.empty() && open.back() + term.at(open.back()).size() == at; open.pop_back())
            leave(term.at(open.back()));
    }
}

/// A rule, as far as it has been matched.
struct Row {
    struct Test {
        Word slot;
        TermView pattern;
    };

    const Rule* rule;
    std::vector<Test> tests;
    std::map<VariableId, Word> slots;
    std::vector<std::pair<Word, Word>> repeats; ///< slots of one variable

    void expectArguments(TermView pattern, Word slot) {
        const auto known = std::ssize(tests);
        for (const TermView argument : pattern.arguments()) {
            if (!argument.isVariable())
                tests.push_back({slot, argument});
            else if (const auto [place, isNew] = slots.emplace(argument.variable(), slot); !isNew)
                repeats.emplace_back(place->second, slot);
            ++slot;
        }
        std::reverse(tests.begin() + known, tests.end());
    }

    /// Removes the test of the slot, if there is one.
    TermView takeTest(Word slot) {
        const auto found = std::find_if(tests.rbegin(), tests.rend(), [&](Test test) { return test.slot == slot; });
        if (found == tests.rend())
            return {};
        const TermView pattern = found->pattern;
        tests.erase(std::next(found).base());
        return pattern;
    }
};

/// Until the end, jumps and entries hold labels, not addresses.
class Compiler {
public:
    Program compile(const RuleSystem& system) {
        std::map<Word, std::vector<Row>> rowsOfHead;
        for (const Rule& rule : system.rules)
            if (!rule.twoWay && isExecutable(rule))
                rowsOfHead[program_.headOf(rule.equation.lhs)]
                    .emplace_back(Row{&rule})
                    .expectArguments(rule.equation.lhs, 0);
        for (const auto& [head, rows] : rowsOfHead)
            program_.heads[head].entry = newLabel();
        for (auto& [head, rows] : rowsOfHead)
            compileSymbol(head, std::move(rows));
        resolveLabels();
        return std::move(program_);
    }

private:
    struct Task {
        std::vector<Row> rows; ///< the next one last
        Word label;
        Word depth;
        Word failure;
        std::optional<Instruction> test; ///< comes first, and falls through to the rows
    };

    Word newLabel() {
        addresses_.push_back(0);
        return Word(addresses_.size() - 1);
    }
    void place(Word label) { addresses_[label] = Word(program_.code.size()); }
    void emit(Instruction instruction) { program_.code.push_back(instruction); }

    void compileSymbol(Word number, std::vector<Row> rows) {
        const Head head = program_.heads[number];
        const Word stuck = newLabel();
        place(stuck);
        for (Word slot = 0; slot < head.arity; ++slot)
            emit({Operation::Push, slot});
        emit({Operation::Build, number, head.arity});
        emit({Operation::Return});
        widestHead_ = std::max(widestHead_, head.arity);

        std::ranges::reverse(rows);
        tasks_.push_back({std::move(rows), head.entry, head.arity, stuck});
        while (!tasks_.empty()) {
            Task task = std::move(tasks_.back());
            tasks_.pop_back();
            compileTask(std::move(task));
        }
    }

    /// Compiles the first rule or run of rules, and leaves the rest as a new task.
    void compileTask(Task task) {
        place(task.label);
        if (const auto test = std::exchange(task.test, std::nullopt))
            emit(*test);
        if (task.rows.back().tests.empty()) {
            const Row row = std::move(task.rows.back());
            task.rows.pop_back();
            const Word depth = task.depth;
            compileRule(row, depth, postpone(std::move(task)));
            return;
        }
        const Word slot = task.rows.back().tests.back().slot;
        const Word depth = task.depth;
        std::map<Word, std::vector<Row>> groups;
        for (; !task.rows.empty(); task.rows.pop_back()) {
            const TermView pattern = task.rows.back().takeTest(slot);
            if (!pattern)
                break;
            task.rows.back().expectArguments(pattern, depth);
            groups[program_.headOf(pattern)].push_back(std::move(task.rows.back()));
        }
        const Word failure = postpone(std::move(task));
        // Each test jumps to the one queued before it. The last one queued is compiled next, and so follows in the
        // code.
        Word otherwise = failure;
        for (auto& [head, rows] : groups) {
            const Word arity = program_.heads[head].arity;
            const Instruction test{Operation::Test, slot, arity, head, depth, otherwise};
            otherwise = newLabel();
            std::ranges::reverse(rows);
            tasks_.push_back({std::move(rows), otherwise, depth + arity, failure, test});
        }
    }

    /// Where to go on with the task's remaining rules.
    Word postpone(Task task) {
        if (task.rows.empty())
            return task.failure;
        task.label = newLabel();
        return tasks_.emplace_back(std::move(task)).label;
    }

    void compileRule(const Row& row, Word depth, Word failure) {
        const std::size_t start = program_.code.size();
        for (const auto& [first, second] : row.repeats)
            emit({.operation = Operation::Same, .operand = first, .other = second, .jump = failure});
        for (const Equation& condition : row.rule->conditions) {
            emit({.operation = Operation::Attempt, .depth = depth});
            compileInstance(condition.lhs, row);
            compileInstance(condition.rhs, row);
            emit({.operation = Operation::Require, .jump = failure});
        }
        const std::size_t commit = program_.code.size();
        emit({.operation = Operation::Commit, .depth = depth});
        compileInstance(row.rule->equation.rhs, row);
        for (std::size_t at = commit + 1; at < program_.code.size() && program_.code[at].operation == Operation::Push;
             ++at)
            ++program_.code[commit].count;
        if (Instruction& last = program_.code.back(); last.operation == Operation::Call)
            last.operation = Operation::TailCall;
        else
            emit({Operation::Return});
        // No instruction pushes more than one term.
        program_.deepestFrame = std::max(program_.deepestFrame, depth + program_.code.size() - start);
    }

    void compileInstance(TermView term, const Row& row) {
        // A subterm with no variable and no defined symbol is the same normal form every time.
        std::vector<Word> changeable(term.size() + 1);
        for (Position at = 0; at < term.size(); ++at) {
            const TermView node = term.at(at);
            const bool inert = !node.isVariable() && headOf(node).entry == noCode;
            changeable[at + 1] = changeable[at] + (inert ? 0 : 1);
        }
        const auto take = [&](Position at) {
            const TermView node = term.at(at);
            if (node.isVariable())
                emit({Operation::Push, row.slots.at(node.variable())});
            else if (changeable[at + node.size()] == changeable[at])
                emit({Operation::PushFixed, prebuild(node)});
            else
                return false;
            return true;
        };
        inPostorder(term, take, [&](TermView node) { emit(program_.application(node)); });
    }

    Head headOf(TermView term) {
        const Word number = program_.headOf(term);
        return program_.heads[number];
    }

    Word prebuild(TermView term) {
        std::vector<Word>& fixed = program_.fixed;
        std::vector<Word> built;
        const auto build = [&](TermView node) {
            const auto start = Word(fixed.size());
            const auto children = built.end() - arityOf(node);
            fixed.push_back(program_.headOf(node));
            fixed.insert(fixed.end(), children, built.end());
            built.erase(children, built.end());
            built.push_back(start);
        };
        inPostorder(
            term, [](Position) { return false; }, build);
        return built.back();
    }

    void resolveLabels() {
        for (Instruction& instruction : program_.code)
            instruction.jump = addresses_[instruction.jump];

        for (Head& head : program_.heads)
            if (head.entry != noCode)
                head.entry = addresses_[head.entry];
        program_.deepestFrame += widestHead_ + 1;
    }

    Program program_;
    std::vector<Word> addresses_;
    std::vector<Task> tasks_;
    Word widestHead_ = 0;
};

} // namespace

Word Program::headOf(TermView term) {
    const Head head{term.data()->head, arityOf(term)};
    const auto [place, isNew] = headNumbers.try_emplace({head.name, head.arity}, Word(heads.size()));
    if (isNew)
        heads.push_back(head);
    return place->second;
}

Instruction Program::application(TermView term) {
    const Word number = headOf(term);
    const Head head = heads[number];
    if (head.entry == noCode)
        return {Operation::Build, number, head.arity};
    return {.operation = Operation::Call, .count = head.arity, .jump = head.entry};
}

Program compile(const RuleSystem& system) {
    return Compiler().compile(system);
}

void compileQuery(Program& program, TermView term) {
    inPostorder(
        term, [](Position) { return false; },
        [&](TermView node) { program.code.push_back(program.application(node)); });
    program.code.push_back({Operation::Halt});
}

} // namespace joinery::bytecode
