// Through the interface of release 1.0.
#include "engine/cycles/cycle.h"
#include "engine/io/imports/map_reader.h"
#include "tests/support/checks.h"

using namespace dewline;

namespace {

CompressorMap mapIn(const std::string& text) {
    return readMaps(RawTable(text, isMapHeading), "map", Catalogue::builtIn()).drafts.at(0).completed();
}

} // namespace

class CycleTest : public QObject {
    Q_OBJECT

    static CycleSpec readingsOf(const Cycle& design) {
        CycleSpec readings = design.spec;
        readings.layout = "plant";
        readings.suctionTemperature = design.points[0].state.temperature;
        readings.dischargeTemperature = design.dischargeTemperature;
        readings.liquidTemperature = design.points[2].state.temperature;
        return readings;
    }

    static constexpr const char* mapText = "model,fluid,quantity,unit,temperature_unit,rated_superheat_K,rated_"
                                           "subcooling_K,S_min,S_max,D_min,D_max,C1,C2,C3,C4,C5,C6,C7,C8,C9,C10\n"
                                           "M,R22,capacity,Btu/h,degF,10,0,0,50,70,140,30000,800,-100,4,0,0,0,0,0,0\n"
                                           "M,R22,power,W,degF,10,0,0,50,70,140,500,0,30,0,0,0,0,0,0,0\n";

private slots:
    void meetsTheAshraeHandbook() {
        const Cycle cycle = solveCycle(
            {.evaporatingTemperature = 266.45, .condensingTemperature = 303.15, .superheat = 0, .efficiency = 1},
            fluidNamed("R134a"));
        CHECK_NEAR(cycle.cop, 6.06, 0.005);
        CHECK_NEAR(cycle.dischargeTemperature, zeroCelsius + 34.8, 0.05);
        CHECK_NEAR(cycle.heatingCop, cycle.cop + 1, 1e-12);
        CHECK_NEAR(cycle.carnotFraction, cycle.cop * 36.7 / 266.45, 1e-8);
    }

    void followsEachGlideConvention() {
        const FluidPointer fluid = fluidNamed("R407C");
        const auto at = [&](double pressure, double quality) {
            return fluid->flash(givenP(pressure), givenQ(quality)).temperature;
        };
        CHECK_NEAR(at(solveCycle({}, fluid).highPressure, 1), 313.15, 1e-7);
        CHECK_NEAR(at(solveCycle({.glide = Glide::Bubble}, fluid).highPressure, 0), 313.15, 1e-7);
        const Cycle mean = solveCycle({.glide = Glide::Mean}, fluid);
        CHECK_NEAR(at(mean.highPressure, 0) + at(mean.highPressure, 1), 2 * 313.15, 1e-6);
        CHECK_NEAR(mean.points[3].state.temperature + at(mean.lowPressure, 1), 2 * 263.15, 1e-6);
    }

    void findsTheBestPressures() {
        for (const auto& [name, best, pressure] :
             {std::tuple("R744", CycleSpec{.transcritical = true}, &CycleSpec::highPressure),
              {"R717", CycleSpec{.layout = "intercooler", .middleRule = PressureRule::Optimal},
               &CycleSpec::middlePressure}}) {
            const Cycle optimum = solveCycle(best, fluidNamed(name));
            for (const double factor : {0.99, 1.01}) {
                CycleSpec moved = optimum.spec;
                moved.optimisesHighPressure = false;
                moved.middleRule = PressureRule::Given;
                moved.*pressure *= factor;
                QVERIFY(solveCycle(moved, fluidNamed(name)).cop < optimum.cop);
            }
        }
    }

    void sizesFourWays() {
        const Cycle cooled = solveCycle({.capacity = 8e3}, fluidNamed("R290"));
        for (const CycleSpec& spec : {CycleSpec{.sizing = Sizing::Heating, .heatingCapacity = cooled.heatingCapacity},
                                      CycleSpec{.sizing = Sizing::MassFlow, .massFlow = cooled.massFlow},
                                      CycleSpec{.sizing = Sizing::Displacement,
                                      .displacement = cooled.suctionVolumeFlow / 0.8,
                                      .volumetricEfficiency = 0.8}}) {
            CHECK_NEAR(solveCycle(spec, fluidNamed("R290")).capacity, 8e3, 1e-7);
        }
        QVERIFY(solveCycle({.lineSuperheat = 10}, fluidNamed("R290")).cop < cooled.cop);
    }

    void readsARunningPlant() {
        const FluidPointer fluid = fluidNamed("R410A");
        const Cycle design = solveCycle({.superheat = 7, .subcooling = 4, .efficiency = 0.65, .heatLoss = 0.1}, fluid);
        CycleSpec readings = readingsOf(design);
        const Cycle plant = solveCycle(readings, fluid);
        CHECK_NEAR(plant.superheat, 7, 1e-7);
        CHECK_NEAR(plant.subcooling.value_or(0), 4, 1e-7);
        CHECK_NEAR(plant.efficiency, 0.65, 1e-7);
        CHECK_NEAR(plant.cop, design.cop, 1e-7);
        readings.suctionTemperature -= 10;
        CHECK_REFUSED(solveCycle(readings, fluid), BadInput, "liquid is returning");
    }

    void usesACompressorMap() {
        CycleSpec spec{.map = mapIn(mapText), .evaporatingTemperature = 273.15, .superheat = 10};
        const Cycle rated = solveCycle(spec, fluidNamed("R22")); // at 32 °F and 104 °F
        CHECK_NEAR(rated.capacity, (30000 + 800 * 32 - 100 * 104 + 4 * 32 * 32) * 0.29307107, 1e-3);
        CHECK_NEAR(rated.power, 500 + 30 * 104, 1e-4);
        spec.superheat = 20;
        const Cycle warmer = solveCycle(spec, fluidNamed("R22"));
        CHECK_NEAR(warmer.massFlow / rated.massFlow - 1,
                   0.75 * (warmer.points[0].state.density / rated.points[0].state.density - 1), 1e-9);
        CHECK_REFUSED(solveCycle(spec, fluidNamed("R32")), NotCovered, "is for R22");
        spec.evaporatingTemperature = 243;
        CHECK_REFUSED(solveCycle(spec, fluidNamed("R22")), OutOfRange, "envelope");
        CHECK_REFUSED(mapIn(replaced(mapText, "power", "current")), BadInput, "ten coefficients for power");
    }

    void saysWhatToChange() {
        CHECK_REFUSED(solveCycle({.evaporatingTemperature = 320}, fluidNamed("R134a")), BadInput, "evaporate below");
        CHECK_REFUSED(solveCycle({}, fluidNamed("R744")), OutOfRange, "transcritical");
        CHECK_REFUSED(solveCycle({.efficiency = 1.2}, fluidNamed("R134a")), BadInput, "0.01 to 1");
        CHECK_REFUSED(solveCycle({.layout = "flash-tank"}, fluidNamed("R407C")), BadInput, "economizer");
        CHECK_REFUSED(solveCycle({.layout = "cascade", .evaporatingTemperature = 233, .subcooling = 8},
                                 fluidNamed("R744"), fluidNamed("R717")),
                      BadInput, "temperatures cross");
        CHECK_REFUSED(solveCycle({.transcritical = true,
                                  .optimisesHighPressure = false,
                                  .evaporatingTemperature = 301,
                                  .gasCoolerExit = 303,
                                  .superheat = 0,
                                  .suctionExchanger = 1},
                                 fluidNamed("R744")),
                      BadInput, "lower its effectiveness");
        QVERIFY(mentions(solveCycle({.superheat = 0, .efficiency = 1}, fluidNamed("R1233zd(E)")).warnings,
                         "below atmospheric"));
        QVERIFY(mentions(solveCycle({.superheat = 0, .efficiency = 1}, fluidNamed("RC318")).warnings, "wet"));
        QVERIFY(mentions(solveCycle({.evaporatingTemperature = 245}, fluidNamed("R717")).warnings, "oil"));
    }

    void keepsItsListsOfParametersAndResults() {
        QCOMPARE(cycleParameters().size(), 28);
        QVERIFY(cycleParameter("evap").member == &CycleSpec::evaporatingTemperature);
        QVERIFY(cycleParameter("cond").applies({}));
        QVERIFY(!cycleParameter("cond").applies({.transcritical = true}));
        const Cycle cycle = solveCycle({}, fluidNamed("R407C"));
        CHECK_NEAR(cycleResult("p_high").of(cycle).value(), cycle.spec.condensingPressure, 0);
        CHECK_NEAR(cycleResult("glide_condenser").of(cycle).value(), 5, 0.2);
    }
};

QTEST_GUILESS_MAIN(CycleTest)
#include "cycle_test.moc"
