#pragma once

#include "app/tabs/tab.h"

namespace dewline {

/// The session's log of a running plant, as plots against time and as a table. A click on either makes that moment the
/// cycle.
Tab* makeLogTab(Document& document);

} // namespace dewline
