#pragma once

#include "engine/tables/table.h"

#include <QWidget>

class QVBoxLayout;
class QLabel;

namespace dewline {

/// Labelled values, in two columns. Rows are selected and copied as in a table.
class FactsView : public QWidget {
public:
    /// The first `boldRows` stand out, as do those that head a circuit.
    explicit FactsView(int boldRows = 0, QWidget* parent = nullptr);

    /// A copy states the origin.
    void setFacts(const Facts& facts, const Units& units, const Origin& origin = {});

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    [[nodiscard]] int rowAt(double y) const;
    void select(int anchor, int end);
    /// The selected rows, or all if none is.
    void copy() const;

    Facts _facts;
    Units _units;
    Origin _origin;
    int _anchor = -1, _end = -1;
    int _boldRows;
    QVBoxLayout* _lines;
    std::vector<std::pair<QLabel*, QLabel*>> _rows;
};

} // namespace dewline
