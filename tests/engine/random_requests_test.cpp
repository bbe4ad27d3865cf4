// Random requests, many of them out of range, to every model. DEWLINE_EFFORT=20 makes them a million.
#include "engine/core/work.h"
#include "engine/equilibrium/surface.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class RandomRequestsTest : public QObject {
    Q_OBJECT

    static Input randomInput(Dice& dice) {
        const auto property = static_cast<P>(dice.below(3) == 0 ? dice.below(8) : dice.below(2));
        const std::array usual{dice.between(50, 900),
                               std::pow(10, dice.between(-2, 9.5)),
                               std::pow(10, dice.between(-5, 3.6)),
                               std::pow(10, dice.between(-3.6, 5)),
                               dice.between(-3e5, 1.5e6),
                               dice.between(-1e3, 6e3),
                               dice.between(-0.1, 1.1),
                               dice.between(-3e5, 1.5e6)};
        static constexpr std::array<double, 9> extreme{0, 1, -1, 1e300, -1e300, 1e-300, 5e-324, NAN, HUGE_VAL};
        return {property, dice.below(20) == 0 ? dice.pick(extreme) : usual.at(static_cast<std::size_t>(property))};
    }

    /// The Helmholtz energy alone, with no solver, evaluated at the temperature and densities of an answer.
    class Equation {
    public:
        explicit Equation(const FluidPointer& fluid)
            : _surface(fluid->refrigerant(), {fluid, &fluid->model()}), _zero(fluid->critical()),
              _atZero(onePhase(_zero.temperature, _zero.density, fluid->refrigerant().moleFractions())) {}

        /// Empty if the equation gives the answer's other values back.
        [[nodiscard]] std::string faultOf(const Properties& state) const {
            const double t = valueOf(state, P::Temperature);
            const double q = state[P::Quality].value_or(1);
            const Split split =
                state.split.value_or(Split{1, valueOf(state, P::Density), {}, _surface.refrigerant().moleFractions()});
            const Values vapour = onePhase(t, split.vapourDensity, split.vapour);
            const Values liquid = state.split ? onePhase(t, split.liquidDensity, split.liquid) : vapour;
            const auto mean = [q](double ofLiquid, double ofVapour) { return (1 - q) * ofLiquid + q * ofVapour; };
            const double enthalpy = mean(liquid.enthalpy, vapour.enthalpy) - _atZero.enthalpy + _zero.enthalpy;
            const double entropy = mean(liquid.entropy, vapour.entropy) - _atZero.entropy + _zero.entropy;
            // A thousand times what the solvers allow themselves, and a thousandth of what a user would notice.
            const double pressure = valueOf(state, P::Pressure);
            const std::array<std::pair<const char*, double>, 5> errors{
                {{"p", (vapour.pressure - pressure) / (1e-5 * pressure + 0.01 * split.vapourDensity)},
                 {"the liquid's p", (liquid.pressure - pressure) /
                                        (1e-5 * pressure + 0.01 * std::max(split.liquidDensity, split.vapourDensity))},
                 {"v",
                  (mean(1 / split.liquidDensity, 1 / split.vapourDensity) * valueOf(state, P::Density) - 1) / 1e-5},
                 {"h", (enthalpy - valueOf(state, P::Enthalpy)) / 0.5},
                 {"s", (entropy - valueOf(state, P::Entropy)) / 2e-3}}};
            const auto wrong =
                std::ranges::find_if(errors, [](const auto& error) { return !(std::abs(error.second) < 1); });
            return wrong != errors.end() ? std::string("the equation gives another ") + wrong->first : "";
        }

    private:
        struct Values {
            double pressure, enthalpy, entropy;
        };

        [[nodiscard]] Values onePhase(double temperature, double density, const PerComponent& x) const {
            const Surface surface = _surface.withFractions(x);
            const double molarMass = surface.refrigerant().molarMass();
            const PhasePoint point = surface.at(std::log(temperature), std::log(density / molarMass));
            const double r = surface.gasConstant() / molarMass;
            return {point.pressure, point.enthalpy * r * surface.temperatureScale(), point.entropy * r};
        }

        Surface _surface;
        State _zero; ///< It carries the reference state over.
        Values _atZero;
    };

    /// A partial model is asked again by another pair.
    static std::string faultOfPartial(const PropertySource& source, const Properties& state) {
        const std::optional<Properties> again =
            source.tryLookUp(givenT(valueOf(state, P::Temperature)), givenRho(valueOf(state, P::Density)));
        const bool fits = again && std::abs(valueOf(*again, P::Pressure) - valueOf(state, P::Pressure)) <
                                       1e-6 * valueOf(state, P::Pressure) + 1e-5 * valueOf(state, P::Density);
        return fits || state[P::Quality] ? "" : "its T and rho give another pressure";
    }

    /// Empty for a sound state, and for a refusal that has a reason.
    static std::string faultOf(const SourcePointer& source, Input first, Input second, int& answered) {
        std::optional<Properties> state;
        if (const std::optional<Error> error = errorOf([&] { state = source->lookUp(first, second); })) {
            return error->cause() == Cause::NotConverged ? error->what() : "";
        }
        ++answered;
        if (std::ranges::any_of(state->values, [](const auto& value) { return value && !std::isfinite(*value); })) {
            return "a value is not finite";
        }
        for (const Input& given : {first, second}) {
            if (!(std::abs(valueOf(*state, given.property) - given.value) <= 1e-6 * std::abs(given.value) + 1e-6)) {
                return "it does not repeat an input";
            }
        }
        return source->domeTop() ? Equation(asFluid(source)).faultOf(*state) : faultOfPartial(*source, *state);
    }

private slots:
    void aVolumeThatWouldOverflowIsRefused() {
        for (const char* model : {"erk", "bwr", "ism"}) {
            const SourcePointer source = prepare(named("R134a"), {model});
            QVERIFY(!source->tryLookUp(givenT(300), givenRho(5e-324)));
            QVERIFY(!source->tryLookUp(givenT(300), givenP(5e-324)));
        }
    }

    void giveACheckedStateOrAReason() {
        const std::vector<Refrigerant>& all = Catalogue::builtIn().all();
        const std::size_t groups = 500 * static_cast<std::size_t>(effort());
        std::vector<std::string> faults(groups);
        std::vector<int> answered(groups);
        Work().forEach(groups, [&](std::size_t group) {
            Dice dice(static_cast<unsigned>(group));
            const Refrigerant& refrigerant = dice.pick(all);
            const ModelChoice model{std::string(dice.below(2) == 0 ? "reference" : dice.pick(allModels()).key)};
            const SourcePointer source =
                whyNot(refrigerant, model) ? prepare(named("R134a")) : prepare(refrigerant, model);
            for (int i = 0; i < 100; ++i) {
                const Input first = dice.below(4) == 0 ? givenH(dice.between(0, 7e5)) : randomInput(dice);
                const Input second = randomInput(dice);
                if (const std::string fault = faultOf(source, first, second, answered[group]); !fault.empty()) {
                    faults[group] = joined({source->refrigerant().name(), source->provenance().modelKey,
                                            std::string(about(first.property).key), allDigits(first.value),
                                            std::string(about(second.property).key), allDigits(second.value), fault},
                                           " ");
                }
            }
        });
        std::erase(faults, "");
        QVERIFY2(faults.empty(), joined(faults, "\n").c_str());
        QVERIFY(std::accumulate(answered.begin(), answered.end(), 0) > static_cast<int>(groups) * 20);
    }
};

QTEST_GUILESS_MAIN(RandomRequestsTest)
#include "random_requests_test.moc"
