#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "app/reports/compare_report.h"
#include "app/reports/leak_report.h"
#include "app/reports/search_report.h"

namespace dewline {
namespace {

std::vector<Option> withLimitOptions(std::vector<Option> options) {
    options.insert(
        options.end(),
        {{"max-gwp", "The highest GWP"},
         {"max-odp", "The highest ODP (0)"},
         {"capacity-within", "Of the baseline's volumetric capacity, such as 15%"},
         {"max-pressure", "The highest pressure, such as 28bar, or 125% of the baseline's"},
         {"max-discharge", "The highest discharge temperature"},
         {"max-glide", "The widest glide in the evaporator"},
         {"no-vacuum", "The suction must be above the atmosphere, if the baseline's is", Option::Takes::Nothing},
         {"retrofit", "Begin with the window's limits: capacity within 25%, 125% of the pressure, 130C, 10K, no vacuum",
          Option::Takes::Nothing}});
    return options;
}

Filter filterOf(const Arguments& arguments) {
    Filter filter = arguments.has("retrofit") ? Filter::forRetrofit() : Filter();
    filter.scale = arguments.gwpScale();
    for (const auto& [option, limit, dimension] :
         {std::tuple("max-gwp", &filter.highestGwp, Dimension::None),
          {"capacity-within", &filter.capacityWithin, Dimension::Fraction},
          {"max-discharge", &filter.highestDischarge, Dimension::Temperature},
          {"max-glide", &filter.highestGlide, Dimension::TemperatureDifference}}) {
        *limit = arguments.has(option) ? arguments.quantity(option, dimension) : *limit;
    }
    if (filter.capacityWithin > 1.0 && !arguments.text("capacity-within").ends_with('%')) { // 15 for 15 %
        throw Error(Cause::BadInput, Message::tr("Write it like this: %1", "--capacity-within 15%"));
    }
    if (arguments.has("max-pressure")) {
        filter.limitPressure(arguments.text("max-pressure"), arguments.units(), BareNumber::Refused);
    }
    filter.highestOdp = arguments.has("max-odp") ? arguments.quantity("max-odp", Dimension::None) : 0;
    filter.needsPositiveSuction = filter.needsPositiveSuction || arguments.has("no-vacuum");
    for (const std::string& name : arguments.list("class")) {
        const auto known = std::find_if(allSafetyClasses().begin(), allSafetyClasses().end(),
                                        [&](const std::string& one) { return lowered(one) == lowered(name); });
        if (known == allSafetyClasses().end()) {
            refuseKey(name, allSafetyClasses());
        }
        filter.safetyClasses.push_back(*known);
    }
    return filter;
}

/// A session compares as its Compare tab does, unless --glide says otherwise.
Duty comparedDuty(Arguments& arguments, const std::string& swept = {}) {
    const Duty duty = dutyOf(arguments, swept);
    return arguments.session() != nullptr && arguments.session()->compare.isLikeForLike && !arguments.has("glide")
               ? likeForLike(duty)
               : duty;
}

/// Those of another class or a higher GWP are not listed, as in release 1.0; it says so.
void leaveOut(std::vector<Candidate>& candidates, const Filter& filter, const std::vector<Refrigerant>& named,
              const Arguments& arguments) {
    const auto isOut = [&, baseline = candidates.front().refrigerant](const Candidate& one) {
        return one.refrigerant != baseline && filter.judge(one.refrigerant) == Filter::Verdict::Fails;
    };
    for (const Candidate& candidate : candidates) {
        if (isOut(candidate) && std::ranges::count(named, candidate.refrigerant) > 0) {
            tell(Message::tr("%1: %2", candidate.refrigerant.name(), missedLimits(candidate)), arguments.units());
        }
    }
    if (const std::size_t count = std::erase_if(candidates, isOut); count > 0) {
        tell(Message::tr("Left out for their class or GWP: %1. --left-out lists them.", count), arguments.units());
    }
}

int runComparison(Arguments& arguments) {
    arguments.requireWords(1, 1000, Message::literal("dewline compare R410A R32 R454B --evap 5C --cond 45C"));
    std::vector<Refrigerant> fluids;
    for (const std::string& word : arguments.words) {
        fluids.push_back(arguments.fluid(word));
    }
    const Session* saved = arguments.words.size() == 1 ? arguments.session() : nullptr;
    fluids = saved != nullptr ? saved->withFluid(saved->compare.rivals) : fluids;
    const Duty duty = comparedDuty(arguments, arguments.text("sweep"));
    if (!arguments.has("all")) {
        std::vector<Refrigerant> involved = fluids;
        involved.insert(involved.end(), duty.upper ? 1 : 0, duty.upper.value_or(fluids[0]));
        arguments.requirePairsIn(involved);
    }
    Work work;
    if (arguments.has("sweep")) {
        for (const Option& option : withLimitOptions({{"all", ""}, {"class", ""}, {"left-out", ""}})) {
            arguments.forbid(option.name);
        }
        arguments.passOver({arguments.text("sweep")});
        SweepSpec spec{.input = arguments.text("sweep"), .count = arguments.count("steps", 21)};
        spec.input =
            spec.component().empty() ? spec.input : "share:" + arguments.catalogue().find(spec.component()).name();
        spec.range = {arguments.quantity("from", spec.dimension()), arguments.quantity("to", spec.dimension())};
        deliverPlot(sweepReport(duty, spec, plantResult(arguments.text("result", "cop")), fluids, work), arguments);
        return 0;
    }
    for (const char* option : {"from", "to", "steps", "result"}) {
        arguments.forbid(option);
    }
    const Filter filter = filterOf(arguments);
    const auto named = static_cast<std::ptrdiff_t>(fluids.size());
    if (arguments.has("all")) {
        const std::vector<Refrigerant> all = Catalogue::builtIn().withReferenceModel();
        fluids.insert(fluids.end(), all.begin(), all.end());
    }
    std::vector<Candidate> candidates = compare(duty, fluids, filter, work, arguments.units().atmosphere);
    if (!arguments.has("left-out")) {
        leaveOut(candidates, filter, {fluids.begin(), fluids.begin() + named}, arguments);
    }
    const Ranking ranking = rankingOf(duty, candidates, filter);
    deliverPlot({ranking.figure, ranking.table}, arguments);
    return std::any_of(candidates.begin(), candidates.end(),
                       [](const Candidate& candidate) { return candidate.plant.has_value(); })
               ? 0
               : 1;
}

int runSearch(Arguments& arguments) {
    arguments.requireWords(1, mostSearchedComponents,
                           Message::literal("dewline find R744,R32,R1234yf --like R404A --evap -30C --cond 40C"));
    arguments.require("like");
    const Refrigerant baseline = arguments.fluid(arguments.text("like"));
    std::vector<Refrigerant> components;
    for (const std::string& word : arguments.words) {
        for (const std::string& name :
             arguments.catalogue().lookUp(word) != nullptr ? std::vector{word} : split(word, ',')) {
            components.push_back(arguments.fluid(name));
        }
    }
    const double step = arguments.has("step") ? arguments.quantity("step", Dimension::Fraction) : 0;
    const double divisions = arguments.has("step") ? 1 / step : 0;
    if (!(divisions >= 0 && divisions <= 1000) || std::abs(divisions - std::round(divisions)) > 1e-6 ||
        (arguments.has("step") && divisions < 1)) {
        throw Error(Cause::BadInput,
                    Message::tr("The step must go into 100 % a whole number of times, such as 2% or 0.5%."), "step");
    }
    arguments.words[0] = arguments.text("like"); // a map is the baseline's
    const BlendSearch search{components,
                             baseline,
                             comparedDuty(arguments),
                             filterOf(arguments),
                             static_cast<int>(std::lround(divisions)),
                             arguments.units().atmosphere};
    const SearchPlot plot = fromKey(searchPlotKeys, arguments.text("plot", "cop"));
    arguments.forbid(
        isPictureFormat(formatOf(arguments)) && (components.size() < 4 || plot == SearchPlot::TradeOff) ? "" : "plot");
    Work work;
    const BlendSurvey survey = searchBlends(search, work);
    Ranking ranking = searchReport(search, survey, plot, arguments.catalogue(), work);
    ranking.figure.origin = ranking.table.origin;
    deliverPlot({ranking.figure, arguments.has("each") ? latticeTable(search, survey) : ranking.table}, arguments);
    for (const Message& warning : formatOf(arguments) == "json" ? ranking.table.origin.warnings : Messages()) {
        tell(warning, arguments.units()); // a list has no room for them
    }
    return !survey.found.empty() && survey.found[0].isBest ? 0 : 1;
}

void writeLeak(JsonWriter& json, const Refrigerant& blend, const Leak& leak, const Table& effects) {
    const auto shares = [&](std::string_view key, const std::optional<PerComponent>& values) {
        values ? json.field(key, std::vector(values->begin(), values->begin() + std::ssize(blend.components())))
               : json.key(key).null();
    };
    std::vector<std::string> names;
    std::ranges::transform(blend.components(), std::back_inserter(names), &Substance::name);
    writeOrigin(json.beginObject(), effects.origin);
    json.field("components", names).field("p_start", leak.course.front().pressure);
    shares("first_vapour", leak.course.front().vapour);
    shares("left", leak.afterLeak().contents);
    shares("liquid_end", leak.afterLeak().liquid);
    shares("vapour_end", leak.afterLeak().vapour);
    json.field("p_end", leak.afterLeak().pressure).field("fill_end", leak.afterLeak().fill);
    shares("topped_up", leak.toppedUp().contents);
    writeRows(json.field("p_topped_up", leak.toppedUp().pressure).key("effects"), effects);
    json.endObject();
}

int runLeak(Arguments& arguments) {
    arguments.requireWords(1, 1, Message::literal("dewline leak R407C --at 25C --fill 0.5 --phase vapour --lost 0.2"));
    const Refrigerant blend = arguments.source(arguments.fluid(arguments.words[0]))->refrigerant();
    LeakSpec spec = arguments.session() != nullptr ? arguments.session()->compare.leak : LeakSpec();
    for (const auto& [option, value, dimension] : {std::tuple("at", &spec.temperature, Dimension::Temperature),
                                                   {"fill", &spec.fill, Dimension::Fraction},
                                                   {"lost", &spec.lost, Dimension::Fraction}}) {
        *value = arguments.has(option) ? arguments.quantity(option, dimension) : *value;
    }
    spec.phase = fromKey(
        leakPhaseKeys, replaced(lowered(arguments.text("phase", keyOf(leakPhaseKeys, spec.phase))), "vapor", "vapour"));
    spec.rounds = arguments.count("rounds", spec.rounds);
    const std::optional<Duty> duty = describesCycle(arguments) || arguments.session() != nullptr
                                         ? std::optional(comparedDuty(arguments))
                                         : std::nullopt;
    Work work;
    const Leak leak = computeLeak(blend, arguments.model(), spec, work);
    const Figure figure = leakFigure(blend, arguments.model(), spec, leak);
    const Table effects = leakEffectTable(blend, arguments.model(), leak, duty, figure.origin, work);
    Output output = outputOf(effects);
    output.title = figure.title;
    output.dataTables = {leakCourseTable(blend, leak, figure.origin), effects};
    output.figure = [&figure]() -> const Figure& { return figure; };
    output.json = [&](JsonWriter& json) { writeLeak(json, blend, leak, effects); };
    deliver(output, arguments);
    return 0;
}

} // namespace

Command compareCommand() {
    return {"compare", "Run one duty on several refrigerants, or sweep an input", "FLUIDS; the first is the baseline",
            withCycleOptions(withLimitOptions(
                {{"all", "Add the whole catalogue", Option::Takes::Nothing},
                 {"class", "Keep these safety classes, such as A1,A2L", Option::Takes::Values},
                 {"left-out", "List those of another class or a higher GWP too", Option::Takes::Nothing},
                 {"sweep", "An input's option name, such as evap, or share:R32 for a mass fraction"},
                 {"from", "The sweep's first value"},
                 {"to", "Its last"},
                 {"steps", "Its number of values (21)"},
                 {"result", "What to show, by its JSON key (cop)"}})),
            runComparison};
}

Command findCommand() {
    return {"find", "Search the blends of two to four components for one that can replace a fluid",
            "COMPONENTS, such as R744,R32,R1234yf",
            withCycleOptions(
                withLimitOptions({{"like", "The fluid to replace"},
                                  {"step", "Of the shares by mass (1%, 2% or 5%, by the number of components)"},
                                  {"plot", "What a picture shows: cop (default), capacity, gwp, glide or trade-off"},
                                  {"each", "List every blend that was tried", Option::Takes::Nothing}})),
            runSearch};
}

Command leakCommand() {
    return {"leak", "How a blend drifts as it leaks and is topped up; with a cycle described, what that does to it",
            "BLEND",
            withCycleOptions({{"at", "The vessel's temperature (20C)"},
                              {"fill", "The liquid's share of its volume at first (0.5)"},
                              {"phase", "What leaks: vapour (default) or liquid"},
                              {"lost", "The share of the first charge that each leak takes (0.3)"},
                              {"rounds", "Of leak and top-up (1)"}}),
            runLeak};
}

} // namespace dewline
