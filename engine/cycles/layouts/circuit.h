#pragma once

#include "engine/cycles/network/components.h"
#include "engine/cycles/network/draft.h"

namespace dewline::network {

/// The assemblies that layouts share, for one closed loop of one fluid. Each adds its components to the draft's network
/// and returns the point where they end. Points and steps are numbered in the order in which they are added.
class Circuit {
public:
    /// `index` 1 is a cascade's upper circuit.
    explicit Circuit(Draft& draft, std::size_t index = 0)
        : _network(draft.network), _spec(draft.spec), _layout(draft.layout), _levels(draft.levels.at(index)),
          _isLowest(index == 0), _isHighest(index + 1 == draft.levels.size()) {}

    [[nodiscard]] const WorkingFluid& fluid() const { return _levels.fluid; }
    [[nodiscard]] const Levels& levels() const { return _levels; }
    [[nodiscard]] double middle() const { return _levels.middle.value(); }
    [[nodiscard]] double dischargePressure() const { return _levels.high + _spec.lines.dischargeDrop; }

    /// A point that a later component will feed.
    Point point(Message name) { return _network.point(fluid(), std::move(name)); }
    /// `key` also selects its efficiency.
    Point compress(Point inlet, double pressure, const std::string& key, Message name);
    Point throttle(Point inlet, double pressure, std::string key, Message name);
    /// One inlet needs no mixing, and is returned.
    Point mix(const std::vector<Point>& inlets, double pressure, std::string key = "mixer");
    /// Passes unchanged if the spec has no desuperheater.
    Point desuperheat(Point inlet);
    /// A tank that feeds `vapour`, and gives `liquid` at the point returned. It refuses a blend that it would split.
    Point separate(const std::vector<Point>& inlets, Point vapour, const State& liquid, std::string key, Message name);

    /// The discharge line, any heat recovery, the condenser or gas cooler, and the liquid line.
    Point highSide(Point discharge);
    /// The suction-line exchanger, the expansion valve, the main evaporator and the suction line.
    Point lowSide(Point liquid);
    /// A further valve and evaporator, whose keys begin with `level`.
    Point serveLoad(Point liquid, double pressure, double load, const std::string& level, Message valve,
                    Message evaporator);

private:
    Point evaporate(Point inlet, const State& exit);
    Point flood(Point feed);

    Network& _network;
    const PlantSpec& _spec;
    const Layout& _layout;
    const Levels& _levels;
    bool _isLowest, _isHighest;
};

} // namespace dewline::network
