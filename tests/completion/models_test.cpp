#include "check/checker.hpp"
#include "model/linear_search.hpp"
#include "model/model_search.hpp"
#include "model/table_search.hpp"
#include "support/problems.hpp"
#include "support/suite.hpp"

#include <QTest>

#include <cmath>

using namespace joinery;
using namespace joinery::test;

class ModelsTest : public QObject {
    Q_OBJECT

    static Problem bands(std::string_view goal) { return problemOf({"*(*(x,y),z) = *(x,*(y,z))", "*(x,x) = x"}, goal); }

    static bool refutes(const Problem& problem, const Model& model) {
        return check(claimOfModel(problem, model), {}).verdict != nullptr;
    }

    static Problem randomQuestion(std::mt19937& random, std::span<const std::uint32_t> arities) {
        Problem problem;
        for (const std::uint32_t arity : arities)
            problem.signature.add({"f" + std::to_string(problem.signature.size()), arity});
        const auto equation = [&] {
            return Equation{randomTerm(random, problem.signature, 3, 2), randomTerm(random, problem.signature, 2, 2)};
        };
        problem.axioms = {{equation()}};
        problem.goal = Goal{equation(), random() % 3 == 0};
        return problem;
    }

    static bool hasModelByBruteForce(const Problem& problem, std::uint32_t size) {
        Model model{size, {}, std::vector<Element>(variableBound(problem.goal.value().equation))};
        for (const SymbolId symbol : problem.signature.symbols())
            model.tables[symbol].resize(std::size_t(std::pow(size, problem.signature[symbol].arity)));
        const auto next = [&](auto& table) { return nextTuple(table.second, size); };
        do
            if (refutes(problem, model))
                return true;
        while (nextTuple(model.assignment, size) || std::ranges::any_of(model.tables, next));
        return false;
    }

private slots:
    void theSolverAgreesWithBruteForce() {
        std::mt19937 random(5);
        std::array<int, 2> answers{};
        for (int round = 0; round < 100; ++round) {
            const std::uint32_t size = 2 + std::uint32_t(round % 2);
            const Problem problem =
                randomQuestion(random, size == 2 ? std::vector{2U, 1U, 0U} : std::vector{1U, 1U, 0U});
            const ModelDemand demand(problem);
            TableSearch search(demand, size, {});
            const bool found = search.solve(1'000'000, {}) == TableSearch::Answer::Found;
            QCOMPARE(found, hasModelByBruteForce(problem, size));
            QVERIFY(!found || refutes(problem, search.model()));
            ++answers[found ? 1 : 0];
        }
        QVERIFY(answers[0] > 10 && answers[1] > 10);
    }

    void everyLinearModelPassesTheChecker() {
        std::mt19937 random(6);
        int found = 0;
        for (int round = 0; round < 150; ++round) {
            const Problem problem = randomQuestion(random, std::vector{2U, 1U, 0U});
            const ModelDemand demand(problem);
            LinearSearch search(demand);
            for (int step = 0; step < 5000 && !search.isExhausted(); ++step)
                if (const std::optional<Model> model = search.step()) {
                    QVERIFY(refutes(problem, *model));
                    ++found;
                }
        }
        QVERIFY(found > 50);
    }

    void linearModelsReachBeyondTables() {
        std::string power = "x";
        for (int times = 0; times < 29; ++times)
            power.insert(0, "s(").append(")");
        const VerdictPtr verdict =
            ModelSearch(problemOf({power + " = x"}, "s(x) = x")).advanceTo(ModelSearch::lastChance, {});
        QVERIFY(verdict);
        QCOMPARE(verdict->as<certificate::Refuted>()->model.size, 29U);
    }

    void theCheckerRefusesWrongModels() {
        Problem problem = bands("*(x,y) = *(y,x)");
        const SymbolId product = problem.signature.find("*").value();
        const Model right{2, {{product, {0, 0, 1, 1}}}, {0, 0, 0, 0, 1}};
        QVERIFY(refutes(problem, right));
        for (const std::vector<Element>& table : {std::vector{0U, 0U, 0U, 1U}, {1, 0, 1, 1}, {0, 0, 1}, {0, 2, 1, 1}})
            QVERIFY(!refutes(problem, {2, {{product, table}}, right.assignment}));
        QVERIFY(!refutes(problem, {2, right.tables, {0, 0, 0, 1, 1}}));
        QVERIFY(!refutes(problem, {2, right.tables, {}}));
        Problem some = problem;
        some.goal.value().existential = true;
        QVERIFY(!refutes(some, right));
        problem.signature.setAc(product, Ac::Declared);
        QVERIFY(!refutes(problem, right));
    }

    void anEndlessRunEndsInAModelThatReplays() {
        const Problem problem = bands("*(x,y) = *(y,x)");
        const Run start(problem, forProving(problem, settingsOf(problem, OrderKind::Kbo)));
        const Run run = continued(start, 10'000'000);
        QVERIFY(confirmed<certificate::Refuted>(run.verdict()) != nullptr);
        Log log = *run.logs().back();
        QVERIFY(replays(start, log));
        log.model.value().tables.begin()->second = {0, 0, 0, 1};
        QVERIFY(!replays(start, log));
    }

    void aCompleteSystemStillDisprovesByNormalForms() {
        const Problem problem = groups("+(x,y) = +(y,x)");
        const Solution solution = solve(problem, forProving(problem, {}), Recording::Off, {});
        QVERIFY(confirmed<certificate::Disproved>(solution.result.verdict) != nullptr);
    }

    void anExistentialGoalIsRefutedWhereNoInstanceHolds() {
        Problem problem = problemOf({"f(f(x)) = x"}, "f(x) = x");
        problem.goal.value().existential = true;
        const Solution solution = solve(problem, forProving(problem, {}), Recording::Off, {});
        QVERIFY(confirmed<certificate::Refuted>(solution.result.verdict) != nullptr);
    }
};

JOINERY_SUITE(ModelsTest)
#include "models_test.moc"
