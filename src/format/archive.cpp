#include "format/archive_fields.hpp"
#include "format/readers.hpp"
#include "run/validate.hpp"
#include "term/operators.hpp"
#include "term/unifier.hpp"

#include <algorithm>

namespace joinery::syntax {
namespace {

/// The start of a branch that an earlier branch has too.
struct SharedStart {
    std::size_t branch = 0;
    std::size_t cursor = 0;
    std::size_t logs = 0; ///< how many of the later branch's logs that covers
};

bool isSameLog(const std::shared_ptr<const Log>& first, const std::shared_ptr<const Log>& second) {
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

void packProblem(Fields<Packer>& out, const Problem& problem) {
    const Signature& signature = problem.signature;
    out.count(signature.size());
    for (const SymbolId id : signature.symbols())
        out(signature[id]);
    const bool words = signature.showsWords();
    out(signature.variables(), words, problem.axioms, problem.goal, problem.settings);
}

void checkName(const std::string& name) {
    require(!name.empty() && name.find('\0') == std::string::npos);
}

void checkOrdering(const OrderingSpec& ordering, const Signature& signature) {
    const auto arityOf = [&](SymbolId symbol) {
        require(raw(symbol) < signature.size());
        return signature[symbol].arity;
    };
    require(ordering.kind <= OrderKind::Poly);
    for (const PrecedencePair pair : ordering.precedence)
        arityOf(std::max(pair.above, pair.below));
    for (const auto& [symbol, weight] : ordering.weights)
        arityOf(symbol);
    for (const auto& [symbol, status] : ordering.status) {
        const std::uint32_t arity = arityOf(symbol);
        require(std::ranges::all_of(status.permutation, [&](std::uint32_t argument) { return argument < arity; }));
    }
    for (const auto& [symbol, polynomial] : ordering.interpretation) {
        const std::uint32_t arity = arityOf(symbol);
        require(std::ranges::all_of(polynomial, [&](const Monomial& part) { return part.exponents.size() == arity; }));
    }
}

void checkSettings(const Settings& settings, const Signature& signature) {
    require(settings.selection <= Selection::Sum && settings.criterion <= Criterion::General &&
            settings.unorientable <= Unorientable::Combine);
    checkOrdering(settings.ordering, signature);
}

Problem unpackProblem(Fields<Unpacker>& in, const std::string& text) {
    Problem problem;
    std::vector<Symbol> symbols;
    std::vector<std::string> variables;
    bool words = false;
    in(symbols, variables, words, problem.axioms, problem.goal, problem.settings);
    Signature& signature = problem.signature;
    for (Symbol& symbol : symbols) {
        checkName(symbol.name);
        require(!signature.find(symbol.name) && symbol.arity <= largestTerm && symbol.origin <= SymbolOrigin::Skolem);
        require(symbol.fixity <= Fixity::Postfix && suits(symbol.fixity, symbol.arity));
        signature.add(std::move(symbol));
    }
    for (const std::string& variable : variables) {
        checkName(variable);
        signature.addVariable(variable);
    }
    for (const Axiom& axiom : problem.axioms)
        require(axiom.direction <= Direction::Fixed);
    forEachTerm(problem, [&](const Term& term) { require(isWellFormed(signature, term.cells())); });
    checkSettings(problem.settings, signature);
    if (words) {
        showAsWords(problem);
        // Only the text says that the words are those of a semigroup.
        const Read<Reading> read = readProblem(text);
        if (const auto* reading = std::get_if<Reading>(&read))
            signature.setHasEmptyWord(reading->problem.signature.hasEmptyWord());
    }
    return problem;
}

Run unpackSteps(Fields<Unpacker>& in, const std::string& text, std::span<const SavedBranch> earlier,
                const std::stop_token& stop) {
    SharedStart start;
    Settings settings;
    in(settings, start.cursor);
    Run run;
    if (start.cursor == 0) {
        run = Run(unpackProblem(in, text), {});
    } else {
        in(start.branch);
        require(start.branch < earlier.size() && start.cursor <= earlier[start.branch].run.size());
        run = earlier[start.branch].run.prefix(start.cursor);
        run.setSettings({});
    }
    for (std::size_t logs = in.count(0); logs > 0; --logs) {
        Log log;
        in(log);
        if (std::optional<Message> fault = findFault(run, log, stop))
            throw Damaged{std::move(*fault)};
        run.append(std::move(log));
        for (const OrderingSpec& ordering : run.logs().back()->orderings)
            checkOrdering(ordering, run.signature());
    }
    checkSettings(settings, run.signature());
    run.setSettings(std::move(settings));
    return run;
}

} // namespace

std::string packRun(const SavedRun& saved) {
    Fields<Packer> out;
    out(saved.text, saved.current, saved.breakpoints);
    out.count(saved.branches.size());
    for (std::size_t number = 0; number < saved.branches.size(); ++number) {
        const SavedBranch& branch = saved.branches[number];
        const std::optional<std::string> text = branch.text == saved.text ? std::nullopt : std::optional(branch.text);
        const SharedStart start = sharedStart(saved, number);
        out(branch.name, branch.parent, branch.fork, branch.cursor, branch.notes, text, branch.run.settings(),
            start.cursor);
        if (start.cursor == 0)
            packProblem(out, branch.run.problem());
        else
            out(start.branch);
        out.count(branch.run.logs().size() - start.logs);
        for (const auto& log : branch.run.logs().subspan(start.logs))
            out(*log);
    }
    return out.take();
}

SavedRun unpackRun(std::string_view content, const std::stop_token& stop) {
    constexpr std::size_t mostBranches = 10'000;
    Fields<Unpacker> in(content);
    SavedRun saved;
    in(saved.text, saved.current, saved.breakpoints);
    for (const Breakpoint& breakpoint : saved.breakpoints)
        require(breakpoint.kind <= Breakpoint::Kind::TermSize);
    const std::size_t branches = in.count(0);
    require(saved.current < branches && branches <= mostBranches);
    while (saved.branches.size() < branches) {
        SavedBranch branch;
        std::optional<std::string> text;
        in(branch.name, branch.parent, branch.fork, branch.cursor, branch.notes, text);
        branch.text = text.value_or(saved.text);
        branch.run = unpackSteps(in, branch.text, saved.branches, stop);
        require(!branch.parent || *branch.parent < saved.branches.size());
        // An undo may have cut a run short of its fork or its notes.
        branch.cursor = std::min(branch.cursor, branch.run.size());
        branch.fork = std::min(branch.fork, branch.run.size());
        std::erase_if(branch.notes, [&](const auto& note) { return raw(note.first) >= branch.run.size(); });
        saved.branches.push_back(std::move(branch));
    }
    require(in.done());
    return saved;
}

} // namespace joinery::syntax
