#include "engine/analysis/comparison.h"
#include "engine/cycles/layouts.h"
#include "engine/io/map_reader.h"
#include "tests/support/checks.h"

using namespace dewline;

class CycleTest : public QObject {
    Q_OBJECT

    /// A duty that the layout can run.
    static CycleSpec randomSpec(Dice& dice, const Layout& layout, const FluidPointer& fluid) {
        const double critical = fluid->critical().temperature;
        CycleSpec spec{.layout = std::string(layout.key),
                       .glide = dice.pick(glideKeys).first,
                       .transcritical = dice.below(8) == 0 && layout.key != "plant",
                       .middleRule = dice.below(4) == 0 ? PressureRule::Optimal : PressureRule::Geometric,
                       .sizing = dice.pick(sizingKeys).first};
        spec.evaporatingTemperature = critical * dice.between(0.72, 0.76);
        spec.condensingTemperature = critical * dice.between(0.88, 0.92);
        spec.gasCoolerExit = critical * dice.between(0.96, 0.99);
        spec.cascadeTemperature = critical * 0.83;
        spec.approach = dice.between(8, 12);
        spec.superheat = dice.between(0, 5);
        spec.subcooling = dice.between(0, 2);
        spec.efficiency = dice.between(0.5, 0.95);
        for (const CycleParameter& parameter : cycleParameters()) {
            if (parameter.group == CycleParameter::Group::Losses && dice.below(3) == 0) {
                spec.*parameter.member =
                    dice.between(0, parameter.dimension == Dimension::PressureDifference ? 1e4 : 0.2);
            }
        }
        return spec.isMeasured() ? readingsOf(solveCycle({.evaporatingTemperature = spec.evaporatingTemperature,
                                                          .condensingTemperature = spec.condensingTemperature,
                                                          .superheat = 20,
                                                          .subcooling = 1 + spec.subcooling,
                                                          .efficiency = spec.efficiency},
                                                         fluid))
                                 : spec;
    }

    static CycleSpec readingsOf(const Cycle& design) {
        CycleSpec readings = design.spec;
        readings.layout = "plant";
        readings.suctionTemperature = design.points[0].state.temperature;
        readings.dischargeTemperature = design.dischargeTemperature;
        readings.liquidTemperature = design.points[2].state.temperature;
        return readings;
    }

    static std::string faultOf(const Cycle& cycle) {
        double energy = 0;
        double exchanged = 0;
        double exchangedEntropy = 0;
        std::map<std::size_t, double> flows;
        for (const Step& step : cycle.steps) {
            double mass = 0;
            double enthalpy = -step.heat - step.power;
            double entropy = 0;
            for (const auto& [streams, sign] : {std::pair(&step.inlets, -1), {&step.outlets, 1}}) {
                for (const Stream& stream : *streams) {
                    mass += sign * stream.flow;
                    enthalpy += sign * stream.flow * cycle.points[stream.point].state.enthalpy;
                    entropy += sign * stream.flow * cycle.points[stream.point].state.entropy;
                    flows[stream.point] += sign * stream.flow;
                }
            }
            const bool isAdiabatic = std::abs(step.heat) < 1e-9 * cycle.capacity;
            // A tank's neglected splitting of a near-azeotrope is the one step that is not exact, and its cycle says
            // so.
            const bool isApproximate = step.kind == StepKind::Tank && mentions(cycle.warnings, "neglected");
            if (std::abs(mass) > 1e-9 * cycle.massFlow || std::abs(enthalpy) > 1e-9 * cycle.capacity ||
                (isAdiabatic && !isApproximate && entropy < -1e-6 * cycle.massFlow)) {
                return Error(Cause::BadInput, step.name).what();
            }
            energy += step.heat + step.power;
            exchanged += step.kind == StepKind::Exchanger ? step.heat : 0;
            exchangedEntropy += step.kind == StepKind::Exchanger ? entropy : 0;
        }
        const bool flowsClose = std::all_of(flows.begin(), flows.end(), [&](const auto& flow) {
            return std::abs(flow.second) < 1e-9 * cycle.massFlow;
        });
        return flowsClose && std::abs(energy) + std::abs(exchanged) < 1e-9 * cycle.capacity &&
                       exchangedEntropy > -1e-6 * cycle.massFlow
                   ? ""
                   : "the whole";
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

    void balancesMassAndEnergyAndMakesEntropy() {
        Dice dice(11);
        const std::vector<Refrigerant> all = Catalogue::builtIn().withReferenceModel();
        std::vector<Refrigerant> pure = all; // a tank would split a blend
        std::erase_if(pure, std::not_fn(&Refrigerant::isPure));
        for (const Layout& layout : allLayouts()) {
            const int count = 150 * effort();
            std::vector<std::string> refusals;
            for (int i = 0; i < count; ++i) {
                const bool hasTank = layout.hasMiddlePressure && !layout.hasApproach;
                const FluidPointer fluid =
                    prepareFluid(dice.pick(hasTank ? pure : all), {dice.below(5) == 0 ? "pr" : "reference"});
                const std::string place =
                    joined({std::string(layout.key), std::to_string(i), fluid->refrigerant().name(), ""}, " ");
                std::optional<Cycle> cycle;
                if (const std::optional<Error> error =
                        errorOf([&] { cycle = solveCycle(randomSpec(dice, layout, fluid), fluid, fluid); })) {
                    QVERIFY2(error->cause() != Cause::NotConverged, (place + error->what()).c_str());
                    refusals.push_back(place + error->what());
                } else {
                    QVERIFY2(faultOf(*cycle).empty(), (place + faultOf(*cycle)).c_str());
                }
            }
            // Those few have a glide wider than their lift, or a range that ends above the evaporator.
            QVERIFY2(std::ssize(refusals) < count / 10, joined(refusals, "\n").c_str());
        }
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
        CycleSpec spec{.map = readCompressorMaps(mapText, Catalogue::builtIn()).at(0),
                       .evaporatingTemperature = 273.15,
                       .superheat = 10};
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
        CHECK_REFUSED(readCompressorMaps(replaced(mapText, "power", "current"), Catalogue::builtIn()), BadInput,
                      "ten coefficients for power");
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

    void comparesAndSweeps() {
        Work work;
        const std::vector<Candidate> candidates =
            compare({}, {named("R404A"), named("R290"), named("R744"), named("R507A"), named("R13I1")},
                    {.highestGwp = 150}, work);
        QCOMPARE(candidates.size(), 4); // the baseline stays, R507A goes
        QVERIFY(candidates[1].cycle);
        QVERIFY(mentions({candidates[2].failure}, "critical point"));
        QVERIFY(candidates[3].verdict == Filter::Verdict::Unknown);
        const std::vector<SweepPoint> shares = sweep({}, {"share:R32", {0, 1}, 3}, {named("R454B")}, work).at(0);
        CHECK_NEAR(shares[0].results.at(0).value_or(0), solveCycle({}, fluidNamed("R1234yf")).cop, 1e-9);
        CHECK_NEAR(shares[2].results.at(0).value_or(0), solveCycle({}, fluidNamed("R32")).cop, 1e-9);
        CHECK_REFUSED(sweep({}, {"approach"}, {named("R32")}, work), BadInput, "not an input");
    }
};

QTEST_GUILESS_MAIN(CycleTest)
#include "cycle_test.moc"
