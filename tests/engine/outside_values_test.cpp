// Holds the engine against values that were computed or measured elsewhere. Run without -silent, it also prints the
// errors that docs/validation.md gives.
#include "engine/io/files.h"
#include "engine/numerics/statistics.h"
#include "tests/support/checks.h"

using namespace dewline;

class OutsideValuesTest : public QObject {
    Q_OBJECT

    /// By the kind of source and the unit of the error.
    std::map<std::string, Statistics> _errors;

    void record(const std::string& kind, Property property, double own, double outside) {
        if (property == Property::Temperature) {
            _errors[kind + ", T in K"].add(own - outside);
        } else if (property == Property::Enthalpy) {
            _errors[kind + ", h in kJ/kg"].add((own - outside) / 1000);
        } else if (property == Property::Entropy) {
            _errors[kind + ", s in J/(kg K)"].add(own - outside);
        } else {
            _errors[kind + ", others in %"].add(100 * (own / outside - 1));
        }
    }

private slots:
    void meetsEachValue_data() {
        QTest::addColumn<QStringList>("cells");
        QStringList lines =
            QString::fromStdString(readFile(SOURCE_FOLDER "/tests/data/outside-values.tsv")).trimmed().split('\n');
        lines.removeFirst();
        QVERIFY(lines.size() > 400);
        for (const QString& line : lines) {
            QTest::newRow(qPrintable(line.section('\t', 1, 6).replace('\t', ' '))) << line.split('\t');
        }
    }

    void meetsEachValue() {
        QFETCH(QStringList, cells);
        const auto propertyAt = [&](int cell) { return propertyNamed(cells.at(cell).toStdString()); };
        const Properties state =
            fluidNamed(cells.at(1).toStdString())
                ->lookUp({propertyAt(2), cells.at(3).toDouble()}, {propertyAt(4), cells.at(5).toDouble()});
        const double own = valueOf(state, propertyAt(6));
        record(cells.at(0).toStdString(), propertyAt(6), own, cells.at(7).toDouble());
        CHECK_NEAR_AT(own, cells.at(7).toDouble(), cells.at(8).toDouble(), cells.at(9).toStdString());
    }

    void cleanupTestCase() {
        for (const auto& [name, errors] : _errors) {
            qInfo("%s: %zu values, mean %.2g, largest %.2g", name.c_str(), errors.count(), errors.aad(),
                  std::abs(errors.largest()));
        }
    }
};

QTEST_GUILESS_MAIN(OutsideValuesTest)
#include "outside_values_test.moc"
