#pragma once

#include <string>

namespace dewline {

/// Opens the window on `file`, else on recovered work or the last session, and returns the exit status.
int runWindow(char** argv, const std::string& file);

/// Applies the language and the palette of the settings. Only windows made afterwards take them on in full.
void applyAppearance();

} // namespace dewline
