#pragma once

#include "app/tabs/tab.h"
#include "app/widgets/panel_grid.h"

namespace dewline {

/// The cycle as a plant: its schematic and compressors, its exchangers' T–Q plots, or its exergy losses.
class PlantTab : public Tab {
public:
    explicit PlantTab(Document& document);

    [[nodiscard]] std::optional<Figure> figure(double /*fineness*/) const override { return _figure; }
    [[nodiscard]] TablePointer table() const override { return _table->tableModel().table(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override { return _figureData; }
    [[nodiscard]] std::vector<Table> workbook() const override { return withCycleSheets(); }
    void resetZoom() override { _panels->resetZoom(); }

protected:
    void refresh(const std::shared_ptr<const Results>& results) override;

private:
    Notice* _error;
    Notice* _hint;
    PanelGrid* _panels;
    TableView* _table;
    std::optional<Figure> _figure;
    std::function<Table(Work&)> _figureData;
};

} // namespace dewline
