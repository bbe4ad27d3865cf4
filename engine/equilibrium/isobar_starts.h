#pragma once

#include "engine/equilibrium/path.h"

namespace dewline {

/// Where Newton's method starts for a liquid or a vapour of given p and h, or p and s. It holds a few points of the
/// isobars that leave one side of the dome, and is close enough to save two evaluations in four.
class IsobarStarts {
public:
    struct Start {
        double lnTemperature, lnDensity;
    };

    IsobarStarts() = default;
    /// `side` is the dew or the bubble curve. No isobar is followed out of `lnTemperatures`.
    IsobarStarts(const Surface& surface, const Path& side, bool isLiquid, Interval lnTemperatures);

    /// `edge` is where the isobar meets that side. Empty near the critical point, and beyond the last point held.
    [[nodiscard]] std::optional<Start> find(const Coordinates& edge, Fixed target) const;

private:
    /// All as differences from the isobar's edge, or as slopes along it by ln T.
    struct Station {
        double lnTemperature, lnDensity, expansion;
        std::array<double, 2> caloric, caloricSlope; ///< h, then s
    };

    struct Isobar {
        double lnTemperature; ///< Of its edge.
        std::array<Station, 5> stations;
        std::size_t count;

        [[nodiscard]] std::optional<Start> at(std::size_t which, double difference) const;
    };

    static Isobar follow(const Surface& surface, const Coordinates& edge, bool isLiquid, Interval lnTemperatures);

    std::vector<double> _lnPressures; ///< Falling.
    std::vector<Isobar> _isobars;
};

} // namespace dewline
