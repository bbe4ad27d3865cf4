#pragma once

#include "engine/core/keyed.h"

namespace dewline {

/// Which of a blend's saturation temperatures is meant.
enum class Glide { Dew, Mean, Bubble };
inline constexpr Keys<Glide, 3> glideKeys{{{Glide::Dew, "dew"}, {Glide::Mean, "mean"}, {Glide::Bubble, "bubble"}}};
Message glideDefinition(Glide glide);

enum class PressureRule { Geometric, Optimal, Given };
inline constexpr Keys<PressureRule, 3> pressureRuleKeys{
    {{PressureRule::Geometric, "geometric"}, {PressureRule::Optimal, "optimal"}, {PressureRule::Given, "given"}}};

enum class Sizing { Cooling, Heating, MassFlow, Displacement };
inline constexpr Keys<Sizing, 4> sizingKeys{{{Sizing::Cooling, "cooling"},
                                             {Sizing::Heating, "heating"},
                                             {Sizing::MassFlow, "mass-flow"},
                                             {Sizing::Displacement, "displacement"}}};

} // namespace dewline
