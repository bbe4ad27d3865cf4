#include "engine/equilibrium/critical_point.h"
#include "engine/equilibrium/solution.h"
#include "engine/fluid/fluid.h"
#include "engine/refrigerants/freezing.h"
#include "engine/transport/surface_tension.h"
#include "engine/transport/transport_model.h"

namespace dewline {
namespace {

using P = Property;

/// Below this the stiffness is rounding, and the state a pure fluid's critical point, where cp is infinite.
constexpr double criticalStiffness = 1e-9;

void addDerivatives(const PhasePoint& point, double gasConstant, const State& state, Properties& result) {
    const Residual& alpha = point.residual;
    const double z = state.pressure / (state.density * gasConstant * state.temperature);
    const double cv = point.isochoricHeatCapacity;
    const double thermal = alpha.thermalPressure();
    const double adiabaticStiffness = alpha.stiffness() + thermal * thermal / cv;
    result[P::FugacityCoefficient] = std::exp(alpha.value + z - 1) / z;
    result[P::IsochoricHeatCapacity] = gasConstant * cv;
    result[P::SpeedOfSound] = std::sqrt(gasConstant * state.temperature * adiabaticStiffness);
    result[P::JouleThomson] = (alpha.byRhoT - alpha.byRhoRho) / (state.density * gasConstant * cv * adiabaticStiffness);
    if (alpha.stiffness() > criticalStiffness) {
        result[P::HeatCapacityRatio] = adiabaticStiffness / alpha.stiffness();
        result[P::IsobaricHeatCapacity] = gasConstant * cv * adiabaticStiffness / alpha.stiffness();
    }
}

bool liquidWouldSplit(const Surface& surface, const State& state) {
    if (!state.split && state.phase != Phase::Liquid) {
        return false;
    }
    const PerComponent& x = state.split ? state.split->liquid : surface.refrigerant().moleFractions();
    const double molarMass = surface.molarMassOf(x);
    return surface.wouldSplit(state.temperature, (state.split ? state.split->liquidDensity : state.density) / molarMass,
                              x);
}

/// From bubble to dew point at the state's pressure, as in an evaporator.
std::optional<double> latentHeat(const Fluid& fluid, const State& state) {
    const auto end = [&](double quality) {
        return state.quality == quality ? state : fluid.tryFlash(givenP(state.pressure), givenQ(quality));
    };
    const std::optional<State> bubble = end(0);
    const std::optional<State> dew = end(1);
    return bubble && dew ? std::optional(dew->enthalpy - bubble->enthalpy) : std::nullopt;
}

void setTransport(Property property, const TransportValue& found, Properties& result) {
    result[property] = found.value;
    result.methods.at(static_cast<std::size_t>(property)) = found.method;
    if (!found.value) {
        result.notes.push_back(Message::tr("%1: %2", about(property).name, found.whyNone));
    }
}

void addSurfaceTension(const Prepared& fluid, const State& state, Properties& result) {
    const PerComponent& liquid = state.split.value().liquid;
    const auto criticalTemperature = [&] {
        return state.quality == 0.0 ? std::exp(fluid.envelope.critical().at[Coordinate::LnTemperature])
                                    : criticalTemperatureOf(fluid, liquid);
    };
    setTransport(P::SurfaceTension,
                 surfaceTension(fluid.surface.refrigerant(), state.temperature, liquid, criticalTemperature), result);
}

/// `result` holds the pressure and the heat capacities already.
void addTransport(const TransportModel& model, const Surface& surface, const PhasePoint& point, Properties& result) {
    const double molarMass = surface.refrigerant().molarMass();
    const double cp = result[P::IsobaricHeatCapacity].value_or(NAN);
    const auto [viscosity, conductivity] =
        model.at({surface.model(), surface.refrigerant(), point.temperature, point.density, result[P::Pressure].value(),
                  point.residual, cp * molarMass, result[P::IsochoricHeatCapacity].value() * molarMass});
    setTransport(P::Viscosity, viscosity, result);
    setTransport(P::Conductivity, conductivity, result);
    if (viscosity.value && conductivity.value) {
        setTransport(P::Prandtl,
                     TransportValue::checked(*viscosity.value * cp / *conductivity.value,
                                             std::max(viscosity.method, conductivity.method)),
                     result);
    }
}

} // namespace

std::vector<std::string> Fluid::citations() const {
    std::vector<std::string> lines = provenance().sources;
    for (const std::vector<std::string>& more :
         {_transport ? _transport->sources() : std::vector<std::string>(), surfaceTensionSources(refrigerant())}) {
        lines.insert(lines.end(), more.begin(), more.end());
    }
    return lines;
}

bool Fluid::isExtrapolated(const State& state) const {
    return _limits.isExceededBy(state.temperature, state.pressure) || mayHoldSolid(refrigerant(), state.temperature);
}

Messages Fluid::warnings(const State& state) const {
    Messages result = provenance().warnings;
    std::ranges::move(ownWarnings(state), std::back_inserter(result));
    return result;
}

Messages Fluid::ownWarnings(const State& state) const {
    Messages result;
    if (_limits.isTooHot(state.temperature)) {
        result.push_back(Message::tr("The equation of %1 is extrapolated above %2.", refrigerant().name(),
                                     kelvin(_limits.highestTemperature)));
    }
    if (_limits.isTooCompressed(state.pressure)) {
        result.push_back(Message::tr("The equation of %1 is extrapolated above %2.", refrigerant().name(),
                                     pascal(_limits.highestPressure)));
    }
    if (mayHoldSolid(refrigerant(), state.temperature)) {
        result.push_back(solidWarning(refrigerant()));
    }
    if (!refrigerant().isPure() && liquidWouldSplit(_prepared->surface, state)) {
        result.push_back(Message::tr("The equations would part this liquid into two liquids, which is not modelled; "
                                     "this is the answer for one liquid, and others may fit."));
    }
    if (isNearFold(state)) {
        result.push_back(
            Message::tr("Here the equation of %1 has two different liquids, so its values jump and are uncertain.",
                        refrigerant().name()));
    }
    if (state.hasLoosePressure) {
        result.push_back(Message::tr("Here the enthalpy hardly changes with pressure, so T and h fix the pressure and "
                                     "the density only roughly."));
    }
    if (state.twinPressure) {
        result.push_back(Message::tr("Another state fits these inputs too: the fluid compressed to %1. This is the one "
                                     "at the lower pressure.",
                                     pascal(*state.twinPressure)));
    } else if (state.caution == Caution::AnotherStateFits) {
        result.push_back(
            Message::tr("Another state fits these inputs too; this is the one at the lower pressure or temperature."));
    } else if (state.caution == Caution::NearSaturation) {
        result.push_back(Message::tr("T and p are within 0.05 % of saturation, so rounding them could change the "
                                     "phase; for a saturated state give a quality q."));
    }
    return result;
}

Properties Fluid::properties(const State& state) const {
    Properties result{
        .phase = state.phase, .split = state.split, .warnings = warnings(state), .notes = provenance().notes};
    for (const Property property :
         {P::Temperature, P::Pressure, P::Density, P::Volume, P::Enthalpy, P::Entropy, P::InternalEnergy}) {
        result[property] = state[property];
    }
    result[P::Quality] = state.quality;
    result[P::Compressibility] = state.pressure / (state.density * _gasConstant * state.temperature);
    if (state.quality) {
        result[P::LatentHeat] = latentHeat(*this, state);
        addSurfaceTension(*_prepared, state, result);
    }
    if (!state.quality && state.phase != Phase::Supercritical) {
        const bool isLiquid = state.phase == Phase::Liquid;
        if (const std::optional<State> edge = tryFlash(givenP(state.pressure), givenQ(isLiquid ? 0 : 1))) {
            result[isLiquid ? P::Subcooling : P::Superheat] = std::abs(state.temperature - edge->temperature);
        }
    }
    if (state.phase == Phase::TwoPhase) {
        result.notes.push_back(
            Message::tr("A two-phase state has no viscosity or conductivity; ask for q = 0 or q = 1."));
        return result;
    }
    const PhasePoint point =
        _prepared->surface.at(std::log(state.temperature), std::log(state.density / refrigerant().molarMass()));
    addDerivatives(point, _gasConstant, state, result);
    if (_transport) {
        addTransport(*_transport, _prepared->surface, point, result);
    } else {
        result.notes.push_back(Message::tr("Viscosity and conductivity are only given with the reference model."));
    }
    return result;
}

} // namespace dewline
