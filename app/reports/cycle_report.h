#pragma once

#include "app/session/results.h"

namespace dewline {

/// Every input that counts, defaults included. Losses of zero are left out.
Facts cycleInputs(const CycleSpec& spec, bool hasBlend);
Facts cycleInputs(const Cycle& cycle);
Facts cycleFacts(const Cycle& cycle);
/// "Label value, label value", for one line of an origin.
Message inOneLine(const Facts& facts);
/// The fluids, the inputs and the warnings.
Origin cycleOrigin(const Cycle& cycle);

Table cyclePointTable(const Cycle& cycle);
Table componentTable(const Cycle& cycle);

/// The cycle's points, then the pinned ones.
Table pointTable(const Results& results);

} // namespace dewline
