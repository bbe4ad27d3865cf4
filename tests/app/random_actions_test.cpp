#include "app/session/examples.h"
#include "app/session/session_file.h"
#include "engine/cycles/layouts.h"
#include "engine/units/parsing.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QTabWidget>

using namespace dewline;

class RandomActionsTest : public QObject, WindowDriver {
    Q_OBJECT

    void pickAny(Dice& dice, const QString& name) {
        if (auto* box = find<QComboBox>(name); box->isVisible()) {
            pick(name, box->itemText(static_cast<int>(dice.below(static_cast<std::size_t>(box->count())))));
        }
    }

    /// A value near the present one, into a field that is on view.
    void typeAny(Dice& dice, std::map<std::string, double>& typed) {
        for (int attempt = 0; attempt < 20; ++attempt) {
            const PlantParameter& parameter = dice.pick(plantParameters());
            const std::optional<double> value = parameter.field.get(session().cycle);
            if (value && parameter.applies(session().cycle) && find(qt(parameter.key))->isVisible()) {
                const std::string text =
                    Units(UnitPreset::Si).brief({*value * dice.between(0.98, 1.02), parameter.dimension});
                typed[std::string(parameter.key)] = readQuantity(text, parameter.dimension);
                type(qt(parameter.key), qt(text).replace(u'³', '3'));
                return;
            }
        }
    }

    void checkAllIsMarked() {
        QVERIFY(!find("cycle-facts")->isEnabled());
        QVERIFY(!shownErrors().isEmpty());
        const Tab& tab = _window->currentTab();
        if (session().viewpoint.tab == TabId::Plant) {
            QVERIFY(tab.whyStale());
            QVERIFY(tab.table()->rows.empty() || !veil().isEmpty());
            return;
        }
        QVERIFY(!plot().figure().foreground.stamp.empty());
        QVERIFY(std::ranges::all_of(plot().figure().foreground.series,
                                    [](const Series& line) { return line.style.ink == Ink::Muted; }));
        QVERIFY(tab.figure(1).value().foreground.series.empty());
        QCOMPARE(tab.workbook().size(), 1);
        QVERIFY(tab.table()->rows.empty());
    }

    void checkAllBelongsTo(const Results& fresh) {
        const Plant& plant = fresh.plant();
        QCOMPARE(veil(), "");
        QCOMPARE(fact("capacity"), qt(fresh.units().text({plant.capacity, Dimension::Heat})));
        if (session().viewpoint.tab == TabId::Chart) {
            CHECK_NEAR(plot().figure().foreground.tags.at(0).at.x, plant.points[0].state.enthalpy, 1e-6);
            CHECK_NEAR(_window->currentTab().table()->rows.at(1).at(2).number(), plant.points[1].state.pressure, 1e-6);
        }
    }

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    /// Nothing waits for the work in hand, and the window is closed in the midst of it.
    void survivesRandomActions() {
        Dice dice(9);
        const auto edit = [&](const Document::Change& change) { _document->edit("", change); };
        const auto somewhere = [&] { return QPointF(dice.between(0, 700), dice.between(0, 450)); };
        const std::vector<std::function<void()>> actions{
            [&] { edit([&](Session& edited) { edited.chooseFluid(dice.pick(Catalogue::builtIn().all())); }); },
            [&] { edit([&](Session& edited) { edited.model = dice.pick(edited.workspace.allChoices()); }); },
            [&] { edit([&](Session& edited) { edited.chart.overlays = {dice.pick(edited.workspace.allChoices())}; }); },
            [&] { edit([&](Session& edited) { edited.units = Units(dice.pick(unitPresetKeys).first); }); },
            [&] { edit([&](Session& edited) { edited.reference = dice.pick(referenceStateKeys).first; }); },
            [&] { edit([&](Session& edited) { edited = dice.pick(allExamples()).session(edited.units); }); },
            [&] { _document->undoStack().undo(); },
            [&] { _document->undoStack().redo(); },
            [&] {
                find<QTabWidget>("tabs")->setCurrentIndex(dice.below(2) == 0 ? 0 : static_cast<int>(dice.below(5)));
            },
            [&] { find<QTabBar>("plant-view")->setCurrentIndex(static_cast<int>(dice.below(3))); },
            [&] { find<QTabBar>("chart-kind")->setCurrentIndex(static_cast<int>(dice.below(10))); },
            [&] { wheel(somewhere(), static_cast<int>(dice.below(21)) - 10); },
            [&] { QTest::mouseMove(plot().widget(), somewhere().toPoint()); },
            [&] { QTest::mousePress(plot().widget(), Qt::LeftButton, {}, somewhere().toPoint()); },
            [&] { QTest::mouseRelease(plot().widget(), Qt::LeftButton, {}, somewhere().toPoint()); },
            [&] { find<QAbstractButton>("gauge")->click(); },
            [&] { _window->currentTab().interrupt(); },
            [&] { find<QAbstractButton>("keep-case")->click(); },
            [&] {
                QLineEdit* field = dice.pick(_window->findChildren<QLineEdit*>());
                if (field->isVisible()) {
                    field->selectAll();
                    QTest::keyClicks(field, dice.pick(std::array{"0", "-1", "1e9", "25", "x", "0.5", "-40"}));
                    QTest::keyClick(field, Qt::Key_Return);
                }
            },
            [&] {
                QComboBox* box = dice.pick(_window->findChildren<QComboBox*>());
                if (box->isVisible() && box->count() > 0 && box->objectName() != "units") {
                    box->setCurrentIndex(static_cast<int>(dice.below(static_cast<std::size_t>(box->count()))));
                    emit box->activated(box->currentIndex());
                }
            },
        };
        for (int round = 0; round < 4 * effort(); ++round) {
            for (int i = 0; i < 150; ++i) {
                dice.pick(actions)();
                QTest::qWait(static_cast<int>(dice.below(4)));
            }
            QCOMPARE(sessionText(readSession(sessionText(session()))), sessionText(session()));
            openWindow();
        }
        edit([](Session& edited) { edited = {.fluid = named("R290")}; });
        find<QTabWidget>("tabs")->setCurrentIndex(0);
        settle();
        QCOMPARE(title(), "R290  ·  log p–h");
    }

    void inputsStayAsSetAndResultsBelongToThem() {
        Dice dice(4);
        std::map<std::string, double> typed;
        Refrigerant fluid = session().fluid;
        const std::array fluids{"R134a", "R744", "R717", "R718", "R407C", "R290", "R23"};
        const std::vector<std::function<void()>> actions{
            [&] { type("fluid-search", qt((fluid = named(dice.pick(fluids))).name())); },
            [&] { pickAny(dice, "layout"); },
            [&] { pickAny(dice, "layout"); },
            [&] {
                pickAny(dice, dice.pick(std::array{"evaporator-by", "condenser-by", "vapour-by", "liquid-by", "sizing",
                                                   "middle-rule", "receiver-rule"}));
            },
            [&] {
                find<QCheckBox>(dice.pick(std::array{"streams", "transcritical", "optimise-high", "gauge"}))->click();
            },
            [&] {
                find<QTabWidget>("tabs")->setCurrentIndex(dice.pick(std::array{0, 0, 4}));
            },
            [&] {
                pick("units", dice.pick(std::array{"Metric", "US trade"}));
            },
            [&] { typeAny(dice, typed); },
            [&] { typeAny(dice, typed); },
            [&] { // the offer is the user's own choice
                find<QAbstractButton>("fit-duty")->click();
                for (auto& [key, value] : typed) {
                    value = *plantParameter(key).field.get(session().cycle);
                }
            },
        };
        click("cycle-options");
        int refused = 0;
        int solved = 0;
        for (int i = 0; i < 160 * effort(); ++i) {
            dice.pick(actions)();
            settle();
            QVERIFY(session().fluid == fluid);
            for (const auto& [key, value] : typed) {
                CHECK_NEAR_AT(*plantParameter(key).field.get(session().cycle), value, 1e-9 * value, key);
            }
            const Results fresh = evaluate(session());
            ++(fresh.cycle.error ? refused : solved);
            fresh.cycle.error ? checkAllIsMarked() : checkAllBelongsTo(fresh);
            QVERIFY(!QTest::currentTestFailed());
        }
        QVERIFY(refused > 10);
        QVERIFY(solved > 10);
    }
};

QTEST_WINDOW_MAIN(RandomActionsTest)
#include "random_actions_test.moc"
