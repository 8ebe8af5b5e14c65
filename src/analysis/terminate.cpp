#include "analysis/terminate.hpp"

#include "check/checker.hpp"
#include "dp/graph.hpp"
#include "dp/prover.hpp"
#include "dp/small_numbers.hpp"

#include <future>

namespace joinery {
namespace {

constexpr std::uint64_t briefWork = 500'000;
constexpr std::uint64_t fullWork = 25'000'000;
/// Beside dependency pairs, polynomials with products are worth their time only for few rules.
constexpr std::size_t mostRulesForProducts = 15;

class TerminationSearch {
public:
    TerminationSearch(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                      Patience patience, std::span<const std::uint32_t> numbers)
        : signature_(signature), rules_(rules), given_(given), patience_(patience), numbers_(numbers) {}

    /// A loop and a proof exclude each other, so which answer is given does not depend on timing.
    Termination run(const std::stop_token& stop) {
        std::stop_source proving;
        std::stop_source refuting;
        const std::stop_callback onStop(stop, [&] {
            proving.request_stop();
            refuting.request_stop();
        });
        std::future<Termination> beside = std::async(std::launch::async, [&] {
            Termination found = byLoop(refuting.get_token());
            if (found.verdict)
                proving.request_stop();
            else if (given_.kind == OrderKind::Auto &&
                     (!pairsApply() || (patience_ == Patience::Full && rules_.size() <= mostRulesForProducts)))
                found = byFamily(OrderKind::Poly, refuting.get_token());
            return found;
        });
        Termination answer = byProof(proving.get_token());
        if (answer.verdict)
            refuting.request_stop();
        Termination other = beside.get();
        if (!answer.verdict && other.verdict)
            return other;
        if (!answer.verdict && stop.stop_requested())
            answer.reason = {JOINERY_PHRASE("Termination", "The search was stopped before it had an answer.")};
        return answer;
    }

private:
    bool pairsApply() const { return signature_.theory().empty() && suitDependencyPairs(rules_); }

    Termination byFamily(OrderKind kind, const std::stop_token& stop) const {
        OrderingSpec given = given_;
        given.kind = kind;
        Termination answer = orient(signature_, rules_, given, stop, Diagnosis::None, numbers_);
        if (!answer.verdict)
            answer.status = Orientability::Limit;
        return answer;
    }

    Termination byLoop(const std::stop_token& stop) const {
        Termination answer;
        try {
            std::optional<Derivation> loop = findLoop(signature_.theory(), rules_, stop).loop;
            if (!loop && patience_ == Patience::Full && pairsApply())
                loop = findDeepLoop(signature_, rules_, stop);
            if (loop)
                answer.verdict =
                    check(certificate::Looping{{rules_.begin(), rules_.end()}, *loop, signature_}, stop).verdict;
        } catch (const Stopped&) {
            // The other thread has the answer, or the time is up.
        } catch (const LimitReached&) {
            // No loop was found.
        }
        if (const Derivation* loop = answer.loop()) {
            answer.status = Orientability::Impossible;
            answer.reason = describeLoop(signature_, *loop);
        }
        return answer;
    }

    Termination byProof(const std::stop_token& stop) const {
        if (given_.kind != OrderKind::Auto && given_.kind != OrderKind::Dp)
            return byFamily(given_.kind, stop);
        Termination answer;
        answer.reason = {JOINERY_PHRASE("Termination", "Neither a proof nor a loop was found.")};
        for (const OrderKind kind : {OrderKind::Lpo, OrderKind::Rpo, OrderKind::Rpos, OrderKind::Kbo}) {
            if (given_.kind == OrderKind::Dp || stop.stop_requested())
                break;
            Termination found = byFamily(kind, stop);
            if (found.verdict)
                return found;
            std::ranges::move(found.families, std::back_inserter(answer.families));
        }
        if (pairsApply())
            byPairs(answer, stop);
        else if (const std::optional<Message> fault = findFault(given_, signature_))
            answer.reason = *fault;
        return answer;
    }

    void byPairs(Termination& answer, const std::stop_token& stop) const {
        TerminationProof proof{signature_.size(), {rules_.begin(), rules_.end()}};
        try {
            if (DependencyProver(DependencyProver::Effort::Thorough, patience_ == Patience::Full ? fullWork : briefWork,
                                 stop)
                    .prove(proof)) {
                simplifyNumbers(proof, stop);
                RuleSystem system{signature_, {}, {.kind = OrderKind::Dp, .proof = SharedProof(proof)}};
                for (std::uint32_t at = 0; at < rules_.size(); ++at)
                    system.rules.push_back({rules_[at], {}, RuleId(numbers_.empty() ? at + 1 : numbers_[at])});
                answer.verdict = check(certificate::Oriented{std::move(system)}, stop).verdict;
                if (answer.verdict)
                    answer = {Orientability::Oriented, answer.verdict, {}, {}, {}, answer.families};
                return;
            }
            answer.reason = {JOINERY_PHRASE(
                "Termination", "No way was found to break every cycle of the dependency graph, and no loop either.")};
        } catch (const Stopped&) {
            // The steps so far are still worth showing.
        } catch (const LimitReached&) {
            answer.reason = {
                JOINERY_PHRASE("Termination", "No ordering was found, and there are too many dependency pairs.")};
            return;
        }
        answer.unfinished = SharedProof(std::move(proof));
    }

    const Signature& signature_;
    std::span<const Equation> rules_;
    const OrderingSpec& given_;
    Patience patience_;
    std::span<const std::uint32_t> numbers_;
};

} // namespace

Termination decideTermination(const Signature& signature, std::span<const Equation> rules, const OrderingSpec& given,
                              const std::stop_token& stop, Patience patience, std::span<const std::uint32_t> numbers) {
    return TerminationSearch(signature, rules, given, patience, numbers).run(stop);
}

} // namespace joinery
