#include "app/dialogs/dialogs.h"
#include "app/dialogs/exports.h"
#include "app/dialogs/fit_settings.h"
#include "app/reports/deviation_report.h"
#include "app/reports/fit_report.h"
#include "app/reports/saturation_report.h"
#include "app/widgets/figure_view.h"
#include "engine/analysis/model_code.h"
#include "engine/definitions/definitions.h"
#include "engine/io/files.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QFontDatabase>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRubberBand>
#include <QTabWidget>

namespace dewline {
namespace {

struct Fitted {
    QString text;
    std::array<std::optional<Figure>, 3> figures = {}; ///< Errors, points, terms.
    std::optional<ModelChoice> model = {};
    CodeMaker code = {};
    Messages warnings = {};
};

Fitted computeFit(const FitRequest& request, const Session& session, const Units& units, Work& work) {
    const auto result = std::make_shared<const Fit>(fit(request, work));
    Fitted fitted{qt(fitText(request, *result, units)), {}, result->model, {}, result->warnings};
    fitted.figures[0] = deviationFigure(result->errors, suitedAxis(result->basePoints), 0, !request.data.empty());
    if (request.kind != "kij") {
        fitted.figures[1] = fitPointFigure(request, *result, units, work);
        fitted.code = [=, reference = referenceFor(request.refrigerant, result->model, session.reference, units)](
                          Precision precision, Work& next) {
            return fittedCode(request, *result, reference, precision, next);
        };
    }
    if (!result->byTerms.empty()) {
        fitted.figures[2] = termFigure(request, *result);
    }
    return fitted;
}

/// Of the reference equation, unless the fluid has none.
Fitted computeSaturation(SaturationRequest request, const Session& session, const Units& units, Work& work) {
    request.source = prepare(session.fluid, session.fluid.hasReferenceEquation() ? ModelChoice() : session.model);
    const SaturationFit fit = fitSaturation(request, work);
    const auto code = [request](Precision precision, Work& next) mutable { // floats may take a term more
        request.precision = precision;
        return fitSaturation(request, next).code;
    };
    return {qt(saturationText(request, fit, units)), {saturationErrorFigure(request, fit)}, {}, code, fit.warnings};
}

class FitDialog final : public QDialog {
public:
    FitDialog(Document& document, QWidget* parent)
        : QDialog(parent), _document(document), _session(document.session()),
          _settings(new FitSettings(_session, document.units(), [this] { compute(); })) {
        setAttribute(Qt::WA_DeleteOnClose);
        setObjectName("fit-dialog");
        setWindowTitle(Ui::tr("Fit a model to %1").arg(qt(_session.fluid.shortTitle())));
        _text->setReadOnly(true);
        _text->setTabChangesFocus(true);
        _text->setLineWrapMode(QPlainTextEdit::NoWrap);
        _text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        _text->setAccessibleName(Ui::tr("Coefficients"));
        _pages->setObjectName("fit-pages");
        _pages->addTab(_text, Ui::tr("Coefficients"));
        for (const QString& title : {Ui::tr("Errors"), Ui::tr("Points"), Ui::tr("Number of terms")}) {
            _pages->widget(_pages->addTab(new FigureView, title))->setAccessibleName(title);
        }
        letRangesBeDragged(*qobject_cast<FigureView*>(_pages->widget(2)));
        auto* layout = new QVBoxLayout(this);
        for (QWidget* part : std::initializer_list<QWidget*>{_settings, _error, _warnings}) {
            layout->addWidget(part);
        }
        layout->addWidget(_pages, 1);
        layout->addLayout(makeButtons());
        resize(980, 650);
        present({});
        _job.start([session = _session](
                       Work& work) { return suitedRequest(session.fluid, session.data, session.model, work); },
                   [this](const Outcome<FitRequest>& outcome) {
                       _settings->suggest(outcome.value.value_or(FitRequest{{}, _session.fluid}));
                       compute();
                   });
    }

private:
    void letRangesBeDragged(FigureView& view) {
        auto* band = new QRubberBand(QRubberBand::Rectangle, &view);
        view.setObjectName("fit-points");
        view.hooks.handleAt = [this](const QPointF&) {
            return _session.fluid.hasReferenceEquation() ? std::optional(Qt::CrossCursor) : std::nullopt;
        };
        view.hooks.grab = [this](const QPointF& at) { _corner = at.toPoint(); };
        view.hooks.drag = [this, band, &view](const QPointF& at) {
            band->setGeometry(QRect(_corner, at.toPoint()).normalized() & view.plot().plotArea().toRect());
            band->show();
        };
        view.hooks.release = [this, band, &view] {
            band->hide();
            takeRanges(view.plot().fromPixels(band->geometry().bottomLeft()),
                       view.plot().fromPixels(band->geometry().topRight()));
        };
    }

    /// Of a rectangle on the p–h chart: its pressures, and the temperatures that it reaches.
    void takeRanges(Position low, Position high) {
        const FluidPointer reference = prepareFluid(_session.fluid);
        Interval temperatures{HUGE_VAL, 0};
        for (const Position corner : {low, high, {low.x, high.y}, {high.x, low.y}}) {
            const std::optional<State> state = reference->tryFlash(givenP(corner.y), givenH(corner.x));
            const double temperature = state ? state->temperature
                                             : (corner.x == low.x ? reference->limits().lowestTemperature
                                                                  : reference->limits().highestTemperature);
            temperatures = temperatures.including(temperature);
        }
        _settings->setRanges(temperatures, {low.y, high.y});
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
            add("fit-plot", Ui::tr("Export plot…"), [this] {
                const auto* view = qobject_cast<FigureView*>(_pages->widget(std::max(1, _pages->currentIndex())));
                exportPicture([&](double) { return view->plot().figure(); }, _document.units(), this);
            })};
        _export = add("fit-code", Ui::tr("Export as code…"),
                      [this] { exportCode(_session.fluid, _fitted.code, _document.units(), this); });
        _needModel = {add("fit-file", Ui::tr("Save as file…"), [this] { saveFile(); }), _name};
        row->addStretch();
        _name->setObjectName("fit-name");
        _name->setAccessibleName(Ui::tr("Name"));
        row->addWidget(new QLabel(Ui::tr("Name")));
        row->addWidget(_name, 1);
        _needModel.push_back(add("fit-use", Ui::tr("Save and use"), [this] { use(); }));
        add("fit-close", Ui::tr("Close"), [this] { reject(); });
        return row;
    }

    void compute() {
        present({});
        const auto deliver = [this](Outcome<Fitted> outcome) { present(std::move(outcome)); };
        try {
            if (_settings->isSaturation()) {
                if (!_name->isModified()) {
                    _name->clear();
                }
                _job.start([request = _settings->saturationRequest(), session = _session, units = _document.units()](
                               Work& work) { return computeSaturation(request, session, units, work); },
                           deliver);
                return;
            }
            const FitRequest request = _settings->request();
            if (!_name->isModified()) {
                _name->setText(
                    Ui::tr("%1 for %2")
                        .arg(qt(modelInfo(request.kind == "kij" ? request.cubic.family : request.kind).title),
                             qt(request.kind == "kij"
                                    ? _session.fluid.component(0).name + "/" + _session.fluid.component(1).name
                                    : _session.fluid.name())));
            }
            _job.start([request, session = _session,
                        units = _document.units()](Work& work) { return computeFit(request, session, units, work); },
                       deliver);
        } catch (const Error& error) {
            _job.cancel();
            present({std::nullopt, error});
        }
    }

    void present(Outcome<Fitted> outcome) {
        const bool isFitted = outcome.value.has_value();
        _fitted = std::move(outcome.value).value_or(Fitted{outcome.error ? QString() : Ui::tr("Computing…")});
        _error->say(outcome.error, _document.units());
        _warnings->say(_fitted.warnings, _document.units());
        _text->setPlainText(_fitted.text);
        std::ranges::for_each(_needResult, [=](QWidget* button) { button->setEnabled(isFitted); });
        std::ranges::for_each(_needModel, [this](QWidget* button) { button->setEnabled(_fitted.model.has_value()); });
        _export->setEnabled(_fitted.code != nullptr);
        if (_fitted.figures[1] && _session.fluid.hasReferenceEquation()) {
            _fitted.figures[1]->subtitle = Message::tr("Drag a rectangle to set the ranges");
        }
        for (int i = 1; i < _pages->count(); ++i) {
            const std::optional<Figure>& figure = _fitted.figures.at(static_cast<std::size_t>(i - 1));
            auto* view = qobject_cast<FigureView*>(_pages->widget(i));
            Figure blank =
                i == 2 ? view->plot().figure() : Figure(); // the chart stays, without its points, to drag on again
            std::erase_if(blank.series, [](const Series& series) { return series.style.ink >= Ink::FirstSeries; });
            view->setFigure(figure.value_or(blank), _document.units());
            _pages->setTabEnabled(i, figure || !isFitted);
        }
    }

    [[nodiscard]] ModelChoice named() const {
        ModelChoice model = _fitted.model.value();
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
    FitSettings* _settings;
    Notice* _error = new Notice(Notice::Tone::Error);
    QTabWidget* _pages = new QTabWidget;
    QPlainTextEdit* _text = new QPlainTextEdit;
    QLineEdit* _name = new QLineEdit;
    Notice* _warnings = new Notice(Notice::Tone::Warning);
    std::vector<QWidget*> _needResult, _needModel;
    QPushButton* _export = nullptr;
    QPoint _corner;
    Fitted _fitted;
    Job _job;
};

} // namespace

QDialog* makeFitDialog(Document& document, QWidget* parent) {
    return new FitDialog(document, parent);
}

} // namespace dewline
