// A mixture's critical point by the criteria of Heidemann and Khalil (AIChE J. 26, 1980, 769): the Helmholtz energy's
// curvature in the concentrations vanishes along one direction, and so does its third derivative. The unknowns are
// ln T and ln ρ. The fluid's own critical point, scaled to the other composition, is a close start for Newton's
// method. Where that fails, the other composition's whole envelope is traced, which takes a hundred times as long.
#include "engine/equilibrium/critical_point.h"

#include <numeric>

namespace dewline {
namespace {

/// Of the difference for the third derivative. Its truncation, 1e-6, moves the critical temperature by far less.
constexpr double curvatureStep = 1e-6;
/// Of the differences for Newton's slopes, which must stand well above that derivative's rounding, 1e-9.
constexpr double slopeStep = 1e-4;
/// In ln T, 3 mK. That last step is still taken, and leaves about a hundredth of it.
constexpr double criticalPointFound = 1e-5;
/// In ln T and ln ρ. Slopes serve again after steps this short.
constexpr double slopesHold = 0.003;
/// In ln T and ln ρ. A longer step could end among the false critical points inside an equation's dome.
constexpr double longestCriticalStep = 0.1;
constexpr int mostCriticalSteps = 15;

using Two = std::array<double, 2>;

class CriticalCriteria {
public:
    CriticalCriteria(const Surface& surface, const PerComponent& x) : _surface(surface), _x(x) {}

    /// The curvature and the third derivative, at ln T and ln ρ.
    [[nodiscard]] Two operator()(Two at) const {
        const double temperature = std::exp(at[0]);
        const double density = std::exp(at[1]);
        const std::size_t count = _surface.size();
        MixtureResidual residual;
        _surface.mixtureResidual(temperature, density, _x, residual);
        // Bordered, so that the direction has the length that changes ln ρ by one, and stays smooth through zero.
        LinearSystem system(count + 1);
        for (std::size_t i = 0; i < count; ++i) {
            for (std::size_t j = 0; j < count; ++j) {
                system.row(i)[j] = (i == j ? 1 : 0) + residual.potentialBy[i][j] * _x[j];
            }
            system.row(i)[count] = -1;
            system.row(count)[i] = _x[i];
        }
        system.row(count)[count] = 0;
        LinearSystem::Vector direction{};
        direction[count] = 1;
        if (!system.solve(direction)) {
            return {NAN, NAN};
        }
        const double curvature = direction[count];
        return {curvature, (curvatureAt(temperature, density, direction, curvatureStep) - curvature) / curvatureStep};
    }

private:
    /// `direction` holds the changes of ln c_i.
    [[nodiscard]] double curvatureAt(double temperature, double density, const LinearSystem::Vector& direction,
                                     double step) const {
        PerComponent moved{};
        for (std::size_t i = 0; i < _surface.size(); ++i) {
            moved[i] = _x[i] * (1 + step * direction[i]) / (1 + step);
        }
        MixtureResidual residual;
        _surface.mixtureResidual(temperature, density * (1 + step), moved, residual);
        double sum = 0;
        for (std::size_t i = 0; i < _surface.size(); ++i) {
            double row = direction[i] / (1 + step * direction[i]);
            for (std::size_t j = 0; j < _surface.size(); ++j) {
                row += residual.potentialBy[i][j] * _x[j] * direction[j] / (1 + step);
            }
            sum += _x[i] * direction[i] * row;
        }
        return sum;
    }

    const Surface& _surface;
    const PerComponent& _x;
};

std::optional<double> solveCriteria(const CriticalCriteria& criteria, Two at) {
    Two byTemperature{};
    Two byDensity{};
    double lastStep = HUGE_VAL;
    for (int iteration = 0; iteration < mostCriticalSteps; ++iteration) {
        const Two here = criteria(at);
        if (lastStep > slopesHold) {
            const Two warmer = criteria({at[0] + slopeStep, at[1]});
            const Two denser = criteria({at[0], at[1] + slopeStep});
            byTemperature = {(warmer[0] - here[0]) / slopeStep, (warmer[1] - here[1]) / slopeStep};
            byDensity = {(denser[0] - here[0]) / slopeStep, (denser[1] - here[1]) / slopeStep};
        }
        const double determinant = byTemperature[0] * byDensity[1] - byDensity[0] * byTemperature[1];
        const double warming = (byDensity[0] * here[1] - byDensity[1] * here[0]) / determinant;
        const double packing = (byTemperature[1] * here[0] - byTemperature[0] * here[1]) / determinant;
        if (!std::isfinite(warming + packing)) {
            break;
        }
        lastStep = std::max(std::abs(warming), std::abs(packing));
        const double damping = std::min(1.0, longestCriticalStep / lastStep);
        at = {at[0] + damping * warming, at[1] + damping * packing};
        if (std::abs(warming) < criticalPointFound && lastStep < slopesHold) {
            // At a stable critical point the curvature has a minimum along the isotherm.
            return byDensity[1] > 0 ? std::optional(std::exp(at[0])) : std::nullopt;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<double> criticalTemperatureOf(const Prepared& fluid, const PerComponent& moleFractions) {
    const Surface& surface = fluid.surface;
    const PerComponent& own = surface.refrigerant().moleFractions();
    PerComponent temperatures{};
    for (std::size_t i = 0; i < surface.size(); ++i) {
        temperatures[i] = surface.model().landmarks(i).criticalTemperature;
    }
    const auto lnRatio = [&](const PerComponent& values) {
        return std::log(std::inner_product(values.begin(), values.end(), moleFractions.begin(), 0.0) /
                        std::inner_product(values.begin(), values.end(), own.begin(), 0.0));
    };
    const Coordinates& critical = fluid.envelope.critical().at;
    if (const std::optional<double> direct = solveCriteria(
            CriticalCriteria(surface, moleFractions), {critical[Coordinate::LnTemperature] + lnRatio(temperatures),
                                                       critical[Coordinate::LnDensity] - lnRatio(surface.volumes())})) {
        return direct;
    }
    const std::optional<TracedBoundary> boundary = tryTraceBoundary(surface.withFractions(moleFractions));
    return boundary ? std::optional(std::exp(boundary->dew.nodes().back().at[Coordinate::LnTemperature]))
                    : std::nullopt;
}

} // namespace dewline
