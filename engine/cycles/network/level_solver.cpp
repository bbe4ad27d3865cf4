// Closes the pressure levels that depend on the plant's own states. Each has an excess that rises with it, so a
// safeguarded secant search finds it while the others rest. They act on one another only weakly, through a discharge
// temperature or an inlet's quality, so taking them in turn (Gauss–Seidel) converges within a few rounds.
#include "engine/cycles/network/level_solver.h"

#include "engine/numerics/peaks.h"
#include "engine/numerics/roots.h"

namespace dewline::network {
namespace {

/// Each round gains about a digit and a half, so five or six do.
constexpr int mostRounds = 40;
/// In the logarithm: some 15 K of saturation temperature.
constexpr double longestLevelStep = 0.4;

} // namespace

LevelSolver::LevelSolver(const PlantSpec& effective, const std::vector<WorkingFluid>& fluids, const Work& work)
    : _spec(effective), _fluids(fluids), _work(work), _levels(openLevels(effective, fluids)) {
    for (const OpenLevel& level : _levels) {
        _start.*level.value = std::clamp(level.start, level.range.low, level.range.high);
    }
}

const Draft& LevelSolver::draftAt(const Trial& trial) {
    if (!_draft || trial != _drafted) {
        _draft.emplace(_spec, _fluids, trial);
        _drafted = trial;
    }
    return *_draft;
}

double LevelSolver::settle(OpenLevel& level, Trial& trial) {
    const double startValue = (trial.*level.value).value();
    const double start = std::log(startValue);
    const auto valueAt = [&](double x) { return x == start ? startValue : std::exp(x); };
    std::optional<Probe> last;
    const auto excess = [&](double x) {
        _work.check();
        trial.*level.value = valueAt(x);
        try {
            const double value = level.excess(draftAt(trial));
            const double secant = last ? (value - last->value) / (x - last->x) : level.slope;
            level.slope = secant > 0 && std::isfinite(secant) ? secant : level.slope;
            last = {x, value};
            return ValueAndSlope{value, secant > 0 ? level.slope : 0};
        } catch (const Error& error) { // a step has left the fluid's range, and so has gone too far
            if (!last) {
                throw;
            }
            _obstacle = level.mayLeaveRange ? error : _obstacle;
            return ValueAndSlope{x > last->x ? 1.0 : -1.0, 0};
        }
    };
    const double guessedSlope = level.slope;
    if (solveRising(excess, start, {std::log(level.range.low), std::log(level.range.high)}, longestLevelStep,
                    level.tolerance)
            .isLost()) {
        throw Error(Cause::NotConverged, level.refusal.message(), level.refusal.field());
    }
    // A secant across a kink or a jump would mislead the next round.
    level.slope = std::clamp(level.slope, 0.5 * guessedSlope, 2 * guessedSlope);
    trial.*level.value = valueAt(last->x);
    return last->value;
}

Draft LevelSolver::close(std::optional<double> highPressure, std::optional<double> middleShare) {
    _work.check();
    _obstacle.reset();
    Trial trial = _start;
    trial.highPressure = highPressure ? highPressure : trial.highPressure;
    trial.middleShare = middleShare;
    std::vector<OpenLevel> levels = _levels;
    Numbers left(levels.size());
    for (std::size_t turn = 0, settled = 0; settled < levels.size(); ++turn) {
        if (turn == mostRounds * levels.size()) {
            throw Error(Cause::NotConverged,
                        Message::tr("The plant's pressures do not settle; change its temperatures a little."));
        }
        OpenLevel& level = levels[turn % levels.size()];
        const double before = (trial.*level.value).value();
        left[turn % levels.size()] = settle(level, trial);
        const bool hasMoved = std::abs(std::log((trial.*level.value).value() / before)) > 3 * level.tolerance;
        settled = hasMoved ? 1 : settled + 1;
    }
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (!levels[i].accepted.contains(left[i])) {
            throw Error(draftAt(trial).network.objection().value_or(_obstacle.value_or(levels[i].refusal)));
        }
    }
    draftAt(trial).network.check();
    _start = trial;
    Draft result = std::move(*_draft);
    _draft.reset();
    return result;
}

} // namespace dewline::network
