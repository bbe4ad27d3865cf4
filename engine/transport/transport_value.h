#pragma once

#include "engine/transport/transport_method.h"

#include <cmath>
#include <optional>

namespace dewline {

/// A value in SI with the method that gave it, or why there is none.
struct TransportValue {
    std::optional<double> value = {};
    TransportMethod method = TransportMethod::Correlation;
    Message whyNone = {}; ///< It reads on from the property's name and a colon.

    /// Takes `value` only if it is positive and finite.
    static TransportValue checked(double value, TransportMethod method) {
        return value > 0 && std::isfinite(value)
                   ? TransportValue{value, method}
                   : TransportValue{.whyNone = Message::tr("the model has no finite, positive value at this state.")};
    }
};

} // namespace dewline
