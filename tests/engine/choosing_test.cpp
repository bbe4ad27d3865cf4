#include "engine/analysis/blend_search.h"
#include "engine/analysis/leak.h"
#include "tests/support/checks.h"

using namespace dewline;

class ChoosingTest : public QObject {
    Q_OBJECT

    static Duty freezer() { return likeForLike({{.evaporator = {.temperature = 243.15}}}); }

    static Filter lowGwpRetrofit() {
        Filter filter = Filter::forRetrofit();
        filter.highestGwp = 150;
        return filter;
    }

    /// The keys of the limits that the second fluid misses, in place of the first.
    static std::string misses(const char* baseline, const char* name, const Filter& filter,
                              const Duty& duty = freezer()) {
        static constexpr Keys<Limit, 8> limitKeys{{{Limit::Class, "class"},
                                                   {Limit::Gwp, "gwp"},
                                                   {Limit::Odp, "odp"},
                                                   {Limit::Capacity, "capacity"},
                                                   {Limit::Pressure, "pressure"},
                                                   {Limit::Discharge, "discharge"},
                                                   {Limit::Glide, "glide"},
                                                   {Limit::Suction, "suction"}}};
        Work work;
        const std::vector<Candidate> both = compare(duty, {named(baseline), named(name)}, filter, work);
        std::vector<std::string> keys;
        for (const Margin& margin : missed(both.at(1).margins)) {
            keys.emplace_back(keyOf(limitKeys, margin.limit));
        }
        return joined(keys, " ");
    }

    static Leak leakOf(const char* name, const LeakSpec& spec) {
        Work work;
        return computeLeak(named(name), {}, spec, work);
    }

private slots:
    void theRetrofitLimitsKeepWhatTheTradeChose() {
        for (const char* name : {"R454C", "R455A", "R290"}) {
            QCOMPARE(misses("R404A", name, lowGwpRetrofit()), "");
        }
        QCOMPARE(misses("R404A", "R445A", lowGwpRetrofit()), "capacity suction");
        QCOMPARE(misses("R404A", "R123", lowGwpRetrofit()), "odp capacity suction");
        QCOMPARE(misses("R404A", "R764", lowGwpRetrofit()), "capacity discharge suction");
        QCOMPARE(misses("R404A", "R32", lowGwpRetrofit()), "gwp capacity pressure discharge");
    }

    void anOzoneDepleterPassesOnlyWhenAskedFor() {
        QCOMPARE(misses("R404A", "R22", {}), "odp");
        QCOMPARE(misses("R404A", "R22", {.highestOdp = 0.06}), "");
    }

    void aBaselineInVacuumExcusesItsRivals() {
        QCOMPARE(misses("R123", "R1233zd(E)", {.highestOdp = 1, .needsPositiveSuction = true}, {}), "");
    }

    void aCoarseEnvelopeGivesTheSameStates() {
        const std::array names{"R744", "R32", "R125", "R290", "R1234yf", "R134a", "R1234ze(E)", "R600a"};
        Dice dice(18);
        for (int i = 0; i < 40 * effort(); ++i) {
            const std::size_t first = dice.below(names.size() - 2);
            const std::size_t second = first + 1 + dice.below(names.size() - 2 - first);
            const BlendSearch search{{named(names.at(first)), named(names.at(second)), named(names.back())},
                                     named("R32")};
            const double share = dice.between(0.01, 0.98);
            const double next = dice.between(0.005, 0.995 - share);
            const Refrigerant blend = blendOf(search, {share, next, 1 - share - next});
            const Duty duty = likeForLike(
                {{.evaporator = {.temperature = dice.between(250, 275)}, .condenser = {.temperature = 298}}});
            const auto copOf = [&](Tracing tracing) {
                double cop = -1; // where the duty is refused
                errorOf([&] { cop = duty.run(blend, Work(), nullptr, tracing).cop.value(); });
                return cop;
            };
            CHECK_NEAR_AT(copOf(Tracing::Coarse), copOf(Tracing::Fine), 1e-6, blend.name());
        }
    }

    void theBestBlendKeepsTheLimitsAndBeatsTheLattice() {
        Work work;
        const BlendSearch search{
            {named("R744"), named("R32"), named("R1234yf")}, named("R404A"), freezer(), lowGwpRetrofit(), 20};
        const BlendSurvey survey = searchBlends(search, work);
        QCOMPARE(survey.lattice.size(), 231);
        CHECK_NEAR(survey.lattice.at(latticeIndex(2, 5, 20)).shares[1], 0.25, 1e-12);
        const FoundBlend& best = survey.found.at(0);
        QVERIFY(best.isBest && missed(best.candidate.margins).empty());
        const double cop = best.candidate.plant.value().cop.value();
        CHECK_NEAR(cop, freezer().run(best.candidate.refrigerant).cop.value(), 1e-9);
        QVERIFY(std::ranges::count_if(survey.lattice, &TriedBlend::isAllowed) > 3);
        for (const TriedBlend& blend : survey.lattice) {
            QVERIFY(!blend.isAllowed() || (blend.merits.cop <= cop + 1e-6 && blend.gwp <= 150));
        }
    }

    void aSearchThatFindsNothingListsTheNearest() {
        Work work;
        const BlendSurvey survey =
            searchBlends({{named("R125"), named("R134a")}, named("R404A"), freezer(), lowGwpRetrofit(), 10}, work);
        QVERIFY(!survey.found.empty());
        QVERIFY(std::ranges::none_of(survey.found, &FoundBlend::isBest));
        CHECK_REFUSED(searchBlends({{named("R32"), named("R410A")}, named("R404A")}, work), BadInput, "R410A");
        CHECK_REFUSED(searchBlends({{named("R32"), named("R32")}, named("R404A")}, work), BadInput, "twice");
    }

    void leaksMatchASeparateIntegration() {
        const Leak liquid = leakOf("R407C", {298.15, 0.8, LeakPhase::Liquid, 0.9});
        CHECK_NEAR(liquid.afterLeak().contents[0], 0.2676778, 1e-5);
        CHECK_NEAR(liquid.toppedUp().contents[2], 0.5135978, 1e-5);
        const Leak vapour = leakOf("R448A", {293.15, 0.4, LeakPhase::Vapour, 0.5});
        CHECK_NEAR(vapour.afterLeak().contents[0], 0.191635, 1e-5);
        CHECK_NEAR(vapour.afterLeak().pressure, 1002358, 20);
    }

    void aLeakOutlastsTheLiquid() {
        const Leak leak = leakOf("R407C", {313.15, 0.2, LeakPhase::Vapour, 0.95});
        const VesselState& last = leak.afterLeak();
        QVERIFY(!last.liquid && last.fill == 0);
        CHECK_NEAR(last.contents[0], leak.course.at(leak.course.size() - 3).contents[0], 1e-12);
        CHECK_NEAR(leak.toppedUp().contents[0], 0.05 * last.contents[0] + 0.95 * 0.23, 1e-12);
    }

    void refusesALeakThatCannotBe() {
        CHECK_REFUSED(leakOf("R32", {}), BadInput, "blend");
        CHECK_REFUSED(leakOf("R407C", {.lost = 1}), BadInput, "the loss");
        QVERIFY(errorOf([] { leakOf("R407C", {.temperature = 400}); }));
    }
};

QTEST_GUILESS_MAIN(ChoosingTest)
#include "choosing_test.moc"
