#pragma once

#include <QCoreApplication>

namespace dewline {

/// The one translation context of the window's words. The engine's are in Message.
struct Ui {
    Q_DECLARE_TR_FUNCTIONS(Ui)
};

struct Language {
    const char* code;
    const char* ownName;
};

inline constexpr std::array<Language, 4> languages{
    {{"en", "English"}, {"de", "Deutsch"}, {"es", "Español"}, {"zh_CN", "简体中文"}}};

/// An empty code is the system's language. It needs an application object.
void useLanguage(const QString& code);

} // namespace dewline
