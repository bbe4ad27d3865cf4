#pragma once

#include "engine/helmholtz/kernels.h"
#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// The ideal-gas heat capacity at a fixed composition, and its integrals. Molar SI, with arbitrary constants.
class IdealGas {
public:
    /// Throws if a component has no heat capacity.
    explicit IdealGas(const Refrigerant& refrigerant);
    explicit IdealGas(const HeatCapacity& heatCapacity);

    [[nodiscard]] kernels::Caloric at(double temperature, double lnTemperature) const;

private:
    void add(const HeatCapacity& heatCapacity, double weight);

    std::vector<HeatCapacity::Power> _powers;
    std::vector<kernels::EinsteinPack> _einsteins;
    const kernels::Kernels* _kernels = &kernels::chosen();
};

} // namespace dewline
