#include "app/widgets/veil.h"

#include "app/plot/sheet.h"

#include <QEvent>
#include <QPainter>

namespace dewline {

Veil::Veil(QWidget* view) : QWidget(view->parentWidget()), _view(view) {
    setObjectName("veil");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    view->installEventFilter(this);
    hide();
}

void Veil::say(const QString& text) {
    setAccessibleName(text);
    setGeometry(_view->geometry());
    setHidden(text.isEmpty());
    raise();
    update();
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Move || event->type() == QEvent::Resize) {
        setGeometry(_view->geometry());
    }
    return false;
}

void Veil::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QColor paper = Theme::current().paper();
    paper.setAlpha(185);
    painter.fillRect(rect(), paper);
    painter.setRenderHint(QPainter::Antialiasing);
    drawStamp(painter, rect().adjusted(0, height() / 5, 0, 0), accessibleName(), Theme::current());
}

} // namespace dewline
