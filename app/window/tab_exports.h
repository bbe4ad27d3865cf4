#pragma once

#include "app/dialogs/exports.h"
#include "app/tabs/tab.h"

namespace dewline {

/// The ways out of the tab on show. Each waits for the result of the present inputs, and refuses one that is out of
/// date.
class TabExports {
public:
    TabExports(Document& document, std::function<Tab&()> tab, QWidget* window)
        : _document(document), _tab(std::move(tab)), _window(window) {}

    void exportPlot();
    void exportPlotData();
    void copyPlot();
    void exportTable();
    void copyTable();
    void printTable();
    /// The plot, or on a tab that has none the table.
    void print();
    void exportReport();
    /// The chosen model, as code.
    void exportModel();

private:
    void printPlot();
    /// Shows any failure.
    void whenCurrent(const std::function<void()>& action);
    [[nodiscard]] FigureMaker figures() const;
    [[nodiscard]] TablePointer table() const;

    Document& _document;
    std::function<Tab&()> _tab;
    QWidget* _window;
};

} // namespace dewline
