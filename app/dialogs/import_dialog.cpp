#include "app/dialogs/table_dialog.h"
#include "engine/io/imports/data_import.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableWidget>

namespace dewline {
namespace {

using P = Property;
using Role = ColumnMeaning::Role;
constexpr int previewRows = 30;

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
    case Role::Phase:
        return Ui::tr("Phase");
    case Role::Composition:
        return Ui::tr("Composition");
    case Role::Reference:
        return Ui::tr("Reference state");
    case Role::Atmosphere:
        return Ui::tr("Atmospheric pressure");
    default:
        return Ui::tr("Leave out");
    }
}

std::vector<ColumnMeaning> meaningsToOffer(const ColumnMeaning& guess, const Refrigerant& fluid) {
    std::vector<ColumnMeaning> meanings{
        {}, {Role::Value, P::Temperature, Side::Either, true}, {Role::Value, P::Pressure, Side::Either, true}};
    for (const Property property : {P::Temperature, P::Pressure, P::Density, P::Volume, P::SpeedOfSound,
                                    P::IsobaricHeatCapacity, P::IsochoricHeatCapacity, P::Enthalpy, P::Entropy}) {
        meanings.insert(meanings.end(), {{Role::Value, property},
                                         {Role::Value, property, Side::Liquid, true},
                                         {Role::Value, property, Side::Vapour, true}});
    }
    meanings.insert(
        meanings.end(),
        {{Role::Value, P::LatentHeat}, {Role::Value, P::Quality}, {Role::Source}, {Role::Fluid}, {Role::Phase}});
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

class ImportDialog final : public TableDialog {
public:
    ImportDialog(Document& document, std::string name, FileReader read, QWidget* parent)
        : TableDialog(document, std::move(name), parent), _fluid(document.session().fluid) {
        setObjectName("import-dialog");
        _fluidName->setText(qt(_fluid.name()));
        _fluidName->setToolTip(Ui::tr("For a binary whose shares are in the table, name its components: R32,R1234yf"));
        _decimal->addItems({Ui::tr("As the numbers show"), "1.5", "1,5"});
        _reference->addItem(Ui::tr("The fluid's usual one"));
        const std::optional<ReferenceState> own =
            referenceFor(_fluid, {}, document.session().reference, document.units());
        for (const ReferenceState reference : offeredZeros) {
            _reference->addItem(qt(referenceStateName(reference)));
            _reference->setCurrentIndex(reference == own ? _reference->count() - 1 : _reference->currentIndex());
        }
        addSetting("import-fluid", Ui::tr("Fluid"), _fluidName);
        addSetting("import-decimal", Ui::tr("Decimal sign"), _decimal);
        addSetting("import-reference", Ui::tr("Reference state"), _reference);
        _grid->setAccessibleName(Ui::tr("Table"));
        _grid->setEditTriggers(QAbstractItemView::NoEditTriggers);
        _grid->setTabKeyNavigation(false);
        begin(_grid, Ui::tr("Import"), std::move(read), isKnownHeading);
        showSetting(_reference, false);
        resize(820, 560);
        connect(_decimal, &QComboBox::activated, this, &ImportDialog::compute);
        connect(_reference, &QComboBox::activated, this, &ImportDialog::compute);
        connect(_fluidName, &QLineEdit::textChanged, this, &ImportDialog::takeFluid);
    }

private:
    static constexpr std::array offeredZeros{ReferenceState::Iir, ReferenceState::Ashrae, ReferenceState::Nbp};

    [[nodiscard]] bool takesXml() const override { return true; }

    void load() override {
        const Loaded& loaded = this->loaded();
        showSetting(_fluidName, loaded.table != nullptr);
        showSetting(_decimal, loaded.table != nullptr);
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

    /// The fluid on show says nothing about whose shares these are, so it is not taken for them. Without shares, the
    /// file's name may know better than it.
    void nameComponents(const ImportPlan& plan) {
        const Catalogue& catalogue = document().session().workspace.catalogue();
        const std::vector<std::string> names = componentsNamed(plan, name(), catalogue);
        const bool hasShares = std::ranges::any_of(_columns, &ColumnMeaning::isShare);
        if (std::ranges::count(_columns, Role::Fluid, &ColumnMeaning::role) == 0 && !_fluidName->isModified() &&
            (hasShares || names.size() == 1)) {
            const QSignalBlocker blocker(_fluidName);
            _lacksComponents = hasShares && names.size() < 2;
            _fluidName->setText(qt(joined(names, ",") + (_lacksComponents && !names.empty() ? "," : "")));
            _fluidName->setFocus();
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
            _fluid = document().session().workspace.catalogue().findOrEqualShares(_fluidName->text().toStdString());
            _lacksComponents = false;
        } catch (const Error& error) {
            job().cancel();
            present({std::nullopt, error});
            return;
        }
        for (std::size_t i = 0; i < _columns.size(); ++i) {
            offerQuantities(i);
        }
        compute();
    }

    void compute() {
        if (!loaded().table && !loaded().xml) {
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
        const auto hasZero = [](const ColumnMeaning& one) {
            return one.role == Role::Value && about(one.property).hasArbitraryZero();
        };
        const bool needsZero = std::ranges::any_of(_columns, hasZero);
        showSetting(_reference, needsZero);
        ImportZeros zeros{document().units().atmosphere};
        if (const auto index = static_cast<std::size_t>(_reference->currentIndex()); needsZero && index > 0) {
            zeros.reference = offeredZeros.at(index - 1);
        }
        job().start(
            [loaded = loaded(), zeros, columns = _columns, sign = static_cast<DecimalSign>(_decimal->currentIndex()),
             name = name(), fluid = _fluid, workspace = document().session().workspace](Work&) {
                if (loaded.xml) {
                    return importThermoMl(*loaded.xml, name, workspace.catalogue());
                }
                ImportPlan plan(*loaded.table);
                plan.columns = columns;
                plan.decimalSign = sign;
                plan.zeros = zeros;
                return importTable(*loaded.table, plan, name, fluid, workspace.catalogue());
            },
            [this](Outcome<Import> outcome) { present(std::move(outcome)); });
    }

    void present(Outcome<Import> outcome) {
        const bool isReady = outcome.value.has_value();
        _import = std::move(outcome.value).value_or(Import());
        Messages lines;
        for (const DataSet& set : _import.sets) {
            std::map<std::string, std::size_t> counts;
            for (const Measurement& point : set.points) {
                ++counts[Measure::of(point, set.fluid.isPure()).key()];
            }
            for (const auto& [key, count] : counts) {
                lines.push_back(
                    Message::tr("%1: %2 values of “%3”", set.fluidName(), count, Measure::fromKey(key).name()));
            }
        }
        std::ranges::copy(_import.account.lines(), std::back_inserter(lines));
        report(lines, outcome.error, isReady);
    }

    void use() override {
        document().edit(Ui::tr("Import %1").arg(qt(name())),
                        [this](Session& session) { session.addData(std::move(_import.sets)); });
        accept();
    }

    Refrigerant _fluid;
    QLineEdit* _fluidName = new QLineEdit;
    QComboBox* _decimal = new QComboBox;
    QComboBox* _reference = new QComboBox;
    QTableWidget* _grid = new QTableWidget;
    bool _lacksComponents = false;
    std::vector<ColumnMeaning> _columns;
    Import _import;
};

} // namespace

QDialog* makeImportDialog(Document& document, const std::string& name, FileReader read, QWidget* parent) {
    return new ImportDialog(document, name, std::move(read), parent);
}

} // namespace dewline
