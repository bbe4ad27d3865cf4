#include "app/tabs/cycle_drag.h"

#include "engine/cycles/process_lines.h"

#include <QLineF>

namespace dewline {
namespace {

using P = Property;
constexpr double reach = 7;

double distance(const QPointF& point, const QPointF& a, const QPointF& b) {
    const QPointF along = b - a;
    const double fraction =
        std::clamp(QPointF::dotProduct(point - a, along) / (QPointF::dotProduct(along, along) + 1e-9), 0.0, 1.0);
    return QLineF(point, a + fraction * along).length();
}

double rounded(Quantity quantity, const Units& units) {
    const double shown = units.fromSi(quantity);
    const double step =
        quantity.dimension == Dimension::Pressure
            ? std::pow(10.0, std::floor(std::log10(quantity.value / units.of(quantity.dimension).scale)) - 2)
            : 0.1;
    return units.toSi(std::round(shown / step) * step, quantity.dimension);
}

/// The lower circuit's, in a cascade.
const State& liquidOf(const Cycle& cycle) {
    const auto cools = [](const Step& step) {
        return step.heat < 0 && (step.kind == StepKind::Condenser || step.kind == StepKind::Exchanger);
    };
    return cycle.points[std::find_if(cycle.steps.begin(), cycle.steps.end(), cools)->outlets[0].point].state;
}

std::optional<double> temperatureAt(const Fluid& fluid, double pressure, double quality) {
    const std::optional<State> state = pressure > 0 ? fluid.tryFlash(givenP(pressure), givenQ(quality)) : std::nullopt;
    return state ? std::optional(state->temperature) : std::nullopt;
}

} // namespace

std::optional<CycleDrag::Part> CycleDrag::partAt(const Cycle& cycle, const Frame& frame, const Plot& plot,
                                                 const QPointF& pixels) {
    const auto pixelsOf = [&](const auto& point) {
        return plot.toPixels({point[frame.kind->x], point[frame.kind->y]});
    };
    const State& vapour = cycle.points[cycle.evaporatorOutlet].state;
    const State& liquid = liquidOf(cycle);
    for (const auto& [state, part] : {std::pair(&vapour, Part::Superheat), std::pair(&liquid, Part::Subcooling)}) {
        if (QLineF(pixels, pixelsOf(*state)).length() < reach + 2) {
            return part;
        }
    }
    for (const Curve& line : processLines(cycle, 0, frame)) {
        for (const auto& [end, part] :
             {std::pair(&vapour, Part::LowPressure), std::pair(&liquid, Part::HighPressure)}) {
            const bool endsThere = std::abs(line.back()[P::Enthalpy] - end->enthalpy) < 1e-3 &&
                                   std::abs(line.back()[P::Pressure] / end->pressure - 1) < 1e-9;
            for (std::size_t i = 1; endsThere && i < line.size(); ++i) {
                if (distance(pixels, pixelsOf(line[i - 1]), pixelsOf(line[i])) < reach) {
                    return part;
                }
            }
        }
    }
    return std::nullopt;
}

void CycleDrag::moveLevel(double pressure, const Units& units, CycleSpec& spec) const {
    const bool isLow = _part == Part::LowPressure;
    const bool isCascade = !isLow && _start.fluids.size() > 1;
    const double from = isLow ? _start.lowPressure : liquidOf(_start).pressure;
    if (!isLow && !isCascade && spec.transcritical && !spec.isMeasured()) {
        spec.optimisesHighPressure = false;
        spec.highPressure = rounded(pascal(pressure), units);
    } else if (!isCascade && cycleParameter(isLow ? "evap-pressure" : "cond-pressure").applies(spec)) {
        (isLow ? spec.evaporatingPressure : spec.condensingPressure) = rounded(pascal(pressure), units);
    } else if (const auto before = temperatureAt(*_start.fluids[0], from, 1),
               after = temperatureAt(*_start.fluids[0], pressure, 1);
               before && after) {
        // As a change of the dew point, which serves every glide convention.
        const auto member = isLow ? &CycleSpec::evaporatingTemperature
                                  : (isCascade ? &CycleSpec::cascadeTemperature : &CycleSpec::condensingTemperature);
        spec.*member = rounded(kelvin(_start.spec.*member + *after - *before), units);
    }
}

void CycleDrag::movePoint(Position position, const Units& units, CycleSpec& spec) const {
    const bool isVapour = _part == Part::Superheat;
    const Fluid& fluid = *_start.fluids[0];
    const double pressure = isVapour ? _start.lowPressure : liquidOf(_start).pressure;
    const bool hasMeaning = position.x > 0 || about(_kind->x).hasArbitraryZero();
    const std::optional<State> state =
        hasMeaning ? fluid.tryFlash(givenP(pressure), {_kind->x, position.x}) : std::nullopt;
    if (!state) {
        return;
    }
    const double temperature = rounded(kelvin(state->temperature), units);
    if (spec.isMeasured()) {
        (isVapour ? spec.suctionTemperature : spec.liquidTemperature) = temperature;
    } else if (!isVapour && spec.transcritical && _start.fluids.size() == 1) {
        spec.gasCoolerExit = temperature;
    } else if (const std::optional<double> edge = temperatureAt(fluid, pressure, isVapour ? 1 : 0)) {
        (isVapour ? spec.superheat : spec.subcooling) =
            rounded(kelvinDifference(std::max(0.0, (state->temperature - *edge) * (isVapour ? 1 : -1))), units);
    }
}

void CycleDrag::moveTo(Position position, const Units& units, CycleSpec& spec) const {
    if (_part == Part::Superheat || _part == Part::Subcooling) {
        movePoint(position, units, spec);
    } else if (_kind->y == P::Pressure) {
        moveLevel(position.y, units, spec);
    } else if (const auto state = position.y > 0 || _kind->y == P::Enthalpy
                                      ? _start.fluids[0]->tryFlash({_kind->x, position.x}, {_kind->y, position.y})
                                      : std::nullopt) {
        moveLevel(state->pressure, units, spec);
    }
}

} // namespace dewline
