#pragma once

#include <QWidget>

namespace dewline {

/// Pales a view whose content is out of date, and says why. The mouse goes through it.
class Veil : public QWidget {
public:
    /// It follows the view's place and size, as its sibling.
    explicit Veil(QWidget* view);

    /// An empty text lifts it.
    void say(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QWidget* _view;
};

} // namespace dewline
