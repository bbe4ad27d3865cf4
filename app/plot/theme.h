#pragma once

#include "app/plot/figure.h"

#include <QColor>
#include <QFont>
#include <QPen>

namespace dewline {

/// The colours of plots. They build on Okabe and Ito's set, which stays distinct for colour-blind readers.
struct Theme {
    bool isDark = false;

    /// The one that suits the application's palette.
    static Theme current();

    [[nodiscard]] QColor paper() const;
    [[nodiscard]] QColor grid() const;
    [[nodiscard]] QColor colour(Ink ink) const;
    [[nodiscard]] QPen pen(const Style& style) const;
    /// In pixels, so that a plot has the same layout on every device.
    [[nodiscard]] static QFont font(int pixels, bool bold = false);
};

inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
inline QString qt(const Message& message, const Units& units = Units()) {
    return qt(units.say(message));
}

} // namespace dewline
