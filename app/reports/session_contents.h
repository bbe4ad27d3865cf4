#pragma once

#include "app/session/session.h"

namespace dewline {

/// Something that a session holds, and that its views show in part, or only for one fluid.
struct Held {
    Message kind;
    std::string name;
    std::optional<Refrigerant> fluid;
    Message details;
    TabId tab = TabId::Chart; ///< Where it can be seen.
};

/// Its own fluids, blends and models, pinned points, measured data and compressor map, kind by kind.
std::vector<Held> contentsOf(const Session& session);
Table contentsTable(const Session& session);

} // namespace dewline
