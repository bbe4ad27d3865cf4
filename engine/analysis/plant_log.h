#pragma once

#include "engine/analysis/duty.h"

namespace dewline {

/// A running plant's readings, by the keys of their parameters.
inline constexpr std::array<std::string_view, 6> readingKeys{"evap-pressure",  "suction-temp", "cond-pressure",
                                                             "discharge-temp", "liquid-temp",  "mass-flow"};
enum LogReading : std::size_t { LowPressure, SuctionLine, HighPressure, DischargeLine, LiquidLine, LoggedFlow };

/// NaN where the pressure has none.
double saturationTemperature(const Fluid& fluid, double pressure, double quality);

struct PlantLog {
    struct Row {
        std::string time;                                ///< As the file has it.
        double moment;                                   ///< On the time axis; NaN if the time could not be read.
        std::array<double, readingKeys.size()> readings; ///< SI; NaN where there is none.
        Message problem = {};                            ///< Why one is missing that the file has.
    };

    std::string name;
    /// If so, a moment is in seconds since 1970 or since the first midnight, and else it counts the rows.
    bool hasClock = false;
    std::vector<Row> rows = {};

    [[nodiscard]] bool has(LogReading reading) const;
};

using LogPointer = std::shared_ptr<const PlantLog>;

/// What a row gives. A figure is NaN if the row lacks a reading that it needs.
struct LogFigures {
    double dewPoint = NAN, superheat = NAN, bubblePoint = NAN, subcooling = NAN, efficiency = NAN, cop = NAN,
           heatingCop = NAN;
    double capacity = NAN, power = NAN; ///< Where the mass flow is logged.
    bool isAtRest = false;              ///< The compressor stands, so there are no figures.
    Message error = {};
    Messages warnings = {};
};

/// The running plant with this row's readings in place of its own. A discharge temperature that the row lacks is left
/// out.
PlantSpec withReadings(PlantSpec spec, const PlantLog::Row& row);

/// `duty` brings the model and the losses. A plant at rest, or a bad reading, costs only its own row.
std::vector<LogFigures> evaluateLog(const PlantLog& log, const Duty& duty, const Refrigerant& refrigerant, Work& work);

} // namespace dewline
