#pragma once

#include "app/document/document.h"
#include "app/widgets/figure_view.h"
#include "app/widgets/notice.h"
#include "app/widgets/table_view.h"
#include "app/widgets/veil.h"

#include <QTimer>

namespace dewline {

/// One of the window's main views. It only computes while it is on show.
class Tab : public QWidget {
public:
    explicit Tab(Document& document);

    /// Whether what is on view is about to give way to the result of newer inputs.
    [[nodiscard]] virtual bool isBusy() const { return _document.isComputing() || _job.isRunning(); }
    /// Why what is on view does not belong to the inputs, if it does not. Nothing may be exported then.
    [[nodiscard]] std::optional<Error> whyStale() const {
        return _document.unreadInput() ? _document.unreadInput() : _failure;
    }

    /// What exports take. Empty if the tab has none. `fineness` is that of a ChartRequest.
    [[nodiscard]] virtual std::optional<Figure> figure(double fineness) const = 0;
    [[nodiscard]] virtual TablePointer table() const = 0;
    /// That table first, and the sheets that belong with it.
    [[nodiscard]] virtual std::vector<Table> workbook() const { return {*table()}; }
    /// The numbers behind the figure, as work for another thread.
    [[nodiscard]] virtual std::function<Table(Work&)> figureData() const = 0;
    virtual void resetZoom() = 0;

    [[nodiscard]] Job& job() { return _job; }
    [[nodiscard]] virtual bool canBeInterrupted() const { return false; }
    /// Stops the computation at the user's wish.
    virtual void interrupt() { _job.cancel(); }

protected:
    [[nodiscard]] Document& document() const { return _document; }
    virtual void refresh(const std::shared_ptr<const Results>& results) = 0;
    void refreshIfShown();
    /// The part that is paled while it is out of date.
    void setContent(QWidget* content) { _veil = new Veil(content); }
    /// With a failure, what is on view, if anything, is the last good result.
    void setFailure(const std::optional<Error>& failure, bool showsEarlier);
    /// As isBusy(), but not while a result that is right is only being refined.
    [[nodiscard]] virtual bool showsEarlierInputs() const { return isBusy(); }
    /// workbook() for a tab that shows the cycle.
    [[nodiscard]] std::vector<Table> withCycleSheets() const;
    void showEvent(QShowEvent* event) override;

private:
    void updateVeil();

    Document& _document;
    Job _job;
    Veil* _veil = nullptr;
    QTimer _watch;
    int _busyTicks = 0;
    std::optional<Error> _failure;
    bool _showsEarlier = false;
};

} // namespace dewline
