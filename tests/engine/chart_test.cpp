#include "engine/curves/binary.h"
#include "engine/curves/chart.h"
#include "engine/curves/isolines.h"
#include "tests/support/checks.h"

using namespace dewline;
using P = Property;

class ChartTest : public QObject {
    Q_OBJECT

    static bool isOnView(Position at) { return std::abs(at.x - 0.5) < 0.5 && std::abs(at.y - 0.5) < 0.5; }

    static bool isAtLimit(const CurvePoint& point, const Limits& limits) {
        return point[P::Temperature] < 1.002 * limits.lowestTemperature ||
               point[P::Temperature] > 1.497 * limits.highestTemperature ||
               point[P::Pressure] > 1.45 * limits.highestPressure || point[P::Pressure] < 1;
    }

    /// Empty if the line is whole: it leaves the view or the range at both ends, and neither jumps nor doubles back.
    static std::string faultOf(const Isoline& line, const Frame& frame, const Fluid& fluid) {
        if (line.curves.empty()) {
            return "is missing";
        }
        if (line.hasGap) {
            const CurvePoint& end = line.curves.front().back();
            return fluid.isNearFold({.temperature = end[P::Temperature], .pressure = end[P::Pressure]})
                       ? ""
                       : "has a gap at T = " + allDigits(end[P::Temperature]) + ", p = " + allDigits(end[P::Pressure]);
        }
        const Curve& curve = line.curves.front();
        const bool endsAtCriticalPoint = std::abs(curve.back()[P::Density] / fluid.critical().density - 1) < 1e-6;
        for (const CurvePoint* end : {&curve.front(), &curve.back()}) {
            const bool isRightEnd = line.constant.property == P::Quality && end == &curve.back()
                                        ? endsAtCriticalPoint
                                        : !isOnView(frame.positionOf(*end)) || isAtLimit(*end, fluid.limits());
            if (!isRightEnd) {
                return "ends at T = " + allDigits((*end)[P::Temperature]) + ", p = " + allDigits((*end)[P::Pressure]);
            }
        }
        for (std::size_t i = 1; i + 1 < curve.size(); ++i) {
            const Position a = frame.positionOf(curve[i - 1]);
            const Position b = frame.positionOf(curve[i]);
            const Position c = frame.positionOf(curve[i + 1]);
            const double before = std::hypot(b.x - a.x, b.y - a.y);
            const double after = std::hypot(c.x - b.x, c.y - b.y);
            const bool isCorner = curve[i][P::Quality] == 0 || curve[i][P::Quality] == 1;
            const bool turnsSharply = (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y) < 0.8 * before * after;
            const bool isKink =
                turnsSharply && std::min(before, after) > 0.01 && (!isCorner || line.constant.property == P::Quality);
            const State state{.temperature = curve[i][P::Temperature], .pressure = curve[i][P::Pressure]};
            if (isOnView(b) && !fluid.isNearFold(state) &&
                (std::max(before, after) > 0.125 || isKink ||
                 std::abs(curve[i][line.constant.property] - line.constant.value) >
                     1e-9 * std::abs(line.constant.value))) {
                return "jumps at T = " + allDigits(state.temperature) + ", p = " + allDigits(state.pressure);
            }
        }
        return {};
    }

    static std::string faultsOf(const FluidPointer& fluid, const Frame& frame) {
        Work work;
        const ChartLayer layer = computeChart({{fluid}, frame}, work).layers.front();
        std::string faults;
        for (const Property family : frame.kind->families) {
            const auto count =
                std::ranges::count(layer.isolines, family, [](const Isoline& line) { return line.constant.property; });
            if (choiceFor(*frame.kind, {}, family).shown && count < 4) {
                faults +=
                    fluid->refrigerant().name() + " has too few lines of " + std::string(about(family).key) + "\n";
            }
        }
        for (const std::vector<Isoline>* lines : {&layer.dome, &layer.isolines}) {
            for (const Isoline& line : *lines) {
                if (const std::string fault = faultOf(line, frame, *fluid); !fault.empty()) {
                    faults +=
                        joined({fluid->refrigerant().name(), std::string(frame.kind->key),
                                std::string(about(line.constant.property).key), allDigits(line.constant.value), fault},
                               " ") +
                        "\n";
                }
            }
        }
        return faults;
    }

private slots:
    void everyFluidsChartsAreWhole() {
        std::string faults;
        for (const Refrigerant& refrigerant : Catalogue::builtIn().withReferenceModel()) {
            const FluidPointer fluid = prepareFluid(refrigerant);
            for (const char* kind : {"ph", "ts"}) {
                faults += faultsOf(fluid, defaultFrame(chartKind(kind), *fluid));
            }
        }
        QVERIFY2(faults.empty(), faults.c_str());
    }

    void everyKindOfChartIsWhole() {
        std::string faults;
        for (const FluidPointer& fluid : {fluidNamed("R134a"), fluidNamed("R717"), fluidNamed("R744"),
                                          fluidNamed("R455A"), fluidNamed("R407C", "pr")}) {
            for (const ChartKind& kind : allChartKinds()) {
                faults += faultsOf(fluid, defaultFrame(kind, *fluid));
            }
        }
        QVERIFY2(faults.empty(), faults.c_str());
    }

    void isothermsHaveExactCornersAndSlopeThroughAGlide() {
        const FluidPointer fluid = fluidNamed("R407C");
        const Curve curve = isoline(*fluid, givenT(280), defaultFrame(chartKind("ph"), *fluid)).at(0);
        for (const double quality : {0.0, 1.0}) {
            const auto corner = std::find_if(curve.begin(), curve.end(),
                                             [=](const CurvePoint& point) { return point[P::Quality] == quality; });
            QVERIFY(corner != curve.end());
            CHECK_NEAR((*corner)[P::Pressure], fluid->flash(givenT(280), givenQ(quality)).pressure, 1e-3);
        }
        QVERIFY(std::is_sorted(curve.begin(), curve.end(), [](const CurvePoint& a, const CurvePoint& b) {
            return a[P::Pressure] < b[P::Pressure];
        }));
    }

    void isolinesAreRoundInTheUsersUnits() {
        const FluidPointer fluid = fluidNamed("R22");
        const Units units(UnitPreset::InchPound);
        Work work;
        const Chart chart = computeChart({{fluid},
                                          defaultFrame(chartKind("ph"), *fluid),
                                          units,
                                          {{P::Entropy, {false}}, {P::Volume, {true, {0.05}}}}},
                                         work);
        std::map<Property, int> counts;
        for (const Isoline& line : chart.layers[0].isolines) {
            ++counts[line.constant.property];
            CHECK_NEAR(line.constant.property == P::Temperature
                           ? std::remainder(units.fromSi(line.constant.quantity()), 10)
                           : 0,
                       0, 1e-9);
        }
        QVERIFY(counts[P::Temperature] > 10);
        QVERIFY(counts[P::Entropy] == 0);
        QVERIFY(counts[P::Volume] == 1);
    }

    void leavesAGapWhereNoStateIsFound() {
        const FluidPointer fluid = fluidNamed("R134a");
        const Frame frame = defaultFrame(chartKind("ph"), *fluid);
        const auto at = [&](double enthalpy) { return fluid->flash(givenP(1e6), givenH(enthalpy)); };
        const std::vector<Curve> pieces =
            Sampler(*fluid, frame).through({at(260e3), at(300e3), at(400e3)}, [&](const State& a, const State& b) {
                return b.enthalpy > 300e3 ? std::nullopt : std::optional(at(0.5 * (a.enthalpy + b.enthalpy)));
            });
        QCOMPARE(pieces.size(), 2);
        QCOMPARE(pieces[0].back()[P::Enthalpy], 300e3);
        Work work;
        QVERIFY(mentions(computeBinaryDiagram(named("R728:1,R134a:99"), {}, givenT(300), work).warnings, "gaps"));
    }

    void canBeCancelled() {
        const FluidPointer fluid = fluidNamed("R448A");
        Work work;
        work.cancel();
        CHECK_REFUSED(computeChart({{fluid}, defaultFrame(chartKind("ph"), *fluid)}, work), Cancelled, "cancelled");
    }

    void findsAnAzeotropeWhereThereIsOne() {
        Work work;
        const BinaryDiagram diagram = computeBinaryDiagram(named("R513A"), {}, givenT(300), work);
        QCOMPARE(diagram.azeotropes.size(), 1);
        CHECK_NEAR(diagram.azeotropes[0].massFraction, 0.56, 0.05);
        CHECK_NEAR(diagram.azeotropes[0].bubble.value_or(State()).pressure /
                       diagram.azeotropes[0].dew.value_or(State()).pressure,
                   1, 1e-9);
        QVERIFY(computeBinaryDiagram(named("R32:50,R134a:50"), {}, givenP(1e6), work).azeotropes.empty());
    }
};

QTEST_GUILESS_MAIN(ChartTest)
#include "chart_test.moc"
