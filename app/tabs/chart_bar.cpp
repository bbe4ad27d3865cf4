#include "app/reports/binary_figure.h"
#include "app/tabs/chart_tab.h"
#include "app/tabs/report_tab.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QMenu>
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

/// It stays open beside the chart, which follows each change.
QDialog* makeIsolineDialog(Document& document, QWidget* parent) {
    auto* dialog = new QDialog(parent);
    dialog->setObjectName("isoline-dialog");
    dialog->setWindowTitle(Ui::tr("Isolines"));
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
    form->refresh();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::hide);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(form);
    layout->addStretch();
    layout->addWidget(buttons);
    dialog->setMinimumWidth(400);
    return dialog;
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
    QObject::connect(bar, &QTabBar::currentChanged, bar, [&document, kinds](int index) {
        document.edit(Ui::tr("Kind of chart"), [=](Session& session) {
            session.chart.binary =
                index >= kinds ? std::optional(static_cast<BinaryChart>(index - kinds)) : std::nullopt;
            session.chart.kind = index >= kinds ? session.chart.kind
                                                : std::string(allChartKinds().at(static_cast<std::size_t>(index)).key);
        });
    });
    const auto follow = [&document, bar, kinds] {
        const Session& session = document.session();
        const QSignalBlocker blocker(bar);
        for (int i = kinds; i < bar->count(); ++i) {
            if (bar->isTabVisible(i) != (session.fluid.size() == 2)) {
                bar->setTabVisible(i, session.fluid.size() == 2);
                bar->updateGeometry();
            }
        }
        const std::optional<BinaryChart> binary = session.binaryChart();
        bar->setCurrentIndex(binary ? kinds + static_cast<int>(*binary)
                                    : static_cast<int>(&chartKind(session.chart.kind) - allChartKinds().data()));
    };
    QObject::connect(&document, &Document::changed, bar, follow);
    follow();
    return bar;
}

} // namespace

QWidget* makeChartBar(Document& document, const std::function<void()>& resetZoom) {
    auto* bar = new QWidget;
    auto* layout = new QHBoxLayout(bar);
    layout->setContentsMargins(4, 4, 4, 0);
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
        auto* dialog = bar->findChild<QDialog*>();
        (dialog != nullptr ? dialog : makeIsolineDialog(document, bar))->show();
    });
    QObject::connect(&document, &Document::changed, isolines,
                     [&document, isolines] { isolines->setHidden(document.session().binaryChart().has_value()); });
    addButton("reset-zoom", Ui::tr("Reset zoom"), resetZoom)
        ->setToolTip(Ui::tr("The wheel zooms, a drag pans, a click pins a point. The cycle can be dragged."));
    return bar;
}

} // namespace dewline
