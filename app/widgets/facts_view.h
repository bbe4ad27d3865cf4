#pragma once

#include "engine/tables/table.h"

#include <QWidget>

class QVBoxLayout;
class QLabel;

namespace dewline {

/// Labelled values, in two columns.
class FactsView : public QWidget {
public:
    /// The first `boldRows` stand out, as do those that head a circuit.
    explicit FactsView(int boldRows = 0, QWidget* parent = nullptr);

    void setFacts(const Facts& facts, const Units& units);

private:
    int _boldRows;
    QVBoxLayout* _lines;
    std::vector<std::pair<QLabel*, QLabel*>> _rows;
};

} // namespace dewline
