#pragma once

#include "app/session/session.h"

namespace dewline {

/// A ready-made session.
struct Example {
    Message title;
    Message description; ///< What it shows, and what to look for.
    void (*apply)(Session& session);

    [[nodiscard]] Session session(const Units& units) const;
};

const std::vector<Example>& allExamples();

} // namespace dewline
