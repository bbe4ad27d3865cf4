#pragma once

#include "engine/core/keyed.h"
#include "engine/refrigerants/substance.h"

#include <memory>

namespace dewline {

inline constexpr std::size_t maxComponents = 10;
using PerComponent = std::array<double, maxComponents>;
using SubstancePointer = std::shared_ptr<const Substance>;

enum class Basis { Mass, Mole };
inline constexpr Keys<Basis, 2> basisKeys{{{Basis::Mass, "mass"}, {Basis::Mole, "mole"}}};

struct Share {
    SubstancePointer substance;
    double amount = 0;
};

/// A pure fluid, or a blend of fixed composition.
class Refrigerant {
public:
    explicit Refrigerant(const SubstancePointer& substance);
    /// The shares must add up to 1 or to 100; those of zero are dropped. Without a name, the composition names it.
    Refrigerant(const std::vector<Share>& shares, Basis basis, std::string name = {}, std::string safetyClass = {});

    [[nodiscard]] const std::string& name() const { return _name; }
    /// The number of components.
    [[nodiscard]] std::size_t size() const { return _components.size(); }
    [[nodiscard]] bool isPure() const { return size() == 1; }
    /// Whether every component has one.
    [[nodiscard]] bool hasReferenceEquation() const;
    [[nodiscard]] std::optional<std::size_t> indexOf(std::string_view componentName) const;
    [[nodiscard]] const Substance& component(std::size_t index) const { return *_components.at(index); }
    [[nodiscard]] const std::vector<SubstancePointer>& components() const { return _components; }
    [[nodiscard]] const PerComponent& moleFractions() const { return _moleFractions; }
    [[nodiscard]] PerComponent massFractions() const { return toMassFractions(_moleFractions); }
    /// For any mixture of these components, such as one phase of a wet state.
    [[nodiscard]] PerComponent toMassFractions(const PerComponent& moleFractions) const;
    [[nodiscard]] PerComponent fractions(Basis basis) const;
    /// In kg/mol.
    [[nodiscard]] double molarMass() const { return _molarMass; }
    /// The mole-fraction means of the components' limits.
    [[nodiscard]] Limits limits() const;
    /// ASHRAE 34's class. Empty where none has been assigned; it is never inferred.
    [[nodiscard]] const std::string& safetyClass() const { return _safetyClass; }
    /// The composition in words: "R32/R125, 50/50 % by mass"
    [[nodiscard]] Message describe(Basis basis = Basis::Mass) const;
    /// The name with the composition: "R134a", or "R410A (R32/R125, 50/50 % by mass)".
    [[nodiscard]] Message title() const;
    /// Its name, or describe() for a blend that has none of its own.
    [[nodiscard]] Message shortTitle() const;
    /// The same components in other shares.
    [[nodiscard]] Refrigerant withFractions(const PerComponent& fractions, Basis basis) const;

    bool operator==(const Refrigerant&) const = default;

private:
    std::string _name;
    std::string _safetyClass;
    std::vector<SubstancePointer> _components;
    PerComponent _moleFractions{};
    double _molarMass = 0;
};

} // namespace dewline
