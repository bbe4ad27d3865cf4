#include "engine/fitting/fitted_model.h"

namespace dewline {

void FittedModel::addCoefficients(const std::string& letter, const Numbers& values, int first,
                                  const std::function<std::string(int)>& unit) {
    for (int index = first; const double value : values) {
        coefficients.push_back({letter + std::to_string(index), value, unit(index)});
        ++index;
    }
}

void FittedModel::leaveOut(std::vector<Measurement>& points, const std::function<bool(const Measurement&)>& isUnusable,
                           const Message& reason) {
    constexpr std::size_t mostNamed = 8;
    Messages places;
    const std::size_t count = std::erase_if(points, [&](const Measurement& point) {
        if (!isUnusable(point)) {
            return false;
        }
        leftOut.push_back({point, reason});
        const std::optional<double> pressure = point.known(Property::Pressure);
        const Message place = pressure && point.first.property != Property::Pressure
                                  ? Message::tr("%1 at %2", pascal(*pressure), point.first.quantity())
                                  : Message::tr("at %1", point.first.quantity());
        addOnce(places, {places.size() < mostNamed ? place : Message::literal("…")});
        return true;
    });
    if (count > 0) {
        warnings.push_back(Message::tr("%1 of the %2 points were left out of the fit, since %3: %4.", count,
                                       points.size() + count, reason, Message::list(places, "; ")));
    }
}

void FittedModel::reportLeftOut(const SquaresMinimum& minimum) {
    std::vector<Measurement> points = basePoints; // they stay among those at which the errors are taken
    std::size_t index = 0;
    leaveOut(
        points, [&](const Measurement&) { return std::ranges::binary_search(minimum.leftOut, index++); },
        Message::tr("the model has no value there"));
}

Interval narrowed(Interval usual, const std::optional<Interval>& asked, Dimension dimension) {
    const Interval range{asked && std::isfinite(asked->low) ? asked->low : usual.low,
                         asked && std::isfinite(asked->high) ? asked->high : usual.high};
    if (!(range.width() > 0 && range.low >= 0)) {
        throw Error(Cause::BadInput, Message::tr("A range must rise, and %1 to %2 does not.",
                                                 Quantity{range.low, dimension}, Quantity{range.high, dimension}));
    }
    return range;
}

std::string perKelvin(const std::string& unit, double power) {
    return power == 0 ? unit : unit + " K^" + shortDigits(-power, 3);
}

} // namespace dewline
