#pragma once

#include "app/tabs/tab.h"
#include "app/window/session_files.h"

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
    QWidget* makeUnitCorner();
    void follow();
    void updateTitle();
    void importText(const QString& text);

    // In menus.cpp.
    void addFileMenu();
    void addEditMenu();
    void addViewMenu();
    void addOtherMenus();
    void withFigure(const std::function<void(const Figure&)>& action);

    Document& _document;
    SessionFiles _files;
    QTabWidget* _tabs;
    QTabWidget* _leftPages = nullptr;
    QTabWidget* _rightPages = nullptr;
    std::optional<TabId> _shownTab;
};

} // namespace dewline
