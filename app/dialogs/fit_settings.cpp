#include "app/dialogs/fit_settings.h"

#include "engine/units/parsing.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace dewline {

FitSettings::FitSettings(const Session& session, const Units& units, std::function<void()> changed)
    : _session(session), _units(units), _changed(std::move(changed)), _rows{new QHBoxLayout, new QHBoxLayout},
      _kind(new QComboBox), _base(new QComboBox), _cubic(new QComboBox), _terms(new QSpinBox), _within(new QLineEdit),
      _ends{new QLineEdit, new QLineEdit, new QLineEdit, new QLineEdit} {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    std::ranges::for_each(_rows, [=](QLayout* row) { layout->addLayout(row); });
    for (const FitKind& kind : fitKinds()) {
        if (kind.key == "kij" ? session.fluid.size() == 2 : session.fluid.isPure()) {
            _kind->addItem(qt(kind.title), qt(kind.key));
        }
    }
    _kind->insertItem(session.fluid.isPure() ? _kind->count() : 0, Ui::tr("Dew and bubble points"), "saturation");
    _kind->setCurrentIndex(std::max(0, _kind->findData(qt(session.model.family))));
    _base->addItem(Ui::tr("Reference equation"));
    if (std::ranges::any_of(session.data, [&](const DataPointer& data) { return data->isFor(session.fluid); })) {
        _base->addItem(Ui::tr("Measured data"));
    }
    for (const ModelInfo& model : allModels()) {
        if (model.isCubic && (!model.needsFile || model.key == session.model.family)) {
            _cubic->addItem(qt(model.key == session.model.family ? session.model.title() : model.title), qt(model.key));
        }
    }
    _cubic->setCurrentIndex(
        _cubic->findData(modelInfo(session.model.family).isCubic ? qt(session.model.family) : "pr"));
    _within->setText(qt(units.entry(kelvinDifference(SaturationRequest().within))));
    addField("fit-kind", Ui::tr("Equation"), _kind, 0);
    addField("fit-cubic", Ui::tr("Model"), _cubic, 0);
    addField("fit-base", Ui::tr("Fit to"), _base, 0);
    addField("fit-terms", Ui::tr("Terms"), _terms, 0);
    addField("fit-within", Ui::tr("Error allowed"), _within, 0);
    _rows[0]->addStretch(1);
    const std::array labels{Ui::tr("Lowest T"), Ui::tr("Highest T"), Ui::tr("Lowest p"), Ui::tr("Highest p")};
    const std::array names{"fit-T-low", "fit-T-high", "fit-p-low", "fit-p-high"};
    for (std::size_t i = 0; i < _ends.size(); ++i) {
        addField(names.at(i), labels.at(i), _ends.at(i), 1);
        _ends.at(i)->setPlaceholderText(Ui::tr("Automatic") + ", " +
                                        qt(units.symbol(i < 2 ? Dimension::Temperature : Dimension::Pressure)));
    }
    const auto change = [this] {
        showWhatApplies();
        _changed();
    };
    for (QComboBox* box : {_kind, _base, _cubic}) {
        connect(box, &QComboBox::activated, this, change);
    }
    for (QLineEdit* field : {_within, _ends[0], _ends[1], _ends[2], _ends[3]}) {
        connect(field, &QLineEdit::textEdited, this, change);
        connect(field, &QLineEdit::editingFinished, this, [this, field] { showUnit(*field); });
    }
    connect(_terms, &QSpinBox::valueChanged, this, [this](int terms) {
        _termsByKind[_kind->currentData().toString()] = terms;
        _changed();
    });
    showWhatApplies();
}

void FitSettings::addField(const QString& name, const QString& label, QWidget* field, int row) {
    field->setObjectName(name);
    field->setAccessibleName(label);
    _rows.at(static_cast<std::size_t>(row))->addWidget(_labels[field] = new QLabel(label));
    _rows.at(static_cast<std::size_t>(row))->addWidget(field);
}

void FitSettings::showUnit(QLineEdit& field) const {
    const std::string text = field.text().trimmed().toStdString();
    if (const auto [number, unit] = splitNumberAndUnit(text); !number.empty() && unit.empty()) {
        const Dimension ofEnd = &field == _ends[0] || &field == _ends[1] ? Dimension::Temperature : Dimension::Pressure;
        field.setText(qt(text) + " " + qt(_units.symbol(&field == _within ? Dimension::TemperatureDifference : ofEnd)));
    }
}

void FitSettings::showWhatApplies() {
    const QString kind = _kind->currentData().toString();
    for (const auto& [field, isUsed] : {std::pair<QWidget*, bool>{_cubic, kind == "kij"},
                                        {_base, !isSaturation()},
                                        {_terms, _termsByKind.contains(kind)},
                                        {_within, isSaturation()}}) {
        field->setVisible(isUsed);
        _labels.at(field)->setVisible(isUsed);
    }
    const QSignalBlocker blocker(_terms);
    _terms->setRange(1, kind == "bwr" ? 7 : 12);
    _terms->setValue(_termsByKind.contains(kind) ? _termsByKind.at(kind) : 1);
}

bool FitSettings::isSaturation() const {
    return _kind->currentData() == "saturation";
}

double FitSettings::valueOf(const QLineEdit& field, Dimension dimension) const {
    try {
        return field.text().trimmed().isEmpty()
                   ? NAN
                   : readQuantity(field.text().toStdString(), dimension, _units, BareNumber::InShownUnit);
    } catch (const Error& error) {
        throw Error(error.cause(), Message::tr("%1: %2", field.accessibleName().toStdString(), error.message()));
    }
}

FitRequest FitSettings::request() const {
    const std::string cubic = _cubic->currentData().toString().toStdString();
    return {_kind->currentData().toString().toStdString(),
            _session.fluid,
            _base->currentIndex() == 1 ? _session.data : std::vector<DataPointer>(),
            _terms->value(),
            Interval{valueOf(*_ends[0], Dimension::Temperature), valueOf(*_ends[1], Dimension::Temperature)},
            Interval{valueOf(*_ends[2], Dimension::Pressure), valueOf(*_ends[3], Dimension::Pressure)},
            cubic == _session.model.family ? _session.model : ModelChoice{cubic}};
}

SaturationRequest FitSettings::saturationRequest() const {
    const FitRequest ranges = request();
    return {nullptr, valueOf(*_within, Dimension::TemperatureDifference), *ranges.temperatures, *ranges.pressures};
}

void FitSettings::suggest(const FitRequest& request) {
    if (const int index = _kind->findData(qt(request.kind)); index >= 0) {
        _kind->setCurrentIndex(index);
        _base->setCurrentIndex(_base->count() - 1);
    }
    if (request.terms) {
        _termsByKind[qt(request.kind)] = static_cast<int>(*request.terms);
    }
    showWhatApplies();
}

void FitSettings::setRanges(Interval temperatures, Interval pressures) {
    const std::array ends{kelvin(temperatures.low), kelvin(temperatures.high), pascal(pressures.low),
                          pascal(pressures.high)};
    for (std::size_t i = 0; i < ends.size(); ++i) {
        _ends.at(i)->setText(qt(_units.brief(ends.at(i), 3)));
    }
    _changed();
}

} // namespace dewline
