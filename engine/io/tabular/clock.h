#pragma once

#include <string>
#include <vector>

namespace dewline {

/// Seconds for each of a column's times, such as "2025-02-03 10:00", "3.2.2025 10:00:05", "2/3/25 1:00 PM" or "10:00".
/// They count from 1970, or without dates from the first midnight. NaN for a text that is no time. Whether 2/3 is in
/// February follows from the whole column: it is the order in which all are dates, and lie closest together.
std::vector<double> readClock(const std::vector<std::string>& texts);

} // namespace dewline
