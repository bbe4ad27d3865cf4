#include "app/dialogs/dialogs.h"
#include "app/panels/panels.h"
#include "app/plot/schematic.h"
#include "app/reports/cycle_report.h"
#include "app/widgets/facts_view.h"
#include "app/widgets/form.h"
#include "engine/cycles/layouts.h"

#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace dewline {
namespace {

using Group = CycleParameter::Group;
using Spec = CycleSpec;

class SchematicView final : public QWidget {
public:
    explicit SchematicView(Document& document) : _document(document) {
        setAccessibleName(Ui::tr("Schematic of the cycle"));
        connect(&document, &Document::resultsChanged, this, [this] {
            setFixedHeight(cycle() != nullptr ? static_cast<int>(250 * schematicProportion(*cycle())) : 0);
            update();
        });
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        if (cycle() != nullptr) {
            QPainter painter(this);
            drawSchematic(painter, rect(), *cycle(), Theme::current());
        }
    }

private:
    [[nodiscard]] const Cycle* cycle() const {
        const std::shared_ptr<const Results>& results = _document.results();
        return results && results->cycle.value ? &*results->cycle.value : nullptr;
    }

    Document& _document;
};

bool isDesigned(const Session& session) {
    return !session.cycle.isMeasured();
}
bool isCascade(const Session& session) {
    return layoutNamed(session.cycle.layout).hasUpperFluid;
}

/// Inputs that are about to come into use take the values that the cycle on show has for them, so that it stays put.
void carryOver(const Document& document, Session& session) {
    const std::shared_ptr<const Results>& results = document.results();
    if (!results || !results->cycle.value || results->cycle.error || results->session.cycle != session.cycle) {
        return;
    }
    const Cycle& cycle = *results->cycle.value;
    Spec derived = cycle.spec;
    derived.suctionTemperature = cycle.points[cycle.suction].state.temperature + 0.01;
    derived.dischargeTemperature = cycle.dischargeTemperature;
    derived.liquidTemperature =
        cycle.points[cycle.condenserOutlet].state.temperature - (cycle.subcooling < 1.0 ? 1 : 0);
    derived.middlePressure = cycle.middlePressure.value_or(std::sqrt(cycle.lowPressure * cycle.highPressure));
    derived.capacity = cycle.capacity;
    derived.heatingCapacity = cycle.heatingCapacity;
    derived.massFlow = cycle.massFlow;
    derived.displacement = cycle.suctionVolumeFlow / derived.volumetricEfficiency;
    derived.condensingPressure = cycle.highPressure;
    for (const CycleParameter& parameter : cycleParameters()) {
        if (!parameter.applies(session.cycle) && parameter.group != Group::Losses) {
            session.cycle.*parameter.member = derived.*parameter.member;
        }
    }
}

template <typename Value>
Binding<Value> switching(Document& document, Value Spec::*member) {
    return {bound(&Session::cycle, member).get, [&document, member](Session& session, const Value& value) {
                carryOver(document, session);
                session.cycle.*member = value;
            }};
}

void chooseLayout(const Document& document, Session& session, const std::string& layout) {
    carryOver(document, session);
    Spec& spec = session.cycle;
    const bool wasCascade = isCascade(session);
    spec.layout = layout;
    if (isCascade(session) && !wasCascade) {
        spec.transcritical = false;
        spec.evaporatorBy = spec.condenserBy = Level::Temperature;
        spec.cascadeTemperature =
            zeroCelsius + std::round(0.5 * (spec.evaporatingTemperature + spec.condensingTemperature) - zeroCelsius);
    } else if (wasCascade) {
        session.chooseFluid(session.fluid);
    }
}

void addParameters(Form& form, Group group) {
    for (const CycleParameter& parameter : cycleParameters()) {
        if (parameter.group == group) {
            form.addQuantity(qt(parameter.key), qt(parameter.label), always(parameter.dimension),
                             bound(&Session::cycle, parameter.member))
                .isShown = [&parameter](const Session& session) { return parameter.applies(session.cycle); };
        }
    }
}

Form* makeMainForm(Document& document) {
    auto* form = new Form(document);
    Options<std::string> layouts;
    for (const Layout& layout : allLayouts()) {
        layouts.emplace_back(layout.key, qt(layout.title));
    }
    form->addChoice<std::string>(
            "layout", {}, always(layouts),
            {bound(&Session::cycle, &Spec::layout).get,
             [&document](Session& session, const std::string& layout) { chooseLayout(document, session, layout); }})
        .widget->setAccessibleName(Ui::tr("Layout"));
    form->addText(
            "upper", Ui::tr("Upper fluid"), [](const Session& session) { return qt(session.upperFluid.name()); },
            [](Session& session, const std::string& text) {
                session.upperFluid = session.workspace.catalogue().find(text);
            })
        .isShown = isCascade;
    form->addCheck("upper-chart", Ui::tr("Chart the upper circuit"),
                   {bound(&Session::chart, &ChartSettings::showsUpperCircuit).get,
                    [](Session& session, const bool& on) {
                        session.chart.showsUpperCircuit = on;
                        session.viewpoint.zooms.clear();
                    }})
        .isShown = isCascade;
    form->addCheck("transcritical", Ui::tr("Transcritical"), switching(document, &Spec::transcritical)).isShown =
        [](const Session& session) {
            const Refrigerant& top = isCascade(session) ? session.upperFluid : session.fluid;
            const auto isVolatile = [](const SubstancePointer& one) { return one->criticalTemperature < 345.0; };
            return isDesigned(session) && (session.cycle.transcritical || session.cycle.condensingTemperature > 350 ||
                                           std::any_of(top.components().begin(), top.components().end(), isVolatile));
        };
    form->addCheck("optimise-high", Ui::tr("Best high pressure"), switching(document, &Spec::optimisesHighPressure))
        .isShown = [](const Session& session) { return isDesigned(session) && session.cycle.transcritical; };
    const Options<PressureRule> rules{{PressureRule::Geometric, Ui::tr("Geometric mean")},
                                      {PressureRule::Optimal, Ui::tr("Best COP")},
                                      {PressureRule::Given, Ui::tr("Given value")}};
    form->addChoice("middle-rule", Ui::tr("Middle pressure"), always(rules), switching(document, &Spec::middleRule))
        .isShown = [](const Session& session) { return layoutNamed(session.cycle.layout).hasMiddlePressure; };
    const Options<Glide> glides{
        {Glide::Dew, Ui::tr("Dew points")}, {Glide::Mean, Ui::tr("Means")}, {Glide::Bubble, Ui::tr("Bubble, dew")}};
    form->addChoice("glide", Ui::tr("Temperatures are"), always(glides), bound(&Session::cycle, &Spec::glide)).isShown =
        [](const Session& session) {
            return isDesigned(session) &&
                   (!session.fluid.isPure() || (isCascade(session) && !session.upperFluid.isPure()) ||
                    session.viewpoint.tab == TabId::Compare);
        };
    addParameters(*form, Group::Main);
    addParameters(*form, Group::Size);
    form->refresh();
    return form;
}

Form* makeOptionsForm(Document& document) {
    auto* form = new Form(document);
    form->addCheck("shows-cycle", Ui::tr("Draw the cycle"), bound(&Session::chart, &ChartSettings::showsCycle));
    const Options<Level> levels{{Level::Temperature, Ui::tr("Temperature")}, {Level::Pressure, Ui::tr("Pressure")}};
    form->addChoice("evaporator-by", Ui::tr("Evaporator by"), always(levels), switching(document, &Spec::evaporatorBy))
        .isShown = isDesigned;
    form->addChoice("condenser-by", Ui::tr("Condenser by"), always(levels), switching(document, &Spec::condenserBy))
        .isShown = [](const Session& session) { return isDesigned(session) && !session.cycle.transcritical; };
    const Options<Sizing> sizings{{Sizing::Cooling, Ui::tr("Cooling")},
                                  {Sizing::Heating, Ui::tr("Heating")},
                                  {Sizing::MassFlow, Ui::tr("Mass flow")},
                                  {Sizing::Displacement, Ui::tr("Displacement")}};
    form->addChoice("sizing", Ui::tr("Size by"), always(sizings), switching(document, &Spec::sizing)).isShown =
        [](const Session& session) { return !session.cycle.usesMap(); };
    addParameters(*form, Group::Losses);
    auto* map = new QPushButton;
    map->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QObject::connect(map, &QPushButton::clicked, form, [&document, form] {
        if (document.session().cycle.map) {
            document.edit(Ui::tr("Compressor map"), [](Session& session) { session.cycle.map.reset(); });
        } else {
            chooseCompressorMap(document, form);
        }
    });
    form->addWidget({}, map,
                    [map](const Session& session) {
                        map->setText(session.cycle.map
                                         ? Ui::tr("Remove %1").arg(plainMenuText(qt(session.cycle.map->name)))
                                         : Ui::tr("Use a compressor map…"));
                    })
        .isShown = [](const Session& session) {
        return session.cycle.layout == "single" && !session.cycle.transcritical;
    };
    form->refresh();
    return form;
}

/// Each component's duty.
Facts duties(const Cycle& cycle) {
    Facts facts;
    for (const Step& step : cycle.steps) {
        const double duty = step.kind == StepKind::Compressor ? step.power : std::abs(step.heat);
        if (duty > 1e-9 * cycle.capacity) {
            facts.push_back({"duty", step.name, duty, Dimension::Power});
        }
    }
    return facts;
}

} // namespace

QWidget* makeCyclePanel(Document& document) {
    Form* main = makeMainForm(document);
    Form* options = makeOptionsForm(document);
    auto* toggle = new QToolButton;
    toggle->setObjectName("cycle-options");
    toggle->setText(Ui::tr("Losses and options"));
    toggle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    toggle->setAutoRaise(true);
    const auto unfold = [=](bool open) {
        options->setVisible(open);
        toggle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
    };
    QObject::connect(toggle, &QToolButton::clicked, options, [=] { unfold(options->isHidden()); });
    auto* warnings = new Notice(Notice::Tone::Warning);
    auto* figures = new FactsView(1);
    figures->setObjectName("cycle-facts");
    auto* components = new FactsView;
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        if (!results) {
            return;
        }
        const auto& [cycle, error] = results->cycle;
        const bool blamesOption =
            error && !error->field().empty() && options->findChild<QWidget*>(qt(error->field())) != nullptr;
        main->showError(blamesOption ? std::nullopt : error);
        options->showError(blamesOption ? error : std::nullopt);
        if (blamesOption) {
            unfold(true);
        }
        figures->setFacts(cycle ? cycleFacts(*cycle) : Facts(), results->units());
        components->setFacts(cycle ? duties(*cycle) : Facts(), results->units());
        for (QWidget* view : {figures, components}) {
            view->setEnabled(!error);
        }
        warnings->say(cycle && !error ? cycle->warnings : Messages(), results->units());
    };
    QObject::connect(&document, &Document::resultsChanged, main, follow);
    QWidget* panel = scrolling({main, toggle, options, warnings, figures, new SchematicView(document), components});
    unfold(false);
    follow();
    return panel;
}

} // namespace dewline
