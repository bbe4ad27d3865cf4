#include "engine/analysis/comparison.h"

#include "engine/cycles/layouts.h"
#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

constexpr std::string_view sharePrefix = "share:";
constexpr std::size_t mostSweepSteps = 2000;

Refrigerant withShare(const Refrigerant& blend, const std::string& component, double share) {
    const std::optional<std::size_t> index = blend.indexOf(component);
    if (!index || blend.isPure()) {
        throw Error(Cause::BadInput, Message::tr("%1 is not a blend that holds %2.", blend.name(), component), "sweep");
    }
    PerComponent fractions = blend.massFractions();
    const double scale = (1 - share) / (1 - fractions.at(*index));
    for (double& fraction : fractions) {
        fraction *= scale;
    }
    fractions.at(*index) = share;
    return blend.withFractions(fractions, Basis::Mass);
}

} // namespace

Cycle Duty::run(const Refrigerant& refrigerant) const {
    const bool needsUpper = upper && layoutNamed(spec.layout).hasUpperFluid;
    // A fit belongs to one fluid, and so may a reference state; the upper circuit takes the plain model and its
    // default.
    const ModelChoice upperModel = model.fluid.empty() ? model : ModelChoice{model.family};
    return solveCycle(spec, prepareFluid(refrigerant, model, reference),
                      needsUpper ? prepareFluid(*upper, upperModel) : nullptr);
}

Filter::Verdict Filter::judge(const Refrigerant& refrigerant) const {
    const Potential gwp = globalWarmingPotential(refrigerant, scale);
    const std::string& safety = refrigerant.safetyClass();
    const bool classFails = !safetyClasses.empty() && !safety.empty() &&
                            std::count(safetyClasses.begin(), safetyClasses.end(), safety) == 0;
    if (classFails || (highestGwp && gwp.lowerBound.value_or(0) > *highestGwp)) {
        return Verdict::Fails;
    }
    return (!safetyClasses.empty() && safety.empty()) || (highestGwp && !gwp.exact()) ? Verdict::Unknown
                                                                                      : Verdict::Passes;
}

std::vector<Candidate> compare(Duty duty, const std::vector<Refrigerant>& refrigerants, const Filter& filter,
                               Work& work) {
    CycleSpec& spec = duty.spec;
    checkParameters(spec);
    if (spec.isMeasured() || spec.evaporatorBy == Level::Pressure ||
        (spec.condenserBy == Level::Pressure && !spec.transcritical) || spec.usesMap()) {
        const Cycle baseline = duty.run(refrigerants.front());
        spec = baseline.spec;
        spec.layout = spec.isMeasured() ? "single" : spec.layout;
        spec.evaporatorBy = spec.condenserBy = Level::Temperature;
        spec.superheat = baseline.superheat;
        spec.subcooling = baseline.subcooling.value_or(0);
        spec.efficiency = baseline.efficiency;
        spec.map.reset();
    }
    std::vector<Candidate> candidates;
    for (const Refrigerant& refrigerant : refrigerants) {
        const Filter::Verdict verdict = filter.judge(refrigerant);
        const bool isRepeat = std::any_of(candidates.begin(), candidates.end(),
                                          [&](const Candidate& other) { return other.refrigerant == refrigerant; });
        if (candidates.empty() || (verdict != Filter::Verdict::Fails && !isRepeat)) {
            candidates.push_back({refrigerant, verdict});
        }
    }
    work.forEach(candidates.size(), [&](std::size_t i) {
        try {
            candidates[i].cycle = duty.run(candidates[i].refrigerant);
        } catch (const Error& error) {
            candidates[i].failure = error.message();
        }
    });
    return candidates;
}

std::string SweepSpec::component() const {
    return input.starts_with(sharePrefix) ? input.substr(sharePrefix.size()) : "";
}

Dimension SweepSpec::dimension() const {
    return component().empty() ? cycleParameter(input).dimension : Dimension::Fraction;
}

Message SweepSpec::label() const {
    return component().empty() ? cycleParameter(input).label : Message::tr("Mass fraction of %1", component());
}

std::vector<std::vector<SweepPoint>> sweep(const Duty& duty, const SweepSpec& spec,
                                           const std::vector<Refrigerant>& refrigerants, Work& work) {
    const std::string component = spec.component();
    if (spec.count < 2 || spec.count > mostSweepSteps) {
        throw Error(Cause::BadInput, Message::tr("A sweep takes from 2 to %1 steps.", mostSweepSteps), "steps");
    }
    if (component.empty() && !cycleParameter(spec.input).applies(duty.spec)) {
        throw Error(Cause::BadInput,
                    Message::tr("%1 is not an input of this cycle, so sweeping it would change nothing.", spec.label()),
                    "sweep");
    }
    const std::vector<double> inputs = evenSteps(spec.range, spec.count);
    std::vector<std::vector<SweepPoint>> points(refrigerants.size(), std::vector<SweepPoint>(inputs.size()));
    work.forEach(refrigerants.size() * inputs.size(), [&](std::size_t index) {
        const Refrigerant& refrigerant = refrigerants[index / inputs.size()];
        SweepPoint& point = points[index / inputs.size()][index % inputs.size()] = {inputs[index % inputs.size()]};
        Duty changed = duty;
        if (component.empty()) {
            changed.spec.*cycleParameter(spec.input).member = point.input;
        }
        try {
            const Cycle cycle =
                changed.run(component.empty() ? refrigerant : withShare(refrigerant, component, point.input));
            for (const CycleResult& result : cycleResults()) {
                point.results.push_back(result.of(cycle));
            }
            point.remarks = cycle.remarks();
        } catch (const Error& error) {
            point.remarks = {error.message()};
        }
    });
    return points;
}

} // namespace dewline
