#include "engine/cycles/plant.h"
#include "tests/support/checks.h"

using namespace dewline;

class PlantTest : public QObject {
    Q_OBJECT

    static PlantSpec supermarket(const char* layout) {
        return {.layout = layout,
                .evaporator = {.temperature = 265.15},
                .gasCooler = {true, false},
                .loads = {.low = 40e3},
                .size = {.capacity = 120e3}};
    }

    static PlantSpec heatPump(StreamSpec source, StreamSpec sink, double superheat) {
        return {.evaporator = {.by = SetBy::Stream, .source = source, .superheat = superheat},
                .condenser = {.by = SetBy::Stream, .exitBy = ExitBy::Pinch, .sink = sink},
                .size = {.by = Sizing::Heating, .heatingCapacity = 10e3}};
    }

    template <typename Item>
    static const Item& byKey(const std::vector<Item>& items, std::string_view key) {
        return entryByKey(items, key);
    }

private slots:
    /// This and the next three have values that agree with TESPy 0.11.1.
    void solvesTheThreeBoosters() {
        for (const auto& [layout, cop, mainPower] : {std::tuple("booster", 1.697453, 86403.85),
                                                     {"booster-parallel", 1.887495, 54127.73},
                                                     {"booster-ejector", 2.028464, 33745.49}}) {
            const Plant plant = solvePlant(supermarket(layout), fluidNamed("R744"));
            CHECK_NEAR_AT(plant.cop.value(), cop, 1e-5, layout);
            CHECK_NEAR_AT(byKey(plant.compressors, "main").power, mainPower, 0.5, layout);
            CHECK_NEAR_AT(byKey(plant.compressors, "low").power, 7855.018, 0.05, layout);
        }
    }

    void solvesTheEjectorCycle() {
        const Plant plant = solvePlant({.layout = "ejector", .condenser = {.temperature = 318.15}}, fluidNamed("R290"));
        CHECK_NEAR(plant.cop.value(), 2.676158, 1e-5);
        CHECK_NEAR(plant.circuits[0].middlePressure.value(), 389205.2, 1);
        CHECK_NEAR(plant.entrainment.value(), 0.6346975, 1e-5);
        CHECK_REFUSED(solvePlant({.layout = "ejector", .gasCooler = {true, false, 323.15, 76e5}}, fluidNamed("R744")),
                      BadInput, "Only gas");
    }

    void meetsThePinchesOfABlend() {
        const Plant plant = solvePlant(heatPump({285.15, 275.15, 3}, {298.15, 328.15, 3}, 2), fluidNamed("R455A"));
        CHECK_NEAR(plant.heatingCop.value(), 4.639537, 1e-4);
        CHECK_NEAR(plant.circuits[0].highPressure, 2144779, 50);
        CHECK_NEAR(byKey(plant.exchangers, "source").conductance.value(), 2036.615, 0.5);
        CHECK_NEAR(byKey(plant.exchangers, "sink").conductance.value(), 1270.073, 0.5);
        QVERIFY(byKey(plant.exchangers, "sink").pinch.value().share > 0.5); // of the two, the warmer
    }

    void findsTheKinkOfAGasCooler() {
        PlantSpec spec = heatPump({280.15, 274.15}, {283.15, 338.15}, 5);
        spec.gasCooler.isUsed = true;
        CHECK_NEAR(solvePlant(spec, fluidNamed("R744")).heatingCop.value(), 4.124746, 4e-4);
        spec.gasCooler = {true, false, 0, 75e5};
        spec.condenser.sink.outlet = 363.15;
        CHECK_REFUSED(solvePlant(spec, fluidNamed("R744")), OutOfRange, "discharge is colder");
        spec.gasCooler.pressure = 60e5;
        spec.condenser.sink.outlet = 296.15;
        CHECK_REFUSED(solvePlant(spec, fluidNamed("R744")), OutOfRange, "cannot condense all");
        spec.condenser.sink.outlet = 338.15;
        spec.gasCooler.isUsed = false;
        CHECK_REFUSED(solvePlant(spec, fluidNamed("R744")), OutOfRange, "transcritical");
    }

    void anEjectorDrawsNoMoreThanThereIs() {
        PlantSpec spec = supermarket("booster-ejector");
        spec.receiver.pressure = 28.2e5;
        const Plant plant = solvePlant(spec, fluidNamed("R744"));
        CHECK_NEAR(plant.step("ejector")->inlets[1].flow, plant.step("evaporator")->outlets[0].flow, 1e-12);
        QVERIFY(mentions(plant.warnings, "draws all"));
    }

    void subcooledLiquidPassesTheReceiver() {
        PlantSpec spec = supermarket("booster-ejector");
        spec.gasCooler.isUsed = false;
        spec.condenser = {.temperature = 281.15, .subcooling = 6};
        const Plant plant = solvePlant(spec, fluidNamed("R744"));
        CHECK_NEAR(plant.entrainment.value(), 0, 0);
        CHECK_NEAR(byKey(plant.compressors, "parallel").power, 0, 0);
        CHECK_NEAR(plant.points[plant.step("evaporator")->inlets[0].point].state.enthalpy,
                   plant.points[plant.circuits[0].condenserOutlet].state.enthalpy, 1e-9);
    }

    void noNeighbourBeatsTheBestPressures() {
        PlantSpec spec = supermarket("booster-parallel");
        spec.gasCooler.isOptimised = true;
        spec.receiver.rule = PressureRule::Optimal;
        const Plant best = solvePlant(spec, fluidNamed("R744"));
        QVERIFY(best.spec == spec);
        for (const auto& [high, receiver] : {std::pair(0.995, 1.0), {1.005, 1.0}, {1.0, 0.99}, {1.0, 1.01}}) {
            spec.gasCooler = {true, false, spec.gasCooler.exitTemperature, high * best.circuits[0].highPressure};
            spec.receiver = {PressureRule::Given, receiver * best.circuits[0].middlePressure.value()};
            QVERIFY(solvePlant(spec, fluidNamed("R744")).cop < best.cop);
        }
    }

    void eachStageHasItsEfficiencyAndTheMiddleItsLoad() {
        const FluidPointer fluid = fluidNamed("R717");
        PlantSpec spec{.layout = "intercooler", .compressors = {.low = 0.6, .high = 0.8}};
        const Plant plain = solvePlant(spec, fluid);
        for (const CompressorFigures& stage : plain.compressors) {
            const State& inlet = plain.points[plain.step(stage.key)->inlets[0].point].state;
            const double ideal =
                fluid->flash(givenP(stage.dischargePressure), givenS(inlet.entropy)).enthalpy - inlet.enthalpy;
            CHECK_NEAR(ideal * stage.massFlow / stage.power, stage.key == "low" ? 0.6 : 0.8, 1e-9);
        }
        spec.loads.middle = 500;
        const Plant loaded = solvePlant(spec, fluid);
        CHECK_NEAR(loaded.capacity, 1500, 1e-8);
        CHECK_NEAR(loaded.compressors[0].power, plain.compressors[0].power, 1e-8);
        QVERIFY(loaded.compressors[1].power > 1.3 * plain.compressors[1].power);
        spec.size.by = Sizing::Heating;
        CHECK_REFUSED(solvePlant(spec, fluid), BadInput, "two loads");
    }

    void aFloodedEvaporatorCirculatesMoreThanItBoils() {
        const Plant flooded = solvePlant({.evaporator = {.circulation = 4}}, fluidNamed("R717"));
        const Step& evaporator = *flooded.step("evaporator");
        CHECK_NEAR(flooded.points[evaporator.outlets[0].point].state.quality.value(), 0.25, 1e-12);
        CHECK_NEAR(flooded.cop.value(), solvePlant({.evaporator = {.superheat = 0}}, fluidNamed("R717")).cop.value(),
                   1e-9);
        CHECK_REFUSED(solvePlant({.evaporator = {.circulation = 4}}, fluidNamed("R407C")), BadInput, "would split");
    }

    void aDesuperheaterTakesItsHeatFromTheCondenser() {
        const Plant plain = solvePlant({}, fluidNamed("R717"));
        const Plant recovering = solvePlant({.desuperheater = 333.15}, fluidNamed("R717"));
        QVERIFY(recovering.desuperheaterHeat > 150);
        CHECK_NEAR(*recovering.desuperheaterHeat + recovering.heatingCapacity.value(), plain.heatingCapacity.value(),
                   1e-8);
        CHECK_REFUSED(solvePlant({.desuperheater = 303.15}, fluidNamed("R717")), BadInput, "would condense");
    }

    void lineTemperaturesStandForSuperheatAndSubcooling() {
        const FluidPointer fluid = fluidNamed("R290");
        PlantSpec spec{.evaporator = {.exitBy = ExitBy::Temperature, .exitTemperature = 271.15},
                       .condenser = {.exitBy = ExitBy::Temperature, .exitTemperature = 310.15}};
        const Plant plant = solvePlant(spec, fluid);
        CHECK_NEAR(plant.cop.value(),
                   solvePlant({.evaporator = {.superheat = 8}, .condenser = {.subcooling = 3}}, fluid).cop.value(),
                   1e-8);
        spec.layout = "plant";
        spec.evaporator.pressure = plant.circuits[0].lowPressure;
        spec.condenser.pressure = plant.circuits[0].highPressure;
        spec.compressors.dischargeTemperature.reset();
        const Plant running = solvePlant(spec, fluid);
        QVERIFY(!running.cop);
        CHECK_NEAR(running.circuits[0].superheat, 8, 1e-7);
        CHECK_NEAR(running.circuits[0].highBubblePoint.value(), 313.15, 1e-7);
        CHECK_NEAR(running.circuits[0].massFlow, plant.circuits[0].massFlow, 1e-10);
    }

    void keepsTheSecondLaw() {
        const PlantSpec cascade{.layout = "cascade",
                                .glide = Glide::Mean,
                                .evaporator = {.temperature = 233.15, .superheat = 3},
                                .condenser = {.temperature = 308.15},
                                .approach = 1};
        CHECK_REFUSED(solvePlant(cascade, fluidNamed("R744"), fluidNamed("R455A")), BadInput,
                      "Cascade exchanger: the temperatures cross");
        QVERIFY(mentions(solvePlant({.condenser = {.subcooling = 55}}, fluidNamed("R134a")).warnings, "cold source"));
        CHECK_REFUSED(solvePlant(heatPump({333.15, 328.15}, {288.15, 293.15}, 5), fluidNamed("R134a")), BadInput,
                      "with no compressor");
        CHECK_REFUSED(solvePlant(heatPump({275, 280}, {300, 305}, 5), fluidNamed("R134a")), BadInput,
                      "source gives heat");
    }

    void canBeCancelled() {
        Work work;
        work.cancel();
        CHECK_REFUSED(solvePlant({.gasCooler = {true}}, fluidNamed("R744"), nullptr, work), Cancelled, "cancelled");
    }
};

QTEST_GUILESS_MAIN(PlantTest)
#include "plant_test.moc"
