#pragma once

#include "engine/cycles/plant.h"
#include "engine/refrigerants/environment.h"
#include "engine/units/parsing.h"

namespace dewline {

/// What decides whether a fluid can take another's place.
enum class Limit { Class, Gwp, Odp, Capacity, Pressure, Discharge, Glide, Suction };

Message limitName(Limit limit);

/// The figures of a plant's first circuit that fluids are judged by.
struct Merits {
    double cop = NAN; ///< The heating one, for a plant that is sized by its heat.
    double volumetricCapacity = NAN, lowPressure = NAN, highPressure = NAN, discharge = NAN;
    double glide = NAN; ///< In the evaporator.

    Merits() = default;
    explicit Merits(const Plant& plant);
};

/// A plant that is sized by its heat is judged by it.
bool isJudgedByHeat(const PlantSpec& spec);

/// Of a Margin: a fluid at the very limit keeps it.
inline constexpr double limitRounding = 1e-9;

/// How a fluid stands to one limit.
struct Margin {
    Limit limit;
    double room;   ///< Below zero where it is missed, and about 1 where there is as much again. NaN if it is not known.
    Message words; ///< The value and the limit.
};

struct Filter {
    std::vector<std::string> safetyClasses = {}; ///< Any, if empty.
    std::optional<double> highestGwp = {};
    GwpScale scale = GwpScale::Preferred;
    double highestOdp = 0;
    /// As parts of the baseline's volumetric capacity, and of its high pressure; the last gives way to highestPressure.
    std::optional<double> capacityWithin = {}, highestRelativePressure = {};
    std::optional<double> highestPressure = {}, highestDischarge = {}, highestGlide = {};
    bool needsPositiveSuction = false; ///< Unless the baseline itself runs in vacuum.

    enum class Verdict { Passes, Unknown, Fails };
    /// By class and GWP alone.
    [[nodiscard]] Verdict judge(const Refrigerant& refrigerant) const;
    /// One for each limit that is set. Without merits, only those of the fluid itself.
    [[nodiscard]] std::vector<Margin> margins(const Refrigerant& refrigerant, const Merits& merits,
                                              const Merits& baseline, double atmosphere = standardAtmosphere) const;
    /// The limits that are set, in words.
    [[nodiscard]] Messages describe() const;
    /// From "28 bar", or "125 %" of the baseline's. An empty text lifts the limit.
    void limitPressure(std::string_view text, const Units& units, BareNumber bare);
    /// Throws for a limit that nothing could keep.
    void check() const;

    /// What an engineer would begin with, for a plant that is to stay much as it is.
    static Filter forRetrofit();

    bool operator==(const Filter&) const = default;
};

Filter::Verdict verdictOf(const std::vector<Margin>& margins);
std::vector<Margin> missed(std::vector<Margin> margins);

/// Why a blend's boiling points are less certain than usual: "estimated" or "disputed" mixing constants. Else empty.
Message mixingDoubt(const Refrigerant& refrigerant);

} // namespace dewline
