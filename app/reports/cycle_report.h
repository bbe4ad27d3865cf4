#pragma once

#include "app/session/results.h"

namespace dewline {

using FactSections = std::vector<std::pair<Message, Facts>>;

/// Every input that counts, defaults included. Options that are zero or absent are left out.
Facts cycleInputs(const PlantSpec& spec, bool hasBlend);
Facts cycleInputs(const Plant& cycle);
/// The results. A cascade has a section for the whole and one for each circuit, so that none mixes the two.
/// Where the units are those of the EER, it is among them, as are the tons.
FactSections cycleSections(const Plant& cycle, const Units& units = Units());
/// The same in one list, with a row to head each circuit. A circuit's keys begin with lower_ or upper_.
Facts cycleFacts(const Plant& cycle, const Units& units = Units());
/// "Label value, label value", for one line of an origin.
Message inOneLine(const Facts& facts);
/// The fluids, the inputs and the warnings.
Origin cycleOrigin(const Plant& cycle);

Table cyclePointTable(const Plant& cycle);
Table componentTable(const Plant& cycle);

/// The cycle's points, then the pinned ones.
Table pointTable(const Results& results);
Table pinnedPointTable(const Results& results);

/// The sheets of a cycle's workbook: points, components, results, inputs, and those that the plant and the session have
/// besides. Throws if there is no cycle.
std::vector<Table> cycleWorkbook(const Results& results);

} // namespace dewline
