#include "app/dialogs/exports.h"
#include "app/dialogs/table_dialog.h"
#include "app/widgets/table_view.h"
#include "engine/io/batch.h"
#include "engine/io/files.h"
#include "engine/tables/property_tables.h"

#include <QComboBox>

namespace dewline {
namespace {

struct Computed {
    TablePointer table;
    Messages lines;
};

Computed computeAll(const RawTable& raw, const Session& session, std::vector<std::string> given, Work& work) {
    constexpr std::size_t rowsPerPiece = 250;
    const BatchOptions options{session.fluid, session.model, session.reference,         std::move(given),
                               session.basis, session.units, session.workspace.models()};
    const Batch batch(raw, session.workspace.catalogue(), options);
    const auto table = std::make_shared<Table>(batch.emptyTable());
    if (raw.rowCount() * table->columns.size() > mostTableCells) {
        throw Error(Cause::BadInput,
                    Message::tr("That is more than %1 cells, too many for the window; “dewline batch” takes them.",
                                mostTableCells));
    }
    std::vector<std::vector<BatchRow>> pieces((raw.rowCount() + rowsPerPiece - 1) / rowsPerPiece);
    RawRow row;
    std::size_t count = 0;
    for (RawTable::Cursor cursor(raw); cursor.next(row); ++count) {
        pieces.at(count / rowsPerPiece).push_back({row, {}, {}, {}, {}});
    }
    table->rows.resize(count);
    std::vector<Messages> failures(pieces.size());
    work.forEach(pieces.size(), [&](std::size_t piece) {
        std::vector<BatchRow> rows = std::move(pieces[piece]);
        batch.compute(rows);
        for (std::size_t i = 0; i < rows.size(); ++i) {
            table->rows[piece * rowsPerPiece + i] = batch.cells(rows[i]);
            failures[piece].insert(failures[piece].end(), rows[i].state ? 0 : 1, rows[i].error);
        }
    });
    Messages failed;
    std::ranges::for_each(failures, [&](const Messages& some) { std::ranges::copy(some, std::back_inserter(failed)); });
    Messages lines = batch.account().lines();
    lines.insert(lines.begin(),
                 failed.empty() ? Message::tr("Rows computed: %1.", count) : failedRows(failed.size(), failed[0]));
    return {table, lines};
}

class BatchDialog final : public TableDialog {
public:
    BatchDialog(Document& document, std::string name, FileReader read, QWidget* parent)
        : TableDialog(document, std::move(name), parent) {
        setObjectName("batch-dialog");
        setWindowTitle(Ui::tr("States of %1").arg(qt(this->name())));
        addSetting("given-first", Ui::tr("Given"), _given[0]);
        addSetting("given-second", Ui::tr("and"), _given[1]);
        for (QComboBox* box : _given) {
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            connect(box, &QComboBox::activated, this, &BatchDialog::compute);
        }
        _view->setObjectName("batch-table");
        _view->setAccessibleName(Ui::tr("Table"));
        begin(_view, Ui::tr("Export table…"), std::move(read), isKnownHeading);
        resize(1000, 620);
    }

private:
    void load() override {
        for (QComboBox* box : _given) {
            box->clear();
            box->addItem(Ui::tr("Automatic"));
            for (const std::string& heading : loaded().table->headings()) {
                if (isKnownHeading(heading)) {
                    box->addItem(qt(excerpt(heading)), qt(heading));
                }
            }
        }
        compute();
    }

    void compute() {
        std::vector<std::string> given;
        for (const QComboBox* box : _given) {
            given.insert(given.end(), box->currentIndex() > 0 ? 1 : 0, box->currentData().toString().toStdString());
        }
        if (given.size() == 1 || !loaded().table) {
            job().cancel();
            present({std::nullopt, Error(Cause::BadInput, Message::tr("Choose both columns, or neither."))});
            return;
        }
        present({});
        job().start([table = loaded().table, session = document().session(),
                     given](Work& work) { return computeAll(*table, session, given, work); },
                    [this](const Outcome<Computed>& outcome) { present(outcome); });
    }

    void present(const Outcome<Computed>& outcome) {
        _view->setTable(outcome.value ? outcome.value->table : std::make_shared<const Table>(),
                        document().session().units);
        report(outcome.value ? outcome.value->lines : Messages(), outcome.error, outcome.value.has_value());
    }

    void use() override {
        exportTables(
            Ui::tr("States of %1").arg(qt(stemOf(name()))), false,
            [table = _view->tableModel().table()](Work&) { return std::vector{*table}; }, document().session().units,
            this);
    }

    std::array<QComboBox*, 2> _given{new QComboBox, new QComboBox};
    TableView* _view = new TableView(false);
};

} // namespace

QDialog* makeBatchDialog(Document& document, const std::string& name, FileReader read, QWidget* parent) {
    return new BatchDialog(document, name, std::move(read), parent);
}

} // namespace dewline
