#include "app/language.h"
#include "engine/units/units.h"
#include "tests/support/checks.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

using namespace dewline;

class TranslationsTest : public QObject {
    Q_OBJECT

    static QStringList placeholders(const QString& text) {
        QStringList found;
        for (const QRegularExpressionMatch& match : QRegularExpression("%[1-9]").globalMatch(text)) {
            found << match.captured();
        }
        found.sort();
        found.removeDuplicates();
        return found;
    }

private slots:
    /// The sources are searched afresh, so a text that was added and never translated is found too.
    void noTranslationIsMissing() {
        const QTemporaryDir folder;
        QStringList arguments{"-silent", "-no-obsolete", QString(SOURCE_FOLDER) + "/engine",
                              QString(SOURCE_FOLDER) + "/app", "-ts"};
        const qsizetype first = arguments.size();
        for (auto language = languages.begin() + 1; language != languages.end(); ++language) {
            arguments << folder.filePath(QString(language->code) + ".ts");
            QVERIFY(QFile::copy(QString(SOURCE_FOLDER "/translations/dewline_%1.ts").arg(language->code),
                                arguments.back()));
        }
        QProcess update; // unlike QProcess::execute, this keeps lupdate's chatter out of the log
        update.start(LUPDATE, arguments);
        QVERIFY(update.waitForFinished(-1));
        QVERIFY(update.exitCode() == 0);
        for (const QString& path : arguments.mid(first)) {
            QFile file(path);
            QVERIFY(file.open(QIODevice::ReadOnly));
            QXmlStreamReader reader(&file);
            QString source;
            int count = 0;
            while (!reader.atEnd()) {
                const bool starts = reader.readNext() == QXmlStreamReader::StartElement;
                if (starts && reader.name() == u"name") {
                    QVERIFY(QStringList({"Message", "Ui"}).contains(reader.readElementText()));
                } else if (starts && reader.name() == u"source") {
                    source = reader.readElementText();
                } else if (starts && reader.name() == u"translation") {
                    const bool isFinished = reader.attributes().isEmpty();
                    const QString translation = reader.readElementText();
                    QVERIFY2(isFinished, qPrintable(path + ": " + source));
                    QVERIFY2(!translation.isEmpty(), qPrintable(path + ": " + source));
                    QVERIFY2(placeholders(translation) == placeholders(source), qPrintable(path + ": " + source));
                    ++count;
                }
            }
            QVERIFY(count > 500);
        }
    }

    void theEnginesMessagesAreTranslated() {
        const Error error = errorOf([] { checkedInputs(givenT(300), givenQ(2)); }).value();
        for (const auto& [code, word] :
             {std::pair("de", "Dampfgehalt"), {"es", "título"}, {"zh_CN", "干度"}, {"en", "quality"}}) {
            useLanguage(code);
            QVERIFY2(holds(Units().say(error.message()), word), code);
            QVERIFY(holds(plainEnglish(error.message()), "quality"));
        }
    }
};

QTEST_GUILESS_MAIN(TranslationsTest)
#include "translations_test.moc"
