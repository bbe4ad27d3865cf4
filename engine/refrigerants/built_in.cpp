#include "engine/refrigerants/built_in.h"

#include "engine/core/memo.h"
#include "engine/refrigerants/catalogue.h"
#include "engine/refrigerants/chemical_names.h"
#include "engine/refrigerants/constants_files.h"

#include <algorithm>

namespace dewline {
namespace {

/// R11, R12, R22 … R1234yf: by number, as handbooks list them.
bool comesBefore(const Refrigerant& a, const Refrigerant& b) {
    const auto rank = [](const std::string& name) {
        const std::size_t start = name.find_first_of("0123456789");
        const int number = name == "R13I1" ? 13 : std::stoi(name.substr(start));
        return std::pair(number, std::string_view(name));
    };
    return rank(a.name()) < rank(b.name());
}

/// The entries of a list of refrigerants, by each of their names.
using NameIndex = std::map<std::string, JsonReader>;

const NameIndex& substanceIndex() {
    static const NameIndex index = [] {
        NameIndex result;
        for (const JsonReader& entry : JsonReader::embedded("substances.json")["substances"].items()) {
            std::vector<std::string> names = entry["other_names"].texts();
            names.insert(names.end(), {entry["name"].text(), entry["cas"].text()});
            for (const std::string& name : names) {
                result.emplace(comparableName(name), entry);
            }
        }
        result.erase("");
        return result;
    }();
    return index;
}

const NameIndex& blendIndex() {
    static const NameIndex index = [] {
        NameIndex result;
        for (const JsonReader& entry : JsonReader::embedded("blends.json")["blends"].items()) {
            result.emplace(comparableName(entry["name"].text()), entry);
        }
        result.emplace("r507", result.at("r507a")); // as the trade calls it
        return result;
    }();
    return index;
}

Refrigerant readBlend(const JsonReader& entry) {
    const std::vector<std::string> names = entry["components"].texts();
    const std::vector<double> percentages = entry["mass_percent"].numbers(names.size());
    std::vector<Share> shares;
    for (std::size_t i = 0; i < names.size(); ++i) {
        shares.push_back({findBuiltIn(comparableName(names[i]))->components().front(), percentages[i]});
    }
    return {shares, Basis::Mass, entry["name"].text(), entry.optionalText("safety_class")};
}

} // namespace

const Refrigerant* findBuiltIn(const std::string& key) {
    static Memo<std::string, Refrigerant> read;
    if (const auto pure = substanceIndex().find(key); pure != substanceIndex().end()) {
        return &read.get(pure->second["name"].text(), [&] { return Refrigerant(readSubstance(pure->second)); });
    }
    if (const auto blend = blendIndex().find(key); blend != blendIndex().end()) {
        return &read.get(blend->second["name"].text(), [&] { return readBlend(blend->second); });
    }
    return nullptr;
}

const Refrigerant* findByChemicalName(std::string_view name) {
    const std::vector<std::string> structures = structuresNamed(name);
    const bool isInChi = name.starts_with("InChI=") || (name.size() == 27 && name[14] == '-');
    if (structures.size() != 1 && !isInChi) {
        return nullptr;
    }
    static const std::map<std::string, std::string> index = [] {
        std::map<std::string, std::string> result;
        for (const JsonReader& entry : JsonReader::embedded("substances.json")["substances"].items()) {
            std::vector<std::string> keys{entry.optionalText("inchi"), entry.optionalText("inchi_key")};
            for (const std::string& other : entry["other_names"].texts()) {
                const std::vector<std::string> meant = structuresNamed(other);
                keys.push_back(meant.size() == 1 ? meant[0] : "");
            }
            for (const std::string& key : keys) {
                result.emplace(key, comparableName(entry["name"].text()));
            }
        }
        return result;
    }();
    const auto found = index.find(isInChi ? std::string(name) : structures[0]);
    return found == index.end() ? nullptr : findBuiltIn(found->second);
}

std::map<std::string, std::string> builtInNames() {
    std::map<std::string, std::string> names;
    for (const NameIndex* index : {&substanceIndex(), &blendIndex()}) {
        for (const auto& [key, entry] : *index) {
            names.emplace(key, entry["name"].text());
        }
    }
    return names;
}

const std::vector<Refrigerant>& allBuiltIn() {
    static const std::vector<Refrigerant> all = [] {
        std::vector<Refrigerant> result;
        for (const auto& [key, name] : builtInNames()) {
            if (key == comparableName(name)) {
                result.push_back(*findBuiltIn(key));
            }
        }
        std::sort(result.begin(), result.end(), comesBefore);
        return result;
    }();
    return all;
}

} // namespace dewline
