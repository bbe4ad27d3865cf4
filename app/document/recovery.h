#pragma once

#include "app/document/document.h"

#include <QLockFile>
#include <QTimer>

#include <future>

namespace dewline {

/// Keeps a copy of unsaved changes, which is only left behind if the program does not end in order.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(Document& document, const QString& folder, int delayMilliseconds = 2000);
    Q_DISABLE_COPY_MOVE(Recovery)
    ~Recovery() override;

    /// The newest copy whose program is no longer running. Empty if there is none.
    [[nodiscard]] QString abandonedCopy() const;
    /// The file whose changes that copy holds. Without a path if they were never saved.
    static SavedFile originalOf(const QString& copy);
    /// So that it is not offered again. Unless it is to be `kept` under another name, it is removed.
    static void retire(const QString& copy, bool kept);

signals:
    void failed(const QString& reason);

private:
    void keepCopy();

    Document& _document;
    QString _folder;
    QString _path;
    QLockFile _lock;
    QTimer _timer;
    std::future<void> _writing;
};

} // namespace dewline
