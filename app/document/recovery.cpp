#include "app/document/recovery.h"

#include "app/plot/theme.h"
#include "app/session/session_file.h"

#include <QDir>
#include <QSettings>
#include <QUuid>

namespace dewline {

Recovery::Recovery(Document& document, const QString& folder, int delayMilliseconds)
    : _document(document), _folder(folder),
      _path(folder + "/" + QUuid::createUuid().toString(QUuid::Id128) + ".dewline"), _lock(_path + ".lock") {
    QDir().mkpath(folder);
    _lock.tryLock();
    _timer.setSingleShot(true);
    _timer.setInterval(delayMilliseconds);
    connect(&_timer, &QTimer::timeout, this, &Recovery::keepCopy);
    for (const auto signal : {&Document::changed, &Document::fileStateChanged}) {
        connect(&document, signal, this, [this] {
            if (!_timer.isActive()) {
                _timer.start();
            }
        });
    }
}

Recovery::~Recovery() {
    _writing = {}; // waits for it
    retire(_path, false);
}

void Recovery::keepCopy() {
    if (_writing.valid() && _writing.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        _timer.start(); // copies are written one at a time, and so in order
        return;
    }
    _writing = std::async(std::launch::async, [this, session = _document.session(), isModified = _document.isModified(),
                                               file = _document.file()] {
        try {
            if (!isModified) {
                retire(_path, false);
                return;
            }
            QSettings original(_path + ".original", QSettings::IniFormat);
            original.setValue("path", file.path);
            original.setValue("digest", file.digest);
            original.sync();
            saveSession(session, _path.toStdString());
        } catch (const std::exception& failure) {
            emit failed(qt(asError(failure).message()));
        }
    });
}

QString Recovery::abandonedCopy() const {
    for (const QFileInfo& copy : QDir(_folder).entryInfoList({"*.dewline"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0); // only the end of its process frees a lock
        if (lock.tryLock()) {
            return copy.filePath();
        }
    }
    return {};
}

SavedFile Recovery::originalOf(const QString& copy) {
    const QSettings original(copy + ".original", QSettings::IniFormat);
    return {original.value("path").toString(), original.value("digest").toByteArray()};
}

void Recovery::retire(const QString& copy, bool kept) {
    QFile::remove(copy + ".original");
    QFile::remove(kept ? copy + ".offered" : copy);
    if (kept) {
        QFile::rename(copy, copy + ".offered");
    }
}

} // namespace dewline
