#pragma once

#include "app/document/document.h"

class QToolBar;
class QWidget;

namespace dewline {

/// The common actions, which it finds in the window's menus by their names, and the choice of units.
QToolBar* makeToolBar(Document& document, QWidget& window);

} // namespace dewline
