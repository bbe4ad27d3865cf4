#include "engine/refrigerants/catalogue.h"

#include "engine/refrigerants/built_in.h"
#include "engine/refrigerants/spellings.h"
#include "engine/units/parsing.h"

#include <algorithm>
#include <mutex>

namespace dewline {

struct Catalogue::Listing {
    std::once_flag made;
    std::vector<Refrigerant> refrigerants;
};

Catalogue::Catalogue() : _listing(std::make_shared<Listing>()) {}

std::string comparableName(std::string_view name) {
    std::string result = lowered(trimmed(name));
    for (const std::string_view dash : {"‐", "‑", "–", "−", "\u00a0"}) {
        result = replaced(std::move(result), dash, "");
    }
    std::erase_if(result, [](char c) { return std::string_view(" -_()").find(c) != std::string_view::npos; });
    const auto startsNumber = [&](std::size_t at) {
        return result.find_first_of("0123456789", at) <= at + 1 && result.size() > at + 1;
    };
    for (const std::string_view prefix :
         {"hcfc", "hcfo", "cfc", "hfc", "hfo", "hco", "pfc", "hc", "freon", "refrigerant"}) {
        if (result.starts_with(prefix) && startsNumber(prefix.size())) {
            return "r" + result.substr(prefix.size());
        }
    }
    return result.starts_with("hfe") ? "re" + result.substr(3) : result;
}

const Catalogue& Catalogue::builtIn() {
    static const Catalogue catalogue = [] {
        Catalogue result;
        result._holdsBuiltIn = true;
        return result;
    }();
    return catalogue;
}

void Catalogue::add(const Refrigerant& refrigerant) {
    const std::string& name = refrigerant.name();
    if (comparableName(name).empty() || name.find_first_of(":,") != std::string::npos) {
        throw Error(Cause::BadInput, Message::tr("A fluid needs a name, without a colon or a comma in it."), "name");
    }
    if (const Refrigerant* other = listedAs(name)) {
        throw Error(Cause::BadInput,
                    Message::tr("The name “%1” is taken by %2; choose another.", excerpt(name), other->name()), "name");
    }
    _byName.emplace(comparableName(name), _added.size());
    if (refrigerant.isPure()) {
        const Substance& substance = refrigerant.component(0);
        for (const std::string& other : substance.otherNames) {
            _byName.emplace(comparableName(other), _added.size());
        }
        if (!substance.cas.empty()) {
            _byName.emplace(comparableName(substance.cas), _added.size());
        }
    }
    _added.push_back(refrigerant);
    _listing = std::make_shared<Listing>(); // a copy of this catalogue keeps the earlier one
}

const std::vector<Refrigerant>& Catalogue::all() const {
    std::call_once(_listing->made, [this] {
        _listing->refrigerants = _holdsBuiltIn ? allBuiltIn() : std::vector<Refrigerant>();
        _listing->refrigerants.insert(_listing->refrigerants.end(), _added.begin(), _added.end());
    });
    return _listing->refrigerants;
}

std::vector<Refrigerant> Catalogue::withReferenceModel() const {
    std::vector<Refrigerant> result;
    std::copy_if(all().begin(), all().end(), std::back_inserter(result),
                 [](const Refrigerant& one) { return one.hasReferenceEquation(); });
    return result;
}

const Refrigerant* Catalogue::byKey(const std::string& key) const {
    if (const auto found = _byName.find(key); found != _byName.end()) {
        return &_added[found->second];
    }
    return _holdsBuiltIn ? findBuiltIn(key) : nullptr;
}

const Refrigerant* Catalogue::listedAs(std::string_view name) const {
    const std::string key = comparableName(name);
    const Refrigerant* found = byKey(key);
    const bool lacksItsR = !key.empty() && key.front() >= '0' && key.front() <= '9';
    return found == nullptr && lacksItsR ? byKey("r" + key) : found;
}

const Refrigerant* Catalogue::lookUp(std::string_view name) const {
    const Refrigerant* found = listedAs(name);
    found = found != nullptr ? found : listedAs(bareName(name));
    return found == nullptr && _holdsBuiltIn ? findByChemicalName(trimmed(name)) : found;
}

const Refrigerant& Catalogue::named(std::string_view name) const {
    if (const Refrigerant* refrigerant = lookUp(name)) {
        return *refrigerant;
    }
    std::map<std::string, std::string> names = _holdsBuiltIn ? builtInNames() : std::map<std::string, std::string>();
    for (const auto& [known, index] : _byName) {
        names.emplace(known, _added[index].name());
    }
    const std::vector<std::string> nearest = nearMisses(bareName(name), names);
    throw Error(Cause::BadInput,
                nearest.empty()
                    ? Message::tr("The fluid “%1” is unknown; “dewline fluids” lists them all.", excerpt(name))
                    : Message::tr("The fluid “%1” is unknown; did you mean %2?", excerpt(name), Message::list(nearest)),
                "fluid");
}

SubstancePointer Catalogue::substance(std::string_view name) const {
    const Refrigerant& refrigerant = named(name);
    if (!refrigerant.isPure()) {
        throw Error(Cause::BadInput, Message::tr("%1 is a blend; name its components instead: %2.", refrigerant.name(),
                                                 refrigerant.describe()));
    }
    return refrigerant.components().front();
}

Refrigerant Catalogue::composed(std::string_view text, Basis basis) const {
    if (text.ends_with("(mole)")) { // as Refrigerant names a molar composition
        text.remove_suffix(6);
        basis = Basis::Mole;
    }
    std::vector<Share> shares;
    for (const std::string& part : split(text, ',')) {
        const std::size_t colon = part.rfind(':');
        const std::optional<double> amount =
            colon == std::string::npos ? std::nullopt : readNumber(replaced(part.substr(colon + 1), "%", ""));
        if (!amount) {
            throw Error(
                Cause::BadInput,
                Message::tr("“%1” is not a component with its share; write a blend like this: R32:68.9,R1234yf:31.1.",
                            excerpt(part)),
                "fluid");
        }
        shares.push_back({substance(part.substr(0, colon)), *amount});
    }
    return {shares, basis};
}

Refrigerant Catalogue::findOrEqualShares(std::string_view text, Basis basis) const {
    const std::vector<std::string> names = split(text, ',');
    if (names.size() == 1 || text.find_first_of(":/[") != std::string_view::npos || lookUp(text) != nullptr) {
        return find(text, basis);
    }
    std::vector<Share> shares;
    shares.reserve(names.size());
    for (const std::string& name : names) {
        shares.push_back({substance(name), 1.0 / static_cast<double>(names.size())});
    }
    return {shares, Basis::Mole};
}

Refrigerant Catalogue::find(std::string_view text, Basis basis) const {
    if (const Refrigerant* known = lookUp(text)) {
        return *known;
    }
    const std::string bare = bareName(text);
    if (const std::optional<SpelledBlend> blend = readSpelledBlend(bare)) {
        return blendOf(*blend, basis);
    }
    return bare.find(':') == std::string::npos ? named(text) : composed(bare, basis);
}

Refrigerant Catalogue::blendOf(const SpelledBlend& blend, Basis basis) const {
    constexpr double rounding = 1e-4; // of a share that was printed with four digits
    std::vector<Share> shares;
    for (std::size_t i = 0; i < blend.names.size(); ++i) {
        shares.push_back({substance(blend.names[i]), blend.amounts[i]});
    }
    Refrigerant result(shares, blend.basis.value_or(basis));
    const Refrigerant* titled = lookUp(blend.title);
    bool isThatOne = titled != nullptr && titled->size() == result.size();
    for (std::size_t i = 0; isThatOne && i < result.size(); ++i) {
        const std::optional<std::size_t> index = titled->indexOf(result.component(i).name);
        isThatOne = index && std::abs(titled->massFractions().at(*index) - result.massFractions().at(i)) < rounding;
    }
    return isThatOne ? *titled : result;
}

} // namespace dewline
