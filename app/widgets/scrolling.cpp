#include "app/widgets/scrolling.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScopedValueRollback>
#include <QScrollArea>
#include <QScrollBar>

namespace dewline {
namespace {

class FittingArea final : public QScrollArea {
public:
    [[nodiscard]] QSize sizeHint() const override {
        const int height = widget()->heightForWidth(viewport()->width());
        return {QScrollArea::sizeHint().width(), height > 0 ? height : widget()->sizeHint().height()};
    }

    [[nodiscard]] QSize minimumSizeHint() const override {
        return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(),
                QScrollArea::minimumSizeHint().height()};
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
            updateGeometry();
        }
        // The area answers a resize with another, which never ends if the content's height depends on its last size.
        const QScopedValueRollback nested(_depth, _depth + 1);
        return _depth <= deepest && QScrollArea::eventFilter(watched, event);
    }

private:
    static constexpr int deepest = 8;
    int _depth = 0;
};

} // namespace

QWidget* scrolling(const std::vector<QWidget*>& parts) {
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 8, 8);
    for (QWidget* part : parts) {
        layout->addWidget(part);
    }
    layout->addStretch();
    auto* area = new FittingArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

void scrollToTop(QWidget* part) {
    if (auto* area = qobject_cast<QScrollArea*>(part->parentWidget()->parentWidget()->parentWidget())) {
        area->verticalScrollBar()->setValue(part->y());
    }
}

} // namespace dewline
