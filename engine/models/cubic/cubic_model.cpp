#include "engine/models/cubic/cubic_model.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

/// The Ω values of the denominator v² + u b v + w b².
CubicOmegas classicOmegas(double a, double b, double u, double w) {
    return {a, b, (w - u * u / 4) * b * b, -u * b / 2};
}

template <typename Number>
Number quadraticForm(const std::array<PerComponent, maxComponents>& matrix, std::span<const Number> x) {
    Number sum = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        Number row = x[i] * matrix[i][i];
        for (std::size_t j = 0; j < i; ++j) {
            row += x[j] * (2 * matrix[i][j]);
        }
        sum += x[i] * row;
    }
    return sum;
}

/// √a as a function of √T alone, so that the wide numbers of a mixture take one chain rule, not many products.
Dual<1> rootOfAttraction(const CubicComponent& component, double rootTemperature) {
    const Dual<1> root = Dual<1>::variable(rootTemperature, 0) / std::sqrt(component.landmarks.criticalTemperature);
    const Dual<1> y = 1 - root;
    const auto& [c1, c2, c3] = component.coefficients;
    Dual<1> slope = y.value > 0 ? c1 + y * (c2 + c3 * y) : Dual<1>(c1);
    if (const std::optional<double> k0 = component.schmidtWenzelK0) {
        const Dual<1> bracket = 5 * (y.value > 0 ? root * root : Dual<1>(1)) - 3 * *k0 - 1;
        slope = *k0 + bracket * bracket / 70;
    }
    const Dual<1> beta = 1 + slope * y;
    return beta * std::copysign(std::sqrt(component.criticalA), beta.value);
}

/// atan(√z)/√z, continued through zero to negative z.
Dual<1> attractionIntegral(double value) {
    const auto z = Dual<1>::variable(value, 0);
    if (std::abs(value) < 0.02) {
        Dual<1> sum;
        for (int k = 10; k >= 0; --k) {
            sum = 1.0 / (2 * k + 1) - z * sum;
        }
        return sum;
    }
    const Dual<1> root = sqrt(value > 0 ? z : -z);
    return (value > 0 ? atan(root) : atanh(root)) / root;
}

template <typename Number>
Number applied(const Dual<1>& function, const Number& argument) {
    return argument.chain(function.value, function.first[0], function.second(0, 0));
}

} // namespace

Landmarks cubicConstants(const Substance& substance) {
    if (!substance.criticalTemperature || !substance.criticalPressure || !substance.acentricFactor) {
        throw Error(Cause::NotCovered,
                    Message::tr("A cubic equation needs Tc, pc and ω, which are not all known for %1.", substance.name),
                    "model");
    }
    const double typicalDensity =
        *substance.criticalPressure / (0.27 * universalGasConstant * *substance.criticalTemperature);
    return {*substance.criticalTemperature, *substance.criticalPressure,
            substance.criticalDensity.value_or(typicalDensity), *substance.acentricFactor};
}

CubicComponent generalCubic(const Landmarks& constants, const CubicOmegas& omegas,
                            const std::array<double, 3>& coefficients) {
    const double volume = universalGasConstant * constants.criticalTemperature / constants.criticalPressure;
    CubicComponent result{constants,         omegas.a * volume * volume * constants.criticalPressure,
                          omegas.b * volume, omegas.c * volume * volume,
                          omegas.d * volume, coefficients};
    result.landmarks.criticalDensity = 3 / (volume + result.b + 2 * result.d); // where the cubic's three roots meet
    return result;
}

CubicComponent soaveRedlichKwong(const Landmarks& constants) {
    const double omega = constants.acentricFactor;
    return generalCubic(constants, classicOmegas(0.4274802335403414, 0.0866403499649577, 1, 0),
                        {0.48 + omega * (1.574 - 0.176 * omega)});
}

CubicComponent pengRobinson(const Landmarks& constants) {
    const double omega = constants.acentricFactor;
    return generalCubic(constants, classicOmegas(0.4572355289213822, 0.0777960739038885, 2, -1),
                        {0.37464 + omega * (1.54226 - 0.26992 * omega)});
}

CubicComponent schmidtWenzel(const Landmarks& constants) {
    const double omega = constants.acentricFactor;
    constexpr double everyDigit = 1e-15;
    const Root root =
        solveBetween([=](double x) { return (((6 * omega + 1) * x + 3) * x + 3) * x - 1; }, {0, 1}, everyDigit);
    if (!root.found()) {
        throw Error(Cause::NotCovered, Message::tr("Schmidt and Wenzel's equation has no constants for ω = %1.", omega),
                    "model");
    }
    const double beta = root.x;
    const double zeta = 1 / (3 * (1 + beta * omega));
    const double k0 = 0.465 + omega * (1.347 - 0.528 * omega);
    CubicComponent result = generalCubic(
        constants, classicOmegas(std::pow(1 - zeta * (1 - beta), 3), beta * zeta, 1 + 3 * omega, -3 * omega), {k0});
    result.schmidtWenzelK0 = k0;
    return result;
}

CubicComponent geos3c(const Landmarks& constants, const std::array<double, 3>& coefficients) {
    const double z =
        constants.criticalPressure / (constants.criticalDensity * universalGasConstant * constants.criticalTemperature);
    const double riedel = 5.808 + 4.93 * constants.acentricFactor;
    const double b = (1 + coefficients[0]) / (riedel + coefficients[0]);
    return generalCubic(constants, {std::pow(1 - b, 3), z - b, (1 - b) * (1 - b) * (b - 0.25), z - 0.5 * (1 - b)},
                        coefficients);
}

CubicModel::CubicModel(std::vector<CubicComponent> components, const CubicInteractions& interactions)
    : AutomaticModel(components.size()), _components(std::move(components)) {
    for (std::size_t i = 0; i < _components.size(); ++i) {
        for (std::size_t j = 0; j < _components.size(); ++j) {
            const CubicComponent& one = _components[i];
            const CubicComponent& other = _components[j];
            _a[i][j] = 1 - interactions.k[i][j];
            _b[i][j] = 0.5 * ((one.b + other.b) * (1 - interactions.l[i][j]) - one.translation - other.translation);
            _c[i][j] = one.c * other.c > 0 ? std::copysign(std::sqrt(one.c * other.c), one.c) : 0.5 * (one.c + other.c);
        }
    }
    for (CubicComponent& component : _components) {
        component.landmarks.criticalDensity = 1 / (1 / component.landmarks.criticalDensity - component.translation);
    }
}

double CubicModel::densityLimit(const PerComponent& x) const {
    return 1 / quadraticForm(_b, std::span(x.data(), _components.size()));
}

template <typename Number, typename Fraction>
Number CubicModel::alpha(const Number& temperature, const Number& density, std::span<const Fraction> x) const {
    const Number rootTemperature = sqrt(temperature);
    std::array<Number,
               std::min(maxComponents,
                        std::is_same_v<Fraction, double> ? maxComponents : std::tuple_size_v<decltype(Number::first)>)>
        attraction;
    Fraction d = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        attraction[i] = x[i] * applied(rootOfAttraction(_components[i], rootTemperature.value), rootTemperature);
        d += x[i] * (_components[i].d - _components[i].translation);
    }
    const Number a = quadraticForm(_a, std::span<const Number>(attraction.data(), x.size()));
    const Number inverseVolume = density / (1 - d * density);
    const Number z = quadraticForm(_c, x) * inverseVolume * inverseVolume;
    return -log1p(-(quadraticForm(_b, x) * density)) -
           a * inverseVolume * applied(attractionIntegral(z.value), z) / (universalGasConstant * temperature);
}

template class AutomaticModel<CubicModel>;

} // namespace dewline
