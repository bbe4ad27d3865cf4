#pragma once

#include "engine/states/property_source.h"

#include <variant>

namespace dewline {

class HelmholtzModel;
class TransportModel;
struct Fixed;
struct Prepared;
struct Solution;

/// A coarse envelope is traced in a third of the time. States are as exact from it, since they are solved from the
/// equation, but each takes longer: it is for a composition that is asked for only a few.
enum class Tracing { Fine, Coarse };

/// A refrigerant under a complete model, with its phase envelope traced. Copies are cheap and share that work.
class Fluid final : public PropertySource {
public:
    /// Traces the envelope, and throws if that has no critical point. Without a `transport`, the fluid has no viscosity
    /// or conductivity.
    Fluid(const Refrigerant& refrigerant, std::shared_ptr<const HelmholtzModel> model, Provenance provenance,
          std::shared_ptr<const TransportModel> transport = nullptr, Tracing tracing = Tracing::Fine);

    /// The Fluid that `source` is, or null if that is a partial model. Only for work that takes another method with
    /// each.
    static const Fluid* behind(const PropertySource& source) { return dynamic_cast<const Fluid*>(&source); }

    /// The same fluid with h and s counted from another zero. Throws if that state is outside its range.
    [[nodiscard]] Fluid withReference(ReferenceState reference) const;
    /// The same fluid under other titles and remarks.
    [[nodiscard]] Fluid withProvenance(Provenance provenance) const;

    /// The stable state for any of the inputPairs, in either order, checked against both. Where there is none, it
    /// throws an Error that gives the reason and the valid range.
    [[nodiscard]] State flash(Input first, Input second) const;
    /// As flash(), but a state that does not exist is a Miss, without the cost of an exception. Inputs that have no
    /// meaning still throw.
    [[nodiscard]] std::variant<State, Miss> attempt(Input first, Input second) const;
    /// As attempt(), for callers who do not need the reason.
    [[nodiscard]] std::optional<State> tryFlash(Input first, Input second) const;

    /// Every property of one of this fluid's states, with its warnings and notes.
    [[nodiscard]] Properties properties(const State& state) const;
    /// All reasons to doubt the state, the provenance's standing ones first.
    [[nodiscard]] Messages warnings(const State& state) const;
    /// Those that are not standing ones. It costs little where there are none.
    [[nodiscard]] Messages ownWarnings(const State& state) const;
    /// Whether the state is beyond the equation's stated range, or so cold that a blend may hold a solid.
    [[nodiscard]] bool isExtrapolated(const State& state) const;
    /// Whether the equation has two liquids near the state, so that the properties jump from one to the other.
    [[nodiscard]] bool isNearFold(const State& state) const;

    [[nodiscard]] Properties lookUp(Input first, Input second) const override {
        return properties(flash(first, second));
    }
    [[nodiscard]] Limits limits() const override { return _limits; }
    [[nodiscard]] std::optional<ReferenceState> referenceState() const override { return _reference; }
    [[nodiscard]] std::vector<std::string> citations() const override;
    [[nodiscard]] std::optional<DomeTop> domeTop() const override {
        return DomeTop{critical(), cricondentherm(), cricondenbar()};
    }

    /// Why limits() begins above the refrigerant's own lowest temperature, if it does.
    [[nodiscard]] std::optional<Message> whyRangeIsShort() const;

    /// The equation's own critical point, which may differ a little from the published one.
    [[nodiscard]] State critical() const;
    /// The warmest point of the phase boundary.
    [[nodiscard]] State cricondentherm() const;
    /// The phase boundary's point of highest pressure.
    [[nodiscard]] State cricondenbar() const;
    /// The bubble and dew points in range that have this temperature, pressure, density, enthalpy or entropy.
    [[nodiscard]] std::vector<State> boundaryStates(Input line) const;
    /// A wet state by its distance from the critical point. Unlike T or p, that runs one way along every quality line.
    [[nodiscard]] std::optional<State> atSeparation(double separation, double quality) const;

    /// The equation itself.
    [[nodiscard]] const HelmholtzModel& model() const;

private:
    [[nodiscard]] Fixed toSolver(Input input) const;
    [[nodiscard]] State toState(const Solution& solution) const;
    [[nodiscard]] std::optional<State> anchor(ReferenceState reference) const;
    bool setReference(ReferenceState reference);

    std::shared_ptr<const Prepared> _prepared;
    Limits _limits;
    std::shared_ptr<const TransportModel> _transport;
    double _gasConstant; ///< Per kilogram.
    ReferenceState _reference = ReferenceState::Iir;
    double _enthalpyOffset = 0;
    double _entropyOffset = 0;
};

using FluidPointer = std::shared_ptr<const Fluid>;

} // namespace dewline
