#include "engine/units/parsing.h"
#include "tests/support/checks.h"

using namespace dewline;
using D = Dimension;

class UnitsTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheTradesOlderUnits() {
        CHECK_NEAR(readQuantity("5kgf/cm²", Dimension::Pressure), 490332.5, 1e-6);
        CHECK_NEAR(readQuantity("5 kg/cm2G", Dimension::Pressure), 591657.5, 1e-6);
        CHECK_NEAR(readQuantity("500 microns", Dimension::Pressure), 66.661, 1e-3);
        CHECK_NEAR(readQuantity("9000kcal/h", Dimension::Heat), 10467, 1e-9);
        CHECK_NEAR(readQuantity("200 Btu/min", Dimension::Heat), readQuantity("1TR", Dimension::Heat), 1e-9);
        CHECK_NEAR(readQuantity("6 kg/min", Dimension::MassFlow), 0.1, 1e-15);
    }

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

    void theUsPresetHasTheTradesHabits() {
        const Units us(UnitPreset::UnitedStates);
        CHECK_NEAR(readQuantity("18 inHg vac", D::Pressure), 40370, 1);
        QCOMPARE(us.text(pascal(40370)), "18.00 inHg vac");
        QCOMPARE(us.text(pascal(914906)), "118.0 psig");
        QCOMPARE(us.text({3516.8528420667, D::Heat}), "12000 Btu/h");
        QCOMPARE(us.text({1500, D::Power}), "1.5000 kW");
        QVERIFY(us.ratesByEer());
        QVERIFY(!Units(UnitPreset::InchPound).ratesByEer());
    }

    void heatFollowsPowerUntilItHasAUnitOfItsOwn() {
        Units units;
        units.choose(*findUnit(D::Power, "TR"));
        QCOMPARE(units.symbol(D::Heat), "TR");
        units.choose(*findUnit(D::Heat, "TR"));
        units.choose(*findUnit(D::Power, "hp"));
        QCOMPARE(units.symbol(D::Heat), "TR");
    }

    void digitsSuitTheQuantity() {
        Units units(UnitPreset::InchPound);
        units.setGauge(true);
        QCOMPARE(units.text(pascal(101152.3)), "-0.03 psig");
        QCOMPARE(units.entry(kelvin(307.531777123)), "93.89 °F");
        QCOMPARE(units.entry({1000, D::Heat}), "3412 Btu/h");
        for (const char* typed : {"93.8872 °F", "-0.001 °F", "1234.5678 °F"}) {
            QCOMPARE(units.entry(kelvin(readQuantity(typed, D::Temperature))), typed);
        }
        const Units us(UnitPreset::UnitedStates);
        for (const char* typed : {"-5 psig", "12.5 inHg vac", "118.25 psig"}) {
            QCOMPARE(us.entry(pascal(readQuantity(typed, D::Pressure))), typed);
        }
    }

    void aBarePressureUnitIsPointedOutWhileGaugesAreOn() {
        const Units us(UnitPreset::UnitedStates);
        for (const char* text : {"125psi", "3 bar", "300 kPa", "1 MPa", "18 inHg"}) {
            QVERIFY2(absolutePressureNote(text, D::Pressure, us), text);
            QVERIFY2(!absolutePressureNote(text, D::Pressure, Units()), text);
        }
        for (const char* text : {"125", "125psia", "125 psig", "3 bar(a)", "3 bara", "300 kPa abs", "18 inHg vac"}) {
            QVERIFY2(!absolutePressureNote(text, D::Pressure, us), text);
        }
    }

    void leavesTypedTextAlone() { QCOMPARE(Units().say(Message::tr("%1 = %2", "%2", kelvin(273.15))), "%2 = 0 °C"); }
};

QTEST_GUILESS_MAIN(UnitsTest)
#include "units_test.moc"
