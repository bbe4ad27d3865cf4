#pragma once

#include "app/session/results.h"

namespace dewline {

/// With three digits, however small it is. Empty unless every component has a value.
Cell gwpCell(const Refrigerant& refrigerant, GwpScale scale);

/// What a picker shows: composition, class, GWP, boiling point, glide, critical point.
Facts briefFacts(const PropertySource& source, GwpScale scale);
/// Those and the rest: envelope, range, sources.
Facts fullFacts(const PropertySource& source, GwpScale scale);
Table compositionTable(const Refrigerant& refrigerant);

/// A row for each refrigerant, with the reference model's critical point.
Table catalogueTable(const std::vector<Refrigerant>& refrigerants, GwpScale scale, Work& work);

/// The temperature that the state's superheat or subcooling counts from.
Fact saturationBeside(Property difference, const Refrigerant& refrigerant, const Properties& state);
/// The properties that the state has, and for a wet blend both phases' compositions.
Facts stateFacts(const Refrigerant& refrigerant, const Properties& state, Basis basis);
/// The state's notes, and where its transport properties come from.
Messages stateRemarks(const Refrigerant& refrigerant, const Properties& state);

} // namespace dewline
