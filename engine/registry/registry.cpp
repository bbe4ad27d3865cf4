#include "engine/registry/registry.h"

#include "engine/core/recent.h"

namespace dewline {

bool ModelInfo::gives(Property property) const {
    return scope == Scope::Complete || property <= Property::Volume || property == Property::Compressibility ||
           (scope == Scope::Caloric && about(property).hasArbitraryZero());
}

const ModelInfo& modelInfo(std::string_view key) {
    return entryByKey(allModels(), key);
}

SourcePointer prepareOnce(const Refrigerant& refrigerant, const ModelChoice& choice,
                          std::optional<ReferenceState> reference, Tracing tracing) {
    const ModelInfo& info = modelInfo(choice.family);
    if (!choice.fluid.empty() && !refrigerant.indexOf(choice.fluid)) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 was fitted to %2, not to %3.", choice.title(), choice.fluid, refrigerant.name()),
                    "model");
    }
    ModelChoice own = choice.forRefrigerant(refrigerant);
    const bool isForOtherPairs = !choice.name.empty() && own.interactions.empty() && !choice.interactions.empty();
    own.range = isForOtherPairs && own.constants.empty() ? std::nullopt : own.range;
    ModelRequest request{refrigerant, own, reference, {std::string(info.key), own.key(), own.title()}, tracing};
    if (isForOtherPairs) {
        request.provenance.warnings.push_back(
            Message::tr("%1 names a pair that is not in %2.", choice.key(), refrigerant.name()));
    } else if (own.range) {
        request.provenance.debts.push_back(
            Message::tr("The constants of %1 come from a fit, and not from its paper.", own.title()));
    }
    if (!info.source.empty()) {
        request.provenance.sources.push_back(info.source);
    }
    for (const SubstancePointer& substance : refrigerant.components()) {
        addOnce(request.provenance.warnings, substance->estimates);
    }
    return info.prepare(request);
}

SourcePointer prepare(const Refrigerant& refrigerant, const ModelChoice& choice,
                      std::optional<ReferenceState> reference) {
    using Key = std::tuple<Refrigerant, ModelChoice, std::optional<ReferenceState>>;
    static Recent<Key, SourcePointer> recent(300); // room for the whole catalogue
    return recent.get({refrigerant, choice, reference}, [&] { return prepareOnce(refrigerant, choice, reference); });
}

void requirePairsIn(const ModelChoice& choice, const std::vector<Refrigerant>& refrigerants) {
    if (const std::optional<Message> foreign = choice.foreignPair(refrigerants)) {
        throw Error(Cause::BadInput, *foreign, "model");
    }
}

SourcePointer prepareAsNamed(const Refrigerant& refrigerant, const ModelChoice& choice, std::string_view reference) {
    requirePairsIn(choice, {refrigerant});
    return prepare(refrigerant, choice,
                   reference.empty() ? std::nullopt : std::optional(fromKey(referenceStateKeys, reference)));
}

FluidPointer asFluid(const SourcePointer& source) {
    const Fluid* fluid = Fluid::behind(*source);
    if (fluid == nullptr) {
        throw Error(
            Cause::NotCovered,
            Message::tr(
                "%1 is a partial model; cycles, comparisons and phase diagrams need the reference equation or a cubic.",
                source->provenance().modelTitle),
            "model");
    }
    return {source, fluid};
}

FluidPointer prepareFluid(const Refrigerant& refrigerant, const ModelChoice& choice,
                          std::optional<ReferenceState> reference) {
    return asFluid(prepare(refrigerant, choice, reference));
}

FluidPointer referenceFluid(const Refrigerant& refrigerant, std::optional<ReferenceState> reference) {
    return refrigerant.hasReferenceEquation() ? prepareFluid(refrigerant, {}, reference) : nullptr;
}

std::optional<double> vapourPressureOf(const FluidPointer& reference, double temperature) {
    const std::optional<State> state = reference ? reference->tryFlash(givenT(temperature), givenQ(1)) : std::nullopt;
    return state ? std::optional(state->pressure) : std::nullopt;
}

std::optional<Message> whyNot(const Refrigerant& refrigerant, const ModelChoice& choice) {
    try {
        prepare(refrigerant, choice);
        return std::nullopt;
    } catch (const Error& error) {
        return error.message();
    }
}

} // namespace dewline
