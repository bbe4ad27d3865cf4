#include "app/widgets/panel_grid.h"

#include "app/language.h"

#include <QGridLayout>

namespace dewline {

PanelGrid::PanelGrid() : _grid(new QGridLayout(this)) {
    _grid->setContentsMargins({});
    _grid->setSpacing(0);
}

FigureView& PanelGrid::panel(std::size_t index) {
    while (_panels.size() <= index) {
        const auto place = static_cast<int>(_panels.size());
        auto* view = _panels.emplace_back(new FigureView);
        view->setObjectName(QString("panel-%1").arg(place));
        view->setAccessibleName(Ui::tr("Plot"));
        view->setMinimumSize(220, 140);
        _grid->addWidget(view, place / 2, place % 2);
    }
    return *_panels[index];
}

void PanelGrid::setCount(std::size_t count) {
    for (std::size_t i = 0; i < _panels.size(); ++i) {
        _panels[i]->setVisible(i < count);
    }
}

void PanelGrid::setFigure(const std::optional<Figure>& figure, const Units& units) {
    std::vector<Figure> panels = figure ? figure->beside : std::vector<Figure>();
    if (figure) {
        panels.insert(panels.begin(), *figure)->origin = {};
    }
    for (std::size_t i = 0; i < std::max(panels.size(), _panels.size()); ++i) {
        panel(i).setFigure(i < panels.size() ? panels[i] : Figure(), units);
    }
    setCount(panels.size());
}

} // namespace dewline
