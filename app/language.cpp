#include "app/language.h"

#include "engine/core/message.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace dewline {

void useLanguage(const QString& code) {
    Message::setTranslator(
        [](const char* pattern) { return QCoreApplication::translate("Message", pattern).toStdString(); });
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>());
    const QLocale locale = code.isEmpty() ? QLocale::system() : QLocale(code);
    QLocale::setDefault(locale); // the window's decimal sign
    // The first of the user's languages that the program has, English included.
    for (const QString& wanted : locale.uiLanguages()) {
        const auto language = std::find_if(languages.begin(), languages.end(), [&](const Language& one) {
            return wanted.startsWith(QLatin1String(one.code, 2));
        });
        if (language == languages.begin()) {
            return;
        }
        if (language == languages.end()) {
            continue;
        }
        for (const QString& path :
             {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_", QString(":/translations/dewline_")}) {
            auto* translator = new QTranslator(application);
            if (translator->load(path + language->code)) {
                QCoreApplication::installTranslator(translator);
            }
        }
        return;
    }
}

} // namespace dewline
