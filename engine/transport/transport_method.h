#pragma once

#include "engine/core/keyed.h"

namespace dewline {

/// How a viscosity, conductivity or surface tension was obtained, from the most to the least certain.
enum class TransportMethod {
    Correlation,    ///< The fluid's own published one.
    BlendRule,      ///< Dewline's rule over the components' correlations.
    EntropyScaling, ///< An estimate, for where there is neither.
};
inline constexpr Keys<TransportMethod, 3> transportMethodKeys{{{TransportMethod::Correlation, "correlation"},
                                                               {TransportMethod::BlendRule, "blend rule"},
                                                               {TransportMethod::EntropyScaling, "entropy scaling"}}};

} // namespace dewline
