#include "tests/support/checks.h"

#include <QDirIterator>
#include <QRegularExpression>

class LayersTest : public QObject {
    Q_OBJECT

    static QStringList captures(const QString& path, const QString& pattern) {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly)) {
            qFatal("%s cannot be read", qPrintable(path));
        }
        QStringList found;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(QString(file.readAll()))) {
            found << match.captured(1);
        }
        return found;
    }

private slots:
    void foldersDependOneWayInTheDocumentedOrder() {
        const QStringList layers =
            captures(SOURCE_FOLDER "/docs/architecture.md", "^[|] `((?:engine|app)/[a-z_/]+)` [|]");
        const auto placeOf = [&](QString path) { // of the innermost folder that the page lists
            while (!path.isEmpty() && !layers.contains(path)) {
                path = path.section('/', 0, -2);
            }
            return layers.indexOf(path);
        };
        int count = 0;
        for (QDirIterator files(SOURCE_FOLDER, {"*.cpp", "*.h"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = QDir(SOURCE_FOLDER).relativeFilePath(files.next());
            if (!path.contains(QRegularExpression("^(engine|app)/.*/"))) {
                continue;
            }
            QVERIFY2(placeOf(path) >= 0, qPrintable(path + " is in no folder that the page lists"));
            for (const QString& used : captures(files.filePath(), "^#include [^<]([a-z_]+/[a-z_/]+)/")) {
                QVERIFY2(placeOf(used) <= placeOf(path), qPrintable(path + " includes " + used));
                ++count;
            }
        }
        QVERIFY(count > 300);
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
