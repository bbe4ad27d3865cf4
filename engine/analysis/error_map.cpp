#include "engine/analysis/error_map.h"

namespace dewline {

double ErrorMap::typicalSize() const {
    std::vector<double> sizes;
    for (const double deviation : deviations) {
        if (std::isfinite(deviation)) {
            sizes.push_back(std::abs(deviation));
        }
    }
    if (sizes.empty()) {
        return 1;
    }
    const auto place = sizes.begin() + std::ssize(sizes) * 19 / 20;
    std::nth_element(sizes.begin(), place, sizes.end());
    const double size = std::max(*place, 1e-6);
    const double decade = std::pow(10.0, std::floor(std::log10(size)));
    return decade * std::ceil(size / decade);
}

ErrorMap computeErrorMap(const Fluid& reference, const PropertySource& model, Property property, const Frame& frame,
                         std::size_t columns, Work& work) {
    ErrorMap map{frame, {property}, columns, columns * 2 / 3};
    map.deviations.assign(map.columns * map.rows, NAN);
    const auto middleOf = [](std::size_t cell, std::size_t count) {
        return (static_cast<double>(cell) + 0.5) / static_cast<double>(count);
    };
    work.forEach(map.rows, [&](std::size_t row) {
        for (std::size_t column = 0; column < columns; ++column) {
            const auto inputs = frame.possibleInputsAt({middleOf(column, columns), middleOf(row, map.rows)});
            const std::optional<State> state =
                inputs ? reference.tryFlash(inputs->first, inputs->second) : std::nullopt;
            if (!state || reference.isExtrapolated(*state)) {
                continue;
            }
            const double base = about(property).canBeInput() ? (*state)[property]
                                                             : reference.properties(*state)[property].value_or(NAN);
            const Measurement point{givenT(state->temperature),
                                    state->quality ? givenQ(*state->quality) : givenP(state->pressure), property, base};
            map.deviations[row * columns + column] = map.measure.deviation(
                judge(model, point, isDense(point, reference.refrigerant(), &reference)).value, base);
        }
    });
    return map;
}

} // namespace dewline
