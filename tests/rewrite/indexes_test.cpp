#include "rewrite/pair_source.hpp"
#include "rewrite/redex_filter.hpp"
#include "support/suite.hpp"
#include "support/terms.hpp"

#include <QTest>
#include <rapidcheck.h>

#include <set>

using namespace joinery;
using namespace joinery::test;

/// Each index against the plain definition that it stands for.
class IndexesTest : public QObject {
    Q_OBJECT

    static bool occursIn(TermView pattern, TermView term) {
        for (Position position = 0; position < term.size(); ++position)
            if (match(pattern, term.at(position)))
                return true;
        return false;
    }

    static Signature wordSignature() {
        Signature signature;
        for (const auto& [name, arity] : {std::pair{"a", 1U}, {"b", 1U}})
            signature.add({name, arity});
        return signature;
    }

    /// Left-reduced rules that shrink every term, in an index that has also held others.
    static std::map<Handle, Equation> fill(RuleIndex& index, std::mt19937& random, const Signature& signature) {
        const bool words = signature.size() == 2;
        std::map<Handle, Equation> rules;
        for (std::uint32_t number = 0; number < 80; ++number) {
            const Term lhs = randomTerm(random, signature, words ? 8 : 3, words ? 1 : 3);
            if (lhs.size() < 4)
                continue;
            const Equation rule = canonical({lhs, Term(lhs.at(1 + random() % (lhs.size() - 1)))});
            const auto clashes = [&](const auto& other) {
                return occursIn(other.second.lhs, rule.lhs) || occursIn(rule.lhs, other.second.lhs);
            };
            if (std::ranges::any_of(rules, clashes))
                continue;
            index.insert(Handle(number), rules[Handle(number)] = rule, false);
            if (random() % 4 == 0)
                index.erase(rules.extract(rules.begin()).key());
        }
        return rules;
    }

private slots:
    void normalFormsAreIrreducibleAndTheirTracesReplay() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Signature signature = seed % 2 == 0 ? smallSignature() : wordSignature();
            RuleIndex index(signature);
            auto rules = fill(index, random, signature);
            Normaliser normaliser(index);
            for (int round = 0; round < 20; ++round) {
                Term replayed = randomTerm(random, signature, signature.size() == 2 ? 30 : 6, 1);
                Term normal = replayed;
                Normaliser::Trace trace;
                const bool changed = normaliser.normalise(normal, {}, &trace);
                RC_ASSERT(changed == !trace.empty());
                for (const auto [rule, position] : trace)
                    replayed = rewriteAt(replayed, position, rules[rule].lhs, rules[rule].rhs).value();
                RC_ASSERT(replayed == normal);
                for (const auto& [handle, rule] : rules)
                    RC_ASSERT(!occursIn(rule.lhs, normal));
            }
        }));
    }

    void pruningKeepsExactlyThePairsThatAreNotConnected() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Signature signature = seed % 2 == 0 ? smallSignature() : wordSignature();
            RuleIndex index(signature);
            const auto rules = fill(index, random, signature);
            Normaliser normaliser(index);
            PairSource pairs(index, normaliser);
            std::vector<OverlapSite> sites;
            std::vector<Equation> plain;
            std::vector<Handle> handles;
            for (const auto& [handle, rule] : rules) {
                pairs.mark(handle, true, sites);
                plain.push_back(rule);
                handles.push_back(handle);
            }
            std::multiset<std::tuple<Handle, Handle, Position>> found;
            for (const OverlapSite site : sites)
                if (pairs.start(site) && !pairs.thirdRedex(site, Criterion::Connected, nullptr))
                    found.emplace(site.outer, site.inner, site.position);
            decltype(found) expected;
            for (std::size_t outer = 0; outer < plain.size(); ++outer)
                for (std::size_t inner = 0; inner < plain.size(); ++inner)
                    for (const Overlap& overlap : overlaps(plain[outer], plain[inner]))
                        if ((overlap.position > 0 || outer > inner) &&
                            !findThirdRedex(Criterion::Connected, plain, outer, inner, overlap, nullptr))
                            expected.emplace(handles[outer], handles[inner], overlap.position);
            RC_ASSERT((found == expected));
        }));
    }

    void theFilterMissesNoRedex() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Signature signature = smallSignature();
            RedexFilter filter;
            std::vector<Term> terms;
            for (std::uint32_t key = 0; key < 30; ++key)
                filter.insert(key, {terms.emplace_back(randomTerm(random, signature, 5, 2)), Term::apply(SymbolId(4))});
            filter.erase(0);
            const Term pattern = randomTerm(random, signature, 2, 3);
            std::vector<std::uint32_t> keys;
            filter.find(pattern, keys);
            for (std::uint32_t key = 0; key < terms.size(); ++key)
                if (key == 0 || occursIn(pattern, terms[key]))
                    RC_ASSERT(std::ranges::count(keys, key) == (key == 0 ? 0 : 1));
        }));
    }

    void bothSidesOfAPairComeFromItsPeak() {
        QVERIFY(rc::check([](unsigned seed) {
            std::mt19937 random(seed);
            const Signature signature = smallSignature();
            RuleIndex index(signature);
            const auto rules = fill(index, random, signature);
            for (const auto& [first, outer] : rules)
                for (const auto& [second, inner] : rules)
                    for (const Overlap& overlap : overlaps(outer, inner)) {
                        RC_ASSERT((rewriteAt(overlap.peak, 0, outer.lhs, outer.rhs) == overlap.pair.lhs));
                        RC_ASSERT(
                            (rewriteAt(overlap.peak, overlap.peakPosition, inner.lhs, inner.rhs) == overlap.pair.rhs));
                    }
        }));
    }
};

JOINERY_SUITE(IndexesTest)
#include "indexes_test.moc"
