#include "engine/fitting/fitted_model.h"

namespace dewline {

void FittedModel::addCoefficients(const std::string& letter, const Numbers& values, int first,
                                  const std::function<std::string(int)>& unit) {
    for (int index = first; const double value : values) {
        coefficients.push_back({letter + std::to_string(index), value, unit(index)});
        ++index;
    }
}

std::string perKelvin(const std::string& unit, double power) {
    return power == 0 ? unit : unit + " K^" + shortDigits(-power, 3);
}

} // namespace dewline
