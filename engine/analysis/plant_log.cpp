#include "engine/analysis/plant_log.h"

#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/plant_results.h"

namespace dewline {
namespace {

/// Of the two pressures. A running compressor makes far more, and gauges at rest differ by less.
constexpr double ratioAtRest = 1.1;

void addCycle(const PlantLog::Row& row, Duty duty, const Refrigerant& refrigerant, LogFigures& figures) {
    const bool hasLiquid = std::isfinite(row.readings[LiquidLine]);
    duty.spec = withReadings(duty.spec, row);
    if (!hasLiquid) { // the compressor's efficiency does not depend on it
        duty.spec.condenser.exitTemperature = figures.dewPoint + 1;
    }
    const Plant plant = duty.run(refrigerant);
    const auto result = [&](std::string_view key) { return plantResult(key).overall(plant).value_or(NAN); };
    figures.superheat = result("superheat");
    figures.efficiency = result("eta");
    figures.warnings = plant.warnings;
    if (hasLiquid) {
        figures.subcooling = result("subcooling");
        figures.cop = result("cop");
        figures.heatingCop = result("cop_heating");
    }
    if (std::isfinite(row.readings[LoggedFlow])) {
        figures.capacity = hasLiquid ? result("capacity") : NAN;
        figures.power = result("power");
    }
}

LogFigures figuresOf(const PlantLog::Row& row, const Duty& duty, const Fluid& fluid) {
    const auto& readings = row.readings;
    LogFigures figures;
    figures.error = row.problem;
    if (std::abs(std::log(readings[HighPressure] / readings[LowPressure])) < std::log(ratioAtRest)) {
        figures.isAtRest = true;
        figures.warnings = {Message::tr("At rest: the pressures have equalised.")};
        return figures;
    }
    figures.dewPoint = saturationTemperature(fluid, readings[LowPressure], 1);
    figures.bubblePoint = saturationTemperature(fluid, readings[HighPressure], 0);
    const auto temperatureOf = [&](LogReading line) { // a logger writes -999 or the like for a broken sensor
        const Limits limits = fluid.limits();
        const double reading = readings.at(line);
        if (!(reading < limits.lowestTemperature || reading > Limits::extrapolation * limits.highestTemperature)) {
            return reading;
        }
        const Message complaint =
            Message::tr("%1: %2 is outside the range of %3.", plantParameter(readingKeys.at(line)).label,
                        kelvin(reading), fluid.refrigerant().name());
        figures.error = figures.error.empty() ? complaint : figures.error;
        return static_cast<double>(NAN);
    };
    figures.superheat = temperatureOf(SuctionLine) - figures.dewPoint;
    figures.subcooling = figures.bubblePoint - temperatureOf(LiquidLine);
    try {
        if (std::isfinite(readings[LowPressure]) && std::isnan(figures.dewPoint)) {
            static_cast<void>(fluid.flash(givenP(readings[LowPressure]), givenQ(1))); // throws the reason
        }
        if (std::isfinite(readings[LowPressure] + readings[SuctionLine] + readings[HighPressure])) {
            addCycle(row, duty, fluid.refrigerant(), figures);
        } else if (figures.superheat < 0) {
            figures.error = Message::tr("The suction line is colder than the dew point of %1: liquid is returning, or "
                                        "that is not the plant's refrigerant.",
                                        fluid.refrigerant().name());
        }
    } catch (const Error& error) {
        figures.error = figures.error.empty() ? error.message() : figures.error;
    }
    return figures;
}

} // namespace

double saturationTemperature(const Fluid& fluid, double pressure, double quality) {
    const std::optional<State> state = pressure > 0 ? fluid.tryFlash(givenP(pressure), givenQ(quality)) : std::nullopt;
    return state ? state->temperature : NAN;
}

bool PlantLog::has(LogReading reading) const {
    return std::ranges::any_of(rows, [=](const Row& row) { return std::isfinite(row.readings.at(reading)); });
}

PlantSpec withReadings(PlantSpec spec, const PlantLog::Row& row) {
    spec.layout = "plant";
    spec.compressors.dischargeTemperature.reset();
    for (std::size_t i = 0; i < readingKeys.size(); ++i) {
        if (std::isfinite(row.readings.at(i))) {
            plantParameter(readingKeys.at(i)).field.set(spec, row.readings.at(i));
        }
    }
    spec.size.by = std::isfinite(row.readings[LoggedFlow]) ? Sizing::MassFlow : spec.size.by;
    return spec;
}

std::vector<LogFigures> evaluateLog(const PlantLog& log, const Duty& duty, const Refrigerant& refrigerant, Work& work) {
    constexpr std::size_t rowsPerTask = 100;
    const FluidPointer fluid = prepareFluid(refrigerant, duty.model, duty.reference);
    Duty unsized = duty;
    unsized.spec.size = {};
    std::vector<LogFigures> figures(log.rows.size());
    work.forEach((figures.size() + rowsPerTask - 1) / rowsPerTask, [&](std::size_t task) {
        for (std::size_t i = task * rowsPerTask; i < std::min(figures.size(), (task + 1) * rowsPerTask); ++i) {
            figures[i] = figuresOf(log.rows[i], unsized, *fluid);
        }
    });
    return figures;
}

} // namespace dewline
