#include "exercise/reducts.hpp"

#include "term/limit.hpp"

namespace joinery {

Reducts reductsOf(Rewriter& rewriter, const Term& start, std::size_t mostNodes, const std::stop_token& stop) {
    Reducts reducts{{start}};
    std::vector<TermView> queue{*reducts.terms.begin()};
    std::size_t nodes = 0;
    try {
        for (std::size_t next = 0; next < queue.size(); ++next)
            for (const RedexSite site : rewriter.redexes(queue[next], stop)) {
                poll(stop);
                Term reduct = rewriter.contract(queue[next], site);
                if ((nodes += reduct.size()) > mostNodes)
                    return reducts;
                if (const auto [kept, isNew] = reducts.terms.insert(std::move(reduct)); isNew)
                    queue.push_back(*kept);
            }
        reducts.areAll = true;
    } catch (const LimitReached&) {
        // Those found so far are still reducts.
    }
    return reducts;
}

} // namespace joinery
