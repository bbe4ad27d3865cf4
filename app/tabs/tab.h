#pragma once

#include "app/document/document.h"
#include "app/widgets/figure_view.h"
#include "app/widgets/notice.h"
#include "app/widgets/table_view.h"

namespace dewline {

/// One of the window's main views. It only computes while it is on show.
class Tab : public QWidget {
public:
    explicit Tab(Document& document);

    /// What exports take. Null if the tab has none.
    [[nodiscard]] virtual std::optional<Figure> figure() const = 0;
    [[nodiscard]] virtual TablePointer table() const = 0;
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
    void showEvent(QShowEvent* event) override;

private:
    Document& _document;
    Job _job;
};

} // namespace dewline
