#include "engine/cycles/network/draft.h"

#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/saturation_offsets.h"
#include "engine/numerics/roots.h"

namespace dewline::network {
namespace {

/// In K. A line temperature this far on the wrong side of saturation is that point, as it was rounded.
constexpr double saturatedLine = 1e-6;
/// A best middle pressure keeps this ratio from both ends, since valves need a difference to work with.
constexpr double leastValveRatio = 1.02;

double condensingPressure(const WorkingFluid& fluid, double temperature, Glide glide) {
    constexpr double pastEnds = 1e-7;   // relative: an azeotrope's root lies on both
    constexpr double tolerance = 1e-11; // relative: under a nanokelvin
    const double dew = fluid.flash(givenT(temperature), givenQ(glide == Glide::Bubble ? 0 : 1)).pressure;
    if (glide != Glide::Mean || fluid.refrigerant().isPure()) {
        return dew;
    }
    const double bubble =
        std::min(fluid.flash(givenT(temperature), givenQ(0)).pressure, fluid.critical().pressure * (1 - 2 * pastEnds));
    const auto excess = [&](double pressure) {
        return 0.5 * (fluid.bubble(pressure).temperature + fluid.dew(pressure).temperature) - temperature;
    };
    const Root pressure = solveBetween(excess, {dew * (1 - pastEnds), bubble * (1 + pastEnds)}, tolerance * dew);
    if (!pressure.found()) {
        throw Error(pressure.isLost() ? Cause::NotConverged : Cause::OutOfRange,
                    Message::tr("No pressure below the critical one gives a mean condensing temperature of %1.",
                                kelvin(temperature)));
    }
    return pressure.x;
}

/// Finds one circuit's Levels.
class LevelFinder {
public:
    LevelFinder(Draft& draft, const Trial& trial, const WorkingFluid& fluid)
        : _spec(draft.spec), _layout(draft.layout), _network(draft.network), _trial(trial), _fluid(fluid),
          _levels{fluid}, _isLowest(fluid.circuit() == 0),
          _isHighest(fluid.circuit() == (draft.layout.hasUpperFluid ? 1 : 0)) {}

    Levels find() {
        findVapour();
        _levels.condenses = !_isHighest || !_spec.gasCooler.isUsed;
        _levels.condenses ? findCondenser() : findGasCooler();
        checkLift();
        if (_layout.hasMiddlePressure || _layout.hasReceiver) {
            findMiddle();
        } else if (_layout.hasEjector) {
            _levels.middle = _levels.low() * _trial.ejectorLift.value();
        }
        return _levels;
    }

private:
    void findVapour() {
        const EvaporatorSpec& evaporator = _spec.evaporator;
        std::optional<double> pressure = _isLowest ? _trial.lowPressure : _trial.upperLowPressure;
        pressure = _isLowest && evaporator.by == SetBy::Pressure ? evaporator.pressure : pressure;
        const State dew = blaming(lowSideField(_spec, _fluid.circuit()), [&] {
            return _fluid.flash(pressure ? givenP(*pressure) : givenT(nominalEvaporating(_spec, _fluid.circuit())),
                                givenQ(1));
        });
        const bool isByTemperature = _isLowest && evaporator.exitBy == ExitBy::Temperature;
        const double superheat = isByTemperature ? evaporator.exitTemperature - dew.temperature : evaporator.superheat;
        if (superheat < -saturatedLine) {
            _network.object(
                Error(Cause::BadInput,
                      _spec.isMeasured()
                          ? Message::tr("The suction line is below the dew point at its pressure, %1: liquid is "
                                        "returning, or a reading is wrong.",
                                        kelvin(dew.temperature))
                          : Message::tr("The suction line is below the dew point, %1; raise it, or evaporate colder.",
                                        kelvin(dew.temperature)),
                      "suction-temp"));
        }
        _levels.vapour = blaming(isByTemperature ? "suction-temp" : "superheat", [&] {
            return superheated(_fluid, dew.pressure,
                               _isLowest && evaporator.circulation ? 0 : std::max(superheat, 0.0));
        });
    }

    void findGasCooler() {
        _levels.high = _trial.highPressure.value_or(_spec.gasCooler.pressure);
        _levels.liquid = blaming(highSideField(_spec), [&] {
            return _fluid.flash(givenT(_trial.gasCoolerExit.value_or(_spec.gasCooler.exitTemperature)),
                                givenP(_levels.high - _spec.condenser.pressureDrop));
        });
    }

    void findCondenser() {
        const CondenserSpec& condenser = _spec.condenser;
        const State& critical = _fluid.critical();
        const bool isByPressure = _isHighest && condenser.by != SetBy::Temperature;
        const double pressure = _trial.highPressure.value_or(condenser.pressure);
        const double temperature = _isHighest ? condenser.temperature : _spec.cascadeTemperature;
        const std::string field = _isHighest ? highSideField(_spec) : "cascade";
        if (isByPressure ? pressure >= critical.pressure : temperature >= critical.temperature) {
            throw Error(
                Cause::OutOfRange,
                Message::tr("%1 cannot condense at %2, above its critical point, %3; condense below that, or use a "
                            "transcritical cycle with a gas cooler.",
                            _fluid.refrigerant().name(), isByPressure ? pascal(pressure) : kelvin(temperature),
                            isByPressure ? pascal(critical.pressure) : kelvin(critical.temperature)),
                field);
        }
        findLiquid(blaming(field, [&] {
            _levels.high = isByPressure ? pressure : condensingPressure(_fluid, temperature, _spec.glide);
            // Drops that use up the lift are refused later, with their own reason.
            return _fluid.bubble(
                std::max(_levels.high - condenser.pressureDrop, std::min(_levels.low(), _levels.high)));
        }));
    }

    void findLiquid(const State& bubble) {
        const bool isByTemperature = _isHighest && _spec.condenser.exitBy != ExitBy::Difference;
        const double subcooling =
            isByTemperature ? bubble.temperature - _spec.condenser.exitTemperature : _spec.condenser.subcooling;
        if (subcooling < -saturatedLine) {
            _network.object(
                Error(Cause::BadInput,
                      _spec.isMeasured()
                          ? Message::tr("The liquid line is above the bubble point at its pressure, %1: it holds flash "
                                        "gas, or a reading is wrong.",
                                        kelvin(bubble.temperature))
                          : Message::tr("The liquid line is above the bubble point, %1; lower it, or condense warmer.",
                                        kelvin(bubble.temperature)),
                      "liquid-temp"));
        }
        _levels.liquid = blaming(isByTemperature ? "liquid-temp" : "subcool",
                                 [&] { return subcooled(_fluid, bubble.pressure, std::max(subcooling, 0.0)); });
    }

    [[nodiscard]] Interval betweenValves() const {
        return {_levels.low() + _spec.evaporator.pressureDrop,
                _levels.high - _spec.condenser.pressureDrop - _spec.lines.liquidDrop};
    }

    void checkLift() {
        const double low = _levels.low();
        const double high = _levels.high;
        if (betweenValves().width() > 0) {
            return;
        }
        const std::string field = lowSideField(_spec, _fluid.circuit());
        if (low < high) {
            _network.object(
                Error(Cause::BadInput,
                      Message::tr("The pressure drops use up the whole %1 between the two pressures; lower them.",
                                  Quantity{high - low, Dimension::PressureDifference}),
                      "dp-evaporator"));
        } else if (!_layout.hasUpperFluid && _spec.evaporator.by == SetBy::Stream &&
                   _spec.condenser.by == SetBy::Stream) {
            _network.object(Error(Cause::BadInput,
                                  Message::tr("The source is warm enough to heat the sink with no compressor; lower "
                                              "its temperatures, or raise the sink's."),
                                  field));
        } else {
            _network.object(Error(
                Cause::BadInput,
                Message::tr("%1 would evaporate at %2, which is not below the high side's %3; evaporate below that.",
                            _fluid.refrigerant().name(), kelvin(_fluid.dew(low).temperature),
                            high < _fluid.critical().pressure ? kelvin(_fluid.dew(high).temperature) : pascal(high)),
                field));
        }
    }

    void findMiddle() {
        const MiddleSpec& wanted = _layout.middleOf(_spec);
        const Interval possible{betweenValves().low, std::min(betweenValves().high, _fluid.critical().pressure)};
        double middle = wanted.rule == PressureRule::Given ? wanted.pressure : std::sqrt(_levels.low() * _levels.high);
        if (_trial.middleShare) {
            middle = std::exp(
                Interval{std::log(possible.low * leastValveRatio), std::log(possible.high / leastValveRatio)}.at(
                    *_trial.middleShare));
        }
        if (!(middle > possible.low && middle < possible.high)) {
            _network.object(Error(Cause::BadInput,
                                  _layout.hasReceiver
                                      ? Message::tr("The receiver's pressure, %1, must be between %2 and %3.",
                                                    pascal(middle), pascal(possible.low), pascal(possible.high))
                                      : Message::tr("The middle pressure, %1, must be between %2 and %3.",
                                                    pascal(middle), pascal(possible.low), pascal(possible.high)),
                                  _layout.hasReceiver ? "receiver" : "middle-pressure"));
        }
        _levels.middle = middle;
    }

    const PlantSpec& _spec;
    const Layout& _layout;
    Network& _network;
    const Trial& _trial;
    const WorkingFluid& _fluid;
    Levels _levels;
    bool _isLowest, _isHighest;
};

} // namespace

Draft::Draft(const PlantSpec& effective, const std::vector<WorkingFluid>& fluids, const Trial& trial)
    : spec(effective), layout(layoutNamed(effective.layout)) {
    try {
        for (const WorkingFluid& fluid : fluids) {
            levels.push_back(LevelFinder(*this, trial, fluid).find());
        }
        layout.lay(*this);
        network.solve();
    } catch (const Error& error) { // an earlier objection is the cause, and this its effect
        throw Error(network.objection().value_or(error));
    }
}

PlantSpec effectiveSpec(const PlantSpec& spec, const Fluid& top) {
    const PlantSpec usual;
    PlantSpec result = spec;
    for (const PlantParameter& parameter : plantParameters()) {
        if (!parameter.applies(spec)) {
            parameter.field.set(result, parameter.field.isOptional ? std::nullopt : parameter.field.get(usual));
        }
    }
    result.evaporator.by = spec.evaporatorBy();
    result.evaporator.exitBy = spec.vapourBy();
    result.condenser.by = spec.condenserBy();
    result.condenser.exitBy = spec.liquidBy();
    if (spec.liquidBy() == ExitBy::Pinch) {
        result.condenser.exitTemperature = spec.condenser.sink.inlet + spec.condenser.sink.pinch;
    }
    if (!spec.usesMap()) {
        result.compressors.map.reset();
    }
    if (spec.isMeasured()) {
        result.gasCooler = {spec.condenser.pressure >= top.critical().pressure, false, spec.condenser.exitTemperature,
                            spec.condenser.pressure};
    }
    return result;
}

double nominalEvaporating(const PlantSpec& spec, std::size_t circuit) {
    return circuit == 0 ? spec.evaporator.temperature : spec.cascadeTemperature - spec.approach;
}

std::string lowSideField(const PlantSpec& spec, std::size_t circuit) {
    static constexpr std::array fields{"evap", "evap-pressure", "source-outlet"};
    return circuit == 0 ? fields.at(static_cast<std::size_t>(spec.evaporator.by)) : "cascade";
}

std::string highSideField(const PlantSpec& spec) {
    static constexpr std::array fields{"cond", "cond-pressure", "sink-outlet"};
    if (spec.gasCooler.isUsed && spec.condenser.by != SetBy::Stream) {
        return spec.isMeasured() ? "liquid-temp" : "gas-cooler-exit";
    }
    return fields.at(static_cast<std::size_t>(spec.condenser.by));
}

} // namespace dewline::network
