#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class FlashTest : public QObject {
    Q_OBJECT

    static State randomState(const Fluid& fluid, Dice& dice, int kind) {
        const State critical = fluid.critical();
        const Limits limits = fluid.limits();
        // Colder than this, some blends would have two liquids, and more than one state for a pair.
        const double coldest =
            std::max(limits.lowestTemperature + 4,
                     fluid.refrigerant().isPure() ? 0.4 * critical.temperature : 0.66 * critical.temperature);
        const Input quality = givenQ(std::clamp(dice.between(-0.25, 1.25), 0.0, 1.0));
        switch (kind % 6) {
        case 0:
            return fluid.flash(givenT(dice.between(coldest, 0.98 * critical.temperature)), quality);
        case 1:
            return fluid.flash(givenT(critical.temperature - std::pow(10, dice.between(-4, 0))), quality);
        case 2:
            return fluid.flash(givenT(dice.between(coldest, limits.highestTemperature)),
                               givenP(std::min(limits.highestPressure, 5e7) * std::pow(10, dice.between(-4, 0))));
        case 3:
            return fluid.flash(givenT(critical.temperature + dice.between(-1, 1)),
                               givenRho(critical.density * dice.between(0.8, 1.2)));
        case 4:
            return fluid.flash(givenT(critical.temperature + dice.between(0, 20)),
                               givenP(critical.pressure * dice.between(1.01, 1.3)));
        default:
            const double side = dice.below(2) == 0 ? 0 : 1;
            const State edge = fluid.flash(givenT(dice.between(coldest, 0.98 * critical.temperature)), givenQ(side));
            return fluid.flash(givenT(edge.temperature + (2 * side - 1) * std::pow(10, dice.between(-3, 0.5))),
                               givenP(edge.pressure));
        }
    }

    static void checkRoundTrip(const Fluid& fluid, const State& state, Property first, Property second) {
        const bool isNearCritical =
            state.split && state.split->separation < 0.1; // there the quality hardly fixes a state
        const bool fixesIt =
            second == P::Quality ? state.quality && !isNearCritical : second != P::Pressure || !state.quality;
        if (!fixesIt || fluid.isNearFold(state)) {
            return;
        }
        const std::string place = fluid.refrigerant().name() + " T=" + allDigits(state.temperature) +
                                  " rho=" + allDigits(state.density) + " by " + std::string(about(first).key) +
                                  std::string(about(second).key);
        const std::optional<State> back = fluid.tryFlash({first, state[first]}, {second, state[second]});
        QVERIFY2(back.has_value(), place.c_str());
        const double pressureTolerance = 1e-6 * state.pressure + 0.01 * state.density;
        if (back->twinPressure) { // the state is one of the two
            CHECK_NEAR_AT(
                std::min(std::abs(back->pressure - state.pressure), std::abs(*back->twinPressure - state.pressure)), 0,
                pressureTolerance, place);
            QVERIFY2(back->pressure < *back->twinPressure, place.c_str());
        } else if (back->caution != Caution::AnotherStateFits) {
            CHECK_NEAR_AT(back->temperature, state.temperature, 1e-4, place);
            CHECK_NEAR_AT(back->enthalpy, state.enthalpy, 1, place);
            CHECK_NEAR_AT(back->pressure, state.pressure, pressureTolerance, place);
        }
    }

private slots:
    void meetsTheVerificationValuesOfIapws95() {
        const FluidPointer water = fluidNamed("water");
        const Properties liquid = water->lookUp(givenT(300), givenRho(996.556));
        CHECK_NEAR(valueOf(liquid, P::Pressure), 99241.8352, 0.01);
        CHECK_NEAR(valueOf(liquid, P::IsochoricHeatCapacity), 4130.18112, 1e-3);
        CHECK_NEAR(valueOf(liquid, P::SpeedOfSound), 1501.51914, 1e-4);
        CHECK_NEAR(valueOf(liquid, P::Entropy), 393.062643, 1e-4);
        CHECK_NEAR(valueOf(water->lookUp(givenT(647), givenRho(358)), P::SpeedOfSound), 252.145078, 1e-4);
        CHECK_NEAR(water->flash(givenT(450), givenQ(1)).pressure, 932203.564, 0.01);
        CHECK_NEAR(water->flash(givenT(450), givenQ(1)).enthalpy, 2774410.78, 0.1);
    }

    void meetsTheAshraeHandbook() {
        const State dew = fluidNamed("R134a")->flash(givenT(273.15), givenQ(1));
        CHECK_NEAR(dew.pressure, 292800, 5);
        CHECK_NEAR(dew.enthalpy, 398600, 5);
        for (const auto& [name, celsius, pressure] :
             {std::tuple("R410A", 71.358, 4902.6e3), {"R404A", 72.046, 3728.9e3}}) {
            CHECK_NEAR_AT(fluidNamed(name)->critical().temperature, zeroCelsius + celsius, 0.15, name);
            CHECK_NEAR_AT(fluidNamed(name)->critical().pressure / pressure, 1, 0.003, name);
        }
    }

    void closesTheDomeOnTheEquationsOwnCriticalPoint() {
        CHECK_NEAR(fluidNamed("R744")->critical().temperature, 304.1282, 1e-4);
        CHECK_NEAR(fluidNamed("R40")->critical().temperature, 416.3 + 2.3, 0.05);
        const FluidPointer fluid = fluidNamed("R134a");
        CHECK_NEAR(fluid->flash(givenT(fluid->critical().temperature), givenQ(0.3)).density, fluid->critical().density,
                   0.01);
    }

    void roundTrips_data() {
        QTest::addColumn<QString>("model");
        for (const char* model : {"reference", "geos3c", "srk", "pr", "sw"}) {
            QTest::newRow(model) << model;
        }
    }

    void roundTrips() {
        QFETCH(QString, model);
        Dice dice(7);
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            const FluidPointer fluid = prepareFluid(refrigerant, {model.toStdString()});
            for (int i = 0; i < (model == "reference" ? 24 : 6) * effort(); ++i) {
                const State state = randomState(*fluid, dice, i);
                for (const auto& [first, second] : inputPairs) {
                    checkRoundTrip(*fluid, state, first, second);
                    if (QTest::currentTestFailed()) {
                        return;
                    }
                }
            }
        }
    }

    void findsABoundaryStateJustBelowTheCriticalPointFromItsEnthalpy() {
        const FluidPointer fluid = fluidNamed("R401B");
        const State edge = fluid->flash(givenT(379.57446126810635), givenRho(503.9249775121689));
        CHECK_NEAR(fluid->flash(givenRho(edge.density), givenH(edge.enthalpy)).temperature, edge.temperature, 1e-4);
    }

    void findsEveryQualityWithinMillikelvinsOfTheCriticalPoint() {
        Dice dice(3);
        for (const char* name : {"R411A", "R501", "R509A"}) {
            const FluidPointer fluid = fluidNamed(name);
            int touches = 0;
            for (int i = 0; i < 600; ++i) {
                const double quality = dice.between(0.1, 0.9);
                const State state = fluid->atSeparation(dice.between(0.004, 0.03), quality).value();
                for (const Input line : {givenT(state.temperature), givenP(state.pressure)}) {
                    const std::variant<State, Miss> outcome = fluid->attempt(line, givenQ(quality));
                    const Miss* miss = std::get_if<Miss>(&outcome);
                    QVERIFY2(miss == nullptr || *miss == Miss::NoSuchQuality, name);
                    touches += miss != nullptr ? 1 : 0;
                }
            }
            QVERIFY2(touches <= 2, name); // where a quality's line only touches the isotherm, rounding decides
        }
    }

    void findsABarelyWetStateBesideAKinkOfTheModel() {
        const FluidPointer fluid = fluidNamed("R487A", "sw"); // its bubble point here is near ethane's Tc
        const State wet = fluid->flash(givenP(2.1342e6), givenQ(1e-5));
        CHECK_NEAR(fluid->flash(givenP(wet.pressure), givenS(wet.entropy)).quality.value_or(-1), 1e-5, 1e-8);
    }

    void findsAStateInsideAnyGlide() {
        for (const char* name : {"R407C", "R455A", "R513A", "R472A", "R507A",
                                 "R11:10,R12:10,R22:10,R32:10,R114:10,R124:10,R125:10,R134a:10,R143a:10,R152a:10"}) {
            const FluidPointer fluid = fluidNamed(name);
            const State wet = fluid->flash(givenP(1e6), givenQ(0.37));
            CHECK_NEAR_AT(fluid->flash(givenT(wet.temperature), givenP(1e6)).quality.value_or(-1), 0.37, 1e-4, name);
        }
    }

    void givesTheLowerOfTwoStatesAndSaysSo() {
        const FluidPointer blend = fluidNamed("R744:50,R290:50");
        const double between = 0.5 * (blend->critical().temperature + blend->cricondentherm().temperature);
        const std::vector<State> both = blend->boundaryStates(givenT(between));
        QCOMPARE(both.size(), 2);
        const State dew = blend->flash(givenT(between), givenQ(1));
        CHECK_NEAR(dew.pressure, std::min(both[0].pressure, both[1].pressure), 1);
        QVERIFY(mentions(blend->warnings(dew), "Another state"));
        QVERIFY(mentions(blend->warnings(blend->flash(givenT(between), givenQ(0.99))), "Another state"));
        CHECK_REFUSED(blend->flash(givenT(between), givenQ(0.1)), OutOfRange, "does not reach");

        const FluidPointer water = fluidNamed("water");
        const State colder = water->flash(givenP(1e5), givenRho(water->flash(givenT(279), givenP(1e5)).density));
        CHECK_NEAR(colder.temperature, 275.3, 0.1);
        QVERIFY(mentions(water->warnings(colder), "Another state"));
    }

    void temperatureAndEnthalpyGiveTheLowerPressure() {
        const FluidPointer fluid = fluidNamed("R134a");
        const State compressed = fluid->flash(givenT(280), givenP(2e7));
        const State wet = fluid->flash(givenT(280), givenH(compressed.enthalpy));
        QCOMPARE(wet.phase, Phase::TwoPhase);
        QVERIFY(
            mentions(fluid->warnings(wet), "Another state fits these inputs too: the fluid compressed to 20000000 Pa"));
        const State bubble = fluid->flash(givenT(273.15), givenH(200e3));
        CHECK_NEAR(bubble.quality.value_or(-1), 0, 1e-9);
        QVERIFY(fluid->warnings(bubble).empty());
        QVERIFY(fluid->lookUp(givenT(300), givenH(420e3)).warnings.empty());
        CHECK_REFUSED(fluid->flash(givenT(273.15), givenH(190e3)), OutOfRange, "runs from 200000 J/kg to");
        CHECK_REFUSED(fluid->flash(givenT(273.15), givenH(450e3)), OutOfRange, "runs from 200000 J/kg to");

        const State thin = fluid->flash(givenT(300), givenP(1e3));
        QVERIFY(mentions(fluid->lookUp(givenT(300), givenH(thin.enthalpy)).warnings, "only roughly"));
        const FluidPointer nitrogen = fluidNamed("R728"); // above its inversion temperature, h only rises
        const State hot = nitrogen->flash(givenT(900), givenP(5e6));
        CHECK_NEAR(nitrogen->flash(givenT(900), givenH(hot.enthalpy)).pressure, 5e6, 0.01);
    }

    void warnsWhereAnEquationHasTwoLiquids() {
        QVERIFY(mentions(fluidNamed("R514A")->lookUp(givenT(446.3), givenQ(0.5)).warnings, "two different liquids"));
        QVERIFY(mentions(fluidNamed("R504")->lookUp(givenT(180), givenQ(0)).warnings, "two liquids"));
        QVERIFY(fluidNamed("R504")->lookUp(givenT(280), givenQ(0)).warnings.empty());
        CHECK_REFUSED(fluidNamed("R744:90,R718:10"), NotCovered, "may split in two");
    }

    void hasThreeReferenceStates() {
        const Refrigerant blend = named("R407C");
        CHECK_NEAR(prepareFluid(blend)->flash(givenT(273.15), givenQ(0)).enthalpy, 200e3, 1e-6);
        CHECK_NEAR(prepareFluid(blend, {}, ReferenceState::Ashrae)->flash(givenT(233.15), givenQ(0)).entropy, 0, 1e-8);
        CHECK_NEAR(prepareFluid(blend, {"pr"}, ReferenceState::Nbp)->flash(givenP(101325), givenQ(0)).enthalpy, 0,
                   1e-6);
        QCOMPARE(fluidNamed("R50")->referenceState(), ReferenceState::Nbp);
        CHECK_REFUSED(prepareFluid(named("R744"), {}, ReferenceState::Nbp), OutOfRange, "iir, ashrae");
    }

    void namesTheCauseAndTheRange() {
        const FluidPointer fluid = fluidNamed("R134a");
        CHECK_REFUSED(fluid->flash(givenT(273), givenQ(1.2)), BadInput, "between 0 and 1");
        CHECK_REFUSED(fluid->flash(givenT(NAN), givenQ(1)), BadInput, "finite");
        CHECK_REFUSED(fluid->flash(givenT(273), givenU(4e5)), BadInput, "not an input pair");
        CHECK_REFUSED(fluid->flash(givenT(150), givenP(1e5)), OutOfRange, "169.85 K to 455 K");
        CHECK_REFUSED(fluid->flash(givenP(1e5), givenH(0)), OutOfRange, "too cold");
        CHECK_REFUSED(fluid->flash(givenP(1e5), givenH(2e6)), OutOfRange, "682.5 K");
        CHECK_REFUSED(fluid->flash(givenT(300), givenRho(3000)), OutOfRange, "too high a pressure");
        CHECK_REFUSED(fluid->flash(givenT(380), givenQ(0.5)), OutOfRange, "374.212 K");
        CHECK_REFUSED(fluid->flash(givenT(280), givenP(fluid->flash(givenT(280), givenQ(0)).pressure)), Ambiguous,
                      "saturation line");
        QVERIFY(mentions(fluid->lookUp(givenT(273.15), givenP(292800)).warnings, "could change the phase"));
        QVERIFY(mentions(fluid->lookUp(givenT(500), givenP(1e5)).warnings, "extrapolated above 455 K"));
    }

    void everyBlendBoilsAtOneAtmosphere() {
        for (const Refrigerant& blend : Catalogue::builtIn().withReferenceModel()) {
            QVERIFY2(blend.isPure() || prepareFluid(blend)->tryFlash(givenP(standardAtmosphere), givenQ(0)),
                     blend.name().c_str());
        }
        for (const char* model : {"reference", "pr"}) {
            const FluidPointer fluid = fluidNamed("R472A", model);
            const Properties boiling = fluid->lookUp(givenP(standardAtmosphere), givenQ(0));
            CHECK_NEAR_AT(valueOf(boiling, P::Temperature), 188.85, 3, model); // ASHRAE 34 lists −84.3 °C
            QVERIFY2(mentions(boiling.warnings, "a solid may form"), model);
            QVERIFY2(fluid->tryFlash(givenT(valueOf(boiling, P::Temperature)), givenQ(1)), model);
            QVERIFY2(!mentions(fluid->lookUp(givenT(230), givenQ(0)).warnings, "solid"), model);
            CHECK_REFUSED(fluid->flash(givenP(0.9e5), givenQ(0)), OutOfRange, "lowest temperature");
        }
    }

    void namesTheTriplePoint() {
        const FluidPointer fluid = fluidNamed("R744");
        for (const auto& inputs : {std::pair(givenT(200), givenP(1e6)),
                                   {givenT(216), givenQ(1)},
                                   {givenP(3e5), givenQ(0)},
                                   {givenP(1.2e5), givenS(2300)},
                                   {givenRho(2), givenH(3e5)}}) {
            CHECK_REFUSED(fluid->flash(inputs.first, inputs.second), OutOfRange,
                          "triple point, 216.592 K, where a solid forms");
        }
        CHECK_REFUSED(prepare(named("R134a"), {"hsds"})->lookUp(givenT(150), givenP(1e5)), OutOfRange, "triple point");
        // R114's equation ends at 0 °C, but the fluid only freezes at −92.5 °C.
        CHECK_REFUSED(fluidNamed("R114")->flash(givenT(170), givenQ(0)), OutOfRange, "triple point, 180.63 K");
        QVERIFY(
            !holds(errorOf([] { return fluidNamed("R114")->flash(givenT(260), givenQ(0)); }).value().what(), "solid"));
    }
};

QTEST_GUILESS_MAIN(FlashTest)
#include "flash_test.moc"
