#include "engine/cycles/circuit.h"
#include "engine/cycles/saturation_offsets.h"
#include "engine/numerics/roots.h"
namespace dewline {
namespace {

/// Runs a flash, and blames any failure on one input.
template <typename Flash>
State blaming(const std::string& field, const Flash& flash) {
    try {
        return flash();
    } catch (const Error& error) {
        throw Error(error.cause(), error.message(), field);
    }
}

double temperatureAt(const Fluid& fluid, double pressure, double quality) {
    return fluid.flash(givenP(pressure), givenQ(quality)).temperature;
}

double condensingPressure(const Fluid& fluid, double temperature, Glide glide) {
    const double dew = fluid.flash(givenT(temperature), givenQ(glide == Glide::Bubble ? 0 : 1)).pressure;
    if (glide != Glide::Mean || fluid.refrigerant().isPure()) {
        return dew;
    }
    const double bubble =
        std::min(fluid.flash(givenT(temperature), givenQ(0)).pressure, fluid.critical().pressure * (1 - 1e-7));
    const auto excess = [&](double pressure) {
        return 0.5 * (temperatureAt(fluid, pressure, 0) + temperatureAt(fluid, pressure, 1)) - temperature;
    };
    const Root pressure = solveBetween(excess, {dew * (1 - 1e-8), bubble * (1 + 1e-8)}, 1e-11 * dew);
    if (!pressure.found()) {
        throw Error(pressure.isLost() ? Cause::NotConverged : Cause::OutOfRange,
                    Message::tr("No pressure below the critical one gives a mean condensing temperature of %1.",
                                kelvin(temperature)));
    }
    return pressure.x;
}

} // namespace

Circuit::Circuit(Plant& plant, std::size_t index)
    : _plant(plant), _index(index), _fluid(*plant.cycle.fluids.at(index)) {
    findEvaporator();
    findCondenser();
    if (_low + spec().evaporatorDrop < _high - spec().condenserDrop - spec().liquidDrop) {
        return;
    }
    const std::string field =
        !isLowest() ? "cascade" : (cycleParameter("evap").applies(spec()) ? "evap" : "evap-pressure");
    if (_low < _high) {
        throw Error(Cause::BadInput,
                    Message::tr("The pressure drops use up the whole %1 between the two pressures; lower them.",
                                Quantity{_high - _low, Dimension::PressureDifference}),
                    "dp-evaporator");
    }
    throw Error(
        Cause::BadInput,
        Message::tr("%1 would evaporate at %2, which is not below the high side's %3; evaporate below that.",
                    _fluid.refrigerant().name(), kelvin(temperatureAt(_fluid, _low, 1)),
                    _high < _fluid.critical().pressure ? kelvin(temperatureAt(_fluid, _high, 1)) : pascal(_high)),
        field);
}

void Circuit::findEvaporator() {
    CycleSpec& s = _plant.cycle.spec;
    const bool byPressure = isLowest() && (s.isMeasured() || s.evaporatorBy == Level::Pressure);
    const double nominal = isLowest() ? s.evaporatingTemperature : s.cascadeTemperature - s.approach;
    const State dew = blaming(byPressure ? "evap-pressure" : (isLowest() ? "evap" : "cascade"), [&] {
        return _fluid.flash(byPressure ? givenP(s.evaporatingPressure) : givenT(nominal + _plant.dewShifts.at(_index)),
                            givenQ(1));
    });
    _low = dew.pressure;
    if (s.isMeasured() && s.suctionTemperature < dew.temperature) {
        throw Error(Cause::BadInput,
                    Message::tr("The suction line is below the dew point at its pressure, %1: liquid is returning, or "
                                "a reading is wrong.",
                                kelvin(dew.temperature)),
                    "suction-temp");
    }
    const double superheat = s.isMeasured() ? s.suctionTemperature - dew.temperature : s.superheat;
    _vapour =
        blaming(s.isMeasured() ? "suction-temp" : "superheat", [&] { return superheated(_fluid, _low, superheat); });
    if (isLowest()) {
        _plant.cycle.superheat = superheat;
        _plant.cycle.lowPressure = s.evaporatingPressure = _low;
        s.evaporatingTemperature = byPressure ? dew.temperature : nominal;
    }
}

void Circuit::findGasCooler() {
    const CycleSpec& s = spec();
    _plant.cycle.highPressure = _high = s.isMeasured() ? s.condensingPressure : s.highPressure;
    _plant.sinkTemperature = s.isMeasured() ? s.liquidTemperature : s.gasCoolerExit;
    _liquid = blaming(s.isMeasured() ? "liquid-temp" : "gas-cooler-exit",
                      [&] { return _fluid.flash(givenT(_plant.sinkTemperature), givenP(_high - s.condenserDrop)); });
}

void Circuit::findCondenser() {
    CycleSpec& s = _plant.cycle.spec;
    const State critical = _fluid.critical();
    if (isHighest() && (s.isMeasured() ? s.condensingPressure >= critical.pressure : s.transcritical)) {
        findGasCooler();
        return;
    }
    const bool byPressure = isHighest() && (s.isMeasured() || s.condenserBy == Level::Pressure);
    const double nominal = isHighest() ? s.condensingTemperature : s.cascadeTemperature;
    const std::string field = byPressure ? "cond-pressure" : (isHighest() ? "cond" : "cascade");
    if (byPressure ? s.condensingPressure >= critical.pressure : nominal >= critical.temperature) {
        throw Error(Cause::OutOfRange,
                    Message::tr("%1 cannot condense at %2, above its critical point, %3; condense below that, or use a "
                                "transcritical cycle with a gas cooler.",
                                _fluid.refrigerant().name(),
                                byPressure ? pascal(s.condensingPressure) : kelvin(nominal),
                                byPressure ? pascal(critical.pressure) : kelvin(critical.temperature)),
                    field);
    }
    const State bubble = blaming(field, [&] {
        _high = byPressure ? s.condensingPressure : condensingPressure(_fluid, nominal, s.glide);
        return _fluid.flash(givenP(std::max(_high - s.condenserDrop, _low)), givenQ(0));
    });
    if (s.isMeasured() && s.liquidTemperature > bubble.temperature) {
        throw Error(Cause::BadInput,
                    Message::tr("The liquid line is above the bubble point at its pressure, %1: it holds flash gas, or "
                                "a reading is wrong.",
                                kelvin(bubble.temperature)),
                    "liquid-temp");
    }
    const double subcooling = s.isMeasured() ? bubble.temperature - s.liquidTemperature : s.subcooling;
    _liquid = blaming(s.isMeasured() ? "liquid-temp" : "subcool",
                      [&] { return subcooled(_fluid, bubble.pressure, subcooling); });
    if (isHighest()) {
        const double dew = temperatureAt(_fluid, _high, 1);
        _plant.sinkTemperature = 0.5 * (dew + bubble.temperature);
        _plant.cycle.subcooling = subcooling;
        _plant.cycle.highPressure = s.condensingPressure = _high;
        s.condensingTemperature = byPressure ? dew : nominal;
    }
}

double Circuit::middlePressure() {
    CycleSpec& s = _plant.cycle.spec;
    const double middle = s.middleRule == PressureRule::Geometric ? std::sqrt(_low * _high) : s.middlePressure;
    const Interval possible{_low + s.evaporatorDrop,
                            std::min(_high - s.condenserDrop - s.liquidDrop, _fluid.critical().pressure)};
    if (middle <= possible.low || middle >= possible.high) {
        throw Error(Cause::BadInput,
                    Message::tr("The middle pressure, %1, must be between %2 and %3.", pascal(middle),
                                pascal(possible.low), pascal(possible.high)),
                    "middle-pressure");
    }
    _plant.cycle.middlePressure = s.middlePressure = middle;
    return middle;
}

void Circuit::requireNoGlide(double pressure) const {
    constexpr double negligibleGlide = 0.2;
    const double glide = temperatureAt(_fluid, pressure, 1) - temperatureAt(_fluid, pressure, 0);
    if (glide > negligibleGlide) {
        throw Error(Cause::BadInput,
                    Message::tr("A tank would split %1, which has a glide of %2; use the economizer layout.",
                                _fluid.refrigerant().name(), kelvinDifference(glide)),
                    "layout");
    }
    if (!_fluid.refrigerant().isPure()) {
        _plant.cycle.warnings.push_back(
            Message::tr("The tank splits %1 slightly, which is neglected; the economizer layout is exact for blends.",
                        _fluid.refrigerant().name()));
    }
}

} // namespace dewline
