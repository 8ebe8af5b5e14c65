#include "format/archive/archive.hpp"

#include "check/validate.hpp"
#include "format/archive/stated_problem.hpp"
#include "format/readers.hpp"
#include "format/write.hpp"
#include "order/ordering.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>
#include <utility>

namespace joinery::syntax {
namespace {

/// The start of a branch that an earlier branch has too.
struct SharedStart {
    std::size_t branch = 0;
    std::size_t cursor = 0;
    std::size_t logs = 0; ///< how many of the later branch's logs that covers
};

bool isSameLog(const LogPtr& first, const LogPtr& second) {
    return first == second || *first == *second;
}

/// A branch begins with whole logs of another, and perhaps one that is cut short. Whatever this returns, cutting the
/// other branch at the cursor gives exactly the logs that it stands for.
SharedStart sharedStart(const SavedRun& saved, std::size_t later) {
    const Run& run = saved.branches[later].run;
    SharedStart best;
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
        const Run& other = saved.branches[earlier].run;
        if (other.problem() != run.problem())
            continue;
        const auto whole =
            std::size_t(std::ranges::mismatch(run.logs(), other.logs(), isSameLog).in1 - run.logs().begin());
        const std::size_t most = std::min(whole + 1, run.logs().size());
        for (std::size_t logs = most; logs > best.logs && logs + 3 > most; --logs) {
            std::size_t cursor = 0;
            for (const auto& log : run.logs().first(logs))
                cursor += log->steps.size();
            if (cursor > 0 && cursor <= other.size() &&
                std::ranges::equal(other.prefix(cursor).logs(), run.logs().first(logs), isSameLog))
                best = {earlier, cursor, logs};
        }
    }
    return best;
}

StoredProblem storedProblem(const Problem& problem) {
    const Signature& signature = problem.signature;
    StoredProblem stored{
        {},           signature.variables(), signature.showsWords(), signature.hasEmptyWord(), problem.axioms,
        problem.goal, problem.settings};
    for (const SymbolId id : signature.symbols())
        stored.symbols.push_back(signature[id]);
    return stored;
}

void checkName(const std::string& name) {
    require(!name.empty() && name.find('\0') == std::string::npos);
}

void checkOrdering(const OrderingSpec& ordering, const Signature& signature) {
    require(ordering.kind <= lastOrderKind && namesOnlyKnownSymbols(ordering, signature));
    for (const auto& [symbol, status] : ordering.status) {
        const std::uint32_t arity = signature[symbol].arity;
        require(std::ranges::all_of(status.permutation, [&](std::uint32_t argument) { return argument < arity; }));
    }
    for (const auto& [symbol, polynomial] : ordering.interpretation) {
        const std::uint32_t arity = signature[symbol].arity;
        require(std::ranges::all_of(polynomial, [&](const Monomial& part) { return part.exponents.size() == arity; }));
    }
}

void checkSettings(const Settings& settings, const Signature& signature) {
    require(!settings.ordering.proof && settings.selection <= Selection::Sum &&
            settings.criterion <= Criterion::General && settings.unorientable <= Unorientable::Combine);
    checkOrdering(settings.ordering, signature);
    for (const Term& name : settings.names)
        require(isWellFormed(signature, name.cells()) && !name.isVariable() &&
                std::ranges::all_of(name.cells(), [&](Cell cell) {
                    return cell.isVariable() || signature[cell.symbol()].origin == SymbolOrigin::Input;
                }));
}

Problem checkedProblem(StoredProblem stored) {
    Problem problem{{}, std::move(stored.axioms), std::move(stored.goal), std::move(stored.settings)};
    Signature& signature = problem.signature;
    for (Symbol& symbol : stored.symbols) {
        checkName(symbol.name);
        // A proof may treat any other symbol as one that the axioms say nothing about.
        require(symbol.origin == SymbolOrigin::Input);
        require(symbol.ac == Ac::No || (symbol.ac == Ac::Declared && symbol.arity == 2));
        require(!signature.find(symbol.name) && symbol.arity <= largestTerm);
        require(symbol.fixity <= Fixity::Postfix && suits(symbol.fixity, symbol.arity));
        signature.add(std::move(symbol));
    }
    for (const std::string& variable : stored.variables) {
        checkName(variable);
        signature.addVariable(variable);
    }
    for (const Axiom& axiom : problem.axioms)
        require(axiom.direction <= Direction::Modulo && (axiom.conditions.empty() || signature.theory().empty()));
    forEachTerm(problem, [&](const Term& term) { require(isWellFormed(signature, term.cells())); });
    checkSettings(problem.settings, signature);
    if (stored.words)
        showAsWords(problem);
    signature.setHasEmptyWord(stored.hasEmptyWord || !stored.words);
    return problem;
}

Run checkedRun(StoredBranch& stored, std::span<const SavedBranch> earlier, const std::stop_token& stop) {
    Run run;
    if (stored.problem) {
        run = Run(checkedProblem(std::move(*stored.problem)), {});
    } else {
        require(stored.sharedBranch < earlier.size() && stored.sharedSteps <= earlier[stored.sharedBranch].run.size());
        run = earlier[stored.sharedBranch].run.prefix(stored.sharedSteps);
        run.setSettings({});
    }
    const bool conditional =
        std::ranges::any_of(run.problem().axioms, [](const Axiom& axiom) { return !axiom.conditions.empty(); });
    for (LogPtr& log : stored.logs) {
        // Completion refuses conditions, and its steps would take them for granted.
        require(!conditional || (log->steps.empty() && log->outcome == Outcome()));
        if (std::optional<Message> fault = appendChecked(run, *std::exchange(log, nullptr), stop))
            throw Damaged{std::move(*fault)};
        for (const OrderingSpec& ordering : run.logs().back()->orderings)
            checkOrdering(ordering, run.signature());
    }
    checkSettings(stored.settings, run.signature());
    run.setSettings(std::move(stored.settings));
    return run;
}

/// A branch that has not begun says nothing about any problem.
bool needsText(const Run& run) {
    return run.size() > 0 || run.outcome() != Outcome();
}

std::string checkedText(const std::string& text, const Run& run, bool goalApart, std::uint32_t version) {
    if (!needsText(run) || whatIsStated(text, run.problem()) >= (goalApart ? Stated::Axioms : Stated::AxiomsAndGoal))
        return text;
    if (version == 1 && wasReadDifferently(text, run.problem()))
        return restated(text, run.problem());
    throw Damaged{
        {JOINERY_PHRASE("SavedRun", "The text of the saved problem is not the problem that its run solved.")}};
}

} // namespace

std::string packRun(const SavedRun& saved) {
    StoredRun stored{saved.text, saved.current, saved.breakpoints, {}, saved.work, saved.byHand};
    for (const SavedBranch& branch : saved.branches) {
        const Run& run = branch.run;
        const SharedStart start = sharedStart(saved, stored.branches.size());
        StoredBranch& kept = stored.branches.emplace_back(StoredBranch{
            branch.name, branch.parent, branch.fork, branch.cursor, branch.notes, branch.text, false, run.settings()});
        const Stated stated = needsText(run) ? whatIsStated(branch.text, run.problem()) : Stated::AxiomsAndGoal;
        kept.goalApart = stated == Stated::Axioms;
        if (stated == Stated::Less)
            kept.text = writeEqs(run.problem());
        if (kept.text == saved.text)
            kept.text.reset();
        if (start.cursor == 0)
            kept.problem = storedProblem(run.problem());
        kept.sharedBranch = start.branch;
        kept.sharedSteps = start.cursor;
        kept.logs.assign(run.logs().begin() + std::ptrdiff_t(start.logs), run.logs().end());
    }
    return writeRecords(stored);
}

SavedRun unpackRun(std::string_view content, std::uint32_t version, const std::stop_token& stop) {
    constexpr std::size_t mostBranches = 10'000;
    StoredRun stored = version == 1 ? readVersion1(content) : readRecords(content);
    require(stored.current < stored.branches.size() && stored.branches.size() <= mostBranches);
    for (const Breakpoint& breakpoint : stored.breakpoints)
        require(breakpoint.kind <= Breakpoint::Kind::TermSize);
    SavedRun saved{stored.text,  {}, stored.current, std::move(stored.breakpoints), std::move(stored.work),
                   stored.byHand};
    for (StoredBranch& kept : stored.branches) {
        require(!kept.parent || *kept.parent < saved.branches.size());
        SavedBranch branch{std::move(kept.name), checkedRun(kept, saved.branches, stop), kept.parent};
        branch.text = checkedText(kept.text.value_or(stored.text), branch.run, kept.goalApart, version);
        if (!kept.text && saved.branches.size() == saved.current)
            saved.text = branch.text;
        // An undo may have cut a run short of its fork or its notes.
        branch.cursor = std::min(kept.cursor, branch.run.size());
        branch.fork = std::min(kept.fork, branch.run.size());
        branch.notes = std::move(kept.notes);
        std::erase_if(branch.notes, [&](const auto& note) { return raw(note.first) >= branch.run.size(); });
        saved.branches.push_back(std::move(branch));
    }
    return saved;
}

} // namespace joinery::syntax
