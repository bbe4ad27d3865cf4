#include "engine/analysis/error_map.h"
#include "engine/curves/chart.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class DeviationsTest : public QObject {
    Q_OBJECT

private slots:
    void aFitIsNotCalledExtrapolatedInsideItsRange() {
        ModelChoice model = ModelChoice::fromKey("pr+k:R32/R1234yf=0.04");
        model.range = Limits{270, 320, 5e6};
        const auto isWarned = [&](Interval temperatures) {
            Work work;
            const DeviationSpec spec{.models = {model}, .measures = {Measure()}, .range = temperatures, .count = 3};
            const DeviationSeries series = computeDeviations(spec, {named("R454B")}, {}, work).at(0);
            return series.isAtBubblePoint && mentions(series.warnings, "extrapolated elsewhere");
        };
        QVERIFY(!isWarned({280, 310}));
        QVERIFY(isWarned({250, 310}));
    }

    void aPointIsOfABlendOnlyIfAllItsSharesAre() {
        const Refrigerant blend = Catalogue::builtIn().find("R32:20,R125:30,R134a:50", Basis::Mole);
        const DataSet data{"", named("R134a:40,R32:30,R125:30")};
        const auto point = [](std::vector<double> shares) {
            return Measurement{givenT(280), givenQ(0), Property::Pressure, 1e6, std::move(shares)};
        };
        QVERIFY(data.isOf(point({0.5, 0.2, 0.3}), blend));
        QVERIFY(!data.isOf(point({0.5, 0.3, 0.2}), blend));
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

    void borrowedValuesGetNoScore() {
        const auto countOf = [](const char* model, const char* fluid) {
            return deviations({.models = {{model}}, .measures = {{P::Pressure}}}, fluid).at(0).statistics.count();
        };
        QCOMPARE(countOf("ism", "R134a"), 0);
        QCOMPARE(countOf("erk", "R134a"), 0);
        QVERIFY(countOf("hsds", "R22") > 20); // its Padé formula is its own
        const DeviationSeries tied = deviations({.models = {{"pr"}},
                                                 .measures = {{P::Enthalpy, Side::Liquid}},
                                                 .range = Interval{263.15, 283.15},
                                                 .count = 3},
                                                "R22")
                                         .at(0);
        QCOMPARE(tied.statistics.count(), 2); // at 0 °C both were set to 200 kJ/kg
    }

    void aForeignPairIsPointedOut() {
        const ModelChoice model = ModelChoice::fromKey("pr+k:R32/R152a=0.1");
        QVERIFY(
            mentions(deviations({.models = {model}, .measures = {{P::Pressure, Side::Liquid}}}, "R410A").at(0).warnings,
                     "not in R410A"));
        QVERIFY(!model.foreignPair({named("R410A"), named("R32:50,R152a:50")}));
    }

    void dataOnIsothermsIsPlottedAgainstPressure() {
        std::vector<Measurement> isotherms;
        std::vector<Measurement> scattered;
        for (int i = 0; i < 20; ++i) {
            isotherms.push_back({givenT(300 + 20 * (i % 2) + 0.002 * i), givenP(2e6 + 1e6 * i), P::Density, 1200});
            scattered.push_back({givenT(280 + 3 * i), givenP(5e6), P::Density, 1200});
        }
        QCOMPARE(suitedAxis(isotherms), Against::Pressure);
        QCOMPARE(suitedAxis(scattered), Against::Temperature);
    }

    void aFitListsThePointsThatItCannotUse() {
        std::vector<Measurement> points = fitted({"erk", named("R22")}).basePoints;
        points.push_back({givenT(280), givenP(2e6), P::Density, 1265});
        const Fit fit = fitted({"erk", named("R22"), dataSet("R22", points)});
        QCOMPARE(fit.leftOut.size(), 1);
        QCOMPARE(fit.leftOut[0].point.value, 1265);
        QVERIFY(mentions({fit.leftOut[0].reason}, "liquid"));
    }

    void theSuitedFitTakesTheDataAtHand() {
        Work work;
        const auto kindFor = [&](const char* fluid, std::vector<Measurement> points) {
            return suitedRequest(named(fluid), dataSet(fluid, std::move(points)), {}, work).kind;
        };
        QCOMPARE(kindFor("R22", fitted({"erk", named("R22")}).basePoints), "erk");
        QCOMPARE(kindFor("R22", fitted({"hsds", named("R22")}).basePoints), "hsds");
        QCOMPARE(kindFor("R454B", {{givenT(280), givenQ(0), P::Pressure, 8.5e5, {0.5, 0.5}},
                                   {givenT(290), givenQ(0), P::Pressure, 11.5e5, {0.5, 0.5}}}),
                 "kij");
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

QTEST_GUILESS_MAIN(DeviationsTest)
#include "deviations_test.moc"
