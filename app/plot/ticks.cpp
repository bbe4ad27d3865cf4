#include "app/plot/ticks.h"

#include "engine/numerics/round_values.h"

namespace dewline {
namespace {

/// Round gauge values, which crowd together below the atmosphere on a scale of absolute pressure.
std::vector<double> gaugeValues(const Axis& axis, const Units& units, Interval shown, double most) {
    const double atmosphere = -units.fromSi(pascal(0));
    std::vector<double> candidates = roundLogValues({std::max(0.3 * atmosphere, shown.low), shown.high}, 1.5 * most);
    for (const double vacuum : roundValues({std::max(shown.low, -0.99 * atmosphere), 0}, 12)) {
        candidates.push_back(vacuum);
    }
    std::stable_sort(candidates.begin(), candidates.end(),
                     [](double a, double b) { return std::abs(a) < std::abs(b); });
    const double leastGap = 0.6 * std::log(axis.range.high / axis.range.low) / most;
    std::vector<double> kept;
    for (const double value : candidates) {
        const auto isNear = [&](double other) {
            return std::abs(std::log((value + atmosphere) / (other + atmosphere))) < leastGap;
        };
        if (shown.contains(value) && std::none_of(kept.begin(), kept.end(), isNear)) {
            kept.push_back(value);
        }
    }
    std::sort(kept.begin(), kept.end());
    return kept;
}

Ticks namedTicks(const Axis& axis, const Units& units) {
    Ticks ticks;
    for (const Message& name : axis.names) {
        if (const auto place = static_cast<double>(&name - axis.names.data()); axis.range.contains(place)) {
            ticks.places.push_back(place);
            ticks.labels.push_back(units.say(name));
        }
    }
    return ticks;
}

} // namespace

Ticks ticksFor(const Axis& axis, const Units& units, double most) {
    if (!axis.names.empty()) {
        return namedTicks(axis, units);
    }
    const Interval shown{units.fromSi({axis.range.low, axis.dimension}),
                         units.fromSi({axis.range.high, axis.dimension})};
    const bool spansDecades = axis.isLog && axis.range.high > 4 * axis.range.low;
    const bool isGauge = axis.dimension == Dimension::Pressure && units.isGauge();
    std::vector<double> values = roundValues(shown, axis.isWhole ? std::min(most, shown.width()) : most);
    std::vector<double> minor;
    if (spansDecades && isGauge) {
        values = gaugeValues(axis, units, shown, most);
    } else if (spansDecades) {
        values = roundLogValues(shown, std::min(most, 10.0 * std::log10(shown.high / shown.low)));
        for (auto power = static_cast<int>(std::floor(std::log10(shown.low)));
             power <= std::log10(shown.high) && shown.high < 1e12 * shown.low; ++power) {
            for (int digit = 1; digit < 10; ++digit) {
                minor.push_back(digit * std::pow(10.0, power));
            }
        }
    } else if (values.size() > 1 && !axis.isWhole) {
        minor = roundValues(shown, 4.1 * shown.width() / (values[1] - values[0]) * 1.25);
    }
    Ticks ticks;
    for (const double value : values) {
        ticks.places.push_back(units.toSi(value, axis.dimension));
        ticks.labels.push_back(replaced(units.localised(shortDigits(value, 11)), "-", "−"));
    }
    for (const double value : minor) {
        if (shown.contains(value)) {
            ticks.minorPlaces.push_back(units.toSi(value, axis.dimension));
        }
    }
    return ticks;
}

} // namespace dewline
