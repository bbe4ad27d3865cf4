#include "engine/cycles/plant.h"

#include "engine/cycles/network/level_solver.h"
#include "engine/cycles/network/summary.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/numerics/peaks.h"

namespace dewline {
namespace {

using network::Draft;

/// The range of a best high pressure, over the cricondenbar. CO2's is below twice that, up to an exit of 50 °C.
constexpr Interval highPressureRatios{1.001, 3.5};
/// As parts of a searched range. A sink's second pinch makes a sharp kink, where the first leaves the COP within 0.01
/// %. At a smooth peak the second leaves it within 1e-7, and the third will do while the high pressure is still sought.
constexpr double kinkPlace = 2e-5, peakPlace = 1e-4, passingPlace = 2e-3;
/// A best pressure this near to an end of its range, as a part of it, is not a peak.
constexpr double atRangeEnd = 1e-3;
/// A high pressure and a middle share, either of which the spec may fix.
struct Choice {
    std::optional<double> high, middle; ///< From 0 to 1 over their ranges.
};

/// Finds the pressures with the best COP: for each high pressure the best middle one, since with a kink in the COP,
/// taking them in turn could stall on its ridge.
class BestPressures {
public:
    BestPressures(const PlantSpec& effective, const std::vector<network::WorkingFluid>& fluids, const Work& work)
        : _spec(effective), _work(work), _solver(effective, fluids, work),
          _lowestHigh(highPressureRatios.low * fluids.back().pointer()->cricondenbar().pressure +
                      effective.condenser.pressureDrop) {
        const Layout& layout = layoutNamed(effective.layout);
        _choosesHigh = effective.gasCooler.isUsed && effective.gasCooler.isOptimised;
        _choosesMiddle = (layout.hasMiddlePressure && effective.middle.rule == PressureRule::Optimal) ||
                         (layout.hasReceiver && effective.receiver.rule == PressureRule::Optimal);
    }

    /// If no pressure works, it throws the reason at the middle of the ranges.
    Draft find(Messages& warnings) {
        Choice best;
        if (_choosesHigh) {
            best.high = bestHigh();
        }
        if (_choosesMiddle) {
            best.middle = bestMiddle(best.high, {}, peakPlace).x;
        }
        Draft draft = close(best);
        for (const auto& [place, pressure] :
             {std::pair(best.high, draft.levels.back().high), {best.middle, draft.levels[0].middle.value_or(0)}}) {
            if (place && std::min(*place, 1 - *place) < atRangeEnd) {
                warnings.push_back(Message::tr("The best pressure, %1, is at the end of the range that was searched.",
                                               pascal(pressure)));
            }
        }
        if (_hasGaps) {
            warnings.push_back(
                Message::tr("At some pressures no solution was found, so a better one may have been missed."));
        }
        return draft;
    }

private:
    Draft close(Choice choice) {
        return _solver.close(choice.high ? std::optional(_lowestHigh * std::pow(highPressureRatios.high, *choice.high))
                                         : std::nullopt,
                             choice.middle);
    }

    /// For heating where there is a sink. Minus infinity for a plant that cannot be.
    double cop(Choice choice) {
        try {
            const Draft draft = close(choice);
            const bool heats = _spec.condenser.by == SetBy::Stream;
            return std::abs(draft.network.heat(heats ? StepKind::Condenser : StepKind::Evaporator)) /
                   draft.network.power();
        } catch (const Error& error) {
            _work.check();
            _hasGaps = _hasGaps || error.cause() == Cause::NotConverged;
            return -HUGE_VAL;
        }
    }

    Probe bestMiddle(std::optional<double> high, std::optional<double> guess, double tolerance) {
        return peakInUnitRange([&](double middle) { return cop({high, middle}); }, guess, tolerance);
    }

    /// The best middle pressure moves little with the high one, so each search for it begins at the last.
    double bestHigh() {
        std::optional<double> middle;
        const auto bestCop = [&](double high) {
            if (!_choosesMiddle) {
                return cop({high, {}});
            }
            const Probe best = bestMiddle(high, middle, passingPlace);
            middle = std::isfinite(best.value) ? best.x : middle;
            return best.value;
        };
        return peakInUnitRange(bestCop, {}, _spec.condenser.by == SetBy::Stream ? kinkPlace : peakPlace).x;
    }

    const PlantSpec& _spec;
    const Work& _work;
    network::LevelSolver _solver;
    double _lowestHigh;
    bool _choosesHigh, _choosesMiddle;
    bool _hasGaps = false;
};

} // namespace

const Step* Plant::step(std::string_view key, std::size_t circuit) const {
    const auto found =
        std::ranges::find_if(steps, [&](const Step& one) { return one.key == key && circuitOf(one) == circuit; });
    return found != steps.end() ? &*found : nullptr;
}

Messages Plant::remarks() const {
    Messages result = warnings;
    for (const FluidPointer& fluid : fluids) {
        addOnce(result, fluid->provenance().notes);
    }
    return result;
}

Plant solvePlant(const PlantSpec& spec, const FluidPointer& fluid, const FluidPointer& upper, const Work& work) {
    const Layout& layout = layoutNamed(spec.layout);
    Plant plant{spec, layout.hasUpperFluid ? std::vector{fluid, upper} : std::vector{fluid}};
    plant.spec.layout = layout.key;
    checkParameters(plant.spec);
    if (layout.hasUpperFluid && !upper) {
        throw Error(Cause::BadInput, Message::tr("A cascade needs a fluid for its upper circuit."), "upper");
    }
    std::vector<network::WorkingFluid> fluids;
    for (const FluidPointer& one : plant.fluids) {
        fluids.emplace_back(one, fluids.size());
    }
    const PlantSpec effective = network::effectiveSpec(plant.spec, *plant.fluids.back());
    Draft draft = BestPressures(effective, fluids, work).find(plant.warnings);
    network::summarise(draft, plant);
    return plant;
}

} // namespace dewline
