#pragma once

#include "app/session/session.h"

namespace dewline {

/// A ready-made view. It changes what is on show, and leaves the user's own fluids, points and data alone.
struct Example {
    Message title;
    void (*apply)(Session& session);
};

const std::vector<Example>& allExamples();

} // namespace dewline
