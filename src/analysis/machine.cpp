#include "analysis/machine.hpp"

#include "ac/normaliser.hpp"
#include "analysis/node_heap.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery {

using bytecode::Instruction;
using bytecode::Operation;

class Machine::Interpreter {
    using Word = bytecode::Word;

public:
    explicit Interpreter(const RuleSystem& system)
        : program_(bytecode::compile(system)), ruleCode_(program_.code.size()), heap_(program_) {}

    Evaluation normalise(TermView term, const EvaluationLimits& limits, const std::stop_token& stop) {
        program_.code.resize(ruleCode_);
        compileQuery(program_, term);
        heap_.reset(limits.size);
        calls_.clear();
        limits_ = limits;
        steps_ = 0;
        try {
            poll(stop);
            growStack(term.size());
            if (const std::optional<Word> result = run(stop))
                return {Evaluation::End::Normal, heap_.unfold(*result, stop), steps_};
            return {Evaluation::End::StepLimit, {}, steps_};
        } catch (const Stopped&) {
            return {Evaluation::End::Stopped, {}, steps_};
        } catch (const LimitReached&) {
            return {Evaluation::End::SizeLimit, {}, steps_};
        }
    }

private:
    static constexpr std::uint64_t stepsBetweenPolls = 1024;

    struct WaitingCall {
        Word resume;
        Word frame;
    };

    /// Makes room for any frame that starts at the place, and gives the last place for which there is room.
    Word* growStack(std::size_t frame) {
        if (frame + program_.deepestFrame >= stack_.size())
            stack_.resize(frame + frame / 2 + program_.deepestFrame + 1);
        return stack_.data() + stack_.size() - program_.deepestFrame - 1;
    }

    /// Nothing if the steps run out. One function, so that the registers stay in the processor's.
    std::optional<Word> run(const std::stop_token& stop) { // NOLINT(readability-function-*)
        const Instruction* const code = program_.code.data();
        const Instruction* next = code + ruleCode_;
        Word* lastFrame = growStack(0);
        Word* frame = stack_.data();
        Word* top = frame;
        while (true) {
            const Instruction& now = *next++;
            switch (now.operation) {
            case Operation::Test: {
                const Word* node = heap_.words() + frame[now.operand];
                if (*node != now.other) {
                    next = code + now.jump;
                    break;
                }
                top = frame + now.depth;
                for (Word children = now.count; children > 0; --children)
                    *top++ = *++node;
                break;
            }
            case Operation::Same:
                if (!heap_.equal(frame[now.operand], frame[now.other], stop))
                    next = code + now.jump;
                break;
            case Operation::Attempt:
                poll(stop);
                top = frame + now.depth;
                break;
            case Operation::Require:
                top -= 2;
                if (!heap_.equal(top[0], top[1], stop))
                    next = code + now.jump;
                break;
            case Operation::Commit:
                if (steps_ == limits_.steps)
                    return std::nullopt;
                if (++steps_ % stepsBetweenPolls == 0)
                    poll(stop);
                top = frame + now.depth;
                for (const Instruction* const end = next + now.count; next != end; ++next)
                    *top++ = frame[next->operand];
                break;
            case Operation::Push:
                *top++ = frame[now.operand];
                break;
            case Operation::PushFixed:
                *top++ = now.operand;
                break;
            case Operation::Build: {
                const Word node = heap_.build(now.operand, now.count, stack_.data(), top);
                top -= now.count;
                *top++ = node;
                break;
            }
            case Operation::Call:
                calls_.push_back({Word(next - code), Word(frame - stack_.data())});
                frame = top - now.count;
                next = code + now.jump;
                if (calls_.size() > limits_.size)
                    throw LimitReached(Limit::TermSize);
                if (frame > lastFrame) {
                    const auto place = std::size_t(frame - stack_.data());
                    if (place > std::min<std::size_t>(std::size_t(4) * limits_.size, 1U << 31))
                        throw LimitReached(Limit::TermSize);
                    lastFrame = growStack(place);
                    frame = stack_.data() + place;
                    top = frame + now.count;
                }
                break;
            case Operation::TailCall: {
                const Word* argument = top - now.count;
                for (top = frame; top != frame + now.count; ++top)
                    *top = *argument++;
                next = code + now.jump;
                break;
            }
            case Operation::Return:
                *frame = top[-1];
                top = frame + 1;
                frame = stack_.data() + calls_.back().frame;
                next = code + calls_.back().resume;
                calls_.pop_back();
                break;
            case Operation::Halt:
                return top[-1];
            }
        }
    }

    bytecode::Program program_;
    std::size_t ruleCode_; ///< the query's code comes after it
    bytecode::NodeHeap heap_;
    std::vector<Word> stack_;
    std::vector<WaitingCall> calls_;
    EvaluationLimits limits_;
    std::uint64_t steps_ = 0;
};

Machine::Machine(const RuleSystem& system) {
    if (system.signature.theory().empty()) {
        interpreter_ = std::make_unique<Interpreter>(system);
        return;
    }
    modulo_ = std::make_unique<AcNormaliser>(system.signature.theory());
    for (std::uint32_t number = 0; number < system.rules.size(); ++number)
        if (isPlain(system.rules[number]))
            modulo_->insert(number, system.rules[number].equation);
}
Machine::Machine(Machine&&) noexcept = default;
Machine& Machine::operator=(Machine&&) noexcept = default;
Machine::~Machine() = default;

Evaluation Machine::normalise(TermView term, const EvaluationLimits& limits, const std::stop_token& stop) {
    if (interpreter_)
        return interpreter_->normalise(term, limits, stop);
    TermPool& pool = modulo_->pool();
    modulo_->limitSteps(limits.steps);
    try {
        pool.setStop(stop);
        pool.limitSize(largestTerm);
        modulo_->tidy();
        pool.limitSize(limits.size);
        Term result = pool.term(modulo_->normalForm(pool.add(term)));
        return {Evaluation::End::Normal, std::move(result), modulo_->steps()};
    } catch (const Stopped&) {
        return {Evaluation::End::Stopped, {}, modulo_->steps()};
    } catch (const LimitReached& reached) {
        return Evaluation::endedBy(reached.limit, modulo_->steps());
    }
}

Message Evaluation::message() const {
    const std::string count = std::to_string(steps);
    switch (end) {
    case End::Normal:
        break;
    case End::StepLimit:
        return {JOINERY_PHRASE("Rewriting", "No normal form was reached within the limit of %1 steps. The rules may "
                                            "not terminate on this term."),
                {count}};
    case End::ConditionLimit:
        return describe(Limit::Condition);
    case End::SizeLimit:
        return {JOINERY_PHRASE("Rewriting", "The term passed the size limit after %1 steps. The rules may not "
                                            "terminate on this term."),
                {count}};
    case End::Stopped:
        return {JOINERY_PHRASE("Rewriting", "Rewriting was stopped after %1 steps, with no normal form yet. The rules "
                                            "may not terminate on this term."),
                {count}};
    }
    return {JOINERY_PHRASE("Rewriting", "Steps to the normal form: %1."), {count}};
}

} // namespace joinery
