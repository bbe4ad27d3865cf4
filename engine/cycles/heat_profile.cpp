// The temperature difference along a counterflow exchanger. Its corners are the sides' bubble and dew points. Between
// them it is smooth but may dip, in a blend's glide or where cp changes, so each zone is sampled and each dip refined.
#include "engine/cycles/heat_profile.h"

#include "engine/numerics/peaks.h"

namespace dewline {
namespace {

/// Corners closer than this to another, or to an end, bound no zone.
constexpr double narrowestZone = 1e-7;
/// Above this part of the critical pressure, cp has a peak and the temperature bends twice.
constexpr double peakedHeatCapacity = 0.7;
/// Samples over the whole duty, where the temperature bends once in a zone, and where it may bend twice.
constexpr double fewSamples = 5, manySamples = 16;
/// The slope at a zone's end is taken over this part of a sample's width. A dip any nearer is under 0.1 mK deep.
constexpr double slopeWidth = 2e-3;
/// In K. A dip must be deeper than the flashes' noise.
constexpr double shallowestDip = 1e-8;
/// As a share. ΔT is flat at a dip, so this leaves it within a microkelvin.
constexpr double dipPlace = 5e-5;
/// Relative. A piece of UA is halved until that changes it by less; the extrapolation then gains another factor of ten.
constexpr double conductanceTolerance = 5e-4;
/// Reached only beside a pinch of millikelvin.
constexpr int mostHalvings = 10;

struct Sides {
    const ExchangerSide &warm, &cold;

    [[nodiscard]] TemperatureGap at(double share) const {
        return {share, warm.temperatureAt(share) - cold.temperatureAt(share)};
    }

    [[nodiscard]] std::size_t samplesFor(double width) const {
        const auto isPeaked = [](const ExchangerSide& side) {
            return side.fluid && side.warmEnd.pressure > peakedHeatCapacity * side.fluid->critical().pressure;
        };
        return static_cast<std::size_t>(
            std::max(2.0, std::ceil(width * (isPeaked(warm) || isPeaked(cold) ? manySamples : fewSamples))));
    }
};

/// Between two corners the gap is smooth.
void addDips(const Sides& sides, TemperatureGap from, TemperatureGap to, std::vector<TemperatureGap>& places) {
    const std::size_t count = sides.samplesFor(to.share - from.share);
    const double width = (to.share - from.share) / static_cast<double>(count);
    std::vector<TemperatureGap> samples{from};
    for (std::size_t i = 1; i < count; ++i) {
        samples.push_back(sides.at(from.share + static_cast<double>(i) * width));
    }
    if (from.kelvin < samples[1].kelvin) { // a dip may hide between an end and the next sample
        samples.insert(samples.begin() + 1, sides.at(from.share + slopeWidth * width));
    }
    if (to.kelvin < samples.back().kelvin) {
        samples.push_back(sides.at(to.share - slopeWidth * width));
    }
    samples.push_back(to);
    const auto depth = [&](std::size_t i) { return Probe{samples[i].share, -samples[i].kelvin}; };
    for (std::size_t i = 1; i + 1 < samples.size(); ++i) {
        if (samples[i].kelvin < std::min(samples[i - 1].kelvin, samples[i + 1].kelvin) - shallowestDip) {
            const Probe dip = refinePeak([&](double share) { return -sides.at(share).kelvin; }, depth(i - 1), depth(i),
                                         depth(i + 1), dipPlace);
            places.push_back({dip.x, -dip.value});
        }
    }
}

/// Exact where the gap is linear: the width over the logarithmic mean.
double straightPiece(TemperatureGap from, TemperatureGap to) {
    const double rise = to.kelvin - from.kelvin;
    return (to.share - from.share) * (rise == 0 ? 1 / from.kelvin : std::log1p(rise / from.kelvin) / rise);
}

/// By halving, with Richardson's extrapolation.
double curvedPiece(const Sides& sides, TemperatureGap from, TemperatureGap to, int halvings) {
    const TemperatureGap middle = sides.at(0.5 * (from.share + to.share));
    const double fine = straightPiece(from, middle) + straightPiece(middle, to);
    const double change = fine - straightPiece(from, to);
    const bool isNarrow =
        sides.samplesFor(to.share - from.share) == 2; // a wide piece may bend both ways, and look straight
    if ((isNarrow && std::abs(change) < conductanceTolerance * fine) || halvings == mostHalvings) {
        return fine + change / 3;
    }
    return curvedPiece(sides, from, middle, halvings + 1) + curvedPiece(sides, middle, to, halvings + 1);
}

} // namespace

double ExchangerSide::temperatureAt(double share) const {
    if (!fluid || share == 0 || share == 1) {
        return std::lerp(coldEnd.temperature, warmEnd.temperature, share);
    }
    return fluid
        ->flash(givenP(std::lerp(coldEnd.pressure, warmEnd.pressure, share)),
                givenH(std::lerp(coldEnd.enthalpy, warmEnd.enthalpy, share)))
        .temperature;
}

std::vector<double> ExchangerSide::corners() const {
    // With a pressure drop the corner's pressure depends on its place, but so weakly that each round gains two digits.
    const int rounds = coldEnd.pressure == warmEnd.pressure ? 1 : 5;
    std::vector<double> shares;
    for (const double quality : {0.0, 1.0}) {
        double share = quality;
        for (int round = 0; fluid && round < rounds && !std::isnan(share); ++round) {
            const double pressure = std::lerp(coldEnd.pressure, warmEnd.pressure, std::clamp(share, 0.0, 1.0));
            const std::optional<State> edge = fluid->tryFlash(givenP(pressure), givenQ(quality));
            share = edge ? (edge->enthalpy - coldEnd.enthalpy) / (warmEnd.enthalpy - coldEnd.enthalpy) : NAN;
        }
        if (share > narrowestZone && share < 1 - narrowestZone) {
            shares.push_back(share);
        }
    }
    return shares;
}

std::vector<TemperatureGap> narrowPlaces(const ExchangerSide& warm, const ExchangerSide& cold) {
    const Sides sides{warm, cold};
    std::vector<double> ends = warm.corners();
    std::ranges::copy(cold.corners(), std::back_inserter(ends));
    ends.push_back(1);
    std::ranges::sort(ends);
    std::vector<TemperatureGap> places{sides.at(0)};
    for (const double end : ends) {
        if (end > places.back().share + narrowestZone) {
            const TemperatureGap to = sides.at(end);
            addDips(sides, places.back(), to, places);
            places.push_back(to);
        }
    }
    return places;
}

TemperatureGap pinchAmong(const std::vector<TemperatureGap>& places) {
    const double smallest = std::ranges::min(places, {}, &TemperatureGap::kelvin).kelvin;
    const auto warmest = std::find_if(places.rbegin(), places.rend(),
                                      [=](const TemperatureGap& place) { return place.kelvin < smallest + samePinch; });
    return {warmest->share, smallest};
}

double meanInverseGap(const ExchangerSide& warm, const ExchangerSide& cold, const std::vector<TemperatureGap>& places) {
    double sum = 0;
    for (std::size_t i = 1; i < places.size(); ++i) {
        sum += curvedPiece({warm, cold}, places[i - 1], places[i], 0);
    }
    return sum;
}

} // namespace dewline
