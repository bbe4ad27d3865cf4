#include "app/panels/panels.h"
#include "app/reports/fluid_report.h"
#include "app/tabs/chart_tab.h"
#include "app/widgets/facts_view.h"
#include "app/widgets/form.h"

#include <QPushButton>

namespace dewline {
namespace {

using P = Property;
using Pair = std::pair<Property, Property>;
using Inputs = std::pair<Input, Input>;

Options<Pair> pairOptions() {
    std::vector<Pair> pairs(inputPairs.begin(), inputPairs.end());
    for (const auto& [first, second] : inputPairs) {
        if (first == P::Density || second == P::Density) {
            pairs.push_back(first == P::Density ? Pair(P::Volume, second) : Pair(first, P::Volume));
        }
    }
    std::ranges::sort(pairs);
    Options<Pair> options;
    for (const auto& [first, second] : pairs) {
        options.emplace_back(Pair(first, second), qt(Message::list({about(first).name, about(second).name})));
    }
    return options;
}

/// The new fields start at the state that is on show, as far as that can be. One that stays keeps its value.
void choosePair(const Document& document, Session& session, const Pair& pair) {
    const std::shared_ptr<const Results>& results = document.results();
    const Properties state = results && results->lookUp.value ? *results->lookUp.value : Properties();
    static constexpr std::array typical{293.15, 2e5, 10.0, 0.1, 4e5, 1700.0, 1.0, 3.8e5};
    const Inputs before = session.lookUp;
    const auto wasGiven = [&](Property property) {
        return before.first.property == property || before.second.property == property;
    };
    const auto inputOf = [&](Property property) {
        const Input typed = before.first.property == property ? before.first : before.second;
        return wasGiven(property)
                   ? typed
                   : Input{property, state[property].value_or(typical.at(static_cast<std::size_t>(property)))};
    };
    session.lookUp = {inputOf(pair.first), inputOf(pair.second)};
    // On the saturation line those two would fix nothing, so the one that is new moves off it.
    if (pair == Pair(P::Temperature, P::Pressure) && state[P::Quality]) {
        const bool isLiquid = state[P::Quality] == 0.0;
        if (!wasGiven(P::Temperature)) {
            session.lookUp.first.value += isLiquid ? -5 : 5;
        } else if (!wasGiven(P::Pressure)) {
            session.lookUp.second.value *= isLiquid ? 1.15 : 0.85;
        }
    }
}

} // namespace

QWidget* makeStatePanel(Document& document) {
    auto* form = new Form(document);
    form->addChoice<Pair>(
        "pair", Ui::tr("Given"), always(pairOptions()),
        {[](const Session& session) { return Pair(session.lookUp.first.property, session.lookUp.second.property); },
         [&document](Session& session, const Pair& pair) { choosePair(document, session, pair); }});
    for (const PropertyInfo& info : allProperties()) {
        if (!info.canBeInput()) {
            continue;
        }
        const auto slot = [property = info.property](const Session& session) {
            return session.lookUp.first.property == property ? &Inputs::first : &Inputs::second;
        };
        form->addQuantity(
                qt(info.key), qt(info.name), always(info.dimension),
                {[=](const Session& session) { return (session.lookUp.*slot(session)).value; },
                 [=](Session& session, const double& value) { (session.lookUp.*slot(session)).value = value; }})
            .isShown = [=, property = info.property](const Session& session) {
            return (session.lookUp.*slot(session)).property == property;
        };
    }
    form->refresh();
    auto* pin = new QPushButton(Ui::tr("Pin on the chart"));
    pin->setObjectName("pin");
    auto* warnings = new Notice(Notice::Tone::Warning);
    auto* facts = new FactsView(1);
    facts->setObjectName("state-facts");
    auto* remarks = new Notice(Notice::Tone::Remark);
    QObject::connect(pin, &QPushButton::clicked, form, [&document] {
        if (const std::shared_ptr<const Results> results = document.results();
            results && results->lookUp.value && results->session.fluid == document.session().fluid) {
            pinPoint(document, *results->lookUp.value);
        }
    });
    const auto follow = [=, &document] {
        const std::shared_ptr<const Results>& results = document.results();
        if (!results) {
            return;
        }
        const std::optional<Properties>& state = results->lookUp.value;
        form->showError(results->lookUp.error);
        Origin origin = results->source ? originOf(*results->source) : Origin();
        origin.warnings = state ? state->warnings : origin.warnings;
        facts->setFacts(state ? stateFacts(results->session.fluid, *state, results->session.basis) : Facts(),
                        results->units(), origin);
        facts->setEnabled(!results->lookUp.error && !document.unreadInput());
        pin->setEnabled(state && facts->isEnabled());
        warnings->say(state ? state->warnings : Messages(), results->units());
        remarks->say(state ? stateRemarks(results->session.fluid, *state) : Messages(), results->units());
    };
    QObject::connect(&document, &Document::resultsChanged, form, follow);
    QObject::connect(&document, &Document::unreadChanged, form, follow);
    follow();
    return scrolling({form, pin, warnings, facts, remarks});
}

} // namespace dewline
