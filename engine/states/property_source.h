#pragma once

#include "engine/states/state.h"
#include "engine/transport/transport_method.h"

namespace dewline {

enum class ReferenceState { Iir, Ashrae, Nbp, Triple };
inline constexpr Keys<ReferenceState, 4> referenceStateKeys{{{ReferenceState::Iir, "iir"},
                                                             {ReferenceState::Ashrae, "ashrae"},
                                                             {ReferenceState::Nbp, "nbp"},
                                                             {ReferenceState::Triple, "triple"}}};

Message referenceStateName(ReferenceState reference);
Message referenceStateDefinition(ReferenceState reference);

/// All that a model can say of one state, in SI per kilogram. What it cannot say is empty.
struct Properties {
    Phase phase = Phase::Vapour;
    std::array<std::optional<double>, propertyCount> values{};
    std::optional<Split> split = {};
    Messages warnings = {};
    Messages notes = {}; ///< What is good to know and no cause for doubt, such as why a value is missing.
    std::array<TransportMethod, propertyCount> methods{}; ///< Read them with methodOf().

    std::optional<double>& operator[](Property property) { return values[static_cast<std::size_t>(property)]; }
    const std::optional<double>& operator[](Property property) const {
        return values[static_cast<std::size_t>(property)];
    }

    /// How a viscosity, conductivity, Prandtl number or surface tension was obtained. Empty for any other property,
    /// and where there is no value.
    [[nodiscard]] std::optional<TransportMethod> methodOf(Property property) const;
    /// The phase in words, such as "saturated liquid".
    [[nodiscard]] Message phaseName() const;
};

/// A value that a model was made to have at one temperature, and so cannot be judged by.
struct TiedValue {
    Property property; ///< The density, the enthalpy or the entropy.
    double temperature, value;
};

/// Which model gives the answers, and what holds for all of them: for titles and exports.
struct Provenance {
    std::string family;   ///< The kind of model, such as "pr".
    std::string modelKey; ///< With its options, or the name that it was saved under.
    Message modelTitle;
    std::vector<std::string> sources = {};
    Messages warnings = {}; ///< Those that hold for every state.
    Messages notes = {};    ///< Likewise.
    std::vector<TiedValue> ties = {};
    Messages debts = {}; ///< What it has from the reference model, which a comparison with that should say.
};

/// The top of a complete model's phase boundary. For a pure fluid all three are one point.
struct DomeTop {
    State critical;
    State cricondentherm; ///< The warmest point.
    State cricondenbar;   ///< The point of highest pressure.
};

/// A refrigerant under any model, complete or partial. It is immutable, and may be shared between threads.
class PropertySource {
public:
    PropertySource(Refrigerant refrigerant, Provenance provenance)
        : _refrigerant(std::move(refrigerant)), _provenance(std::move(provenance)) {}
    PropertySource(const PropertySource&) = default;
    PropertySource& operator=(const PropertySource&) = delete;
    virtual ~PropertySource() = default;

    [[nodiscard]] const Refrigerant& refrigerant() const { return _refrigerant; }
    [[nodiscard]] const Provenance& provenance() const { return _provenance; }

    /// All that the model gives of the state that two inputs fix, in either order. Where it has no such state, it
    /// throws an Error that says why, and what the model does cover.
    [[nodiscard]] virtual Properties lookUp(Input first, Input second) const = 0;
    /// The range in which answers come without a warning of extrapolation.
    [[nodiscard]] virtual Limits limits() const = 0;
    /// Where h and s count from. Empty for a model without enthalpy and entropy.
    [[nodiscard]] virtual std::optional<ReferenceState> referenceState() const { return std::nullopt; }
    /// Empty for a model without a phase equilibrium of its own.
    [[nodiscard]] virtual std::optional<DomeTop> domeTop() const { return std::nullopt; }
    /// False if it only takes a vapour pressure from elsewhere, to tell liquid from vapour.
    [[nodiscard]] virtual bool hasOwnVapourPressure() const { return true; }
    /// The provenance's sources, and those of transport properties where the model gives any.
    [[nodiscard]] virtual std::vector<std::string> citations() const { return _provenance.sources; }

    /// As lookUp(), but empty where that throws.
    [[nodiscard]] std::optional<Properties> tryLookUp(Input first, Input second) const;
    /// Fluid, composition, model and reference state: what every export states.
    [[nodiscard]] Messages describe() const;

protected:
    void setProvenance(Provenance provenance) { _provenance = std::move(provenance); }

private:
    Refrigerant _refrigerant;
    Provenance _provenance;
};

using SourcePointer = std::shared_ptr<const PropertySource>;

} // namespace dewline
