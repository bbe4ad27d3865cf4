#include "app/dialogs/dialogs.h"
#include "app/widgets/notice.h"
#include "engine/io/data_import.h"
#include "engine/io/files.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

namespace dewline {
namespace {

using P = Property;
using Role = ColumnMeaning::Role;
constexpr int previewRows = 30;

/// A table, or else the text of a ThermoML file.
struct Loaded {
    std::shared_ptr<const RawTable> table;
    std::shared_ptr<const std::string> xml;
};

bool isSameQuantity(const ColumnMeaning& a, const ColumnMeaning& b) {
    return a.role == b.role && a.component == b.component &&
           (a.role != Role::Value || (a.property == b.property && a.side == b.side && a.isSaturated == b.isSaturated));
}

QString nameOf(const ColumnMeaning& meaning) {
    switch (meaning.role) {
    case Role::Value: {
        const QString name = qt(Measure{meaning.property, meaning.side}.name());
        return meaning.isSaturated ? Ui::tr("%1, saturated").arg(name) : name;
    }
    case Role::LiquidShare:
        return Ui::tr("Share of %1").arg(qt(meaning.component));
    case Role::VapourShare:
        return Ui::tr("Share of %1 in the vapour").arg(qt(meaning.component));
    case Role::Fluid:
        return Ui::tr("Fluid");
    case Role::Source:
        return Ui::tr("Source");
    default:
        return Ui::tr("Leave out");
    }
}

/// Without the shares, where each point has its own.
std::string nameOf(const DataSet& set) {
    std::vector<std::string> names;
    std::ranges::transform(set.fluid.components(), std::back_inserter(names), &Substance::name);
    return set.points.empty() || set.points.front().composition.empty() ? set.fluid.name() : joined(names, "/");
}

std::vector<ColumnMeaning> meaningsToOffer(const ColumnMeaning& guess, const Refrigerant& fluid) {
    std::vector<ColumnMeaning> meanings{
        {}, {Role::Value, P::Temperature}, {Role::Value, P::Pressure}, {Role::Value, P::Pressure, Side::Either, true}};
    for (const Property property : {P::Density, P::Volume, P::SpeedOfSound, P::IsobaricHeatCapacity,
                                    P::IsochoricHeatCapacity, P::Enthalpy, P::Entropy}) {
        meanings.insert(meanings.end(), {{Role::Value, property},
                                         {Role::Value, property, Side::Liquid, true},
                                         {Role::Value, property, Side::Vapour, true}});
    }
    meanings.insert(meanings.end(),
                    {{Role::Value, P::LatentHeat}, {Role::Value, P::Quality}, {Role::Source}, {Role::Fluid}});
    for (std::size_t i = 0; i < fluid.size() && !fluid.isPure(); ++i) {
        meanings.insert(meanings.end(), {{.role = Role::LiquidShare, .component = fluid.component(i).name},
                                         {.role = Role::VapourShare, .component = fluid.component(i).name}});
    }
    if (std::none_of(meanings.begin(), meanings.end(),
                     [&](const ColumnMeaning& one) { return isSameQuantity(one, guess); })) {
        meanings.push_back(guess);
    }
    return meanings;
}

/// The meaning with each of its possible units.
std::vector<std::pair<ColumnMeaning, QString>> withUnits(ColumnMeaning meaning) {
    std::vector<std::pair<ColumnMeaning, QString>> result;
    if (meaning.isShare()) {
        for (const auto& [basis, scale, text] : {std::tuple(Basis::Mole, 1.0, "mol/mol"),
                                                 {Basis::Mole, 0.01, "mol %"},
                                                 {Basis::Mass, 1.0, "kg/kg"},
                                                 {Basis::Mass, 0.01, "wt %"}}) {
            meaning.basis = basis;
            meaning.shareScale = scale;
            result.emplace_back(meaning, text);
        }
    }
    for (const Unit* unit :
         meaning.role == Role::Value ? unitsOf(about(meaning.property).dimension) : std::vector<const Unit*>()) {
        meaning.unit = unit;
        result.emplace_back(meaning, unit->symbol.empty() ? "–" : qt(unit->symbol));
    }
    return result;
}

class ImportDialog final : public QDialog {
public:
    ImportDialog(Document& document, std::string name, std::function<std::string()> read, QWidget* parent)
        : QDialog(parent), _document(document), _name(std::move(name)), _fluid(document.session().fluid) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("import-dialog");
        setWindowTitle(Ui::tr("Import %1").arg(qt(_name)));
        _fluidName->setObjectName("import-fluid");
        _fluidName->setText(qt(_fluid.name()));
        _fluidName->setToolTip(Ui::tr("For a binary whose shares are in the table, name its components: R32,R1234yf"));
        _decimal->addItems({Ui::tr("As the numbers show"), "1.5", "1,5"});
        auto* settings = new QHBoxLayout(_settings);
        settings->setContentsMargins({});
        for (const auto& [label, widget] :
             {std::pair<QString, QWidget*>{Ui::tr("Fluid"), _fluidName}, {Ui::tr("Decimal sign"), _decimal}}) {
            widget->setAccessibleName(label);
            settings->addWidget(new QLabel(label));
            settings->addWidget(widget);
        }
        _grid->setAccessibleName(Ui::tr("Table"));
        _grid->setEditTriggers(QAbstractItemView::NoEditTriggers);
        _grid->setTabKeyNavigation(false);
        _summary->setReadOnly(true);
        _summary->setAccessibleName(Ui::tr("What will be imported"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        _accept = buttons->addButton(Ui::tr("Import"), QDialogButtonBox::AcceptRole);
        _accept->setObjectName("import");
        auto* layout = new QVBoxLayout(this);
        layout->addWidget(_settings);
        layout->addWidget(_grid, 3);
        layout->addWidget(_error);
        layout->addWidget(_summary, 1);
        layout->addWidget(buttons);
        resize(820, 560);

        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::use);
        connect(_decimal, &QComboBox::activated, this, &ImportDialog::compute);
        connect(_fluidName, &QLineEdit::textChanged, this, &ImportDialog::takeFluid);
        present({});
        _job.start(
            [read = std::move(read)](Work&) {
                std::string bytes = read();
                return isXml(bytes) ? Loaded{nullptr, std::make_shared<std::string>(std::move(bytes))}
                                    : Loaded{std::make_shared<RawTable>(std::move(bytes), isKnownHeading), nullptr};
            },
            [this](const Outcome<Loaded>& outcome) {
                outcome.value ? load(*outcome.value) : present({std::nullopt, outcome.error});
            });
    }

private:
    void load(const Loaded& loaded) {
        _loaded = loaded;
        _settings->setVisible(loaded.table != nullptr);
        _grid->setVisible(loaded.table != nullptr);
        if (loaded.table) {
            const RawTable& table = *loaded.table;
            _columns = ImportPlan(table).columns;
            nameComponents(ImportPlan(table));
            _grid->setColumnCount(static_cast<int>(_columns.size()));
            _grid->setRowCount(2);
            QStringList rowNames{Ui::tr("Quantity"), Ui::tr("Unit")};
            RawRow row;
            for (RawTable::Cursor cursor(table); _grid->rowCount() < previewRows && cursor.next(row);) {
                _grid->insertRow(_grid->rowCount());
                rowNames << QString::number(row.line);
                for (std::size_t i = 0; i < std::min(row.cells.size(), _columns.size()); ++i) {
                    _grid->setItem(_grid->rowCount() - 1, static_cast<int>(i),
                                   new QTableWidgetItem(qt(excerpt(row.cells[i]))));
                }
            }
            _grid->setVerticalHeaderLabels(rowNames);
            for (std::size_t i = 0; i < _columns.size(); ++i) {
                _grid->setHorizontalHeaderItem(static_cast<int>(i),
                                               new QTableWidgetItem(qt(excerpt(table.headings()[i]))));
                _grid->setColumnWidth(static_cast<int>(i), 170);
                offerQuantities(i);
            }
        }
        compute();
    }

    /// The fluid on show says nothing about whose shares these are, so it is not taken for them.
    void nameComponents(const ImportPlan& plan) {
        const auto isFluid = [](const ColumnMeaning& column) { return column.role == Role::Fluid; };
        if (std::ranges::any_of(_columns, &ColumnMeaning::isShare) && std::ranges::none_of(_columns, isFluid)) {
            const Catalogue& catalogue = _document.session().workspace.catalogue();
            const std::vector<std::string> names = componentsNamed(plan, _name, catalogue);
            const QSignalBlocker blocker(_fluidName);
            _fluidName->setText(qt(joined(names, ",") + (names.size() == 1 ? "," : "")));
            _fluidName->setFocus();
            _lacksComponents = names.size() < 2;
            _fluid = _lacksComponents ? _fluid : catalogue.findOrEqualShares(joined(names, ","));
        }
    }

    QComboBox* placeBox(int row, std::size_t column) {
        auto* box = new QComboBox;
        box->setObjectName(QString(row == 0 ? "quantity-%1" : "unit-%1").arg(column));
        box->setAccessibleName(_grid->verticalHeaderItem(row)->text() + " " +
                               _grid->horizontalHeaderItem(static_cast<int>(column))->text());
        box->setPlaceholderText("?");
        _grid->setCellWidget(row, static_cast<int>(column), box);
        return box;
    }

    void offerQuantities(std::size_t column) {
        QComboBox* box = placeBox(0, column);
        const std::vector<ColumnMeaning> meanings = meaningsToOffer(_columns[column], _fluid);
        for (const ColumnMeaning& meaning : meanings) {
            box->addItem(nameOf(meaning));
            box->setCurrentIndex(isSameQuantity(meaning, _columns[column]) ? box->count() - 1 : box->currentIndex());
        }
        connect(box, &QComboBox::activated, this, [=, this](int index) {
            const Unit* unit = _columns[column].unit;
            ColumnMeaning& chosen = _columns[column] = meanings.at(static_cast<std::size_t>(index));
            chosen.unit = unit != nullptr && unit->dimension == about(chosen.property).dimension
                              ? unit
                              : findUnit(about(chosen.property).dimension, "");
            offerUnits(column);
            compute();
        });
        offerUnits(column);
    }

    void offerUnits(std::size_t column) {
        QComboBox* box = placeBox(1, column);
        const ColumnMeaning& held = _columns[column];
        const auto choices = withUnits(held);
        box->setEnabled(!choices.empty());
        box->setPlaceholderText(choices.empty() ? " " : "?");
        for (const auto& [meaning, text] : choices) {
            box->addItem(text);
            const bool isHeld =
                meaning.unit == held.unit && meaning.basis == held.basis && meaning.shareScale == held.shareScale;
            box->setCurrentIndex(isHeld ? box->count() - 1 : box->currentIndex());
        }
        connect(box, &QComboBox::activated, this, [=, this](int index) {
            _columns[column] = choices.at(static_cast<std::size_t>(index)).first;
            compute();
        });
    }

    void takeFluid() {
        try {
            _fluid = _document.session().workspace.catalogue().findOrEqualShares(_fluidName->text().toStdString());
            _lacksComponents = false;
        } catch (const Error& error) {
            _job.cancel();
            present({std::nullopt, error});
            return;
        }
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            offerQuantities(i);
        }
        compute();
    }

    void compute() {
        if (!_loaded.table && !_loaded.xml) {
            return;
        }
        if (_lacksComponents) {
            present({std::nullopt,
                     Error(Cause::Ambiguous,
                           Message::tr(
                               "The table has shares. Under Fluid, name all the components, such as R32,R1234yf."))});
            return;
        }
        present({});
        _job.start(
            [loaded = _loaded, columns = _columns, sign = static_cast<DecimalSign>(_decimal->currentIndex()),
             name = _name, fluid = _fluid, workspace = _document.session().workspace](Work&) {
                if (loaded.xml) {
                    return importThermoMl(*loaded.xml, name, workspace.catalogue());
                }
                ImportPlan plan(*loaded.table);
                plan.columns = columns;
                plan.decimalSign = sign;
                return importTable(*loaded.table, plan, name, fluid, workspace.catalogue());
            },
            [this](Outcome<Import> outcome) { present(std::move(outcome)); });
    }

    void present(Outcome<Import> outcome) {
        _error->say(outcome.error, _document.units());
        _accept->setEnabled(outcome.value.has_value());
        _import = std::move(outcome.value).value_or(Import());
        Messages lines;
        for (const DataSet& set : _import.sets) {
            std::map<std::string, std::size_t> counts;
            for (const Measurement& point : set.points) {
                ++counts[Measure::of(point, set.fluid.isPure()).key()];
            }
            for (const auto& [key, count] : counts) {
                lines.push_back(Message::tr("%1: %2 values of “%3”", nameOf(set), count, Measure::fromKey(key).name()));
            }
        }
        lines.insert(lines.end(), _import.skipped.begin(), _import.skipped.end());
        _summary->setPlainText(lines.empty() && !outcome.error ? Ui::tr("Computing…")
                                                               : qt(Message::list(lines, "\n"), _document.units()));
    }

    void use() {
        _document.edit(Ui::tr("Import %1").arg(qt(_name)),
                       [this](Session& session) { session.addData(std::move(_import.sets)); });
        accept();
    }

    Document& _document;
    std::string _name;
    Refrigerant _fluid;
    QWidget* _settings = new QWidget;
    QLineEdit* _fluidName = new QLineEdit;
    QComboBox* _decimal = new QComboBox;
    QTableWidget* _grid = new QTableWidget;
    Notice* _error = new Notice(Notice::Tone::Error);
    QPlainTextEdit* _summary = new QPlainTextEdit;
    QPushButton* _accept = nullptr;
    bool _lacksComponents = false;
    Loaded _loaded;
    std::vector<ColumnMeaning> _columns;
    Import _import;
    Job _job;
};

} // namespace

QDialog* makeImportDialog(Document& document, const std::string& name, std::function<std::string()> read,
                          QWidget* parent) {
    return new ImportDialog(document, name, std::move(read), parent);
}

} // namespace dewline
