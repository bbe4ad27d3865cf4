#include "engine/analysis/comparison.h"
#include "engine/cycles/cycle.h"
#include "engine/refrigerants/user_fluid.h"
#include "engine/units/units.h"
#include "tests/support/checks.h"

using namespace dewline;

class CatalogueTest : public QObject {
    Q_OBJECT

private slots:
    void findsFluidsByAnyName() {
        QCOMPARE(Catalogue::builtIn().withReferenceModel().size(), 241);
        const std::vector<std::pair<const char*, const char*>> names{
            {"r-134a", "R134a"},  {"HFC-134a", "R134a"}, {"134a", "R134a"},   {"811-97-2", "R134a"},
            {"ammonia", "R717"},  {"CO2", "R744"},       {"Propane", "R290"}, {"HFO-1234ze(E)", "R1234ze(E)"},
            {"R 410 A", "R410A"}, {"R744A", "R744A"}};
        for (const auto& [typed, name] : names) {
            QCOMPARE(named(typed).name(), name);
        }
        CHECK_REFUSED(named("R410"), BadInput, "R410A");
        CHECK_REFUSED(named("amonia"), BadInput, "R717");
    }

    void knowsOtherProgramsAndChemistsSpellings() {
        const std::vector<std::pair<const char*, const char*>> names{
            {"R407C.mix", "R407C"},
            {"HEOS::R32", "R32"},
            {"ISOBUTAN.FLD", "R600a"},
            {"1,1,1,2,2-pentafluoroethane", "R125"},
            {"1,1,1-trifluorodichloroethane", "R123"},
            {"1-propene, 1,3,3,3-tetrafluoro-, (1Z)-", "R1234ze(Z)"},
            {"(E)-1-chloro-3,3,3-trifluoroprop-1-ene", "R1233zd(E)"},
            {"1,1,1,2-tetrafluoroprop-2-ene", "R1234yf"},
            {"InChI=1S/CO2/c2-1-3", "R744"},
            {"RWRIWBAIICGTTQ-UHFFFAOYSA-N", "R32"}};
        for (const auto& [typed, name] : names) {
            QCOMPARE(named(typed).name(), name);
        }
        for (const char* other :
             {"air", "R492A", "tetrafluoroethane", "1,3,3,3-tetrafluoropropene", "butene", "methanol"}) {
            CHECK_REFUSED(named(other), BadInput, "lists them all");
        }
        CHECK_REFUSED(named("R41OA"), BadInput, "did you mean R410A?");
    }

    void readsEveryBlendAsItPrintsIt() {
        for (const Refrigerant& fluid : Catalogue::builtIn().all()) {
            QCOMPARE(named(plainEnglish(fluid.title())).name(), fluid.name());
            if (!fluid.isPure()) {
                CHECK_NEAR(named(plainEnglish(fluid.describe(Basis::Mole))).moleFractions()[0],
                           fluid.moleFractions()[0], 2e-4);
            }
        }
        CHECK_NEAR(named("R32[0.7]&R125[0.3]").moleFractions()[0], 0.7, 1e-15);
        CHECK_NEAR(named("R-32/1234yf (60/40)").massFractions()[0], 0.6, 1e-15);
        CHECK_NEAR(named("R32/R125, 60,5/39,5 Massen-%").massFractions()[0], 0.605, 1e-15);
        CHECK_NEAR(named("R454B (R32/R1234yf, 60/40 % by mass)").massFractions()[0], 0.6, 1e-15);
        CHECK_REFUSED(named("R32/R125 (50/50 by volume)"), BadInput, "unknown");
    }

    void readsCompositions() {
        CHECK_NEAR(named("R32:50,R125:50").moleFractions()[0], named("R410A").moleFractions()[0], 1e-15);
        CHECK_NEAR(named("R32:0.5,R125:0.5").massFractions()[0], 0.5, 1e-15);
        const Refrigerant molar = Catalogue::builtIn().find("R32:25,R125:75", Basis::Mole);
        CHECK_NEAR(named(molar.name()).moleFractions()[0], 0.25, 1e-15);
        QVERIFY(named("R32:100,R125:0").isPure());
        CHECK_REFUSED(named("R32:50,R125:40"), BadInput, "add up to 90");
        CHECK_REFUSED(named("R32:50,HFC-32:50"), BadInput, "twice");
        CHECK_REFUSED(named("R32:150,R125:-50"), BadInput, "between 0 and 100");
        CHECK_REFUSED(named("R410A:50,R32:50"), BadInput, "is a blend");
        CHECK_REFUSED(named("R11:9,R12:9,R13:9,R14:9,R21:9,R22:9,R23:9,R32:9,R40:9,R41:9,R50:10"), BadInput,
                      "up to 10");
    }

    void neverReadsABlankAsZero() {
        CHECK_NEAR(globalWarmingPotential(named("R410A"), GwpScale::Ar4).exact().value_or(0), 2087.5, 1e-9);
        const Potential partial = globalWarmingPotential(named("R466A"), GwpScale::Preferred);
        QVERIFY(!partial.exact());
        QVERIFY(mentions({partial.describe()}, "at least 733 (no value for R13I1)"));
        QVERIFY(named("R32:50,R125:50").safetyClass().empty());
        QCOMPARE(Filter{.highestGwp = 750}.judge(named("R466A")), Filter::Verdict::Unknown);
        QCOMPARE(Filter{.highestGwp = 150}.judge(named("R466A")), Filter::Verdict::Fails);
        QCOMPARE(Filter{.safetyClasses = {"A1"}}.judge(named("R405A")), Filter::Verdict::Unknown);
    }

    void listsTheNewerBlendsAndTheirClasses() {
        QCOMPARE(named("R457A").safetyClass(), "A2L");
        QCOMPARE(named("R4101A").size(), 3);
        CHECK_NEAR(ozoneDepletionPotential(named("R1233zd(E)")).exact().value_or(0), 0.00034, 1e-12);
    }

    void completesAUsersFluid() {
        UserFluid fluid;
        fluid.name = "X";
        fluid.molarMass = 0.102032;
        fluid.criticalTemperature = 374.21;
        fluid.criticalPressure = 4.059e6;
        CHECK_NEAR(makeSubstance(fluid)->acentricFactor.value_or(0), 0.269, 5e-4);
        CHECK_NEAR(makeSubstance(fluid)->criticalDensity.value_or(0) * fluid.molarMass, 512, 20);
        QVERIFY(whyNot(Refrigerant(makeSubstance(fluid)), {"pr"}));
        QVERIFY(!whyNot(Refrigerant(makeSubstance(fluid)), {"hsds"}));

        fluid.boilingTemperature = 247.08;
        fluid.heatCapacity = {327, 1.706};
        const SubstancePointer substance = makeSubstance(fluid);
        CHECK_NEAR(substance->acentricFactor.value_or(0), 0.327, 0.003);
        const FluidPointer cubic = prepareFluid(Refrigerant(substance), {"pr"});
        QVERIFY(mentions(cubic->provenance().warnings, "from its boiling point"));
        CHECK_NEAR(solveCycle({}, cubic).cop / solveCycle({}, fluidNamed("R134a")).cop, 1, 0.02);
        const Refrigerant blend({{substance, 50}, {Catalogue::builtIn().substance("R32"), 50}}, Basis::Mass);
        CHECK_NEAR(solveCycle({}, prepareFluid(blend, {"pr"})).cop, 2.8, 0.3);

        fluid.molarMass = 102;
        CHECK_REFUSED(makeSubstance(fluid), BadInput, "not plausible");
    }

    void saysWhenAPotentialIsNotKnown() {
        QCOMPARE(plainEnglish(Potential().describe()), "not known");
        QCOMPARE(plainEnglish(globalWarmingPotential(named("R410A"), GwpScale::Preferred).describe()), "2088");
    }

    void filtersBySafetyClass() {
        const Filter filter{.safetyClasses = {"A1", "A2L"}};
        QVERIFY(filter.judge(named("R32")) == Filter::Verdict::Passes);
        QVERIFY(filter.judge(named("R290")) == Filter::Verdict::Fails);
        QVERIFY(filter.judge(named("R32:40,R125:60")) == Filter::Verdict::Unknown);
    }
};

QTEST_GUILESS_MAIN(CatalogueTest)
#include "catalogue_test.moc"
