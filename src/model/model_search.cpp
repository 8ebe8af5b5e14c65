#include "model/model_search.hpp"

#include "check/checker.hpp"
#include "model/linear_search.hpp"
#include "model/table_search.hpp"

#include <algorithm>
#include <limits>

namespace joinery {
namespace {

constexpr double mostClauses = 3'000'000;
constexpr std::uint32_t largestTable = 24;
/// To show that a size has no model can take for ever while the next has one, so a few are open at once.
constexpr std::size_t mostOpenSizes = 3;
constexpr std::uint64_t workPerClause = 20;
constexpr std::uint64_t workPerCoefficient = 2;
constexpr int conflictsPerTurn = 300;
constexpr int linearStepsPerTurn = 2000;
/// A small table is the better answer, so the linear models start late.
constexpr std::uint64_t linearHandicap = 3'000'000;
constexpr std::uint64_t never = std::numeric_limits<std::uint64_t>::max();

} // namespace

/// The strand that has had the least work is next.
class ModelSearch::Strands {
public:
    explicit Strands(const Problem& problem) : problem_(problem) {}

    VerdictPtr advanceTo(std::uint64_t target, const std::stop_token& stop) {
        while (!verdict_ && work_ < target) {
            poll(stop);
            const auto table = std::ranges::min_element(open_, {}, &OpenSize::work);
            const std::uint64_t byTable = table == open_.end() ? never : table->work;
            const std::uint64_t byLinear = linear_.isExhausted() ? never : linearHandicap + linearWork();
            const std::uint64_t byNext = open_.size() < mostOpenSizes ? workToOpen_ : never;
            // A size is not opened on credit: completion would wait for it.
            if (std::min({byTable, byLinear, byNext}) == never ||
                (byNext < std::min(byTable, byLinear) && work_ + byNext > target))
                break;
            if (byNext < std::min(byTable, byLinear))
                openNextSize(stop);
            else if (std::optional<Model> model = byTable <= byLinear ? advance(table, stop) : advanceLinear())
                verdict_ = check(claimOfModel(problem_, std::move(*model)), stop).verdict;
        }
        return verdict_;
    }

private:
    struct OpenSize {
        TableSearch search;
        std::uint64_t work = 0;
        std::uint64_t workPerConflict = 0;
    };

    std::uint64_t linearWork() const { return workPerCoefficient * linear_.effort(); }

    std::uint64_t workToOpen(std::uint32_t size) const {
        const double clauses = TableSearch::clausesFor(demand_, size);
        return size > largestTable || clauses > mostClauses ? never : workPerClause * std::uint64_t(clauses);
    }

    void openNextSize(const std::stop_token& stop) {
        open_.push_back({TableSearch(demand_, nextSize_, stop), workToOpen_, 2000 + workToOpen_ / 200});
        work_ += workToOpen_;
        workToOpen_ = workToOpen(++nextSize_);
    }

    std::optional<Model> advance(std::vector<OpenSize>::iterator table, const std::stop_token& stop) {
        const TableSearch::Answer answer = table->search.solve(conflictsPerTurn, stop);
        const std::uint64_t spent =
            table->workPerConflict * conflictsPerTurn / (answer == TableSearch::Answer::Open ? 1 : 4);
        table->work += spent;
        work_ += spent;
        std::optional<Model> model;
        if (answer == TableSearch::Answer::Found)
            model = table->search.model();
        if (answer != TableSearch::Answer::Open)
            open_.erase(table);
        return model;
    }

    std::optional<Model> advanceLinear() {
        const std::uint64_t before = linearWork();
        std::optional<Model> model;
        for (int step = 0; step < linearStepsPerTurn && !linear_.isExhausted(); ++step)
            model = linear_.step();
        work_ += linearWork() - before;
        return model;
    }

    Problem problem_;
    ModelDemand demand_{problem_};
    LinearSearch linear_{demand_};
    std::vector<OpenSize> open_;
    std::uint32_t nextSize_ = 2;
    std::uint64_t workToOpen_ = workToOpen(nextSize_);
    std::uint64_t work_ = 0;
    VerdictPtr verdict_;
};

ModelSearch::ModelSearch(const Problem& problem) : strands_(std::make_unique<Strands>(problem)) {}
ModelSearch::ModelSearch(ModelSearch&&) noexcept = default;
ModelSearch& ModelSearch::operator=(ModelSearch&&) noexcept = default;
ModelSearch::~ModelSearch() = default;

VerdictPtr ModelSearch::advanceTo(std::uint64_t target, const std::stop_token& stop) {
    return strands_->advanceTo(target, stop);
}

} // namespace joinery
