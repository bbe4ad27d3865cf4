// What thermodynamics demands of every model. A model joins with one row in models().
#include "engine/helmholtz/helmholtz_model.h"
#include "engine/models/reference/term_sum.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class ConsistencyTest : public QObject {
    Q_OBJECT

    static void models(ModelInfo::Scope least) {
        QTest::addColumn<QString>("fluid");
        QTest::addColumn<QString>("model");
        const auto join = [=](const char* model, const QStringList& fluids) {
            const ModelInfo::Scope scope = modelInfo(ModelChoice::fromKey(model).family).scope;
            for (const QString& fluid :
                 scope == ModelInfo::Scope::Complete || scope == least || least == ModelInfo::Scope::Volumetric
                     ? fluids
                     : QStringList()) {
                QTest::newRow(qPrintable(model + (" " + fluid))) << fluid << model;
            }
        };
        join("reference",
             {"R134a", "R125", "R717", "R744", "R718", "R290", "R410A", "R448A", "R441A", "R50:20,R744:80"});
        join("geos3c", {"R32", "R290", "R407C", "R454B"});
        join("srk", {"R134a", "R407C"});
        join("pr", {"R744", "R448A", "R470A"});
        join("sw", {"R717", "R410A"});
        join("pr+alpha3+translated+k:R32/R125=0.02+l:R32/R125=0.01", {"R32", "R410A"});
        join("hsds", {"R22", "R410A"});
        join("ism", {"R245fa", "R290"});
        join("erk", {"R134a", "R290"});
        join("bwr", {"R1234yf"});
    }

    static SourcePointer source() {
        QFETCH(QString, fluid);
        QFETCH(QString, model);
        return prepare(named(fluid.toStdString()), ModelChoice::fromKey(model.toStdString()));
    }

    /// A gas, a liquid and a dense hot fluid, as far as the model covers them.
    static std::vector<Properties> states(const PropertySource& source) {
        const State critical = prepareFluid(source.refrigerant())->critical();
        std::vector<Properties> result;
        for (const auto& [t, p] : {std::pair(0.9, 0.1), {0.8, 1.5}, {1.02, 1.2}}) {
            if (const auto state = source.tryLookUp(givenT(t * critical.temperature), givenP(p * critical.pressure))) {
                result.push_back(*state);
            }
        }
        return result;
    }

    static double slope(const PropertySource& source, const Properties& at, Property of, Property by, Property held) {
        const double step = 1e-5 * valueOf(at, by);
        const auto moved = [&](double change) {
            return valueOf(source.lookUp({by, valueOf(at, by) + change}, {held, valueOf(at, held)}), of);
        };
        return (moved(step) - moved(-step)) / (2 * step);
    }

private slots:
    void densityAndPressureInvertEachOther_data() { models(ModelInfo::Scope::Volumetric); }
    void densityAndPressureInvertEachOther() {
        const SourcePointer model = source();
        QVERIFY(!states(*model).empty());
        for (const Properties& state : states(*model)) {
            const Input density = givenRho(valueOf(state, P::Density));
            CHECK_NEAR(valueOf(model->lookUp(givenT(valueOf(state, P::Temperature)), density), P::Pressure) /
                           valueOf(state, P::Pressure),
                       1, 1e-8);
            CHECK_NEAR(valueOf(model->lookUp(givenP(valueOf(state, P::Pressure)), density), P::Temperature),
                       valueOf(state, P::Temperature), 1e-6);
            QVERIFY(slope(*model, state, P::Density, P::Pressure, P::Temperature) > 0);
        }
    }

    void maxwellRelationsHold_data() { models(ModelInfo::Scope::Caloric); }
    void maxwellRelationsHold() {
        const SourcePointer model = source();
        for (const Properties& state : states(*model)) {
            const double t = valueOf(state, P::Temperature);
            const double expansion = slope(*model, state, P::Volume, P::Temperature, P::Pressure);
            CHECK_NEAR(slope(*model, state, P::Entropy, P::Pressure, P::Temperature) / expansion, -1, 1e-4);
            CHECK_NEAR(slope(*model, state, P::Enthalpy, P::Pressure, P::Temperature) + t * expansion,
                       valueOf(state, P::Volume), 1e-4 * t * expansion);
            CHECK_NEAR(slope(*model, state, P::Enthalpy, P::Temperature, P::Pressure) /
                           slope(*model, state, P::Entropy, P::Temperature, P::Pressure),
                       t, 1e-5 * t);
        }
    }

    void derivedPropertiesMatchDifferences_data() { models(ModelInfo::Scope::Complete); }
    void derivedPropertiesMatchDifferences() {
        const SourcePointer model = source();
        for (const Properties& state : states(*model)) {
            CHECK_NEAR(slope(*model, state, P::Enthalpy, P::Temperature, P::Pressure) /
                           valueOf(state, P::IsobaricHeatCapacity),
                       1, 1e-4);
            CHECK_NEAR(slope(*model, state, P::InternalEnergy, P::Temperature, P::Density) /
                           valueOf(state, P::IsochoricHeatCapacity),
                       1, 1e-5);
            CHECK_NEAR(slope(*model, state, P::Density, P::Pressure, P::Entropy) *
                           std::pow(valueOf(state, P::SpeedOfSound), 2),
                       1, 1e-4);
            CHECK_NEAR(slope(*model, state, P::Temperature, P::Pressure, P::Enthalpy), valueOf(state, P::JouleThomson),
                       1e-10);
            const double lnPhiByLnP = slope(*model, state, P::FugacityCoefficient, P::Pressure, P::Temperature) *
                                      valueOf(state, P::Pressure) / valueOf(state, P::FugacityCoefficient);
            CHECK_NEAR(lnPhiByLnP, valueOf(state, P::Compressibility) - 1, 1e-5);
        }
    }

    void compositionDerivativesMatchDifferences_data() { models(ModelInfo::Scope::Complete); }
    void compositionDerivativesMatchDifferences() {
        const FluidPointer fluid = asFluid(source());
        const std::size_t count = fluid->refrigerant().size();
        const double t = 0.83 * fluid->critical().temperature;
        const double density = 2.4 * fluid->critical().density / fluid->refrigerant().molarMass();
        const auto with = [&](std::size_t i, double added, double warming) {
            PerComponent x = fluid->refrigerant().moleFractions();
            x.at(i) += added;
            std::transform(x.begin(), x.end(), x.begin(), [=](double fraction) { return fraction / (1 + added); });
            MixtureResidual result{};
            fluid->model().mixtureResidual(t * std::exp(warming), density * (1 + added), x, result);
            return result;
        };
        constexpr double step = 1e-6;
        for (std::size_t i = 0; i < count && count > 1; ++i) {
            const MixtureResidual here = with(i, 0, 0);
            const MixtureResidual more = with(i, step, 0);
            const MixtureResidual less = with(i, -step, 0);
            CHECK_NEAR(here.overall.byRhoT,
                       fluid->model().residual(t, density, fluid->refrigerant().moleFractions()).byRhoT, 1e-10);
            CHECK_NEAR(((1 + step) * more.overall.value - (1 - step) * less.overall.value) / (2 * step),
                       here.potential.at(i), 1e-7);
            CHECK_NEAR((with(i, 0, step).potential.at(i) - with(i, 0, -step).potential.at(i)) / (2 * step),
                       here.potentialByT.at(i), 1e-6);
            for (std::size_t j = 0; j < count; ++j) {
                CHECK_NEAR((more.potential.at(j) - less.potential.at(j)) / (2 * step), here.potentialBy.at(i).at(j),
                           1e-6);
            }
        }
    }

    void coexistingPhasesAreInEquilibrium_data() { models(ModelInfo::Scope::Complete); }
    void coexistingPhasesAreInEquilibrium() {
        const FluidPointer fluid = asFluid(source());
        const Refrigerant& refrigerant = fluid->refrigerant();
        for (const double reduced : {0.76, 0.9, 0.99}) {
            const double t = reduced * fluid->critical().temperature;
            const State wet = fluid->flash(givenT(t), givenQ(0.4));
            const Split split = wet.split.value_or(Split());
            QVERIFY(split.liquidDensity > 1.1 * split.vapourDensity);
            if (refrigerant.isPure()) {
                const State liquid = fluid->flash(givenT(t), givenQ(0));
                const State vapour = fluid->flash(givenT(t), givenQ(1));
                CHECK_NEAR(liquid.enthalpy - t * liquid.entropy, vapour.enthalpy - t * vapour.entropy,
                           1e-4); // equal Gibbs energies
                const double clapeyron = (vapour.entropy - liquid.entropy) / (1 / vapour.density - 1 / liquid.density);
                CHECK_NEAR(slope(*fluid, fluid->properties(liquid), P::Pressure, P::Temperature, P::Quality) /
                               clapeyron,
                           1, 1e-6);
                continue;
            }
            std::array<PerComponent, 2> potentials{};
            for (std::size_t phase = 0; phase < 2; ++phase) {
                const PerComponent& x = phase == 0 ? split.liquid : split.vapour;
                const double density = (phase == 0 ? split.liquidDensity : split.vapourDensity) /
                                       refrigerant.withFractions(x, Basis::Mole).molarMass();
                MixtureResidual residual{};
                fluid->model().mixtureResidual(t, density, x, residual);
                CHECK_NEAR(density * universalGasConstant * t * residual.overall.compressibility() / wet.pressure, 1,
                           1e-8);
                for (std::size_t i = 0; i < refrigerant.size(); ++i) {
                    potentials.at(phase).at(i) = std::log(density * x.at(i)) + residual.potential.at(i);
                }
            }
            for (std::size_t i = 0; i < refrigerant.size(); ++i) {
                CHECK_NEAR(potentials[0].at(i), potentials[1].at(i), 1e-9);
                CHECK_NEAR(0.6 * refrigerant.toMassFractions(split.liquid).at(i) +
                               0.4 * refrigerant.toMassFractions(split.vapour).at(i),
                           refrigerant.massFractions().at(i), 1e-10);
            }
        }
    }

    void everyInstructionSetGivesTheSameSums() {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            const Terms terms = refrigerant.component(0).equation.value_or(ReferenceEquation()).terms;
            for (const kernels::Kernels* wide : {kernels::avx2(), kernels::avx512(), &kernels::chosen()}) {
                for (const double delta :
                     wide != nullptr && refrigerant.isPure() ? std::vector{1e-6, 1.0, 2.7} : std::vector<double>()) {
                    const kernels::Reduced at{delta, std::log(delta), 1.2, std::log(1.2)};
                    const auto sumBy = [&](const kernels::Kernels& loops) {
                        TermSums twice(loops);
                        twice.add(terms);
                        twice.add(terms);
                        std::array<Residual, 2> sums;
                        twice.evaluate(at, sums.data());
                        return sums[&loops == wide ? 1 : 0];
                    };
                    const Residual plain = sumBy(kernels::baseline());
                    const Residual fast = sumBy(*wide);
                    for (const auto member : {&Residual::value, &Residual::byRho, &Residual::byRhoRho, &Residual::byT,
                                              &Residual::byTT, &Residual::byRhoT}) {
                        CHECK_NEAR_AT(fast.*member, plain.*member, 1e-10 * (10 + std::abs(plain.*member)),
                                      refrigerant.name());
                    }
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(ConsistencyTest)
#include "consistency_test.moc"
