#pragma once

#include "app/tabs/report_tab.h"

namespace dewline {

/// Makes a report's plot and table one: a click on either marks both, and shows that row's remarks. A double click
/// keeps the fluid as a case; in a search, a click loads the blend.
class Picker : public Notice {
public:
    Picker(Document& document, FigureView& figure, TableView& table);

    /// Once the report's figure and table are on view.
    void follow(const Report& report);

private:
    [[nodiscard]] std::optional<std::size_t> nearest(const QPointF& at) const;
    [[nodiscard]] std::optional<Readout> read(const QPointF& at) const;
    void click(const QPointF& at);
    void mark(std::optional<std::size_t> index);
    void load(const Refrigerant& blend);
    void keep(std::size_t index);
    void ring(Position at);

    Document& _document;
    FigureView& _figure;
    TableView& _table;
    std::vector<Pick> _picks;
    decltype(Report::blendAt) _blendAt;
    Foreground _foreground;
};

} // namespace dewline
