#include "engine/fitting/fitted_model.h"

namespace dewline {

void FittedModel::addCoefficients(const std::string& letter, const Numbers& values, int first,
                                  const std::function<std::string(int)>& unit) {
    for (int index = first; const double value : values) {
        coefficients.push_back({letter + std::to_string(index), value, unit(index)});
        ++index;
    }
}

void FittedModel::reportLeftOut(const SquaresMinimum& minimum) {
    constexpr std::size_t mostListed = 8;
    Messages places;
    for (std::size_t i = 0; i < std::min(minimum.leftOut.size(), mostListed); ++i) {
        const Measurement& point = basePoints.at(minimum.leftOut[i]);
        places.push_back(
            Message::tr("%1 at %2", pascal(point.known(Property::Pressure).value_or(NAN)), point.first.quantity()));
    }
    places.insert(places.end(), minimum.leftOut.size() > mostListed ? 1 : 0, Message::literal("…"));
    if (!places.empty()) {
        warnings.push_back(
            Message::tr("%1 of the %2 points were left out of the fit, since the model has no value there: %3.",
                        minimum.leftOut.size(), basePoints.size(), Message::list(places, "; ")));
    }
}

std::string perKelvin(const std::string& unit, double power) {
    return power == 0 ? unit : unit + " K^" + shortDigits(-power, 3);
}

} // namespace dewline
