#include "app/widgets/notice.h"

#include <QInputDialog>
#include <QMessageBox>

namespace dewline {

QColor errorColour() {
    return Theme::current().isDark ? 0xff8a80 : 0xb3261e;
}

Notice::Notice(Tone tone, QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred); // a long word must not widen a panel
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    QPalette colours = palette();
    colours.setColor(QPalette::WindowText,
                     tone == Tone::Error ? errorColour()
                                         : Theme::current().colour(tone == Tone::Warning ? Ink::Warning : Ink::Muted));
    setPalette(colours);
    setObjectName(tone == Tone::Error ? "error" : "notice");
    hide();
}

void Notice::say(const QString& text) {
    setText(text);
    setHidden(text.isEmpty());
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

QString plainMenuText(QString text) {
    return text.replace('&', "&&");
}

bool reportingErrors(QWidget* parent, const Units& units, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& failure) {
        QMessageBox box(QMessageBox::Warning, "Dewline", qt(asError(failure).message(), units), QMessageBox::Ok,
                        parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
        return false;
    }
}

std::string askForLine(QWidget* parent, const QString& title, const QString& label, const std::string& text) {
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(label);
    dialog.setTextValue(qt(text));
    dialog.resize(420, dialog.sizeHint().height());
    return dialog.exec() == QDialog::Accepted ? dialog.textValue().trimmed().toStdString() : std::string();
}

} // namespace dewline
