#include "engine/io/definition_files.h"
#include "engine/models/cubic/geos_constants.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class CubicTest : public QObject {
    Q_OBJECT

private slots:
    void cubicsGiveTheAadTable() {
        // Vapour pressure and liquid volume of SRK, PR, SW and GEOS3C, in percent.
        const std::map<std::string, std::array<double, 8>> table{
            {"R32", {2.27, 31.2, 1.60, 16.1, 1.54, 18.5, 0.47, 2.53}},
            {"R125", {0.75, 15.3, 0.84, 4.30, 0.83, 4.16, 0.86, 2.48}},
            {"R134a", {1.86, 18.5, 1.23, 4.99, 0.68, 5.08, 0.25, 4.33}}};
        for (const auto& [name, expected] : table) {
            const GeosPaperRow& paper = *geosPaperRow(named(name).component(0));
            const Interval range{paper.lowestTemperature,
                                 std::min(paper.temperature, fluidNamed(name)->critical().temperature) - 1};
            const auto series = deviations({.models = {ModelChoice::fromKey("srk+table1"),
                                                       ModelChoice::fromKey("pr+table1"),
                                                       ModelChoice::fromKey("sw+table1"),
                                                       {"geos3c"}},
                                            .measures = {{P::Pressure}, {P::Volume, Side::Liquid}},
                                            .range = range},
                                           name.c_str());
            for (std::size_t i = 0; i < expected.size(); ++i) {
                QCOMPARE(series.at(i).statistics.count(), 70);
                CHECK_NEAR_AT(series.at(i).statistics.aad(), expected.at(i), 0.05,
                              name + " " + series.at(i).model.key());
            }
        }
    }

    void everyFluidGetsAGeosFit() {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            if (refrigerant.isPure()) {
                const Fit fit = fitted({"geos3c", refrigerant});
                QCOMPARE(fit.errors.at(0).statistics.count(), 20);
                QVERIFY2(fit.errors.at(0).statistics.aad() < 1.5, refrigerant.name().c_str());
                QVERIFY2(fit.errors.at(1).statistics.aad() < 5, refrigerant.name().c_str());
            }
        }
    }

    void optionsImproveTheClassicCubics() {
        const DeviationSpec spec{.models = {{"srk"}, ModelChoice::fromKey("srk+alpha3+translated")},
                                 .measures = {{P::Pressure}, {P::Volume, Side::Liquid}},
                                 .range = Interval{200, 320}};
        const auto series = deviations(spec, "R32");
        QVERIFY(series[2].statistics.aad() < 0.2 * series[0].statistics.aad());
        QVERIFY(series[3].statistics.aad() < 0.2 * series[1].statistics.aad());
    }

    void aUsersCubicCanBePengRobinson() {
        constexpr double b = 0.0777960739038885;
        const ModelChoice own{.family = "cubic",
                              .constants = {{"omega_a", {0.4572355289213822}},
                                            {"omega_b", {b}},
                                            {"omega_c", {-2 * b * b}},
                                            {"omega_d", {-b}},
                                            {"C1", {0.37464, 1.54226, -0.26992}}}};
        CHECK_NEAR(prepareFluid(named("R410A"), own)->flash(givenT(280), givenQ(0.3)).density,
                   fluidNamed("R410A", "pr")->flash(givenT(280), givenQ(0.3)).density, 1e-7);
        // Van der Waals' equation has c = 0, and a critical compressibility of 3/8.
        const FluidPointer plain =
            prepareFluid(named("R290"), loadModelFile(SOURCE_FOLDER "/resources/examples/van-der-waals-soave.json"));
        CHECK_NEAR(valueOf(plain->properties(plain->critical()), P::Compressibility), 0.375, 1e-6);
        ModelChoice positive = own;
        positive.constants["omega_c"] = {0.01};
        const Properties liquid = prepare(named("R290"), positive)->lookUp(givenT(200), givenQ(0));
        CHECK_NEAR(valueOf(liquid, P::FugacityCoefficient),
                   valueOf(prepare(named("R290"), positive)->lookUp(givenT(200), givenQ(1)), P::FugacityCoefficient),
                   1e-8);
    }

    void theGeosFitRecoversKnownConstants() {
        std::vector<Measurement> saturation;
        for (const double temperature : {230.0, 280.0, 330.0}) {
            const State liquid = fluidNamed("R32", "geos3c")->flash(givenT(temperature), givenQ(0));
            saturation.push_back({givenT(temperature), givenP(liquid.pressure), P::Density, liquid.density});
        }
        const Fit geos = fitted({"geos3c", named("R32"), dataSet("R32", saturation)});
        CHECK_NEAR(geos.coefficients[0].value, 0.2276, 1e-6);
        CHECK_NEAR(geos.coefficients[2].value, -1.7895, 1e-5);
        saturation.pop_back();
        CHECK_REFUSED(fitted({"geos3c", named("R32"), dataSet("R32", saturation)}), BadInput, "3 or more temperatures");
    }

    void theFitOfKRecoversAKnownOne() {
        std::vector<Measurement> bubbles;
        for (const double x : {0.2, 0.5, 0.8}) {
            const Refrigerant blend = named("R454B").withFractions({x, 1 - x}, Basis::Mole);
            bubbles.push_back({givenT(290),
                               givenQ(0),
                               P::Pressure,
                               prepareFluid(blend, ModelChoice::fromKey("pr+k:R32/R1234yf=0.037"))
                                   ->flash(givenT(290), givenQ(0))
                                   .pressure,
                               {x, 1 - x}});
        }
        CHECK_NEAR(fitted({"kij", named("R1234yf:50,R32:50"), dataSet("R454B", bubbles)}).coefficients[0].value, 0.037,
                   1e-6);

        bubbles.push_back({givenT(400), givenQ(0), P::Pressure, 6e6, {0.5, 0.5}}); // above any critical point
        const Fit fit = fitted({"kij", named("R454B"), dataSet("R454B", bubbles)});
        CHECK_NEAR(fit.coefficients[0].value, 0.037, 1e-6);
        QVERIFY(mentions(fit.warnings, "1 of the 4 points were left out"));
        ModelChoice saved = fit.model;
        saved.name = "own";
        const Messages warnings = prepare(named("R134a"), saved)->provenance().warnings;
        QVERIFY(mentions(warnings, "not in R134a"));
        QVERIFY(!mentions(warnings, "was fitted from"));
    }

    void refusesAnOptionThatTheModelLacks() {
        CHECK_REFUSED(ModelChoice::fromKey("geos3c+translated"), BadInput, "take options");
    }
};

QTEST_GUILESS_MAIN(CubicTest)
#include "cubic_test.moc"
