#pragma once

#include "engine/states/property_source.h"
#include "engine/tables/table.h"

// How tables and lists of facts say which TransportMethod gave a value.
namespace dewline {

/// "viscosity_method" for "viscosity".
std::string methodKey(std::string_view valueKey);
/// The method's name, or an empty cell.
Cell methodCell(std::optional<TransportMethod> method);
/// `label` with "(est.)" or "(blend rule)" after it. A correlation's value needs no mark.
Message markedWith(std::optional<TransportMethod> method, const Message& label);

/// What the blend rule, or entropy scaling, is good for. `subject` names the properties that it gave.
Message methodCaveat(TransportMethod method, const Message& subject);
/// Sentences that say where these values come from and how good they are, one for each source.
Messages describeMethods(const Refrigerant& refrigerant, const std::vector<std::pair<Property, TransportMethod>>& used);

} // namespace dewline
