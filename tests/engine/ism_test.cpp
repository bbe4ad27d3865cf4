#include "engine/models/ism/ism_source.h"
#include "tests/support/fits.h"

using namespace dewline;
using P = Property;

class IsmTest : public QObject {
    Q_OBJECT

private slots:
    void ismGivesThePapersLambdas() {
        for (const auto& [name, lambda] : {std::pair("R236ea", 0.408),
                                           {"R236fa", 0.408},
                                           {"R245fa", 0.411},
                                           {"R245ca", 0.409},
                                           {"R218", 0.392},
                                           {"R227ea", 0.403},
                                           {"R717", 0.421}}) {
            CHECK_NEAR_AT(IsmEquation::solved(boilingDataOf(named(name).component(0), nullptr)).lambda, lambda, 5e-4,
                          name);
        }
        CHECK_REFUSED(prepare(named("R744"), {"ism"}), NotCovered, "normal boiling point");
        CHECK_REFUSED(prepare(named("R50"), {"ism"})->lookUp(givenT(0.8 * 190.564), givenQ(0)), OutOfRange,
                      "no liquid");
        QVERIFY(mentions(prepare(named("R290"), {"ism"})->lookUp(givenT(250), givenQ(0)).warnings, "seven fluids"));
        QVERIFY(mentions(prepare(named("R245fa"), {"ism"})->lookUp(givenT(380), givenQ(0)).warnings, "15 %"));
    }

    void theFitRecoversAKnownLambda() {
        const double density = valueOf(prepare(named("R245fa"), {"ism"})->lookUp(givenT(320), givenP(2e6)), P::Density);
        CHECK_NEAR(
            fitted({"ism", named("R245fa"), dataSet("R245fa", {{givenT(320), givenP(2e6), P::Density, density}})})
                .coefficients[0]
                .value,
            0.411, 5e-4);
    }
};

QTEST_GUILESS_MAIN(IsmTest)
#include "ism_test.moc"
