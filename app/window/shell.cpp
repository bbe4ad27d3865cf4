#include "app/window/shell.h"

#include "app/document/recovery.h"
#include "app/session/session_file.h"
#include "app/window/application.h"
#include "app/window/main_window.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPainter>
#include <QSettings>
#include <QStandardPaths>
#include <QStatusBar>
#include <QStyle>
#include <QSvgRenderer>

#include <cstdio>

namespace dewline {
namespace {

/// Drawn here, since Qt's plug-in for SVG icons is a package of its own on Debian 13.
QIcon programIcon() {
    QPixmap picture(256, 256);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    QSvgRenderer(QString(":/dewline.svg")).render(&painter);
    painter.end();
    return picture;
}

QPalette paletteOf(bool isDark) {
    const QColor window = isDark ? 0x323842 : 0xf3f4f6;
    const QColor text = Theme{isDark}.colour(Ink::Text);
    QPalette palette(isDark ? QColor(0x414955) : QColor(0xf6f7f9), window);
    palette.setColor(QPalette::Base, Theme{isDark}.paper());
    palette.setColor(QPalette::AlternateBase, isDark ? 0x22272e : 0xf6f7f9);
    palette.setColor(QPalette::Highlight, 0x2a76b0);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, 0x8a939e);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, 0x8a939e);
    }
    return palette;
}

bool hasDisplay() {
#ifdef Q_OS_LINUX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

/// True if the user took the copy.
bool offerRecovery(Document& document, const QString& copy, QWidget* window) {
    const SavedFile original = Recovery::originalOf(copy);
    const auto answer = QMessageBox::question(
        window, "Dewline",
        original.path.isEmpty() ? Ui::tr("Dewline did not close properly last time. Recover the unsaved session?")
                                : Ui::tr("Dewline did not close properly last time. Recover the unsaved changes to %1?")
                                      .arg(QFileInfo(original.path).fileName()),
        QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Yes);
    const bool isRecovered = answer == QMessageBox::Yes && reportingErrors(window, document.units(), [&] {
                                 document.replace(loadSession(copy.toStdString()), original, true);
                             });
    if (answer != QMessageBox::Cancel) {
        Recovery::retire(copy, answer == QMessageBox::Yes);
    }
    return isRecovered;
}

/// Owns the window, and replaces it when the language or the palette changes. The document stays.
class Shell {
public:
    Shell()
        : _recovery(_document, QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery") {
        replaceWindow();
    }

    void openFirst(const QString& file) {
        const QString copy = _recovery.abandonedCopy();
        const QString last = QSettings().value("last-session").toString();
        const bool isRecovered = !copy.isEmpty() && offerRecovery(_document, copy, _window.get());
        if (!file.isEmpty() || (!isRecovered && QFile::exists(last))) {
            _window->files().open(file.isEmpty() ? last : file);
        }
    }

private:
    void replaceWindow() {
        if (_window) {
            _window->saveLayout();
            applyAppearance();
            _document.followLocale();
        }
        const std::unique_ptr<MainWindow> old = std::exchange(_window, std::make_unique<MainWindow>(_document));
        QObject::connect(
            _window.get(), &MainWindow::appearanceChanged, &_document, [this] { replaceWindow(); },
            Qt::QueuedConnection);
        QObject::connect(&_recovery, &Recovery::failed, _window.get(),
                         [this](const QString& reason) { _window->statusBar()->showMessage(reason); });
        _window->show();
    }

    Document _document;
    Recovery _recovery;
    std::unique_ptr<MainWindow> _window;
};

} // namespace

void applyAppearance() {
    static const bool systemIsDark = Theme::current().isDark;
    const QString palette = QSettings().value("palette").toString();
    QApplication::setPalette(paletteOf(palette.isEmpty() ? systemIsDark : palette == "dark"));
    useLanguage(QSettings().value("language").toString());
}

int runWindow(char** argv, const std::string& file) {
    if (!hasDisplay()) {
        static_cast<void>(std::fputs(
            "dewline: There is no display for the window; “dewline --help” lists the commands that need none.\n",
            stderr));
        return 1;
    }
    int argc = 1;
    const Application application(argc, argv);
    QApplication::setOrganizationName("Dewline");
    QApplication::setApplicationName("Dewline");
    QApplication::setDesktopFileName("dewline");
    QApplication::setWindowIcon(programIcon());
    QApplication::setStyle("Fusion");
    applyAppearance();
    Shell shell;
    shell.openFirst(QString::fromStdString(file));
    return QApplication::exec();
}

} // namespace dewline
