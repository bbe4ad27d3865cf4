#pragma once

#include "app/window/application.h"
#include "app/window/main_window.h"
#include "tests/support/checks.h"

#include <QAbstractButton>
#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QSettings>
#include <QTabBar>
#include <QTemporaryDir>
#include <QTimer>

/// As QTEST_MAIN, with the program's own application object.
#define QTEST_WINDOW_MAIN(Test)                                                                                        \
    int main(int argc, char** argv) {                                                                                  \
        const dewline::Application application(argc, argv);                                                            \
        Test test;                                                                                                     \
        return QTest::qExec(&test, argc, argv);                                                                        \
    }

namespace dewline {

/// A window on a new session, and a user's means to work it.
class WindowDriver {
protected:
    template <typename Widget = QWidget>
    Widget* find(const QString& name) {
        const QList<Widget*> all = _window->findChildren<Widget*>(name);
        const auto shown =
            std::find_if(all.begin(), all.end(), [](const Widget* widget) { return widget->isVisible(); });
        if (all.isEmpty()) {
            qFatal("There is no widget named %s", qPrintable(name));
        }
        return shown != all.end() ? *shown : all.front();
    }

    static void settle() {
        for (int quiet = 0; quiet < 3; quiet = Job::anyIsRunning() ? 0 : quiet + 1) {
            QTest::qWait(4);
        }
    }

    void type(const QString& field, const QString& text) {
        auto* edit = find<QLineEdit>(field);
        edit->setFocus();
        edit->selectAll();
        QTest::keyClicks(edit, text);
        QTest::keyClick(edit, Qt::Key_Return);
        settle();
    }

    void pick(const QString& name, const QString& text) {
        auto* box = find<QComboBox>(name);
        box->setCurrentIndex(box->findText(text, Qt::MatchStartsWith));
        emit box->activated(box->currentIndex());
        settle();
    }

    void click(const QString& name) {
        auto* button = find(name);
        QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        settle();
    }

    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) {
        QTest::keyClick(_window->focusWidget(), key, modifiers);
        settle();
    }

    /// Acts on the next modal dialogs, one function for each.
    static void inDialogs(std::vector<std::function<void(QDialog&)>> actions) {
        auto* timer = new QTimer(qApp);
        QObject::connect(timer, &QTimer::timeout,
                         [timer, actions = std::move(actions), next = std::size_t{0}]() mutable {
                             auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
                             if (dialog != nullptr && !dialog->inherits("QProgressDialog") && next < actions.size()) {
                                 actions[next++](*dialog);
                                 if (next == actions.size()) {
                                     timer->deleteLater();
                                 }
                             }
                         });
        timer->start(2);
    }

    /// Presses this button of the next message box.
    static void answer(QMessageBox::StandardButton button, QString* text = nullptr) {
        inDialogs({[=](QDialog& dialog) {
            auto& box = dynamic_cast<QMessageBox&>(dialog);
            if (text != nullptr) {
                *text = box.text();
            }
            box.button(button)->click();
        }});
    }

    static std::function<void(QDialog&)> typing(const QString& text) {
        return [=](QDialog& dialog) {
            dialog.findChild<QLineEdit*>(dialog.inherits("QFileDialog") ? "fileNameEdit" : QString())->setText(text);
            dialog.accept();
        };
    }

    static void accept(QDialog& dialog) { dialog.accept(); }

    void trigger(const QString& action) {
        _window->findChild<QAction*>(action)->trigger();
        settle();
    }

    /// What a veil over the open tab says.
    QString veil() {
        const auto* over = _window->currentTab().findChild<QWidget*>("veil");
        return over->isVisible() ? over->accessibleName() : QString();
    }

    void openWindow(QSize size = {1280, 720}) {
        _window = std::make_unique<MainWindow>(*_document);
        _window->resize(size);
        _window->show();
    }

    void begin() {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, _folder.path());
        QCoreApplication::setOrganizationName("Dewline");
        QSettings().clear();
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs); // those cannot be driven
        _document = std::make_unique<Document>();
        openWindow();
        QVERIFY(QTest::qWaitForWindowActive(_window.get()));
        settle();
    }

    void finish() {
        _window.reset();
        _document.reset();
    }

    /// Only if there is room to read it.
    QString fact(const QString& key) {
        const auto* label = find<QLabel>("fact-" + key);
        const bool isClipped = label->isVisible() && !label->wordWrap() &&
                               label->width() < label->fontMetrics().horizontalAdvance(label->text());
        return isClipped ? "clipped" : label->text();
    }

    QString shownErrors() {
        QString text;
        for (const QLabel* label : _window->findChildren<QLabel*>("error")) {
            text += label->isVisible() ? label->text() : QString();
        }
        return text;
    }

    Plot& plot() { return find<FigureView>("chart")->plot(); }
    QString title() { return qt(plot().figure().title); }
    [[nodiscard]] const Session& session() const { return _document->session(); }

    void drag(Position from, Position to) {
        const QPoint start = plot().toPixels(from).toPoint();
        const QPoint end = plot().toPixels(to).toPoint();
        QTest::mousePress(plot().widget(), Qt::LeftButton, {}, start);
        for (int step = 1; step <= 4; ++step) {
            QTest::mouseMove(plot().widget(), start + (end - start) * step / 4);
            settle();
        }
        QTest::mouseRelease(plot().widget(), Qt::LeftButton, {}, end);
        settle();
    }

    void wheel(QPointF at, int steps) {
        QWheelEvent event(at, at, {}, {0, 120 * steps}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(plot().widget(), &event);
    }

    QTemporaryDir _folder;
    std::unique_ptr<Document> _document;
    std::unique_ptr<MainWindow> _window;
};

} // namespace dewline
