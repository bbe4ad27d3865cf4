#include "engine/core/work.h"
#include "engine/fitting/measurement.h"
#include "engine/numerics/least_squares.h"
#include "engine/numerics/peaks.h"
#include "engine/numerics/roots.h"
#include "tests/support/checks.h"

using namespace dewline;

class NumericsTest : public QObject {
    Q_OBJECT

private slots:
    void aBracketedSearchSaysHowItEnded() {
        const auto square = [](double x) { return x * x - 2; };
        CHECK_NEAR(solveBetween(square, {0, 2}, 1e-12).x, std::sqrt(2), 1e-12);
        QCOMPARE(solveBetween(square, {2, 3}, 1e-12).outcome, Root::Outcome::NoSignChange);
        QCOMPARE(solveBetween(square, {0, 2}, 1e-30).outcome, Root::Outcome::NotConverged); // finer than a double
        const auto holed = [](double x) { return std::abs(x - 1) < 0.5 ? NAN : x - 1; };
        QCOMPARE(solveBetween(holed, {0, 2}, 1e-12).outcome, Root::Outcome::Undefined);
    }

    void aRisingSearchSaysOnWhichSideTheRootIs() {
        const auto line = [](double x) { return ValueAndSlope{x - 5, 1}; };
        CHECK_NEAR(solveRising(line, 0, {0, 10}, 1, 1e-12).x, 5, 1e-12);
        QCOMPARE(solveRising(line, 0, {0, 4}, 1, 1e-12).outcome, Root::Outcome::AboveRange);
        QCOMPARE(solveRising(line, 9, {6, 10}, 1, 1e-12).outcome, Root::Outcome::BelowRange);
    }

    void leastSquaresSayHowTheyEnded() {
        using Outcome = SquaresMinimum::Outcome;
        const SquaresMinimum mean = minimiseSquares(
            [](const Numbers& x) {
                return Numbers{x[0] - 1, x[0] - 3};
            },
            {0.5});
        QCOMPARE(mean.outcome, Outcome::Found);
        CHECK_NEAR(mean.parameters.at(0), 2, 1e-8);
        const auto onlyTheSum = [](const Numbers& x) { return Numbers{x[0] + x[1] - 1, x[0] + x[1] - 3}; };
        QCOMPARE(minimiseSquares(onlyTheSum, {1, 1}).outcome, Outcome::Undetermined);
        const auto receding = [](const Numbers& x) { return Numbers{std::exp(-x[0] / 10), std::exp(-x[0] / 9)}; };
        QCOMPARE(minimiseSquares(
                     [](const Numbers& x) {
                         return Numbers{x[0], NAN};
                     },
                     {1})
                     .outcome,
                 Outcome::NotConverged);
        QVERIFY(minimiseSquares(receding, {1}).outcome != Outcome::Found);
    }

    void aResidualThatGivesOutDoesNotHoldTheSearch() {
        const SquaresMinimum minimum = minimiseUsableSquares(
            [](const Numbers& x) {
                return Numbers{x[0] - 2, x[0] < 1 ? 0 : NAN, x[0] > 1.5 ? x[0] - 4 : NAN};
            },
            {0.5});
        QCOMPARE(minimum.outcome, SquaresMinimum::Outcome::Found);
        CHECK_NEAR(minimum.parameters.at(0), 3, 1e-8);
        QCOMPARE(minimum.leftOut, std::vector<std::size_t>{1});
    }

    void parallelWorkRethrowsItsFirstFailure() {
        const auto failing = [](std::size_t i) {
            if (i >= 7) {
                throw Error(Cause::BadInput, Message::literal("task " + std::to_string(i)));
            }
        };
        CHECK_REFUSED(Work().forEach(100, failing), BadInput, "task 7");
    }

    void findsAPeakAKinkAnEdgeAndAnEnd() {
        const std::vector<std::pair<std::function<double(double)>, double>> cases{
            {[](double x) { return x * std::exp(-x / 0.3); }, 0.3},
            {[](double x) { return std::min(3 * x, 2.4 - x); }, 0.6},
            {[](double x) { return x > 0.72 && x < 0.78 ? x : -HUGE_VAL; }, 0.78},
            {[](double x) { return -x; }, 0},
            {[](double x) { return -std::pow(x - 0.99, 2); }, 0.99}};
        for (const auto& [function, peak] : cases) {
            for (const std::optional<double> guess : {std::optional<double>(), {0.1}, {1.0}}) {
                CHECK_NEAR(peakInUnitRange(function, guess, 1e-5).x, peak, 2e-5);
            }
        }
    }

    void aFitThatDidNotConvergeGivesNoParameters() {
        CHECK_REFUSED(fittedParameters({SquaresMinimum::Outcome::NotConverged, {1}}), NotConverged, "did not converge");
        CHECK_REFUSED(fittedParameters({SquaresMinimum::Outcome::Undetermined, {1}}), BadInput, "do not determine");
    }
};

QTEST_GUILESS_MAIN(NumericsTest)
#include "numerics_test.moc"
