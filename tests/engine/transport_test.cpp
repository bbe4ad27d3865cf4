#include "engine/io/table_writers.h"
#include "engine/tables/property_tables.h"
#include "engine/transport/correlation.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;
using Method = TransportMethod;

class TransportTest : public QObject {
    Q_OBJECT

    static Table isobar(const char* fluid, double from, double to) {
        Work work;
        return propertyTable(
            {.kind = TableKind::Isobar, .from = from, .to = to, .step = 10, .lines = {5e6}, .columns = {P::Viscosity}},
            {fluidNamed(fluid)}, work);
    }

private slots:
    /// The check values of the IAPWS releases on viscosity (2008) and conductivity (2011).
    void meetsIapwsForWater() {
        const FluidPointer water = fluidNamed("water");
        const Properties liquid = water->lookUp(givenT(298.15), givenRho(998));
        CHECK_NEAR(valueOf(liquid, P::Viscosity), 889.735100e-6, 1e-9);
        CHECK_NEAR(valueOf(liquid, P::Conductivity), 607.712868e-3, 1e-6);
        CHECK_NEAR(valueOf(water->lookUp(givenT(873.15), givenRho(100)), P::Viscosity), 35.802262e-6, 1e-10);
    }

    void everyCorrelationServesBothSidesOfTheDome() {
        int count = 0;
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            if (refrigerant.isPure() && Correlation::of(refrigerant.component(0)) != nullptr) {
                const FluidPointer fluid = prepareFluid(refrigerant);
                for (const double quality : {0.0, 1.0}) {
                    const Properties state =
                        fluid->lookUp(givenT(0.8 * fluid->critical().temperature), givenQ(quality));
                    QVERIFY2(state.methodOf(P::Prandtl) == Method::Correlation, refrigerant.name().c_str());
                }
                ++count;
            }
        }
        QCOMPARE(count, 54);
    }

    void eachValueNamesItsMethod() {
        const auto methodAt = [](const char* fluid, double temperature, double pressure) {
            return fluidNamed(fluid)->lookUp(givenT(temperature), givenP(pressure)).methodOf(P::Viscosity);
        };
        QCOMPARE(methodAt("R134a", 300, 30e6), Method::Correlation);
        QCOMPARE(methodAt("R134a", 300, 31e6), Method::EntropyScaling);
        QCOMPARE(methodAt("R134a", 172, 1e5), Method::EntropyScaling);
        QCOMPARE(methodAt("R41", 300, 1e5), Method::EntropyScaling);
        QCOMPARE(methodAt("R410A", 300, 20e6), Method::BlendRule);
        QCOMPARE(methodAt("R410A", 300, 21e6), Method::EntropyScaling);
        QCOMPARE(methodAt("R410A", 185, 1e6), Method::EntropyScaling);
        QCOMPARE(methodAt("R32:50,R41:50", 300, 1e5), Method::EntropyScaling);
    }

    void saysWhyThereIsNoValue() {
        const Properties wet = fluidNamed("R134a")->lookUp(givenT(273.15), givenQ(0.5));
        QVERIFY(!wet[P::Viscosity]);
        QVERIFY(mentions(wet.notes, "two-phase"));
        const Properties unlisted = fluidNamed("R1132a")->lookUp(givenT(120), givenP(1e5));
        QVERIFY(!unlisted[P::Viscosity]);
        QVERIFY(mentions(unlisted.notes, "no constants for R1132a"));
        QVERIFY(mentions(fluidNamed("R401A")->lookUp(givenT(125), givenP(1e5)).notes, "do not reach this temperature"));
        QVERIFY(mentions(fluidNamed("R744A")->lookUp(givenT(200), givenP(4e7)).notes, "breaks down"));
        QVERIFY(mentions(fluidNamed("R466A")->lookUp(givenT(280), givenQ(0)).notes, "no constants for R13I1"));
        QVERIFY(mentions(fluidNamed("R32", "pr")->lookUp(givenT(280), givenQ(0)).notes, "reference model"));
    }

    void theBlendRuleRunsIntoThePureFluid() {
        for (const double pressure : {2e5, 5e6}) {
            const Properties pure = fluidNamed("R125")->lookUp(givenT(300), givenP(pressure));
            const Properties nearly = fluidNamed("R125:99.999,R32:0.001")->lookUp(givenT(300), givenP(pressure));
            CHECK_NEAR(valueOf(nearly, P::Viscosity) / valueOf(pure, P::Viscosity), 1, 1e-4);
            CHECK_NEAR(valueOf(nearly, P::Conductivity) / valueOf(pure, P::Conductivity), 1, 1e-4);
        }
    }

    /// A wet state's liquid has its critical point solved directly; at a bubble point it comes from the envelope.
    void surfaceTensionIsThatOfTheLiquid() {
        int count = 0;
        for (const Refrigerant& blend : Catalogue::builtIn().withReferenceModel()) {
            const FluidPointer fluid = prepareFluid(blend);
            for (const double reduced : blend.isPure() ? std::vector<double>() : std::vector{0.72, 0.95}) {
                const Input temperature = givenT(reduced * fluid->critical().temperature);
                const Properties dew = fluid->lookUp(temperature, givenQ(1));
                if (mentions(dew.notes, "Surface tension: there are no constants")) {
                    continue;
                }
                const Refrigerant liquid = blend.withFractions(dew.split.value().liquid, Basis::Mole);
                if (blend.name() == "R469A" && whyNot(liquid, {})) { // the envelopes of some such mixtures do not close
                    QVERIFY(dew[P::SurfaceTension] || mentions(dew.notes, "needs a critical point"));
                    continue;
                }
                const Properties bubble = prepareOnce(liquid)->lookUp(temperature, givenQ(0));
                CHECK_NEAR_AT(valueOf(dew, P::SurfaceTension) / valueOf(bubble, P::SurfaceTension), 1, 1e-4,
                              blend.name());
                ++count;
            }
        }
        QVERIFY(count > 300);
    }

    void aTableMarksOnlyEstimates() {
        const Table measured = isobar("R134a", 250, 300);
        QCOMPARE(measured.shownHeading(4, Units()), "η [µPa s]");
        QVERIFY(measured.origin.warnings.empty());
        QVERIFY(mentions(measured.origin.notes, "Huber et al. (2003)"));
        QVERIFY(holds(toCsv(measured, Units()), ",viscosity_method,"));
        QVERIFY(mentions(isobar("R410A", 250, 300).origin.notes, "checked on blends like this"));
        QVERIFY(mentions(isobar("R455A", 250, 300).origin.notes, "never checked on a blend that holds R744, R1234yf"));
        QCOMPARE(isobar("R41", 250, 300).shownHeading(4, Units()), "η (est.) [µPa s]");

        const Table mixed = isobar("R134a", 171, 181);
        QCOMPARE(mixed.columns.at(5).key, "viscosity_method");
        QCOMPARE(mixed.shown(0, 5, Units()), "entropy scaling");
        QCOMPARE(mixed.shown(1, 5, Units()), "correlation");
        QVERIFY(mentions(mixed.origin.warnings, "estimated by entropy scaling"));
    }

    void citesItsSources() {
        const std::string sources = joined(fluidNamed("R410A")->citations(), "\n");
        for (const char* words : {"R32 viscosity: Velliadou", "R125 conductivity: Perkins", "R32 surface tension"}) {
            QVERIFY2(holds(sources, words), words);
        }
    }
};

QTEST_GUILESS_MAIN(TransportTest)
#include "transport_test.moc"
