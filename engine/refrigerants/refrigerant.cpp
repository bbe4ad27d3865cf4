#include "engine/refrigerants/refrigerant.h"

#include <algorithm>
#include <cmath>

namespace dewline {
namespace {

double checkedTotal(const std::vector<Share>& shares) {
    if (shares.size() > maxComponents) {
        throw Error(Cause::BadInput,
                    Message::tr("A blend can have up to %1 components, not %2.", maxComponents, shares.size()));
    }
    double total = 0;
    for (auto share = shares.begin(); share != shares.end(); ++share) {
        const std::string& name = share->substance->name;
        if (std::any_of(shares.begin(), share, [&](const Share& other) { return other.substance->name == name; })) {
            throw Error(Cause::BadInput, Message::tr("%1 is in the blend twice; give each component once.", name));
        }
        if (!(share->amount >= 0) || !std::isfinite(share->amount)) {
            throw Error(Cause::BadInput, Message::tr("The share of %1 must be between 0 and 100 %.", name));
        }
        total += share->amount;
    }
    // Room for shares that were rounded, such as three of 33.33.
    if (std::abs(total - 1) > 2.5e-4 && std::abs(total - 100) > 2.5e-2) {
        throw Error(Cause::BadInput,
                    Message::tr("The shares add up to %1; they must add up to 100 (percent) or 1 (fractions).", total));
    }
    return total;
}

} // namespace

Refrigerant::Refrigerant(const SubstancePointer& substance) : Refrigerant({{substance, 1}}, Basis::Mole) {}

Refrigerant::Refrigerant(const std::vector<Share>& shares, Basis basis, std::string name, std::string safetyClass)
    : _name(std::move(name)), _safetyClass(std::move(safetyClass)) {
    const double total = checkedTotal(shares);
    double moles = 0;
    std::vector<std::string> parts;
    for (const auto& [substance, amount] : shares) {
        if (amount > 1e-12 * total) {
            moles += _moleFractions.at(size()) = basis == Basis::Mass ? amount / substance->molarMass : amount;
            _components.push_back(substance);
            parts.push_back(substance->name + ":" + shortDigits(100 * amount / total, 6));
        }
    }
    for (std::size_t i = 0; i < size(); ++i) {
        _moleFractions.at(i) /= moles;
        _molarMass += _moleFractions.at(i) * component(i).molarMass;
    }
    if (_name.empty()) {
        _name = isPure() ? component(0).name : joined(parts, ",") + (basis == Basis::Mole ? " (mole)" : "");
    }
    if (isPure()) {
        _safetyClass = component(0).environment.safetyClass;
    }
}

bool Refrigerant::hasReferenceEquation() const {
    return std::all_of(_components.begin(), _components.end(),
                       [](const auto& one) { return one->equation.has_value(); });
}

std::optional<std::size_t> Refrigerant::indexOf(std::string_view componentName) const {
    for (std::size_t i = 0; i < size(); ++i) {
        if (component(i).name == componentName) {
            return i;
        }
    }
    return std::nullopt;
}

PerComponent Refrigerant::toMassFractions(const PerComponent& moleFractions) const {
    PerComponent result{};
    double total = 0;
    for (std::size_t i = 0; i < size(); ++i) {
        total += result.at(i) = moleFractions.at(i) * component(i).molarMass;
    }
    for (double& fraction : result) {
        fraction /= total;
    }
    return result;
}

PerComponent Refrigerant::fractions(Basis basis) const {
    return basis == Basis::Mass ? massFractions() : _moleFractions;
}

Limits Refrigerant::limits() const {
    Limits result;
    for (std::size_t i = 0; i < size(); ++i) {
        const Limits& own = component(i).limits;
        result.lowestTemperature += _moleFractions.at(i) * own.lowestTemperature;
        result.highestTemperature += _moleFractions.at(i) * own.highestTemperature;
        result.highestPressure += _moleFractions.at(i) * own.highestPressure;
    }
    return result;
}

Message Refrigerant::describe(Basis basis) const {
    const PerComponent shares = fractions(basis);
    std::vector<std::string> names;
    Messages percentages;
    for (std::size_t i = 0; i < size(); ++i) {
        names.push_back(component(i).name);
        percentages.push_back(Message::number(100 * shares.at(i), 4));
    }
    const Message amounts = Message::list(percentages, "/");
    return basis == Basis::Mass ? Message::tr("%1, %2 % by mass", joined(names, "/"), amounts)
                                : Message::tr("%1, %2 % by mole", joined(names, "/"), amounts);
}

Message Refrigerant::title() const {
    if (isPure()) {
        return Message::literal(_name);
    }
    return _name.find(':') != std::string::npos ? describe() : Message::tr("%1 (%2)", _name, describe());
}

Message Refrigerant::shortTitle() const {
    const Basis basis = _name.ends_with("(mole)") ? Basis::Mole : Basis::Mass;
    return _name.find(':') != std::string::npos ? describe(basis) : Message::literal(_name);
}

Refrigerant Refrigerant::withFractions(const PerComponent& fractions, Basis basis) const {
    std::vector<Share> shares;
    for (std::size_t i = 0; i < size(); ++i) {
        shares.push_back({_components[i], fractions.at(i)});
    }
    return {shares, basis};
}

} // namespace dewline
