#include "tests/support/checks.h"

#include <QDirIterator>
#include <QRegularExpression>

class LayersTest : public QObject {
    Q_OBJECT

    static QStringList captures(const QString& path, const QString& pattern) {
        QFile file(path);
        file.open(QIODevice::ReadOnly);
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
            captures(SOURCE_FOLDER "/docs/architecture.md", "^[|] `((?:engine|app)/[a-z]+)` [|]");
        QVERIFY(layers.size() > 20);
        for (const QString& layer : layers) {
            for (QDirIterator files(SOURCE_FOLDER "/" + layer, QDir::Files, QDirIterator::Subdirectories);
                 files.hasNext();) {
                for (const QString& used : captures(files.next(), "^#include [^<]([a-z]+/[a-z]+)/")) {
                    QVERIFY2(layers.contains(used) && layers.indexOf(used) <= layers.indexOf(layer),
                             qPrintable(files.filePath() + " includes " + used));
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(LayersTest)
#include "layers_test.moc"
