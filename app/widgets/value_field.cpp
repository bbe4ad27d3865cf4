#include "app/widgets/value_field.h"

#include "app/widgets/notice.h"

#include <QApplication>
#include <QKeyEvent>

namespace dewline {

ValueField::ValueField(std::function<void(const QString&)> take, QWidget* parent)
    : QLineEdit(parent), _take(std::move(take)) {
    _pause.setSingleShot(true);
    _pause.setInterval(250);
    connect(&_pause, &QTimer::timeout, this, &ValueField::commit);
    connect(this, &QLineEdit::textEdited, &_pause, qOverload<>(&QTimer::start));
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (_pause.isActive()) {
            commit();
        }
        if (!_complaint) {
            revert();
        }
    });
}

void ValueField::commit() {
    _pause.stop();
    _isCommitting = true;
    try {
        _take(text());
        _complaint.reset();
    } catch (const std::exception& failure) {
        _complaint = asError(failure);
    }
    _isCommitting = false;
    updateMark();
    emit complaintChanged();
}

void ValueField::takeTyping() {
    if (auto* field = qobject_cast<ValueField*>(QApplication::focusWidget());
        field != nullptr && field->_pause.isActive()) {
        field->commit();
    }
}

void ValueField::revert() {
    _pause.stop();
    setText(_presented);
    setCursorPosition(hasFocus() ? cursorPosition() : 0);
    if (std::exchange(_complaint, std::nullopt)) {
        updateMark();
        emit complaintChanged();
    }
}

void ValueField::present(const QString& text) {
    if (std::exchange(_presented, text) != text && !_isCommitting) {
        revert();
    }
}

void ValueField::blame(bool isBlamed) {
    _isBlamed = isBlamed;
    updateMark();
}

void ValueField::updateMark() {
    const bool isMarked = _isBlamed || _complaint;
    if (property("marked").toBool() != isMarked) {
        setProperty("marked", isMarked);
        setStyleSheet(isMarked ? QString("QLineEdit { border: 2px solid %1; border-radius: 2px; padding: 1px; }")
                                     .arg(errorColour().name())
                               : QString());
    }
}

void ValueField::keyPressEvent(QKeyEvent* event) {
    static const std::map<int, int> steps{
        {Qt::Key_Up, 1}, {Qt::Key_Down, -1}, {Qt::Key_PageUp, 10}, {Qt::Key_PageDown, -10}};
    if (steps.contains(event->key())) {
        emit stepped(steps.at(event->key()));
    } else if (event->key() == Qt::Key_Escape && text() != _presented) {
        revert();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void ValueField::wheelEvent(QWheelEvent* event) {
    if (hasFocus() && event->angleDelta().y() != 0) {
        emit stepped(event->angleDelta().y() > 0 ? 1 : -1);
    } else {
        event->ignore();
    }
}

} // namespace dewline
