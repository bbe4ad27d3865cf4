#include "app/window/session_files.h"

#include "app/dialogs/dialogs.h"
#include "app/session/session_file.h"
#include "app/widgets/notice.h"
#include "app/widgets/value_field.h"
#include "engine/io/definition_files.h"
#include "engine/io/files.h"
#include "engine/io/imports/mix_file.h"
#include "engine/io/text_decoding.h"

#include <QFileInfo>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace dewline {
namespace {

constexpr int mostRecentFiles = 8;

} // namespace

bool SessionFiles::mayDiscard() {
    ValueField::takeTyping();
    if (!_document.isModified()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(_window, "Dewline", Ui::tr("Save the changes to this session?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void SessionFiles::startNew() {
    if (mayDiscard()) {
        _document.replace({.units = _document.session().units}, {});
    }
}

bool SessionFiles::openExample(const Example& example) {
    const bool mayOpen = mayDiscard();
    if (mayOpen) {
        _document.replace(example.session(_document.session().units), {});
    }
    return mayOpen;
}

void SessionFiles::remember(const QString& path) {
    QStringList recent = QSettings().value("recent").toStringList();
    recent.removeAll(path);
    recent.prepend(path);
    QSettings().setValue("recent", recent.mid(0, mostRecentFiles));
    QSettings().setValue("folder", QFileInfo(path).absolutePath()); // where the next file dialog begins
}

void SessionFiles::openDefinition(const std::string& path) {
    const std::string bytes = readFile(path);
    const bool isModel =
        naming(path, [&] { return JsonReader::parse(decodeText(bytes)).optionalText("format"); }) == modelFileFormat;
    _document.edit(Ui::tr("Import %1").arg(qt(fileNameOf(path))), [&](Session& session) {
        if (isModel) {
            session.model = loadModelFile(path);
            session.workspace.add(session.model);
        } else {
            session.chooseFluid(session.workspace.add(loadFluidFile(path)));
        }
    });
}

void SessionFiles::open(const QString& path) {
    const std::string file = path.toStdString();
    reportingErrors(_window, _document.units(), [&] {
        if (extensionOf(file) == "dewline") {
            loadSession(file);  // a damaged file must not cost the user a prompt
            if (mayDiscard()) { // which may save to this very file
                const SavedFile saved = SavedFile::at(QFileInfo(path).absoluteFilePath());
                _document.replace(loadSession(file), saved);
                remember(_document.path());
            }
        } else if (extensionOf(file) == "json") {
            openDefinition(file);
        } else if (extensionOf(file) == "mix") {
            _document.edit(Ui::tr("Import %1").arg(qt(fileNameOf(file))), [&](Session& session) {
                session.chooseFluid(
                    naming(file, [&] { return readMixFile(readFile(file), session.workspace.catalogue()); }));
            });
        } else if (!path.isEmpty()) {
            makeImportDialog(
                _document, fileNameOf(file), [file] { return readFile(file); }, _window)
                ->open();
        }
    });
}

bool SessionFiles::saveTo(const QString& path) {
    return !path.isEmpty() && reportingErrors(_window, _document.units(), [&] {
        ValueField::takeTyping();
        saveSession(_document.session(), path.toStdString());
        _document.markSaved(SavedFile::at(path));
        remember(path);
    });
}

bool SessionFiles::save() {
    if (_document.path().isEmpty()) {
        return saveAs();
    }
    if (!_document.file().wasChangedElsewhere()) {
        return saveTo(_document.path());
    }
    QMessageBox box(QMessageBox::Warning, "Dewline",
                    Ui::tr("%1 was changed by another window or program since this one read it.")
                        .arg(QFileInfo(_document.path()).fileName()),
                    QMessageBox::Save | QMessageBox::Yes | QMessageBox::Cancel, _window);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Save)->setText(Ui::tr("Save &as…"));
    box.button(QMessageBox::Yes)->setText(Ui::tr("&Replace those changes"));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Save ? saveAs() : answer == QMessageBox::Yes && saveTo(_document.path());
}

bool SessionFiles::saveAs() {
    const QString name = _document.path().isEmpty() ? qt(_document.session().fluid.name())
                                                    : QFileInfo(_document.path()).completeBaseName();
    return saveTo(askToSave(_window, Ui::tr("Save the session"), Ui::tr("Sessions") + " (*.dewline)", name));
}

void SessionFiles::fillRecentMenu(QMenu& menu) {
    menu.clear();
    for (const QString& path : QSettings().value("recent").toStringList()) {
        menu.addAction(plainMenuText(path), _window, [this, path] { open(path); });
    }
    if (menu.isEmpty()) {
        menu.addAction(Ui::tr("None"))->setEnabled(false);
    }
}

} // namespace dewline
