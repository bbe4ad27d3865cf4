#pragma once

#include "engine/refrigerants/refrigerant.h"
#include "engine/transport/transport_value.h"

#include <functional>

namespace dewline {

/// The surface tension of a saturated liquid of these mole fractions. A blend's is the mass-weighted mean of its
/// components' correlations, each at the liquid's own T/Tc; `liquidCriticalTemperature` is called only for that.
TransportValue surfaceTension(const Refrigerant& refrigerant, double temperature, const PerComponent& liquid,
                              const std::function<std::optional<double>()>& liquidCriticalTemperature);

/// A line for each correlation that surfaceTension() uses.
std::vector<std::string> surfaceTensionSources(const Refrigerant& refrigerant);

} // namespace dewline
