#include "app/tabs/tab.h"

namespace dewline {

Tab::Tab(Document& document) : _document(document) {
    connect(&document, &Document::resultsChanged, this, &Tab::refreshIfShown);
}

void Tab::refreshIfShown() {
    if (isVisible() && _document.results()) {
        refresh(_document.results());
    }
}

void Tab::showEvent(QShowEvent* /*event*/) {
    refreshIfShown();
}

} // namespace dewline
