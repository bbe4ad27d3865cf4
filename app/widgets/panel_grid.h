#pragma once

#include "app/widgets/figure_view.h"

class QGridLayout;

namespace dewline {

/// A figure's panels, two to a row, each of which zooms by itself.
class PanelGrid : public QWidget {
public:
    PanelGrid();

    /// Without their origin, which stands under Cycle.
    void setFigure(const std::optional<Figure>& figure, const Units& units);
    /// It adds views as needed.
    FigureView& panel(std::size_t index);
    /// Hides those beyond.
    void setCount(std::size_t count);
    void resetZoom() { std::ranges::for_each(_panels, &FigureView::resetZoom); }

private:
    QGridLayout* _grid;
    std::vector<FigureView*> _panels;
};

} // namespace dewline
