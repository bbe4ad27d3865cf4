#pragma once

#include "engine/curves/frame.h"
#include "engine/cycles/plant.h"

namespace dewline {

/// The real path of the refrigerant through one step, as a chart shows it. Where nothing flows there is none.
std::vector<Curve> processLines(const Plant& plant, const Step& step, const Frame& frame);
/// Those of all steps of one circuit.
std::vector<Curve> processLines(const Plant& plant, std::size_t circuit, const Frame& frame);

} // namespace dewline
