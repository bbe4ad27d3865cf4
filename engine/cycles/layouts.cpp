#include "engine/cycles/layouts.h"

namespace dewline {

const std::vector<Layout>& allLayouts() {
    static const std::vector<Layout> layouts{
        {"single", Message::tr("Single stage"), laySingleStage},
        {"flash-tank", Message::tr("Two-stage, flash tank"), layFlashTank, true},
        {"intercooler", Message::tr("Two-stage, open intercooler"), layIntercooler, true},
        {"economizer", Message::tr("Two-stage, economizer"), layEconomizer, true, true},
        {"cascade", Message::tr("Cascade"), layCascade, false, true, true},
        {"plant", Message::tr("Running plant, from readings"), layRunningPlant},
    };
    return layouts;
}

const Layout& layoutNamed(std::string_view key) {
    return entryByKey(allLayouts(), key);
}

} // namespace dewline
