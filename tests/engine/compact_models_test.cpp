#include "engine/analysis/error_map.h"
#include "engine/analysis/fit.h"
#include "engine/curves/chart.h"
#include "engine/io/definitions.h"
#include "engine/numerics/round_values.h"
#include "engine/partial/hsds_source.h"
#include "engine/partial/ism_source.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class CompactModelsTest : public QObject {
    Q_OBJECT

    static std::vector<DeviationSeries> deviations(const DeviationSpec& spec, const char* fluid) {
        Work work;
        return computeDeviations(spec, {named(fluid)}, {}, work);
    }

    static Fit fitted(const FitRequest& request) {
        Work work;
        return fit(request, work);
    }

    static std::vector<DataPointer> data(const char* fluid, std::vector<Measurement> points) {
        return {std::make_shared<DataSet>(DataSet{"data", named(fluid), std::move(points)})};
    }

private slots:
    void cubicsGiveTheAadTable() {
        // Vapour pressure and liquid volume of SRK, PR, SW and GEOS3C, in percent.
        const std::map<std::string, std::array<double, 8>> table{
            {"R32", {2.27, 31.2, 1.60, 16.1, 1.54, 18.5, 0.47, 2.53}},
            {"R125", {0.75, 15.3, 0.84, 4.30, 0.83, 4.16, 0.86, 2.48}},
            {"R134a", {1.86, 18.5, 1.23, 4.99, 0.68, 5.08, 0.25, 4.33}}};
        for (const auto& [name, expected] : table) {
            const PaperConstants::Geos& paper = paperConstants().geos.at(name);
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
                QVERIFY2(fit.errors.at(0).statistics.aad() < 1.5 && fit.errors.at(1).statistics.aad() < 5,
                         refrigerant.name().c_str());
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

    void ismGivesThePapersLambdas() {
        for (const auto& [name, lambda] : {std::pair("R236ea", 0.408),
                                           {"R236fa", 0.408},
                                           {"R245fa", 0.411},
                                           {"R245ca", 0.409},
                                           {"R218", 0.392},
                                           {"R227ea", 0.403},
                                           {"R717", 0.421}}) {
            CHECK_NEAR_AT(IsmEquation::solved(boilingDataOf(named(name).component(0), nullptr)).lambda, lambda, 5e-4,
                          name);
        }
        CHECK_REFUSED(prepare(named("R744"), {"ism"}), NotCovered, "normal boiling point");
        CHECK_REFUSED(prepare(named("R50"), {"ism"})->lookUp(givenT(0.8 * 190.564), givenQ(0)), OutOfRange,
                      "no liquid");
        QVERIFY(mentions(prepare(named("R290"), {"ism"})->lookUp(givenT(250), givenQ(0)).warnings, "seven fluids"));
        QVERIFY(mentions(prepare(named("R245fa"), {"ism"})->lookUp(givenT(380), givenQ(0)).warnings, "15 %"));
    }

    void hsdsIsWithinItsClaim() {
        for (const char* name : {"R22", "R114", "R123", "R142b", "R152a"}) {
            const double critical = hsdsConstants(named(name)).temperature;
            for (const double temperature : evenSteps({0.66 * critical, 0.9 * critical}, 9)) {
                for (const double pressure :
                     evenSteps({1.3 * fluidNamed(name)->flash(givenT(temperature), givenQ(0)).pressure, 20e6}, 6)) {
                    const double density = valueOf(
                        prepare(named(name), {"hsds"})->lookUp(givenT(temperature), givenP(pressure)), P::Density);
                    CHECK_NEAR_AT(density / fluidNamed(name)->flash(givenT(temperature), givenP(pressure)).density, 1,
                                  0.015, name);
                }
            }
        }
        CHECK_NEAR(padeAcentricFactor(), 0.269, 5e-4);
    }

    void partialModelsSayWhatTheyCover() {
        const SourcePointer hsds = prepare(named("R225ca"), {"hsds"});
        CHECK_NEAR(valueOf(hsds->lookUp(givenT(298.15), givenQ(0)), P::Density) / 1550, 1,
                   0.04); // from estimated critical constants, against the measured density
        CHECK_REFUSED(hsds->lookUp(givenT(400), givenP(1e4)), NotCovered, "liquid density and vapour pressure");
        CHECK_REFUSED(hsds->lookUp(givenT(460), givenP(1e7)), OutOfRange, "454.1 K");
        QVERIFY(mentions(hsds->lookUp(givenT(440), givenP(1e7)).warnings, "less accurate"));
        for (const char* name : {"R290", "R717", "R744"}) {
            CHECK_REFUSED(prepare(named(name), {"hsds"}), NotCovered, "carbon and a halogen");
        }
        QVERIFY(mentions(prepare(named("R41"), {"hsds"})->provenance().warnings, "14 %"));
        CHECK_REFUSED(prepare(named("R134a"), {"erk"})->lookUp(givenT(400), givenP(4e6)), OutOfRange,
                      "Fit the equation");
        CHECK_REFUSED(prepare(named("R134a"), {"erk"})->lookUp(givenT(250), givenP(1e6)), NotCovered, "of vapour");
        CHECK_REFUSED(prepareFluid(named("R134a"), {"erk"}), NotCovered, "partial model");
    }

    void erkFitsAndItsErrorsLevelOff() {
        const Fit fit = fitted({.kind = "erk", .refrigerant = named("R134a"), .terms = 4});
        QCOMPARE(fit.byTerms.size(), 7);
        QVERIFY(fit.byTerms[3].volume < 0.05 && fit.byTerms[0].volume > 0.5 &&
                fit.byTerms[6].volume > 0.5 * fit.byTerms[3].volume);
        const ModelChoice saved = readModel(openDocument(modelFileText(fit.model), "dewline-model", 1));
        QVERIFY(saved == fit.model);
        CHECK_NEAR(valueOf(prepare(named("R134a"), saved, ReferenceState::Ashrae)->lookUp(givenT(330), givenP(5e5)),
                           P::Enthalpy),
                   prepareFluid(named("R134a"), {}, ReferenceState::Ashrae)->flash(givenT(330), givenP(5e5)).enthalpy,
                   200);
        CHECK_REFUSED(prepare(named("R22"), saved), NotCovered, "fitted to R134a");
    }

    void vapourEquationsAndHsdsFitEveryFluid() {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            for (const char* model : refrigerant.isPure() ? std::vector{"erk", "bwr"} : std::vector<const char*>()) {
                const double pressure = 0.1 * prepareFluid(refrigerant)->critical().pressure;
                const State vapour =
                    prepareFluid(refrigerant)
                        ->flash(givenT(0.95 * prepareFluid(refrigerant)->critical().temperature), givenP(pressure));
                const std::optional<Properties> own =
                    prepare(refrigerant, {model})->tryLookUp(givenT(vapour.temperature), givenP(pressure));
                QVERIFY2(own || (refrigerant.name() == "R123" && std::string(model) == "erk"),
                         refrigerant.name().c_str()); // its published set ends at 65 °C
                CHECK_NEAR_AT(own ? valueOf(*own, P::Density) / vapour.density : 1, 1, 0.004, refrigerant.name());
            }
            if (refrigerant.isPure()) {
                QVERIFY2(fitted({"hsds", refrigerant}).errors.at(0).statistics.rms() < 0.3, refrigerant.name().c_str());
            }
        }
    }

    void fitsRecoverKnownConstants() {
        std::vector<Measurement> saturation;
        for (const double temperature : {230.0, 280.0, 330.0}) {
            const State liquid = fluidNamed("R32", "geos3c")->flash(givenT(temperature), givenQ(0));
            saturation.push_back({givenT(temperature), givenP(liquid.pressure), P::Density, liquid.density});
        }
        const Fit geos = fitted({"geos3c", named("R32"), data("R32", saturation)});
        CHECK_NEAR(geos.coefficients[0].value, 0.2276, 1e-6);
        CHECK_NEAR(geos.coefficients[2].value, -1.7895, 1e-5);
        saturation.pop_back();
        CHECK_REFUSED(fitted({"geos3c", named("R32"), data("R32", saturation)}), BadInput, "3 or more temperatures");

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
        CHECK_NEAR(fitted({"kij", named("R1234yf:50,R32:50"), data("R454B", bubbles)}).coefficients[0].value, 0.037,
                   1e-6);

        const double density = valueOf(prepare(named("R245fa"), {"ism"})->lookUp(givenT(320), givenP(2e6)), P::Density);
        CHECK_NEAR(fitted({"ism", named("R245fa"), data("R245fa", {{givenT(320), givenP(2e6), P::Density, density}})})
                       .coefficients[0]
                       .value,
                   0.411, 5e-4);

        std::vector<Measurement> isotherm;
        for (const double pressure : evenSteps({1e5, 5e5}, 9)) {
            isotherm.push_back({givenT(350), givenP(pressure), P::Density,
                                fluidNamed("R22")->flash(givenT(350), givenP(pressure)).density});
        }
        CHECK_REFUSED(fitted({"erk", named("R22"), data("R22", isotherm)}), BadInput, "4 or more temperatures");
    }

    void deviationsCountWhatIsOutside() {
        const DeviationSeries series = deviations({.models = {{"hsds"}},
                                                   .measures = {{P::Density, Side::Liquid}},
                                                   .range = Interval{340, 365},
                                                   .count = 26},
                                                  "R22")
                                           .at(0);
        QCOMPARE(series.statistics.count(), 11); // HSDS ends at 350.85 K
        QCOMPARE(series.outside(), 15);
        const DeviationSeries heat = deviations({.models = {{"pr"}},
                                                 .measures = {{P::Enthalpy, Side::Vapour}},
                                                 .range = Interval{280, 280},
                                                 .count = 2},
                                                "R22")
                                         .at(0);
        CHECK_NEAR(heat.statistics.bias(),
                   fluidNamed("R22", "pr")->flash(givenT(280), givenQ(1)).enthalpy -
                       fluidNamed("R22")->flash(givenT(280), givenQ(1)).enthalpy,
                   1e-6);
    }

    void errorMapCoversOnlyWhatTheModelDoes() {
        const FluidPointer reference = fluidNamed("R22");
        Work work;
        const ErrorMap map = computeErrorMap(*reference, *prepare(named("R22"), {"erk"}), P::Volume,
                                             defaultFrame(chartKind("ph"), *reference), 30, work);
        QVERIFY(std::isnan(map.deviations.at(10 * 30 + 10)));
        CHECK_NEAR(map.deviations.at(5 * 30 + 25), 0, 0.35);
        QVERIFY(map.typicalSize() <= 0.35);
    }
};

QTEST_GUILESS_MAIN(CompactModelsTest)
#include "compact_models_test.moc"
