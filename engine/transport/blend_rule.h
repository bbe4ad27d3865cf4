#pragma once

#include "engine/transport/correlation.h"

namespace dewline {

/// The reducing temperature and molar volume of the reference mixture model, at one composition.
struct ReducingState {
    double temperature = 0, volume = 0;
};

/// The components that are unlike any the rule was checked with, which were saturated halocarbons and alkanes.
std::vector<std::string> componentsNeverChecked(const Refrigerant& blend);

bool blendRuleCovers(const ReducingState& reducing, double temperature, double pressure);

/// Dewline's own rule, which docs/transport.md gives with its errors. Each component's correlation is taken at the
/// blend's reduced temperature and density, so nothing is iterated. `components` has one for each.
/// A value is NaN or negative where a component, inside its own dome there, gives nonsense.
ViscosityAndConductivity byBlendRule(const std::vector<const Correlation*>& components, const ReducingState& reducing,
                                     const PhaseConditions& phase);

} // namespace dewline
