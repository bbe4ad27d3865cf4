#pragma once

#include "engine/fluids/refrigerant.h"

#include <map>

namespace dewline {

/// Molar SI.
struct CriticalConstants {
    double molarMass = 0, temperature = 0, pressure = 0, density = 0;
};

/// The per-fluid tables of the four papers that the compact models come from.
struct PaperConstants {
    struct Geos {
        double temperature = 0, pressure = 0, specificVolume = 0, acentricFactor = 0;
        std::array<double, 3> coefficients{};
        double lowestTemperature = 0; ///< Of the paper's comparison.
    };
    struct Ism {
        double temperature = 0, massDensity = 0, latentHeatOverR = 0;
    };
    struct Erk {
        double gasConstant = 0, criticalTemperature = 0, criticalPressure = 0;
        std::vector<double> coefficients, heatCapacity;
        Limits limits;
    };

    std::map<std::string, Geos> geos;
    std::map<std::string, CriticalConstants> hsds;
    std::map<std::string, Ism> ism;
    std::map<std::string, Erk> erk;
    std::string geosSource, hsdsSource, ismSource, erkSource;
    /// Fluids that only the HSDS paper has.
    std::vector<SubstancePointer> ownSubstances;
};

const PaperConstants& paperConstants();

/// A substance's row in one of the tables. Null if it has none; a user's own fluid never has.
template <typename Row>
const Row* paperRow(const std::map<std::string, Row>& table, const Substance& substance) {
    const auto found = table.find(substance.name);
    return substance.userDefined || found == table.end() ? nullptr : &found->second;
}

/// The HSDS paper's estimate of the critical compressibility factor of a halocarbon.
double estimatedCriticalCompressibility(double molarMass);

/// The HSDS paper's universal vapour pressure of halocarbons.
double padeVapourPressure(double temperature, double criticalTemperature, double criticalPressure);

/// The acentric factor that follows from padeVapourPressure: 0.269.
double padeAcentricFactor();

} // namespace dewline
