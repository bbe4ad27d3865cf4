#pragma once

#include "app/session/session.h"

namespace dewline {

/// A ready-made session.
struct Example {
    Message title;
    Message description; ///< What it shows, and what to look for.
    void (*apply)(Session& session);
    bool isOfPaper = false; ///< It redraws a figure of one of the compact models' papers.

    [[nodiscard]] Session session(const Units& units) const;
};

const std::vector<Example>& allExamples();

} // namespace dewline
