#pragma once

#include "app/plot/figure.h"
#include "app/session/results.h"

namespace dewline {

Ink caseInk(std::size_t index);
/// What the legend and the table call the present fluid and cycle. It is a case's name only if it is that case.
Message presentCaseName(const Results& results);
/// Adds a line that defines the case, and its warnings under its name.
void addCaseOrigin(Origin& origin, const CaseResult& result, bool withCycle);

/// A column for each case and the present one, each with its difference from the first. The rows are the results, and
/// then the inputs that differ. Numbers are in the session's units, which a column names.
Table caseTable(const Results& results);

} // namespace dewline
