#include "engine/fluid/fluid.h"

#include "engine/equilibrium/flash.h"
#include "engine/fluid/refusals.h"

namespace dewline {
namespace {

using C = Coordinate;

/// A quality this near 0 or 1 is the rounding of a boundary state.
constexpr double qualityNoise = 1e-13;
/// Densities that agree to this part are of one sheet of a fold; the two differ by percents.
constexpr double sameSheet = 1e-4;
/// In ln p. A fold's two liquids are felt this far from its pressure.
constexpr double nearFold = 0.1;

/// Of a coarse envelope. Beyond this, refused steps cost more than longer ones save.
constexpr double coarseness = 200;

/// Fills the mole fractions, and returns the mass density.
double readPhase(const Surface& surface, const double* lnConcentrations, PerComponent& fractions) {
    double moles = 0;
    double mass = 0;
    for (std::size_t i = 0; i < surface.size(); ++i) {
        moles += fractions[i] = std::exp(lnConcentrations[i]);
        mass += fractions[i] * surface.molarMasses()[i];
    }
    for (std::size_t i = 0; i < surface.size(); ++i) {
        fractions[i] /= moles;
    }
    return mass;
}

Phase phaseOfQuality(double quality) {
    if (quality > 0 && quality < 1) {
        return Phase::TwoPhase;
    }
    return quality == 0 ? Phase::Liquid : Phase::Vapour;
}

Phase phaseOutsideDome(const PhasePoint& point, const Coordinates& critical) {
    if (point.lnTemperature < critical[C::LnTemperature]) {
        return point.lnDensity > critical[C::LnDensity] ? Phase::Liquid : Phase::Vapour;
    }
    return std::log(point.pressure) >= critical[C::LnPressure] ? Phase::Supercritical : Phase::Vapour;
}

/// The answer repeats its inputs to the last digit.
void restore(State& state, Input input) {
    if (input.property == Property::Quality) {
        state.quality = input.value;
        state.phase = phaseOfQuality(input.value);
        return;
    }
    if (input.property == Property::InternalEnergy) { // the other input has been restored before
        state.enthalpy = input.value + state.pressure / state.density;
        return;
    }
    const std::array members{&State::temperature, &State::pressure, &State::density,
                             &State::density,     &State::enthalpy, &State::entropy};
    state.*members.at(static_cast<std::size_t>(input.property)) = input.value;
}

} // namespace

Fluid::Fluid(const Refrigerant& refrigerant, std::shared_ptr<const HelmholtzModel> model, Provenance provenance,
             std::shared_ptr<const TransportModel> transport, Tracing tracing)
    : PropertySource(refrigerant, std::move(provenance)),
      _prepared(std::make_shared<Prepared>(refrigerant, std::move(model), tracing == Tracing::Coarse ? coarseness : 1)),
      _limits(refrigerant.limits()), _transport(std::move(transport)),
      _gasConstant(_prepared->surface.gasConstant() / refrigerant.molarMass()) {
    _limits.lowestTemperature = _prepared->envelope.lowestTemperature();
    const bool isWater = refrigerant.isPure() && refrigerant.component(0).name == "R718";
    if (isWater || !(setReference(ReferenceState::Iir) || setReference(ReferenceState::Nbp) ||
                     setReference(ReferenceState::Ashrae))) {
        if (!setReference(ReferenceState::Triple)) {
            throw Error(
                Cause::NotCovered,
                Message::tr("%1 has no bubble point that could serve as its reference state.", refrigerant.name()));
        }
    }
}

const HelmholtzModel& Fluid::model() const {
    return _prepared->surface.model();
}

std::optional<State> Fluid::anchor(ReferenceState reference) const {
    const std::array places{givenT(zeroCelsius), givenT(zeroCelsius - 40), givenP(standardAtmosphere),
                            givenT(std::max(_limits.lowestTemperature, refrigerant().limits().lowestTemperature))};
    return tryFlash(places.at(static_cast<std::size_t>(reference)), givenQ(0));
}

bool Fluid::setReference(ReferenceState reference) {
    _enthalpyOffset = _entropyOffset = 0;
    const std::optional<State> liquid = anchor(reference);
    if (!liquid) {
        return false;
    }
    const bool isIir = reference == ReferenceState::Iir;
    const double flowWork = reference == ReferenceState::Triple ? liquid->pressure / liquid->density : 0;
    _enthalpyOffset = (isIir ? 200e3 : flowWork) - liquid->enthalpy;
    _entropyOffset = (isIir ? 1e3 : 0) - liquid->entropy;
    _reference = reference;
    return true;
}

Fluid Fluid::withReference(ReferenceState reference) const {
    Fluid result = *this;
    if (result.setReference(reference)) {
        return result;
    }
    std::vector<std::string> available;
    for (const auto& [other, key] : referenceStateKeys) {
        if (anchor(other)) {
            available.emplace_back(key);
        }
    }
    throw Error(Cause::OutOfRange,
                Message::tr("The %1 reference state lies outside the range of %2; it has: %3.",
                            referenceStateName(reference), refrigerant().name(), Message::list(available)),
                "reference");
}

Fluid Fluid::withProvenance(Provenance provenance) const {
    Fluid result = *this;
    result.setProvenance(std::move(provenance));
    return result;
}

Fixed Fluid::toSolver(Input input) const {
    switch (input.property) {
    case Property::Temperature:
        return {C::LnTemperature, std::log(input.value)};
    case Property::Pressure:
        return {C::LnPressure, std::log(input.value)};
    case Property::Density:
        return {C::LnDensity, std::log(input.value / refrigerant().molarMass())};
    case Property::Volume:
        return {C::LnDensity, -std::log(input.value * refrigerant().molarMass())};
    case Property::Enthalpy:
    case Property::InternalEnergy:
        return {input.property == Property::Enthalpy ? C::Enthalpy : C::InternalEnergy,
                (input.value - _enthalpyOffset) / (_gasConstant * _prepared->surface.temperatureScale())};
    case Property::Entropy:
        return {C::Entropy, (input.value - _entropyOffset) / _gasConstant};
    default:
        return {C::Quality, input.value};
    }
}

State Fluid::toState(const Solution& solution) const {
    const Surface& surface = _prepared->surface;
    State state;
    state.caution = solution.caution;
    state.twinPressure = solution.twinPressure;
    state.hasLoosePressure = solution.hasLoosePressure;
    state.enthalpy = solution.at(C::Enthalpy) * _gasConstant * surface.temperatureScale() + _enthalpyOffset;
    state.entropy = solution.at(C::Entropy) * _gasConstant + _entropyOffset;
    if (const PhasePoint* point = solution.onePhase()) {
        state.phase = phaseOutsideDome(*point, _prepared->envelope.critical().at);
        state.temperature = point->temperature;
        state.pressure = point->pressure;
        state.density = point->density * refrigerant().molarMass();
        return state;
    }
    const auto& [unknowns, at] = std::get<Equilibrium>(solution.found);
    state.temperature = std::exp(at[C::LnTemperature]);
    state.pressure = std::exp(at[C::LnPressure]);
    state.density = std::exp(at[C::LnDensity]) * refrigerant().molarMass();
    Split& split = state.split.emplace();
    split.liquidDensity = readPhase(surface, &unknowns[firstLiquidSlot], split.liquid);
    split.vapourDensity = readPhase(surface, &unknowns[firstLiquidSlot + surface.size()], split.vapour);
    split.separation = std::max(0.0, at[C::Separation]);
    // At a low pressure the least trace of vapour matters to the volume, so only rounding noise is taken for none.
    const double quality = at[C::Quality];
    const bool isLiquid = quality < qualityNoise * split.vapourDensity / split.liquidDensity;
    restore(state, givenQ(isLiquid || quality > 1 - qualityNoise ? std::round(quality) : quality));
    return state;
}

std::variant<State, Miss> Fluid::attempt(Input first, Input second) const {
    std::tie(first, second) = checkedInputs(first, second);
    checkPair(first.property, second.property);
    const Solution solution = dewline::flash(*_prepared, toSolver(first), toSolver(second));
    if (const Miss* miss = solution.miss()) {
        return *miss;
    }
    State state = toState(solution);
    restore(state, first);
    restore(state, second);
    return state;
}

std::optional<State> Fluid::tryFlash(Input first, Input second) const {
    const std::variant<State, Miss> outcome = attempt(first, second);
    const State* state = std::get_if<State>(&outcome);
    return state != nullptr ? std::optional(*state) : std::nullopt;
}

State Fluid::flash(Input first, Input second) const {
    const std::variant<State, Miss> outcome = attempt(first, second);
    if (const Miss* miss = std::get_if<Miss>(&outcome)) {
        throw refusal(*this, *miss, first, second);
    }
    return std::get<State>(outcome);
}

bool Fluid::isNearFold(const State& state) const {
    const std::optional<Fold>& fold = _prepared->envelope.fold();
    return fold && fold->lnTemperatures.contains(std::log(state.temperature)) &&
           std::abs(std::log(state.pressure) - fold->lnPressure) < nearFold;
}

std::optional<Message> Fluid::whyRangeIsShort() const {
    constexpr double slightShortfall = 0.01; // K; the envelope keeps about that much clear of its last node
    const Quantity own = kelvin(refrigerant().limits().lowestTemperature);
    if (_limits.lowestTemperature < own.value + slightShortfall) {
        return std::nullopt;
    }
    return _prepared->envelope.gotStuck()
               ? Message::tr("The range would begin at %1, but the phase boundary could not be followed that far.", own)
               : Message::tr("The range would begin at %1, but the equation has no stable liquid that cold.", own);
}

State Fluid::critical() const {
    return toState({_prepared->envelope.critical()});
}

State Fluid::cricondentherm() const {
    return toState({_prepared->envelope.highest(C::LnTemperature)});
}

State Fluid::cricondenbar() const {
    return toState({_prepared->envelope.highest(C::LnPressure)});
}

std::vector<State> Fluid::boundaryStates(Input line) const {
    const Fixed fixed = toSolver(line);
    const bool isOrdered = fixed.coordinate == C::LnTemperature || fixed.coordinate == C::LnPressure;
    TwoPhaseSystem system(_prepared->surface);
    std::vector<State> result;
    for (const Edge& edge : isOrdered ? _prepared->envelope.edges(fixed) : _prepared->envelope.crossings(fixed)) {
        const std::optional<Equilibrium> point = edge.path->exact(system, edge.crossing, fixed);
        if (point && _prepared->lnTemperatures.contains(point->at[C::LnTemperature])) {
            State& state = result.emplace_back(toState({*point}));
            restore(state, givenQ(edge.isDew ? 1 : 0));
            restore(state, line.property == Property::Volume ? givenRho(1 / line.value) : line);
        }
    }
    return result;
}

std::optional<State> Fluid::atSeparation(double separation, double quality) const {
    const Envelope& envelope = _prepared->envelope;
    TwoPhaseSystem system(_prepared->surface);
    const std::optional<Equilibrium> point =
        envelope.tip().atOrSolved(system, envelope.guess(separation, quality), separation, quality);
    if (!point) {
        return std::nullopt;
    }
    State state = toState({*point});
    restore(state, givenQ(quality));
    if (isNearFold(state)) { // only one of the two sheets counts
        const std::optional<State> onSheet = tryFlash(givenP(state.pressure), givenQ(quality));
        return onSheet && std::abs(onSheet->density / state.density - 1) < sameSheet ? onSheet : std::nullopt;
    }
    return state;
}

} // namespace dewline
