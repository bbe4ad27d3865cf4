#pragma once

#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// What a user knows of a fluid that no database has. SI per kilogram.
struct UserFluid {
    std::string name;
    std::string formula;
    double molarMass = 0;
    std::optional<double> criticalTemperature, criticalPressure, criticalDensity, acentricFactor;
    std::optional<double> boilingTemperature, boilingDensity, boilingLatentHeat; ///< At 101 325 Pa.
    std::optional<double> lowestTemperature, highestTemperature, highestPressure;
    std::vector<double> heatCapacity;     ///< Ideal-gas cp as a polynomial in T, lowest power first.
    std::vector<double> geosCoefficients; ///< C1..C3, or none.

    bool operator==(const UserFluid&) const = default;
};

struct UserFluidField {
    std::string_view key;
    std::optional<double> UserFluid::*member;
    Dimension dimension;
    Message label;
};

/// The optional numbers, for files and forms.
const std::vector<UserFluidField>& userFluidFields();

/// Checks the constants against each other, and estimates what can be estimated, saying so.
SubstancePointer makeSubstance(const UserFluid& fluid);

} // namespace dewline
