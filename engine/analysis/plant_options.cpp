#include "engine/analysis/plant_options.h"

#include "engine/analysis/duty.h"
#include "engine/cycles/layouts.h"
#include "engine/cycles/plant_parameters.h"

namespace dewline {
namespace {

class SpecReader {
public:
    explicit SpecReader(PlantOptions options) : _options(std::move(options)) {}

    PlantSpec read(Messages& remarks) {
        chooseLayout();
        chooseSides();
        chooseRules();
        _spec.compressors.map = _options.map;
        if (_options.map && !_spec.usesMap()) {
            refuseAsIdle("map");
        }
        readNumbers();
        checkUse(remarks);
        if (!_spec.usesGlide() && !Duty{_spec}.needsBaseline()) {
            forbid("glide");
        }
        layoutNamed(_spec.layout).hasUpperFluid ? require("upper") : forbid("upper");
        return _spec;
    }

private:
    [[nodiscard]] bool has(const std::string& key) const {
        return _options.numbers.contains(key) || _options.words.contains(key);
    }

    [[nodiscard]] std::string word(const std::string& key, const std::string& otherwise) const {
        return _options.words.contains(key) ? lowered(_options.words.at(key)) : otherwise;
    }

    bool takeWord(const std::string& key, std::string_view wanted) {
        return word(key, "") == wanted && _options.words.erase(key) > 0;
    }

    void require(const std::string& key) const {
        if (!has(key)) {
            refuseAsMissing(key);
        }
    }

    void forbid(const std::string& key) const {
        if (has(key) && key != _options.swept) {
            refuseAsIdle(key);
        }
    }

    void chooseLayout() {
        const bool hasReadings = has("discharge-temp") || (has("suction-temp") && has("liquid-temp") &&
                                                           has("evap-pressure") && has("cond-pressure") && !has("eta"));
        const std::string name = word("layout", hasReadings ? "plant" : "single");
        _spec.layout = layoutNamed(name == "transcritical" ? "single" : name).key;
        _spec.glide = fromKey(glideKeys, word("glide", "dew"));
        _spec.gasCooler.isUsed = name == "transcritical" || has("gas-cooler-exit") || has("high-pressure");
        _spec.gasCooler.isOptimised =
            (_spec.coolsGas() && takeWord("high-pressure", "optimal")) || !has("high-pressure");
    }

    [[nodiscard]] SetBy setBy(const std::string& stream, const std::string& pressure) const {
        const bool hasInlet = has(stream + "-inlet");
        const bool hasOutlet = has(stream + "-outlet");
        if (!hasInlet && !hasOutlet && !has("pinch-" + stream)) {
            return has(pressure) ? SetBy::Pressure : SetBy::Temperature;
        }
        if (_spec.isMeasured() == (hasInlet && hasOutlet)) {
            _spec.isMeasured() ? refuseAsIdle(stream) : refuseAsMissing(stream);
        }
        return SetBy::Stream;
    }

    void chooseSides() {
        _spec.evaporator.by = setBy("source", "evap-pressure");
        _spec.condenser.by = setBy("sink", "cond-pressure");
        _spec.evaporator.exitBy = has("suction-temp") ? ExitBy::Temperature : ExitBy::Difference;
        _spec.condenser.exitBy = has("liquid-temp") ? ExitBy::Temperature : ExitBy::Difference;
        if (takeWord("subcool", "auto")) {
            _spec.condenser.exitBy = ExitBy::Pinch;
            if (_spec.liquidBy() != ExitBy::Pinch) {
                throw Error(Cause::BadInput,
                            Message::tr("--subcool auto needs a condenser that is set by its --sink."));
            }
        }
    }

    PressureRule takeRule(const std::string& key, PressureRule otherwise) {
        if (takeWord(key, "optimal")) {
            return PressureRule::Optimal;
        }
        return takeWord(key, "geometric") ? PressureRule::Geometric : otherwise;
    }

    void chooseRules() {
        const Layout& layout = layoutNamed(_spec.layout);
        if (layout.hasMiddlePressure) {
            _spec.middle.rule =
                takeRule("middle-pressure", has("middle-pressure") ? PressureRule::Given : PressureRule::Geometric);
        } else if (layout.hasReceiver) {
            _spec.receiver.rule = takeRule("receiver", PressureRule::Given);
        }
        for (const auto& [key, sizing] : {std::pair("heating-capacity", Sizing::Heating),
                                          {"mass-flow", Sizing::MassFlow},
                                          {"displacement", Sizing::Displacement}}) {
            _spec.size.by = has(key) ? sizing : _spec.size.by;
        }
    }

    void readNumbers() {
        for (const PlantParameter& parameter : plantParameters()) {
            const std::string key(parameter.key);
            if (_options.words.contains(key)) {
                throw Error(Cause::BadInput,
                            Message::tr("--%1 cannot be “%2” in this plant.", key, excerpt(_options.words.at(key))));
            }
            if (has(key)) {
                parameter.field.set(_spec, _options.numbers.at(key));
            } else if (parameter.field.isOptional) {
                parameter.field.set(_spec, std::nullopt);
            }
        }
    }

    void checkUse(Messages& remarks) const {
        const bool hasIdleLowLevel = layoutNamed(_spec.layout).hasReceiver && !_spec.hasSecondLoad();
        for (const PlantParameter& parameter : plantParameters()) {
            const std::string key(parameter.key);
            const bool isLevel =
                parameter.dimension == Dimension::Temperature || parameter.dimension == Dimension::Pressure;
            if (parameter.applies(_spec)) {
                if (isLevel && !parameter.field.isOptional && key != "receiver") {
                    require(key);
                }
            } else if (hasIdleLowLevel && has(key) && key != _options.swept &&
                       (key == "evap-low" || key == "desuperheater")) {
                require("capacity-low");
                remarks.push_back(Message::tr("With no load at the low level, --%1 has no effect.", key));
            } else if (key != "subcool" || _spec.condenser.subcooling != 0) {
                forbid(key);
            }
        }
    }

    PlantOptions _options;
    PlantSpec _spec;
};

} // namespace

bool isRuleWord(std::string_view text) {
    const std::string word = lowered(text);
    return word == "optimal" || word == "geometric" || word == "auto";
}

PlantSpec plantSpecOf(PlantOptions options, Messages& remarks) {
    return SpecReader(std::move(options)).read(remarks);
}

void refuseAsMissing(const std::string& option) {
    throw Error(Cause::BadInput, Message::tr("--%1 is needed here.", option));
}

Message idleOption(const std::string& option) {
    return Message::tr("--%1 has no effect with the other options given; leave it out.", option);
}

void refuseAsIdle(const std::string& option) {
    throw Error(Cause::BadInput, idleOption(option));
}

} // namespace dewline
