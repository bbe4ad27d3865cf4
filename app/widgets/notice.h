#pragma once

#include "app/language.h"
#include "app/plot/theme.h"

#include <QLabel>

namespace dewline {

/// A wrapping line of plain text, which takes no room while it is empty.
class Notice : public QLabel {
public:
    enum class Tone { Error, Warning, Remark };

    explicit Notice(Tone tone, QWidget* parent = nullptr);

    void say(const QString& text);
    void say(const Messages& messages, const Units& units) { say(qt(Message::list(messages, "\n"), units)); }
    void say(const std::optional<Error>& error, const Units& units) {
        say(error ? qt(error->message(), units) : QString());
    }
};

QColor errorColour();
/// Qt would take a tool tip that looks like markup for markup.
QString plainToolTip(const QString& text);
/// Qt would take an ampersand for a shortcut's mark.
QString plainMenuText(QString text);

/// Runs `action`, and shows any failure in a box. False if there was one.
bool reportingErrors(QWidget* parent, const Units& units, const std::function<void()>& action);

/// Trimmed. Empty if the user declines.
std::string askForLine(QWidget* parent, const QString& title, const QString& label, const std::string& text);

} // namespace dewline
