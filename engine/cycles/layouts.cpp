#include "engine/cycles/layouts.h"

#include "engine/core/keyed.h"

#include <algorithm>

namespace dewline {

const std::vector<Layout>& allLayouts() {
    using namespace network;
    static const std::vector<Layout> layouts{
        {.key = "single", .title = Message::tr("Single stage"), .lay = laySingleStage},
        {.key = "flash-tank",
         .title = Message::tr("Two-stage, flash tank"),
         .lay = layFlashTank,
         .hasMiddlePressure = true},
        {.key = "intercooler",
         .title = Message::tr("Two-stage, open intercooler"),
         .lay = layIntercooler,
         .hasMiddlePressure = true},
        {.key = "economizer",
         .title = Message::tr("Two-stage, economizer"),
         .lay = layEconomizer,
         .hasMiddlePressure = true,
         .hasApproach = true},
        {.key = "cascade",
         .title = Message::tr("Cascade"),
         .lay = layCascade,
         .hasApproach = true,
         .hasUpperFluid = true},
        {.key = "booster", .title = Message::tr("Booster"), .lay = layBooster, .hasReceiver = true},
        {.key = "booster-parallel",
         .title = Message::tr("Booster, parallel compression"),
         .lay = layBooster,
         .hasReceiver = true,
         .hasParallelCompressor = true},
        {.key = "booster-ejector",
         .title = Message::tr("Booster, ejector"),
         .lay = layBooster,
         .hasReceiver = true,
         .hasParallelCompressor = true,
         .hasEjector = true},
        {.key = "ejector", .title = Message::tr("Ejector cycle"), .lay = layEjector, .hasEjector = true},
        {.key = "plant", .title = Message::tr("Running plant, from readings"), .lay = layRunningPlant},
    };
    return layouts;
}

const Layout& layoutNamed(std::string_view key) {
    const auto exact = std::ranges::find(allLayouts(), key, &Layout::key); // every solve asks dozens of times
    return exact != allLayouts().end() ? *exact : entryByKey(allLayouts(), key);
}

} // namespace dewline
