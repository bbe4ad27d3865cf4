#pragma once

#include "engine/core/message.h"

#include <string_view>
#include <vector>

namespace dewline {

namespace network {
struct Draft;

void laySingleStage(Draft& draft);
void layRunningPlant(Draft& draft);
void layFlashTank(Draft& draft);
void layIntercooler(Draft& draft);
void layEconomizer(Draft& draft);
void layCascade(Draft& draft);
void layBooster(Draft& draft);
void layEjector(Draft& draft);
} // namespace network

struct Layout {
    std::string_view key;
    Message title;
    /// Adds the components and connects them.
    void (*lay)(network::Draft& draft);
    bool hasMiddlePressure = false; ///< Between two stages.
    bool hasApproach = false;
    bool hasUpperFluid = false;
    bool hasReceiver = false;
    bool hasParallelCompressor = false;
    bool hasEjector = false;

    /// Whether it has one suction, discharge and liquid line to a circuit, which may have losses.
    [[nodiscard]] bool hasLines() const { return !hasReceiver && !hasEjector && key != "plant"; }
    /// The level between the low and the high one, of a PlantSpec.
    template <typename Spec>
    [[nodiscard]] auto& middleOf(Spec& spec) const {
        return hasReceiver ? spec.receiver : spec.middle;
    }
};

const std::vector<Layout>& allLayouts();
/// An unknown key is an Error.
const Layout& layoutNamed(std::string_view key);

} // namespace dewline
