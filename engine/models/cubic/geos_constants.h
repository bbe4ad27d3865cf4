#pragma once

#include "engine/models/cubic/cubic_model.h"

namespace dewline {

/// A row of the GEOS3C paper's Table 1.
struct GeosPaperRow {
    double temperature = 0, pressure = 0, specificVolume = 0, acentricFactor = 0;
    std::array<double, 3> coefficients{};
    double lowestTemperature = 0; ///< Of the paper's comparison.
};

/// Null unless the substance is R32, R125 or R134a.
const GeosPaperRow* geosPaperRow(const Substance& substance);

/// The constants of that table where it has the substance, else the catalogue's.
Landmarks geosConstants(const Substance& substance);

} // namespace dewline
