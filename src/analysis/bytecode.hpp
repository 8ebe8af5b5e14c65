#pragma once

// What the rule compiler makes and the machine runs. A call's frame starts with its arguments; matching adds the
// children of each node that it inspects, and the right side is built on top. A slot is a place in that frame.

#include "run/rule_system.hpp"

#include <map>

namespace joinery::bytecode {

/// A node is its head's number followed by its children, and is named by where it starts in the heap.
using Word = std::uint32_t;
constexpr Word noCode = ~0U;

enum class Operation : std::uint8_t {
    Test,      ///< jumps unless the slot `operand` has the head `other`; otherwise puts its `count` children at `depth`
    Same,      ///< jumps unless the slots `operand` and `other` hold equal terms
    Attempt,   ///< a left side has matched, and its conditions follow; the frame is `depth` deep
    Require,   ///< pops two terms, and jumps unless they are equal
    Commit,    ///< a rule applies; the frame is `depth` deep, and `count` pushes follow
    Push,      ///< the slot `operand`
    PushFixed, ///< the prebuilt node `operand`
    Build,     ///< a node with the head `operand` from the top `count` terms
    Call,      ///< the code at `jump`, with the top `count` terms
    TailCall,  ///< the same, in place of this call
    Return,
    Halt,
};

struct Instruction {
    Operation operation = Operation::Halt;
    Word operand = 0;
    Word count = 0;
    Word other = 0;
    Word depth = 0;
    Word jump = 0;
};

struct Head {
    std::int32_t name = 0; ///< as in `Cell::head`
    Word arity = 0;
    Word entry = noCode; ///< of its automaton, if some left side starts with it
};

struct Program {
    std::vector<Instruction> code;

    std::vector<Head> heads;
    std::map<std::pair<std::int32_t, Word>, Word> headNumbers; ///< by name and arity
    std::vector<Word> fixed;                                   ///< the prebuilt nodes, which start the heap
    std::size_t deepestFrame = 0;

    /// The number of the term's head, which is added if new.
    Word headOf(TermView term);
    /// The instruction that applies the term's head to the terms on the stack.
    Instruction application(TermView term);
};

Program compile(const RuleSystem& system);

/// Appends code that evaluates the term and halts.
void compileQuery(Program& program, TermView term);

} // namespace joinery::bytecode
