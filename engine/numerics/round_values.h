#pragma once

#include "engine/numerics/interval.h"

#include <vector>

namespace dewline {

/// The multiples of 1, 2 or 5 times a power of ten in `range`: no more than about `most` of them.
std::vector<double> roundValues(Interval range, double most);

/// The same for a logarithmic scale: 1, 2, 5, 10 where that fits, fewer or more where not.
std::vector<double> roundLogValues(Interval range, double most);

/// `count` values from one end to the other.
std::vector<double> evenSteps(Interval range, std::size_t count);
std::vector<double> geometricSteps(Interval range, std::size_t count);

} // namespace dewline
