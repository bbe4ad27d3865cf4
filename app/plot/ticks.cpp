#include "app/plot/ticks.h"

#include "engine/numerics/round_values.h"

#include <QDateTime>
#include <QLocale>
#include <QTimeZone>

namespace dewline {
namespace {

/// Round gauge values, which crowd together below the atmosphere on a scale of absolute pressure.
std::vector<double> gaugeValues(const Axis& axis, const Units& units, Interval shown, double most) {
    const double atmosphere = -units.fromSi(pascal(0));
    std::vector<double> candidates = roundLogValues({std::max(0.3 * atmosphere, shown.low), shown.high}, 1.5 * most);
    const Interval below{std::max(shown.low, -0.99 * atmosphere), 0};
    if (units.isShownAsVacuum(pascal(0))) {
        for (const double inches : {0.0, 5.0, 10.0, 15.0, 20.0, 22.0, 24.0, 26.0, 27.0, 28.0, 29.0, 29.5, 29.8}) {
            candidates.push_back(units.fromSi(pascal(units.toSi(inches, inchesOfVacuum()))));
        }
    } else {
        std::ranges::copy(roundValues(below, 12), std::back_inserter(candidates));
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

Ticks clockTicks(Interval range, double most) {
    constexpr double day = 86'400;
    constexpr std::array steps{1.0,   2.0,    5.0,    15.0,   30.0,     60.0,     120.0,    300.0,
                               900.0, 1800.0, 3600.0, 7200.0, 10'800.0, 21'600.0, 43'200.0, day};
    const double least = 1.3 * range.width() / most; // a time is wider than most numbers
    const auto fitting = std::ranges::lower_bound(steps, least);
    const double step = fitting != steps.end() ? *fitting : day * std::ceil(least / day);
    Ticks ticks;
    const double first = step * std::ceil(range.low / step);
    for (int i = 0; i < 100 && first + i * step <= std::min(range.high, 1e12) && first > -1e12; ++i) {
        const double place = ticks.places.emplace_back(first + i * step);
        const QDateTime moment = QDateTime::fromSecsSinceEpoch(std::llround(place), QTimeZone::utc());
        const bool isDate = std::fmod(place, day) == 0 && place > 0;
        const QString date =
            range.low > 1000 * day ? QLocale().toString(moment, "d MMM") : QString("%1 d").arg(place / day);
        ticks.labels.push_back((isDate ? date : moment.toString(step < 60 ? "HH:mm:ss" : "HH:mm")).toStdString());
    }
    return ticks;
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
    if (axis.isClock) {
        return clockTicks(axis.range, most);
    }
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
        const Quantity place{ticks.places.back(), axis.dimension};
        ticks.labels.push_back(units.isShownAsVacuum(place)
                                   ? units.brief(place, 4)
                                   : replaced(units.localised(shortDigits(value, 11)), "-", "−"));
    }
    for (const double value : minor) {
        if (shown.contains(value)) {
            ticks.minorPlaces.push_back(units.toSi(value, axis.dimension));
        }
    }
    return ticks;
}

std::vector<double> rulerPlaces(const Axis& axis, const Units& units, const Ticks& ticks, double most) {
    const auto lengthOf = [&](Interval part) { return axis.isLog ? std::log(part.high / part.low) : part.width(); };
    std::vector<double> ends = ticks.places;
    ends.insert(ends.begin(), axis.range.low);
    ends.push_back(axis.range.high);
    std::vector<double> places;
    for (std::size_t i = 1; i < ends.size(); ++i) {
        const Interval part{ends[i - 1], ends[i]};
        const bool isVacuum = units.isShownAsVacuum({part.at(0.5), axis.dimension});
        const Unit& unit = isVacuum ? inchesOfVacuum() : units.of(axis.dimension);
        const auto [low, high] = std::minmax({units.fromSi(part.low, unit), units.fromSi(part.high, unit)});
        for (const double value : roundValues({low, high}, most * lengthOf(part) / lengthOf(axis.range))) {
            places.push_back(units.toSi(value, unit));
        }
    }
    return places;
}

} // namespace dewline
