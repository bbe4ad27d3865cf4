#pragma once

#include "app/tabs/tab.h"
#include "app/window/session_files.h"
#include "app/window/tab_exports.h"

#include <QMainWindow>

class QTabWidget;

namespace dewline {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Document& document);

    [[nodiscard]] Tab& currentTab() const;
    [[nodiscard]] SessionFiles& files() { return _files; }
    void saveLayout() const;

signals:
    /// The language or the palette was changed in the settings. A new window takes them on.
    void appearanceChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanels(const std::array<QWidget*, 3>& tabSettings);
    void addProgress();
    QWidget* withBanner(QWidget* content);
    void follow();
    void updateTitle();
    void importText(const QString& text);

    // In menus.cpp.
    void addExport(QMenu& menu, const QString& name, const QString& text, const QKeySequence& keys,
                   void (TabExports::*action)());
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addOtherMenus();

    Document& _document;
    SessionFiles _files;
    TabExports _exports;
    Notice* _banner = nullptr; ///< Says what an example shows.
    QTabWidget* _tabs;
    QTabWidget* _leftPages = nullptr;
    QTabWidget* _rightPages = nullptr;
    std::optional<TabId> _shownTab;
};

} // namespace dewline
