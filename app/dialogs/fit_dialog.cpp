#include "app/dialogs/dialogs.h"
#include "app/dialogs/exports.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "app/widgets/figure_view.h"
#include "app/widgets/notice.h"
#include "engine/io/definitions.h"
#include "engine/io/files.h"
#include "engine/units/parsing.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>

namespace dewline {
namespace {

struct Fitted {
    Fit fit;
    QString text;
    std::array<std::optional<Figure>, 3> figures; ///< Errors, points, terms.
};

Fitted computeFit(const FitRequest& request, const Units& units, Work& work) {
    Fitted result{fit(request, work), {}, {}};
    result.text = qt(fitText(request, result.fit, units));
    result.figures[0] =
        deviationFigure(result.fit.errors, request.kind == "kij" ? Against::Composition : Against::Temperature, 0,
                        !request.data.empty());
    if (request.kind != "kij") {
        result.figures[1] = fitPointFigure(request, result.fit, units, work);
    }
    if (!result.fit.byTerms.empty()) {
        result.figures[2] = termFigure(request, result.fit);
    }
    return result;
}

std::optional<Interval> rangeIn(const QLineEdit& field, Dimension dimension, const Units& units) {
    std::vector<double> ends = readQuantities(field.isEnabled() ? field.text().toStdString() : "", dimension, units);
    std::ranges::sort(ends);
    return asRange(ends);
}

class FitDialog final : public QDialog {
public:
    FitDialog(Document& document, QWidget* parent)
        : QDialog(parent), _document(document), _session(document.session()) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("fit-dialog");
        setWindowTitle(Ui::tr("Fit a model to %1").arg(qt(_session.fluid.name())));
        _text->setReadOnly(true);
        _text->setTabChangesFocus(true);
        _text->setLineWrapMode(QPlainTextEdit::NoWrap);
        _text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        _text->setAccessibleName(Ui::tr("Coefficients"));
        _pages->addTab(_text, Ui::tr("Coefficients"));
        for (const QString& title : {Ui::tr("Errors"), Ui::tr("Points"), Ui::tr("Number of terms")}) {
            _pages->widget(_pages->addTab(new FigureView, title))->setAccessibleName(title);
        }
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(makeSettings());
        layout->addWidget(_error);
        layout->addWidget(_pages, 1);
        layout->addLayout(makeButtons());
        resize(940, 660);
        compute();
    }

private:
    QLayout* makeSettings() {
        for (const FitKind& kind : fitKinds()) {
            if ((kind.key == "kij") != _session.fluid.isPure()) {
                _kind->addItem(qt(kind.title), qt(kind.key));
            }
        }
        _kind->setCurrentIndex(std::max(0, _kind->findData(qt(_session.model.family))));
        _base->addItem(Ui::tr("Reference equation"));
        if (std::any_of(_session.data.begin(), _session.data.end(),
                        [&](const DataPointer& data) { return data->isFor(_session.fluid); })) {
            _base->addItem(Ui::tr("Measured data"));
            _base->setCurrentIndex(1);
        }
        _terms->setRange(1, 12);
        _terms->setValue(4);
        auto* row = new QHBoxLayout;
        for (const auto& [label, widget, name] :
             {std::tuple<QString, QWidget*, QString>{Ui::tr("Equation"), _kind, "fit-kind"},
              {Ui::tr("Fit to"), _base, "fit-base"},
              {Ui::tr("Terms"), _terms, "fit-terms"}}) {
            widget->setObjectName(name);
            widget->setAccessibleName(label);
            row->addWidget(new QLabel(label));
            row->addWidget(widget);
        }
        for (const auto& [field, label, name] :
             {std::tuple(_temperatures, "T", "fit-temperatures"), {_pressures, "p", "fit-pressures"}}) {
            field->setObjectName(name);
            field->setAccessibleName(Ui::tr("Range") + " " + label);
            field->setPlaceholderText(Ui::tr("Usual, or: from; to"));
            row->addWidget(new QLabel(label));
            row->addWidget(field, 1);
            connect(field, &QLineEdit::editingFinished, this, [this, edited = field] {
                if (edited->isModified()) {
                    edited->setModified(false);
                    compute();
                }
            });
        }
        connect(_kind, &QComboBox::activated, this, &FitDialog::compute);
        connect(_base, &QComboBox::activated, this, &FitDialog::compute);
        connect(_terms, &QSpinBox::valueChanged, this, &FitDialog::compute);
        return row;
    }

    QLayout* makeButtons() {
        auto* row = new QHBoxLayout;
        const auto add = [&](const QString& name, const QString& text, const std::function<void()>& action) {
            auto* button = new QPushButton(text);
            button->setObjectName(name);
            button->setAutoDefault(false);
            connect(button, &QPushButton::clicked, this,
                    [=, this] { reportingErrors(this, _document.units(), action); });
            row->addWidget(button);
            return button;
        };
        _needResult = {
            add("fit-copy", Ui::tr("Copy"), [this] { QApplication::clipboard()->setText(_text->toPlainText()); }),
            add("fit-plot", Ui::tr("Export plot…"),
                [this] {
                    const auto* view = qobject_cast<FigureView*>(_pages->widget(std::max(1, _pages->currentIndex())));
                    reportingErrors(this, _document.units(), [&] {
                        exportPicture([&](double) { return view->plot().figure(); }, _document.units(), this);
                    });
                }),
            add("fit-file", Ui::tr("Save as file…"), [this] { saveFile(); })};
        row->addStretch();
        _name->setObjectName("fit-name");
        _name->setAccessibleName(Ui::tr("Name"));
        row->addWidget(new QLabel(Ui::tr("Name")));
        row->addWidget(_name, 1);
        _needResult.push_back(add("fit-use", Ui::tr("Save and use"), [this] { use(); }));
        add("fit-close", Ui::tr("Close"), [this] { reject(); });
        return row;
    }

    void compute() {
        FitRequest request{_kind->currentData().toString().toStdString(), _session.fluid,
                           _base->currentIndex() == 1 ? _session.data : std::vector<DataPointer>(), _terms->value()};
        request.cubic = modelInfo(_session.model.family).isCubic ? _session.model : request.cubic;
        _terms->setEnabled(request.kind == "erk" || request.kind == "bwr");
        for (QLineEdit* field : {_temperatures, _pressures}) {
            field->setEnabled(_terms->isEnabled() && request.data.empty());
        }
        try {
            request.temperatures = rangeIn(*_temperatures, Dimension::Temperature, _document.units());
            request.pressures = rangeIn(*_pressures, Dimension::Pressure, _document.units());
        } catch (const Error& error) {
            _job.cancel();
            present({std::nullopt, error});
            return;
        }
        if (!_name->isModified()) {
            _name->setText(qt(request.kind + " " + replaced(_session.fluid.name(), ":", " ")));
        }
        present({});
        _job.start([request, units = _document.units()](Work& work) { return computeFit(request, units, work); },
                   [this](Outcome<Fitted> outcome) { present(std::move(outcome)); });
    }

    void present(Outcome<Fitted> outcome) {
        _error->say(outcome.error, _document.units());
        _text->setPlainText(outcome.value ? outcome.value->text : (outcome.error ? QString() : Ui::tr("Computing…")));
        for (QPushButton* button : _needResult) {
            button->setEnabled(outcome.value.has_value());
        }
        for (int i = 1; i < _pages->count(); ++i) {
            const std::optional<Figure> figure =
                outcome.value ? outcome.value->figures.at(static_cast<std::size_t>(i - 1)) : std::nullopt;
            qobject_cast<FigureView*>(_pages->widget(i))->setFigure(figure.value_or(Figure()), _document.units());
            _pages->setTabEnabled(i, figure || !outcome.value);
        }
        _model = outcome.value ? outcome.value->fit.model : ModelChoice();
    }

    [[nodiscard]] ModelChoice named() const {
        ModelChoice model = _model;
        model.name = _name->text().trimmed().toStdString();
        return model;
    }

    void saveFile() {
        const QString path = askToSave(this, Ui::tr("Save as file"), Ui::tr("Models") + " (*.json)", _name->text());
        if (!path.isEmpty()) {
            writeFile(path.toStdString(), modelFileText(named()));
        }
    }

    void use() {
        _document.edit(Ui::tr("Save a fitted model"), [this](Session& session) {
            session.workspace.add(named());
            session.model = named();
            session.deviation.spec.models.push_back(named());
        });
        accept();
    }

    Document& _document;
    Session _session;
    QComboBox* _kind = new QComboBox;
    QComboBox* _base = new QComboBox;
    QSpinBox* _terms = new QSpinBox;
    QLineEdit* _temperatures = new QLineEdit;
    QLineEdit* _pressures = new QLineEdit;
    Notice* _error = new Notice(Notice::Tone::Error);
    QTabWidget* _pages = new QTabWidget;
    QPlainTextEdit* _text = new QPlainTextEdit;
    QLineEdit* _name = new QLineEdit;
    std::vector<QPushButton*> _needResult;
    ModelChoice _model;
    Job _job;
};

} // namespace

QDialog* makeFitDialog(Document& document, QWidget* parent) {
    return new FitDialog(document, parent);
}

} // namespace dewline
