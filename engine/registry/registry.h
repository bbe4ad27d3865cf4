#pragma once

#include "engine/fluid/fluid.h"
#include "engine/registry/model_choice.h"

namespace dewline {

struct Program;

/// What a model is given to prepare one refrigerant from.
struct ModelRequest {
    const Refrigerant& refrigerant;
    const ModelChoice& choice;
    std::optional<ReferenceState> reference;
    Provenance provenance; ///< Filled in with what all models share.
    Tracing tracing = Tracing::Fine;
};

/// One model, as the pickers, the command line and the files know it.
struct ModelInfo {
    enum class Scope { Complete, Volumetric, Caloric };

    std::string_view key;
    Message title;
    Message coverage;
    std::string source;
    Scope scope; ///< A partial model gives T, p and ρ, and if it is caloric also h and s.
    SourcePointer (*prepare)(ModelRequest& request);
    bool isCubic = false;    ///< It takes k_ij and l_ij.
    bool hasOptions = false; ///< It takes +alpha3, +translated and +table1.
    bool needsFile = false;  ///< It has no constants until a model file gives them.
    Program (*asProgram)(const PropertySource& source) =
        nullptr; ///< Of a source that `prepare` gave; null if too large.

    /// Whether the model has values of this property at all.
    [[nodiscard]] bool gives(Property property) const;
};

/// In the order that pickers show them. The list itself is in engine/models/all_models.cpp.
const std::vector<ModelInfo>& allModels();
/// The model of this key, in any case. An unknown key is an Error.
const ModelInfo& modelInfo(std::string_view key);

/// A refrigerant under a model, ready to answer. Recent ones are kept, so asking again is cheap. Throws, with the
/// reason, if the model cannot serve the refrigerant.
SourcePointer prepare(const Refrigerant& refrigerant, const ModelChoice& choice = {},
                      std::optional<ReferenceState> reference = {});
/// Throws if the model's key gives an interaction parameter for a pair that none of these has.
void requirePairsIn(const ModelChoice& choice, const std::vector<Refrigerant>& refrigerants);
/// As prepare(), for a choice that was made for this very refrigerant, so that a pair that it lacks is an Error.
/// `reference` is a key of referenceStateKeys, or empty.
SourcePointer prepareAsNamed(const Refrigerant& refrigerant, const ModelChoice& choice, std::string_view reference);
/// As prepare(), but the result is not kept: for a composition that will not be asked for again. A coarse one lacks the
/// remarks on its pairs.
SourcePointer prepareOnce(const Refrigerant& refrigerant, const ModelChoice& choice = {},
                          std::optional<ReferenceState> reference = {}, Tracing tracing = Tracing::Fine);
/// As prepare(), for work that needs flashes in every phase. Throws for a partial model.
FluidPointer prepareFluid(const Refrigerant& refrigerant, const ModelChoice& choice = {},
                          std::optional<ReferenceState> reference = {});
/// The Fluid that `source` is. Throws for a partial model.
FluidPointer asFluid(const SourcePointer& source);
/// The refrigerant under the reference model. Null if a component has no reference equation.
FluidPointer referenceFluid(const Refrigerant& refrigerant, std::optional<ReferenceState> reference = {});
/// Empty if `reference` is null, or the temperature is outside its saturation curve.
std::optional<double> vapourPressureOf(const FluidPointer& reference, double temperature);

/// Why the model cannot serve the refrigerant. Empty if it can.
std::optional<Message> whyNot(const Refrigerant& refrigerant, const ModelChoice& choice);

} // namespace dewline
