#include "engine/analysis/comparison.h"
#include "tests/support/checks.h"

using namespace dewline;

class ComparisonTest : public QObject {
    Q_OBJECT

    static std::vector<Candidate> compared(const PlantSpec& spec, const std::vector<Refrigerant>& fluids) {
        Work work;
        return compare({spec}, fluids, {}, work);
    }

    static PlantSpec byPressures(double low, double high) {
        return {.evaporator = {.by = SetBy::Pressure, .pressure = low},
                .condenser = {.by = SetBy::Pressure, .pressure = high}};
    }

private slots:
    void filtersAndSweeps() {
        Work work;
        const std::vector<Candidate> candidates =
            compare({}, {named("R404A"), named("R290"), named("R744"), named("R507A"), named("R13I1")},
                    {.highestGwp = 150, .highestOdp = 1}, work);
        QCOMPARE(candidates.size(), 5);
        QVERIFY(candidates[1].plant);
        QVERIFY(mentions({candidates[2].failure}, "critical point"));
        QVERIFY(candidates[3].verdict == Filter::Verdict::Fails);
        QVERIFY(candidates[4].verdict == Filter::Verdict::Unknown);
        const std::vector<SweepPoint> shares = sweep({}, {"share:R32", {0, 1}, 3}, {named("R454B")}, work).at(0);
        CHECK_NEAR(shares[0].results.at(0).value(), *solvePlant({}, fluidNamed("R1234yf")).cop, 1e-9);
        CHECK_NEAR(shares[2].results.at(0).value(), *solvePlant({}, fluidNamed("R32")).cop, 1e-9);
        CHECK_REFUSED(sweep({}, {"approach"}, {named("R32")}, work), BadInput, "not an input");
    }

    void theBaselineKeepsItsPressuresAndTheOthersItsTemperatures() {
        for (const auto& [glide, key] : glideKeys) {
            PlantSpec spec = byPressures(4e5, 16e5);
            spec.glide = glide;
            const std::vector<Candidate> both = compared(spec, {named("R407C"), named("R454C")});
            const CircuitFigures& baseline = both[0].plant.value().circuits[0];
            const CircuitFigures& other = both[1].plant.value().circuits[0];
            CHECK_NEAR(baseline.lowPressure, 4e5, 1e-6);
            CHECK_NEAR(baseline.highPressure, 16e5, 1e-6);
            CHECK_NEAR(other.evaporatingTemperature, baseline.evaporatingTemperature, 1e-6);
            CHECK_NEAR(other.condensingTemperature.value(), baseline.condensingTemperature.value(), 1e-6);
        }
    }

    void aGivenMiddlePressureIsTheBaselinesToo() {
        const std::vector<Candidate> both =
            compared({.layout = "flash-tank", .middle = {PressureRule::Given, 5e5}}, {named("R134a"), named("R32")});
        const auto tankTemperature = [](const Plant& plant) {
            return plant.points[plant.step("tank")->outlets[0].point].state.temperature;
        };
        CHECK_NEAR(tankTemperature(both[1].plant.value()), tankTemperature(both[0].plant.value()), 1e-6);
    }

    void aSweepIsARowOfComparisons() {
        const std::vector<Refrigerant> fluids{named("R410A"), named("R134a")};
        Work work;
        const auto lines = sweep({byPressures(8e5, 25e5)}, {"evap-pressure", {6e5, 9e5}, 3}, fluids, work);
        QCOMPARE(lines.at(1).size(), 3);
        for (const SweepPoint& point : lines[1]) {
            CHECK_NEAR(point.results.at(0).value(),
                       compared(byPressures(point.input, 25e5), fluids)[1].plant.value().cop.value(), 1e-12);
        }
    }

    void inventsNoInputForARunningPlant() {
        PlantSpec readings = byPressures(30e5, 90e5);
        readings.layout = "plant";
        readings.evaporator.exitTemperature = 278.15;
        readings.condenser.exitTemperature = 298.15;
        readings.compressors.dischargeTemperature = 383.15;
        const std::vector<Candidate> both = compared(readings, {named("R744"), named("R290")});
        QVERIFY(both[0].plant);
        QVERIFY(mentions({both[1].failure}, "no condensing temperature"));
        readings.compressors.dischargeTemperature.reset();
        CHECK_REFUSED(compared(readings, {named("R744"), named("R290")}), NotCovered, "no COP");
    }
};

QTEST_GUILESS_MAIN(ComparisonTest)
#include "comparison_test.moc"
