#include "app/cli/commands.h"
#include "app/cli/output.h"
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

/// Words that stand for a rule are taken out of the arguments.
bool takeWord(Arguments& arguments, const std::string& option, std::string_view word) {
    return lowered(arguments.text(option)) == word && arguments.options.erase(option) > 0;
}

PressureRule takeRule(Arguments& arguments, const std::string& option, PressureRule otherwise) {
    if (takeWord(arguments, option, "optimal")) {
        return PressureRule::Optimal;
    }
    return takeWord(arguments, option, "geometric") ? PressureRule::Geometric : otherwise;
}

using Has = std::function<bool(const std::string&)>;

void chooseSides(Arguments& arguments, const Has& has, PlantSpec& spec) {
    const auto by = [&](const std::string& stream, const std::string& pressure) {
        if (has(stream) || has("pinch-" + stream) || has(stream + "-inlet") || has(stream + "-outlet")) {
            spec.isMeasured() ? arguments.forbid(stream) : arguments.require(stream);
            return SetBy::Stream;
        }
        return has(pressure) ? SetBy::Pressure : SetBy::Temperature;
    };
    spec.evaporator.by = by("source", "evap-pressure");
    spec.condenser.by = by("sink", "cond-pressure");
    spec.evaporator.exitBy = has("suction-temp") ? ExitBy::Temperature : ExitBy::Difference;
    spec.condenser.exitBy = has("liquid-temp") ? ExitBy::Temperature : ExitBy::Difference;
    if (takeWord(arguments, "subcool", "auto")) {
        spec.condenser.exitBy = ExitBy::Pinch;
        if (spec.liquidBy() != ExitBy::Pinch) {
            throw Error(Cause::BadInput, Message::tr("--subcool auto needs a condenser that is set by its --sink."));
        }
    }
}

/// The switches follow from which options are there.
PlantSpec switchesOf(Arguments& arguments, const Has& has) {
    PlantSpec spec;
    const bool hasReadings = has("discharge-temp") || (has("suction-temp") && has("liquid-temp") &&
                                                       has("evap-pressure") && has("cond-pressure") && !has("eta"));
    const std::string name = lowered(arguments.text("layout", hasReadings ? "plant" : "single"));
    const Layout& layout = layoutNamed(name == "transcritical" ? "single" : name);
    spec.layout = layout.key;
    spec.glide = fromKey(glideKeys, arguments.text("glide", "dew"));
    spec.gasCooler.isUsed = name == "transcritical" || has("gas-cooler-exit") || has("high-pressure");
    spec.gasCooler.isOptimised =
        (spec.coolsGas() && takeWord(arguments, "high-pressure", "optimal")) || !has("high-pressure");
    chooseSides(arguments, has, spec);
    if (layout.hasMiddlePressure) {
        spec.middle.rule = takeRule(arguments, "middle-pressure",
                                    has("middle-pressure") ? PressureRule::Given : PressureRule::Geometric);
    } else if (layout.hasReceiver) {
        spec.receiver.rule = takeRule(arguments, "receiver", PressureRule::Given);
    }
    for (const auto& [option, sizing] : {std::pair("heating-capacity", Sizing::Heating),
                                         {"mass-flow", Sizing::MassFlow},
                                         {"displacement", Sizing::Displacement}}) {
        spec.size.by = has(option) ? sizing : spec.size.by;
    }
    return spec;
}

void readNumbers(const Arguments& arguments, const std::string& swept, PlantSpec& spec) {
    for (const PlantParameter& parameter : plantParameters()) {
        const std::string key(parameter.key);
        if (key == swept) { // whether it is zero or absent decides what else applies
            parameter.field.set(spec, std::max(arguments.quantity("from", parameter.dimension),
                                               arguments.quantity("to", parameter.dimension)));
        } else if (arguments.has(key)) {
            parameter.field.set(spec, arguments.quantity(key, parameter.dimension));
        } else if (parameter.field.isOptional) {
            parameter.field.set(spec, std::nullopt);
        }
    }
}

/// What the plant has no use for is refused, and what has no default is required.
void checkUse(const Arguments& arguments, const std::string& swept, const PlantSpec& spec) {
    const bool hasIdleLowLevel = layoutNamed(spec.layout).hasReceiver && !spec.hasSecondLoad();
    for (const PlantParameter& parameter : plantParameters()) {
        const std::string key(parameter.key);
        const bool isLevel =
            parameter.dimension == Dimension::Temperature || parameter.dimension == Dimension::Pressure;
        if (parameter.applies(spec)) {
            if (isLevel && !parameter.field.isOptional && key != "receiver" && key != swept) {
                arguments.require(key);
            }
        } else if (hasIdleLowLevel && arguments.has(key) && (key == "evap-low" || key == "desuperheater")) {
            arguments.require("capacity-low");
            tell(Message::tr("With no load at the low level, --%1 has no effect.", key), arguments.units());
        } else if (key != "subcool" || spec.condenser.subcooling != 0) {
            arguments.forbid(key);
        }
    }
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
    Duty duty{
        switchesOf(arguments, [&](const std::string& option) { return arguments.has(option) || option == swept; }),
        arguments.model(),
        {},
        arguments.reference()};
    PlantSpec& spec = duty.spec;
    if (arguments.has("map")) {
        spec.compressors.map = mapOf(arguments, arguments.fluid(arguments.words.front()));
    }
    if (!spec.usesMap()) {
        arguments.forbid("map");
        std::ranges::for_each(mapOptions(), [&](const Option& option) { arguments.forbid(option.name); });
    }
    readNumbers(arguments, swept, spec);
    checkUse(arguments, swept, spec);
    if (!spec.usesGlide() && !duty.needsBaseline()) {
        arguments.forbid("glide");
    }
    if (layoutNamed(spec.layout).hasUpperFluid) {
        arguments.require("upper");
        duty.upper = arguments.fluid(arguments.text("upper"));
    } else {
        arguments.forbid("upper");
    }
    return duty;
}

} // namespace dewline
