#include "app/window/application.h"

#include "app/widgets/notice.h"

#include <QThread>

namespace dewline {
namespace {

/// Lets the wheel pass over a control that has no focus, so that scrolling a panel changes nothing in it.
class WheelGuard final : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const bool isWheel = event->type() == QEvent::Wheel;
        if ((!isWheel && event->type() != QEvent::Polish) ||
            !(watched->inherits("QComboBox") || watched->inherits("QSlider") || watched->inherits("QTabBar"))) {
            return false;
        }
        auto* control = static_cast<QWidget*>(watched);
        if (control->focusPolicy() == Qt::WheelFocus) { // or the wheel would first give it the focus
            control->setFocusPolicy(Qt::StrongFocus);
        }
        const bool passes = isWheel && !control->hasFocus();
        if (passes) {
            event->ignore();
        }
        return passes;
    }
};

} // namespace

Application::Application(int& argc, char** argv) : QApplication(argc, argv) {
    installEventFilter(new WheelGuard(this));
}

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
