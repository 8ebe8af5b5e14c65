#include "run/replay.hpp"
#include "session/player.hpp"
#include "session/session.hpp"
#include "steps/sentence.hpp"
#include "steps/step_panel.hpp"
#include "steps/step_picture.hpp"
#include "support/suite.hpp"
#include "ui/teaching/example_runs.hpp"

#include <QTest>

using namespace joinery;
using namespace joinery::test;
using namespace joinery::ui;

class StepPictureTest : public QObject {
    Q_OBJECT

    /// Runs that have every kind of step between them.
    static std::vector<Run> variedRuns() {
        std::vector<Run> runs;
        for (const char* id : {"skipped-pairs", "new-symbols", "commutativity", "ordered-ac", "right-identity",
                               "triangle", "right-division", "ac-groups"})
            runs.push_back(exampleRun(id));

        Run turned = exampleRun("wrong-way", 3);
        Settings settings = turned.settings();
        std::swap(settings.ordering.precedence[0].above, settings.ordering.precedence[0].below);
        turned.setSettings(settings);
        Engine engine(turned, Recording::Full);
        engine.advance({});
        turned.append(engine.takeLog());
        runs.push_back(turned);
        const Problem runaway = problemIn("(x * y) * z = x * (y * z)\nh(x) * h(y) = h(x * y)\n");
        runs.push_back(recordedRun(runaway, runaway.settings));
        const Problem group = problemIn("group <a, b | a^2, b^3, (ab)^7, (abAB)^6>\n");
        Settings shortLex = group.settings;
        shortLex.ordering.kind = OrderKind::Kbo;
        runs.push_back(recordedRun(group, shortLex));
        return runs;
    }

private slots:
    void everyKindHasASentenceAndAPicture() {
        std::set<StepKind> seen;
        for (const Run& run : variedRuns()) {
            std::map<StepKind, int> drawn;
            for (std::size_t at = 0; at < run.size(); ++at) {
                const auto id = StepId(at);
                if (++drawn[run[id].kind] > 4)
                    continue;
                seen.insert(run[id].kind);
                const QString sentence = stepSentence(run, id).plain();
                QVERIFY2(sentence.endsWith(u'.') && !sentence.contains(u'%'), qPrintable(sentence));
                QVERIFY(!stepLabel(run, id).empty() && !stepQuestion(run, id).empty());
                QVERIFY(!stepPicture(run, id).empty() &&
                        !stepPicture(run, id, {.disclosure = Disclosure::Question}).empty());
            }
        }
        for (int kind = 0; kind <= int(StepKind::Balance); ++kind)
            QVERIFY2(seen.contains(StepKind(kind)), qPrintable(kindName(StepKind(kind))));
    }

    void aDiamondStaysOpenAtItsFutureRuleOrCloses() {
        const Run run = exampleRun("one-overlap");
        const auto deduce = originOf(run, run.birth(RuleId(2)));
        const QString open = stepPicture(run, deduce).plainText();
        for (const char* part : {"f(f(f(x)))", "g(f(x))", "f(g(x))", "f(f(x′)) → g(x′)", "position 1", "x′ ↦ f(x)",
                                 "stays open until rule 2"})
            QVERIFY2(open.contains(part), part);
        QVERIFY(stepPicture(run, deduce, {{"fold:unifier"}}).plainText().contains("f(x′) ≐ f(f(x))"));
        QVERIFY(!stepPicture(run, deduce, {.disclosure = Disclosure::Question}).plainText().contains("f(g(x))"));
        QVERIFY(
            stepPicture(run, originOf(run, firstStep(run, StepKind::Delete))).plainText().contains("closes: no new"));
    }

    void aCollapseTellsWhatBecameOfTheEquation() {
        const Run run = exampleRun("groups-left");
        for (const StepId id : run.landmarks())
            if (run[id].kind == StepKind::Collapse) {
                const Step& end = run[fateOf(run, id).back()];
                const QString expected = end.kind == StepKind::Delete
                                             ? "The sides join"
                                             : QString("born again as rule %1,").arg(raw(end.rule));
                QVERIFY(stepPicture(run, id).plainText().contains(expected));
            }
    }

    void thePanelFollowsTheCursorAndItsLinksSelectRules() {
        Session session;
        StepPanel panel(session);
        panel.resize(700, 500);
        panel.show();
        session.open(exampleNamed("groups-left").text());
        QTRY_VERIFY(panel.view().picture().plainText().contains("0 + x"));
        session.player().finish();
        QTRY_VERIFY(!session.player().isPlaying());
        const StepId collapse = firstStep(session.runs().run(), StepKind::Collapse);
        const RuleId lost = session.runs().run()[collapse].rule;
        session.runs().goTo(collapse);
        QTRY_VERIFY(panel.sentence().plain().contains("becomes an equation again") && !panel.view().busy());
        QTest::mouseClick(&panel.view(), Qt::LeftButton, {}, panel.view().linkCentre(ruleLink(lost)).value());
        QCOMPARE(session.selection().rule(), lost);
    }
};

JOINERY_SUITE(StepPictureTest)
#include "step_picture_test.moc"
