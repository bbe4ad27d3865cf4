#include "app/window/application.h"

#include "app/widgets/notice.h"

#include <QThread>

namespace dewline {

bool Application::notify(QObject* receiver, QEvent* event) {
    try {
        return QApplication::notify(receiver, event);
    } catch (const std::exception&) {
        // Not at once, since the event may be a paint; and one box at a time, since the same event may come again.
        if (QThread::currentThread() == thread() && !std::exchange(_isReporting, true)) {
            const auto report = [this, failure = std::current_exception()] {
                reportingErrors(activeWindow(), Units(), [&] { std::rethrow_exception(failure); });
                _isReporting = false;
            };
            QMetaObject::invokeMethod(this, report, Qt::QueuedConnection);
        }
        return false;
    }
}

} // namespace dewline
