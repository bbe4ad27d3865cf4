#pragma once

#include "app/session/session.h"

namespace dewline {

/// The text of a .dewline file, as docs/formats.md describes it.
std::string sessionText(const Session& session);

/// Throws, with the reason, for a damaged file or one from a newer version.
Session readSession(std::string bytes);

Session loadSession(const std::string& path);
/// The old file stays whole unless the new one has been written whole.
void saveSession(const Session& session, const std::string& path);

} // namespace dewline
