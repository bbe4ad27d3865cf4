#pragma once

#include "app/document/document.h"
#include "app/session/examples.h"

class QMenu;
class QWidget;

namespace dewline {

/// New, Open and Save, with the prompts that keep work from being lost.
class SessionFiles {
public:
    SessionFiles(Document& document, QWidget* window) : _document(document), _window(window) {}

    /// Asks about unsaved changes. False if the user wants to keep working.
    bool mayDiscard();
    void startNew();
    /// As a new session. False if the user would rather keep the open one.
    bool openExample(const Example& example);
    /// By its kind: a session, a fluid or model file, or measured data. A failure is shown, and changes nothing.
    void open(const QString& path);
    bool save();
    bool saveAs();
    void fillRecentMenu(QMenu& menu);

private:
    bool saveTo(const QString& path);
    void openDefinition(const std::string& path);
    static void remember(const QString& path);

    Document& _document;
    QWidget* _window;
};

} // namespace dewline
