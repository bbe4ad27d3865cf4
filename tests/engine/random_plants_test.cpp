#include "engine/cycles/layouts.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/schematics.h"
#include "tests/support/checks.h"

using namespace dewline;

class RandomPlantsTest : public QObject {
    Q_OBJECT

    static bool hasTank(const Layout& layout) {
        return layout.hasReceiver || layout.hasEjector || (layout.hasMiddlePressure && !layout.hasApproach);
    }

    static void addOptions(Dice& dice, const Fluid& fluid, PlantSpec& spec) {
        const auto sometimes = [&](double low, double high) {
            return dice.below(3) == 0 ? std::optional(dice.between(low, high)) : std::nullopt;
        };
        const auto drop = [&] { return sometimes(0, 2e3).value_or(0); };
        spec.lines = {sometimes(0, 0.2).value_or(0), sometimes(0, 3).value_or(0), drop(), drop(), drop()};
        spec.evaporator.pressureDrop = drop();
        spec.condenser.pressureDrop = drop();
        spec.evaporator.circulation = fluid.refrigerant().isPure() ? sometimes(1, 5) : std::nullopt;
        spec.compressors = {dice.between(0.5, 0.9), sometimes(0.5, 0.9), sometimes(0.5, 0.9), sometimes(0.5, 0.9),
                            sometimes(0, 0.1).value_or(0)};
        spec.loads = {sometimes(0, 900).value_or(0), sometimes(0, 900).value_or(0), spec.evaporator.temperature - 10};
        spec.size.by = spec.hasSecondLoad() ? Sizing::Cooling : dice.pick(sizingKeys).first;
        spec.desuperheater = sometimes(1.03 * spec.condenser.temperature, 1.1 * spec.condenser.temperature);
        spec.ambient = sometimes(280, 310);
    }

    /// A duty that the layout can run.
    static PlantSpec randomSpec(Dice& dice, const Layout& layout, const Fluid& fluid) {
        const double critical = fluid.critical().temperature;
        const auto rule = [&] {
            return MiddleSpec{dice.below(6) == 0 ? PressureRule::Optimal : PressureRule::Geometric};
        };
        PlantSpec spec{
            .layout = std::string(layout.key),
            .glide = dice.pick(glideKeys).first,
            .evaporator = {.temperature = critical * dice.between(0.72, 0.76), .superheat = dice.between(0, 5)},
            .condenser = {.temperature = critical * dice.between(0.89, 0.92), .subcooling = dice.between(0, 2)},
            .gasCooler = {dice.below(8) == 0, true, critical * dice.between(0.93, 0.95)},
            .middle = rule(),
            .receiver = rule(),
            .cascadeTemperature = critical * 0.83,
            .approach = dice.between(8, 12),
            .ejectorEfficiency = dice.between(0, 0.4)};
        addOptions(dice, fluid, spec);
        if (spec.isMeasured()) {
            const Plant design =
                solvePlant({.evaporator = {.temperature = spec.evaporator.temperature, .superheat = 20},
                            .condenser = {.temperature = spec.condenser.temperature, .subcooling = 2}},
                           std::make_shared<Fluid>(fluid));
            spec.evaporator = {.pressure = design.circuits[0].lowPressure,
                               .exitTemperature = design.points[0].state.temperature};
            spec.condenser = {.pressure = design.circuits[0].highPressure,
                              .exitTemperature = design.points[2].state.temperature};
            spec.compressors.dischargeTemperature = design.circuits[0].dischargeTemperature;
        }
        return spec;
    }

    /// Streams that the solved plant serves with a pinch of 4 K or more, so that the duty is known to be feasible.
    static PlantSpec withStreams(Dice& dice, const Plant& plant) {
        PlantSpec spec = plant.spec;
        // The source may lift a wide glide's vapour above a cascade's cold liquid, and that is rightly refused.
        spec.lines.suctionExchanger = plant.fluids.size() > 1 ? 0 : spec.lines.suctionExchanger;
        const auto temperatureAt = [&](const Stream& stream) { return plant.points[stream.point].state.temperature; };
        const Step& evaporator = *plant.step("evaporator");
        const double outlet = std::max(temperatureAt(evaporator.inlets[0]), plant.circuits[0].lowDewPoint) + 4;
        spec.evaporator.by = SetBy::Stream;
        spec.evaporator.source = {outlet + dice.between(5, 7), outlet, 4};
        const double warmest = plant.points[plant.circuits.back().condenserOutlet].state.temperature - 4;
        spec.condenser.by = SetBy::Stream;
        spec.condenser.sink = {warmest - dice.between(0, 3), warmest, 4};
        return spec;
    }

    static double gain(const Plant& plant, const Step& step, const std::function<double(const State&)>& property) {
        double sum = 0;
        for (const auto& [streams, sign] : {std::pair(&step.inlets, -1), {&step.outlets, 1}}) {
            for (const Stream& stream : *streams) {
                sum += sign * stream.flow * property(plant.points[stream.point].state);
            }
        }
        return sum;
    }

    /// Empty if mass, energy and exergy balance.
    static std::string imbalanceOf(const Plant& plant) {
        const double massNoise = 1e-9 * plant.circuits[0].massFlow;
        const double noise = 1e-9 * plant.capacity;
        double outside = 0;
        std::vector<double> flows(plant.points.size());
        for (const Step& step : plant.steps) {
            if (!(std::abs(gain(plant, step, [](const State&) { return 1; })) < massNoise &&
                  std::abs(gain(plant, step, &State::enthalpy) - step.heat - step.power) < noise)) {
                return "the balance of " + step.key;
            }
            std::ranges::for_each(step.inlets, [&](const Stream& stream) { flows[stream.point] -= stream.flow; });
            std::ranges::for_each(step.outlets, [&](const Stream& stream) { flows[stream.point] += stream.flow; });
            outside += step.kind != StepKind::Exchanger ? step.heat + step.power : 0;
        }
        double exergy = plant.power.value();
        std::ranges::for_each(plant.exergyLosses,
                              [&](const ExergyLoss& one) { exergy += one.exergyOfHeat - one.loss; });
        if (std::ranges::any_of(plant.exergyLosses, [&](const ExergyLoss& one) { return one.loss < -1e3 * noise; })) {
            return "a loss below zero";
        }
        const bool flowsClose = std::ranges::all_of(flows, [=](double flow) { return std::abs(flow) < massNoise; });
        return flowsClose && std::abs(outside) < noise && std::abs(exergy) < noise ? "" : "the balance of the whole";
    }

    /// By brute force. Empty if no place is narrower than the pinch, a stream's is the one asked for, and UA is right.
    static std::string faultOf(const Exchanger& exchanger) {
        constexpr int steps = 400;
        double inverseGaps = 0;
        for (int i = 0; i < steps; ++i) {
            const double gap =
                exchanger.warm->temperatureAt((i + 0.5) / steps) - exchanger.cold->temperatureAt((i + 0.5) / steps);
            if (gap < exchanger.pinch->kelvin - 1e-4) {
                return "the pinch of " + exchanger.key;
            }
            inverseGaps += 1 / gap / steps;
        }
        if ((exchanger.key == "source" || exchanger.key == "sink") && std::abs(exchanger.pinch->kelvin - 4) > 1e-4) {
            return "the pinch asked of " + exchanger.key;
        }
        const bool isResolved = exchanger.pinch->kelvin > 1; // by these steps
        return isResolved &&
                       std::abs(*exchanger.conductance - exchanger.heat * inverseGaps) > 1e-3 * *exchanger.conductance
                   ? "the UA of " + exchanger.key
                   : "";
    }

    static std::string faultOf(const Plant& plant) {
        std::string fault = imbalanceOf(plant);
        for (const Exchanger& exchanger : plant.exchangers) {
            fault += exchanger.pinch ? faultOf(exchanger) : "";
        }
        const Schematic schematic = schematicOf(plant);
        for (const Schematic::Symbol& symbol : schematic.symbols) {
            const auto overlaps = [&](const Schematic::Symbol& other) {
                return std::hypot(other.spot.x - symbol.spot.x, other.spot.y - symbol.spot.y) < 0.8;
            };
            fault += std::ranges::count_if(schematic.symbols, overlaps) > 1 ? "symbols overlap " : "";
        }
        return fault;
    }

    /// A refusal of the first duty is returned as such. Any other trouble is a fault.
    static void tryPlant(Dice& dice, const Layout& layout, const FluidPointer& fluid, std::string& refusal,
                         std::string& fault) {
        std::optional<Plant> plant;
        const std::optional<Error> error = errorOf([&] {
            plant = solvePlant(randomSpec(dice, layout, *fluid), fluid, fluid);
            fault = faultOf(*plant);
            const bool searchesTwice =
                plant->spec.coolsGas() && (layout.hasMiddlePressure || layout.hasReceiver); // sound, but slow
            if (!plant->spec.isMeasured() && !searchesTwice && dice.below(2) == 0) {
                fault += faultOf(solvePlant(withStreams(dice, *plant), fluid, fluid));
            }
        });
        if (error) {
            (plant || error->cause() == Cause::NotConverged ? fault : refusal) = error->what();
        }
    }

private slots:
    void balanceAndAreNotRefused() {
        const std::vector<Refrigerant> all = Catalogue::builtIn().withReferenceModel();
        std::vector<Refrigerant> pure = all; // a tank would split a blend
        std::erase_if(pure, std::not_fn(&Refrigerant::isPure));
        std::vector<std::string> complaints;
        for (const Layout& layout : allLayouts()) {
            const std::size_t count = 80 * static_cast<std::size_t>(effort());
            std::vector<std::string> refusals(count);
            std::vector<std::string> faults(count);
            Work().forEach(count, [&](std::size_t i) {
                Dice dice(static_cast<unsigned>(100 * i + layout.key.size()));
                const FluidPointer fluid =
                    prepareFluid(dice.pick(hasTank(layout) ? pure : all), {dice.below(5) == 0 ? "pr" : "reference"});
                tryPlant(dice, layout, fluid, refusals[i], faults[i]);
                for (std::string* text : {&refusals[i], &faults[i]}) {
                    text->insert(0, text->empty() ? ""
                                                  : joined({std::string(layout.key), std::to_string(i),
                                                            fluid->refrigerant().name(), ""},
                                                           " "));
                }
            });
            std::erase(faults, "");
            std::erase(refusals, "");
            std::ranges::copy(faults, std::back_inserter(complaints));
            // Those few have a glide wider than their lift, or a range that ends above the evaporator.
            std::ranges::copy(refusals.size() < count / 8 ? std::vector<std::string>() : refusals,
                              std::back_inserter(complaints));
        }
        for (const std::string& complaint : complaints) {
            qWarning("%s", complaint.c_str());
        }
        QCOMPARE(complaints.size(), 0);
    }

    void ignoreWhatTheyDoNotList() {
        const FluidPointer fluid = fluidNamed("R290");
        for (const Layout& layout : allLayouts()) {
            Dice dice(1);
            const PlantSpec spec = randomSpec(dice, layout, *fluid);
            PlantSpec changed = spec;
            for (const PlantParameter& parameter : plantParameters()) {
                if (!parameter.applies(spec)) {
                    parameter.field.set(changed, parameter.range.at(0.3));
                }
            }
            CHECK_NEAR_AT(*solvePlant(changed, fluid, fluid).cop, *solvePlant(spec, fluid, fluid).cop, 0, spec.layout);
        }
    }
};

QTEST_GUILESS_MAIN(RandomPlantsTest)
#include "random_plants_test.moc"
