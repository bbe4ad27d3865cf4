#include "app/reports/compare_report.h"
#include "app/reports/leak_report.h"
#include "app/reports/search_report.h"
#include "app/tabs/report_tab.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

using Settings = CompareSettings;

bool sweeps(const Session& session) {
    return session.compare.view == CompareView::Sweep;
}

template <CompareView... Views>
bool shows(const Session& session) {
    return ((session.compare.view == Views) || ...);
}

constexpr auto ranks = shows<CompareView::Ranking>;
constexpr auto searches = shows<CompareView::Search>;
constexpr auto screens = shows<CompareView::Ranking, CompareView::Search>;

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

Report surveyed(const BlendSearch& search, const Session& session, Work& work) {
    const auto survey = std::make_shared<const BlendSurvey>(searchBlends(search, work));
    const SearchPlot plot = session.compare.searchPlot;
    Ranking ranking = searchReport(search, *survey, plot, session.workspace.catalogue(), work);
    Report report{std::move(ranking.figure), std::move(ranking.table),
                  [=](Work&) { return latticeTable(search, *survey); }};
    report.picks = std::move(ranking.picks);
    report.blendAt = [=](Position position) {
        const TriedBlend* blend = blendAt(search, *survey, plot, position);
        return blend != nullptr
                   ? std::optional(std::pair(blendOf(search, blend->shares), describeBlend(search, *survey, *blend)))
                   : std::nullopt;
    };
    return report;
}

/// A coarse one first, where the fine one takes more than a moment.
Report computeSearch(const Session& session, const Duty& duty, Work& work) {
    const Settings& settings = session.compare;
    const BlendSearch search{
        settings.components,     settings.baseline.value_or(session.fluid), duty, settings.filter, 0,
        session.units.atmosphere};
    if (search.components.size() < 3) {
        return surveyed(search, session, work);
    }
    BlendSearch coarse = search;
    coarse.divisions = search.components.size() == 3 ? 10 : 5;
    Report report = surveyed(coarse, session, work);
    report.figure->foreground.stamp = Message::tr("A first look; the finer one is being computed.");
    report.table.origin.warnings.push_back(report.figure->foreground.stamp);
    report.finer = [=](Work& next) { return surveyed(search, session, next); };
    return report;
}

Report computeDrift(const Session& session, const Duty& duty, Work& work) {
    const Leak leak = computeLeak(session.fluid, duty.model, session.compare.leak, work);
    Figure figure = leakFigure(session.fluid, duty.model, session.compare.leak, leak);
    Table effects = leakEffectTable(session.fluid, duty.model, leak, duty, figure.origin, work);
    Report report{std::move(figure), effects,
                  [=](Work&) { return leakCourseTable(session.fluid, leak, effects.origin); }};
    report.notices = effects.origin.warnings;
    if (session.compare.leak.rounds > 1) {
        report.notices.push_back(Message::tr("The table shows the last leak and its top-up."));
    }
    return report;
}

Report computeComparison(const Results& results, Work& work) {
    const Session& session = results.session;
    const Settings& settings = session.compare;
    Duty duty = settings.isLikeForLike ? likeForLike(results.duty()) : results.duty();
    if (searches(session)) { // not what serves the fluid on show, which may be a blend that was found
        duty.model = session.model;
        duty.reference.reset();
        return computeSearch(session, duty, work);
    }
    if (shows<CompareView::Leak>(session)) {
        return computeDrift(session, duty, work);
    }
    std::vector<Refrigerant> fluids = session.withFluid(settings.rivals);
    if (sweeps(session)) {
        const std::string component = settings.sweep.component();
        fluids.erase(std::remove_if(fluids.begin() + 1, fluids.end(),
                                    [&](const Refrigerant& other) {
                                        return !component.empty() && (other.isPure() || !other.indexOf(component));
                                    }),
                     fluids.end());
        auto [figure, table] = sweepReport(duty, settings.sweep, plantResult(settings.sweptResult), fluids, work);
        const Messages warnings = figure.origin.warnings;
        return {.figure = std::move(figure), .table = std::move(table), .notices = warnings};
    }
    if (settings.wholeCatalogue) {
        fluids = session.withFluid(session.workspace.catalogue().withReferenceModel());
    }
    const std::vector<Candidate> candidates = compare(duty, fluids, settings.filter, work, session.units.atmosphere);
    if (std::ranges::none_of(candidates, [](const Candidate& one) { return one.plant.has_value(); })) {
        throw Error(Cause::BadInput, candidates.front().failure);
    }
    Ranking ranking = rankingOf(duty, candidates, settings.filter);
    return {.figure = std::move(ranking.figure), .table = std::move(ranking.table), .picks = std::move(ranking.picks)};
}

/// Typed and shown in percent, and held as a part.
void addPercentRow(Form& form, const QString& key, const QString& label, const Binding<std::optional<double>>& part) {
    form.addOptional(key, label, always(Dimension::Percent),
                     {[=](const Session& session) {
                          return part.get(session) ? std::optional(100 * *part.get(session)) : std::nullopt;
                      },
                      [=](Session& session, const std::optional<double>& value) {
                          part.set(session, value ? std::optional(*value / 100) : std::nullopt);
                      }},
                     Ui::tr("Any"))
        .isShown = screens;
}

void addPressureRow(Form& form) {
    const auto show = [](const Session& session) {
        const Filter& filter = session.compare.filter;
        if (filter.highestPressure) {
            return qt(session.units.entry(pascal(*filter.highestPressure)));
        }
        return filter.highestRelativePressure
                   ? qt(session.units.entry({100 * *filter.highestRelativePressure, Dimension::Percent}))
                   : QString();
    };
    const auto read = [](Session& session, const std::string& text) {
        session.compare.filter.limitPressure(text, session.units, BareNumber::InShownUnit);
    };
    Form::Row& row = form.addText("max-pressure", Ui::tr("High pressure up to"), show, read, Ui::tr("Any"));
    row.isShown = screens;
    row.widget->setToolTip(Ui::tr("A pressure, or a percentage of the baseline's"));
}

void addFilterRows(Form& form) {
    const auto limit = [](auto member) { return bound(&Session::compare, &Settings::filter, member); };
    Options<std::string> classes;
    for (const std::string& name : allSafetyClasses()) {
        classes.emplace_back(name, qt(name));
    }
    Form::Row& row =
        form.addSeveral("classes", Ui::tr("Safety classes"), always(classes), limit(&Filter::safetyClasses));
    row.isShown = ranks;
    row.noneMeansAll = always(true);
    form.addOptional("max-gwp", Ui::tr("GWP up to"), always(Dimension::None), limit(&Filter::highestGwp), Ui::tr("Any"))
        .isShown = screens;
    form.addQuantity("max-odp", Ui::tr("ODP up to"), always(Dimension::None), limit(&Filter::highestOdp)).isShown =
        screens;
    addPercentRow(form, "capacity-within", Ui::tr("Capacity within"), limit(&Filter::capacityWithin));
    addPressureRow(form);
    form.addOptional("max-discharge", Ui::tr("Discharge up to"), always(Dimension::Temperature),
                     limit(&Filter::highestDischarge), Ui::tr("Any"))
        .isShown = screens;
    form.addOptional("max-glide", Ui::tr("Evaporator glide up to"), always(Dimension::TemperatureDifference),
                     limit(&Filter::highestGlide), Ui::tr("Any"))
        .isShown = screens;
    form.addCheck("no-vacuum", Ui::tr("Suction above atmospheric"), limit(&Filter::needsPositiveSuction)).isShown =
        screens;
    Options<GwpScale> scales;
    for (const auto& [scale, key] : gwpScaleKeys) {
        scales.emplace_back(scale, qt(gwpScaleName(scale)));
    }
    form.addChoice("gwp-scale", Ui::tr("GWP scale"), always(scales), limit(&Filter::scale)).isShown = screens;
}

void addSearchRows(Form& form) {
    form.addFluids("components", Ui::tr("Components"), bound(&Session::compare, &Settings::components)).isShown =
        searches;
    form.addText(
            "like", Ui::tr("In place of"),
            [](const Session& session) { return qt(session.compare.baseline.value_or(session.fluid).name()); },
            [](Session& session, const std::string& text) {
                session.compare.baseline = session.workspace.catalogue().find(text);
            })
        .isShown = searches;
    Options<SearchPlot> plots;
    for (const auto& [plot, key] : searchPlotKeys) {
        plots.emplace_back(plot, qt(searchPlotTitle(plot)));
    }
    form.addChoice("search-plot", Ui::tr("Plot"), always(plots), bound(&Session::compare, &Settings::searchPlot))
        .isShown = [](const Session& session) { return searches(session) && session.compare.components.size() < 4; };
}

void addLeakRows(Form& form) {
    const auto leak = [](auto member) { return bound(&Session::compare, &Settings::leak, member); };
    constexpr auto leaks = shows<CompareView::Leak>;
    form.addChoice(
            "phase", Ui::tr("What leaks"),
            always(Options<LeakPhase>{{LeakPhase::Vapour, Ui::tr("Vapour")}, {LeakPhase::Liquid, Ui::tr("Liquid")}}),
            leak(&LeakSpec::phase))
        .isShown = leaks;
    form.addQuantity("at", Ui::tr("Temperature"), always(Dimension::Temperature), leak(&LeakSpec::temperature))
        .isShown = leaks;
    form.addQuantity("fill", Ui::tr("Liquid fill"), always(Dimension::Fraction), leak(&LeakSpec::fill)).isShown = leaks;
    form.addQuantity("lost", Ui::tr("Share lost"), always(Dimension::Fraction), leak(&LeakSpec::lost)).isShown = leaks;
    form.addCount("rounds", Ui::tr("Leaks and top-ups"), leak(&LeakSpec::rounds)).isShown = leaks;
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
    const Options<CompareView> views{{CompareView::Ranking, Ui::tr("Refrigerants")},
                                     {CompareView::Sweep, Ui::tr("A sweep")},
                                     {CompareView::Search, Ui::tr("Find a blend")},
                                     {CompareView::Leak, Ui::tr("A leak")}};
    settings->addChoice("compare-mode", Ui::tr("Show"), always(views), bound(&Session::compare, &Settings::view));
    settings
        ->addCheck("whole-catalogue", Ui::tr("Whole catalogue"), bound(&Session::compare, &Settings::wholeCatalogue))
        .isShown = ranks;
    settings->addFluids("rivals", Ui::tr("More fluids"), bound(&Session::compare, &Settings::rivals)).isShown =
        [](const Session& session) { return sweeps(session) || (ranks(session) && !session.compare.wholeCatalogue); };
    addSearchRows(*settings);
    addLeakRows(*settings);
    Form::Row& fair = settings->addCheck("like-for-like", Ui::tr("By mean temperatures"),
                                         bound(&Session::compare, &Settings::isLikeForLike));
    fair.isShown = [](const Session& session) {
        return session.cycle.usesGlide() || Duty{session.cycle}.needsBaseline();
    };
    fair.widget->setToolTip(Ui::tr("Takes the cycle's temperatures as the means over evaporator and condenser, so that "
                                   "no glide flatters a blend"));
    addFilterRows(*settings);
    addSweepRows(*settings);
    auto* hint = new Notice(Notice::Tone::Remark);
    settings->addWidget({}, hint, [hint](const Session& session) {
        QStringList lines{
            searches(session)
                ? Ui::tr("The duty is the one set under Cycle.")
                : Ui::tr("The fluid chosen on the left is the baseline. The duty is the one set under Cycle.")};
        if (session.compare.isLikeForLike && session.cycle.usesGlide() &&
            likeForLike({session.cycle}).spec != session.cycle) {
            lines << Ui::tr("Its temperatures count as means here, so a blend's results differ from those there.");
        }
        hint->say(lines.join(' '));
    });
    return new ReportTab(document, settings, computeComparison, true);
}

} // namespace dewline
