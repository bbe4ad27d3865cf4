#include "engine/analysis/leak.h"

#include "engine/numerics/roots.h"

namespace dewline {
namespace {

constexpr std::size_t mostRounds = 50;
/// Of a mass fraction, in one step. The end is then within about 1e-6.
constexpr double leakTolerance = 3e-7;
/// In ln m. The step at which the liquid runs out is cut down to about this.
constexpr double shortestLeakStep = 1e-7;
/// In ln m, so that a plot has points enough.
constexpr double longestLeakStep = 0.05;
/// A blend drops a component below 1e-12, and the order of the others would change.
constexpr double leastShare = 1e-10;

void checkLeak(const LeakSpec& spec) {
    for (const auto& [field, value] : {std::pair("fill", spec.fill), {"lost", spec.lost}}) {
        if (!(value > 0 && value < 1)) {
            throw Error(Cause::BadInput,
                        Message::tr("The fill and the loss must lie between 0 and 1, such as 0.3 or 30 %."), field);
        }
    }
    if (spec.rounds < 1 || spec.rounds > mostRounds) {
        throw Error(Cause::BadInput, Message::tr("A leak takes from 1 to %1 rounds.", mostRounds), "rounds");
    }
}

double fillOf(const State& state) {
    if (!state.split) {
        return state.phase == Phase::Liquid ? 1 : 0;
    }
    return (1 - state.quality.value()) * state.density / state.split->liquidDensity;
}

PerComponent plus(PerComponent sum, double factor, const PerComponent& more) {
    std::ranges::transform(sum, more, sum.begin(), [=](double a, double b) { return a + factor * b; });
    return sum;
}

class Vessel {
public:
    Vessel(const Refrigerant& blend, const ModelChoice& model, const LeakSpec& spec, Work& work)
        : _blend(blend), _model(model), _spec(spec), _work(work) {
        const FluidPointer fluid = prepareFluid(blend, model);
        const auto at = [&](double quality) { return fluid->flash(givenT(spec.temperature), givenQ(quality)); };
        try {
            const State first =
                at(solveBetween([&](double quality) { return fillOf(at(quality)) - spec.fill; }, {0, 1}, 1e-13).x);
            _firstDensity = first.density;
            _leak.warnings = fluid->warnings(first);
        } catch (const Error& error) {
            throw Error(error.cause(), error.message(), "at");
        }
    }

    Leak run() {
        const PerComponent nominal = _blend.massFractions();
        _leak.course.push_back(stateOf(nominal, 0));
        for (std::size_t round = 0; round < _spec.rounds; ++round) {
            leak();
            _lostBefore += _spec.lost;
            const PerComponent left = _leak.course.back().contents;
            _leak.course.push_back(stateOf(plus(plus({}, 1 - _spec.lost, left), _spec.lost, nominal), 0));
        }
        return std::move(_leak);
    }

private:
    /// `lnMass` is that of the contents over the first charge.
    [[nodiscard]] VesselState stateOf(PerComponent contents, double lnMass) const {
        _work.check();
        std::for_each_n(contents.begin(), _blend.size(), [](double& share) { share = std::max(share, leastShare); });
        const Refrigerant present = _blend.withFractions(contents, Basis::Mass);
        const State state = asFluid(prepareOnce(present, _model, {}, Tracing::Coarse))
                                ->flash(givenT(_spec.temperature), givenRho(_firstDensity * std::exp(lnMass)));
        VesselState result{_lostBefore - std::expm1(lnMass), contents, state.pressure, fillOf(state), {}, {}};
        if (state.split) {
            result.liquid = present.toMassFractions(state.split->liquid);
            result.vapour = present.toMassFractions(state.split->vapour);
        } else {
            (result.fill > 0 ? result.liquid : result.vapour) = contents;
        }
        return result;
    }

    /// With dm_i = w_i dm, the contents change by w − z for each unit of ln m.
    [[nodiscard]] PerComponent slopeOf(const VesselState& state) const {
        return plus((_spec.phase == LeakPhase::Vapour ? state.vapour : state.liquid).value_or(state.contents), -1,
                    state.contents);
    }

    /// By the embedded Runge–Kutta pair of Bogacki and Shampine (1989).
    void leak() {
        const double end = std::log1p(-_spec.lost);
        double step = 0.01;
        for (double lnMass = 0; lnMass > end;) {
            const VesselState from = _leak.course.back();
            const double h = std::max(-step, end - lnMass);
            const PerComponent first = slopeOf(from);
            const PerComponent second = slopeOf(stateOf(plus(from.contents, h / 2, first), lnMass + h / 2));
            const PerComponent third = slopeOf(stateOf(plus(from.contents, 0.75 * h, second), lnMass + 0.75 * h));
            const VesselState to =
                stateOf(plus(plus(plus(from.contents, 2 * h / 9, first), h / 3, second), 4 * h / 9, third), lnMass + h);
            const PerComponent miss =
                plus(plus(plus(plus({}, -5 * h / 72, first), h / 12, second), h / 9, third), -h / 8, slopeOf(to));
            const double error = std::max(std::ranges::max(miss), -std::ranges::min(miss));
            if (error <= leakTolerance || step <= shortestLeakStep) {
                _leak.course.push_back(to);
                lnMass = h > -step ? end : lnMass + h;
            }
            step = std::clamp(-h * std::clamp(0.9 * std::cbrt(leakTolerance / (error + 1e-300)), 0.2, 4.0),
                              shortestLeakStep, longestLeakStep);
        }
    }

    const Refrigerant& _blend;
    const ModelChoice& _model;
    const LeakSpec& _spec;
    Work& _work;
    double _firstDensity = 0, _lostBefore = 0;
    Leak _leak;
};

} // namespace

Leak computeLeak(const Refrigerant& blend, const ModelChoice& model, const LeakSpec& spec, Work& work) {
    checkLeak(spec);
    if (blend.isPure()) {
        throw Error(Cause::BadInput,
                    Message::tr("%1 is a pure fluid, so no leak changes what it is; choose a blend.", blend.name()),
                    "fluid");
    }
    return Vessel(blend, model, spec, work).run();
}

} // namespace dewline
