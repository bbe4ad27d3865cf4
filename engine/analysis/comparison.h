#pragma once

#include "engine/core/work.h"
#include "engine/cycles/cycle.h"
#include "engine/refrigerants/environment.h"
#include "engine/registry/registry.h"

namespace dewline {

/// A cycle with all that it needs but the refrigerant, so that any can be put into it.
struct Duty {
    CycleSpec spec = {};
    ModelChoice model = {};
    std::optional<Refrigerant> upper = {};
    std::optional<ReferenceState> reference = {};

    [[nodiscard]] Cycle run(const Refrigerant& refrigerant) const;
};

struct Filter {
    std::vector<std::string> safetyClasses = {}; ///< Any, if empty.
    std::optional<double> highestGwp = {};
    GwpScale scale = GwpScale::Preferred;

    enum class Verdict { Passes, Unknown, Fails };
    [[nodiscard]] Verdict judge(const Refrigerant& refrigerant) const;

    bool operator==(const Filter&) const = default;
};

struct Candidate {
    Refrigerant refrigerant;
    Filter::Verdict verdict;
    std::optional<Cycle> cycle = {};
    Message failure = {}; ///< Why it cannot run the duty.
};

/// The first refrigerant is the baseline, and is never filtered out; the others that fail the filter are left out.
/// Levels that are given as pressures are taken at the baseline's temperatures.
std::vector<Candidate> compare(Duty duty, const std::vector<Refrigerant>& refrigerants, const Filter& filter,
                               Work& work);

struct SweepSpec {
    /// A key of cycleParameters(), or "share:" and a component, whose mass fraction is then swept.
    std::string input = "evap";
    Interval range{243.15, 283.15};
    std::size_t count = 41;

    /// Empty unless a share is swept.
    [[nodiscard]] std::string component() const;
    [[nodiscard]] Dimension dimension() const;
    [[nodiscard]] Message label() const;

    bool operator==(const SweepSpec&) const = default;
};

struct SweepPoint {
    double input = 0;
    std::vector<std::optional<double>> results = {}; ///< As cycleResults() lists them; none if it failed.
    Messages remarks = {};                           ///< Warnings, or why it failed.
};

/// One list of points for each refrigerant.
std::vector<std::vector<SweepPoint>> sweep(const Duty& duty, const SweepSpec& spec,
                                           const std::vector<Refrigerant>& refrigerants, Work& work);

} // namespace dewline
