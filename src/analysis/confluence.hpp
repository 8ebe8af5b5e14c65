#pragma once

#include "check/certificate.hpp"
#include "rewrite/criteria.hpp"
#include "term/stop.hpp"

namespace joinery {

enum class Joinability : std::uint8_t {
    Joins,
    Splits,  ///< the sides have different normal forms
    Unknown, ///< a side met a limit, or conditions stand in the way
};

struct CheckedPair {
    std::size_t outer = 0; ///< in `RuleSystem::rules`
    std::size_t inner = 0;
    Overlap overlap;
    std::optional<ThirdRedex> skipped; ///< why the criterion would skip it; it is normalised all the same
    Joinability joinability = Joinability::Unknown;
    Equation normalForms; ///< a side that met a limit is empty
};

enum class Confluence : std::uint8_t { Confluent, NotConfluent, Unknown };

struct ConfluenceReport {
    VerdictPtr verdict;
    Message reason;
    /// By outer rule, inner rule and position. Two rules that overlap at the root give a pair each way round; a rule
    /// gives none with itself there.
    std::vector<CheckedPair> pairs;
    bool hasMorePairs = false;               ///< there are too many to list, so only the first are
    std::optional<OrderingSpec> termination; ///< an ordering that orients the rules, if one was needed and found

    Confluence status() const {
        return !verdict                                       ? Confluence::Unknown
               : fork() != nullptr || separation() != nullptr ? Confluence::NotConfluent
                                                              : Confluence::Confluent;
    }
    // Each is null unless the verdict is of its kind.
    const certificate::Closed* closure() const { return confirmed<certificate::Closed>(verdict); }
    const certificate::Separated* separation() const { return confirmed<certificate::Separated>(verdict); }
    const certificate::Forking* fork() const { return confirmed<certificate::Forking>(verdict); }
};

struct ConfluenceOptions {
    Criterion criterion = Criterion::None;
    bool needTermination = false; ///< look for an ordering even if the verdict does without
    bool listPairs = true;        ///< otherwise only one that splits is kept
    bool firstLook = false;       ///< leaves out the searches that can take long
};

/// Two-way rules give `Unknown`. If the token fires, the verdict is `Unknown` with
/// the pairs so far; nothing is thrown.
ConfluenceReport checkConfluence(const RuleSystem& system, const ConfluenceOptions& options = {},
                                 const std::stop_token& stop = {});

/// The claim's rules. Those of its system keep their numbers, and the added ones follow.
RuleSystem changedSystem(const certificate::Closed& claim);
/// The critical pairs of those rules, in the order of the claim's joins.
std::vector<CheckedPair> closedPairs(const certificate::Closed& claim, const std::stop_token& stop = {});

/// Why the system is not known to be confluent and terminating. Throws `Stopped`.
std::optional<Message> doubtConvergence(const RuleSystem& system, const std::stop_token& stop = {});

} // namespace joinery
