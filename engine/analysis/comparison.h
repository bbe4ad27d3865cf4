#pragma once

#include "engine/analysis/duty.h"
#include "engine/analysis/screening.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/cycles/plant_results.h"

namespace dewline {

struct Candidate {
    Refrigerant refrigerant;
    Filter::Verdict verdict;
    std::optional<Plant> plant = {};
    Message failure = {}; ///< Why it cannot run the duty.
    std::vector<Margin> margins = {};
};

/// The first refrigerant is the baseline. It runs the duty as it is given, and the others as Duty::run makes it of the
/// baseline. Each is there once, with its verdict by all limits.
std::vector<Candidate> compare(const Duty& duty, const std::vector<Refrigerant>& refrigerants, const Filter& filter,
                               Work& work, double atmosphere = standardAtmosphere);

/// The same duty with its temperatures taken as means, which judges a blend with glide as it does a pure fluid.
Duty likeForLike(Duty duty);
/// Whether the duty's temperatures are dew points, so that a blend with glide lifts its heat by less than others do.
bool comparesDewPoints(const Duty& duty);

struct SweepSpec {
    /// A key of plantParameters(), or "share:" and a component, whose mass fraction is then swept.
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
    std::vector<std::optional<double>> results =
        {};                ///< As plantResults() lists them, of the first circuit; none if it failed.
    Messages remarks = {}; ///< Warnings, or why it failed.
};

/// One list of points for each refrigerant. Each input is a comparison, with the first refrigerant as its baseline.
std::vector<std::vector<SweepPoint>> sweep(const Duty& duty, const SweepSpec& spec,
                                           const std::vector<Refrigerant>& refrigerants, Work& work);

} // namespace dewline
