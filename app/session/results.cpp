#include "app/session/results.h"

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
        if (results.source && session.reference) {
            results.source = prepare(session.fluid, results.model, session.reference);
            results.reference = session.reference;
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

} // namespace

const Plant& Results::plant() const {
    if (cycle.error || !cycle.value) {
        throw cycle.error.value_or(Error(Cause::NotCovered, Message::list(notices, " ")));
    }
    return *cycle.value;
}

Results evaluate(const Session& session, const Work& work, const Results* earlier) {
    Results results{session};
    chooseSource(results);
    if (!results.source) {
        return results;
    }
    addOverlays(results);
    results.lookUp =
        Outcome<Properties>::of([&] { return results.source->lookUp(session.lookUp.first, session.lookUp.second); });
    const bool isSolved = earlier != nullptr && earlier->source == results.source && earlier->duty() == results.duty();
    results.cycle =
        isSolved ? earlier->cycle : Outcome<Plant>::of([&] { return results.duty().run(session.fluid, work); });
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
