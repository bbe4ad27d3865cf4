#include "app/plot/figure.h"

namespace dewline {
namespace {

void fit(Axis& axis, Interval span) {
    if (span.width() < 0) {
        return;
    }
    const auto forth = [&](double value) { return axis.isLog ? std::log(value) : value; };
    const auto back = [&](double value) { return axis.isLog ? std::exp(value) : value; };
    const Interval even{forth(span.low), forth(span.high)};
    const double margin =
        even.width() > 1e-9 * std::abs(even.high) ? 0.06 * even.width() : 0.01 * std::abs(even.high) + 1e-3;
    axis.range = {back(even.low - margin), back(even.high + margin)};
}

} // namespace

void Figure::fitAxes() {
    Interval across{HUGE_VAL, -HUGE_VAL};
    Interval up = band ? Interval{0, 0} : across;
    for (const std::vector<Series>* all : {&series, &foreground.series}) {
        for (const Series& one : *all) {
            for (const Position& point : one.points) {
                if (std::isfinite(point.x + point.y) && (point.x > 0 || !x.isLog) && (point.y > 0 || !y.isLog)) {
                    across = across.including(point.x);
                    up = up.including(point.y);
                }
            }
        }
    }
    for (const Series& one : strip) {
        for (const Position& point : one.points) {
            across = across.including(point.x);
        }
    }
    if (band) { // a band far wider than the points would flatten them
        const double size = std::max(-up.low, up.high);
        const double reach = size > 1e-6 * *band && size < 0.25 * *band ? size : *band;
        up = up.spanning({-reach, reach});
    }
    fit(x, across);
    fit(y, up);
}

} // namespace dewline
