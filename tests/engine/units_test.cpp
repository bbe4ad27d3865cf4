#include "engine/units/parsing.h"
#include "tests/support/checks.h"

using namespace dewline;
using D = Dimension;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void readsValuesAsPeopleTypeThem() {
        const std::vector<std::tuple<const char*, D, double>> cases{{"-10C", D::Temperature, 263.15},
                                                                    {"14°F", D::Temperature, 263.15},
                                                                    {"−10 °c", D::Temperature, 263.15},
                                                                    {"263.15 K", D::Temperature, 263.15},
                                                                    {"3.5bar", D::Pressure, 3.5e5},
                                                                    {"2,5 bar", D::Pressure, 2.5e5},
                                                                    {"1e-1MPa", D::Pressure, 1e5},
                                                                    {"101 325 Pa", D::Pressure, 101325},
                                                                    {"1,234.5 kPa", D::Pressure, 1234500},
                                                                    {"50psig", D::Pressure, 446062.8646584},
                                                                    {"1 bar(g)", D::Pressure, 201325},
                                                                    {"420kJ/kg", D::Energy, 420e3},
                                                                    {"1 Btu/lb", D::Energy, 2326},
                                                                    {"1.7 kJ/kg/K", D::Entropy, 1700},
                                                                    {"1.7kJ/(kg·K)", D::Entropy, 1700},
                                                                    {"1 TR", D::Power, 3516.8528420667},
                                                                    {"70%", D::Fraction, 0.7},
                                                                    {"0,125", D::Fraction, 0.125}};
        for (const auto& [text, dimension, value] : cases) {
            CHECK_NEAR_AT(readQuantity(text, dimension), value, 1e-11 * value, text);
        }
    }

    void neverConvertsADifferenceLikeATemperature() {
        CHECK_NEAR(readQuantity("9F", D::TemperatureDifference), 5, 1e-12);
        CHECK_NEAR(readQuantity("5C", D::TemperatureDifference), 5, 0);
        QCOMPARE(Units(UnitPreset::InchPound).brief(kelvinDifference(5)), "9 °F");
        CHECK_REFUSED(readQuantity("1 psig", D::PressureDifference), BadInput, "does not fit");
    }

    void refusesToGuess() {
        CHECK_REFUSED(readQuantity("5", D::Temperature), BadInput, "-10C");
        CHECK_REFUSED(readQuantity("1,234 bar", D::Pressure), Ambiguous, "1.234 or 1234");
        CHECK_REFUSED(readQuantity("5 mPa", D::Pressure), BadInput, "does not fit");
        for (const char* text : {"nan K", "inf K", "1e999K", "", "K", "1.2.3K", "--5K", "1 2K"}) {
            CHECK_REFUSED(readQuantity(text, D::Temperature), BadInput, "finite number");
        }
    }

    void readsListsAndRanges() {
        QCOMPARE(readQuantities("1,5; 2 bar, 300 kPa; ", D::Pressure, Units()), (std::vector{1.5e5, 2e5, 3e5}));
        QVERIFY(readQuantities(" ", D::Pressure, Units()).empty());
        CHECK_REFUSED(readQuantities("327; ; 0.1", D::None, Units()), BadInput, "finite number");
        QCOMPARE(asRange({2, 1}), (Interval{2, 1}));
        CHECK_REFUSED(asRange({1}), BadInput, "two values");
    }

    void followsTheUsersDecimalSign() {
        Units german;
        german.decimalSign = ',';
        CHECK_NEAR(readQuantity("1,234", D::Pressure, german, BareNumber::InShownUnit), 1.234e5, 1e-9);
        CHECK_NEAR(readQuantity("2.5", D::Pressure, german, BareNumber::InShownUnit), 2.5e5, 0);
        CHECK_REFUSED(readQuantity("1.234 kPa", D::Pressure, german), Ambiguous, "1,234 or 1234");
        QCOMPARE(german.text(pascal(2.5e5)), "2,5000 bar");
    }

    void convertsEveryUnitBothWays() {
        Units units = Units().forMolarMass(0.102);
        units.atmosphere = 85e3;
        for (std::size_t i = 0; i < dimensionCount; ++i) {
            for (const Unit* unit : unitsOf(static_cast<D>(i))) {
                QCOMPARE(findUnit(unit->dimension, unit->symbol), unit);
                CHECK_NEAR_AT(units.toSi(units.fromSi(321.5, *unit), *unit), 321.5, 1e-9, std::string(unit->symbol));
            }
        }
        units.setGauge(true);
        units.setMolar(true);
        QCOMPARE(units.brief(pascal(185e3)), "1 bar(g)");
        QCOMPARE(units.brief({2e5, D::Energy}), "20.4 kJ/mol");
        QCOMPARE(units.forMolarMass(0).brief({2e5, D::Energy}), "200 kJ/kg");
    }

    void leavesTypedTextAlone() { QCOMPARE(Units().say(Message::tr("%1 = %2", "%2", kelvin(273.15))), "%2 = 0 °C"); }
};

QTEST_GUILESS_MAIN(UnitsTest)
#include "units_test.moc"
