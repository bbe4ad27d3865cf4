#pragma once

#include <vector>

class QWidget;

namespace dewline {

/// A panel that scrolls up and down when it is too tall. It asks for the height that it takes to show all.
QWidget* scrolling(const std::vector<QWidget*>& parts);

/// Scrolls the panel that holds `part`, so that as much as can be is on view from there down.
void scrollToTop(QWidget* part);

} // namespace dewline
