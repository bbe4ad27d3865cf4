#include "engine/tables/method_labels.h"

#include "engine/transport/blend_rule.h"

#include <map>

namespace dewline {
namespace {

/// "Huber et al. (2003)", from a whole citation.
std::string authorsAndYear(const std::string& source) {
    const std::size_t end = source.find(')');
    return end == std::string::npos ? source : source.substr(0, end + 1);
}

Message describeCorrelation(const Substance& substance, Property property) {
    const Correlation::Citation citation =
        property == Property::SurfaceTension
            ? Correlation::Citation{substance.surfaceTension.value().source, std::nullopt}
            : (property == Property::Viscosity ? Correlation::of(substance)->viscosityCitation()
                                               : Correlation::of(substance)->conductivityCitation());
    const Message& name = about(property).name;
    return citation.percentFromNist
               ? Message::tr("%1: correlation of %2; in places NIST's values differ by about %3.", name,
                             authorsAndYear(citation.source), Quantity{*citation.percentFromNist, Dimension::Percent})
               : Message::tr("%1: correlation of %2.", name, authorsAndYear(citation.source));
}

Message describeBlendRule(const Refrigerant& blend, const Message& subject) {
    const std::vector<std::string> unchecked = componentsNeverChecked(blend);
    return unchecked.empty()
               ? Message::tr(
                     "%1: by Dewline's blend rule, usually within 5 % where it was checked on blends like this.",
                     subject)
               : Message::tr("%1: by Dewline's blend rule, which was never checked on a blend that holds %2. For HFC "
                             "blends it is usually within 5 %.",
                             subject, Message::list(unchecked));
}

} // namespace

std::string methodKey(std::string_view valueKey) {
    return std::string(valueKey) + "_method";
}

Cell methodCell(std::optional<TransportMethod> method) {
    static const std::array<Cell, 3> names{Message::tr("correlation"), Message::tr("blend rule"),
                                           Message::tr("entropy scaling")};
    return method ? names.at(static_cast<std::size_t>(*method)) : Cell();
}

Message markedWith(std::optional<TransportMethod> method, const Message& label) {
    if (method == TransportMethod::EntropyScaling) {
        return Message::tr("%1 (est.)", label);
    }
    return method == TransportMethod::BlendRule ? Message::tr("%1 (blend rule)", label) : label;
}

Message methodCaveat(TransportMethod method, const Message& subject) {
    return method == TransportMethod::BlendRule
               ? Message::tr("%1: by Dewline's blend rule, usually within 5 % where it was checked. It was not checked "
                             "with an HFO, CO2, ammonia or water.",
                             subject)
               : Message::tr("%1: estimated by entropy scaling (Martinek et al., 2025; Li et al., 2024); usually "
                             "within 10 %, at times 20 % off or more.",
                             subject);
}

Messages describeMethods(const Refrigerant& refrigerant,
                         const std::vector<std::pair<Property, TransportMethod>>& used) {
    Messages lines;
    std::map<TransportMethod, Messages> names;
    for (const auto& [property, method] : used) {
        if (method != TransportMethod::Correlation) {
            addOnce(names[method], {about(property).name});
        } else if (property != Property::Prandtl) {
            addOnce(lines, {describeCorrelation(refrigerant.component(0), property)});
        }
    }
    for (const auto& [method, subjects] : names) {
        lines.push_back(method == TransportMethod::BlendRule ? describeBlendRule(refrigerant, Message::list(subjects))
                                                             : methodCaveat(method, Message::list(subjects)));
    }
    return lines;
}

} // namespace dewline
