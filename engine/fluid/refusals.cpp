#include "engine/fluid/refusals.h"

#include "engine/equilibrium/solution.h"
#include "engine/numerics/roots.h"
#include "engine/refrigerants/freezing.h"

namespace dewline {
namespace {

/// In Pa: so thin that any fluid is an ideal gas, even at its triple point.
constexpr double idealGasPressure = 1e-10;
/// In kg/m³. Any thinner gas is below the lowest pressure, and a search for it may end in underflow.
constexpr double vacuumDensity = 1e-30;

bool isVacuum(Input input) {
    return (input.property == Property::Density && input.value < vacuumDensity) ||
           (input.property == Property::Volume && input.value > 1 / vacuumDensity);
}
/// In ln p. The least enthalpy is only quoted, and its peak is flat.
constexpr double leastEnthalpyTolerance = 1e-3;

Message named(Input input) {
    return Message::list({Message::literal(about(input.property).key), Message::tr("%1", input.quantity())}, " = ");
}

Message aboveDome(const Fluid& fluid, Input line) {
    const bool byTemperature = line.property == Property::Temperature;
    const State top = byTemperature ? fluid.cricondentherm() : fluid.cricondenbar();
    const std::optional<State> bottom = fluid.tryFlash(givenT(fluid.limits().lowestTemperature), givenQ(1));
    const auto of = [&](const State& state) { return Input{line.property, state[line.property]}.quantity(); };
    return Message::tr("%1 has no liquid and vapour together at %2; they coexist from %3 to %4.",
                       fluid.refrigerant().name(), line.quantity(), of(bottom.value_or(top)), of(top));
}

Interval enthalpiesAt(const Fluid& fluid, Input temperature) {
    Interval range{HUGE_VAL, -HUGE_VAL};
    const auto visit = [&](Input other) {
        const std::optional<State> state = fluid.tryFlash(temperature, other);
        if (state) {
            range = range.including(state->enthalpy);
        }
        return state ? -state->enthalpy : -HUGE_VAL;
    };
    visit(givenQ(0));
    const Interval lnPressures{std::log(idealGasPressure),
                               std::log(Limits::extrapolation * fluid.limits().highestPressure)};
    maximiseOverall([&](double lnPressure) { return visit(givenP(std::exp(lnPressure))); }, lnPressures, 40,
                    leastEnthalpyTolerance);
    return range;
}

Message tooCold(const Fluid& fluid, const Message& state, Input first, Input second) {
    const Refrigerant& refrigerant = fluid.refrigerant();
    const Limits limits = fluid.limits();
    const Quantity lowest = kelvin(limits.lowestTemperature);
    Message refusal = Message::tr("%1 is too cold for %2, whose range is %3 to %4.", state, refrigerant.name(), lowest,
                                  kelvin(limits.highestTemperature));
    if (first.property == Property::Pressure && second.property == Property::Quality) {
        const std::optional<State> coldest = fluid.tryFlash(givenT(lowest.value), second);
        refusal = Message::tr("%1 lies below the lowest temperature of %2, %3; at this quality the pressure must be "
                              "from %4 to %5.",
                              state, refrigerant.name(), lowest, pascal(coldest ? coldest->pressure : 0),
                              pascal(fluid.critical().pressure));
    }
    if (const std::optional<Message> reason = fluid.whyRangeIsShort()) {
        refusal = Message::list({refusal, *reason}, " ");
    }
    // Without a given temperature, all that is known is that the state lies below the range.
    const bool isGiven = first.property == Property::Temperature;
    return withTriplePoint(refusal, refrigerant, isGiven ? first.value : std::nextafter(lowest.value, 0.0));
}

} // namespace

Error refusal(const Fluid& fluid, Miss miss, Input first, Input second) {
    if (second.property < first.property) {
        std::swap(first, second);
    }
    miss = miss == Miss::NotConverged && (isVacuum(first) || isVacuum(second)) ? Miss::PressureTooLow : miss;
    const std::string& name = fluid.refrigerant().name();
    const Limits limits = fluid.limits();
    const Message state = Message::list({named(first), named(second)});
    const bool aboutTemperature = miss == Miss::TooCold || miss == Miss::TooHot;
    const bool firstToBlame = first.property == (aboutTemperature ? Property::Temperature : Property::Pressure);
    const std::string field(about((firstToBlame ? first : second).property).key);
    const std::string firstField(about(first.property).key);
    const Quantity hottest = kelvin(Limits::extrapolation * limits.highestTemperature);
    switch (miss) {
    case Miss::TooCold:
        return {Cause::OutOfRange, tooCold(fluid, state, first, second),
                second.property == Property::Quality ? firstField : field};
    case Miss::TooHot:
        return {Cause::OutOfRange,
                Message::tr("%1 is too hot for %2, whose range is %3 to %4, or to %5 by extrapolation.", state, name,
                            kelvin(limits.lowestTemperature), kelvin(limits.highestTemperature), hottest),
                field};
    case Miss::PressureTooHigh:
        return {Cause::OutOfRange,
                Message::tr("%1 needs too high a pressure for %2, whose range ends at %3, or at %4 by extrapolation.",
                            state, name, pascal(limits.highestPressure),
                            pascal(Limits::extrapolation * limits.highestPressure)),
                field};
    case Miss::PressureTooLow:
        return {Cause::OutOfRange,
                Message::tr("%1 is all but a vacuum; the absolute pressure must be above 1e-20 Pa.", state), field};
    case Miss::NoSaturation:
        return {Cause::OutOfRange, aboveDome(fluid, first), firstField};
    case Miss::NoSuchQuality:
        return {Cause::OutOfRange,
                Message::tr("%1 does not reach a quality of %2 at %3, which is beyond its critical point, %4 and %5.",
                            name, second.value, first.quantity(), kelvin(fluid.critical().temperature),
                            pascal(fluid.critical().pressure)),
                firstField};
    case Miss::OnSaturation:
        return {Cause::Ambiguous,
                Message::tr("%1 lies on the saturation line of %2, where T and p do not fix the state; give one of "
                            "them with a quality q from 0 to 1.",
                            state, name),
                "p"};
    case Miss::Unphysical:
        return {Cause::OutOfRange,
                Message::tr("At %1 the equation of %2 is not stable; the fluid is probably solid there.", state, name),
                field};
    case Miss::NoSuchEnthalpy: {
        const Interval range = enthalpiesAt(fluid, first);
        return {Cause::OutOfRange,
                Message::tr("No state of %1 has %2; at this temperature the enthalpy runs from %3 to %4.", name, state,
                            givenH(range.low).quantity(), givenH(range.high).quantity()),
                field};
    }
    case Miss::NotConverged:
        break;
    }
    return {Cause::NotConverged, Message::tr("No state of %1 was found that reproduces %2.", name, state), field};
}

} // namespace dewline
