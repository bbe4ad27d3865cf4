// Vapour–liquid equilibrium of n components as one system of 2n + 2 equations: n equal chemical potentials, equal
// pressures, n − 1 balances of the components, and any two specifications. The unknowns are ln T, the vapour fraction,
// and the logarithms of both phases' molar concentrations. With concentrations for variables, as in the isochoric
// thermodynamics of Bell and Deiters (AIChE J. 64, 2018, 2745), no density has to be solved for inside a step.
//
// The Jacobian is exact, so from the envelope's start Newton's method takes two or three steps. It has false
// solutions: the trivial one of two equal phases, and phases on the loops inside a multiparameter equation's dome. An
// iteration that drifts towards either is given up, not followed.
#include "engine/equilibrium/two_phase_system.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dewline {
namespace {

/// The equations count as solved below this, a thousandth of inputReproduced.
constexpr double equationsMet = 1e-11;
/// Below this Separation a small error in the equations hides a large one in the phases, so they are solved to their
/// rounding.
constexpr double wellSeparated = 0.5;
/// That rounding, at best.
constexpr double equationsMetNearCritical = 1e-14;
/// Rounding at its worst, in a cold liquid. Below it, an iteration that no longer gains is done.
constexpr double equationNoise = 1e-10;
/// Newton's method squares its error, so after a step this short only rounding is left.
constexpr double lastUsefulStep = 1e-7;
/// Enough for a damped walk from a poor start; a good one takes three.
constexpr int mostEquilibriumSteps = 40;
/// A step that still leaves the equation's domain at a sixteenth points the wrong way.
constexpr int mostHalvings = 4;
/// The phases are merging into the trivial solution when their Separation falls to this part of the start's.
constexpr double collapsedPart = 0.2;
/// Or below this, well inside the CriticalTip.
constexpr double collapsedSeparation = 0.3 * tipSeparation;
/// A liquid whose packing has changed by this part has left its branch for one of the equation's loops.
constexpr double strayedLiquid = 0.35;
/// The longest steps over which the equations stay near their tangents. Vapour pressure is steep in T, and a liquid's
/// pressure in its density.
constexpr double longestLnTemperatureStep = 0.05;
constexpr double longestVapourFractionStep = 0.5;

double largest(const Unknowns& values, std::size_t size) {
    double result = 0;
    for (std::size_t i = 0; i < size; ++i) {
        result = std::isnan(values[i]) ? HUGE_VAL : std::max(result, std::abs(values[i]));
    }
    return result;
}

} // namespace

Unknowns unknownsOf(const Surface& surface, const State& state) {
    const Split& split = state.split.value();
    const double liquidMass = surface.molarMassOf(split.liquid);
    const double vapourMass = surface.molarMassOf(split.vapour);
    Unknowns result{std::log(state.temperature),
                    state.quality.value() * surface.refrigerant().molarMass() / vapourMass};
    for (std::size_t i = 0; i < surface.size(); ++i) {
        result[firstLiquidSlot + i] = std::log(split.liquid[i] * split.liquidDensity / liquidMass);
        result[firstLiquidSlot + surface.size() + i] = std::log(split.vapour[i] * split.vapourDensity / vapourMass);
    }
    return result;
}

TwoPhaseSystem::TwoPhaseSystem(const Surface& surface) : _surface(surface), _count(surface.size()), _jacobian(size()) {
    const PerComponent& z = surface.refrigerant().moleFractions();
    _mainComponent = static_cast<std::size_t>(std::max_element(z.begin(), z.begin() + _count) - z.begin());
}

bool TwoPhaseSystem::evaluatePhase(const double* lnConcentrations, Phase& phase) const {
    phase.density = phase.molarMass = phase.volume = phase.entropy = 0;
    for (std::size_t i = 0; i < _count; ++i) {
        phase.density += phase.fractions[i] = std::exp(lnConcentrations[i]);
    }
    for (std::size_t i = 0; i < _count; ++i) {
        const double x = phase.fractions[i] /= phase.density;
        phase.molarMass += x * _surface.molarMasses()[i];
        phase.volume += x * _surface.volumes()[i];
        phase.entropy -= x * lnConcentrations[i];
    }
    _surface.mixtureResidual(_temperature, phase.density, phase.fractions, phase.residual);
    const Residual& alpha = phase.residual.overall;
    phase.enthalpy = alpha.byRho - alpha.byT;
    phase.entropy -= alpha.value + alpha.byT;
    for (std::size_t j = 0; j < _count; ++j) {
        double sum = 1;
        for (std::size_t i = 0; i < _count; ++i) {
            sum += phase.fractions[i] * phase.residual.potentialBy[j][i];
        }
        phase.pressureBy[j] = phase.fractions[j] * sum;
    }
    return std::isfinite(phase.entropy) && (_allowsUnstable || alpha.stiffness() > leastStableStiffness);
}

bool TwoPhaseSystem::evaluate(const Unknowns& unknowns) {
    if (_evaluated && unknowns == _point.unknowns) {
        return true;
    }
    _evaluated = false;
    _point.unknowns = unknowns;
    const double lnTemperature = unknowns[lnTemperatureSlot];
    const double beta = unknowns[vapourFractionSlot];
    _temperature = std::exp(lnTemperature);
    if (!evaluatePhase(&unknowns[firstLiquidSlot], _liquid) ||
        !evaluatePhase(&unknowns[firstLiquidSlot + _count], _vapour)) {
        return false;
    }
    const auto mean = [beta](double liquid, double vapour) { return (1 - beta) * liquid + beta * vapour; };
    const double r = _surface.gasConstant();
    const kernels::Caloric ideal = _surface.idealGas().at(_temperature, lnTemperature);
    _idealHeatCapacity = ideal.heatCapacity / r;
    _volume = mean(1 / _liquid.density, 1 / _vapour.density);
    _molarMass = mean(_liquid.molarMass, _vapour.molarMass);

    Coordinates& at = _point.at;
    at[Coordinate::LnTemperature] = lnTemperature;
    at[Coordinate::LnPressure] =
        std::log(_vapour.density * r * _temperature * _vapour.residual.overall.compressibility());
    // A trial vapour fraction below zero can make the volume negative; the density then only has to be large.
    at[Coordinate::LnDensity] = -std::log(std::max(_volume, 0.01 / _liquid.density));
    at[Coordinate::Enthalpy] =
        (ideal.enthalpy / r + _temperature * mean(_liquid.enthalpy, _vapour.enthalpy)) / _surface.temperatureScale();
    at[Coordinate::Entropy] = ideal.entropy / r - lnTemperature + mean(_liquid.entropy, _vapour.entropy);
    const double residualEnergy = -mean(_liquid.residual.overall.byT, _vapour.residual.overall.byT);
    at[Coordinate::InternalEnergy] =
        (ideal.enthalpy / r + _temperature * (residualEnergy - 1)) / _surface.temperatureScale();
    at[Coordinate::Quality] = beta * _vapour.molarMass / _molarMass;
    at[Coordinate::Separation] = std::log(_liquid.density * _liquid.volume / (_vapour.density * _vapour.volume));
    _evaluated = std::isfinite(at[Coordinate::LnPressure]);
    return _evaluated;
}

void TwoPhaseSystem::fillEquilibriumRows(Unknowns& residuals) {
    const double* lnLiquid = &_point.unknowns[firstLiquidSlot];
    const double beta = _point.unknowns[vapourFractionSlot];
    const std::size_t liquid = firstLiquidSlot;
    const std::size_t vapour = firstLiquidSlot + _count;
    const PerComponent& x = _liquid.fractions;
    const PerComponent& y = _vapour.fractions;
    for (std::size_t i = 0; i < _count; ++i) { // equal chemical potentials
        double* row = _jacobian.row(i);
        residuals[i] =
            (lnLiquid[_count + i] - lnLiquid[i]) + (_vapour.residual.potential[i] - _liquid.residual.potential[i]);
        row[lnTemperatureSlot] = _vapour.residual.potentialByT[i] - _liquid.residual.potentialByT[i];
        row[vapourFractionSlot] = 0;
        for (std::size_t j = 0; j < _count; ++j) {
            row[liquid + j] = -x[j] * _liquid.residual.potentialBy[i][j];
            row[vapour + j] = y[j] * _vapour.residual.potentialBy[i][j];
        }
        row[liquid + i] -= 1;
        row[vapour + i] += 1;
    }
    for (std::size_t i = 0; i < _count; ++i) {
        double* row = _jacobian.row(_count + i);
        if (i == _mainComponent) { // equal pressures
            const double ratio = _vapour.density / _liquid.density;
            residuals[_count + i] =
                _liquid.residual.overall.compressibility() - ratio * _vapour.residual.overall.compressibility();
            row[lnTemperatureSlot] = _liquid.residual.overall.byRhoT - ratio * _vapour.residual.overall.byRhoT;
            row[vapourFractionSlot] = 0;
            for (std::size_t j = 0; j < _count; ++j) {
                row[liquid + j] = _liquid.pressureBy[j];
                row[vapour + j] = -ratio * _vapour.pressureBy[j];
            }
            continue;
        }
        const double scale = 1 / _surface.refrigerant().moleFractions()[i]; // the component's balance
        const double inLiquid = (1 - beta) * x[i] * scale;
        const double inVapour = beta * y[i] * scale;
        residuals[_count + i] = inLiquid + inVapour - 1;
        row[lnTemperatureSlot] = 0;
        row[vapourFractionSlot] = (y[i] - x[i]) * scale;
        for (std::size_t j = 0; j < _count; ++j) {
            row[liquid + j] = -inLiquid * x[j];
            row[vapour + j] = -inVapour * y[j];
        }
        row[liquid + i] += inLiquid;
        row[vapour + i] += inVapour;
    }
}

double TwoPhaseSystem::gradientInPhase(Coordinate coordinate, bool isVapour, std::size_t component) const {
    const Phase& phase = isVapour ? _vapour : _liquid;
    const double beta = _point.unknowns[vapourFractionSlot];
    const double share = isVapour ? beta : 1 - beta;
    const double x = phase.fractions[component];
    const double potentialByT = phase.residual.potentialByT[component];
    switch (coordinate) {
    case Coordinate::LnTemperature:
        return 0;
    case Coordinate::LnPressure:
        return isVapour ? phase.pressureBy[component] / phase.residual.overall.compressibility() : 0;
    case Coordinate::LnDensity:
        return share * x / (phase.density * _volume);
    case Coordinate::Enthalpy:
        return share * _temperature / _surface.temperatureScale() *
               (phase.pressureBy[component] - x * (1 + potentialByT + phase.enthalpy));
    case Coordinate::Entropy: {
        const double lnConcentration = _point.unknowns[firstLiquidSlot + (isVapour ? _count : 0) + component];
        return -share * x * (lnConcentration + 1 + phase.residual.potential[component] + potentialByT + phase.entropy);
    }
    case Coordinate::InternalEnergy:
        return share * _temperature / _surface.temperatureScale() * x * (phase.residual.overall.byT - potentialByT);
    case Coordinate::Quality:
        return ((isVapour ? 1 : 0) - _point.at[Coordinate::Quality]) * share * x *
               (_surface.molarMasses()[component] - phase.molarMass) / _molarMass;
    case Coordinate::Separation:
        return (isVapour ? -x : x) * _surface.volumes()[component] / phase.volume;
    }
    return 0;
}

void TwoPhaseSystem::fillGradient(Coordinate coordinate, double* row) const {
    const double beta = _point.unknowns[vapourFractionSlot];
    const Residual& liquid = _liquid.residual.overall;
    const Residual& vapour = _vapour.residual.overall;
    const double warmth = _temperature / _surface.temperatureScale();
    const double heatCapacity =
        _idealHeatCapacity - 1 - (1 - beta) * (liquid.byT + liquid.byTT) - beta * (vapour.byT + vapour.byTT);
    double& byT = row[lnTemperatureSlot] = 0;
    double& byBeta = row[vapourFractionSlot] = 0;
    switch (coordinate) {
    case Coordinate::LnTemperature:
        byT = 1;
        break;
    case Coordinate::LnPressure:
        byT = vapour.thermalPressure() / vapour.compressibility();
        break;
    case Coordinate::LnDensity:
        byBeta = (1 / _liquid.density - 1 / _vapour.density) / _volume;
        break;
    case Coordinate::Enthalpy:
        byT = warmth * (heatCapacity + (1 - beta) * liquid.thermalPressure() + beta * vapour.thermalPressure());
        byBeta = warmth * (_vapour.enthalpy - _liquid.enthalpy);
        break;
    case Coordinate::Entropy:
        byT = heatCapacity;
        byBeta = _vapour.entropy - _liquid.entropy;
        break;
    case Coordinate::InternalEnergy:
        byT = warmth * heatCapacity;
        byBeta = warmth * (liquid.byT - vapour.byT);
        break;
    case Coordinate::Quality:
        byBeta = _liquid.molarMass * _vapour.molarMass / (_molarMass * _molarMass);
        break;
    case Coordinate::Separation:
        break;
    }
    for (std::size_t i = 0; i < _count; ++i) {
        row[firstLiquidSlot + i] = gradientInPhase(coordinate, false, i);
        row[firstLiquidSlot + _count + i] = gradientInPhase(coordinate, true, i);
    }
}

double TwoPhaseSystem::fillSpecification(Fixed fixed, double* row) const {
    fillGradient(fixed.coordinate, row);
    if (fixed.coordinate != Coordinate::LnDensity) {
        return _point.at[fixed.coordinate] - fixed.value;
    }
    const double volumeRatio =
        _volume * std::exp(fixed.value); // volume, unlike density, is linear in the vapour fraction
    for (std::size_t i = 0; i < size(); ++i) {
        row[i] *= volumeRatio;
    }
    return 1 - volumeRatio;
}

double TwoPhaseSystem::damping(const Unknowns& step) const {
    double liquidDensityStep = 0;
    for (std::size_t i = 0; i < _count; ++i) {
        liquidDensityStep += _liquid.fractions[i] * step[firstLiquidSlot + i];
    }
    return 1 / std::max({1.0, largest(step, size()), std::abs(step[lnTemperatureSlot]) / longestLnTemperatureStep,
                         std::abs(step[vapourFractionSlot]) / longestVapourFractionStep,
                         std::abs(liquidDensityStep) / longestDenseStep});
}

std::optional<Equilibrium> TwoPhaseSystem::afterLastStep(const Unknowns& step) const {
    const double stiffness =
        std::min({1.0, _liquid.residual.overall.stiffness(), _vapour.residual.overall.stiffness()});
    const auto isShort = [=](double length) { return length * length < lastStepSquared * stiffness; };
    // At a low pressure, the least change of the vapour fraction is a great one of the density.
    if (_point.at[Coordinate::Separation] < wellSeparated || !isShort(largest(step, size())) ||
        !isShort(slopeOf(Coordinate::LnDensity, step))) {
        return std::nullopt;
    }
    Equilibrium next = _point;
    for (std::size_t i = 0; i < size(); ++i) {
        next.unknowns[i] -= step[i];
    }
    for (const Coordinate coordinate : allCoordinates) {
        next.at[coordinate] -= slopeOf(coordinate, step);
    }
    return next;
}

double TwoPhaseSystem::slopeOf(Coordinate coordinate, const Unknowns& direction) const {
    Unknowns gradient;
    fillGradient(coordinate, gradient.data());
    return std::inner_product(direction.begin(), direction.begin() + static_cast<std::ptrdiff_t>(size()),
                              gradient.begin(), 0.0);
}

bool TwoPhaseSystem::takeStep(const Unknowns& step) {
    const Unknowns from = _point.unknowns;
    double factor = damping(step);
    for (int halvings = 0; halvings <= mostHalvings; ++halvings) {
        Unknowns next = from;
        for (std::size_t i = 0; i < size(); ++i) {
            next[i] -= factor * step[i];
        }
        if (evaluate(next)) {
            return true;
        }
        factor *= 0.5;
    }
    return false;
}

std::optional<Equilibrium> TwoPhaseSystem::iterate(const Unknowns& guess, Fixed first, Fixed second,
                                                   const Unknowns* normal) {
    const std::size_t last = size() - 1;
    if (!evaluate(guess)) {
        return std::nullopt;
    }
    const double firstSeparation = _point.at[Coordinate::Separation];
    const double firstPacking = _liquid.density * _liquid.volume;
    double earlierError = HUGE_VAL;
    double lastStep = HUGE_VAL;
    for (int iteration = 0; iteration < mostEquilibriumSteps; ++iteration) {
        Unknowns step;
        fillEquilibriumRows(step);
        step[last - 1] = fillSpecification(first, _jacobian.row(last - 1));
        if (normal != nullptr) {
            std::copy_n(normal->begin(), size(), _jacobian.row(last));
        }
        step[last] = normal != nullptr ? 0 : fillSpecification(second, _jacobian.row(last));

        const double separation = _point.at[Coordinate::Separation];
        const bool collapsed =
            separation / firstSeparation < collapsedPart || std::abs(separation) < collapsedSeparation;
        if (collapsed || std::abs(_liquid.density * _liquid.volume / firstPacking - 1) > strayedLiquid) {
            return std::nullopt;
        }
        const double error = largest(step, size());
        const bool atNoise = error < equationNoise && (lastStep < lastUsefulStep || error > 0.5 * earlierError);
        if (error < (separation > wellSeparated ? equationsMet : equationsMetNearCritical) || atNoise) {
            return _point;
        }
        if (!_jacobian.solve(step)) {
            return std::nullopt;
        }
        // A path's node is evaluated again anyway, for its tangent.
        if (std::optional<Equilibrium> solution = normal == nullptr ? afterLastStep(step) : std::nullopt) {
            return solution;
        }
        if (!takeStep(step)) {
            return std::nullopt;
        }
        lastStep = largest(step, size());
        earlierError = error;
    }
    return std::nullopt;
}

std::optional<Equilibrium> TwoPhaseSystem::solve(const Unknowns& guess, Fixed first, Fixed second) {
    _allowsUnstable = false;
    _evaluated = false;
    return iterate(guess, first, second, nullptr);
}

std::optional<Equilibrium> TwoPhaseSystem::solveAcross(const Unknowns& guess, Fixed fixed, const Unknowns& normal) {
    _allowsUnstable = true; // a path may lead through unstable states to stable ones
    return iterate(guess, fixed, fixed, &normal);
}

PathNode TwoPhaseSystem::nodeHere(const Unknowns& tangent) const {
    PathNode node{_point,
                  tangent,
                  {},
                  std::min(_liquid.residual.overall.stiffness(), _vapour.residual.overall.stiffness()) >
                      leastStableStiffness};
    double squares = 0;
    for (std::size_t i = 0; i < size(); ++i) {
        squares += tangent[i] * tangent[i];
    }
    for (std::size_t i = 0; i < size(); ++i) {
        node.tangent[i] /= std::sqrt(squares);
    }
    for (const Coordinate coordinate : allCoordinates) {
        node.slope[coordinate] = slopeOf(coordinate, node.tangent);
    }
    return node;
}

std::optional<PathNode> TwoPhaseSystem::node(const Unknowns& solution, Coordinate fixed, const Unknowns& direction) {
    if (!evaluate(solution)) {
        return std::nullopt;
    }
    const std::size_t last = size() - 1;
    Unknowns tangent{};
    fillEquilibriumRows(tangent);
    fillGradient(fixed, _jacobian.row(last - 1));
    std::copy_n(direction.begin(), size(), _jacobian.row(last));
    tangent.fill(0);
    tangent[last] = 1;
    return _jacobian.solve(tangent) ? std::optional(nodeHere(tangent)) : std::nullopt;
}

} // namespace dewline
