#pragma once

#include "engine/core/error.h"

#include <QLineEdit>
#include <QTimer>

namespace dewline {

/// A text that takes effect while it is typed. What cannot be read stays in the field, marked, and changes nothing.
class ValueField : public QLineEdit {
    Q_OBJECT

public:
    /// `take` throws an Error if it cannot read the text.
    explicit ValueField(std::function<void(const QString&)> take, QWidget* parent = nullptr);

    /// The value as the program writes it. It replaces the text, unless it only results from typing that text.
    void present(const QString& text);
    [[nodiscard]] const QString& presented() const { return _presented; }
    /// Drops what was typed and not taken.
    void revert();
    /// For a value that can be read, but gives no result.
    void blame(bool isBlamed);
    [[nodiscard]] const std::optional<Error>& complaint() const { return _complaint; }
    /// Lets the field in focus take effect now, without its pause.
    static void takeTyping();

signals:
    void complaintChanged();
    void stepped(int steps);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void commit();
    void updateMark();

    std::function<void(const QString&)> _take;
    QTimer _pause;
    QString _presented;
    bool _isCommitting = false;
    bool _isBlamed = false;
    std::optional<Error> _complaint;
};

} // namespace dewline
