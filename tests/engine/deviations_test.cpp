#include "engine/analysis/error_map.h"
#include "engine/curves/chart.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class DeviationsTest : public QObject {
    Q_OBJECT

private slots:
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

QTEST_GUILESS_MAIN(DeviationsTest)
#include "deviations_test.moc"
