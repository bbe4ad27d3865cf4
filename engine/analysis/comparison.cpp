#include "engine/analysis/comparison.h"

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

/// A refrigerant's result, or its reason. Only a cancellation is passed on.
template <typename Run>
Candidate attempt(Candidate candidate, const Work& work, const Run& run) {
    try {
        candidate.plant = run();
    } catch (const Error& error) {
        work.check();
        candidate.failure = error.message();
    }
    return candidate;
}

SweepPoint sweepPointOf(double input, const Candidate& candidate) {
    if (!candidate.plant) {
        return {input, {}, {candidate.failure}};
    }
    SweepPoint point{input, {}, candidate.plant->remarks()};
    for (const PlantResult& result : plantResults()) {
        point.results.push_back(result.of(*candidate.plant, 0));
    }
    return point;
}

} // namespace

std::vector<Candidate> compare(const Duty& duty, const std::vector<Refrigerant>& refrigerants, const Filter& filter,
                               Work& work, double atmosphere) {
    checkParameters(duty.spec);
    filter.check();
    const std::optional<Plant> baseline =
        duty.needsBaseline() ? std::optional(duty.run(refrigerants.front(), work)) : std::nullopt;
    if (baseline) {
        requireCop(*baseline);
    }
    std::vector<Candidate> candidates;
    for (const Refrigerant& refrigerant : refrigerants) {
        if (std::ranges::count(candidates, refrigerant, &Candidate::refrigerant) == 0) {
            candidates.push_back({refrigerant, {}});
        }
    }
    work.forEach(candidates.size(), [&](std::size_t i) {
        candidates[i] = attempt(candidates[i], work, [&] {
            return duty.run(candidates[i].refrigerant, work, i > 0 && baseline ? &*baseline : nullptr);
        });
    });
    const auto meritsOf = [](const Candidate& candidate) {
        return candidate.plant ? Merits(*candidate.plant) : Merits();
    };
    for (Candidate& candidate : candidates) {
        candidate.margins =
            filter.margins(candidate.refrigerant, meritsOf(candidate), meritsOf(candidates.front()), atmosphere);
        candidate.verdict = verdictOf(candidate.margins);
    }
    return candidates;
}

Duty likeForLike(Duty duty) {
    duty.spec.glide = Glide::Mean;
    return duty;
}

bool comparesDewPoints(const Duty& duty) {
    return duty.spec.glide == Glide::Dew && (duty.spec.usesGlide() || duty.needsBaseline());
}

std::string SweepSpec::component() const {
    return input.starts_with(sharePrefix) ? input.substr(sharePrefix.size()) : "";
}

Dimension SweepSpec::dimension() const {
    return component().empty() ? plantParameter(input).dimension : Dimension::Fraction;
}

Message SweepSpec::label() const {
    return component().empty() ? plantParameter(input).label : Message::tr("Mass fraction of %1", component());
}

std::vector<std::vector<SweepPoint>> sweep(const Duty& duty, const SweepSpec& spec,
                                           const std::vector<Refrigerant>& refrigerants, Work& work) {
    const std::string component = spec.component();
    if (spec.count < 2 || spec.count > mostSweepSteps) {
        throw Error(Cause::BadInput, Message::tr("A sweep takes from 2 to %1 steps.", mostSweepSteps), "steps");
    }
    if (component.empty() && !plantParameter(spec.input).applies(duty.spec)) {
        throw Error(Cause::BadInput,
                    Message::tr("%1 is not an input of this cycle, so sweeping it would change nothing.", spec.label()),
                    "sweep");
    }
    const std::vector<double> inputs = evenSteps(spec.range, spec.count);
    std::vector<std::vector<SweepPoint>> points(refrigerants.size(), std::vector<SweepPoint>(inputs.size()));
    work.forEach(inputs.size(), [&](std::size_t step) {
        Duty changed = duty;
        if (component.empty()) {
            plantParameter(spec.input).field.set(changed.spec, inputs[step]);
        }
        const auto run = [&](const Refrigerant& refrigerant, const Plant* baseline) {
            return attempt({refrigerant, {}}, work, [&] {
                return changed.run(component.empty() ? refrigerant : withShare(refrigerant, component, inputs[step]),
                                   work, baseline);
            });
        };
        const Candidate first = run(refrigerants.front(), nullptr);
        points[0][step] = sweepPointOf(inputs[step], first);
        for (std::size_t i = 1; i < refrigerants.size(); ++i) {
            if (changed.needsBaseline() && !first.plant) {
                points[i][step] = {
                    inputs[step],
                    {},
                    {Message::tr("The baseline cannot run this duty, so it gives no temperatures for the others.")}};
            } else {
                points[i][step] =
                    sweepPointOf(inputs[step], run(refrigerants[i], changed.needsBaseline() ? &*first.plant : nullptr));
            }
        }
    });
    return points;
}

} // namespace dewline
