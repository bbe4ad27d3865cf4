#pragma once

#include "app/session/session.h"
#include "engine/analysis/preferred_reference.h"

namespace dewline {

/// A value, or why there is none. The window keeps the last good value beside a new error.
template <typename Value>
struct Outcome {
    std::optional<Value> value;
    std::optional<Error> error;

    template <typename Compute>
    static Outcome of(const Compute& compute) {
        try {
            return {compute(), std::nullopt};
        } catch (const std::exception& failure) {
            return {std::nullopt, asError(failure)};
        }
    }
};

/// One of the session's cases, solved.
struct CaseResult {
    Case kept;
    std::optional<ReferenceState> reference = {};
    SourcePointer source = {}; ///< Null if its model cannot serve its fluid.
    Outcome<Plant> cycle = {};
};

/// What follows at once from a Session: its fluid prepared, its look-up, its pinned points and its cycle.
struct Results {
    Session session;
    /// Where the session's model or reference state cannot serve the fluid, these are the ones that do, and a notice
    /// says so.
    ModelChoice model = {};
    std::optional<ReferenceState> reference = {};
    SourcePointer source = {}; ///< Null if no model can.
    std::vector<SourcePointer> overlays = {};
    Messages notices = {};

    Outcome<Properties> lookUp = {};
    Outcome<Plant> cycle = {};
    std::optional<PlantSpec> fittingDuty = {}; ///< To offer, if the fluid cannot run the cycle.
    std::vector<CaseResult> cases = {};
    std::string presentName = {}; ///< Beside the cases, if it has a name of its own.
    /// Those of the fluid on show, each with its index in the session.
    std::vector<std::pair<std::size_t, Outcome<Properties>>> points = {};

    [[nodiscard]] Duty duty() const { return {session.cycle, model, session.upperFluid, reference}; }
    /// For this fluid's molar mass.
    [[nodiscard]] Units units() const { return session.units.forMolarMass(session.fluid.molarMass()); }
    /// Two while the chart shows a cascade.
    [[nodiscard]] std::size_t chartCount() const {
        return shownCycle() != nullptr && session.showsStateChart() ? shownCycle()->fluids.size() : 1;
    }
    /// Throws the notices if no model can serve the fluid.
    void requireSource() const;
    /// Throws the reason if there is none, or only a last good one.
    [[nodiscard]] const Plant& plant() const;
    /// Whether the cycle is only the last good one, beside an error.
    [[nodiscard]] bool isCycleStale() const { return cycle.error && cycle.value; }
    /// Without that, for an export.
    [[nodiscard]] Results current() const;
    /// Null if there is none, or it is switched off. It may be stale.
    [[nodiscard]] const Plant* shownCycle() const {
        return session.chart.showsCycle && cycle.value ? &*cycle.value : nullptr;
    }
};

/// The cycles of `earlier` are taken over where their inputs are the same.
Results evaluate(const Session& session, const Work& work = Work(), const Results* earlier = nullptr);

} // namespace dewline
