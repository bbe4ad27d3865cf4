#include "app/session/results.h"

#include "app/session/cycle_edits.h"

namespace dewline {
namespace {

void chooseSource(Results& results) {
    const Session& session = results.session;
    std::vector<ModelChoice> candidates = session.workspace.allChoices();
    candidates.insert(candidates.begin(), session.model);
    for (const ModelChoice& candidate : candidates) {
        try {
            results.source = prepare(session.fluid, candidate);
            results.model = candidate;
            break;
        } catch (const Error& error) {
            addOnce(results.notices, results.notices.empty() ? Messages{error.message()} : Messages());
        }
    }
    if (results.source && !results.notices.empty()) {
        results.notices.push_back(Message::tr("Shown with %1 instead.", results.model.title()));
    }
    try {
        if (const auto reference = referenceFor(session.fluid, results.model, session.reference, session.units);
            results.source && reference) {
            results.source = prepare(session.fluid, results.model, reference);
            results.reference = reference;
        }
    } catch (const Error& error) {
        results.notices.push_back(error.message());
    }
}

void addOverlays(Results& results) {
    std::vector<ModelChoice> overlays = results.session.chart.overlays;
    const bool isPartial = modelInfo(results.model.family).scope != ModelInfo::Scope::Complete;
    if (isPartial && results.session.fluid.hasReferenceEquation() &&
        std::count(overlays.begin(), overlays.end(), ModelChoice()) == 0) {
        overlays.insert(overlays.begin(), ModelChoice()); // a partial model has no dome of its own to find one's way by
    }
    for (const ModelChoice& overlay : overlays) {
        try {
            if (overlay != results.model) {
                results.overlays.push_back(prepare(results.session.fluid, overlay, results.reference));
            }
        } catch (const Error& error) {
            results.notices.push_back(error.message());
        }
    }
}

void solveCycle(Results& results, const Work& work, const Results* earlier) {
    if (earlier != nullptr && earlier->source == results.source && earlier->duty() == results.duty()) {
        results.cycle = earlier->cycle;
        results.fittingDuty = earlier->fittingDuty;
        return;
    }
    results.cycle = Outcome<Plant>::of([&] { return results.duty().run(results.session.fluid, work); });
    const auto isTypedReading = [&](const char* key) {
        return results.session.cycle.isMeasured() && results.session.typedInputs.contains(key);
    };
    // Readings that are at odds with each other are a finding, and no duty to be mended.
    if (results.cycle.error && !work.cancelled() &&
        std::ranges::none_of(std::array{"evap-pressure", "cond-pressure", "suction-temp", "liquid-temp"},
                             isTypedReading)) {
        results.fittingDuty = dutyThatFits(results.duty(), results.session.fluid, *results.cycle.error, work);
    }
}

CaseResult solveCase(const Case& kept, const Session& session, const Work& work, const Results* earlier) {
    CaseResult result{kept, referenceFor(kept.fluid, kept.model, session.reference, session.units)};
    for (std::size_t i = 0; earlier != nullptr && i < earlier->cases.size(); ++i) {
        if (earlier->cases[i].kept == kept && earlier->cases[i].reference == result.reference) {
            return earlier->cases[i];
        }
    }
    result.cycle = Outcome<Plant>::of([&] {
        result.source = prepare(kept.fluid, kept.model, result.reference);
        return Duty{kept.cycle, kept.model, kept.upperFluid, result.reference}.run(kept.fluid, work);
    });
    return result;
}

} // namespace

void Results::requireSource() const {
    if (!source) {
        throw Error(Cause::NotCovered, Message::list(notices, " "));
    }
}

Results Results::current() const {
    Results result = *this;
    if (isCycleStale()) {
        result.cycle.value.reset();
    }
    return result;
}

const Plant& Results::plant() const {
    if (cycle.error || !cycle.value) {
        throw cycle.error.value_or(Error(Cause::NotCovered, Message::list(notices, " ")));
    }
    return *cycle.value;
}

Results evaluate(const Session& session, const Work& work, const Results* earlier) {
    Results results{session};
    chooseSource(results);
    for (const Case& kept : session.cases) {
        results.cases.push_back(solveCase(kept, session, work, earlier));
    }
    if (!results.source) {
        return results;
    }
    addOverlays(results);
    results.lookUp =
        Outcome<Properties>::of([&] { return results.source->lookUp(session.lookUp.first, session.lookUp.second); });
    solveCycle(results, work, earlier);
    for (std::size_t i = 0; i < session.points.size(); ++i) {
        const PinnedPoint& point = session.points[i];
        if (point.fluid.name() == session.fluid.name()) {
            results.points.emplace_back(
                i, Outcome<Properties>::of([&] { return results.source->lookUp(point.first, point.second); }));
        }
    }
    return results;
}

} // namespace dewline
