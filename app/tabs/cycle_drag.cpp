#include "app/tabs/cycle_drag.h"

#include "engine/analysis/plant_log.h"
#include "engine/cycles/layouts.h"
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

/// The points that an input sets, with the part that each is.
std::vector<std::pair<std::size_t, CycleDrag::Part>> handlesOf(const Plant& plant, std::size_t circuit) {
    const PlantSpec& spec = plant.spec;
    const bool sinkSetsExit =
        spec.liquidBy() == ExitBy::Pinch || (spec.coolsGas() && spec.condenserBy() == SetBy::Stream);
    std::vector<std::pair<std::size_t, CycleDrag::Part>> handles;
    if (circuit > 0 || !spec.isFlooded()) {
        handles.emplace_back(plant.circuits[circuit].evaporatorOutlet, CycleDrag::Part::Superheat);
    }
    if (circuit + 1 < plant.circuits.size() || !sinkSetsExit) {
        handles.emplace_back(plant.circuits[circuit].condenserOutlet, CycleDrag::Part::Subcooling);
    }
    return handles;
}

} // namespace

std::optional<CycleDrag::Part> CycleDrag::partAt(const Plant& plant, std::size_t circuit, const Frame& frame,
                                                 const Plot& plot, const QPointF& pixels) {
    const auto pixelsOf = [&](const auto& point) {
        return plot.toPixels({point[frame.kind->x], point[frame.kind->y]});
    };
    for (const auto& [point, part] : handlesOf(plant, circuit)) {
        if (QLineF(pixels, pixelsOf(plant.points[point].state)).length() < reach + 2) {
            return part;
        }
    }
    std::optional<Part> nearest;
    double least = reach;
    for (const auto& [key, part] : {std::pair("evaporator", Part::LowPressure),
                                    {"drum", Part::LowPressure},
                                    {"low-evaporator", Part::LowLevel},
                                    {"tank", Part::MiddlePressure},
                                    {"economizer-side", Part::MiddlePressure},
                                    {"condenser", Part::HighPressure}}) {
        const Step* step = plant.step(key, circuit);
        for (const Curve& line : step != nullptr ? processLines(plant, *step, frame) : std::vector<Curve>()) {
            for (std::size_t i = 1; i < line.size(); ++i) {
                const double away = distance(pixels, pixelsOf(line[i - 1]), pixelsOf(line[i]));
                nearest = away < least ? part : nearest;
                least = std::min(least, away);
            }
        }
    }
    return nearest;
}

void CycleDrag::shiftTemperatures(double pressure, const Units& units, PlantSpec& spec) const {
    const bool isLow = _part == Part::LowPressure;
    const CircuitFigures& figures = _start.circuits[_circuit];
    const double after = saturationTemperature(*_start.fluids[_circuit], pressure, 1);
    if (std::isnan(after)) {
        return;
    }
    const double shift = after - (isLow ? figures.lowDewPoint : figures.highDewPoint.value_or(after));
    const auto shifted = [&](double temperature) { return rounded(kelvin(temperature + shift), units); };
    const PlantSpec& start = _start.spec;
    if (_part == Part::LowLevel) {
        spec.loads.lowTemperature = rounded(kelvin(after), units);
    } else if (isLow && _circuit > 0) {
        spec.approach = rounded(kelvinDifference(std::max(0.0, start.approach - shift)), units);
    } else if (!isLow && !isHighest()) {
        spec.cascadeTemperature = shifted(start.cascadeTemperature);
    } else if ((isLow ? spec.evaporatorBy() : spec.condenserBy()) == SetBy::Stream) {
        const StreamSpec& stream = isLow ? start.evaporator.source : start.condenser.sink;
        (isLow ? spec.evaporator.source : spec.condenser.sink) =
            StreamSpec{shifted(stream.inlet), shifted(stream.outlet), stream.pinch};
    } else if (isLow) {
        spec.evaporator.temperature = shifted(start.evaporator.temperature);
    } else {
        spec.condenser.temperature = shifted(start.condenser.temperature);
    }
}

void CycleDrag::moveLevel(double pressure, const Units& units, PlantSpec& spec) const {
    const bool isHighSide = _part == Part::HighPressure && isHighest();
    const double given = rounded(pascal(pressure), units);
    if (_part == Part::MiddlePressure) {
        layoutNamed(spec.layout).middleOf(spec) = {PressureRule::Given, given};
    } else if (isHighSide && spec.coolsGas()) {
        spec.gasCooler.isOptimised = false;
        spec.gasCooler.pressure = given;
    } else if (isHighSide && spec.condenserBy() == SetBy::Pressure) {
        spec.condenser.pressure = given;
    } else if (_part == Part::LowPressure && _circuit == 0 && spec.evaporatorBy() == SetBy::Pressure) {
        spec.evaporator.pressure = given;
    } else {
        shiftTemperatures(pressure, units, spec);
    }
}

void CycleDrag::movePoint(Position position, const Units& units, PlantSpec& spec) const {
    const bool isVapour = _part == Part::Superheat;
    const Fluid& fluid = *_start.fluids[_circuit];
    const CircuitFigures& figures = _start.circuits[_circuit];
    const double pressure = _start.points[isVapour ? figures.evaporatorOutlet : figures.condenserOutlet].state.pressure;
    const bool hasMeaning = position.x > 0 || about(_kind->x).hasArbitraryZero();
    const std::optional<State> state =
        hasMeaning ? fluid.tryFlash(givenP(pressure), {_kind->x, position.x}) : std::nullopt;
    if (!state) {
        return;
    }
    const double temperature = rounded(kelvin(state->temperature), units);
    const bool isHighSide = !isVapour && isHighest();
    if (isVapour && _circuit == 0 && spec.vapourBy() == ExitBy::Temperature) {
        spec.evaporator.exitTemperature = temperature;
    } else if (isHighSide && spec.coolsGas()) {
        spec.gasCooler.exitTemperature = temperature;
    } else if (isHighSide && spec.liquidBy() == ExitBy::Temperature) {
        spec.condenser.exitTemperature = temperature;
    } else if (const double edge = saturationTemperature(fluid, pressure, isVapour ? 1 : 0); !std::isnan(edge)) {
        (isVapour ? spec.evaporator.superheat : spec.condenser.subcooling) =
            rounded(kelvinDifference(std::max(0.0, (state->temperature - edge) * (isVapour ? 1 : -1))), units);
    }
}

void CycleDrag::moveTo(Position position, const Units& units, PlantSpec& spec) const {
    if (_part == Part::Superheat || _part == Part::Subcooling) {
        movePoint(position, units, spec);
    } else if (_kind->y == P::Pressure) {
        moveLevel(position.y, units, spec);
    } else if (const auto state =
                   position.y > 0 || _kind->y == P::Enthalpy
                       ? _start.fluids[_circuit]->tryFlash({_kind->x, position.x}, {_kind->y, position.y})
                       : std::nullopt) {
        moveLevel(state->pressure, units, spec);
    }
}

} // namespace dewline
