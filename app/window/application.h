#pragma once

#include <QApplication>

namespace dewline {

/// Keeps the program, and so the user's unsaved work, alive when the handling of an event throws.
class Application final : public QApplication {
public:
    Application(int& argc, char** argv);

    /// Shows any exception in a box once the event has been given up.
    bool notify(QObject* receiver, QEvent* event) override;

private:
    bool _isReporting = false;
};

} // namespace dewline
