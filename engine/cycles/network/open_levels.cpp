#include "engine/cycles/network/components.h"
#include "engine/cycles/network/level_solver.h"

namespace dewline::network {
namespace {

/// In K for each unit of ln p: how a refrigerant's saturation temperature usually rises.
constexpr double saturationSlope = 35;
/// In ln p, 4 µK: forty times what the search for a dip leaves of a pinch.
constexpr double pinchTolerance = 1e-7;
/// In K. A pinch that is missed by more was not reached.
constexpr double pinchMissed = 1e-3;
/// In ln p, for the levels whose excess comes straight from flashes.
constexpr double smoothTolerance = 1e-10;
/// In K, or of an efficiency: a hundred times what that tolerance leaves.
constexpr Interval smoothExcess{-1e-6, 1e-6};
/// As a part of the critical pressure. Above it the dome is too narrow to condense or boil in.
constexpr double topOfDome = 0.998;

double saturationPressure(const WorkingFluid& fluid, double temperature, double quality) {
    const double highest = topOfDome * fluid.critical().pressure;
    const double limit = fluid.flash(givenP(highest), givenQ(quality)).temperature;
    return temperature >= limit ? highest : fluid.flash(givenT(temperature), givenQ(quality)).pressure;
}

std::vector<TemperatureGap> placesIn(const Draft& draft, std::string_view key) {
    const auto [warm, cold] = draft.network.sides(*std::ranges::find(draft.network.couplings(), key, &Coupling::key));
    return narrowPlaces(*warm, *cold);
}

/// The range of the level keeps the pinch at the cold end. Left in, it would hide how much room the others have.
double sinkExcess(const Draft& draft) {
    std::vector<TemperatureGap> places = placesIn(draft, "sink");
    places.erase(places.begin());
    return pinchAmong(places).kelvin - draft.spec.condenser.sink.pinch;
}

OpenLevel meanEvaporating(const PlantSpec& spec, const WorkingFluid& fluid) {
    const double wanted = nominalEvaporating(spec, fluid.circuit());
    const std::string field = lowSideField(spec, fluid.circuit());
    const auto excess = [&fluid, wanted](const Draft& draft) {
        const Component& evaporator = *draft.network.find("evaporator", fluid.circuit());
        return fluid.meanBoilingPoint(draft.network.state(evaporator.inlets[0]),
                                      draft.network.state(evaporator.outlets[0])) -
               wanted;
    };
    // The answer lies between the pressures that have this dew point and this bubble point.
    const double start = blaming(field, [&] {
        return std::sqrt(fluid.flash(givenT(wanted), givenQ(1)).pressure * saturationPressure(fluid, wanted, 0));
    });
    return {fluid.circuit() == 0 ? &Trial::lowPressure : &Trial::upperLowPressure,
            start,
            {1e-3 * start, fluid.critical().pressure},
            excess,
            saturationSlope,
            smoothTolerance,
            smoothExcess,
            Error(Cause::OutOfRange, Message::tr("No evaporator pressure gives that mean temperature."), field),
            true};
}

/// The highest pressure that keeps the source's pinch.
OpenLevel underSource(const EvaporatorSpec& evaporator, const WorkingFluid& fluid) {
    const StreamSpec& source = evaporator.source;
    const double warmestExit = source.inlet - source.pinch;
    const bool isByTemperature = evaporator.exitBy == ExitBy::Temperature;
    if (isByTemperature && evaporator.exitTemperature > warmestExit + pinchMissed) {
        throw Error(
            Cause::BadInput,
            Message::tr("With its pinch, the source can warm the vapour to %1 at most; lower the suction temperature.",
                        kelvin(warmestExit)),
            "suction-temp");
    }
    const double superheat = evaporator.circulation ? 0 : evaporator.superheat;
    const double highest = blaming("source-inlet", [&] {
        return saturationPressure(fluid, isByTemperature ? evaporator.exitTemperature : warmestExit - superheat, 1);
    });
    // A fixed exit keeps its own distance from the source, which says nothing of the pressure.
    const auto excess = [=](const Draft& draft) {
        if (const Component& side = *draft.network.find("evaporator");
            draft.network.state(side.inlets[0]).enthalpy >= draft.network.state(side.outlets[0]).enthalpy) {
            return 0.0; // the high side is at fault, and a lower pressure would only hide that
        }
        std::vector<TemperatureGap> places = placesIn(draft, "source");
        places.resize(places.size() - (isByTemperature ? 1 : 0));
        return source.pinch - pinchAmong(places).kelvin;
    };
    const double start =
        blaming("source-outlet", [&] { return saturationPressure(fluid, source.outlet - source.pinch, 0); });
    return {&Trial::lowPressure,
            start,
            {1e-3 * highest, highest},
            excess,
            saturationSlope,
            pinchTolerance,
            {-HUGE_VAL, pinchMissed},
            Error(Cause::OutOfRange,
                  Message::tr("No evaporator pressure keeps the source's pinch; lower the pinch or the pressure drop."),
                  "pinch-source"),
            true};
}

/// The lowest condensing pressure that keeps the sink's pinch.
OpenLevel overSink(const CondenserSpec& condenser, const WorkingFluid& fluid) {
    const StreamSpec& sink = condenser.sink;
    const double coldestExit = sink.inlet + sink.pinch;
    const bool isByDifference = condenser.exitBy == ExitBy::Difference;
    if (!isByDifference && condenser.exitTemperature < coldestExit - pinchMissed) {
        throw Error(
            Cause::BadInput,
            Message::tr("With its pinch, the sink can cool the liquid to %1 at most; raise the liquid's temperature.",
                        kelvin(coldestExit)),
            "liquid-temp");
    }
    const Error refusal(Cause::OutOfRange,
                        Message::tr("%1 cannot heat this sink while it condenses, since its critical point is at %2; "
                                    "use a transcritical cycle with a gas cooler.",
                                    fluid.refrigerant().name(), kelvin(fluid.critical().temperature)),
                        "sink-outlet");
    const double bubblePoint = isByDifference ? coldestExit + condenser.subcooling : condenser.exitTemperature;
    const Interval range{blaming("sink-inlet", [&] { return saturationPressure(fluid, bubblePoint, 0); }) +
                             condenser.pressureDrop,
                         topOfDome * fluid.critical().pressure};
    if (range.width() <= 0) {
        throw Error(refusal);
    }
    const double start = saturationPressure(fluid, std::lerp(sink.inlet, sink.outlet, 0.75) + sink.pinch, 1);
    return {&Trial::highPressure,     start,  range, sinkExcess, saturationSlope, pinchTolerance,
            {-pinchMissed, HUGE_VAL}, refusal};
}

/// The coldest exit that keeps the sink's pinch.
OpenLevel gasCoolerExit(const PlantSpec& spec, const WorkingFluid& fluid) {
    const StreamSpec& sink = spec.condenser.sink;
    const Interval range{sink.inlet + sink.pinch, sink.outlet + sink.pinch};
    const auto excess = [=](const Draft& draft) { // room to spare at the coldest exit is no miss
        const bool isColdest = draft.levels.back().liquid.temperature <= range.low * (1 + smoothTolerance);
        return std::min(sinkExcess(draft), isColdest ? 0 : HUGE_VAL);
    };
    const bool mayCondense = !spec.gasCooler.isOptimised && spec.gasCooler.pressure < fluid.critical().pressure;
    const Message refusal =
        mayCondense
            ? Message::tr(
                  "At %1 this sink cannot condense all of the gas; raise the high pressure, or use a condenser.",
                  pascal(spec.gasCooler.pressure))
            : Message::tr("The discharge is colder than the sink's outlet plus the pinch, %1; raise the high pressure "
                          "or the superheat.",
                          kelvin(range.high));
    // In ln T, which counts nine times as many kelvin as ln p does.
    return {&Trial::gasCoolerExit,
            range.low,
            range,
            excess,
            0.5 * range.low,
            0.1 * pinchTolerance,
            {-pinchMissed, pinchMissed},
            Error(Cause::OutOfRange, refusal, "high-pressure")};
}

/// The separator's pressure at which the ejector has its efficiency.
OpenLevel ejectorLift() {
    const auto excess = [](const Draft& draft) {
        return dynamic_cast<const Ejector&>(*draft.network.find("ejector")).efficiency(draft.network) -
               draft.spec.ejectorEfficiency;
    };
    constexpr double usualLift = 1.02;
    constexpr double usualSlope = 2;
    return {&Trial::ejectorLift,
            usualLift,
            {1 + smoothTolerance, 100},
            excess,
            usualSlope,
            smoothTolerance,
            smoothExcess,
            Error(Cause::OutOfRange,
                  Message::tr("At no pressure in the separator does the ejector carry the evaporator's flow; cool the "
                              "high side further, or raise its pressure."),
                  "ejector-eta")};
}

} // namespace

std::vector<OpenLevel> openLevels(const PlantSpec& spec, const std::vector<WorkingFluid>& fluids) {
    std::vector<OpenLevel> levels;
    for (const WorkingFluid& fluid : fluids) {
        const SetBy by = fluid.circuit() == 0 ? spec.evaporator.by : SetBy::Temperature;
        if (by == SetBy::Stream) {
            levels.push_back(underSource(spec.evaporator, fluid));
        } else if (by == SetBy::Temperature && spec.glide == Glide::Mean) {
            levels.push_back(meanEvaporating(spec, fluid));
        }
    }
    if (const Layout& layout = layoutNamed(spec.layout); layout.hasEjector && !layout.hasReceiver) {
        levels.push_back(ejectorLift());
    }
    if (spec.condenser.by == SetBy::Stream) {
        levels.push_back(spec.gasCooler.isUsed ? gasCoolerExit(spec, fluids.back())
                                               : overSink(spec.condenser, fluids.back()));
    }
    return levels;
}

} // namespace dewline::network
