#include "engine/analysis/deviations.h"
#include "engine/curves/binary.h"
#include "engine/models/reference/pair_remarks.h"
#include "tests/support/checks.h"

using namespace dewline;

class PairsTest : public QObject {
    Q_OBJECT

    static double errorOfBlend(const char* name) { return likelyBoilingError(*fluidNamed(name), pairsOf(named(name))); }

private slots:
    void turnsAPairToSuitTheOrder() {
        CHECK_NEAR(findPair("R11", "R12").betaT, 1.00726, 0);
        CHECK_NEAR(findPair("R12", "R11").betaT, 1 / 1.00726, 1e-15);
        CHECK_NEAR(findPair("R11", "R1123").gammaT, 0.9512, 0);
        CHECK_NEAR(findPair("R1123", "R11").gammaTError, 0.0156, 0);
    }

    void everyPairOutsideSixSmallMoleculesHasConstants() {
        const std::vector<std::string> outside{"R717", "R718", "R728", "R740", "R744A", "R764"};
        std::vector<std::string> names;
        for (const Refrigerant& fluid : Catalogue::builtIn().withReferenceModel()) {
            if (fluid.isPure() && std::ranges::count(outside, fluid.name()) == 0) {
                names.push_back(fluid.name());
            }
        }
        QCOMPARE(names.size(), 56);
        for (const std::string& first : names) {
            for (const std::string& second : names) {
                QVERIFY2(first == second || findPair(first, second).basis != PairBasis::Unknown,
                         qPrintable(QString::fromStdString(joined({first, second}, "/"))));
            }
        }
    }

    void saysWhatEachBasisCallsFor() {
        for (const char* published : {"R410A", "R717:90,R718:10"}) {
            QVERIFY2(fluidNamed(published)->provenance().warnings.empty(), published);
            QVERIFY2(fluidNamed(published)->provenance().notes.empty(), published);
        }
        const Properties fitted = fluidNamed("R152a:50,R245fa:50")->lookUp(givenT(330), givenQ(0));
        QVERIFY(fitted.warnings.empty());
        QVERIFY(mentions(fitted.notes, "R152a/R245fa are Dewline's own fit"));
        QVERIFY(mentions(fluidNamed("R445A")->provenance().warnings, "R744/R1234ze(E) are disputed"));
        QVERIFY(mentions(fluidNamed("R152a:50,R1123:50")->provenance().warnings, "the likely error"));
        QVERIFY(mentions(fluidNamed("R717:50,R32:50")->provenance().warnings, "tens of kelvin"));
    }

    void refusesWaterWithWhatItDoesNotMixWith() {
        for (const char* model : {"reference", "pr", "geos3c"}) {
            CHECK_REFUSED(fluidNamed("R134a:50,R718:50", model), NotCovered, "do not mix with water");
        }
    }

    void theLikelyErrorIsWhatOneStandardErrorDoes() {
        const Refrigerant blend = named("R152a:50,R1123:50");
        const FluidPointer fluid = prepareFluid(blend);
        std::vector<ComponentPair> pairs = pairsOf(blend);
        pairs[0].constants.gammaT += pairs[0].constants.gammaTError;
        const Fluid moved(blend, std::make_shared<ReferenceModel>(blend, pairs), {});
        const State bubble = fluid->flash(givenT(0.7 * fluid->critical().temperature), givenQ(0));
        const double shift = moved.flash(givenP(bubble.pressure), givenQ(0)).temperature - bubble.temperature;
        CHECK_NEAR(errorOfBlend("R152a:50,R1123:50") / shift, 1, 0.05); // the slope is taken at one end
    }

    void aTraceOfAnEstimatedPairMattersLittle() {
        QVERIFY(errorOfBlend("R152a:99.9,R1123:0.1") < 0.05 * errorOfBlend("R152a:50,R1123:50"));
        QVERIFY(mentions(fluidNamed("R152a:99.9,R1123:0.1")->provenance().warnings, "matter little"));
    }

    void workOverAllCompositionsWarnsOnceOfTheEvenOne() {
        Work work;
        const Refrigerant blend = named("R152a:99.9,R1123:0.1");
        const Messages ofDiagram = computeBinaryDiagram(blend, {}, givenT(280), work).warnings;
        const Messages ofSeries =
            computeDeviations({.models = {{}}, .measures = {{}}, .along = Along::Composition}, {blend}, {}, work)
                .at(0)
                .warnings;
        for (const Messages& warnings : {ofDiagram, ofSeries}) {
            QCOMPARE(warnings.size(), 1);
            QVERIFY(mentions(warnings, "R152a/R1123, 50/50 % by mole"));
        }
    }
};

QTEST_GUILESS_MAIN(PairsTest)
#include "pairs_test.moc"
