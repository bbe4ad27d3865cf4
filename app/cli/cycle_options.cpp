#include "app/cli/commands.h"
#include "app/cli/output.h"
#include "engine/analysis/plant_options.h"
#include "engine/cycles/layouts.h"
#include "engine/units/parsing.h"

namespace dewline {
namespace {

/// "--evap 3bar" means "--evap-pressure 3bar".
void acceptPressureAsLevel(Arguments& arguments, const std::string& option) {
    const std::string text = arguments.text(option);
    const std::string_view unit = splitNumberAndUnit(text).second;
    if (!unit.empty() && findUnit(Dimension::Pressure, unit) != nullptr && !arguments.has(option + "-pressure")) {
        arguments.options[option + "-pressure"] = {text};
        arguments.options.erase(option);
    }
}

/// "--source 10C,4C" stands for the inlet and the outlet.
void splitStream(Arguments& arguments, const std::string& option) {
    if (!arguments.has(option)) {
        return;
    }
    const std::vector<double> ends = arguments.quantities(option, Dimension::Temperature);
    if (ends.size() != 2) {
        throw Error(Cause::BadInput,
                    Message::tr("--%1 takes the inlet and the outlet temperature, such as 10C,4C.", option));
    }
    arguments.options[option + "-inlet"] = {allDigits(ends[0]) + "K"};
    arguments.options[option + "-outlet"] = {allDigits(ends[1]) + "K"};
}

bool isStreamEnd(std::string_view key) {
    return key.ends_with("-inlet") || key.ends_with("-outlet");
}

PlantOptions plantOptionsOf(Arguments& arguments, const std::string& swept) {
    PlantOptions options{.swept = swept};
    for (const std::string key : {"layout", "glide", "upper"}) {
        if (arguments.has(key)) {
            options.words[key] = arguments.text(key);
        }
    }
    for (const PlantParameter& parameter : plantParameters()) {
        const std::string key(parameter.key);
        if (key == swept) { // whether it is zero or absent decides what else applies
            options.numbers[key] = std::max(arguments.quantity("from", parameter.dimension),
                                            arguments.quantity("to", parameter.dimension));
        } else if (isRuleWord(arguments.text(key))) {
            options.words[key] = arguments.text(key);
        } else if (arguments.has(key)) {
            options.numbers[key] = arguments.quantity(key, parameter.dimension);
        }
    }
    if (arguments.has("map")) {
        options.map = mapOf(arguments, arguments.fluid(arguments.words.front()));
    }
    return options;
}

/// Empty if the options do more than change numbers that the session's cycle uses.
std::optional<Duty> amendedDuty(Arguments& arguments, const Session& session, const std::string& swept) {
    Duty duty{session.cycle, arguments.model(), session.upperFluid, arguments.reference()};
    const auto has = [&](const std::string& option) { return arguments.has(option); };
    const bool hasUpperFluid = layoutNamed(duty.spec.layout).hasUpperFluid;
    if (std::ranges::any_of(mapOptions(), has, &Option::name) || has("layout") || has("map") ||
        (has("upper") && !hasUpperFluid)) {
        return std::nullopt;
    }
    for (const PlantParameter& parameter : plantParameters()) {
        const std::string key(parameter.key);
        const bool isRule = has(key) && splitNumberAndUnit(arguments.text(key)).first.empty();
        if ((has(key) || key == swept) && (isRule || !parameter.applies(duty.spec))) {
            return std::nullopt;
        }
        if (has(key)) {
            parameter.field.set(duty.spec, arguments.quantity(key, parameter.dimension));
        }
    }
    duty.spec.glide = has("glide") ? fromKey(glideKeys, arguments.text("glide")) : duty.spec.glide;
    duty.upper = has("upper") ? arguments.fluid(arguments.text("upper")) : duty.upper;
    duty.upper = hasUpperFluid ? duty.upper : std::nullopt;
    return duty;
}

} // namespace

std::vector<Option> cycleOptions() {
    std::vector<Option> options{
        {"layout", "single (default), flash-tank, intercooler, economizer, cascade, booster, booster-parallel, "
                   "booster-ejector, ejector, or plant for readings"},
        {"glide", "What --evap and --cond mean for a blend: dew (default), mean or bubble"},
        {"upper", "A cascade's upper fluid"},
        {"source", "The source's inlet and outlet temperature, such as 10C,4C, in place of --evap"},
        {"sink", "The sink's, in place of --cond or --gas-cooler-exit"},
        {"map", "A file of compressor maps, in place of --eta and the size"}};
    std::ranges::copy(mapOptions(), std::back_inserter(options));
    static const std::map<std::string_view, std::string> more{
        {"high-pressure", ", or optimal (default)"},
        {"middle-pressure", ", or geometric (default) or optimal"},
        {"receiver", " (38bar), or optimal or geometric"},
        {"superheat", " (5K)"},
        {"subcool", " (0K), or auto with a sink"},
        {"pinch-source", " (5K)"},
        {"pinch-sink", " (5K)"},
        {"eta", " (0.7)"},
        {"ejector-eta", " (0.25)"},
        {"capacity", " of the main evaporator (1kW)"},
        {"capacity-low", " of a booster (0kW)"},
        {"evap-low", " temperature"},
        {"approach", " (5K)"},
        {"circulation", " of a flooded evaporator"},
        {"desuperheater", " temperature"},
        {"heat-loss", ", as a fraction of the power"},
        {"suction-temp", " temperature, in place of --superheat"},
        {"discharge-temp", " temperature"},
        {"liquid-temp", " temperature, in place of --subcool"}};
    for (const PlantParameter& parameter : plantParameters()) {
        if (!isStreamEnd(parameter.key)) {
            options.push_back(
                {std::string(parameter.key),
                 plainEnglish(parameter.label) + (more.contains(parameter.key) ? more.at(parameter.key) : "")});
        }
    }
    return options;
}

std::vector<Option> withCycleOptions(std::vector<Option> options) {
    const std::vector<Option> shared = cycleOptions();
    options.insert(options.end(), shared.begin(), shared.end());
    return options;
}

bool describesCycle(const Arguments& arguments) {
    const std::vector<Option> options = cycleOptions();
    return std::any_of(options.begin(), options.end(),
                       [&](const Option& option) { return arguments.has(option.name); });
}

Duty dutyOf(Arguments& arguments, const std::string& swept) {
    acceptPressureAsLevel(arguments, "evap");
    acceptPressureAsLevel(arguments, "cond");
    splitStream(arguments, "source");
    splitStream(arguments, "sink");
    if (const Session* session = arguments.session()) {
        if (const std::optional<Duty> amended = amendedDuty(arguments, *session, swept)) {
            return *amended;
        }
        tell(Message::tr("These options describe a new cycle; the session's own is not used."), arguments.units());
    }
    Messages remarks;
    Duty duty{plantSpecOf(plantOptionsOf(arguments, swept), remarks), arguments.model(), {}, arguments.reference()};
    std::ranges::for_each(remarks, [&](const Message& remark) { tell(remark, arguments.units()); });
    if (!duty.spec.usesMap()) {
        std::ranges::for_each(mapOptions(), [&](const Option& option) { arguments.forbid(option.name); });
    }
    if (arguments.has("upper")) {
        duty.upper = arguments.fluid(arguments.text("upper"));
    }
    return duty;
}

} // namespace dewline
