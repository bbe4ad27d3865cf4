#pragma once

#include "engine/curves/frame.h"
#include "engine/cycles/cycle.h"

namespace dewline {

/// The real path of each process of one circuit, as a chart shows it.
std::vector<Curve> processLines(const Cycle& cycle, std::size_t circuit, const Frame& frame);

} // namespace dewline
