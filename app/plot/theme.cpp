#include "app/plot/theme.h"

#include <QGuiApplication>
#include <QPalette>

namespace dewline {

Theme Theme::current() {
    return {QGuiApplication::palette().color(QPalette::Base).lightness() < 128};
}

QColor Theme::paper() const {
    return isDark ? 0x1c2026 : 0xffffff;
}

QColor Theme::grid() const {
    return isDark ? 0x2b3139 : 0xeceef1;
}

QColor Theme::colour(Ink ink) const {
    static constexpr std::array<std::array<QRgb, 2>, 22> colours{{
        {0x1b2129, 0xe6e9ee}, {0x626c78, 0x9aa4b0}, {0x11161c, 0xf2f4f7}, // text, muted, dome
        {0xcf5a1a, 0xe8905a}, {0x2a76b0, 0x6db3e6}, {0x2a76b0, 0x6db3e6}, // isotherm, isobar, isentrope
        {0x1d9170, 0x4cc2a0}, {0x7f8a1e, 0xbcc65a}, {0x7d8692, 0x838e9b}, // isochore, isenthalp, quality
        {0x8f2a8a, 0xf08ae6}, {0x11161c, 0xffd54a}, {0xa04a00, 0xffb35c}, // cycle, point, warning
        {0x5e0f0b, 0xffc9a8}, {0x0a2148, 0xc4e6ff},                       // above, below
        {0x0072b2, 0x56b4e9}, {0xd55e00, 0xf58a45}, {0x009e73, 0x2fcf9f}, {0xb8569a, 0xe59ac6},
        {0xc98a00, 0xf0c442}, {0x3fa2db, 0x9ad4f5}, {0x4a3b9c, 0xa597f2}, {0x5a626c, 0xc3c9d1},
    }};
    return colours.at(static_cast<std::size_t>(ink)).at(isDark ? 1 : 0);
}

QPen Theme::pen(const Style& style) const {
    QPen result(colour(style.ink), style.width, style.dash == Dash::None ? Qt::NoPen : Qt::SolidLine, Qt::FlatCap,
                Qt::RoundJoin);
    static const std::array<QList<qreal>, 4> patterns{{{5, 3}, {7, 2.5, 1.5, 2.5}, {11, 3}, {1.5, 2.5}}};
    if (style.dash > Dash::Solid) {
        result.setDashPattern(patterns.at(static_cast<std::size_t>(style.dash) - 2));
    }
    return result;
}

QFont Theme::font(int pixels, bool bold) {
    QFont result = QGuiApplication::font();
    result.setPixelSize(pixels);
    result.setBold(bold);
    result.setHintingPreference(QFont::PreferNoHinting);
    return result;
}

} // namespace dewline
