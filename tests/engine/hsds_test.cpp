#include "engine/models/hsds/hsds_equation.h"
#include "engine/numerics/round_values.h"
#include "engine/refrigerants/halocarbon_estimates.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class HsdsTest : public QObject {
    Q_OBJECT

private slots:
    void hsdsIsWithinItsClaim() {
        for (const char* name : {"R22", "R114", "R123", "R142b", "R152a"}) {
            const double critical = hsdsConstants(named(name)).temperature;
            for (const double temperature : evenSteps({0.66 * critical, 0.9 * critical}, 9)) {
                for (const double pressure :
                     evenSteps({1.3 * fluidNamed(name)->flash(givenT(temperature), givenQ(0)).pressure, 20e6}, 6)) {
                    const double density = valueOf(
                        prepare(named(name), {"hsds"})->lookUp(givenT(temperature), givenP(pressure)), P::Density);
                    CHECK_NEAR_AT(density / fluidNamed(name)->flash(givenT(temperature), givenP(pressure)).density, 1,
                                  0.015, name);
                }
            }
        }
        CHECK_NEAR(padeAcentricFactor(), 0.269, 5e-4);
    }

    void saysWhatItCovers() {
        const SourcePointer hsds = prepare(named("R225ca"), {"hsds"});
        CHECK_NEAR(valueOf(hsds->lookUp(givenT(298.15), givenQ(0)), P::Density) / 1550, 1,
                   0.04); // from estimated critical constants, against the measured density
        CHECK_REFUSED(hsds->lookUp(givenT(400), givenP(1e4)), NotCovered, "liquid density and vapour pressure");
        CHECK_REFUSED(hsds->lookUp(givenT(460), givenP(1e7)), OutOfRange, "454.1 K");
        QVERIFY(mentions(hsds->lookUp(givenT(440), givenP(1e7)).warnings, "less accurate"));
        for (const char* name : {"R290", "R717", "R744"}) {
            CHECK_REFUSED(prepare(named(name), {"hsds"}), NotCovered, "carbon and a halogen");
        }
        QVERIFY(mentions(prepare(named("R41"), {"hsds"})->provenance().warnings, "14 %"));
    }

    void fitsEveryFluid() {
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            if (refrigerant.isPure()) {
                QVERIFY2(fitted({"hsds", refrigerant}).errors.at(0).statistics.rms() < 0.3, refrigerant.name().c_str());
            }
        }
    }

    void warnsOfABlendsVapourPressure() {
        QVERIFY(mentions(prepare(named("R410A"), {"hsds"})->provenance().warnings, "of a blend is rough"));
        QVERIFY(!mentions(prepare(named("R22"), {"hsds"})->provenance().warnings, "of a blend is rough"));
    }
};

QTEST_GUILESS_MAIN(HsdsTest)
#include "hsds_test.moc"
