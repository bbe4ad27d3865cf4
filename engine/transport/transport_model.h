#pragma once

#include "engine/transport/blend_rule.h"
#include "engine/transport/transport_value.h"

#include <mutex>

namespace dewline {

/// The viscosity and conductivity of one refrigerant under the reference equations, each by the best method that
/// covers the state. It may be shared between threads, and reads its constants when they are first needed.
class TransportModel {
public:
    struct Values {
        TransportValue viscosity, conductivity;
    };

    TransportModel(Refrigerant refrigerant, ReducingState reducing)
        : _refrigerant(std::move(refrigerant)), _reducing(reducing) {}

    /// `phase` must be of this refrigerant.
    [[nodiscard]] Values at(const PhaseConditions& phase) const;
    /// A line for each correlation or set of constants that at() may use.
    [[nodiscard]] std::vector<std::string> sources() const;

private:
    /// One for each component, or none if any component lacks one.
    [[nodiscard]] const std::vector<const Correlation*>& correlations() const;
    [[nodiscard]] std::optional<ViscosityAndConductivity> fromCorrelations(const PhaseConditions& phase) const;

    Refrigerant _refrigerant;
    ReducingState _reducing;
    mutable std::once_flag _correlationsRead;
    mutable std::vector<const Correlation*> _correlations;
};

} // namespace dewline
