#pragma once

#include "engine/helmholtz/helmholtz_model.h"

namespace dewline {

/// What the equation of state says of one phase, as far as transport depends on it. Molar SI.
struct PhaseConditions {
    const HelmholtzModel& model;
    const Refrigerant& refrigerant;
    double temperature = 0, density = 0, pressure = 0;
    Residual residual = {};
    double heatCapacity = 0; ///< cp; NaN at a pure fluid's critical point, where it is infinite.
    double isochoricHeatCapacity = 0;
};

/// In Pa s and W/(m K).
struct ViscosityAndConductivity {
    double viscosity = 0, conductivity = 0;
};

} // namespace dewline
