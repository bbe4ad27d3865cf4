#pragma once

#include <functional>
#include <string>

namespace dewline {

/// Runs a command and returns its exit status. Without a command it calls `openWindow` with the session file, if one
/// was named.
int runCommandLine(int argc, char** argv, const std::function<int(const std::string& file)>& openWindow);

} // namespace dewline
