#include "app/session/chart_settings.h"

namespace dewline {

Interval AxisEnds::over(Interval automatic, const ChartAxis& axis, const std::string& field) const {
    const Interval range{low.value_or(automatic.low), high.value_or(automatic.high)};
    const auto quantity = [&](double value) { return Quantity{value, axis.dimension}; };
    if (axis.isLog && !(range.low > 0)) {
        throw Error(Cause::BadInput, Message::tr("A logarithmic axis must begin above %1.", quantity(0)),
                    field + "-low");
    }
    // As for a zoom: beyond these, doubles cannot place the ticks.
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if ((low || high) && !(range.width() > 1e-7 * size && size < 1e13 && (!axis.isLog || range.low > 1e-13))) {
        throw Error(Cause::BadInput,
                    Message::tr("An axis cannot run from %1 to %2.", quantity(range.low), quantity(range.high)),
                    field + (high ? "-high" : "-low"));
    }
    return range;
}

} // namespace dewline
