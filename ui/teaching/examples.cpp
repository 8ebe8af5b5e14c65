#include "teaching/examples.hpp"

#include <QCoreApplication>
#include <QFile>

namespace joinery::ui {
namespace {

/// Without an id, the heading of a topic.
struct CatalogueEntry {
    const char* id = nullptr;
    const char* title = "";
    const char* watchFor = "";
    Activity activity = Activity::Complete;
    const char* term = "";
};

// tests/ui/teaching/examples_test.cpp holds each example to what its line promises.
constexpr std::initializer_list<CatalogueEntry> catalogue{
    {.title = QT_TRANSLATE_NOOP("Examples", "Groups and their kin")},
    {"groups", QT_TRANSLATE_NOOP("Examples", "Groups"),
     QT_TRANSLATE_NOOP("Examples", "Three axioms become ten rules, while the precedence grows out of nothing.")},
    {"groups-left", QT_TRANSLATE_NOOP("Examples", "Groups, written with +"),
     QT_TRANSLATE_NOOP("Examples",
                       "With the precedence given, watch rules that were needed for a while get deleted. Ten remain.")},
    {"groups-right", QT_TRANSLATE_NOOP("Examples", "Groups from the right"),
     QT_TRANSLATE_NOOP("Examples", "A right identity and right inverses lead to the same ten rules, by another way.")},
    {"groups-weak", QT_TRANSLATE_NOOP("Examples", "Groups in disguise"),
     QT_TRANSLATE_NOOP("Examples",
                       "No axiom says that 0 is an identity, yet the group rules appear among the final twelve.")},
    {"lr-systems", QT_TRANSLATE_NOOP("Examples", "Almost groups"),
     QT_TRANSLATE_NOOP("Examples",
                       "A left identity with right inverses is not a group: none of the nine rules reduces x + 0.")},
    {"groups-kbo", QT_TRANSLATE_NOOP("Examples", "Groups by weights"),
     QT_TRANSLATE_NOOP("Examples",
                       "The Knuth–Bendix ordering finds the ten rules too, once the inverse weighs nothing.")},
    {"right-division", QT_TRANSLATE_NOOP("Examples", "Right division"),
     QT_TRANSLATE_NOOP("Examples",
                       "Groups with division as their only product. The weights are inferred as the rules come.")},
    {.title = QT_TRANSLATE_NOOP("Examples", "Sums in any order")},
    {"ac-groups", QT_TRANSLATE_NOOP("Examples", "Abelian groups"),
     QT_TRANSLATE_NOOP("Examples",
                       "Associativity and commutativity are built in, and the other two axioms become five rules.")},
    {"ac-rings", QT_TRANSLATE_NOOP("Examples", "Commutative rings"),
     QT_TRANSLATE_NOOP("Examples",
                       "Eight axioms become the nine rules of Peterson and Stickel, which multiply everything out.")},
    {"ac-boolean-rings", QT_TRANSLATE_NOOP("Examples", "Boolean rings"),
     QT_TRANSLATE_NOOP("Examples",
                       "From x * x = x the run finds that x + x = 0. Its seven rules decide propositional logic.")},
    {"ac-lattices", QT_TRANSLATE_NOOP("Examples", "Distributive lattices"),
     QT_TRANSLATE_NOOP("Examples",
                       "Idempotence follows from absorption, and four rules give the disjunctive normal form.")},
    {"ac-groebner", QT_TRANSLATE_NOOP("Examples", "A Gröbner basis"),
     QT_TRANSLATE_NOOP(
         "Examples",
         "Two polynomial equations beside the ring axioms: completion does what Buchberger’s algorithm does.")},
    {.title = QT_TRANSLATE_NOOP("Examples", "More completion")},
    {"one-overlap", QT_TRANSLATE_NOOP("Examples", "One overlap"),
     QT_TRANSLATE_NOOP("Examples", "The smallest run: a rule overlaps itself, and one new rule closes the diamond.")},
    {"central-groupoid", QT_TRANSLATE_NOOP("Examples", "Central groupoids"),
     QT_TRANSLATE_NOOP("Examples",
                       "Four axioms end in thirteen rules, and the law that started it all is deleted on the way.")},
    {"new-symbols", QT_TRANSLATE_NOOP("Examples", "Inventing symbols"),
     QT_TRANSLATE_NOOP(
         "Examples",
         "An equation that no ordering orients gets a new function symbol, and the run goes on to its end.")},
    {"vending-machine", QT_TRANSLATE_NOOP("Examples", "A vending machine"),
     QT_TRANSLATE_NOOP("Examples",
                       "From three facts about change, 21 rules work out that the order of coins does not matter.")},
    {"skipped-pairs", QT_TRANSLATE_NOOP("Examples", "Needless overlaps"),
     QT_TRANSLATE_NOOP("Examples",
                       "Groups under the prime criterion: look for the skipped pairs, each with its third redex.")},
    {"commutativity", QT_TRANSLATE_NOOP("Examples", "Commutativity"),
     QT_TRANSLATE_NOOP("Examples", "No ordering can orient x + y = y + x, so the run fails and says why.")},
    {"ordered-ac", QT_TRANSLATE_NOOP("Examples", "Sorting by rewriting"),
     QT_TRANSLATE_NOOP("Examples",
                       "Ordered completion keeps commutativity as a two-way rule, and ends ground-complete.")},
    {"commuting-endomorphisms", QT_TRANSLATE_NOOP("Examples", "Commuting endomorphisms"),
     QT_TRANSLATE_NOOP(
         "Examples", "No ordering orients the last axiom. Dependency pairs take its place, and twenty rules remain.")},
    {.title = QT_TRANSLATE_NOOP("Examples", "Presentations")},
    {"triangle", QT_TRANSLATE_NOOP("Examples", "Symmetries of a triangle"),
     QT_TRANSLATE_NOOP("Examples", "Rules are words and an overlap is two aligned words. Six elements remain.")},
    {"quaternions", QT_TRANSLATE_NOOP("Examples", "Quaternions"),
     QT_TRANSLATE_NOOP("Examples", "Two generators and their inverses leave just eight elements.")},
    {"icosahedron", QT_TRANSLATE_NOOP("Examples", "Rotations of an icosahedron"),
     QT_TRANSLATE_NOOP("Examples", "Three short relators, and exactly sixty words that no rule reduces.")},
    {"heisenberg", QT_TRANSLATE_NOOP("Examples", "The Heisenberg group"),
     QT_TRANSLATE_NOOP(
         "Examples", "Rules may make words longer if the new letters are on a lower level. Eighteen sort every word.")},
    {"braids", QT_TRANSLATE_NOOP("Examples", "Braids"),
     QT_TRANSLATE_NOOP("Examples",
                       "No ordering makes this run end. Take the way out that it offers: one more letter.")},
    {.title = QT_TRANSLATE_NOOP("Examples", "Proofs")},
    {"right-identity", QT_TRANSLATE_NOOP("Examples", "A right identity"),
     QT_TRANSLATE_NOOP("Examples",
                       "The axioms give only a left identity. The run stops as soon as both sides of the goal join."),
     Activity::Prove},
    {"exponent-two", QT_TRANSLATE_NOOP("Examples", "Every element its own inverse"),
     QT_TRANSLATE_NOOP("Examples",
                       "Such a group is commutative. The proof unfolds, lemma by lemma, down to the axioms."),
     Activity::Prove},
    {"abelian-inverse", QT_TRANSLATE_NOOP("Examples", "The inverse of a product"),
     QT_TRANSLATE_NOOP("Examples", "Commutativity cannot become a rule, and the goal is proved all the same."),
     Activity::Prove},
    {"not-abelian", QT_TRANSLATE_NOOP("Examples", "Not every group commutes"),
     QT_TRANSLATE_NOOP("Examples", "With a complete system, two different normal forms disprove the goal."),
     Activity::Prove},
    {"bands", QT_TRANSLATE_NOOP("Examples", "A countermodel"),
     QT_TRANSLATE_NOOP(
         "Examples",
         "Completion would never end. Press Prove instead: one small table shows that the goal does not follow."),
     Activity::Prove},
    {.title = QT_TRANSLATE_NOOP("Examples", "Programs to rewrite")},
    {"arithmetic", QT_TRANSLATE_NOOP("Examples", "Arithmetic"),
     QT_TRANSLATE_NOOP("Examples", "Two times two, one redex at a time. Every order of steps ends in four."),
     Activity::Rewrite, "s(s(0)) * s(s(0))"},
    {"factorial", QT_TRANSLATE_NOOP("Examples", "Factorial"),
     QT_TRANSLATE_NOOP("Examples", "Three factorial grows into six. Compare the innermost and the outermost strategy."),
     Activity::Rewrite, "fact(s(s(s(0))))"},
    {"lists", QT_TRANSLATE_NOOP("Examples", "Reversing a list"),
     QT_TRANSLATE_NOOP("Examples", "See reverse hand its work to append, until the list stands the other way round."),
     Activity::Rewrite, "reverse(cons(a, cons(b, cons(c, nil))))"},
    {"dutch-flag", QT_TRANSLATE_NOOP("Examples", "The Dutch flag"),
     QT_TRANSLATE_NOOP("Examples",
                       "Three swaps sort the colours. The graph of derivations branches, and always joins again."),
     Activity::Rewrite, "blue(white(red(blue(red(x)))))"},
    {.title = QT_TRANSLATE_NOOP("Examples", "Termination")},
    {"normal-form", QT_TRANSLATE_NOOP("Examples", "Disjunctive normal form"),
     QT_TRANSLATE_NOOP("Examples", "Terms grow, yet a path ordering shows that rewriting ends. No weights can."),
     Activity::Terminate},
    {"doubled-negation", QT_TRANSLATE_NOOP("Examples", "Copying negations"),
     QT_TRANSLATE_NOOP("Examples", "Right sides copy their arguments, which rules out weights but not a precedence."),
     Activity::Terminate},
    {"boolean-ring", QT_TRANSLATE_NOOP("Examples", "Connectives as polynomials"),
     QT_TRANSLATE_NOOP("Examples",
                       "Each connective is defined by smaller ones, and the precedence finds that hierarchy."),
     Activity::Terminate},
    {"derivatives", QT_TRANSLATE_NOOP("Examples", "Differentiation"),
     QT_TRANSLATE_NOOP("Examples", "A path ordering needs only to put the derivative above the arithmetic."),
     Activity::Terminate},
    {"associativity", QT_TRANSLATE_NOOP("Examples", "Associativity"),
     QT_TRANSLATE_NOOP("Examples",
                       "Comparing arguments from the left orients it. Comparing them as a multiset cannot."),
     Activity::Terminate},
    {"lescanne", QT_TRANSLATE_NOOP("Examples", "Lescanne's rule"),
     QT_TRANSLATE_NOOP("Examples",
                       "One rule with a choice inside: follow the search for a path ordering step by step."),
     Activity::Terminate},
    {"triple-negation", QT_TRANSLATE_NOOP("Examples", "Triple negation"),
     QT_TRANSLATE_NOOP("Examples", "No path ordering works. Weights do, if negation weighs nothing."),
     Activity::Terminate},
    {"endomorphism", QT_TRANSLATE_NOOP("Examples", "An endomorphism"),
     QT_TRANSLATE_NOOP("Examples", "Path orderings fail here, but counting symbols by weight succeeds."),
     Activity::Terminate},
    {"factoring", QT_TRANSLATE_NOOP("Examples", "Factoring out"),
     QT_TRANSLATE_NOOP("Examples", "Distributivity backwards defeats path orderings, and yields to weights."),
     Activity::Terminate},
    {"distribution", QT_TRANSLATE_NOOP("Examples", "Multiplying out"),
     QT_TRANSLATE_NOOP("Examples",
                       "A polynomial for each symbol makes every left side worth more than its right side."),
     Activity::Terminate},
    {"division", QT_TRANSLATE_NOOP("Examples", "Division"),
     QT_TRANSLATE_NOOP("Examples",
                       "No ordering orients it. Step through the dependency graph, and watch its two cycles break."),
     Activity::Terminate},
    {"self-embedding", QT_TRANSLATE_NOOP("Examples", "A rule that embeds itself"),
     QT_TRANSLATE_NOOP("Examples",
                       "The right side holds the left, which defeats every ordering. Yet its calls form no cycle."),
     Activity::Terminate},
    {"endless-negation", QT_TRANSLATE_NOOP("Examples", "A hidden loop"),
     QT_TRANSLATE_NOOP("Examples", "It looks like the disjunctive normal form, but no family of orderings orients it."),
     Activity::Terminate},
    {.title = QT_TRANSLATE_NOOP("Examples", "Confluence and divergence")},
    {"two-normal-forms", QT_TRANSLATE_NOOP("Examples", "Two normal forms"),
     QT_TRANSLATE_NOOP("Examples", "One cell of the grid stays open, and shows a term with two normal forms."),
     Activity::Confluence},
    {"combinators", QT_TRANSLATE_NOOP("Examples", "Combinators"),
     QT_TRANSLATE_NOOP("Examples", "These rules need not terminate. They are confluent because nothing overlaps."),
     Activity::Confluence},
    {"parallel-step", QT_TRANSLATE_NOOP("Examples", "One parallel step"),
     QT_TRANSLATE_NOOP("Examples",
                       "The rules go round for ever, but each critical pair closes at one go, so they are confluent."),
     Activity::Confluence},
    {"streams", QT_TRANSLATE_NOOP("Examples", "Endless streams"),
     QT_TRANSLATE_NOOP("Examples", "With a label on each rule, every critical pair has a decreasing diagram."),
     Activity::Confluence},
    {"never-joining", QT_TRANSLATE_NOOP("Examples", "Never to meet again"),
     QT_TRANSLATE_NOOP("Examples", "Neither result has a normal form, and still it is plain that they cannot join."),
     Activity::Confluence},
    {"divergence", QT_TRANSLATE_NOOP("Examples", "A run that never ends"),
     QT_TRANSLATE_NOOP("Examples",
                       "Each new rule is the last one with one more g. Watch the family grow, then stop the run.")},
    {"wrong-way", QT_TRANSLATE_NOOP("Examples", "The wrong way round"),
     QT_TRANSLATE_NOOP("Examples",
                       "With this precedence the rules grow for ever. Turn it round, and two rules are enough.")},
};

} // namespace

QString Example::text() const {
    QFile file(":/examples/" + id + ".eqs");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

std::vector<Example> examples() {
    const auto inLanguage = [](const char* english) { return QCoreApplication::translate("Examples", english); };
    std::vector<Example> result;
    QString topic;
    for (const CatalogueEntry& entry : catalogue) {
        if (entry.id == nullptr)
            topic = inLanguage(entry.title);
        else
            result.push_back(
                {entry.id, topic, inLanguage(entry.title), inLanguage(entry.watchFor), entry.activity, entry.term});
    }
    return result;
}

} // namespace joinery::ui
