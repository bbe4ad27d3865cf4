#include "app/reports/binary_figure.h"
#include "app/tabs/chart_tab.h"
#include "app/tabs/report_tab.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <QToolButton>

namespace dewline {
namespace {

FamilyChoice choiceOf(const Session& session, Property family) {
    return choiceFor(chartKind(session.chart.kind), session.families(), family);
}

template <typename Value>
Binding<Value> familyBinding(Property family, Value FamilyChoice::*member) {
    return {[=](const Session& session) { return choiceOf(session, family).*member; },
            [=](Session& session, const Value& value) {
                FamilyChoice choice = choiceOf(session, family);
                choice.*member = value;
                for (const double number : choice.values) {
                    checkedInputs({family, number}, givenQ(0));
                }
                session.chart.families[session.chart.kind][family] = choice;
            }};
}

Form* makeIsolineForm(Document& document) {
    auto* form = new Form(document);
    for (const Property family : {Property::Temperature, Property::Pressure, Property::Entropy, Property::Enthalpy,
                                  Property::Volume, Property::Quality}) {
        const auto suitsChart = [=](const Session& session) {
            const std::vector<Property>& families = chartKind(session.chart.kind).families;
            return std::count(families.begin(), families.end(), family) > 0;
        };
        const QString key = qt(about(family).key);
        form->addCheck("show-" + key, qt(familyName(family)), familyBinding(family, &FamilyChoice::shown)).isShown =
            suitsChart;
        form->addQuantities("values-" + key, qt(about(family).symbol), always(about(family).dimension),
                            familyBinding(family, &FamilyChoice::values),
                            Ui::tr("Round values, or your own between semicolons"))
            .isShown = suitsChart;
    }
    return form;
}

Form* makeAxesForm(Document& document) {
    auto* form = new Form(document);
    const std::array labels{Ui::tr("Left"), Ui::tr("Right"), Ui::tr("Bottom"), Ui::tr("Top")};
    const std::array keys{"x-low", "x-high", "y-low", "y-high"};
    for (std::size_t i = 0; i < labels.size(); ++i) {
        const auto end = i % 2 == 0 ? &AxisEnds::low : &AxisEnds::high;
        form->addOptional(
            keys.at(i), labels.at(i), [=](const Session& session) { return session.chartAxes().at(i / 2).dimension; },
            {[=](const Session& session) { return session.axisLimits().at(i / 2).*end; },
             [=](Session& session, const std::optional<double>& value) {
                 session.chart.limits[session.chartKey()].at(i / 2).*end = value;
                 session.viewpoint.zooms.erase(session.chartKey());
             }},
            Ui::tr("Automatic"));
    }
    const auto isPlot = [](const Session& session) { return session.chart.showsPlot; };
    form->addCheck("log-x", Ui::tr("Logarithmic across"),
                   bound(&Session::chart, &ChartSettings::plot, &PropertyPlotSpec::logX))
        .isShown = isPlot;
    form->addCheck("log-y", Ui::tr("Logarithmic upwards"),
                   bound(&Session::chart, &ChartSettings::plot, &PropertyPlotSpec::logY))
        .isShown = isPlot;
    auto* automatic = new QPushButton(Ui::tr("All automatic"));
    automatic->setAutoDefault(false);
    QObject::connect(automatic, &QPushButton::clicked, form, [&document, automatic] {
        document.edit(automatic->text(), [](Session& session) { session.chart.limits.erase(session.chartKey()); });
    });
    form->addWidget({}, automatic);
    return form;
}

/// It stays open beside the chart, which follows each change.
void showChartDialog(Document& document, Form* (*makeForm)(Document&), const QString& title, QWidget* parent) {
    auto* dialog = parent->findChild<QDialog*>(title);
    if (dialog == nullptr) {
        dialog = new QDialog(parent);
        dialog->setObjectName(title);
        dialog->setWindowTitle(title);
        Form* form = makeForm(document);
        form->refresh();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::hide);
        auto* layout = new QVBoxLayout(dialog);
        layout->addWidget(form);
        layout->addStretch();
        layout->addWidget(buttons);
        dialog->setMinimumWidth(400);
    }
    dialog->show();
    dialog->activateWindow();
}

QWidget* makePlotRow(Document& document) {
    using Spec = PropertyPlotSpec;
    auto* row = new QWidget;
    auto* layout = new QGridLayout(row);
    layout->setContentsMargins(4, 4, 4, 2);
    const std::array forms{new Form(document), new Form(document)};
    Options<Property> properties;
    for (const PropertyInfo& info : allProperties()) {
        properties.emplace_back(info.property, qt(info.name));
    }
    const Options<Property> paths{{Property::Pressure, Ui::tr("Isobars")},
                                  {Property::Temperature, Ui::tr("Isotherms")},
                                  {Property::Quality, Ui::tr("Saturation line")}};
    const auto inPlot = [](auto member) { return bound(&Session::chart, &ChartSettings::plot, member); };
    forms[0]->addChoice("plot-y", Ui::tr("Property"), always(properties), inPlot(&Spec::y));
    forms[0]->addChoice("plot-x", Ui::tr("Against"), always(properties), inPlot(&Spec::x));
    forms[1]->addChoice("plot-along", Ui::tr("Along"), always(paths), inPlot(&Spec::held));
    for (const auto& [held, values] :
         {std::pair(Property::Pressure, &Spec::pressures), {Property::Temperature, &Spec::temperatures}}) {
        forms[1]
            ->addQuantities("plot-" + qt(about(held).key), Ui::tr("At"), always(about(held).dimension), inPlot(values),
                            Ui::tr("Round values, or your own between semicolons"))
            .isShown = [held = held](const Session& session) { return session.chart.plot.held == held; };
    }
    for (int column = 0; Form * form : forms) {
        form->refresh();
        layout->addWidget(form, 0, column, Qt::AlignTop);
        layout->setColumnStretch(column, 2 + column);
        ++column;
    }
    return row;
}

QTabBar* makeKindPicker(Document& document) {
    auto* bar = new QTabBar;
    bar->setObjectName("chart-kind");
    bar->setAccessibleName(Ui::tr("Kind of chart"));
    bar->setDrawBase(false);
    bar->setExpanding(false);
    const auto kinds = static_cast<int>(allChartKinds().size());
    for (const ChartKind& kind : allChartKinds()) {
        bar->addTab(qt(kind.title));
    }
    for (const auto& [chart, key] : binaryChartKeys) {
        bar->addTab(qt(binaryChartTitle(chart)));
    }
    const int plot = bar->addTab(Ui::tr("Other"));
    bar->setTabToolTip(plot, Ui::tr("Any property against any other"));
    QObject::connect(bar, &QTabBar::currentChanged, bar, [&document, kinds, plot](int index) {
        document.edit(Ui::tr("Kind of chart"), [=](Session& session) {
            session.chart.showsPlot = index == plot;
            if (index == plot) {
                return;
            }
            session.chart.binary =
                index >= kinds ? std::optional(static_cast<BinaryChart>(index - kinds)) : std::nullopt;
            session.chart.kind = index >= kinds ? session.chart.kind
                                                : std::string(allChartKinds().at(static_cast<std::size_t>(index)).key);
        });
    });
    const auto follow = [&document, bar, kinds, plot] {
        const Session& session = document.session();
        const QSignalBlocker blocker(bar);
        for (int i = kinds; i < plot; ++i) {
            if (bar->isTabVisible(i) != (session.fluid.size() == 2)) {
                bar->setTabVisible(i, session.fluid.size() == 2);
                bar->updateGeometry();
            }
        }
        const std::optional<BinaryChart> binary = session.binaryChart();
        const int index = binary ? kinds + static_cast<int>(*binary)
                                 : static_cast<int>(&chartKind(session.chart.kind) - allChartKinds().data());
        bar->setCurrentIndex(session.chart.showsPlot ? plot : index);
    };
    QObject::connect(&document, &Document::changed, bar, follow);
    follow();
    return bar;
}

} // namespace

QWidget* makeChartBar(Document& document, const std::function<void()>& addNote) {
    auto* bar = new QWidget;
    auto* rows = new QVBoxLayout(bar);
    auto* layout = new QHBoxLayout;
    QWidget* plotRow = makePlotRow(document);
    rows->setContentsMargins(4, 4, 4, 0);
    rows->setSpacing(0);
    rows->addLayout(layout);
    rows->addWidget(plotRow);
    layout->setSpacing(2);
    layout->addWidget(makeKindPicker(document), 1);

    auto* held = new Form(document);
    held->addQuantity("binary-T", "T", always(Dimension::Temperature),
                      bound(&Session::chart, &ChartSettings::binaryTemperature))
        .isShown = [](const Session& session) { return session.binaryChart() == BinaryChart::Pxy; };
    held->addQuantity("binary-p", "p", always(Dimension::Pressure),
                      bound(&Session::chart, &ChartSettings::binaryPressure))
        .isShown = [](const Session& session) { return session.binaryChart() > BinaryChart::Pxy; };
    held->refresh();
    layout->addWidget(held);

    const auto addButton = [&](const QString& name, const QString& text, const std::function<void()>& action) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setAutoRaise(true);
        QObject::connect(button, &QToolButton::clicked, bar, action);
        layout->addWidget(button);
        return button;
    };
    QToolButton* isolines = addButton("isolines", Ui::tr("Isolines…"), [&document, bar] {
        showChartDialog(document, makeIsolineForm, Ui::tr("Isolines"), bar);
    });
    QToolButton* axes = addButton("axes", Ui::tr("Axes…"),
                                  [&document, bar] { showChartDialog(document, makeAxesForm, Ui::tr("Axes"), bar); });
    addButton("add-note", Ui::tr("Note…"), addNote)
        ->setToolTip(Ui::tr("Add a note. A right click on the chart changes or removes one."));
    const auto follow = [=, &document] {
        isolines->setVisible(document.session().showsStateChart());
        const AxisLimits automatic{};
        axes->setText(document.session().axisLimits() == automatic ? Ui::tr("Axes…") : Ui::tr("Axes (typed)…"));
        plotRow->setVisible(document.session().chart.showsPlot);
    };
    QObject::connect(&document, &Document::changed, bar, follow);
    follow();
    return bar;
}

} // namespace dewline
