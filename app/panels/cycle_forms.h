#pragma once

#include "app/widgets/form.h"

namespace dewline {

/// The layout, the levels and the size.
Form* makeMainCycleForm(Document& document);
/// What few plants have, and other ways to give the same things.
Form* makeCycleOptionsForm(Document& document);

} // namespace dewline
