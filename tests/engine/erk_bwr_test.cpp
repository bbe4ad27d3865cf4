#include "engine/definitions/definitions.h"
#include "engine/numerics/round_values.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class ErkBwrTest : public QObject {
    Q_OBJECT

private slots:
    void saysWhatItCovers() {
        CHECK_REFUSED(prepare(named("R134a"), {"erk"})->lookUp(givenT(400), givenP(4e6)), OutOfRange,
                      "Fit the equation");
        CHECK_REFUSED(prepare(named("R134a"), {"erk"})->lookUp(givenT(250), givenP(1e6)), NotCovered, "of vapour");
        CHECK_REFUSED(prepareFluid(named("R134a"), {"erk"}), NotCovered, "partial model");
    }

    void erkFitsAndItsErrorsLevelOff() {
        const Fit fit = fitted({.kind = "erk", .refrigerant = named("R134a"), .terms = 4});
        QCOMPARE(fit.byTerms.size(), 7);
        QVERIFY(fit.byTerms[3].volume < 0.05);
        QVERIFY(fit.byTerms[0].volume > 0.5);
        QVERIFY(fit.byTerms[6].volume > 0.5 * fit.byTerms[3].volume);
        const ModelChoice saved = readModelFile(modelFileText(fit.model), "");
        QVERIFY(saved == fit.model);
        CHECK_NEAR(valueOf(prepare(named("R134a"), saved, ReferenceState::Ashrae)->lookUp(givenT(330), givenP(5e5)),
                           P::Enthalpy),
                   prepareFluid(named("R134a"), {}, ReferenceState::Ashrae)->flash(givenT(330), givenP(5e5)).enthalpy,
                   200);
        CHECK_REFUSED(prepare(named("R22"), saved), NotCovered, "fitted to R134a");
    }

    void bothFitEveryFluid() {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            for (const char* model : refrigerant.isPure() ? std::vector{"erk", "bwr"} : std::vector<const char*>()) {
                const double pressure = 0.1 * prepareFluid(refrigerant)->critical().pressure;
                const State vapour =
                    prepareFluid(refrigerant)
                        ->flash(givenT(0.95 * prepareFluid(refrigerant)->critical().temperature), givenP(pressure));
                const std::optional<Properties> own =
                    prepare(refrigerant, {model})->tryLookUp(givenT(vapour.temperature), givenP(pressure));
                QVERIFY2(own || (refrigerant.name() == "R123" && std::string(model) == "erk"),
                         refrigerant.name().c_str()); // its published set ends at 65 °C
                CHECK_NEAR_AT(own ? valueOf(*own, P::Density) / vapour.density : 1, 1, 0.004, refrigerant.name());
            }
        }
    }

    void oneIsothermIsNotEnough() {
        std::vector<Measurement> isotherm;
        for (const double pressure : evenSteps({1e5, 5e5}, 9)) {
            isotherm.push_back({givenT(350), givenP(pressure), P::Density,
                                fluidNamed("R22")->flash(givenT(350), givenP(pressure)).density});
        }
        CHECK_REFUSED(fitted({"erk", named("R22"), dataSet("R22", isotherm)}), BadInput, "4 or more temperatures");
    }
};

QTEST_GUILESS_MAIN(ErkBwrTest)
#include "erk_bwr_test.moc"
