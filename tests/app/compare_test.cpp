#include "app/widgets/table_view.h"
#include "tests/support/window_driver.h"

#include <QTabWidget>

using namespace dewline;

class CompareTest : public QObject, WindowDriver {
    Q_OBJECT

    void askForAFreezer() {
        type("fluid-search", "R404A");
        type("evap", "-30");
        find<QTabWidget>("tabs")->setCurrentIndex(static_cast<int>(TabId::Compare));
        settle();
        type("max-gwp", "150");
    }

    /// The whole row of a fluid, as it is shown.
    QString rowOf(const std::string& name) {
        const auto table = _window->currentTab().table();
        QStringList cells;
        for (std::size_t row = 0; row < table->rows.size(); ++row) {
            for (std::size_t i = 0; i < table->columns.size() && table->shown(row, 0, Units()) == name; ++i) {
                cells << qt(table->shown(row, i, Units()));
            }
        }
        return cells.join('|');
    }

    Plot& shownPlot() { return _window->currentTab().findChild<FigureView*>()->plot(); }
    TableView& shownTable() { return *_window->currentTab().findChild<TableView*>(); }

    QPoint labelled(const QString& name) {
        const std::vector<Tag>& tags = shownPlot().figure().foreground.tags;
        const auto tag = std::ranges::find(tags, name, [](const Tag& one) { return qt(one.text); });
        return tag == tags.end() ? QPoint() : shownPlot().toPixels(tag->at).toPoint();
    }

private slots:
    void init() { begin(); }
    void cleanup() { finish(); }

    void theDefaultsAnswerAsTheTradeDid() {
        askForAFreezer();
        click("whole-catalogue");
        for (const char* name : {"R454C", "R455A", "R290"}) {
            QVERIFY2(rowOf(name).contains("|passes|"), name);
        }
        for (const char* name : {"R445A", "R123", "R764"}) {
            QVERIFY2(!rowOf(name).contains("passes") && rowOf(name).contains("apacity"), name);
        }
        QVERIFY(!rowOf("R445A").contains("flatter"));
        click("like-for-like");
        QVERIFY(rowOf("R445A").contains("flatter"));
    }

    void tableAndPlotAreOne() {
        askForAFreezer();
        click("whole-catalogue");
        const QPoint propane = labelled("R290");
        QVERIFY(!propane.isNull());
        QTest::mouseClick(shownPlot().widget(), Qt::LeftButton, {}, propane);
        QCOMPARE(shownTable().currentIndex().siblingAtColumn(0).data().toString(), "R290");
        QVERIFY(find<QLabel>("pick-remarks")->text().contains("R290"));
        shownTable().selectRow(0);
        CHECK_NEAR(shownPlot().figure().foreground.series.back().points.at(0).y, 1.4498, 1e-4);
        QTest::mouseDClick(shownPlot().widget(), Qt::LeftButton, {}, propane);
        settle();
        QCOMPARE(session().cases.at(0).fluid.name(), "R290");
        QCOMPARE(session().fluid.name(), "R404A");
    }

    void aClickOnTheMapLoadsItsBlend() {
        askForAFreezer();
        pick("compare-mode", "Find a blend");
        QVERIFY(shownPlot().figure().foreground.stamp.empty()); // the finer map has come
        QVERIFY(qt(shownPlot().figure().subtitle).contains("Flammability"));
        QTest::mouseClick(shownPlot().widget(), Qt::LeftButton, {}, labelled("R455A"));
        settle();
        QCOMPARE(session().fluid.size(), 3);
        CHECK_NEAR(session().fluid.massFractions()[2], 0.755, 0.03);
        QCOMPARE(session().compare.baseline.value().name(), "R404A");
        QVERIFY(find("blend-share-0")->isVisible());
    }

    void aLeakShowsWhatItDoesToTheCycle() {
        askForAFreezer();
        pick("compare-mode", "A leak");
        type("fluid-search", "R407C");
        QCOMPARE(_window->currentTab().table()->rows.size(), 3);
        QVERIFY(_window->currentTab().table()->rows.at(1).at(1).number() < 23);
        type("fluid-search", "R32");
        QVERIFY((shownErrors() + veil()).contains("blend"));
    }
};

QTEST_WINDOW_MAIN(CompareTest)
#include "compare_test.moc"
