#include "app/window/tool_bar.h"

#include "app/dialogs/dialogs.h"
#include "app/widgets/notice.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFile>
#include <QPainter>
#include <QSvgRenderer>
#include <QToolBar>
#include <QToolButton>

namespace dewline {
namespace {

constexpr int iconSide = 20;

/// In the palette's ink.
QIcon iconNamed(const QString& name) {
    QFile file(":/icons/" + name + ".svg");
    QSvgRenderer drawing(
        file.open(QIODevice::ReadOnly)
            ? file.readAll().replace("currentColor", Theme::current().colour(Ink::Text).name().toLatin1())
            : QByteArray());
    QIcon icon;
    for (const int scale : {1, 2, 3}) {
        QPixmap picture(scale * iconSide, scale * iconSide);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawing.render(&painter);
        painter.end();
        icon.addPixmap(picture);
    }
    return icon;
}

/// The preset, with what `like` has that is no part of one.
Units presetLike(int index, const Units& like, bool isGauge) {
    Units units(static_cast<UnitPreset>(index));
    units.setGauge(isGauge);
    units.setMolar(like.isMolar());
    units.atmosphere = like.atmosphere;
    units.decimalSign = like.decimalSign;
    return units;
}

void addUnitChoice(Document& document, QToolBar* bar) {
    auto* presets = new QComboBox;
    presets->setObjectName("units");
    presets->setAccessibleName(Ui::tr("Units"));
    presets->setPlaceholderText(Ui::tr("Own units"));
    presets->addItems({Ui::tr("Metric"), "SI", Ui::tr("Inch-pound"), Ui::tr("US trade"), Ui::tr("Units…")});
    presets->setItemData(static_cast<int>(UnitPreset::UnitedStates),
                         Ui::tr("°F, psig and inHg vacuum, Btu/h and tons, kW, EER, the ASHRAE zero"), Qt::ToolTipRole);
    presets->setMinimumContentsLength(static_cast<int>(presets->placeholderText().size()));
    auto* gauge = new QCheckBox(Ui::tr("Gauge"));
    gauge->setObjectName("gauge");
    const auto showUnits = [=, &document] {
        const Units& units = document.session().units;
        int shown = -1;
        for (int i = 0; i < std::ssize(unitPresetKeys); ++i) {
            shown = presetLike(i, units, units.isGauge()) == units ? i : shown;
        }
        presets->setCurrentIndex(shown);
        gauge->setChecked(units.isGauge());
    };
    QObject::connect(presets, &QComboBox::activated, bar, [=, &document](int index) {
        if (index >= std::ssize(unitPresetKeys)) {
            showUnits();
            makeUnitsDialog(document, bar->window())->open();
            return;
        }
        document.edit(Ui::tr("Units"), [=](Session& session) { // the gauge comes and goes with the preset that has it
            const bool isGauge = Units(static_cast<UnitPreset>(index)).isGauge() ||
                                 (session.units.isGauge() && !session.units.readsVacuum);
            session.units = presetLike(index, session.units, isGauge);
        });
    });
    QObject::connect(gauge, &QCheckBox::clicked, bar, [=, &document](bool on) {
        const int shown = presets->currentIndex();
        document.edit(gauge->text(), [=](Session& session) {
            session.units.setGauge(on);
            session.units = shown >= 0 ? presetLike(shown, session.units, on) : session.units;
        });
    });
    QObject::connect(&document, &Document::changed, bar, showUnits);
    showUnits();
    bar->addWidget(presets);
    bar->addSeparator();
    bar->addWidget(gauge);
}

} // namespace

QToolBar* makeToolBar(Document& document, QWidget& window) {
    auto* bar = new QToolBar(Ui::tr("Toolbar"));
    bar->setObjectName("toolbar");
    bar->setMovable(false);
    bar->setIconSize({iconSide, iconSide});
    const std::vector<QStringList> groups{{"open", "save"},
                                          {"undo", "redo"},
                                          {"keep-case"},
                                          {"reset-zoom", "copy-plot", "print"},
                                          {"export-plot", "export-table", "report"}};
    for (const QStringList& group : groups) {
        for (const QString& name : group) {
            auto* action = window.findChild<QAction*>(name);
            action->setIcon(iconNamed(name));
            action->setIconVisibleInMenu(false);
            bar->addAction(action);
            auto* button = static_cast<QToolButton*>(bar->widgetForAction(action));
            button->setObjectName(name);
            button->setToolButtonStyle(name == "keep-case" || &group == &groups.back() ? Qt::ToolButtonTextBesideIcon
                                                                                       : Qt::ToolButtonIconOnly);
        }
        bar->addSeparator();
    }
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(gap);
    addUnitChoice(document, bar);
    return bar;
}

} // namespace dewline
