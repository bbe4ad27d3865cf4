#pragma once

#include "app/reports/ranking_report.h"
#include "app/tabs/tab.h"
#include "app/widgets/form.h"

namespace dewline {

struct Report {
    std::optional<Figure> figure;
    Table table;
    std::function<Table(Work&)> figureData = {}; ///< If the table is not that already.
    std::function<Report(Work&)> finer = {};     ///< A better version, to compute while this one is on show.
    Messages notices = {};                       ///< Above a figure.
    std::vector<Pick> picks = {};                ///< None, or one for each row.
    /// For a map of compositions: the blend at any place of it, with its description. A click then loads a blend.
    std::function<std::optional<std::pair<Refrigerant, Messages>>(Position)> blendAt = {};
};

class Picker;

/// A tab that shows a figure over a table, both computed from the session, with its settings in a form.
class ReportTab : public Tab {
public:
    using Compute = Report (*)(const Results& results, Work& work);

    ReportTab(Document& document, Form* settings, Compute compute, bool hasFigure);

    [[nodiscard]] std::optional<Figure> figure(double fineness) const override;
    [[nodiscard]] TablePointer table() const override { return _table->tableModel().table(); }
    [[nodiscard]] std::function<Table(Work&)> figureData() const override { return _figureData; }
    void resetZoom() override { _figure->resetZoom(); }
    [[nodiscard]] bool canBeInterrupted() const override { return true; }
    void interrupt() override;

protected:
    void refresh(const std::shared_ptr<const Results>& results) override;
    [[nodiscard]] bool showsEarlierInputs() const override { return document().isComputing() || _awaitsFirst; }

private:
    [[nodiscard]] bool showsMap() const;
    void run(std::function<Report(Work&)> compute);
    void present(Outcome<Report> outcome);

    Form* _settings;
    Compute _compute;
    Notice* _stale;
    Notice* _heading;
    Notice* _warnings;
    FigureView* _figure;
    TableView* _table;
    Picker* _picker;
    std::function<Table(Work&)> _figureData;
    std::optional<Session> _computedFor;
    bool _awaitsFirst = false;
};

/// The three tabs of that kind. Each fills the form with its settings.
ReportTab* makeTablesTab(Document& document, Form* settings);
ReportTab* makeCompareTab(Document& document, Form* settings);
ReportTab* makeDeviationsTab(Document& document, Form* settings);

/// Every built-in and saved model, and any others among `extra`.
Options<ModelChoice> modelOptions(const Session& session, const std::vector<ModelChoice>& extra = {});

} // namespace dewline
