#pragma once

#include <string>

namespace dewline {

/// Gives the bytes to every reader of users' files and texts, and uses what they accept. Returns how many did.
/// Anything but success or an Error is a finding.
int feedParsers(const std::string& bytes);

} // namespace dewline
