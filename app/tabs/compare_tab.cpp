#include "app/reports/compare_report.h"
#include "app/tabs/report_tab.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

using Settings = CompareSettings;

bool sweeps(const Session& session) {
    return session.compare.sweeps;
}

Options<std::string> sweepInputs(const Session& session) {
    Options<std::string> options;
    for (const PlantParameter& parameter : plantParameters()) {
        if (parameter.applies(session.cycle)) {
            options.emplace_back(parameter.key, qt(parameter.label));
        }
    }
    for (std::size_t i = 0; i < session.fluid.size() && !session.fluid.isPure(); ++i) {
        const SweepSpec share{"share:" + session.fluid.component(i).name};
        options.emplace_back(share.input, qt(share.label()));
    }
    return options;
}

/// With the range that it had before, or else one around its present value.
void chooseSweepInput(Session& session, const std::string& input) {
    SweepSpec& sweep = session.compare.sweep;
    std::map<std::string, Interval>& others = session.compare.otherRanges;
    others[sweep.input] = sweep.range;
    sweep.input = input;
    sweep.range = others.contains(input) ? others.at(input) : Interval{0, 1};
    if (others.erase(input) > 0 || !sweep.component().empty()) {
        return;
    }
    const PlantParameter& parameter = plantParameter(input);
    const double value = parameter.field.get(session.cycle).value_or(zeroCelsius + 50);
    switch (parameter.dimension) {
    case Dimension::Temperature:
        sweep.range = {value - 20, value + 20};
        break;
    case Dimension::TemperatureDifference:
        sweep.range = {0, 20};
        break;
    case Dimension::PressureDifference:
        sweep.range = {0, 5e4};
        break;
    case Dimension::Fraction:
        sweep.range = {parameter.range.low > 0 ? 0.4 : 0, parameter.range.high};
        break;
    case Dimension::None:
        sweep.range = {1, 5};
        break;
    default: // a load may be zero
        sweep.range = {0.8 * value, value > 0 ? 1.4 * value : session.cycle.size.capacity};
    }
}

Report computeComparison(const Results& results, Work& work) {
    const Settings& settings = results.session.compare;
    const Duty duty = results.duty();
    std::vector<Refrigerant> fluids = results.session.withFluid(settings.rivals);
    if (settings.sweeps) {
        const std::string component = settings.sweep.component();
        fluids.erase(std::remove_if(fluids.begin() + 1, fluids.end(),
                                    [&](const Refrigerant& other) {
                                        return !component.empty() && (other.isPure() || !other.indexOf(component));
                                    }),
                     fluids.end());
        auto [figure, table] = sweepReport(duty, settings.sweep, plantResult(settings.sweptResult), fluids, work);
        return {std::move(figure), std::move(table)};
    }
    if (settings.wholeCatalogue) {
        fluids = results.session.withFluid(results.session.workspace.catalogue().withReferenceModel());
    }
    const std::vector<Candidate> candidates = compare(duty, fluids, settings.filter, work);
    if (std::ranges::none_of(candidates, [](const Candidate& one) { return one.plant.has_value(); })) {
        throw Error(Cause::BadInput, candidates.front().failure);
    }
    auto [figure, table] = comparisonReport(duty, candidates, settings.filter);
    return {std::move(figure), std::move(table)};
}

void addFilterRows(Form& form) {
    Options<std::string> classes;
    for (const std::string& name : allSafetyClasses()) {
        classes.emplace_back(name, qt(name));
    }
    Form::Row& row = form.addSeveral("classes", Ui::tr("Safety classes"), always(classes),
                                     bound(&Session::compare, &Settings::filter, &Filter::safetyClasses));
    row.isShown = std::not_fn(sweeps);
    row.noneMeansAll = always(true);
    const auto show = [](const Session& session) {
        const std::optional<double> limit = session.compare.filter.highestGwp;
        return limit ? qt(session.units.brief({*limit})) : QString();
    };
    const auto read = [](Session& session, const std::string& text) {
        session.compare.filter.highestGwp =
            trimmed(text).empty() ? std::nullopt : std::optional(readQuantity(text, Dimension::None, session.units));
    };
    form.addText("max-gwp", Ui::tr("GWP up to"), show, read, Ui::tr("Any")).isShown = std::not_fn(sweeps);
    Options<GwpScale> scales;
    for (const auto& [scale, key] : gwpScaleKeys) {
        scales.emplace_back(scale, qt(gwpScaleName(scale)));
    }
    form.addChoice("gwp-scale", Ui::tr("GWP scale"), always(scales),
                   bound(&Session::compare, &Settings::filter, &Filter::scale))
        .isShown = std::not_fn(sweeps);
}

void addSweepRows(Form& form) {
    const auto dimension = [](const Session& session) { return session.compare.sweep.dimension(); };
    Options<std::string> results;
    for (const PlantResult& result : plantResults()) {
        results.emplace_back(result.key, qt(result.label));
    }
    form.addChoice("result", Ui::tr("Result"), always(results), bound(&Session::compare, &Settings::sweptResult))
        .isShown = sweeps;
    form.addChoice<std::string>("sweep", Ui::tr("Against"), sweepInputs,
                                {bound(&Session::compare, &Settings::sweep, &SweepSpec::input).get, chooseSweepInput})
        .isShown = sweeps;
    form.addQuantity("sweep-from", Ui::tr("From"), dimension,
                     bound(&Session::compare, &Settings::sweep, &SweepSpec::range, &Interval::low))
        .isShown = sweeps;
    form.addQuantity("sweep-to", Ui::tr("To"), dimension,
                     bound(&Session::compare, &Settings::sweep, &SweepSpec::range, &Interval::high))
        .isShown = sweeps;
    form.addCount("steps", Ui::tr("Points"), bound(&Session::compare, &Settings::sweep, &SweepSpec::count)).isShown =
        sweeps;
}

} // namespace

ReportTab* makeCompareTab(Document& document, Form* settings) {
    settings->addChoice("compare-mode", Ui::tr("Show"),
                        always(Options<bool>{{false, Ui::tr("Refrigerants")}, {true, Ui::tr("A sweep")}}),
                        bound(&Session::compare, &Settings::sweeps));
    settings
        ->addCheck("whole-catalogue", Ui::tr("Whole catalogue"), bound(&Session::compare, &Settings::wholeCatalogue))
        .isShown = std::not_fn(sweeps);
    settings->addFluids("rivals", Ui::tr("More fluids"), bound(&Session::compare, &Settings::rivals)).isShown =
        [](const Session& session) { return sweeps(session) || !session.compare.wholeCatalogue; };
    addFilterRows(*settings);
    addSweepRows(*settings);
    auto* hint = new Notice(Notice::Tone::Remark);
    settings->addWidget({}, hint);
    hint->say(Ui::tr("The fluid chosen on the left is the baseline. The duty is the one set under Cycle."));
    return new ReportTab(document, settings, computeComparison, true);
}

} // namespace dewline
