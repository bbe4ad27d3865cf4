#include "app/dialogs/table_dialog.h"
#include "engine/cycles/plant_parameters.h"
#include "engine/io/imports/log_reader.h"
#include "engine/io/tabular/headings.h"

#include <QComboBox>
#include <QGridLayout>

namespace dewline {
namespace {

class LogDialog final : public TableDialog {
public:
    LogDialog(Document& document, std::string name, FileReader read, QWidget* parent)
        : TableDialog(document, std::move(name), parent) {
        setObjectName("log-dialog");
        auto* body = new QWidget;
        auto* grid = new QGridLayout(body);
        grid->setContentsMargins({});
        grid->setColumnStretch(1, 1);
        const auto addRow = [&](const QString& key, const QString& label) {
            const std::array boxes{new QComboBox, new QComboBox};
            const int row = grid->rowCount();
            grid->addWidget(new QLabel(label), row, 0);
            for (int i = 0; QComboBox * box : boxes) {
                box->setObjectName((i == 0 ? "column-" : "unit-") + key);
                box->setAccessibleName(label);
                grid->addWidget(box, row, ++i);
                connect(box, &QComboBox::activated, this, &LogDialog::compute, Qt::QueuedConnection);
            }
            return boxes;
        };
        _times = addRow("time", Ui::tr("Date and time"));
        for (std::size_t i = 0; i < readingKeys.size(); ++i) {
            const PlantParameter& reading = plantParameter(readingKeys.at(i));
            const auto [column, unit] = _readings.at(i) = addRow(qt(reading.key), qt(reading.label));
            unit->setPlaceholderText("?");
            std::ranges::for_each(unitsOf(reading.dimension),
                                  [unit = unit](const Unit* one) { unit->addItem(qt(one->symbol)); });
            connect(column, &QComboBox::activated, this, [this, i] { suggestUnit(i); });
        }
        grid->setRowStretch(grid->rowCount(), 1);
        begin(body, Ui::tr("Import"), std::move(read), isLogHeading);
        resize(640, 520);
    }

private:
    static Dimension dimensionOf(std::size_t reading) { return plantParameter(readingKeys.at(reading)).dimension; }

    static std::optional<std::size_t> columnIn(const QComboBox& box) {
        return box.currentIndex() > 0 ? std::optional(static_cast<std::size_t>(box.currentIndex() - 1)) : std::nullopt;
    }

    void offerColumns(QComboBox& box, std::optional<std::size_t> chosen) {
        box.clear();
        box.addItem(Ui::tr("None"));
        for (const std::string& heading : loaded().table->headings()) {
            box.addItem(qt(excerpt(heading)));
        }
        box.setCurrentIndex(chosen ? static_cast<int>(*chosen) + 1 : 0);
    }

    void suggestUnit(std::size_t reading) {
        const auto [columns, units] = _readings.at(reading);
        const std::optional<std::size_t> column = columnIn(*columns);
        const Unit* unit =
            column ? nameAndUnit(loaded().table->headings()[*column], dimensionOf(reading)).second : nullptr;
        units->setCurrentIndex(unit != nullptr ? units->findText(qt(unit->symbol)) : -1);
        units->setEnabled(column.has_value());
    }

    void load() override {
        const LogPlan plan(*loaded().table);
        for (std::size_t i = 0; i < _times.size(); ++i) {
            offerColumns(*_times.at(i),
                         i < plan.timeColumns.size() ? std::optional(plan.timeColumns[i]) : std::nullopt);
        }
        for (std::size_t i = 0; i < readingKeys.size(); ++i) {
            offerColumns(*_readings.at(i)[0], plan.sources.at(i).column);
            suggestUnit(i);
        }
        compute();
    }

    void compute() {
        if (!loaded().table) {
            return;
        }
        LogPlan plan(*loaded().table);
        plan.atmosphere = document().units().atmosphere;
        plan.timeColumns.clear();
        for (const QComboBox* box : _times) {
            plan.timeColumns.insert(plan.timeColumns.end(), columnIn(*box) ? 1 : 0, columnIn(*box).value_or(0));
        }
        for (std::size_t i = 0; i < readingKeys.size(); ++i) {
            const auto [columns, units] = _readings.at(i);
            plan.sources.at(i) = {columnIn(*columns), findUnit(dimensionOf(i), units->currentText().toStdString())};
        }
        report({}, {}, false);
        job().start([table = loaded().table, plan, name = name()](Work&) { return readLog(*table, plan, name); },
                    [this](const Outcome<LogImport>& outcome) {
                        _log = outcome.value ? outcome.value->log : nullptr;
                        Messages lines = outcome.value ? outcome.value->account.lines() : Messages();
                        if (_log) {
                            lines.insert(lines.begin(), Message::tr("%1 rows of %2, from %3 to %4.", _log->rows.size(),
                                                                    document().session().fluid.name(),
                                                                    excerpt(_log->rows.front().time),
                                                                    excerpt(_log->rows.back().time)));
                        }
                        report(lines, outcome.error, _log != nullptr);
                    });
    }

    void use() override {
        document().edit(windowTitle(), [this](Session& session) { session.log = _log; });
        document().look([](Viewpoint& viewpoint) { viewpoint.tab = TabId::Log; });
        accept();
    }

    std::array<QComboBox*, 2> _times{};
    std::array<std::array<QComboBox*, 2>, readingKeys.size()> _readings{}; ///< Each one's column and unit.
    LogPointer _log;
};

} // namespace

QDialog* makeLogDialog(Document& document, const std::string& name, FileReader read, QWidget* parent) {
    return new LogDialog(document, name, std::move(read), parent);
}

} // namespace dewline
