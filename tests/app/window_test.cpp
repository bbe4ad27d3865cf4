#include "app/dialogs/dialogs.h"
#include "app/session/examples.h"
#include "app/session/session_file.h"
#include "app/window/application.h"
#include "app/window/main_window.h"
#include "engine/cycles/layouts.h"
#include "engine/io/files.h"
#include "tests/support/checks.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QSettings>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>

using namespace dewline;

class WindowTest : public QObject {
    Q_OBJECT

    template <typename Widget = QWidget>
    Widget* find(const QString& name) {
        const QList<Widget*> all = _window->findChildren<Widget*>(name);
        const auto shown =
            std::find_if(all.begin(), all.end(), [](const Widget* widget) { return widget->isVisible(); });
        if (all.isEmpty()) {
            qFatal("There is no widget named %s", qPrintable(name));
        }
        return shown != all.end() ? *shown : all.front();
    }

    static void settle() {
        for (int quiet = 0; quiet < 3; quiet = Job::anyIsRunning() ? 0 : quiet + 1) {
            QTest::qWait(4);
        }
    }

    void type(const QString& field, const QString& text) {
        auto* edit = find<QLineEdit>(field);
        edit->setFocus();
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
        settle();
    }

    void pick(const QString& name, const QString& text) {
        auto* box = find<QComboBox>(name);
        box->setCurrentIndex(box->findText(text, Qt::MatchStartsWith));
        emit box->activated(box->currentIndex());
        settle();
    }

    void click(const QString& name) {
        auto* button = find(name);
        QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) {
        QTest::keyClick(_window->focusWidget(), key, modifiers);
        settle();
    }

    /// Presses this button of the next message box.
    static void answer(QMessageBox::StandardButton button, QString* text = nullptr) {
        QTimer::singleShot(0, [=] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            QVERIFY(box != nullptr);
            if (text != nullptr) {
                *text = box->text();
            }
            box->button(button)->click();
        });
    }

    /// Only if there is room to read it.
    QString fact(const QString& key) {
        const auto* label = find<QLabel>("fact-" + key);
        const bool isClipped = label->isVisible() && !label->wordWrap() &&
                               label->width() < label->fontMetrics().horizontalAdvance(label->text());
        return isClipped ? "clipped" : label->text();
    }

    QString shownErrors() {
        QString text;
        for (const QLabel* label : _window->findChildren<QLabel*>("error")) {
            text += label->isVisible() ? label->text() : QString();
        }
        return text;
    }

    Plot& plot() { return find<FigureView>("chart")->plot(); }
    QString title() { return qt(_window->currentTab().figure().value_or(Figure()).title); }
    [[nodiscard]] const Session& session() const { return _document->session(); }

    void drag(Position from, Position to) {
        const QPoint start = plot().toPixels(from).toPoint();
        const QPoint end = plot().toPixels(to).toPoint();
        QTest::mousePress(plot().widget(), Qt::LeftButton, {}, start);
        for (int step = 1; step <= 4; ++step) {
            QTest::mouseMove(plot().widget(), start + (end - start) * step / 4);
            settle();
        }
        QTest::mouseRelease(plot().widget(), Qt::LeftButton, {}, end);
        settle();
    }

    void wheel(QPointF at, int steps) {
        QWheelEvent event(at, at, {}, {0, 120 * steps}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(plot().widget(), &event);
    }

    QTemporaryDir _folder;
    std::unique_ptr<Document> _document;
    std::unique_ptr<MainWindow> _window;

private slots:
    void initTestCase() {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, _folder.path());
        QCoreApplication::setOrganizationName("Dewline");
    }

    void init() {
        QSettings().clear();
        _document = std::make_unique<Document>();
        _window = std::make_unique<MainWindow>(*_document);
        _window->resize(1280, 720);
        _window->show();
        QVERIFY(QTest::qWaitForWindowActive(_window.get()));
        settle();
    }

    void cleanup() {
        _window.reset();
        _document.reset();
    }

    void opensOnAFinishedChartWithACycle() {
        QCOMPARE(title(), "R134a  ·  log p–h");
        QCOMPARE(plot().figure().foreground.tags.size(), 4);
        QCOMPARE(_window->size(), QSize(1280, 720));
        QVERIFY(!_document->isModified());
    }

    void picksAFluidAndAChart() {
        type("fluid-search", "ammonia");
        auto* kinds = find<QTabBar>("chart-kind");
        QTest::mouseClick(kinds, Qt::LeftButton, {}, kinds->tabRect(2).center());
        settle();
        QCOMPARE(title(), "R717  ·  T–s");
        QCOMPARE(fact("safety_class"), "B2L");
        press(Qt::Key_Z);
        press(Qt::Key_Z);
        QCOMPARE(title(), "R134a  ·  log p–h");
        press(Qt::Key_Y);
        QCOMPARE(title(), "R717  ·  log p–h");
    }

    void theCycleFollowsItsInputs() {
        for (const auto& [field, text] :
             {std::pair("evap", "-6.7"), {"cond", "86 F"}, {"superheat", "0"}, {"eta", "100%"}}) {
            type(field, text);
        }
        QCOMPARE(fact("cop"), "6.0559");
        QCOMPARE(find<QLineEdit>("cond")->text(), "30 °C");
        QTest::keyClick(find("cond"), Qt::Key_Up);
        CHECK_NEAR(session().cycle.condenser.temperature, 304.15, 1e-9);
    }

    void badInputIsMarkedAndTheLastGoodResultStays() {
        const QString good = fact("cop");
        type("evap", "55");
        QVERIFY(find("evap")->property("marked").toBool());
        QVERIFY(shownErrors().contains("40 °C"));
        QVERIFY(fact("cop") == good);
        QVERIFY(!find("cycle-facts")->isEnabled());
        type("evap", "cold");
        QVERIFY(shownErrors().contains("not a finite number"));
        type("evap", "-10");
        QVERIFY(!find("evap")->property("marked").toBool());
        QVERIFY(shownErrors().isEmpty());
    }

    void unitsReachEveryViewAtOnce() {
        pick("units", "Inch-pound");
        click("gauge");
        QCOMPARE(find<QLineEdit>("evap")->text(), "14 °F");
        QCOMPARE(find<QLineEdit>("superheat")->text(), "9 °F");
        QCOMPARE(fact("p_low"), "14.399 psig");
        QCOMPARE(plot().units().symbol(Dimension::Pressure), "psig");
        QCOMPARE(find<QTableView>("points")->model()->index(0, 2).data().toString(), "14.399");
    }

    void aTechnicianFindsTheSuperheat() {
        type("fluid-search", "410a");
        pick("units", "Inch-pound");
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        type("p", "118 psig");
        type("T", "52");
        QCOMPARE(fact("superheat"), "12.16 °F");
    }

    void everyInputPairKeepsTheStateOnShow() {
        press(Qt::Key_L);
        pick("pair", "Temperature, Pressure");
        const QString density = fact("rho");
        for (const char* pair :
             {"Density, Internal", "Pressure, Internal", "Density, Entropy", "Temperature, Enthalpy"}) {
            pick("pair", pair);
            QVERIFY2(find<QComboBox>("pair")->currentText().startsWith(pair), pair);
            QCOMPARE(shownErrors(), "");
            QCOMPARE(fact("rho"), density);
        }
        pick("pair", "Pressure, Internal");
        type("u", "300");
        QCOMPARE(fact("phase"), "two-phase");
        QVERIFY(readSession(sessionText(session())).lookUp == session().lookUp);
    }

    void aClickPinsAPointThatShowsOnEveryChart() {
        const QAbstractItemModelTester tester(find<QTableView>("points")->model());
        QTest::mouseClick(plot().widget(), Qt::LeftButton, {}, plot().toPixels({480e3, 1e5}).toPoint());
        settle();
        QCOMPARE(session().points.size(), 1);
        CHECK_NEAR(session().points[0].second.value, 1e5, 2e3);
        _document->edit("", [](Session& edited) { edited.chart.kind = "ts"; });
        settle();
        QCOMPARE(qt(plot().figure().foreground.tags.back().text), "A");
        press(Qt::Key_T, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(QApplication::clipboard()->text().contains("\nA\t"));
        auto* points = find<QTableView>("points");
        QTest::mouseClick(points->viewport(), Qt::LeftButton, {},
                          points->visualRect(points->model()->index(4, 0)).center());
        points->setFocus();
        press(Qt::Key_Delete, {});
        QVERIFY(session().points.empty());
    }

    void zoomsPansAndResets() {
        const Interval whole = plot().figure().x.range;
        wheel(plot().toPixels({390e3, 4e6}), 8);
        settle();
        const Interval zoomed = plot().figure().x.range;
        QVERIFY(zoomed.width() < 0.2 * whole.width());
        QVERIFY(zoomed.contains(390e3));
        drag({380e3, 3e6}, {390e3, 3e6});
        CHECK_NEAR(plot().figure().x.range.low, zoomed.low - 10e3, 300);
        QVERIFY(!_document->isModified());
        click("reset-zoom");
        QVERIFY(plot().figure().x.range == whole);
    }

    void oneDragIsOneUndoStep() {
        drag({330e3, 2.006e5}, {330e3, 2.928e5});
        CHECK_NEAR(session().cycle.evaporator.temperature, 273.15, 0.7);
        const State liquid = _document->results()->cycle.value.value().points[2].state;
        drag({liquid.enthalpy, liquid.pressure}, {liquid.enthalpy - 15e3, liquid.pressure});
        CHECK_NEAR(session().cycle.condenser.subcooling, 10.2, 0.8);
        QCOMPARE(_document->undoStack().count(), 2);
        press(Qt::Key_Z);
        press(Qt::Key_Z);
        QVERIFY(session().cycle == PlantSpec());
    }

    void everyLayoutWorksAtOnce() {
        for (const Layout& layout : allLayouts()) {
            pick("layout", qt(layout.title));
            QVERIFY2(session().cycle.layout == layout.key, qPrintable(shownErrors()));
            QVERIFY2(shownErrors().isEmpty(), qPrintable(shownErrors()));
        }
    }

    void aHeatPumpIsSetByItsStreams() {
        const PlantSpec before = session().cycle;
        click("streams");
        QCOMPARE(shownErrors(), "");
        type("sink-outlet", "55");
        click("subcool-auto");
        press(Qt::Key_5);
        find<QTabBar>("plant-view")->setCurrentIndex(1);
        settle();
        const Figure figure = _window->currentTab().figure().value();
        QVERIFY(qt(figure.subtitle).startsWith("pinch 5 K, UA"));
        QCOMPARE(figure.beside.size(), 1);
        click("streams");
        CHECK_NEAR(session().cycle.condenser.temperature, before.condenser.temperature, 0);
    }

    void aSwitchFillsInOnlyWhatComesIntoUse() {
        pick("sizing", "Heating");
        CHECK_NEAR(session().cycle.size.heatingCapacity, 1350, 10);
        CHECK_NEAR(session().cycle.size.massFlow, PlantSpec().size.massFlow, 0);
        pick("layout", "Two-stage, open");
        pick("sizing", "Cooling");
        pick("layout", "Running plant");
        QCOMPARE(shownErrors(), "");
        QCOMPARE(fact("superheat"), "5.00 K");
    }

    void aBoostersLevelsCanBeDragged() {
        type("fluid-search", "R744");
        pick("layout", "Booster, parallel");
        type("capacity-low", "0.5");
        drag({300e3, 38e5}, {300e3, 45e5});
        CHECK_NEAR(session().cycle.receiver.pressure, 45e5, 1e5);
        const double low = _document->results()->plant().compressors.back().suctionPressure;
        drag({330e3, low}, {330e3, 10e5});
        CHECK_NEAR(session().cycle.loads.lowTemperature, 233, 1);
    }

    void aCascadeShowsEachCircuitApart() {
        pick("layout", "Cascade");
        QVERIFY(find("upper-chart")->isVisible());
        QCOMPARE(qt(_window->currentTab().figure().value().beside.at(0).title), "R717  ·  log p–h");
        QCOMPARE(fact("upper_p_high"), "15.545 bar");
        QVERIFY(_window->findChild<QLabel*>("fact-p_high") == nullptr);
    }

    void editsABlend() {
        press(Qt::Key_B);
        pick("blend-add", "R32");
        QVERIFY(title().startsWith("R134a/R32, 90/10 % by mass"));
        QTest::keyClicks(find<QComboBox>("blend-add")->lineEdit(), "hfc-32");
        QTest::keyClick(find<QComboBox>("blend-add")->lineEdit(), Qt::Key_Return);
        QVERIFY(shownErrors().contains("twice"));
        type("blend-share-1", "30");
        QVERIFY(shownErrors().contains("120 %"));
        click("blend-scale");
        CHECK_NEAR(session().fluid.massFractions()[1], 0.25, 1e-12);
        find<QSlider>("blend-slider-1")->setValue(600);
        QTRY_VERIFY(title().contains("40/60"));
        type("blend-name", "R410A");
        QVERIFY(shownErrors().contains("taken"));
        type("blend-name", "Mine");
        QCOMPARE(session().workspace.catalogue().find("mine").size(), 2);
    }

    void aModelThatCannotServeIsDisabledWithItsReason() {
        type("fluid-search", "R290");
        const auto* box = find<QComboBox>("model");
        const QModelIndex hsds = box->model()->index(box->findText("HSDS"), 0);
        QVERIFY(!hsds.flags().testFlag(Qt::ItemIsEnabled));
        QVERIFY(hsds.data(Qt::UserRole).toString().contains("halogen"));
        pick("model", "Peng");
        QVERIFY(qt(plot().figure().subtitle).contains("Peng–Robinson"));
    }

    void pastedDataIsJudgedAndRefitted() {
        QApplication::clipboard()->setText("T [K]\tp [MPa]\tdichte\n260\t5\t1352\n280\t5\t1291\n300\t5\t1225\n");
        press(Qt::Key_V, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(shownErrors().contains("no unit"));
        QVERIFY(!find("import")->isEnabled());
        pick("unit-2", "kg/m³");
        click("import");
        const TablePointer table = _window->currentTab().table();
        QCOMPARE(table->rows.at(0).at(3).number(), 3);
        QVERIFY(table->rows[0][6].number() < 0.5);

        makeFitDialog(*_document, _window.get())->open();
        pick("fit-kind", "ISM");
        QVERIFY(find("fit-dialog")->findChild<QPlainTextEdit*>()->toPlainText().contains("λ = 0.4"));
        click("fit-use");
        QCOMPARE(_window->currentTab().table()->rows.size(), 2);
    }

    void aFirmwareEngineerGetsFourCoefficientsForARange() {
        type("fluid-search", "R290");
        press(Qt::Key_M);
        pick("fit-kind", "ERK");
        type("fit-temperatures", "-20; 212 F");
        const QString text = find("fit-dialog")->findChild<QPlainTextEdit*>()->toPlainText();
        QVERIFY2(text.contains("K4 = "), qPrintable(text));
        QVERIFY2(!text.contains("K5"), qPrintable(text));
        QVERIFY2(text.contains("-20 °C to 100 °C"), qPrintable(text));
        type("fit-pressures", "5");
        QVERIFY(shownErrors().contains("two values"));
        QVERIFY(!find("fit-use")->isEnabled());
    }

    void aNewFluidRunsACycle() {
        makeNewFluidDialog(*_document, _window.get())->open();
        for (const auto& [field, text] :
             {std::pair("name", "X1"), {"M", "102"}, {"Tc", "101"}, {"pc", "40.6"}, {"cp0", "327; 1.7"}}) {
            QTest::keyClicks(find<QLineEdit>(field), text);
        }
        settle();
        click("fluid-use");
        QCOMPARE(title(), "X1  ·  log p–h");
        CHECK_NEAR(fact("cop").toDouble(), 2.8, 0.2);
    }

    void everyExampleShowsAResult() {
        for (const Example& example : allExamples()) {
            _document->edit("", example.apply);
            settle();
            const Figure figure = _window->currentTab().figure().value_or(Figure());
            QVERIFY2(shownErrors().isEmpty(), qPrintable(qt(example.title) + shownErrors()));
            QVERIFY2(figure.series.size() > 1, qPrintable(qt(example.title) + shownErrors()));
            QVERIFY2(!_window->currentTab().figureData()(*std::make_unique<Work>()).rows.empty(),
                     qPrintable(qt(example.title) + shownErrors()));
        }
    }

    void aLongTableFillsInTheBackgroundOrIsRefused() {
        press(Qt::Key_2);
        type("step", "0.001");
        QCOMPARE(_window->currentTab().table()->rows.size(), 100'001);
        type("step", "0.00001");
        QVERIFY(shownErrors().contains("250000 rows"));
        QVERIFY(_window->currentTab().table()->rows.size() == 100'001);
    }

    void nothingIsLostOnClosingOrOnADamagedFile() {
        type("superheat", "9");
        const QString path = _folder.filePath("damaged.dewline");
        writeFile(path.toStdString(), "{");
        QString reason;
        answer(QMessageBox::Ok, &reason);
        _window->files().open(path);
        QVERIFY(reason.contains("not valid JSON"));
        QVERIFY(session().cycle.evaporator.superheat == 9);
        QVERIFY(readFile(path.toStdString()) == "{");
        answer(QMessageBox::Cancel);
        QVERIFY(!_window->close());
        _document->markSaved(_folder.filePath("kept.dewline"));
        type("superheat", "11");
        answer(QMessageBox::Save);
        QVERIFY(_window->close());
        CHECK_NEAR(loadSession(_document->path().toStdString()).cycle.evaporator.superheat, 11, 0);
    }

    void anyFailureGivesAMessageAndKeepsTheWork() {
        type("superheat", "9");
        Job job;
        std::optional<Error> delivered;
        job.start([](Work&) -> int { throw std::bad_alloc(); },
                  [&](const Outcome<int>& outcome) { delivered = outcome.error; });
        settle();
        QCOMPARE(delivered.value().cause(), Cause::OutOfMemory);

        struct Faulty final : QObject {
            void customEvent(QEvent* /*event*/) override { static_cast<void>(std::vector<int>().at(3)); }
        } faulty;
        QEvent event(QEvent::User);
        QApplication::sendEvent(&faulty, &event);
        QString reason;
        answer(QMessageBox::Ok, &reason);
        settle();
        QVERIFY2(reason.contains("a fault in Dewline"), qPrintable(reason));
        CHECK_NEAR(session().cycle.evaporator.superheat, 9, 0);
    }

    void everyControlHasAName() {
        for (const QWidget* widget : _window->findChildren<QWidget*>()) {
            const bool isField = widget->inherits("QLineEdit") || widget->inherits("QComboBox") ||
                                 widget->inherits("QSlider") || widget->inherits("QTableView");
            QVERIFY2(!isField || !widget->accessibleName().isEmpty(), qPrintable(widget->objectName()));
        }
    }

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
            [&] { edit(dice.pick(allExamples()).apply); },
            [&] { _document->undoStack().undo(); },
            [&] { _document->undoStack().redo(); },
            [&] {
                find<QTabWidget>("tabs")->setCurrentIndex(dice.below(2) == 0 ? 0 : static_cast<int>(dice.below(5)));
            },
            [&] { find<QTabBar>("plant-view")->setCurrentIndex(static_cast<int>(dice.below(3))); },
            [&] { find<QTabBar>("chart-kind")->setCurrentIndex(static_cast<int>(dice.below(9))); },
            [&] { wheel(somewhere(), static_cast<int>(dice.below(21)) - 10); },
            [&] { QTest::mouseMove(plot().widget(), somewhere().toPoint()); },
            [&] { QTest::mousePress(plot().widget(), Qt::LeftButton, {}, somewhere().toPoint()); },
            [&] { QTest::mouseRelease(plot().widget(), Qt::LeftButton, {}, somewhere().toPoint()); },
            [&] { find<QAbstractButton>("gauge")->click(); },
            [&] { _window->currentTab().interrupt(); },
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
            _window = std::make_unique<MainWindow>(*_document);
            _window->resize(1280, 720);
            _window->show();
        }
        edit([](Session& edited) { edited = {.fluid = named("R290")}; });
        find<QTabWidget>("tabs")->setCurrentIndex(0);
        settle();
        QCOMPARE(title(), "R290  ·  log p–h");
    }
};

int main(int argc, char** argv) {
    const Application application(argc, argv);
    WindowTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "window_test.moc"
