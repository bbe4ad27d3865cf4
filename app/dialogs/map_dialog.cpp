#include "app/dialogs/table_dialog.h"
#include "engine/io/imports/map_reader.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLineEdit>

namespace dewline {
namespace {

class MapDialog final : public TableDialog {
public:
    MapDialog(Document& document, std::string name, FileReader read, QWidget* parent)
        : TableDialog(document, std::move(name), parent) {
        setObjectName("map-dialog");
        _compressor->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        addSetting("compressor", Ui::tr("Compressor"), _compressor);
        connect(_compressor, &QComboBox::activated, this, &MapDialog::complete);
        auto* body = new QWidget;
        _grid = new QGridLayout(body);
        _grid->setContentsMargins({});
        _grid->addWidget(_heading, 0, 0, 1, 3);
        const std::array labels{Ui::tr("Unit of the capacity"), Ui::tr("Unit of the power"),
                                Ui::tr("Unit of the mass flow")};
        for (std::size_t i = 0; i < labels.size(); ++i) {
            QStringList symbols;
            std::ranges::for_each(unitsOf(mapQuantityDimensions.at(i)),
                                  [&](const Unit* unit) { symbols << qt(unit->symbol); });
            addRow(qt(mapQuantityKeys.at(i)), labels.at(i), symbols, false);
        }
        addRow("temperatures", Ui::tr("Unit of the temperatures"), {"°C", "°F"}, false);
        addRow("suction", Ui::tr("Rated suction state"), {Ui::tr("Superheat"), Ui::tr("Suction line")}, true);
        addRow("liquid", Ui::tr("Rated liquid"), {Ui::tr("Subcooling"), Ui::tr("Liquid line")}, true);
        _grid->setRowStretch(_grid->rowCount(), 1);
        begin(body, Ui::tr("Import"), std::move(read), isMapHeading);
        resize(600, 460);
    }

private:
    /// One for each MapGap but the fluid, which is the one on show.
    struct Row {
        QLabel* label;
        QComboBox* box;
        QLineEdit* value;
        bool hasValue;
    };

    void addRow(const QString& key, const QString& label, const QStringList& choices, bool hasValue) {
        const Row row{new QLabel(label), new QComboBox, new QLineEdit, hasValue};
        row.box->setPlaceholderText("?");
        row.box->addItems(choices);
        row.box->setCurrentIndex(hasValue ? 0 : -1);
        row.box->setObjectName("map-" + key);
        row.value->setObjectName("map-" + key + "-value");
        const int place = _grid->rowCount();
        for (int column = 0; QWidget * part : std::initializer_list<QWidget*>{row.label, row.box, row.value}) {
            part->setAccessibleName(label);
            _grid->addWidget(part, place, column++);
            part->hide();
        }
        connect(row.box, &QComboBox::activated, this, &MapDialog::complete);
        connect(row.value, &QLineEdit::textEdited, this, &MapDialog::complete);
        _rows.push_back(row);
    }

    void load() override {
        const Outcome<MapFile> outcome = Outcome<MapFile>::of(
            [this] { return readMaps(*loaded().table, name(), document().session().workspace.catalogue()); });
        _file = outcome.value.value_or(MapFile());
        _compressor->clear();
        for (const MapDraft& draft : _file.drafts) {
            _compressor->addItem(
                qt(excerpt(draft.name) + (draft.facts.fluid.empty() ? "" : " (" + draft.facts.fluid + ")")));
        }
        outcome.value ? complete() : report({}, outcome.error, false);
    }

    /// Leaves the gap open while its field is empty.
    void fill(MapGap gap, MapFacts& facts) const {
        const auto index = static_cast<std::size_t>(gap);
        const Row& row = _rows.at(index);
        const std::string choice = row.box->currentText().toStdString();
        if (gap < MapGap::TemperatureUnit) {
            facts.units.at(index) = findUnit(mapQuantityDimensions.at(index), choice);
            return;
        }
        if (gap == MapGap::TemperatureUnit) {
            facts.temperatureUnit = findUnit(Dimension::Temperature, choice);
            return;
        }
        const bool isDifference = row.box->currentIndex() == 0;
        const Dimension dimension = isDifference ? Dimension::TemperatureDifference : Dimension::Temperature;
        row.value->setPlaceholderText(qt(document().units().symbol(dimension)));
        const std::array places{&facts.superheat, &facts.returnGas, &facts.subcooling, &facts.liquid};
        if (!row.value->text().trimmed().isEmpty()) {
            *places.at((gap == MapGap::Suction ? 0 : 2) + (isDifference ? 0 : 1)) =
                readQuantity(row.value->text().toStdString(), dimension, document().units(), BareNumber::InShownUnit);
        }
    }

    void complete() {
        if (_compressor->currentIndex() < 0) {
            return;
        }
        MapDraft draft = _file.drafts.at(static_cast<std::size_t>(_compressor->currentIndex()));
        const std::string& shown = document().session().fluid.name();
        Messages lines = _file.account.lines();
        if (draft.facts.fluid != shown) {
            lines.insert(lines.begin(),
                         draft.facts.fluid.empty()
                             ? Message::tr("It names no refrigerant, and was taken to be for %1.", shown)
                             : Message::tr("This map is for %1, which will be the fluid on show.", draft.facts.fluid));
        }
        lines.push_back(Message::tr("Maps in the file: %1.", _file.drafts.size()));
        draft.facts.fluid = draft.facts.fluid.empty() ? shown : draft.facts.fluid;
        const std::vector<MapGap> gaps = draft.gaps();
        _heading->setText(gaps.empty() ? Ui::tr("The file states all that a map needs.")
                                       : Ui::tr("The file does not state the following. Its maker's data sheet does."));
        for (std::size_t i = 0; i < _rows.size(); ++i) {
            const bool isOpen = std::ranges::count(gaps, static_cast<MapGap>(i)) > 0;
            _rows[i].label->setVisible(isOpen);
            _rows[i].box->setVisible(isOpen);
            _rows[i].value->setVisible(isOpen && _rows[i].hasValue);
        }
        const auto outcome = Outcome<std::optional<CompressorMap>>::of([&] {
            std::ranges::for_each(gaps, [&](MapGap gap) { fill(gap, draft.facts); });
            return draft.gaps().empty() ? std::optional(draft.completed()) : std::nullopt;
        });
        _map = outcome.value.value_or(std::nullopt);
        report(lines, outcome.error, _map.has_value());
    }

    void use() override {
        document().edit(Ui::tr("Compressor map"), [this](Session& session) {
            session.cycle.compressors.map = _map;
            if (_map.value().fluid != session.fluid.name()) {
                session.chooseFluid(session.workspace.catalogue().find(_map->fluid));
            }
        });
        accept();
    }

    QComboBox* _compressor = new QComboBox;
    QLabel* _heading = new QLabel;
    QGridLayout* _grid = nullptr;
    std::vector<Row> _rows;
    MapFile _file;
    std::optional<CompressorMap> _map;
};

} // namespace

QDialog* makeMapDialog(Document& document, const std::string& name, FileReader read, QWidget* parent) {
    return new MapDialog(document, name, std::move(read), parent);
}

} // namespace dewline
