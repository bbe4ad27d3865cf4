#pragma once

#include "engine/core/work.h"
#include "engine/cycles/network/draft.h"

namespace dewline::network {

/// A value that only the solved plant can tell, such as the pressure that keeps a pinch. It is searched on a log scale.
struct OpenLevel {
    std::optional<double> Trial::*value;
    double start;
    Interval range;
    /// It rises with the value, and is zero at the answer unless that is an end of the range.
    std::function<double(const Draft&)> excess;
    double slope;               ///< Of the excess by the logarithm: a first guess.
    double tolerance;           ///< In the logarithm.
    Interval accepted;          ///< Of the excess.
    Error refusal;              ///< If that is not reached.
    bool mayLeaveRange = false; ///< Whether the end of the fluid's range, if that was met, is the better reason.
};

/// Those that this effectiveSpec() leaves open.
std::vector<OpenLevel> openLevels(const PlantSpec& spec, const std::vector<WorkingFluid>& fluids);

/// Finds the open levels together. Each call starts from the answer before, so it serves one solve.
class LevelSolver {
public:
    LevelSolver(const PlantSpec& effective, const std::vector<WorkingFluid>& fluids, const Work& work);

    /// The checked plant, with the high and middle pressure that a search for the best is trying, if any.
    Draft close(std::optional<double> highPressure, std::optional<double> middleShare);

private:
    /// Returns the excess that is left.
    double settle(OpenLevel& level, Trial& trial);
    const Draft& draftAt(const Trial& trial);

    const PlantSpec& _spec;
    const std::vector<WorkingFluid>& _fluids;
    const Work& _work;
    std::vector<OpenLevel> _levels;
    Trial _start, _drafted;
    std::optional<Draft> _draft;
    std::optional<Error> _obstacle; ///< Why a trial of the present search had no states.
};

} // namespace dewline::network
