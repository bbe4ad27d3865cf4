#pragma once

#include "engine/refrigerants/refrigerant.h"

namespace dewline {

/// The mean of a dilute-gas property over a blend's components, by Wilke's rule (J. Chem. Phys. 18, 1950, 517).
/// The weights come from the components' dilute-gas viscosities, whichever property is averaged.
class WilkeMean {
public:
    WilkeMean(const Refrigerant& refrigerant, const PerComponent& viscosities);

    [[nodiscard]] double operator()(const PerComponent& values) const;

private:
    PerComponent _weights{};
};

} // namespace dewline
