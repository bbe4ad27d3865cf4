#include "app/panels/cycle_forms.h"

#include "app/dialogs/dialogs.h"
#include "app/session/cycle_edits.h"
#include "engine/cycles/layouts.h"

#include <QPushButton>

namespace dewline {
namespace {

using Group = PlantParameter::Group;
using Spec = PlantSpec;

bool isDesigned(const Session& session) {
    return !session.cycle.isMeasured();
}
bool isCascade(const Session& session) {
    return layoutNamed(session.cycle.layout).hasUpperFluid;
}
bool hasCondenser(const Session& session) {
    return isDesigned(session) && !session.cycle.coolsGas();
}

/// Null unless the results are those of the session's inputs.
const Plant* plantOnShow(const Document& document, const Session& session) {
    const std::shared_ptr<const Results>& results = document.results();
    const bool isCurrent = results && results->cycle.value && !results->cycle.error &&
                           results->session.cycle == session.cycle && results->session.fluid == session.fluid;
    return isCurrent ? &*results->cycle.value : nullptr;
}

/// The binding of a switch that brings other inputs into use.
template <typename Value>
Binding<Value> carrying(Document& document, Binding<Value> binding) {
    return {binding.get, [&document, set = binding.set](Session& session, const Value& value) {
                const Plant* plant = plantOnShow(document, session);
                const Spec before = session.cycle;
                set(session, value);
                suggestNewInputs(session, before, plant);
            }};
}

template <typename... Members>
auto switching(Document& document, Members... members) {
    return carrying(document, bound(&Session::cycle, members...));
}

Binding<bool> bothStreams(Document& document) {
    return carrying<bool>(document, {[](const Session& session) {
                                         return session.cycle.evaporator.by == SetBy::Stream &&
                                                session.cycle.condenser.by == SetBy::Stream;
                                     },
                                     [](Session& session, const bool& on) {
                                         session.cycle.evaporator.by = session.cycle.condenser.by =
                                             on ? SetBy::Stream : SetBy::Temperature;
                                     }});
}

bool hasSink(const Session& session) {
    return session.cycle.condenserBy() == SetBy::Stream;
}

Form::Row& addSizing(Form& form, Document& document, const QString& key) {
    const Options<Sizing> sizings{{Sizing::Cooling, Ui::tr("Cooling")},
                                  {Sizing::Heating, Ui::tr("Heating")},
                                  {Sizing::MassFlow, Ui::tr("Mass flow")},
                                  {Sizing::Displacement, Ui::tr("Displacement")}};
    return form.addChoice(key, Ui::tr("Size by"), always(sizings), switching(document, &Spec::size, &SizeSpec::by));
}

bool isOnView(const PlantParameter& parameter, const Spec& spec) {
    if (parameter.key == "eta") { // it stays while each stage has its own, or the rows would jump as those are typed
        return !spec.isMeasured() && !spec.usesMap();
    }
    return parameter.applies(spec) && !(parameter.key == "capacity" && spec.hasSecondLoad());
}

/// What an empty field means.
QString absenceOf(const PlantParameter& parameter) {
    if (parameter.key == "discharge-temp" || parameter.key == "ambient") {
        return parameter.key == "ambient" ? Ui::tr("Automatic") : Ui::tr("Not measured");
    }
    if (parameter.key == "circulation") {
        return Ui::tr("Not flooded");
    }
    return parameter.dimension == Dimension::Fraction ? Ui::tr("As above") : Ui::tr("None");
}

void addParameters(Form& form, Group group) {
    for (const PlantParameter& parameter : plantParameters()) {
        if (parameter.group != group) {
            continue;
        }
        const PlantParameter::Field field = parameter.field;
        const auto set = [&parameter](Session& session, const auto& value) {
            typeInput(session, parameter.key, value);
        };
        Form::Row& row =
            field.isOptional
                ? form.addOptional(qt(parameter.key), qt(parameter.label), always(parameter.dimension),
                                   {[field](const Session& session) { return field.get(session.cycle); }, set},
                                   absenceOf(parameter))
                : form.addQuantity(qt(parameter.key), qt(parameter.label), always(parameter.dimension),
                                   {[field](const Session& session) { return *field.get(session.cycle); }, set});
        row.isShown = [&parameter](const Session& session) { return isOnView(parameter, session.cycle); };
    }
}

bool mayBeTranscritical(const Session& session) {
    const Refrigerant& top = isCascade(session) ? session.upperFluid : session.fluid;
    const CondenserSpec& condenser = session.cycle.condenser;
    const double warmest = condenser.by == SetBy::Stream ? condenser.sink.outlet : condenser.temperature;
    const auto isVolatile = [](const SubstancePointer& one) { return one->criticalTemperature < 320.0; };
    return isDesigned(session) &&
           (session.cycle.coolsGas() || warmest > std::min(350.0, roughCriticalTemperature(top) - 10) ||
            std::ranges::any_of(top.components(), isVolatile));
}

void addPressureRules(Form& form, Document& document) {
    form.addCheck("transcritical", Ui::tr("Transcritical"),
                  switching(document, &Spec::gasCooler, &GasCoolerSpec::isUsed))
        .isShown = mayBeTranscritical;
    form.addCheck("optimise-high", Ui::tr("Best high pressure"),
                  switching(document, &Spec::gasCooler, &GasCoolerSpec::isOptimised))
        .isShown = [](const Session& session) { return session.cycle.coolsGas(); };
    const Options<PressureRule> rules{{PressureRule::Geometric, Ui::tr("Geometric mean")},
                                      {PressureRule::Optimal, Ui::tr("Best COP")},
                                      {PressureRule::Given, Ui::tr("Given value")}};
    form.addChoice("middle-rule", Ui::tr("Middle pressure"), always(rules),
                   switching(document, &Spec::middle, &MiddleSpec::rule))
        .isShown = [](const Session& session) { return layoutNamed(session.cycle.layout).hasMiddlePressure; };
    const Binding<PressureRule> receiver = switching(document, &Spec::receiver, &MiddleSpec::rule);
    form.addChoice<PressureRule>("receiver-rule", Ui::tr("Receiver"), always(rules),
                                 {receiver.get,
                                  [receiver](Session& session, const PressureRule& rule) {
                                      session.typedInputs.emplace(receiverRuleKey);
                                      receiver.set(session, rule);
                                  }})
        .isShown = [](const Session& session) { return layoutNamed(session.cycle.layout).hasReceiver; };
}

Options<ExitBy> liquidOptions(const Session& session) {
    Options<ExitBy> options{{ExitBy::Difference, Ui::tr("Subcooling")}, {ExitBy::Temperature, Ui::tr("Temperature")}};
    if (session.cycle.condenser.by == SetBy::Stream) {
        options.emplace_back(ExitBy::Pinch, Ui::tr("Sink pinch"));
    }
    return options;
}

void addMapButton(Form* form, Document& document) {
    auto* map = new QPushButton;
    map->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QObject::connect(map, &QPushButton::clicked, form, [&document, form] {
        if (document.session().cycle.compressors.map) {
            document.edit(Ui::tr("Compressor map"), [](Session& session) { session.cycle.compressors.map.reset(); });
        } else {
            openTable(makeMapDialog, document, form);
        }
    });
    const auto follow = [map](const Session& session) {
        const std::optional<CompressorMap>& chosen = session.cycle.compressors.map;
        map->setText(chosen ? Ui::tr("Remove %1").arg(plainMenuText(qt(chosen->name)))
                            : Ui::tr("Use a compressor map…"));
    };
    form->addWidget({}, map, follow).isShown = [](const Session& session) {
        return session.cycle.layout == "single" && !session.cycle.coolsGas();
    };
}

} // namespace

Form* makeMainCycleForm(Document& document) {
    auto* form = new Form(document);
    Options<std::string> layouts;
    for (const Layout& layout : allLayouts()) {
        layouts.emplace_back(layout.key, qt(layout.title));
    }
    form->addChoice("layout", {}, always(layouts), switching(document, &Spec::layout))
        .widget->setAccessibleName(Ui::tr("Layout"));
    form->addText(
            "upper", Ui::tr("Upper fluid"), [](const Session& session) { return qt(session.upperFluid.name()); },
            [](Session& session, const std::string& text) {
                const Refrigerant fluid = session.workspace.catalogue().find(text);
                if (std::exchange(session.upperFluid, fluid) != fluid) {
                    session.viewpoint.upperZooms.clear();
                }
            })
        .isShown = isCascade;
    form->addCheck("streams", Ui::tr("Set by source and sink"), bothStreams(document)).isShown = isDesigned;
    addPressureRules(*form, document);
    Binding<ExitBy> liquid = switching(document, &Spec::condenser, &CondenserSpec::exitBy);
    form->addCheck("subcool-auto", Ui::tr("Subcool as far as the pinch allows"),
                   {[](const Session& session) { return session.cycle.liquidBy() == ExitBy::Pinch; },
                    [liquid](Session& session, const bool& on) {
                        liquid.set(session, on ? ExitBy::Pinch : ExitBy::Difference);
                    }})
        .isShown = [](const Session& session) {
        return hasCondenser(session) && session.cycle.condenser.by == SetBy::Stream;
    };
    const Options<Glide> glides{
        {Glide::Dew, Ui::tr("Dew points")}, {Glide::Mean, Ui::tr("Means")}, {Glide::Bubble, Ui::tr("Bubble, dew")}};
    form->addChoice("glide", Ui::tr("Temperatures are"), always(glides), bound(&Session::cycle, &Spec::glide)).isShown =
        [](const Session& session) {
            const bool hasBlend = !session.fluid.isPure() || (isCascade(session) && !session.upperFluid.isPure());
            const bool compares = session.viewpoint.tab == TabId::Compare;
            return session.cycle.usesGlide() ? hasBlend || compares : compares && Duty{session.cycle}.needsBaseline();
        };
    addParameters(*form, Group::Main);
    addSizing(*form, document, "heat-pump-sizing").isShown = [](const Session& session) {
        return !session.cycle.usesMap() && hasSink(session);
    };
    form->addQuantity("capacity", qt(Message::tr("Main evaporator's load")), always(Dimension::Heat),
                      {bound(&Session::cycle, &Spec::size, &SizeSpec::capacity).get,
                       [](Session& session, const double& value) { typeInput(session, "capacity", value); }})
        .isShown = [](const Session& session) {
        return session.cycle.hasSecondLoad() && session.cycle.size.by == Sizing::Cooling;
    };
    addParameters(*form, Group::Size);
    form->refresh();
    return form;
}

Form* makeCycleOptionsForm(Document& document) {
    auto* form = new Form(document);
    form->addCheck("shows-cycle", Ui::tr("Draw the cycle"), bound(&Session::chart, &ChartSettings::showsCycle));
    const Options<SetBy> levels{{SetBy::Temperature, Ui::tr("Temperature")}, {SetBy::Pressure, Ui::tr("Pressure")}};
    const auto levelsWith = [&](const QString& stream) {
        Options<SetBy> all = levels;
        all.emplace_back(SetBy::Stream, stream);
        return always(all);
    };
    form->addChoice("evaporator-by", Ui::tr("Evaporator by"), levelsWith(Ui::tr("Heat source")),
                    switching(document, &Spec::evaporator, &EvaporatorSpec::by))
        .isShown = isDesigned;
    form->addChoice("condenser-by", Ui::tr("Condenser by"), levelsWith(Ui::tr("Heat sink")),
                    switching(document, &Spec::condenser, &CondenserSpec::by))
        .isShown = hasCondenser;
    form->addChoice<bool>(
            "gas-cooler-by", Ui::tr("Gas cooler by"),
            always(Options<bool>{{false, Ui::tr("Temperature")}, {true, Ui::tr("Heat sink")}}),
            {[](const Session& session) { return session.cycle.condenser.by == SetBy::Stream; },
             [by = switching(document, &Spec::condenser, &CondenserSpec::by)](Session& session, const bool& on) {
                 by.set(session, on ? SetBy::Stream : SetBy::Temperature);
             }})
        .isShown = [](const Session& session) { return session.cycle.coolsGas(); };
    form->addChoice("vapour-by", Ui::tr("Suction by"),
                    always(Options<ExitBy>{{ExitBy::Difference, Ui::tr("Superheat")},
                                           {ExitBy::Temperature, Ui::tr("Temperature")}}),
                    switching(document, &Spec::evaporator, &EvaporatorSpec::exitBy))
        .isShown = [](const Session& session) { return isDesigned(session) && !session.cycle.isFlooded(); };
    form->addChoice<ExitBy>("liquid-by", Ui::tr("Liquid by"), liquidOptions,
                            {[](const Session& session) { return session.cycle.liquidBy(); },
                             switching(document, &Spec::condenser, &CondenserSpec::exitBy).set})
        .isShown = hasCondenser;
    addSizing(*form, document, "sizing").isShown = [](const Session& session) {
        return !session.cycle.usesMap() && !hasSink(session);
    };
    addParameters(*form, Group::Options);
    addMapButton(form, document);
    form->refresh();
    return form;
}

} // namespace dewline
