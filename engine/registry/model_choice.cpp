#include "engine/registry/model_choice.h"

#include "engine/refrigerants/catalogue.h"
#include "engine/registry/registry.h"
#include "engine/units/parsing.h"
#include "engine/units/units.h"

namespace dewline {
namespace {

constexpr Keys<bool ModelChoice::*, 3> options{{{&ModelChoice::threeParameterAlpha, "alpha3"},
                                                {&ModelChoice::translatesVolume, "translated"},
                                                {&ModelChoice::usesTableOne, "table1"}}};

bool isPair(const Interaction& interaction, const std::string& first, const std::string& second) {
    return std::minmax(interaction.first, interaction.second) == std::minmax(first, second);
}

/// "k:R32/R125=0.01"
void readInteraction(const std::string& text, ModelChoice& choice) {
    const std::size_t equals = text.find('=');
    const bool isK = text.starts_with("k:");
    std::vector<std::string> names = equals > 2 ? split(text.substr(2, equals - 2), '/') : std::vector<std::string>();
    const std::optional<double> value = readNumber(text.substr(equals + 1));
    if ((!isK && !text.starts_with("l:")) || names.size() != 2 || !value) {
        throw Error(
            Cause::BadInput,
            Message::tr("“%1” is not an interaction parameter; write it like this: pr+k:R32/R125=0.01.", excerpt(text)),
            "model");
    }
    for (std::string& name : names) {
        const Refrigerant* known = Catalogue::builtIn().lookUp(name);
        name = known != nullptr ? known->name() : name;
    }
    Interaction pair = choice.interaction(names[0], names[1]);
    (isK ? pair.k : pair.l) = *value;
    choice.setInteraction(pair);
}

} // namespace

ModelChoice ModelChoice::forRefrigerant(const Refrigerant& refrigerant) const {
    ModelChoice result = *this;
    std::erase_if(result.interactions, [&](const Interaction& pair) {
        return !refrigerant.indexOf(pair.first) || !refrigerant.indexOf(pair.second);
    });
    return result;
}

ModelChoice ModelChoice::fromKey(std::string_view key) {
    const std::vector<std::string> parts = split(key, '+');
    const ModelInfo& info = modelInfo(parts.front());
    ModelChoice choice{std::string(info.key)};
    for (std::size_t i = 1; i < parts.size(); ++i) {
        if (info.isCubic && parts[i].find('=') != std::string::npos) {
            readInteraction(parts[i], choice);
            continue;
        }
        if (!info.hasOptions) {
            throw Error(Cause::BadInput,
                        Message::tr("Only srk, pr and sw take options such as “%1”.", excerpt(parts[i])), "model");
        }
        choice.*dewline::fromKey(options, parts[i]) = true;
    }
    return choice;
}

std::string ModelChoice::familyKey() const {
    std::string result = family;
    for (const auto& [option, word] : options) {
        result += this->*option ? "+" + std::string(word) : "";
    }
    for (const Interaction& pair : interactions) {
        const std::string names = pair.first + "/" + pair.second + "=";
        result += (pair.k != 0 ? "+k:" + names + allDigits(pair.k) : "") +
                  (pair.l != 0 ? "+l:" + names + allDigits(pair.l) : "");
    }
    return result;
}

Message ModelChoice::title() const {
    Messages details;
    if (!name.empty() && name.find(plainEnglish(modelInfo(family).title)) == std::string::npos) {
        details.push_back(modelInfo(family).title);
    }
    if (threeParameterAlpha) {
        details.push_back(Message::tr("three-parameter α"));
    }
    if (translatesVolume) {
        details.push_back(Message::tr("translated"));
    }
    if (usesTableOne) {
        details.push_back(Message::tr("the paper's constants"));
    }
    for (const Interaction& pair : interactions) {
        const std::string names = pair.first + "/" + pair.second;
        const Message values =
            pair.l == 0 ? Message::tr("k = %1", pair.k) : Message::tr("k = %1, l = %2", pair.k, pair.l);
        const bool isNamed = interactions.size() == 1 && name.find(names) != std::string::npos;
        details.push_back(isNamed ? values : Message::tr("%1 %2", names, values));
    }
    const Message main = name.empty() ? modelInfo(family).title : Message::literal(name);
    return details.empty() ? main : Message::tr("%1 (%2)", main, Message::list(details, "; "));
}

Message ModelChoice::rangeWarning() const {
    return Message::tr("%1 was fitted from %2 to %3, and is extrapolated elsewhere.",
                       name.empty() ? title() : Message::literal(name), kelvin(range.value().lowestTemperature),
                       kelvin(range.value().highestTemperature));
}

const std::vector<double>& ModelChoice::constant(const std::string& key, std::size_t least, std::size_t most) const {
    static const std::vector<double> none;
    const auto found = constants.find(key);
    const std::vector<double>& values = found == constants.end() ? none : found->second;
    if (values.size() < least || values.size() > most) {
        throw Error(Cause::BadInput,
                    Message::tr("This model needs from %1 to %2 numbers under the constant “%3”.", least, most, key),
                    "model");
    }
    return values;
}

Interaction ModelChoice::interaction(const std::string& first, const std::string& second) const {
    const auto found = std::find_if(interactions.begin(), interactions.end(),
                                    [&](const Interaction& one) { return isPair(one, first, second); });
    return found == interactions.end() ? Interaction{first, second} : *found;
}

void ModelChoice::setInteraction(const Interaction& interaction) {
    if (!(std::abs(interaction.k) <= 0.5 && std::abs(interaction.l) <= 0.5) ||
        interaction.first == interaction.second) {
        throw Error(Cause::BadInput,
                    Message::tr("k and l belong to two different components, and must be from −0.5 to 0.5."), "kij");
    }
    std::erase_if(interactions,
                  [&](const Interaction& one) { return isPair(one, interaction.first, interaction.second); });
    if (interaction.k != 0 || interaction.l != 0) {
        interactions.push_back(interaction);
    }
}

std::optional<Message> ModelChoice::foreignPair(const std::vector<Refrigerant>& refrigerants) const {
    const auto isForeign = [&](const Interaction& pair) {
        return std::ranges::none_of(
            refrigerants, [&](const Refrigerant& one) { return one.indexOf(pair.first) && one.indexOf(pair.second); });
    };
    if (!name.empty() || std::ranges::none_of(interactions, isForeign)) {
        return std::nullopt;
    }
    std::vector<std::string> names;
    std::ranges::transform(refrigerants, std::back_inserter(names), &Refrigerant::name);
    return Message::tr("%1 names a pair that is not in %2.", key(), Message::list(names));
}

} // namespace dewline
