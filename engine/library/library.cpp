#include "engine/library/library.h"

#include "engine/core/recent.h"
#include "engine/fluids/pairs.h"
#include "engine/fluids/paper_constants.h"
#include "engine/library/preparers.h"
#include "engine/partial/hsds_source.h"
#include "engine/partial/ism_source.h"
#include "engine/partial/vapour_source.h"

namespace dewline {
namespace {

/// A cubic with a k_ij for the pair is let through: whoever gives one has data on it.
void requireMiscible(const Refrigerant& refrigerant, const ModelChoice& choice) {
    for (std::size_t i = 0; i < refrigerant.size(); ++i) {
        for (std::size_t j = i + 1; j < refrigerant.size(); ++j) {
            const Substance& first = refrigerant.component(i);
            const Substance& second = refrigerant.component(j);
            if (isImmiscible(first, second) && choice.interaction(first.name, second.name).k == 0) {
                throw Error(Cause::NotCovered,
                            Message::tr("No mixing constants are known for %1/%2. Most refrigerants do not mix with "
                                        "water, and a second liquid phase is not modelled.",
                                        first.name, second.name),
                            "fluid");
            }
        }
    }
}

} // namespace

bool ModelInfo::gives(Property property) const {
    return scope == Scope::Complete || property <= Property::Volume || property == Property::Compressibility ||
           (scope == Scope::Caloric && about(property).hasArbitraryZero());
}

const std::vector<ModelInfo>& allModels() {
    using Scope = ModelInfo::Scope;
    static const std::vector<ModelInfo> models = [] {
        const PaperConstants& papers = paperConstants();
        const Message everything = Message::tr("all properties, in every phase");
        return std::vector<ModelInfo>{
            {"reference", Message::tr("Reference equation"), everything, "", Scope::Complete, prepareReference},
            {"geos3c", Message::literal("GEOS3C"), everything, papers.geosSource, Scope::Complete, prepareGeos3c, true},
            {"srk", Message::literal("Soave–Redlich–Kwong"), everything, "Soave (1972), Chem. Eng. Sci. 27, 1197",
             Scope::Complete, prepareSrk, true, true},
            {"pr", Message::literal("Peng–Robinson"), everything,
             "Peng & Robinson (1976), Ind. Eng. Chem. Fundam. 15, 59", Scope::Complete, preparePr, true, true},
            {"sw", Message::literal("Schmidt–Wenzel"), everything, "Schmidt & Wenzel (1980), Chem. Eng. Sci. 35, 1503",
             Scope::Complete, prepareSw, true, true},
            {"cubic", Message::tr("User-defined cubic"), everything, "", Scope::Complete, prepareUserCubic, true, false,
             true},
            {"hsds", Message::literal("HSDS"), HsdsSource::coverage(), papers.hsdsSource, Scope::Volumetric,
             prepareHsds},
            {"ism", Message::literal("ISM"), IsmSource::coverage(), papers.ismSource, Scope::Volumetric, prepareIsm},
            {"erk", Message::literal("ERK"), VapourSource::coverage(), papers.erkSource, Scope::Caloric,
             prepareVapourEquation},
            {"bwr", Message::literal("BWR"), VapourSource::coverage(), papers.erkSource, Scope::Caloric,
             prepareVapourEquation},
        };
    }();
    return models;
}

const ModelInfo& modelInfo(std::string_view key) {
    return entryByKey(allModels(), key);
}

SourcePointer prepareOnce(const Refrigerant& refrigerant, const ModelChoice& choice,
                          std::optional<ReferenceState> reference) {
    const ModelInfo& info = modelInfo(choice.family);
    if (!choice.fluid.empty() && !refrigerant.indexOf(choice.fluid)) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 was fitted to %2, not to %3.", choice.title(), choice.fluid, refrigerant.name()),
                    "model");
    }
    requireMiscible(refrigerant, choice);
    const ModelChoice own = choice.forRefrigerant(refrigerant);
    ModelRequest request{refrigerant, own, reference, {std::string(info.key), own.key(), own.title()}};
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

FluidPointer asFluid(const SourcePointer& source) {
    FluidPointer fluid = std::dynamic_pointer_cast<const Fluid>(source);
    if (!fluid) {
        throw Error(Cause::NotCovered,
                    Message::tr("%1 is a partial model; this needs the reference equation or a cubic.",
                                source->provenance().modelTitle),
                    "model");
    }
    return fluid;
}

FluidPointer prepareFluid(const Refrigerant& refrigerant, const ModelChoice& choice,
                          std::optional<ReferenceState> reference) {
    return asFluid(prepare(refrigerant, choice, reference));
}

FluidPointer referenceFluid(const Refrigerant& refrigerant, std::optional<ReferenceState> reference) {
    return refrigerant.hasReferenceEquation() ? prepareFluid(refrigerant, {}, reference) : nullptr;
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
