#pragma once

#include "engine/cycles/network/network.h"

namespace dewline::network {

/// A component whose one outlet follows from its one inlet.
class Passage : public Component {
public:
    bool transfer(Network& network) override;

protected:
    virtual State outletFor(const State& inlet, Network& network) = 0;
};

class Compressor final : public Passage {
public:
    struct Parameters {
        double pressure, efficiency, heatLoss;
        /// Either of these gives the efficiency, in place of that one.
        std::optional<double> dischargeTemperature;
        const CompressorMap* map;
    };

    explicit Compressor(const Parameters& parameters) : _parameters(parameters), _efficiency(parameters.efficiency) {}

    [[nodiscard]] double power(const Network& network) const override { return network.flow(inlets[0]) * _work; }
    [[nodiscard]] Messages warnings(const Network& network) const override;
    [[nodiscard]] double efficiency() const { return _efficiency; }
    /// What its map says that it pumps.
    [[nodiscard]] double mappedFlow() const { return _mapped.massFlow; }

private:
    State outletFor(const State& inlet, Network& network) override;

    Parameters _parameters;
    double _efficiency;
    double _work = 0;
    MapPerformance _mapped;
};

class Valve final : public Passage {
public:
    explicit Valve(double pressure) : _pressure(pressure) {}

private:
    State outletFor(const State& inlet, Network& /*network*/) override { return fluid->at(_pressure, inlet.enthalpy); }

    double _pressure;
};

/// It loses pressure, and is then warmed.
class SuctionLine final : public Passage {
public:
    SuctionLine(double drop, double warming) : _drop(drop), _warming(warming) {}

private:
    State outletFor(const State& inlet, Network& network) override;

    double _drop, _warming;
};

/// It cools gas to a temperature, if that is lower.
class Desuperheater final : public Passage {
public:
    explicit Desuperheater(double temperature) : _temperature(temperature) {}

    [[nodiscard]] Messages warnings(const Network& network) const override;

private:
    State outletFor(const State& inlet, Network& network) override;

    double _temperature;
};

/// Either side of a suction-line exchanger, which warms `vapour` by `effectiveness` of the way to the temperature at
/// the point `liquid`. Both sides carry the same flow.
class SuctionExchangerSide final : public Component {
public:
    SuctionExchangerSide(Point liquid, const State& vapour, double effectiveness)
        : _liquid(liquid), _vapour(vapour), _effectiveness(effectiveness) {}

    bool transfer(Network& network) override;

private:
    Point _liquid;
    State _vapour;
    double _effectiveness;
};

/// One side of an exchanger that is controlled to a state at its exit.
class ControlledSide : public Component {
public:
    explicit ControlledSide(const State& exit) : _exit(exit) {}

    bool transfer(Network& network) override;

private:
    State _exit;
};

/// A condenser or a gas cooler. `field` is the input to blame if it has no heat to give off.
class Condenser final : public ControlledSide {
public:
    Condenser(const State& exit, std::string field) : ControlledSide(exit), _field(std::move(field)) {}

    void check(const Network& network) const override;

private:
    std::string _field;
};

class Evaporator final : public ControlledSide {
public:
    /// What sets its flow. With neither, the other side of its exchanger does.
    struct Demand {
        std::optional<double> load = {}, flow = {};
    };

    Evaporator(const State& exit, Demand demand, std::string field)
        : ControlledSide(exit), _demand(demand), _field(std::move(field)) {}

    void addBalances(const Network& network, Balances& balances) const override;
    void check(const Network& network) const override;

private:
    Demand _demand;
    std::string _field;
};

/// Adiabatic. The outlet is at `pressure`.
class Mixer : public Component {
public:
    explicit Mixer(double pressure) : _pressure(pressure) {}

    bool transfer(Network& network) override;

protected:
    [[nodiscard]] double pressure() const { return _pressure; }

private:
    double _pressure;
};

/// Its first inlet drives it, and it draws from the second. The efficiency is that of Elbel and Hrnjak (Int. J. Refrig.
/// 31, 2008, 411): the ideal work of lifting what it draws, over the ideal work of expanding what drives it.
class Ejector final : public Mixer {
public:
    /// Without an efficiency, the rest of the plant sets both flows. With one, it draws what that allows, up to all
    /// that comes to its second inlet.
    Ejector(double pressure, std::optional<double> efficiency) : Mixer(pressure), _efficiency(efficiency) {}

    void addBalances(const Network& network, Balances& balances) const override;
    bool revise(const Network& network) override;
    [[nodiscard]] Messages warnings(const Network& network) const override;

    [[nodiscard]] double entrainment(const Network& network) const {
        return network.flow(inlets[1]) / network.flow(inlets[0]);
    }
    /// At the flows that it has.
    [[nodiscard]] double efficiency(const Network& network) const {
        return entrainment(network) * liftOverExpansion(network);
    }

private:
    [[nodiscard]] double liftOverExpansion(const Network& network) const;
    [[nodiscard]] const Port& supply(const Network& network) const {
        return network.junction(inlets[1].point).feeder->outlets[0];
    }

    std::optional<double> _efficiency;
    bool _drawsAll = false;
};

/// Adiabatic. Its first outlet gives `liquid`, and its second saturated vapour.
class Tank final : public Component {
public:
    explicit Tank(const State& liquid) : _liquid(liquid) {}

    bool transfer(Network& network) override;
    void addBalances(const Network& network, Balances& balances) const override {
        network.addEnthalpyGain(*this, balances.require());
    }
    [[nodiscard]] Messages warnings(const Network& network) const override;

private:
    State _liquid;
};

} // namespace dewline::network
