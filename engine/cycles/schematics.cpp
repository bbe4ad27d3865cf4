// Where each layout's components stand in its drawing. Nothing here affects a result.
#include "engine/cycles/schematics.h"

#include "engine/cycles/layouts.h"

#include <map>

namespace dewline {
namespace {

using Symbol = Schematic::Symbol;
constexpr auto up = Schematic::Heading::Up;
constexpr auto down = Schematic::Heading::Down;
constexpr auto left = Schematic::Heading::Left;
constexpr auto right = Schematic::Heading::Right;

/// By the steps' keys. It may hold more than a plant has.
struct Plan {
    std::map<std::string, Symbol> symbols;
    /// The corners of pipes that need more than one, by the keys at both ends. "vapour" stands for whatever a tank's
    /// vapour goes to.
    std::map<std::pair<std::string, std::string>, std::vector<Spot>> corners = {};

    void add(const Plan& more) {
        std::ranges::for_each(more.symbols,
                              [this](const auto& entry) { symbols.insert_or_assign(entry.first, entry.second); });
        corners.insert(more.corners.begin(), more.corners.end());
    }
};

/// What all layouts with lines have: the high side along the top, and the low side along the bottom.
Plan ring(double top) {
    return {{{"discharge-line", {{6, top}, left, right}},
             {"desuperheater", {{4.7, top}, left, down}},
             {"condenser", {{2.9, top}, left, up}},
             {"liquid-line", {{1.5, top}, left, up}},
             {"suction-hx-liquid", {{0, 2}, down, left}},
             {"expansion-valve", {{0, 0.85}, down, left}},
             {"evaporator", {{2.9, 0}, right, down}},
             {"suction-hx-vapour", {{4.7, 0}, right, up}},
             {"suction-line", {{6, 0}, up, right}},
             {"main", {{6, 1.5}, up, right}}}};
}

Plan floodedPlan() {
    return {{{"drum", {{1.2, -0.4}, down, up}}, {"evaporator", {{2.9, -1.7}, right, down}}},
            {{{"drum", "vapour"}, {{1.2, 0}}}, {{"evaporator", "drum"}, {{4.3, -1.7}, {4.3, -0.42}, {1.2, -0.42}}}}};
}

Plan cascadePlan(std::size_t circuit) {
    Plan plan = ring(3);
    plan.add({{{circuit == 0 ? "low" : "high", plan.symbols.at("main")}}});
    plan.symbols.at(circuit == 0 ? "condenser" : "evaporator").name = circuit == 0 ? down : up;
    for (auto& [key, symbol] : plan.symbols) {
        symbol.spot.y += circuit == 0 ? 0 : 3.9;
    }
    return plan;
}

Plan twoStagePlan() {
    Plan plan = ring(6.6);
    plan.add({{{"low", {{6, 1.4}, up, right}},
               {"mixer", {{6, 4.3}, up, right}},
               {"high", {{6, 5.5}, up, right}},
               {"upper-valve", {{0, 5.7}, down, left}},
               {"tank", {{0, 3.9}, down, left}},
               {"side-valve", {{1.1, 5.6}, down, right}},
               {"economizer-side", {{1.1, 4.3}, down, down}},
               {"economizer-liquid", {{0, 4.3}, down, left}},
               {"middle-expansion-valve", {{1.2, 2.6}, right, down}},
               {"middle-evaporator", {{3.2, 2.6}, right, down}}},
              {{{"tank", "vapour"}, {{0, 4.3}}},
               {{"middle-evaporator", "mixer"}, {{4.8, 2.6}, {4.8, 4.3}}},
               {{"low", "tank"}, {{6, 3.55}, {0, 3.55}}},
               {{"middle-evaporator", "tank"}, {{4.8, 2.6}, {4.8, 3.55}, {0, 3.55}}}}});
    return plan;
}

Plan boosterPlan() {
    return {{{"main", {{7, 6.1}, up, right}},
             {"parallel", {{5.2, 6.1}, up, left}},
             {"manifold", {{5.2, 7.3}, left, up}},
             {"condenser", {{2.7, 7.3}, left, up}},
             {"upper-valve", {{0, 6.3}, down, left}},
             {"ejector", {{0, 6.2}, down, left}},
             {"tank", {{0, 4.3}, down, left}},
             {"flash-gas-valve", {{3.3, 4.7}, right, up}},
             {"expansion-valve", {{1.3, 2.8}, right, down}},
             {"evaporator", {{3.3, 2.8}, right, down}},
             {"mixer", {{7, 2.8}, up, right}},
             {"low-expansion-valve", {{0, 1.1}, down, left}},
             {"low-evaporator", {{3.3, -0.5}, right, down}},
             {"low", {{7, 0.3}, up, right}},
             {"desuperheater", {{7, 1.7}, up, right}}},
            {{{"tank", "vapour"}, {{0, 4.7}}},
             {{"flash-gas-valve", "mixer"}, {{5.8, 4.7}, {5.8, 2.8}}},
             {{"evaporator", "ejector"}, {{4.9, 2.8}, {4.9, 3.7}, {1.3, 3.7}, {1.3, 6.4}, {0, 6.4}}}}};
}

Plan ejectorPlan() {
    Plan plan = ring(4.9);
    plan.add({{{"main", {{6, 3.8}, up, right}},
               {"ejector", {{1.1, 3.8}, down, right}},
               {"separator", {{3.4, 2.3}, down, up}},
               {"expansion-valve", {{3.4, 0.75}, down, right}},
               {"evaporator", {{1.6, 0}, left, down}}},
              {{{"separator", "vapour"}, {{3.4, 2.7}}}, {{"evaporator", "ejector"}, {{0, 0}, {0, 4}, {1.1, 4}}}}});
    return plan;
}

Plan planOf(const Plant& plant, std::size_t circuit) {
    const Layout& layout = layoutNamed(plant.spec.layout);
    if (layout.hasReceiver || layout.hasEjector) {
        return layout.hasReceiver ? boosterPlan() : ejectorPlan();
    }
    Plan plan = layout.hasMiddlePressure ? twoStagePlan() : (layout.hasUpperFluid ? cascadePlan(circuit) : ring(3));
    if (plant.step("drum", circuit) != nullptr) {
        plan.add(floodedPlan());
    }
    return plan;
}

/// It leaves along the flow, or level after its own corners, and turns once.
std::vector<Spot> routeBetween(const Plan& plan, const Step& from, const Step& to, bool isVapour) {
    const Symbol& start = plan.symbols.at(from.key);
    const Spot end = plan.symbols.at(to.key).spot;
    std::vector<Spot> route{start.spot};
    const auto corners = plan.corners.find({from.key, isVapour ? "vapour" : to.key});
    if (corners != plan.corners.end()) {
        route.insert(route.end(), corners->second.begin(), corners->second.end());
    }
    const Spot last = route.back();
    route.push_back(start.isUpright() && route.size() == 1 ? Spot{last.x, end.y} : Spot{end.x, last.y});
    route.push_back(end);
    return route;
}

bool carries(const std::vector<Stream>& streams, std::size_t point) {
    return std::ranges::find(streams, point, &Stream::point) != streams.end();
}

void addPipes(const Plant& plant, const Plan& plan, std::size_t point, Schematic& schematic) {
    constexpr double openEnd = 2.2;
    const auto from = std::ranges::find_if(plant.steps, [=](const Step& step) { return carries(step.outlets, point); });
    const auto fromIndex = static_cast<std::size_t>(from - plant.steps.begin());
    const std::size_t before = schematic.pipes.size();
    for (std::size_t to = 0; to < plant.steps.size(); ++to) {
        const Spot end = schematic.symbols[to].spot;
        if (carries(plant.steps[to].inlets, point) && from == plant.steps.end()) {
            schematic.pipes.push_back({{}, to, point, {{end.x, end.y + openEnd}, end}});
        } else if (carries(plant.steps[to].inlets, point)) {
            const bool isVapour = from->kind == StepKind::Tank && from->outlets[1].point == point;
            schematic.pipes.push_back({fromIndex, to, point, routeBetween(plan, *from, plant.steps[to], isVapour)});
        }
    }
    if (schematic.pipes.size() == before) {
        const Spot start = schematic.symbols[fromIndex].spot;
        schematic.pipes.push_back({fromIndex, {}, point, {start, {start.x + openEnd, start.y}}});
    }
}

} // namespace

Schematic schematicOf(const Plant& plant) {
    std::vector<Plan> plans;
    while (plans.size() < plant.circuits.size()) {
        plans.push_back(planOf(plant, plans.size()));
    }
    Schematic schematic;
    for (const Step& step : plant.steps) {
        schematic.symbols.push_back(plans[plant.circuitOf(step)].symbols.at(step.key));
    }
    for (std::size_t point = 0; point < plant.points.size(); ++point) {
        addPipes(plant, plans[plant.points[point].circuit], point, schematic);
    }
    const auto couple = [&](const Step* first, const Step* second) {
        if (first != nullptr && second != nullptr) {
            schematic.couples.emplace_back(first - plant.steps.data(), second - plant.steps.data());
        }
    };
    couple(plant.step("condenser", 0), plant.step("evaporator", 1));
    couple(plant.step("economizer-liquid"), plant.step("economizer-side"));
    for (std::size_t circuit = 0; circuit < plans.size(); ++circuit) {
        couple(plant.step("suction-hx-liquid", circuit), plant.step("suction-hx-vapour", circuit));
    }
    return schematic;
}

} // namespace dewline
