#pragma once

#include "engine/cycles/circuit.h"

namespace dewline {

struct Layout {
    std::string_view key;
    Message title;
    /// Passes the refrigerant through its steps. Their spots make the schematic: x runs from 0 (valves) to 6
    /// (compressors).
    void (*lay)(Plant& plant);
    bool hasMiddlePressure = false;
    bool hasApproach = false;
    bool hasUpperFluid = false;
};

const std::vector<Layout>& allLayouts();
/// An unknown key is an Error.
const Layout& layoutNamed(std::string_view key);

void laySingleStage(Plant& plant);
void layFlashTank(Plant& plant);
void layIntercooler(Plant& plant);
void layEconomizer(Plant& plant);
void layCascade(Plant& plant);
void layRunningPlant(Plant& plant);

} // namespace dewline
