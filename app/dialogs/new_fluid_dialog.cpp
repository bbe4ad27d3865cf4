#include "app/dialogs/dialogs.h"
#include "app/reports/session_chart.h"
#include "app/widgets/figure_view.h"
#include "app/widgets/form.h"
#include "engine/definitions/definitions.h"
#include "engine/io/files.h"
#include "engine/units/parsing.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace dewline {
namespace {

struct Preview {
    Messages lines;
    Figure figure;
    ModelChoice model;
    std::string chart;
};

/// Which models the constants open, what was estimated, and the chart of the first model that can draw one.
Preview preview(const UserFluid& fluid, const Units& units, Work& work) {
    Session session{.units = units};
    session.chooseFluid(session.workspace.add(fluid));
    session.chart.showsCycle = false;
    Preview result{session.fluid.component(0).estimates, {}, {}, "ph"};
    for (const ModelChoice& model : session.workspace.allChoices()) {
        const std::optional<Message> reason = whyNot(session.fluid, model);
        if (model != ModelChoice()) {
            result.lines.push_back(Message::tr("%1 %2: %3", reason ? "✗" : "✓", model.title(),
                                               reason.value_or(modelInfo(model.family).coverage)));
        }
        result.model =
            !reason && (result.model == ModelChoice() || model.family == "pr") && result.model.family != "geos3c"
                ? model
                : result.model;
    }
    if (result.model != ModelChoice()) {
        session.model = result.model;
        session.chart.kind = result.chart = modelInfo(result.model.family).gives(Property::Enthalpy) ? "ph" : "pv";
        result.figure = sessionChart(evaluate(session), work).first;
        result.figure.origin.warnings.clear(); // they are in the list
    }
    return result;
}

std::vector<double> heatCapacityTerms(const std::string& text, Units units) {
    for (const std::string& item : listItems(text)) {
        const std::string_view symbol = splitNumberAndUnit(item).second;
        if (const Unit* unit = symbol.empty() ? nullptr : findUnit(Dimension::Entropy, symbol)) {
            units.choose(*unit);
        }
    }
    return readQuantities(text, Dimension::Entropy, units);
}

class NewFluidDialog final : public QDialog {
public:
    NewFluidDialog(Document& document, QWidget* parent)
        : QDialog(parent), _document(document), _units(document.session().units) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("new-fluid-dialog");
        setWindowTitle(Ui::tr("New fluid"));
        _units.setGauge(false);
        auto* fields = new QWidget;
        _form = new QFormLayout(fields);
        _form->setContentsMargins({});
        addField("name", Ui::tr("Name"), {});
        addField("formula", Ui::tr("Formula"), "CH2FCF3");
        addField("M", qt(dimensionName(Dimension::MolarMass)), qt(_units.symbol(Dimension::MolarMass)));
        for (const UserFluidField& field : userFluidFields()) {
            addField(qt(field.key), qt(field.label), qt(_units.symbol(field.dimension)));
        }
        addField("cp0", Ui::tr("Ideal-gas cp0"), qt(_units.symbol(Dimension::Entropy)))
            ->setToolTip(Ui::tr("One value will do. Or give c0; c1; c2 … of cp0 = c0 + c1 T + c2 T² …, with T in K; a "
                                "unit after one of them holds for all."));
        addField("geos3c", "GEOS3C", "C1; C2; C3");

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        _file = buttons->addButton(Ui::tr("Save as file…"), QDialogButtonBox::ActionRole);
        _use = buttons->addButton(Ui::tr("Save and use"), QDialogButtonBox::AcceptRole);
        _use->setObjectName("fluid-use");
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(_use, &QPushButton::clicked, this, [this] { reportingErrors(this, _units, [this] { use(); }); });
        connect(_file, &QPushButton::clicked, this, [this] { reportingErrors(this, _units, [this] { saveFile(); }); });
        auto* grid = new QGridLayout(this);
        QWidget* left = scrolling({fields, _error});
        left->setFixedWidth(std::max(340, left->minimumWidth()));
        grid->addWidget(left, 0, 0, 2, 1);
        grid->addWidget(_chart, 0, 1);
        grid->addWidget(_models, 1, 1);
        grid->addWidget(buttons, 2, 0, 1, 2);
        grid->setRowStretch(0, 1);
        resize(1080, 680);
        present({});
        _models->say(
            Ui::tr("Enter a name, the molar mass and whatever else is known. Tc, pc and cp0 are enough for a cycle."));
    }

private:
    QLineEdit* addField(const QString& key, const QString& label, const QString& hint) {
        auto* edit = _edits[key.toStdString()] = new QLineEdit;
        edit->setObjectName(key);
        edit->setAccessibleName(label);
        edit->setPlaceholderText(hint);
        _form->addRow(label, edit);
        connect(edit, &QLineEdit::textChanged, this, &NewFluidDialog::compute);
        return edit;
    }

    [[nodiscard]] std::string text(std::string_view key) const {
        return _edits.at(std::string(key))->text().trimmed().toStdString();
    }

    [[nodiscard]] UserFluid typed() const {
        if (text("name").empty() || text("M").empty()) {
            throw Error(Cause::BadInput, Message::tr("A fluid needs at least a name and its molar mass."));
        }
        UserFluid fluid;
        fluid.name = text("name");
        fluid.formula = text("formula");
        fluid.molarMass = readQuantity(text("M"), Dimension::MolarMass, _units, BareNumber::InShownUnit);
        for (const UserFluidField& field : userFluidFields()) {
            if (!text(field.key).empty()) {
                fluid.*field.member = readQuantity(text(field.key), field.dimension,
                                                   _units.forMolarMass(fluid.molarMass), BareNumber::InShownUnit);
            }
        }
        fluid.heatCapacity = heatCapacityTerms(text("cp0"), _units.forMolarMass(fluid.molarMass));
        fluid.geosCoefficients = readQuantities(text("geos3c"), Dimension::None, _units);
        return fluid;
    }

    void compute() {
        _use->setEnabled(false);
        try {
            _job.start([fluid = typed(), units = _units](Work& work) { return preview(fluid, units, work); },
                       [this](Outcome<Preview> outcome) { present(std::move(outcome)); });
        } catch (const Error& error) {
            _job.cancel();
            present({std::nullopt, error});
        }
    }

    void present(Outcome<Preview> outcome) {
        _error->say(outcome.error, _units);
        _use->setEnabled(outcome.value.has_value());
        _file->setEnabled(outcome.value.has_value());
        _chart->setEnabled(outcome.value.has_value());
        if (outcome.value) {
            _preview = std::move(*outcome.value);
            _models->say(_preview.lines, _units);
            _chart->setFigure(_preview.figure, _units);
        }
    }

    void use() {
        _document.edit(Ui::tr("New fluid"), [this](Session& session) {
            session.chooseFluid(session.workspace.add(typed()));
            session.model = _preview.model;
            session.chart.kind =
                modelInfo(session.model.family).gives(Property::Enthalpy) ? session.chart.kind : _preview.chart;
        });
        accept();
    }

    void saveFile() {
        const QString path = askToSave(this, Ui::tr("Save as file"), Ui::tr("Fluids") + " (*.json)", qt(text("name")));
        if (!path.isEmpty()) {
            writeFile(path.toStdString(), fluidFileText(typed()));
        }
    }

    Document& _document;
    Units _units;
    QFormLayout* _form = nullptr;
    std::map<std::string, QLineEdit*> _edits;
    Notice* _error = new Notice(Notice::Tone::Error);
    Notice* _models = new Notice(Notice::Tone::Remark);
    FigureView* _chart = new FigureView;
    QPushButton* _use = nullptr;
    QPushButton* _file = nullptr;
    Preview _preview;
    Job _job;
};

} // namespace

QDialog* makeNewFluidDialog(Document& document, QWidget* parent) {
    return new NewFluidDialog(document, parent);
}

} // namespace dewline
